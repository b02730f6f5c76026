"""The nearest points on a part's CAD faces and edges, by which a finer mesh comes closer to the part."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, Point, unit
from brakelab.geometry.kernel import cq

ANALYTIC = ("PLANE", "CYLINDER", "CONE", "SPHERE", "TORUS")
_ON_THE_FACE = 1e-2
"""In mm, for a node of a mesh."""


class CadFaces:
    """Answers are kept, as every finer mesh asks again for the nodes that it inherits."""

    def __init__(self, faces: Sequence[cq.Face]) -> None:
        self._faces = faces
        self.is_plane = np.array([face.geomType() == "PLANE" for face in faces])
        self._surfaces, self._curves = cache(_Surface), cache(_Curve)
        self._edges = cache(lambda face: dict.fromkeys(face.Edges()))
        self._normals: dict[int, dict[bytes, list[float]]] = defaultdict(dict)
        self._straight: dict[tuple[int, int], bool] = {}
        self._feet: dict[bytes, list[float]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """As one compound, in which the faces keep their common edges."""
        return _of_compound, (cq.Compound.makeCompound(self._faces),)

    def feet(self, first: Array, second: Array, points: Array, reach: Array) -> Array:
        pairs, back = np.unique(first * len(self._faces) + second, return_inverse=True)
        is_straight = np.array([self._is_straight(*divmod(pair, len(self._faces))) for pair in pairs.tolist()], bool)
        found, curved = points.copy(), np.flatnonzero(~is_straight[back])
        keys = _keys(points[curved])
        new = curved[[key not in self._feet for key in keys]] if keys else curved
        for pair, rows in _groups(first[new] * len(self._faces) + second[new]):
            own, (a, b) = new[rows], divmod(pair, len(self._faces))
            feet = self._on_face(a, points[own], reach[own])[0] if a == b else self._on_edge(a, b, points[own])
            is_near = np.linalg.norm(feet - points[own], axis=1) <= reach[own]
            self.remember(points[own], np.where(is_near[:, None], feet, points[own]))
        found[curved] = np.reshape([self._feet[key] for key in keys], (-1, 3))
        return found

    def remember(self, points: Array, feet: Array) -> None:
        self._feet.update(zip(_keys(points), feet.tolist(), strict=True))

    def _between(self, first: int, second: int) -> list[cq.Edge]:
        return [edge for edge in self._edges(self._faces[first]) if edge in self._edges(self._faces[second])]

    def _is_straight(self, first: int, second: int) -> bool:
        """Two faces in one plane may meet in any curve."""
        if (first, second) not in self._straight:
            are_lines = (edge.geomType() == "LINE" for edge in self._between(first, second))
            self._straight[first, second] = bool(self.is_plane[first]) if first == second else all(are_lines)
        return self._straight[first, second]

    def _on_edge(self, first: int, second: int, points: Array) -> Array:
        edges = self._between(first, second)
        found = np.stack([self._curves(edge).feet(points) for edge in edges] or [points])
        return np.asarray(found[np.linalg.norm(found - points, axis=2).argmin(axis=0), np.arange(len(points))])

    def normals(self, faces: Array, points: Array) -> Array:
        found = np.empty_like(points)
        for face, own in _groups(faces):
            known, keys = self._normals[face], _keys(points[own])
            if len(new := own[[key not in known for key in keys]]):
                normals = self._on_face(face, points[new], np.full(len(new), _ON_THE_FACE))[1]
                known.update(zip(_keys(points[new]), normals.tolist(), strict=True))
            found[own] = [known[key] for key in keys]
        return found

    def _on_face(self, face: int, points: Array, reach: Array) -> tuple[Array, Array]:
        feet, first, second = self._surfaces(self._faces[face]).with_tangents(points, reach)
        normals = np.cross(first, second)
        longer = np.maximum((first**2).sum(axis=1), (second**2).sum(axis=1))
        normals = unit(normals) * (np.linalg.norm(normals, axis=1) > 1e-6 * longer)[:, None]
        self._normals[face].update(zip(_keys(feet), normals.tolist(), strict=True))
        return feet, normals


def _of_compound(compound: cq.Compound) -> CadFaces:
    return CadFaces(compound.Faces())


def _groups(labels: Array) -> Iterator[tuple[int, Array]]:
    order = np.argsort(labels, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(labels[order])) + 1) if len(order) else ():
        yield int(labels[rows[0]]), rows


def _keys(points: Array) -> list[bytes]:
    return list(np.ascontiguousarray(points.round(9) + 0.0).view("V24").ravel().tolist())


class _Surface:
    """A search over a whole spline is slow, and may end on another turn of a thread. It starts from samples instead."""

    def __init__(self, face: cq.Face) -> None:
        from OCP.BRep import BRep_Tool
        from OCP.ShapeAnalysis import ShapeAnalysis_Surface

        self._surface = surface = BRep_Tool.Surface_s(face.wrapped)
        self._search, self._seeds = ShapeAnalysis_Surface(surface), None
        if face.geomType() not in ANALYTIC:
            (u0, u1, v0, v1), shares = face.uvBounds(), np.linspace(0, 1, 40)
            lines: list[Any] = [
                (u0 + shares * (u1 - u0), v0 + 0.47 * (v1 - v0)),
                (u0 + 0.47 * (u1 - u0), v0 + shares * (v1 - v0)),
            ]
            counts = [
                _samples_for(np.array([surface.Value(u, v).Coord() for u, v in np.broadcast(*each)])) for each in lines
            ]
            self._places = list(
                product(np.linspace(u0, u1, counts[0]).tolist(), np.linspace(v0, v1, counts[1]).tolist())
            )
            self._seeds = _tree([surface.Value(u, v).Coord() for u, v in self._places])

    def with_tangents(self, points: Array, reach: Array) -> list[Array]:
        from OCP.gp import gp_Pnt, gp_Pnt2d, gp_Vec

        foot, along, across, rows = gp_Pnt(), gp_Vec(), gp_Vec(), []
        seeds = self._seeds.query(points)[1] if self._seeds else np.full(len(points), -1)
        for point, seed, furthest in zip(points.tolist(), seeds.tolist(), reach.tolist(), strict=True):
            if seed < 0:
                place = self._search.ValueOfUV(gp_Pnt(*point), 1e-7)
            else:
                place = self._search.NextValueOfUV(gp_Pnt2d(*self._places[seed]), gp_Pnt(*point), 1e-7, furthest)
            self._surface.D1(*place.Coord(), foot, along, across)
            rows.append(foot.Coord() + along.Coord() + across.Coord())
        return np.split(np.array(rows), 3, axis=1)


class _Curve:
    def __init__(self, edge: cq.Edge) -> None:
        from OCP.BRepAdaptor import BRepAdaptor_Curve

        self._curve = curve = BRepAdaptor_Curve(edge.wrapped)
        self._range = curve.FirstParameter(), curve.LastParameter()
        count = _samples_for(np.array([curve.Value(place).Coord() for place in np.linspace(*self._range, 100)]))
        self._places = np.linspace(*self._range, 3 * count)
        self._seeds = _tree([curve.Value(place).Coord() for place in self._places])

    def feet(self, points: Array) -> Array:
        """By Newton's method, from the nearest sample."""
        from OCP.gp import gp_Pnt, gp_Vec

        foot, tangent, bend, places = gp_Pnt(), gp_Vec(), gp_Vec(), self._places[self._seeds.query(points)[1]]
        for _ in range(3):
            rows = []
            for place in places.tolist():
                self._curve.D2(place, foot, tangent, bend)
                rows.append(foot.Coord() + tangent.Coord() + bend.Coord())
            feet, tangents, bends = np.split(np.array(rows), 3, axis=1)
            speeds = np.vecdot(tangents, tangents) + 1e-300
            steps = np.vecdot(points - feet, tangents) / np.maximum(
                speeds - np.vecdot(points - feet, bends), speeds / 4
            )
            places = np.clip(places + steps, *self._range)
        return np.array([self._curve.Value(place).Coord() for place in places.tolist()])


def _samples_for(line: Array) -> int:
    """Enough for one at each 15° by which a line of points turns."""
    steps = unit(np.diff(line, axis=0))
    return int(np.clip(np.linalg.norm(np.diff(steps, axis=0), axis=1).sum() / np.radians(15), 8, 600))


def _tree(points: list[Point]) -> Any:
    from scipy.spatial import KDTree

    return KDTree(points)
