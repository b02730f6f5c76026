"""What the thermal boundaries of a case file come to on the CAD faces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from brakelab import fem
from brakelab.core.arrays import Array
from brakelab.core.expressions import Expression
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import measure_of
from brakelab.model.patterns import Pattern
from brakelab.model.setup import Condition

_MM2_PER_M2 = 1e6


@dataclass(frozen=True, eq=False)
class AppliedBoundary:
    """`patterns` has one for each of the boundary's values, if it acts on faces or solids."""

    boundary: fem.Boundary
    condition: Condition
    patterns: Sequence[Pattern]
    depth: float = 1.0
    """Of heat through solids: their volume over the area on which its pattern is integrated, in m."""

    @property
    def net_heat(self) -> float:
        """Of a flux: its integral, in J, or in W if it is steady."""
        return self.depth * self.patterns[0].integrals[0] / _MM2_PER_M2

    @property
    def gross_heat(self) -> float:
        """The same for its magnitude."""
        return self.depth * self.patterns[0].integrals[1] / _MM2_PER_M2

    @property
    def drives_to(self) -> list[float]:
        """The temperatures that it may bring the part to. A flux has no limit in the direction in which it acts."""
        if not self.patterns:
            return [-inf, inf]
        low, high = self.patterns[-1].extremes
        return [-inf] * (low < 0) + [inf] * (high > 0) if isinstance(self.boundary, fem.Flux) else [low, high]


def apply_boundary(boundary: fem.Boundary, shapes: Sequence[cq.Shape], duration: float | None) -> AppliedBoundary:
    values = (value for name, value in vars(boundary).items() if name != "on")
    stated = [value.text if isinstance(value, Expression) else value for value in values]
    faces = [face for shape in shapes for face in shape.Faces()]
    patterns = [Pattern(value, faces, duration) for value in stated] if faces else []
    amount, *ambient = (value if isinstance(value, str) else f"{value:g}" for value in stated)

    def in_all(depth: float) -> str:
        return f"in all {depth * patterns[0].integrals[0] / _MM2_PER_M2:.5g} {'J' if duration else 'W'}"

    def arrows(points: Array, normals: Array) -> Array:
        return -patterns[0].strongest(points)[:, None] * normals

    depth = 1.0
    match boundary:
        case fem.Generation():
            depth = 1e-3 * sum(map(measure_of, shapes)) / sum(map(measure_of, faces))
            condition = Condition("heat", boundary.on, f"{amount} W/m³, {in_all(depth)}")
        case fem.Flux():
            condition = Condition("heat", boundary.on, f"a flux of {amount} W/m², {in_all(depth)}", arrows)
        case fem.FixedTemperature():
            condition = Condition("heat", boundary.on, f"held at {amount} °C")
        case fem.Convection():
            condition = Condition("cooling", boundary.on, f"a film of {amount} W/(m²·K) to {ambient[0]} °C")
        case fem.Radiation():
            condition = Condition("cooling", boundary.on, f"an emissivity of {amount} to {ambient[0]} °C")
    return AppliedBoundary(boundary, condition, patterns, depth)
