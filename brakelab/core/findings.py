"""What a case finds: values, checks, margins and charts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from math import isfinite
from typing import Literal

from brakelab.core.arrays import Array

EXACT = 1e-5
"""The tolerance of a formula that is exact, against a numerical route that is good to a millionth."""
IDLE = "both of its sides are zero here, so it could not fail"
"""The `reason` of a check that has nothing to compare."""
Status = Literal["passed", "failed", "not-applicable"]


def named(*parts: str) -> str:
    """The name of a value or a check, from its load case, subject and kind, as far as it has those."""
    return ".".join(filter(None, parts))


@dataclass(frozen=True)
class Value:
    """`mesh_error` is the relative change from the coarser mesh; the runner fills it in."""

    value: float
    unit: str = ""
    mesh_error: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "value", float(self.value))

    def __float__(self) -> float:
        return self.value


@dataclass(frozen=True)
class Convergence:
    """The outcome of three meshes. `gci` is the fine mesh's grid convergence index, as a share of the reference."""

    converges: bool
    order: float | None
    gci: float | None
    note: str
    values: Sequence[float]


@dataclass(frozen=True)
class Check:
    """Is the number right? `computed` and `reference` must come by independent routes.

    The error is relative to the reference, or to `scale` where that may be zero. A `reason` marks the check as not
    applicable. `formula` is LaTeX. The runner fills in `mesh_error` and `convergence`.
    """

    name: str
    computed: float
    reference: float
    _: KW_ONLY
    tolerance: float
    source: str
    unit: str = ""
    formula: str = ""
    reason: str | None = None
    scale: float | None = None
    mesh_error: float | None = None
    convergence: Convergence | None = None

    def __post_init__(self) -> None:
        for name in ("computed", "reference", "tolerance"):
            object.__setattr__(self, name, float(getattr(self, name)))

    def relative(self, difference: float) -> float:
        """A difference as a share of what this check measures against; as it is, if that is zero."""
        return abs(difference) / (float(self.scale or 0) or abs(self.reference) or 1.0)

    @property
    def error(self) -> float:
        return self.relative(self.computed - self.reference)

    @property
    def status(self) -> Status:
        if self.reason:
            return "not-applicable"
        return "passed" if isfinite(self.error) and self.error <= self.tolerance else "failed"


@dataclass(frozen=True)
class Margin:
    """Is the design good? The margin is capacity / demand − 1.

    A name is enough. `of` and `in_state` make one from the other fields, by which margins are then told apart.
    """

    name: str
    demand: float
    capacity: float
    unit: str = ""
    _: KW_ONLY
    kind: str = ""
    """The way to fail, such as "yield" or "slip"."""
    subject: str = ""
    """The bolt or the contact."""
    material: str = ""
    """Where a part has several."""
    state: str = ""
    """The load case."""

    def __post_init__(self) -> None:
        for name in ("demand", "capacity"):
            object.__setattr__(self, name, float(getattr(self, name)))

    @staticmethod
    def of(
        kind: str, demand: float, capacity: float, unit: str = "", *, subject: str = "", material: str = ""
    ) -> "Margin":
        name = " ".join(filter(None, [kind, subject, material and f"({material})"]))
        return Margin(name, demand, capacity, unit, kind=kind, subject=subject, material=material)

    def in_state(self, state: str) -> "Margin":
        return (
            replace(self, name=f"{self.name} in {state}", kind=self.kind or self.name, state=state) if state else self
        )

    @property
    def topic(self) -> tuple[str, str, str]:
        """What it judges, in whichever state."""
        return self.kind or self.name, self.subject, self.material

    @property
    def margin(self) -> float:
        """Capped at a million, so that no demand at all still gives a number."""
        if self.demand <= 0:
            return 1e6 if self.capacity >= self.demand else -1.0
        return min(self.capacity / self.demand - 1, 1e6)


def least_margins(margins: Iterable[Margin]) -> list[Margin]:
    """Of each topic the least, in the order in which the topics first come."""
    least: dict[tuple[str, str, str], Margin] = {}
    for margin in margins:
        if margin.topic not in least or margin.margin < least[margin.topic].margin:
            least[margin.topic] = margin
    return list(least.values())


@dataclass(frozen=True)
class Curve:
    label: str
    x: Sequence[float] | Array
    y: Sequence[float] | Array
    style: Literal["line", "dashed", "points", "marked"] = "line"

    def __post_init__(self) -> None:
        for name in ("x", "y"):
            object.__setattr__(self, name, [float(number) for number in getattr(self, name)])


@dataclass(frozen=True)
class Chart:
    """`name` becomes the picture's file name. `limits` are horizontal lines, by their labels."""

    name: str
    title: str
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    limits: Mapping[str, float] = field(default_factory=dict)
