"""Meshes that need no mesher: graded rectangles, and layers swept from a plane mesh."""

from collections.abc import Mapping, Sequence
from math import ceil, log

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import EDGES
from brakelab.core.machine import require_room
from brakelab.core.mesh import Mesh
from brakelab.meshing.quality import turn_positive


def even(length: float, size: float) -> Array:
    """Levels from 0 to `length`, about `size` apart."""
    require_room(count := max(1, round(length / size)))
    return np.linspace(0, length, count + 1)


def graded(length: float, first: float, growth: float = 0.3, scale: float = 1.0) -> Array:
    """Levels from 0 to `length`, spaced by `first` plus `growth` times the level; `scale` multiplies the spacing."""
    span = log(1 + growth * length / first)
    count = max(1, ceil(span / (growth * scale)))
    return np.asarray(length * np.expm1(np.linspace(0, span, count + 1)) / np.expm1(span))


def _with_middles(levels: Sequence[float] | Array) -> Array:
    return np.asarray(np.interp(np.arange(2 * len(levels) - 1) / 2, np.arange(len(levels)), levels))


def grid(xs: Sequence[float] | Array, ys: Sequence[float] | Array, layers: Mapping[str, float] | None = None) -> Mesh:
    """Triangles between rising grid lines, with regions `left`, `right`, `bottom` and `top`.

    `layers` names bonded bodies, from the bottom up, each with the y at which it ends.
    """
    x, y = _with_middles(xs), _with_middles(ys)
    require_room(2 * len(x) * len(y))
    points = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2)
    corners = np.arange(len(points)).reshape(len(x), len(y))[:-1:2, :-1:2].ravel()
    offsets = 2 * np.array([[0, len(y), len(y) + 1], [0, len(y) + 1, 1]])
    vertices = (corners[:, None, None] + offsets).reshape(-1, 3)
    cells = np.hstack([vertices, vertices[:, EDGES[2]].sum(axis=2) // 2])
    layers = layers or {"body": y[-1]}
    body_of_cell = np.searchsorted(list(layers.values()), points[vertices, 1].mean(axis=1))
    return Mesh(points, cells, body_of_cell, tuple(layers)).with_boundaries(
        left=lambda at: at[0] == x[0],
        right=lambda at: at[0] == x[-1],
        bottom=lambda at: at[1] == y[0],
        top=lambda at: at[1] == y[-1],
    )


def extrude(section: Mesh, levels: Mapping[str, Sequence[float] | Array]) -> Mesh:
    """Tetrahedra swept along z, for each body between its own rising levels. Edge regions become face regions.

    Layers may be far thicker than the section's elements, which suits a field that varies slowly along z.
    The bodies must not share nodes.
    """
    points: list[Array] = []
    cells, owners, sources = [], [], []
    for number, body in enumerate(section.bodies):
        triangles = section.region(body).elements
        nodes, heights = np.unique(triangles), _with_middles(levels[body])
        require_room(3 * len(nodes) * len(heights))
        first = sum(map(len, points))
        cells.append(first + _swept_cells(np.searchsorted(nodes, triangles), len(heights)))
        sources.append(np.repeat(nodes, len(heights)))
        points.append(np.column_stack([section.points[sources[-1]], np.tile(heights, len(nodes))]))
        owners.append(np.full(len(cells[-1]), number))
    all_points, source = np.vstack(points), np.concatenate(sources)
    mesh = Mesh(all_points, turn_positive(all_points, np.vstack(cells)), np.concatenate(owners), section.bodies)
    walls = {
        name: mesh.boundary.subset(np.isin(source[mesh.boundary.elements], region.nodes).all(axis=1))
        for name, region in section.regions.items()
        if region.dimension == 1
    }
    return Mesh(mesh.points, mesh.cells, mesh.body_of_cell, mesh.bodies, walls, section.repairs)


def _swept_cells(triangles: Array, height_count: int) -> Array:
    """Three tetrahedra for each prism. Splitting by rising vertex number makes neighbours agree on their diagonals."""
    between = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])
    rank = np.argsort(triangles[:, :3], axis=1)
    rows = np.arange(len(triangles))[:, None]
    blocks = []
    for corners, sides in (([0, 1, 2, 2], [0, 0, 0, 1]), ([0, 1, 1, 2], [0, 0, 1, 1]), ([0, 0, 1, 2], [0, 1, 1, 1])):
        pairs = np.vstack([np.repeat(np.arange(4), 2).reshape(4, 2), EDGES[3]])
        a, b = np.array(corners)[pairs].T
        columns = triangles[rows, between[rank[:, a], rank[:, b]]]
        heights = np.arange(0, height_count - 1, 2)[:, None] + np.array(sides)[pairs].sum(axis=1)
        blocks.append((columns[:, None] * height_count + heights).reshape(-1, 10))
    return np.vstack(blocks)
