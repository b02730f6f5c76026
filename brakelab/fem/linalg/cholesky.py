"""A multifrontal Cholesky solve for solids.

SciPy's only sparse direct solver, SuperLU, stores both triangles and is several times slower here. The mesh is halved
again and again; the nodes on each cut are eliminated together, after both halves, as one dense matrix in LAPACK.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.linalg import blas, lapack

from brakelab.core.arrays import Array
from brakelab.core.errors import ComputeError
from brakelab.fem.linalg.dissection import Cut
from brakelab.fem.linalg.kernels import compiled, over_rows
from brakelab.fem.linalg.sparse import Matrix
from brakelab.fem.linalg.threads import threaded_blas

_WORTH_THREADS = 1_000_000


@dataclass(frozen=True)
class _Front:
    own: slice
    later: Array
    """The unknowns, eliminated afterwards, that these are coupled to."""
    factor: Array
    coupling: Array

    def forward(self, x: Array) -> None:
        x[self.own] = blas.dtrsm(1.0, self.factor, x[self.own], trans_a=True)
        x[self.later] -= self.coupling.T @ x[self.own]

    def backward(self, x: Array) -> None:
        x[self.own] = blas.dtrsm(1.0, self.factor, x[self.own] - self.coupling @ x[self.later])


@dataclass(frozen=True)
class _IndefiniteFront(_Front):
    """Its `factor` is an LU decomposition, and its `coupling` has been solved with that."""

    pivots: Array

    def forward(self, x: Array) -> None:
        x[self.later] -= self.coupling.T @ x[self.own]
        x[self.own] = lapack.dgetrs(self.factor, self.pivots, x[self.own])[0]

    def backward(self, x: Array) -> None:
        x[self.own] -= self.coupling @ x[self.later]


class _Scratch:
    """Matrices of zeros, on memory that has been used before. Fresh pages are slow to touch."""

    def __init__(self) -> None:
        self._spare: dict[int, list[Array]] = defaultdict(list)

    def take(self, rows: int, columns: int) -> Array:
        size = 1 << (rows * columns).bit_length()
        entries = (self._spare[size].pop() if self._spare[size] else np.empty(size))[: rows * columns]
        entries[:] = 0
        return entries.reshape((rows, columns), order="F")

    def give(self, matrix: Array) -> None:
        if isinstance(matrix.base, np.ndarray):
            self._spare[matrix.base.size].append(matrix.base)


class Cholesky:
    """Of a CSR matrix, or of a BSR one with a block for each pair of nodes.

    If it may be `indefinite`, then `negatives` counts its negative eigenvalues, by Sylvester's law of inertia. One that
    is only for that count need not be `kept`, and cannot solve.
    """

    def __init__(self, matrix: Matrix, cuts: list[Cut], indefinite: bool = False, kept: bool = True) -> None:
        blocks = matrix.data if matrix.data.ndim == 3 else matrix.data[:, None, None]
        self._size, nodes = blocks.shape[1], np.concatenate([cut.own for cut in cuts])
        self._order, self._rank = self._unknowns(nodes), np.argsort(nodes)
        self._indefinite, self.negatives, self._fronts = indefinite, 0, list[_Front]()
        counts = self._size * np.array([(len(cut.own), len(cut.later)) for cut in cuts], dtype=np.int64)
        offsets = np.append(0, np.cumsum(counts[:, 0] * counts.sum(axis=1)))
        self._entries = np.zeros(offsets[-1] * kept)
        """Each front's factor and then its coupling, by columns."""
        updates: list[tuple[Array, Array]] = []
        places, start, scratch = np.full(len(nodes), -1), 0, _Scratch()
        for cut, (count, rest), (first, last) in zip(cuts, counts.tolist(), pairwise(offsets), strict=True):
            later = cut.later[np.argsort(self._rank[cut.later])]
            places[cut.own], places[later] = np.arange(len(cut.own)), len(cut.own) + np.arange(len(later))
            shape = count, count + rest
            stored = self._entries[first:last].reshape(shape, order="F") if kept else scratch.take(*shape)
            parts = [stored[:, :count], stored[:, count:], scratch.take(rest, rest)]
            _add_rows(cut.own, places, matrix.indptr, matrix.indices, blocks, parts[0].T, parts[1].T)
            for theirs, update in (updates.pop() for _ in range(cut.children)):
                _extend_add(self._unknowns(places[theirs]), update.T, *(part.T for part in parts))
                scratch.give(update)
            places[cut.own] = places[later] = -1
            updates.append((later, self._eliminate(slice(start, start := start + count), later, *parts)))
            if not kept:
                scratch.give(stored)
                self._fronts.clear()
        is_real = counts[:, 0] > 0
        self._later = np.concatenate([np.empty(0, int), *(front.later for front in self._fronts)])
        starts = np.cumsum(counts[is_real], axis=0) - counts[is_real]
        self._layout = np.column_stack([counts[is_real], starts, offsets[:-1][is_real]])
        # The fronts of the mesh's first half end where one update waits for the last time.
        waiting = np.cumsum([1 - cut.children for cut in cuts[:-1]])
        self._half = int(is_real[: np.flatnonzero(waiting == 1)[-1] + 1].sum()) if len(waiting) else 0

    def _unknowns(self, nodes: Array) -> Array:
        return (self._size * nodes[:, None] + np.arange(self._size)).ravel()

    def _eliminate(self, own: slice, later: Array, corner: Array, coupling: Array, rest: Array) -> Array:
        """Returns the Schur complement, of which only the upper triangle is valid."""
        if not len(corner):
            return rest
        original = np.triu(corner) if self._indefinite else corner
        factor, failed = lapack.dpotrf(corner, overwrite_a=True, clean=False)
        if failed and self._indefinite:
            return self._eliminate_indefinite(own, later, original + np.triu(original, 1).T, coupling, rest)
        if failed:
            raise ComputeError("the direct solver met a singular matrix; the model is free to move, or nearly so")
        if len(rest):  # threads would make the factoring above twenty times slower on a busy machine
            with threaded_blas(coupling.size * sum(coupling.shape)):
                coupling = blas.dtrsm(1.0, factor, coupling, trans_a=True, overwrite_b=True)
                rest = blas.dsyrk(-1.0, coupling, 1.0, rest, trans=True, overwrite_c=True)
        self._fronts.append(_Front(own, self._unknowns(self._rank[later]), factor, coupling))
        return rest

    def _eliminate_indefinite(self, own: slice, later: Array, corner: Array, coupling: Array, rest: Array) -> Array:
        diagonal, kinds, _ = lapack.dsytrf(corner, lwork=64 * len(corner))
        # Each 2 x 2 pivot has one eigenvalue of each sign.
        self.negatives += int(np.sum(np.diag(diagonal)[kinds > 0] < 0) + np.sum(kinds < 0) // 2)
        factor, pivots, _ = lapack.dgetrf(corner, overwrite_a=True)
        solved = lapack.dgetrs(factor, pivots, coupling)[0] if len(rest) else coupling
        self._fronts.append(_IndefiniteFront(own, self._unknowns(self._rank[later]), factor, solved, pivots))
        return blas.dgemm(-1.0, coupling, solved, 1.0, rest, trans_a=True, overwrite_c=True) if len(rest) else rest

    def __call__(self, load: Array) -> Array:
        solution = np.empty(load.shape)
        solution[self._order] = (self._one if load.ndim == 1 else self._several)(load[self._order].astype(float))
        return solution

    @cached_property
    def _runs(self) -> list[tuple[Array, list[_Front]]]:
        """The layouts of definite fronts in a row, and the indefinite one after them."""
        ends = [number for number, front in enumerate(self._fronts) if isinstance(front, _IndefiniteFront)]
        bounds = zip([0, *(end + 1 for end in ends)], [*ends, len(self._fronts)], strict=True)
        return [(self._layout[first:end], self._fronts[end : end + 1]) for first, end in bounds]

    def _one(self, x: Array) -> Array:
        """Compiled, as calls for each front would take longer than its arithmetic."""
        if len(self._runs) == 1 and self._entries.size > _WORTH_THREADS:
            return self._in_halves(x)
        for layout, others in self._runs:
            _forward(layout, self._entries, self._later, x)
            for front in others:
                front.forward(x)
        for layout, others in reversed(self._runs):
            for front in others:
                front.backward(x)
            _backward(layout, self._entries, self._later, x)
        return x

    def _in_halves(self, x: Array) -> Array:
        """The mesh's two halves meet only in the last front, so each has a thread."""
        halves, last = np.split(self._layout[:-1], [self._half]), self._layout[-1:]
        both = [x, np.zeros_like(x)]
        if len(halves[1]):
            own = slice(halves[1][0, 2], last[0, 2])
            both[1][own], x[own] = x[own], 0

        def sweep(first: int, end: int, kernel: Callable[..., None], vectors: list[Array]) -> None:
            for half in range(first, end):
                kernel(halves[half], self._entries, self._later, vectors[half])

        over_rows(sweep, 2, _forward, both, least=1)
        x += both[1]
        for kernel in (_forward, _backward):
            kernel(last, self._entries, self._later, x)
        over_rows(sweep, 2, _backward, [x, x], least=1)
        return x

    def condensed(self, rows: Matrix) -> Array:
        """B A⁻¹ Bᵀ for sparse rows B. Each reaches only the fronts above its nodes, which spares most of the work."""
        columns, found = rows.tocsc()[:, self._order].T.tocsr(), np.zeros((rows.shape[0],) * 2)
        starts = [front.own.start for front in self._fronts]
        passed_on: dict[int, list[tuple[Array, Array, Array]]] = defaultdict(list)
        for number, front in enumerate(self._fronts):
            own, earlier, count = columns[front.own].tocoo(), passed_on.pop(number, []), len(front.factor)
            if not len(reached := np.unique(np.concatenate([own.col, *(theirs for _, theirs, _ in earlier)]))):
                continue
            unknowns = np.append(np.arange(front.own.start, front.own.stop), front.later)
            loads = np.zeros((len(unknowns), len(reached)))
            loads[own.row, np.searchsorted(reached, own.col)] = own.data
            for later, theirs, update in earlier:
                _add_at(loads, np.searchsorted(unknowns, later), np.searchsorted(reached, theirs), update)
            with threaded_blas(count * len(reached) * (len(unknowns) + len(reached))):
                solved = blas.dtrsm(1.0, front.factor, loads[:count].T, side=1, overwrite_b=True).T
                _add_at(found, reached, reached, solved.T @ solved)
                if len(front.later):
                    parent = int(np.searchsorted(starts, front.later[0], "right")) - 1
                    passed_on[parent].append((front.later, reached, loads[count:] - front.coupling.T @ solved))
        return found

    def _several(self, x: Array) -> Array:
        for front in self._fronts:
            if x[front.own].any():  # contact loads touch few fronts
                front.forward(x)
        for front in reversed(self._fronts):
            front.backward(x)
        return x


@compiled
def _forward(layout: Array, entries: Array, later: Array, x: Array) -> None:
    """A row of the `layout` has a front's two counts, where its unknowns and its `later` ones start, and its offset."""
    for count, rest, start, first, offset in layout:
        own = x[start : start + count]
        for j in range(count + rest):
            column, total = entries[offset + j * count : offset + (j + 1) * count], 0.0
            for i in range(min(j, count)):
                total += column[i] * own[i]
            if j < count:
                own[j] = (own[j] - total) / column[j]
            else:
                x[later[first + j - count]] -= total


@compiled
def _backward(layout: Array, entries: Array, later: Array, x: Array) -> None:
    for count, rest, start, first, offset in layout[::-1]:
        own = x[start : start + count]
        for j in range(count + rest - 1, -1, -1):
            column = entries[offset + j * count : offset + (j + 1) * count]
            if j < count:
                own[j] /= column[j]
            known = own[j] if j < count else x[later[first + j - count]]
            for i in range(min(j, count)):
                own[i] -= column[i] * known


@compiled
def _add_rows(
    own: Array, places: Array, starts: Array, columns: Array, blocks: Array, corner: Array, coupling: Array
) -> None:
    """The dense parts are transposed here and below, so that their columns are rows."""
    size = blocks.shape[1]
    for row, node in enumerate(own):
        for entry in range(starts[node], starts[node + 1]):
            column = places[columns[entry]]
            for j in range(size if column >= 0 else 0):
                target = corner[size * column + j] if column < len(own) else coupling[size * (column - len(own)) + j]
                for i in range(size):
                    target[size * row + i] += blocks[entry, i, j]


@compiled
def _add_at(target: Array, rows: Array, columns: Array, source: Array) -> None:
    for i, row in enumerate(rows):
        for j, column in enumerate(columns):
            target[row, column] += source[i, j]


@compiled
def _extend_add(places: Array, update: Array, corner: Array, coupling: Array, rest: Array) -> None:
    count, own = len(corner), int(np.searchsorted(places, len(corner)))
    for column, place in enumerate(places):
        target, source = corner[place] if place < count else coupling[place - count], update[column]
        for row in range(min(own, column + 1)):
            target[places[row]] += source[row]
        for row in range(own, column + 1):
            rest[place - count, places[row] - count] += source[row]
