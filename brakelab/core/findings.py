"""What a case finds: values, checks, margins and charts."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from math import isfinite
from typing import Literal

from brakelab.core.arrays import Array

EXACT = 1e-5
"""The tolerance of a formula that is exact, against a numerical route that is good to a millionth."""
Status = Literal["passed", "failed", "not-applicable"]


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
    """Is the design good? The margin is capacity / demand − 1."""

    name: str
    demand: float
    capacity: float
    unit: str = ""

    def __post_init__(self) -> None:
        for name in ("demand", "capacity"):
            object.__setattr__(self, name, float(getattr(self, name)))

    @property
    def margin(self) -> float:
        """Capped at a million, so that no demand at all still gives a number."""
        if self.demand <= 0:
            return 1e6 if self.capacity >= self.demand else -1.0
        return min(self.capacity / self.demand - 1, 1e6)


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
