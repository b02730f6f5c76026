"""An aircraft that slows on its tyres, with an electric brake in each wheel, step by step. SI units."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import atan, cos, pi, sin, tan

from brakelab.lumped.cam_drive import DriveState

STOPPED = 0.02
"""In m/s."""
_SLIP_GAIN = 8.0
"""In 1/s: how fast anti-skid means to bring the slip to its target."""


@dataclass(frozen=True)
class Tyre:
    """μ = `grip` · sin(C atan(B s)), with its peak at `peak_slip`, and `locked_share` of that when the wheel stands."""

    grip: float
    peak_slip: float
    locked_share: float

    @cached_property
    def _shape(self) -> tuple[float, float]:
        from scipy.optimize import brentq

        def stiffness(shape: float) -> float:
            return tan(pi / (2 * shape)) / self.peak_slip

        shape = brentq(lambda shape: sin(shape * atan(stiffness(shape))) - self.locked_share, 1 + 1e-9, 2)
        return stiffness(shape), shape

    def at(self, slip: float) -> tuple[float, float]:
        """The coefficient and its slope."""
        stiffness, shape = self._shape
        angle = shape * atan(stiffness * slip)
        return self.grip * sin(angle), self.grip * cos(angle) * shape * stiffness / (1 + (stiffness * slip) ** 2)


@dataclass(frozen=True)
class Wheel:
    """`lever` is the brake's friction radius times its faces. Anti-skid aims at `target_slip` above `cut_off`."""

    radius: float
    inertia: float
    load: float
    tyre: Tyre
    lever: float
    friction: Callable[[float, float], float]
    target_slip: float | None
    cut_off: float


@dataclass
class BrakedWheel:
    """`count` alike wheels with `working` alike actuators each, which touch the pack at t = 0 at the lift `touching`.

    `compliance` is an actuator's lift for each newton of its force. The caller keeps `temperature` and `growth`, which
    are the pack's, up to date, and gives their rates.
    """

    wheel: Wheel
    count: int
    working: int
    actuator: DriveState
    touching: float
    clearance: float
    compliance: float
    speed: float
    temperature: float
    warming: float = 0.0
    growth: float = 0.0
    growing: float = 0.0
    slip: float = 0.0
    acceleration: float = 0.0
    torque: float = 0.0
    brake_work: float = 0.0
    tyre_work: float = 0.0
    growth_work: float = 0.0
    """That the pack's expansion has done on one actuator."""
    gain: float = 0.0
    """The brake's torque for each newton on an actuator."""

    @property
    def force(self) -> float:
        return max(0.0, self.actuator.lift + self.growth - self.touching) / self.compliance if self.working else 0.0

    def renew_friction(self) -> None:
        self.gain = self.working * self.wheel.lever * self.wheel.friction(self.temperature, self.speed)

    def _allowed(self, command: float, ground_speed: float) -> float:
        """The wheel's acceleration tells how much torque the tyre has to spare, and so does a slip that is low."""
        wheel = self.wheel
        if wheel.target_slip is None or ground_speed < wheel.cut_off:
            return command
        if not self.speed:
            return 0.0
        wanted = _SLIP_GAIN * (self.slip - wheel.target_slip) * ground_speed / wheel.radius
        spare = wheel.inertia * (self.acceleration - wanted)
        if 0 < self.slip < wheel.target_slip:
            pull = max(0.0, self.torque + wheel.inertia * self.acceleration)
            spare += pull * (wheel.target_slip - self.slip) ** 2 / (2 * wheel.target_slip * self.slip)
        return max(0.0, min(command, self.force + spare / self.gain))

    def _press(self, step: float, command: float | None, ground_speed: float) -> float:
        """The mean force of this step. With no `command` there is no power."""
        actuator, before, torque = self.actuator, self.force, None
        if command is not None:
            beyond = self.compliance * self._allowed(command, ground_speed) if command else -self.clearance
            torque = actuator.wanted_torque(self.touching - self.growth + beyond, before)
        lift = actuator.lift + step / 2 * (actuator.drive.lead * actuator.speed + self.growing)
        force = max(0.0, lift + self.growth - self.touching) / self.compliance
        actuator.advance(step, torque, force)
        self.growth_work += force * self.growing * step
        return force

    def advance(self, step: float, command: float | None, ground_speed: float, slowing: float) -> float:
        """Returns the tyre's force. Where it stiffens the wheel's motion, it is taken at the end of the step."""
        wheel, before = self.wheel, self.speed
        self.torque = self.gain * self._press(step, command, ground_speed) if self.working else 0.0
        self.growth += self.growing * step
        self.temperature += self.warming * step
        self.slip = 1 - before * wheel.radius / ground_speed
        coefficient, slope = wheel.tyre.at(self.slip)
        pull, stiffness = wheel.radius * wheel.load * coefficient, wheel.radius * wheel.load * max(slope, 0.0)
        pull -= stiffness * (1 - self.slip) * slowing * step / ground_speed
        change = step * (pull - self.torque) / (wheel.inertia + step * stiffness * wheel.radius / ground_speed)
        if before + change < 0:  # it locks, and the brake takes only what it must
            change, self.torque = -before, min(self.torque, pull + wheel.inertia * before / step)
        self.speed, self.acceleration = before + change, change / step + slowing * (1 - self.slip) / wheel.radius
        turn, force = step * (before + change / 2), (self.torque + wheel.inertia * change / step) / wheel.radius
        self.brake_work += self.torque * turn
        self.tyre_work += force * (step * (ground_speed - slowing * step / 2) - turn * wheel.radius)
        return force


@dataclass
class LandingRun:
    """`resistance` gives the other forces at a speed. `rows` has time, speed, and each wheel's force, slip, current,
    lift and speed.
    """

    mass: float
    speed: float
    wheels: Sequence[BrakedWheel]
    resistance: Callable[[float], float]
    time: float = 0.0
    distance: float = 0.0
    resisted: float = 0.0
    slowing: float = 0.0
    rows: list[tuple[float, ...]] = field(default_factory=list)

    @property
    def has_stopped(self) -> bool:
        return self.speed <= STOPPED

    def advance(self, step: float, commands: Sequence[float | None]) -> None:
        """By one step for each command, or until it has stopped."""
        for number, command in enumerate(commands):
            if self.has_stopped:
                return
            if number % 10 == 0:
                for each in self.wheels:
                    each.renew_friction()
            row = [self.time + step, self.speed]
            total = resistance = self.resistance(self.speed)
            for each in self.wheels:
                total += each.count * each.advance(step, command, self.speed, self.slowing)
                row += each.force, each.slip, each.actuator.current, each.actuator.lift, each.speed
            self.slowing = total / self.mass
            travel = step * (self.speed - self.slowing * step / 2)
            self.time, self.distance, self.speed = (
                self.time + step,
                self.distance + travel,
                self.speed - self.slowing * step,
            )
            self.resisted += resistance * travel
            self.rows.append(tuple(row))
