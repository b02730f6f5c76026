"""Names for the array types."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Point: TypeAlias = tuple[float, ...]
Distribution: TypeAlias = float | Callable[[Array, float], Array | float]
"""A constant, or a function of points (last axis: coordinates in mm) and of time (s)."""
_WORTH_A_MATRIX = 50_000


def sample(distribution: Distribution, points: Array, time: float = 0.0) -> Array:
    """One value for each point."""
    values = distribution(points, time) if callable(distribution) else distribution
    return np.broadcast_to(np.asarray(values, dtype=float), points.shape[:-1])


def in_space(vectors: Array) -> Array:
    """Plane points or vectors with z = 0 added."""
    return np.pad(vectors, [(0, 0)] * (vectors.ndim - 1) + [(0, 3 - vectors.shape[-1])])


def unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300)


def perpendicular(vectors: Array) -> Array:
    """A unit vector at right angles to each."""
    return unit(np.cross(vectors, np.eye(3)[np.abs(vectors).argmin(axis=-1)]))


def polar(radius: Array | float, angle: Array | float) -> Array:
    """Plane points at an angle in radians from the x axis."""
    return np.stack(np.broadcast_arrays(radius * np.cos(angle), radius * np.sin(angle)), axis=-1)


def rotated(points: Array, angle: float) -> Array:
    """Plane points turned counter-clockwise about the origin, by an angle in radians."""
    cos, sin = np.cos(angle), np.sin(angle)
    return points @ np.array([[cos, sin], [-sin, cos]])


def resultant(points: Array, forces: Array, about: Array) -> Array:
    """The sum of forces at some points, and then that of their moments."""
    return np.concatenate([forces, np.cross(points - about, forces)], axis=-1).reshape(-1, 6).sum(axis=0)


def sum_by_index(index: Array, values: Array, size: int) -> Array:
    """Add `values` into `size` rows; `index` covers their leading axes."""
    tail = values.shape[index.ndim :]
    columns = values.reshape(index.size, int(np.prod(tail)))
    if columns.size < _WORTH_A_MATRIX:
        return np.stack([np.bincount(index.ravel(), column, size) for column in columns.T], axis=-1).reshape(
            size, *tail
        )
    from scipy.sparse import csc_matrix  # the light commands do without SciPy

    adding = csc_matrix((np.ones(index.size), index.ravel(), np.arange(index.size + 1)), shape=(size, index.size))
    return np.asarray(adding @ columns).reshape(size, *tail)


def groups(links: Array, count: int) -> Array:
    """A label for each of `count` items, the same for any two that a chain of links (pair, 2) joins."""
    from scipy.sparse import coo_matrix  # the light commands do without SciPy
    from scipy.sparse.csgraph import connected_components

    graph = coo_matrix((np.ones(len(links)), tuple(links.T)), shape=(count, count))
    return np.asarray(connected_components(graph, directed=False)[1], dtype=np.int64)


def pieces_of(cells: Array, count: int) -> Array:
    """The `groups` of some cells that a chain of shared nodes joins. There are `count` nodes."""
    links = np.column_stack([np.repeat(cells[:, 0], cells.shape[1] - 1), cells[:, 1:].ravel()])
    return np.asarray(groups(links, count)[cells[:, 0]])


def medians(labels: Array, values: Array, weights: Array) -> Array:
    """For each value, the weighted median of those with its label."""
    order, totals = np.lexsort((values, labels)), np.bincount(labels, weights)
    middles = np.searchsorted(np.cumsum(weights[order]), np.cumsum(totals) - 0.5001 * totals)
    return np.asarray(values[order[middles]][labels])
