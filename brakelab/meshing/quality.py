"""No inverted element leaves this layer: quadrature with |det J| would accept one silently."""

from functools import cache
from itertools import product
from math import factorial, prod

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import (
    EDGES,
    barycentric,
    invert,
    quadrature_rule,
    reference_gradients,
    shape_functions,
)
from brakelab.core.errors import ComputeError

MIN_JACOBIAN = 0.05
"""The least det J anywhere in a curved element, over that of the straight one."""
_MIRRORED = {2: [0, 2, 1, 5, 4, 3], 3: [0, 2, 1, 3, 6, 5, 4, 7, 9, 8]}
_CHUNK = 20_000


def straight_determinants(points: Array, cells: Array) -> Array:
    vertices = points[cells[:, : points.shape[1] + 1]]
    return invert(vertices[:, 1:] - vertices[:, :1])[1]


def turn_positive(points: Array, cells: Array) -> Array:
    return np.where(straight_determinants(points, cells)[:, None] < 0, cells[:, _MIRRORED[points.shape[1]]], cells)


def _determinants(points: Array, cells: Array, local: Array) -> Array:
    gradients = shape_functions(local)[1]
    chunks = np.array_split(cells, len(cells) // _CHUNK + 1)
    return np.concatenate([invert(reference_gradients(points[chunk], gradients))[1] for chunk in chunks])


def cell_measures(points: Array, cells: Array) -> Array:
    local, weights = quadrature_rule(points.shape[1], 3)
    return _determinants(points, cells, local) @ weights


@cache
def bernstein(dimension: int) -> tuple[Array, Array]:
    """det J is a polynomial of degree `dimension`: a lattice, and the map from its values to Bézier coefficients."""
    powers = np.array([row for row in product(range(dimension + 1), repeat=dimension + 1) if sum(row) == dimension])
    lattice = powers[:, 1:] / dimension
    counts = [factorial(dimension) / prod(map(factorial, row)) for row in powers]
    return lattice, np.linalg.inv(counts * np.prod(barycentric(lattice)[:, None] ** powers, axis=2))


def jacobian_bounds(points: Array, cells: Array) -> Array:
    """For each cell, a lower bound on det J over that of the straight cell. Bézier coefficients bound a polynomial."""
    lattice, to_coefficients = bernstein(points.shape[1])
    lowest = (_determinants(points, cells, lattice) @ to_coefficients.T).min(axis=1)
    return np.asarray(lowest / straight_determinants(points, cells))


def make_valid(points: Array, cells: Array) -> tuple[Array, int]:
    """Pull the mid-side nodes of invalid cells towards their chords. Returns the points and how many cells moved."""
    dimension = points.shape[1]
    middles, ends = cells[:, dimension + 1 :], cells[:, EDGES[dimension]]
    chords = points.copy()
    chords[middles] = (points[ends[..., 0]] + points[ends[..., 1]]) / 2
    longest = np.linalg.norm(points[ends[..., 0]] - points[ends[..., 1]], axis=2).max(axis=1)
    if flat := np.count_nonzero(straight_determinants(points, cells) <= 1e-13 * longest**dimension):
        raise ComputeError(f"{flat} elements have no volume")
    points, mended = points.copy(), np.zeros(len(cells), dtype=bool)
    moved = np.linalg.norm(points - chords, axis=1) > 1e-12 * longest.min()
    for attempt in range(200):
        suspects = np.flatnonzero(moved[middles].any(axis=1))
        bad = suspects[jacobian_bounds(points, cells[suspects]) < MIN_JACOBIAN]
        if not len(bad):
            return points, int(mended.sum())
        mended[bad], moved[:] = True, False
        moved[middles[bad]] = True
        points[moved] = chords[moved] + (0.75 if attempt < 10 else 0.0) * (points - chords)[moved]
    raise ComputeError(f"{len(bad)} elements stay inverted")


def spatial_order(points: Array) -> Array:
    """Morton order keeps neighbours close in memory, which the solver's products depend on."""
    steps = ((points - points.min(axis=0)) / np.ptp(points, axis=0).max() * (2**20 - 1)).astype(np.int64)
    codes = sum(((steps[:, axis] >> bit) & 1) << (3 * bit + axis) for bit in range(20) for axis in range(3))
    return np.argsort(codes, kind="stable")
