"""Every assessment applied to every state, and the findings of all load cases gathered into one set."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from brakelab.analysis.states import LoadCase, Solved
from brakelab.assess.assessment import Assessment, CheckHook, MarginHook, Quantity, Reading, WarningHook
from brakelab.assess.mesh_error import margin_check
from brakelab.core.fields import Fields
from brakelab.core.findings import Check, Margin, Value, least_margins, named
from brakelab.core.progress import stage
from brakelab.core.solution import Solution
from brakelab.model.structural import Model


class Assessor:
    def __init__(self, model: Model, assessments: Sequence[Assessment]) -> None:
        self._model, self._assessments = model, assessments
        self._quantities = {
            quantity.name: quantity
            for assessment in assessments
            for hook in assessment.value_hooks
            for quantity in hook.quantities(model)
        }

    @property
    def _for_all(self) -> list[Quantity]:
        """Those that stand for all load cases, if the model names any."""
        has_load_cases = any(self._model.load_cases)
        return [quantity for quantity in self._quantities.values() if quantity.for_all and has_load_cases]

    @property
    def units(self) -> dict[str, str]:
        """Of all the values that a solve will give."""
        units = {quantity.name: quantity.unit for quantity in self._for_all}
        for load_case in self._model.load_cases:
            units |= {named(load_case, name): quantity.unit for name, quantity in self._quantities.items()}
        return units

    def solution(self, solved: Solved) -> Solution[Solved]:
        with stage("stresses"):
            by_load_case = {name: self._readings(load_case) for name, load_case in solved.load_cases.items()}
        readings: dict[str, Reading] = {}
        for quantity in self._for_all:
            rivals = [own[quantity.name] for own in by_load_case.values()]
            highest = max(rivals, key=lambda reading: reading.value)
            of_the_worst = by_load_case[solved.worst.name][quantity.name]
            readings[quantity.name] = highest if quantity.for_all == "highest" else of_the_worst
        for load_case, own in by_load_case.items():
            readings |= {named(load_case, name): reading for name, reading in own.items()}
        if all(reading.scale is None for reading in readings.values()):
            raise TypeError("no assessment gives a value that must be accurate; list one such as STRESSES first")
        return Solution(
            {name: Value(readings[name].value, unit) for name, unit in self.units.items() if name in readings},
            _fields_of_all(solved),
            solved.worst.charts,
            solved,
            errors={name: reading.error for name, reading in readings.items() if reading.error is not None},
            scales={name: reading.scale for name, reading in readings.items() if reading.scale is not None},
        )

    def _readings(self, load_case: LoadCase) -> dict[str, Reading]:
        readings = {
            reading.name: reading
            for assessment in self._assessments
            for hook in assessment.value_hooks
            for state in load_case.all(hook.of)[:1]
            for reading in hook.read(state)
        }
        if readings.keys() != self._quantities.keys():
            raise TypeError(
                f"an assessment must read just the values that it tells: {readings.keys() ^ self._quantities}"
            )
        return readings

    def _solution_of(self, load_case: str, solution: Solution[Solved]) -> Solution[LoadCase]:
        """One load case's share of a solution, and of that on the other mesh, under its values' own names."""

        def own(by_name: Mapping[str, Any]) -> dict[str, Any]:
            return {name: by_name[full] for name in self._quantities if (full := named(load_case, name)) in by_name}

        coarser = solution.coarser
        return Solution(
            own(solution.values),
            details=solution.details.load_cases[load_case],
            coarser=self._solution_of(load_case, coarser)
            if coarser and load_case in coarser.details.load_cases
            else None,
            second_mesh=solution.second_mesh,
            errors=own(solution.errors),
            scales=own(solution.scales),
            passes=solution.passes,
        )

    def checks(self, solution: Solution[Solved]) -> Iterator[Check]:
        is_superseded = bool(solution.passes) and solution.coarser is None
        for hook in (hook for assessment in self._assessments for hook in assessment.check_hooks):
            if hook.of is Solution:
                yield from hook.find(solution)
            elif not (hook.last_mesh_only and is_superseded):
                yield from _nearest_to_failing(_checks_in_all_states(hook, solution.details))

    def mesh_checks(self, solution: Solution[Solved]) -> Iterator[Check]:
        """Of a solution that has a second mesh: the overall result, and any margin that the mesh error might use up."""
        assert solution.coarser
        for find in (find for assessment in self._assessments for find in assessment.mesh_check_hooks):
            yield from find(solution)
        before = {margin.topic: margin for margin in self.margins(solution.coarser.details)}
        hooks = self._margins_with_hooks(solution.details)
        for margin in least_margins(hooks):
            error = error_of(margin, solution) if (error_of := hooks[margin].error) else 0.0
            yield from margin_check(solution, margin, before.get(margin.topic, margin), error)

    def margins(self, solved: Solved) -> list[Margin]:
        """Of each topic, the least in any state."""
        return least_margins(self._margins_with_hooks(solved))

    def _margins_with_hooks(self, solved: Solved) -> dict[Margin, MarginHook]:
        return {
            margin.in_state(name): hook
            for assessment in self._assessments
            for hook in assessment.margin_hooks
            for name, load_case in solved.load_cases.items()
            for state in load_case.all(hook.of)
            for margin in hook.find(state)
        }

    def warnings(self, solution: Solution[Solved]) -> Iterator[str]:
        by_load_case = [self._solution_of(name, solution) for name in solution.details.load_cases]
        for hook in (hook for assessment in self._assessments for hook in assessment.warning_hooks):
            yield from hook.find(solution) if hook.of is Solution else _warnings_of_all(hook, by_load_case)


def _checks_in_all_states(hook: CheckHook, solved: Solved) -> Iterator[Check]:
    for name, load_case in solved.load_cases.items():
        for check in (check for state in load_case.all(hook.of) for check in hook.find(state)):
            yield replace(check, source=f"{check.source}; in the load case '{name}'") if name else check


def _nearest_to_failing(checks: Iterable[Check]) -> Iterator[Check]:
    """Of each check, the one state in which it is."""
    by_name: dict[str, list[Check]] = {}
    for check in checks:
        by_name.setdefault(check.name, []).append(check)
    for rivals in by_name.values():
        yield max(rivals, key=lambda check: (check.status == "failed", check.status == "passed", check.error))


def _warnings_of_all(hook: WarningHook, by_load_case: Sequence[Solution[LoadCase]]) -> Iterator[str]:
    """Each once. One that does not hold in all load cases names those in which it does."""
    load_cases_of: dict[str, list[str]] = {}
    for solution in by_load_case:
        for state in solution.details.all(hook.of)[:1]:
            for warning in hook.find(state, solution):
                load_cases_of.setdefault(warning, []).append(solution.details.name)
    for warning, names in load_cases_of.items():
        yield warning if len(names) >= len(by_load_case) else f"In {', '.join(names)}: {warning}"


def _fields_of_all(solved: Solved) -> Sequence[Fields]:
    """Those of the worst load case, with what each of the others shows first and the array that deforms it."""
    worst = solved.worst
    if not worst.name:
        return worst.fields
    main, *further = worst.fields
    arrays = dict(main.arrays)
    captions = {name: ", ".join(filter(None, [f"load case {worst.name}", main.captions.get(name)])) for name in arrays}
    for other in (load_case for load_case in solved.load_cases.values() if load_case is not worst):
        own = other.fields[0]
        for name in dict.fromkeys([own.shown, own.shape_of(own.shown) or own.shown]):
            arrays[named(other.name, name)] = own.arrays[name]
            captions[named(other.name, name)] = own.captions.get(name, "")
    return [replace(main, arrays=arrays, captions=captions), *further]
