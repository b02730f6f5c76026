"""Every component survives STEP, the cam lifts linearly, and the actuator's parts fit each other."""

from itertools import combinations

import cadquery as cq
import numpy as np
import pytest
import pyvista as pv
from pytest import approx
from support import step_file

import brakelab
from brakelab import InputError, read_step
from brakelab.geometry.component import COMPONENTS
from brakelab.geometry.select import bounds
from brakelab.report.scene import polydata
from brakelab.report.surfaces import tessellate

_GEARS = {
    "wolfrom.module": (0.35, 0.6),
    "wolfrom.face_width": (3, 10),
    "output.face_width": (5, 12),
    "output.planet_shift": (0.0, 0.4),
    "hub.plain_length": (4, 20),
}
_CAM = {"cam.base_radius": (10, 20), "cam.stroke": (5, 20), "cam.lift_angle": (120, 270), "cam.width": (4, 14)}
RANGES = {
    "cam": (12, {"base_radius": (8.0, 40.0), "stroke": (1.0, 30.0), "lift_angle": (30.0, 320.0), "width": (2.0, 20.0)}),
    "brake-disc": (6, {"diameter": (130, 300), "thickness": (2, 12), "mounting_holes": (3, 8), "lightening_holes": (0, 12)}),
    "friction-ring": (3, {"inner_radius": (5, 50), "outer_radius": (20, 90), "thickness": (0.5, 9.0)}),
    "disc-pack": (3, {"rotors": (1, 3), "inner_radius": (25, 70), "key_depth": (2, 12), "key_slots": (3, 16)}),
    "spur-gear": (12, {"teeth": (8, 60), "shift": (-0.5, 0.9), "module": (0.2, 8.0), "internal": (0, 1), "backlash": (0.0, 0.1)}),
    "wolfrom-ring": (2, _GEARS),
    "wolfrom-stage": (1, {**_GEARS, "rotation": (0, 360)}),
    "carrier": (3, {**_GEARS, **_CAM, "plate_thickness": (3, 9), "wall_thickness": (9, 16)}),
    "actuator-case": (8, {**_GEARS, **_CAM, "reinforced": (0, 1), "foot_height": (4, 14), "fork_thickness": (9, 16)}),
    "actuator": (1, {**_GEARS, **_CAM, "rotation": (0, 120)}),
}  # fmt: skip


def random_components(name):
    (count, ranges), random = RANGES[name], np.random.default_rng(0)
    while count:
        draw = {
            key: random.uniform(*span) if isinstance(span[0], float) else int(random.integers(span[0], span[1] + 1))
            for key, span in ranges.items()
        }
        try:
            component = brakelab.component(name, **draw)
        except InputError:
            continue
        count -= 1
        yield component


@pytest.mark.parametrize("name", COMPONENTS.names())
def test_every_solid_is_valid_after_a_step_round_trip(name, tmp_path):
    for number, component in enumerate(random_components(name)):
        part = component.part()
        back = read_step(step_file(tmp_path, part, f"{number}.step"))
        assert (len(back.bodies), back.repairs) == (len(part.bodies), ()), component
        assert back.shape.Volume() == approx(part.shape.Volume(), rel=1e-4), component
        assert len(part.bodies) == 1 or all(body in read for body, read in zip(part.bodies, back.bodies, strict=True))


@pytest.mark.parametrize(
    "keys", [{}, {"lift_angle": 280}, {"lift_angle": 284}, {"base_radius": 25, "stroke": 9, "lift_angle": 75}]
)
def test_the_exported_cam_lifts_linearly_within_a_micrometre(keys, tmp_path):
    cam = brakelab.component("cam", **keys)
    (solid,) = cq.importers.importStep(str(step_file(tmp_path, cam.part()))).solids().vals()
    assert solid.isValid()
    for angle in np.linspace(0, cam.lift_angle, 15):
        follower = bounds(solid.rotate((0, 0, 0), (0, 0, 1), angle))[1, 1]
        assert follower == approx(cam.base_radius + cam.stroke * angle / cam.lift_angle, abs=1e-3)


def overlapping(bodies):
    """The pairs in which a point of one body's surface lies more than the tessellation's error inside the other."""
    skins = {name: polydata(tessellate(shape, 6)).clean(tolerance=1e-7) for name, shape in bodies.items()}
    pairs = set()
    for pair in combinations(skins, 2):
        for first, second in (pair, pair[::-1]):
            low, high = np.reshape(skins[second].bounds, (3, 2)).T
            # Points between the vertices count too, as the faces of two gears lie in the same planes.
            points = np.vstack([skins[first].points, skins[first].cell_centers().points])
            if len(near := points[((points > low + 0.01) & (points < high - 0.01)).all(axis=1)]):
                cloud = pv.PolyData(near)
                deep = np.abs(cloud.compute_implicit_distance(skins[second])["implicit_distance"]) > 0.01
                if (
                    deep.any()
                    and pv.PolyData(near[deep])
                    .select_interior_points(skins[second], check_surface=False)["selected_points"]
                    .any()
                ):
                    pairs.add(pair)
    return pairs


@pytest.mark.parametrize("rotation", [0, 47, 118, 181, 236])
def test_no_two_parts_of_the_actuator_overlap(rotation):
    assert overlapping(brakelab.component("actuator", rotation=rotation).part().bodies) == set()


def test_a_gear_out_of_phase_would_be_noticed():
    bodies = brakelab.component("wolfrom-stage").part().bodies
    assert overlapping({"sun": bodies["sun"].rotate((0, 0, 0), (0, 0, 1), 2), "planet": bodies["planet-1"]})
