"""What the workbench asks of the CAD kernel and of VTK. It runs in a process of its own, which may crash."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from brakelab.core.errors import BrakelabError, InputError, fault_of, keyed
from brakelab.core.files import relative_to
from brakelab.core.parameters import keys_of
from brakelab.geometry.joints import assemble
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.model.part_keys import PartKeys, PartSource
from brakelab.model.selection import Selection
from brakelab.report import text
from brakelab.report.model_data import model_view
from brakelab.runs.sweep_points import with_files
from brakelab.study.case_file import CaseInput
from brakelab.study.part_case import PartCase
from brakelab.ui import fields, picking
from brakelab.ui.shape import drawn, shape_data


def answer(question: str, *arguments: Any) -> dict[str, Any]:
    try:
        return _QUESTIONS[question](*arguments)
    except BrakelabError as error:
        return {"error": fault_of(error)}


def _stamp(data: Any) -> str:
    """It changes with the data, and with the files that they name."""
    dated = with_files(data, lambda path: [str(path), path.stat().st_mtime_ns, path.stat().st_size])
    return sha256(json.dumps(dated, default=str).encode()).hexdigest()[:20]


def _source(given: CaseInput) -> tuple[str, Callable[[], Part | None]]:
    """The part's stamp, and its maker. A case of one's own part needs no more than its `part` for this."""
    if not issubclass(given.kind, PartCase):
        case = given.case()
        return _stamp([given.kind.__qualname__, case.model_dump()]), lambda: next(iter(case.parts().values()), None)
    with relative_to(given.folder), keyed("part"):
        source = PartSource(**stated) if isinstance(stated := given.data.get("part"), Mapping) else PartSource()
    return _stamp(source.model_dump()), source.load


def _shape(case_text: str, path: Path, known: str) -> dict[str, Any]:
    stamp, load = _source(CaseInput.from_text(case_text, path))
    return {"stamp": stamp} | ({} if stamp == known else {"shape": (part := load()) and shape_data(part)})


def _own_part(given: CaseInput) -> Part:
    if not issubclass(given.kind, PartCase) or (part := _source(given)[1]()) is None:
        raise InputError("this case brings its own model, and takes no regions")
    return part


def _pick(case_text: str, path: Path, numbers: list[int], stamp: str) -> dict[str, Any]:
    shown = drawn(_own_part(given := CaseInput.from_text(case_text, path)))
    if (
        stamp != _source(given)[0]
        or not numbers
        or not all(1 <= number <= len(shown.whole_of_face) for number in numbers)
    ):
        raise InputError("the part has changed; click its faces again")
    return {"region": picking.region_for(shown, set(numbers))}


def _regions(given: CaseInput) -> Iterator[tuple[str, list[int]]]:
    """The faces of each region that is defined or named, however unfinished the rest of the case is."""
    part, stated = _own_part(given), given.data.get("regions")
    selections, mentioned = stated if isinstance(stated, Mapping) else {}, json.dumps(given.data, default=str)
    for name, shapes in {**part.named_solids(), **part.regions}.items():
        if json.dumps(name) in mentioned and name not in selections:
            yield name, picking.faces_in(part, assemble(part).pieces.of(shapes))
    for name, keys in selections.items():
        with suppress(BrakelabError, TypeError):  # the case's own check tells of it
            yield name, picking.faces_of(part, Selection(**keys))


def _review(case_text: str, path: Path) -> dict[str, Any]:
    """As `brakelab check`, with what is needed to draw the model."""
    given, review = CaseInput.from_text(case_text, path), dict[str, Any]()
    with suppress(BrakelabError):
        review["regions"] = dict(_regions(given))
    try:
        case = given.case()
        review["stamp"] = _stamp([given.kind.__qualname__, case.model_dump()])
        if isinstance(case, PartCase):
            review["probes"] = keys_of(case, PartKeys).probes
            patches = model_view(setup := case.setup()).patches
            review |= {
                "key": [{"label": each.label, "color": each.color, "region": each.region} for each in patches],
                "arrows": [
                    {"color": each.color, "tips": mark.points.tolist(), "shafts": mark.vectors.tolist()}
                    for each in patches
                    for mark in each.arrows
                ],
                "totals": text.totals(setup.model),
                "warnings": [*setup.warnings, *(f"Part: {repair}." for repair in setup.part.repairs)],
            }
    except BrakelabError as error:
        review["fault"] = fault_of(error)
    return review


def _warm_up() -> dict[str, Any]:
    cq.Location()
    return {}


_QUESTIONS: Mapping[str, Callable[..., dict[str, Any]]] = {
    "warm_up": _warm_up,
    "shape": _shape,
    "pick": _pick,
    "review": _review,
    "result": fields.summary,
    "field": fields.field_data,
    "cut": fields.cut_data,
}
