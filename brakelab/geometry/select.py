"""Faces, edges and solids chosen by their geometry."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np

from brakelab.core.arrays import Array, Point
from brakelab.core.errors import InputError
from brakelab.geometry.kernel import cq

S = TypeVar("S", bound="cq.Shape")
T = TypeVar("T")
TOLERANCE = 1e-4
_OPERATORS = "except|exc|and|not|or"
_TOKEN = rf"{_OPERATORS}|[()]|(?:(?:[<>|#+-]\s*)+\([^()]*\)|[<>|#%+-]\s*|\s*\[[^\]]*\]|(?!{_OPERATORS})[^\s()])+"
_AS_PARSED = {"and": 3, "or": 2, "exc": 1, "except": 1, "not": 0}
_AS_READ = {"not": 3, "and": 2, "or": 1, "exc": 1, "except": 1}
"""How tightly the operators bind: for CadQuery, and for a reader who goes from left to right."""


def bounds(shape: cq.Shape) -> Array:
    """The lowest and highest corner, from the exact geometry even if the shape has been tessellated."""
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib

    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape.wrapped, box, False, False)
    return np.reshape(box.Get(), (2, 3))


def bounds_of_all(shapes: Iterable[cq.Shape]) -> Array:
    """The same for many bodies. One that lies well inside the others, such as a gear in its case, is not measured."""
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib

    box = np.array([[np.inf] * 3, [-np.inf] * 3])
    for shape in sorted(shapes, key=lambda each: len(each.Faces())):
        BRepBndLib.Add_s(shape.wrapped, loose := Bnd_Box(), False)
        if (loose.Get()[:3] < box[0]).any() or (loose.Get()[3:] > box[1]).any():
            own = bounds(shape)
            box = np.array([np.minimum(box[0], own[0]), np.maximum(box[1], own[1])])
    return box


def box_distance(first: Array, second: Array) -> float:
    """Between two `bounds`."""
    return float(np.linalg.norm(np.maximum(0, np.maximum(first[0] - second[1], second[0] - first[1]))))


def inside(shapes: Iterable[S], low: Sequence[float], high: Sequence[float]) -> list[S]:
    """The shapes that lie wholly in a box."""
    least, most = np.minimum(low, high) - TOLERANCE, np.maximum(low, high) + TOLERANCE
    return [shape for shape in shapes if ((least <= (box := bounds(shape))) & (box <= most)).all()]


def by_selector(shapes: Sequence[T], selector: str) -> list[T]:
    """With one of CadQuery's string selectors. One that means something else than it seems to is refused."""
    if len(selector) > 200 or selector.count("(") > 6:  # its parser takes exponential time on nested brackets
        raise InputError("the selector is too long; use near, ids or box instead")
    if selector.count("(") != selector.count(")"):
        raise InputError(f"cannot select with '{selector}'; close each bracket once")
    tokens = re.findall(_TOKEN, selector)
    as_read, as_parsed = _bracketed(iter(tokens), _AS_READ), _bracketed(iter(tokens), _AS_PARSED)
    chosen = _filtered(shapes, as_read, selector)
    if as_parsed != as_read and _filtered(shapes, as_parsed, selector) != chosen:
        raise InputError(f"CadQuery takes '{selector}' for '{as_parsed}'; write that, or else '{as_read}'")
    return [shape for shape in shapes if shape in chosen]


def _filtered(shapes: Sequence[Any], selector: str, typed: str) -> set[Any]:
    try:
        return set(cq.selectors.StringSyntaxSelector(selector).filter(shapes))
    except Exception as error:  # the parser and each selector raise their own types
        raise InputError(
            f"cannot select with '{typed}' ({error}); write a CadQuery selector such as <X or |Z"
        ) from None


def _bracketed(tokens: Iterator[str], ranks: Mapping[str, int]) -> str:
    """The tokens up to a closing bracket, with brackets that show the order if operators bind by these ranks."""
    terms = []
    while (token := next(tokens, ")")) != ")":
        terms.append(f"({_bracketed(tokens, ranks)})" if token == "(" else token)
    return _grouped(terms, ranks)


def _grouped(terms: list[str], ranks: Mapping[str, int]) -> str:
    places = [place for place, term in enumerate(terms) if term in ranks and (term != "not" or place == 0)]
    if not places:
        return " ".join(terms)
    last = min(reversed(places), key=lambda place: ranks[terms[place]])
    operands = terms[:last], terms[last + 1 :]
    left, right = (f"({_grouped(each, ranks)})" if len(each) > 1 else "".join(each) for each in operands)
    if [term for term in operands[0] if term in ranks] == [terms[last]] * (len(operands[0]) // 2):
        left = " ".join(operands[0])  # a chain of one operator needs no brackets
    return f"{left} {terms[last]} {right}".strip()


def distance(shape: cq.Shape, point: Sequence[float] | Array) -> float:
    """Zero inside a solid."""
    return cq.Vertex.makeVertex(*map(float, [*point, 0][:3])).distance(shape)


def nearest(shapes: Iterable[S], point: Sequence[float] | Array) -> S:
    return min(shapes, key=lambda shape: distance(shape, point))


def where(shapes: Iterable[S], test: Callable[[Array, Array, Array], Array]) -> list[S]:
    """The shapes whose outline passes a test on x, y and z at every sample."""
    return [shape for shape in shapes if np.all(test(*outline_points(shape).T))]


@lru_cache(maxsize=4096)
def outline_points(shape: cq.Shape) -> Array:
    return np.array([point for edge in shape.Edges() for point in _edge_points(edge)])


@lru_cache(maxsize=4096)
def _edge_points(edge: cq.Edge) -> list[Point]:
    from OCP.BRepAdaptor import BRepAdaptor_Curve

    curve = BRepAdaptor_Curve(edge.wrapped)
    first, last = curve.FirstParameter(), curve.LastParameter()
    return [curve.Value(first + (last - first) * step / 4).Coord() for step in range(5)]


def close(values: Array, target: float) -> Array:
    return np.abs(values - target) < TOLERANCE


def at_level(shapes: Iterable[S], axis: str, level: float) -> list[S]:
    """The shapes in the plane where x, y or z has this value."""
    return where(shapes, lambda *point: close(point["xyz".index(axis)], level))


def cylinders(shape: cq.Shape, radius: float, centre: Sequence[float] | Array = (0, 0)) -> list[cq.Face]:
    """The cylindrical faces of this radius round an axis parallel to z."""
    curved = [face for face in shape.Faces() if face.geomType() != "PLANE"]
    return where(curved, lambda x, y, z: close(np.hypot(x - centre[0], y - centre[1]), radius))
