"""Peak stresses: how long one within 1 % takes, and whether the stated error covers the true one."""

import json
import shutil
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from measure import heading, measure, row
from notch_shapes import SHOULDERS, seeded

import brakelab

SEEDS = range(100, 135)
SHOULDER_CASE = """
case = "structural"
material = { youngs_modulus = 210e3, poisson_ratio = 0.3 }
part.step = "notch.step"
regions = { root = { select = "<Y" }, tip = { select = ">Y" } }
supports = [{ on = "root" }]
loads = [{ on = "tip", pressure = -100 }]
"""
_SETTINGS = {
    "ngsolve": [(2, 2, 0.6), (2, 3, 0.6), (3, 1.5, 0.6), (2, 4, 0.6), (3, 2, 0.6)],
    "calculix": [(12,), (16,), (20,), (24,)],
}
"""From the cheapest up: the order, `curvaturesafety` and `grading`; and the elements round a circle."""
_PATIENCE = 20
"""Seconds, after which a peer's finer settings are not tried."""


def _peers() -> Iterator[str]:
    yield from ["ngsolve"] if find_spec("ngsolve") else ()
    yield from ["calculix"] if shutil.which("ccx") else ()


def peak() -> None:
    """Whole processes. A peer is told the answer, and stops at its first setting that is within 1 %."""
    heading("fillet, mm", "solver", "unknowns", "error, %", "seconds", "time over brakelab's")
    for notch, reference in SHOULDERS.items():
        with TemporaryDirectory() as name:
            path = notch.case(folder := Path(name))["part"]["step"]
            (folder / "notch.toml").write_text(SHOULDER_CASE)
            ours = measure(
                sys.executable, "-m", "brakelab", "run", "notch.toml", "--json", "--no-pictures", folder=folder
            )
            result = json.loads(ours.output)
            error = 100 * (result["values"]["design_stress"]["value"] / reference - 1)
            row(notch.radius, "brakelab", f"{result['mesh']['dofs']:,}", error, ours.seconds, "")
            for peer in _peers():
                for setting in _SETTINGS[peer]:
                    run = measure(
                        sys.executable, Path(__file__).with_name("notch_peers.py"), peer, path, *setting, folder=folder
                    )
                    found, unknowns = map(float, run.output.split()[-2:])
                    error = 100 * (found / reference - 1)
                    row("", f"{peer} {setting}", f"{unknowns:,.0f}", error, run.seconds, run.seconds / ours.seconds)
                    if abs(error) <= 1 or run.seconds > _PATIENCE:
                        break


def coverage() -> None:
    heading("seed", "notch", "radius over diameter", "unknowns", "true error, %", "stated, %")
    errors = []
    for seed in SEEDS:
        with TemporaryDirectory() as folder:
            result = brakelab.run("structural", **(notch := seeded(seed)).case(Path(folder)))
        found = result.values["design_stress"]
        errors.append((100 * (found.value / notch.axisymmetric_peak() - 1), 100 * (found.mesh_error or 0)))
        row(seed, notch.kind, notch.radius / notch.inner, f"{result.mesh['dofs']:,}", *errors[-1])
    true, stated = np.abs(errors).T
    print(f"\nCovered: {np.sum(stated >= true)} of {len(true)}. Largest true error: {true.max():.2f} %.")
    print(f"Median of stated over true: {np.median(stated / true):.2f}.")
