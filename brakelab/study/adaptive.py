"""Solving on finer and finer meshes, until the values that matter are as accurate as was asked."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass, replace
from math import sqrt
from typing import TYPE_CHECKING

from brakelab.core.findings import Chart, Curve
from brakelab.core.machine import max_unknowns
from brakelab.core.mesh import Mesh
from brakelab.core.progress import announce, stage
from brakelab.study.case import Case, Pass, Solution, require_finite
from brakelab.study.setup import CaseWithSetup

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

MAX_PASSES = 10
_STEP = 1.73
"""Of the coarseness from pass to pass, until the one that should do."""
_WORTH_A_SOLVE = 1.15
_FAR = 0.3
"""An error at which the mesh has yet to find the peak, so that it stays at its coarseness."""


@dataclass(frozen=True)
class Goal:
    accuracy: float
    max_unknowns: int


class AdaptiveCase(CaseWithSetup):
    """`coarseness` is a size over the one at which the error is about 1 %."""

    @abstractmethod
    def goal(self) -> Goal | None:
        """None for a fixed mesh."""

    @abstractmethod
    def first_mesh(self) -> Mesh: ...

    @abstractmethod
    def solve_on(self, mesh: Mesh, coarseness: float) -> Solution:
        """Its `scales` name the values that must be accurate."""

    def solve_after(self, before: Solution, mesh: Mesh, coarseness: float) -> Solution:
        """The same on a refined mesh, for a case that can save work by what the pass before has found."""
        return self.solve_on(mesh, coarseness)

    @abstractmethod
    def demand(self, mesh: Mesh, solution: Solution, coarseness: float) -> Demand:
        """For the next mesh, which is made from the one that `solution` was solved on."""


def final_solution(case: Case) -> Solution:
    """On the mesh that a run ends with."""
    if isinstance(case, AdaptiveCase) and (goal := case.goal()):
        return solve_to_accuracy(case, goal)
    return case.solve(1.0)


def solve_to_accuracy(case: AdaptiveCase, goal: Goal) -> Solution:
    """The last solution, with the one before it as `coarser`. It may fall short of the goal."""
    from brakelab.fem.linalg.threads import single_threaded_blas

    with single_threaded_blas():
        solution = _last_pass(case, goal)
    return replace(solution, charts=[*solution.charts, _chart(solution, goal)])


def _last_pass(case: AdaptiveCase, goal: Goal) -> Solution:
    due, limit = sqrt(goal.accuracy / 0.01), min(goal.max_unknowns, max_unknowns())
    mesh, coarseness, is_last = case.first_mesh(), due * _STEP**3, False
    solution = _told(case.solve_on(mesh, coarseness), None)
    while not is_last and len(solution.passes) < MAX_PASSES:
        error = solution.passes[-1].error
        if solution.coarser and error <= goal.accuracy:
            break
        if not solution.coarser or error < _FAR * due:
            coarseness = min(
                max(coarseness / _STEP, due),
                coarseness * min(max(0.85 * goal.accuracy / (error or 1), 0.55), 0.8) ** 0.5,
            )
        with stage("mesh"):
            max_nodes = len(mesh.points) * limit / solution.passes[-1].dofs
            finer, is_last = _refined(mesh, case.demand(mesh, solution, coarseness), max_nodes)
            if (
                finer
                and not is_last
                and coarseness > 1.1 * due
                and len(finer.points) < _WORTH_A_SOLVE * len(mesh.points)
            ):
                coarseness = max(coarseness / _STEP, due)
                finer, is_last = _refined(mesh, case.demand(mesh, solution, coarseness), max_nodes)
        if finer is None:
            break
        # A mesh that the limit held back may change too little to show its error.
        before = error if solution.coarser or solution.errors else 1.0
        least = before * len(mesh.points) / len(finer.points) if is_last else 0.0
        solution = _told(case.solve_after(solution, mesh := finer, coarseness), solution, least)
    return solution


def _refined(mesh: Mesh, demand: Demand, max_nodes: float) -> tuple[Mesh | None, bool]:
    """The finer mesh, and whether the limit kept it from being as fine as was wished."""
    from brakelab.meshing.adapt.remesh import remeshed  # Numba is slow to import
    from brakelab.meshing.adapt.sizes import wanted_sizes

    if len(mesh.points) > 0.85 * max_nodes or not (demand.ratios < 1).any():
        return None, True
    sizes = wanted_sizes(demand, mesh)
    for attempt in range(8):
        if finer := remeshed(mesh, 1.25**attempt * sizes, max_nodes):
            return finer, attempt > 0
    return None, True


def _told(solution: Solution, before: Solution | None, least_error: float = 0.0) -> Solution:
    """With its pass recorded and announced."""
    require_finite(solution)
    passes, (name, *_) = before.passes if before else (), solution.scales
    own = Pass(solution.fields[0].summary["dofs"], name, solution[name], name, 0.0)
    solution = replace(solution, coarser=before and replace(before, coarser=None), passes=(*passes, own))
    errors = {each: solution.error_of(each) / scale for each, scale in solution.scales.items() if scale}
    worst = max(errors, key=errors.__getitem__, default=name)
    own = replace(own, least_accurate=worst, error=max(errors.get(worst, 0.0), least_error))
    accuracy = f", {'' if worst == name else worst + ' '}within {own.error:.1%}" if before or solution.errors else ""
    found = f"{name} {own.value:.5g} {solution.values[name].unit}".rstrip()
    announce(f"Pass {len(passes) + 1}: {own.dofs:,} unknowns, {found}{accuracy}")
    return replace(solution, passes=(*passes, own))


def _chart(solution: Solution, goal: Goal) -> Chart:
    passes, name = solution.passes, solution.passes[0].name
    band = goal.accuracy * solution.scales[name]
    return Chart(
        "convergence",
        f"The {name.replace('_', ' ')} in each pass",
        "Unknowns",
        solution.values[name].unit.replace("degC", "°C"),
        [Curve(name, [each.dofs for each in passes], [each.value for each in passes], "marked")],
        {f"the last {sign} {goal.accuracy:.2%}": solution[name] + side * band for sign, side in (("+", 1), ("−", -1))},
    )
