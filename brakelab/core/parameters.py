"""Typed, immutable parameters. One declaration drives validation, units, the command line, sweeps and reports."""

import operator
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any, Self, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from brakelab.core.errors import InputError, UnknownKeyError, suggest
from brakelab.core.expressions import shorten
from brakelab.core.quantities import Unit

_COMPARISONS = {"above": operator.gt, "at least": operator.ge, "below": operator.lt, "at most": operator.le}


@dataclass(frozen=True)
class Declaration:
    """What `parameter` knows beyond the type, the default and the description."""

    assumed: bool = False
    limits: tuple[tuple[str, float], ...] = ()

    def describe_limits(self) -> str:
        return " and ".join(f"{word} {bound:g}" for word, bound in self.limits)

    def allows(self, number: float) -> bool:
        return all(_COMPARISONS[word](number, bound) for word, bound in self.limits)


def parameter(
    default: Any,
    description: str,
    *,
    assumed: bool = False,
    gt: float | None = None,
    ge: float | None = None,
    lt: float | None = None,
    le: float | None = None,
    key: str | None = None,
) -> Any:
    """Declare a parameter. A default of `...` makes it required; `assumed` marks a default that no source gives.

    `key` is its name in case files, where that cannot be the attribute's.
    """
    limits = tuple(
        (word, bound) for word, bound in zip(_COMPARISONS, (gt, ge, lt, le), strict=True) if bound is not None
    )
    field = Field(default, description=description, alias=key)
    field.metadata.append(Declaration(assumed, limits))
    return field


def declaration_of(field: FieldInfo) -> Declaration:
    return next((item for item in field.metadata if isinstance(item, Declaration)), Declaration())


def inner_types(field: FieldInfo) -> Iterator[Any]:
    """Every type and marker that a field's annotation mentions."""
    pending = [field.annotation, *field.metadata]
    while pending:
        item = pending.pop()
        yield item
        pending.extend(get_args(item))


def unit_of(field: FieldInfo) -> str:
    return next((item.symbol for item in inner_types(field) if isinstance(item, Unit)), "")


def group_of(field: FieldInfo) -> "type[Parameters] | None":
    """The class of a field's nested parameters, if it has any."""
    return next((item for item in inner_types(field) if isinstance(item, type) and issubclass(item, Parameters)), None)


def fields_by_key(kind: "type[Parameters]") -> dict[str, FieldInfo]:
    return {field.alias or name: field for name, field in kind.model_fields.items()}


class Parameters(BaseModel):
    """A validated, immutable group of parameters. Bad input raises `InputError`.

    `class Mine(Parameters, keys=[Other])` takes in the parameters of other groups as its own, and nothing else of them.
    """

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        validate_default=True,
        allow_inf_nan=False,
        defer_build=True,
        serialize_by_alias=True,
    )

    def __init_subclass__(cls, keys: Sequence[type["Parameters"]] = (), **settings: Any) -> None:
        super().__init_subclass__(**settings)
        # pydantic collects the fields after this, so it takes these as if they were written in the class.
        taken = {name: field for group in keys for name, field in group.model_fields.items()}
        if taken:
            cls.__annotations__ = {name: field.annotation for name, field in taken.items()} | cls.__annotations__
        for name, field in taken.items():
            setattr(cls, name, copy(field))

    def __init__(self, /, **data: Any) -> None:
        try:
            super().__init__(**data)
        except ValidationError as error:
            raise _first_fault(error) from None

    def check_inputs(self) -> None:
        """Override to raise `InputError` for values that are wrong only in combination."""

    def replace(self, **changes: Any) -> Self:
        """A copy with some parameters changed, validated afresh."""
        return type(self)(**{**self.given(), **changes})

    def given(self) -> dict[str, Any]:
        """The parameters that were set rather than left at their defaults."""
        fields = type(self).model_fields
        return {fields[name].alias or name: value for name, value in self if name in self.model_fields_set}

    @classmethod
    def from_default(cls, default: Self, changes: Mapping[str, Any]) -> Mapping[str, Any]:
        """The input for a nested group when only some of its keys are given."""
        return {**default.given(), **changes}

    @model_validator(mode="before")
    @classmethod
    def _complete_groups(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        completed, fields = dict(data), fields_by_key(cls)
        for name, value in data.items():
            if name not in fields:
                raise UnknownKeyError(f"there is no such key; {suggest(str(name), fields)}", name)
            default = fields[name].default
            if isinstance(default, Parameters) and isinstance(value, Mapping):
                completed[name] = default.from_default(default, value)
        return completed

    @model_validator(mode="after")
    def _check_limits(self) -> Self:
        for name, field in type(self).model_fields.items():
            declaration, value = declaration_of(field), getattr(self, name)
            for number in value if isinstance(value, tuple) else (value,):
                if isinstance(number, int | float) and not declaration.allows(number):
                    wanted = f"{declaration.describe_limits()} {unit_of(field)}".strip()
                    raise InputError(f"{number:g} is out of range", name, mend=f"give a value {wanted}")
        self.check_inputs()
        return self


Group = TypeVar("Group", bound=Parameters)


def keys_of(owner: Parameters, group: type[Group]) -> Group:
    """The values that it has for a group which it has taken in with `keys`, or else that group's defaults."""
    return group.model_construct(**{name: value for name, value in owner if name in group.model_fields})


def _first_fault(error: ValidationError) -> InputError:
    details = error.errors()[0]
    # Union branches and validators appear in the location too, in brackets.
    path = [str(step) for step in details["loc"] if "[" not in str(step) and step not in ("float", "str")]
    cause = details.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        return cause.under(*path)
    return InputError(_reason(details), ".".join(path))


def _reason(details: ErrorDetails) -> str:
    given = shorten(details["input"])
    match details["type"]:
        case "missing":
            return "this value is missing; add it"
        case "model_type" | "dict_type":
            return f"give a table of keys here, not {given}"
        case "tuple_type":
            return f"give a list in square brackets here, not {given}"
        case "string_type":
            return f"give text in quotes here, not {given}"
        case "too_long":
            return f"give {details['ctx']['max_length']} values, not {details['ctx']['actual_length']}"
        case "value_error":
            return str(details["ctx"]["error"])
    return (
        details["msg"].replace("Input should be", "give").replace(", unable to interpret input", "") + f", not {given}"
    )
