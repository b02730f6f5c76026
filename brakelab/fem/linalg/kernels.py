"""The compiled loops. Each works on a range of rows without the interpreter lock, so that threads can share a job."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np
from numba import njit

from brakelab.core.arrays import Array
from brakelab.core.machine import thread_count

_ROWS_WORTH_A_THREAD = 3000
compiled: Callable[[Callable[..., Any]], Callable[..., Any]] = njit(cache=True, nogil=True, fastmath=True)


@cache
def _pool() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(thread_count(), "brakelab")


def over_rows(kernel: Callable[..., None], rows: int, *arguments: Any, least: int = _ROWS_WORTH_A_THREAD) -> None:
    """Call `kernel(first, last, *arguments)` on shares of the rows. No row's result depends on the shares."""
    shares = max(1, min(thread_count(), rows // least))
    own, *others = pairwise(rows * share // shares for share in range(shares + 1))
    futures = [_pool().submit(kernel, *bounds, *arguments) for bounds in others]
    kernel(*own, *arguments)
    for future in futures:
        future.result()


@compiled
def block_product(first: int, last: int, starts: Array, columns: Array, blocks: Array, x: Array, y: Array) -> None:
    """y = A x for flattened 3 x 3 blocks. Unsigned indices spare the test for negative ones."""
    for row in range(first, last):
        y0 = y1 = y2 = x[0] - x[0]
        for entry in range(np.uint64(starts[row]), np.uint64(starts[row + 1])):
            at, block = np.uint64(3) * np.uint64(columns[entry]), np.uint64(9) * entry
            x0, x1, x2 = x[at], x[at + np.uint64(1)], x[at + np.uint64(2)]
            y0 += blocks[block] * x0 + blocks[block + np.uint64(1)] * x1 + blocks[block + np.uint64(2)] * x2
            y1 += (
                blocks[block + np.uint64(3)] * x0
                + blocks[block + np.uint64(4)] * x1
                + blocks[block + np.uint64(5)] * x2
            )
            y2 += (
                blocks[block + np.uint64(6)] * x0
                + blocks[block + np.uint64(7)] * x1
                + blocks[block + np.uint64(8)] * x2
            )
        y[3 * row], y[3 * row + 1], y[3 * row + 2] = y0, y1, y2


@compiled
def scalar_product(first: int, last: int, starts: Array, columns: Array, values: Array, x: Array, y: Array) -> None:
    for row in range(first, last):
        total = x[0] - x[0]
        for entry in range(np.uint64(starts[row]), np.uint64(starts[row + 1])):
            total += values[entry] * x[np.uint64(columns[entry])]
        y[row] = total


@compiled
def coarse_rows(
    first: int, last: int, coarse_starts: Array, coarse_columns: Array, coarse: Array, child_starts: Array,
    children: Array, shares: Array, parents: Array, starts: Array, columns: Array, blocks: Array,
) -> None:  # fmt: skip
    """Pᵀ A P, where P gives each node the mean of its two `parents`. Blocks are flattened to one row each."""
    slot = np.empty(len(coarse_starts), np.int64)
    for row in range(first, last):
        for entry in range(coarse_starts[row], coarse_starts[row + 1]):
            slot[coarse_columns[entry]] = entry
        for link in range(child_starts[row], child_starts[row + 1]):
            child, share = children[link], 0.5 * shares[link]
            for entry in range(starts[child], starts[child + 1]):
                for side in range(2):
                    target = slot[parents[columns[entry], side]]
                    for k in range(blocks.shape[1]):
                        coarse[target, k] += share * blocks[entry, k]
