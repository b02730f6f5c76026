"""The points of a sweep: which there are, what identifies each, and how a worker solves one."""

import inspect
import json
import re
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from itertools import product
from math import prod
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from brakelab.core.errors import BrakelabError, InputError, UnknownKeyError, keyed
from brakelab.core.machine import MAX_SWEEP_POINTS
from brakelab.core.units import read_quantity
from brakelab.runs.folder import digest
from brakelab.study.case import Case
from brakelab.study.case_file import CaseInput, parse_value
from brakelab.study.evaluate import evaluate, versions
from brakelab.study.outline import outline

_one_at_a_time = threading.Lock()
"""OpenCASCADE is not safe in threads, and a cluster's workers may have several."""


@dataclass(frozen=True)
class Point:
    """`data` is the validated input; it is None if the point was refused, and `refusal` then says why."""

    settings: Mapping[str, Any]
    data: Mapping[str, Any] | None = None
    fingerprint: str = ""
    refusal: str = ""
    notes: Sequence[str] = ()


def unit_of_key(kind: type[Case], key: str) -> str | None:
    """None for a key that takes no single quantity."""
    for row in outline(kind, properties=True):
        pattern = re.escape(row.key).replace(r"\.N\.", r"\.\d+\.").replace(r"\.NAME\.", r"\.[^.]+\.")
        if re.fullmatch(pattern + r"(\.\d+)?", key):
            return row.unit if row.unit or isinstance(row.value, int | float) else None
    return None


def parse_range(kind: type[Case], text: str) -> tuple[str, list[Any]]:
    """KEY=START:STOP:COUNT or KEY=A,B,C."""
    key, equals, values = (piece.strip() for piece in text.partition("="))
    if not (key and equals and values):
        raise InputError(f"'{text}' is not a range; write KEY=START:STOP:COUNT or KEY=A,B,C")
    if ":" not in values or "," in values or key == "title":
        return key, [parse_value(value) for value in re.split(r",(?![^\[{(]*[\]})])", values)]
    with keyed(key):
        if len(pieces := values.split(":")) != 3:
            raise InputError("write the range as START:STOP:COUNT")
        start, stop = (read_quantity(end, unit_of_key(kind, key) or "") for end in pieces[:2])
        if (count := read_quantity(pieces[2], "")) != round(count) or not 1 <= count <= MAX_SWEEP_POINTS:
            raise InputError(f"the count must be a whole number from 1 to {MAX_SWEEP_POINTS}, the limit of a sweep")
    return key, [float(f"{value:.12g}") for value in np.linspace(start, stop, round(count))]


class PointMaker:
    def __init__(self, base: CaseInput) -> None:
        self._base, self._digests, self._code = base, cache(digest), _source_digest(base.kind)

    def __call__(self, settings: Mapping[str, Any]) -> Point:
        try:
            given = self._base.with_overrides(settings)
            case = given.case()
        except UnknownKeyError:
            raise
        except InputError as error:
            return Point(settings, refusal=str(error))
        # Defaults are left to the worker, where a case must be able to tell them from the user's data.
        whole = case.model_dump()
        data = {key: whole[key] for key in case.given()}
        identity = [given.kind.__qualname__, self._code, versions(), with_files(whole, self._digests), list(data)]
        fingerprint = sha256(json.dumps(identity, default=str).encode()).hexdigest()[:24]
        return Point(settings, data, fingerprint, notes=given.notes)


def points_of(base: CaseInput, vary: Mapping[str, Sequence[Any]]) -> list[Point]:
    """Every combination. A point with bad input is kept as refused, unless all are."""
    if not vary or not 1 <= (total := prod(len(values) for values in vary.values())) <= MAX_SWEEP_POINTS:
        count = f"{total:,} points" if vary else "nothing to vary"
        raise InputError(f"this sweep has {count}; give from 1 to {MAX_SWEEP_POINTS:,} points")
    axes = [[_in_own_unit(value, unit_of_key(base.kind, key)) for value in values] for key, values in vary.items()]
    make = PointMaker(base)
    points = [make(dict(zip(vary, values, strict=True))) for values in product(*axes)]
    if all(point.refusal for point in points):
        raise InputError(points[0].refusal)
    return points


def _in_own_unit(value: Any, unit: str | None) -> Any:
    with suppress(InputError):  # the case reports it, if it is wrong
        return value if unit is None else read_quantity(value, unit)
    return value


def _source_digest(kind: type) -> str:
    """A plugin under development changes without a new version."""
    with suppress(OSError, TypeError):
        return digest(Path(inspect.getfile(kind)))
    return ""


def with_files(data: Any, change: Callable[[Path], Any]) -> Any:
    """The data with each path in it changed."""
    if isinstance(data, Mapping):
        return {key: with_files(value, change) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [with_files(value, change) for value in data]
    return change(data) if isinstance(data, Path) else data


def files_in(data: Any) -> Iterator[Path]:
    found: list[Path] = []
    with_files(data, found.append)
    return iter(found)


def solve_point(kind: type[Case], data: Mapping[str, Any], files: Mapping[Path, bytes]) -> dict[str, Any] | str:
    """On a worker: the content of result.json, or the error. The client's files arrive as bytes."""
    with _one_at_a_time, TemporaryDirectory(prefix="brakelab-") as folder:

        def unpack(path: Path) -> Path:
            copy = Path(folder, str(list(files).index(path)), path.name)
            copy.parent.mkdir(exist_ok=True)
            copy.write_bytes(files[path])
            return copy

        try:
            result = evaluate(kind(**with_files(data, unpack))).to_dict()
        except BrakelabError as error:
            return str(error)
        # The worker's copies are gone in a moment, so the record names the client's files.
        inputs = [row for row in result["inputs"] if folder not in str(row["value"])]
        return {**result, "parameters": result["parameters"] | with_files(data, str), "inputs": inputs}
