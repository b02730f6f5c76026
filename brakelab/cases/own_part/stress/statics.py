"""Loads and masses summed on the CAD model, which owes nothing to the mesh.

A resultant is a force, and then a moment in N·mm.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from brakelab import fem
from brakelab.cases.own_part.patterns import Pattern
from brakelab.core.arrays import Array, resultant, unit
from brakelab.core.clipping import Plane, clipped
from brakelab.core.elements import barycentric, quadrature_rule
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import area_vectors, fine_triangles, measure_of

if TYPE_CHECKING:
    from brakelab.fem.domain import Quadrature
    from brakelab.fem.elasticity.inertia import Masses

_ALONG_AN_EDGE = 200


def _simplices(shape: Any) -> Array:
    """A solid's tetrahedra reach from its centre to its surface, so some may count as negative."""
    if shape.ShapeType() == "Vertex":
        return np.array([[shape.toTuple()]])
    if shape.ShapeType() == "Edge":
        points = np.array([each.toTuple() for each in shape.positions(np.linspace(0, 1, _ALONG_AN_EDGE))])
        return np.stack([points[:-1], points[1:]], axis=1)
    triangles = fine_triangles(shape)
    apex = np.broadcast_to(triangles.mean(axis=(0, 1)), (len(triangles), 1, 3))
    return triangles if shape.ShapeType() == "Face" else np.concatenate([apex, triangles], axis=1)


def _sizes(corners: Array) -> Array:
    sides = corners[:, 1:] - corners[:, :1]
    if (dimension := sides.shape[1]) == 3:
        return np.asarray(np.linalg.det(sides) / 6)
    return np.asarray(np.sqrt(np.abs(np.linalg.det(sides @ sides.mT))) / max(dimension, 1))


def _quadrature(corners: Array, share: float | Array = 1.0) -> Quadrature:
    from brakelab.fem.domain import Quadrature

    dimension, none = corners.shape[1] - 1, np.empty(0)
    local, weights = quadrature_rule(dimension, 2) if dimension else (np.zeros((1, 0)), np.ones(1))
    points, sizes = barycentric(local) @ corners, np.outer(share * _sizes(corners), weights / weights.sum())
    normals = np.broadcast_to(unit(area_vectors(corners))[:, None], points.shape) if dimension == 2 else none
    return Quadrature(none, 0, none, none, points, sizes, none, normals)


@lru_cache(maxsize=64)
def _pieces(shapes: tuple[cq.Shape, ...], pattern: Pattern | None) -> tuple[Array, Array]:
    """Simplices, and for each the factor that makes their sizes add up to those of the curved shapes."""
    if pattern:
        return pattern.corners, pattern.areas / np.maximum(_sizes(pattern.corners), 1e-300)
    each = [_simplices(shape) for shape in shapes]
    shares = [np.full(len(own), measure_of(shape) / _sizes(own).sum()) for shape, own in zip(shapes, each, strict=True)]
    return np.vstack(each), np.concatenate(shares)


def sampled(shapes: Sequence[cq.Shape], pattern: Pattern | None = None, plane: Plane | None = None) -> Quadrature:
    """Points on some shapes, closest where a `pattern` changes most. No piece reaches across the `plane`."""
    corners, shares = _pieces(tuple(shapes), pattern if pattern and pattern.expression.varies_in_space else None)
    if plane is None:
        return _quadrature(corners, shares)
    (beyond, _, first), (behind, _, second) = (clipped(corners, side * plane.levels(corners)) for side in (1, -1))
    return _quadrature(np.vstack([beyond, behind]), shares[np.append(first, second)])


class Statics:
    """`densities` are those of the part's solids, in kg/m³. `patterns` are those of the pressures, by their regions."""

    def __init__(
        self,
        regions: Mapping[str, Sequence[cq.Shape]],
        densities: Mapping[cq.Shape, float],
        patterns: Mapping[str, Pattern],
    ) -> None:
        self._regions, self._densities, self._patterns = regions, densities, patterns

    @property
    def mass(self) -> float:
        """In kg."""
        return 1e-9 * sum(density * measure_of(solid) for solid, density in self._densities.items())

    def _masses(self, plane: Plane | None) -> Masses:
        from brakelab.fem.elasticity.inertia import TONNES_PER_MM3, Masses

        samples = [(sampled([solid], plane=plane), density) for solid, density in self._densities.items()]
        points = np.vstack([where.points.reshape(-1, 3) for where, _ in samples])
        masses = TONNES_PER_MM3 * np.concatenate([density * where.weights.ravel() for where, density in samples])
        return Masses(points, masses[:, None] * np.column_stack([np.ones(len(points)), points]))

    @cached_property
    def masses(self) -> Masses:
        return self._masses(None)

    def _forces(self, loads: Sequence[Any], field: Array, plane: Plane | None) -> Iterator[tuple[Array, Array]]:
        for load in loads:
            pattern = self._patterns.get(load.on) if isinstance(load, fem.Pressure) else None
            where = sampled(self._regions[load.on], pattern, plane)
            yield where.points, load.spread(where) * where.weights[..., None]
        if field.any():
            masses = self._masses(plane) if plane else self.masses
            yield masses.points, masses.forces(field)

    def total(self, loads: Sequence[fem.Load], field: Array, about: Array) -> tuple[Array, float]:
        """The resultant of some loads and of a field on the mass; and the sum of their sizes."""
        forces = list(self._forces(loads, field, None))
        gross = sum(float(np.linalg.norm(each, axis=-1).sum()) for _, each in forces)
        return sum((resultant(*each, about) for each in forces), np.zeros(6)), gross

    def sides(self, model: fem.ElasticModel, plane: Plane) -> tuple[Array, Array]:
        """The resultants, about the plane's point, of all but the supports: beyond it, and behind it."""
        from brakelab.fem.elasticity.inertia import body_field

        field = body_field(model.gravity, model.spin)
        if model.free and model.has_inertia:
            field -= self.masses.acceleration(self.total(model.loads, field, self.masses.centre)[0])
        found = np.zeros((2, 6))
        for points, forces in self._forces(model.loads, field, plane):
            is_beyond = (plane.levels(points) > 0)[..., None]
            found += [resultant(points, forces * side, plane.point) for side in (is_beyond, ~is_beyond)]
        return found[0], found[1]

    def through(self, elastic: fem.ElasticSolution, plane: Plane) -> tuple[Array, bool]:
        """What lies beyond a plane exerts this on the rest. Also whether no reaction was needed to tell."""
        model = elastic.model
        beyond, behind = self.sides(model, plane)
        held = [plane.levels(model.mesh.points[model.mesh.region(each.on).nodes]) > 0 for each in model.supports]
        touching = elastic.reactions_beyond(plane, of_contacts=True)  # none, unless the plane parts two sides
        beyond, behind = beyond + touching, behind - touching
        if not any(each.any() for each in held):
            return beyond, True
        if all(each.all() for each in held):
            return -behind, True
        return beyond + elastic.reactions_beyond(plane), False
