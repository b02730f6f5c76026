"""The involute function. Angles are in radians."""

from typing import TypeVar

import numpy as np

from brakelab.core.arrays import Array

Angles = TypeVar("Angles", float, Array)


def involute(angle: Angles) -> Angles:
    """inv α = tan α − α.

    >>> round(float(involute(np.radians(20))), 6)
    0.014904
    """
    return np.tan(angle) - angle


def inverse_involute(value: float) -> float:
    """The angle whose involute is a positive value, by Newton's method from above.

    >>> round(float(np.degrees(inverse_involute(0.0149044))), 3)
    20.0
    """
    angle = min((3 * value) ** (1 / 3), float(np.arctan(value + np.pi / 2)))
    for _ in range(30):
        angle -= (involute(angle) - value) / np.tan(angle) ** 2
    return float(angle)
