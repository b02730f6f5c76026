"""The form of any group of parameters, from its declarations alone."""

from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo
from pydantic_core import to_jsonable_python

from brakelab.core.parameters import Parameters, declaration_of, fields_by_key, unit_of
from brakelab.materials.material import Material
from brakelab.report import text
from brakelab.study.case import Case

Form = dict[str, Any]


@cache
def form_of(kind: type[Parameters]) -> Form:
    return _group(kind, None)


def _group(kind: type[Parameters], base: Parameters | None) -> Form:
    """The defaults of a nested group are those of its `base`."""
    defaults = dict(zip(fields_by_key(kind), dict(base).values(), strict=True)) if base else {}
    return {"type": "group", "fields": [_field(key, each, defaults) for key, each in fields_by_key(kind).items()]}


def _field(key: str, field: FieldInfo, defaults: dict[str, Any]) -> Form:
    default, declaration = defaults.get(key, None if field.is_required() else field.default), declaration_of(field)
    form = {"type": "text"} if _is_case(field.annotation) else _typed(field.annotation, default)
    return form | {
        "key": key,
        "unit": "" if form["type"] in ("group", "material") else text.unit(unit_of(field)),
        "about": field.description or "",
        "limits": declaration.describe_limits(),
        "assumed": declaration.assumed,
        "required": field.is_required(),
        "default": _shown(default),
    }


def _shown(default: Any) -> Any:
    if isinstance(default, Parameters):
        return default.label if isinstance(default, Material) else {}
    return to_jsonable_python(default, fallback=str)


def _options(annotation: Any) -> list[Any]:
    """The members of a union, without None and without markers."""
    if get_origin(annotation) is Annotated:
        return _options(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [option for each in get_args(annotation) for option in _options(each)]
    return [] if annotation is NoneType else [annotation]


def _is_case(annotation: Any) -> bool:
    """A case within a case is given as its file."""
    return any(
        isinstance(option, type) and not get_origin(option) and issubclass(option, Case)
        for option in _options(annotation)
    )


def _typed(annotation: Any, default: Any = None) -> Form:
    """A `value` is typed as a number, a quantity, an expression, or any TOML."""
    if len(options := _options(annotation)) != 1:
        return {"type": "value"}
    kind, origin, members = options[0], get_origin(options[0]), get_args(options[0])
    if origin is Literal:
        return {"type": "choice", "choices": list(members)}
    if origin is dict:
        return {"type": "named", "item": _typed(members[1])}
    if origin is list or (origin is tuple and members[-1] is Ellipsis):
        item = _typed(members[0])
        return {"type": "list", "item": item} if item["type"] == "group" else {"type": "value"}
    if origin is tuple and len(kinds := {_typed(each)["type"] for each in members}) == 1 and kinds <= {"value", "text"}:
        return {"type": "vector", "size": len(members), "of": kinds.pop()}
    if kind is Material:
        return {"type": "material"}
    if isinstance(kind, type) and origin is None and issubclass(kind, Parameters):
        return _group(kind, default if isinstance(default, kind) else None)
    return (
        {"type": "choice", "choices": [True, False]}
        if kind is bool
        else {"type": "text" if kind in (str, Path) else "value"}
    )
