"""Notched round bars on the y axis, clamped at one end and pulled by 100 MPa at the other, with their peak stresses."""

from dataclasses import dataclass
from math import exp, log, sqrt
from pathlib import Path
from typing import Any

import cadquery as cq
import numpy as np

from brakelab import Material, Part, fem, meshing

STEEL = {"youngs_modulus": 210e3, "poisson_ratio": 0.3}
PULL = 100.0
KINDS = ("shoulder", "groove", "hollow shoulder", "cavity", "stepped bore")


@dataclass(frozen=True)
class Notch:
    """Diameters, the notch's radius, and the lengths below and above it."""

    kind: str
    outer: float
    inner: float
    radius: float
    below: float
    above: float

    def _outline(self) -> cq.Workplane:
        big, small, r, at, top = self.outer / 2, self.inner / 2, self.radius, self.below, self.below + self.above
        bore, wide, inset = 0.6 * small * (self.kind == "hollow shoulder"), 0.8 * big, r * (1 - sqrt(0.5))
        start = cq.Workplane().moveTo(small if self.kind == "stepped bore" else bore, 0).lineTo(big, 0)
        if self.kind == "groove":
            grooved = (
                start.lineTo(big, at - r).lineTo(small + r, at - r).threePointArc((small, at), (small + r, at + r))
            )
            return grooved.lineTo(big, at + r).lineTo(big, top).lineTo(0, top).close()
        if self.kind == "cavity":
            return start.lineTo(big, top).lineTo(0, top).lineTo(0, at + r).threePointArc((r, at), (0, at - r)).close()
        if self.kind == "stepped bore":
            inside = start.lineTo(big, top).lineTo(wide, top).lineTo(wide, at + r)
            return inside.threePointArc((wide - inset, at + inset), (wide - r, at)).lineTo(small, at).close()
        filleted = (
            start.lineTo(big, at).lineTo(small + r, at).threePointArc((small + inset, at + inset), (small, at + r))
        )
        return filleted.lineTo(small, top).lineTo(bore, top).close()

    def case(self, folder: Path) -> dict[str, Any]:
        """The keys of a structural case, with no mesh settings."""
        self._outline().revolve(360, (0, 0, 0), (0, 1, 0)).val().exportStep(str(path := folder / "notch.step"))
        return {
            "part": {"step": str(path)},
            "material": STEEL,
            "regions": {"root": {"select": "<Y"}, "tip": {"select": ">Y"}},
            "supports": [{"on": "root"}],
            "loads": [{"on": "tip", "pressure": -PULL}],
        }

    def axisymmetric_peak(self) -> float:
        """From a plane mesh with 70 elements to the notch's radius, which is good to 0.05 %."""
        face = cq.Face.makeFromWires(self._outline().val())
        regions = {
            "root": face.edges("<Y").Edges(),
            "tip": face.edges(">Y").Edges(),
            "arc": face.edges("%CIRCLE").Edges(),
        }
        fine = meshing.Refinement("arc", self.radius / 70, growth=0.12)
        mesh = meshing.mesh_part(Part(face, regions), self.outer / 25, [fine])
        conditions = [fem.Support("root")], [fem.Pressure("tip", -PULL)]
        elastic = fem.solve_elastic(fem.ElasticModel(mesh, Material(**STEEL), *conditions, form="axisymmetric"))
        return float(elastic.von_mises[mesh.region("arc").nodes].max())


SHOULDERS = {
    Notch("shoulder", 40, 30, radius, 60, 80): peak for radius, peak in ((3, 184.34), (1, 263.68), (0.4, 370.73))
}
"""With peaks from NGSolve's axisymmetric elements of order 5."""


def seeded(seed: int) -> Notch:
    random, kind = np.random.default_rng(seed), KINDS[seed % len(KINDS)]
    outer = random.uniform(10, 60)
    inner = outer * (random.uniform(0.3, 0.55) if kind == "stepped bore" else random.uniform(0.55, 0.88))
    room = 0.4 * outer - inner / 2 if kind == "stepped bore" else (outer - inner) / 2
    radius = min(0.9 * room, inner * exp(random.uniform(log(0.02), log(0.2))))
    return Notch(kind, outer, inner, radius, 2 * outer, 2 * outer)
