"""Stages of a run: they tell a listener what is going on, and add up where the time went."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import perf_counter

listener: ContextVar[Callable[[str], None]] = ContextVar("listener", default=lambda message: None)
_timings: ContextVar[dict[str, float] | None] = ContextVar("timings", default=None)


def announce(message: str) -> None:
    listener.get()(message)


@contextmanager
def stage(kind: str, message: str = "") -> Iterator[None]:
    """Count a block's time under `kind`. A stage inside another belongs to the outer one."""
    if message:
        announce(message)
    timings, token, start = _timings.get(), _timings.set(None), perf_counter()
    try:
        yield
    finally:
        _timings.reset(token)
        if timings is not None:
            timings[kind] = timings.get(kind, 0.0) + perf_counter() - start


@contextmanager
def record_timings() -> Iterator[dict[str, float]]:
    """Seconds for each kind of stage inside the block, and their `total` once it ends."""
    timings = dict.fromkeys(("geometry", "mesh", "assemble", "solve"), 0.0)
    token, start = _timings.set(timings), perf_counter()
    try:
        yield timings
    finally:
        _timings.reset(token)
        timings["total"] = perf_counter() - start
