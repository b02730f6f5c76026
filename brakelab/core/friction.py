"""A friction coefficient that depends on temperature and speed, and the brake that it acts in."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator

from brakelab.core.errors import InputError
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import AngularSpeed, Number, Temperature
from brakelab.core.units import read_quantity


def _as_rows(values: Any) -> Any:
    return (
        [row if isinstance(row, list | tuple) else [row] for row in values]
        if isinstance(values, list | tuple)
        else values
    )


_Rows = Annotated[tuple[tuple[Number, ...], ...], BeforeValidator(_as_rows)]


class FrictionLaw(Parameters):
    """A table, linear between its entries and constant beyond them, or a polynomial."""

    temperature: tuple[Temperature, ...] = parameter((), "The table's rows")
    speed: tuple[AngularSpeed, ...] = parameter((), "The table's columns; leave out if speed does not matter")
    values: _Rows = parameter((), "The coefficients: for each temperature, one for each speed")
    polynomial: _Rows = parameter((), "Or rows c[i][j] of the sum of c[i][j] * degC^i * (rad/s)^j")

    def check_inputs(self) -> None:
        if bool(self.values) == any(self.polynomial):
            raise InputError("give a number, or a table with temperature and values, or a polynomial")
        if self.values:
            rows, columns = max(1, len(self.temperature)), max(1, len(self.speed))
            if np.size(np.concatenate(self.values)) != rows * columns or (
                rows > 1 and {len(row) for row in self.values} != {columns}
            ):
                raise InputError(f"give {rows} rows, one for each temperature, of {columns} values each", "values")
            if np.concatenate(self.values).min() <= 0:
                raise InputError("give coefficients above 0", "values")
        for name in ("temperature", "speed"):
            if any(first >= second for first, second in pairwise(getattr(self, name))):
                raise InputError("list them in rising order", name)

    def __call__(self, temperature: float, speed: float) -> float:
        if self.values:
            table = np.concatenate(self.values).reshape(max(1, len(self.temperature)), -1)
            by_temperature = [np.interp(speed, self.speed or (0.0,), row) for row in table]
            return float(np.interp(temperature, self.temperature or (0.0,), by_temperature))
        value = sum(c * temperature**i * speed**j for i, row in enumerate(self.polynomial) for j, c in enumerate(row))
        if not value > 0:
            where = f"{temperature:.0f} degC and {speed:.0f} rad/s"
            raise InputError(
                f"the polynomial gives {value:.3g} at {where}; keep it positive over the whole stop", "friction"
            )
        return float(value)


def _read_friction(value: Any) -> float | FrictionLaw:
    if isinstance(value, FrictionLaw):
        return value
    return FrictionLaw(**value) if isinstance(value, Mapping) else read_quantity(value, "")


Friction = Annotated[float | FrictionLaw, BeforeValidator(_read_friction)]


@dataclass(frozen=True)
class Brake:
    """A disc brake on an inertia, in SI units. The clamp force rises linearly during `build_up`."""

    inertia: float
    speed: float
    force: float
    lever: float
    """The friction radius times the number of friction faces."""
    friction: float | FrictionLaw
    build_up: float = 0.0
    resistance: float = 0.0

    def coefficient(self, temperature: float, speed: float) -> float:
        return self.friction(temperature, max(speed, 0.0)) if callable(self.friction) else self.friction

    def torque(self, time: float, temperature: float, speed: float) -> float:
        applied = min(1.0, time / self.build_up) if self.build_up else 1.0
        return self.lever * applied * self.force * self.coefficient(temperature, speed)
