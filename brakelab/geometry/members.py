"""The members of a whole brake: each with its material, its colour, and its place in an exploded view."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from brakelab.core.arrays import Point
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Length
from brakelab.geometry.component import Component
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.materials.material import Material

BEARING = Material(name="bearing, as an envelope", density=5600)


@dataclass(frozen=True)
class Member:
    shape: cq.Shape
    material: Material
    color: str
    step: float = 0.0
    """By how many times `exploded` it moves along z."""
    copy_of: str = ""
    """The name under which it is counted, if it is one of several alike."""


def numbered(name: str, copies: Iterable[Member]) -> dict[str, Member]:
    """As NAME-1, NAME-2 and so on."""
    return {f"{name}-{number}": replace(member, copy_of=name) for number, member in enumerate(copies, 1)}


class Explodable(Component):
    exploded: Length = parameter(0, "Draw the members apart along the axis, by about this much each", ge=0)

    def _assembled(self, members: Mapping[str, Member], view: Point, up: Point) -> Part:
        return Part(
            {name: each.shape.moved(cq.Location((0, 0, each.step * self.exploded))) for name, each in members.items()},
            colors={name: each.color for name, each in members.items()},
            materials={name: each.material for name, each in members.items()},
            copy_of={name: member.copy_of for name, member in members.items() if member.copy_of},
            view=view,
            up=up,
        )
