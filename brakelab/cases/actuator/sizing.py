"""Sizing the actuator by formulas, checked by solving the gear train from its meshes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import pi, radians
from typing import Annotated

import numpy as np

from brakelab import (
    Case,
    Chart,
    Check,
    Count,
    Curve,
    Force,
    Length,
    Margin,
    Material,
    Number,
    Parameters,
    Solution,
    Stress,
    Torque,
    Unit,
    Value,
    lumped,
    parameter,
)
from brakelab.analytic import actuation, friction_discs, gear_strength, planetary
from brakelab.analytic import cam as cam_formulas
from brakelab.assess import exact_check
from brakelab.cases.gears.allowables import steel_defaults
from brakelab.cases.gears.trains import FROM_MESHES, RATIO, meshes_of
from brakelab.cases.hertz.line_contact import modulus_of
from brakelab.geometry.actuator.assembly import Motor
from brakelab.geometry.actuator.cam import Cam
from brakelab.geometry.gears.stages import OutputGears, WolfromGears, total_ratio
from brakelab.materials.material import ELASTIC, built_in


class WheelBrake(Parameters):
    """By default that of the M-345."""

    torque: Torque = parameter(1195, "That the brake must give", gt=0)
    faces: Count = parameter(8, "Number of friction faces", ge=1)
    friction: Number = parameter(0.21, "Of the discs", gt=0)
    radius: Length = parameter(69.5, "Friction radius", gt=0)
    actuators: Count = parameter(4, "Number of actuators on it", ge=1)
    compression: Length = parameter(0.125, "Of the pack at full force", gt=0)


@dataclass(frozen=True)
class _ToothStresses:
    """The values of all gears, and the highest of their stresses in MPa."""

    values: dict[str, Value]
    bending: float
    pressure: float


class ActuatorSizing(Case):
    """From the brake's torque to the force, the cam's torque, the ratio, the anti-skid speed and parking."""

    brake: WheelBrake = WheelBrake()
    force: Force = parameter(2555, "For which each actuator is designed", gt=0)
    cam: Cam = Cam()
    friction: Number = parameter(0.2, "Between cam and follower", ge=0, le=1)
    motor: Motor = Motor()
    wolfrom: WolfromGears = WolfromGears()
    output: OutputGears = OutputGears()
    efficiency: Number = parameter(0.7, "Of the whole reducer, bearings included", gt=0, le=1)
    mesh_friction: Number = parameter(0.1, "Between greased teeth", ge=0, le=0.3, assumed=True)
    material: Material = parameter(built_in("31CrMoV9"), "Of the gears")
    allowable_bending: Stress = parameter(400, "At the teeth's roots, by Lewis", gt=0, assumed=True)
    allowable_pressure: Stress = parameter(1500, "On the teeth's flanks", gt=0, assumed=True)
    anti_skid_frequency: Annotated[float, Unit("Hz")] = parameter(10, "At which the full force must come and go", gt=0)
    parking_force: Force = parameter(290, "Held without power", gt=0)
    ratchet_teeth: Count = parameter(10, "Of the parking ratchet on the motor's shaft", ge=1)

    def check_inputs(self) -> None:
        self.material.require(*ELASTIC, "density")

    def _cam_torque(self, force: float, angle: float) -> float:
        return cam_formulas.torque(force, self.cam.base_radius, self.cam.arm, radians(angle), self.friction) / 1e3

    def inertia(self) -> float:
        """At the motor, with Willis's speeds. Each gear counts as a disc of its reference circle."""
        wolfrom, output, teeth = self.wolfrom, self.output, self.wolfrom.teeth
        cage, ring = 1 / planetary.planetary_ratio(teeth.sun, teeth.fixed_ring), 1 / planetary.wolfrom_ratio(teeth)
        carrier = 1 / total_ratio(wolfrom, output)
        planet, last = cage * (1 - teeth.fixed_ring / teeth.planet), output.pairs[0]
        (first, second, moving), members = wolfrom.pairs, [(self.motor.inertia, 1.0)]
        for gear, stage, spin, distance, orbit in (
            (first.pinion, wolfrom, 1.0, 0.0, 0.0),
            (second.pinion, wolfrom, planet, first.distance, cage),
            (moving.pinion, wolfrom, planet, first.distance, cage),
            (moving.wheel, wolfrom, ring, 0.0, 0.0),
            (last.pinion, output, ring, 0.0, 0.0),
            (last.wheel, output, carrier * (1 - output.ring_teeth / output.planet_teeth), last.distance, carrier),
        ):
            volume = (stage.planets if distance else 1) * pi * gear.radius**2 * stage.face_width / 1e9
            mass = self.material.value("density") * volume
            members += [(mass * gear.radius**2 / 2e6, spin), (mass * distance**2 / 1e6, orbit)]
        return planetary.equivalent_inertia(members)

    def _inertia_from_energy(self) -> float:
        """The same from the particles of each gear, at the speeds of the train solved from its meshes."""
        wolfrom, output, teeth = self.wolfrom, self.output, self.wolfrom.teeth
        _, _, ring, planet, cage = lumped.gear_train.speeds(meshes_of(teeth))
        *_, output_planet, carrier = ring * lumped.gear_train.speeds(self._output_meshes)

        def energy(stage: WolfromGears | OutputGears, count: int, spin: float, orbit: float | None = None) -> float:
            areal_density = self.material.value("density") * stage.face_width / 1e3
            circling = () if orbit is None else (stage.pairs[1].distance / 1e3, orbit)
            return lumped.gear_train.kinetic_energy(stage.module * count / 2e3, areal_density, spin, *circling)

        central = energy(wolfrom, teeth.sun, 1) + energy(wolfrom, teeth.moving_ring, ring)
        planets = energy(wolfrom, teeth.planet, planet, cage) + energy(wolfrom, teeth.second_planet, planet, cage)
        last = energy(output, output.sun_teeth, ring)
        last += output.planets * energy(output, output.planet_teeth, output_planet, carrier)
        return self.motor.inertia + 2 * (central + wolfrom.planets * planets + last)

    @property
    def _output_meshes(self) -> list[tuple[int, int]]:
        return [(teeth, self.output.planet_teeth) for teeth in (self.output.sun_teeth, -self.output.ring_teeth)]

    def _tooth_stresses(self) -> _ToothStresses:
        """At the motor's full torque and with no losses, as in the thesis."""
        sun, fixed, moving = (
            1e3 * torque for torque in planetary.wolfrom_torques(self.wolfrom.teeth, self.motor.torque)
        )
        first, second, third = self.wolfrom.pairs
        with_sun, with_ring = self.output.pairs
        # Each central gear with its mesh, its torque, and the planet gear that it meets.
        meshes = {
            "wolfrom.sun": (self.wolfrom, first, first.pinion, sun, "wolfrom.planet"),
            "wolfrom.fixed_ring": (self.wolfrom, second, second.wheel, fixed, "wolfrom.planet"),
            "wolfrom.moving_ring": (self.wolfrom, third, third.wheel, moving, "wolfrom.second_planet"),
            "output.sun": (self.output, with_sun, with_sun.pinion, moving, "output.planet"),
            "output.ring": (
                self.output,
                with_ring,
                with_ring.wheel,
                moving * with_ring.wheel.teeth / with_sun.pinion.teeth,
                "output.planet",
            ),
        }
        values, modulus = {}, modulus_of(self.material, self.material)
        highest_bending = highest_pressure = 0.0
        for name, (stage, pair, central, torque, planet) in meshes.items():
            force = planetary.tooth_force(torque, central.radius, stage.planets)
            values[f"{name}.tooth_force"] = Value(force, "N")
            for owner, gear in ((name, central), (planet, pair.wheel if central is pair.pinion else pair.pinion)):
                stress = gear_strength.lewis_stress(force, stage.module, stage.face_width, gear.teeth)
                key = f"{owner}.lewis_stress"
                values[key] = Value(max(stress, float(values.get(key, 0))), "MPa")
                highest_bending = max(highest_bending, stress)
            contact = gear_strength.pitch_contact(pair, force, stage.face_width, modulus)
            values[f"{name}.pressure"] = Value(contact.peak_pressure, "MPa")
            highest_pressure = max(highest_pressure, contact.peak_pressure)
        return _ToothStresses(values, highest_bending, highest_pressure)

    def solve(self, scale: float) -> Solution[_ToothStresses]:
        cam, brake, teeth, output = self.cam, self.brake, self.wolfrom.teeth, self.output
        total, torque = total_ratio(self.wolfrom, output), self._cam_torque(self.force, cam.lift_angle)
        needed = actuation.required_ratio(torque, self.motor.torque, self.efficiency)
        give, inertia = actuation.ratchet_give(cam.arm, self.ratchet_teeth, total), self.inertia()
        swinging = actuation.anti_skid_torque(inertia, brake.compression, self.anti_skid_frequency, cam.arm, total)
        output_meshes = float(np.prod([pair.efficiency(self.mesh_friction) for pair in output.pairs]))
        tooth_stresses = self._tooth_stresses()
        values = {
            "required_force": Value(
                brake.torque
                / friction_discs.friction_torque(brake.actuators, brake.friction, brake.radius / 1e3, brake.faces),
                "N",
            ),
            "available_force": Value(self.force * abs(total) / needed, "N"),
            "cam_torque": Value(torque, "N*m"),
            "cam_size": Value(cam.swept_radius, "mm"),
            "required_ratio": Value(needed),
            "wolfrom_ratio": Value(planetary.wolfrom_ratio(teeth)),
            "total_ratio": Value(total),
            "wolfrom_efficiency": Value(planetary.wolfrom_efficiency(teeth, *self._mesh_efficiencies())),
            "output_efficiency": Value(
                planetary.planetary_efficiency(output.sun_teeth, output.ring_teeth, output_meshes)
            ),
            "equivalent_inertia": Value(inertia, "kg*m^2"),
            "follower_speed": Value(actuation.follower_speed(cam.arm / 1e3, self.motor.speed, total), "m/s"),
            "speed_at_required_ratio": Value(actuation.follower_speed(cam.arm / 1e3, self.motor.speed, needed), "m/s"),
            "anti_skid_speed": Value(
                actuation.anti_skid_speed(brake.compression / 1e3, self.anti_skid_frequency), "m/s"
            ),
            "anti_skid_torque": Value(swinging, "N*m"),
            "parking_torque": Value(self._cam_torque(self.parking_force, cam.lift_angle), "N*m"),
            "ratchet_give": Value(give, "mm"),
            "parking_force_loss": Value(actuation.spring_force_error(self.force, give, brake.compression), "N"),
            **tooth_stresses.values,
        }
        angles = [0, cam.lift_angle]
        curve = Curve("needed", angles, [self._cam_torque(self.force, angle) for angle in angles])
        limits = {"from the motor": self.motor.torque * abs(total) * self.efficiency}
        return Solution(
            values,
            charts=[
                Chart("cam-torque", "The cam's torque over its stroke", "Rotation, °", "Torque, N·m", [curve], limits)
            ],
            details=tooth_stresses,
        )

    def _mesh_efficiencies(self) -> list[float]:
        return [pair.efficiency(self.mesh_friction) for pair in self.wolfrom.pairs]

    def checks(self, solution: Solution) -> Iterator[Check]:
        meshes, cam = meshes_of(self.wolfrom.teeth), self.cam
        ring = lumped.gear_train.speeds(meshes)[2]
        carrier = ring * lumped.gear_train.speeds(self._output_meshes)[-1]
        # The follower rests on the highest point of the profile, wherever that is.
        turn, samples = radians(cam.lift_angle), cam.contact_point(cam.lift_angle + np.linspace(-1, 1, 20_001))
        lifts = [float((samples @ (np.sin(turn + step), np.cos(turn + step))).max()) for step in (-0.01, 0, 0.01)]
        work = self.force * ((lifts[2] - lifts[0]) / 0.02 + self.friction * lifts[1]) / 1e3
        for name, computed, source, formula in (
            (
                "cam_torque",
                work,
                "Equation 5.10, against virtual work on the profile",
                r"C = F \left( s' + \mu (r_b + s) \right)",
            ),
            ("wolfrom_ratio", 1 / ring, f"Equation 7.10, {FROM_MESHES}", RATIO),
            (
                "total_ratio",
                1 / carrier,
                f"Willis, {FROM_MESHES}",
                r"i_{total} = i \left( 1 + z_{ring} / z_{sun} \right)",
            ),
            (
                "wolfrom_efficiency",
                lumped.gear_train.wolfrom_efficiency(meshes, self._mesh_efficiencies()),
                f"Mesh losses, {FROM_MESHES}",
                r"\eta = \frac{\eta_{12} z_3 / z_1 + \eta_{23}}{|i| \, (k / \eta_{24} - \eta_{23})}",
            ),
            (
                "equivalent_inertia",
                self._inertia_from_energy(),
                "Discs at Willis's speeds, against the kinetic energy of their particles in the train",
                r"I = \sum I_k \, (\omega_k / \omega_M)^2",
            ),
        ):
            yield exact_check(solution, name, computed, source, formula)

    def margins(self, solution: Solution[_ToothStresses]) -> Iterator[Margin]:
        yield Margin("force", max(self.force, solution["required_force"]), solution["available_force"], "N")
        yield Margin("anti_skid", solution["anti_skid_speed"], solution["follower_speed"], "m/s")
        # The load peaks where the motor slows down, so there the inertia helps it.
        holding = self.motor.torque * self.force / solution["available_force"]
        peak = max(solution["anti_skid_torque"], holding - solution["anti_skid_torque"])
        yield Margin("anti_skid_torque", peak, self.motor.torque, "N*m")
        yield Margin("parking", self.parking_force + solution["parking_force_loss"], solution["available_force"], "N")
        yield Margin("tooth_bending", solution.details.bending, self.allowable_bending, "MPa")
        yield Margin("tooth_pressure", solution.details.pressure, self.allowable_pressure, "MPa")

    def warnings(self, solution: Solution) -> Iterator[str]:
        if (swinging := solution["anti_skid_torque"]) > self.motor.torque:
            reached = self.anti_skid_frequency * (self.motor.torque / swinging) ** 0.5
            yield (
                f"The motor needs {swinging:.2g} N·m to swing its own inertia at {self.anti_skid_frequency:g} Hz, "
                f"and its torque allows {reached:.2g} Hz. Most of that inertia is motor.inertia."
            )
        yield from steel_defaults(self, "allowable_bending", "allowable_pressure")
        if solution["required_force"] > 1.01 * self.force:
            yield (
                f"The brake's torque needs {solution['required_force']:.0f} N from each actuator, which is more than "
                "force; raise force."
            )
        if (meshes := solution["wolfrom_efficiency"] * solution["output_efficiency"]) < self.efficiency:
            yield f"The meshes alone have an efficiency of {meshes:.2f}, so the stated {self.efficiency:g} is too high."
