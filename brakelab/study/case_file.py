"""Case files and overrides: from text to a validated case."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import BeforeValidator

from brakelab.core.errors import InputError
from brakelab.core.expressions import shorten
from brakelab.core.files import find_file, read_noted_text, relative_to
from brakelab.model.overrides import with_overrides
from brakelab.study.case import CASES, Case

MAX_CASE_FILE_BYTES = 2**20
_PATH_IN_QUOTES = re.compile(r'"([^"\n]*\\[^"\n]*\.(?:step|stp|csv|tsv|txt))"', re.IGNORECASE)


@dataclass(frozen=True)
class CaseInput:
    """A case's keys as they were given, before validation. Relative paths start at `folder`.

    `notes` are warnings from reading them. While `data` is the case's example, `changes` holds the user's own keys.
    """

    kind: type[Case]
    data: Mapping[str, Any]
    folder: Path | None = None
    notes: tuple[str, ...] = ()
    changes: Mapping[str, Any] | None = None

    @staticmethod
    def read(source: str | Path | Case) -> "CaseInput":
        """From a case's name, a case file's path, or a case."""
        if isinstance(source, Case):
            return CaseInput(type(source), source.given())
        text = str(source)
        if text in CASES or not (Path(text).suffix or re.search(r"[/\\]", text) or Path(text[:200]).is_file()):
            return CaseInput(CASES[text], parse_toml(CASES[text].example, "the example"), changes={})
        path = find_file(source)
        if path.suffix.lower() in (".step", ".stp"):
            raise InputError(
                f"{path.name} is a part, not a case; name it in a case file, which `brakelab init structural` starts"
            )
        text, notes = read_noted_text(path, MAX_CASE_FILE_BYTES)
        return replace(CaseInput.from_text(text, path), notes=notes)

    @staticmethod
    def from_text(text: str, path: Path) -> "CaseInput":
        """As if the file at `path` held it."""
        data = parse_toml(text, path.name)
        if not isinstance(name := data.pop("case", None), str):
            raise InputError(
                f'{path.name} does not name its case; add a first line such as case = "structural"', "case"
            )
        return CaseInput(CASES[name], data, path.parent)

    def with_overrides(self, overrides: Mapping[str, Any]) -> "CaseInput":
        if self.changes is None or not self.kind.example:
            return replace(self, data=with_overrides(self.kind, self.data, overrides))
        changes = {**self.changes, **overrides}
        if self.kind._replaces_example(changes):
            return CaseInput(self.kind, with_overrides(self.kind, {}, changes))
        note = "This is the built-in example with some keys changed; all that you did not set is the example's."
        notes = (note,) if set(changes) - {"title"} else ()
        return replace(self, data=with_overrides(self.kind, self.data, overrides), notes=notes, changes=changes)

    def case(self) -> Case:
        with relative_to(self.folder):
            return self.kind(**self.data)


def case_in_file(name: str) -> BeforeValidator:
    """In a parameter's annotation: a path stands for the case that its file holds, which must be of this kind."""

    def read(value: Any) -> Any:
        if not isinstance(value, str | Path):
            return value
        given = CaseInput.read(path := find_file(value))
        if not issubclass(given.kind, CASES[name]):
            raise InputError(f'{path.name} is not a {name} case; name a file that has case = "{name}"')
        return given.case()

    return BeforeValidator(read)


def mended_toml(text: str) -> str:
    # In TOML, the \b of "parts\bracket.step" would be a backspace.
    text = _PATH_IN_QUOTES.sub(lambda path: '"' + re.sub(r"\\\\|\\(?!u[0-9a-fA-F]{4})", "/", path[1]) + '"', text)
    return text.replace("\xa0", " ")  # as pasted from a web page


def parse_toml(text: str, origin: str) -> dict[str, Any]:
    text = mended_toml(text)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        found = re.search(r"at line (\d+)", str(error))
        line = "".join(
            text.split("\n")[int(found[1]) - 1 : int(found[1])] if found else text.strip().split("\n")[-1:]
        ).strip()
        mend = 'put text and quantities in plain quotes, as in "5 mm", and write decimals with a point'
        if "overwrite" in str(error) or "twice" in str(error):
            mend = "give each key and table once"
        raise InputError(f"{origin} is not valid TOML: {error}, in {shorten(line)}; {mend}") from None


def parse_value(text: str) -> Any:
    """A value from the command line: a TOML list or table, or else text for the parameter to read."""
    text = text.strip()
    if text.startswith(("[", "{")):
        return parse_toml(f"value = {text}", "the value")["value"]
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"" else text


def parse_settings(settings: list[str] | None) -> dict[str, Any]:
    """KEY=VALUE pairs from the command line."""
    parsed = {}
    for setting in settings or ():
        key, equals, value = setting.partition("=")
        if not equals or not key.strip():
            raise InputError(f"{shorten(setting)} is not a setting; write KEY=VALUE")
        parsed[key.strip()] = value if key.strip() == "title" else parse_value(value)
    return parsed
