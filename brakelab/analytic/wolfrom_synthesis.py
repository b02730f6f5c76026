"""Tooth counts and profile shifts of a Wolfrom stage for a wanted ratio (Fortina 2022, section 7.2)."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import isnan

import numpy as np

from brakelab.analytic.gears import Gear, shift_for_centre_distance
from brakelab.analytic.planetary import Wolfrom, planets_clear, planets_fit, stepped_planets_fit, wolfrom_ratio

MAX_TEETH = 400
_LEAST_PLANET = 14


@dataclass(frozen=True)
class Design:
    teeth: Wolfrom
    shifts: tuple[float, float, float, float]
    """Of the sun, the planet (both its gears), the fixed ring and the moving ring."""
    distance: float
    """In modules."""


def _nearest(candidates: Iterable[Wolfrom], ratio: float, planets: int) -> Wolfrom | None:
    fitting = [
        teeth
        for teeth in candidates
        if planets_fit(teeth.sun, teeth.fixed_ring, planets)
        and stepped_planets_fit(teeth, planets)
        and planets_clear(teeth.second_planet + 3, teeth.sun + teeth.planet, planets)
    ]
    return min(fitting, key=lambda teeth: abs(abs(wolfrom_ratio(teeth)) - abs(ratio)), default=None)


def stepped_design(ratio: float, sun: int, planets: int) -> Design | None:
    """Equations 7.23 and 7.24: both second gears have n more teeth, so that no shift is needed but against undercut.

    >>> stepped_design(126, 21, 3).teeth
    Wolfrom(sun=21, planet=39, fixed_ring=99, second_planet=42, moving_ring=102)
    """
    sizes = range(_LEAST_PLANET, (MAX_TEETH - sun) // 2)
    candidates = (Wolfrom(sun, z, sun + 2 * z, z + planets, sun + 2 * z + planets) for z in sizes)
    if (teeth := _nearest(candidates, ratio, planets)) is None:
        return None
    least = [Gear(count, 1).least_shift for count in (sun, teeth.planet)]
    if sum(least) > 0:  # equal and opposite shifts would undercut one of the two
        return _shifted(teeth)
    own, other = (max(0.0, shift) for shift in least)
    return Design(teeth, (own - other, other - own, other - own, other - own), (sun + teeth.planet) / 2)


def single_design(ratio: float, sun: int, planets: int) -> Design | None:
    """Equations 7.17 to 7.22: one planet gear meshes with both rings, which differ by n teeth and by their shifts.

    >>> single_design(126, 18, 3).teeth
    Wolfrom(sun=18, planet=28, fixed_ring=72, second_planet=28, moving_ring=75)
    """
    sizes = ((ring, (ring + planets - sun - 1) // 2) for ring in range(sun + 2 * _LEAST_PLANET, MAX_TEETH))
    teeth = _nearest((Wolfrom(sun, z, ring, z, ring + planets) for ring, z in sizes), ratio, planets)
    return None if teeth is None else _shifted(teeth)


def _shifted(teeth: Wolfrom) -> Design | None:
    """The centre distance and planet shift that keep the largest shift smallest, with nothing undercut."""
    sums = (teeth.sun + teeth.planet, teeth.fixed_ring - teeth.planet, teeth.moving_ring - teeth.second_planet)
    least_sun, least_planet = (Gear(count, 1).least_shift for count in teeth[:2])
    designs = []
    for distance in sums[0] / 2 + np.linspace(-0.5, 1.5, 81):
        with_sun, fixed, moving = (shift_for_centre_distance(count, 1, distance) for count in sums)
        if not isnan(with_sun + fixed + moving):
            shifts = [
                x for x in np.linspace(-1, 1, 201).round(2).tolist() if x >= least_planet and with_sun - x >= least_sun
            ]
            designs += [Design(teeth, (with_sun - x, x, fixed + x, moving + x), float(distance)) for x in shifts]
    return min(designs, key=lambda design: max(map(abs, design.shifts)), default=None)
