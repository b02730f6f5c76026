"""One case, from its input to its result and, if asked, its folder of files."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from contextvars import copy_context
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeVar

from brakelab import report
from brakelab.core.errors import ComputeError
from brakelab.core.isolation import kept_warm, while_waiting_for
from brakelab.core.progress import announce
from brakelab.core.solution import Solution
from brakelab.geometry.step.write import write_part
from brakelab.meshing.job import GMSH_PROCESS
from brakelab.runs.folder import OutputFolder
from brakelab.study.case import Case
from brakelab.study.case_file import CaseInput
from brakelab.study.evaluate import evaluate
from brakelab.study.part_case import PartCase
from brakelab.study.result import Result

if TYPE_CHECKING:
    from brakelab.report.pictures import Picture
    from brakelab.report.surfaces import PartSurfaces

T = TypeVar("T")
RENDER_PROCESS = "brakelab.report.render"
_SOLVERS = "brakelab.fem.elasticity.solve"
"""With the libraries that any solve needs, which are slow to import."""


def run(
    case: str | Path | Case,
    /,
    *,
    out: str | Path | None = None,
    converge: bool = False,
    pictures: bool = True,
    **parameters: Any,
) -> Result:
    """Solve and check a case, given by its name, its case file or its object.

    Other keywords override its parameters; nested ones take a dict or a dotted key. With `out`, that folder gets
    result.json, report.html, the STEP files, the fields and the pictures. `converge` adds a third, finer mesh.
    """
    return run_case(CaseInput.read(case).with_overrides(parameters), out, converge=converge, pictures=pictures)


def run_case(given: CaseInput, out: str | Path | None, *, converge: bool = False, pictures: bool = True) -> Result:
    with Run(out, pictures) as started:
        result = started.evaluate(given, converge)
        return result if out is None else started.save(result)


class Run(ExitStack):
    """Gmsh and VTK start in their processes at once, and each picture is drawn as soon as it can be."""

    def __init__(self, out: str | Path | None, pictures: bool) -> None:
        super().__init__()
        self._out, self._draws = out, pictures and out is not None
        self._surfaces: dict[str, PartSurfaces] = {}
        self._drawings: list[Future[list[Picture]]] = []

    def __enter__(self) -> Self:
        self._drawer = self.enter_context(ThreadPoolExecutor(1))
        for module in (GMSH_PROCESS, *[RENDER_PROCESS] * self._draws):
            self.enter_context(kept_warm(module))
        self.callback(self._drawer.shutdown, wait=False, cancel_futures=True)
        if self._draws:
            self._meanwhile(report.prepare_drawing)
        return self

    def _meanwhile(self, task: Callable[..., T], *arguments: Any) -> Future[T]:
        return self._drawer.submit(copy_context().run, task, *arguments)

    def evaluate(self, given: CaseInput, converge: bool) -> Result:
        self._case = given.case()
        self._folder = None if self._out is None else OutputFolder(self._out, "result.json")
        return evaluate(self._case, converge, given.notes, self._prepare, self._draw_solution)

    def _prepare(self) -> None:
        self._parts = self._case.parts() if self._draws else {}
        while_waiting_for(GMSH_PROCESS, self._draw_parts, partial(import_module, _SOLVERS))

    def _draw_solution(self, solution: Solution) -> None:
        if self._draws:
            self._draw_parts()
            self._drawings.append(self._meanwhile(report.draw, {}, solution.fields))
            self._charts = self._meanwhile(report.draw_charts, solution.charts)

    def _draw_parts(self) -> None:
        if self._draws and not self._drawings:
            self._surfaces = {name: report.part_surfaces(part) for name, part in self._parts.items()}
            model = report.model_view(self._case.setup()) if isinstance(self._case, PartCase) else None
            self._drawings.append(self._meanwhile(report.draw, self._surfaces, (), model))

    def save(self, result: Result) -> Result:
        from brakelab.runs.saved import save_fields  # meshio is not needed to refuse bad input

        folder = self._folder
        assert folder
        announce(f"{'Drawing, and writing' if self._draws else 'Writing'} {folder.path}")
        with folder.writing():
            for name, part in self._case.parts().items():
                write_part(part, folder.new(f"{name}.step"))
            records = [save_fields(fields, folder) for fields in result.fields]
            page_with = report.report_page(result.fields, self._surfaces)
            charts, pictures = self._charts.result() if self._draws else [], []
            try:
                pictures = [picture for drawing in reversed(self._drawings) for picture in drawing.result()]
            except ComputeError as error:
                result = replace(result, warnings=[*result.warnings, f"The pictures are missing: {error}."])
            for picture in (*pictures, *charts):
                folder.new(picture.file_name).write_bytes(picture.data)
            page = page_with(result, pictures, charts)
            folder.new("report.html").write_text(page, encoding="utf-8", errors="replace")
            return replace(result, files=folder.publish({**result.to_dict(), "fields": records}))


def report_name(result: Result) -> str:
    """report.html, unless that name was taken."""
    return next(name for name in result.files if name.endswith(".html"))
