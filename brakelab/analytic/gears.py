"""The geometry of involute spur gears and their pairs (ISO 21771), in mm and radians.

Tooth counts are positive. A positive shift moves the profile away from the axis, on an internal gear too.
"""

from dataclasses import dataclass
from math import acos, cos, hypot, pi, radians, sin, sqrt, tan

from brakelab.analytic.involute import inverse_involute, involute

DEDENDUM = 1.25


@dataclass(frozen=True)
class Gear:
    """`root_radius` is the basic rack's, in modules; `thinning` is taken off each tooth for backlash."""

    teeth: int
    module: float
    shift: float = 0.0
    tip_diameter: float | None = None
    internal: bool = False
    pressure_angle: float = radians(20)
    root_radius: float = 0.38
    thinning: float = 0.0

    @property
    def sense(self) -> int:
        """The radial direction in which its teeth point."""
        return -1 if self.internal else 1

    @property
    def radius(self) -> float:
        return self.module * self.teeth / 2

    @property
    def base(self) -> float:
        return self.radius * cos(self.pressure_angle)

    @property
    def tip(self) -> float:
        """The tip radius: one module beyond the shifted reference circle, but never inside the base circle."""
        if self.tip_diameter:
            return self.tip_diameter / 2
        return max(self.radius + self.module * (self.shift + self.sense), 1.001 * self.base)

    @property
    def root(self) -> float:
        return self.radius + self.module * (self.shift - self.sense * DEDENDUM)

    @property
    def least_shift(self) -> float:
        """Below it the rack undercuts an external gear.

        >>> round(Gear(12, 1).least_shift, 2)
        0.3
        """
        return (
            DEDENDUM
            - self.root_radius * (1 - sin(self.pressure_angle))
            - self.teeth * sin(self.pressure_angle) ** 2 / 2
        )

    def roll(self, radius: float) -> float:
        """The involute's radius of curvature at a radius."""
        return sqrt(max(0.0, radius**2 - self.base**2))

    def half_angle(self, radius: float) -> float:
        """Half the angle that a tooth subtends at a radius."""
        at_reference = (
            pi / 2 + 2 * self.sense * self.shift * tan(self.pressure_angle) - self.thinning / self.module
        ) / self.teeth
        return at_reference + self.sense * (
            involute(self.pressure_angle) - involute(acos(min(1.0, self.base / radius)))
        )


def tight_centre_distance(pinion: Gear, wheel: Gear) -> float:
    """The centre distance without backlash, from inv αw = inv α + 2 tan α (x2 ± x1) / (z2 ± z1); NaN if there is none.

    >>> round(tight_centre_distance(Gear(19, 45, 0.6170), Gear(17, 45, 0.8021)), 1)
    863.0
    """
    teeth, shifts, angle = (
        wheel.teeth + wheel.sense * pinion.teeth,
        wheel.shift + wheel.sense * pinion.shift,
        pinion.pressure_angle,
    )
    working = involute(angle) + 2 * tan(angle) * shifts / teeth
    return pinion.module * teeth / 2 * cos(angle) / cos(inverse_involute(working)) if working > 0 else float("nan")


def shift_for_centre_distance(teeth: int, module: float, distance: float, pressure_angle: float = radians(20)) -> float:
    """x2 ± x1 for a pair with `teeth` = z2 ± z1 (Fortina 2022, equations 7.20 to 7.22); NaN if they cannot mesh there.

    >>> round(shift_for_centre_distance(27 + 22, 0.6, 15), 3)
    0.536
    """
    cosine = module * teeth / 2 * cos(pressure_angle) / distance
    return (
        float(teeth * (involute(acos(cosine)) - involute(pressure_angle)) / (2 * tan(pressure_angle)))
        if cosine < 1
        else float("nan")
    )


@dataclass(frozen=True)
class Pair:
    """An external pinion with an external or internal wheel. Places on the line of action are the pinion's `roll`."""

    pinion: Gear
    wheel: Gear
    distance: float

    @property
    def pressure_angle(self) -> float:
        """The working one."""
        return acos((self.wheel.base + self.wheel.sense * self.pinion.base) / self.distance)

    @property
    def base_pitch(self) -> float:
        return 2 * pi * self.pinion.base / self.pinion.teeth

    def wheel_roll(self, pinion_roll: float) -> float:
        return self.distance * sin(self.pressure_angle) - self.wheel.sense * pinion_roll

    @property
    def path(self) -> tuple[float, float]:
        """Where contact starts and ends."""
        start = self.wheel.sense * (self.wheel_roll(0) - self.wheel.roll(self.wheel.tip))
        return start, self.pinion.roll(self.pinion.tip)

    @property
    def contact_ratio(self) -> float:
        """The path of contact over the base pitch.

        >>> round(Pair(Gear(19, 45, 0.617, 978.808), Gear(17, 45, 0.8021, 905.47), 863).contact_ratio, 3)
        1.115
        """
        return (self.path[1] - self.path[0]) / self.base_pitch

    @property
    def pitch_rolls(self) -> tuple[float, float]:
        """Both flanks' radii of curvature at the pitch point."""
        return self.pinion.base * tan(self.pressure_angle), self.wheel.base * tan(self.pressure_angle)

    @property
    def pitch_curvature_radius(self) -> float:
        """The relative one. An internal flank is concave, so its curvature is subtracted."""
        return 1 / (1 / self.pitch_rolls[0] + self.wheel.sense / self.pitch_rolls[1])

    @property
    def single_contact_radii(self) -> tuple[float, float]:
        """For pinion and wheel, the point nearest the tip at which one pair of teeth carries all the load."""
        start, end = self.path
        return hypot(self.pinion.base, start + self.base_pitch), hypot(
            self.wheel.base, self.wheel_roll(end - self.base_pitch)
        )

    def efficiency(self, friction: float) -> float:
        """1 − π μ (1/z1 ± 1/z2) (1 − ε + ε1² + ε2²), from the sliding before and after the pitch point (Ohlendorf).

        >>> round(Pair(Gear(21, 1), Gear(39, 1), 30).efficiency(0.1), 3)
        0.984
        """
        before, after = (abs(end - self.pitch_rolls[0]) / self.base_pitch for end in self.path)
        sliding = 1 - self.contact_ratio + before**2 + after**2
        return 1 - pi * friction * (1 / self.pinion.teeth + self.wheel.sense / self.wheel.teeth) * sliding
