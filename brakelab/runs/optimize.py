"""The best design for which every check passes and no margin is negative."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import ceil, floor, isfinite, log, log10, prod
from pathlib import Path
from typing import Any

from brakelab.core.errors import InputError, NotWholeError, UnknownKeyError, keyed
from brakelab.core.findings import Chart, Curve
from brakelab.core.units import read_quantity
from brakelab.runs.case_writer import case_text
from brakelab.runs.cluster import Workers
from brakelab.runs.folder import OutputFolder
from brakelab.runs.point_store import PointStore
from brakelab.runs.search import Place, Search, Trial
from brakelab.runs.sweep import best_of, publish
from brakelab.runs.sweep_points import Point, PointMaker, unit_of_key
from brakelab.runs.sweep_table import Sweep, SweepRow
from brakelab.study.case import CASES, Case
from brakelab.study.case_file import CaseInput

_MOST_COMBINATIONS, _SOLVES_FOR_A_KEY = 500, 40


def optimize(
    case: str | Path | Case,
    vary: Mapping[str, tuple[Any, Any]],
    /,
    *,
    out: str | Path,
    minimize: str | None = None,
    maximize: str | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    max_solves: int | None = None,
    **parameters: Any,
) -> Sweep:
    """Search between the two ends of each key in `vary`, and write best.toml to `out`, with all that a sweep writes.

    Other keywords override parameters, as in `run`. A script must call this under `if __name__ == "__main__":`.
    """
    base = CaseInput.read(case).with_overrides(parameters)
    return run_optimization(base, vary, out, minimize, maximize, Workers(base.kind, workers, scheduler), max_solves)


@dataclass(frozen=True)
class _Range:
    key: str
    low: float
    high: float

    @staticmethod
    def read(base: CaseInput, key: str, ends: Sequence[Any]) -> "_Range":
        with keyed(key):
            if isinstance(ends, str) or len(ends) != 2:
                raise InputError("give the two ends of its range, as in KEY=LOW:HIGH")
            low, high = (read_quantity(end, unit_of_key(base.kind, key) or "") for end in ends)
            if not low < high:
                raise InputError(f"the range from {low:g} to {high:g} is empty; give the lower end first")
        return _Range(key, low, high)

    def at(self, share: float) -> float:
        inner = round(self.low + share * (self.high - self.low), 4 - floor(log10(self.high - self.low)))
        return self.high if share == 1 else min(max(inner, self.low), self.high) if share else self.low

    def is_whole(self, base: CaseInput) -> bool:
        """Found by trying a fraction, as the keys of a case's component have no type until it is named."""
        try:
            base.with_overrides({self.key: floor(self.low) + 0.5}).case()
        except UnknownKeyError:
            raise
        except InputError as error:
            return isinstance(error, NotWholeError)
        return False

    @property
    def whole_numbers(self) -> range:
        return range(ceil(self.low), floor(self.high) + 1)


class _Optimization:
    """Every combination of the whole-number keys gets a search of its own over the others."""

    def __init__(self, make: PointMaker, store: PointStore, objective: str, sign: int) -> None:
        self._make, self._store, self._objective, self._sign = make, store, objective, sign
        self.points: list[Point] = []

    def solve(self, settings: Sequence[Mapping[str, float]]) -> list[Trial]:
        self._store.solve(points := list(map(self._make, settings)))
        self.points += points
        return list(map(self._trial, points))

    def _trial(self, point: Point) -> Trial:
        result, numbers = self._store.result(point), self._store.row(point).numbers
        if result is None or self._objective not in numbers:
            return Trial(None, {})
        # Demands mostly follow power laws, which the logarithm makes gentle.
        slacks = {each.name: log(min(max(1 + each.margin, 1e-3), 1e3)) for each in result.margins}
        excesses = [each.error / (each.tolerance or 1e-9) for each in result.checks if each.status == "failed"]
        slacks["checks"] = min((max(-1, 1 - each) if isfinite(each) else -1 for each in excesses), default=0.1)
        return Trial(self._sign * numbers[self._objective], slacks)

    def search(self, fixed: Mapping[str, float], ranges: Sequence[_Range], budget: int) -> bool:
        """Whether it ended within its budget."""

        def settings(place: Place) -> dict[str, float]:
            return {**fixed, **{each.key: each.at(share) for each, share in zip(ranges, place, strict=True)}}

        search = Search(
            len(ranges),
            lambda place: not self._make(settings(place)).refusal,
            lambda places: self.solve(list(map(settings, places))),
            budget,
        )
        search.run()
        if not search.trials:
            self.points.append(self._make(settings((0.5,) * len(ranges))))
        return not search.is_spent


def run_optimization(
    base: CaseInput,
    vary: Mapping[str, Sequence[Any]],
    out: str | Path,
    minimize: str | None,
    maximize: str | None,
    workers: Workers,
    max_solves: int | None,
) -> Sweep:
    if not (objective := minimize or maximize) or (minimize and maximize):
        raise InputError("give one value to minimize, or one to maximize")
    if not vary or (max_solves is not None and max_solves < 1):
        raise InputError("give at least one key to vary, and allow at least one solve")
    make, ranges = PointMaker(base), [_Range.read(base, key, ends) for key, ends in vary.items()]
    whole = {span.key: span.whole_numbers for span in ranges if span.is_whole(base)}
    most = min(_MOST_COMBINATIONS, max_solves or _MOST_COMBINATIONS)
    if not 1 <= (count := prod(map(len, whole.values()))) <= most:
        raise InputError(f"each of the {count} combinations of whole numbers is tried; give ranges with 1 to {most}")
    free = [each for each in ranges if each.key not in whole]
    combinations = [dict(zip(whole, values, strict=True)) for values in product(*whole.values())]
    folder = OutputFolder(out, "sweep.json")
    with workers:
        store = PointStore(folder.path, workers, objective)
        run = _Optimization(make, store, objective, 1 if minimize else -1)
        budget = max_solves // count if max_solves else _SOLVES_FOR_A_KEY * len(free)
        ended = [run.search(fixed, free, budget) for fixed in combinations] if free else [bool(run.solve(combinations))]
    if all(point.refusal for point in run.points):
        raise InputError(run.points[0].refusal)
    rows = list(map(store.row, run.points))
    best = best_of(rows, minimize, maximize)
    if best and not all(ended):
        best = replace(best, warnings=[*best.warnings, "The search ran out of solves; raise max_solves to go on."])
    finished = Sweep(CASES.name_of(base.kind), rows, store.units(run.points), best, store.solved)
    comment = f"The {'least' if minimize else 'greatest'} {objective} that passes, of {len(rows)} designs."
    text = case_text(base.with_overrides(best.settings), folder.path, comment) if best else None
    publish(folder, finished, [_progress(rows, objective, finished.units)], text)
    return finished


def _progress(rows: Sequence[SweepRow], objective: str, units: Mapping[str, str]) -> Chart:
    curves = []
    for label, status in (("passes", "passed"), ("does not pass", "failed")):
        found = {
            n: row.numbers[objective]
            for n, row in enumerate(rows, 1)
            if row.status == status and objective in row.numbers
        }
        curves.append(Curve(label, list(found), list(found.values()), "points"))
    return Chart("search", "The search", "Design", ", ".join(filter(None, [objective, units.get(objective)])), curves)
