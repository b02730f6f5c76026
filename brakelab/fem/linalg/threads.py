"""How many threads BLAS may use. They spin while they wait, which takes the cores from the kernels' threads."""

from contextlib import nullcontext
from functools import cache
from typing import Any

from threadpoolctl import ThreadpoolController

from brakelab.core.machine import thread_count

_WORTH_THREADS = 5e8
"""Operations. On less, threads gain nothing, and on a busy machine they lose much."""


@cache
def _thread_pools() -> Any:
    import scipy.linalg  # noqa: F401  # the controller sees only the libraries that are loaded

    return ThreadpoolController()


def single_threaded_blas() -> Any:
    return _thread_pools().limit(limits=1, user_api="blas")


def threaded_blas(operations: float) -> Any:
    """For one large call."""
    is_large = operations > _WORTH_THREADS
    return _thread_pools().limit(limits=thread_count(), user_api="blas") if is_large else nullcontext()
