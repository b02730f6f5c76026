"""The ULM's brake and wheel. The disc's back lies on z = 0, with the piston above it and the wheel below.

The source lists the members, and gives the sizes of the bought ones. All other dimensions are assumed.
"""

from __future__ import annotations

from math import pi, sin

import numpy as np

from brakelab.core.arrays import Array, polar
from brakelab.core.errors import InputError
from brakelab.geometry import sketch
from brakelab.geometry.brakes.discs import LINING, BrakeDisc, FrictionRing, require_track, seat_radii
from brakelab.geometry.kernel import cq
from brakelab.geometry.members import BEARING, Explodable, Member, numbered
from brakelab.geometry.part import Part
from brakelab.materials.material import Material, built_in

_NITRILE, _NYLON = Material(name="nitrile", density=1250), Material(name="nylon", density=1140)
_STEEL, _DARK, _RUBBER = "#9aa3ad", "#59626e", "#26282c"
_AXLE, _COLLAR, _HUB_BORE, _HUB = 12.5, 15.5, 26.0, 31.0
_SMALL_SEAL, _LARGE_SEAL, _GROOVE_DEPTH, _GROOVE_WIDTH = 21.0, 31.0, 2.8, 4.7
"""The chamber's radii, which give 16.3 cm², and the grooves for O-rings with a section of 3.53 mm."""
_PINS, _PORT = ((44.0, 0.0), (-44.0, 0.0)), (0.0, 29.0)
_PARTING, _BEARING = -37.0, (-28.0, -11.75)
"""Where the wheel's halves meet; and the span of the inner one's 30205, which the outer one mirrors."""
_BOSS = 7.0


def _mirrored(shape: cq.Shape) -> cq.Shape:
    return shape.mirror("XY", (0, 0, _PARTING))


def _o_ring(inner: float, bottom: float) -> cq.Solid:
    """As squeezed in its groove."""
    outer, low, high = inner + _GROOVE_DEPTH, bottom + 0.3, bottom + _GROOVE_WIDTH - 0.3
    return sketch.turned((inner, low, 1.3), (outer, low, 1.3), (outer, high, 1.3), (inner, high, 1.3))


def _hexagon(across: float, bottom: float, top: float, bore: float = 0.0) -> cq.Solid:
    outline = sketch.polygon(*polar(across / 3**0.5, np.arange(6) * pi / 3).tolist())
    return sketch.prism(sketch.face(outline, [sketch.circle(bore)] if bore else []), bottom, top)


def _at(shape: cq.Shape, place: Array | tuple[float, float]) -> cq.Shape:
    return shape.moved(cq.Location((*map(float, place), 0.0)))


class UlmBrake(Explodable):
    """The ULM's whole brake as a named, coloured assembly: disc, lining, piston, support, axle and wheel."""

    disc: BrakeDisc = BrakeDisc(mounting="lugs", mounting_holes=3)
    ring: FrictionRing = FrictionRing()

    @property
    def _land(self) -> tuple[float, float]:
        return seat_radii(self.ring)

    @property
    def _flange(self) -> float:
        return max(self.ring.outer_radius, _PINS[0][0] + _BOSS)

    @property
    def _back(self) -> float:
        """Of the lining."""
        return self.disc.thickness + self.ring.thickness

    def check_inputs(self) -> None:
        disc = self.disc
        require_track(disc, self.ring)
        if disc.bore_diameter / 2 < _COLLAR + 1:
            raise InputError(
                f"the disc must clear the axle; give at least {2 * _COLLAR + 2:g} mm", "disc.bore_diameter"
            )
        if self._land[0] < _HUB + 1:
            raise InputError(f"the wheel must back the lining outside its hub, of radius {_HUB:g} mm; widen it", "ring")
        if disc.screw_radius < self._flange + _BOSS + 1:
            raise InputError("the screws' heads would hit the piston; give a larger one", "disc.diameter")
        if not 6 <= disc.hole_diameter <= 9:
            raise InputError("the screws are M6; give 6 to 9 mm", "disc.hole_diameter")
        if disc.screw_radius * sin(pi / disc.mounting_holes) < _BOSS + 1:
            raise InputError("the screws' bosses run into each other; give fewer", "disc.mounting_holes")

    def _piston(self) -> cq.Shape:
        z, groove = self._back, _LARGE_SEAL - _GROOVE_DEPTH
        corners = [
            (16, 0), (self._flange, 0), (self._flange, 10, 2), (_LARGE_SEAL, 10, 1), (_LARGE_SEAL, 18), (groove, 18),
            (groove, 18 + _GROOVE_WIDTH), (_LARGE_SEAL, 18 + _GROOVE_WIDTH), (_LARGE_SEAL, 25, 0.5), (_SMALL_SEAL, 25),
            (_SMALL_SEAL, 39, 0.5), (16, 39),
        ]  # fmt: skip
        body = sketch.turned(*((radius, z + height, *fillet) for radius, height, *fillet in corners))
        return body.cut(*(sketch.tube(0, 3, z + 2, z + 11, place) for place in _PINS))

    def _support(self) -> cq.Shape:
        z, groove = self._back, _SMALL_SEAL + _GROOVE_DEPTH
        outside = [(0, 12), (37, 12, 1), (37, 36, 3), (27, 36, 2), (27, 46, 3), (19, 46, 2), (19, 56, 1), (0, 56)]
        inside = [
            (0, 11), (_LARGE_SEAL, 11), (_LARGE_SEAL, 26), (_SMALL_SEAL, 26), (_SMALL_SEAL, 28), (groove, 28),
            (groove, 28 + _GROOVE_WIDTH), (_SMALL_SEAL, 28 + _GROOVE_WIDTH), (_SMALL_SEAL, 40), (_AXLE, 40),
            (_AXLE, 57), (0, 57),
        ]  # fmt: skip
        body, hollow = (
            sketch.turned(*((radius, z + height, *fillet) for radius, height, *fillet in corners))
            for corners in (outside, inside)
        )
        reach = _PINS[0][0] + _BOSS
        ears = sketch.prism(sketch.face(sketch.rectangle((-reach, reach), (-_BOSS, _BOSS), _BOSS - 1)), z + 13, z + 33)
        drills = [sketch.tube(0, 3, z, z + 34, place) for place in _PINS]
        drills += [sketch.tube(0, 1.5, z + 25, z + 38, _PORT), sketch.tube(0, 4.8, z + 37, z + 48, _PORT)]
        return sketch.fused(body, ears, sketch.tube(0, _BOSS, z + 30, z + 47, _PORT)).cut(hollow, *drills)

    def _hydraulics(self) -> dict[str, Member]:
        z = self._back
        fitting = sketch.fused(
            sketch.tube(1.5, 4.8, z + 38, z + 47),
            _hexagon(11, z + 47, z + 53, 1.5),
            sketch.tube(1.5, 3, z + 53, z + 62),
        )
        cap = sketch.turned((3, z + 55), (4.5, z + 55), (4.5, z + 64, 2), (0, z + 64), (0, z + 62), (3, z + 62))
        pins = [sketch.tube(0, 3, z + 3, z + 33, place) for place in _PINS]
        return {
            "piston": Member(self._piston(), built_in("6061-T6"), "#c8483c", 2.6),
            "o-ring-2-228": Member(_o_ring(_LARGE_SEAL - _GROOVE_DEPTH, z + 18), _NITRILE, _RUBBER, 3.7),
            "o-ring-2-223": Member(_o_ring(_SMALL_SEAL, z + 28), _NITRILE, _RUBBER, 4.0),
            **numbered("guide-pin", (Member(pin, built_in("AISI-304"), _STEEL, 4.2) for pin in pins)),
            "support": Member(self._support(), built_in("6061-T6"), "#4f7fbf", 5.3),
            "fitting": Member(_at(fitting, _PORT), built_in("AISI-304"), "#c9a56a", 5.9),
            "fitting-cap": Member(_at(cap, _PORT), _NITRILE, _RUBBER, 6.3),
        }

    @property
    def _screws(self) -> list[Array]:
        return [polar(self.disc.screw_radius, angle) for angle in self.disc.screw_angles]

    def _wheel_half(self, inner: bool) -> cq.Shape:
        """Only the inner one has the land that backs the disc, and bosses that reach it."""
        rim, web, count = self.disc.screw_radius + 11, _PARTING + 6, self.disc.mounting_holes
        body = sketch.turned(
            (23, _PARTING), (rim + 4, _PARTING), (rim + 4, -9, 4), (rim + 16, -7, 1), (rim + 16, -3, 1), (rim, -5, 6),
            (rim, web, 3), (_HUB, web, 3), (_HUB, -3, 1), (_HUB_BORE, -3), (_HUB_BORE, -5), (_HUB_BORE + 1.3, -5),
            (_HUB_BORE + 1.3, -6.5), (_HUB_BORE, -6.5), (_HUB_BORE, _BEARING[0]), (23, _BEARING[0]),
        )  # fmt: skip
        added = [sketch.tube(0, _BOSS, web - 1, 0 if inner else web + 13, place) for place in self._screws]
        added += [sketch.tube(*self._land, web - 1, 0)] * inner
        drills = [sketch.tube(0, 3.2 if inner else 3, _PARTING - 1, 1, place) for place in self._screws]
        circle = (rim + self._land[1]) / 2
        if (window := min(rim - circle - 5, circle * sin(pi / count) - _BOSS - 4)) > 3:
            places = polar(circle, pi * (2 * np.arange(count) + 1) / count)
            drills += [sketch.tube(0, window, _PARTING - 1, web + 1, place) for place in places]
        half = sketch.fused(body, *added).cut(*drills)
        return half if inner else _mirrored(half)

    def _wheel(self) -> dict[str, Member]:
        low, high = _BEARING
        bearing = sketch.turned(
            (_AXLE, low + 1.25), (16, low + 1.25), (16, low + 3), (20.5, low + 3), (20.5, low), (_HUB_BORE, low, 1),
            (_HUB_BORE, high - 3.25), (23.5, high - 3.25), (22.5, high - 1.5), (18.5, high - 1.5), (18.5, high),
            (_AXLE, high, 1),
        )  # fmt: skip
        members = {
            "inner-wheel-half": Member(self._wheel_half(True), built_in("6061-T6"), "#d5d9de", -3),
            "outer-wheel-half": Member(self._wheel_half(False), built_in("6061-T6"), "#bfc5cc", -5),
        }
        for name, shape, material, color, step in (
            ("bearing", bearing, BEARING, _DARK, 2.2),
            ("grease-seal", sketch.tube(_COLLAR, _HUB_BORE, high + 0.75, -6.5), _NITRILE, _RUBBER, 2.7),
            ("circlip", sketch.tube(23, _HUB_BORE + 1.3, -6.5, -5), built_in("AISI-304"), _STEEL, 3.1),
        ):
            members[f"inner-{name}"] = Member(shape, material, color, step - 4)
            members[f"outer-{name}"] = Member(_mirrored(shape), material, color, -4.3 - step)
        cap = sketch.turned((_HUB, -8), (_HUB + 2, -8), (_HUB + 2, 16, 10), (0, 16), (0, 14), (_HUB, 14, 8))
        return members | {"hub-cap": Member(_mirrored(cap), _NYLON, "#eceef0", -9.3)}

    def _axle(self) -> dict[str, Member]:
        z, shoulder, end = self._back, _BEARING[1], 2 * _PARTING - _BEARING[1]
        axle = sketch.turned(
            (6, end - 22), (10, end - 22, 1), (10, end), (_AXLE, end), (_AXLE, shoulder), (_COLLAR, shoulder),
            (_COLLAR, z + 40), (_AXLE, z + 40), (_AXLE, z + 66, 1), (6, z + 66),
        )  # fmt: skip
        cotter = cq.Solid.makeCylinder(1.6, 30, (-15, 0, end - 17.5), (1, 0, 0))
        nut = sketch.fused(sketch.tube(10, _COLLAR, end - 8, end - 0.5), _hexagon(26, end - 15.5, end - 8, 10))
        return {
            "axle": Member(axle.cut(cotter), built_in("AISI-304"), _STEEL, 9.2),
            "shim": Member(sketch.tube(_AXLE, 17.5, end - 0.5, end), built_in("AISI-304"), _STEEL, -7.9),
            "main-nut": Member(nut, built_in("6061-T6"), "#c8483c", -8.3),
            "cotter-pin": Member(cotter, built_in("AISI-304"), _STEEL, -8.6),
        }

    def _fasteners(self) -> dict[str, Member]:
        """The washers stand a tenth of a millimetre off the disc, which must be free to slide."""
        z = self.disc.thickness + 0.1
        screw = sketch.turned((0, z - 56.8), (3, z - 56.8), (3, z + 3.2), (5, z + 3.2), (5, z + 9.2, 0.6), (0, z + 9.2))
        kinds = {
            "washer": (sketch.tube(3.2, 5.5, z, z + 1.6), _STEEL, 0.6),
            "lock-washer": (sketch.tube(3.05, 5.9, z + 1.6, z + 3.2), _STEEL, 0.9),
            "screw": (screw.cut(_hexagon(5, z + 5.9, z + 10)), _DARK, 2.6),
        }
        members, steel = dict[str, Member](), built_in("AISI-304")
        for name, (shape, color, step) in kinds.items():
            members |= numbered(name, (Member(_at(shape, place), steel, color, step) for place in self._screws))
        return members

    def build(self) -> Part:
        members = {
            "disc": Member(self.disc.part().shape, built_in("ulm-cast-iron"), "#6d737c"),
            "friction-ring": Member(
                self.ring.part().moved((0, 0, self.disc.thickness)).shape, built_in("ulm-lining"), LINING, 1.4
            ),
            **self._hydraulics(),
            **self._axle(),
            **self._wheel(),
            **self._fasteners(),
        }
        return self._assembled(members, (-1, 0.35, 0.5 if self.exploded else 0.9), (0, 1, 0))
