"""How numbers, units and names are written for people."""

import json
from collections.abc import Iterable, Mapping, Sequence
from math import isfinite
from typing import Any

from brakelab.study.result import Result

_SYMBOLS = {"degC": "°C", "degF": "°F", "deg": "°", "*": "·", "^2": "²", "^3": "³", "um": "µm"}


def number(value: float, digits: int = 5) -> str:
    if not isfinite(value):
        return "–"
    return f"{value:,.0f}".replace(",", " ") if 10**digits <= abs(value) < 1e9 else f"{value + 0.0:.{digits}g}"


def percent(share: float | None) -> str:
    if share is None or not isfinite(share):
        return "–"
    return "< 0.001 %" if share < 1e-5 else f"{100 * share:.3f} %" if share < 1e-3 else f"{100 * share:.3g} %"


def signed(margin: float) -> str:
    return "> +999" if margin > 999 else f"{margin:+.2f}"


def unit(symbol: str) -> str:
    for plain, typeset in _SYMBOLS.items():
        symbol = symbol.replace(plain, typeset)
    return symbol


def words(name: str) -> str:
    return name.replace("_", " ").replace("-", " ").replace("von mises", "von Mises stress")


def setting(value: Any) -> str:
    """A parameter's value."""
    if value is None:
        return "–"
    if isinstance(value, float):
        return number(value, 6)
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def region_size(facts: Mapping[str, Any]) -> str:
    """Such as '2 faces, 150.8 mm²'."""
    symbol = {"edges": "mm", "faces": "mm²", "solids": "mm³"}.get(facts["kind"])
    return counted(facts["count"], facts["kind"][:-1]) + (f", {number(facts['size'])} {symbol}" if symbol else "")


def vector(values: Iterable[float]) -> str:
    return "[" + ", ".join(number(value) for value in values) + "]"


def totals(model: Mapping[str, Any]) -> str:
    """Of a result's model, as a sentence."""
    parts = []
    for name, total in model["totals"].items():
        amount = vector(total["value"]) if isinstance(total["value"], list) else number(total["value"])
        parts.append(f"{words(name)} {amount} {unit(total['unit'])}")
    return f"In all: {'; '.join(parts)}." if parts else ""


def governing(result: Result) -> str:
    """The least margin, as a sentence."""
    if not result.margins:
        return ""
    least = min(result.margins, key=lambda each: each.margin if isfinite(each.margin) else -1)
    demand, capacity = (f"{number(side, 4)} {unit(least.unit)}".strip() for side in (least.demand, least.capacity))
    return f"Governing margin: {least.name}, {signed(least.margin)} ({demand} against {capacity})."


def verification_remarks(outcomes: Mapping[str, Result | str]) -> str:
    """What follows the verdict of `verify`, which judges only the checks."""
    results = [outcome for outcome in outcomes.values() if isinstance(outcome, Result)]
    warnings = sum(len(result.warnings) for result in results)
    negative = sum(not margin.margin >= 0 for result in results for margin in result.margins)
    remarks = [counted(count, noun) for count, noun in ((warnings, "warning"), (negative, "negative margin")) if count]
    return f"; heed {' and '.join(remarks)}" if remarks else ""


def mass_rows(masses: Sequence[Mapping[str, Any]]) -> list[tuple[str, str, str, str]]:
    """Name, count, material and mass, with the copies of a body in one row, and last the total."""
    groups: dict[tuple[str, str], list[float]] = {}
    for row in masses:
        groups.setdefault((row["copy_of"] or row["body"], row["material"]), []).append(row["mass"])
    groups["total", ""] = [row["mass"] for row in masses]
    return [(name, str(len(own)), material, f"{sum(own):.4f}") for (name, material), own in groups.items()]
