"""The check of a simulated stop that no formula covers: a coarser simulation must agree with it."""

from __future__ import annotations

from math import inf

from brakelab import Check, Solution


def settled_check(fine: Solution, coarse: Solution, name: str, *, tolerance: float, scale: float, source: str) -> Check:
    """It fails if the coarser run lacks the value, as when that never came to a stop."""
    return Check(
        f"{name}_settled",
        fine[name],
        float(coarse.values.get(name, inf)),
        tolerance=tolerance,
        unit=fine.values[name].unit,
        scale=scale,
        source=source,
    )
