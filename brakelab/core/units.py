"""Quantities with units. pint is loaded only when a value is not in the parameter's own unit."""

import re
from functools import cache, lru_cache
from numbers import Real
from typing import Any

from brakelab.core.errors import InputError, UnknownUnitError
from brakelab.core.expressions import MAX_LENGTH, evaluate, is_in_radians, shorten
from brakelab.core.numbers import NUMBER, read_number

LARGEST = 1e15
SMALLEST = 1e-15
_QUANTITY = re.compile(rf"({NUMBER})\s*((?:[^\W\d_]|[°%]|1?/\s*(?![xyzt]\b|pi\b|[a-z]{{2,}}\()[^\W\d_]|1?/\s*°).*)?")
_SYMBOLS = str.maketrans({
    "·": "*", "⋅": "*", "×": "*", ".": "*", "µ": "u", "μ": "u", "º": "°", "˚": "°", "℃": "°C", "℉": "°F",
    "²": "2", "³": "3", "¹": "1", "⁻": "-", "−": "-",
})  # fmt: skip
_SPELLINGS = [
    (r"(?:°|\bdeg)\s*([CFR])\b", r" deg\1"),
    (r"°", "deg"),
    (r"%", "percent"),
    (r"\b((?:[mck]|da)?N)[-]?(m{1,2})\b", r"\1*\2"),  # pint would read Nm as a yarn count
    (r"\b(lbf)-(ft|in)\b|\b(ft|in)-(lbf)\b", r"\1\3*\2\4"),
    (r"/\s*(m\^?2|m|kg)\s*[*-]?\s*(K|degC)$", r"/(\1*\2)"),  # W/mK is not per millikelvin
    (r"\bkgm(?=\^?2)", "kg*m"),
    (r"\b(?:kts?|kn)\b", "knot"),
    (r"\bRPM\b", "rpm"),
    (r"\bMpa\b", "MPa"),
    (r"\bGpa\b", "GPa"),
    (r"(?<=[A-Za-z])\s*(?:\^|\*\*)?(-?[1-9])(?![0-9])", r"^\1"),
]
_AMBIGUOUS = {
    r"tons?(?:f|_force)?": "t (or tf) for the metric tonne, or short_ton or long_ton",
    r"mts?|mT": "t for the metric tonne, or m for the metre",
    r"grs?": "g for the gram, or grain",
    r"cwt": "kg or lb",
    r"mils?": "thou for a thousandth of an inch, or mm",
    r"Mm": "mm, as Mm is a thousand kilometres",
    r"mPa": "MPa, as mPa is a thousandth of a pascal",
    r"grads?": "deg, or gon for a 400th of a turn",
}
"""Words that pint knows as something else than many who write them mean."""
_EVERYDAY = {("kN", "N"): 1e3, ("GPa", "MPa"): 1e3, ("m", "mm"): 1e3, ("Nm", "N*m"): 1.0, ("bar", "MPa"): 0.1}
"""These spare the half second that pint takes to load."""
_EVERYDAY["g", "m/s^2"] = 9.80665  # which to pint is a gram
# One digit in a power, and no power of a power: pint evaluates whatever arithmetic it is given.
_SAFE_UNIT = re.compile(r"(?:1?/)?(?:[A-Za-z_](?:\^-?[1-9])?|[()/ ]|\*(?! *\*))+")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=256)
def _parse_unit(text: str) -> Any:
    symbol = text.translate(_SYMBOLS)
    for pattern, replacement in _SPELLINGS:
        symbol = re.sub(pattern, replacement, symbol)
    symbol = symbol.strip()
    if len(symbol) > 60 or (symbol and not _SAFE_UNIT.fullmatch(symbol)):
        return None
    try:
        return _registry().parse_units("1" + symbol if symbol.startswith("/") else symbol)
    except Exception:  # pint's parser raises a dozen unrelated types; the caller reports the unit
        return None


def convert(value: Any, given: str, wanted: str) -> Any:
    """A number or an array, from one unit into another of the same kind."""
    if given == wanted:
        return value
    if factor := _EVERYDAY.get((given, wanted)):
        return value * factor
    for word, choices in _AMBIGUOUS.items():
        if found := re.search(rf"(?<![A-Za-z_])(?:{word})(?![A-Za-z_])", given):
            raise InputError(f"the unit '{found[0]}' is ambiguous; write {choices}")
    mend = f"give it in {wanted} or another unit of that kind" if wanted else "give a plain number"
    source, target = _parse_unit(given), _parse_unit(wanted)
    if source is None or target is None:
        raise UnknownUnitError(f"the unit {shorten(given)} is unknown; {mend}")
    registry = _registry()
    try:
        # Root units keep the radian, so that Hz is not taken for rad/s, nor percent for an angle.
        if registry.get_root_units(source)[1] == registry.get_root_units(target)[1]:
            return registry.convert(value, source, target)
    except (TypeError, ValueError, AttributeError, ArithmeticError):
        pass
    raise InputError(f"'{given}' is the wrong kind of unit; {mend}")


def read_quantity(value: object, unit: str) -> float:
    """A number, a string such as '0.5 in', or constant arithmetic, as a number in `unit`."""
    if isinstance(value, str):
        number = _read_text(value.strip(), unit)
    elif isinstance(value, Real) and not isinstance(value, bool):
        number = value if isinstance(value, int) else float(value)
    else:
        raise InputError(f"{shorten(value)} is not a number; give one" + (f" in {unit}" if unit else ""))
    if not abs(number) <= LARGEST:
        raise InputError(f"give a finite number no larger than {LARGEST:g}, not {shorten(value)}")
    if 0 < abs(number) < SMALLEST**2:
        raise InputError(f"{shorten(value)} is too small to compute with; give 0 or a larger number")
    return float(number)


def _read_text(text: str, unit: str) -> float:
    if re.fullmatch(r"[-+]?(nan|inf|infinity)\b.*", text, re.IGNORECASE):
        return float("nan")
    if len(text) <= MAX_LENGTH and (match := _QUANTITY.fullmatch(text)):
        number = read_number(match[1])
        return float(f"{convert(number, match[2], unit):.14g}") if match[2] not in (None, unit) else number
    if unit == "deg" and is_in_radians(text):
        raise InputError(
            f"{shorten(text)} looks like radians, but this angle is in degrees; convert them with degrees()"
        )
    return float(evaluate(text))
