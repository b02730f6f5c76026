"""What the loads of a case file come to on the CAD faces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from brakelab import fem
from brakelab.cases.own_part.patterns import INTEGRAL_TOLERANCE, Pattern
from brakelab.cases.own_part.regions import Purpose
from brakelab.cases.own_part.stress.statics import sampled
from brakelab.core.arrays import Array, sample
from brakelab.core.expressions import Expression
from brakelab.core.findings import Check
from brakelab.geometry.kernel import cq
from brakelab.study.setup import Condition

PURPOSES = {
    "Pressure": Purpose("a pressure", "faces"),
    "BearingLoad": Purpose("a bearing force", "faces"),
    "ForceLoad": Purpose("a force", in_joints=True),
    "TorqueLoad": Purpose("a torque", in_joints=True),
}
"""By the name of the load's class, which is not imported until something is solved."""


@dataclass(frozen=True, eq=False)
class AppliedLoad:
    """A pressure has its `pattern`."""

    load: fem.Load
    condition: Condition
    pattern: Pattern | None = None


def _rounded(vector: Array, scale: float | None = None) -> list[float]:
    """To five digits of its size, or of the size of what it is the sum of."""
    size = scale or float(np.linalg.norm(vector)) or 1.0
    return list(map(float, np.round(vector, 4 - int(np.floor(np.log10(size)))) + 0.0))


def _shown(vector: Array, scale: float | None = None) -> str:
    return "[" + ", ".join(f"{number:g}" for number in _rounded(vector, scale)) + "]"


def apply_load(load: Any, shapes: Sequence[cq.Shape], name: str = "") -> AppliedLoad:
    """Raises `InputError` if the shapes cannot carry it."""
    pattern, start = None, f"{name}: " * bool(name)
    if isinstance(load, fem.Pressure):
        stated = (
            load.pressure.text if isinstance(load.pressure, Expression) else float(sample(load.pressure, np.zeros(3)))
        )
        pattern = Pattern(stated, shapes)
    where = sampled(shapes, pattern)
    total, centre = where.integral(load.spread(where)), where.mean(where.points)
    if pattern:
        amount = stated if isinstance(stated, str) else f"{stated:g}"
        text = f"a pressure of {amount} MPa, in all {_shown(total, pattern.integrals[1])} N"
    elif isinstance(load, fem.TorqueLoad):
        text = f"a torque of {_shown(np.array(load.torque))} N·m"
    else:
        text = f"a {'bearing ' * isinstance(load, fem.BearingLoad)}force of {_shown(np.array(load.force))} N"
        text += f" from {_shown(np.array(load.at))} mm" if getattr(load, "at", None) else ""

    def arrows(points: Array, normals: Array) -> Array:
        if pattern:
            return -pattern.at(points, 0)[:, None] * normals
        if isinstance(load, fem.TorqueLoad):
            return np.cross(load.torque, points - centre)
        if isinstance(load, fem.BearingLoad):
            return np.asarray(np.maximum(0, -normals @ load.force)[:, None] * -normals)
        return np.asarray(0 * points + load.force)

    return AppliedLoad(load, Condition("load", load.on, start + text, arrows), pattern)


def total_load(resultant: Array, gross: float, extent: float) -> dict[str, tuple[list[float], str]]:
    """Loads that cancel leave only rounding, which is judged against the `gross` sum."""
    turning = max(gross * extent, float(np.linalg.norm(resultant[3:]))) / 1e3
    return {
        "force": (_rounded(resultant[:3], gross), "N"),
        "moment_about_origin": (_rounded(resultant[3:] / 1e3, turning), "N*m"),
    }


def pressure_check(loads: Sequence[AppliedLoad], model: fem.ElasticModel) -> Iterator[Check]:
    """Of the pressure that varies over its faces and is worst integrated. The reactions balance whatever was found."""
    checks = []
    for each in loads:
        if (pattern := each.pattern) and pattern.expression.varies_in_space and pattern.integrals[1]:
            where = model.load_quadrature(each.load)
            checks.append(
                Check(
                    "applied_pressure",
                    float(where.integral(np.abs(sample(pattern.expression, where.points)))),
                    pattern.integrals[1],
                    tolerance=INTEGRAL_TOLERANCE,
                    unit="N",
                    source=f"The pressure on '{each.load.on}', integrated on the mesh and on the CAD faces",
                    formula=r"\int |p| \, dA",
                )
            )
    yield from sorted(checks, key=lambda check: check.error)[-1:]
