"""Parameters as a flat list of rows, for `describe`, `init` and reports."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from pydantic_core import to_jsonable_python

from brakelab.core.parameters import Parameters, declaration_of, group_of, unit_of
from brakelab.materials.material import Material


@dataclass(frozen=True)
class Row:
    key: str
    value: Any
    unit: str
    description: str
    limits: str = ""
    assumed: bool = False


def outline(source: Parameters | type[Parameters], *, properties: bool = False) -> Iterator[Row]:
    """A row for each value of an instance, or for each default of a class, and for materials' `properties` if asked."""
    return _rows(source, "", None, properties)


def _rows(
    source: Parameters | type[Parameters], prefix: str, base: Parameters | None, properties: bool
) -> Iterator[Row]:
    """A value counts as assumed while it equals an assumed default, which for a nested group is the one in `base`."""
    kind = source if isinstance(source, type) else type(source)
    for name, field in kind.model_fields.items():
        default = getattr(base, name, None if field.is_required() else field.default)
        value = default if isinstance(source, type) else getattr(source, name)
        key, declaration, group = prefix + (field.alias or name), declaration_of(field), group_of(field)
        members = {key: value}
        if group and value and isinstance(value, tuple | dict):
            members = {
                f"{key}.{label}": each
                for label, each in (value.items() if isinstance(value, dict) else enumerate(value))
            }
        for key, member in members.items():
            if isinstance(member, Parameters) and not isinstance(member, Material):
                yield from _rows(member, f"{key}.", default if isinstance(default, Parameters) else None, properties)
                continue
            choices = get_args(field.annotation) if get_origin(field.annotation) is Literal else ()
            limits = ", ".join(map(str, choices)) or declaration.describe_limits()
            assumed = declaration.assumed and _shown(member) == _shown(default)
            yield Row(key, _shown(member), unit_of(field), field.description or "", limits, assumed)
            if isinstance(member, Material) and properties and not isinstance(source, type):
                yield from (
                    row for row in _rows(member, f"{key}.", None, False) if row.value not in (None, "", member.name)
                )
            elif group and isinstance(source, type) and (properties or group is not Material):
                yield from _rows(
                    group, key + (".N." if value == () else ".NAME." if value == {} else "."), None, properties
                )


def _shown(value: Any) -> Any:
    if isinstance(value, Material):
        return value.label
    return to_jsonable_python(value)
