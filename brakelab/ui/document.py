"""The open case file: its text with undo, kept as a draft on the disk until it is saved."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import partial
from hashlib import sha256
from pathlib import Path

from brakelab.core.errors import InputError
from brakelab.core.files import read_bytes, read_noted_text, read_text
from brakelab.runs.folder import write_json, write_whole
from brakelab.study.case_file import MAX_CASE_FILE_BYTES
from brakelab.ui.guard import Folder

_MOST_UNDONE = 200


@dataclass
class Draft:
    """`saved` is the file's text as it was last read or written, if any. `began` is a new case's first text."""

    name: str
    text: str
    saved: str | None
    began: str | None
    past: list[str] = field(default_factory=list)
    future: list[str] = field(default_factory=list)
    ran: str = ""
    """The stamp of the input that was last run to its end."""
    out: str = ""
    result: str = ""
    """That run's folder, and the digest of its result.json."""


class Document:
    def __init__(self, folder: Folder, name: str, new_text: str | None = None) -> None:
        """The file, or `new_text` if there is none; or the draft that was left of either."""
        self._folder, self.note = folder, ""
        name = folder.name_of(path := folder.path(name))
        stored, encoding_notes = read_noted_text(path, MAX_CASE_FILE_BYTES) if path.exists() else (None, ())
        draft = _left_draft(folder, name)
        if stored is None and new_text is None and draft is None:
            raise InputError(f"there is no file '{name}'; check the path")
        self.draft = draft or Draft(name, new_text or "" if stored is None else stored, stored, new_text)
        if draft and not self._take_if_changed(stored) and draft.text != stored:
            self.note, draft.saved = "Your unsaved changes are back.", stored
        self.note = " ".join([*encoding_notes, self.note]).strip()
        self.keep()

    @staticmethod
    def is_free(folder: Folder, path: Path, new_text: str) -> bool:
        """For a new case: there is no such file, and no draft but one that began with the same text."""
        draft = _left_draft(folder, folder.name_of(path))
        return not path.exists() and (draft is None or draft.began == new_text)

    @property
    def path(self) -> Path:
        return self._folder.path(self.draft.name)

    def follow_disk(self) -> bool:
        """Whether someone else has changed the file. Their text is taken, and this one is then a step of Undo."""
        try:
            stored = _text_of(self.path)
        except (InputError, OSError):  # perhaps half written
            return False
        return self._take_if_changed(stored)

    def _take_if_changed(self, stored: str | None) -> bool:
        if not stored or stored == (draft := self.draft).saved:
            return False
        self.note = f"{draft.name} has changed on the disk, and this is its new text. Undo brings back what you had."
        draft.saved = stored
        self.change(stored)
        self.keep()
        return True

    def keep(self) -> None:
        write_whole(_draft_path(self._folder, self.draft.name), partial(write_json, data=asdict(self.draft)))

    def change(self, text: str) -> None:
        if len(text.encode()) > MAX_CASE_FILE_BYTES:
            raise InputError(f"a case file has at most {MAX_CASE_FILE_BYTES // 2**20} MB; shorten it")
        if text != (draft := self.draft).text:
            draft.past, draft.future, draft.text = [*draft.past[-_MOST_UNDONE:], draft.text], [], text
            self.keep()

    def step(self, back: bool) -> None:
        draft = self.draft
        source, target = (draft.past, draft.future) if back else (draft.future, draft.past)
        if source:
            target.append(draft.text)
            draft.text = source.pop()
            self.keep()

    def save(self, file_name: str) -> None:
        """Beside the open file, so that its paths hold. It replaces only the text that was read from there."""
        if Path(file_name).name != file_name or "\\" in file_name:
            self._folder.path(self.path.parent / file_name)
            raise InputError("a case is saved beside its part; give a name without a folder")
        if not file_name.lower().endswith(".toml") or file_name.startswith("."):
            raise InputError("give a name such as bracket.toml")
        path, draft = self._folder.path(self.path.parent / file_name), self.draft
        if (stored := _text_of(path)) not in (None, draft.text, draft.saved if path == self.path else None):
            state = "has changed on the disk since it was opened" if path == self.path else "is there already"
            raise InputError(f"{file_name} {state}; save under another name")
        if stored != draft.text:
            newline = "\r\n" if stored is not None and b"\r\n" in read_bytes(path, MAX_CASE_FILE_BYTES) else "\n"
            write_whole(path, lambda file: file.write_text(draft.text, encoding="utf-8", newline=newline))
        if path != self.path:
            _draft_path(self._folder, draft.name).unlink(missing_ok=True)
        draft.name, draft.saved = self._folder.name_of(path), draft.text
        self.keep()


def _text_of(path: Path) -> str | None:
    return read_text(path, MAX_CASE_FILE_BYTES) if path.exists() else None


def _draft_path(folder: Folder, name: str) -> Path:
    return folder.private(f"draft-{sha256(name.encode()).hexdigest()[:16]}.json")


def _left_draft(folder: Folder, name: str) -> Draft | None:
    with suppress(OSError, ValueError, TypeError):
        if (draft := Draft(**json.loads(_draft_path(folder, name).read_bytes()))).name == name:
            return draft
    return None
