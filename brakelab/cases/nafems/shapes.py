"""The shapes of the NAFEMS benchmarks. LE1 and LE10 share a quarter of an elliptic ring."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from brakelab import Part
from brakelab.geometry import select, sketch
from brakelab.geometry.kernel import cq


def _quarter() -> cq.Face:
    inner, outer = (cq.Edge.makeEllipse(a, b, angle1=0, angle2=90) for a, b in ((2000, 1000), (3250, 2750)))
    return sketch.face(
        sketch.loop([inner, sketch.line((0, 1000), (0, 2750)), outer, sketch.line((3250, 0), (2000, 0))])
    )


def _sides(shapes: Sequence[cq.Shape]) -> dict[str, list[cq.Shape]]:
    outer = select.where(shapes, lambda x, y, z: select.close((x / 3250) ** 2 + (y / 2750) ** 2, 1))
    return {"x0": select.at_level(shapes, "x", 0), "y0": select.at_level(shapes, "y", 0), "outer": outer}


@cache
def elliptic_membrane() -> Part:
    quarter = _quarter()
    return Part(quarter, _sides(quarter.Edges()))


@cache
def thick_plate() -> Part:
    """Its side faces are split at mid-thickness, where the outer one is supported."""
    plate = sketch.prism(_quarter(), -300, 0).fuse(sketch.prism(_quarter(), 0, 300))
    midline = select.at_level(_sides(plate.Edges())["outer"], "z", 0)
    regions = {**_sides(plate.Faces()), "top": select.at_level(plate.Faces(), "z", 300), "midline": midline}
    return Part({"plate": plate}, regions, view=(-0.6, -1, 0.9))


@cache
def tapered_membrane() -> Part:
    corners = [(0, -2500), (10_000, -500), (10_000, 500), (0, 2500)]
    face = sketch.face(sketch.loop([sketch.line(corners[number - 1], corners[number]) for number in range(4)]))
    return Part(face, {"root": select.at_level(face.Edges(), "x", 0)})
