"""The model as plain data for a picture: the part in grey, and each region that is held, loaded or heated in colour."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, Point, unit
from brakelab.core.fields import Mark
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import area_vectors, measure_of, scattered_points
from brakelab.model.setup import Condition, Setup
from brakelab.report import text
from brakelab.report.surfaces import Surface, tessellate, view_direction

_COLORS = {
    "support": ("#1f5fd0", "#00a5c8", "#16306e", "#7f9df0"),
    "load": ("#d62728", "#c2269c", "#7d1a1a", "#f58c9b"),
    "heat": ("#ff7f0e", "#d62728", "#e6b800", "#8c4a0b"),
    "contact": ("#2ca05a", "#b5c934", "#17a589", "#d9a441"),
    "bolt": ("#6f4fc4", "#a678e0"),
    "cooling": ("#17a589", "#1f5fd0", "#74c69d", "#6f4fc4"),
}
_GREY = "#c9cdd3"
_ARROW_PLACES = 20_000
"""On a face, to choose its arrows from: enough to find a load that acts on a small part of it."""


@dataclass(frozen=True, eq=False)
class Patch:
    """A region, as a surface or as lines (line, point, axis), with a set of arrows for each condition that has any."""

    label: str
    color: str
    surface: Surface | None
    lines: Array
    arrows: Sequence[Mark]
    region: str


@dataclass(frozen=True, eq=False)
class ModelView:
    rest: Surface | None
    patches: Sequence[Patch]
    corners: Array
    footer: str
    view: Point
    up: Point


def model_view(setup: Setup) -> ModelView:
    """A face of two regions is drawn in the colour of the smaller one."""
    part, acting = setup.part, dict[str, list[Condition]]()
    for condition in setup.conditions:
        acting.setdefault(condition.on, []).append(condition)
    faces = {
        name: list(
            dict.fromkeys(face for each in own for shape in each.faces or part.regions[name] for face in shape.Faces())
        )
        for name, own in acting.items()
    }
    holder = {
        face: name
        for name in sorted(acting, key=lambda name: -sum(map(measure_of, faces[name])))
        for face in faces[name]
    }
    colors, patches = {kind: cycle(shades) for kind, shades in _COLORS.items()}, []
    for name, conditions in acting.items():
        label = f"{name} ({text.region_size(setup.regions[name])}): " + "; ".join(each.text for each in conditions)
        surface = _surface([face for face in faces[name] if holder[face] == name], part.extent)
        lines = np.array([_along(shape) for shape in part.regions[name] if not shape.Faces()]).reshape(-1, 24, 3)
        whole = _surface(faces[name], part.extent)
        points, normals = _spread(whole) if whole else (lines.reshape(-1, 3), np.zeros((24 * len(lines), 3)))
        longest = np.clip(0.3 * np.linalg.norm(np.ptp(points, axis=0)), 0.07 * part.extent, 0.11 * part.extent)
        arrows = [_arrows(points, normals, each.arrows(points, normals), longest) for each in conditions if each.arrows]
        patches.append(Patch(label, next(colors[conditions[0].kind]), surface, lines, arrows, name))
    pieces = setup.assembly.pieces
    rest = _surface([face for face in pieces.sides if face not in holder and not pieces.is_buried(face)], part.extent)
    corners = np.vstack([each.points for each in (rest, *(patch.surface for patch in patches)) if each])
    return ModelView(rest, patches, corners, text.totals(setup.model), view_direction(part.view, part.up), part.up)


def _arrows(points: Array, normals: Array, vectors: Array, longest: float) -> Mark:
    """Their tips and their shafts. One that pulls starts on the face, so that it is not hidden in the part."""
    strengths = np.linalg.norm(vectors, axis=1, keepdims=True)
    shafts = longest * unit(vectors) * np.sqrt(strengths / (strengths.max() or 1))
    pulling = (unit(vectors) * normals).sum(axis=1, keepdims=True) > 0.1
    return Mark("load", points + pulling * shafts, shafts * (strengths > 0.1 * strengths.max())).thinned(14)


def _surface(faces: Sequence[cq.Shape], extent: float) -> Surface | None:
    return tessellate(cq.Compound.makeCompound(faces), extent, _GREY) if faces else None


def _along(shape: Any) -> list[Point]:
    places = [shape] * 24 if isinstance(shape, cq.Vertex) else shape.positions(np.linspace(0, 1, 24))
    return [place.toTuple() for place in places]


def _spread(surface: Surface) -> tuple[Array, Array]:
    """Points all over a surface, and its normals there."""
    corners = surface.points[surface.triangles]
    points, chosen = scattered_points(corners, _ARROW_PLACES)
    return points, unit(area_vectors(corners[chosen]))
