"""Heat and wear, against exact solutions, NAFEMS and the lumped model."""

import cadquery as cq
import pytest
from pytest import approx
from support import default_result, own_part, step_file

import brakelab
from brakelab import assess, fem
from brakelab.lumped.motion import CoupledStop

SLABS = {4: 324.4, 5: 260.7, 6: 219.1, 8: 170.2, 10: 145.9, 24: 131.1}


@pytest.mark.parametrize(("name", "target"), [("nafems-t3", 36.6), ("nafems-t4", 18.3)])
def test_nafems(name, target):
    assert default_result(name)["temperature"] == approx(target, rel=0.005)
    assert default_result(name).passed


@pytest.mark.parametrize("thickness", SLABS)
def test_a_slab_from_a_step_file(thickness, tmp_path):
    path = step_file(tmp_path, cq.Workplane().box(8, 8, thickness))
    keys = {"regions": {"top": {"select": ">Z"}}, "boundaries": [{"on": "top", "flux": "1.175e6 * (1 - t / (20/3))"}]}
    case = own_part("thermal", path, material="ulm-cast-iron", duration="20/3", mesh={"size": 2.5}, **keys)
    result = brakelab.run(case)
    assert result["peak_temperature"] - 20 == approx(SLABS[thickness], rel=0.003)
    assert result.passed


def test_the_ulm_stop():
    result = default_result("ulm-stop")
    assert {check.status for check in result.checks} == {"passed"}
    assert (result["brake_energy"], result["lining_pressure"]) == approx((27_600, 0.7391), rel=1e-3)
    assert result["limpert_temperature"] < result["peak_temperature"] < 20 + result.check("slab_rise").reference
    assert "too thin for Limpert" in result.warnings[0]
    assert result.passed


def test_a_thick_disc_with_the_generic_lining_is_the_thesis_case():
    result = brakelab.run("ulm-stop", lining_material="generic-lining", disc={"thickness": 30})
    assert result.check("partition").computed == approx(0.8515, rel=0.01)
    assert not any("too thin" in warning for warning in result.warnings)


def test_repeated_stops_overheat_the_lining():
    result = brakelab.run("ulm-stop", stops=3, cooling_time=60, emissivity=0.5)
    assert result["peak_time"] > 130
    assert result.checks_passed
    assert result.margins[0].margin < 0


def test_the_solid_disc_is_as_hot_as_its_section_and_more_stressed_at_its_holes():
    solid, section = brakelab.run("ulm-stop", model="solid"), default_result("ulm-stop")
    assert solid["peak_temperature"] == approx(section["peak_temperature"], rel=0.005)
    assert solid["disc_tension"] > 2 * section["disc_tension"]
    assert solid.checks_passed


def test_a_disc_that_weakens_with_heat_is_judged_at_its_least_margin_and_not_at_its_highest_stress():
    """Every step is solved here. The disc is weakest before its tension peaks, and long before von Mises's stress."""
    material = {"base": "ulm-cast-iron", "yield_strength": [[20, 150], [150, 150], [190, 45]]}
    case, steps = brakelab.case("ulm-stop", disc={"thickness": 8}, disc_material=material), []
    model = case.fem_model(2.0)
    fem.solve_transient(model, case.stop_time, on_step=lambda _, temperature: steps.append(temperature))
    (mesh, nodes), soft_seat = model.mesh.body("disc"), [fem.Support("disc.back", "y", stiffness=1.0)]
    solver = fem.LoadCaseSolver(len(steps))
    moments = [
        solver(fem.ElasticModel(mesh, case.disc_material, soft_seat, form="axisymmetric", temperature=each[nodes]))
        for each in steps
    ]

    def against_yield(margins):
        return next(each.margin for each in margins if each.name == "yield")

    def margin_at(moment):
        return against_yield(assess.strength_margins(moment))

    assert margin_at(max(moments, key=lambda each: each.von_mises.max())) > 0
    assert margin_at(max(moments, key=lambda each: each.principal.max())) > 0
    reported = against_yield(case.margins(case.solve(2.0)))
    assert reported == approx(min(map(margin_at, moments)), abs=0.005)
    assert reported < 0


@pytest.mark.parametrize(("inner", "outer", "new", "worn"), [(32.5, 55, 44.71, 43.75), (20, 80, 56, 50)])
def test_the_friction_radius_moves_as_the_lining_wears_in(inner, outer, new, worn):
    result = brakelab.run("ulm-lining", ring={"inner_radius": inner, "outer_radius": outer})
    assert (result["new_friction_radius"], result["worn_friction_radius"]) == approx((new, worn), rel=0.01)
    assert {check.status for check in result.checks} == {"passed"}


def test_a_well_conducting_pack_meets_the_lumped_model():
    result = brakelab.run("carbon-stop", build_up_time=2, **{"material.conductivity": 3000})
    assert result["stop_time"] == approx(91.83 * 376.26 / (8 * 0.21 * 10_236 * 0.0695) + 1, rel=1e-3)
    assert result["peak_temperature"] == approx(result["lumped_peak_temperature"], rel=0.01)
    assert {check.status for check in result.checks} == {"passed"}


def test_friction_that_falls_with_speed_makes_the_brake_squeal():
    table = {"temperature": [20, 200], "speed": [0, 400], "values": [[0.2, 0.1], [0.4, 0.2]]}
    result = brakelab.run("carbon-stop", friction=table, vibration={"damping": 1}, cooling_time=10)
    assert result["damping_needed"] == approx(8 * 0.0695 * 10_236 * 0.2 / 400, rel=1e-3)
    assert result["stop_time"] < result["lumped_stop_time"]  # the faces warm first, and this friction rises with that
    assert result.check("stop_time").status == "passed"
    assert "squeal" in result.warnings[0]
    assert (result.checks_passed, result.passed) == (True, False)


def test_the_stop_time_s_check_fails_if_the_motion_misreads_the_temperature(monkeypatch):
    keys = {"friction": {"temperature": [20, 900], "values": [0.15, 0.35]}, "resistance": 200, "cooling_time": 1}
    assert [check.status for check in brakelab.run("carbon-stop", **keys).checks[:2]] == ["passed"] * 2
    right = CoupledStop.accept
    monkeypatch.setattr(CoupledStop, "accept", lambda self, time, hot: right(self, time, 1.05 * hot))
    assert brakelab.run("carbon-stop", **keys).check("stop_time").status == "failed"
