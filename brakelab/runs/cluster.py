"""Solving points on Dask workers: local processes, or an existing cluster."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import islice
from typing import Any

from brakelab.core.errors import ComputeError, InputError
from brakelab.core.machine import thread_count
from brakelab.core.progress import announce
from brakelab.runs.sweep_points import Point, files_in, solve_point
from brakelab.study.case import Case

_SUBMITTED_AT_ONCE = 2000
_SETTINGS = {
    "distributed.admin.large-graph-warning-threshold": "1 GB",  # a STEP file is part of the graph
    # By default Dask makes workers return freed memory at once, which slows NumPy's temporary arrays.
    "distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": None,
    # With a worker on every core, Dask's own monitoring takes its time from the solves.
    "distributed.worker.profile.enabled": False,
    "distributed.admin.tick.interval": "500ms",
    "distributed.admin.system-monitor.interval": "5s",
    "distributed.admin.system-monitor.gil.enabled": False,
}


@contextmanager
def _client(workers: int, scheduler: str | None) -> Iterator[Any]:
    try:
        import dask
        from distributed import Client, LocalCluster
    except ImportError:
        raise InputError("sweeps need Dask; install it with: pip install 'dask[distributed]'") from None
    with ExitStack() as stack:
        stack.enter_context(dask.config.set(_SETTINGS))
        if scheduler:
            try:
                client = stack.enter_context(Client(scheduler, timeout=10, set_as_default=False))
            except (OSError, ValueError) as error:
                raise InputError(f"no Dask scheduler answers at {scheduler} ({error}); check the address") from None
            if not client.nthreads():
                announce("The scheduler has no workers yet; waiting for one")
        else:
            announce(f"Starting {workers} workers")
            cluster = LocalCluster(
                n_workers=workers,
                threads_per_worker=1,
                host="127.0.0.1",
                memory_limit=0,
                silence_logs=logging.CRITICAL,
                dashboard_address=None,
                scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
                env={"BRAKELAB_THREADS": str(max(1, thread_count() // workers))},
            )
            client = stack.enter_context(Client(stack.enter_context(cluster), set_as_default=False))
        yield client


class Workers(ExitStack):
    """They start with the first point that needs them. Dask gives a dead worker's points to another."""

    def __init__(self, kind: type[Case], count: int | None, scheduler: str | None) -> None:
        super().__init__()
        if count is not None and (scheduler or not 1 <= count <= 1024):
            raise InputError("give either a scheduler, or from 1 to 1024 workers")
        self._kind, self._count, self._scheduler = kind, count, scheduler
        self._client: Any = None

    def solve(self, points: Sequence[Point], total: int | None) -> Iterator[tuple[Point, dict[str, Any] | str]]:
        """Each point with its result or its error, as they finish. `total` is how many will ever come, if known."""
        if not points:
            return
        client = self._client = self._client or self.enter_context(
            _client(min(self._count or thread_count(), total or 1024), self._scheduler)
        )
        from distributed import KilledWorker, as_completed

        contents = [
            (path, path.read_bytes()) for path in sorted({path for point in points for path in files_in(point.data)})
        ]
        files = client.submit(dict, contents, pure=False)  # sent once, and remade by the scheduler if a worker dies
        waiting, running, finished = iter(points), {}, as_completed(loop=client.loop)

        def submit(count: int) -> None:
            for point in islice(waiting, count):
                future = client.submit(solve_point, self._kind, point.data, files, pure=False)
                running[future] = point
                finished.add(future)

        submit(_SUBMITTED_AT_ONCE)
        for future in finished:
            if future.cancelled():
                raise ComputeError("the connection to the scheduler was lost; give the command again to resume it")
            try:
                outcome = future.result()
            except KilledWorker:
                outcome = "this point crashed every worker that tried it"
            except Exception as error:  # a plugin's case may raise anything
                outcome = f"{type(error).__name__}: {error}"
            yield running.pop(future), outcome
            submit(1)
