"""From clicked faces to a region that still finds them when the part's dimensions change a little."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, unit
from brakelab.core.errors import InputError
from brakelab.geometry.joints import assemble
from brakelab.geometry.part import Part
from brakelab.geometry.surface import area_vectors, scattered_points
from brakelab.model.selection import Finder, Selection
from brakelab.ui.shape import Drawn

_SAMPLES, _MOST_POINTS = 16, 40


def faces_in(part: Part, shapes: Sequence[Any]) -> list[int]:
    """The numbers of the part's faces that some pieces of it cover, or that bound them."""
    pieces, found = assemble(part).pieces, {face for shape in shapes for face in shape.Faces()}
    return [number for number, face in enumerate(part.shape.Faces(), 1) if found.intersection(pieces.of([face]))]


def faces_of(part: Part, selection: Selection) -> list[int]:
    return faces_in(part, Finder(selection, part, assemble(part).pieces).find())


def region_for(drawn: Drawn, numbers: Collection[int]) -> str | dict[str, Any]:
    """A component's own region, or else the sturdiest selection that takes just these faces."""
    part, faces = drawn.part, drawn.part.shape.Faces()
    for name, shapes in part.regions.items():
        if set(shapes) == {faces[number - 1] for number in numbers}:
            return name
    for keys in _candidates(drawn, numbers):
        with suppress(InputError):
            if faces_of(part, Selection(**keys)) == sorted(numbers):
                return keys
    return {"ids": sorted(numbers)}


def _candidates(drawn: Drawn, numbers: Collection[int]) -> Iterator[dict[str, Any]]:
    corners, own = drawn.points[drawn.triangles], np.isin(drawn.face_of_triangle, list(numbers))
    for axis, (low, high) in enumerate(zip(corners.min(axis=(0, 1)), corners.max(axis=(0, 1)), strict=True)):
        for side, level in (("<", low), (">", high)):
            if own.any() and np.abs(corners[own, :, axis] - level).max() < 1e-6 * drawn.part.extent:
                yield {"select": side + "XYZ"[axis]}
    whole_of_triangle = drawn.whole_of_face[drawn.face_of_triangle - 1]
    if 0 < len(wholes := np.unique(whole_of_triangle[own])) <= _MOST_POINTS:
        yield {
            "near": [
                _sturdiest(corners[whole_of_triangle == each], corners[whole_of_triangle != each]) for each in wholes
            ]
        }


def _sturdiest(own: Array, others: Array) -> list[float]:
    """The point from which every other face is furthest behind this one: for a hole, that is on its axis."""
    vectors = area_vectors(own)
    areas = np.linalg.norm(vectors, axis=1)
    spots, _ = scattered_points(own, _SAMPLES)
    centre = np.average(own.mean(axis=1), axis=0, weights=areas)
    points = np.vstack([centre, spots, _feet(own, centre)])
    reach = float(np.linalg.norm(np.ptp(own, axis=(0, 1))))
    others = others[
        np.linalg.norm(np.clip(centre, others.min(axis=1), others.max(axis=1)) - centre, axis=1) < 2 * reach
    ]

    def lead(point: Array) -> float:
        ahead, behind = (
            float(np.linalg.norm(_feet(each, point) - point)) if len(each) else reach for each in (own, others)
        )
        # A face that closes round the point may move by its own radius and still be the nearest.
        return (
            behind
            if behind > 1.05 * ahead and np.linalg.norm(vectors.sum(axis=0)) < 0.01 * areas.sum()
            else behind - ahead
        )

    best = max(points, key=lead)
    return list((best.round(2 - int(np.floor(np.log10(max(lead(best), 1e-3))))) + 0.0).tolist())


def _feet(triangles: Array, point: Array) -> Array:
    """The nearest point on any of them."""
    sides, normals = np.roll(triangles, -1, axis=1) - triangles, unit(area_vectors(triangles))
    shares = np.clip(np.vecdot(point - triangles, sides) / np.maximum(np.vecdot(sides, sides), 1e-300), 0, 1)
    inside = (np.vecdot(np.cross(sides, point - triangles), normals[:, None]) > 0).all(axis=1)
    on_planes = point - normals * np.vecdot(point - triangles[:, 0], normals)[:, None]
    feet = np.vstack([(triangles + shares[..., None] * sides).reshape(-1, 3), on_planes[inside]])
    return np.asarray(feet[np.linalg.norm(feet - point, axis=1).argmin()])
