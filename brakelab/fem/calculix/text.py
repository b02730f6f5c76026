"""Data lines as CalculiX reads them."""

from collections.abc import Iterable, Iterator
from numbers import Integral

from brakelab.materials.properties import Property, value_at


def line(*fields: object) -> str:
    """A field may have 20 characters, and a real number needs its point."""
    return ", ".join(str(field) if isinstance(field, Integral | str) else f"{field:.13e}" for field in fields)


def card(keyword: str, lines: Iterable[str]) -> list[str]:
    """Nothing, if it has no lines."""
    content = list(lines)
    return [keyword, *content] if content else []


def rows(factor: float, *properties: Property) -> Iterator[str]:
    temperatures = sorted({row[0] for each in properties if isinstance(each, tuple) for row in each}) or [0.0]
    return (
        line(*(factor * float(value_at(each, temperature)) for each in properties), temperature)
        for temperature in temperatures
    )
