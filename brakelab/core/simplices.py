"""Triangles or tetrahedra, halved again and again where an expression may hide something."""

from collections.abc import Callable

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import EDGES

_MOST_ROUNDS = 200
_NEARLY_AS_DOUBTFUL = 3
"""In one round, all are halved whose doubt is within this factor of the greatest."""


def halved_where(
    corners: Array, sizes: Array, doubt: Callable[[Array, Array], Array], count: int
) -> tuple[Array, Array, Array]:
    """Halves those most in doubt, until there are about `count`. `corners` are (simplex, corner, axis).

    `doubt` rates simplices from their corners and sizes. Returns the pieces' corners, their sizes, and the number of
    the simplex that each came from.
    """
    doubts, sources = doubt(corners, sizes), np.arange(len(sizes))
    for _ in range(_MOST_ROUNDS):
        if len(sizes) >= count or not doubts.any():
            break
        is_cut = doubts >= doubts.max() / _NEARLY_AS_DOUBTFUL
        halves, half_sizes = _halves(corners[is_cut]), np.tile(sizes[is_cut] / 2, 2)
        corners = np.vstack([corners[~is_cut], halves])
        sizes = np.append(sizes[~is_cut], half_sizes)
        doubts = np.append(doubts[~is_cut], doubt(halves, half_sizes))
        sources = np.append(sources[~is_cut], np.tile(sources[is_cut], 2))
    return corners, sizes, sources


def _halves(corners: Array) -> Array:
    """Across each one's longest edge: all the first halves, and then all the second."""
    edges, rows = EDGES[corners.shape[1] - 1], np.arange(len(corners))
    lengths = np.linalg.norm(np.diff(corners[:, edges], axis=2)[:, :, 0], axis=2)
    start, end = edges[lengths.argmax(axis=1)].T
    first, second = corners.copy(), corners.copy()
    first[rows, start] = second[rows, end] = (corners[rows, start] + corners[rows, end]) / 2
    return np.vstack([first, second])
