"""Faces, edges and solids chosen by their geometry."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.geometry.kernel import cq

S = TypeVar("S", bound="cq.Shape")
TOLERANCE = 1e-4


def bounds(shape: cq.Shape) -> Array:
    """The lowest and highest corner, from the exact geometry even if the shape has been tessellated."""
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib

    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape.wrapped, box, False, False)
    return np.reshape(box.Get(), (2, 3))


def inside(shapes: Iterable[S], low: Sequence[float], high: Sequence[float]) -> list[S]:
    """The shapes that lie wholly in a box."""
    least, most = np.minimum(low, high) - TOLERANCE, np.maximum(low, high) + TOLERANCE
    return [shape for shape in shapes if ((least <= (box := bounds(shape))) & (box <= most)).all()]


def by_selector(shapes: Sequence[S], selector: str) -> list[S]:
    """With one of CadQuery's string selectors."""
    if len(selector) > 200 or selector.count("(") > 6:  # its parser takes exponential time on nested brackets
        raise InputError("the selector is too long; use near, ids or box instead")
    try:
        chosen = set(cq.selectors.StringSyntaxSelector(selector.strip()).filter(shapes))
    except Exception as error:  # the parser and each selector raise their own types
        raise InputError(
            f"cannot select with '{selector}' ({error}); write a CadQuery selector such as <X or |Z"
        ) from None
    return [shape for shape in shapes if shape in chosen]


def distance(shape: cq.Shape, point: Sequence[float] | Array) -> float:
    """Zero inside a solid."""
    return cq.Vertex.makeVertex(*map(float, [*point, 0][:3])).distance(shape)


def nearest(shapes: Iterable[S], point: Sequence[float] | Array) -> S:
    return min(shapes, key=lambda shape: distance(shape, point))


def where(shapes: Iterable[S], test: Callable[[Array, Array, Array], Array]) -> list[S]:
    """The shapes whose outline passes a test on x, y and z at every sample."""
    return [shape for shape in shapes if np.all(test(*_outline_points(shape).T))]


def _outline_points(shape: cq.Shape) -> Array:
    from OCP.BRepAdaptor import BRepAdaptor_Curve

    curves = [BRepAdaptor_Curve(edge.wrapped) for edge in shape.Edges()]
    spans = [(curve, np.linspace(curve.FirstParameter(), curve.LastParameter(), 5)) for curve in curves]
    return np.array([curve.Value(at).Coord() for curve, span in spans for at in span])


def close(values: Array, target: float) -> Array:
    return np.abs(values - target) < TOLERANCE


def at_level(shapes: Iterable[S], axis: str, level: float) -> list[S]:
    """The shapes in the plane where x, y or z has this value."""
    return where(shapes, lambda *point: close(point["xyz".index(axis)], level))


def cylinders(shape: cq.Shape, radius: float, centre: Sequence[float] | Array = (0, 0)) -> list[cq.Face]:
    """The cylindrical faces of this radius round an axis parallel to z."""
    curved = [face for face in shape.Faces() if face.geomType() != "PLANE"]
    return where(curved, lambda x, y, z: close(np.hypot(x - centre[0], y - centre[1]), radius))
