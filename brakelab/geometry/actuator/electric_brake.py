"""The electric brake. The actuators stand on z = 0 with their motors outwards, and press down on the pack.

The source gives the arrangement and no sizes, so every dimension here is assumed.
"""

from __future__ import annotations

from dataclasses import replace
from math import hypot, pi, radians

import numpy as np

from brakelab.core.arrays import rotated
from brakelab.core.errors import InputError
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Length
from brakelab.geometry import sketch
from brakelab.geometry.actuator.assembly import Actuator
from brakelab.geometry.actuator.housing import SPOT_DEPTH
from brakelab.geometry.brakes.disc_pack import DiscPack
from brakelab.geometry.kernel import cq
from brakelab.geometry.members import Explodable, Member
from brakelab.geometry.part import Part
from brakelab.materials.material import built_in

ACTUATORS = 4
SENSOR, PRESSURE_PLATE = built_in("15-5PH"), built_in("AISI-410")
_CAGE, _TUBE_WALL, _BACK_PLATE = 1.5, 3.0, 8.0


class Stack(Parameters):
    """What lies between a follower and the pack."""

    diameter: Length = parameter(14, "Of the force sensor and its spacer", ge=4, le=30, assumed=True)
    sensor_length: Length = parameter(6, "Of the force sensor", gt=0, assumed=True)
    spacer_length: Length = parameter(18, "Of the insulating spacer", gt=0, assumed=True)
    plate_thickness: Length = parameter(5, "Of the pressure plate", gt=0, assumed=True)


class ElectricBrake(Explodable):
    """The whole electric brake as a named, coloured assembly: four actuators, sensors, pack and torque tube."""

    actuator: Actuator = Actuator()
    pack: DiscPack = DiscPack()
    stack: Stack = Stack()
    plate_thickness: Length = parameter(10, "Of the fixed plate that carries the actuators", ge=5, le=40, assumed=True)

    @property
    def _bore(self) -> float:
        return self.pack.inner_radius - self.pack.key_depth

    @property
    def _half_width(self) -> float:
        return self.actuator.screw_offset + 6

    @property
    def _circle(self) -> float:
        """Of the cams: the pack's friction radius, unless the forks need more room."""
        fork, cam = self.actuator.fork[1], sum(self.actuator.cam_seat) / 2
        return max((self.pack.inner_radius + self.pack.outer_radius) / 2, self._half_width + 1 + fork - cam)

    @property
    def _follower_end(self) -> float:
        return -2 - self.actuator.cam.arm * radians(self.actuator.rotation)

    def check_inputs(self) -> None:
        if hypot(self._circle, self.actuator.cam.arm) + self.stack.diameter / 2 + _CAGE > self.pack.outer_radius:
            raise InputError("four such actuators do not fit over this pack; give a larger one", "pack.outer_radius")
        if self.stack.sensor_length + self.stack.spacer_length + 1 < self.plate_thickness:
            raise InputError("the pressure plate would hit the fixed one; give a longer spacer", "stack.spacer_length")
        if self._bore < 4 * _TUBE_WALL:
            raise InputError("there is no room for the torque tube; give a larger one", "pack.inner_radius")

    def _place(self, x: float, z: float) -> tuple[float, float]:
        """On the fixed plate, for a point of the first actuator."""
        return x, self._circle + sum(self.actuator.cam_seat) / 2 - z

    def _fixed_plate(self) -> cq.Solid:
        """A cross, with an arm under each actuator."""
        half, (_, reach) = self._half_width + 2, self._place(0, -2)
        quarter = [(half, half, 14), (half, reach, 8), (-half, reach, 8)]
        turns = [k * 2 * pi / ACTUATORS for k in range(ACTUATORS)]
        outline = [(*rotated(np.array([x, y]), turn), fillet) for turn in turns for x, y, fillet in quarter]
        window = max(self.stack.diameter / 2 + _CAGE, self.actuator.cam.width / 2 + 1.5) + 0.5
        holes = [(2.0, self._place(*place)) for place in self.actuator.screws().values()]
        holes.append((window, (-self.actuator.cam.arm, self._circle)))
        wires = [sketch.circle(radius, rotated(np.array(place), turn)) for turn in turns for radius, place in holes]
        nearest = min(hypot(*place) - radius for radius, place in holes)
        wires.append(sketch.circle(min(self._bore - 0.5 - _TUBE_WALL, nearest - 3)))
        return sketch.prism(sketch.face(sketch.polygon(*outline), wires), -self.plate_thickness, 0)

    def _torque_tube(self, bottom: float) -> cq.Shape:
        """Keyed for the stators, and with the flange against which the pack is pressed."""
        pack, outer, top = self.pack, self._bore - 0.5, -self.plate_thickness
        inner, low, half = outer - _TUBE_WALL, bottom - _BACK_PLATE, 0.7 * pack.slot_half_width(False)
        tube = sketch.turned(
            (inner, top), (inner, low - 4), (outer + 6, low - 4, 3), (pack.outer_radius, bottom - 4, 1),
            (pack.outer_radius, bottom), (outer, bottom), (outer, top),
        )  # fmt: skip
        key = sketch.prism(
            sketch.face(sketch.rectangle((outer - 1, self._bore + 0.6 * pack.key_depth), (-half, half))), bottom, top
        )
        return sketch.fused(
            tube, *(key.rotate((0, 0, 0), (0, 0, 1), 360 * (k + 0.5) / pack.key_slots) for k in range(pack.key_slots))
        )

    def _one_actuator(self) -> dict[str, Member]:
        """With its screws and its sensor."""
        actuator, radius = self.actuator, self.stack.diameter / 2
        upright = cq.Location((*self._place(0, 0), actuator.height), (1, 0, 0), 90)
        members = {
            name: replace(member, shape=member.shape.moved(upright), step=1.6)
            for name, member in actuator.members().items()
        }
        seat, end = actuator.foot_height - SPOT_DEPTH, 1 - self.plate_thickness
        screw = sketch.turned((0, end), (2, end), (2, seat), (3.5, seat), (3.5, seat + 4, 0.4), (0, seat + 4))
        for name, place in actuator.screws().items():
            placed = screw.moved(cq.Location((*self._place(*place), 0)))
            members[f"screw-{name.replace('_', '-')}"] = Member(placed, built_in("42CrMo4"), "#3d434c", 2.3)
        centre, top = (-actuator.cam.arm, self._circle), self._follower_end
        middle = top - self.stack.sensor_length
        bottom = middle - self.stack.spacer_length
        return members | {
            "sensor": Member(sketch.tube(0, radius, middle, top, centre), SENSOR, "#f2d21f", -1.6),
            "spacer": Member(
                sketch.tube(0, radius, bottom, middle, centre), built_in("mica-laminate"), "#8c1f35", -1.8
            ),
            "sensor-cage": Member(
                sketch.tube(radius, radius + _CAGE, bottom, top, centre), built_in("mica-laminate"), "#a9aeb5", -2.4
            ),
        }

    def build(self) -> Part:
        pack, stack, one = self.pack, self.stack, self._one_actuator()
        members = {"fixed-plate": Member(self._fixed_plate(), built_in("7075-T6"), "#4f7fbf")}
        for number in range(ACTUATORS):
            turn = cq.Location((0, 0, 0), (0, 0, 1), 360 * number / ACTUATORS)
            members |= {
                f"actuator-{number + 1}.{name}": replace(
                    member, shape=member.shape.moved(turn), copy_of=f"actuator.{member.copy_of or name}"
                )
                for name, member in one.items()
            }
        front = self._follower_end - stack.sensor_length - stack.spacer_length
        bottom = front - stack.plate_thickness - pack.height
        plate = sketch.prism(pack.plan(self._bore, pack.outer_radius), front - stack.plate_thickness, front)
        members["pressure-plate"] = Member(plate, PRESSURE_PLATE, "#d9774b", -3)
        discs = pack.part().moved((0, 0, bottom))
        for number, (name, shape) in enumerate(reversed(list(discs.bodies.items()))):
            kind = "rotor" if name in pack.rotor_names else "stator"
            members[name] = Member(shape, built_in("carbon-carbon"), discs.colors[name], -3.6 - 0.3 * number, kind)
        last = members["stator-1"].step
        members["torque-tube"] = Member(self._torque_tube(bottom), built_in("Ti-6Al-4V"), "#c9a56a", last - 3.6)
        return self._assembled(
            members, *(((-1, 0.3, 0.42), (0, 1, 0)) if self.exploded else ((1, -0.62, 0.5), (0, 0, 1)))
        )
