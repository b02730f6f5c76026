"""The entry point: it turns every ending into a message and an exit status."""

import gc
import os
import sys
import traceback
from typing import NoReturn

from brakelab.cli.supervisor import supervise
from brakelab.core.errors import BrakelabError
from brakelab.core.isolation import GC_THRESHOLDS

INTERRUPTED = 130
_USES_NATIVE_CODE = ("build", "inspect", "check", "run", "verify", "view", "export")


def main() -> NoReturn:
    arguments = sys.argv[1:]
    gc.set_threshold(*GC_THRESHOLDS)
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "10")  # idle threads would spin on the workers' cores
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    if arguments[:1] and arguments[0] in _USES_NATIVE_CODE:
        sys.exit(supervise(lambda: execute(arguments), INTERRUPTED))
    sys.exit(execute(arguments))


def execute(arguments: list[str]) -> int:
    try:
        return _dispatch(arguments)
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        if os.environ.get("BRAKELAB_DEBUG"):
            traceback.print_exc()
        if isinstance(error, BrakelabError):
            return _fail(str(error), error.exit_status)
        if isinstance(error, MemoryError):
            return _fail("the machine ran out of memory; use a coarser mesh", 3)
        return _fail(f"unexpected {type(error).__name__}: {error}; set BRAKELAB_DEBUG=1 to see where", 3)


def _dispatch(arguments: list[str]) -> int:
    from cyclopts import CycloptsError

    from brakelab.cli.commands import app

    try:
        return int(app(arguments, exit_on_error=False, print_error=False, result_action="return_value") or 0)
    except CycloptsError as error:
        return _fail(f"{' '.join(str(error).split())} See brakelab --help", 2)


def _fail(message: str, status: int) -> int:
    print(f"Error: {message}" + ("" if message.endswith(("?", ".")) else "."), file=sys.stderr)
    return status
