"""The solutions of several load cases on one mesh, as one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from brakelab import fem
from brakelab.cases.own_part.stress.heating import Heating
from brakelab.core.errors import InputError
from brakelab.core.findings import Check, Margin
from brakelab.study.case import Solution


@dataclass(frozen=True, eq=False)
class Outcome:
    """Of one load case. The details of its `solution` have its model, and its values have no name in front."""

    solution: Solution
    severity: float
    state: fem.ElasticSolution | None
    others: Sequence[fem.ElasticSolution] = ()
    """Other moments of a transient, at which some margin is least."""
    estimates: Sequence[Any] = ()
    """Of its errors."""
    moments: Sequence[float] = ()
    """The times of a transient at which it is worst off in some way, or may be on a finer mesh."""
    contacts: Sequence[Any] = ()
    """The estimates of their errors."""


class NoOutcomeError(InputError):
    """A load case has nothing to give. The others go on."""


@dataclass(frozen=True, eq=False)
class LoadCases:
    """A case file without load cases has one whose name is empty."""

    outcomes: Mapping[str, Outcome]
    heating: Heating | None

    @property
    def worst(self) -> str:
        return max(self.outcomes, key=lambda name: self.outcomes[name].severity)

    @property
    def model(self) -> fem.ElasticModel:
        return self.outcomes[self.worst].solution.details.model


def named(case: str, name: str) -> str:
    return f"{case}.{name}" if case else name


def merged(cases: LoadCases, highest: Sequence[str], of_the_worst: Sequence[str]) -> Solution:
    """Besides each load case's values, some stand bare: the `highest` of all, or those `of_the_worst`."""
    solutions = {name: outcome.solution for name, outcome in cases.outcomes.items()}
    main = solutions[cases.worst]
    if not cases.worst:
        return replace(main, details=cases)
    sources = {name: (max(solutions.values(), key=lambda each: each[name]), name) for name in highest}
    sources |= {name: (main, name) for name in of_the_worst if name in main.values}
    sources |= {named(case, name): (each, name) for case, each in solutions.items() for name in each.values}
    values, errors, scales = (
        {name: getattr(each, kind)[own] for name, (each, own) in sources.items() if own in getattr(each, kind)}
        for kind in ("values", "errors", "scales")
    )
    fields, *further = main.fields
    arrays, captions = (
        dict(fields.arrays),
        {name: _caption(cases.worst, fields.captions.get(name)) for name in fields.arrays},
    )
    for case, own in ((case, each.fields[0]) for case, each in solutions.items() if each is not main):
        for name in dict.fromkeys([own.shown, own.shape_of(own.shown) or own.shown]):
            arrays[named(case, name)], captions[named(case, name)] = own.arrays[name], own.captions.get(name, "")
    return Solution(
        values,
        [replace(fields, arrays=arrays, captions=captions), *further],
        main.charts,
        cases,
        errors=errors,
        scales=scales,
    )


def _caption(case: str, rest: str | None) -> str:
    return ", ".join(filter(None, [f"load case {case}", rest]))


def each_case(solution: Solution) -> Iterator[tuple[str, Outcome]]:
    """Each one's solution knows its own on the other mesh."""
    for name, outcome in solution.details.outcomes.items():
        before = solution.coarser.details.outcomes.get(name) if solution.coarser else None
        other = before and before.solution
        own = replace(outcome.solution, coarser=other, passes=solution.passes, second_mesh=solution.second_mesh)
        yield name, replace(outcome, solution=own)


def worst_checks(solution: Solution, checks: Callable[[Outcome], Iterable[Check]]) -> Iterator[Check]:
    """Of each name, that of the load case in which it comes nearest to failing."""
    by_name: dict[str, list[Check]] = {}
    for case, outcome in each_case(solution):
        for check in checks(outcome):
            source = f"{check.source}; in the load case '{case}'" if case else check.source
            by_name.setdefault(check.name, []).append(replace(check, source=source))
    for rivals in by_name.values():
        yield max(rivals, key=lambda check: (check.status == "failed", check.status == "passed", check.error))


def worst_margins(solution: Solution, margins: Callable[[str, Outcome], Iterable[Margin]]) -> Iterator[Margin]:
    """Of each name the least, with its load case."""
    by_name: dict[str, list[Margin]] = {}
    for case, outcome in each_case(solution):
        for margin in margins(case, outcome):
            by_name.setdefault(margin.name, []).append(replace(margin, name=margin.name + f" in {case}" * bool(case)))
    return (min(rivals, key=lambda margin: margin.margin) for rivals in by_name.values())


def case_warnings(solution: Solution, warnings: Callable[[str, Outcome], Iterable[str]]) -> Iterator[str]:
    """One that several load cases share is given once."""
    cases: dict[str, list[str]] = {}
    for case, outcome in each_case(solution):
        for warning in warnings(case, outcome):
            cases.setdefault(warning, []).append(case)
    for warning, names in cases.items():
        yield warning if len(names) >= len(solution.details.outcomes) else f"In {', '.join(names)}: {warning}"
