"""The Wolfrom stage and its moving ring."""

from __future__ import annotations

from collections.abc import Mapping
from math import degrees

import numpy as np

from brakelab.core.arrays import polar
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Angle
from brakelab.geometry import select, sketch
from brakelab.geometry.actuator.layout import CAGE_PLATE, GAP, GearTrain, after, pin_radius
from brakelab.geometry.gears import tooth_form
from brakelab.geometry.gears.spur_gear import gear_face
from brakelab.geometry.kernel import cq
from brakelab.geometry.members import Member, numbered
from brakelab.geometry.part import Part
from brakelab.materials.material import built_in

GEAR_STEEL = built_in("31CrMoV9")
COLORS = {"sun": "#e0b040", "planet": "#6fa8dc", "fixed-ring": "#8a929c", "moving-ring": "#d9774b", "cage": "#c9a56a"}


def placed(shape: cq.Shape, phase: float, distance: float = 0.0, place: float = 0.0) -> cq.Shape:
    """Turned by its phase, at a distance from the axis in the direction `place`; both angles in radians."""
    return Part(shape).moved((*polar(distance, place), 0), degrees(phase)).shape


class WolfromRing(GearTrain):
    """The moving ring of the Wolfrom stage, with its web, two bearing seats and the output stage's sun."""

    @property
    def plain_radius(self) -> float:
        return self.hub_bearing.bore / 2 - 0.5

    def solid(self, ring_teeth: cq.Wire, sun_teeth: cq.Wire) -> cq.Shape:
        """With these outlines of the teeth, so that an analysis can leave some out."""
        ring, sun = self.wolfrom.pairs[2].wheel, self.output.pairs[0].pinion
        (first, second), (inner, outer) = self.hub_seats, self.web
        bore, seat, plain, relief = (
            self.hub.bore_diameter / 2,
            self.hub_bearing.bore / 2,
            self.plain_radius,
            ring.root + 0.3,
        )
        body = sketch.turned(
            (bore, inner),
            (relief, inner, 0.8),
            (relief, self.second_gears[1]),
            (self.rim_radius, self.second_gears[1]),
            (self.rim_radius, outer, 0.9),
            (seat + 1.2, outer, 1.0),
            (seat + 1.2, first[0]),
            (seat, first[0]),
            (seat, first[1]),
            (plain, first[1] + 0.5),
            (plain, second[0] - 0.5),
            (seat, second[0]),
            (seat, second[1]),
            (self.neck_radius, second[1], 0.8),
            (self.neck_radius, self.output_gears[0]),
            (bore, self.output_gears[0]),
        )
        rim = sketch.prism(gear_face(ring, self.rim_radius, ring_teeth), *self.second_gears)
        return sketch.stacked(body, rim, sketch.prism(gear_face(sun, bore, sun_teeth), *self.output_gears))

    def seats(self, solid: cq.Shape) -> dict[str, list[cq.Face]]:
        both = sorted(select.cylinders(solid, self.hub_bearing.bore / 2), key=lambda face: face.Center().z)
        return {"inner_seat": both[:1], "outer_seat": both[1:], "plain": select.cylinders(solid, self.plain_radius)}

    def build(self) -> Part:
        ring, sun = self.wolfrom.pairs[2].wheel, self.output.pairs[0].pinion
        solid = self.solid(tooth_form.outline(ring), tooth_form.outline(sun))
        flanks = [face for face in solid.Faces() if face.geomType() == "EXTRUSION"]
        in_ring = [self.web[0] > face.Vertices()[0].Z for face in flanks]
        regions = {
            name: [face for face, inside in zip(flanks, in_ring, strict=True) if inside == wanted]
            for name, wanted in (("ring_teeth", True), ("sun_teeth", False))
        }
        return Part(
            {"wolfrom-ring": solid},
            self.seats(solid) | regions,
            colors={"wolfrom-ring": COLORS["moving-ring"]},
            view=(1, 0.5, 0.75),
            up=(0, 1, 0),
        )


def stage_members(
    train: GearTrain, ring_phase: float, prefix: str = "", ring_name: str = "moving-ring"
) -> dict[str, Member]:
    """Every solid of the stage in its place. Their names start with `prefix`."""
    gears, first, second = train.wolfrom, train.first_gears, train.second_gears
    with_sun, with_fixed, with_moving = gears.pairs
    sun_phase, cage_phase, planet_phases = gears.phases(ring_phase)
    distance, least_root = with_sun.distance, min(with_sun.wheel.root, with_moving.pinion.root)
    pin = pin_radius(0.6 * least_root)
    planet = sketch.stacked(
        sketch.tube(pin, least_root - 0.3, first[1], second[0]),
        sketch.prism(gear_face(with_sun.wheel, pin), *first),
        sketch.prism(gear_face(with_moving.pinion, pin), *second),
    )
    start, end = first[0] - GAP - CAGE_PLATE, second[1] + GAP
    plates = [sketch.tube(distance - pin - 1, distance + pin + 1, *after(level, CAGE_PLATE)) for level in (start, end)]
    pins = [sketch.tube(0, pin, start + CAGE_PLATE, end, polar(distance, place)) for place in gears.places(0)]
    ring = WolfromRing(wolfrom=gears, output=train.output, hub=train.hub).part().shape
    sun = placed(sketch.prism(gear_face(with_sun.pinion, motor_shaft_radius(train)), *first), sun_phase)
    planets = [
        placed(planet, phase, distance, place)
        for place, phase in zip(gears.places(cage_phase), planet_phases, strict=True)
    ]
    cage = placed(plates[0].fuse(*pins, plates[1]).Solids()[0], cage_phase)
    fixed_ring = sketch.prism(gear_face(with_fixed.wheel, train.barrel_radius), *first)
    return {
        f"{prefix}sun": Member(sun, GEAR_STEEL, COLORS["sun"]),
        **numbered(f"{prefix}planet", (Member(shape, GEAR_STEEL, COLORS["planet"]) for shape in planets)),
        f"{prefix}cage": Member(cage, GEAR_STEEL, COLORS["cage"]),
        f"{prefix}fixed-ring": Member(fixed_ring, GEAR_STEEL, COLORS["fixed-ring"]),
        f"{prefix}{ring_name}": Member(placed(ring, ring_phase), GEAR_STEEL, COLORS["moving-ring"]),
    }


def motor_shaft_radius(train: GearTrain) -> float:
    return pin_radius(1.1 * train.wolfrom.pairs[0].pinion.root)


def assembled(members: Mapping[str, Member], view: tuple[float, float, float]) -> Part:
    """Without the materials, as only the whole brakes are weighed."""
    colors = {name: member.color for name, member in members.items()}
    return Part({name: member.shape for name, member in members.items()}, colors=colors, view=view, up=(0, 1, 0))


class WolfromStage(GearTrain):
    """The Wolfrom stage in mesh: sun, stepped planets on their cage, and both rings."""

    rotation: Angle = parameter(0, "Of the moving ring")

    def build(self) -> Part:
        return assembled(stage_members(self, float(np.radians(self.rotation))), (0.55, 0.4, -1))
