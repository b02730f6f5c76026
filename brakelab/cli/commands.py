"""The commands. Each imports what it needs, so that the quick ones stay quick."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from cyclopts import App, Parameter

from brakelab.cli.output import print_json, warn, working
from brakelab.core.errors import InputError
from brakelab.runs.folder import RESULTS, default_folder

app = App(
    name="brakelab",
    help="From parameters to a FEM result that is cross-checked against a closed form.",
    default_parameter=Parameter(negative=()),
)
Json = Annotated[bool, Parameter(help="Put only JSON on standard output.")]
Settings = Annotated[
    list[str] | None, Parameter(name="--set", help="KEY=VALUE, with dots for nesting; may be repeated.")
]
Source = Annotated[str, Parameter(help="A case's name, or a case file.")]
Out = Annotated[Path | None, Parameter(help="The folder for the results; by default one under ./results.")]
NoPictures = Annotated[bool, Parameter(help="Leave out the pictures.")]
Workers = Annotated[int | None, Parameter(help="Local worker processes; by default one a core.")]
Scheduler = Annotated[str | None, Parameter(help="The address of a running Dask scheduler.")]
OutputFile = Annotated[Path, Parameter(name=["--output", "-o"], help="The file to write; its suffix picks the format.")]


@app.command(name="list")
def list_all(*, json: Json = False) -> None:
    """List the components, cases and materials, each with its package."""
    from brakelab.cli.listings import print_catalogue

    print_catalogue(json)


@app.command
def describe(name: str, /, *, json: Json = False) -> None:
    """Show the parameters of a component or a case, or the properties of a material."""
    from brakelab.cli.listings import print_description

    print_description(name, json)


@app.command
def init(case: str, /) -> None:
    """Print a commented case file."""
    from brakelab.report.starter import starter_file
    from brakelab.study.case import CASES

    print(starter_file(CASES.entry(case).name, CASES[case]), end="")


@app.command
def build(
    component: str,
    /,
    *,
    output: OutputFile,
    picture: Annotated[Path | None, Parameter(help="A PNG to write.")] = None,
    settings: Settings = None,
    json: Json = False,
) -> None:
    """Write a component as .step, .stl or .brep, or its profile as .dxf."""
    from brakelab import report
    from brakelab.cli.listings import print_facts
    from brakelab.geometry.step.write import facts, require_format, write_part
    from brakelab.plugins import catalogue
    from brakelab.runs.folder import write_whole
    from brakelab.study.case_file import parse_settings

    require_format(output)
    _require_png(picture)
    with working():
        part = catalogue.component(component, **parse_settings(settings)).part()
        write_whole(output, lambda file: write_part(part, file))
        if picture:
            (drawn,) = report.draw({component: report.part_surfaces(part)}, [])
            write_whole(picture, lambda path: path.write_bytes(drawn.data))
    print_facts({"file": str(output), **facts(part)}, json)


@app.command
def inspect(
    file: str,
    /,
    *,
    picture: Annotated[Path | None, Parameter(help="A PNG to write, with the faces' numbers.")] = None,
    json: Json = False,
) -> None:
    """Show a STEP file's solids, volume, size and numbered faces."""
    from brakelab import report
    from brakelab.cli.listings import print_facts
    from brakelab.geometry.step.read import read_step
    from brakelab.geometry.step.write import facts, numbered_faces
    from brakelab.runs.folder import write_whole

    _require_png(picture)
    with working():
        part = read_step(file)
        if picture:
            write_whole(picture, lambda path: path.write_bytes(report.numbered_picture(part)))
    print_facts({"file": file, **facts(part), "face_list": numbered_faces(part)}, json)


def _require_png(picture: Path | None) -> None:
    if picture and picture.suffix.lower() != ".png":
        raise InputError(f"the picture is a PNG; name it {picture.stem}.png")


@app.command
def check(
    case: Source,
    /,
    *,
    picture: Annotated[Path | None, Parameter(help="A PNG to write, with the supports and loads in colour.")] = None,
    settings: Settings = None,
    json: Json = False,
) -> None:
    """Show what a case would model, without meshing: its regions, supports, loads and joints."""
    from brakelab.report.terminal import print_check
    from brakelab.runs.check import check_case
    from brakelab.study.case_file import CaseInput, parse_settings

    _require_png(picture)
    with working():
        found = check_case(CaseInput.read(case).with_overrides(parse_settings(settings)), picture)
    if json:
        print_json(found)
    else:
        print_check(found)


@app.command
def run(
    case: Source,
    /,
    *,
    out: Out = None,
    settings: Settings = None,
    converge: Annotated[bool, Parameter(help="Add a finer mesh, and report the observed order and the GCI.")] = False,
    no_pictures: NoPictures = False,
    json: Json = False,
) -> int:
    """Build, mesh, solve, check and report a case."""
    from brakelab.report.terminal import print_result
    from brakelab.runs.run import Run, report_name
    from brakelab.study.case_file import CaseInput, parse_settings

    out = out or default_folder(case)
    with Run(out, pictures=not no_pictures) as started:
        with working():
            found = started.evaluate(CaseInput.read(case).with_overrides(parse_settings(settings)), converge)
        if not json:
            with suppress(BrokenPipeError):  # the files are wanted even if the reader has had enough
                print_result(found)
                sys.stdout.flush()
        with working():
            result = started.save(found)
    if json:
        print((out.expanduser() / "result.json").read_text(encoding="utf-8"), end="")
    else:
        for warning in result.warnings[len(found.warnings) :]:
            print(f"Warning: {warning}")
        print(f"Report: {out / report_name(result)}")
    return 0 if result.passed else 1


@app.command
def verify(*cases: str, out: Out = None, no_pictures: NoPictures = False, json: Json = False) -> int:
    """Run the named cases, or all, at their defaults, into one table and one report."""
    from brakelab.report.terminal import print_verification
    from brakelab.report.text import verification_remarks
    from brakelab.runs import verify as verification
    from brakelab.study.case import CASES

    out = out or Path(RESULTS, "verify")
    with working():
        for problem in () if cases else CASES.survey()[1]:
            warn(problem.message)
        outcomes = verification.verify(cases, out, pictures=not no_pictures)
    data = verification.verification_data(outcomes)
    if json:
        print_json(data)
    else:
        print_verification(outcomes)
        print(
            f"{'PASSED' if data['passed'] else 'FAILED'}{verification_remarks(outcomes)}. Report: {out / 'index.html'}"
        )
    return 3 if any(isinstance(outcome, str) for outcome in outcomes.values()) else 0 if data["passed"] else 1


@app.command
def view(
    folder: Path,
    /,
    *,
    field: Annotated[str | None, Parameter(help="The array to show first.")] = None,
    model: Annotated[str | None, Parameter(help="Which of the run's .vtu files, without the suffix.")] = None,
    screenshot: Annotated[Path | None, Parameter(help="Write a PNG instead of opening a window.")] = None,
) -> None:
    """Open a saved result in a PyVista window."""
    from brakelab.runs.saved import load

    load(folder).plot(field, name=model, screenshot=screenshot)


@app.command
def export(case: Source, /, *, output: OutputFile, settings: Settings = None, json: Json = False) -> None:
    """Write a case as a CalculiX job (.inp), a mesh (.msh), or a mesh with its fields (.vtu)."""
    from brakelab.study.case_file import CaseInput, parse_settings

    with working():
        given = CaseInput.read(case).with_overrides(parse_settings(settings)).case()
        from brakelab.runs import export as exporting

        exporting.export(given, output)
    if json:
        print_json({"file": str(output)})
    else:
        print(f"Wrote {output}")


@app.command
def sweep(
    case: Source,
    /,
    *,
    vary: Annotated[list[str], Parameter(help="KEY=START:STOP:COUNT or KEY=A,B,C; may be repeated.")],
    out: Out = None,
    settings: Settings = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    minimize: Annotated[str | None, Parameter(help="Report the passing point with the least of this value.")] = None,
    maximize: Annotated[str | None, Parameter(help="Report the passing point with the most of this value.")] = None,
    json: Json = False,
) -> int:
    """Solve a case over a grid of parameter values. A second call solves only the missing points."""
    from brakelab.cli.listings import print_sweep
    from brakelab.runs.sweep import run_sweep
    from brakelab.runs.sweep_points import parse_range
    from brakelab.study.case_file import CaseInput, parse_settings

    out = out or default_folder(case, "-sweep")
    with working():
        base = CaseInput.read(case).with_overrides(parse_settings(settings))
        if len(ranges := dict(parse_range(base.kind, text) for text in vary)) < len(vary):
            raise InputError("a key is varied twice; give all its values in one --vary")
        finished = run_sweep(base, ranges, out, workers, scheduler, minimize, maximize)
    if json:
        print_json(finished.to_dict())
    else:
        print_sweep(finished, minimize or maximize, out)
    succeeded = finished.best if minimize or maximize else all(row.status == "passed" for row in finished.rows)
    return 0 if succeeded else 1


@app.command
def optimize(
    case: Source,
    /,
    *,
    vary: Annotated[list[str], Parameter(help="KEY=LOW:HIGH; may be repeated.")],
    minimize: Annotated[str | None, Parameter(help="The value, or the varied key, to make least.")] = None,
    maximize: Annotated[str | None, Parameter(help="Or the one to make greatest.")] = None,
    out: Out = None,
    settings: Settings = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    max_solves: Annotated[int | None, Parameter(help="By default 40 for each key.")] = None,
    json: Json = False,
) -> int:
    """Find the best design that passes, and write it as best.toml. A second call resumes the first."""
    from brakelab.cli.listings import print_sweep
    from brakelab.runs import cluster
    from brakelab.runs.optimize import run_optimization
    from brakelab.study.case_file import CaseInput, parse_settings

    out = out or default_folder(case, "-optimum")
    with working():
        base = CaseInput.read(case).with_overrides(parse_settings(settings))
        ranges = {key.strip(): ends.split(":") for key, _, ends in (text.partition("=") for text in vary)}
        if len(ranges) < len(vary):
            raise InputError("a key is varied twice; give it one range")
        pool = cluster.Workers(base.kind, workers, scheduler)
        finished = run_optimization(base, ranges, out, minimize, maximize, pool, max_solves)
    if json:
        print_json(finished.to_dict())
    else:
        print_sweep(finished, minimize or maximize, out)
    return 0 if finished.best else 1


@app.command
def ui(
    target: Annotated[
        Path, Parameter(help="A STEP file, a case file or a folder; it works only in that folder.")
    ] = Path(),
    /,
    *,
    port: Annotated[int, Parameter(help="By default any free one.")] = 0,
    no_browser: Annotated[bool, Parameter(help="Only print the address.")] = False,
) -> None:
    """Open the workbench in the browser: click faces, add loads, run, and save a case file. Ctrl-C ends it."""
    from brakelab.ui.server import serve

    serve(target, port, browser=not no_browser)


@app.command
def new_plugin(name: str, /) -> None:
    """Write an installable plugin project in ./NAME."""
    from brakelab.plugins import scaffold

    folder = scaffold.new_plugin(name, Path())
    print(f"Wrote {folder}. Next:\n  pip install -e ./{folder}\n  brakelab run {name}")


@app.command
def doctor(
    *,
    install: Annotated[bool, Parameter(help="Install missing system libraries, if allowed to.")] = False,
    json: Json = False,
) -> int:
    """Say what this machine lacks, and the command that mends it."""
    from brakelab.cli.doctor import examine, install_libraries, print_findings

    with working():
        findings = examine()
        if install and install_libraries(findings):
            findings = examine()
    print_findings(findings, json)
    return 3 if any(finding.essential and finding.fault for finding in findings) else 0
