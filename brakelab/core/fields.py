"""Nodal results on a mesh, with what a picture needs to explain them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from brakelab.core.arrays import Array, Point

UNITS = {
    "displacement": "mm",
    "temperature": "degC",
    "hottest_temperature": "degC",
    "contact_gap": "mm",
    "contact_slip": "mm",
    "contact_state": "0 open, 1 slips, 2 sticks",
} | dict.fromkeys(("von_mises", "max_principal", "min_principal", "contact_pressure", "stress"), "MPa")
MODE = "mode_"
"""The start of the name of an array that is a mode's shape."""
STRESS_COMPONENTS = ("xx", "yy", "zz", "xy", "yz", "xz")


@dataclass(frozen=True, eq=False)
class Mark:
    """Sample points of a support, a load or a thermal boundary, with the load's vectors."""

    kind: Literal["support", "load", "heat"]
    points: Array
    vectors: Array

    def thinned(self, count: int = 24) -> "Mark":
        """A few points, spread evenly, from among those that carry something."""
        strengths = np.linalg.norm(self.vectors, axis=1) if self.vectors.size else np.ones(len(self.points))
        candidates = np.flatnonzero(strengths > 0.02 * strengths.max(initial=0))
        distances, chosen = np.full(len(candidates), np.inf), []
        for _ in range(min(count, len(candidates))):
            chosen.append(candidates[distances.argmax()])
            distances = np.minimum(distances, np.linalg.norm(self.points[candidates] - self.points[chosen[-1]], axis=1))
        return Mark(self.kind, self.points[chosen], self.vectors[chosen] if self.vectors.size else self.vectors)


@dataclass(frozen=True)
class Singular:
    """The most highly stressed place of an edge at which the stress has no limit."""

    at: Point
    cause: str


@dataclass(frozen=True, eq=False)
class Fields:
    """Arrays at the nodes of a quadratic mesh. The first one is drawn by default."""

    name: str
    points: Array
    cells: Array
    arrays: Mapping[str, Array]
    summary: Mapping[str, Any] = field(default_factory=dict)
    """Figures on the mesh and the solve; `dofs` is always among them."""
    marks: tuple[Mark, ...] = ()
    times: tuple[float, ...] = ()
    frames: Array = field(default_factory=lambda: np.empty((0, 0)))
    """The temperature at each of `times`."""
    focus: tuple[Point, float] | None = None
    """The centre and half-width of a close-up."""
    overview: tuple[Point, float] | None = None
    """The same for the main picture, if that is not to show everything."""
    view: Point | None = None
    """The direction from which a solid is best seen."""
    up: Point = (0.0, 0.0, 1.0)
    singularities: tuple[Singular, ...] = ()
    captions: Mapping[str, str] = field(default_factory=dict)
    """What else there is to say of some arrays, such as a mode's frequency."""

    @property
    def shown(self) -> str:
        return next(iter(self.arrays))

    def shape_of(self, name: str) -> str | None:
        """The array that deforms the part where this one is shown. A load case's have its name and a dot in front."""
        case, dot, _ = name.rpartition(".")
        own = name if name.startswith(MODE, len(case + dot)) else f"{case}{dot}displacement"
        return own if own in self.arrays else None

    def scalars(self, name: str) -> Array:
        """An array as one number a node: itself, or its magnitude."""
        values = self.arrays[name]
        return values if values.ndim == 1 else np.asarray(np.linalg.norm(values, axis=1))
