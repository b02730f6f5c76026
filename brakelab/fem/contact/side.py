"""One side of a contact: its facets, and the true surface that they stand for."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array, unit
from brakelab.core.elements import area_vectors, facet_normals, repeated_rule, shape_functions
from brakelab.core.mesh import Mesh, Region
from brakelab.fem.contact.opposite import Hits, first_hits

_POWERS = np.array([(i, j) for i in range(5) for j in range(5 - i)])
_LATTICE = 0.02 + 0.94 * _POWERS / 4
"""Inside the facet, so that each point belongs to one face."""
_TRUE_ENOUGH = 1e-7
"""Of the mesh's extent."""
_ORDER = 4


def _monomials(places: Array) -> Array:
    powers = places[:, :, None] ** np.arange(5)
    return np.asarray(powers[:, 0, _POWERS[:, 0]] * powers[:, 1, _POWERS[:, 1]])


@dataclass(frozen=True, eq=False)
class Places:
    """Points on a side's facets, with their reference coordinates."""

    side: "Side"
    facets: Array
    local: Array

    def subset(self, keep: Array) -> "Places":
        return Places(self.side, self.facets[keep], self.local[keep])

    @cached_property
    def shapes(self) -> Array:
        return shape_functions(self.local)[0]

    @cached_property
    def points(self) -> Array:
        return np.vecmat(self.shapes, self.side.nodes[self.facets])

    @cached_property
    def normals(self) -> Array:
        """Exact on planes, cylinders and spheres."""
        return unit(np.vecmat(self.shapes, self.side.normals[self.facets]))

    def shape_gradients(self) -> Array:
        """Along the surface, as (point, node, axis)."""
        in_reference = shape_functions(self.local)[1]
        tangents = in_reference.mT @ self.side.nodes[self.facets]
        return np.asarray(in_reference @ np.linalg.solve(tangents @ tangents.mT, tangents))

    def rises(self) -> Array:
        """How far the part's face lies outside the mesh. On a coarse mesh that rivals a fit's interference."""
        used, back = np.unique(self.facets, return_inverse=True)
        fits = self.side.rise_polynomials(used)
        return np.vecdot(_monomials(self.local), fits[back]) if fits.any() else np.zeros(len(back))


class Side:
    def __init__(self, mesh: Mesh, name: str) -> None:
        region = mesh.surface(name, "a contact")
        self.mesh, self.name = mesh, name
        self.region: Region = region.subset(np.argsort(np.asarray(region.cells), kind="stable"))
        self.elements = self.region.elements
        self.nodes, self.normals = mesh.points[self.elements], mesh.true_normals(self.region)
        self.faces = mesh.faces_of(self.region)
        self.is_plane = np.ptp(self.normals, axis=1).max(axis=1) < 1e-9
        edges = self.nodes[:, :3] - self.nodes[:, [1, 2, 0]]
        self.lengths = np.linalg.norm(edges, axis=2).max(axis=1)
        self.areas = np.linalg.norm(np.cross(edges[:, 0], edges[:, 1]), axis=1) / 2

    @cached_property
    def sags(self) -> Array:
        """A bound on how far each facet lies from the part's face."""
        return np.asarray(
            self.lengths * np.linalg.norm(self.normals - facet_normals(self.nodes), axis=2).max(axis=1) / 3
        )

    def rise_polynomials(self, facets: Array) -> Array:
        found = np.zeros((len(facets), len(_POWERS)))
        own = np.flatnonzero(self.sags[facets] > _TRUE_ENOUGH * self.mesh.extent)
        if self.mesh.backing and len(own):
            at = Places(self, np.repeat(facets[own], len(_LATTICE)), np.tile(_LATTICE, (len(own), 1)))
            faces = self.faces[at.facets]
            feet = self.mesh.backing.surfaces.feet(faces, faces, at.points, self.lengths[at.facets])
            rises = np.vecdot(feet - at.points, at.normals).reshape(len(own), -1)
            found[own] = np.linalg.solve(_monomials(_LATTICE), rises.T).T
        return found

    def sampled(self, splits: Array) -> tuple[Places, Array]:
        """Integration points and their weights, with so many divisions of each facet's edges; none for 0."""
        facets, places, weights = [np.empty(0, int)], [np.empty((0, 2))], [np.empty(0)]
        for count in np.unique(splits[splits > 0]).tolist():
            own, (local, shares) = np.flatnonzero(splits == count), repeated_rule(_ORDER, count)
            jacobians = np.einsum("fnd,pna->fpda", self.nodes[own], shape_functions(local)[1], optimize=True)
            facets.append(np.repeat(own, len(local)))
            places.append(np.tile(local, (len(own), 1)))
            weights.append((np.linalg.norm(area_vectors(jacobians), axis=2) * shares).ravel())
        return Places(self, np.concatenate(facets), np.vstack(places)), np.concatenate(weights)

    def hit_by(self, origins: Array, rays: Array, back: Array, reach: float) -> Hits:
        return first_hits(self.nodes, origins, rays, back + self.sags.max(), reach)
