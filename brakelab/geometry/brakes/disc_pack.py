"""A multi-disc brake's rotors and stators. The axis is z; the section has x as the radius and y as the axis."""

from __future__ import annotations

from math import pi, sin

import numpy as np

from brakelab.core.errors import InputError
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Count, Length
from brakelab.geometry import select, sketch
from brakelab.geometry.brakes.discs import require_width
from brakelab.geometry.component import Component
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part

ROTOR, STATOR = "#4b5058", "#7d848f"


class DiscPack(Component):
    """An aircraft brake's heat sink: rotors keyed at the rim, between stators keyed at the bore."""

    rotors: Count = parameter(4, "Number of rotors; there is one stator more", ge=1, le=12)
    inner_radius: Length = parameter(47, "Inner radius of the friction faces", gt=0, assumed=True)
    outer_radius: Length = parameter(92, "Outer radius of the friction faces", gt=0, assumed=True)
    rotor_thickness: Length = parameter(14, "Thickness of a rotor", gt=0, assumed=True)
    stator_thickness: Length = parameter(14, "Thickness of a stator", gt=0, assumed=True)
    key_depth: Length = parameter(6, "Width of the keyed band beyond the friction faces", gt=0, assumed=True)
    key_slots: Count = parameter(9, "Number of drive slots in each disc", ge=3, le=36, assumed=True)

    @property
    def friction_faces(self) -> int:
        return 2 * self.rotors

    @property
    def height(self) -> float:
        return self.discs()[-1][-1]

    @property
    def rubbing_area(self) -> float:
        return self.friction_faces * pi * (self.outer_radius**2 - self.inner_radius**2)

    def check_inputs(self) -> None:
        require_width(self.inner_radius, self.outer_radius)
        if self.key_depth > 0.6 * self.inner_radius:
            raise InputError(
                f"the stators' keys close the bore; give at most {0.6 * self.inner_radius:g} mm", "key_depth"
            )

    def discs(self) -> list[tuple[str, float, float, float, float]]:
        """Each disc's name, inner and outer radius, bottom and top."""
        discs, bottom = [], 0.0
        for number in range(self.friction_faces + 1):
            if number % 2:
                disc = (
                    f"rotor-{number // 2 + 1}",
                    self.inner_radius,
                    self.outer_radius + self.key_depth,
                    bottom,
                    bottom + self.rotor_thickness,
                )
            else:
                disc = (
                    f"stator-{number // 2 + 1}",
                    self.inner_radius - self.key_depth,
                    self.outer_radius,
                    bottom,
                    bottom + self.stator_thickness,
                )
            discs.append(disc)
            bottom = disc[-1]
        return discs

    @property
    def rotor_names(self) -> list[str]:
        """The discs alternate, with a stator at both ends."""
        return [name for name, *_ in self.discs()[1::2]]

    def slot_half_width(self, of_rotor: bool) -> float:
        inner = self.inner_radius if of_rotor else self.inner_radius - self.key_depth
        return min(0.2 * inner * sin(pi / self.key_slots) * (2 if of_rotor else 1), 0.8 * self.key_depth)

    def plan(self, inner: float, outer: float) -> cq.Face:
        """The drive slots go four fifths of the way through the keyed band."""
        start, end = (
            (outer - 0.8 * self.key_depth, 2 * outer)
            if outer > self.outer_radius
            else (0.5 * inner, inner + 0.8 * self.key_depth)
        )
        half = self.slot_half_width(outer > self.outer_radius)
        slot = sketch.face(sketch.rectangle((start, end), (-half, half), half / 4))
        slots = [slot.rotate((0, 0, 0), (0, 0, 1), 360 * (k + 0.5) / self.key_slots) for k in range(self.key_slots)]
        return sketch.face(sketch.circle(outer), [sketch.circle(inner)]).cut(*slots).Faces()[0]

    def build(self) -> Part:
        discs = self.discs()
        plans = {radii: self.plan(*radii) for radii in {disc[1:3] for disc in discs}}
        solids = {name: sketch.prism(plans[inner, outer], bottom, top) for name, inner, outer, bottom, top in discs}
        levels = [disc[-1] for disc in discs]
        rotors = [solids[name] for name in self.rotor_names]
        regions = {
            "rotors": rotors,
            "stators": [solid for name, solid in solids.items() if name not in self.rotor_names],
            "friction": [
                face
                for solid in rotors
                for face in solid.Faces()
                if any(select.at_level([face], "z", z) for z in levels)
            ],
            "back": select.at_level(solids["stator-1"].Faces(), "z", 0),
            "front": select.at_level(solids[discs[-1][0]].Faces(), "z", levels[-1]),
        }
        colors = {name: ROTOR if name in self.rotor_names else STATOR for name in solids}
        return Part(solids, regions, section=self._section(), colors=colors)

    def _section(self) -> Part:
        """`friction` is where the discs rub, and `cooled` is all that the air reaches. The slots are left out."""
        faces = {}
        for name, inner, outer, bottom, top in self.discs():
            radii = sorted({inner, self.inner_radius, self.outer_radius, outer})
            faces[name] = sketch.face(
                sketch.polygon(*((r, bottom) for r in radii), *((r, top) for r in reversed(radii)))
            )
        edges = [edge for face in faces.values() for edge in face.Edges()]
        height, margin = self.height, 2 * select.TOLERANCE
        between = select.inside(edges, (self.inner_radius, margin, 0), (self.outer_radius, height - margin, 0))
        rubbing = [edge for edge in between if np.ptp(select.bounds(edge), axis=0)[1] < margin]
        return Part(faces, {"friction": rubbing, "cooled": [edge for edge in edges if edge not in rubbing]})
