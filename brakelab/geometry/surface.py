"""A CAD face seen closely: its normal and curvature at a point, rays from it, its triangles and its size."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import inf
from typing import Any

import numpy as np

from brakelab.core.arrays import Array
from brakelab.geometry.kernel import cq

_NO_TRIANGLES = np.empty((0, 3)), np.empty((0, 3), int)


@dataclass(frozen=True, eq=False)
class Spot:
    point: Array
    normal: Array
    """Out of the solid."""
    curvature: Array
    """The 3 x 3 tensor, in 1/mm."""


def spot_at(face: cq.Face, u: float, v: float) -> Spot | None:
    """None at a pole or an apex."""
    from OCP.BRepAdaptor import BRepAdaptor_Surface
    from OCP.BRepLProp import BRepLProp_SLProps
    from OCP.gp import gp_Dir
    from OCP.TopAbs import TopAbs_REVERSED

    local = BRepLProp_SLProps(BRepAdaptor_Surface(face.wrapped, False), u, v, 2, 1e-7)
    if not (local.IsNormalDefined() and local.IsCurvatureDefined()):
        return None
    sign, normal = -1 if face.wrapped.Orientation() == TopAbs_REVERSED else 1, np.array(local.Normal().Coord())
    curvature = local.MinCurvature() * (np.eye(3) - np.outer(normal, normal))
    if not local.IsUmbilic():
        local.CurvatureDirections(along := gp_Dir(), gp_Dir())
        curvature += (local.MaxCurvature() - local.MinCurvature()) * np.outer(along.Coord(), along.Coord())
    return Spot(np.array(local.Value().Coord()), sign * normal, sign * curvature)


@lru_cache(maxsize=4096)
def spots(face: cq.Face, count: int = 3) -> list[Spot]:
    """At those nodes of a grid over the face's parameters that fall on it."""
    from OCP.BRepTopAdaptor import BRepTopAdaptor_FClass2d
    from OCP.gp import gp_Pnt2d
    from OCP.TopAbs import TopAbs_IN

    trimming, (u0, u1, v0, v1) = BRepTopAdaptor_FClass2d(face.wrapped, 1e-6), face.uvBounds()
    shares = np.interp(np.linspace(0, 2, count), (0, 1, 2), (0.07, 0.48, 0.93))  # off any plane of symmetry
    grid = product(u0 + shares * (u1 - u0), v0 + shares * (v1 - v0))
    found = (spot_at(face, u, v) for u, v in grid if trimming.Perform(gp_Pnt2d(u, v)) == TopAbs_IN)
    return [spot for spot in found if spot]


class Rays:
    """Distances to a shape's faces along straight lines."""

    def __init__(self, shape: cq.Shape) -> None:
        from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector

        self._rays: Any = IntCurvesFace_ShapeIntersector()
        self._rays.Load(shape.wrapped, 1e-6)

    def reach(self, point: Array, direction: Array, least: float, most: float = 1e9) -> float:
        """Infinite if nothing is hit between these two distances."""
        from OCP.gp import gp_Dir, gp_Lin, gp_Pnt

        self._rays.Perform(gp_Lin(gp_Pnt(*point), gp_Dir(*direction)), least, most)
        return float(min((self._rays.WParameter(hit) for hit in range(1, self._rays.NbPnt() + 1)), default=inf))


def face_triangles(shape: cq.Shape, deflection: float, angle: float) -> Iterator[tuple[Array, Array]]:
    """For each face, points and outward triangles. They depart from it by `deflection` and `angle` at most."""
    from OCP.BRep import BRep_Tool
    from OCP.BRepMesh import BRepMesh_IncrementalMesh
    from OCP.TopAbs import TopAbs_REVERSED
    from OCP.TopLoc import TopLoc_Location

    BRepMesh_IncrementalMesh((copy := shape.copy()).wrapped, deflection, False, angle, True)
    for face in copy.Faces():  # CadQuery's own way makes an object of each point, and is far slower
        if (found := BRep_Tool.Triangulation_s(face.wrapped, location := TopLoc_Location())) is None:
            yield _NO_TRIANGLES
            continue
        move = np.array([[location.Transformation().Value(i, j) for j in (1, 2, 3, 4)] for i in (1, 2, 3)])
        nodes = np.array([found.Node(n).Coord() for n in range(1, found.NbNodes() + 1)]).reshape(-1, 3)
        corners = np.array([found.Triangle(n).Get() for n in range(1, found.NbTriangles() + 1)], int).reshape(-1, 3) - 1
        is_reversed = face.wrapped.Orientation() == TopAbs_REVERSED
        yield nodes @ move[:, :3].T + move[:, 3], corners[:, [0, 2, 1]] if is_reversed else corners


def merged(surfaces: Iterable[tuple[Array, Array]]) -> tuple[Array, Array]:
    """Several sets of points and triangles as one."""
    points, triangles = zip(_NO_TRIANGLES, *surfaces, strict=True)
    starts = np.cumsum([0, *map(len, points[:-1])])
    return np.vstack(points), np.vstack([own + start for own, start in zip(triangles, starts, strict=True)])


def triangulate(shape: cq.Shape, deflection: float, angle: float) -> tuple[Array, Array]:
    return merged(face_triangles(shape, deflection, angle))


@lru_cache(maxsize=256)
def fine_triangles(shape: cq.Shape) -> Array:
    """(triangle, corner, axis), close enough to give an area or a volume to about 10⁻⁴."""
    points, triangles = triangulate(shape, 2e-4 * shape.Area() ** 0.5, 0.1)
    return np.asarray(points[triangles])


def area_vectors(triangles: Array) -> Array:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def scattered_points(triangles: Array, count: int) -> tuple[Array, Array]:
    """Points (point, axis) spread evenly over triangles (triangle, corner, axis), and the triangle of each.

    They are random, but the same at every call.
    """
    areas, random = np.linalg.norm(area_vectors(triangles), axis=1), np.random.default_rng(0)
    chosen = random.choice(len(triangles), count, p=areas / areas.sum())
    return np.einsum("pc,pcd->pd", random.dirichlet(np.ones(3), count), triangles[chosen]), chosen


def size_and_centre(shapes: Sequence[cq.Shape]) -> tuple[float, Array]:
    """The `mass_properties` of several shapes of one kind."""
    sizes, centres = zip(*map(mass_properties, shapes), strict=True)
    return sum(sizes), np.asarray(np.average(centres, axis=0, weights=sizes))


@lru_cache(maxsize=4096)
def mass_properties(shape: cq.Shape) -> tuple[float, Array]:
    """The length, area or volume, and the centre. A point counts as one.

    On long splines the kernel's integrals can be off by a tenth. Where its two ways disagree, triangles decide.
    """
    from OCP.BRepGProp import BRepGProp
    from OCP.GProp import GProp_GProps

    if isinstance(shape, cq.Vertex | cq.Edge):
        return shape.Length() if isinstance(shape, cq.Edge) else 1.0, np.array(shape.Center().toTuple())
    is_face, fixed, adaptive = isinstance(shape, cq.Face), GProp_GProps(), GProp_GProps()
    integrate = BRepGProp.SurfaceProperties_s if is_face else BRepGProp.VolumeProperties_s
    integrate(shape.wrapped, fixed)
    integrate(shape.wrapped, adaptive, 1e-6)
    if abs(fixed.Mass() - adaptive.Mass()) <= (1e-4 if is_face else 2e-3) * abs(adaptive.Mass()):
        return abs(adaptive.Mass()), np.array(adaptive.CentreOfMass().Coord())
    triangles = fine_triangles(shape)
    apex, centres, areas = triangles[0, 0], triangles.mean(axis=1), area_vectors(triangles)
    sizes = np.linalg.norm(areas, axis=1) if is_face else ((centres - apex) * areas).sum(axis=1) / 3
    return float(abs(sizes.sum())), np.average(centres if is_face else (3 * centres + apex) / 4, axis=0, weights=sizes)


def measure_of(shape: cq.Shape) -> float:
    return mass_properties(shape)[0]


def thickness_of(shape: cq.Shape) -> float:
    """Of a thin solid."""
    return 2 * measure_of(shape) / shape.Area() if shape.Solids() else inf


@dataclass(frozen=True, eq=False)
class Cylinder:
    """`origin` is the point of its axis that is nearest to the face's centre."""

    origin: Array
    axis: Array
    radius: float
    is_hole: bool


@lru_cache(maxsize=1024)
def cylinder_of(face: cq.Face) -> Cylinder | None:
    """From its curvature, as some exporters write cylinders as splines."""
    if len(found := spots(face, 5)) < 2:
        return None
    values, vectors = np.linalg.eigh([spot.curvature for spot in found])
    curvatures = values.sum(axis=1)
    if not np.ptp(curvatures) + np.abs(values[:, 1]).max() < 1e-3 * abs(curvatures[0]):
        return None
    first, curvature = found[0], float(curvatures.mean())
    axis = np.cross(first.normal, vectors[0, :, np.abs(values[0]).argmax()])
    origin = first.point + first.normal / curvature
    if np.abs([spot.normal @ axis for spot in found]).max() > 1e-3:
        return None
    return Cylinder(
        origin + axis * ((mass_properties(face)[1] - origin) @ axis), axis, 1 / abs(curvature), curvature > 0
    )
