"""The ULM brake's lining, worn in on its disc."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from brakelab import (
    Case,
    Chart,
    Check,
    Curve,
    Force,
    Margin,
    Material,
    Number,
    Solution,
    Unit,
    Value,
    fem,
    meshing,
    parameter,
)
from brakelab.analytic import friction_discs
from brakelab.assess import strength_margins
from brakelab.cases.brakes.ultralight.landing import SOURCE
from brakelab.core.arrays import Array
from brakelab.core.quantities import JOULES_PER_KWH
from brakelab.geometry.brakes.discs import BrakeDisc, FrictionRing, require_track, ring_on_disc
from brakelab.materials.material import ELASTIC, built_in


@dataclass(frozen=True)
class _Details:
    pressure_times_radius: Array
    elastic: fem.ElasticSolution


class UlmLining(Case):
    """The friction ring pressed on its disc, and worn in by Reye's law."""

    ring: FrictionRing = FrictionRing()
    disc: BrakeDisc | None = parameter(None, "By default the ULM disc, widened if the ring needs it")
    force: Force = parameter(4571, "Clamp force; the default stops the ULM at 3 m/s^2", gt=0)
    friction: Number = parameter(0.45, "Of the lining on the disc", gt=0, le=2)
    energy_per_stop: Annotated[float, Unit("J")] = parameter(27_600, "Friction work in one stop", gt=0)
    usable_share: Number = parameter(0.75, "Share of the thickness that may wear away", gt=0, le=1, assumed=True)
    lining_material: Material = parameter(built_in("ulm-lining"), "Of the friction ring")
    disc_material: Material = parameter(built_in("ulm-cast-iron"), "Of the disc")

    def check_inputs(self) -> None:
        self.lining_material.require(*ELASTIC, "wear_rate", key="lining_material")
        self.disc_material.require(*ELASTIC, key="disc_material")
        require_track(self._disc, self.ring)

    @property
    def _disc(self) -> BrakeDisc:
        usual = BrakeDisc()
        diameter = max(usual.diameter, 2 * self.ring.outer_radius + 30)
        return self.disc or usual.replace(
            diameter=diameter, bore_diameter=min(usual.bore_diameter, 1.85 * self.ring.inner_radius)
        )

    @property
    def _width(self) -> float:
        return self.ring.outer_radius - self.ring.inner_radius

    def solve(self, scale: float) -> Solution[_Details]:
        """The piston holds the ring's back and the wheel backs the disc, so that neither cones."""
        fine = max(min(self._width / 60, self.ring.thickness / 4), self._width / 200)
        refine = [meshing.Refinement("ring.back", fine)]
        mesh = meshing.mesh_part(ring_on_disc(self._disc, self.ring), 8 * fine, refine, scale=scale, bonded=False)
        materials = {"ring": self.lining_material, "disc": self.disc_material}
        model = fem.ElasticModel(
            mesh, materials, [fem.Support("ring.front"), fem.Support("disc.back", "y")], form="axisymmetric"
        )
        steps = fem.wear_in(fem.Contact(model, "ring.back", "disc.front", (0, -1)), self.force)
        new, worn = steps[0], steps[-1]
        order = np.argsort(new.contact.points[:, 0])
        radii, product = new.contact.points[order, 0], worn.contact.pressure[order] * new.contact.points[order, 0]
        per_stop = self.lining_material.value("wear_rate") * self.energy_per_stop / JOULES_PER_KWH
        stops = np.array([step.volume / per_stop for step in steps])
        history = np.array([step.friction_radius for step in steps])
        remaining = np.abs(history - history[-1])
        wear_per_stop = (worn.contact.approach - steps[-2].contact.approach) / (stops[-1] - stops[-2])
        ring_nodes = mesh.region("ring").nodes
        # The section has no circumferential shear, so the friction's is added to it.
        stress = np.hypot(
            worn.contact.elastic.von_mises[ring_nodes].max(), 3**0.5 * self.friction * worn.contact.peak_pressure
        )
        values = {
            "new_friction_radius": Value(new.friction_radius, "mm"),
            "worn_friction_radius": Value(worn.friction_radius, "mm"),
            "new_torque": Value(self.friction * self.force * new.friction_radius / 1e3, "N*m"),
            "torque": Value(self.friction * self.force * worn.friction_radius / 1e3, "N*m"),
            "peak_pressure": Value(worn.contact.peak_pressure, "MPa"),
            "lining_stress": Value(stress, "MPa"),
            "wear_in_stops": Value(stops[np.flatnonzero(remaining > 0.05 * remaining.max())[-1] + 1]),
            "life": Value(self.usable_share * self.ring.thickness / wear_per_stop),
        }
        reye = [
            friction_discs.worn_pressure(self.force, self.ring.inner_radius, self.ring.outer_radius, r) for r in radii
        ]
        pressures = [
            Curve(label, radii, step.contact.pressure[order]) for label, step in (("new", new), ("worn in", worn))
        ]
        charts = [
            Chart(
                "pressure",
                "Pressure on the lining",
                "Radius, mm",
                "Pressure, MPa",
                [*pressures, Curve("p·r constant", radii, reye, "dashed")],
            ),
            Chart(
                "wear-in",
                "Wearing in",
                "Stops",
                "Friction radius, mm",
                [Curve("FEM", stops, history)],
                self._theory_radii(),
            ),
        ]
        return Solution(values, [worn.contact.fields("worn")], charts, _Details(product, worn.contact.elastic))

    def _theory_radii(self) -> dict[str, float]:
        radii = self.ring.inner_radius, self.ring.outer_radius
        return {
            "uniform pressure": friction_discs.uniform_pressure_radius(*radii),
            "uniform wear": friction_discs.uniform_wear_radius(*radii),
        }

    def checks(self, solution: Solution[_Details]) -> Iterator[Check]:
        ring, radii = self.ring, self._theory_radii()
        thick = (
            "the lining is thicker than a third of its width, so its edges press too unevenly"
            if ring.thickness > self._width / 3
            else None
        )
        yield Check(
            "new_friction_radius",
            solution["new_friction_radius"],
            radii["uniform pressure"],
            tolerance=0.01,
            unit="mm",
            source=f"Uniform pressure: {SOURCE}, equation 19",
            formula=r"r = \frac{2}{3} \frac{r_o^3 - r_i^3}{r_o^2 - r_i^2}",
            reason=thick,
        )
        yield Check(
            "worn_friction_radius",
            solution["worn_friction_radius"],
            radii["uniform wear"],
            tolerance=0.01,
            unit="mm",
            source="Uniform wear (Reye)",
            formula=r"r = \frac{r_i + r_o}{2}",
        )
        constant = friction_discs.worn_pressure(self.force, ring.inner_radius, ring.outer_radius, 1.0)
        yield Check(
            "pressure_times_radius",
            max(solution.details.pressure_times_radius, key=lambda value: abs(value - constant)),
            constant,
            tolerance=0.01,
            unit="N/mm",
            source="Reye's law, at the node that is furthest from it",
            formula=r"p \, r = \frac{F}{2 \pi (r_o - r_i)}",
        )
        rate = self.lining_material.value("wear_rate") / JOULES_PER_KWH
        life = friction_discs.wear_life(self.usable_share * ring.thickness, ring.area, rate, self.energy_per_stop)
        yield Check(
            "life",
            solution["life"],
            life,
            tolerance=0.01,
            formula=r"N = \frac{A \, h}{k \, E}",
            source="Stops until worn out, against the rate at which the FEM piston advances",
        )

    def margins(self, solution: Solution[_Details]) -> Iterator[Margin]:
        if self.lining_material.ultimate_strength:
            yield Margin(
                "lining_strength", solution["lining_stress"], self.lining_material.value("ultimate_strength"), "MPa"
            )
        yield from strength_margins(solution.details.elastic)
