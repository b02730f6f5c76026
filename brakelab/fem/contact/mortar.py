"""The gaps between two meshes that do not match, as weighted means round the vertices of one of them.

The traction is linear between those vertices, as a quadratic facet gives its corners no weight. It may jump from one
face of the part to the next. Each vertex has three rows: the gap, and the slip in two directions.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from brakelab.core.arrays import Array, groups, perpendicular, sum_by_index, unit
from brakelab.core.elements import EDGES, barycentric, facet_curvatures
from brakelab.core.errors import InputError
from brakelab.core.mesh import Mesh, Region
from brakelab.fem.contact.connections import ContactPair
from brakelab.fem.contact.side import Places, Side
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.linalg.sparse import Matrix, sampling
from brakelab.fem.rigid import bonded_groups, frame_of, rigid_modes

_SPLITS, _MOST_SPLITS = 3, 12
"""Of a facet's edges, for integration across the other mesh's: between like sizes, and at most."""
_PARALLEL = np.cos(np.radians(3))
_SLIVER, _WHOLE = 0.15, 0.97
"""The share of a facet that has something opposite: under the first it is left out."""


@dataclass(frozen=True, eq=False)
class Look:
    """From some places on one side across to the other. Only those that meet it are kept."""

    here: Places
    there: Places
    weights: Array
    distances: Array
    covered: Array
    """For each facet, the share of it that has something opposite."""


def _look(own: Side, other: Side, splits: Array, pair: ContactPair) -> Look:
    here, weights = own.sampled(splits)
    hits = other.hit_by(here.points, here.normals, pair.overlap + own.sags[here.facets], pair.reach)
    seen, whole = (np.bincount(here.facets, each, len(splits)) for each in (weights * (hits.facets >= 0), weights))
    covered = seen / np.maximum(whole, 1e-300)
    keep = (hits.facets >= 0) & (covered[here.facets] > _SLIVER)
    there = Places(other, hits.facets[keep], hits.places[keep])
    return Look(here.subset(keep), there, weights[keep], hits.distances[keep], covered)


def pair_up(mesh: Mesh, pair: ContactPair, unfitness: Callable[[Look], Any]) -> tuple[Look, Look]:
    """From the side that is least unfit, finely enough to integrate across the other's edges; and roughly back."""
    sides = [Side(mesh, name) for name in pair.sides]
    glances = [_look(own, other, np.full(len(own.areas), 2), pair) for own, other in (sides, sides[::-1])]
    ahead, back = sorted(glances, key=unfitness)
    own, other = ahead.here.side, back.here.side
    smallest_opposite = np.full(len(own.areas), np.inf)
    np.minimum.at(smallest_opposite, ahead.here.facets, other.areas[ahead.there.facets])
    np.minimum.at(smallest_opposite, back.there.facets, other.areas[back.here.facets])
    splits = np.clip(_SPLITS * np.sqrt(own.areas / smallest_opposite), _SPLITS, _MOST_SPLITS).round().astype(int)
    look = _look(own, other, splits * np.isfinite(smallest_opposite), pair)
    if not len(look.weights):
        raise InputError(f"no faces of '{pair.name}' look at each other within {pair.reach:.3g} mm; check its regions")
    return look, back


def _unfitness(look: Look, model: ElasticModel) -> tuple[bool, bool, float, float]:
    """To carry the tractions. A side should be free to deform, end where the contact does, and be fine or soft."""
    side, mesh = look.here.side, model.mesh
    if not len(look.weights):
        return True, True, np.inf, 0.0
    near = look.here.facets[look.distances < look.distances.min() + 0.1 * side.lengths[look.here.facets]]
    rigid = [mesh.region(each.on).nodes for each in model.supports if each.stiffness is None]
    is_held = np.isin(side.elements[near, 3:], np.concatenate([[], *rigid])).mean() > 0.7
    modulus = model.material_of(np.asarray(side.region.cells)[near[0]]).value("youngs_modulus")
    is_cut = np.mean(look.covered[near] < _WHOLE) > 0.01
    return bool(is_held), bool(is_cut), modulus * float(np.median(side.areas[near])), float(side.elements.min())


def _turned(vectors: Array, start: Array, end: Array) -> Array:
    """Vectors that are square to the unit vectors `start`, turned as those are into `end`."""
    return np.asarray(vectors - (start + end) * (np.vecdot(vectors, end) / (1 + np.vecdot(start, end)))[..., None])


class Mortar:
    """Which side carries the tractions is chosen from the meshes, so the order of the pair's names plays no part."""

    def __init__(self, model: ElasticModel, pair: ContactPair) -> None:
        self.pair, self.mesh = pair, model.mesh
        look, back = pair_up(model.mesh, pair, lambda look: _unfitness(look, model))
        self._look, self.own, self.other = look, look.here.side, back.here.side
        self.facets, self.opposite_facets = np.unique(look.here.facets), np.unique(back.here.facets)
        self.is_cut = look.covered[self.facets] < _WHOLE
        labels = self.own.faces[self.facets, None] * len(self.mesh.points) + self.own.elements[self.facets, :3]
        labels, self.corners = np.unique(labels, return_inverse=True)
        self.faces, self.nodes = np.divmod(labels, len(self.mesh.points))
        self._corners = self.corners[np.searchsorted(self.facets, look.here.facets)]
        self.points, self.weights = look.here.points, look.weights
        self.hats = sampling(self._corners, barycentric(look.here.local), len(labels))
        """From values at the vertices to the integration `points`."""
        self.areas = self.hats.T @ self.weights
        self._shares = barycentric(look.here.local) * self.weights[:, None] / self.areas[self._corners]
        self.normals = self._common_normals()
        apart = np.vecdot(look.there.points - self.points, self.normals) - look.here.rises() - look.there.rises()
        self.point_gaps, self.point_facets = apart - pair.interference, look.here.facets
        self.gaps = self.mean(self.point_gaps)
        normals = unit(self.mean(self.normals))
        first = perpendicular(normals)
        self.frames = np.stack([normals, first, np.cross(normals, first)], axis=1)
        """For each vertex, the directions of its three rows."""

    def _common_normals(self) -> Array:
        """A plane's own, as it cannot push sideways however the other body slides on it."""
        here, there = self._look.here, self._look.there
        ours, theirs = self.own.is_plane[here.facets], self.other.is_plane[there.facets]
        return unit(here.normals * (ours | ~theirs)[:, None] - there.normals * (theirs | ~ours)[:, None])

    def mean(self, values: Array) -> Array:
        """Round each vertex, of values at the integration points."""
        return np.asarray(sampling(self._corners, self._shares, len(self.areas)).T @ values)

    def _along(self, operator: Matrix) -> Matrix:
        """The three rows of each vertex, for a vector that an operator gives at the integration points."""
        count, normals, frames = len(self.areas), self.normals[:, None], self.frames[self._corners]
        rows = []
        for row in range(3):
            directions = _turned(frames[:, :, row], frames[:, :, 0], normals) if row else normals
            parts = [
                sampling(self._corners, self._shares * directions[..., axis], count).T.tocsr() @ operator
                for axis in range(3)
            ]
            rows.append(sparse.hstack(parts, "csc")[:, np.arange(3 * operator.shape[1]).reshape(3, -1).T.ravel()])
        return sparse.vstack(rows, "csr")[np.arange(3 * count).reshape(3, -1).T.ravel()]

    @cached_property
    def rows(self) -> Matrix:
        """From the displacements to the gaps and slips. A force on a row acts on the other side in its direction."""
        there, here = (
            sampling(each.side.elements[each.facets], each.shapes, len(self.mesh.points))
            for each in (self._look.there, self._look.here)
        )
        return self._along(there - here)

    def tilts(self) -> Matrix:
        """From the displacements to the slope of its own side's normal displacement, along each vertex's two slips."""
        here, count = self._look.here, len(self.areas)
        frames, gradients = self.frames[self._corners], here.shape_gradients()
        unknowns = 3 * self.own.elements[here.facets][:, None, :, None] + np.arange(3)  # (point, corner, node, axis)
        tilts = sparse.csr_matrix((2 * count, self.mesh.points.size))
        for slip in range(2):
            directions = _turned(frames[:, :, 1 + slip], frames[:, :, 0], self.normals[:, None])
            slopes = self._shares[..., None] * (directions @ gradients.mT)  # (point, corner, node)
            entries = slopes[..., None] * self.normals[:, None, None]
            rows, columns = np.broadcast_arrays(2 * self._corners[..., None, None] + slip, unknowns)
            tilts += sparse.csr_matrix((entries.ravel(), (rows.ravel(), columns.ravel())), tilts.shape)
        return tilts

    def curvatures(self) -> Array:
        """(vertex, slip, slip): of its own side, positive where that is convex."""
        by_facet = facet_curvatures(self.own.nodes, self.own.normals)
        tensors = self.mean(by_facet[self.point_facets].reshape(-1, 9)).reshape(-1, 3, 3)
        return np.asarray(self.frames[:, 1:] @ tensors @ self.frames[:, 1:].mT)

    @cached_property
    def frame(self) -> tuple[Array, float]:
        return frame_of(self.points)

    @cached_property
    def modes(self) -> Array:
        """What rigid motions of the other side, in the `frame`, do to the rows: (vertex, row, motion)."""
        is_own = np.isin(np.arange(len(self.mesh.points)), self.own.elements[self.facets])
        moved = rigid_modes(self.mesh.points, self.frame) * is_own[:, None, None]
        return np.asarray(-(self.rows @ moved.reshape(-1, 6)).reshape(-1, 3, 6))

    @cached_property
    def is_fit(self) -> Array:
        """The vertices of each face that is a cylinder with an interference all round."""
        found = np.zeros(len(self.areas), dtype=bool)
        for face in np.unique(self.faces):
            normals, gaps = self.frames[own := self.faces == face, 0], self.gaps[own]
            spreads = np.linalg.eigvalsh(normals.T @ normals / len(normals))
            found[own] = spreads[0] < 1e-6 < spreads[1] and gaps.max() < 0.3 * gaps.min() < 0
        return found

    @cached_property
    def links(self) -> Array:
        """The pairs of vertices that share an edge, each way round."""
        edges = self.corners[:, EDGES[2]].reshape(-1, 2)
        return np.asarray(np.unique(np.vstack([edges, edges[:, ::-1]]), axis=0))

    @cached_property
    def neighbours(self) -> Array:
        """The `links`, and the pairs of vertices that stand on one node."""
        twins = np.argsort(self.nodes, kind="stable")
        return np.vstack([self.links, np.column_stack([twins[:-1], twins[1:]])[np.diff(self.nodes[twins]) == 0]])

    @cached_property
    def bonded_groups(self) -> tuple[Array, Array]:
        """For each vertex, the number of the set of bonded bodies that it lies on, and of the one mostly opposite."""
        group_of_node, there = np.zeros(len(self.mesh.points), dtype=int), self._look.there
        for number, (_, nodes) in enumerate(bonded_groups(self.mesh)):
            group_of_node[nodes] = number
        at_points = group_of_node[self.other.elements[there.facets, 0]]
        return group_of_node[self.nodes], self.mean(np.eye(at_points.max() + 1)[at_points]).argmax(axis=1)

    @cached_property
    def joints(self) -> list[Array]:
        """The vertices of each stretch that is in one piece, and has one set of bonded bodies opposite."""
        opposite = self.bonded_groups[1]
        links = self.neighbours[np.diff(opposite[self.neighbours], axis=1)[:, 0] == 0]
        labels = groups(links, len(self.areas))
        return [labels == each for each in range(labels.max() + 1)]

    @cached_property
    def _is_skew(self) -> Array:
        return np.asarray(np.vecdot(self._look.here.normals, self._look.there.normals) > -_PARALLEL)

    @property
    def is_even(self) -> Array:
        """The vertices of the faces that are parallel to what is opposite, all over."""
        return ~np.isin(self.faces, self.own.faces[self.point_facets[self._is_skew]])

    def without_run_outs(self) -> list[Array]:
        """Each side's facets, less the chamfers and fillets that lead away from faces which lie on each other."""
        here, there, is_skew, found = self._look.here, self._look.there, self._is_skew, []
        for places, facets in ((here, self.facets), (there, self.opposite_facets)):
            elements, faces = places.side.elements[facets], places.side.faces[facets]
            is_even = np.isin(faces, places.side.faces[places.facets[~is_skew]])
            is_even &= ~np.isin(faces, places.side.faces[places.facets[is_skew]])
            beside = faces[~is_even & np.isin(elements, elements[is_even]).any(axis=1)]
            found.append(elements[~np.isin(faces, beside)])
        return found

    @property
    def carriers(self) -> list[Region]:
        """The facets of each side on which the tractions act."""
        return [each.side.region.subset(np.unique(each.facets)) for each in (self._look.here, self._look.there)]

    def opposite_of(self, point: int) -> tuple[int, int]:
        """An integration point's facet on each side."""
        return int(self._look.here.facets[point]), int(self._look.there.facets[point])

    def on_both_sides(self, values: Array) -> Array:
        """Values at the vertices as a field on the mesh's nodes; 0 away from the contact."""
        there, count = self._look.there, len(self.mesh.points)
        found, seen = np.zeros(count), self.other.elements[np.unique(there.facets)]
        hats = sampling(self.other.elements[there.facets, :3], np.maximum(barycentric(there.local), 0), count).T
        found += hats @ (self.weights * (self.hats @ values)) / np.maximum(hats @ self.weights, 1e-300)
        found[self.nodes] = (
            sum_by_index(self.nodes, values, count) / np.maximum(np.bincount(self.nodes, None, count), 1)
        )[self.nodes]
        for facets in (seen, self.own.elements[self.facets]):
            found[facets[:, 3:]] = found[facets[:, EDGES[2]]].mean(axis=2)
        return found
