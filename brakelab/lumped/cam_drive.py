"""A motor that lifts a follower through a reducer and a cam, step by step. SI units."""

from dataclasses import dataclass
from functools import cached_property
from math import copysign, sqrt

_POSITION_GAIN, _SPEED_GAIN = 60.0, 300.0
"""In 1/s."""
_PLANNED_BRAKING = 0.7
"""The share of its torque with which the controller plans to stop the motor."""


@dataclass(frozen=True)
class Drive:
    """A DC motor with no inductance. `inertia` is the whole train's, at the motor."""

    voltage: float
    torque_constant: float
    resistance: float
    current_limit: float
    inertia: float
    ratio: float
    efficiency: float
    back_efficiency: float
    arm: float
    base_radius: float
    stroke: float
    friction: float
    drag: float = 0.0
    """The motor's own friction."""

    @cached_property
    def lead(self) -> float:
        """Lift for each radian of the motor."""
        return self.arm / self.ratio

    @cached_property
    def most_torque(self) -> float:
        return self.torque_constant * min(self.current_limit, self.voltage / self.resistance)

    def load(self, force: float, lift: float) -> tuple[float, float]:
        """The motor's torque while it lowers the follower steadily, and while it lifts it. Between them it sticks.

        Where the first is negative, the train locks itself, and the motor must drive it down too.
        """
        pushing, rubbing = force * self.lead, force * self.friction * (self.base_radius + lift) / self.ratio
        back = pushing - rubbing
        back *= self.back_efficiency if back > 0 else 1 / self.efficiency
        return back - self.drag, (pushing + rubbing) / self.efficiency + self.drag


@dataclass
class DriveState:
    """With the motor's `work` so far. Friction that gave energy would count as a loss too, and so upset a balance."""

    drive: Drive
    lift: float
    speed: float = 0.0
    current: float = 0.0
    work: float = 0.0
    friction_loss: float = 0.0

    def wanted_torque(self, target: float, force: float) -> float:
        """As fast to the `target` lift as still allows it to stop there."""
        drive = self.drive
        error = (min(max(target, 0.0), drive.stroke) - self.lift) / drive.lead
        braking = _PLANNED_BRAKING * drive.most_torque / drive.inertia
        speed = copysign(min(_POSITION_GAIN * abs(error), sqrt(2 * braking * abs(error))), error)
        lowering, lifting = drive.load(force, self.lift)
        holding = lifting if (self.speed or error) > 0 else lowering
        return holding + drive.inertia * _SPEED_GAIN * (speed - self.speed)

    def advance(self, step: float, torque: float | None, force: float, floor: float = 0.0) -> None:
        """With no `torque` the motor's circuit is open. The follower goes no lower than `floor`."""
        drive, before = self.drive, self.speed
        lowering, lifting = drive.load(force, self.lift)
        self.current = 0.0 if torque is None else self._current(step, torque, lifting if before >= 0 else lowering)
        torque = drive.torque_constant * self.current
        load = lifting if before > 0 else lowering if before < 0 else min(max(torque, lowering), lifting)
        self.speed = before + step * (torque - load) / drive.inertia
        if self.speed * before < 0:  # it comes to rest within this step
            step, self.speed = step * before / (before - self.speed), 0.0
        turn = step * (before + self.speed) / 2
        if not floor <= (lift := self.lift + drive.lead * turn) <= drive.stroke:
            turn, self.speed = (min(max(lift, floor), drive.stroke) - self.lift) / drive.lead, 0.0
            self.friction_loss += drive.inertia * before**2 / 2 + (torque - load) * turn
        self.lift += drive.lead * turn
        self.work += torque * turn
        self.friction_loss += abs((load - force * drive.lead) * turn)

    def _current(self, step: float, torque: float, load: float) -> float:
        """Within the limit, and within what the supply can drive against the back EMF at the end of the step."""
        drive = self.drive
        coasting = drive.torque_constant * (self.speed - step * load / drive.inertia)
        impedance = drive.resistance + drive.torque_constant**2 * step / drive.inertia
        least, most = (-drive.voltage - coasting) / impedance, (drive.voltage - coasting) / impedance
        return min(max(torque / drive.torque_constant, least, -drive.current_limit), most, drive.current_limit)
