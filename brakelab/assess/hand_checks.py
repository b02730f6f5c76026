"""The user's own hand calculations, against the values that they name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import nan

from brakelab.analysis.states import Solved
from brakelab.assess.assessment import Assessment
from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.findings import IDLE, Check
from brakelab.core.solution import Solution
from brakelab.core.units import read_quantity
from brakelab.model.part_keys import HandCheck

HAND_CHECKS = Assessment()


def require_known_values(hand_checks: Sequence[HandCheck], units: Mapping[str, str]) -> None:
    for number, check in enumerate(hand_checks):
        if check.value not in units:
            raise InputError(
                f"there is no value named '{check.value}'; {suggest(check.value, units)}", f"checks.{number}.value"
            )
        with keyed(f"checks.{number}.reference"):
            read_quantity(check.reference, units[check.value])


def never_fails(tolerance: float) -> str | None:
    """As a check's `reason`."""
    return f"a tolerance of {tolerance:.0%} would let any value pass" if tolerance >= 1 else None


@HAND_CHECKS.overall_checks
def _checks(solution: Solution[Solved]) -> Iterator[Check]:
    hand_checks = solution.details.model.part.keys.hand_checks
    names = [check.name or check.value for check in hand_checks]
    for number, (name, check) in enumerate(zip(names, hand_checks, strict=True)):
        if check.value not in solution.values and solution.details.model.part.has_a_host:
            reason = "only the thermal case by itself gives this value"
            yield Check(name, nan, nan, tolerance=check.tolerance, source="Your hand calculation", reason=reason)
            continue
        if check.value not in solution.values:
            raise InputError(f"this run gives no '{check.value}'; remove the check", f"checks.{number}.value")
        unit = solution.values[check.value].unit
        reference = read_quantity(check.reference, unit)
        # Against zero, a relative error is taken of the largest value that it can be compared with.
        comparable = [abs(value.value) for value in solution.values.values() if value.unit == unit]
        scale = None if reference else max(comparable)
        yield Check(
            f"{name} ({number + 1})" if name in names[:number] else name,
            solution[check.value],
            reference,
            tolerance=check.tolerance,
            unit=unit,
            scale=scale,
            source=f"Your hand calculation: {check.reference}",
            reason=never_fails(check.tolerance) or (IDLE if scale == 0 else None),
            mesh_error=solution.error_of(check.value) / (scale or abs(reference) or 1) if solution.passes else None,
        )


@HAND_CHECKS.overall_warnings
def _tolerances_in_per_cent(solution: Solution[Solved]) -> Iterator[str]:
    keys = solution.details.model.part.keys
    tolerances = {f"checks.{number}": check.tolerance for number, check in enumerate(keys.hand_checks)}
    for key, tolerance in (tolerances | {"mesh": keys.mesh.tolerance}).items():
        if never_fails(tolerance):
            yield f'{key}.tolerance is {tolerance:.0%}, which checks nothing; you may mean "{tolerance:g} %".'
