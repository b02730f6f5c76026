"""The solved points of a sweep or an optimization. Each is saved as it finishes, so a second call resumes the first."""

import json
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from brakelab.core.errors import InputError, suggest
from brakelab.core.progress import announce
from brakelab.runs.cluster import Workers
from brakelab.runs.folder import write_json, write_whole
from brakelab.runs.sweep_points import Point
from brakelab.runs.sweep_table import SweepRow, describe_settings
from brakelab.study.result import Result


class PointStore:
    """An `objective` that a passing point does not have is refused at once."""

    def __init__(self, folder: Path, workers: Workers, objective: str | None) -> None:
        self._folder, self._workers, self._objective = folder / "points", workers, objective
        self._outcomes: dict[str, Result | str] = {}
        self.solved = 0

    def missing(self, points: Sequence[Point]) -> list[Point]:
        wanted = {point.fingerprint: point for point in points if not point.refusal}
        for key in wanted.keys() - self._outcomes.keys():
            if result := _saved(self._folder / f"{key}.json"):
                self._outcomes[key] = result
        return [point for key, point in wanted.items() if key not in self._outcomes]

    def solve(self, points: Sequence[Point], total: int | None = None) -> None:
        for point, outcome in self._workers.solve(self.missing(points), total):
            if not isinstance(outcome, str):  # an error is not kept, so the next call tries that point again
                write_whole(self._folder / f"{point.fingerprint}.json", partial(write_json, data=outcome))
            self._outcomes[point.fingerprint] = outcome if isinstance(outcome, str) else Result.from_dict(outcome)
            self.solved += 1
            row, among = self.row(point), f" of {total}" if total else ""
            announce(f"Point {self.solved}{among}, {describe_settings(point.settings)}: {row.status}")
            self._require_objective([point], is_all=False)
        self._require_objective(points, is_all=total is not None or len(points) > 1)

    def result(self, point: Point) -> Result | None:
        return found if isinstance(found := self._outcomes.get(point.fingerprint), Result) else None

    def row(self, point: Point) -> SweepRow:
        outcome = point.refusal or self._outcomes[point.fingerprint]
        if isinstance(outcome, str):
            return SweepRow(point.settings, "error", {}, outcome)
        values = {name: value.value for name, value in outcome.values.items()}
        status, message = ("passed", "") if outcome.passed else ("failed", outcome.verdict)
        return SweepRow(point.settings, status, values, message, list(dict.fromkeys([*point.notes, *outcome.warnings])))

    def units(self, points: Sequence[Point]) -> dict[str, str]:
        return {
            name: value.unit for each in filter(None, map(self.result, points)) for name, value in each.values.items()
        }

    def _require_objective(self, points: Sequence[Point], is_all: bool) -> None:
        # A design that fails may lack a value, as an aircraft that never stops has no stopping distance.
        rows = list(map(self.row, points))
        known = {name: None for row in rows if row.values for name in row.numbers}
        if self._objective and known and self._objective not in known:
            lack = f"there is no value named '{self._objective}' to optimize; {suggest(self._objective, known)}"
            if is_all or any(row.status == "passed" for row in rows):
                raise InputError(lack)
            announce(f"At this point {lack}")


def _saved(path: Path) -> Result | None:
    try:
        return Result.from_dict(json.loads(path.read_bytes()))
    except (OSError, ValueError, KeyError, TypeError):  # missing or damaged, so it is solved again
        return None
