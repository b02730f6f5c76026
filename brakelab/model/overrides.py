"""Dotted keys, such as `mesh.size`, set in a case's nested input."""

from collections.abc import Mapping
from typing import Any

from brakelab.core.errors import InputError, UnknownKeyError
from brakelab.core.expressions import shorten
from brakelab.core.parameters import Parameters, fields_by_key, group_of
from brakelab.materials.material import Material


def with_overrides(kind: type[Parameters], data: Mapping[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    """`data` with dotted keys set. A number in a key picks a member of a list, counting from 0."""
    changed = dict(data)
    for key, value in overrides.items():
        changed = _assign(changed, kind, None, key.split("."), value, key)
    return changed


def _assign(node: Any, kind: type[Parameters] | None, default: Any, path: list[str], value: Any, key: str) -> Any:
    """`kind` is the class of the parameters at this node or, for a collection, of its members."""
    if not path:
        is_group = kind not in (None, Material) and isinstance(node, Mapping) and isinstance(value, Mapping)
        return {**node, **value} if is_group and isinstance(default, Parameters) else value
    head, *rest = path
    if kind is Material and not isinstance(node, Mapping) and (node or isinstance(default, Material | str)):
        node = {"base": node or default}
    if isinstance(node, Parameters):
        node = node.given()
    if node is None:
        node = default if isinstance(default, tuple | dict) else {}
    if isinstance(node, list | tuple):
        if not head.isdecimal() or int(head) >= len(node):
            raise InputError(f"this list has {len(node)} members; pick one by its number, counting from 0", key)
        return [
            _assign(member, kind, None, rest, value, key) if i == int(head) else member for i, member in enumerate(node)
        ]
    if not isinstance(node, Mapping):
        raise UnknownKeyError(f"there is no such key, as {shorten(node)} has no '{head}'; set the whole value", key)
    if isinstance(default, dict):
        return {**node, head: _assign(node.get(head), kind, None, rest, value, key)}
    field = fields_by_key(kind).get(head) if kind else None
    if field is None:
        return {**node, head: _assign(node.get(head), None, None, rest, value, key)}
    inner = getattr(default, head, field.default)
    return {**node, head: _assign(node.get(head), group_of(field), inner, rest, value, key)}
