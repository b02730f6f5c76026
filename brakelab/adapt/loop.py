"""Solving on finer and finer meshes, until the values that matter are as accurate as was asked.

A mesh's coarseness is its elements' size over the one at which the error is about 1 %. The error goes with its square.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import sqrt
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeVar

from brakelab.core.findings import Chart, Curve
from brakelab.core.machine import max_unknowns
from brakelab.core.mesh import Mesh
from brakelab.core.progress import announce, stage
from brakelab.core.solution import Pass, Solution, require_finite

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

Details = TypeVar("Details")
MAX_PASSES = 10
_STEP, _STEPS_TO_THE_GOAL = 1.73, 3
"""Of the coarseness from pass to pass, which cuts the error to a third; and how many of them the first mesh is away."""
_FAR = 0.3
"""An error at which the mesh has yet to find the peak, and stays at its coarseness; more for a rougher goal."""
_AIM, _BOLDEST, _MEEKEST = 0.85, 0.55, 0.8
"""Once the steps are used up: the share of the accuracy that is aimed at, and bounds on the error's cut in one pass."""
_WORTH_A_SOLVE, _AT_THE_TARGET = 1.15, 1.1
"""A mesh that has not so many times the nodes goes a step further unsolved, unless it is that near its target."""
_NEARLY_FULL = 0.85
"""Of the most nodes. A mesh that is larger has no room to be refined."""
_EASING, _MOST_EASINGS = 1.25, 8
"""On all sizes, again and again, while the wished mesh has too many nodes."""


@dataclass(frozen=True)
class Goal:
    accuracy: float
    max_unknowns: int


class Refinable(Protocol[Details]):
    def first_mesh(self) -> Mesh: ...

    def solve_on(self, mesh: Mesh, coarseness: float, before: Solution[Details] | None) -> Solution[Details]:
        """Its `scales` name the values that must be accurate. The pass `before` may save it some work."""

    def demand(self, mesh: Mesh, solution: Solution[Details], coarseness: float) -> Demand:
        """For the next mesh, which is made from the one that `solution` was solved on."""


class _Refinement(NamedTuple):
    """`mesh` is None if there is no finer one. It `is_last` if the limit kept it from being as fine as was wished."""

    mesh: Mesh | None
    is_last: bool


def solve_to_accuracy(problem: Refinable[Details], goal: Goal) -> Solution[Details]:
    """The last solution, with the one before it as `coarser`. It may fall short of the goal."""
    target = sqrt(goal.accuracy / 0.01)  # the coarseness that should do
    unknowns_allowed = min(goal.max_unknowns, max_unknowns())
    mesh, coarseness, is_last = problem.first_mesh(), target * _STEP**_STEPS_TO_THE_GOAL, False
    solution = _recorded(problem.solve_on(mesh, coarseness, None), None)
    while not is_last and len(solution.passes) < MAX_PASSES:
        last = solution.passes[-1]
        if solution.coarser and last.error <= goal.accuracy:
            break
        if not solution.coarser or last.error < _FAR * target:
            coarseness = _next_coarseness(coarseness, target, _AIM * goal.accuracy / (last.error or 1))
        with stage("mesh"):
            max_nodes = len(mesh.points) * unknowns_allowed / last.dofs
            finer, is_last = _refined(mesh, problem.demand(mesh, solution, coarseness), max_nodes)
            is_hardly_finer = finer and not is_last and len(finer.points) < _WORTH_A_SOLVE * len(mesh.points)
            if is_hardly_finer and coarseness > _AT_THE_TARGET * target:
                coarseness = max(coarseness / _STEP, target)
                finer, is_last = _refined(mesh, problem.demand(mesh, solution, coarseness), max_nodes)
        if finer is None:
            break
        # A mesh that the limit held back may change too little to show its error.
        known_error = last.error if solution.coarser or solution.errors else 1.0
        least_error = known_error * len(mesh.points) / len(finer.points) if is_last else 0.0
        mesh, solution = finer, _recorded(problem.solve_on(finer, coarseness, solution), solution, least_error)
    return replace(solution, charts=[*solution.charts, _chart(solution, goal)])


def _next_coarseness(coarseness: float, target: float, wanted_share: float) -> float:
    """A step towards the `target`, or beyond that as far as it takes to leave that share of the error."""
    by_the_error = coarseness * min(max(wanted_share, _BOLDEST), _MEEKEST) ** 0.5
    return float(min(max(coarseness / _STEP, target), by_the_error))


def _refined(mesh: Mesh, demand: Demand, max_nodes: float) -> _Refinement:
    from brakelab.meshing.adapt.remesh import remeshed  # Numba is slow to import
    from brakelab.meshing.adapt.sizes import wanted_sizes

    if len(mesh.points) <= _NEARLY_FULL * max_nodes and (demand.ratios < 1).any():
        sizes = wanted_sizes(demand, mesh)
        for easings in range(_MOST_EASINGS):
            if finer := remeshed(mesh, _EASING**easings * sizes, max_nodes):
                return _Refinement(finer, easings > 0)
    return _Refinement(None, True)


def _recorded(
    solution: Solution[Details], before: Solution[Details] | None, least_error: float = 0.0
) -> Solution[Details]:
    """With its pass added to those before, and announced."""
    require_finite(solution)
    earlier_passes, main = before.passes if before else (), next(iter(solution.scales))
    this_pass = Pass(solution.fields[0].summary["dofs"], main, solution[main], main, 0.0)
    solution = replace(solution, coarser=before and replace(before, coarser=None), passes=(*earlier_passes, this_pass))
    errors = {name: solution.error_of(name) / scale for name, scale in solution.scales.items() if scale}
    worst = max(errors, key=errors.__getitem__, default=main)
    this_pass = replace(this_pass, least_accurate=worst, error=max(errors.get(worst, 0.0), least_error))

    line = f"Pass {len(solution.passes)}: {this_pass.dofs:,} unknowns, {main} {this_pass.value:.5g}"
    line = f"{line} {solution.values[main].unit}".rstrip()
    if before or solution.errors:
        line += f", {'' if worst == main else worst + ' '}within {this_pass.error:.1%}"
    announce(line)
    return replace(solution, passes=(*earlier_passes, this_pass))


def _chart(solution: Solution, goal: Goal) -> Chart:
    passes, name = solution.passes, solution.passes[0].name
    band = goal.accuracy * solution.scales[name]
    return Chart(
        "convergence",
        f"The {name.replace('_', ' ')} in each pass",
        "Unknowns",
        solution.values[name].unit.replace("degC", "°C"),
        [Curve(name, [one.dofs for one in passes], [one.value for one in passes], "marked")],
        {f"the last {sign} {goal.accuracy:.2%}": solution[name] + side * band for sign, side in (("+", 1), ("−", -1))},
    )
