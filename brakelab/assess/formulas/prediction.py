"""A formula's stress at one point of a part, and its check."""

from __future__ import annotations

from dataclasses import dataclass, replace

from brakelab import fem
from brakelab.core.arrays import Array
from brakelab.core.findings import Check


@dataclass(frozen=True, eq=False)
class Prediction:
    """A formula's value for the component of the stress in two `directions`. Its errors are shares of the `scale`."""

    name: str
    point: Array
    directions: tuple[Array, Array]
    stress: float
    scale: float
    tolerance: float
    source: str
    formula: str

    def check(self, elastic: fem.ElasticSolution) -> Check:
        """The mesh is not refined for it, so a miss that the mesh error explains says nothing."""
        from brakelab.adapt.stress_error import StressErrors

        point = tuple(self.point)
        error, _ = StressErrors(elastic, [point]).at(point) or (0.0, None)
        mesh_error = error / self.scale
        check = Check(
            self.name,
            elastic.stress_along(self.point[None], *self.directions)[0],
            self.stress,
            tolerance=self.tolerance,
            unit="MPa",
            scale=self.scale,
            source=f"{self.source}, at {(self.point.round(2) + 0.0).tolist()} mm",
            formula=self.formula,
            mesh_error=mesh_error,
        )
        if 0 < check.error - self.tolerance <= mesh_error:
            return replace(check, reason="the mesh is too coarse there to tell; put a probe there")
        return check


def first_reason(reasons: dict[str, object]) -> str | None:
    """The first that holds, for which a formula does not apply."""
    return next((reason for reason, holds in reasons.items() if holds), None)
