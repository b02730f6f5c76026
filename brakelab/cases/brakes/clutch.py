"""A clutch: the closed forms, checked by summing rings and by integrating the motion."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from math import radians, tan

import numpy as np

from brakelab import (
    Angle,
    AngularSpeed,
    Case,
    Chart,
    Check,
    Count,
    Curve,
    Force,
    Inertia,
    InputError,
    Length,
    Margin,
    Number,
    Solution,
    Torque,
    Value,
    lumped,
    parameter,
)
from brakelab.analytic import drives, friction_discs
from brakelab.assess import exact_check
from brakelab.core.arrays import Array
from brakelab.geometry.brakes.discs import require_width

TorqueCurve = tuple[tuple[AngularSpeed, Torque], ...]
_RUN_UP_SHARE = 0.95
"""A drive nears its operating speed only asymptotically, so the run-up is timed to this share of it."""


class Clutch(Case):
    """A flat, multi-disc or cone clutch: its torque, its engagement, and the run-up of its drive."""

    force: Force = parameter(1500, "Axial force", gt=0, assumed=True)
    friction: Number = parameter(0.3, "Of the linings", gt=0, le=2, assumed=True)
    inner_radius: Length = parameter(60, "Of the friction faces", gt=0, assumed=True)
    outer_radius: Length = parameter(90, "Of the friction faces", gt=0, assumed=True)
    faces: Count = parameter(2, "Number of friction faces", ge=1, assumed=True)
    cone_angle: Angle = parameter(90, "Half-angle of the cone; 90 for flat discs", ge=1, le=90)
    motor_curve: TorqueCurve = parameter(((0, 40), (120, 55), (157, 0)), "Rows of [rad/s, N*m]", assumed=True)
    load_curve: TorqueCurve = parameter(((0, 10), (157, 25)), "Rows of [rad/s, N*m]", assumed=True)
    motor_inertia: Inertia = parameter(0.05, "On the driving side", ge=0, assumed=True)
    load_inertia: Inertia = parameter(0.5, "On the driven side", gt=0, assumed=True)

    def check_inputs(self) -> None:
        require_width(self.inner_radius, self.outer_radius)
        for name in ("motor_curve", "load_curve"):
            speeds = [speed for speed, _ in getattr(self, name)]
            if not speeds or speeds[0] < 0 or any(slow >= fast for slow, fast in pairwise(speeds)):
                raise InputError("give rows of [speed, torque], with speeds that rise from 0 or more", name)
        if self._motor(0) <= self._load(0):
            raise InputError("the motor cannot start the load; raise its torque at rest", "motor_curve")
        if drives.operating_speed(self._speeds, self._motor(self._speeds) - self._load(self._speeds)) is None:
            raise InputError(
                "the drive would run away; extend the curve until it falls below the load's", "motor_curve"
            )

    @property
    def _speeds(self) -> Array:
        return np.unique([0, *(speed for speed, _ in (*self.motor_curve, *self.load_curve))])

    def _motor(self, speed: Array | float) -> Array:
        return np.asarray(np.interp(speed, *np.transpose(self.motor_curve)))

    def _load(self, speed: Array | float) -> Array:
        return np.asarray(np.interp(speed, *np.transpose(self.load_curve)))

    def solve(self, scale: float) -> Solution:
        """The run-up is with the clutch closed. In the engagement the driving side holds the operating speed."""
        radii, speeds = (self.inner_radius, self.outer_radius), self._speeds
        torques = [
            friction_discs.friction_torque(
                self.force, self.friction, radius(*radii) / 1e3, self.faces, radians(self.cone_angle)
            )
            for radius in (friction_discs.uniform_wear_radius, friction_discs.uniform_pressure_radius)
        ]
        net = self._motor(speeds) - self._load(speeds)
        running = drives.operating_speed(speeds, net) or 0.0
        passed = np.append(speeds[speeds < running], running)
        # While all speeds up together, the clutch carries the load and the driven side's share of the surplus.
        share = self.load_inertia / (self.load_inertia + self.motor_inertia)
        values = {
            "torque": Value(torques[0], "N*m"),
            "new_torque": Value(torques[1], "N*m"),
            "peak_pressure": Value(friction_discs.worn_pressure(self.force, *radii, self.inner_radius), "MPa"),
            "operating_speed": Value(running, "rad/s"),
            "run_up_time": Value(
                drives.run_up(self.load_inertia / share, speeds, net, _RUN_UP_SHARE * running)[0], "s"
            ),
            "run_up_torque": Value(((1 - share) * self._load(passed) + share * self._motor(passed)).max(), "N*m"),
            "self_locking": Value(self.friction >= tan(radians(self.cone_angle))),
        }
        if torques[0] > self._load(passed).max():
            time, angle = drives.run_up(self.load_inertia, speeds, torques[0] - self._load(speeds), running)
            values |= {"slip_time": Value(time, "s"), "slip_energy": Value(torques[0] * (running * time - angle), "J")}
        curves = [Curve("motor", speeds, self._motor(speeds)), Curve("load", speeds, self._load(speeds))]
        return Solution(
            values,
            charts=[
                Chart(
                    "torques", "Torque curves", "Speed, rad/s", "Torque, N·m", curves, {"the clutch slips": torques[0]}
                )
            ],
        )

    def checks(self, solution: Solution) -> Iterator[Check]:
        rings = self.force, self.friction, self.inner_radius, self.outer_radius, radians(self.cone_angle)
        worn, new = (self.faces * lumped.linings.ring_torque(*rings, worn=state) / 1e3 for state in (True, False))
        running, inertia = solution["operating_speed"], self.motor_inertia + self.load_inertia
        start = lumped.motion.move(
            lambda _, speed: float(self._motor(speed) - self._load(speed)) / inertia, 0, _RUN_UP_SHARE * running
        )
        found = [
            (
                "torque",
                worn,
                "Uniform wear (Reye), against a sum over thin rings",
                r"M = \frac{n f F (r_i + r_e)}{2 \sin \alpha}",
            ),
            (
                "new_torque",
                new,
                "Uniform pressure, against a sum over thin rings",
                r"M = \frac{2 n f F (r_e^3 - r_i^3)}{3 (r_e^2 - r_i^2) \sin \alpha}",
            ),
            (
                "run_up_time",
                start.duration,
                "Against the integrated motion",
                r"t = \int \frac{I \, d\omega}{C_M - C_R}",
            ),
        ]
        if "slip_energy" in solution.values:
            slip = lumped.motion.move(lambda _, speed: float(worn - self._load(speed)) / self.load_inertia, 0, running)
            found.append(
                (
                    "slip_energy",
                    worn * (running * slip.duration - slip.travel),
                    "Against the integrated motion",
                    r"E = \int M (\omega_1 - \omega_2) \, dt",
                )
            )
        for name, computed, source, formula in found:
            yield exact_check(solution, name, computed, source, formula)

    def margins(self, solution: Solution) -> Iterator[Margin]:
        yield Margin("slip", solution["run_up_torque"], solution["torque"], "N*m")

    def warnings(self, solution: Solution) -> Iterator[str]:
        if solution["self_locking"]:
            yield "The cone is self-locking: tan(cone_angle) is below the friction, so it must be pulled to release it."
        if "slip_time" not in solution.values:
            yield "The clutch cannot carry the load, so it never stops slipping."
