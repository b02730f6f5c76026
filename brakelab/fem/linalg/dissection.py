"""The order in which a direct solver eliminates a mesh's nodes, and what that will cost."""

from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array
from brakelab.fem.linalg.kernels import compiled

_LEAF_UNKNOWNS = 200


@dataclass(frozen=True, eq=False)
class Cut:
    own: Array
    later: Array
    """The nodes of earlier cuts that its cells touch, which are eliminated after its own."""
    children: int


def dissect(points: Array, cells: Array, size: int) -> list[Cut]:
    """Children come first. Each node has `size` unknowns."""
    centres, placed = points[cells].mean(axis=1), np.zeros(len(points), dtype=bool)
    spans = np.full((2, len(points)), -1)
    cuts, pending = [], [np.arange(len(cells))]
    while pending:
        group = pending.pop()
        nodes = _spans(cells, group, spans)
        later, own, halves = nodes[placed[nodes]], nodes[~placed[nodes]], []
        if size * len(own) > _LEAF_UNKNOWNS and len(group) > 8:
            orders = [group[np.argsort(along, kind="stable")] for along in centres[group].T]
            _, order, count, own = min((_split(cells, order, own, spans) for order in orders), key=lambda each: each[0])
            halves = np.split(order, [count])
        pending += halves
        placed[own] = True
        cuts.append(Cut(own, later, len(halves)))
    return cuts[::-1]


def cost(cuts: list[Cut], size: int) -> tuple[float, float]:
    """The factorisation's floating-point operations and bytes."""
    own, later = size * np.array([(len(cut.own), len(cut.later)) for cut in cuts], dtype=float).T
    stored = (own * (own + later)).sum() + 2 * ((own + later) ** 2).max()
    return float((own**3 / 3 + own * later * (own + later)).sum()), 8 * float(stored)


@compiled
def _spans(cells: Array, order: Array, spans: Array) -> Array:
    """Notes the first and the last of these cells that each of their nodes is in, and returns those nodes."""
    nodes, count = np.empty(len(order) * cells.shape[1], np.int64), 0
    for cell in order:
        for node in cells[cell]:
            spans[0, node] = -1
    for rank, cell in enumerate(order):
        for node in cells[cell]:
            if spans[0, node] < 0:
                spans[0, node], nodes[count], count = rank, node, count + 1
            spans[1, node] = rank
    return nodes[:count]


def _split(cells: Array, order: Array, open_nodes: Array, spans: Array) -> tuple[float, Array, int, Array]:
    """The best place to part some sorted cells: its cost, their order, the first half's count, and the cut."""
    _spans(cells, order, spans)
    (first, last), count = spans[:, open_nodes], len(order)
    shared = np.cumsum(np.bincount(first, minlength=count) - np.bincount(last, minlength=count))
    sizes = np.arange(count // 4, count - count // 4)
    costs = shared[sizes - 1] / (sizes * (count - sizes))
    best = int(sizes[costs.argmin()])
    return float(costs.min()), order, best, open_nodes[(first < best) & (last >= best)]
