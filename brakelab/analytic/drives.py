"""Rigid drives that speed up and slow down, in SI units."""

from itertools import pairwise
from math import log

import numpy as np

from brakelab.core.arrays import Array


def flywheel_deceleration(torque: float, inertia: float, ratio: float, efficiency: float = 1.0) -> float:
    """Of a geared flywheel: C i / (η I), where i is the brake's speed over the flywheel's. The brake's is i times that.

    >>> 0.25 * flywheel_deceleration(75, 1, 0.25)
    4.6875
    """
    return torque * ratio / (efficiency * inertia)


def stopping_angle(speed: float, deceleration: float) -> float:
    """θ = ω² / (2 α).

    >>> round(stopping_angle(50, 18.75), 2)
    66.67
    """
    return speed**2 / (2 * deceleration)


def stop_time(inertia: float, speed: float, torque: float, build_up: float = 0.0, resistance: float = 0.0) -> float:
    """I ω = ∫ (M + M0) dt, for a torque that rises linearly during `build_up` and is constant after it.

    >>> round(stop_time(91.83, 376.26, 1195), 1)
    28.9
    """
    momentum = inertia * speed
    if momentum >= (torque / 2 + resistance) * build_up:
        return (momentum + torque * build_up / 2) / (torque + resistance)
    return 2 * momentum / (resistance + (resistance**2 + 2 * torque * momentum / build_up) ** 0.5)


def operating_speed(speeds: Array, net_torques: Array) -> float | None:
    """The first speed at which a piecewise linear net torque, positive at rest, falls to zero.

    >>> operating_speed(np.array([0, 100]), np.array([30, -10]))
    75.0
    """
    for (slow, before), (fast, after) in pairwise(zip(speeds, net_torques, strict=True)):
        if before > 0 >= after:
            return float(slow + (fast - slow) * before / (before - after))
    return None


def run_up(inertia: float, speeds: Array, net_torques: Array, final_speed: float) -> tuple[float, float]:
    """The time ∫ I dω / C and the angle ∫ I ω dω / C from rest, exact for a piecewise linear net torque C > 0.

    >>> run_up(2, np.array([0, 100]), np.array([10, 10]), 50)
    (10.0, 250.0)
    """
    knots = np.append(speeds[speeds < final_speed], final_speed)
    time = angle = 0.0
    for (slow, first), (fast, last) in pairwise(zip(knots, np.interp(knots, speeds, net_torques), strict=True)):
        if abs(last - first) < 1e-6 * first:
            spent = inertia * (fast - slow) / first
            turned = spent * (slow + fast) / 2
        else:
            slope = (last - first) / (fast - slow)
            spent = inertia * log(last / first) / slope
            turned = (inertia * (fast - slow) - (first - slope * slow) * spent) / slope
        time, angle = time + spent, angle + turned
    return float(time), float(angle)


def vibration_growth(inertia: float, damping: float, torque_slope: float) -> float:
    """The rate σ = −(c + dM/dω) / (2 I) at which a disc's small torsional vibration grows, while it is underdamped.

    Friction that falls with speed acts as negative damping, and the disc squeals once σ is positive.

    >>> vibration_growth(0.02, 1, -2)
    25.0
    """
    return -(damping + torque_slope) / (2 * inertia)
