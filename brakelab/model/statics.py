"""Loads and masses summed on the CAD model, which owes nothing to the mesh.

A resultant is a force, and then a moment in N·mm.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from brakelab import fem
from brakelab.core.arrays import Array, resultant, unit
from brakelab.core.clipping import Plane, clipped
from brakelab.core.elements import barycentric, quadrature_rule
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import area_vectors, fine_triangles, measure_of
from brakelab.model.patterns import Pattern

if TYPE_CHECKING:
    from brakelab.fem.domain import Quadrature
    from brakelab.fem.elasticity.inertia import Masses

_POINTS_ALONG_AN_EDGE = 200


class SectionLoad(NamedTuple):
    """What lies beyond a plane exerts this `resultant` on the rest. It `is_determinate` if no reaction was needed."""

    resultant: Array
    is_determinate: bool


class Statics:
    """`densities` are those of the part's solids, in kg/m³. `patterns` are those of the pressures, by their regions."""

    def __init__(
        self,
        regions: Mapping[str, Sequence[cq.Shape]],
        densities: Mapping[cq.Shape, float],
        patterns: Mapping[str, Pattern],
        point_masses: Sequence[fem.PointMass],
    ) -> None:
        self._regions, self._densities, self._patterns = regions, densities, patterns
        self._point_masses = point_masses

    @property
    def mass(self) -> float:
        """Of the solids, in kg."""
        return 1e-9 * sum(density * measure_of(solid) for solid, density in self._densities.items())

    @cached_property
    def masses(self) -> Masses:
        """The solids' and the point masses."""
        points = [np.asarray(mass.at) for mass in self._point_masses]
        return self._of_whole_solids.with_points(points, [mass.mass / 1e3 for mass in self._point_masses])

    @cached_property
    def _of_whole_solids(self) -> Masses:
        return self._of_solids(None)

    def _of_solids(self, plane: Plane | None) -> Masses:
        from brakelab.fem.elasticity.inertia import TONNES_PER_MM3, Masses

        samples = [(points_on([solid], plane=plane), density) for solid, density in self._densities.items()]
        points = np.vstack([where.points.reshape(-1, 3) for where, _ in samples])
        tonnes = TONNES_PER_MM3 * np.concatenate([density * where.weights.ravel() for where, density in samples])
        return Masses(points, tonnes[:, None] * np.column_stack([np.ones(len(points)), points]))

    def _point_forces(self, loads: Sequence[Any], field: Array, plane: Plane | None) -> Iterator[tuple[Array, Array]]:
        """Points and the forces at them, for each load and then for a field that acts on the mass."""
        from brakelab.fem.elasticity.inertia import field_at

        weights = [
            fem.ForceLoad(mass.on, tuple(mass.mass / 1e3 * field_at(field, np.asarray(mass.at))), mass.at)
            for mass in self._point_masses
        ]
        for load in (*loads, *weights):
            pattern = self._patterns.get(load.on) if isinstance(load, fem.Pressure) else None
            where = points_on(self._regions[load.on], pattern, plane)
            yield where.points, load.spread(where) * where.weights[..., None]
        if field.any():
            masses = self._of_solids(plane) if plane else self._of_whole_solids
            yield masses.points, masses.forces(field)

    def total(self, loads: Sequence[fem.Load], field: Array, about: Array) -> tuple[Array, float]:
        """The resultant of some loads and of a field on the mass; and the sum of their sizes."""
        point_forces = list(self._point_forces(loads, field, None))
        gross = sum(float(np.linalg.norm(forces, axis=-1).sum()) for _, forces in point_forces)
        return sum((resultant(points, forces, about) for points, forces in point_forces), np.zeros(6)), gross

    def _loads_on_each_side(self, model: fem.ElasticModel, plane: Plane) -> tuple[Array, Array]:
        """The resultants, about the plane's point, of all but the supports: beyond it, and behind it."""
        from brakelab.fem.elasticity.inertia import body_field

        field, loads = body_field(model.gravity, model.spin), [*model.loads, *model.bolt_loads]
        if model.free and model.has_inertia:
            field -= self.masses.acceleration(self.total(loads, field, self.masses.centre)[0])
        beyond, behind = np.zeros((2, 6))
        for points, forces in self._point_forces(loads, field, plane):
            is_beyond = (plane.levels(points) > 0)[..., None]
            beyond += resultant(points, forces * is_beyond, plane.point)
            behind += resultant(points, forces * ~is_beyond, plane.point)
        return beyond, behind

    def through(self, elastic: fem.ElasticSolution, plane: Plane) -> SectionLoad:
        """From the side that has no supports, if there is one."""
        model, mesh = elastic.model, elastic.model.mesh
        beyond, behind = self._loads_on_each_side(model, plane)
        of_contacts = elastic.reactions_beyond(plane, of_contacts=True)  # none, unless the plane parts two sides
        are_beyond = [plane.levels(mesh.points[mesh.region(support.on).nodes]) > 0 for support in model.supports]
        if not any(nodes.any() for nodes in are_beyond):
            return SectionLoad(beyond + of_contacts, True)
        if all(nodes.all() for nodes in are_beyond):
            return SectionLoad(-(behind - of_contacts), True)
        return SectionLoad(beyond + of_contacts + elastic.reactions_beyond(plane), False)


def points_on(shapes: Sequence[cq.Shape], pattern: Pattern | None = None, plane: Plane | None = None) -> Quadrature:
    """Integration points, closest where a `pattern` changes most. None stands for both sides of the `plane`."""
    corners, corrections = _pieces(tuple(shapes), pattern if pattern and pattern.varies_in_space else None)
    if plane is None:
        return _quadrature(corners, corrections)
    beyond, _, sources_beyond = clipped(corners, plane.levels(corners))
    behind, _, sources_behind = clipped(corners, -plane.levels(corners))
    return _quadrature(np.vstack([beyond, behind]), corrections[np.append(sources_beyond, sources_behind)])


@lru_cache(maxsize=64)
def _pieces(shapes: tuple[cq.Shape, ...], pattern: Pattern | None) -> tuple[Array, Array]:
    """Simplices, and for each the factor that makes their sizes add up to those of the curved shapes."""
    if pattern:
        return pattern.corners, pattern.areas / np.maximum(_sizes(pattern.corners), 1e-300)
    simplices = [_simplices(shape) for shape in shapes]
    corrections = [
        np.full(len(corners), measure_of(shape) / _sizes(corners).sum())
        for shape, corners in zip(shapes, simplices, strict=True)
    ]
    return np.vstack(simplices), np.concatenate(corrections)


def _simplices(shape: Any) -> Array:
    """(simplex, corner, axis). A solid's tetrahedra reach from its centre to its surface, so some may be negative."""
    if shape.ShapeType() == "Vertex":
        return np.array([[shape.toTuple()]])
    if shape.ShapeType() == "Edge":
        points = np.array([point.toTuple() for point in shape.positions(np.linspace(0, 1, _POINTS_ALONG_AN_EDGE))])
        return np.stack([points[:-1], points[1:]], axis=1)
    triangles = fine_triangles(shape)
    if shape.ShapeType() == "Face":
        return triangles
    apex = np.broadcast_to(triangles.mean(axis=(0, 1)), (len(triangles), 1, 3))
    return np.concatenate([apex, triangles], axis=1)


def _sizes(corners: Array) -> Array:
    """Lengths, areas or signed volumes. A point counts as one."""
    sides = corners[:, 1:] - corners[:, :1]
    if (dimension := sides.shape[1]) == 3:
        return np.asarray(np.linalg.det(sides) / 6)
    return np.asarray(np.sqrt(np.abs(np.linalg.det(sides @ sides.mT))) / max(dimension, 1))


def _quadrature(corners: Array, corrections: Array) -> Quadrature:
    """With only the points, weights and normals, which is all that a load needs to spread itself."""
    from brakelab.fem.domain import Quadrature

    dimension, none = corners.shape[1] - 1, np.empty(0)
    local, shares = quadrature_rule(dimension, 2) if dimension else (np.zeros((1, 0)), np.ones(1))
    points = barycentric(local) @ corners
    weights = np.outer(corrections * _sizes(corners), shares / shares.sum())
    normals = np.broadcast_to(unit(area_vectors(corners))[:, None], points.shape) if dimension == 2 else none
    return Quadrature(none, 0, none, none, points, weights, none, normals)
