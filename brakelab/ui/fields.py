"""A saved result, as the browser shows it."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, in_space
from brakelab.core.elements import QUARTERS
from brakelab.core.errors import InputError
from brakelab.core.fields import Fields
from brakelab.report import text
from brakelab.report.surfaces import deformation_scale, is_mode, legend, outer_facets, scalar_names
from brakelab.report.web_view import packed, palette
from brakelab.runs.run import report_name
from brakelab.study.result import Result
from brakelab.ui.job import require_unchanged


def _result(folder: Path, fingerprint: str) -> Result:
    require_unchanged(folder, fingerprint)
    return _loaded(folder, fingerprint)


@lru_cache(maxsize=1)
def _loaded(folder: Path, _fingerprint: str) -> Result:
    from brakelab.runs.saved import load

    return load(folder)


def summary(folder: Path, fingerprint: str) -> dict[str, Any]:
    """Its numbers are written as in the report."""
    result = _result(folder, fingerprint)
    return {
        "passed": result.passed,
        "verdict": result.verdict,
        "governing": text.governing(result),
        "warnings": result.warnings,
        "margins": [
            [
                each.name,
                text.number(each.demand),
                text.number(each.capacity),
                text.unit(each.unit),
                text.signed(each.margin),
            ]
            for each in result.margins
        ],
        "checks": [
            [
                each.name,
                text.percent(each.error),
                text.percent(each.tolerance),
                each.status,
                f"{each.source}. {each.reason or ''}",
            ]
            for each in result.checks
        ],
        "values": [
            [
                name,
                text.number(each.value),
                text.unit(each.unit),
                "" if each.mesh_error is None else text.percent(each.mesh_error),
            ]
            for name, each in result.values.items()
        ],
        "report": report_name(result),
        "charts": [[each.title, name] for each in result.charts if (name := f"{each.name}.png") in result.files],
        "fields": [
            {"set": fields.name, "name": name, "label": _label(fields, name, len(result.fields) > 1)}
            for fields in result.fields
            for name in scalar_names(fields)
        ],
        "palette": palette(),
    }


def _label(fields: Fields, name: str, among_others: bool) -> str:
    caption = fields.captions.get(name)
    return f"{text.words(fields.name)}: " * among_others + text.words(name) + f" ({caption})" * bool(caption)


def _arrays(fields: Fields, name: str) -> dict[str, Array]:
    """`values` has a column for each frame."""
    if name not in scalar_names(fields):
        raise InputError(f"there is no field named '{name}'; run the case again")
    shape, is_timed = fields.shape_of(name), name == "temperature" and bool(fields.times)
    return {
        "values": fields.frames.T if is_timed else fields.scalars(name)[:, None],
        "moves": fields.arrays[shape] if shape else np.zeros((len(fields.points), 3)),
    }


def _surface(points: Array, triangles: Array, arrays: dict[str, Array]) -> dict[str, Any]:
    kept, triangles = np.unique(triangles, return_inverse=True)
    own = {name: packed(values[kept], "<f4") for name, values in {"points": in_space(points), **arrays}.items()}
    return own | {"triangles": packed(triangles, "<u4")}


def field_data(folder: Path, fingerprint: str, set_name: str, name: str) -> dict[str, Any]:
    fields = _result(folder, fingerprint).field_set(set_name)
    values = (arrays := _arrays(fields, name))["values"]
    return _surface(fields.points, outer_facets(fields)[:, QUARTERS].reshape(-1, 3), arrays) | {
        "legend": legend(name),
        "range": [float(values.min()), float(values.max())],
        "peaks": [
            {
                "value": float(frame.max()),
                "at": in_space(fields.points)[node].tolist(),
                "move": arrays["moves"][node].tolist(),
            }
            for frame, node in zip(values.T, values.argmax(axis=0), strict=True)
        ],
        "times": fields.times if values.shape[1] > 1 else [],
        "scale": deformation_scale(fields, name),
        "isMode": is_mode(name),
        "isFlat": fields.points.shape[1] == 2,
    }


def cut_data(folder: Path, fingerprint: str, set_name: str, name: str, axis: int, level: float) -> dict[str, Any]:
    """The field inside a solid, on a plane of its undeformed shape."""
    from brakelab.report.scene import to_grid

    fields = _result(folder, fingerprint).field_set(set_name)
    grid, arrays = to_grid(fields), _arrays(fields, name)
    grid.clear_data()
    grid.point_data.update({key: np.ascontiguousarray(values) for key, values in arrays.items()})
    if not (cut := grid.slice(np.eye(3)[axis], level * np.eye(3)[axis], generate_triangles=True)).n_cells:
        return {}
    return _surface(cut.points, cut.regular_faces, {key: np.asarray(cut[key]) for key in arrays})
