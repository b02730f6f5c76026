"""The faces on which a bolt's head or nut bears, or the wall of its threaded hole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.geometry.kernel import cq
from brakelab.geometry.select import distance, outline_points
from brakelab.geometry.surface import cylinder_of, measure_of, size_and_centre

_HOLES, _WIDEST, _CENTRED = (0.1, 1.0), 2.0, 0.1
"""Of the bolt's diameter: the radii of holes to look at and of a seat that is taken whole, and a seat's offset."""
_NARROWEST = 0.78
"""A hole may be drawn at the thread's core."""


@dataclass(frozen=True, eq=False)
class Seat:
    """`normal` is out of the material, or for a thread along its axis. `stamps` are faces and patches of them."""

    faces: Sequence[cq.Face]
    centre: Array
    normal: Array | None
    inner: float
    outer: float
    """Two diameters."""
    is_thread: bool = False
    stamps: Sequence[tuple[cq.Face, cq.Face]] = ()

    @property
    def area(self) -> float:
        return sum(map(measure_of, self.faces))


def _holes(faces: Sequence[cq.Face], diameter: float) -> list[tuple[Array, float]]:
    """The centres and radii of the faces' circles that are holes, the smallest first."""
    circles: list[Any] = [edge for face in faces for edge in face.Edges() if edge.geomType() == "CIRCLE"]
    found: list[tuple[Array, float]] = []
    for edge in sorted(circles, key=lambda edge: edge.radius()):
        centre, radius = np.array(edge.arcCenter().toTuple()), edge.radius()
        is_new = all(np.linalg.norm(centre - other) > _CENTRED * diameter for other, _ in found)
        if (
            is_new
            and _HOLES[0] <= radius / diameter <= _HOLES[1]
            and min(distance(f, centre) for f in faces) > radius / 2
        ):
            found.append((centre, radius))
    return found


def find_seat(faces: Sequence[cq.Face], diameter: float, head: float, near: Array | None, washer: float | None) -> Seat:
    """Plane faces that are far wider than the `head` are cut down to it, round their hole or the one that is `near`."""
    centre, walls = size_and_centre(faces)[1], [cylinder_of(face) for face in faces]
    if all(wall and wall.is_hole for wall in walls) and (wall := walls[0]):
        if np.linalg.norm(np.cross(centre - wall.origin, wall.axis)) > _CENTRED * diameter:
            raise InputError("these walls are not those of one whole hole; select all of one, or a seat")
        if not 0.7 < 2 * wall.radius / diameter < 1.03:
            raise InputError(
                f"a hole of {2 * wall.radius:.4g} mm can have no thread of this size; select a seat, or mend the size"
            )
        return Seat(faces, centre, wall.axis, 2 * wall.radius, 2 * wall.radius, is_thread=True)
    reach = float(np.linalg.norm(np.vstack([outline_points(face) for face in faces]) - centre, axis=1).max())
    normals = np.array([face.normalAt().toTuple() for face in faces if face.geomType() == "PLANE"])
    if len(normals) < len(faces) or np.ptp(normals, axis=0).max() > 1e-6:
        if reach > _WIDEST * diameter:
            raise InputError("these faces are too large for a seat, and are not one plane; select those under the head")
        return Seat(faces, centre, None, diameter, 2 * reach)
    holes = _holes(faces, diameter)
    if holes and max(radius for _, radius in holes) < _NARROWEST * diameter / 2:
        raise InputError(f"a hole of {2 * holes[-1][1]:.4g} mm is too narrow for this bolt; mend its size")
    holes = [each for each in holes if each[1] >= _NARROWEST * diameter / 2]
    is_centred = not holes or np.linalg.norm(np.mean([at for at, _ in holes], axis=0) - centre) < _CENTRED * diameter
    if is_centred and reach <= _WIDEST * diameter and not washer:
        inner, area = 2 * holes[0][1] if holes else 0.0, sum(map(measure_of, faces))
        return Seat(faces, centre, normals[0], inner, float(np.sqrt(inner**2 + 4 * area / np.pi)))
    return _cut_down(faces, normals[0], _chosen(faces, holes, normals[0], near, diameter), washer or head)


def _chosen(
    faces: Sequence[cq.Face], holes: list[tuple[Array, float]], normal: Array, near: Array | None, diameter: float
) -> tuple[Array, float]:
    if near is not None:
        offsets = [np.linalg.norm(np.cross(centre - near, normal)) for centre, _ in holes]
        if len(ends := [each for each, offset in zip(holes, offsets, strict=True) if offset < 4 * diameter]) > 1:
            foot = near - normal * ((near - ends[0][0]) @ normal)
            if min(offsets) > _CENTRED * diameter and min(distance(face, foot) for face in faces) > 0.95 * ends[0][1]:
                return foot, ends[0][1]  # in a slot
        holes = [each for each, offset in zip(holes, offsets, strict=True) if offset < diameter]
    if len(holes) == 1:
        return holes[0]
    if holes:
        raise InputError(f"this face has {len(holes)} holes for such a bolt; give at = [x, y, z], a point on its axis")
    where = "" if near is None else f" near {(near.round(2) + 0.0).tolist()}"
    raise InputError(
        f"this face is far wider than the head, and has no round hole for such a bolt{where}; select a seat"
    )


def _cut_down(faces: Sequence[cq.Face], normal: Array, hole: tuple[Array, float], outer: float) -> Seat:
    centre, radius = hole
    if outer < 2.1 * radius:
        raise InputError(f"a head of {outer:g} mm would drop into its hole of {2 * radius:.4g} mm; give a washer")
    disc = cq.Face.makeFromWires(cq.Wire.makeCircle(outer / 2, cq.Vector(*centre), cq.Vector(*normal)))
    stamps = [(face, patch) for face in faces for patch in face.intersect(disc).Faces()]
    patches = [patch for _, patch in stamps]
    if not patches or np.linalg.norm(size_and_centre(patches)[1] - centre) > _CENTRED * radius:
        raise InputError(
            f"a head of {outer:g} mm would bear to one side; model its whole seat, or keep it off a slot's end"
        )
    return Seat(patches, centre, normal, 2 * radius, outer, stamps=stamps)
