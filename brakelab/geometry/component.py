"""The contract of a component: parameters that build a `Part`."""

from abc import abstractmethod
from functools import lru_cache
from inspect import isabstract
from typing import Any, TypeVar

from brakelab.core.errors import BrakelabError, ComputeError
from brakelab.core.parameters import Parameters
from brakelab.core.progress import stage
from brakelab.core.registry import Registry
from brakelab.geometry.part import Part, at_origin

P = TypeVar("P", bound=Parameters)
_KEPT_PARTS = 16
_recent: dict[tuple[type, str], Part] = {}


@lru_cache(maxsize=4 * _KEPT_PARTS)
def _is_valid(shape: Any) -> bool:
    """Checking a gear takes as long as building it, and an assembly repeats its gears."""
    return bool(shape.isValid())


class Component(Parameters):
    """A parametric part. Subclass it, declare parameters, and write `build`."""

    @abstractmethod
    def build(self) -> Part:
        """Make the geometry. Callers use `part`, which also checks and remembers it."""

    def part(self) -> Part:
        """The valid part for these parameters."""
        key = (type(self), self.model_dump_json())
        if (part := _recent.pop(key, None)) is None:
            part = self._build_checked()
        _recent[key] = part
        for oldest in list(_recent)[:-_KEPT_PARTS]:
            _recent.pop(oldest, None)
        return part

    def _build_checked(self) -> Part:
        name = COMPONENTS.name_of(type(self))
        with stage("geometry", f"Building {name}"):
            try:
                part = self.build()
            except BrakelabError:
                raise
            except Exception as error:  # OpenCASCADE's exceptions share no narrower base
                raise ComputeError(f"the CAD kernel could not build {name}: {type(error).__name__}: {error}") from error
            if not isinstance(part, Part):
                raise ComputeError(f"build() of {name} must return a brakelab.Part, not {type(part).__name__}")
            if invalid := [body for body, shape in part.bodies.items() if not _is_valid(at_origin(shape))]:
                raise ComputeError(f"the CAD kernel built an invalid '{invalid[0]}' for {name}; try other dimensions")
        return part


def accept_subclass(candidate: Any, base: type[P]) -> type[P]:
    """What components and cases must both satisfy when they register."""
    if not (isinstance(candidate, type) and issubclass(candidate, base)):
        raise TypeError(f"the entry point must be a subclass of brakelab.{base.__name__}")
    if isabstract(candidate):
        raise TypeError(f"it does not define {', '.join(sorted(candidate.__abstractmethods__))}")
    if not any(field.is_required() for field in candidate.model_fields.values()):
        candidate()
    return candidate


COMPONENTS: Registry[type[Component]] = Registry(
    "component",
    lambda candidate: accept_subclass(candidate, Component),  # type: ignore[type-abstract]
)
