"""Faces that lie in one surface, and edges on one curve: exporters split these as they please."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache, lru_cache
from itertools import combinations
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, unit
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import spot_at

_EXACT_TYPES = {"PLANE", "CYLINDER", "CONE", "SPHERE", "TORUS", "LINE", "CIRCLE", "ELLIPSE"}
_EXACT, _FITTED = 1e-4, 0.03
"""By how much directions and curvatures may differ across a split, in analytic shapes and in splines."""


class Split(Enum):
    SEAM = auto()
    """Across the curve of a round face, as exporters halve a hole."""
    LINE = auto()
    """Elsewhere: an exporter's, or the designer's."""
    OUTLINE = auto()
    """All round a patch, which only a designer marks off."""


@dataclass(frozen=True, eq=False)
class Whole:
    """A geometric face or edge. To CadQuery's selectors it looks like one shape."""

    members: tuple[Any, ...]
    has_line: bool = False

    def Center(self) -> cq.Vector:
        return cq.Shape.CombinedCenter(self.members) if len(self.members) > 1 else self.members[0].Center()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.members[0], name)


def splits(shapes: Iterable[Any], beside: set[Any] | None = None) -> Iterator[tuple[Any, Any, Split]]:
    """The neighbours among some faces, or edges, that go on in each other; with `beside`, only those at these."""
    sharing: dict[Any, list[Any]] = defaultdict(list)
    type_of = cache(lambda shape: shape.geomType())  # slow for a face with many holes
    for shape in shapes:
        for border in shape.Edges() if isinstance(shape, cq.Face) else shape.Vertices():
            sharing[border].append(shape)
    for border, neighbours in sharing.items():
        for first, second in combinations(neighbours, 2):
            if (beside is None or (first in beside) != (second in beside)) and type_of(first) == type_of(second):
                compare = _face_split if isinstance(first, cq.Face) else _edge_split
                if split := compare(first, second, border, _EXACT if type_of(first) in _EXACT_TYPES else _FITTED):
                    yield first, second, split


@lru_cache(maxsize=64)
def wholes(solid: cq.Solid, kind: str) -> list[Whole]:
    """Of a solid's `faces` or `edges`. A patch inside an outline stays a face of its own."""
    shapes = solid.Faces() if kind == "faces" else solid.Edges()
    whole_of = {shape: Whole((shape,)) for shape in shapes}
    for first, second, split in splits(shapes):
        if split != Split.OUTLINE and (a := whole_of[first]) is not (b := whole_of[second]):
            merged = Whole(a.members + b.members, a.has_line or b.has_line or split == Split.LINE)
            whole_of |= dict.fromkeys(merged.members, merged)
    return list(dict.fromkeys(whole_of.values()))


def _alike(first: Array, second: Array, tolerance: float, size: float) -> bool:
    """Of two curvatures."""
    return bool(np.linalg.norm(first - second) <= tolerance * (np.linalg.norm(first) + 0.01 / size))


def _face_split(first: cq.Face, second: cq.Face, edge: cq.Edge, tolerance: float) -> Split | None:
    from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Curve2d

    curve, length = BRepAdaptor_Curve(edge.wrapped), max(edge.Length(), 1e-9)
    for share in (0.2, 0.85, 0.5):
        at = curve.FirstParameter() + share * (curve.LastParameter() - curve.FirstParameter())
        a, b = (
            spot_at(face, *BRepAdaptor_Curve2d(edge.wrapped, face.wrapped).Value(at).Coord())
            for face in (first, second)
        )
        if not (a and b and np.linalg.norm(a.normal - b.normal) < tolerance):
            return None
        if not _alike(a.curvature, b.curvature, tolerance, length):
            return None
    if any(edge in wire.Edges() for face in (first, second) for wire in face.innerWires()):
        return Split.OUTLINE
    assert a
    across = unit(np.cross(a.normal, curve.DN(at, 1).Coord()))
    return Split.SEAM if abs(across @ a.curvature @ across) > 0.1 * np.linalg.norm(a.curvature) + 1e-9 else Split.LINE


def _edge_split(first: cq.Edge, second: cq.Edge, vertex: cq.Vertex, tolerance: float) -> Split | None:
    from OCP.BRep import BRep_Tool
    from OCP.BRepAdaptor import BRepAdaptor_Curve

    tangents, curvatures = [], []
    for edge in (first, second):
        curve, at = BRepAdaptor_Curve(edge.wrapped), BRep_Tool.Parameter_s(vertex.wrapped, edge.wrapped)
        speed, turning = (np.array(curve.DN(at, order).Coord()) for order in (1, 2))
        tangents.append(unit(speed))
        curvatures.append((turning - (turning @ tangents[-1]) * tangents[-1]) / max(speed @ speed, 1e-300))
    if np.linalg.norm(np.cross(tangents[0], tangents[1])) < tolerance and _alike(
        curvatures[0], curvatures[1], tolerance, first.Length()
    ):
        return Split.SEAM if np.linalg.norm(curvatures[0]) > 1e-9 else Split.LINE
    return None
