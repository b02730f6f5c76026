"""Shoe, drum and band brakes: the closed forms, checked by putting small pieces of the lining in equilibrium."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from math import atan2, degrees, inf, isfinite, radians
from typing import Literal

import numpy as np

from brakelab import (
    Angle,
    Case,
    Chart,
    Check,
    Curve,
    Force,
    InputError,
    Length,
    Margin,
    Number,
    Solution,
    Torque,
    Value,
    lumped,
    parameter,
)
from brakelab.analytic import shoes
from brakelab.core.arrays import Array, polar
from brakelab.core.findings import EXACT

Mounting = Literal["rigid", "floating"]
_SENSES = {"leading": True, "trailing": False}
_NEVER = 100.0
"""The locking coefficient that is reported for a brake that cannot lock."""


@dataclass(frozen=True)
class _Pieces:
    """What the small pieces give: each sense of rotation's contact, and the friction at which the shoe locks.

    A band has neither.
    """

    contacts: Mapping[str, lumped.linings.ShoeContact]
    locking: float

    def pressing_shares(self, senses: Iterable[str]) -> dict[str, float]:
        """Of the lining, in each of these senses of rotation in which one of its ends would have to pull."""
        pressures = {sense: self.contacts[sense].pressures for sense in senses if sense in self.contacts}
        return {sense: float(np.mean(own >= 0)) for sense, own in pressures.items() if own.min() < -EXACT * own.max()}


class _LeverBrake(Case):
    """Each has a `locking_friction` among its values, and leaves out the values that locking makes infinite."""

    friction: Number = parameter(0.3, "Of the lining", gt=0, le=2, assumed=True)
    width: Length = parameter(40, "Of the lining", gt=0, assumed=True)

    def _solution(
        self, values: Mapping[str, Value], locking: float, chart: Chart, details: _Pieces
    ) -> Solution[_Pieces]:
        finite = {name: value for name, value in values.items() if isfinite(value.value)}
        finite |= {"locking_friction": Value(min(locking, _NEVER)), "self_locking": Value(self.friction >= locking)}
        return Solution(finite, charts=[chart], details=details)

    def _check(self, solution: Solution[_Pieces], name: str, computed: float, unit: str, formula: str) -> Check:
        locked = name not in solution.values
        return Check(
            name,
            np.nan if locked else computed,
            np.nan if locked else solution[name],
            tolerance=EXACT,
            unit=unit,
            formula=formula,
            source="Equilibrium in closed form, against that of small pieces",
            reason="the brake locks itself" if locked else None,
        )

    def _shoe_checks(self, solution: Solution[_Pieces]) -> Iterator[Check]:
        pieces, locking = solution.details, solution["locking_friction"]
        if min(locking, pieces.locking) < _NEVER:
            yield Check(
                "locking_friction",
                min(pieces.locking, _NEVER),
                locking,
                tolerance=EXACT,
                source="The closed form, against the friction at which the pieces need no force on the lever",
            )
        for sense, share in self._lifting_shoes(solution).items():
            source = "The share of the lining that presses, against the whole, which the formulas take to touch"
            yield Check(f"{sense}_contact", share, 1, tolerance=0, source=source)

    def _lifting_shoes(self, solution: Solution[_Pieces]) -> dict[str, float]:
        """The chart has the senses in which the brake does not lock itself."""
        return solution.details.pressing_shares(curve.label for curve in solution.charts[0].curves)

    def margins(self, solution: Solution[_Pieces]) -> Iterator[Margin]:
        yield Margin("self_locking", self.friction, solution["locking_friction"])

    def warnings(self, solution: Solution[_Pieces]) -> Iterator[str]:
        if solution["self_locking"]:
            yield (
                f"The brake is self-locking: from a friction of {solution['locking_friction']:.3g} it applies itself, "
                "and no force controls it."
            )
        if self._lifting_shoes(solution):
            yield (
                "One end of the shoe would have to pull, so it lifts and the formulas do not hold; move the pin "
                "nearer to the lining."
            )

    def _pressure_chart(
        self, contacts: Mapping[str, lumped.linings.ShoeContact], places: Array, label: str, values: Mapping[str, Value]
    ) -> Chart:
        free = [sense for sense, value in zip(contacts, values.values(), strict=False) if isfinite(value.value)]
        curves = [Curve(sense, places[::40], contacts[sense].pressures[::40] / self.width) for sense in free]
        return Chart("pressure", "Pressure on the worn-in lining", label, "Pressure, MPa", curves)


class ShoeBrake(_LeverBrake):
    """A flat shoe on a lever, rigid or floating, leading and trailing."""

    couple: Torque = parameter(50, "On the lever", gt=0, assumed=True)
    start: Length = parameter(
        60, "From the lever's pivot to the shoe's near end, along the surface", ge=0, assumed=True
    )
    length: Length = parameter(80, "Of the shoe", gt=0, assumed=True)
    height: Length = parameter(50, "Of the lever's pivot above the surface", gt=0, assumed=True)
    mounting: Mounting = parameter("rigid", "Fixed to the lever, or floating on a pin over its middle")
    pin_height: Length = parameter(15, "Of a floating shoe's pin above the surface", ge=0, assumed=True)

    def check_inputs(self) -> None:
        if self.mounting == "floating" and self.pin_height >= self.height:
            raise InputError(
                "the pin must be nearer to the surface than the lever's pivot; give less than height", "pin_height"
            )

    def solve(self, scale: float) -> Solution[_Pieces]:
        floating, middle = self.mounting == "floating", self.start + self.length / 2
        arm = middle if floating else shoes.pressure_centre(self.start, self.length)
        drop = self.height - self.pin_height * floating
        values = {
            f"{sense}_force": Value(shoes.shoe_drag(1e3 * self.couple, self.friction, arm, drop, leads), "N")
            for sense, leads in _SENSES.items()
        }
        outline = np.column_stack(
            [
                np.linspace(self.start, self.start + self.length, lumped.linings.PIECES + 1),
                np.zeros(lumped.linings.PIECES + 1),
            ]
        )
        pivot, pin = np.array([0, self.height]), np.array([middle, self.pin_height]) if floating else None
        contacts = {
            sense: lumped.linings.press_shoe(
                outline, -self.friction if leads else self.friction, -1e3 * self.couple, pivot, pin
            )
            for sense, leads in _SENSES.items()
        }
        chart = self._pressure_chart(contacts, contacts["trailing"].points[:, 0], "Distance from the pivot, mm", values)
        pieces = _Pieces(contacts, lumped.linings.locking_friction(outline, pivot, pin))
        return self._solution({**values, "force_arm": Value(arm, "mm")}, arm / drop, chart, pieces)

    def checks(self, solution: Solution[_Pieces]) -> Iterator[Check]:
        for sense, sign in zip(_SENSES, "-+", strict=True):
            yield self._check(
                solution,
                f"{sense}_force",
                solution.details.contacts[sense].drags.sum(),
                "N",
                rf"T = \frac{{C}}{{x_0 / f {sign} h}}",
            )
        yield from self._shoe_checks(solution)


class DrumBrake(_LeverBrake):
    """Two shoes inside a drum, one leading and one trailing, rigid or floating."""

    force: Force = parameter(500, "On each shoe's lever", gt=0, assumed=True)
    radius: Length = parameter(100, "Of the drum", gt=0, assumed=True)
    wrap_angle: Angle = parameter(100, "Of each lining", ge=1, lt=180, assumed=True)
    force_arm: Length = parameter(80, "From the drum's centre to the line of the force", gt=0, assumed=True)
    pivot_arm: Length = parameter(80, "From the drum's centre to the lever's pivot, the other way", gt=0, assumed=True)
    pivot_offset: Length = parameter(20, "Of the pivot from the centre line, towards its shoe", ge=0, assumed=True)
    mounting: Mounting = parameter("rigid", "Fixed to the lever, or floating on a pin behind its middle")
    pin_radius: Length = parameter(85, "From the drum's centre to a floating shoe's pin", gt=0, assumed=True)

    def check_inputs(self) -> None:
        widest = 2 * degrees(atan2(self.pivot_arm, self.pivot_offset))
        if self.mounting == "rigid" and self.wrap_angle > widest:
            raise InputError(
                f"the lining reaches past its pivot and would lift there; give at most {widest:.0f} deg", "wrap_angle"
            )
        if self.mounting == "floating" and self.pin_radius <= max(
            self.pivot_offset, 1.2 * shoes.friction_circle(self.radius, self.friction)
        ):
            raise InputError(
                "the pin must lie beyond the lever's pivot and the drum's friction circle; move it outwards",
                "pin_radius",
            )

    def _torque(self, friction: float, leads: bool) -> float:
        geometry = self.radius, radians(self.wrap_angle), (self.pivot_offset, self.pivot_arm)
        moment = self.force * (self.force_arm + self.pivot_arm) / 1e3
        if self.mounting == "rigid":
            return shoes.drum_torque(moment, friction, *geometry, leads)
        return shoes.floating_drum_torque(moment, friction, *geometry, self.pin_radius, leads)

    def solve(self, scale: float) -> Solution[_Pieces]:
        values = {
            f"{sense}_torque": Value(self._torque(self.friction, leads), "N*m") for sense, leads in _SENSES.items()
        }
        angles = np.linspace(-0.5, 0.5, lumped.linings.PIECES + 1) * radians(self.wrap_angle)
        pivot, pin = (
            np.array([self.pivot_offset, -self.pivot_arm]),
            np.array([self.pin_radius, 0]) if self.mounting == "floating" else None,
        )
        moment = -self.force * (self.force_arm + self.pivot_arm)
        contacts = {
            sense: lumped.linings.press_shoe(
                polar(self.radius, angles), -self.friction if leads else self.friction, moment, pivot, pin
            )
            for sense, leads in _SENSES.items()
        }
        chart = self._pressure_chart(contacts, np.degrees(angles[1:]), "Angle from the lining's middle, °", values)
        total = Value(sum(value.value for value in values.values()), "N*m")
        locking = shoes.drum_locking_friction(
            self.radius, radians(self.wrap_angle), (self.pivot_offset, self.pivot_arm), None if pin is None else pin[0]
        )
        pieces = _Pieces(contacts, lumped.linings.locking_friction(polar(self.radius, angles), pivot, pin))
        return self._solution({**values, "brake_torque": total}, locking, chart, pieces)

    def checks(self, solution: Solution[_Pieces]) -> Iterator[Check]:
        for sense, sign in zip(_SENSES, "-+", strict=True):
            torque = solution.details.contacts[sense].drags.sum() * self.radius / 1e3
            yield self._check(
                solution, f"{sense}_torque", torque, "N*m", rf"M = \frac{{f F (a + b)}}{{m_N {sign} f m_T}}"
            )
        yield from self._shoe_checks(solution)


class BandBrake(_LeverBrake):
    """A band round a drum, tightened by a lever, for both senses of rotation."""

    force: Force = parameter(200, "On the lever", gt=0, assumed=True)
    lever: Length = parameter(400, "Arm of that force", gt=0, assumed=True)
    radius: Length = parameter(150, "Of the drum", gt=0, assumed=True)
    wrap_angle: Angle = parameter(270, "Of the band", gt=0, le=1080, assumed=True)
    slack_arm: Length = parameter(100, "Arm of the end that is slack in forward rotation", gt=0, assumed=True)
    tight_arm: Length = parameter(
        0, "Arm of the other end: 0 if anchored, negative in a differential brake", assumed=True
    )

    def check_inputs(self) -> None:
        if self.slack_arm + self.tight_arm <= 0:
            raise InputError("the lever would slacken the band; give more than minus slack_arm", "tight_arm")

    def _torques(self, ratio: float) -> dict[str, float]:
        arms = {"brake_torque": (self.slack_arm, self.tight_arm), "reverse_torque": (self.tight_arm, self.slack_arm)}
        slack = {name: shoes.band_slack_tension(self.force * self.lever, ratio, *pair) for name, pair in arms.items()}
        return {name: tension * (ratio - 1) * self.radius / 1e3 for name, tension in slack.items()}

    def solve(self, scale: float) -> Solution[_Pieces]:
        wrap = radians(self.wrap_angle)
        ratio = shoes.band_ratio(self.friction, wrap)
        slack = shoes.band_slack_tension(self.force * self.lever, ratio, self.slack_arm, self.tight_arm)
        values = {name: Value(torque, "N*m") for name, torque in self._torques(ratio).items()}
        values |= {
            "tension_ratio": Value(ratio),
            "slack_tension": Value(slack, "N"),
            "tight_tension": Value(ratio * slack, "N"),
        }
        values["peak_pressure"] = Value(ratio * slack / (self.radius * self.width), "MPa")
        angles = np.linspace(0, wrap, 60)
        curve = Curve("tension", np.degrees(angles), [shoes.band_ratio(self.friction, angle) for angle in angles])
        chart = Chart(
            "tension", "Tension along the band", "Angle from the slack end, °", "Tension over the slack end's", [curve]
        )
        return self._solution(
            values, shoes.band_locking_friction(wrap, self.slack_arm, self.tight_arm), chart, _Pieces({}, inf)
        )

    def checks(self, solution: Solution[_Pieces]) -> Iterator[Check]:
        ratio = lumped.linings.band_tension_ratio(self.friction, radians(self.wrap_angle))
        yield self._check(solution, "tension_ratio", ratio, "", r"T_B / T_A = e^{f \theta}")
        equations = np.array([[self.slack_arm, self.tight_arm], [ratio, -1]])
        slack, tight = np.linalg.solve(equations, [self.force * self.lever, 0]) if np.linalg.det(equations) else (0, 0)
        yield self._check(
            solution,
            "brake_torque",
            (tight - slack) * self.radius / 1e3,
            "N*m",
            r"M = (T_B - T_A) \, r, \quad F c = T_A b + T_B a",
        )
