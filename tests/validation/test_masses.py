"""Point masses under gravity, spin and vibration, against closed forms."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq
from support import ENDS, STEEL, box, case_on, run_on, warned

from brakelab import InputError

LENGTH, AREA, INERTIA = 300, 40, 10 * 4**3 / 12
STRIP = box(LENGTH, 10, 4)
STRIP_MASS = 1e-9 * STEEL.density * LENGTH * AREA
HELD = {"regions": ENDS, "supports": [{"on": "wall"}]}


def cantilever_frequency(mass):
    """The lowest root of Euler and Bernoulli's beam with a mass at its tip."""

    def residual(root):
        cos, sin, cosh, sinh = np.cos(root), np.sin(root), np.cosh(root), np.sinh(root)
        return 1 + cos * cosh + mass / STRIP_MASS * root * (cos * sinh - sin * cosh)

    return (
        brentq(residual, 0.1, 1.88) ** 2 * sqrt(210e3 * INERTIA / (1e-12 * STEEL.density * AREA)) / LENGTH**2 / 2 / pi
    )


@pytest.mark.parametrize("mass", [0.05, 2.5])
def test_a_beam_with_a_tip_mass(mass, tmp_path):
    result = run_on("modal", tmp_path, STRIP, **HELD, modes=2, masses=[{"on": "tip", "mass": mass}])
    assert result["frequency.1"] == approx(cantilever_frequency(mass), rel=0.01)
    assert mass < result["effective_mass_z.1"] < mass + STRIP_MASS
    assert result["mass"] == approx(STRIP_MASS)
    assert result.passed


def test_a_mass_beyond_the_tip_swings_on_a_rigid_arm(tmp_path):
    light, arm = STEEL.replace(density=25), 100
    masses = [{"on": "tip", "mass": 2, "at": [LENGTH + arm, 5, 2]}]
    result = run_on("modal", tmp_path, STRIP, **HELD, modes=1, masses=masses, material=light)
    compliance = ((LENGTH + arm) ** 3 - arm**3) / (3 * 210e3 * INERTIA)
    assert result["frequency.1"] == approx(1 / (2 * pi * sqrt(2e-3 * compliance)), rel=0.01)


def test_its_weight_and_its_moment_reach_the_support(tmp_path):
    keys = {"masses": [{"on": "tip", "mass": "0.5 kg", "at": [350, 25, 2]}], "gravity": [0, 0, -10]}
    sections = {"cut": {"point": [100, 0, 0], "normal": [1, 0, 0]}}
    result = run_on("structural", tmp_path, STRIP, **HELD, **keys, sections=sections, mesh={"accuracy": 0.05})
    assert result["wall.reaction_z"] == approx(10 * (0.5 + STRIP_MASS), rel=1e-4)
    assert (result["wall.moment_x"], result["wall.moment_y"]) == approx((0.1, -1.75 - 1.5 * STRIP_MASS), rel=1e-3)
    assert result["cut.force_z"] == approx(-10 * (0.5 + 2 / 3 * STRIP_MASS), rel=1e-3)
    assert result.model["totals"]["force"]["value"][2] == approx(-10 * (0.5 + STRIP_MASS), abs=0.005)  # rounded
    assert result.passed


def test_a_free_part_accelerates_with_its_mass(tmp_path):
    keys = {"regions": ENDS, "free": True, "loads": [{"on": "wall", "force": [100, 0, 0]}]}
    sections = {"cut": {"point": [150, 0, 0], "normal": [1, 0, 0]}}
    result = run_on("structural", tmp_path, STRIP, **keys, masses=[{"on": "tip", "mass": 0.2}], sections=sections)
    assert result["acceleration_x"] == approx(acceleration := 100 / (0.2 + STRIP_MASS), rel=1e-4)
    assert result["cut.force_x"] == approx(-acceleration * (0.2 + STRIP_MASS / 2), rel=1e-3)
    assert result.passed


def test_two_free_masses_on_a_spring(tmp_path):
    masses = [{"on": end, "mass": 5} for end in ENDS]
    keys = {"regions": ENDS, "masses": masses, "material": STEEL.replace(density=25), "modes": 1}
    result = run_on("modal", tmp_path, box(40, 10, 10), **keys)
    assert result["frequency.1"] == approx(sqrt(210e3 * 100 / 40 / 2.5e-3) / (2 * pi), rel=0.01)


def test_spin_stiffens_a_weighted_blade_across_its_plane_and_not_within_it(tmp_path):
    """A light beam under the tension P has the tip stiffness P / (L − tanh(k L) / k), with k² = P / E I."""
    speed, mass = 30, 1e-3
    keys = {"masses": [{"on": "tip", "mass": 1}], "material": STEEL.replace(density=25), "modes": 2}
    result = run_on("modal", tmp_path, STRIP, **HELD, **keys, spin={"speed": speed, "through": [0, 5, 2]})
    tension, squares = mass * speed**2 * LENGTH, []
    for inertia, softening in ((INERTIA, 0), (4 * 10**3 / 12, speed**2)):
        wave = sqrt(tension / (210e3 * inertia))
        squares.append(tension / (LENGTH - np.tanh(wave * LENGTH) / wave) / mass - softening)
    assert [2 * pi * result[f"frequency.{n}"] for n in (1, 2)] == approx(np.sqrt(squares), rel=0.01)


def test_a_column_buckles_under_the_weight_that_it_carries(tmp_path):
    keys = {"masses": [{"on": "tip", "mass": 10}], "gravity": [-10, 0, 0], "material": STEEL.replace(density=25)}
    result = run_on("buckling", tmp_path, STRIP, **HELD, **keys, modes=1)
    assert result["factor.1"] == approx(pi**2 * 210e3 * INERTIA / (2 * LENGTH) ** 2 / 100, rel=0.01)


def test_a_mass_with_nothing_to_feel_is_told_of(tmp_path):
    keys = {"masses": [{"on": "tip", "mass": 1}], "loads": [{"on": "tip", "force": [1, 0, 0]}]}
    assert warned(case_on("structural", tmp_path, STRIP, **HELD, **keys).setup(), "The masses load nothing")


def test_a_mass_on_an_edge_is_refused(tmp_path):
    regions = {**ENDS, "edge": {"select": ">X and >Z", "kind": "edges"}}
    with pytest.raises(InputError, match=r"masses\.0\.on: 'edge' has no area"):
        case_on("modal", tmp_path, STRIP, regions=regions, masses=[{"on": "edge", "mass": 1}]).setup()
