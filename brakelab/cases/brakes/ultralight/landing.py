"""The ultralight aircraft of Dolcetti's thesis, and its landing run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from brakelab import (
    Acceleration,
    Area,
    Case,
    Chart,
    Check,
    Count,
    Curve,
    InputError,
    Length,
    Margin,
    Mass,
    Number,
    Parameters,
    Part,
    Solution,
    Speed,
    Time,
    Value,
    lumped,
    parameter,
)
from brakelab.analytic import landing
from brakelab.analytic.friction_discs import uniform_wear_radius
from brakelab.core.findings import EXACT
from brakelab.geometry.brakes.discs import FrictionRing

SOURCE = "Dolcetti 2015"
_LIGHTEST_PEDAL, _HEAVIEST_PEDAL = 267, 668
"""In N for each g: the range that `pedal_rating` calls good or very good."""


class UlmCase(Case):
    mass: Mass = parameter(300, "Of the aircraft", gt=0)
    speed: Speed = parameter(20, "When braking starts", gt=0)
    deceleration: Acceleration = parameter(3, "Constant, and all from the brakes", gt=0)
    slip: Number = parameter(0.08, "Of the tyres, which take this share of the energy", ge=0, lt=1)
    rotating_mass_factor: Number = parameter(1, "k = 1 + I / (m r^2)", ge=1)
    wheel_radius: Length = parameter(200, "Of the unloaded tyre", gt=0)
    brakes: Count = parameter(2, "Number of braked wheels", ge=1)
    friction: Number = parameter(0.45, "Of the lining on the disc", gt=0, le=2)
    ring: FrictionRing = FrictionRing()

    @property
    def stop_time(self) -> float:
        return self.speed / self.deceleration

    @property
    def initial_power(self) -> float:
        return landing.brake_power(
            self.rotating_mass_factor * self.mass, self.speed, self.deceleration, self.slip, self.brakes
        )

    @property
    def clamp_force(self) -> float:
        radius = uniform_wear_radius(self.ring.inner_radius, self.ring.outer_radius)
        mass = self.rotating_mass_factor * self.mass
        return landing.clamp_force(mass, self.deceleration, self.friction, radius, self.wheel_radius, self.brakes)


class Airframe(Parameters):
    nose_distance: Length = parameter(1050, "From the centre of mass to the nose wheel", gt=0)
    main_distance: Length = parameter(265, "From the centre of mass back to the two main wheels", gt=0)
    height: Length = parameter(760, "Of the centre of mass", gt=0)
    drag_height: Length = parameter(1000, "At which the drag acts", ge=0)
    frontal_area: Area = parameter(2.85e6, "For the drag", ge=0)
    drag_coefficient: Number = parameter(0.045, "On the frontal area", ge=0)


class Tyre(Parameters):
    deflection: Length = parameter(10, "Of a main tyre while braking", gt=0)
    width: Length = parameter(100, "Of its patch", gt=0, assumed=True)
    rolling_coefficient: Number = parameter(0.015, "At the rated pressure", ge=0)
    pressure_ratio: Number = parameter(1, "Inflation pressure over the rated one", gt=0)
    grip: Number = parameter(0.7, "Coefficient of friction on the runway", gt=0, assumed=True)


class UlmLanding(UlmCase):
    """An ultralight's landing run: distance, wheel loads, tyres, hydraulics and pedal force."""

    airframe: Airframe = Airframe()
    tyre: Tyre = Tyre()
    reaction_time: Time = parameter(1, "Of the pilot: 0.7 to 1.5 s", ge=0, assumed=True)
    response_time: Time = parameter(0.045, "Of the hydraulics: 0.03 to 0.06 s", ge=0, assumed=True)
    build_up_time: Time = parameter(0.16, "Until the full deceleration: 0.14 to 0.18 s", ge=0, assumed=True)
    piston_area: Area = parameter(1650, "Of the brake's piston", gt=0)
    master_cylinder_area: Area = parameter(387, "Of the master cylinder", gt=0)
    pedal_ratio: Number = parameter(3, "Force on the master cylinder over that on the pedal", gt=0, assumed=True)

    def check_inputs(self) -> None:
        if self.tyre.deflection >= self.wheel_radius / 2:
            raise InputError("the tyre would be flat; give less than half of wheel_radius", "tyre.deflection")
        if self.build_up_time / 2 > self.stop_time:
            raise InputError("the aircraft stops before the brakes are fully on; give a shorter time", "build_up_time")

    def parts(self) -> Mapping[str, Part]:
        return {}

    def _drag(self, speed: float) -> float:
        return landing.drag(speed, self.airframe.frontal_area / 1e6, self.airframe.drag_coefficient)

    def _loads(self, speed: float) -> tuple[float, float]:
        frame = self.airframe
        moment = self._drag(speed) * frame.drag_height
        return landing.axle_loads(
            self.mass, self.deceleration, moment, frame.nose_distance, frame.main_distance, frame.height
        )

    def solve(self, scale: float) -> Solution:
        tyre, radius, delay = self.tyre, self.wheel_radius, self.reaction_time + self.response_time
        nose, main = self._loads(self.speed)
        half_length = landing.patch_half_length(radius, radius - tyre.deflection)
        rolling = landing.rolling_resistance(tyre.rolling_coefficient, 1, tyre.pressure_ratio)
        master = landing.master_cylinder_force(self.clamp_force, self.piston_area, self.master_cylinder_area)
        values = {
            "stopping_distance": Value(
                landing.stopping_distance(self.speed, self.deceleration, delay, self.build_up_time), "m"
            ),
            "braking_distance": Value(landing.stopping_distance(self.speed, self.deceleration, 0, 0), "m"),
            "brake_power": Value(self.initial_power, "W"),
            "drag": Value(self._drag(self.speed), "N"),
            "nose_wheel_load": Value(nose, "N"),
            "main_wheel_load": Value(main / 2, "N"),
            "effective_radius": Value(landing.effective_radius(radius, radius - tyre.deflection), "mm"),
            "patch_length": Value(2 * half_length, "mm"),
            "patch_pressure": Value(landing.patch_pressure(main / 2, tyre.width, half_length), "MPa"),
            "rolling_resistance": Value(rolling * (nose + main), "N"),
            "tyre_energy_share": Value(landing.tyre_energy_share(rolling, self.deceleration)),
            "lining_pressure": Value(self.clamp_force / self.ring.area, "MPa"),
            "fluid_pressure": Value(self.clamp_force / self.piston_area, "MPa"),
            "master_cylinder_force": Value(master, "N"),
            "pedal_force": Value(master / self.pedal_ratio, "N"),
            "pedal_force_per_g": Value(master / self.pedal_ratio * landing.GRAVITY / self.deceleration, "N"),
        }
        speeds = np.linspace(self.speed, 0, 30)
        noses, mains = np.transpose([self._loads(speed) for speed in speeds])
        curves = [Curve("nose wheel", speeds, noses), Curve("each main wheel", speeds, mains / 2)]
        return Solution(
            values, charts=[Chart("wheel-loads", "Wheel loads while braking", "Speed, m/s", "Load, N", curves)]
        )

    def checks(self, solution: Solution) -> Iterator[Check]:
        """The run is simulated from the pedal force, which the formulas found from the deceleration."""
        clamp = solution["pedal_force"] * self.pedal_ratio / self.master_cylinder_area * self.piston_area
        torque = lumped.linings.ring_torque(clamp, self.friction, self.ring.inner_radius, self.ring.outer_radius)
        full = self.brakes * torque / self.wheel_radius / (self.rotating_mass_factor * self.mass)
        delay, build_up = self.reaction_time + self.response_time, self.build_up_time or 1e-12
        run = lumped.motion.move(
            lambda t, _: -full * min(1, max(0, t - delay) / build_up), self.speed, 0, [delay, delay + build_up]
        )
        yield Check(
            "stopping_distance",
            run.travel,
            solution["stopping_distance"],
            tolerance=EXACT,
            unit="m",
            source=f"{SOURCE}, against the motion that the pedal force gives",
            formula=r"S = v \left( t_r + t_a + \frac{t_b}{2} \right) + \frac{v^2}{2a} - \frac{a t_b^2}{24}",
        )
        frame, weight = self.airframe, self.mass * landing.GRAVITY
        ground = self.mass * self.deceleration - solution["drag"]
        pitching = ground * frame.height - solution["drag"] * (frame.drag_height - frame.height)
        main = np.linalg.solve(np.array([[1, 2], [frame.nose_distance, -2 * frame.main_distance]]), [weight, pitching])[
            1
        ]
        yield Check(
            "main_wheel_load",
            main,
            solution["main_wheel_load"],
            tolerance=EXACT,
            unit="N",
            scale=weight,
            source=f"{SOURCE}, equation 12, against equilibrium about the centre of mass",
            formula=r"2 F_r = \frac{m (g l_f - a h) + F_{aer} h_{aer}}{l_f + l_r}",
        )
        half = solution["patch_length"] / 2
        places, weights = np.polynomial.legendre.leggauss(4)
        pressures = [
            landing.patch_pressure(solution["main_wheel_load"], self.tyre.width, half, half * x) for x in places
        ]
        yield Check(
            "patch_force",
            float(weights @ pressures) * half * self.tyre.width,
            solution["main_wheel_load"],
            tolerance=EXACT,
            unit="N",
            source="The tyre's pressure, integrated over its patch",
            formula=r"p = \frac{3 F_z}{4 b d} \left( 1 - \frac{x^2}{d^2} \right)",
        )

    def margins(self, solution: Solution) -> Iterator[Margin]:
        yield Margin("pedal_force", solution["pedal_force"], landing.MAX_PEDAL_FORCE, "N")
        yield Margin("grip", self.mass * self.deceleration, self.tyre.grip * self._loads(0)[1], "N")
        if solution["nose_wheel_load"] < 0:  # the drag would lift the nose, and the loads are then not these
            yield Margin("nose_down", 2 * solution["main_wheel_load"], self.mass * landing.GRAVITY, "N")

    def warnings(self, solution: Solution) -> Iterator[str]:
        force = solution["pedal_force_per_g"]
        if not _LIGHTEST_PEDAL <= force < _HEAVIEST_PEDAL:
            yield (
                f"Pilots would find the pedal {landing.pedal_rating(force)}: {force:.0f} N for each g, where "
                f"{_LIGHTEST_PEDAL} to {_HEAVIEST_PEDAL} N is good."
            )
