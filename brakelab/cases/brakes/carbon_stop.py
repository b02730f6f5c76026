"""A carbon-carbon brake's stop, with motion and heat coupled through the friction coefficient."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import pi, sqrt
from typing import Annotated

import numpy as np

from brakelab import (
    AngularSpeed,
    Case,
    Chart,
    Check,
    ComputeError,
    Curve,
    FilmCoefficient,
    Force,
    Inertia,
    Margin,
    Material,
    Parameters,
    Solution,
    Temperature,
    Time,
    Torque,
    Unit,
    Value,
    fem,
    meshing,
    parameter,
)
from brakelab.analytic import drives
from brakelab.analytic.friction_discs import uniform_wear_radius
from brakelab.analytic.lumped_brake import LumpedStop, lumped_stop, rubbing_stop
from brakelab.assess import heat_balance_check, temperature_margins
from brakelab.core.arrays import Array
from brakelab.core.friction import Brake, Friction
from brakelab.core.quantities import ABSOLUTE_ZERO
from brakelab.geometry.brakes.disc_pack import DiscPack
from brakelab.lumped.motion import CoupledStop, vibration_rate
from brakelab.materials.material import TRANSIENT, built_in
from brakelab.materials.properties import value_at

_BRAKING_INTERVALS = 8
"""Each gets at least eight time steps, which keeps the motion in step with the temperature."""


class Vibration(Parameters):
    inertia: Inertia = parameter(0.02, "Of the stators, about the axis", gt=0, assumed=True)
    stiffness: Annotated[float, Unit("N*m/rad")] = parameter(2e5, "Of their mounting, in torsion", gt=0, assumed=True)
    damping: Annotated[float, Unit("N*m*s/rad")] = parameter(5, "Of their mounting", ge=0, assumed=True)


@dataclass(frozen=True)
class _Details:
    heat: fem.HeatSolution
    lumped: LumpedStop
    mean_at_stop: float
    least_damped: tuple[float, float]
    """The temperature and speed at which friction falls fastest with speed."""


class CarbonStop(Case):
    """A carbon-carbon disc pack through a stop: build-up, braking and cooling."""

    inertia: Inertia = parameter(91.83, "Of the aircraft, referred to this brake", gt=0)
    speed: AngularSpeed = parameter(376.26, "When braking starts", gt=0)
    force: Force = parameter(10_236, "Clamp force", gt=0)
    friction: Friction = parameter(0.21, "A number, or a table or polynomial in temperature and speed", gt=0)
    resistance: Torque = parameter(0, "Other resistances, as a torque at the brake", ge=0)
    build_up_time: Time = parameter(
        0.05, "Until the full force: half a period of the 10 Hz anti-skid", ge=0, assumed=True
    )
    cooling_time: Time = parameter(300, "Followed after the stop", gt=0, assumed=True)
    pack: DiscPack = DiscPack()
    material: Material = parameter(built_in("carbon-carbon"), "Of the discs")
    initial_temperature: Temperature = parameter(20, "Of the discs", gt=ABSOLUTE_ZERO, assumed=True)
    ambient_temperature: Temperature = parameter(20, "Of the air", gt=ABSOLUTE_ZERO, assumed=True)
    film_coefficient: FilmCoefficient = parameter(30, "On the pack's free faces", ge=0, assumed=True)
    vibration: Vibration = Vibration()

    def check_inputs(self) -> None:
        self.material.require(*TRANSIENT)

    @property
    def _brake(self) -> Brake:
        lever = self.pack.friction_faces * uniform_wear_radius(self.pack.inner_radius, self.pack.outer_radius) / 1e3
        return Brake(self.inertia, self.speed, self.force, lever, self.friction, self.build_up_time, self.resistance)

    @lru_cache(maxsize=1)  # noqa: B019  # both meshes need it, and one case is all that is kept
    def _lumped(self) -> LumpedStop:
        _, inner, outer, bottom, top = map(np.array, zip(*self.pack.discs(), strict=True))
        plans = pi * (outer**2 - inner**2)
        mass = self.material.value("density") * float(plans @ (top - bottom)) / 1e9
        whole_area = float((2 * plans + 2 * pi * (inner + outer) * (top - bottom)).sum())
        free_area = whole_area - 2 * self.pack.rubbing_area  # a friction face covers both a rotor and a stator
        return lumped_stop(
            self._brake,
            lambda temperature: mass * self.material.value("specific_heat", temperature),
            self.film_coefficient * free_area / 1e6,
            self.initial_temperature,
            self.ambient_temperature,
            self.cooling_time,
        )

    def solve(self, scale: float) -> Solution[_Details]:
        """The lumped model only tells the FEM for how long to run and how fine the skin must be."""
        lumped, motion = self._lumped(), CoupledStop(self._brake, self.initial_temperature)
        size = min(self.pack.rotor_thickness, self.pack.stator_thickness) / 2
        skin = meshing.Refinement("friction", max(size / 6, 500 * sqrt(self.material.diffusivity * lumped.stop_time)))
        mesh = meshing.mesh_part(self.pack.part().profile, size, [skin], scale=scale)
        area = self.pack.rubbing_area / 1e6
        boundaries: list[fem.Boundary] = [
            fem.Flux("friction", lambda _, time: motion.power(time) / area),
            fem.Convection("cooled", self.film_coefficient, self.ambient_temperature),
        ]
        model = fem.HeatModel(
            mesh, self.material, boundaries, form="axisymmetric", initial_temperature=self.initial_temperature
        )
        faces, mean = fem.mean_monitor(model, "friction"), fem.mean_monitor(model, *mesh.bodies)

        def follow(time: float, temperature: Array) -> None:
            motion.accept(time, faces(temperature))

        heat = fem.solve_transient(
            model,
            1.5 * lumped.stop_time + self.cooling_time,
            breaks=[self.build_up_time, *np.linspace(0, 1.5 * lumped.stop_time, _BRAKING_INTERVALS + 1)],
            monitors={"faces": faces, "mean": mean, "speed": lambda _: motion.speed},
            on_step=follow,
        )
        if motion.stop_time is None:
            raise ComputeError("the brake had not stopped by the end of the run; raise cooling_time")
        times, temperatures, speeds = (heat.history.times, heat.history.curve("faces"), heat.history.curve("speed"))
        path = [
            (float(hot), float(fast))
            for hot, fast in zip(temperatures, speeds, strict=True)
            if fast > 0.01 * self.speed
        ]
        least_damped = min(path, key=lambda state: self._torque_slope(*state))
        values = {
            "stop_time": Value(motion.stop_time, "s"),
            "peak_temperature": Value(heat.history.peaks["max"].value, "degC"),
            "peak_time": Value(heat.history.peaks["max"].time, "s"),
            "brake_energy": Value(heat.generated, "J"),
            "lumped_stop_time": Value(lumped.stop_time, "s"),
            "lumped_peak_temperature": Value(lumped.temperatures.max(), "degC"),
            "damping_needed": Value(max(0.0, -self._torque_slope(*least_damped)), "N*m*s/rad"),
        }
        details = _Details(
            heat, lumped, float(np.interp(motion.stop_time, times, heat.history.curve("mean"))), least_damped
        )
        return Solution(values, [heat.fields()], self._charts(heat, lumped), details)

    def _torque_slope(self, temperature: float, speed: float) -> float:
        faster, slower = (self._brake.torque(np.inf, temperature, speed * (1 + side)) for side in (1e-5, -1e-5))
        return (faster - slower) / (2e-5 * speed)

    def _charts(self, heat: fem.HeatSolution, lumped: LumpedStop) -> list[Chart]:
        history = heat.history
        names = {"max": "FEM, hottest", "mean": "FEM, mean"}
        temperatures = [Curve(label, history.times, history.curve(name)) for name, label in names.items()]
        temperatures.append(Curve("lumped", lumped.times, lumped.temperatures, "dashed"))
        turning, lumped_turning = history.times < 1.5 * lumped.stop_time, lumped.times <= lumped.stop_time
        speeds = [
            Curve("FEM", history.times[turning], history.curve("speed")[turning]),
            Curve("lumped", lumped.times[lumped_turning], lumped.speeds[lumped_turning], "dashed"),
        ]
        return [
            Chart("temperatures", "The pack's temperature", "Time, s", "Temperature, °C", temperatures),
            Chart("speed", "The stop", "Time, s", "Speed, rad/s", speeds),
        ]

    def checks(self, solution: Solution[_Details]) -> Iterator[Check]:
        details, start = solution.details, self.initial_temperature
        faces = details.heat.history.times, details.heat.history.curve("faces")
        time, angle = rubbing_stop(self._brake, *faces)
        if callable(self.friction):
            # Between the FEM's steps that temperature is interpolated, which is good to about 0.1 % of the time.
            yield Check(
                "stop_time",
                solution["stop_time"],
                time,
                tolerance=3e-3,
                unit="s",
                source="Angular momentum, with the friction law at the recorded temperature of the faces",
                formula=r"I \omega_0 = \int \left( n r P \mu(T, \omega) + M_0 \right) dt",
            )
        else:
            torque = self._brake.torque(np.inf, start, self.speed)
            yield Check(
                "stop_time",
                solution["stop_time"],
                drives.stop_time(self.inertia, self.speed, torque, self.build_up_time, self.resistance),
                tolerance=1e-3,
                unit="s",
                source="Angular momentum, with constant friction",
                formula=r"t = \frac{I \omega + M t_b / 2}{M + M_0}",
            )
        yield Check(
            "brake_energy",
            solution["brake_energy"],
            self.inertia * self.speed**2 / 2 - self.resistance * angle,
            tolerance=3e-3 if self.resistance and callable(self.friction) else 1e-3,
            unit="J",
            source="The kinetic energy, less what other resistances take",
            formula=r"E = \frac{1}{2} I \omega^2 - M_0 \varphi",
        )
        formula = r"m c \dot{T} + \alpha S (T - T_\infty) = n r P \mu \omega"
        yield Check(
            "lumped_peak_rise",
            solution["peak_temperature"] - start,
            solution["lumped_peak_temperature"] - start,
            tolerance=0.01,
            unit="K",
            source="The lumped model",
            formula=formula,
            reason=self._unevenness(details.lumped),
        )
        # Where c rises with T, uneven temperatures hold more heat than their mean: about 1 % for a spread of a third.
        yield Check(
            "lumped_mean_rise",
            details.mean_at_stop - start,
            details.lumped.stop_temperature - start,
            tolerance=0.02,
            unit="K",
            source="The lumped model, against the FEM's mean temperature at the stop",
            formula=formula,
            reason="other resistances and a varying friction share the energy differently"
            if self.resistance and callable(self.friction)
            else None,
        )
        yield heat_balance_check(details.heat)
        yield self._vibration_check(*details.least_damped)

    def _unevenness(self, lumped: LumpedStop) -> str | None:
        hot = lumped.stop_temperature
        conductivity = min(float(value_at(along, hot)) for along in self.material.conductivities)
        diffusivity = conductivity / (self.material.value("density") * self.material.value("specific_heat", hot))
        reach = max(self.pack.height / 2, self.pack.outer_radius - self.pack.inner_radius) / 1e3
        if (fourier := diffusivity * lumped.stop_time / reach**2) >= 2:
            return None
        return (
            f"heat does not even out across the pack during the stop: its Fourier number is {fourier:.2g}, and one "
            "temperature needs 2"
        )

    def _vibration_check(self, temperature: float, speed: float) -> Check:
        mount = self.vibration
        growth = drives.vibration_growth(mount.inertia, mount.damping, self._torque_slope(temperature, speed))
        frequency = sqrt(mount.stiffness / mount.inertia)
        swinging = abs(growth) < 0.3 * frequency

        def torque(rubbing: float) -> float:
            return self._brake.torque(np.inf, temperature, rubbing)

        simulated = vibration_rate(mount.inertia, mount.stiffness, mount.damping, torque, speed) if swinging else np.nan
        return Check(
            "vibration_growth",
            simulated,
            growth,
            tolerance=0.01,
            unit="1/s",
            scale=max(abs(growth), 1e-3 * frequency),
            source="Linear stability, against a simulated swing where friction damps least",
            formula=r"\sigma = -\frac{c + n r P \, \partial \mu / \partial \omega}{2 I}",
            reason=None if swinging else "the stators do not swing, as the net damping is too large",
        )

    def margins(self, solution: Solution[_Details]) -> Iterator[Margin]:
        yield Margin("damping", solution["damping_needed"], self.vibration.damping, "N*m*s/rad")
        yield from temperature_margins(self.material, solution["peak_temperature"])

    def warnings(self, solution: Solution[_Details]) -> Iterator[str]:
        if solution["damping_needed"] > self.vibration.damping:
            temperature, speed = solution.details.least_damped
            yield (
                f"The brake is unstable and will squeal: near {speed:.0f} rad/s and {temperature:.0f} °C, friction "
                "falls with speed faster than damping offsets."
            )
