"""Sparse patterns and direct solves."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from brakelab.core.arrays import Array
from brakelab.core.errors import ComputeError

Matrix: TypeAlias = Any
"""A SciPy sparse matrix."""


def incidence(elements: Array, node_count: int) -> Matrix:
    """A row for each node, listing its elements."""
    starts = np.arange(0, elements.size + 1, elements.shape[1], dtype=np.int32)
    entries = np.ones(elements.size, dtype=bool), elements.ravel().astype(np.int32), starts
    return sparse.csc_matrix(entries, shape=(node_count, len(elements))).tocsr()


def neighbours(by_node: Matrix) -> Matrix:
    """From an `incidence`, the pairs of nodes that share an element, in no particular order within a row."""
    return by_node @ by_node.T.tocsr()


def from_elements(elements: Array, matrices: Array, node_count: int) -> Matrix:
    """The sum of element matrices (element, node, node)."""
    rows, columns = np.broadcast_arrays(elements[:, :, None], elements[:, None, :])
    return sparse.csr_matrix((matrices.ravel(), (rows.ravel(), columns.ravel())), shape=(node_count, node_count))


def sampling(nodes: Array, shapes: Array, count: int) -> Matrix:
    """The matrix that interpolates nodal values; the last axis of both arrays runs over an element's nodes."""
    nodes, shapes = np.broadcast_arrays(nodes, shapes)
    starts = np.arange(0, nodes.size + 1, nodes.shape[-1])
    return sparse.csr_matrix((shapes.ravel(), nodes.ravel(), starts), shape=(len(starts) - 1, count))


def rows_of_entries(matrix: Matrix) -> Array:
    return np.repeat(np.arange(len(matrix.indptr) - 1, dtype=np.int32), np.diff(matrix.indptr))


def diagonal_entries(matrix: Matrix) -> Array:
    """Where each row's diagonal entry, or block, is stored."""
    return np.flatnonzero(rows_of_entries(matrix) == matrix.indices)


def factorize(matrix: Matrix) -> Callable[[Array], Array]:
    """The solve of a small or plane model's positive definite matrix.

    Without pivoting, SuperLU keeps its fill-reducing order.
    """
    try:
        factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError as error:
        raise ComputeError(f"the direct solver failed: {error}") from error
    return factors.solve
