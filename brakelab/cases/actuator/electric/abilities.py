"""What an actuator can do, found by driving its model alone. SI units."""

from dataclasses import replace
from math import pi

from brakelab.cases.actuator.electric.simulation import time_step
from brakelab.lumped.cam_drive import Drive, DriveState
from brakelab.lumped.landing_run import BrakedWheel

_MOST_STEPS = 100_000


def available_force(drive: Drive, lift: float) -> float:
    return (drive.most_torque - drive.drag) / (drive.load(1, lift)[1] - drive.drag)


def swing_frequency(wheel: BrakedWheel, force: float) -> float:
    """How often in a second the controller can go from 5 to 95 % of a force and back."""
    actuator, step, times = DriveState(wheel.actuator.drive, wheel.touching), time_step(wheel) / 4, list[float]()
    full = min(wheel.compliance * force, actuator.drive.stroke - wheel.touching)
    for number in range(_MOST_STEPS):
        share, rising = (actuator.lift - wheel.touching) / full, len(times) % 2 == 0
        if share > 0.95 if rising else share < 0.05:
            times.append(number * step)
            if len(times) == 5:
                return 1 / (times[4] - times[2])
        load = max(share, 0) * full / wheel.compliance
        actuator.advance(step, actuator.wanted_torque(wheel.touching + full * rising, load), load)
    return 0.0


def ratchet_loss(drive: Drive, lift: float, force: float, compliance: float, teeth: int) -> float:
    """Of force, when the power goes off just before the ratchet's next tooth."""
    actuator, floor = DriveState(drive, lift), max(0.0, lift - drive.lead * 2 * pi / teeth)
    for _ in range(_MOST_STEPS):
        actuator.advance(1e-4, None, max(0.0, force - (lift - actuator.lift) / compliance), floor)
        if not actuator.speed:
            break
    return min(force, (lift - actuator.lift) / compliance)


def locking_lift(drive: Drive) -> float:
    """Beyond which a force does not turn the cam back; 0 if it never does, and at most the stroke."""
    from scipy.optimize import brentq

    def turning(lift: float) -> float:
        return replace(drive, drag=0.0).load(1, lift)[0]

    if turning(0) <= 0:
        return 0.0
    return drive.stroke if turning(drive.stroke) > 0 else float(brentq(turning, 0, drive.stroke, xtol=1e-9))
