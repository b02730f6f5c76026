"""The keys of the cases with supports and loads."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import sqrt
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

from brakelab import fem
from brakelab.core.errors import InputError
from brakelab.core.expressions import as_distribution
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import (
    ABSOLUTE_ZERO,
    Acceleration,
    AngularSpeed,
    Force,
    Mass,
    Number,
    Position,
    Temperature,
    Torque,
    Unit,
)
from brakelab.model.regions import Purpose, Use

PRESSURE = Purpose("a pressure", "faces")
_FORCE, _TORQUE = Purpose("a force", in_joints=True), Purpose("a torque", in_joints=True)
_BEARING_FORCE = Purpose("a bearing force", "faces")
_MASS = Purpose("a mass", in_joints=True)


def _not_zero(vector: tuple[float, ...]) -> tuple[float, ...]:
    if not any(vector):
        raise InputError("this is no direction; give one such as [0, 0, 1]")
    return vector


Direction = Annotated[tuple[Number, Number, Number], AfterValidator(_not_zero)]


def scaled(vector: Sequence[float], factor: float) -> tuple[float, ...]:
    return tuple(factor * component for component in vector)


def scaled_expression(text: str, factor: float, datum: float = 0.0) -> str:
    """With its distance from the datum multiplied."""
    return text if factor == 1 else f"{datum * (1 - factor)!r} + {factor!r} * ({text})"


class SupportEntry(Parameters):
    on: str = parameter(..., "A region")
    fix: Annotated[str, BeforeValidator(lambda text: re.sub(r"[\s,'\[\]]", "", str(text)).lower())] = parameter(
        "xyz", 'Any of x, y and z; or "normal"; or "bearing" (radial, on a cylinder)'
    )
    stiffness: Annotated[float, Unit("N/mm")] | None = parameter(None, "Makes the support a bed of springs", gt=0)
    displacement: Position | None = parameter(None, "Imposed, in the fixed directions")
    name: str = parameter("", "Of the displacement, for load_cases; without one it acts in all")

    def check_inputs(self) -> None:
        if not re.fullmatch("[xyz]{1,3}|normal|bearing", self.fix):
            raise InputError(f'cannot fix \'{self.fix}\'; give any of x, y and z, or "normal", or "bearing"', "fix")
        moved = {axis for axis, amount in zip("xyz", self.displacement or (), strict=False) if amount}
        if not self._follows_the_face and (loose := sorted(moved - set(self.fix))):
            raise InputError(
                f"{loose[0]} is not fixed, so it cannot be imposed; add it to fix, or give 0", "displacement"
            )
        if self.name and not self.is_moved:
            raise InputError("only a support with a displacement takes a name", "name")

    @property
    def _follows_the_face(self) -> bool:
        return self.fix in ("normal", "bearing")

    @property
    def is_moved(self) -> bool:
        return any(self.displacement or ())

    @property
    def is_clamp(self) -> bool:
        return set(self.fix) == set("xyz") and self.stiffness is None

    @property
    def purpose(self) -> Purpose:
        return Purpose("a support", "faces" if self._follows_the_face else None)

    def describe(self) -> str:
        text = "held " + {"normal": "along its normal", "bearing": "radially"}.get(
            self.fix, "in " + ", ".join(self.fix)
        )
        if self.stiffness:
            text += f" by springs of {self.stiffness:g} N/mm"
        if self.is_moved:
            text += f", and moved by [{', '.join(f'{amount:g}' for amount in self.displacement or ())}] mm"
        return text

    def support(self, factor: float = 1.0) -> fem.Support:
        moved = scaled(self.displacement or (), factor) if self.is_moved and factor else None
        return fem.Support(self.on, self.fix, self.stiffness, moved)


class LoadEntry(Parameters):
    on: str = parameter(..., "A region")
    pressure: Annotated[float | str, Unit("MPa", "xyz")] | None = parameter(
        None, "Pushes into the face; may use x, y, z"
    )
    force: tuple[Force, Force, Force] | None = parameter(None, "A total force, spread evenly")
    at: Position | None = parameter(None, "The point from which the force acts, which adds its moment")
    torque: tuple[Torque, Torque, Torque] | None = parameter(None, "A moment vector, about the region's centre")
    bearing_force: tuple[Force, Force, Force] | None = parameter(
        None, "A pin's force on the half of a hole that it presses"
    )
    name: str = parameter("", "For load_cases; several loads may share one")

    def check_inputs(self) -> None:
        if not self.purposes:
            raise InputError("this load is empty; give pressure, force, torque or bearing_force")
        if self.at and (not self.force or self.bearing_force):
            raise InputError("only a force can act from a point; give any other load in a table of its own", "at")

    @property
    def purposes(self) -> list[Purpose]:
        stated = {PRESSURE: self.pressure, _FORCE: self.force, _TORQUE: self.torque, _BEARING_FORCE: self.bearing_force}
        return [purpose for purpose, amount in stated.items() if amount is not None]

    def loads(self, factor: float = 1.0) -> Iterator[fem.Load]:
        if not factor:
            return
        if isinstance(self.pressure, str):
            yield fem.Pressure(self.on, as_distribution(scaled_expression(self.pressure, factor)))
        elif self.pressure is not None:
            yield fem.Pressure(self.on, factor * self.pressure)
        if self.force:
            yield fem.ForceLoad(self.on, scaled(self.force, factor), self.at)
        if self.torque:
            yield fem.TorqueLoad(self.on, scaled(self.torque, factor))
        if self.bearing_force:
            yield fem.BearingLoad(self.on, scaled(self.bearing_force, factor))


class MassEntry(Parameters):
    on: str = parameter(..., "The faces or solids that carry it")
    mass: Mass = parameter(..., "It feels gravity, spin and vibration", gt=0)
    at: Position | None = parameter(None, "Its centre of mass; by default the region's centre")


class SpinEntry(Parameters):
    speed: AngularSpeed = parameter(..., 'In rad/s, or as in "3000 rpm"')
    axis: Direction = parameter((0, 0, 1), "Its direction")
    through: Position = parameter((0, 0, 0), "A point on the axis")

    def spin(self, factor: float = 1.0) -> fem.Spin | None:
        """The factor is one on the centrifugal load."""
        return fem.Spin(sqrt(factor) * self.speed, self.axis, self.through) if factor else None


class SectionEntry(Parameters):
    point: Position = parameter(..., "Any point of the plane")
    normal: Direction = parameter(..., "The forces are those of the side that it points to")


class LoadKeys(Parameters):
    supports: tuple[SupportEntry, ...] = parameter((), "Where the part is held")
    loads: tuple[LoadEntry, ...] = parameter((), "What acts on it")
    masses: tuple[MassEntry, ...] = parameter((), "Point masses that it carries")
    gravity: tuple[Acceleration, Acceleration, Acceleration] | None = parameter(None, "Or any uniform field")
    spin: SpinEntry | None = parameter(None, "A steady rotation")
    free: bool = parameter(False, "No supports: the part's inertia balances the loads")
    temperature: Annotated[float | str, Unit("degC", "xyz")] | None = parameter(
        None, "For thermal stress; may use x, y, z", gt=ABSOLUTE_ZERO
    )
    reference_temperature: Temperature = parameter(20, "At which the part is free of stress", gt=ABSOLUTE_ZERO)
    load_cases: dict[str, dict[str, Number]] = parameter(
        {}, "For each, factors on named loads, and on gravity, spin and temperature"
    )
    sections: dict[str, SectionEntry] = parameter({}, "Named plane cuts, which give their forces and nominal stress")

    def uses(self) -> Iterator[Use]:
        for number, support in enumerate(self.supports):
            yield Use(f"supports.{number}.on", support.on, support.purpose, support)
        for number, load in enumerate(self.loads):
            yield from (Use(f"loads.{number}.on", load.on, purpose, load) for purpose in load.purposes)
        for number, mass in enumerate(self.masses):
            yield Use(f"masses.{number}.on", mass.on, _MASS, mass)
