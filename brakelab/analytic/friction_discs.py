"""Annular friction faces: disc brakes, and flat, multi-disc and cone clutches. Any consistent units."""

from math import pi, sin


def uniform_pressure_radius(inner: float, outer: float) -> float:
    """The friction radius of a new face: r = (2/3) (ro³ − ri³) / (ro² − ri²).

    >>> round(uniform_pressure_radius(32.5, 55), 2)
    44.71
    """
    return 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2)


def uniform_wear_radius(inner: float, outer: float) -> float:
    """The friction radius once worn in. By Reye's law p·r is constant, so r = (ri + ro) / 2.

    >>> uniform_wear_radius(32.5, 55)
    43.75
    """
    return (inner + outer) / 2


def worn_pressure(force: float, inner: float, outer: float, radius: float) -> float:
    """p = F / (2π r (ro − ri)), on a flat face or a cone alike.

    >>> round(worn_pressure(4571, 32.5, 55, 32.5), 3)
    0.995
    """
    return force / (2 * pi * radius * (outer - inner))


def friction_torque(force: float, friction: float, radius: float, faces: int = 1, cone_angle: float = pi / 2) -> float:
    """M = n f F r / sin α, for the axial force F. α is the cone's half-angle in radians, a right angle for a disc.

    >>> friction_torque(300, 1, 0.125, faces=2)
    75.0
    """
    return faces * friction * force * radius / sin(cone_angle)


def wear_life(depth: float, area: float, wear_rate: float, energy: float) -> float:
    """Stops until a worn-in face has lost `depth`. By Reye's law each removes the volume `wear_rate` × `energy`.

    >>> round(wear_life(3, 6185, 50 / 3.6e6, 27600))
    48404
    """
    return depth * area / (wear_rate * energy)
