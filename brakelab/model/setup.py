"""What a case will model, as it can be told from the part before anything is meshed."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from brakelab.core.arrays import Array
from brakelab.geometry.joints import Assembly
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.geometry.surface import size_and_centre

KINDS = {"Face": "faces", "Edge": "edges", "Solid": "solids", "Vertex": "points"}
Total = tuple[float | list[float], str]
"""A sum over the model, with its unit."""


@dataclass(frozen=True)
class Condition:
    """A support, a load, a thermal boundary, a side of a contact or a bolt's seat.

    `text` says what it is, and what it comes to in all."""

    kind: Literal["support", "load", "heat", "cooling", "contact", "bolt"]
    on: str
    text: str
    arrows: Callable[[Array, Array], Array] | None = field(default=None, compare=False)
    """From points of the region and their normals, vectors that show it."""
    faces: Sequence[cq.Shape] = field(default=(), compare=False)
    """Those to show, if it acts on only some of the region's."""


@dataclass(frozen=True, eq=False)
class Setup:
    """The `part` has just the regions in use, made of the `assembly`'s pieces."""

    part: Part
    assembly: Assembly
    conditions: Sequence[Condition]
    totals: Mapping[str, Total]
    warnings: Sequence[str]

    @property
    def regions(self) -> dict[str, dict[str, Any]]:
        return {name: region_facts(shapes) for name, shapes in self.part.regions.items()}

    @property
    def model(self) -> dict[str, Any]:
        return {
            "conditions": [{"kind": own.kind, "on": own.on, "text": own.text} for own in self.conditions],
            "totals": {name: {"value": value, "unit": unit} for name, (value, unit) in self.totals.items()},
            "joints": [{**asdict(joint), "text": str(joint)} for joint in self.assembly.joints],
        }


def region_facts(shapes: Sequence[cq.Shape]) -> dict[str, Any]:
    size, centre = size_and_centre(shapes)
    kind = KINDS[shapes[0].ShapeType()]
    return {"kind": kind, "count": len(shapes), "size": size, "centre": (centre.round(6) + 0.0).tolist()}
