"""Calls into native libraries that may crash, hang or keep global state, each in a process of its own."""

import os
import pickle
import pkgutil
import subprocess
import sys
import threading
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from brakelab.core.errors import ComputeError


class CrashError(ComputeError):
    """The process died, or ran out of time, without an answer."""


def call_isolated(function: str, *arguments: Any, timeout: float | None = None) -> Any:
    """Call 'module:function' in a new interpreter. What it raises comes back as a `ComputeError`."""
    with TemporaryDirectory(prefix="brakelab-") as name:
        folder = Path(name)
        (folder / "call").write_bytes(pickle.dumps((function, arguments)))
        command = [sys.executable, "-P", "-m", __name__, name]
        environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
        with (
            (folder / "log").open("wb") as log,
            subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log, stderr=log, env=environment) as process,
        ):
            try:
                status = process.wait(timeout)
            except subprocess.TimeoutExpired:
                raise CrashError(f"it did not finish in {timeout:.0f} s") from None
            finally:
                process.kill()
        if status != 0:
            last_words = (folder / "log").read_text(errors="replace").strip().splitlines()[-1:]
            raise CrashError("; ".join([f"its process crashed with status {status}", *last_words]))
        failure, answer = pickle.loads((folder / "answer").read_bytes())
    if failure:
        raise ComputeError(failure)
    return answer


def exit_when_closed(descriptor: int) -> None:
    """End this process when the other end of a pipe closes, that is, when the parent dies."""

    def watch() -> None:
        os.read(descriptor, 1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _serve(folder: Path) -> None:
    exit_when_closed(0)
    function, arguments = pickle.loads((folder / "call").read_bytes())
    try:
        outcome = "", pkgutil.resolve_name(function)(*arguments)
    except Exception as error:  # Gmsh raises the bare type; the parent raises it again
        outcome = str(error) or type(error).__name__, None
    (folder / "answer").write_bytes(pickle.dumps(outcome))
    os._exit(0)


if __name__ == "__main__":
    _serve(Path(sys.argv[1]))
