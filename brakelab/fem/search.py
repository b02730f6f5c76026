"""Compiled searches in a solid mesh. Neighbours in its arrays are near in space, so blocks of them share one box."""

import numpy as np

from brakelab.core.arrays import Array, unit
from brakelab.core.elements import EDGES, QUARTERS
from brakelab.core.mesh import Mesh, Region, per_mesh
from brakelab.fem.linalg.kernels import compiled, over_rows

BLOCK = 32


def block_boxes(boxes: Array) -> Array:
    """From (item, low or high, axis), the same for each `BLOCK` of items."""
    starts = np.arange(0, len(boxes), BLOCK)
    return np.stack([np.minimum.reduceat(boxes[:, 0], starts), np.maximum.reduceat(boxes[:, 1], starts)], axis=1)


@compiled
def boxes_of(corners: Array) -> Array:
    boxes = np.empty((len(corners), 2, 3))
    for item in range(len(corners)):
        for axis in range(3):
            low = high = corners[item, 0, axis]
            for corner in range(1, corners.shape[1]):
                low, high = min(low, corners[item, corner, axis]), max(high, corners[item, corner, axis])
            boxes[item, 0, axis], boxes[item, 1, axis] = low, high
    return boxes


def curved_boxes(nodes: Array, dimension: int) -> tuple[Array, Array]:
    """For quadratic triangles or tetrahedra (item, node, axis): the edges' bulges, and boxes that hold the items.

    A bulge is four times the offset of an edge's middle from its chord. An item may swell beyond its nodes, but never
    beyond its Bézier control points.
    """
    corners, middles = nodes[:, : dimension + 1], nodes[:, dimension + 1 :]
    bulges = 4 * middles - 2 * nodes[:, EDGES[dimension]].sum(axis=2)
    control_points = np.concatenate([corners, middles + bulges / 4], axis=1)
    return bulges, boxes_of(control_points)


@compiled
def is_near(boxes: Array, box: int, x: float, y: float, z: float, reach: float) -> bool:
    return bool(
        boxes[box, 0, 0] - reach <= x <= boxes[box, 1, 0] + reach
        and boxes[box, 0, 1] - reach <= y <= boxes[box, 1, 1] + reach
        and boxes[box, 0, 2] - reach <= z <= boxes[box, 1, 2] + reach
    )


def cells_holding(mesh: Mesh, points: Array) -> tuple[Array, Array]:
    """For each point its cell, or -1 outside the mesh, and its reference coordinates there."""
    cells, places = np.full(len(points), -1), np.zeros_like(points)
    over_rows(_holding, len(points), points, *_cell_boxes(mesh), cells, places)
    return cells, places


@per_mesh
def _cell_boxes(mesh: Mesh) -> tuple[Array, ...]:
    nodes = mesh.points[mesh.cells]
    bulges, boxes = curved_boxes(nodes, 3)
    return nodes, bulges, EDGES[3], boxes, (blocks := block_boxes(boxes)), block_boxes(blocks)


@compiled
def _holding(
    first: int, last: int, points: Array, nodes: Array, bulges: Array, edges: Array, boxes: Array, blocks: Array,
    large: Array, cells: Array, places: Array,
) -> None:  # fmt: skip
    shares = np.empty(4)
    for row in range(first, last):
        point, (x, y, z) = points[row], points[row]
        for outer in range(len(large)):
            is_open = cells[row] < 0 and is_near(large, outer, x, y, z, 0.0)
            for block in range(BLOCK * outer, min(len(blocks), BLOCK * (outer + 1)) if is_open else 0):
                is_open = cells[row] < 0 and is_near(blocks, block, x, y, z, 0.0)
                for cell in range(BLOCK * block, min(len(boxes), BLOCK * (block + 1)) if is_open else 0):
                    if is_near(boxes, cell, x, y, z, 0.0) and _is_inside(
                        nodes[cell], bulges[cell], edges, point, shares
                    ):
                        cells[row], places[row, 0], places[row, 1], places[row, 2] = (
                            cell,
                            shares[1],
                            shares[2],
                            shares[3],
                        )


@compiled
def _from(start: Array, end: Array) -> tuple[float, float, float]:
    return end[0] - start[0], end[1] - start[1], end[2] - start[2]


@compiled
def triple_product(
    a: tuple[float, float, float], b: tuple[float, float, float], c: tuple[float, float, float]
) -> float:
    return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0])


@compiled
def _is_inside(nodes: Array, bulges: Array, edges: Array, point: Array, shares: Array) -> bool:
    """Finds the barycentric `shares` in the straight cell, of the point less the curved cell's bulge there."""
    a, b, c = _from(nodes[0], nodes[1]), _from(nodes[0], nodes[2]), _from(nodes[0], nodes[3])
    whole, least = triple_product(a, b, c), 0.0
    shares[:] = 0.0
    for _ in range(6):
        x, y, z = _from(nodes[0], point)
        for edge in range(6):
            share = shares[edges[edge, 0]] * shares[edges[edge, 1]]
            x, y, z = x - share * bulges[edge, 0], y - share * bulges[edge, 1], z - share * bulges[edge, 2]
        shares[1], shares[2] = triple_product((x, y, z), b, c) / whole, triple_product(a, (x, y, z), c) / whole
        shares[3] = triple_product(a, b, (x, y, z)) / whole
        shares[0] = 1 - shares[1] - shares[2] - shares[3]
        least = min(shares[0], shares[1], shares[2], shares[3])
        if least < -1:
            return False
    return least > -0.01


class Triangles:
    """Four flat ones for each of some facets, for rays.

    Bodies in contact overlap a little, so each piece of the mesh is set apart, and a ray sees only its own.
    """

    def __init__(self, mesh: Mesh, facets: Region) -> None:
        self._shifts = np.outer(mesh.piece_of_cell, (3 * mesh.extent, 0, 0))
        cells = np.asarray(facets.cells)
        order = np.lexsort((cells, mesh.piece_of_cell[cells]))  # neighbours come near each other
        corners = mesh.points[facets.elements[order][:, QUARTERS]] + self._shifts[cells[order], None, None]
        self._corners = corners.reshape(-1, 3, 3)
        self._blocks = block_boxes(boxes_of(self._corners))

    def exits(self, cells: Array, origins: Array, directions: Array, reach: Array) -> Array:
        """How far each ray runs from near its cell until it leaves the material; at most its `reach`."""
        found, blocks, origins = reach.astype(float), self._blocks, origins + self._shifts[cells]
        over_rows(_exits, len(origins), self._corners, blocks, block_boxes(blocks), origins, directions, found)
        return found


@per_mesh
def through_walls(mesh: Mesh) -> tuple[Array, Array]:
    """For each facet of the boundary, its centre and the way from there through the material under it."""
    middles = mesh.points[mesh.boundary.elements[:, 3:]]
    inwards = unit(np.cross(middles[:, 2] - middles[:, 0], middles[:, 1] - middles[:, 0]))
    starts = middles.mean(axis=1) + 1e-7 * mesh.extent * inwards
    depths = Triangles(mesh, mesh.boundary).exits(
        np.asarray(mesh.boundary.cells), starts, inwards, np.full(len(starts), mesh.extent)
    )
    return starts, depths[:, None] * inwards


@compiled
def meets(boxes: Array, box: int, origin: Array, ray: tuple[float, float, float], reach: float) -> bool:
    enters, leaves = 0.0, reach
    for axis in range(3):
        inverse = 1 / (ray[axis] if abs(ray[axis]) > 1e-12 else 1e-12)
        low, high = (boxes[box, 0, axis] - origin[axis]) * inverse, (boxes[box, 1, axis] - origin[axis]) * inverse
        enters, leaves = max(enters, min(low, high)), min(leaves, max(low, high))
    return enters <= leaves * (1 + 1e-9)


@compiled
def _exits(
    first: int, last: int, triangles: Array, blocks: Array, large: Array, origins: Array, rays: Array, found: Array
) -> None:
    for row in range(first, last):
        origin, ray = origins[row], (rays[row, 0], rays[row, 1], rays[row, 2])
        for outer in range(len(large)):
            is_open = meets(large, outer, origin, ray, found[row])
            for block in range(BLOCK * outer, min(len(blocks), BLOCK * (outer + 1)) if is_open else 0):
                is_open = meets(blocks, block, origin, ray, found[row])
                for each in range(BLOCK * block, min(len(triangles), BLOCK * (block + 1)) if is_open else 0):
                    corners = triangles[each]
                    a, b, c = _from(origin, corners[0]), _from(origin, corners[1]), _from(origin, corners[2])
                    u, v, w = triple_product(ray, b, c), triple_product(ray, c, a), triple_product(ray, a, b)
                    if u + v + w > 0 and min(u, v, w) >= -1e-9 * (u + v + w) and triple_product(a, b, c) > 0:
                        found[row] = min(found[row], triple_product(a, b, c) / (u + v + w))
