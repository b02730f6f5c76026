"""A case's keys as the text of a case file."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomlkit

from brakelab.core.files import find_file, relative_to
from brakelab.core.parameters import Parameters
from brakelab.materials.material import MATERIALS, Material
from brakelab.study.case import CASES, Case
from brakelab.study.case_file import CaseInput


def case_text(given: CaseInput, folder: Path, comment: str) -> str:
    """With the keys as they were given, for a file in `folder`."""
    case, data = given.case(), dict(given.data)
    validated = case.model_dump()
    for key, value in case.given().items():
        if isinstance(value, Case) and isinstance(data[key], str | Path):  # a case within it, given by its file
            with relative_to(given.folder):
                validated[key] = find_file(data[key])
    keys = _plain(data, validated, folder.resolve())
    return f"# {comment}\n" + tomlkit.dumps({"case": CASES.name_of(given.kind), **keys})


def _plain(stated: Any, validated: Any, folder: Path) -> Any:
    """Only the validated value tells that a text is a file, and where that is."""
    if isinstance(validated, Path):
        return Path(os.path.relpath(validated.resolve(), folder)).as_posix()
    if isinstance(stated, Material) and stated.name in MATERIALS and MATERIALS[stated.name] == stated:
        return stated.name
    if isinstance(stated, Parameters):
        stated = stated.given()
    if isinstance(stated, Mapping):
        known = validated if isinstance(validated, Mapping) else {}
        if isinstance(base := stated.get("base"), Material) and _plain(base, None, folder) != base.name:
            stated = base.given() | {key: value for key, value in stated.items() if key != "base"}
        return {key: _plain(value, known.get(key), folder) for key, value in stated.items() if value is not None}
    if isinstance(stated, list | tuple):
        members = (
            validated if isinstance(validated, list | tuple) and len(validated) == len(stated) else [None] * len(stated)
        )
        return [_plain(*pair, folder) for pair in zip(stated, members, strict=True)]
    return stated.tolist() if hasattr(stated, "tolist") else stated
