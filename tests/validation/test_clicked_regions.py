"""A region that was clicked finds the same faces on a part whose dimensions have changed a little."""

import cadquery as cq
import numpy as np
import pytest

from brakelab import Part
from brakelab.model.selection import Selection
from brakelab.ui.picking import faces_of, region_for
from brakelab.ui.shape import drawn


def fitting(length, width, thickness, hole, boss, height, depth):
    plate = cq.Workplane().box(length, width, thickness, centered=(False, True, False))
    plate = plate.union(cq.Workplane().center(0.25 * length, 0).circle(boss / 2).extrude(thickness + height))
    plate = plate.cut(cq.Workplane(origin=(0.55 * length, 0, thickness - depth)).rect(12, 14).extrude(depth))
    return Part(
        plate.cut(cq.Workplane().pushPoints([(0.25 * length, 0), (0.85 * length, 0)]).circle(hole / 2).extrude(99))
    )


@pytest.mark.parametrize("seed", range(3))
def test_every_face_is_found_again(seed):
    sizes = np.array([80, 30, 6, 8, 20, 10, 3.0])
    part, changed = fitting(*sizes), fitting(*sizes * np.random.default_rng(seed).uniform(0.97, 1.03, len(sizes)))
    for number in range(1, len(part.shape.Faces()) + 1):
        keys = region_for(drawn(part), {number})
        assert "ids" not in keys
        assert faces_of(changed, Selection(**keys)) == [number], keys
