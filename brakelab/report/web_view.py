"""The data of the 3D view in a web page: triangles and values, quantised to keep the page small."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, Point, in_space
from brakelab.core.elements import QUARTERS
from brakelab.core.fields import Fields
from brakelab.geometry.surface import merged
from brakelab.report import text
from brakelab.report.surfaces import (
    PartSurfaces,
    deformation_scale,
    deformed_points,
    is_mode,
    legend,
    outer_facets,
    scalar_names,
    view_direction,
)

_VIRIDIS = "440154 472c7b 3a528b 2c728e 20908c 28ae7f 5ec961 addc30 fde724"
"""Samples of the pictures' colour map, as Matplotlib is slow to import."""
MAX_TRIANGLES = 240_000
"""In all scenes together, which is about 5 MB of page."""
_MOST_SHAPES = 18


def palette() -> list[list[int]]:
    stops = np.frombuffer(bytes.fromhex(_VIRIDIS), np.uint8).reshape(-1, 3)
    levels = [np.interp(np.linspace(0, len(stops) - 1, 256), np.arange(len(stops)), channel) for channel in stops.T]
    return list(np.transpose(levels).round().astype(int).tolist())


def packed(values: Array, kind: str) -> str:
    return b64encode(np.ascontiguousarray(values, dtype=kind).tobytes()).decode()


def _simplified(points: Array, triangles: Array, budget: int) -> Array:
    """Merges the vertices in each cell of a grid, coarser and coarser, until few enough triangles are left."""
    cell = float(np.ptp(points, axis=0).max()) / 1000
    while len(triangles) > budget:
        _, first, group = np.unique(
            (points // cell).astype(int) @ [1, 2**20, 2**40], return_index=True, return_inverse=True
        )
        triangles = first[group][triangles]
        triangles, cell = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)], 1.3 * cell
    return triangles


def _scene(points: Array, triangles: Array, budget: int, view: Point, up: Point) -> tuple[dict[str, Any], Array]:
    """The scene, and the points that it kept."""
    kept, triangles = np.unique(_simplified(points, triangles, budget), return_inverse=True)
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    radius = float(np.linalg.norm(points - centre, axis=1).max())
    geometry = {"points": packed(points[kept], "<f4"), "triangles": packed(triangles, "<u4")}
    return {**geometry, "centre": centre.tolist(), "radius": radius, "view": view, "up": up}, kept


def _field_scenes(fields: Fields, budget: int, first: str | None) -> list[dict[str, Any]]:
    """One for each deformed shape."""
    by_shape: dict[str | None, list[str]] = {}
    for name in sorted(scalar_names(fields), key=lambda name: name != first):
        by_shape.setdefault(fields.shape_of(name), []).append(name)
    facets, shown = outer_facets(fields), list(by_shape.values())[:_MOST_SHAPES]
    return [_field_scene(fields, facets, names, budget // len(shown)) for names in shown]


def _field_scene(fields: Fields, facets: Array, names: Sequence[str], budget: int) -> dict[str, Any]:
    scale, flat = deformation_scale(fields, names[0]), fields.points.shape[1] == 2
    triangles = facets[:, QUARTERS].reshape(-1, 3) if 4 * len(facets) <= budget else facets[:, :3]
    view, up = ((0.0, 0.0, 1.0), (0.0, 1.0, 0.0)) if flat else (view_direction(fields.view, fields.up), fields.up)
    scene, kept = _scene(deformed_points(fields, names[0], scale), triangles, budget, view, up)
    if fields.overview:
        scene |= {"centre": in_space(np.array(fields.overview[0], dtype=float)).tolist(), "radius": fields.overview[1]}
    layers = []
    for name in names:
        values, caption = fields.scalars(name), fields.captions.get(name)
        low, high = float(values.min()), float(values.max())
        layers.append({
            "name": f"{text.words(fields.name)}: {text.words(name)}" + (f" ({caption})" if caption else ""),
            "legend": legend(name) + (f"; deformation × {scale:g}" if scale and not is_mode(name) else ""),
            "low": text.number(low, 4), "high": text.number(high, 4),
            "values": packed(np.round(255 * (values[kept] - low) / ((high - low) or 1)), "u1"),
        })  # fmt: skip
    return {**scene, "layers": layers}


def _part_scene(name: str, part: PartSurfaces, budget: int) -> dict[str, Any]:
    counts = [len(surface.points) for surface in part.surfaces]
    points, triangles = merged((surface.points, surface.triangles) for surface in part.surfaces)
    scene, kept = _scene(points, triangles, budget, view_direction(part.view, part.up), part.up)
    colors = list(dict.fromkeys(surface.color for surface in part.surfaces))[:256]
    shades = np.repeat([colors.index(surface.color) for surface in part.surfaces], counts)
    shown = [list(bytes.fromhex(color.lstrip("#"))) for color in colors]
    return {
        **scene,
        "layers": [{"name": f"part: {text.words(name)}", "values": packed(shades[kept], "u1"), "palette": shown}],
    }


def view_data(
    all_fields: Sequence[Fields], parts: Mapping[str, PartSurfaces], first: str | None = None
) -> dict[str, Any] | None:
    if not (count := len(all_fields) + len(parts)):
        return None
    budget = MAX_TRIANGLES // (count + 1)
    scenes = [
        scene
        for number, fields in enumerate(all_fields)
        for scene in _field_scenes(fields, budget * (2 if number == 0 else 1), first)
    ]
    scenes += [_part_scene(name, part, budget) for name, part in parts.items()]
    return {"scenes": scenes, "palette": palette()}
