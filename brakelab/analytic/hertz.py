"""Hertz contact (Johnson, Contact Mechanics, chapters 4 and 7), in N, mm and MPa.

The bodies are taken for half-spaces, so the error is of the order of (patch half-width / body size)².
"""

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

from brakelab.core.arrays import Array

MAX_PATCH_RATIO = 0.1
"""Half-width over the nearest body dimension. Here the neglected terms reach 1 % of the curvature, 0.5 % of p and b."""


@dataclass(frozen=True)
class HertzContact:
    peak_pressure: float
    half_width: float
    """b of a line contact, or the radius of a circular patch."""

    def pressure(self, distance: Array) -> Array:
        """The elliptic distribution p = p0 √(1 − x²/b²)."""
        return self.peak_pressure * np.sqrt(np.maximum(0, 1 - (distance / self.half_width) ** 2))

    def out_of_range(self, body_size: float) -> str | None:
        """Why the theory does not hold for a body of this radius or thickness, if it does not."""
        ratio = self.half_width / body_size
        if ratio <= MAX_PATCH_RATIO:
            return None
        return f"the patch's half-width is {ratio:.2f} of the body's size, and Hertz needs {MAX_PATCH_RATIO} or less"


def contact_modulus(first: tuple[float, float], second: tuple[float, float]) -> float:
    """E*, with 1/E* = Σ (1 − ν²)/E, from two pairs (E, ν).

    >>> round(contact_modulus((210e3, 0.3), (210e3, 0.3)))
    115385
    """
    return 1 / sum((1 - poisson**2) / modulus for modulus, poisson in (first, second))


def dundurs_beta(first: tuple[float, float], second: tuple[float, float]) -> float:
    """β, which couples friction to pressure between unlike materials; zero for like ones."""
    terms = [(1 + poisson) * (1 - 2 * poisson) / modulus for modulus, poisson in (first, second)]
    return (terms[0] - terms[1]) * contact_modulus(first, second) / 2


def line_contact(force: float, length: float, radius: float, modulus: float) -> HertzContact:
    """b = √(4 F R / (π L E*)) and p0 = 2 F / (π b L), for the relative radius of curvature R.

    >>> round(line_contact(2555, 8, 13, 115385).peak_pressure, 1)
    949.9
    """
    half_width = sqrt(4 * force * radius / (pi * length * modulus))
    return HertzContact(2 * force / (pi * half_width * length), half_width)


def sphere_contact(force: float, radius: float, modulus: float) -> HertzContact:
    """a = (3 F R / (4 E*))^(1/3) and p0 = 3 F / (2 π a²).

    >>> round(sphere_contact(100, 10, 115385).half_width, 4)
    0.1866
    """
    patch = (3 * force * radius / (4 * modulus)) ** (1 / 3)
    return HertzContact(3 * force / (2 * pi * patch**2), patch)


def elliptic_contact(force: float, curvatures: tuple[float, float], modulus: float) -> HertzContact:
    """For the lesser and the greater relative curvature (Johnson, 4.26 to 4.28). The half-width is the longer one.

    >>> round(elliptic_contact(100, (0.1, 0.1), 115385).half_width, 4)
    0.1866
    """
    from scipy.optimize import brentq
    from scipy.special import ellipe, ellipk

    def ratio(squared: float) -> float:
        return float((ellipe(squared) / (1 - squared) - ellipk(squared)) / (ellipk(squared) - ellipe(squared)))

    squared = brentq(lambda each: ratio(each) - max(curvatures[1] / curvatures[0], 1.0001), 1e-6, 1 - 1e-12)
    longer = (3 * force * (ellipk(squared) - ellipe(squared)) / (pi * modulus * squared * curvatures[0])) ** (1 / 3)
    return HertzContact(float(3 * force / (2 * pi * longer**2 * sqrt(1 - squared))), float(longer))


def line_peak_shear() -> tuple[float, float]:
    """The largest in-plane shear under a frictionless line contact, over p0, and its depth, over b.

    On the axis τ/p0 = ζ − ζ²/√(1 + ζ²), with ζ = depth/b.

    >>> [round(value, 3) for value in line_peak_shear()]
    [0.3, 0.786]
    """
    depth = sqrt((sqrt(5) - 1) / 2)
    return depth - depth**2 / sqrt(1 + depth**2), depth
