"""Both assemblies fit together, and keep their names in another reader."""

import subprocess
import sys
from itertools import combinations
from math import pi

import pytest
from pytest import approx
from support import step_file

import brakelab
from brakelab.geometry.select import bounds

READER = """
import sys, gmsh
gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
solids = gmsh.model.occ.importShapes(sys.argv[1])
gmsh.model.occ.synchronize()
for solid in solids:
    print(gmsh.model.getEntityName(*solid))
"""


def overlaps(bodies):
    boxes = {name: bounds(shape) for name, shape in bodies.items()}
    near = [
        (a, b)
        for a, b in combinations(bodies, 2)
        if (boxes[a][0] < boxes[b][1] - 1e-3).all() and (boxes[b][0] < boxes[a][1] - 1e-3).all()
    ]
    return [(a, b) for a, b in near if bodies[a].intersect(bodies[b]).Volume() > 1e-3]


def names_in_gmsh(part, folder):
    run = subprocess.run(
        [sys.executable, "-c", READER, step_file(folder, part)], capture_output=True, text=True, check=True
    )
    return [line.split("/") for line in run.stdout.splitlines()]


@pytest.mark.parametrize(
    "keys", [{}, {"disc": {"mounting": "holes", "mounting_holes": 6, "diameter": 190}, "ring.outer_radius": 70}]
)
def test_the_ulm_brake(keys, tmp_path):
    brake = brakelab.component("ulm-brake", **keys)
    part = brake.part()
    assert overlaps(part.bodies) == []
    assert [path[-1] for path in names_in_gmsh(part, tmp_path)] == list(part.bodies)
    assert part.masses["friction-ring"] == approx(1200e-9 * 4 * brake.ring.area)
    assert part.masses["shim"] == approx(pi * (17.5**2 - 12.5**2) * 0.5 * 7900e-9, rel=0.02)


def test_the_electric_brake(tmp_path):
    part = brakelab.component("electric-brake").part()
    # The actuator's own test looks inside its case, and the others are the first one turned.
    inside = (
        "wolfrom",
        "output",
        "bearing",
        "carrier",
        "bush",
        "motor-cap",
        "actuator-3",
        "actuator-4",
        "2.screw",
        "2.cam",
    )
    assert overlaps({name: body for name, body in part.bodies.items() if not any(map(name.__contains__, inside))}) == []
    paths = names_in_gmsh(part, tmp_path)
    found = {".".join([*sorted({step for step in path if step.startswith("actuator-")}), path[-1]]) for path in paths}
    assert found == set(part.bodies) == set(part.masses)


@pytest.mark.quick
def test_an_overlap_would_be_noticed():
    ring = brakelab.component("friction-ring").part()
    assert overlaps({"a": ring.shape, "b": ring.moved((0, 0, 3.99)).shape}) == [("a", "b")]
