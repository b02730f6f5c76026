"""A finished sweep, as a table and as charts."""

import csv
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from brakelab.core.errors import InputError
from brakelab.core.findings import Chart, Curve
from brakelab.report import text
from brakelab.runs.sweep_points import unit_of_key
from brakelab.study.case import Case
from brakelab.study.result import FORMAT

_MAX_CHARTS = 40


@dataclass(frozen=True)
class SweepRow:
    """`status` is passed; failed, for a failed check or a negative margin; or error, when there is no result."""

    settings: Mapping[str, Any]
    status: str
    values: Mapping[str, float]
    message: str = ""
    warnings: Sequence[str] = ()

    @property
    def numbers(self) -> dict[str, Any]:
        """Any of these may be an objective."""
        return {**self.settings, **self.values}


@dataclass(frozen=True)
class Sweep:
    case: str
    rows: Sequence[SweepRow]
    units: Mapping[str, str]
    best: SweepRow | None
    """The best point that passes, if a value was to be minimized or maximized."""
    solved: int
    """How many points this call solved, rather than found saved."""

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, **json.loads(json.dumps(asdict(self), default=str))}


def load_sweep(folder: str | Path) -> Sweep:
    """A finished sweep, from its folder."""
    try:
        data = json.loads(Path(folder, "sweep.json").read_bytes())
        rows, best = [SweepRow(**row) for row in data["rows"]], data["best"] and SweepRow(**data["best"])
        return Sweep(data["case"], rows, data["units"], best, data["solved"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{folder} holds no finished sweep ({error}); call the sweep again to finish it") from None


def describe_settings(settings: Mapping[str, Any]) -> str:
    return ", ".join(f"{key} = {text.setting(value)}" for key, value in settings.items())


def _cell(value: Any) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    shown = text.setting(value)
    return f"'{shown}" if isinstance(value, str) and shown.lstrip().startswith(("=", "+", "-", "@")) else shown


def write_table(path: Path, finished: Sweep) -> None:
    keys = list(finished.rows[0].settings)
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        names = [
            f"values.{name}" if name in (*keys, "status", "message", "warnings") else name for name in finished.units
        ]
        table.writerow(map(_cell, [*keys, "status", *names, "message", "warnings"]))
        for row in finished.rows:
            values = (row.values.get(name, "") for name in finished.units)
            table.writerow(
                map(_cell, [*row.settings.values(), row.status, *values, row.message, " ".join(row.warnings)])
            )


def charts_of(finished: Sweep, kind: type[Case]) -> Iterator[Chart]:
    """Each value that changes, against the numeric key with the most values; a curve for each setting of the rest."""
    rows = [row for row in finished.rows if row.values]
    numeric = [key for key in finished.rows[0].settings if all(isinstance(row.settings[key], float) for row in rows)]
    if not (rows and numeric):
        return
    axis = max(numeric, key=lambda key: len({row.settings[key] for row in rows}))
    families: dict[str, list[SweepRow]] = {}
    for row in sorted(rows, key=lambda row: row.settings[axis]):
        families.setdefault(describe_settings({k: v for k, v in row.settings.items() if k != axis}), []).append(row)
    changing = [name for name in finished.units if len({row.values.get(name) for row in rows}) > 1]
    for name in (changing or list(finished.units))[:_MAX_CHARTS]:
        curves = [_curve(label or name, members, axis, name, "line") for label, members in families.items()]
        if failed := [row for row in rows if row.status == "failed"]:
            curves.append(_curve("does not pass", failed, axis, name, "points"))
        labels = [
            ", ".join(filter(None, (key, text.unit(unit or ""))))
            for key, unit in ((axis, unit_of_key(kind, axis)), (name, finished.units[name]))
        ]
        yield Chart(name, f"{finished.case}: {text.words(name)}", labels[0], labels[1], curves)


def _curve(label: str, rows: Sequence[SweepRow], axis: str, name: str, style: Any) -> Curve:
    known = [row for row in rows if name in row.values]
    return Curve(label, [row.settings[axis] for row in known], [row.values[name] for row in known], style)
