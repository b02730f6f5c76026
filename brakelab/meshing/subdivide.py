"""Finer meshes without a mesher: cells are cut up inside their own curved shape, and regions follow."""

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import EDGES, SIDES, invert, shape_functions
from brakelab.core.machine import require_room
from brakelab.core.mesh import Backing, Mesh, Region

_EDGES, _SIDES = EDGES[3], SIDES[3]


def edge_lengths(mesh: Mesh) -> Array:
    """(cell, edge), in the order of the mid-side nodes."""
    return np.asarray(np.linalg.norm(np.diff(mesh.points[mesh.cells[:, _EDGES]], axis=2)[:, :, 0], axis=2))


def bisected(mesh: Mesh, middles: Array, keep_shape: bool = False) -> Mesh:
    """With the edges of these mid-side nodes cut in two. To `keep_shape`, so is the longest edge of each cut cell."""
    ends, count = np.zeros((len(mesh.points), 2), dtype=np.int64), len(mesh.points)
    ends[mesh.cells[:, 4:]] = np.sort(mesh.cells[:, _EDGES], axis=2)
    # Neighbours agree on how their common face is cut, because all cut the longest edge first.
    rank = np.argsort(np.argsort(np.linalg.norm(np.diff(mesh.points[ends], axis=1)[:, 0], axis=1), kind="stable"))
    marked = np.isin(np.arange(count), middles)
    longest = np.take_along_axis(mesh.cells[:, 4:], rank[mesh.cells[:, 4:]].argmax(axis=1)[:, None], axis=1)[:, 0]
    while keep_shape and not marked[needed := longest[marked[mesh.cells[:, 4:]].any(axis=1)]].all():
        marked[needed] = True
    if not len(cuts := np.flatnonzero(marked)):
        return mesh
    cuts = cuts[np.argsort(ends[cuts] @ (count, 1))]
    keys = ends[cuts] @ (count, 1)
    parents, corners = np.arange(len(mesh.cells)), mesh.cells[:, :4].astype(np.int64)
    places = np.tile(np.eye(4), (len(parents), 1, 1))
    while True:
        own = np.sort(corners[:, _EDGES], axis=2) @ (count, 1)
        found = np.minimum(np.searchsorted(keys, own), len(keys) - 1)
        urgency = np.where(keys[found] == own, rank[cuts[found]], -1)
        if not len(cut := np.flatnonzero(urgency.max(axis=1) >= 0)):
            return rebuilt(mesh, parents, corners, places)
        edge = urgency[cut].argmax(axis=1)
        (a, b), twins = _EDGES[edge].T, len(parents) + np.arange(len(cut))
        parents, corners, places = (np.concatenate([each, each[cut]]) for each in (parents, corners, places))
        corners[cut, a] = corners[twins, b] = cuts[found[cut, edge]]
        places[cut, a] = places[twins, b] = (places[cut, a] + places[cut, b]) / 2


def rebuilt(mesh: Mesh, parents: Array, corners: Array, places: Array) -> Mesh:
    """From new cells: each one's parent, any numbers for its corners, and their barycentric places in the parent."""
    require_room(1.5 * len(parents))
    order = np.argsort(parents, kind="stable")
    parents, corners, places = parents[order], corners[order], places[order]
    mirrored = invert(places[:, 1:, 1:] - places[:, :1, 1:])[1] < 0
    corners[mirrored], places[mirrored] = corners[mirrored][:, [0, 2, 1, 3]], places[mirrored][:, [0, 2, 1, 3]]
    pairs = np.vstack([np.repeat(np.arange(4), 2).reshape(4, 2), _EDGES])
    _, first, cells = np.unique(
        np.sort(corners[:, pairs], axis=2) @ (corners.max() + 1, 1), return_index=True, return_inverse=True
    )
    cells = np.argsort(np.argsort(first))[cells].astype(np.int32)  # neighbours stay close in memory
    cell, node = np.divmod(np.sort(first), 10)
    place = places[cell[:, None], pairs[node]].mean(axis=1)
    shapes = shape_functions(place[:, 1:])[0]
    nodes = mesh.points[mesh.cells[parents[cell]]]
    points = nodes[:, 0] + np.einsum("pn,pnd->pd", shapes, nodes - nodes[:, :1])  # a plane face stays exactly plane
    regions = {name: _inherited(mesh, region, parents, cells, places) for name, region in mesh.regions.items()}
    return Mesh(
        points,
        cells,
        mesh.body_of_cell[parents],
        mesh.bodies,
        regions,
        mesh.repairs,
        mesh.uncut_nodes or len(mesh.points),
        mesh.backing and Backing(mesh.backing.surfaces, _inherited_faces(mesh.backing.faces[parents], places)),
    )


def _leaning(places: Array, corners: Array) -> Array:
    """Each side, edge or corner of a new cell is known by the set of the parent's corners that it leans on."""
    return np.asarray(np.bitwise_or.reduce(((places > 0) @ 2 ** np.arange(4))[:, corners], axis=2))


def _inherited_faces(faces: Array, places: Array) -> Array:
    by_corners = np.full((len(faces), 16), -1)
    by_corners[:, (2 ** _SIDES[:, :3]).sum(axis=1)] = faces
    return np.take_along_axis(by_corners, _leaning(places, _SIDES[:, :3]), axis=1)


def _inherited(mesh: Mesh, region: Region, parents: Array, cells: Array, places: Array) -> Region:
    """The new cells' sides, edges or corners that lie in those of a region."""
    if region.dimension == 3:
        own = np.flatnonzero(np.isin(parents, np.asarray(region.cells)))
        return Region(cells[own], own)
    table = (np.arange(4)[:, None], np.column_stack([_EDGES, np.arange(4, 10)]), _SIDES)[region.dimension]
    if region.dimension == 2:
        wanted = np.zeros((len(mesh.cells), 4), dtype=bool)
        wanted[region.cells, mesh.side_numbers(region)] = True
    else:
        wanted = np.isin(mesh.cells[:, table[:, -1]], region.elements[:, -1])
    near = np.flatnonzero(np.any(wanted[parents], axis=1))
    corners = table[:, : region.dimension + 1]
    leaning = _leaning(places[near], corners)
    cell, row = np.nonzero(((leaning[..., None] == (2**corners).sum(axis=1)) & wanted[parents[near], None]).any(axis=2))
    elements = cells[near[cell, None], table[row]]
    if region.dimension == 2:
        return Region(elements, near[cell])
    return Region(elements[np.unique(elements[:, -1], return_index=True)[1]])
