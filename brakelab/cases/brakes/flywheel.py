"""A braked flywheel: the closed forms, checked by summing rings and by integrating the motion."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi

from brakelab import (
    AngularSpeed,
    Case,
    Chart,
    Check,
    Count,
    Curve,
    Force,
    Inertia,
    Length,
    Number,
    Solution,
    Value,
    lumped,
    parameter,
)
from brakelab.analytic import drives, friction_discs
from brakelab.assess import exact_check
from brakelab.geometry.brakes.discs import require_width


class FlywheelStop(Case):
    """A disc brake that stops a flywheel through two pairs of gears."""

    force: Force = parameter(300, "On each pad", gt=0)
    inertia: Inertia = parameter(1, "Of the flywheel", gt=0)
    speed: AngularSpeed = parameter(50, "Of the flywheel, when braking starts", gt=0)
    teeth: tuple[Count, Count, Count, Count] = parameter(
        (60, 30, 60, 30), "Of the gears, from the brake to the flywheel", ge=1
    )
    efficiency: Number = parameter(1, "Of the gears", gt=0, le=1)
    inner_radius: Length = parameter(100, "Of the pads", gt=0)
    outer_radius: Length = parameter(150, "Of the pads", gt=0)
    friction: Number = parameter(1, "Of the pads", gt=0)
    faces: Count = parameter(2, "Number of friction faces", ge=1)

    def check_inputs(self) -> None:
        require_width(self.inner_radius, self.outer_radius)

    def solve(self, scale: float) -> Solution:
        radius = friction_discs.uniform_wear_radius(self.inner_radius, self.outer_radius) / 1e3
        torque = friction_discs.friction_torque(self.force, self.friction, radius, self.faces)
        ratio = self.teeth[1] * self.teeth[3] / (self.teeth[0] * self.teeth[2])
        deceleration = drives.flywheel_deceleration(torque, self.inertia, ratio, self.efficiency)
        values = {
            "brake_torque": Value(torque, "N*m"),
            "disc_acceleration": Value(-ratio * deceleration, "rad/s^2"),
            "stop_time": Value(self.speed / deceleration, "s"),
            "turns": Value(drives.stopping_angle(self.speed, deceleration) / (2 * pi)),
            "brake_energy": Value(self.efficiency * self.inertia * self.speed**2 / 2, "J"),
        }
        times = [0, self.speed / deceleration]
        curves = [Curve("flywheel", times, [self.speed, 0]), Curve("brake disc", times, [ratio * self.speed, 0])]
        return Solution(values, charts=[Chart("speed", "The stop", "Time, s", "Speed, rad/s", curves)])

    def checks(self, solution: Solution) -> Iterator[Check]:
        torque = (
            self.faces
            * lumped.linings.ring_torque(self.force, self.friction, self.inner_radius, self.outer_radius)
            / 1e3
        )
        yield exact_check(
            solution,
            "brake_torque",
            torque,
            "Uniform wear (Reye), against a sum over thin rings",
            r"C_f = n f F \frac{r_i + r_e}{2}",
        )
        for driven, driving in (self.teeth[:2], self.teeth[2:]):
            torque = torque / driven * driving  # through the tooth force, with the pitch radii in teeth
        stop = lumped.motion.move(lambda *_: -torque / (self.efficiency * self.inertia), self.speed, 0)
        yield exact_check(
            solution,
            "turns",
            stop.travel / (2 * pi),
            "Constant deceleration, against the integrated motion",
            r"\theta = \frac{\eta I \omega^2}{2 C_f i}",
        )
