"""A formula's stress at one point of a part, and its check."""

from __future__ import annotations

from dataclasses import dataclass, replace

from brakelab import fem
from brakelab.cases.own_part.stress import values
from brakelab.cases.own_part.stress.sections import stress_along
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
        found = values.estimate(elastic, {"": tuple(self.point)}).probes.get("")
        check = Check(
            self.name,
            stress_along(elastic, self.point[None], *self.directions)[0],
            self.stress,
            tolerance=self.tolerance,
            unit="MPa",
            scale=self.scale,
            source=f"{self.source}, at {(self.point.round(2) + 0.0).tolist()} mm",
            formula=self.formula,
            mesh_error=found[0].error * found[1] / self.scale if found else 0.0,
        )
        is_moot = 0 < check.error - self.tolerance <= (check.mesh_error or 0)
        return replace(check, reason="the mesh is too coarse there to tell; put a probe there") if is_moot else check
