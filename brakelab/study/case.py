"""The contract of a case: parameters, a solve, and independent checks of what it found."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping
from typing import ClassVar

from brakelab import fem
from brakelab.core.findings import Check, Margin
from brakelab.core.parameters import Parameters, fields_by_key, parameter
from brakelab.core.registry import Registry
from brakelab.core.solution import Solution
from brakelab.geometry.component import Component, accept_subclass
from brakelab.geometry.part import Part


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
