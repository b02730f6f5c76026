"""How numbers, units and names are written for people."""

import json
from math import isfinite
from typing import Any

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
