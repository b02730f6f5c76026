"""The whole actuator, with every gear turned to match the cam."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from math import pi, radians
from typing import Any

from brakelab.core.errors import InputError
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Angle, AngularSpeed, Inertia, Length, Torque
from brakelab.geometry import sketch
from brakelab.geometry.actuator.carrier import Carrier
from brakelab.geometry.actuator.housing import CAP_HOLE, Housing
from brakelab.geometry.actuator.layout import Bearing, Drivetrain, Span
from brakelab.geometry.actuator.wolfrom import COLORS, GEAR_STEEL, assembled, motor_shaft_radius, placed, stage_members
from brakelab.geometry.gears.spur_gear import gear_face
from brakelab.geometry.kernel import cq
from brakelab.geometry.members import BEARING, Member, numbered
from brakelab.geometry.part import Part
from brakelab.materials.material import Material, built_in

_CAP = 4.0
_BEARING_STEEL, _BRONZE, _ALUMINIUM = "#59626e", "#b5793a", "#c6cad0"
_LIGHT_ALLOY, _STAINLESS = built_in("7075-T6"), built_in("15-5PH")
_MOTOR = Material(name="motor, as an envelope", density=4900)


class Motor(Parameters):
    """By default the Faulhaber 4221."""

    torque: Torque = parameter(0.08, "That it can hold through a stop, at 70 °C", gt=0)
    speed: AngularSpeed = parameter(5400 * pi / 30, "At half that torque", gt=0)
    inertia: Inertia = parameter(7e-6, "Of its rotor", ge=0, assumed=True)
    diameter: Length = parameter(42, "Of its body", ge=12, le=200)
    length: Length = parameter(21, "Of its body", ge=5, le=200)


def _bearing(bearing: Bearing, span: Span) -> cq.Solid:
    """Its envelope, with the recess of a shield on each side."""
    inner, outer, (start, end) = bearing.bore / 2, bearing.outside / 2, span
    low, high = inner + 0.3 * (outer - inner), inner + 0.7 * (outer - inner)
    near = [
        (inner, start, 0.2),
        (low, start),
        (low, start + 0.3),
        (high, start + 0.3),
        (high, start),
        (outer, start, 0.2),
    ]
    return sketch.turned(*near, *((radius, start + end - z, *rest) for radius, z, *rest in reversed(near)))


class Actuator(Housing):
    """The whole actuator as a named, coloured assembly: motor, both stages, carrier, cam and case."""

    motor: Motor = Motor()
    rotation: Angle = parameter(0, "Of the cam, from 0 at rest up to its lift angle", ge=0)

    def check_inputs(self) -> None:
        super().check_inputs()
        if self.rotation > self.cam.lift_angle:
            raise InputError(f"this is past the lift angle; give at most {self.cam.lift_angle:g} deg", "rotation")

    def _shared(self, kind: type[Drivetrain]) -> dict[str, Any]:
        return {name: getattr(self, name) for name in kind.model_fields}

    @property
    def housing(self) -> Housing:
        return Housing(**self._shared(Housing))

    @property
    def carrier(self) -> Carrier:
        return Carrier(**self._shared(Carrier))

    def _motor(self) -> dict[str, Member]:
        shaft, radius, back = motor_shaft_radius(self), self.motor.diameter / 2, -_CAP - self.motor.length
        motor = sketch.turned(
            (0, back),
            (radius, back, 1.5),
            (radius, -_CAP, 0.5),
            (shaft, -_CAP),
            (shaft, self.first_gears[1]),
            (0, self.first_gears[1]),
        )
        bore = self.barrel_radius
        cap = sketch.turned(
            (shaft + 1, -_CAP),
            (self.collar_radius, -_CAP, 1),
            (self.collar_radius, 0),
            (bore, 0),
            (bore, 2),
            (shaft + 1, 2),
        )
        holes = [sketch.tube(0, CAP_HOLE + 0.35, -_CAP - 1, 1, centre) for centre in self.cap_holes]
        return {
            "motor": Member(motor, _MOTOR, "#3d434c"),
            "motor-cap": Member(cap.cut(*holes).Solids()[0], _LIGHT_ALLOY, "#eceef0"),
        }

    def _follower(self) -> cq.Shape:
        """A button under the point of contact, which stands for the force sensor and its heat shield."""
        face, radius = self.cam.base_radius + self.cam.arm * radians(self.rotation), self.cam.width / 2 + 1.5
        length = self.height - self.cam.base_radius + 2
        button = sketch.turned((0, face), (radius, face, 0.5), (radius, face + length, 0.5), (0, face + length))
        return button.rotate((0, 0, 0), (1, 0, 0), 90).translate(cq.Vector(-self.cam.arm, 0, sum(self.cam_seat) / 2))

    @lru_cache(maxsize=1)  # noqa: B019  # a brake is built again for each change to its pack or its explosion
    def members(self) -> Mapping[str, Member]:
        turn = pi + radians(self.rotation)  # the follower is below
        sun_phase, planet_phases = self.output.phases(turn)
        carrier, (with_sun, with_ring), seats = self.carrier, self.output.pairs, self.hub_seats
        hub_bearings = [_bearing(self.hub_bearing, seat) for seat in seats]
        sleeve = sketch.tube(self.hub_bearing.outside / 2, self.barrel_radius, seats[0][0], seats[1][1])
        planet = sketch.prism(gear_face(with_sun.wheel, carrier.pin_radius), *self.output_gears)
        planets = [
            placed(planet, phase, with_sun.distance, place)
            for place, phase in zip(self.output.places(turn), planet_phases, strict=True)
        ]
        ring = sketch.prism(gear_face(with_ring.wheel, self.barrel_radius), *self.output_gears)
        bush = sketch.tube(self.journal_radius, self.bush_radius, *self.wall)
        cam = placed(self.cam.part().moved((0, 0, self.cam_seat[0])).shape, turn)
        return {
            **self._motor(),
            **stage_members(self, sun_phase, prefix="wolfrom-", ring_name="ring"),
            **numbered("hub-bearing", (Member(shape, BEARING, _BEARING_STEEL) for shape in hub_bearings)),
            "bearing-sleeve": Member(sleeve, _LIGHT_ALLOY, _ALUMINIUM),
            **numbered("output-planet", (Member(shape, GEAR_STEEL, COLORS["planet"]) for shape in planets)),
            "output-ring": Member(ring, GEAR_STEEL, COLORS["fixed-ring"]),
            "carrier": Member(placed(carrier.part().shape, turn), _STAINLESS, carrier.part().colors["carrier"]),
            "bush": Member(bush, built_in("C93200"), _BRONZE),
            "cam": Member(cam, _STAINLESS, "#8e6bbf"),
            "end-bearing": Member(_bearing(self.end_bearing, self.end_seat), BEARING, _BEARING_STEEL),
            "follower": Member(self._follower(), _STAINLESS, "#e6d34a"),
            "case": Member(self.housing.part().shape, _LIGHT_ALLOY, _ALUMINIUM),
        }

    def build(self) -> Part:
        return assembled(self.members(), (1, 0.75, 0.85))
