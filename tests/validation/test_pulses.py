"""Heat in time, against the half-space, the heat capacity and CalculiX."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from support import STEEL, box, calculix, needs, own_part, run_on, step_file

import brakelab
from brakelab import fem
from brakelab.analysis import conduction
from brakelab.geometry.part import Part
from brakelab.meshing.follow.skin import small_patches
from brakelab.model.patterns import Pattern

FACES = {"top": {"select": ">Z"}, "under": {"select": "<Z"}, "skin": {"select": "not <Z"}}
EFFUSIVITY, CAPACITY = sqrt(50 * 7800 * 460), 7800 * 460 * 1e-9
RESIN = STEEL.replace(conductivity=0.4, density=1500, specific_heat=1200, max_temperature=300)


def heated(folder, flux, duration, shape=None, on="top", **keys):
    keys = {"regions": FACES, "boundaries": [{"on": on, "flux": flux}], "mesh": {"size": 6}, **keys}
    return run_on("thermal", folder, shape or box(12, 12, 30), duration=duration, **keys)


@pytest.mark.parametrize(("start", "length"), [(5000, 1.5), (0, 0.02), (86_000, 1e-4)])
def test_a_short_pulse_in_a_day_meets_the_half_space(start, length, tmp_path):
    flux = 2e6 / sqrt(length)
    result = heated(tmp_path, f"{flux} if {start} < t < {start + length} else 0", "24 h", box(6, 6, 30))
    assert result["peak_temperature"] - 20 == approx(2 * 2e6 / sqrt(pi) / EFFUSIVITY, rel=0.006)
    assert result["mean_temperature"] - 20 == approx(flux * length * 1e-6 / (30 * CAPACITY), rel=1e-3)
    assert result.passed


def test_a_thin_skin_fails_its_margin(tmp_path):
    result = heated(tmp_path, "where(t < 0.1, 8e5, 0)", 900, box(15, 15, 5), material=RESIN)
    assert result["peak_temperature"] - 20 == approx(2 * 8e5 * sqrt(0.1 / pi / (0.4 * 1500 * 1200)), rel=0.006)
    assert (result.checks_passed, result.passed) == (True, False)


def test_a_corner_heated_from_three_sides_rises_threefold(tmp_path):
    keys = {"material": RESIN, "mesh": {"size": 8, "estimate_error": False}}
    result = heated(tmp_path, 1e5, 0.5, box(8, 8, 8), on="skin", **keys)
    assert result["peak_temperature"] - 20 == approx(3 * 2e5 * sqrt(0.5 / pi / (0.4 * 1500 * 1200)), rel=0.01)


def test_a_local_pulse_meets_the_heated_disc_on_a_half_space(tmp_path):
    """Carslaw and Jaeger: the centre rises by (2q/k) √(at) (1/√π − ierfc(r / 2√(at)))."""
    from scipy.special import erfc

    flux = "where(hypot(x - 11, y - 17) < 2.5 and 400 < t < 400.5, 5e6, 0)"
    result = heated(tmp_path, flux, 402, box(30, 30, 12), mesh={"size": 10, "estimate_error": False})
    reach = sqrt(50 / (7800 * 460) * 0.5)
    ratio = 2.5e-3 / (2 * reach)
    rise = 2 * 5e6 / 50 * reach * ((1 - np.exp(-(ratio**2))) / sqrt(pi) + ratio * erfc(ratio))
    assert result["peak_temperature"] - 20 == approx(rise, rel=0.01)
    assert result["mean_temperature"] - 20 == approx(2.5 * pi * 2.5**2 / (10_800 * CAPACITY), rel=0.005)


def test_a_missed_pulse_fails_the_check_of_the_heat_put_in(tmp_path, monkeypatch):
    monkeypatch.setattr(fem, "find_breaks", lambda *_: [])
    result = heated(tmp_path, "where(1001 < t < 1003, 1e6, 0)", "5 h")
    assert (result.check("heat_input").status, result.check("heat_input").reference) == ("failed", approx(288))


@pytest.mark.parametrize(("steps", "status"), [(3, "failed"), (200, "passed")])
def test_equal_steps_get_a_check_of_their_error(steps, status, tmp_path):
    result = heated(tmp_path, "max(0, 1e6 * (1 - t/4))", 20, box(12, 12, 6), steps=steps)
    assert result.check("time_convergence").status == status
    assert result.passed == (status == "passed")


def test_a_quench_cools_a_thin_skin(tmp_path):
    from scipy.special import erf

    boundaries, probes = [{"on": "top", "temperature": 20}], {"P": [5, 5, 9.8]}
    keys = {"boundaries": boundaries, "probes": probes, "material": RESIN, "initial_temperature": 220}
    result = heated(tmp_path, 0, 0.5, box(10, 10, 10), **keys)
    assert result["P.temperature"] - 20 == approx(200 * erf(2e-4 / (2 * sqrt(0.4 / 1.8e6 * 0.5))), rel=0.01)
    assert (result["peak_temperature"], result["peak_time"]) == (220, 0)


@needs("ccx")
@pytest.mark.parametrize(
    ("duration", "boundaries"),
    [
        (
            None,
            [
                {"on": "under", "flux": "2e4 + 1e3 * x"},
                {"on": "under", "flux": 1e4},
                {
                    "on": "skin",
                    "convection": {"coefficient": 15, "ambient": 10},
                    "radiation": {"emissivity": 0.3, "ambient": 0},
                },
                {
                    "on": "top",
                    "convection": {"coefficient": 90, "ambient": 60},
                    "radiation": {"emissivity": 0.4, "ambient": 300},
                },
            ],
        ),
        (900, [{"on": "top", "flux": "max(0, 3e6 * (1 - t/2))"}]),
        (500.5, [{"on": "top", "flux": "where(t > 500, 2e6, 0)"}]),
        (
            30,
            [
                {"on": "top", "temperature": "20 + 10*t"},
                {"on": "under", "convection": {"coefficient": "900 * t", "ambient": 0}},
            ],
        ),
    ],
)
def test_calculix_gives_our_answer(duration, boundaries, tmp_path):
    """On so coarse a mesh the two differ by a quarter of a per cent, however short the increments."""
    keys = {"regions": FACES, "boundaries": boundaries, "duration": duration, "mesh": {"size": 8}}
    case = own_part("thermal", step_file(tmp_path, box(6, 6, 8)), **keys)
    model = case.fem_model(1.0)
    ours = (
        fem.solve_transient(model, duration, breaks=fem.find_breaks(model, duration))
        if duration
        else fem.solve_steady(model)
    )
    assert calculix(case, tmp_path)[:, 0] == approx(ours.temperature, abs=0.005 * (ours.temperature.max() - 20))


def test_a_component_s_rubbing_faces_are_heated_in_its_joints():
    part = {"component": "disc-pack", "rotors": 1}
    case = brakelab.case(
        "thermal", part=part, material="carbon-carbon", duration=1, boundaries=[{"on": "friction", "flux": 1}]
    )
    assert case.setup().regions["friction"]["size"] > 2 * pi * (92**2 - 47**2)


def test_a_source_that_moves_smoothly_puts_its_heat_in(tmp_path):
    keys = {"mesh": {"size": 8, "estimate_error": False}}
    result = heated(tmp_path, "2e6 * exp(-((x - 20 - 10*t) / 6)**2)", 2, box(60, 6, 8), **keys)
    assert result["mean_temperature"] - 20 == approx(2 * 6 * sqrt(pi) * 2 / (60 * 8 * CAPACITY), rel=1e-3)


def test_a_switch_in_space_that_never_acts_changes_nothing(tmp_path):
    plain, switched = (
        heated(tmp_path, flux, 1, box(6, 6, 12))["peak_temperature"]
        for flux in ("1e6 * sin(3*t)", "where(x < 100, 1e6 * sin(3*t), 0)")
    )
    assert switched - 20 == approx(plain - 20, rel=2e-3)


@pytest.mark.parametrize(
    ("flux", "duration", "seconds"),
    [
        ("(sin(t) + abs(sin(t))) / 2", 10, 4),
        ("max(0, t-1) - max(0, t-2) - max(0, t-3) + max(0, t-4)", 10, 2),
        ("(1 - (-1)**floor(t)) / 2 * (x < 50)", 128, 64),
    ],
)
def test_terms_that_cancel_or_alternate_are_followed(flux, duration, seconds):
    assert Pattern(flux, box(1, 1, 1).Faces()[:1], duration).integrals[0] == approx(seconds, rel=1e-3)


def test_a_held_solid_quenches_its_neighbour_as_a_half_space(tmp_path):
    result = run_on(
        "thermal",
        tmp_path,
        [box(8, 8, 10), box(8, 8, 4, (0, 0, 10))],
        duration=0.002,
        regions={"hot": {"kind": "solids", "select": ">Z"}},
        boundaries=[{"on": "hot", "temperature": 120}],
        mesh={"size": 8, "estimate_error": False},
    )
    soaked = 2e3 * sqrt(50 / (7800 * 460) * 0.002 / pi)
    assert (result["mean_temperature"] - 20) * 14 / 100 - 4 == approx(soaked, rel=0.03)


def test_a_small_face_with_a_film_gets_small_elements():
    part = Part(shape := box(1, 1, 100), regions={"end": shape.faces(">Z").Faces()})
    assert len(list(small_patches(part, ["end"]))) == 1


def test_a_hot_skin_at_the_start_keeps_its_heat(tmp_path):
    keys = {"initial_temperature": "20 + 600 * exp((z - 30) / 0.2)", "mesh": {"size": 12}}
    result = heated(tmp_path, 0, 600, on="under", **keys)
    assert result["mean_temperature"] - 20 == approx(600 * 0.2 / 30, rel=0.005)
    assert (result.passed, result.warnings) == (True, [])


def test_initial_heat_that_the_mesh_misses_fails_its_check(tmp_path, monkeypatch):
    monkeypatch.setattr(conduction, "following_initial_heat", lambda mesh, *_: mesh)
    keys = {"initial_temperature": "20 + 600 * exp((z - 30) / 0.2)", "mesh": {"size": 12, "estimate_error": False}}
    result = heated(tmp_path, 0, 600, on="under", **keys)
    assert [check.name for check in result.checks if check.status == "failed"] == ["initial_heat"]
    assert "smear the initial_temperature" in result.warnings[0]


@pytest.mark.parametrize("below", ["<", "<="])
def test_each_solid_may_start_at_its_own_temperature(below, tmp_path):
    shape = [box(8, 8, 5), box(8, 8, 10).translate((0, 0, 5))]
    keys = {"initial_temperature": f"400 if z {below} 5 else 20", "mesh": {"size": 10, "estimate_error": False}}
    result = heated(tmp_path, 0, 100, shape, **keys)
    assert result["mean_temperature"] - 20 == approx(380 / 3, rel=0.003)
    assert (result.passed, result.warnings) == (True, [])


@pytest.mark.parametrize("size", [7, 12])
def test_a_poorly_conducting_axis_meets_the_fourier_series(size, tmp_path):
    """A flux on a block whose sides are held. Without layers, two coarse meshes agree on two thirds of the rise."""
    m, n = np.meshgrid(*[np.arange(1, 800, 2)] * 2)
    waves = pi / 0.02 * np.hypot(m, n)
    rise = (16e5 / (pi**2 * m * n) * (-1.0) ** ((m + n) // 2 - 1) / (sqrt(60 * 3) * waves)).sum()
    result = run_on(
        "thermal",
        tmp_path,
        box(20, 20, 10),
        material={"conductivity": [60, 60, 3]},
        regions={"top": {"select": ">Z"}, "sides": {"select": "#Z"}},
        boundaries=[{"on": "top", "flux": 1e5}, {"on": "sides", "temperature": 20}],
        mesh={"size": size},
    )
    assert result["max_temperature"] - 20 == approx(rise, rel=0.015)
