"""The contract of a case: parameters, a solve, and independent checks of what it found."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import isfinite
from typing import Any, ClassVar, Literal

from brakelab import fem
from brakelab.core.errors import ComputeError
from brakelab.core.fields import Fields
from brakelab.core.findings import Chart, Check, Margin, Value
from brakelab.core.parameters import Parameters, fields_by_key, parameter
from brakelab.core.registry import Registry
from brakelab.geometry.component import Component, accept_subclass
from brakelab.geometry.part import Part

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
class Solution:
    """One solve of a case. `details` carries whatever its checks and margins need besides the values.

    `coarser` is the same case on the next coarser mesh; the runner fills it in. Where no mesh is notably coarser, it
    takes a finer one, and says so in `second_mesh`.
    """

    values: Mapping[str, Value]
    fields: Sequence[Fields] = ()
    charts: Sequence[Chart] = ()
    details: Any = None
    coarser: Solution | None = None
    second_mesh: Literal["coarser", "finer"] = "coarser"
    errors: Mapping[str, float] = field(default_factory=dict)
    """Of some values, in their units, as far as this one mesh can tell."""
    scales: Mapping[str, float] = field(default_factory=dict)
    """What the errors of the values that matter are shares of."""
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


class Case(Parameters):
    """An analysis. Subclass it, declare parameters, and write `solve` and `checks`."""

    example: ClassVar[str] = ""
    """For a case with required parameters: the TOML that `init` prints, and that runs when only its name is given."""

    title: str = parameter("", "Heading of the report")

    @classmethod
    def _replaces_example(cls, keys: Collection[str]) -> bool:
        """Whether with these keys given, the `example` is to play no part."""
        required = {key for key, field in fields_by_key(cls).items() if field.is_required()}
        return bool(required) and required <= set(keys)

    @abstractmethod
    def solve(self, scale: float) -> Solution:
        """Solve with every element size multiplied by `scale`.

        A solution with fields is solved on a coarser mesh too.
        """

    @abstractmethod
    def checks(self, solution: Solution) -> Iterable[Check]:
        """Compare the solution with something that does not depend on it."""

    def margins(self, solution: Solution) -> Iterable[Margin]:
        return ()

    def warnings(self, solution: Solution) -> Iterable[str]:
        """Plain sentences on what the reader must know about this solution."""
        return ()

    def parts(self) -> Mapping[str, Part]:
        """The parts to write as STEP files and to draw: by default, the parameters that are components."""
        return {name: value.part() for name, value in self if isinstance(value, Component)}

    def fem_model(self, scale: float) -> fem.ElasticModel | fem.HeatModel | None:
        """The model to solve, for `brakelab export`, if the case has a single one."""
        return None

    def analysis(self) -> fem.Analysis | None:
        """For `brakelab export`, in place of `fem_model`, if the case has several load cases or finds modes."""
        return None

    def transient_duration(self) -> float | None:
        """For how many seconds an exported heat model is to run; None for a steady state."""
        return None

    def estimates_error(self) -> bool:
        """Whether to solve a coarser mesh too."""
        return True


CASES: Registry[type[Case]] = Registry(
    "case",
    lambda candidate: accept_subclass(candidate, Case),  # type: ignore[type-abstract]
)
