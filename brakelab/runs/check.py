"""What a case would model, told without a mesh."""

from pathlib import Path
from typing import Any

from brakelab import report
from brakelab.core.errors import InputError
from brakelab.runs.folder import write_whole
from brakelab.study.case import CASES
from brakelab.study.case_file import CaseInput
from brakelab.study.part_case import PartCase


def check_case(given: CaseInput, picture: Path | None = None) -> dict[str, Any]:
    """`regions` and `model` are as in result.json. A case that brings its own model has only its input checked."""
    case = given.case()
    setup = case.setup() if isinstance(case, PartCase) else None
    if picture:
        if setup is None:
            raise InputError("only a case of your own part has a picture of its model; `brakelab run` draws this one")
        (drawn,) = report.draw({}, [], report.model_view(setup))
        write_whole(picture, lambda path: path.write_bytes(drawn.data))
    repairs = [f"Part: {repair}." for repair in setup.part.repairs] if setup else []
    return {
        "case": CASES.name_of(type(case)),
        "regions": setup.regions if setup else {},
        **({"model": setup.model} if setup else {}),
        "warnings": [*given.notes, *(setup.warnings if setup else ()), *repairs],
    }
