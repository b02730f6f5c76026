"""Surface temperatures in one stop, in SI units. The flux falls linearly from q0 to nothing at the stop time ts.

Sources: Dolcetti, BSc thesis, Università di Bologna, 2015, after Limpert; the exact solutions follow from Duhamel's
integral. All assume constant properties and heat that flows only into the depth.
"""

from math import pi, sqrt

import numpy as np

from brakelab.core.arrays import Array

_TERMS = 2000


def effusivity(conductivity: float, heat_capacity: float) -> float:
    """e = √(k ρ c), from k and the heat capacity ρ c."""
    return sqrt(conductivity * heat_capacity)


def partition(disc_effusivity: float, lining_effusivity: float) -> float:
    """Equation 24, the disc's share of the heat: γ = 1 / (1 + e_lining / e_disc). It holds for two half-spaces.

    >>> round(partition(effusivity(50, 7228 * 419), effusivity(1.21, 2600 * 1465)), 4)
    0.8515
    """
    return 1 / (1 + lining_effusivity / disc_effusivity)


def half_space_rise(flux: float, effusivity: float, stop_time: float, time: Array | float) -> Array:
    """The exact rise, ΔT = (2/√π) (q0/e) √t (1 − 2t / (3 ts)). It peaks at half the stop time.

    >>> round(float(half_space_rise(1.175e6, 12305.6, 20 / 3, 10 / 3)), 1)
    131.1
    """
    return np.asarray(2 / sqrt(pi) * flux / effusivity * np.sqrt(time) * (1 - 2 * time / (3 * stop_time)))


def limpert_rise(flux: float, effusivity: float, stop_time: float, time: Array | float) -> Array:
    """Equation 25: the same curve with √(5/4) for 2/√π, and so 0.92 % lower.

    Only for discs that `penetration_depth` allows.

    >>> round(float(limpert_rise(1.175e6, 12305.6, 20 / 3, 10 / 3)), 1)
    129.9
    """
    return np.asarray(sqrt(5 / 4) * flux / effusivity * np.sqrt(time) * (1 - 2 * time / (3 * stop_time)))


def slab_rise(
    flux: float, conductivity: float, diffusivity: float, thickness: float, stop_time: float, time: Array
) -> Array:
    """The exact rise of the heated face of a slab whose other face is insulated, as a Fourier series.

    >>> round(float(slab_rise(1.175e6, 50, 1.651e-5, 0.005, 20 / 3, np.linspace(0, 20 / 3, 400)).max()), 1)
    260.7
    """
    rates = diffusivity * (pi * np.arange(1, _TERMS + 1) / thickness) ** 2
    decay = np.exp(-np.outer(time, rates))
    mean = diffusivity * (time - time**2 / (2 * stop_time)) / thickness
    steady = thickness / 3 * (1 - time / stop_time)
    lag = 2 * diffusivity / thickness * ((1 - decay) / (rates**2 * stop_time) - decay / rates).sum(axis=1)
    return np.asarray(flux / conductivity * (mean + steady + lag))


def penetration_time(depth: float, diffusivity: float) -> float:
    """t = L² / (5 a): how long heat takes to be felt at a depth.

    >>> round(penetration_time(0.005, 1.651e-5), 2)
    0.3
    """
    return depth**2 / (5 * diffusivity)


def penetration_depth(time: float, diffusivity: float) -> float:
    """L = √(5 a t). A disc must be about this thick to count as a half-space.

    >>> round(penetration_depth(20 / 3, 1.651e-5), 3)
    0.023
    """
    return sqrt(5 * diffusivity * time)
