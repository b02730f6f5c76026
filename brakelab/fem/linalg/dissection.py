"""The order in which a direct solver eliminates a mesh's nodes, and what that will cost."""

from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, pieces_of
from brakelab.fem.linalg.kernels import compiled
from brakelab.fem.linalg.sparse import Matrix, rows_of_entries

_LEAF_UNKNOWNS, _WORTH_SMOOTHING = 200, 200
_SWEEPS = 12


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
    pieces = pieces_of(cells, len(points))  # which need no cut between them
    while pending:
        group = pending.pop()
        nodes = _spans(cells, group, spans)
        later, own, halves = nodes[placed[nodes]], nodes[~placed[nodes]], []
        if not (is_first := pieces[group] == pieces[group[0]]).all():
            halves, own = [group[is_first], group[~is_first]], own[:0]
        elif size * len(own) > _LEAF_UNKNOWNS and len(group) > 8:
            orders = [group[np.argsort(along, kind="stable")] for along in centres[group].T]
            _, order, count, own = min((_split(cells, order, own, spans) for order in orders), key=lambda each: each[0])
            halves = np.split(order, [count])
            if size * len(own) > _WORTH_SMOOTHING:
                halves, own = _smoothed(cells, order, count, placed) or (halves, own)
        pending += halves
        placed[own] = True
        cuts.append(Cut(own, later, len(halves)))
    return cuts[::-1]


def as_cells(matrix: Matrix, width: int) -> Array:
    """Rows of nodes that between them hold each pair that a symmetric matrix couples: a node, and some later ones."""
    nodes = rows_of_entries(matrix)
    is_later = matrix.indices > nodes
    nodes, later = nodes[is_later], matrix.indices[is_later]
    places = (np.arange(len(nodes)) - np.searchsorted(nodes, nodes)) % (width - 1)
    cells = np.repeat(nodes[places == 0, None], width, axis=1)
    cells[np.cumsum(places == 0) - 1, 1 + places] = later
    return cells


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


def _smoothed(cells: Array, order: Array, count: int, placed: Array) -> tuple[list[Array], Array] | None:
    """The halves and their cut, once cells along that have changed sides to make it less jagged."""
    sides, uses = (np.arange(len(order)) >= count).astype(np.int64), np.zeros((len(placed), 2), np.int32)
    _change_sides(cells[order], sides, uses, placed)
    own = np.flatnonzero((uses[:, 0] > 0) & (uses[:, 1] > 0) & ~placed)
    return ([order[sides == 0], order[sides == 1]], own) if 0.1 < sides.mean() < 0.9 else None


@compiled
def _change_sides(cells: Array, sides: Array, uses: Array, placed: Array) -> None:
    """Each cell whose move leaves no more nodes on the cut. `uses` counts each node's cells on each side."""
    for cell in range(len(cells)):
        for node in cells[cell]:
            uses[node, sides[cell]] += 1
    for sweep in range(_SWEEPS):
        for cell in range(len(cells)):
            side, gain, is_on_cut = sides[cell], 0, False
            for node in cells[cell]:
                if not placed[node]:
                    is_on_cut |= uses[node, 1 - side] > 0
                    gain += int(uses[node, 1 - side] > 0) - int(uses[node, side] > 1)
            # Moves that gain nothing go one way in each sweep, and may open the way for others.
            if is_on_cut and (gain > 0 or (gain == 0 and side == sweep % 2)):
                sides[cell] = 1 - side
                for node in cells[cell]:
                    uses[node, side], uses[node, 1 - side] = uses[node, side] - 1, uses[node, 1 - side] + 1
