"""What this machine can give a solve, and the limits beyond which a job is refused."""

import os
from pathlib import Path

import psutil

from brakelab.core.errors import InputError

MAX_UNKNOWNS = 20_000_000
MAX_TIME_STEPS = 200_000
MAX_SWEEP_POINTS = 100_000
MAX_TEXT_BYTES = 100 * 2**20
MAX_STEP_BYTES = 500 * 2**20
BYTES_PER_UNKNOWN = 2500


def thread_count() -> int:
    """BRAKELAB_THREADS, or the usable cores up to eight: the solver is bound by memory speed beyond that."""
    stated = os.environ.get("BRAKELAB_THREADS", "")
    if stated.isdecimal() and int(stated) > 0:
        return int(stated)
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def memory_bytes() -> int:
    """The physical memory, or a container's share of it."""
    total = int(psutil.virtual_memory().total)
    share = Path("/sys/fs/cgroup/memory.max")
    if share.is_file() and (limit := share.read_text().strip()).isdecimal():
        return min(total, int(limit))
    return total


def max_unknowns() -> int:
    return min(MAX_UNKNOWNS, memory_bytes() // BYTES_PER_UNKNOWN)


def require_room(unknowns: float) -> None:
    """Refuse a mesh that would not fit."""
    needed, present = unknowns * BYTES_PER_UNKNOWN, memory_bytes()
    if unknowns > max_unknowns():
        raise InputError(
            f"this mesh would have about {unknowns:.2g} unknowns and need about {needed / 1e9:,.0f} GB of memory, but "
            f"the limits here are {present / 1e9:.0f} GB and {MAX_UNKNOWNS:.0e} unknowns; use a larger mesh size"
        )
