"""Where heat crosses a contact, and with what conductance."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from brakelab import fem
from brakelab.geometry import facing
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import measure_of
from brakelab.model.connections import REACH, TOUCHING, PlacedContact
from brakelab.model.part import PartModel

BodyPairs = frozenset[frozenset[str]]


class StatedConductance(NamedTuple):
    """Of a contact, which has a `name`, or of an interface."""

    name: str | None
    pairs: BodyPairs
    conductance: float | None


def body_pairs(first: frozenset[str], second: frozenset[str]) -> BodyPairs:
    return frozenset(map(frozenset, product(first, second)))


@dataclass(frozen=True, eq=False)
class HeatContact:
    """A contact's faces that lie on each other as they are drawn, or else its nearest parallel ones, across a `gap`.

    `conductances` are all that are stated for it, of which there must be one.
    """

    placed: PlacedContact
    conductances: Sequence[float]
    faces: tuple[Sequence[cq.Shape], Sequence[cq.Shape]]
    area: float
    gap: float
    idle_area: float
    """Of faces that lie across a wider gap, if only a little."""
    reach: float

    @property
    def name(self) -> str:
        return self.placed.entry.name

    @property
    def regions(self) -> tuple[str, str]:
        first, second = (f"{side}, conducting" for side in self.placed.sides)
        return first, second

    @property
    def conducts(self) -> bool:
        return bool(self.area and any(self.conductances))

    def for_solver(self) -> fem.ThermalContact:
        pair = fem.ContactPair(self.name, self.regions, self.reach, self.placed.overlap)
        return fem.ThermalContact(pair, self.conductances[0])


def heat_contacts(part: PartModel, stated: Sequence[StatedConductance]) -> Iterator[HeatContact]:
    """For the contacts of a part. Each has its own conductance, or one that is `stated` for its name or its solids."""
    extent = part.drawn.extent
    for placed in part.connections.contacts:
        entry = placed.entry
        for_its_solids = [other for other in stated if other.pairs & body_pairs(*placed.bodies)]
        has_a_namesake = any(other.name == entry.name for other in for_its_solids)
        matches = [other for other in for_its_solids if other.name in (entry.name, None) or not has_a_namesake]
        given = {entry.conductance, *(other.conductance for other in matches)}
        least_gap = max(min((cover.gap for cover in placed.covers), default=0.0), entry.interference, 0.0)
        covers = [cover for cover in placed.covers if cover.gap <= least_gap + TOUCHING * extent]
        yield HeatContact(
            placed,
            sorted(conductance for conductance in given if conductance is not None),
            part.covered_faces(placed, covers),
            _area(covers),
            least_gap - entry.interference if least_gap - entry.interference > TOUCHING * extent else 0.0,
            _area([cover for cover in placed.covers if cover not in covers]),
            REACH * extent,
        )


def _area(covers: Sequence[facing.Cover]) -> float:
    """Each is there twice, once from each side."""
    return float(sum(measure_of(patch) for cover in covers for patch in cover.patches) / 2)
