"""A case over a grid of parameter values."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from brakelab import report
from brakelab.core.errors import InputError
from brakelab.core.findings import Chart
from brakelab.core.progress import announce
from brakelab.runs.cluster import Workers
from brakelab.runs.folder import OutputFolder
from brakelab.runs.point_store import PointStore
from brakelab.runs.sweep_points import points_of
from brakelab.runs.sweep_table import Sweep, SweepRow, charts_of, write_table
from brakelab.study.case import CASES, Case
from brakelab.study.case_file import CaseInput


def sweep(
    case: str | Path | Case,
    vary: Mapping[str, Sequence[Any]],
    /,
    *,
    out: str | Path,
    workers: int | None = None,
    scheduler: str | None = None,
    minimize: str | None = None,
    maximize: str | None = None,
    **parameters: Any,
) -> Sweep:
    """Solve every combination of the values in `vary`, and write sweep.csv, sweep.json and plots to `out`.

    Other keywords override parameters, as in `run`. A script must call this under `if __name__ == "__main__":`.
    """
    return run_sweep(CaseInput.read(case).with_overrides(parameters), vary, out, workers, scheduler, minimize, maximize)


def run_sweep(
    base: CaseInput,
    vary: Mapping[str, Sequence[Any]],
    out: str | Path,
    workers: int | None,
    scheduler: str | None,
    minimize: str | None,
    maximize: str | None,
) -> Sweep:
    if minimize and maximize:
        raise InputError("give minimize or maximize, not both")
    with Workers(base.kind, workers, scheduler) as cluster:
        points, folder = points_of(base, vary), OutputFolder(out, "sweep.json")
        store = PointStore(folder.path, cluster, minimize or maximize)
        missing = len(store.missing(points))
        saved = len({point.fingerprint for point in points if not point.refusal}) - missing
        announce(f"{len(points)} points: {saved} saved, {missing} to solve")
        store.solve(points, missing)
    rows = list(map(store.row, points))
    finished = Sweep(CASES.name_of(base.kind), rows, store.units(points), best_of(rows, minimize, maximize), missing)
    publish(folder, finished, charts_of(finished, base.kind))
    return finished


def best_of(rows: Sequence[SweepRow], minimize: str | None, maximize: str | None) -> SweepRow | None:
    objective = minimize or maximize or ""
    passing = [row for row in rows if row.status == "passed" and objective in row.numbers]
    return (min if minimize else max)(passing, key=lambda row: row.numbers[objective], default=None)


def publish(folder: OutputFolder, finished: Sweep, charts: Iterable[Chart], best_case: str | None = None) -> None:
    with folder.writing():
        write_table(folder.new("sweep.csv"), finished)
        for chart in charts:
            folder.new(f"{chart.name}.png").write_bytes(report.chart_png(chart))
        if best_case:
            folder.new("best.toml").write_text(best_case, encoding="utf-8")
        folder.publish(finished.to_dict())
