"""Brake discs and linings. Their axis is z, and their sections have x as the radius and y as the axis."""

from __future__ import annotations

from collections.abc import Callable
from math import atan2, degrees, pi, sqrt
from typing import Literal, TypeVar

import numpy as np

from brakelab.core.arrays import polar
from brakelab.core.errors import InputError
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Count, Length
from brakelab.geometry import select, sketch
from brakelab.geometry.component import Component
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part

MIN_LIGAMENT = 1.0
SLOT_PLAY = 0.5
"""Each way from a screw's place. Iron at 500 °C moves 0.4 mm at the radius of the screws."""
SEAT_WIDTH = 4.0
"""Of the land on the wheel that backs the disc."""
LINING = "#a9743f"
S = TypeVar("S", bound="cq.Shape")


def annulus(
    name: str, inner: float, outer: float, bottom: float, top: float, holes: list[cq.Wire] | None = None
) -> Part:
    """A flat ring and its section, both with the regions `front` (at the top), `back`, `bore` and `rim`."""
    solid = sketch.prism(sketch.face(sketch.circle(outer), [sketch.circle(inner), *(holes or [])]), bottom, top)
    section = sketch.face(sketch.rectangle((inner, outer), (bottom, top)))
    levels = {"front": ("y", top), "back": ("y", bottom), "bore": ("x", inner), "rim": ("x", outer)}
    edges = {side: select.at_level(section.Edges(), *level) for side, level in levels.items()}
    faces = {
        "front": select.at_level(solid.Faces(), "z", top),
        "back": select.at_level(solid.Faces(), "z", bottom),
        "bore": select.cylinders(solid, inner),
        "rim": select.cylinders(solid, outer),
    }
    return Part({name: solid}, faces, section=Part({name: section}, edges))


def require_width(inner: float, outer: float) -> None:
    if outer <= 1.001 * inner:
        raise InputError(
            f"the ring has no width; make outer_radius larger than inner_radius ({inner:g} mm)", "outer_radius"
        )


class FrictionRing(Component):
    """The ULM brake's lining, or ferodo: a full ring that rubs with its front face."""

    inner_radius: Length = parameter(32.5, "Inner radius", gt=0)
    outer_radius: Length = parameter(55, "Outer radius", gt=0)
    thickness: Length = parameter(4, "Thickness when new", gt=0, assumed=True)

    @property
    def area(self) -> float:
        return pi * (self.outer_radius**2 - self.inner_radius**2)

    def check_inputs(self) -> None:
        require_width(self.inner_radius, self.outer_radius)

    def build(self) -> Part:
        ring = annulus("ring", self.inner_radius, self.outer_radius, 0, self.thickness)
        return ring.changed(colors={"ring": LINING})


class BrakeDisc(Component):
    """The ULM brake's disc, screwed to the wheel near its rim or by lugs. Its section has no holes and no lugs."""

    diameter: Length = parameter(162, "Outer diameter", gt=0)
    thickness: Length = parameter(5, "Thickness", gt=0, assumed=True)
    bore_diameter: Length = parameter(60, "Diameter of the central hole", gt=0, assumed=True)
    mounting_holes: Count = parameter(6, "Number of screw holes", ge=2, le=36, assumed=True)
    hole_diameter: Length = parameter(6.4, "Diameter of the screw holes", gt=0, assumed=True)
    edge_distance: Length = parameter(8, "From the screw holes' centres to the rim", gt=0, assumed=True)
    lightening_holes: Count = parameter(0, "Number of lightening holes: a multiple of the screw holes", ge=0, le=72)
    lightening_diameter: Length = parameter(14, "Diameter of the lightening holes", gt=0, assumed=True)
    lightening_edge_distance: Length = parameter(14, "From their centres to the rim", gt=0, assumed=True)

    mounting: Literal["holes", "lugs"] = parameter("holes", "A full disc, or a ring with a slotted lug for each screw")
    body_diameter: Length = parameter(116, "Of the ring that carries the lugs", gt=0, assumed=True)
    lug_width: Length = parameter(18, "Of a lug", gt=0, assumed=True)
    lug_fillet: Length = parameter(12, "Between a lug and the ring", gt=0, assumed=True)

    @property
    def has_lugs(self) -> bool:
        return self.mounting == "lugs"

    @property
    def section_radius(self) -> float:
        return (self.body_diameter if self.has_lugs else self.diameter) / 2

    @property
    def screw_radius(self) -> float:
        return self.diameter / 2 - self.edge_distance

    @property
    def screw_angles(self) -> list[float]:
        return [2 * pi * number / self.mounting_holes for number in range(self.mounting_holes)]

    def holes(self) -> list[tuple[float, float, float]]:
        """The radius of each hole's circle, its angle and its own radius. Lightening holes lie between the screws."""
        rim, others = self.diameter / 2, self.lightening_holes
        holes = [(self.screw_radius, angle, self.hole_diameter / 2) for angle in self.screw_angles]
        return holes + [
            (rim - self.lightening_edge_distance, pi * (2 * k + 1) / others, self.lightening_diameter / 2)
            for k in range(others)
        ]

    @property
    def track_limit(self) -> float:
        """The radius up to which the faces are unbroken."""
        return min(self.section_radius, *(circle - radius for circle, _, radius in self.holes()))

    @property
    def volume(self) -> float:
        if self.has_lugs:
            return self.part().volume
        holes = sum(radius**2 for *_, radius in self.holes())
        return pi * self.thickness * ((self.diameter**2 - self.bore_diameter**2) / 4 - holes)

    @property
    def _fillet_centre(self) -> tuple[float, float]:
        """Beside the lug on the x axis."""
        aside = self.lug_width / 2 + self.lug_fillet
        return sqrt((self.section_radius + self.lug_fillet) ** 2 - aside**2), aside

    def _check_lugs(self) -> None:
        body, reach = self.section_radius, self.hole_diameter / 2 + SLOT_PLAY + MIN_LIGAMENT
        if self.lightening_holes:
            raise InputError("a disc with lugs has no rim to lighten; give 0", "lightening_holes")
        if not self.bore_diameter / 2 + MIN_LIGAMENT <= body <= self.screw_radius - reach:
            limits = f"{self.bore_diameter + 2 * MIN_LIGAMENT:g} to {2 * (self.screw_radius - reach):g} mm"
            raise InputError(f"the ring must lie between the bore and the screws; give {limits}", "body_diameter")
        if self.lug_width / 2 < self.hole_diameter / 2 + MIN_LIGAMENT or self.edge_distance < reach:
            raise InputError("the slots break out of the lugs; raise lug_width or edge_distance", "hole_diameter")
        if self.lug_width / 2 >= body or atan2(*self._fillet_centre[::-1]) > 0.95 * pi / self.mounting_holes:
            raise InputError(
                "the lugs run into each other; make them narrower or fewer, or reduce lug_fillet", "lug_width"
            )
        if self._fillet_centre[0] > self.diameter / 2 - self.lug_width / 2 - 0.1:
            raise InputError(
                "the lugs are too short for their fillets; reduce it, lug_width or body_diameter", "lug_fillet"
            )

    def check_inputs(self) -> None:
        if self.has_lugs:
            self._check_lugs()
        for key in () if self.has_lugs else ("body_diameter", "lug_width", "lug_fillet"):
            if getattr(self, key) != BrakeDisc.model_fields[key].default:
                raise InputError('only a disc with lugs has this; add mounting = "lugs"', key)
        if self.lightening_holes % self.mounting_holes:
            raise InputError(
                f"the disc would be out of balance; give a multiple of {self.mounting_holes}", "lightening_holes"
            )
        if self.track_limit < self.bore_diameter / 2 + MIN_LIGAMENT:
            raise InputError("the holes break into the bore; reduce bore_diameter, or raise diameter", "bore_diameter")
        circles, angles, radii = np.transpose(self.holes())
        key = "lightening_diameter" if self.lightening_holes else "hole_diameter"
        if (circles + radii).max() > self.diameter / 2 - MIN_LIGAMENT:
            raise InputError("the holes break through the rim; make them smaller, or raise their edge distance", key)
        centres = polar(circles, angles)
        ligaments = np.linalg.norm(centres[:, None] - centres, axis=2) - radii[:, None] - radii
        if ligaments[~np.eye(len(radii), dtype=bool)].min() < MIN_LIGAMENT:
            raise InputError("the holes run into each other; make them smaller or fewer", key)

    def _lugged_outline(self) -> cq.Wire:
        (along, aside), half, pitch = self._fillet_centre, self.lug_width / 2, 2 * pi / self.mounting_holes
        end, touch = self.diameter / 2 - half, atan2(aside, along)
        lug = [sketch.arc_about((end, 0), half, -pi / 2, pi / 2)]
        for side in (-1, 1):
            lug += [
                sketch.line((along, side * half), (end, side * half)),
                sketch.arc_about((along, side * aside), self.lug_fillet, -side * pi / 2, side * (touch - pi)),
            ]
        lug.append(sketch.arc_about((0, 0), self.section_radius, touch, pitch - touch))
        return sketch.loop(edge for angle in self.screw_angles for edge in map(_turned(angle), lug))

    def _with_lugs(self) -> Part:
        radius, (near, far) = self.hole_diameter / 2, (self.screw_radius + way * SLOT_PLAY for way in (-1, 1))
        slot = sketch.rectangle((near - radius, far + radius), (-radius, radius), radius)
        bore, slots = self.bore_diameter / 2, [_turned(angle)(slot) for angle in self.screw_angles]
        solid = sketch.prism(sketch.face(self._lugged_outline(), [sketch.circle(bore), *slots]), 0, self.thickness)
        front, back = (select.at_level(solid.Faces(), "z", level) for level in (self.thickness, 0))
        regions = {"front": front, "track": front, "back": back, "bore": select.cylinders(solid, bore)}
        slot_walls = []
        for number, angle in enumerate(self.screw_angles, 1):
            (x0, y0), reach = polar(self.screw_radius, angle), radius + SLOT_PLAY + select.TOLERANCE
            walls = select.where(solid.Faces(), lambda x, y, z: np.hypot(x - x0, y - y0) < reach)  # noqa: B023
            regions[f"slot_{number}"] = walls
            slot_walls += walls
        regions["mounting_holes"] = slot_walls
        regions["rim"] = [face for face in solid.Faces() if not any(face in faces for faces in regions.values())]
        section = annulus("disc", bore, self.section_radius, 0, self.thickness).section
        return Part({"disc": solid}, regions, section=section)

    def build(self) -> Part:
        if self.has_lugs:
            return self._with_lugs()
        holes = [(radius, polar(circle, angle)) for circle, angle, radius in self.holes()]
        disc = annulus(
            "disc",
            self.bore_diameter / 2,
            self.diameter / 2,
            0,
            self.thickness,
            [sketch.circle(*hole) for hole in holes],
        )
        walls = [select.cylinders(disc.shape, *hole) for hole in holes]
        regions = {"mounting_holes": walls[: self.mounting_holes], "track": disc.regions["front"]}
        return disc.with_regions(
            regions | ({"lightening_holes": walls[self.mounting_holes :]} if self.lightening_holes else {})
        )


def _turned(angle: float) -> Callable[[S], S]:
    return lambda shape: shape.rotate((0, 0, 0), (0, 0, 1), degrees(angle))


def require_track(disc: BrakeDisc, ring: FrictionRing) -> None:
    if ring.inner_radius < disc.bore_diameter / 2:
        raise InputError(
            (
                f"the ring overhangs the disc's bore; give at least {disc.bore_diameter / 2:g} mm, or reduce "
                "disc.bore_diameter"
            ),
            "ring.inner_radius",
        )
    if ring.outer_radius > disc.track_limit:
        edge, key = ("rim", "body_diameter") if disc.has_lugs else ("holes", "diameter")
        raise InputError(
            f"the ring runs over the disc's {edge}; give at most {disc.track_limit:g} mm, or raise disc.{key}",
            "ring.outer_radius",
        )


def seat_radii(ring: FrictionRing, middle: float | None = None) -> tuple[float, float]:
    """Of the land on the wheel that backs the disc, by default behind the middle of the lining."""
    middle = middle or (ring.inner_radius + ring.outer_radius) / 2
    return middle - SEAT_WIDTH / 2, middle + SEAT_WIDTH / 2


def seated_section(disc: BrakeDisc, ring: FrictionRing, seat: tuple[float, float]) -> Part:
    """The section of `ring_on_disc`, with the `disc.seat` between two radii of the disc's back."""
    bore, rim, top = disc.bore_diameter / 2, disc.section_radius, disc.thickness
    face = sketch.face(sketch.polygon(*((radius, 0) for radius in sorted({bore, *seat, rim})), (rim, top), (bore, top)))
    levels = {"front": ("y", top), "back": ("y", 0), "bore": ("x", bore), "rim": ("x", rim)}
    edges = {side: select.at_level(face.Edges(), *level) for side, level in levels.items()}
    edges["seat"] = select.inside(edges["back"], (seat[0], 0, 0), (seat[1], 0, 0))
    return Part.join({"disc": Part(face, edges), "ring": ring.part().profile.moved((0, top, 0))})


def ring_on_disc(disc: BrakeDisc, ring: FrictionRing, sector: float | None = None) -> Part:
    """The ring with its `back` on the disc's `front`: as a section, or as a solid sector with a `cut` in each body."""
    if sector is None:
        return Part.join({"disc": disc.part().profile, "ring": ring.part().profile.moved((0, disc.thickness, 0))})
    rim = polar(disc.diameter, np.linspace(0, sector, 3))
    wedge = sketch.prism(sketch.face(sketch.polygon((0, 0), *rim.tolist())), -1, disc.thickness + ring.thickness + 1)
    members = {}
    for name, part, bottom in (("disc", disc.part(), 0.0), ("ring", ring.part(), disc.thickness)):
        solid = part.moved((0, 0, bottom)).shape.intersect(wedge)
        faces, (low, high) = solid.Faces(), select.bounds(solid)[:, 2]
        far_cut = select.where(faces, lambda x, y, z: select.close(x * np.sin(sector) - y * np.cos(sector), 0))
        regions = {"back": select.at_level(faces, "z", low), "front": select.at_level(faces, "z", high)}
        members[name] = Part(solid, {**regions, "cut": select.at_level(faces, "y", 0) + far_cut})
    return Part.join(members)
