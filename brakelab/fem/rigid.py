"""Rigid-body motions, and the bodies that make them as one."""

from itertools import combinations

import numpy as np
from scipy.sparse.csgraph import connected_components

from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh


def frame_of(points: Array) -> tuple[Array, float]:
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    return centre, float(np.linalg.norm(points - centre, axis=1).max()) or 1.0


def rigid_modes(points: Array, frame: tuple[Array, float] | None = None) -> Array:
    """Displacements (point, axis, mode) of three translations and three rotations, all of about unit size."""
    centre, radius = frame or frame_of(points)
    arms = (points - centre) / radius
    rotations = np.cross(np.eye(3)[None], arms[:, None]).transpose(0, 2, 1)
    return np.concatenate([np.broadcast_to(np.eye(3), rotations.shape), rotations], axis=2)


def bonded_groups(mesh: Mesh) -> list[tuple[list[str], Array]]:
    """The names and nodes of the bodies that act as one. Sharing only a point or a hinge line does not count."""
    if len(mesh.bodies) == 1:
        return [(list(mesh.bodies), np.arange(len(mesh.points)))]
    nodes = [mesh.region(body).nodes for body in mesh.bodies]
    joined = np.zeros((len(nodes), len(nodes)), dtype=bool)
    for a, b in combinations(range(len(nodes)), 2):
        shared = mesh.points[np.intersect1d(nodes[a], nodes[b], assume_unique=True)]
        joined[a, b] = (
            len(shared) > 2 and np.linalg.matrix_rank(shared - shared[0], 1e-7 * mesh.extent) >= mesh.dimension - 1
        )
    if mesh.ties:
        joined[tuple(mesh.body_of_cell[side.cells] for side in mesh.ties)] = True
    if mesh.facing is not None:
        body_of_node = np.zeros(len(mesh.points), dtype=int)
        body_of_node[mesh.cells] = mesh.body_of_cell[:, None]
        joined[tuple(body_of_node[facets[:, -1]] for facets in np.hsplit(mesh.facing, 2))] = True
    count, labels = connected_components(joined, directed=False)
    members = [[body for body in np.flatnonzero(labels == label) if len(nodes[body])] for label in range(count)]
    return [
        ([mesh.bodies[b] for b in group], np.unique(np.concatenate([nodes[b] for b in group])))
        for group in members
        if group
    ]
