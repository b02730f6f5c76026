"""The actuator's case.

It stands on the plane y = −height, and the follower leaves through the slot between its rails.
"""

from __future__ import annotations

from math import ceil, pi

from brakelab.core.arrays import Array, polar
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Length
from brakelab.geometry import select, sketch
from brakelab.geometry.actuator.layout import Drivetrain, Span, after
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part

SCREW_HOLE, SPOT_FACE, SPOT_DEPTH = 2.15, 4.0, 0.5
"""For M4: two radii and a depth."""
FOOT_FILLET = 4.0
CAP_HOLE, TAPPED_HOLE = 1.25, 1.65
_LEDGE = 6.0
"""From a screw to the edge of its foot."""
_BEAM = 6.0


def _upright(shape: cq.Shape) -> cq.Shape:
    """From a sketch whose y means z, extruded along minus y."""
    return shape.rotate((0, 0, 0), (1, 0, 0), 90)


def _slab(plan: cq.Face, low: float, high: float) -> cq.Shape:
    """A face of the xz plane, drawn as x and y, extruded between two values of y."""
    return _upright(sketch.prism(plan, -high, -low))


class Housing(Drivetrain):
    """The aluminium case: a barrel, a thick wall, the cam's slot and an end fork, on M4 feet."""

    reinforced: bool = parameter(True, "Add the fork's central screw, and two beams from the fork to the wall")
    barrel_thickness: Length = parameter(3, "Of the barrel round the gears", ge=1.5, le=10, assumed=True)
    fork_thickness: Length = parameter(10, "Of the fork, along the axis", ge=9, le=30, assumed=True)
    foot_height: Length = parameter(8, "Of the feet and the fork's arms", ge=4, le=14, assumed=True)

    @property
    def collar_radius(self) -> float:
        return self.barrel_radius + self.barrel_thickness + 3

    @property
    def height(self) -> float:
        """Of the axis above the mounting plane."""
        return ceil(
            max(self.collar_radius + 1, self.cam.swept_radius + 2, self.foot_height + self.post_radius + FOOT_FILLET)
        )

    @property
    def post_radius(self) -> float:
        return self.end_bearing.outside / 2 + 4

    @property
    def screw_offset(self) -> float:
        """Beyond the beams and the collars, so that a key reaches each head."""
        return ceil(
            max(self.cam.swept_radius + 1.5 + _BEAM, self.collar_radius + FOOT_FILLET + 1, self.post_radius + 20)
            + SPOT_FACE
        )

    @property
    def fork(self) -> Span:
        return after(self.end_seat[0], self.fork_thickness)

    @property
    def cap_holes(self) -> list[Array]:
        return [polar((self.barrel_radius + self.collar_radius) / 2, pi * (k + 0.5) / 2) for k in range(4)]

    def screws(self) -> dict[str, tuple[float, float]]:
        """Each screw's x and z."""
        rows = {"motor": 5.0, "wall": sum(self.wall) / 2, "fork": sum(self.fork) / 2}
        screws = {
            f"{row}_{side}": (sign * self.screw_offset, z)
            for row, z in rows.items()
            for side, sign in (("left", -1), ("right", 1))
        }
        return screws | ({"fork_centre": (0.0, self.fork[1] + _LEDGE)} if self.reinforced else {})

    def _stand(self, radius: float, span: Span) -> cq.Solid:
        """A round-topped upright on two feet."""
        reach, floor, foot = self.screw_offset + _LEDGE, -self.height, self.foot_height - self.height
        half = [(reach, floor), (reach, foot, 1.0), (radius, foot, FOOT_FILLET), (radius, radius, radius)]
        return sketch.prism(sketch.face(sketch.polygon(*half, *((-x, *rest) for x, *rest in reversed(half)))), *span)

    def _drilled(self, body: cq.Shape, screws: dict[str, tuple[float, float]], *tools: cq.Shape) -> Part:
        top = self.foot_height - self.height
        drill = _upright(sketch.turned(
            (0, -top - 1), (SPOT_FACE, -top - 1), (SPOT_FACE, SPOT_DEPTH - top), (SCREW_HOLE, SPOT_DEPTH - top),
            (SCREW_HOLE, self.height + 1), (0, self.height + 1),
        ))  # fmt: skip
        bearing = sketch.tube(0, self.end_bearing.outside / 2, self.fork[0] - 1, self.fork[1] + 1)
        solid = (
            body.cut(bearing, *tools, *(drill.translate(cq.Vector(x, 0, z)) for x, z in screws.values()))
            .clean()
            .Solids()[0]
        )
        seats = select.at_level(solid.Faces(), "y", top - SPOT_DEPTH)
        regions = {name: [select.nearest(seats, (x, top, z))] for name, (x, z) in screws.items()}
        regions["bearing_seat"] = select.inside(
            select.cylinders(solid, self.end_bearing.outside / 2), (-99, -99, self.fork[0]), (99, 99, self.fork[1])
        )
        return Part({"case": solid}, regions, view=(1, 0.75, 0.85), up=(0, 1, 0))

    def fork_alone(self) -> Part:
        """The fork on its two outer screws, cut free from the rest."""
        screws = {name: place for name, place in self.screws().items() if name in ("fork_left", "fork_right")}
        return self._drilled(self._stand(self.post_radius, self.fork), screws)

    def on_plate(self, thickness: float) -> Part:
        """With a `plate` that has a window for the follower, a `NAME_thread` for each screw, and its `plate_back`."""
        reach, floor, screws = self.screw_offset + _LEDGE + 2, -self.height, self.screws()
        window = sketch.rectangle((-self.cam.swept_radius, self.cam.swept_radius), (self.wall[1] + 2, self.fork[0] - 2))
        holes = [window, *(sketch.circle(TAPPED_HOLE, place) for place in screws.values())]
        outline = sketch.rectangle((-reach, reach), (-3, self.fork[1] + 2 * _LEDGE + 2))
        plate, case = _slab(sketch.face(outline, holes), floor - thickness, floor), self.part()
        walls = [face for face in plate.Faces() if face.geomType() != "PLANE"]
        regions = {f"{name}_thread": [select.nearest(walls, (x, floor, z))] for name, (x, z) in screws.items()}
        regions["plate_back"] = select.at_level(plate.Faces(), "y", floor - thickness)
        return case.changed(bodies={**case.bodies, "plate": plate}).with_regions(regions)

    def _frame(self, outer: float, inner: float, low: float, high: float) -> cq.Shape:
        """Two bars beside the cam, which run into the wall and the fork."""
        window = sketch.rectangle((-inner, inner), (self.wall[1], self.fork[0]), min(1.5, self.cam.width / 2))
        return _slab(
            sketch.face(
                sketch.rectangle((-outer, outer), (self.wall[0], self.fork[1]), 0 if low == -self.height else 4),
                [window],
            ),
            low,
            high,
        )

    def build(self) -> Part:
        floor, reach = -self.height, self.screw_offset + _LEDGE
        pieces = [
            sketch.tube(0, self.barrel_radius + self.barrel_thickness, 1, self.wall[0] + 1),
            self._stand(self.collar_radius, (0, 10)),
            self._stand(self.collar_radius, self.wall),
            self._stand(self.post_radius, self.fork),
            self._frame(reach, reach - 2 * _LEDGE, floor, floor + self.foot_height / 2),
        ]
        if self.reinforced:
            clear, end = self.cam.swept_radius + 1.5, self.fork[1] + 2 * _LEDGE
            tab = sketch.polygon(
                (-11, self.fork[1] - 1),
                (11, self.fork[1] - 1),
                (11, self.fork[1]),
                (7, self.fork[1], 3),
                (7, end, 5),
                (-7, end, 5),
                (-7, self.fork[1], 3),
                (-11, self.fork[1]),
            )
            pieces += [
                self._frame(max(clear, self.collar_radius - 3) + _BEAM, clear, -8, -1),
                _slab(sketch.face(tab), floor, floor + self.foot_height),
            ]
        tools = [
            sketch.turned(
                (0, -1),
                (self.barrel_radius, -1),
                (self.barrel_radius, self.wall[0], 1),
                (self.bush_radius, self.wall[0]),
                (self.bush_radius, self.wall[1] + 1),
                (0, self.wall[1] + 1),
            ),
            *(sketch.tube(0, CAP_HOLE, -1, 7, centre) for centre in self.cap_holes),
        ]
        part = self._drilled(sketch.fused(*pieces), self.screws(), *tools)
        solid = part.shape
        bush = [face for face in select.cylinders(solid, self.bush_radius) if face.Center().z < self.wall[1]]
        return part.with_regions(
            {
                "barrel_bore": select.cylinders(solid, self.barrel_radius),
                "bush_seat": bush,
                "feet": select.at_level(solid.Faces(), "y", floor),
            }
        )
