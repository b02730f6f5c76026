"""Checks that the mesh is fine enough: for the accuracy that was asked, and for each margin."""

from collections.abc import Iterator

from brakelab.core.findings import Check, Margin
from brakelab.study.adaptive import MAX_PASSES, Goal
from brakelab.study.balances import IDLE
from brakelab.study.case import Solution


def accuracy_check(solution: Solution, goal: Goal) -> Check:
    last, count = solution.passes[-1], len(solution.passes)
    name, error = (
        last.least_accurate,
        last.error if solution.coarser else max(last.error, 1.01 * goal.accuracy if solution.errors else 1),
    )
    source = f"The {name} with its estimated error, against itself, after {count} passes and {last.dofs:,} unknowns"
    if error > goal.accuracy:
        limit = "the most passes that are made" if count == MAX_PASSES else "mesh.max_unknowns or the machine's memory"
        source += f". Refinement stopped at {limit}"
    scale = solution.scales[name] or 1.0
    return Check(
        "mesh_accuracy",
        solution[name] + error * scale,
        solution[name],
        tolerance=goal.accuracy,
        unit=solution.values[name].unit,
        scale=scale,
        source=source,
        reason=None if any(solution.scales.values()) else IDLE,
        mesh_error=error,
    )


def margin_check(solution: Solution, margin: Margin, before: Margin, error: float) -> Iterator[Check]:
    """A failed check, if the demand's `error`, or its rise from `before`, might use up the margin."""
    # On fixed meshes and at first order, what is still to come is twice the last change.
    safety = 0 if solution.passes else 2 if solution.second_mesh == "coarser" else -3
    doubt, scale = max(safety * (margin.demand - before.demand), error), abs(margin.capacity) or 1
    if 0 <= (spare := margin.capacity - margin.demand) < doubt:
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
