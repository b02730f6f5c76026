"""Timing a process, and printing tables."""

import os
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from time import perf_counter

THREADS = 2
_ENVIRONMENT = dict.fromkeys(("OMP_NUM_THREADS", "CCX_NPROC_EQUATION_SOLVER", "BRAKELAB_THREADS"), str(THREADS))


@dataclass(frozen=True)
class Measured:
    seconds: float
    gigabytes: float
    """The peak of the largest single process."""
    output: str


def measure(*command: object, folder: Path | None = None, status: Sequence[int] = (0,)) -> Measured:
    with TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        start = perf_counter()
        arguments = [str(word) for word in command]
        process = subprocess.Popen(arguments, cwd=folder, stdout=output, stderr=errors, env=os.environ | _ENVIRONMENT)
        _, ending, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = perf_counter() - start, os.waitstatus_to_exitcode(ending)
        output.seek(0)
        errors.seek(0)
        if process.returncode not in status:
            raise RuntimeError(f"{arguments} ended with {process.returncode}:\n{errors.read()[-2000:]}")
        return Measured(seconds, usage.ru_maxrss / 1e6, output.read())


def heading(*cells: str) -> None:
    row(*cells)
    row(*["---"] * len(cells))


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )
