"""Contacts and bolts on the CAD model, before its solids are bonded."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from brakelab import fem
from brakelab.analytic.bolts import GRADES, compliances
from brakelab.core.arrays import Array, unit
from brakelab.core.errors import InputError, keyed
from brakelab.core.mesh import Mesh
from brakelab.geometry import facing
from brakelab.geometry.bonding import Pieces, members_of
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part, Parting
from brakelab.geometry.seats import Seat, find_seat
from brakelab.geometry.select import bounds, box_distance
from brakelab.meshing.sides import unbonded, with_sides
from brakelab.model.connection_keys import BoltEntry, ContactEntry
from brakelab.model.regions import Purpose, Use, own_regions, unknown_region
from brakelab.model.selection import Finder, Selection

REACH = 0.05
"""Of the assembly's size: the widest gap that may close, as faces are paired only once."""
_DEEPEST_OVERLAP = 0.01
"""Of the assembly's size. No fit stays elastic beyond it."""
_LEAST_SEARCHED_OVERLAP, _OF_THE_MEAN_OVERLAP = 1e-3, 3
"""How far behind a face its partner is looked for: a share of the size, for the meshes' own overlap where faces are
curved; or a multiple of the solids' mean overlap, whose deepest point is twice the mean in a lens."""
_IMPRINTED = 0.005
"""Of the assembly's size: how much wider than the narrowest a gap may be, for its outline to be imprinted."""
TOUCHING = 1e-5
"""Of the assembly's size: a gap that is only an exporter's rounding."""
_SQUARE = np.cos(np.radians(3))
"""A seat that is tilted by more does not belong to the bolt's axis."""
_STEEL_KG_PER_MM3 = 7.85e-6
_CONTACT, _SEAT = Purpose("a contact", in_joints=True, acts=False), Purpose("a bolt", "faces")


@dataclass(frozen=True, eq=False)
class PlacedContact:
    entry: ContactEntry
    bodies: tuple[frozenset[str], frozenset[str]]
    """Of each side."""
    overlap: float
    """How far behind a face its partner is looked for."""
    covers: Sequence[facing.Cover]
    """Its faces that lie on each other, or across an even gap."""
    left_out: Sequence[facing.Cover]
    """Where its solids touch outside its regions."""
    is_drawn_overlapping: bool

    @property
    def may_be_a_fit(self) -> bool:
        return self.is_drawn_overlapping or self.entry.interference > 0

    @property
    def sides(self) -> tuple[str, str]:
        """The names of its two regions of facets in a mesh."""
        first, second = (f"{self.entry.name}: {region}" for region in self.entry.between)
        return first, second


@dataclass(frozen=True, eq=False)
class PlacedBolt:
    """Its `regions` and `seats` are those of the head and of the nut."""

    entry: BoltEntry
    regions: tuple[str, str]
    seats: tuple[Seat, Seat]
    bodies: frozenset[str]
    grip: float

    @property
    def centre(self) -> Array:
        return (self.seats[0].centre + self.seats[1].centre) / 2

    @property
    def mass(self) -> float:
        """About, in kg: its shank, and a head and a nut that are each three quarters of a diameter high."""
        thread, heads = self.entry.thread, 1 if self.seats[1].is_thread else 2
        volume = np.pi / 4 * (thread.diameter**2 * self.grip + heads * 0.75 * thread.diameter * thread.head**2)
        return float(_STEEL_KG_PER_MM3 * volume)

    def own_frequency(self, tension: float) -> float:
        """About, in Hz: that of its shank, as a taut beam that is clamped at both ends."""
        diameter, modulus = self.entry.thread.diameter, GRADES[self.entry.grade].modulus
        rigidity, tonnes_per_mm = modulus * np.pi * diameter**4 / 64, 1e-3 * _STEEL_KG_PER_MM3 * np.pi * diameter**2 / 4
        slack = 4.73**2 / (2 * np.pi * self.grip**2) * np.sqrt(rigidity / tonnes_per_mm)
        euler_load = 4 * np.pi**2 * rigidity / self.grip**2
        return float(slack * np.sqrt(1 + max(tension, 0) / euler_load))

    def for_solver(self) -> fem.Bolt:
        entry, grade, (head, nut) = self.entry, GRADES[self.entry.grade], self.seats
        springs = compliances(entry.thread, grade.modulus, self.grip, entry.threaded_length, not nut.is_thread)
        span = float(np.linalg.norm(nut.centre - head.centre))
        return fem.Bolt(entry.name, *self.regions, entry.preload, springs, grade.expansion * span)


class PlacedConnections:
    """`part` has their regions, and knows which of its solids to keep apart. Mesh that one.

    `selections` are those that are still to be found on it.
    """

    def __init__(
        self,
        part: Part,
        selections: Mapping[str, Selection],
        contacts: Sequence[ContactEntry],
        bolts: Sequence[BoltEntry],
    ) -> None:
        self.contacts: list[PlacedContact] = []
        self.bolts: list[PlacedBolt] = []
        self.part, self.selections = part, selections
        if not (contacts or bolts):
            return
        placer = _Placer(part, selections)
        for number, contact in enumerate(contacts):
            with keyed(f"contacts.{number}"):
                self.contacts.append(placer.contact(contact))
        for number, bolt in enumerate(bolts):
            with keyed(f"bolts.{number}"):
                self.bolts.append(placer.bolt(bolt))
        self.part = part.with_regions(placer.regions).changed(parting=self._parting(placer.solid_of_face))
        self.selections = {name: selection for name, selection in selections.items() if name not in placer.regions}

    def _parting(self, solid_of_face: Mapping[cq.Face, cq.Shape]) -> Parting:
        stamps = [stamp for contact in self.contacts for stamp in facing.stamps(contact.covers)]
        stamps += [stamp for bolt in self.bolts for seat in bolt.seats for stamp in seat.stamps]
        pairs = [frozenset(pair) for contact in self.contacts for pair in product(*contact.bodies)]
        return Parting(
            frozenset(pair for pair in pairs if len(pair) == 2),
            tuple((solid_of_face[face], patch) for face, patch in stamps),
        )

    def uses(self) -> Iterator[Use]:
        for number, contact in enumerate(self.contacts):
            yield from (Use(f"contacts.{number}.between", name, _CONTACT) for name in contact.entry.between)
        for number, bolt in enumerate(self.bolts):
            for key, name in zip(("head", "nut"), bolt.regions, strict=True):
                yield Use(f"bolts.{number}.{key}", name, _SEAT)

    @property
    def links(self) -> list[frozenset[str]]:
        """The sets of bodies that hold each other without being bonded."""
        touching = [contact.bodies[0] | contact.bodies[1] for contact in self.contacts]
        return touching + [bolt.bodies for bolt in self.bolts]

    def with_sides(self, mesh: Mesh) -> Mesh:
        """A mesh of the `part`, ready for the solver."""
        if not self.contacts:
            return mesh
        sides = {
            side: (region, bodies)
            for contact in self.contacts
            for side, region, bodies in zip(contact.sides, contact.entry.between, contact.bodies, strict=True)
        }
        return with_sides(unbonded(mesh, self.part.parting.pairs), sides)

    def for_solver(self) -> fem.Connections:
        pairs = [
            fem.ContactPair(
                contact.entry.name,
                contact.sides,
                REACH * self.part.extent,
                contact.overlap,
                contact.entry.friction,
                contact.entry.interference,
            )
            for contact in self.contacts
        ]
        return fem.Connections(pairs, [bolt.for_solver() for bolt in self.bolts])


class _Placer:
    """Finds contacts and bolts among the solids as they were drawn, and notes the `regions` that it has taken."""

    def __init__(self, part: Part, selections: Mapping[str, Selection]) -> None:
        self._part, self._selections, self._unbonded = part, selections, Pieces(members_of(part))
        self.solid_of_face = {face: solid for solid in self._unbonded.owners for face in solid.Faces()}
        self.regions: dict[str, Sequence[cq.Shape]] = {}

    def _shapes(self, region: str, both_sides: bool = False) -> list[cq.Shape]:
        if region in self._selections:
            try:
                return Finder(self._selections[region], self._part, self._unbonded, both_sides).find()
            except InputError as error:
                raise InputError(f"in the region '{region}', {error.reason}") from None
        if region not in (known := own_regions(self._part)):
            raise unknown_region(region, [*known, *self._selections])
        return list(known[region])

    def _solids(self, shapes: Sequence[cq.Shape]) -> list[cq.Shape]:
        return list(dict.fromkeys(self.solid_of_face[face] for face in _faces(shapes)))

    def _bodies(self, shapes: Sequence[cq.Shape]) -> frozenset[str]:
        return frozenset(self._unbonded.owners[solid] for solid in self._solids(shapes))

    def contact(self, entry: ContactEntry) -> PlacedContact:
        extent = self._part.extent
        if entry.interference > _DEEPEST_OVERLAP * extent:
            raise InputError(f"{entry.interference:g} mm is far beyond an elastic fit; check its unit", "interference")
        with keyed("between"):
            sides = self._sides(entry.between)
            depth = self._overlap_depth(sides)
        overlap = max(_OF_THE_MEAN_OVERLAP * depth, _LEAST_SEARCHED_OVERLAP * extent)
        all_covers, named_faces = self._covers(sides, overlap), [set(_faces(side)) for side in sides]
        covers = [cover for cover in all_covers if all(faces & {cover.face, cover.by} for faces in named_faces)]
        widest = min((cover.gap for cover in covers), default=0) + _IMPRINTED * extent
        return PlacedContact(
            entry,
            (self._bodies(sides[0]), self._bodies(sides[1])),
            overlap,
            [cover for cover in covers if cover.gap <= widest],
            [cover for cover in all_covers if cover not in covers and cover.gap < TOUCHING * extent],
            depth > 0,
        )

    def _sides(self, names: tuple[str, str]) -> list[list[cq.Shape]]:
        """Where two faces coincide, a point or a box takes both, and each side then gets its own solid's."""
        sides = [self._shapes(name, both_sides=True) for name in names]
        for name, shapes in zip(names, sides, strict=True):
            if not shapes[0].Faces():
                raise InputError(
                    f"a contact is between solids or faces, and '{name}' is neither; choose another region"
                )
        if set(_faces(sides[0])) & set(_faces(sides[1])):
            solids = sorted(self._solids([*sides[0], *sides[1]]), key=lambda solid: solid in self._solids(sides[1]))
            sides = [
                [shape for shape in side if self._solids([shape]) == [solid]]
                for side, solid in zip(sides, solids, strict=False)
            ]
            if len(solids) != 2 or not all(sides) or names[0] == names[1]:
                raise InputError(f"'{names[0]}' and '{names[1]}' share faces; give each side a region of its own")
        self.regions |= dict(zip(names, sides, strict=True))
        return sides

    def _overlap_depth(self, sides: Sequence[Sequence[cq.Shape]]) -> float:
        """Refuses sides that are too far apart, or too far into each other."""
        extent = self._part.extent
        gap = box_distance(*(bounds(cq.Compound.makeCompound(side)) for side in sides))
        if gap > REACH * extent:
            raise InputError(f"these regions are at least {gap:.3g} mm apart, too far for a small deflection to close")
        depth = facing.overlap_depth(*map(self._solids, sides))
        if depth > _DEEPEST_OVERLAP * extent:
            raise InputError(f"the solids overlap by {depth:.3g} mm, far beyond an elastic fit; mend the geometry")
        return depth

    def _covers(self, sides: Sequence[Sequence[cq.Shape]], overlap: float) -> list[facing.Cover]:
        """Among all faces of the sides' solids, in the file's order, so that the mesh is the same in either order."""
        place_in_file = list(self._unbonded.owners).index
        first, second = sorted(map(self._solids, sides), key=lambda solids: min(map(place_in_file, solids)))
        limits = -overlap, REACH * self._part.extent
        return [
            *facing.covers(_faces(first), _faces(second), *limits),
            *facing.covers(_faces(second), _faces(first), *limits),
        ]

    def bolt(self, entry: BoltEntry) -> PlacedBolt:
        seats = self._seats(entry)
        grip = _grip(entry, seats["head"], seats["nut"])
        regions = {key: f"{entry.name} {key}" if seat.stamps else getattr(entry, key) for key, seat in seats.items()}
        self.regions |= {regions[key]: seat.faces for key, seat in seats.items()}
        drawn_faces = [face for seat in seats.values() for face in [face for face, _ in seat.stamps] or seat.faces]
        return PlacedBolt(
            entry, (regions["head"], regions["nut"]), (seats["head"], seats["nut"]), self._bodies(drawn_faces), grip
        )

    def _seats(self, entry: BoltEntry) -> dict[str, Seat]:
        """By their keys. The one with fewer edges comes first, as it may show which of the other's holes is meant."""
        faces, seats = {}, {}
        for key, region in (("head", entry.head), ("nut", entry.nut)):
            with keyed(key):
                faces[key] = [shape for shape in self._shapes(region) if isinstance(shape, cq.Face)]
                if not faces[key]:
                    raise InputError(f"a bolt bears on faces, and '{region}' is not made of them")
        on_the_axis = None if entry.at is None else np.array(entry.at)
        for key in sorted(faces, key=lambda key: sum(len(face.Edges()) for face in faces[key])):
            with keyed(key):
                seats[key] = find_seat(faces[key], entry.thread.diameter, entry.thread.head, on_the_axis, entry.washer)
            on_the_axis = seats[key].centre if on_the_axis is None else on_the_axis
        return {key: seats[key] for key in faces}


def _faces(shapes: Sequence[cq.Shape]) -> list[cq.Face]:
    return [face for shape in shapes for face in shape.Faces()]


def _grip(entry: BoltEntry, head: Seat, nut: Seat) -> float:
    """From the head to the nut, or to the start of the thread. Refuses seats that no bolt could join."""
    if head.is_thread:
        raise InputError(
            "this is a hole's wall; give the face that the head bears on, and the thread as the nut", "head"
        )
    axis, span = unit(nut.centre - head.centre), float(np.linalg.norm(nut.centre - head.centre))
    for key, seat, outwards in (("head", head, -axis), ("nut", nut, axis)):
        alignment = 1 if seat.normal is None else seat.normal @ outwards
        if (abs(alignment) if seat.is_thread else alignment) < _SQUARE:
            raise InputError("the two seats are not back to back on one axis; choose those of the same hole", key)
    engagement = nut.area / (np.pi * nut.inner) if nut.is_thread else 0.0
    grip = span - engagement / 2
    if not entry.threaded_length <= grip or grip <= 0:
        raise InputError(f"the grip is only {grip:.4g} mm", "threaded_length" if grip > 0 else "nut")
    return grip
