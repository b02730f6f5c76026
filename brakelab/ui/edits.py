"""Changing keys in the text of a case file, with its comments and its layout kept."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT

from brakelab.core.errors import InputError
from brakelab.report.inline_toml import inline_toml
from brakelab.study.case_file import mended_toml, parse_toml

Step = str | int
_PIN = "#\ue000"


def read_typed(typed: Any) -> Any:
    """What was typed into a field. A plain number, a list or a table becomes that, and all else stays text."""
    if isinstance(typed, list):
        return list(map(read_typed, typed))
    text = str(typed).strip()
    if text.startswith(("[", "{")) or re.fullmatch(r"[+-]?(0|[1-9]\d{0,14})(\.\d+)?([eE][+-]?\d\d?)?", text):
        return parse_toml(f"value = {text}", "this")["value"]
    return text


def edited(text: str, changes: Sequence[Mapping[str, Any]]) -> str:
    """Each change has a `path`, and a `value`, or what was `typed`, or a new name to `rename` to; with none it deletes.

    A path that ends one past a list's end appends.
    """
    for change in changes:
        expected, path = parse_toml(text, "the case file"), change["path"]
        try:
            _apply(expected, path, deepcopy(dict(change)), is_styled=False)
            text = next(each for each in _attempts(mended_toml(text), change) if _holds(each, expected))
        except (TOMLKitError, LookupError, TypeError, AttributeError, StopIteration):
            key = ".".join(map(str, path))
            raise InputError("the form cannot change it as the file has it; use the case file's text", key) from None
    return text


def _attempts(text: str, change: Mapping[str, Any]) -> Iterator[str]:
    """TOML Kit moves a key that it renames, so that is first tried on each place where the name is written."""
    if "rename" in change:
        old, new = re.escape(str(change["path"][-1])), tomlkit.key(change["rename"]).as_string()
        for found in re.finditer(rf"""(["']?){old}\1""", text):
            yield text[: found.start()] + new + text[found.end() :]
    document = tomlkit.parse(_pinned(text, headings := list[str]()))
    _apply(document, change["path"], deepcopy(dict(change)), is_styled=True)
    yield _unpinned(tomlkit.dumps(document), headings)


def _holds(text: str, data: Any) -> bool:
    try:
        return repr(_sorted(parse_toml(text, "it"))) == repr(_sorted(data))
    except InputError:
        return False


def _pinned(text: str, headings: list[str]) -> str:
    """TOML Kit counts the comments above a section to the section before. So they wait in `headings`, by a mark."""

    def pin(found: re.Match[str]) -> str:
        headings.append(found[1])
        return f"{found[2]} {_PIN}{len(headings) - 1}"

    return re.sub(r"^((?:[ \t]*#.*\n)+)([ \t]*\[\[?[^\[\],\n]+\]\]?[ \t]*(?:#.*)?)$", pin, text, flags=re.MULTILINE)


def _unpinned(text: str, headings: Sequence[str]) -> str:
    return re.sub(rf"^(.*) {_PIN}(\d+)$", lambda found: headings[int(found[2])] + found[1], text, flags=re.MULTILINE)


def _sorted(data: Any) -> Any:
    if isinstance(data, dict):
        return sorted((key, _sorted(value)) for key, value in data.items() if value not in ({}, []))
    return list(map(_sorted, data)) if isinstance(data, list) else data


def _apply(tree: Any, path: Sequence[Step], change: dict[str, Any], is_styled: bool) -> None:
    if "typed" in change:
        change["value"] = read_typed(change["typed"])
    parent, depth = tree, 0
    while depth < len(path) - 1 and _has(parent, path[depth]):
        parent, depth = parent[path[depth]], depth + 1
    key = path[depth]
    if "rename" in change:
        if change["rename"] in parent or not change["rename"]:
            raise InputError("that name is empty or taken; choose another", ".".join(map(str, path)))
        parent[change["rename"]] = parent.pop(key)
    elif "value" in change:
        value = change["value"]
        for step in reversed(path[depth + 1 :]):
            value = [value] if isinstance(step, int) else {step: value}
        if is_styled:
            value = _styled(value, parent is tree and key not in parent, isinstance(parent, AoT))
        if isinstance(key, int) and key == len(parent):
            parent.append(value)
        else:
            parent[key] = value
    elif depth == len(path) - 1 and _has(parent, key):
        del parent[key]


def _has(parent: Any, step: Step) -> bool:
    return step < len(parent) if isinstance(step, int) else step in parent


def _styled(value: Any, is_new_section: bool, is_in_sections: bool) -> Any:
    """As the manual writes it: sections at the top, and inline tables within them."""
    if isinstance(value, dict) and (is_new_section or is_in_sections):
        table = tomlkit.table()
        table.update({key: _styled(each, False, False) for key, each in value.items()})
        return table.add(tomlkit.nl())
    if isinstance(value, list) and value and is_new_section and all(isinstance(each, dict) for each in value):
        return AoT([_styled(each, False, True) for each in value])
    return tomlkit.value(inline_toml(value)) if isinstance(value, dict | list) else value
