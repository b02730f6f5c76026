"""The actuator's FEM cases, against ISO 6336, Hertz, torsion and beam theory."""

import pytest
from pytest import approx
from support import default_result

import brakelab


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"module": 2, "face_width": 20, "torque": 50, "pinion": {"teeth": 17}, "wheel": {"teeth": 100}},
        {"centre_distance": 15, "pinion": {"shift": 0.336}, "wheel": {"shift": 0.2}},
        {"torque": 2.738, "pinion": {"teeth": 22}, "wheel": {"teeth": 72, "internal": True}},
    ],
)
def test_gear_meshes(keys):
    result = brakelab.run("gear-mesh", **keys)
    assert result["pinion.root_stress"] == approx(result["pinion.iso_root_stress"], rel=0.12)
    assert result.check("pitch_pressure").error < 0.01
    assert result.passed


def test_strongly_shifted_teeth_are_checked_by_the_formula_that_has_the_compression():
    pinion, wheel = (
        {"teeth": 19, "shift": 0.617, "tip_diameter": 978.808},
        {"teeth": 17, "shift": 0.8021, "tip_diameter": 905.47},
    )
    result = brakelab.run(
        "gear-mesh", module=45, face_width=491, centre_distance=863, torque=333_217, pinion=pinion, wheel=wheel
    )
    assert (result["pinion.iso_root_stress"], result["wheel.iso_root_stress"]) == approx((113.46, 108.94), rel=0.005)
    assert result["wheel.root_stress"] < result["wheel.iso_root_stress"]
    for name in ("pinion", "wheel"):
        assert "radial part" in result.check(f"{name}.root_stress").reason
        assert result.check(f"{name}.root_stress_with_compression").status == "passed"
    assert result.passed


def test_the_wolfrom_ring():
    result = default_result("wolfrom-ring")
    assert result.check("sun_root_stress").error < 0.15
    assert result.check("sun_root_stress").mesh_error < 0.03
    assert result.check("hub_twist").error < 0.03
    assert result.passed


def test_the_carrier_and_cam():
    result = default_result("carrier-cam")
    assert result["bush_load"] + result["bearing_load"] == approx(1.5 * 2555 * 1.04**0.5, rel=1e-3)
    assert result.check("shaft_deflection").status == "not-applicable"
    assert result["shaft_deflection"] < result["bare_shaft_deflection"]
    assert result.passed


def test_the_reinforced_case_is_clearly_stiffer():
    reinforced, plain = default_result("actuator-case"), brakelab.run("actuator-case", housing={"reinforced": False})
    assert plain["max_displacement"] > 2 * reinforced["max_displacement"]
    assert plain["max_screw_load"] > reinforced["max_screw_load"]
    assert [len(result.margins) for result in (plain, reinforced)] == [7, 8]
    assert (reinforced.passed, plain.checks_passed) == (True, True)


def test_on_its_plate_the_plain_case_pries_its_screws():
    case = brakelab.case("actuator-case", mounted=True, housing={"reinforced": False})
    solution = case.solve(2.5)
    screws = [solution[f"{name}.force"] for name in case.housing.screws()]
    assert sum(screws) - solution["feet.normal_force"] == approx(1.5 * 2555, rel=1e-3)
    shears = sum(solution[f"{name}.shear"] for name in case.housing.screws())
    assert solution["feet.force_x"] == approx(0.2 * 1.5 * 2555, abs=shears)
    assert max(screws) > 1.05 * 3000
    assert {"slip feet", "opening fork_left"} <= {margin.name for margin in case.margins(solution)}
