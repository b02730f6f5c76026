"""How a part's solids are joined. It is worked out once, for the mesh, the regions and the report alike."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, cached_property, lru_cache
from itertools import combinations, product
from math import inf

import numpy as np

from brakelab.core.arrays import Array, groups
from brakelab.geometry.bonding import Members, Pieces, members_of
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part, Parting
from brakelab.geometry.select import bounds, box_distance
from brakelab.geometry.surface import Rays, measure_of, spots, thickness_of

TOUCHING = 1e-6
"""Of the part's size: a gap that is no wider counts as none."""
ROUNDING, MAX_ROUNDING = 1e-4, 0.005
"""Of the part's size, and in mm: a gap or an overlap within both is taken for an exporter's rounding, and closed."""
NEAR = 2e-3
"""Of the part's size: solids that face each other this closely may have been meant to touch."""
_Pair = tuple[str, str]


class JointKind(StrEnum):
    BONDED = "bonded"
    CLOSED = "closed"
    OVERLAP = "overlap"
    NO_AREA = "no-area"
    GAP = "gap"
    CONTACT = "contact"


_SENTENCES = {
    JointKind.BONDED: "{pair} are bonded over {size:.5g} mm²",
    JointKind.CLOSED: "{pair} miss each other's faces by {size:.2g} mm, which is taken for rounding: they are bonded",
    JointKind.OVERLAP: "{pair} overlap by {size:.4g} mm³, and what they share counts as the first",
    JointKind.NO_AREA: "{pair} touch along an edge or at a point, which has no area: no force or heat passes there",
    JointKind.GAP: "{pair} face each other across a gap of {size:.3g} mm: no force or heat passes there",
    JointKind.CONTACT: "{pair} are not bonded, as a contact names them",
}


@dataclass(frozen=True)
class Joint:
    """`size` is the area of a bond, the volume of an overlap, or the width of a gap."""

    between: _Pair
    kind: JointKind
    size: float

    def __str__(self) -> str:
        return _SENTENCES[self.kind].format(pair="'{}' and '{}'".format(*self.between), size=self.size)


@dataclass(frozen=True, eq=False)
class Assembly:
    pieces: Pieces
    joints: tuple[Joint, ...] = ()

    @property
    def doubtful_joints(self) -> list[Joint]:
        """Those that are neither a plain bond nor a contact."""
        return [joint for joint in self.joints if joint.kind not in (JointKind.BONDED, JointKind.CONTACT)]

    @property
    def doubts(self) -> list[str]:
        return list(map(str, self.doubtful_joints))

    def bonded_to(self, bodies: Iterable[str], links: Iterable[Iterable[str]] = ()) -> set[str]:
        """These bodies, and all that act as one with any of them, or that other `links` join to them."""
        reached, bonds = set(bodies), [set(owners) for owners in (*self.pieces.sides.values(), *links)]
        while more := {name for bond in bonds if bond & reached for name in bond} - reached:
            reached |= more
        return reached


def assemble(part: Part, bonded: bool = True) -> Assembly:
    return _assemble(members_of(part), part.extent, part.parting) if bonded else Assembly(Pieces(members_of(part)))


@lru_cache(maxsize=4)
def _assemble(members: Members, extent: float, parting: Parting) -> Assembly:
    apart = _groups(members, extent, parting)
    pieces = Pieces(members, TOUCHING * extent, apart)
    joints = _Survey(members, pieces, extent, parting).joints()
    misfits = {joint.between: joint.size for joint in joints if joint.kind == JointKind.GAP}
    misfits |= {pair: max(map(thickness_of, shared)) for pair, shared in pieces.overlaps.items()}
    if not (slight := {pair: size for pair, size in misfits.items() if size <= min(ROUNDING * extent, MAX_ROUNDING)}):
        return Assembly(pieces, joints)
    closed = Pieces(members, 1.5 * max(slight.values()), apart)
    if not all(piece.isValid() for piece in closed.owners):
        return Assembly(pieces, joints)
    joints = _Survey(members, closed, extent, parting).joints()
    open_still = {joint.between for joint in joints if joint.kind != JointKind.BONDED}
    mended = [Joint(pair, JointKind.CLOSED, size) for pair, size in slight.items() if pair not in open_still]
    return Assembly(closed, (*joints, *mended))


def _groups(members: Members, extent: float, parting: Parting) -> list[list[cq.Shape]]:
    """The solids that touch each other and are not parted, with their stamps. Each group is meshed on its own."""
    labels = np.zeros(len(members), dtype=int)
    if parting.pairs:
        boxes, near = [bounds(shape) for _, shape in members], min(ROUNDING * extent, MAX_ROUNDING)
        links = [
            (a, b)
            for a, b in combinations(range(len(members)), 2)
            if {members[a][0], members[b][0]} not in parting.pairs
            and box_distance(boxes[a], boxes[b]) <= near
            and members[a][1].distance(members[b][1]) <= near
        ]
        labels = groups(np.reshape(links, (-1, 2)).astype(int), len(members))
    solids = [[shape for (_, shape), own in zip(members, labels, strict=True) if own == label] for label in set(labels)]
    return [[*own, *(stamp for solid, stamp in parting.stamps if solid in own)] for own in solids]


class _Survey:
    def __init__(self, members: Members, pieces: Pieces, extent: float, parting: Parting) -> None:
        self._pieces, self._extent, self._parted = pieces, extent, parting.pairs
        self._exposed: dict[str, list[cq.Face]] = {name: [] for name, shape in members if shape.Solids()}
        self._areas: dict[_Pair, float] = defaultdict(float)
        self._boxes: dict[cq.Face, Array] = {}
        for face, owners in pieces.sides.items() if len(self._exposed) > 1 else ():
            if len(owners) == 1:
                self._exposed[owners[0]].append(face)
                self._boxes[face] = bounds(face)
            elif owners[0] != owners[1]:
                self._areas[owners[0], owners[1]] += measure_of(face)
        corners = {name: [self._boxes[face] for face in faces] for name, faces in self._exposed.items() if faces}
        self._hulls = {name: np.array([np.min(c, axis=(0, 1)), np.max(c, axis=(0, 1))]) for name, c in corners.items()}

    def joints(self) -> tuple[Joint, ...]:
        joints = [
            Joint(pair, JointKind.BONDED, area) for pair, area in self._areas.items() if set(pair) not in self._parted
        ]
        joints += [
            Joint(pair, JointKind.OVERLAP, sum(map(measure_of, shared)))
            for pair, shared in self._pieces.overlaps.items()
        ]
        for pair in combinations(self._hulls, 2):
            if set(pair) in self._parted:
                joints.append(Joint(pair, JointKind.CONTACT, 0.0))
            elif box_distance(*map(self._hulls.__getitem__, pair)) <= NEAR * self._extent:
                joints += self._unbonded(pair)
        return (*joints, *self._isolated(joints))

    def _near(self, name: str, other: str, reach: float) -> list[cq.Face]:
        return [face for face in self._exposed[name] if box_distance(self._boxes[face], self._hulls[other]) <= reach]

    def _unbonded(self, pair: _Pair) -> Iterator[Joint]:
        """Bonded solids may have a clearance elsewhere, as a shaft has in a hub that it meets at its shoulder."""
        least, most = TOUCHING * self._extent, NEAR * self._extent
        faces = self._near(*pair, most), self._near(*pair[::-1], most)
        if not all(faces):
            return
        corners = [{vertex for face in own for vertex in face.Vertices()} for own in faces]
        if shared := corners[0] & corners[1]:
            if self._touch_without_area(faces, shared):
                yield Joint(pair, JointKind.NO_AREA, 0.0)
            elif (gap := min(self._clearance(*each, least, most) for each in (faces, faces[::-1]))) < inf:
                yield Joint(pair, JointKind.GAP, gap)
        elif (gap := _distance(*faces)) <= most:
            yield Joint(pair, JointKind.GAP, gap) if gap > least else Joint(pair, JointKind.NO_AREA, 0.0)

    def _touch_without_area(self, faces: tuple[list[cq.Face], ...], corners: set[cq.Vertex]) -> bool:
        first, second = ({edge for face in own for edge in face.Edges()} for own in faces)
        return bool({*(first & second), *corners} - self._in_bonds)

    @cached_property
    def _in_bonds(self) -> set[cq.Shape]:
        buried = [face for face in self._pieces.sides if self._pieces.is_buried(face)]
        return {shape for face in buried for shape in (*face.Edges(), *face.Vertices())}

    def _clearance(self, faces: list[cq.Face], others: list[cq.Face], least: float, most: float) -> float:
        """The narrowest gap that a face keeps over much of its area. A wedge beside a bond keeps none."""
        gaps, boxes, rays = [inf], np.array([self._boxes[other] for other in others]), cache(Rays)
        for face in faces:
            reaches = []
            for spot in spots(face, 5):
                ends = spot.point + np.outer((least, most), spot.normal)
                met = np.flatnonzero(
                    ((ends.min(axis=0) <= boxes[:, 1]) & (ends.max(axis=0) >= boxes[:, 0])).all(axis=1)
                )
                reaches.append(
                    min((rays(others[n]).reach(spot.point, spot.normal, least, most) for n in met), default=inf)
                )
            if len(hits := [reach for reach in reaches if reach < inf]) > len(reaches) / 4:
                gaps.append(float(np.median(hits)))
        return min(gaps)

    def _isolated(self, joints: list[Joint]) -> Iterator[Joint]:
        """The nearest gap of each group of solids that is near nothing else, however wide it is."""
        groups = {name: name for name in self._exposed}

        def merge(pair: _Pair) -> None:
            kept, lost = (groups[name] for name in pair)
            groups.update({name: kept for name, group in groups.items() if group == lost})

        for joint in joints if groups else ():
            merge(joint.between)
        while len(sizes := Counter(groups[name] for name in self._hulls)) > 1:
            smallest = min(sizes, key=sizes.__getitem__)
            inside, outside = ([n for n in self._hulls if (groups[n] == smallest) == side] for side in (True, False))
            a, b = min(product(inside, outside), key=lambda pair: box_distance(*map(self._hulls.__getitem__, pair)))
            first, second = (name for name in self._hulls if name in (a, b))
            yield Joint((first, second), JointKind.GAP, _distance(self._exposed[a], self._exposed[b]))
            merge((a, b))


def _distance(first: list[cq.Face], second: list[cq.Face]) -> float:
    return cq.Compound.makeCompound(first).distance(cq.Compound.makeCompound(second))
