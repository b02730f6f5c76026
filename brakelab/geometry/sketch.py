"""Plane outlines from arrays of points, and the solids made from them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from brakelab.core.arrays import Array, polar, unit
from brakelab.geometry.kernel import cq

XY: TypeAlias = Array | Sequence[float]


def vector(point: XY) -> cq.Vector:
    return cq.Vector(*map(float, point))


def line(start: XY, end: XY) -> cq.Edge:
    return cq.Edge.makeLine(vector(start), vector(end))


def arc(start: XY, middle: XY, end: XY) -> cq.Edge:
    return cq.Edge.makeThreePointArc(vector(start), vector(middle), vector(end))


def arc_about(centre: XY, radius: float, start: float, end: float) -> cq.Edge:
    """An arc between two angles in radians from the x axis, in either sense."""
    return arc(*(np.asarray(centre) + polar(radius, np.linspace(start, end, 3))))


def spline(points: Array) -> cq.Edge:
    return cq.Edge.makeSpline([vector(point) for point in points], tol=1e-9)


def loop(edges: Iterable[cq.Edge]) -> cq.Wire:
    return cq.Wire.assembleEdges(list(edges))


def circle(radius: float, centre: XY = (0, 0)) -> cq.Wire:
    return cq.Wire.makeCircle(radius, vector(centre), cq.Vector(0, 0, 1))


def polygon(*corners: Sequence[float]) -> cq.Wire:
    """A closed outline. A corner is (x, y), or (x, y, fillet radius)."""
    points = np.array([corner[:2] for corner in corners], dtype=float)
    edges, ends = [], []
    for before, here, after, corner in zip(np.roll(points, 1, 0), points, np.roll(points, -1, 0), corners, strict=True):
        if len(corner) == 2 or not corner[2]:
            ends.append((here, here))
            continue
        back, forth = unit(before - here), unit(after - here)
        half = np.arccos(back @ forth) / 2
        setback, depth = corner[2] / np.tan(half), corner[2] * (1 / np.sin(half) - 1)
        ends.append((here + setback * back, here + setback * forth))
        edges.append(arc(ends[-1][0], here + depth * unit(back + forth), ends[-1][1]))
    sides = [(first[1], second[0]) for first, second in pairwise([*ends, ends[0]])]
    return loop(edges + [line(start, end) for start, end in sides if np.linalg.norm(end - start) > 1e-9])


def rectangle(x: tuple[float, float], y: tuple[float, float], radius: float = 0.0) -> cq.Wire:
    return polygon((x[0], y[0], radius), (x[1], y[0], radius), (x[1], y[1], radius), (x[0], y[1], radius))


def face(outer: cq.Wire, holes: Iterable[cq.Wire] = ()) -> cq.Face:
    return cq.Face.makeFromWires(outer, list(holes))


def prism(profile: cq.Face, bottom: float, top: float) -> cq.Solid:
    """A face of the xy plane, extruded between two heights."""
    return cq.Solid.extrudeLinear(profile.translate(cq.Vector(0, 0, bottom)), cq.Vector(0, 0, top - bottom))


def tube(inner: float, outer: float, bottom: float, top: float, centre: XY = (0, 0)) -> cq.Solid:
    """A cylinder along z, from its radii; solid if the inner one is zero."""
    return prism(face(circle(outer, centre), [circle(inner, centre)] if inner else []), bottom, top)


def turned(*corners: Sequence[float]) -> cq.Solid:
    """A solid of revolution about z. A corner is (radius, z), or (radius, z, fillet radius)."""
    outline = face(polygon(*corners)).rotate((0, 0, 0), (1, 0, 0), 90)
    return cq.Solid.revolve(outline, 360, (0, 0, 0), (0, 0, 1))


def fused(first: cq.Shape, *others: cq.Shape) -> cq.Shape:
    """A union, without the seams between its pieces."""
    return first.fuse(*others).clean()


def stacked(first: cq.Shape, *others: cq.Shape) -> cq.Solid:
    """The union of solids that only touch, face to face. Skipping the general tests matters with hundreds of teeth."""
    from OCP.BOPAlgo import BOPAlgo_BOP, BOPAlgo_FUSE, BOPAlgo_GlueShift

    union = BOPAlgo_BOP()
    union.AddArgument(first.wrapped)
    for other in others:
        union.AddTool(other.wrapped)
    union.SetOperation(BOPAlgo_FUSE)
    union.SetGlue(BOPAlgo_GlueShift)
    union.SetCheckInverted(False)
    union.SetToFillHistory(False)
    union.SetRunParallel(True)
    union.Perform()
    (solid,) = cq.Shape.cast(union.Shape()).Solids()
    return solid
