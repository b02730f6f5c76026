"""The parameters of an electric stop, and the lumped models that they make."""

from __future__ import annotations

from typing import Annotated

from brakelab import (
    Case,
    Count,
    FilmCoefficient,
    Force,
    Inertia,
    InputError,
    Length,
    Mass,
    Material,
    Number,
    Parameters,
    Speed,
    Temperature,
    Time,
    Torque,
    Unit,
    parameter,
)
from brakelab.analytic.friction_discs import uniform_wear_radius
from brakelab.analytic.landing import GRAVITY
from brakelab.cases.actuator.sizing import ActuatorSizing
from brakelab.cases.actuator.ultimate_load import Stiffness
from brakelab.core.friction import Friction
from brakelab.core.quantities import ABSOLUTE_ZERO
from brakelab.geometry.actuator.assembly import Actuator
from brakelab.geometry.actuator.electric_brake import ACTUATORS, Stack
from brakelab.geometry.brakes.disc_pack import DiscPack
from brakelab.geometry.gears.stages import total_ratio
from brakelab.lumped.cam_drive import Drive
from brakelab.lumped.landing_run import Tyre, Wheel
from brakelab.materials.material import ROOM_TEMPERATURE, TRANSIENT, built_in


class Wheels(Parameters):
    """The braked ones."""

    count: Count = parameter(2, "Number of braked wheels", ge=1)
    radius: Length = parameter(205, "Of a tyre", gt=0)
    inertia: Inertia = parameter(0.6, "Of a wheel with its tyre and rotors", gt=0, assumed=True)
    weight_share: Number = parameter(0.85, "Of the aircraft, on these wheels while braking", gt=0, le=1, assumed=True)
    peak_slip: Number = parameter(0.15, "At which the tyre grips best", ge=0.02, le=0.3, assumed=True)
    locked_share: Number = parameter(0.7, "A locked tyre's grip over its best", ge=0.6, lt=1, assumed=True)
    target_slip: Number = parameter(0.1, "At which anti-skid aims", gt=0, lt=1, assumed=True)
    cut_off: Speed = parameter(2.5, "Below which anti-skid is off", gt=0, assumed=True)


class Train(Parameters):
    """From the supply to the follower."""

    voltage: Annotated[float, Unit("V")] = parameter(24, "Of the supply", gt=0, assumed=True)
    stall_ratio: Number = parameter(5, "The motor's stall torque over its rating", ge=1, assumed=True)
    current_limit: Annotated[float, Unit("A")] | None = parameter(None, "By default that of the rated torque", gt=0)
    efficiency: Number = parameter(0.7, "Of the reducer when the motor drives it", gt=0, le=1)
    back_efficiency: Number | None = parameter(None, "When the cam drives it; by default 2 - 1/efficiency", ge=-1, le=1)
    drag: Torque = parameter(2e-4, "The motor's own friction", gt=0, assumed=True)
    cam_friction: Number = parameter(0.2, "Between cam and follower", ge=0, le=1)
    stiffness: Stiffness | None = parameter(
        None, "Of one actuator with its sensor and spacer; by default from the FEM model of its case", gt=0
    )
    reserve: Length = parameter(
        1.5, "Lift at rest on a new pack at 20 degC, left for its expansion", ge=0, assumed=True
    )
    clearance: Length = parameter(0.3, "That the followers keep when released", ge=0, assumed=True)
    ultimate_force: Force = parameter(1.5 * 2555, "For which an actuator is built", gt=0)


class Parking(Parameters):
    """After the stop the force is set, and the power goes off."""

    force: Force = parameter(2555, "That each actuator sets", gt=0, assumed=True)
    needed: Force = parameter(290, "That each must keep while the pack cools", gt=0)
    ratchet_teeth: Count = parameter(10, "On the motor's shaft", ge=1)


class ElectricInputs(Case):
    speed: Speed = parameter(77.17, "When the command starts", ge=0.5, le=200)
    mass: Mass = parameter(4500, "Of the aircraft", gt=0)
    command: Annotated[float | str, Unit("N", "t")] = parameter(2555, "On each actuator; may use t, in s", ge=0)
    runway_friction: Number = parameter(0.6, "A tyre's best grip; about 0.2 when wet", gt=0, le=2, assumed=True)
    anti_skid: bool = parameter(True, "Ease the force to keep the wheels turning")
    runway_length: Annotated[float, Unit("m")] | None = parameter(None, "That is left, for a margin", gt=0)
    drag_area: Annotated[float, Unit("m^2")] = parameter(0, "The drag coefficient times its area", ge=0)
    rolling_resistance: Number = parameter(0, "As a share of the weight", ge=0, lt=1)
    wear: Length = parameter(0, "That the discs have lost together; the cam takes it up", ge=0)
    lost_actuators: Count = parameter(0, "On one brake; they give no force", ge=0, le=ACTUATORS)
    power_lost_at: Time | None = parameter(None, "From then on no motor has any current", ge=0)
    parking: Parking | None = parameter(None, "Park after the stop; {} takes the defaults")
    friction: Friction = parameter(
        0.21, "Of the discs: a number, or a table or polynomial in temperature and speed", gt=0
    )
    wheels: Wheels = Wheels()
    train: Train = Train()
    actuator: Actuator = Actuator()
    pack: DiscPack = DiscPack()
    stack: Stack = Stack()
    material: Material = parameter(built_in("carbon-carbon"), "Of the discs")
    spacer_material: Material = parameter(
        built_in("mica-laminate"), "Between the pressure plate and a sensor", assumed=True
    )
    pack_stiffness: Stiffness = parameter(4 * 2555 / 0.125, "Of the whole pack, which gives 125 um at full force", gt=0)
    pack_expansion: Annotated[float, Unit("1/K")] = parameter(5e-6, "Along its axis", ge=0, le=1e-4, assumed=True)
    plate_conductance: FilmCoefficient = parameter(300, "From the pack to the pressure plate", gt=0, assumed=True)
    sensor_limit: Temperature = parameter(120, "Of the force sensors", gt=ABSOLUTE_ZERO)
    initial_temperature: Temperature = parameter(20, "Of the brake", gt=ABSOLUTE_ZERO, assumed=True)
    ambient_temperature: Temperature = parameter(20, "Of the air", gt=ABSOLUTE_ZERO, assumed=True)
    film_coefficient: FilmCoefficient = parameter(30, "On the free faces", ge=0, assumed=True)
    cooling_time: Time = parameter(3600, "Followed after the stop", gt=0, le=1e6, assumed=True)
    time_limit: Time = parameter(300, "After which an aircraft that still rolls is given up", gt=0, le=1000)

    def check_inputs(self) -> None:
        self.material.require(*TRANSIENT)
        self.spacer_material.require(*TRANSIENT, "youngs_modulus", key="spacer_material")
        if self.actuator.rotation:
            raise InputError(
                "the stop turns the cam itself; give wear to start from a higher lift", "actuator.rotation"
            )
        if self.wear > (
            most := 0.8 * (self.pack.friction_faces + 1) * min(self.pack.rotor_thickness, self.pack.stator_thickness)
        ):
            raise InputError(f"next to nothing is left of the discs; give at most {most:g} mm", "wear")
        if self.touching_lift < self.train.clearance:
            raise InputError(
                "the warm pack has taken all of it, and the followers cannot release; raise it", "train.reserve"
            )
        if self.train.drag >= self.drive.most_torque:
            raise InputError(
                "the motor cannot turn itself; give less, or raise its torque or current_limit", "train.drag"
            )
        if self.touching_lift >= (stroke := self.actuator.cam.stroke):
            room = stroke - self.train.reserve - self.train.clearance
            raise InputError(f"the followers do not reach the pack; give less than {room:g} mm", "wear")
        if self.parking and (self.wheels.count, self.lost_actuators) == (1, ACTUATORS):
            raise InputError("no actuator is left to park with; leave out one of them", "parking")
        if self.parking and self.power_lost_at is not None:
            raise InputError("the parking force cannot be set without power; leave out one of them", "parking")

    @property
    def worn_pack(self) -> DiscPack:
        lost = self.wear / (self.pack.friction_faces + 1)
        return self.pack.replace(
            rotor_thickness=self.pack.rotor_thickness - lost, stator_thickness=self.pack.stator_thickness - lost
        )

    @property
    def growth_for_a_kelvin(self) -> float:
        return self.pack_expansion * (self.pack.height - self.wear)

    @property
    def initial_growth(self) -> float:
        return self.growth_for_a_kelvin * (self.initial_temperature - ROOM_TEMPERATURE)

    @property
    def touching_lift(self) -> float:
        """At the start."""
        return self.train.reserve + self.wear + self.train.clearance - self.initial_growth

    @property
    def rated_current(self) -> float:
        return self.actuator.motor.torque / self._torque_constant

    @property
    def _torque_constant(self) -> float:
        """The speed falls linearly with the torque, and is known at half the rating."""
        return self.train.voltage * (1 - 0.5 / self.train.stall_ratio) / self.actuator.motor.speed

    @property
    def drive(self) -> Drive:
        actuator, train, cam, output = self.actuator, self.train, self.actuator.cam, self.actuator.output
        return Drive(
            voltage=train.voltage,
            torque_constant=self._torque_constant,
            resistance=train.voltage / (train.stall_ratio * self.rated_current),
            current_limit=train.current_limit or self.rated_current,
            inertia=ActuatorSizing(cam=cam, motor=actuator.motor, wolfrom=actuator.wolfrom, output=output).inertia(),
            ratio=abs(total_ratio(actuator.wolfrom, output)),
            efficiency=train.efficiency,
            back_efficiency=2 - 1 / train.efficiency if train.back_efficiency is None else train.back_efficiency,
            arm=cam.arm / 1e3,
            base_radius=cam.base_radius / 1e3,
            stroke=cam.stroke / 1e3,
            friction=train.cam_friction,
            drag=train.drag,
        )

    @property
    def wheel(self) -> Wheel:
        wheels, law = self.wheels, self.friction
        return Wheel(
            radius=wheels.radius / 1e3,
            inertia=wheels.inertia,
            load=wheels.weight_share * self.mass * GRAVITY / wheels.count,
            tyre=Tyre(self.runway_friction, wheels.peak_slip, wheels.locked_share),
            lever=self.pack.friction_faces * uniform_wear_radius(self.pack.inner_radius, self.pack.outer_radius) / 1e3,
            friction=law if callable(law) else lambda *_: law,
            target_slip=wheels.target_slip if self.anti_skid else None,
            cut_off=wheels.cut_off,
        )
