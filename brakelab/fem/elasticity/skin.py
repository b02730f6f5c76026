"""The surface of an elastic model: its facets with what acts on them, and the seams between those."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array, groups, in_space, unit
from brakelab.core.elements import facet_curvatures, quadrature_rule, shape_functions
from brakelab.core.mesh import Region, joined
from brakelab.fem.domain import Quadrature
from brakelab.fem.elasticity.model import ElasticModel

ORDER = 2
"""Of the quadrature on facets, whose strains are linear."""
_KINK, _MESHED_KINK = 2.0, 25.0
"""Degrees up to which a seam is smooth: with the part's own normals, and with only those of the mesh."""


@dataclass(frozen=True, eq=False)
class Seams:
    """Where two facets meet: at an edge in 3D, and at a vertex in 2D. Arrays start with (seam, facet)."""

    facets: Array
    nodes: Array
    """The two ends and the middle, in the order in which the first facet runs round; in 2D all are one."""
    normals: Array
    inwards: Array
    """Along each facet, away from the seam."""
    angles: Array
    """Through the material, in degrees."""


@dataclass(frozen=True, eq=False)
class Touch:
    """The facets on both sides of a contact, and the middle nodes of the seams at which its pressure is singular."""

    name: str
    facets: Array
    sharp: Array


class Skin:
    """A joint between materials that strain differently belongs to it too, once from each side."""

    def __init__(self, model: ElasticModel) -> None:
        self.model, mesh = model, model.mesh
        self.touches: Sequence[Touch] = ()
        laws = [
            (each.youngs_modulus, each.poisson_ratio, model.temperature is None or each.expansion)
            for each, _ in model.zones
        ]
        self.zone_of_cell = zone_of_cell = np.empty(len(mesh.cells), dtype=int)
        for zone, (_, cells) in enumerate(model.zones):
            zone_of_cell[cells] = zone
        self.law_of_cell = np.array([laws.index(law) for law in laws])[zone_of_cell]
        joints = mesh.joints if self.law_of_cell.any() else ()
        self.law_of_cell += len(laws) * mesh.piece_of_cell  # no wall goes on into a body that it only touches
        unlike = np.diff([self.law_of_cell[side.cells] for side in joints], axis=0).ravel() != 0 if joints else None
        self.region = joined(mesh.boundary, *(side.subset(np.asarray(unlike)) for side in joints))
        self.facets, self.zones = self.region.elements, zone_of_cell[self.region.cells]
        self.laws = self.law_of_cell[self.region.cells]
        self.is_joint = np.arange(len(self.facets)) >= len(mesh.boundary.elements)
        self.normals = mesh.true_normals(self.region)
        self.kink = _KINK if mesh.backing else _MESHED_KINK

    def with_touches(self, touches: Sequence[Touch]) -> "Skin":
        """It shares all that does not depend on them."""
        touched = copy(self)
        touched.touches = touches
        for outdated in ("is_touched", "conditions", "is_border", "patches"):
            vars(touched).pop(outdated, None)
        return touched

    def normals_at(self, facets: Array, nodes: Array) -> Array:
        return np.asarray(self.normals[facets, (self.facets[facets] == nodes[:, None]).argmax(axis=1)])

    def within(self, name: str) -> Array:
        """Which facets a support or a load on a region acts on."""
        mesh = self.model.mesh
        if (region := mesh.exposed(name)).dimension == mesh.dimension - 1:
            return np.isin(mesh.facet_keys(self.facets), mesh.facet_keys(region.elements))
        return np.zeros(len(self.facets), dtype=bool)

    def held_by(self, name: str) -> Array:
        """The same for a support, which may also hold whole solids."""
        region = self.model.mesh.region(name)
        return self.within(name) if region.dimension < self.model.mesh.dimension else self._of_cells(region)

    def _of_cells(self, solids: Region) -> Array:
        return np.isin(np.asarray(self.region.cells), np.asarray(solids.cells))

    @cached_property
    def conditions(self) -> Array:
        """(facet, condition): a joint, then each support, then each load, and last any contact."""
        supports, loads = self.model.supports, self.model.surface_loads
        held, loaded = [self.held_by(each.on) for each in supports], [self.within(each.on) for each in loads]
        return np.column_stack([self.is_joint, *held, *loaded, self.is_touched])

    @cached_property
    def is_touched(self) -> Array:
        keys = self.model.mesh.facet_keys
        return np.isin(keys(self.facets), keys(np.vstack([self.facets[:0], *(each.facets for each in self.touches)])))

    @property
    def is_held(self) -> Array:
        """By a support or by another material, so that the traction is not known beforehand."""
        return np.asarray(self.conditions[:, : 1 + len(self.model.supports)].any(axis=1))

    @cached_property
    def quadrature(self) -> Quadrature:
        return self.model.quadrature(self.region, ORDER)

    @cached_property
    def tractions(self) -> Array:
        """Of the loads, as (facet, point, axis)."""
        mesh, count = self.model.mesh, len(quadrature_rule(self.model.mesh.dimension - 1, ORDER)[1])
        found, keys = np.zeros((len(self.facets), count, mesh.dimension)), mesh.facet_keys(self.facets)
        for load in self.model.surface_loads:
            if len(own := np.flatnonzero(self.within(load.on) & ~self.is_joint)):
                region = mesh.exposed(load.on)
                order = np.argsort(theirs := mesh.facet_keys(region.elements))
                rows = order[np.searchsorted(theirs, keys[own], sorter=order)]
                found[own] += load.traction(self.model, self.model.quadrature(region, ORDER))[rows]
        return found

    @cached_property
    def curvatures(self) -> Array:
        return facet_curvatures(self.model.mesh.points[self.facets], self.normals)

    @cached_property
    def principal_curvatures(self) -> tuple[Array, Array]:
        """The most concave first, and their directions as columns."""
        return np.linalg.eigh(self.curvatures)

    @cached_property
    def seams(self) -> Seams:
        points = in_space(self.model.mesh.points)
        columns = np.array([[0, 1, 3], [1, 2, 4], [2, 0, 5]] if self.facets.shape[1] == 6 else [[0, 0, 0], [1, 1, 1]])
        keys = (self.facets[:, columns[:, 2]] + len(points) * self.laws[:, None]).ravel()
        order = np.argsort(keys, kind="stable")
        twins = np.flatnonzero(np.diff(keys[order]) == 0)
        facets, side = np.divmod(np.column_stack([order[twins], order[twins + 1]]), len(columns))
        nodes = self.facets[facets[:, :1], columns[side[:, 0]]]
        normals = in_space(self.normals[facets, columns[side, 2]])
        along = unit(points[nodes[:, 1]] - points[nodes[:, 0]])
        if self.facets.shape[1] == 3:
            along[:, 2] = 2 * side[:, 0] - 1
        turns = (np.cross(normals[:, 0], normals[:, 1]) * along).sum(axis=1)
        angles = 180 - np.degrees(np.arctan2(turns, (normals[:, 0] * normals[:, 1]).sum(axis=1)))
        return Seams(facets, nodes, normals, unit(np.cross(normals, along[:, None])) * [[1], [-1]], angles)

    @property
    def is_fold(self) -> Array:
        return np.asarray(np.abs(self.seams.angles - 180) > self.kink)

    @cached_property
    def is_border(self) -> Array:
        """The seams at which the surface folds, or what acts on it changes."""
        first, second = self.conditions[self.seams.facets.T]
        return np.asarray(self.is_fold | (first != second).any(axis=1))

    @cached_property
    def patches(self) -> Array:
        """For each facet, the number of the smooth stretch between borders that it lies in."""
        return groups(self.seams.facets[~self.is_border], len(self.facets))

    @cached_property
    def sample_normals(self) -> Array:
        return unit(shape_functions(quadrature_rule(2, ORDER)[0])[0] @ self.normals)
