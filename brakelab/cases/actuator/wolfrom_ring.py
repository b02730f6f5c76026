"""The Wolfrom ring in 3D, on its bearings, with a tooth loaded by each planet at both ends."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from math import degrees

import numpy as np

from brakelab import Case, Check, Margin, Material, Part, Solution, Torque, Value, assess, fem, meshing, parameter
from brakelab.analytic import beams
from brakelab.analytic.gears import Gear
from brakelab.assess import equilibrium_checks
from brakelab.cases.actuator import sections
from brakelab.cases.gears import tooth_root
from brakelab.geometry import select
from brakelab.geometry.actuator.wolfrom import WolfromRing
from brakelab.geometry.gears import tooth_form
from brakelab.materials.material import ELASTIC, built_in

BEARING_STIFFNESS = 2e4
"""N/mm, assumed. The planets' forces cancel, so the bearings carry next to nothing."""
_SIDES = {"sun": 1, "ring": -1}
"""The loaded flanks are on opposite sides, so that the two torques balance."""


def _loaded_teeth(ring: WolfromRing) -> dict[str, tuple[Gear, float, list[int], float]]:
    """At each end: the gear, the radius of single contact, the loaded teeth and the middle of their width."""
    (with_sun, _), with_ring = ring.output.pairs, ring.wolfrom.pairs[2]
    ends = {
        "sun": (with_sun.pinion, with_sun.single_contact_radii[0], ring.output.planets, ring.output_gears),
        "ring": (with_ring.wheel, with_ring.single_contact_radii[1], ring.wolfrom.planets, ring.second_gears),
    }
    return {
        end: (gear, radius, [round(k * gear.teeth / planets) for k in range(planets)], sum(span) / 2)
        for end, (gear, radius, planets, span) in ends.items()
    }


@lru_cache(maxsize=1)
def _analysed_part(ring: WolfromRing) -> Part:
    """Only the loaded teeth and their neighbours are kept: the others carry nothing, and would triple the mesh."""
    ends = _loaded_teeth(ring)
    outlines = {
        end: tooth_form.outline(
            gear, [tooth + k for tooth in loaded for k in (-1, 0, 1)], tooth_form.load_band(gear, radius), loaded
        )
        for end, (gear, radius, loaded, _) in ends.items()
    }
    solid = ring.solid(outlines["ring"], outlines["sun"])
    faces, regions = solid.Faces(), ring.seats(solid)
    for end, (gear, radius, loaded, z) in ends.items():
        regions[f"{end}_load"] = [
            select.nearest(faces, (*tooth_form.flank_point(gear, radius, _SIDES[end], tooth), z)) for tooth in loaded
        ]
        regions[f"{end}_fillet"] = [select.nearest(faces, (*tooth_form.fillet_point(gear, _SIDES[end]), z))]
    return Part({"wolfrom-ring": solid}, regions)


class WolfromRingCase(Case):
    """The Wolfrom ring under the motor's full torque: root stresses at both ends, and the hub's twist."""

    ring: WolfromRing = WolfromRing()
    torque: Torque = parameter(10.08, "That the ring passes to the output stage", gt=0)
    material: Material = parameter(built_in("31CrMoV9"), "Of the ring")

    def check_inputs(self) -> None:
        self.material.require(*ELASTIC)

    def _normal_force(self, end: str) -> float:
        gear, _, loaded, _ = _loaded_teeth(self.ring)[end]
        return 1e3 * self.torque / (len(loaded) * gear.base)

    def fem_model(self, scale: float) -> fem.ElasticModel:
        """The loaded teeth are alike, so only the first at each end is meshed finely."""
        ring, loads, refine = self.ring, [], []
        for end, (gear, radius, _, _) in _loaded_teeth(ring).items():
            width = (ring.output if end == "sun" else ring.wolfrom).face_width
            pressure = tooth_form.band_pressure(
                gear, tooth_form.load_band(gear, radius), self._normal_force(end), width
            )
            loads.append(fem.Pressure(f"{end}_load", pressure))
            refine.append(meshing.Refinement(f"{end}_fillet", gear.module / (9 if end == "sun" else 8), growth=0.55))
        mesh = meshing.mesh_part(_analysed_part(ring), ring.rim_radius / 12, refine, scale=scale, per_circle=0)
        supports = [fem.Support(seat, "bearing", BEARING_STIFFNESS) for seat in ("inner_seat", "outer_seat")]
        # The torques balance, so soft springs suffice against turning and sliding.
        return fem.ElasticModel(mesh, self.material, [*supports, fem.Support("plain", "xyz", 1e3)], loads)

    @property
    def _gauge(self) -> tuple[float, float]:
        """The plain length of hub, less a millimetre at each end."""
        return self.ring.hub_seats[0][1] + 1.5, self.ring.hub_seats[1][0] - 1.5

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        ring, elastic = self.ring, fem.solve_elastic(self.fem_model(scale))
        bore, (sun, radius, _, z) = ring.hub.bore_diameter / 2, _loaded_teeth(ring)["sun"]
        first, second = (sections.round_section(elastic, level, ring.plain_radius, bore)[1] for level in self._gauge)
        at_rim = sections.round_section(
            elastic, sum(ring.second_gears) / 2, ring.rim_radius, ring.wolfrom.pairs[2].wheel.root
        )[1]
        plane = tooth_root.solve_tooth(
            sun, radius, self._normal_force("sun"), ring.output.face_width, self.material, scale
        )
        values = {
            "sun_root_stress": Value(tooth_root.root_stress(elastic, "sun_fillet"), "MPa"),
            "ring_root_stress": Value(tooth_root.root_stress(elastic, "ring_fillet"), "MPa"),
            "plane_sun_root_stress": Value(tooth_root.root_stress(plane, "fillet"), "MPa"),
            "twist": Value(degrees(abs(sections.round_section(elastic, z, sun.root, bore)[1] - at_rim)), "deg"),
            "hub_twist": Value(degrees(abs(second - first)), "deg"),
            **assess.peak_values(elastic),
        }
        focus = ((sun.root, 0, ring.output_gears[1] - 2), 6 * sun.module)
        return Solution(values, [elastic.fields(focus=focus, view=(0.7, 0.9, 1), up=(0, 1, 0))], details=elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        yield Check(
            "sun_root_stress",
            solution["sun_root_stress"],
            solution["plane_sun_root_stress"],
            tolerance=0.15,
            unit="MPa",
            source="The plane model at the same load, which has no free ends and no twist along the teeth",
        )
        modulus, poisson = self.material.elastic_constants
        twist = beams.twist(
            1e3 * self.torque,
            float(np.ptp(self._gauge)),
            modulus / (2 + 2 * poisson),
            self.ring.plain_radius,
            self.ring.hub.bore_diameter / 2,
        )
        yield Check(
            "hub_twist",
            solution["hub_twist"],
            degrees(twist),
            tolerance=0.03,
            unit="deg",
            source="Torsion of a round tube",
            formula=r"\theta = \frac{T L}{G J}",
        )
        yield from equilibrium_checks(solution.details)

    def margins(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Margin]:
        return assess.strength_margins(solution.details)

    def warnings(self, solution: Solution[fem.ElasticSolution]) -> Iterator[str]:
        yield "The model keeps only the loaded teeth and their neighbours; the STEP file has them all."
        yield from assess.peak_warnings(solution)
