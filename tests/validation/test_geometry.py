"""Every component survives STEP, the cam lifts linearly, and the actuator's parts fit each other."""

from itertools import permutations

import cadquery as cq
import numpy as np
import pytest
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
    "brake-disc": (
        6,
        {"diameter": (130, 300), "thickness": (2, 12), "mounting_holes": (3, 8), "lightening_holes": (0, 12)},
    ),
    "ulm-brake": (1, {"disc.thickness": (3, 9), "disc.mounting_holes": (3, 5), "ring.thickness": (2, 6)}),
    "friction-ring": (3, {"inner_radius": (5, 50), "outer_radius": (20, 90), "thickness": (0.5, 9.0)}),
    "disc-pack": (3, {"rotors": (1, 3), "inner_radius": (25, 70), "key_depth": (2, 12), "key_slots": (3, 16)}),
    "spur-gear": (
        12,
        {"teeth": (8, 60), "shift": (-0.5, 0.9), "module": (0.2, 8.0), "internal": (0, 1), "backlash": (0.0, 0.1)},
    ),
    "wolfrom-ring": (2, _GEARS),
    "wolfrom-stage": (1, {**_GEARS, "rotation": (0, 360)}),
    "carrier": (3, {**_GEARS, **_CAM, "plate_thickness": (3, 9), "wall_thickness": (9, 16)}),
    "actuator-case": (8, {**_GEARS, **_CAM, "reinforced": (0, 1), "foot_height": (4, 14), "fork_thickness": (9, 16)}),
    "actuator": (1, {**_GEARS, **_CAM, "rotation": (0, 120)}),
    "electric-brake": (
        1,
        {
            "actuator.rotation": (0, 120),
            "actuator.cam.width": (6, 12),
            "pack.rotors": (1, 4),
            "pack.outer_radius": (90, 120),
            "stack.diameter": (8, 20),
            "stack.spacer_length": (10, 30),
            "plate_thickness": (6, 16),
        },
    ),
}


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


@pytest.mark.parametrize("name", sorted(set(COMPONENTS.names()) - {"electric-brake"}))
def test_every_solid_is_valid_after_a_step_round_trip(name, tmp_path):
    for number, component in enumerate(random_components(name)):
        part = component.part()
        back = read_step(step_file(tmp_path, part, f"{number}.step"))
        assert (len(back.bodies), back.repairs) == (len(part.bodies), ()), component
        assert back.shape.Volume() == approx(part.shape.Volume(), rel=1e-4), component
        assert len(part.bodies) == 1 or all(body in read for body, read in zip(part.bodies, back.bodies, strict=True))


def test_every_solid_of_the_electric_brake_is_valid_and_in_its_place_after_a_step_round_trip(tmp_path):
    """Its four actuators share their products, so the solids come back in another order and without their groups."""
    (component,) = random_components("electric-brake")
    part = component.part()
    back = read_step(step_file(tmp_path, part))
    assert (len(back.bodies), back.repairs) == (len(part.bodies), ())
    assert back.shape.Volume() == approx(part.shape.Volume(), rel=1e-4)
    centres = {name: solid.Center() for name, solid in back.bodies.items()}
    for name, solid in part.bodies.items():
        product, centre = name.partition(".")[2] or name, solid.Center()
        assert min((centre - at).Length for read, at in centres.items() if read.endswith(f"{product})")) < 0.01, name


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


def outline_at(skin, z):
    """The segments (segment, end, axis) of a body's cross-section."""
    cut = skin.slice("z", origin=(0, 0, z))
    return cut.points[cut.lines.reshape(-1, 3)[:, 1:], :2]


def reaches_into(first, second):
    """Whether a point of one outline lies inside another by more than the tessellation's error."""
    points, (start, end) = first.mean(axis=1), second.transpose(1, 0, 2)
    radii, their_radii = np.linalg.norm(points, axis=1), np.linalg.norm(second, axis=2)
    points = points[
        (radii < their_radii.max())
        & (points > start.min(axis=0)).all(axis=1)
        & (points < start.max(axis=0)).all(axis=1)
    ]
    point, edge = np.nonzero((start[:, 1] > points[:, 1:]) != (end[:, 1] > points[:, 1:]))
    along = end - start
    crossing = start[edge, 0] + along[edge, 0] * (points[point, 1] - start[edge, 1]) / along[edge, 1]
    inside = points[np.bincount(point, crossing > points[point, 0], len(points)) % 2 == 1, None]
    share = np.clip(((inside - start) * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-30), 0, 1)
    return (np.linalg.norm(start + share[..., None] * along - inside, axis=2).min(axis=1) > 0.012).any()


def overlapping(bodies):
    """The pairs that overlap in a cross-section. One is taken between each two levels at which any body changes."""
    skins = {name: polydata(tessellate(shape, 8)) for name, shape in bodies.items()}
    levels = np.unique([round(vertex.Z, 2) for shape in bodies.values() for vertex in shape.Vertices()])
    pairs = set()
    for z in 0.51 * levels[1:] + 0.49 * levels[:-1]:
        outlines = {name: outline_at(skin, z) for name, skin in skins.items() if skin.bounds[4] < z < skin.bounds[5]}
        pairs |= {(a, b) for a, b in permutations(outlines, 2) if reaches_into(outlines[a], outlines[b])}
    return pairs


@pytest.mark.parametrize("rotation", [0, 47, 118, 181, 236])
def test_no_two_parts_of_the_actuator_overlap(rotation):
    assert overlapping(brakelab.component("actuator", rotation=rotation).part().bodies) == set()


def test_a_gear_out_of_phase_would_be_noticed():
    bodies = brakelab.component("wolfrom-stage").part().bodies
    assert overlapping({"sun": bodies["sun"].rotate((0, 0, 0), (0, 0, 1), 2), "planet": bodies["planet-1"]})
