"""A part as triangles that know their faces, so that the browser answers a click by itself."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from brakelab.core.arrays import Array
from brakelab.geometry.continuity import wholes
from brakelab.geometry.part import Part
from brakelab.geometry.surface import face_triangles, merged
from brakelab.report.surfaces import STEEL, view_direction
from brakelab.report.web_view import packed


@dataclass(frozen=True, eq=False)
class Drawn:
    """Faces count from 1, as in `ids`. The pieces of one split face have the same whole."""

    part: Part
    points: Array
    triangles: Array
    face_of_triangle: Array
    whole_of_face: Array


@lru_cache(maxsize=2)
def drawn(part: Part) -> Drawn:
    surfaces = list(face_triangles(part.shape, part.extent / 2000, 0.35))
    groups = [whole for solid in part.shape.Solids() for whole in wholes(solid, "faces")]
    whole_of = {face: number for number, whole in enumerate(groups) for face in whole.members}
    faces = np.repeat(np.arange(len(surfaces)) + 1, [len(triangles) for _, triangles in surfaces])
    return Drawn(part, *merged(surfaces), faces, np.array([whole_of.get(face, -1) for face in part.shape.Faces()]))


def shape_data(part: Part) -> dict[str, Any]:
    shown, faces = drawn(part), part.shape.Faces()
    body_of = {face: number for number, body in enumerate(part.bodies.values()) for face in body.Faces()}
    return {
        "points": packed(shown.points, "<f4"),
        "triangles": packed(shown.triangles, "<u4"),
        "faceOfTriangle": packed(shown.face_of_triangle, "<u4"),
        "faces": [
            {"type": face.geomType().lower(), "whole": whole, "body": body_of[face]}
            for face, whole in zip(faces, shown.whole_of_face.tolist(), strict=True)
        ],
        "bodies": [{"name": name, "color": part.colors.get(name, STEEL)} for name in part.bodies],
        "regions": list(dict.fromkeys([*part.regions, *part.bodies, *part.aliases])),
        "view": view_direction(part.view, part.up),
        "up": part.up,
    }
