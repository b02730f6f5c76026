"""An assessment: the functions on one topic, each of which turns a type of state into findings."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeVar

from brakelab.analysis.states import LoadCase, Solved
from brakelab.core.findings import Check, Margin, named
from brakelab.core.solution import Solution

State = TypeVar("State")
ReadValues = Callable[[State], Iterable["Reading"]]
FindChecks = Callable[[State], Iterable[Check]]
FindMargins = Callable[[State], Iterable[Margin]]
FindWarnings = Callable[[State, Solution[LoadCase]], Iterable[str]]
MarginError = Callable[[Margin, Solution[Solved]], float]


@dataclass(frozen=True)
class Quantity:
    """A value that a run will give. It is told beforehand, so that a check on a misspelt one is refused at once."""

    kind: str
    unit: str
    subject: str = ""
    """The probe, support, section, contact or bolt."""
    for_all: Literal["highest", "of the worst"] | None = None
    """With load cases: how it stands for all of them too, with no load case's name in front."""

    @property
    def name(self) -> str:
        return named(self.subject, self.kind)


class Reading(NamedTuple):
    """A quantity's value, and its `error` as far as one mesh can tell.

    With a `scale`, the mesh is refined until the error is a small share of that. What does not converge has none.
    """

    name: str
    value: float
    error: float | None = None
    scale: float | None = None


class ValueHook(NamedTuple):
    of: type[Any]
    read: ReadValues[Any]
    quantities: Callable[[Any], Iterable[Quantity]]


class CheckHook(NamedTuple):
    """`of` is `Solution` for one that takes all load cases at once."""

    of: type[Any]
    find: FindChecks[Any]
    last_mesh_only: bool = False


class MarginHook(NamedTuple):
    of: type[Any]
    find: FindMargins[Any]
    error: MarginError | None


class WarningHook(NamedTuple):
    of: type[Any]
    find: Callable[..., Iterable[str]]


class Assessment:
    """Its methods are decorators. Each takes the type of state that the function is `of`.

    Checks and margins are found in every state of that type, and the worst of each is kept. Values and warnings are of
    the state that is reported for each load case.
    """

    def __init__(self) -> None:
        self.value_hooks: list[ValueHook] = []
        self.check_hooks: list[CheckHook] = []
        self.mesh_check_hooks: list[FindChecks[Solution[Solved]]] = []
        self.margin_hooks: list[MarginHook] = []
        self.warning_hooks: list[WarningHook] = []

    def values(
        self, of: type[State], quantities: Callable[[Any], Iterable[Quantity]]
    ) -> Callable[[ReadValues[State]], ReadValues[State]]:
        """`quantities` tells them from the model. A later reading of one takes the place of an earlier."""
        return _noting(lambda read: self.value_hooks.append(ValueHook(of, read, quantities)))

    def checks(self, of: type[State], last_mesh_only: bool = False) -> Callable[[FindChecks[State]], FindChecks[State]]:
        """Checks that state their own mesh error are needed on the `last_mesh_only`."""
        return _noting(lambda find: self.check_hooks.append(CheckHook(of, find, last_mesh_only)))

    def margins(
        self, of: type[State], error: MarginError | None = None
    ) -> Callable[[FindMargins[State]], FindMargins[State]]:
        """`error` gives the mesh error of a margin's demand. If that might use up the margin, a check fails."""
        return _noting(lambda find: self.margin_hooks.append(MarginHook(of, find, error)))

    def warnings(self, of: type[State]) -> Callable[[FindWarnings[State]], FindWarnings[State]]:
        """The function also gets the solution of the state's own load case."""
        return _noting(lambda find: self.warning_hooks.append(WarningHook(of, find)))

    def overall_checks(self, find: FindChecks[Solution[Solved]]) -> FindChecks[Solution[Solved]]:
        """Of the whole solution, in which each load case's values have its name in front."""
        self.check_hooks.append(CheckHook(Solution, find))
        return find

    def mesh_checks(self, find: FindChecks[Solution[Solved]]) -> FindChecks[Solution[Solved]]:
        """The same for a check against the second mesh, which is made only if there is one."""
        self.mesh_check_hooks.append(find)
        return find

    def overall_warnings(
        self, find: Callable[[Solution[Solved]], Iterable[str]]
    ) -> Callable[[Solution[Solved]], Iterable[str]]:
        self.warning_hooks.append(WarningHook(Solution, find))
        return find


def _noting(note: Callable[[Any], None]) -> Callable[[Any], Any]:
    def decorate(function: Any) -> Any:
        note(function)
        return function

    return decorate
