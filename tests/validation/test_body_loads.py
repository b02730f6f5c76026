"""Gravity, spin, free parts, moved supports, remote forces, load cases and sections, against closed forms."""

from dataclasses import replace
from math import pi

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support import ENDS, STEEL, box, own_part, ring, run_on, step_file, warned

import brakelab

BAR, RHO = box(200, 10, 20), STEEL.density
HELD = {"regions": ENDS, "supports": [{"on": "wall"}]}
COARSE = {"mesh": {"size": 10, "estimate_error": False}}


def vector(result, name):
    return np.array([result[f"{name}_{axis}"] for axis in "xyz"])


def test_a_spinning_disc_has_its_hoop_stress_and_the_formula_s_check(tmp_path):
    keys = {"spin": {"speed": "6000 rpm"}, "free": True, "sections": {"half": {"point": [0] * 3, "normal": [1, 0, 0]}}}
    result, squared = run_on("structural", tmp_path, ring(30, 120, 8), **keys), 1e-12 * RHO * (200 * pi) ** 2
    assert result["design_stress"] == approx(squared * (3.3 * 120**2 + 0.7 * 30**2) / 4, rel=0.01)
    assert result["half.force_x"] == approx(squared * 8 * 2 / 3 * (120**3 - 30**3), rel=0.005)
    assert result["mass"] == approx(1e-9 * RHO * pi * (120**2 - 30**2) * 8)
    assert result.check("hoop_stress").status == result.check("half.force").status == "passed"
    assert result.passed


def test_a_beam_under_its_weight(tmp_path):
    sections = {"neck": {"point": [60, 0, 0], "normal": [1, 0, 0]}}
    result = run_on("structural", tmp_path, BAR, **HELD, gravity=[0, 0, "-9.81 m/s^2"], sections=sections)
    weight = 1e-9 * RHO * 200 * 9.81
    assert result["max_displacement"] == approx(weight * 200**4 / (8 * 210e3 * 10 * 20**3 / 12), rel=0.01)
    assert vector(result, "neck.force") == approx([0, 0, -140 * weight], abs=1e-3 * weight)
    assert vector(result, "neck.moment") == approx([0, weight * 140**2 / 2e3, 0], abs=1e-3 * weight)
    assert result["neck.nominal_stress"] == approx(weight * 140**2 / 2 / (10 * 20**2 / 6), rel=1e-4)
    assert result["neck.fem_stress"] == approx(result["neck.nominal_stress"], rel=0.01)
    assert result.check("beam_stress").status == "passed"
    assert result.passed


def test_the_force_falls_evenly_along_a_free_bar(tmp_path):
    sections = {f"at{x}": {"point": [x, 0, 0], "normal": [1, 0, 0]} for x in (0, 37, 150)}
    loads = [{"on": "wall", "force": [4000, 0, 0]}]
    result = run_on("structural", tmp_path, BAR, regions=ENDS, free=True, loads=loads, sections=sections)
    assert [result[f"{name}.force_x"] for name in sections] == approx([-4000, -4000 * 0.815, -1000], rel=1e-4)
    assert result["acceleration_x"] == approx(4000 / result["mass"])
    assert result["max_displacement"] == approx(4000 * 200 / (3 * 210e3 * 200), rel=0.01)
    assert result.passed


def test_a_free_disc_cones_without_stress(tmp_path):
    probes = {"bore": [30, 0, 0], "rim": [80, 0, 0]}
    keys = {"material": STEEL.replace(density=None), "temperature": "20 + 10 * z", "probes": probes}
    result = run_on("structural", tmp_path, ring(30, 80, 5), free=True, **keys)
    lift = result["bore.displacement_z"] - result["rim.displacement_z"]
    assert lift == approx(1.2e-5 * 50 * (80**2 - 30**2) / 10, rel=0.002)
    assert result["design_stress"] < 0.01 * 210e3 * 1.2e-5 * 50
    assert result.passed


@pytest.mark.parametrize("stiffness", [None, 210e3])
def test_a_moved_support_stretches_a_bar(stiffness, tmp_path):
    regions = {**ENDS, "y": {"select": "<Y"}, "z": {"select": "<Z"}}
    supports = [{"on": "wall", "fix": "x"}, {"on": "y", "fix": "y"}, {"on": "z", "fix": "z"}]
    supports.append({"on": "tip", "fix": "x", "displacement": [0.1, 0, 0], "stiffness": stiffness})
    result = run_on("structural", tmp_path, BAR, regions=regions, supports=supports, **COARSE)
    assert result["tip.reaction_x"] == approx(21_000 / (2 if stiffness else 1))
    assert [result.check(name).status for name in ("force_balance", "energy_balance")] == ["passed"] * 2


def test_a_part_that_is_only_carried_along_has_no_stress(tmp_path):
    result = run_on("structural", tmp_path, BAR, regions=ENDS, supports=[{"on": "wall", "displacement": [1, 2, 2]}])
    assert (result["max_displacement"], result["design_stress"]) == approx((3, 0), abs=0.01)
    assert result.passed


def test_a_remote_force_bends_and_twists_a_tube(tmp_path):
    tube = ring(6, 10, 120).rotate((0, 0, 0), (0, 1, 0), 90)
    result = run_on(
        "structural", tmp_path, tube, **HELD, loads=[{"on": "tip", "force": [0, 0, -500], "at": [150, 80, 0]}]
    )
    assert vector(result, "wall.moment") == approx([40, -75, 0], abs=0.01)
    assert result.check("torsion_stress").reference == approx(-40e3 * 10 / (pi / 2 * (10**4 - 6**4)), rel=0.005)
    assert result.check("torsion_stress").status == result.check("beam_stress").status == "passed"


def test_a_plain_tube_is_checked_unasked(tmp_path):
    keys = {"regions": {"bore": {"near": [[9, 0, 7]]}}, "loads": [{"on": "bore", "pressure": 30}], "free": True}
    check = run_on("structural", tmp_path, ring(10, 20, 15), **keys, mesh={"accuracy": 0.03}).check("hoop_stress")
    assert (check.reference, check.status) == (approx(50, rel=1e-3), "passed")


@pytest.mark.parametrize("stiffness", [None, 1e4])
def test_a_sector_is_a_disc_only_between_planes_of_symmetry(stiffness, tmp_path):
    regions = {name: {"select": f"<{name}"} for name in "XYZ"}
    supports = [{"on": name, "fix": name, "stiffness": stiffness} for name in "XY"] + [{"on": "Z", "fix": "z"}]
    keys = {
        "regions": regions,
        "supports": supports,
        "spin": {"speed": 1000},
        "mesh": {"size": 4, "estimate_error": False},
    }
    result = run_on("structural", tmp_path, ring(30, 60, 4).intersect(box(99, 99, 9)), **keys)
    assert [check.status for check in result.checks if check.name == "hoop_stress"] == ["passed"] * (not stiffness)


def test_a_section_on_a_sheared_face_is_told_of_and_holds_nothing_up(tmp_path):
    keys = {
        "loads": [{"on": "tip", "force": [1000, 200, 0]}],
        "sections": {"end": {"point": [30, 0, 0], "normal": [1, 0, 0]}},
    }
    result = run_on("structural", tmp_path, cq.Solid.makeCylinder(6, 30, (0, 0, 0), (1, 0, 0)), **HELD, **keys)
    assert warned(result, "'end' goes through a singular edge")
    assert result["end.nominal_stress"] == approx(1000 / (36 * pi), rel=2e-3)
    assert result.passed


RIM = {
    "regions": {"rim": {"near": [[40, 0, 1]]}, "top": {"select": ">Z"}},
    "mesh": {"size": 5, "estimate_error": False},
}
TWISTED = {**HELD, "loads": [{"on": "tip", "torque": [9, 0, 0]}], "mesh": {"size": 4, "estimate_error": False}}


@pytest.mark.parametrize(
    ("name", "shape", "keys"),
    [
        ("beam_stress", BAR, {**HELD, "gravity": [0, 0, "-1 g"], **COARSE}),
        ("torsion_stress", cq.Solid.makeCylinder(6, 50, (0, 0, 0), (1, 0, 0)), TWISTED),
        ("hoop_stress", ring(20, 40, 4), {**RIM, "free": True, "loads": [{"on": "rim", "pressure": 9}]}),
        (
            "plate_stress",
            cq.Solid.makeCylinder(40, 4),
            {**RIM, "supports": [{"on": "rim"}], "loads": [{"on": "top", "pressure": 1}]},
        ),
    ],
)
def test_an_unasked_check_fails_for_wrong_stresses(name, shape, keys, tmp_path, monkeypatch):
    from brakelab.fem.elasticity.solution import ElasticSolution

    probe = ElasticSolution.probe
    monkeypatch.setattr(ElasticSolution, "probe", lambda *given: {k: 1.1 * v for k, v in probe(*given).items()})
    assert run_on("structural", tmp_path, shape, **keys).check(name).status == "failed"


def test_the_mass_and_a_section_fail_for_wrong_inertia(tmp_path, monkeypatch):
    from brakelab.fem.elasticity import model

    masses = model.nodal_masses
    monkeypatch.setattr(model, "nodal_masses", lambda own: replace(each := masses(own), moments=1.01 * each.moments))
    sections = {"neck": {"point": [60, 0, 0], "normal": [1, 0, 0]}}
    result = run_on("structural", tmp_path, BAR, **HELD, gravity=[0, 0, "-1 g"], sections=sections, **COARSE)
    assert {check.name for check in result.checks if check.status == "failed"} >= {"meshed_mass", "neck.force"}
    assert result.check("force_balance").status == "passed"


def test_an_oblique_section_through_loads_and_a_support_meets_statics(tmp_path):
    regions = {**ENDS, "top": {"select": ">Z"}, "side": {"select": "<Y"}}
    keys = {"loads": [{"on": "top", "pressure": "1 + x / 100"}], "gravity": [3e3, 0, 0], "regions": regions, **COARSE}
    sections = {"cut": {"point": [90, 5, 10], "normal": [4, 0, 3]}}
    result = run_on(
        "structural", tmp_path, BAR, supports=[{"on": "wall"}, {"on": "side", "fix": "y"}], sections=sections, **keys
    )
    assert result["cut.area"] == approx(250)
    assert result["cut.force_z"] == approx(-10 * (117.5 + (200**2 - 82.5**2) / 200), rel=1e-4)
    assert result["cut.force_x"] == approx(3e-6 * RHO * 110 * 200, rel=1e-4)
    assert max(result.check(f"cut.{kind}").error for kind in ("force", "moment")) < 1e-3


def test_load_cases_are_the_runs_of_their_own_and_name_the_worst(tmp_path):
    down, side = {"on": "tip", "force": [0, 0, -300]}, {"on": "tip", "force": [0, 100, 0]}
    cases = {"limit": {"down": 1, "gravity": 1}, "sway": {"side": -2}, "ultimate": {"down": 1.5, "gravity": 1.5}}
    keys = {**HELD, **COARSE, "material": STEEL.replace(yield_strength=400)}
    loads = [{**down, "name": "down"}, {**side, "name": "side"}]
    result = run_on("structural", tmp_path, BAR, loads=loads, gravity=[0, 0, -500], load_cases=cases, **keys)
    alone = run_on("structural", tmp_path, BAR, loads=[down], gravity=[0, 0, -500], **keys)
    assert {name: result[f"limit.{name}"] for name in alone.values} == approx(
        {n: alone[n] for n in alone.values}, abs=1e-4
    )
    assert result["design_stress"] == result["ultimate.design_stress"] == approx(1.5 * alone["design_stress"])
    assert result["max_displacement"] == result["sway.max_displacement"] > result["ultimate.max_displacement"]
    assert [margin.name for margin in result.margins] == ["yield in ultimate"]


def test_a_load_that_no_case_names_is_told_of(tmp_path):
    keys = {"loads": [{"on": "tip", "force": [1, 0, 0], "name": "a"}], "load_cases": {"one": {"a": 1}}, **COARSE}
    assert warned(
        run_on("structural", tmp_path, BAR, **HELD, gravity=[0, 0, -9.81], **keys), "'gravity', so it never acts"
    )


PUSH = {"on": "tip", "force": [1, 0, 0]}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"gravity": [0, 0, -9.81], "material": STEEL.replace(density=None)}, "material.density"),
        ({"free": True}, "a free part has no supports"),
        ({"sections": {"a": {"point": [300, 0, 0], "normal": [1, 0, 0]}}}, "sections.a.*cuts nothing"),
        ({"sections": {"a": {"point": [30, 0, 0], "normal": [0, 0, 0]}}}, "no direction"),
        ({"load_cases": {"a": {"b": 1}}}, "each load needs a name"),
        ({"loads": [{**PUSH, "name": "push"}], "load_cases": {"a": {"pull": 1}}}, "no load named 'pull'"),
        ({"loads": [{**PUSH, "name": "push"}], "load_cases": {"a": {"spin": 1}}}, "no load named 'spin'"),
        ({"loads": [{**PUSH, "name": "push"}], "load_cases": {"a": {}}}, "names no load"),
        ({"loads": [{"on": "tip", "pressure": 1, "at": [0, 0, 0]}]}, "only a force"),
        ({"supports": [{"on": "wall", "fix": "x", "displacement": [0, 1, 0]}]}, "y is not fixed"),
    ],
)
def test_bad_input_is_refused_before_meshing(keys, words, tmp_path):
    with pytest.raises(brakelab.InputError, match=words):
        own_part("structural", step_file(tmp_path, BAR), **{**HELD, "loads": [PUSH], **keys}).setup()
