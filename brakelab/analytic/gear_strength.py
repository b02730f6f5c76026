"""Nominal tooth stresses of spur gears, in N, mm and MPa. `force` is tangential, at the reference circle."""

from dataclasses import dataclass
from math import acos, cos, pi, sin, sqrt, tan

from brakelab.analytic import hertz
from brakelab.analytic.gears import DEDENDUM, Gear, Pair


def lewis_stress(force: float, module: float, width: float, teeth: int) -> float:
    """σ = Ft / (m b Y), with Y = 0.48 − 2.87/z (Fortina 2022, 7.25 and 7.26), for unshifted 20° teeth.

    It loads the tip and has no notch factor.

    >>> round(lewis_stress(414.8, 0.6, 8, 27))
    231
    """
    return force / (module * width * (0.48 - 2.87 / teeth))


def pitch_contact(pair: Pair, force: float, width: float, modulus: float) -> hertz.HertzContact:
    """Hertz at the pitch point, with one pair of teeth carrying all the load (7.28). `modulus` is E*.

    >>> round(pitch_contact(Pair(Gear(27, 0.6), Gear(22, 0.6), 14.7), 414.8, 8, 115385).peak_pressure)
    1276
    """
    return hertz.line_contact(force / cos(pair.pinion.pressure_angle), width, pair.pitch_curvature_radius, modulus)


def zone_factor(pair: Pair) -> float:
    """ZH of ISO 6336-2."""
    return sqrt(2 / tan(pair.pressure_angle)) / cos(pair.pinion.pressure_angle)


def contact_ratio_factor(pair: Pair) -> float:
    """Zε of ISO 6336-2. The nominal contact stress σH0 is the pitch pressure times this."""
    return sqrt((4 - pair.contact_ratio) / 3)


@dataclass(frozen=True)
class RootSection:
    """The critical section of a tooth: its chord sFn, fillet radius ρF and the load's arm hF and angle αFen."""

    gear: Gear
    chord: float
    fillet_radius: float
    arm: float
    load_angle: float

    @property
    def form_factor(self) -> float:
        """YF = 6 (hF/m) cos αFen / ((sFn/m)² cos α)."""
        return 6 * self.arm * self.gear.module * cos(self.load_angle) / (self.chord**2 * cos(self.gear.pressure_angle))

    @property
    def notch_factor(self) -> float:
        """YS = (1.2 + 0.13 L) qs^(1 / (1.21 + 2.3/L)), with L = sFn/hF and qs = sFn/(2 ρF). It holds for 1 ≤ qs < 8."""
        squatness = self.chord / self.arm
        return float(
            (1.2 + 0.13 * squatness) * (self.chord / (2 * self.fillet_radius)) ** (1 / (1.21 + 2.3 / squatness))
        )

    def stress(self, force: float, width: float) -> float:
        """σF0 = Ft YF YS / (b m)."""
        return force * self.form_factor * self.notch_factor / (width * self.gear.module)


def root_section(gear: Gear, load_radius: float, chord: float, fillet_radius: float, level: float) -> RootSection:
    """From a section that lies `level` from the axis, along the tooth's centre line."""
    load_angle = acos(gear.base / load_radius) - gear.sense * gear.half_angle(load_radius)
    return RootSection(gear, chord, fillet_radius, gear.sense * (gear.base / cos(load_angle) - level), load_angle)


def iso_root_section(gear: Gear, load_radius: float) -> RootSection:
    """ISO 6336-3 method B, for an external gear cut by a rack: the section where 30° tangents touch the fillets.

    >>> section = iso_root_section(Gear(20, 1), Gear(20, 1).tip)
    >>> round(section.form_factor, 2), round(section.notch_factor, 2)
    (2.8, 1.55)
    """
    teeth, angle, rounding = gear.teeth, gear.pressure_angle, gear.root_radius
    land = pi / 4 + gear.thinning / (2 * gear.module) - DEDENDUM * tan(angle) - (1 - sin(angle)) * rounding / cos(angle)
    depth, theta = rounding - DEDENDUM + gear.shift, pi / 6
    for _ in range(100):
        theta = 2 * depth / teeth * tan(theta) - 2 / teeth * (pi / 2 - land) + pi / 3
    reach = depth / cos(theta) - rounding
    chord, level = teeth * sin(pi / 3 - theta) + sqrt(3) * reach, (teeth * cos(pi / 3 - theta) + reach) / 2
    fillet = rounding + 2 * depth**2 / (cos(theta) * (teeth * cos(theta) ** 2 - 2 * depth))
    return root_section(gear, load_radius, chord * gear.module, fillet * gear.module, level * gear.module)
