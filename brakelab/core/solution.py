"""What one solve of a case gives, with the errors of its values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import isfinite
from typing import Any, Generic, Literal

from typing_extensions import TypeVar

from brakelab.core.errors import ComputeError
from brakelab.core.fields import Fields
from brakelab.core.findings import Chart, Value

Details = TypeVar("Details", covariant=True, default=Any)
_SINCE_LAST_PASS = 0.6
"""The error of a refined mesh over its change from the pass before, whose own error is at least 2.7 times as large."""


@dataclass(frozen=True)
class Pass:
    """One mesh of several: its main `value`, and the relative `error` of the value that is least accurate."""

    dofs: int
    name: str
    value: float
    least_accurate: str
    error: float


@dataclass(frozen=True, eq=False)
class Solution(Generic[Details]):
    """One solve of a case. `details` carries whatever its checks and margins need besides the values.

    Its type is the parameter, as in `Solution[fem.ElasticSolution]`. `coarser` is the same case on the next coarser
    mesh; the runner fills it in. Where no mesh is notably coarser, it takes a finer one, and says so in `second_mesh`.
    """

    values: Mapping[str, Value]
    fields: Sequence[Fields] = ()
    charts: Sequence[Chart] = ()
    details: Details = None  # type: ignore[assignment]  # only a case with no details leaves it out
    coarser: Solution[Details] | None = None
    second_mesh: Literal["coarser", "finer"] = "coarser"
    errors: Mapping[str, float] = field(default_factory=dict)
    """Of some values, in their units, as far as this one mesh can tell."""
    scales: Mapping[str, float] = field(default_factory=dict)
    """What the errors of the values that matter are shares of. The first is of the main value."""
    passes: tuple[Pass, ...] = ()
    """If the mesh was refined to an accuracy."""

    def error_of(self, name: str) -> float:
        """The larger of this mesh's own estimate, and what the change from the other mesh tells."""
        other = self.coarser if self.coarser and name in self.coarser.values else self
        share = _SINCE_LAST_PASS if self.passes and name in self.errors else 1
        return max(self.errors.get(name, 0.0), share * abs(self[name] - other[name]))

    def __getitem__(self, name: str) -> float:
        return self.values[name].value


def require_finite(solution: Solution) -> None:
    if broken := [name for name, value in solution.values.items() if not isfinite(value.value)]:
        raise ComputeError(f"{broken[0]} came out as {solution[broken[0]]}; look for an extreme input")
