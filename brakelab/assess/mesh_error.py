"""Whether the mesh is fine enough: for the accuracy that was asked, for the overall result, and for each margin."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from brakelab.adapt.loop import MAX_PASSES
from brakelab.analysis.states import Solved
from brakelab.assess.hand_checks import never_fails
from brakelab.core.findings import IDLE, Check, Margin
from brakelab.core.solution import Solution
from brakelab.model.part import PartModel

_STILL_TO_COME = {"coarser": 2, "finer": -3}
"""On fixed meshes, times a demand's rise from the second mesh: the rest of a first-order series in steps of 1.5."""


def accuracy_check(solution: Solution, accuracy: float) -> Check:
    """Of a refined mesh. A single pass cannot bear out its own estimate, so it fails."""
    last, count = solution.passes[-1], len(solution.passes)
    error = last.error if solution.coarser else max(last.error, 1.01 * accuracy if solution.errors else 1)
    name = last.least_accurate
    source = f"The {name} with its estimated error, against itself, after {count} passes and {last.dofs:,} unknowns"
    if error > accuracy:
        limit = "the most passes that are made" if count == MAX_PASSES else "mesh.max_unknowns or the machine's memory"
        source += f". Refinement stopped at {limit}"
    scale = solution.scales[name] or 1.0
    return Check(
        "mesh_accuracy",
        solution[name] + error * scale,
        solution[name],
        tolerance=accuracy,
        unit=solution.values[name].unit,
        scale=scale,
        source=source,
        reason=None if any(solution.scales.values()) else IDLE,
        mesh_error=error,
    )


def convergence_check(solution: Solution[Solved], name: str, scale: float) -> Iterator[Check]:
    """A value that stands for the overall result, against the second mesh's."""
    other, tolerance = solution.coarser, solution.details.model.part.keys.mesh.tolerance
    assert other
    yield Check(
        "mesh_convergence",
        solution[name],
        other[name],
        tolerance=tolerance,
        unit=solution.values[name].unit,
        scale=scale,
        source=f"The {name.replace('_', ' ')}, against that of the {solution.second_mesh} mesh",
        reason=never_fails(tolerance) or (None if solution[name] or other[name] else IDLE),
        mesh_error=abs(solution[name] - other[name]) / (scale or 1),
    )


def margin_check(solution: Solution, margin: Margin, before: Margin, error: float) -> Iterator[Check]:
    """A failed check, if the demand's `error`, or its rise from `before`, might use up the margin."""
    to_come = 0 if solution.passes else _STILL_TO_COME[solution.second_mesh] * (margin.demand - before.demand)
    doubt, spare, scale = max(to_come, error), margin.capacity - margin.demand, abs(margin.capacity) or 1
    if 0 <= spare < doubt:
        yield Check(
            f"{margin.name}_convergence",
            margin.demand + doubt,
            margin.demand,
            tolerance=spare / scale,
            unit=margin.unit,
            scale=scale,
            source="The demand with its mesh error, against the demand: a finer mesh may use up the margin",
            mesh_error=doubt / scale,
        )


def unsettled_warnings(part: PartModel, solution: Solution, scales: Mapping[str, float]) -> Iterator[str]:
    """On fixed meshes: of the values that change by more than the mesh's tolerance, as shares of these scales."""
    if solution.passes or solution.coarser is None:
        return
    for name, scale in scales.items():
        change = abs(solution[name] - solution.coarser[name])
        if change > part.keys.mesh.tolerance * scale > 0:
            yield (
                f"{name} changes by {change:.3g} {solution.values[name].unit} with the mesh, and has not "
                "converged; reduce mesh.size, or refine the mesh there."
            )
