"""The wall time of whole commands, as a user waits for them."""

import json
import subprocess
import sys
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import Measured, heading, measure, row
from notch_shapes import SHOULDERS
from notches import SHOULDER_CASE

from brakelab.geometry.component import COMPONENTS

_RELEASE, _ROOT = "da5271d", Path(__file__).parents[1]
_CASES = ("cam-contact", "cam-contact --set model=solid", "ulm-stop", "wolfrom-ring", "carrier-cam", "actuator-case")


def _brakelab(*arguments: object, folder: str) -> Measured:
    return measure(sys.executable, "-m", "brakelab", *arguments, folder=Path(folder), status=(0, 1, 2))


def commands() -> None:
    heading("command", "seconds")
    with TemporaryDirectory() as folder:
        for command in ("--help", "list", "describe cam-contact", "run cam-contact --set force=5mm", "run cam-contact"):
            row(f"`brakelab {command}`", _brakelab(*command.split(), folder=folder).seconds)


def _first_release(folder: str) -> list[str]:
    """The command that runs it, taken from git's history. Without its first two words, it runs today's."""
    files = ["brakelab", "pyproject.toml", "README.md", "LICENSE"]
    archive = subprocess.run(["git", "archive", _RELEASE, *files], cwd=_ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "x"], cwd=folder, input=archive.stdout, check=True)
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", "old", "."], cwd=folder, check=True
    )
    old = ["env", f"PYTHONPATH={folder}/old", sys.executable, "-P", "-m", "brakelab"]
    measure(*old, "doctor", status=(0, 1))
    return old


def stops() -> None:
    """The better of two runs, turn about."""
    heading("`brakelab run`", f"{_RELEASE}'s `ulm-stop`, s", "coupled, s", "ratio", "`electric-stop`, s", "ratio")
    with TemporaryDirectory() as folder:
        old = _first_release(folder)
        runs = [
            [*old, "run", "ulm-stop"],
            [*old[2:], "run", "ulm-stop", "--set", "coupled=true"],
            [*old[2:], "run", "electric-stop"],
        ]
        for label, flags in (("with its report", []), ("`--no-pictures`", ["--no-pictures"])):
            seconds = [measure(*each, *flags, folder=Path(folder), status=(0, 1)).seconds for each in runs * 2]
            before, coupled, electric = (min(seconds[number::3]) for number in range(3))
            row(label, before, coupled, coupled / before, electric, electric / before)


def optimize() -> None:
    heading("case", "a sweep's solves", "its best", "`optimize`'s solves", "its best")
    for case, objective, ranges, count in (
        ("ulm-stop", "disc_mass", ["disc.thickness=2:6"], 41),
        ("cam-contact", "torque", ["cam.base_radius=7:14", "cam.lift_angle=220:300"], 11),
    ):
        cells = []
        for command, suffix in (("sweep", f":{count}"), ("optimize", "")):
            varied = [word for each in ranges for word in ("--vary", each + suffix)]
            with TemporaryDirectory() as folder:
                found = json.loads(
                    _brakelab(command, case, *varied, "--minimize", objective, "--json", folder=folder).output
                )
            cells += [found["solved"], f"{found['best']['values'][objective]:.4g}"]
        row(f"`{case}`", *cells)


def release() -> None:
    """Beside the first release. The best of three runs, turn about."""
    heading("`brakelab run`, with its report", f"{_RELEASE}, s", "now, s", "ratio")
    with TemporaryDirectory() as folder:
        old = _first_release(folder)
        list(SHOULDERS)[1].case(Path(folder))
        Path(folder, "shoulder.toml").write_text(SHOULDER_CASE)
        for case in ("cam-contact", "ulm-stop", _ROOT / "examples/bracket/bracket.toml", "shoulder.toml"):
            turns = 1 if case == "shoulder.toml" else 3
            commands = [old, old[2:]] * turns
            seconds = [measure(*each, "run", case, folder=Path(folder)).seconds for each in commands]
            row(Path(case).stem, before := min(seconds[::2]), now := min(seconds[1::2]), now / before)


def load_cases() -> None:
    """The bracket under ten load cases, and under the first of them alone."""
    step = _ROOT / "examples/bracket/bracket.step"
    vectors = [
        (kind, [size * (axis == each) for each in range(3)])
        for kind, size in (("force", 500), ("torque", 9))
        for axis in (2, 1, 0)
    ]
    loads = [
        f'{{ on = "{on}", {kind} = {vector}, name = "L{n}" }}'
        for n, (on, (kind, vector)) in enumerate(product(("pin", "tip"), vectors))
    ]
    sums, independent = (
        [f"L0 = 1, L1 = {n / 10}, L2 = {n % 3 - 1}" for n in range(10)],
        [f"L{n} = 1" for n in range(10)],
    )
    heading("load cases", "mesh", "unknowns for one", "for ten", "one, s", "ten, s", "ratio")
    for name, factors, mesh in (
        ("sums of three loads", sums, "accuracy = 0.01"),
        ("ten loads", independent, "size = 1.6"),
        ("ten loads", independent, "accuracy = 0.01"),
    ):
        runs = []
        for count in (1, 10):
            lines = [_BRACKET_CASE.format(step=step.as_posix(), mesh=mesh), f"loads = [{', '.join(loads[:10])}]"]
            lines += [f"load_cases.C{n} = {{ {each} }}" for n, each in enumerate(factors[:count])]
            with TemporaryDirectory() as folder:
                Path(folder, "case.toml").write_text("\n".join(lines))
                runs.append(_brakelab("run", "case.toml", "--json", "--no-pictures", folder=folder))
        sizes = [f"{json.loads(run.output)['mesh']['dofs']:,}" for run in runs]
        row(name, f"`{mesh}`", *sizes, runs[0].seconds, runs[1].seconds, runs[1].seconds / runs[0].seconds)


_BRACKET_CASE = """
case = "structural"
material = "7075-T6"
part.step = "{step}"
mesh.{mesh}
regions = {{ wall = {{ select = "<X" }}, tip = {{ select = ">X" }}, pin = {{ near = [[68, 15, 4]] }} }}
supports = [{{ on = "wall" }}]
"""


def components() -> None:
    heading("component", "`brakelab build`, s")
    with TemporaryDirectory() as folder:
        for name in COMPONENTS.names():
            row(name, _brakelab("build", name, "-o", "part.step", folder=folder).seconds)


def cases() -> None:
    heading("case", "unknowns", "mesh, assemble and solve, s", "whole run, s", "GB", "report, MB")
    with TemporaryDirectory() as folder:
        for case in _CASES:
            run = _brakelab("run", *case.split(), "--json", "--out", "out", folder=folder)
            result = json.loads(run.output)
            solving = sum(result["timings"][stage] for stage in ("mesh", "assemble", "solve"))
            size = Path(folder, "out", "report.html").stat().st_size / 1e6
            row(f"`{case}`", f"{result['mesh']['dofs']:,}", solving, run.seconds, run.gigabytes, size)


def verify() -> None:
    heading("command", "seconds", "GB", "largest report, MB")
    run = _brakelab("verify", folder=".")
    size = max(page.stat().st_size for page in Path("results", "verify").glob("*/report.html")) / 1e6
    row("`brakelab verify`", run.seconds, run.gigabytes, size)


def sweep() -> None:
    heading("workers", "40 cam positions, s", "throughput over one worker's")
    seconds = []
    for workers in (1, 2):
        with TemporaryDirectory() as folder:
            run = _brakelab("sweep", "cam-contact", "--vary", "rotation=0:280:40", "--workers", workers, folder=folder)
        seconds.append(run.seconds)
        row(workers, run.seconds, seconds[0] / run.seconds)
