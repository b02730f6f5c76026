"""Faces that lie on each other or across an even gap, and the patch of each that the other covers.

With those patches imprinted, a contact ends at an edge of the mesh on both sides.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from brakelab.core.arrays import Array
from brakelab.geometry.kernel import cq
from brakelab.geometry.projection import ANALYTIC
from brakelab.geometry.select import bounds, box_distance
from brakelab.geometry.surface import Spot, cylinder_of, measure_of, spot_at, spots, thickness_of

_ALIKE = 0.05
"""Of a radius: a pin and its hole."""
_EVEN = 1e-6
"""Of the faces' size."""


@dataclass(frozen=True, eq=False)
class Cover:
    face: cq.Face
    by: cq.Face
    gap: float
    patches: Sequence[cq.Face]


def overlap_depth(first: Sequence[cq.Shape], second: Sequence[cq.Shape]) -> float:
    """The mean thickness of the thickest piece that two sets of solids share."""
    near = [(a, b) for a, b in product(first, second) if a != b and not box_distance(bounds(a), bounds(b))]
    return max((thickness_of(piece) for a, b in near for piece in a.intersect(b).Solids()), default=0.0)


def covers(faces: Sequence[cq.Face], others: Sequence[cq.Face], least: float, most: float) -> Iterator[Cover]:
    """With a gap between two limits."""
    boxes = {face: bounds(face) for face in (*faces, *others)}
    for face, other in product(faces, others):
        is_plane = {each.geomType() == "PLANE" for each in (face, other)}
        if len(is_plane) > 1 or box_distance(boxes[face], boxes[other]) > most:
            continue
        centred = _centred(other, face)
        size = float(np.linalg.norm(np.ptp(boxes[other], axis=0)))
        if (gap := _even_gap(centred, face, _EVEN * size)) is None or not least <= gap <= most:
            continue
        is_apart = abs(gap) > _EVEN * size / 10
        if is_apart and not {face.geomType(), other.geomType()} <= set(ANALYTIC):
            continue  # the kernel crashes on offset splines
        patches = face.intersect(_offset(centred, gap) if is_apart else centred).Faces()
        # A patch may be the other face itself, which would bond the two solids.
        if patches := [patch.copy() for patch in patches if measure_of(patch) > (1e-3 * size) ** 2]:
            yield Cover(face, other, gap, patches)


def stamps(found: Sequence[Cover]) -> Iterator[tuple[cq.Face, cq.Face]]:
    """Each face that is only partly covered, with each patch."""
    for face in dict.fromkeys(each.face for each in found):
        patches = [patch for each in found if each.face == face for patch in each.patches]
        if sum(map(measure_of, patches)) < (1 - 1e-4) * measure_of(face):
            yield from ((face, patch) for patch in patches)


def _centred(face: cq.Face, on: cq.Face) -> cq.Face:
    """A pin that lies to one side of its hole is put in the middle."""
    own, other = cylinder_of(face), cylinder_of(on)
    if own is None or other is None:
        return face
    shift = other.origin - own.origin
    shift -= other.axis * (shift @ other.axis)
    is_pin = 1e-7 < np.linalg.norm(shift) < _ALIKE * own.radius
    return face.translate(cq.Vector(*shift)) if is_pin else face


def _foot(face: cq.Face, point: Array) -> Spot | None:
    from OCP.BRep import BRep_Tool
    from OCP.gp import gp_Pnt
    from OCP.ShapeAnalysis import ShapeAnalysis_Surface

    return spot_at(
        face, *ShapeAnalysis_Surface(BRep_Tool.Surface_s(face.wrapped)).ValueOfUV(gp_Pnt(*point), 1e-7).Coord()
    )


def _even_gap(face: cq.Face, other: cq.Face, tolerance: float) -> float | None:
    gaps, own = [], spots(face, 5) or spots(face, 25)
    for spot in own[:: len(own) // 9 + 1]:
        if (foot := _foot(other, spot.point)) is None or foot.normal @ spot.normal > 1e-7 - 1:
            return None
        gaps.append(float((foot.point - spot.point) @ spot.normal))
    return gaps[0] if gaps and np.ptp(gaps) < tolerance else None


def _offset(face: cq.Face, distance: float) -> cq.Face:
    from OCP.BRepOffset import BRepOffset_Offset

    if face.geomType() == "PLANE":
        return face.translate(face.normalAt() * distance)
    return cq.Face(BRepOffset_Offset(face.copy().wrapped, distance).Face())
