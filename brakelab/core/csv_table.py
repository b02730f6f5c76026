"""Measurements in a CSV file as spreadsheets and test benches save it."""

import csv
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from io import StringIO

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError, UnknownUnitError
from brakelab.core.expressions import shorten
from brakelab.core.numbers import NUMBER, decimal_mark, read_number
from brakelab.core.units import LARGEST, convert

_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 100
_SPELLINGS = {
    "s": {"s": "s", "sec": "s", "ms": "ms", "min": "min"},
    "rad/s": {
        "rad/s": "rad/s",
        "rpm": "rpm",
        **dict.fromkeys(("1/min", "min-1", "min^-1", "min⁻¹", "u/min", "r/min"), "rpm"),
    },
    "degC": {"c": "degC", "°c": "degC", "degc": "degC", "f": "degF", "°f": "degF", "degf": "degF", "k": "K"},
    "N*m": {"nm": "N*m", "n·m": "N*m", "n*m": "N*m", "n.m": "N*m", "n m": "N*m", "knm": "kN*m", "kn·m": "kN*m"}
    | dict.fromkeys(("lb-ft", "ft-lb", "lb ft", "ft lb", "lb·ft", "lb.ft"), "lbf*ft"),
    "N": {"n": "N", "kn": "kN"},
}
"""For each wanted unit, what a heading in any letter case can only mean."""
_Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Column:
    """The unit wanted, which a heading without one is taken to have, and the headings that it may go by."""

    unit: str
    names: Sequence[str]


@dataclass(frozen=True)
class Table:
    columns: dict[str, Array]
    without_unit: dict[str, str]
    """The headings of those columns that state no unit."""
    others: list[str]
    """The headings of the columns that were not read, each with the unit under it, if there is a row of those."""


def read_table(text: str, wanted: Mapping[str, Column], mark: str | None = None) -> Table:
    """Those of the wanted columns that the file has. `mark` is the decimal mark, if the numbers cannot prove it."""
    rows, headings, header, delimiter = _find_header(text, wanted)
    width, units = len(header), dict[int, str]()
    if rows and not any(re.fullmatch(NUMBER, cell) for cell in rows[0][1]):  # a row of units under the names
        units = dict(enumerate(cell.strip("[]() ") for cell in rows.pop(0)[1]))
        headings = {
            name: (place, unit or _spelt(units.get(place, ""), wanted[name].unit))
            for name, (place, unit) in headings.items()
        }
    while rows and not any(re.fullmatch(NUMBER, cell) for cell in rows[-1][1]):  # a closing remark
        rows.pop()
    if not rows:
        raise InputError("the file has headings but no numbers under them")
    for line, cells in rows:
        if any(cells[width:]):
            raise InputError(
                f"line {line} has more cells than the header; if its commas are decimal, separate with semicolons"
            )
    cells_of = {
        name: [(line, _cell(cells, place, line, name)) for line, cells in rows] for name, (place, _) in headings.items()
    }
    mark = mark or _proven_mark([each for column in cells_of.values() for each in column])
    mark = mark or _proven_mark([(line, cell) for line, cells in rows for cell in cells if _is_number(cell)])
    for column in () if mark else cells_of.values():
        _require_plain_points(column, delimiter)
    columns = {}
    for name, (_, unit) in headings.items():
        numbers = np.array([_number(cell, mark, line, name) for line, cell in cells_of[name]])
        try:
            columns[name] = convert(numbers, unit, wanted[name].unit) if unit.strip("-–") else numbers
        except InputError as error:
            raise InputError(f"in the heading of {name}, {error.reason}") from None
    read = {place for place, _ in headings.values()}
    return Table(
        columns,
        {name: header[place] for name, (place, unit) in headings.items() if not unit and wanted[name].unit},
        [cell + (f" ({units[n]})" if units.get(n) else "") for n, cell in enumerate(header) if cell and n not in read],
    )


def has_unit_of(heading: str, wanted: str) -> bool:
    """Whether a heading such as 'Clamping (kN)' or 'load_kN' ends in a unit of this kind."""
    stated = _stated_unit(heading)
    try:
        return bool(stated and convert(1.0, _spelt(stated, wanted), wanted))
    except InputError:
        return False


def _find_header(
    text: str, wanted: Mapping[str, Column]
) -> tuple[list[_Row], dict[str, tuple[int, str]], list[str], str]:
    """The rows after the header, each wanted column's place and unit, the header, and the delimiter."""
    start = "\n".join(text.split("\n", _HEADER_WITHIN)[:_HEADER_WITHIN])
    candidates = [(delimiter, line, cells) for delimiter in _DELIMITERS for line, cells in _rows(start, delimiter)]
    matches = [[(_match(cell, wanted), place) for place, cell in enumerate(cells)] for *_, cells in candidates]
    scores = [len({found[0] for found, _ in row if found}) for row in matches]
    if max(scores, default=0) < 2:
        raise InputError(
            f"no row names two of the columns {', '.join(wanted)}; add such a header, or name yours in `columns`"
        )
    best = int(np.argmax(scores))
    delimiter, header_line, header = candidates[best]
    headings: dict[str, tuple[int, str]] = {}
    for found, place in matches[best]:
        if found and headings.setdefault(found[0], (place, found[1]))[0] != place:
            rivals = f"'{header[headings[found[0]][0]]}' and '{header[place]}'"
            raise InputError(f"both {rivals} could be the {found[0]}; pick one in `columns`")
    rows = [(line, cells) for line, cells in _rows(text, delimiter) if line > header_line and cells != header]
    return rows, headings, header, delimiter


def _rows(text: str, delimiter: str) -> list[_Row]:
    reader = csv.reader(StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} is not CSV ({error}); look for an unclosed quote") from None
    filled = [(line, cells) for line, cells in rows if any(cells)]
    # A comment starts with #, but so does a spreadsheet's #DIV/0!, which must not pass for one.
    return [
        (line, cells) for line, cells in filled if not re.match(r"#(\s|$|[a-z#])", cells[0]) or line == filled[0][0]
    ]


def _match(heading: str, wanted: Mapping[str, Column]) -> tuple[str, str] | None:
    """The column and unit of a heading such as 'Speed (rpm)', 'speed [rpm]', 'speed_rpm' or 'T / °C'."""
    for name, column in wanted.items():
        for alias in column.names:
            words = r"[\s_-]+".join(map(re.escape, alias.split()))
            pattern = rf"#?\s*{words}(?:\s*[(\[](.*)[)\]]|(?:\s*[,/]\s*|\s+in\s+|[\s_]+)(.+))?"
            # Single letters differ by case: t is the time and T the temperature.
            if found := re.fullmatch(pattern, heading, re.DOTALL | (re.IGNORECASE if len(alias) > 1 else 0)):
                unit = (
                    (found[1] or found[2] or _unit_in_name(alias, column.unit))
                    .strip()
                    .replace("_per_", "/")
                    .replace("rad_s", "rad/s")
                )
                unit = _spelt(unit, column.unit)
                if found[2] is None or _is_unit(unit, column.unit):
                    return name, unit
    return None


def _spelt(unit: str, wanted: str) -> str:
    return _SPELLINGS.get(wanted, {}).get(unit.lower(), unit)


def _unit_in_name(alias: str, wanted: str) -> str:
    """A user may name a column by its whole heading, unit and all. A single letter may be a subscript."""
    stated = _stated_unit(alias)
    return stated if alias.endswith((")", "]")) or (len(stated) > 1 and has_unit_of(alias, wanted)) else ""


def _stated_unit(heading: str) -> str:
    unit = re.search(r"[(\[]([^\[\]]+)[)\]]$|[\s_/,](\w+)$", heading.strip())
    return (unit[1] or unit[2]).strip() if unit else ""


def _is_unit(text: str, wanted: str) -> bool:
    try:
        convert(1.0, text, wanted)
    except UnknownUnitError:
        return False
    except InputError:  # an ambiguous unit, or one of the wrong kind, which is refused when the column is read
        return bool(wanted)
    return True


def _cell(cells: list[str], place: int, line: int, name: str) -> str:
    cell = cells[place] if place < len(cells) else ""
    if not re.fullmatch(NUMBER, cell):
        found = shorten(cell) if cell else "nothing"
        raise InputError(f"line {line} has {found} for the {name}; give a plain number, or delete the line")
    return cell


def _is_number(cell: str) -> bool:
    """A date or a version is none, and so proves no decimal mark."""
    with suppress(InputError):
        return bool(re.fullmatch(NUMBER, cell)) and isinstance(read_number(cell), float)
    return False


def _require_plain_points(column: list[tuple[int, str]], delimiter: str) -> None:
    """With no mark proven, 1.250 is a decimal, unless semicolons or whole numbers beside it speak for thousands."""
    dotted = [(line, cell) for line, cell in column if "." in cell]
    if dotted and delimiter != "," and (delimiter == ";" or len(dotted) < len(column)):
        line, cell = dotted[0]
        raise InputError(f"in line {line}, the point in '{cell}' may part thousands or decimals; set decimal_mark")


def _proven_mark(cells: list[tuple[int, str]]) -> str | None:
    proofs = {decimal_mark(cell): (line, cell) for line, cell in reversed(cells)}
    if "." in proofs and "," in proofs:
        point, comma = (f"line {line} has '{cell}'" for line, cell in (proofs["."], proofs[","]))
        raise InputError(f"{point} but {comma}; use one decimal mark throughout")
    return next((mark for mark in proofs if mark), None)


def _number(cell: str, mark: str | None, line: int, name: str) -> float:
    try:
        number = read_number(cell, mark)
    except InputError as error:
        raise InputError(f"in line {line}, {error.reason}, or set decimal_mark") from None
    if not abs(number) <= LARGEST:
        raise InputError(f"line {line} has {shorten(cell)} for the {name}, which is too large")
    return number
