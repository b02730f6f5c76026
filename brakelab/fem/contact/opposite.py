"""The places on curved facets that lie opposite some points."""

from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array
from brakelab.fem.linalg.kernels import compiled, over_rows
from brakelab.fem.search import BLOCK, block_boxes, curved_boxes, meets, triple_product

FACING = 0.75
"""The least cosine between a ray and the reverse of the normal that it meets."""
_OUTSIDE = 0.01
"""Of a facet: two meshes of one curved edge miss each other by less."""


@dataclass(frozen=True, eq=False)
class Hits:
    """For each ray: its facet or -1, the reference coordinates there, and the distance."""

    facets: Array
    places: Array
    distances: Array


def first_hits(nodes: Array, origins: Array, rays: Array, back: Array, reach: float) -> Hits:
    """On facets (facet, node, axis) that face the unit `rays`, from `back` behind each origin up to `reach` ahead."""
    bulges, boxes = curved_boxes(nodes, 2)
    boxes += _OUTSIDE * np.ptp(boxes, axis=1).max(axis=1)[:, None, None] * np.array([[-1], [1]])
    facets, places, distances = np.full(len(rays), -1), np.zeros((len(rays), 2)), reach + back
    blocks, starts = block_boxes(boxes), origins - back[:, None] * rays
    over_rows(
        _cast, len(rays), np.ascontiguousarray(nodes), bulges, boxes, blocks, block_boxes(blocks), starts,
        np.ascontiguousarray(rays), facets, places, distances,
    )  # fmt: skip
    return Hits(facets, places, distances - back)


@compiled
def _cast(
    first: int, last: int, nodes: Array, bulges: Array, boxes: Array, blocks: Array, large: Array, origins: Array,
    rays: Array, facets: Array, places: Array, distances: Array,
) -> None:  # fmt: skip
    for row in range(first, last):
        origin, ray, reach = origins[row], (rays[row, 0], rays[row, 1], rays[row, 2]), distances[row]
        best = 2 * reach
        for outer in range(len(large)):
            is_open = meets(large, outer, origin, ray, reach)
            for block in range(BLOCK * outer, min(len(blocks), BLOCK * (outer + 1)) if is_open else 0):
                is_open = meets(blocks, block, origin, ray, reach)
                for facet in range(BLOCK * block, min(len(boxes), BLOCK * (block + 1)) if is_open else 0):
                    if not meets(boxes, facet, origin, ray, reach):
                        continue
                    u, v, distance = _hit(nodes[facet], bulges[facet], origin, ray)
                    outside = max(0.0, -u, -v, u + v - 1)
                    # Of two neighbours, the one that holds the point wins.
                    rank = distance + 0.01 * reach * min(1.0, outside / _OUTSIDE * 1e3) + 0.01 * reach * outside
                    if outside < _OUTSIDE and 0 <= distance <= reach and rank < best:
                        best, facets[row], places[row, 0], places[row, 1], distances[row] = rank, facet, u, v, distance


@compiled
def _along(corners: Array, bulges: Array, shares: tuple[float, ...], axis: int) -> float:
    found = 0.0
    for edge in range(2):
        found += shares[edge] * (corners[1 + edge, axis] - corners[0, axis])
    for edge in range(3):
        found += shares[2 + edge] * bulges[edge, axis]
    return found


@compiled
def _sum(corners: Array, bulges: Array, shares: tuple[float, ...]) -> tuple[float, float, float]:
    """Of the two edges from the first corner, and of the three bulges."""
    return _along(corners, bulges, shares, 0), _along(corners, bulges, shares, 1), _along(corners, bulges, shares, 2)


@compiled
def _hit(corners: Array, bulges: Array, origin: Array, ray: tuple[float, float, float]) -> tuple[float, float, float]:
    """By Newton's method. The distance is negative if the facet is missed by far, or does not face the ray."""
    u, v, distance = 1 / 3, 1 / 3, -1.0
    for _ in range(8):
        w = 1 - u - v
        x, y, z = _sum(corners, bulges, (u, v, w * u, u * v, w * v))
        a, b = _sum(corners, bulges, (1.0, 0.0, w - u, v, -v)), _sum(corners, bulges, (0.0, 1.0, -u, u, w - v))
        miss = origin[0] - corners[0, 0] - x, origin[1] - corners[0, 1] - y, origin[2] - corners[0, 2] - z
        whole = triple_product(a, b, ray)
        if whole >= 0:
            break
        du, dv = triple_product(miss, b, ray) / whole, triple_product(a, miss, ray) / whole
        u, v = u + du, v + dv
        if min(u, v, 1 - u - v) < -1.5:
            break
        if abs(du) + abs(dv) < 1e-7:
            normal = a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
            is_facing = whole**2 > FACING**2 * triple_product(a, b, normal)
            distance = -triple_product(a, b, miss) / whole if is_facing else -1.0
            break
    return u, v, distance
