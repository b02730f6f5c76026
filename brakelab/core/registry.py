"""Discovery by entry point. A plugin that is broken is reported with its package, and spoils nothing else."""

from collections.abc import Callable, Mapping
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


@dataclass(frozen=True)
class _Claim:
    """A package's claim on a name. `point` is None for what brakelab ships as a data file."""

    name: str
    package: str
    load: Callable[[], Any]
    point: EntryPoint | None = None


def _claim_of(point: EntryPoint) -> _Claim:
    return _Claim(point.name, point.dist.name if point.dist else point.module, point.load, point)


class Registry(Generic[T]):
    """The plugins of one kind. `accept` returns the loaded object, or raises if it breaks the contract.

    `shipped` gives the loaders, by name, of the built-in ones that have no entry point.
    """

    def __init__(
        self, kind: str, accept: Callable[[Any], T], shipped: Callable[[], Mapping[str, Callable[[], Any]]] = dict
    ) -> None:
        self.kind = kind
        self._accept = accept
        self._shipped = shipped

    @cached_property
    def _claims(self) -> dict[str, list[_Claim]]:
        """Who claims each name. The first claim holds, and built-in ones come first."""
        claims = [_Claim(name, "brakelab", load) for name, load in self._shipped().items()]
        claims += map(_claim_of, entry_points(group=f"brakelab.{self.kind}s"))
        by_name: dict[str, list[_Claim]] = {}
        for claim in sorted(claims, key=lambda claim: (claim.package != "brakelab", claim.package, claim.name)):
            by_name.setdefault(claim.name.casefold(), []).append(claim)
        return by_name

    def names(self) -> list[str]:
        return [claims[0].name for claims in self._claims.values()]

    def __contains__(self, name: str) -> bool:
        return name.strip().casefold() in self._claims

    def entry(self, name: str) -> Entry[T]:
        """Load one plugin, in any letter case, without importing the others."""
        if name not in self:
            raise InputError(f"there is no {self.kind} named '{name}'; {suggest(name, self.names())}")
        claim = self._claims[name.strip().casefold()][0]
        try:
            return Entry(claim.name, claim.package, self._accept(claim.load()))
        except (Exception, SystemExit) as error:  # a plugin's import may raise anything
            raise InputError(
                f"the {self.kind} '{claim.name}' of package {claim.package} is broken "
                f"({type(error).__name__}: {error}); mend or uninstall that package"
            ) from error

    def __getitem__(self, name: str) -> T:
        return self.entry(name).item

    def name_of(self, kind: type) -> str:
        """The name under which a class is registered, or else its own."""
        points = [
            first.point for first, *_ in self._claims.values() if first.point and first.point.attr == kind.__name__
        ]
        return next((point.name for point in points if kind.__module__.startswith(point.module)), kind.__name__)

    def survey(self) -> tuple[list[Entry[T]], list[Problem]]:
        """Every plugin that works, and a sentence on each that does not."""
        entries, problems = [], []
        for first, *rivals in self._claims.values():
            try:
                entries.append(self.entry(first.name))
            except InputError as error:
                problems.append(Problem(first.package, str(error)))
            for rival in rivals:
                subject = f"the {self.kind} '{rival.name}' of package {rival.package}"
                reason = f"package {first.package} already uses that name"
                problems.append(Problem(rival.package, f"{subject} is ignored, because {reason}; rename it"))
        return entries, problems
