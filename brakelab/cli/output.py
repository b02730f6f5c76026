"""Keeping standard output for the answer, and standard error for progress."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress
from time import perf_counter
from typing import Any

from rich.console import Console
from rich.text import Text

from brakelab.cli.supervisor import note_step
from brakelab.core.progress import listener

_START = perf_counter()


@contextmanager
def working() -> Iterator[None]:
    """Shows progress, and sends to standard error whatever a plugin or a native library prints."""
    with ExitStack() as stack:
        with suppress(BrokenPipeError):
            sys.stdout.flush()
        original = os.dup(1)
        stack.callback(os.close, original)
        stack.callback(os.dup2, original, 1)
        os.dup2(2, 1)
        stack.enter_context(redirect_stdout(sys.stderr))
        spinner = stack.enter_context(Console(stderr=True).status("Starting")) if sys.stderr.isatty() else None

        def show(message: str) -> None:
            note_step(message)
            if spinner:
                spinner.update(Text(message))
            else:
                print(f"[{perf_counter() - _START:5.1f} s] {message}", file=sys.stderr, flush=True)

        stack.callback(listener.reset, listener.set(show))
        yield


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=1))


def warn(message: str) -> None:
    print(f"Warning: {message}.", file=sys.stderr)
