"""Timing a process, and printing tables."""

import os
import resource
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter

THREADS = 2
_ENVIRONMENT = dict.fromkeys(("OMP_NUM_THREADS", "CCX_NPROC_EQUATION_SOLVER", "BRAKELAB_THREADS"), str(THREADS))
_ENVIRONMENT["BRAKELAB_CACHE"] = "off"


@dataclass(frozen=True)
class Measured:
    seconds: float
    gigabytes: float
    """The peak of the largest single process."""
    output: str


def measure(*command: object, folder: Path | None = None, status: Sequence[int] = (0,)) -> Measured:
    """A small launcher stands between, because a child's peak memory starts from its parent's size."""
    launcher = [sys.executable, __file__, *map(str, command)]
    run = subprocess.run(launcher, cwd=folder, capture_output=True, text=True, env=os.environ | _ENVIRONMENT)
    if run.returncode not in status:
        raise RuntimeError(f"{command} ended with {run.returncode}:\n{run.stderr[-2000:]}")
    seconds, kilobytes = map(float, run.stderr.splitlines()[-1].split())
    return Measured(seconds, kilobytes / 1e6, run.stdout)


def heading(*cells: str) -> None:
    row(*cells)
    row(*["---"] * len(cells))


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


if __name__ == "__main__":
    start = perf_counter()
    ending = subprocess.call(sys.argv[1:])
    print(f"\n{perf_counter() - start} {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss}", file=sys.stderr)
    sys.exit(ending)
