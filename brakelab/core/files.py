"""Users' files: paths as people type them, and text in whatever encoding it was saved."""

import codecs
import os
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator

from brakelab.core.encodings import CODE_PAGES, guess_encoding
from brakelab.core.errors import InputError
from brakelab.core.machine import MAX_TEXT_BYTES

base_folder: ContextVar[Path | None] = ContextVar("base_folder", default=None)
"""Where relative paths start while a case file is read."""
ONLY_UNDER = "BRAKELAB_ONLY_UNDER"
"""The environment variable by which the workbench keeps its processes to its folder."""

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
]  # fmt: skip


@contextmanager
def relative_to(folder: Path | None) -> Iterator[None]:
    token = base_folder.set(folder)
    try:
        yield
    finally:
        base_folder.reset(token)


class OutsideError(InputError):
    pass


def find_file(name: object) -> Path:
    """An existing file. Backslashes and either Unicode form of an accent are understood."""
    if not isinstance(name, str | Path):
        raise InputError("give the path of a file, in quotes")
    typed = [str(name), str(name).strip().replace("\\", "/")]
    typed += [unicodedata.normalize(form, typed[1]) for form in ("NFC", "NFD")]
    for text in typed:
        try:
            path = ((base_folder.get() or Path.cwd()) / Path(text).expanduser()).resolve()
            is_found = path.is_file()
        except (OSError, ValueError, RuntimeError):
            continue
        if folder := os.environ.get(ONLY_UNDER):
            require_under(Path(folder), path, name)
        if is_found:
            return path
    where = "" if Path(typed[1]).is_absolute() else f" in {base_folder.get() or Path.cwd()}"
    raise InputError(f"there is no file '{name}'{where}; check the path")


def is_confined() -> bool:
    """Whether this process may open only the files under one folder. `find_file` sees to that; a library will not."""
    return ONLY_UNDER in os.environ


def require_under(folder: Path, path: Path, typed: object) -> None:
    """Both must be resolved, so that no link leads out."""
    if not path.is_relative_to(folder):
        raise OutsideError(
            f"'{typed}' lies outside the workbench's folder; copy it in, or start `brakelab ui` higher up"
        )


InputFile = Annotated[Path, BeforeValidator(find_file)]
"""A parameter that names a file. It is relative to the case file, and travels with a sweep's tasks."""


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if (size := path.stat().st_size) > limit:
            raise InputError(f"{path.name} has {size / 2**20:.0f} MB, and the limit is {limit / 2**20:.0f} MB")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    return read_noted_text(path, limit)[0]


def read_noted_text(path: Path, limit: int = MAX_TEXT_BYTES) -> tuple[str, tuple[str, ...]]:
    """Text with newlines, whatever its line ends, and a warning if its encoding had to be guessed."""
    data, notes = read_bytes(path, limit), tuple[str, ...]()
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"
    elif encoding is None:
        encoding = guess_encoding(data)
        if encoding in CODE_PAGES:
            notes = (
                f"{path.name} is not UTF-8. It was read as {CODE_PAGES[encoding]}, which is a guess; if its text looks "
                "wrong, save it as UTF-8.",
            )
    with suppress(UnicodeDecodeError):
        if encoding and "\0" not in (text := data.decode(encoding)):
            return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a"), notes
    raise InputError(f"{path.name} is not text in UTF-8, UTF-16 or a Windows code page; save it as UTF-8 text")
