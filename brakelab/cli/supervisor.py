"""Runs a command in a child process, so that Ctrl-C stops native code at once and a crash in it gets a message."""

import mmap
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from brakelab.core.isolation import exit_when_closed

_GRACE_SECONDS = 1.0
_last_step = mmap.mmap(-1, 200)
"""Shared with the child, which notes here what it is doing."""


def note_step(message: str) -> None:
    _last_step[:] = message.encode(errors="replace")[: len(_last_step)].ljust(len(_last_step))


def supervise(command: Callable[[], int], interrupted_status: int) -> int:
    if sys.platform != "linux":  # elsewhere a fork is missing or unsafe
        return command()
    lifeline, _held_open = os.pipe()
    if (child := os.fork()) == 0:
        os.close(_held_open)
        exit_when_closed(lifeline)
        signal.signal(signal.SIGINT, _interrupt_once)
        status = command()
        for stream in (sys.stdout, sys.stderr):
            with suppress(BrokenPipeError):
                stream.flush()
        os._exit(status)  # unloading OpenCASCADE and VTK is slow, and may crash
    stops: list[int] = []

    def stop(number: int, _: Any) -> None:
        stops.append(number)
        with suppress(ProcessLookupError):
            os.kill(child, signal.SIGKILL if number == signal.SIGALRM else signal.SIGINT)
        signal.setitimer(signal.ITIMER_REAL, _GRACE_SECONDS)

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGALRM):
        signal.signal(number, stop)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    signal.setitimer(signal.ITIMER_REAL, 0)
    if status >= 0:
        return status
    if stops:
        print("Interrupted.", file=sys.stderr)
        return interrupted_status
    step = _last_step[:].decode(errors="ignore").strip("\0 ") or "starting"
    cause = "it was killed, perhaps for want of memory" if -status == signal.SIGKILL else "a native library crashed"
    print(
        f"Error: {cause} ({signal.Signals(-status).name}) at the step '{step}'; earlier results are untouched.",
        file=sys.stderr,
    )
    return 3


def _interrupt_once(*_: Any) -> None:
    """A terminal signals both processes, and the second signal must not break the clean-up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt
