"""What makes a gear or a pair unusable, and the trimming of tips that prevents it."""

from dataclasses import replace
from math import acos, hypot, isnan, pi

from brakelab.analytic.gears import Gear, Pair, tight_centre_distance
from brakelab.analytic.involute import involute
from brakelab.core.errors import InputError
from brakelab.geometry.gears.tooth_form import fillet

MIN_TIP = 0.15
"""The thickness of a tooth at its tip, in modules."""
_TRACE_OF_UNDERCUT = 0.02
"""In shift. It lets 17 unshifted teeth pass, as is the custom."""
_TIP_CLEARANCE = 0.25


def _require_cuttable(gear: Gear, key: str) -> None:
    if gear.internal and (gear.teeth < 24 or gear.shift < -1.25):
        raise InputError(
            "no pinion cutter can shape this internal gear",
            f"{key}teeth",
            mend="give 24 teeth or more, and a shift of -1.25 or more",
        )
    if not gear.internal and gear.shift < gear.least_shift - _TRACE_OF_UNDERCUT:
        raise InputError(
            f"{gear.teeth} teeth would be undercut",
            f"{key}shift",
            mend=f"give a shift of {gear.least_shift + 0.005:.2f} or more, or more teeth",
        )
    if fillet(gear)[0, 1] > pi / gear.teeth - 1e-3 * gear.module / gear.root:
        raise InputError(
            "the cutter's tip has no room for its radius",
            f"{key}shift",
            mend="reduce the root radius, the shift or the pressure angle",
        )


def require_sound(gear: Gear, key: str = "") -> None:
    """`key` is the prefix of the gear's parameters."""
    _require_cuttable(gear, key)
    if gear.sense * (gear.tip - fillet(gear)[-1, 0]) < 0.5 * gear.module or gear.tip <= gear.base:
        raise InputError(
            "the teeth have no involute left",
            f"{key}tip_diameter",
            mend=f"give about {2 * replace(gear, tip_diameter=None).tip:.4g} mm",
        )
    if (tip := 2 * gear.tip * gear.half_angle(gear.tip) / gear.module) < MIN_TIP:
        raise InputError(
            f"the teeth are pointed, {tip:.2f} modules thick at the tip",
            f"{key}shift",
            mend="reduce the shift or tip_diameter",
        )


def meshed(
    pinion: Gear,
    wheel: Gear,
    distance: float | None = None,
    keys: tuple[str, str, str] = ("pinion.", "wheel.", "centre_distance"),
) -> Pair:
    """The pair, with any tip that has no stated diameter trimmed to clear its mate's root and fillet."""
    if wheel.internal and wheel.teeth <= pinion.teeth:
        raise InputError(f"an internal gear needs more teeth than its pinion's {pinion.teeth}", f"{keys[1]}teeth")
    if isnan(tight := tight_centre_distance(pinion, wheel)):
        raise InputError("with these shifts the gears cannot mesh", f"{keys[1]}shift", mend="raise it")
    distance = distance or tight
    if wheel.sense * (tight - distance) > 0.01 * pinion.module or distance <= wheel.base + wheel.sense * pinion.base:
        raise InputError(
            f"the teeth interfere or cannot mesh at {distance:g} mm",
            keys[2],
            mend=f"give about {tight:.4f} mm, or change the shifts",
        )
    pair, gears = Pair(pinion, wheel, distance), []
    _require_cuttable(pinion, keys[0])
    _require_cuttable(wheel, keys[1])
    for gear, mate, key in ((pinion, wheel, keys[0]), (wheel, pinion, keys[1])):
        usual, utmost = (_longest_tip(pair, gear, mate, clearance) for clearance in (_TIP_CLEARANCE, 0.0))
        if gear.tip_diameter is None:
            gear = replace(gear, tip_diameter=2 * (max if gear.internal else min)(gear.tip, usual))
        elif gear.sense * (gear.tip - utmost) > 1e-6 * gear.module:
            raise InputError(
                "the tips interfere with the other gear's root", f"{key}tip_diameter", mend=f"give {2 * usual:.5g} mm"
            )
        require_sound(gear, key)
        gears.append(gear)
    pair = Pair(gears[0], gears[1], distance)
    if wheel.internal and not _tips_pass(pair):
        raise InputError(
            "the tips interfere as they leave the mesh",
            f"{keys[1]}teeth",
            mend="give the ring about ten teeth more than the pinion",
        )
    if pair.contact_ratio < 1:
        raise InputError(
            f"the contact ratio is {pair.contact_ratio:.2f}, so the teeth lose contact",
            keys[2],
            mend="bring them closer or lengthen them",
        )
    return pair


def _longest_tip(pair: Pair, gear: Gear, mate: Gear, clearance: float) -> float:
    """The tip radius that just stays off the mate's fillet, and `clearance` modules off its root."""
    mate_roll, between = mate.roll(float(fillet(mate)[-1, 0])), pair.wheel_roll(0)
    gap = clearance * gear.module
    if gear.internal:
        return max(pair.distance + mate.root + gap, hypot(gear.base, between + mate_roll))
    return min(mate.sense * (pair.distance - mate.root) - gap, hypot(gear.base, mate.sense * (between - mate_roll)))


def _tips_pass(pair: Pair) -> bool:
    """Where the two tip circles cross, the ring's tooth must already have left."""
    pinion, ring, distance = pair.pinion, pair.wheel, pair.distance
    cosines = [
        (ring.tip**2 - pinion.tip**2 + sign * distance**2) / (2 * distance * gear.tip)
        for sign, gear in ((-1, pinion), (1, ring))
    ]
    if max(map(abs, cosines)) >= 1:
        return False
    turns = [
        acos(cosine) + involute(acos(gear.base / gear.tip)) - involute(pair.pressure_angle)
        for cosine, gear in zip(cosines, (pinion, ring), strict=True)
    ]
    return bool(turns[0] * pinion.teeth >= turns[1] * ring.teeth)
