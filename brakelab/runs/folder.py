"""Writing files so that nothing is lost: all at once or not at all, and never over a file that is not ours."""

import json
import re
import signal
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from hashlib import file_digest
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from brakelab.core.errors import InputError

RESULTS = "results"


def default_folder(case: str | Path, suffix: str = "") -> Path:
    """Where the results of a case's name or file go if the user names no folder. The path is relative."""
    return Path(RESULTS, Path(case).stem.lower() + suffix)


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, "sha256").hexdigest()


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    """A hidden folder inside the target, from where a rename is atomic."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".brakelab-", dir=folder) as name:
            yield Path(name)
    except OSError as error:
        raise InputError(f"cannot write in {folder}: {error.strerror or error}; choose another place") from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C waits for the end of the block."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    pending: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: pending.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
    if pending:
        raise KeyboardInterrupt


def write_whole(path: Path, write: Callable[[Path], Any]) -> None:
    """Replace one file only once its successor is complete."""
    with _staging(path.parent) as staging:
        write(staging / path.name)
        (staging / path.name).replace(path)


def write_json(path: Path, data: Any) -> None:
    path.write_text(json.dumps(data, indent=1, allow_nan=False) + "\n", encoding="utf-8")


class OutputFolder:
    """A folder whose JSON `manifest` lists the files that brakelab wrote.

    Creating one checks that it can be written.
    """

    def __init__(self, path: str | Path, manifest: str) -> None:
        self.path, self._manifest = Path(path).expanduser(), manifest
        self._staged: Path
        with _staging(self.path):
            self._previous_files()

    def _previous_files(self) -> set[str]:
        """Those of the last run that nobody has changed since."""
        manifest = self.path / self._manifest
        if not manifest.exists():
            return set()
        try:
            listed = json.loads(manifest.read_bytes())["files"].items()
        except (ValueError, KeyError, TypeError, AttributeError):
            raise InputError(f"{manifest} was not written by brakelab; move it, or choose another folder") from None
        present = {file.name for file in self.path.iterdir() if file.is_file()}
        return {name for name, fingerprint in listed if name in present and digest(self.path / name) == fingerprint}

    @contextmanager
    def writing(self) -> Iterator[None]:
        with _staging(self.path) as self._staged:
            self._replaceable = self._previous_files()
            yield

    def new(self, name: str) -> Path:
        """Where to write a file. It gets a number if its name belongs to someone else."""
        wanted = Path(re.sub(r"[^\w.+-]+", "-", name).lstrip("."))
        names = (f"{wanted.stem}-{number}{wanted.suffix}" if number > 1 else wanted.name for number in count(1))
        return self._staged / next(name for name in names if self._is_free(name))

    def _is_free(self, name: str) -> bool:
        return not (self._staged / name).exists() and (name in self._replaceable or not (self.path / name).exists())

    def publish(self, data: Mapping[str, Any]) -> dict[str, str]:
        """Move the new files in, the manifest last, and remove what only the last run had. Returns their digests."""
        files = {file.name: digest(file) for file in sorted(self._staged.iterdir())}
        write_json(self._staged / self._manifest, {**data, "files": files})
        with _uninterrupted():
            for name in [*files, self._manifest]:
                (self._staged / name).replace(self.path / name)
            for name in self._replaceable - set(files):
                (self.path / name).unlink(missing_ok=True)
        return files
