"""Contacts and bolts on the CAD model, before its solids are bonded."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from brakelab import fem
from brakelab.analytic.bolts import GRADES, compliances
from brakelab.cases.own_part.assembly.entries import BoltEntry, ContactEntry
from brakelab.cases.own_part.selection import Finder, Selection
from brakelab.core.arrays import unit
from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.mesh import Mesh
from brakelab.geometry import facing
from brakelab.geometry.bonding import Pieces, members_of
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part, Parting
from brakelab.geometry.seats import Seat, find_seat
from brakelab.geometry.select import bounds, box_distance

REACH = 0.05
"""Of the assembly's size: the widest gap that may close."""
_DEEPEST, _ALWAYS, _STAMPED = 0.01, 1e-3, 0.005
"""Of that too: the deepest overlap, the one that is always looked for, and how much wider than the narrowest a gap
may be, for its outline to be imprinted."""
_SQUARE = np.cos(np.radians(3))


@dataclass(frozen=True, eq=False)
class PlacedContact:
    entry: ContactEntry
    bodies: tuple[frozenset[str], frozenset[str]]
    overlap: float
    covers: Sequence[facing.Cover]
    left_out: Sequence[facing.Cover]
    """Where its solids touch outside its regions."""

    @property
    def sides(self) -> tuple[str, str]:
        first, second = (f"{self.entry.name}: {region}" for region in self.entry.between)
        return first, second


@dataclass(frozen=True, eq=False)
class PlacedBolt:
    entry: BoltEntry
    regions: tuple[str, str]
    seats: tuple[Seat, Seat]
    bodies: frozenset[str]
    grip: float

    def bolt(self) -> fem.Bolt:
        entry, grade = self.entry, GRADES[self.entry.grade]
        springs = compliances(
            entry.thread, grade.modulus, self.grip, entry.threaded_length, not self.seats[1].is_thread
        )
        span = float(np.linalg.norm(self.seats[1].centre - self.seats[0].centre))
        return fem.Bolt(entry.name, *self.regions, entry.preload, springs, grade.expansion * span)


class Placing:
    """`part` has their regions, and knows which of its solids to keep apart."""

    def __init__(
        self,
        part: Part,
        selections: Mapping[str, Selection],
        contacts: Sequence[ContactEntry],
        bolts: Sequence[BoltEntry],
    ) -> None:
        self._part, self._selections, self._loose = part, selections, Pieces(members_of(part))
        self._solid_of = {face: solid for solid in self._loose.owners for face in solid.Faces()}
        self._regions: dict[str, Sequence[cq.Shape]] = {}
        self.contacts, self.bolts = [], []
        for number, contact in enumerate(contacts):
            if contact.interference > _DEEPEST * part.extent:
                reason = f"{contact.interference:g} mm is far beyond an elastic fit; check its unit"
                raise InputError(reason, f"contacts.{number}.interference")
            with keyed(f"contacts.{number}.between"):
                self.contacts.append(self._contact(contact))
        for number, bolt in enumerate(bolts):
            with keyed(f"bolts.{number}"):
                self.bolts.append(self._bolt(bolt))
        patches = [each for contact in self.contacts for each in facing.stamps(contact.covers)]
        patches += [each for bolt in self.bolts for seat in bolt.seats for each in seat.stamps]
        pairs = frozenset(
            frozenset(pair) for each in self.contacts for pair in product(*each.bodies) if len(set(pair)) > 1
        )
        parting = Parting(pairs, tuple((self._solid_of[face], patch) for face, patch in patches))
        self.part = part.with_regions(self._regions).changed(parting=parting)
        self.selections = {name: each for name, each in selections.items() if name not in self._regions}

    def connections(self) -> fem.Connections:
        """For a mesh `with_sides`."""
        pairs = [
            fem.ContactPair(
                each.entry.name,
                each.sides,
                REACH * self.part.extent,
                each.overlap,
                each.entry.friction,
                each.entry.interference,
            )
            for each in self.contacts
        ]
        return fem.Connections(pairs, [each.bolt() for each in self.bolts])

    def with_sides(self, mesh: Mesh) -> Mesh:
        """A region of facets for each side. Solids that are bonded through others were meshed as one, and now part."""
        from brakelab.core.parting import parted

        is_parted = np.array([[{a, b} in self.part.parting.pairs for a in mesh.bodies] for b in mesh.bodies])
        if (is_parted := is_parted[tuple(mesh.body_of_cell[side.cells] for side in mesh.joints)]).any():
            mesh = replace(parted(mesh, is_parted), ties=None)
        sides, body_of_cell = {}, np.array(mesh.bodies)[mesh.body_of_cell]
        for contact in self.contacts:
            for side, name, bodies in zip(contact.sides, contact.entry.between, contact.bodies, strict=True):
                facets = region if (region := mesh.region(name)).dimension == 2 else mesh.boundary
                sides[side] = facets.subset(np.isin(body_of_cell[facets.cells], list(bodies)))
        return mesh.with_regions(**sides)

    def _shapes(self, name: str, both_sides: bool = False) -> list[cq.Shape]:
        named = {**self._part.named_solids(), **self._part.regions}
        if name in self._selections:
            try:
                return Finder(self._selections[name], self._part, self._loose, both_sides).find()
            except InputError as error:
                raise InputError(f"in the region '{name}', {error.reason}") from None
        if name not in named:
            raise InputError(f"there is no region named '{name}'; {suggest(name, [*named, *self._selections])}")
        return list(named[name])

    def _solids(self, shapes: Sequence[cq.Shape]) -> list[cq.Shape]:
        return list(dict.fromkeys(self._solid_of[face] for shape in shapes for face in shape.Faces()))

    def _bodies(self, shapes: Sequence[cq.Shape]) -> frozenset[str]:
        return frozenset(self._loose.owners[solid] for solid in self._solids(shapes))

    def _sides(self, names: tuple[str, str]) -> list[list[cq.Shape]]:
        """Where two faces coincide, a point or a box takes both, and each side then gets its own solid's."""
        sides = [self._shapes(name, both_sides=True) for name in names]
        for name, shapes in zip(names, sides, strict=True):
            if not shapes[0].Faces():
                raise InputError(
                    f"a contact is between solids or faces, and '{name}' is neither; choose another region"
                )
        first, second = ({face for shape in shapes for face in shape.Faces()} for shapes in sides)
        if first & second:
            solids = sorted(self._solids([*sides[0], *sides[1]]), key=lambda each: each in self._solids(sides[1]))
            sides = [
                [each for each in own if self._solids([each]) == [solid]]
                for own, solid in zip(sides, solids, strict=False)
            ]
            if len(solids) != 2 or not all(sides) or names[0] == names[1]:
                raise InputError(f"'{names[0]}' and '{names[1]}' share faces; give each side a region of its own")
        self._regions |= dict(zip(names, sides, strict=True))
        return sides

    def _contact(self, entry: ContactEntry) -> PlacedContact:
        sides, extent = self._sides(entry.between), self._part.extent
        boxes, solids = (
            [bounds(cq.Compound.makeCompound(each)) for each in sides],
            [self._solids(each) for each in sides],
        )
        if (gap := box_distance(*boxes)) > REACH * extent:
            raise InputError(f"these regions are at least {gap:.3g} mm apart, too far for a small deflection to close")
        depth = facing.overlap_depth(*solids)
        if depth > _DEEPEST * extent:
            raise InputError(f"the solids overlap by {depth:.3g} mm, far beyond an elastic fit; mend the geometry")
        overlap = max(3 * depth, _ALWAYS * extent)
        solids.sort(key=lambda own: min(map(list(self._loose.owners).index, own)))  # the same mesh in either order
        first, second = ([face for solid in own for face in solid.Faces()] for own in solids)
        found = [
            each
            for pair in ((first, second), (second, first))
            for each in facing.covers(*pair, -overlap, REACH * extent)
        ]
        named = [{face for shape in own for face in shape.Faces()} for own in sides]
        covers = [each for each in found if all(own & {each.face, each.by} for own in named)]
        touching = [each for each in found if each not in covers and each.gap < 1e-5 * extent]
        widest = min((each.gap for each in covers), default=0) + _STAMPED * extent
        return PlacedContact(
            entry,
            (self._bodies(sides[0]), self._bodies(sides[1])),
            overlap,
            [each for each in covers if each.gap <= widest],
            touching,
        )

    def _seats(self, entry: BoltEntry) -> Iterator[Seat]:
        """The one with fewer edges comes first, as it may show which of the other's holes is meant."""
        faces, near, seats = {}, None if entry.at is None else np.array(entry.at), {}
        for key in ("head", "nut"):
            with keyed(key):
                faces[key] = [each for each in self._shapes(getattr(entry, key)) if isinstance(each, cq.Face)]
                if not faces[key]:
                    raise InputError(f"a bolt bears on faces, and '{getattr(entry, key)}' is not made of them")
        for key in sorted(faces, key=lambda key: sum(len(face.Edges()) for face in faces[key])):
            with keyed(key):
                seats[key] = find_seat(faces[key], entry.thread.diameter, entry.thread.head, near, entry.washer)
            near = seats[key].centre if near is None else near
        return (seats[key] for key in faces)

    def _bolt(self, entry: BoltEntry) -> PlacedBolt:
        head, nut = self._seats(entry)
        if head.is_thread:
            raise InputError(
                "this is a hole's wall; give the face that the head bears on, and the thread as the nut", "head"
            )
        axis, span = unit(nut.centre - head.centre), float(np.linalg.norm(nut.centre - head.centre))
        for key, seat, outwards in (("head", head, -axis), ("nut", nut, axis)):
            alignment = 1 if seat.normal is None else seat.normal @ outwards
            if (abs(alignment) if seat.is_thread else alignment) < _SQUARE:
                raise InputError("the two seats are not back to back on one axis; choose those of the same hole", key)
        grip = span - nut.area / (2 * np.pi * nut.inner) if nut.is_thread else span
        if not entry.threaded_length <= grip or grip <= 0:
            raise InputError(f"the grip is only {grip:.4g} mm", "threaded_length" if grip > 0 else "nut")
        names = [
            f"{entry.name} {key}" if seat.stamps else getattr(entry, key)
            for key, seat in (("head", head), ("nut", nut))
        ]
        self._regions |= {name: seat.faces for name, seat in zip(names, (head, nut), strict=True)}
        faces = [face for seat in (head, nut) for face in ([face for face, _ in seat.stamps] or seat.faces)]
        return PlacedBolt(entry, (names[0], names[1]), (head, nut), self._bodies(faces), grip)
