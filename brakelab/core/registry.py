"""Discovery by entry point. A plugin that is broken is reported with its package, and spoils nothing else."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import EntryPoint, entry_points
from typing import Any, Generic, TypeVar

from brakelab.core.errors import InputError, suggest

T = TypeVar("T")


@dataclass(frozen=True)
class Entry(Generic[T]):
    name: str
    package: str
    item: T


@dataclass(frozen=True)
class Problem:
    package: str
    message: str


def _package(point: EntryPoint) -> str:
    return point.dist.name if point.dist else point.module


class Registry(Generic[T]):
    """The plugins of one kind. `accept` returns the loaded object, or raises if it breaks the contract."""

    def __init__(self, kind: str, accept: Callable[[Any], T]) -> None:
        self.kind = kind
        self._accept = accept

    @cached_property
    def _claims(self) -> dict[str, list[EntryPoint]]:
        """Who claims each name. The first claim holds, and built-in ones come first."""
        claims: dict[str, list[EntryPoint]] = {}
        points = entry_points(group=f"brakelab.{self.kind}s")
        for point in sorted(points, key=lambda point: (_package(point) != "brakelab", _package(point), point.name)):
            claims.setdefault(point.name.casefold(), []).append(point)
        return claims

    def names(self) -> list[str]:
        return [points[0].name for points in self._claims.values()]

    def __contains__(self, name: str) -> bool:
        return name.strip().casefold() in self._claims

    def entry(self, name: str) -> Entry[T]:
        """Load one plugin, in any letter case, without importing the others."""
        if name not in self:
            raise InputError(f"there is no {self.kind} named '{name}'; {suggest(name, self.names())}")
        point = self._claims[name.strip().casefold()][0]
        try:
            return Entry(point.name, _package(point), self._accept(point.load()))
        except (Exception, SystemExit) as error:  # a plugin's import may raise anything
            raise InputError(
                f"the {self.kind} '{point.name}' of package {_package(point)} is broken "
                f"({type(error).__name__}: {error}); mend or uninstall that package"
            ) from error

    def __getitem__(self, name: str) -> T:
        return self.entry(name).item

    def name_of(self, kind: type) -> str:
        """The name under which a class is registered, or else its own."""
        points = [claims[0] for claims in self._claims.values() if claims[0].attr == kind.__name__]
        return next((point.name for point in points if kind.__module__.startswith(point.module)), kind.__name__)

    def survey(self) -> tuple[list[Entry[T]], list[Problem]]:
        """Every plugin that works, and a sentence on each that does not."""
        entries, problems = [], []
        for first, *rivals in self._claims.values():
            try:
                entries.append(self.entry(first.name))
            except InputError as error:
                problems.append(Problem(_package(first), str(error)))
            for rival in rivals:
                subject = f"the {self.kind} '{rival.name}' of package {_package(rival)}"
                reason = f"package {_package(first)} already uses that name"
                problems.append(Problem(_package(rival), f"{subject} is ignored, because {reason}; rename it"))
        return entries, problems
