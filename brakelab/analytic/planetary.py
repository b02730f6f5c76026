"""Planetary and Wolfrom stages (Fortina, MSc thesis, Politecnico di Torino, 2022, chapter 7).

A ratio is the input's speed over the output's, with its sign.
"""

from collections.abc import Iterable
from math import gcd, pi, sin
from typing import NamedTuple


class Wolfrom(NamedTuple):
    """The tooth counts z1, z2, z3, z2' and z4."""

    sun: int
    planet: int
    fixed_ring: int
    second_planet: int
    moving_ring: int

    @property
    def ring_ratio(self) -> float:
        """k = z2' z3 / (z4 z2): the moving ring's speed over the fixed one's, as the cage sees them."""
        return self.second_planet * self.fixed_ring / (self.moving_ring * self.planet)


def planetary_ratio(sun: int, ring: int) -> float:
    """Willis, from the sun to the carrier with the ring fixed: 1 + z_ring / z_sun.

    >>> round(planetary_ratio(27, 72), 3)
    3.667
    """
    return 1 + ring / sun


def planetary_efficiency(sun: int, ring: int, meshes: float) -> float:
    """(1 + η0 z_ring/z_sun) / (1 + z_ring/z_sun), where η0 is the product of the two meshes' efficiencies."""
    return (1 + meshes * ring / sun) / planetary_ratio(sun, ring)


def wolfrom_ratio(teeth: Wolfrom) -> float:
    """Equation 7.10, inverted: (1 + z3/z1) / (1 − k). The output reverses when k exceeds one.

    >>> round(wolfrom_ratio(Wolfrom(21, 39, 99, 42, 102)), 3)
    -126.286
    """
    return planetary_ratio(teeth.sun, teeth.fixed_ring) / (1 - teeth.ring_ratio)


def wolfrom_efficiency(teeth: Wolfrom, sun_mesh: float, fixed_mesh: float, moving_mesh: float) -> float:
    """From the meshes' efficiencies. Seen from the cage, the slower ring drives the planet, which drives the other.

    >>> round(wolfrom_efficiency(Wolfrom(21, 39, 99, 42, 102), 0.984, 0.996, 0.996), 2)
    0.83
    """
    k, reach = teeth.ring_ratio, sun_mesh * teeth.fixed_ring / teeth.sun
    if k > 1:
        return (reach + fixed_mesh) / (k / moving_mesh - fixed_mesh) / abs(wolfrom_ratio(teeth))
    return (reach + 1 / fixed_mesh) / (1 / fixed_mesh - moving_mesh * k) / wolfrom_ratio(teeth)


def wolfrom_torques(teeth: Wolfrom, torque: float) -> tuple[float, float, float]:
    """Equations 7.13 and 7.14 without losses: the outer torques on the sun, the fixed ring and the moving ring.

    >>> [round(torque, 2) for torque in wolfrom_torques(Wolfrom(21, 39, 99, 42, 102), 0.08)]
    [0.08, -10.18, 10.1]
    """
    load = -wolfrom_ratio(teeth) * torque
    return torque, -torque - load, load


def tooth_force(torque: float, radius: float, planets: int) -> float:
    """Equations 7.15 and 7.27: Ft = |C| / (n r), if the planets share the load evenly.

    >>> round(tooth_force(10080, 8.1, 3), 1)
    414.8
    """
    return abs(torque) / (planets * radius)


def planets_fit(sun: int, ring: int, planets: int) -> bool:
    """Equation 7.18: evenly spaced planets need (z_sun + z_ring) / n to be whole."""
    return (sun + ring) % planets == 0


def planets_clear(tip_radius: float, distance: float, planets: int) -> bool:
    """Whether neighbouring planets miss each other."""
    return planets < 2 or tip_radius < distance * sin(pi / planets)


def stepped_planets_fit(teeth: Wolfrom, planets: int) -> bool:
    """Whether identical planets mesh with both rings. For single ones this is 7.17: z4 − z3 is a multiple of n.

    >>> stepped_planets_fit(Wolfrom(21, 39, 99, 42, 102), 3)
    True
    """
    mismatch = teeth.planet * teeth.moving_ring - teeth.second_planet * teeth.fixed_ring
    return mismatch % (planets * gcd(teeth.planet, teeth.second_planet)) == 0


def equivalent_inertia(members: Iterable[tuple[float, float]]) -> float:
    """Σ I (ω / ω_input)², from each member's inertia and speed ratio. An orbiting mass counts as m a² on its carrier.

    >>> equivalent_inertia([(1, 1), (8, 0.5)])
    3.0
    """
    return sum(inertia * ratio**2 for inertia, ratio in members)
