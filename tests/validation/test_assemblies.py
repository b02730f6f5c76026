"""Contacts on STEP files, against Lamé, Hertz, Cattaneo and statics."""

from math import pi, radians, sqrt, tan

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support import STEEL, box, case_on, ring, run_on, warned

import brakelab
from brakelab.analytic import hertz

cylinder = cq.Solid.makeCylinder
FACES = {"foot": {"select": "<Z"}, "top": {"select": ">Z"}}
STACK = [box(30, 20, 8, (-5, 0, -8)), box(20, 20, 8)]
FIT = [cylinder(25, 40), ring(25, 50, 40)]


def fixed(size, **keys):
    return {"size": size, "estimate_error": False, **keys}


def contact(**keys):
    return [{"name": "c", "between": ["s1", "s2"], **keys}]


def pressed(force, friction=0.3, **keys):
    keys = {"regions": FACES, "supports": [{"on": "foot"}], "mesh": fixed(6), **keys}
    return {"loads": [{"on": "top", "force": force}], "contacts": contact(friction=friction), **keys}


@pytest.mark.parametrize("drawn", [0, 0.025])
def test_a_press_fit_has_lame_s_pressure(drawn, tmp_path):
    solids, contacts = [cylinder(25 + drawn, 40), FIT[1]], contact(friction=0.15, interference=0.025 - drawn)
    result = run_on("structural", tmp_path, solids, free=True, contacts=contacts)
    assert (result["c.mean_pressure"], result["c.peak_pressure"]) == approx((78.75, 78.75), rel=0.01)
    assert result["design_stress"] == approx(183.75, rel=0.01)
    assert result.check("c.lame").status == "passed"
    assert result.passed


def test_lame_s_check_fails_for_a_wrong_stiffness(tmp_path, monkeypatch):
    from brakelab.fem.elasticity import solve

    stiffness = solve.stiffness_matrix
    monkeypatch.setattr(solve, "stiffness_matrix", lambda model: 1.05 * stiffness(model))
    result = run_on("structural", tmp_path, FIT, free=True, contacts=contact(interference=0.025), mesh=fixed(12))
    assert result["c.mean_pressure"] == approx(1.05 * 78.75, rel=0.01)
    assert result.check("c.lame").status == "failed"


def test_a_fit_holds_up_to_its_slip_torque(tmp_path):
    def twisted(share):
        torque = share * 2 * pi * 0.15 * 78.75 * 25**2 * 40 / 1e3
        regions = {"end": {"select": ">Z", "of": "s1"}, "rim": {"near": [[50, 0, 20]]}}
        loads = [{"on": "end", "torque": [0, 0, torque]}, {"on": "rim", "torque": [0, 0, -torque]}]
        keys = {"regions": regions, "loads": loads, "free": True, "mesh": {"accuracy": 0.1}}
        return run_on("structural", tmp_path, FIT, contacts=contact(friction=0.15, interference=0.025), **keys)

    margins = {each.name: each.margin for each in twisted(0.98).margins}
    assert margins["slip c"] == approx(0.02, abs=0.005)
    with pytest.raises(brakelab.InputError, match=r"push 'solid . \(s.\)' \(rotation about z.* free"):
        twisted(1.02)


def test_a_warm_hub_loosens_its_fit_and_a_hot_one_lets_go(tmp_path):
    keys = {
        "materials": {"s1": STEEL.replace(expansion=0)},
        "temperature": 120,
        "free": True,
        "mesh": {"accuracy": 0.1},
    }
    cases = {"warm": {"temperature": 0.5}, "hot": {"temperature": 1}}
    result = run_on("structural", tmp_path, FIT, contacts=contact(interference=0.025), load_cases=cases, **keys)
    assert result["warm.c.mean_pressure"] == approx(78.75 * (1 - 0.015 / 0.025), rel=0.005)
    assert (result["hot.c.area"], result["hot.c.opening"]) == approx((0, 0.005), abs=1e-4)
    assert [(each.name, round(each.margin, 2)) for each in result.margins] == [("opening c in hot", -0.17)]


def test_a_taper_locks_itself(tmp_path):
    cone = cq.Solid.makeCone(20, 20 - 20 * tan(radians(3)), 20)
    keys = {"regions": {"foot": {"select": "<Z"}}, "free": True, "mesh": {"accuracy": 0.2}}
    solids = [cone, cylinder(40, 20).cut(cone)]
    result = run_on("structural", tmp_path, solids, contacts=contact(friction=0.15, interference=0.02), **keys)
    assert result["c.mean_pressure"] == approx(210e3 * 0.02 / 39 * (1 - (19.5 / 40) ** 2), rel=0.06)
    assert result["c.friction_force"] == approx(tan(radians(3)) * result["c.normal_force"], rel=0.02)


def test_a_quarter_of_a_ball_on_a_flat(tmp_path):
    quarter = cq.Solid.makeSphere(10, (0, 0, 10), angleDegrees1=-90, angleDegrees2=0, angleDegrees3=90)
    regions = {**FACES, "x": {"select": "<X"}, "y": {"select": "<Y"}}
    supports = [{"on": "foot"}, {"on": "x", "fix": "x"}, {"on": "y", "fix": "y"}]
    keys = pressed([0, 0, -25], 0, regions=regions, supports=supports, mesh={})
    result, theory = (
        run_on("structural", tmp_path, [box(12, 12, 10, (0, 0, -10)), quarter], **keys),
        hertz.sphere_contact(100, 10, 115_385),
    )
    assert result["c.peak_pressure"] == approx(theory.peak_pressure, rel=0.02)
    assert 4 * result["c.area"] == approx(pi * theory.half_width**2, rel=0.03)
    assert result["design_stress"] == approx(0.62 * theory.peak_pressure, rel=0.02)
    assert result.check("c.hertz").status == "passed"
    assert result.passed


def test_a_sheared_roller_sticks_in_its_middle(tmp_path):
    roller = cylinder(10, 1, (0, 0, 10), (0, 1, 0)).intersect(box(30, 1, 10, (-15, 0, 0)))
    keys = pressed([37.5, 0, -250], regions={**FACES, "ends": {"select": "|Y"}}, mesh={})
    keys["supports"].append({"on": "ends", "fix": "y"})
    keys["loads"][0]["at"] = [0, 0.5, 0]
    result, theory = (
        run_on("structural", tmp_path, [box(30, 1, 10, (-15, 0, -10)), roller], **keys),
        hertz.line_contact(250, 1, 10, 115_385),
    )
    assert result["c.peak_pressure"] == approx(theory.peak_pressure, rel=0.02)
    assert result["c.stuck_area"] == approx(2 * theory.half_width * sqrt(1 - 0.15 / 0.3), rel=0.05)
    assert result["c.friction_force"] == approx(37.5, rel=1e-3)
    assert result.check("c.hertz").status == "passed"


def test_hertz_s_check_fails_on_a_mesh_that_misses_the_patch(tmp_path):
    ball = cq.Solid.makeSphere(10, (0, 0, 10), angleDegrees1=-90, angleDegrees2=0)
    keys = pressed([0, 0, -100], 0, mesh={"max_unknowns": 16_000})
    keys["supports"].append({"on": "top", "fix": "xy"})
    assert (
        run_on("structural", tmp_path, [box(30, 30, 10, (-15, -15, -10)), ball], **keys).check("c.hertz").status
        == "failed"
    )


@pytest.mark.parametrize("finer", ["s1", "s2"])
def test_a_uniform_pressure_crosses_unmatched_meshes(finer, tmp_path):
    keys = pressed(
        [0, 0, -4000], 0, supports=[{"on": "foot", "fix": "z"}], mesh=fixed(7, refine=[{"on": finer, "size": 2.6}])
    )
    result = run_on("structural", tmp_path, [box(20, 20, 8, (0, 0, -8)), STACK[1]], **keys)
    assert result.fields[0].arrays["von_mises"] == approx(10, rel=0.005)
    assert (result["c.peak_pressure"], result["c.area"], result["c.force_z"]) == approx((10, 400, -4000), rel=0.005)
    assert warned(result, "Nothing holds or pushes")


def test_the_names_order_and_the_kind_of_region_change_nothing(tmp_path):
    keys = pressed([900, 0, -4000])
    first = run_on("structural", tmp_path, STACK, **keys)
    swapped = run_on("structural", tmp_path, STACK, **keys | {"contacts": contact(between=["s2", "s1"], friction=0.3)})
    assert swapped.values == first.values
    for under, over in (({"near": [[3, 3, -0.01]]}, {"select": "<Z", "of": "s2"}), [{"near": [[3, 3, 0]]}] * 2):
        keys |= {"regions": {**FACES, "a": under, "b": over}, "contacts": contact(between=["a", "b"], friction=0.3)}
        assert run_on("structural", tmp_path, STACK, **keys)["c.stuck_area"] == approx(first["c.stuck_area"])
    assert (first["c.friction_force"], first["c.force_x"], first["c.normal_force"]) == approx(
        (900, 900, 4000), rel=2e-3
    )
    assert first.to_dict()["singularities"][0]["cause"] == "the edge of the contact 'c'"
    assert warned(first, "peak pressure of 'c' lies at an edge")


def test_a_gap_that_a_loose_body_falls_through_changes_no_stress(tmp_path):
    near, far = (
        run_on("structural", tmp_path, [STACK[0], box(20, 20, 8, (0, 0, gap))], **pressed([900, 0, -4000]))
        for gap in (0, 0.1)
    )
    assert far["strain_energy"] == approx(near["strain_energy"], rel=0.02)
    assert far["c.slip"] < 0.01


@pytest.mark.parametrize(
    ("force", "motion"),
    [([1300, 0, -4000], "translation along x"), ([0, 0, 10], "translation along z"), ([0, 9000, -4000], "")],
)
def test_a_block_that_slides_lifts_or_tips_is_named(force, motion, tmp_path):
    with pytest.raises(brakelab.InputError, match=rf"push 'solid 2 \(s2\)' \({motion}.* free"):
        run_on("structural", tmp_path, STACK, **pressed(force, 2 if not motion else 0.3))


def test_a_dragged_block_feels_coulomb_s_force(tmp_path):
    keys = pressed([0, 0, -4000])
    keys["supports"].append({"on": "top", "fix": "xy", "displacement": [0.3, 0, 0]})
    result = run_on("structural", tmp_path, STACK, **keys)
    assert (result["top.reaction_x"], result["c.friction_force"]) == approx((1200, 1200), rel=1e-3)
    assert (result["c.slip"], result["c.stuck_area"]) == approx((0.3, 0), abs=0.003)
    assert warned(result, "slides as a whole")
    keys["supports"][1]["displacement"] = [1, 0, 0]
    assert run_on("structural", tmp_path, STACK, **keys).check("small_rotation").computed < 1e-3
    keys["supports"][1]["displacement"] = [4, 0, 0]
    assert run_on("structural", tmp_path, STACK, **keys).check("small_sliding").status == "failed"


@pytest.mark.parametrize("share", [0.5, 3])
def test_a_beam_closes_its_gap_to_a_stop(share, tmp_path):
    stiffness = 3 * 210e3 * (10 * 4**3 / 12) / 100**3
    regions = {"wall": {"select": "<X"}, "tip": {"select": ">X", "of": "s1"}, "foot": {"select": "<Z"}}
    keys = {"regions": regions, "supports": [{"on": "wall"}, {"on": "foot"}], "contacts": contact(), "mesh": fixed(4)}
    solids, loads = (
        [box(100, 10, 4), box(6, 10, 5, (99.5, 0, -6))],
        [{"on": "tip", "force": [0, 0, -share * stiffness]}],
    )
    result = run_on("structural", tmp_path, solids, loads=loads, **keys)
    assert result["c.normal_force"] == approx(max(share - 1, 0) * stiffness, rel=0.01)
    assert result["c.opening"] == approx(max(1 - share, 0), abs=0.015)
    assert result.checks_passed


def test_solids_that_are_bonded_through_a_third_still_part(tmp_path):
    """Two leaves in one clamp bend four times as far as a bonded pair."""
    solids = [box(80, 8, 3), box(80, 8, 3, (0, 0, 3)), box(5, 8, 6, (-5, 0, 0))]
    regions = {"clamp": {"name": "s3"}, "tip": {"select": ">X", "of": "s2"}}
    keys = {"regions": regions, "supports": [{"on": "clamp"}], "contacts": contact(), "mesh": fixed(4)}
    result = run_on("structural", tmp_path, solids, loads=[{"on": "tip", "force": [0, 0, -20]}], **keys)
    assert result["max_displacement"] == approx(10 * 80**3 / (3 * 210e3 * 18), rel=0.02)


def test_the_laws_checks_fail_for_an_iteration_that_stops_too_soon(tmp_path, monkeypatch):
    from brakelab.fem.contact import coulomb

    guess = coulomb._guess
    monkeypatch.setattr(coulomb, "_guess", lambda *given: (guess(*given)[0], 0))
    keys = pressed([1100, 0, -4000])
    keys["loads"][0]["at"] = [13, 10, 8]
    failed = {each.name for each in run_on("structural", tmp_path, STACK, **keys).checks if each.status == "failed"}
    assert failed >= {"c.no_tension", "c.coulomb"}
    solids, keys = [STACK[0], box(20, 20, 8, (0, 0, 1e-4))], pressed([0, 0, 0])
    keys["supports"].append({"on": "top", "displacement": [0, 0, -0.01]})
    assert run_on("structural", tmp_path, solids, **keys).check("c.no_penetration").status == "failed"


def test_the_contact_is_saved_and_drawn(tmp_path):
    result = brakelab.run(case_on("structural", tmp_path, STACK, **pressed([900, 0, -4000])), out=tmp_path / "out")
    fields = brakelab.load(tmp_path / "out").fields[1]
    assert fields.arrays["contact_pressure"].max() == approx(result["c.peak_pressure"])
    assert np.unique(fields.arrays["contact_state"].round()).tolist() == [0, 1, 2]
    assert {"contact-c-contact_gap.png", "contact-c-contact_state.png"} <= set(result.files)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"contacts": contact(between=["s1", "s3"])}, "contacts.0.between: there is no region named 's3'"),
        ({"contacts": contact(between=["s1", "s1"])}, "share faces"),
        ({"contacts": contact(between=["foot", "top"])}, "at least 16 mm apart"),
        ({"contacts": contact(interference=25)}, "far beyond an elastic fit"),
        ({"contacts": contact(friction=-1)}, "out of range"),
        ({"contacts": contact(name="../c")}, "letters, digits"),
        ({"contacts": contact() * 2}, "names two"),
        ({"contacts": contact() + contact(name="d")}, "join the same faces"),
        ({"supports": []}, "free = true"),
    ],
)
def test_bad_input_is_refused_before_meshing(keys, words, tmp_path):
    with pytest.raises(brakelab.InputError, match=words):
        case_on("structural", tmp_path, STACK, **pressed([0, 0, -1]) | keys).setup()


def test_a_side_load_lifts_a_slight_fit(tmp_path):
    regions = {"rim": {"near": [[50, 0, 20]]}}
    keys = {"regions": regions, "supports": [{"on": "rim"}], "loads": [{"on": "s1", "force": [6e4, 0, 0]}]}
    result = run_on("structural", tmp_path, FIT, contacts=contact(interference=0.001), mesh={"accuracy": 0.2}, **keys)
    assert result["c.area"] < 0.9 * 2 * pi * 25 * 40
    assert [each.margin < 0 for each in result.margins if each.name == "opening c"] == [True]


@pytest.mark.parametrize("contacts", [contact(), []], ids=["touching", "bonded"])
def test_a_thick_block_yields_under_a_small_pin(contacts, tmp_path):
    """Under a round patch, the largest von Mises stress is about half its mean pressure or more."""
    solids, soft = (
        [box(40, 40, 20, (-20, -20, -20)), cylinder(1.5, 4)],
        STEEL.replace(youngs_modulus=70e3, yield_strength=300),
    )
    keys = pressed([0, 0, -800 * pi * 1.5**2], mesh={"accuracy": 0.15}, materials={"s1": soft}) | {"contacts": contacts}
    (margin,) = (each for each in run_on("structural", tmp_path, solids, **keys).margins if "yield" in each.name)
    assert 0.4 * 800 < margin.demand < 800


def test_sections_at_and_near_a_contact_meet_statics(tmp_path):
    sections = {f"at{n}": {"point": [0, 0, z], "normal": [0, 0, 1]} for n, z in enumerate((0, 0.1, -1))}
    result = run_on("structural", tmp_path, STACK, **pressed([900, 0, -4000]), sections=sections)
    assert [result[f"{name}.force_z"] for name in sections] == approx([-4000] * 3, rel=1e-3)
    assert [result.check(f"{name}.force").reference for name in sections] == approx([4100] * 3, rel=1e-3)


def test_a_fit_with_a_chamfer_and_a_fillet_converges(tmp_path):
    hub = cq.Workplane(obj=FIT[1]).edges().chamfer(1).val().intersect(box(60, 60, 60))
    shaft = cq.Workplane(obj=cylinder(25.025, 60)).faces("<Z").fillet(2).val().intersect(box(60, 60, 60))
    keys = {
        "regions": {side: {"select": f"<{side}"} for side in "XY"},
        "mesh": {"accuracy": 0.05, "max_unknowns": 60_000},
    }
    result = run_on(
        "structural",
        tmp_path,
        [shaft, hub],
        supports=[{"on": side, "fix": side} for side in "XY"],
        contacts=contact(),
        **keys,
    )
    assert 78.75 < result["c.mean_pressure"] < 1.15 * 78.75
    assert result["design_stress"] == approx(183.75, rel=0.05)
    assert result["c.opening"] < 1e-4
    assert result.passed
