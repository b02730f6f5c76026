"""The ULM disc with lugs, and the stop whose heat follows its pressure."""

from functools import cache
from math import pi

import numpy as np
import pytest
from pytest import approx
from support import ROOT, default_result, warned

import brakelab
from brakelab import InputError
from brakelab.analytic import disc_distortion
from brakelab.cases.brakes.ultralight import disc_stress, hot_spots
from brakelab.fem.contact.rubbing import Rubbing

LUGS = {"mounting": "lugs", "mounting_holes": 3}
SOFT = {"base": "ulm-lining", "youngs_modulus": 100}


@cache
def coupled():
    return brakelab.run("ulm-stop", coupled=True)


def statuses(result):
    return {check.name: check.status for check in result.checks}


def test_the_recommended_disc_survives_in_3d():
    result = brakelab.run(ROOT / "examples" / "ulm-brake" / "recommended.toml")
    assert result.passed
    assert result["disc_tension"] < default_result("ulm-stop")["disc_tension"] * 1.1
    bearing = 0.45 * 4571 * 43.75 / (3 * 73) / (6.4 * 5)
    assert bearing < result["load_tension"] < 4 * bearing
    tension = next(margin for margin in result.margins if margin.name == "tension")
    assert tension.demand == approx(result["disc_tension"] + result["load_tension"], rel=1e-3)


def test_the_screws_check_fails_if_they_take_too_little(monkeypatch):
    case, right = brakelab.case("ulm-stop", disc=LUGS), disc_stress.polar
    monkeypatch.setattr(disc_stress, "polar", lambda size, angle: right(0.97 * size, angle))
    loaded = disc_stress.under_load(case.disc, case.disc_material, case.ring, (42, 46), 1000, 0.4, 2.0)
    assert disc_stress.torque_check(loaded, 0.4 * 43.75).error == approx(0.03, abs=0.004)


def test_the_pressure_gathers_in_a_band_that_overheats_the_lining():
    result, even = coupled(), default_result("ulm-stop")
    assert set(statuses(result).values()) == {"passed"}
    assert result["sliding_speed"] > 10 * result["hot_spot_speed"]
    assert result["peak_pressure"] > 10 * result["lining_pressure"]
    assert result["peak_temperature"] > 2 * even["peak_temperature"]
    assert result["peak_clamp_force"] * result["least_friction_radius"] == approx(4571.4 * 43.75, rel=1e-3)
    assert not result.passed
    assert warned(even, "Hot spots grow")


def test_with_no_expansion_it_is_the_uncoupled_stop():
    result = brakelab.run("ulm-stop", coupled=True, **{"disc_material.expansion": 0})
    assert result["peak_temperature"] == approx(default_result("ulm-stop")["peak_temperature"], rel=1e-3)
    assert (result["friction_radius"], result["coning"]) == approx((43.75, 0), abs=1e-3)
    assert result["peak_pressure"] == approx(4571.4 / (2 * pi * 22.5 * 32.5), rel=2e-3)
    assert "hot_spot_speed" not in result.values


def test_a_new_lining_wears_in_over_many_stops():
    lining = {**SOFT, "wear_rate": 2e4}
    keys = {"disc_material.expansion": 0, "lining_material": lining, "stops": 6, "cooling_time": 900}
    result = brakelab.run("ulm-stop", coupled=True, worn_in=False, disc={"thickness": 20}, **keys)
    radii = next(chart for chart in result.charts if chart.name == "friction-radius").curves[0].y
    assert (radii[0], radii[-1]) == approx((44.71, 43.75), abs=0.12)
    assert result["worn_volume"] == approx(6 * 2e4 * 27_600 / 3.6e6, rel=1e-3)


def test_below_the_hot_spot_speed_no_band_forms_and_the_coning_check_can_fail(monkeypatch):
    right = Rubbing._influences
    monkeypatch.setattr(Rubbing, "_influences", lambda self, responses: 1.03 * right(self, responses))
    result = brakelab.run("ulm-stop", coupled=True, disc=LUGS, lining_material=SOFT)
    assert result["sliding_speed"] < result["hot_spot_speed"]
    assert result["peak_pressure"] < 2.2 * result["lining_pressure"]
    assert [name for name, status in statuses(result).items() if status == "failed"] == ["coning"]


def test_the_other_coupled_checks_can_fail(monkeypatch):
    right = Rubbing._heat
    monkeypatch.setattr(Rubbing, "_heat", lambda *arguments: 1.03 * right(*arguments))
    case = brakelab.case("ulm-stop", coupled=True, lining_material=SOFT)
    solution = case.solve(2.0)
    off = {name: brakelab.Value(1.2 * value.value) for name, value in solution.values.items()}
    checks = case.checks(brakelab.Solution(solution.values, details=solution.details, coarser=brakelab.Solution(off)))
    assert {check.name for check in checks if check.status == "failed"} == {
        "rise_without_expansion", "brake_energy", "worn_volume", "peak_temperature_settled", "peak_pressure_settled",
    }  # fmt: skip


@pytest.mark.parametrize("lining", ["ulm-lining", "organic-lining", "sintered-lining"])
@pytest.mark.parametrize("sizes", [(5, 4, 22.5), (12, 2, 8)])
def test_the_hot_spot_speed_meets_a_fem_strip(lining, sizes, monkeypatch):
    def spots():
        return hot_spots.HotSpots(brakelab.material("AISI-420"), brakelab.material(lining), *sizes, 0.4)

    assert spots().check(1.0).error < 0.005
    monkeypatch.setattr(hot_spots, "hot_spot_speed", lambda *given: 1.02 * disc_distortion.hot_spot_speed(*given))
    assert spots().check(1.0).status == "failed"


@pytest.mark.quick
def test_the_plate_cones_under_ring_loads_as_a_narrow_ring_twists():
    plate = disc_distortion.AnnularPlate(100, 110, 0.5, 200e3, 0.3)
    coning = plate.coning(np.array([100.0, 110.0]), np.ones(2), np.zeros(2), np.array([-1.0, 1.0]))
    assert coning == approx(10 * 10 * 105 / (2 * pi * 200e3 * 10 * 0.5**3 / 12), rel=0.01)


@pytest.mark.quick
@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"coupled": True, "model": "solid"}, "on the section"),
        ({"disc.lug_width": 25}, "only a disc with lugs"),
        ({"worn_in": False}, "add coupled"),
        ({"seat_radius": 40}, "counts only"),
        ({"coupled": True, "seat_radius": 90}, "behind the disc"),
        ({"coupled": True, "lining_material": "generic-lining"}, "youngs_modulus"),
        ({"disc": {**LUGS, "body_diameter": 100}}, "body_diameter"),
        ({"disc": {"mounting": "lugs", "mounting_holes": 12}}, "run into each other"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(InputError, match=words):
        brakelab.case("ulm-stop", **keys)
