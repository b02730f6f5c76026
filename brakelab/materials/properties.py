"""Properties that are constant, tabulated against temperature, or different along x, y and z."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.core.quantities import Unit
from brakelab.core.units import read_quantity

Table: TypeAlias = tuple[tuple[float, float], ...]
Property: TypeAlias = float | Table


@dataclass(frozen=True)
class Tabulated(Unit):
    """Marks a `Property` with its unit."""

    signed: bool = False

    def _read(self, value: object) -> Any:
        return read_property(value, self.symbol, self.signed)


def read_property(value: Any, unit: str, signed: bool = False) -> Property:
    """A quantity, positive unless it is `signed`, or rows of [temperature, quantity]."""
    if not isinstance(value, list | tuple):
        if (number := read_quantity(value, unit)) <= 0 and not signed:
            raise InputError(f"{number:g} is out of range; give a value above 0 {unit}")
        return number
    if not value or not all(_is_row(row) for row in value):
        raise InputError("give a number, or a table of rows [temperature, value]")
    rows = tuple(
        (read_quantity(temperature, "degC"), read_property(entry, unit, signed)) for temperature, entry in value
    )
    if any(first[0] >= second[0] for first, second in pairwise(rows)):
        raise InputError("list the rows in order of rising temperature")
    return rows  # type: ignore[return-value]  # a row holds no table


def _is_row(row: Any) -> bool:
    return isinstance(row, list | tuple) and len(row) == 2 and not isinstance(row[1], list | tuple)


def is_orthotropic(value: Any) -> bool:
    return isinstance(value, list | tuple) and len(value) == 3 and not all(_is_row(row) for row in value)


def value_at(tabulated: Property, temperature: Array | float) -> Array:
    """Linear between rows, and constant beyond the ends."""
    if isinstance(tabulated, tuple):
        temperatures, values = np.transpose(tabulated)
        return np.asarray(np.interp(temperature, temperatures, values))
    return np.full(np.shape(temperature), tabulated)


def entries(tabulated: Property) -> list[float]:
    return [value for _, value in tabulated] if isinstance(tabulated, tuple) else [tabulated]


def integral_to(tabulated: Property, temperature: Array) -> Array:
    """The exact integral of `value_at` over temperature, from an arbitrary datum."""
    if not isinstance(tabulated, tuple):
        return tabulated * temperature
    knots, values = np.transpose(tabulated)
    at_knots = np.concatenate([[0], np.cumsum(np.diff(knots) * (values[1:] + values[:-1]) / 2)])
    inside = np.clip(temperature, knots[0], knots[-1])
    row = np.searchsorted(knots, inside, side="right") - 1
    here = np.interp(inside, knots, values)
    return np.asarray(at_knots[row] + (inside - knots[row]) * (values[row] + here) / 2 + (temperature - inside) * here)
