"""Metric bolts and their joints, after VDI 2230 part 1, in N, mm and MPa."""

from dataclasses import dataclass
from math import log, pi

import numpy as np

from brakelab.core.arrays import Array


@dataclass(frozen=True)
class Thread:
    """A coarse thread of ISO 261, with the bearing diameter of a hexagon head of ISO 4014.

    >>> round(THREADS["M12"].stress_area, 1)
    84.3
    """

    diameter: float
    pitch: float
    head: float

    @property
    def minor(self) -> float:
        return self.diameter - 1.226869 * self.pitch

    @property
    def stress_diameter(self) -> float:
        return self.diameter - 0.938194 * self.pitch

    @property
    def stress_area(self) -> float:
        return pi / 4 * self.stress_diameter**2


THREADS = {
    f"M{each[0]:g}": Thread(*each)
    for each in (
        (2, 0.4, 3.07), (2.5, 0.45, 4.07), (3, 0.5, 4.57), (3.5, 0.6, 5.07), (4, 0.7, 5.88), (5, 0.8, 6.88),
        (6, 1, 8.88), (7, 1, 9.63), (8, 1.25, 11.63), (10, 1.5, 14.63), (12, 1.75, 16.63), (14, 2, 19.64),
        (16, 2, 22.49), (18, 2.5, 25.34), (20, 2.5, 28.19), (22, 2.5, 31.71), (24, 3, 33.61),
    )
}  # fmt: skip


@dataclass(frozen=True)
class Grade:
    """The least yield strength of ISO 898-1 or ISO 3506-1 at room temperature, up to M16 and above it."""

    yield_strengths: tuple[float, float]
    modulus: float = 210e3
    expansion: float = 11.5e-6

    def yield_strength(self, thread: Thread) -> float:
        return self.yield_strengths[thread.diameter > 16]


_STEELS = {"4.6": 240, "4.8": 340, "5.6": 300, "5.8": 420, "6.8": 480, "9.8": 720, "10.9": 940, "12.9": 1100}
GRADES = {name: Grade((own, own)) for name, own in _STEELS.items()} | {"8.8": Grade((640, 660))}
GRADES |= {
    f"{steel}-{name}": Grade((own, own), 200e3, 16e-6)
    for steel in ("A2", "A4")
    for name, own in (("50", 210), ("70", 450), ("80", 600))
}
_SHEAR_MODULUS, _SHEAR_AREA = 1 / 2.6, 0.886


def compliances(
    thread: Thread, modulus: float, grip: float, threaded: float, has_nut: bool
) -> tuple[float, float, float, float]:
    """Along the bolt and across it in mm/N, and in torsion and in bending in rad/(N·mm), about its middle.

    Beyond the `grip`, of which some is `threaded`, the head stretches as 0.5 d of shank, the engaged thread as 0.5 d
    of core, and a nut as 0.4 d of shank.

    >>> round(1e6 * compliances(THREADS["M12"], 210e3, 40, 0, has_nut=True)[0], 2)
    2.51
    """
    size = thread.diameter
    lengths = np.array([grip - threaded + (0.9 if has_nut else 0.5) * size, threaded + 0.5 * size])
    diameters = np.array([size, thread.minor])
    along = float(lengths @ (4 / (pi * modulus * diameters**2)))
    bending = float(lengths @ (64 / (pi * modulus * diameters**4)))
    across = bending * lengths.sum() ** 2 / 12 + along / (_SHEAR_MODULUS * _SHEAR_AREA)
    return along, float(across), bending / (2 * _SHEAR_MODULUS), bending


def cone_diameters(depths: Array, grip: float, seats: tuple[float, float], outside: float) -> Array:
    """Of the material that a through bolt presses, at depths under its head: two cones from the seats' diameters.

    Their slope is tan φ = 0.362 + 0.032 ln(l / 2 d_W) + 0.153 ln(D′ / d_W), for parts of diameter D′ round the bolt.
    """
    seat = sum(seats) / 2
    slope = 0.362 + 0.032 * log(grip / seat / 2) + 0.153 * log(max(outside / seat, 1))
    return np.asarray(np.minimum(seats[0] + 2 * slope * depths, seats[1] + 2 * slope * (grip - depths)))


def load_factor(of_bolt: float, of_parts: float) -> float:
    """Φ = δ_P / (δ_S + δ_P): the bolt's share of a concentric load that acts under its head and its nut."""
    return of_parts / (of_bolt + of_parts)
