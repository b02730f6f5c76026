"""What the loads of a case file come to on the CAD faces."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from brakelab import fem
from brakelab.core.arrays import Array, sample
from brakelab.core.expressions import Expression
from brakelab.geometry.kernel import cq
from brakelab.model.patterns import Pattern
from brakelab.model.setup import Condition
from brakelab.model.statics import points_on

_DIGITS = 5


@dataclass(frozen=True, eq=False)
class AppliedLoad:
    """A pressure has its `pattern`."""

    load: fem.Load
    condition: Condition
    pattern: Pattern | None = None


def rounded(vector: Sequence[float] | Array, scale: float | None = None) -> list[float]:
    """To five digits of its size, or of the size of what it is the sum of."""
    size = scale or float(np.linalg.norm(vector)) or 1.0
    return list(map(float, np.round(vector, _DIGITS - 1 - int(np.floor(np.log10(size)))) + 0.0))


def shown(vector: Sequence[float] | Array, scale: float | None = None) -> str:
    return "[" + ", ".join(f"{number:g}" for number in rounded(vector, scale)) + "]"


def apply_load(load: fem.Load, shapes: Sequence[cq.Shape], name: str = "") -> AppliedLoad:
    """Raises `InputError` if the shapes cannot carry it."""

    def applied(text: str, arrows: Callable[[Array, Array], Array], pattern: Pattern | None = None) -> AppliedLoad:
        return AppliedLoad(load, Condition("load", load.on, f"{name}: {text}" if name else text, arrows), pattern)

    match load:
        case fem.Pressure(pressure=pressure):
            stated = pressure.text if isinstance(pressure, Expression) else float(sample(pressure, np.zeros(3)))
            pattern = Pattern(stated, shapes)
            where = points_on(shapes, pattern)
            total = shown(where.integral(load.spread(where)), pattern.integrals[1])
            text = f"a pressure of {stated if isinstance(stated, str) else f'{stated:g}'} MPa, in all {total} N"
            return applied(text, lambda points, normals: -pattern.at(points, 0)[:, None] * normals, pattern)
        case fem.TorqueLoad(torque=torque):
            load.spread(where := points_on(shapes))
            centre = where.mean(where.points)
            return applied(f"a torque of {shown(torque)} N·m", lambda points, _: np.cross(torque, points - centre))
        case fem.BearingLoad(force=force):
            load.spread(points_on(shapes))
            text = f"a bearing force of {shown(force)} N"
            return applied(text, lambda _, normals: np.maximum(0, -normals @ force)[:, None] * -normals)
        case fem.ForceLoad(force=force, at=at):
            load.spread(points_on(shapes))
            text = f"a force of {shown(force)} N" + (f" from {shown(at)} mm" if at else "")
            return applied(text, lambda points, _: 0 * points + force)
    raise TypeError(f"a case file has no {type(load).__name__}")
