"""What the browser can ask for. Each public method is one request, and gives plain data."""

import asyncio
import json
from collections.abc import AsyncIterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from contextvars import copy_context
from itertools import count
from pathlib import Path
from secrets import token_hex
from typing import Any

from brakelab.core.errors import BrakelabError, ComputeError, InputError
from brakelab.core.files import find_file, relative_to
from brakelab.core.isolation import call_isolated, kept_warm
from brakelab.core.machine import MAX_STEP_BYTES
from brakelab.core.parameters import fields_by_key
from brakelab.geometry.component import COMPONENTS
from brakelab.materials.material import MATERIALS, Material
from brakelab.report.starter import starter_file
from brakelab.runs.folder import RESULTS, default_folder, digest, write_whole
from brakelab.study.case import CASES
from brakelab.study.case_file import MAX_CASE_FILE_BYTES, parse_toml
from brakelab.study.evaluate import summary_of
from brakelab.study.part_case import PartCase
from brakelab.ui.document import Document
from brakelab.ui.edits import edited
from brakelab.ui.forms import form_of
from brakelab.ui.guard import STEP_SUFFIXES, Folder
from brakelab.ui.job import Job

Data = dict[str, Any]
REQUESTS = (
    "catalogue", "state", "open", "change", "undo", "save", "shape", "pick", "review",
    "run", "cancel", "result", "field", "cut",
)  # fmt: skip
_KERNEL, _PATIENCE = "brakelab.ui.kernel", 600


class Workbench(ExitStack):
    def __init__(self, folder: Folder) -> None:
        super().__init__()
        self.folder, self._revision = folder, token_hex(4)
        self._document: Document | None = None
        self._job: Job | None = None
        self._asker = self.enter_context(ThreadPoolExecutor(1))
        self.enter_context(kept_warm(_KERNEL))
        self._context = copy_context()
        self._asker.submit(self._context.run, call_isolated, f"{_KERNEL}:answer", "warm_up")

    @property
    def document(self) -> Document:
        if self._document is None:
            raise InputError("no case is open; open one first")
        return self._document

    @property
    def out(self) -> Path:
        """Of the last run."""
        return self.folder.path(self.document.draft.out or RESULTS)

    @property
    def _is_running(self) -> bool:
        return self._job is not None and not self._job.task.done()

    async def _ask(self, question: str, *arguments: Any) -> Data:
        def ask() -> Data:
            return dict(call_isolated(f"{_KERNEL}:answer", question, *arguments, timeout=_PATIENCE))

        try:
            return await asyncio.wrap_future(self._asker.submit(self._context.run, ask))
        except ComputeError as error:
            raise ComputeError(f"the CAD kernel failed ({error}); your case is untouched") from None

    async def resume(self) -> None:
        """With the case that was open last in this folder."""
        with suppress(OSError, ValueError):
            self._show(Document(self.folder, self.folder.private("last").read_text(encoding="utf-8")))

    async def catalogue(self) -> Data:
        listed = {
            f"{registry.kind}s": [{"name": each.name, "about": summary_of(each.item)} for each in registry.survey()[0]]
            for registry in (COMPONENTS, CASES)
        }
        return listed | {
            "files": list(self.folder.files()),
            "folder": self.folder.root.name,
            "analyses": {
                each.name: list(fields_by_key(each.item))
                for each in CASES.survey()[0]
                if issubclass(each.item, PartCase)
            },
            "materials": {
                each.name: each.item.model_dump(mode="json", exclude_none=True) for each in MATERIALS.survey()[0]
            },
            "materialForm": form_of(Material),
        }

    async def state(self) -> Data:
        if self._document is None:
            return {"revision": self._revision}
        if self.document.follow_disk():
            self._revision = token_hex(4)
        draft, job = self.document.draft, self._job
        state = {
            "revision": self._revision,
            "name": draft.name,
            "text": draft.text,
            "isSaved": draft.text == draft.saved,
            "canUndo": bool(draft.past),
            "canRedo": bool(draft.future),
            "note": self.document.note,
            "run": {"isRunning": self._is_running, "progress": job.progress[-1:], "failure": job.failure}
            if job
            else {},
            "ran": draft.ran,
            "result": draft.result,
        }
        with suppress(BrakelabError):  # the review tells of it
            state["data"] = data = json.loads(
                json.dumps(parse_toml(draft.text, draft.name), default=str), parse_constant=str
            )
            state["form"] = form_of(kind := CASES[str(data.get("case"))])
            state["isOwnPart"] = issubclass(kind, PartCase)
            if isinstance(part := data.get("part"), dict) and "step" in part:
                with relative_to(self.document.path.parent):
                    state["partDate"] = find_file(part["step"]).stat().st_mtime
            if isinstance(part, dict) and "component" in part:
                state["componentForm"] = form_of(COMPONENTS[str(part["component"])])
        return state

    def _show(self, document: Document) -> None:
        self._document, self._revision = document, token_hex(4)
        write_whole(self.folder.private("last"), lambda file: file.write_text(document.draft.name, encoding="utf-8"))

    def _require_idle(self) -> None:
        if self._is_running:
            raise InputError("a run is under way; wait for it, or cancel it")

    def _free_paths(self, wanted: Path) -> Iterator[Path]:
        return (self.folder.path(wanted.with_stem(f"{wanted.stem}-{n}") if n > 1 else wanted) for n in count(1))

    async def open(self, file: str = "", component: str = "", case: str = "") -> Data:
        """A STEP file, a component or a case's name starts a new case file, which does not exist until it is saved."""
        self._require_idle()
        path, text = self.folder.path(file or f"{component or case}.toml"), None
        if case:
            kind = CASES[case]
            text = starter_file(case, kind) if kind.example else edited(f"# {summary_of(kind)}\n", [_set("case", case)])
        elif component or path.suffix.lower() in STEP_SUFFIXES:
            if not (component or path.is_file()):
                raise InputError(f"there is no file '{file}'; check the path")
            part = {"component": COMPONENTS.entry(component).name} if component else {"step": path.name}
            text = edited("", [_set("case", "structural"), _set("title", path.stem), _set("part", part)])
        elif path.suffix.lower() != ".toml":
            raise InputError(f"{path.name} is neither a STEP file nor a case file; choose a .step, .stp or .toml")
        if text is not None:
            path = next(
                each
                for each in self._free_paths(path.with_suffix(".toml"))
                if Document.is_free(self.folder, each, text)
            )
        self._job = None
        self._show(Document(self.folder, self.folder.name_of(path), text))
        return await self.state()

    async def upload(self, name: str, chunks: AsyncIterable[bytes]) -> Data:
        """Into the folder, under a number if another file has its name."""
        self._require_idle()
        path, size = self.folder.path(name), 0
        if Path(name).name != name or name.startswith(".") or path.suffix.lower() not in (*STEP_SUFFIXES, ".toml"):
            raise InputError(f"'{name}' is not the name of a STEP file or a case file; drop a .step, .stp or .toml")
        limit = MAX_STEP_BYTES if path.suffix.lower() in STEP_SUFFIXES else MAX_CASE_FILE_BYTES
        (staged := self.folder.private(f"upload-{token_hex(4)}")).parent.mkdir(exist_ok=True)
        try:
            with staged.open("wb") as file:
                async for chunk in chunks:
                    if (size := size + file.write(chunk)) > limit:
                        raise InputError(f"{name} is larger than the limit of {limit // 2**20} MB")
            path = next(each for each in self._free_paths(path) if not each.exists() or digest(each) == digest(staged))
            if not path.exists():
                staged.replace(path)
        finally:
            staged.unlink(missing_ok=True)
        return await self.open(self.folder.name_of(path))

    async def _changed(self) -> Data:
        self._revision, self.document.note = token_hex(4), ""
        self._job = self._job if self._is_running else None
        return await self.state()

    def _require_current(self, revision: str) -> None:
        if revision != self._revision:
            raise InputError("the case has changed elsewhere; look at it, and try again")

    async def change(self, revision: str, changes: Sequence[Mapping[str, Any]] = (), text: str | None = None) -> Data:
        self._require_current(revision)
        self.document.change(edited(self.document.draft.text, changes) if text is None else text)
        return await self._changed()

    async def undo(self, revision: str, back: bool) -> Data:
        self._require_current(revision)
        self.document.step(back)
        return await self._changed()

    async def save(self, revision: str, name: str) -> Data:
        self._require_current(revision)
        if name != self.document.path.name:
            self._require_idle()
        self.document.save(name)
        self._show(self.document)
        return await self._changed()

    async def shape(self, known: str = "") -> Data:
        return await self._ask("shape", self.document.draft.text, self.document.path, known)

    async def pick(self, faces: list[int], stamp: str) -> Data:
        return await self._ask("pick", self.document.draft.text, self.document.path, list(map(int, faces)), stamp)

    async def review(self) -> Data:
        return await self._ask("review", self.document.draft.text, self.document.path)

    async def run(self, revision: str) -> Data:
        await self.state()
        review = await self.review()
        self._require_current(revision)
        self._require_idle()
        if fault := review.get("error") or review.get("fault"):
            return {"error": fault}
        document = self.document
        out = self.folder.path(document.path.parent / default_folder(document.path))
        self._job = job = Job(document.draft.text, document.path, out)

        def record(_: object) -> None:
            if job.fingerprint:
                document.draft.ran, document.draft.result = review["stamp"], job.fingerprint
                document.draft.out = self.folder.name_of(out)
                document.keep()

        job.task.add_done_callback(record)
        return await self.state()

    async def cancel(self) -> Data:
        if self._job:
            self._job.cancel()
            await self._job.task
        return await self.state()

    async def result(self) -> Data:
        return await self._ask("result", self.out, self.document.draft.result)

    async def field(self, set: str, name: str) -> Data:
        return await self._ask("field", self.out, self.document.draft.result, set, name)

    async def cut(self, set: str, name: str, axis: int, level: float) -> Data:
        return await self._ask("cut", self.out, self.document.draft.result, set, name, int(axis) % 3, float(level))


def _set(key: str, value: Any) -> Data:
    return {"path": [key], "value": value}
