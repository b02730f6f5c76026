"""Preloaded bolts, against the joint diagram."""

from math import pi

import cadquery as cq
import pytest
from pytest import approx
from support import STEEL, box, case_on, ring, run_on, warned

import brakelab

FACES = {"foot": {"select": "<Z"}, "top": {"select": ">Z"}}
CONTACT = [{"name": "c", "between": ["s1", "s2"], "friction": 0.2}]
BOLT = {"name": "b1", "head": "top", "nut": "foot", "size": "M12", "grade": 8.8, "preload": "30 kN"}
SLEEVES = [ring(6.5, 12, 20), ring(6.5, 12, 20).translate((0, 0, 20))]
OF_BOLT = (40 + 0.9 * 12) / (210e3 * 36 * pi) + 6 / (210e3 * 76.25)
OF_SLEEVES = 40 / (210e3 * pi * (12**2 - 6.5**2))
SHARE = OF_SLEEVES / (OF_BOLT + OF_SLEEVES)
ROUGH = {"mesh": {"accuracy": 0.2}, "contacts": CONTACT}


def hole(x, radius=4.5):
    return cq.Solid.makeCylinder(radius, 99, (x, 0, -50))


def margins(result):
    return {each.name: each.margin for each in result.margins}


def test_the_joint_diagram_of_two_sleeves(tmp_path):
    loads = [{"on": on, "force": [0, 0, sign * 1e4], "name": "pull"} for on, sign in (("top", 1), ("foot", -1))]
    cases = {"some": {"pull": 1}, "much": {"pull": 5}, "push": {"pull": -20}}
    keys = {"regions": FACES, "free": True, "loads": loads, "bolts": [BOLT], "load_cases": cases}
    result = run_on("structural", tmp_path, SLEEVES, **keys, **ROUGH)
    assert (result["some.b1.force"], result["some.c.normal_force"]) == approx(
        (3e4 + SHARE * 1e4, 2e4 + SHARE * 1e4), rel=1e-3
    )
    assert (result["much.b1.force"], result["push.b1.force"]) == approx((5e4, 0), abs=10)
    assert result["much.c.opening"] == approx(5e4 * OF_BOLT - 3e4 * (OF_BOLT + OF_SLEEVES), rel=0.01)
    assert margins(result)["bolt b1 in much"] == approx(640 * 84.27 / 5e4 - 1, abs=1e-3)
    assert margins(result)["opening b1 in much"] < 0
    assert result.check("b1.load_factor").status == "passed"
    assert result.checks_passed


def test_a_hot_aluminium_sleeve_is_tightened_cold(tmp_path):
    material = STEEL.replace(youngs_modulus=[[20, 70e3], [120, 60e3]], expansion=23e-6)
    keys = {"regions": FACES, "free": True, "bolts": [BOLT], "temperature": 120, "material": material}
    stretch = 3e4 * (OF_BOLT + 3 * OF_SLEEVES) + (23e-6 - 11.5e-6) * 100 * 40
    result = run_on("structural", tmp_path, SLEEVES, **keys, **ROUGH)
    assert result["b1.force"] == approx(stretch / (OF_BOLT + 3.5 * OF_SLEEVES), rel=2e-3)


def test_the_load_factor_s_check_fails_for_a_wrong_compliance(tmp_path, monkeypatch):
    from brakelab.fem.elasticity import solve

    stiffness = solve.stiffness_matrix
    monkeypatch.setattr(solve, "stiffness_matrix", lambda model: 2 * stiffness(model))
    keys = {"regions": FACES, "free": True, "bolts": [BOLT], "contacts": CONTACT, "mesh": {"max_unknowns": 1000}}
    assert run_on("structural", tmp_path, SLEEVES, **keys).check("b1.load_factor").status == "failed"


LAP = [box(70, 24, 8, (-45, -12, -8)).cut(hole(-12), hole(12)), box(70, 24, 8, (-25, -12, 0)).cut(hole(-12), hole(12))]
PAIR = [{**BOLT, "name": f"b{n}", "size": "M8", "preload": 1e4, "at": [x, 0, 0]} for n, x in ((1, -12), (2, 12))]
HELD = {"regions": {**FACES, "wall": {"select": "<X"}, "tip": {"select": ">X"}}, "supports": [{"on": "wall"}]}


def test_a_lap_joint_slips_beyond_its_friction(tmp_path):
    loads = [{"on": "tip", "force": [2000, 0, 0], "at": [45, 0, 0], "name": "pull"}]
    cases = {"holds": {"pull": 1}, "slips": {"pull": 2.5}}
    result = run_on("structural", tmp_path, LAP, **HELD, **ROUGH, bolts=PAIR, loads=loads, load_cases=cases)
    assert result.regions["b2 head"]["size"] == approx(pi / 4 * (11.63**2 - 81))
    assert result["holds.c.friction_force"] == approx(2000, rel=0.01)
    assert result["slips.b1.shear"] + result["slips.b2.shear"] == approx(
        5000 - 0.2 * result["slips.c.normal_force"], rel=0.01
    )
    assert margins(result)["slip c in slips"] == approx(0.2 * 2e4 / 5000 - 1, abs=0.02)
    assert result.check("b1.load_factor").status == "passed"


def test_a_screw_in_a_tapped_hole(tmp_path):
    solids = [box(24, 24, 10, (-12, -12, -10)).cut(hole(0, 3.4)), box(24, 24, 8, (-12, -12, 0)).cut(hole(0))]
    regions = {**FACES, "thread": {"near": [[3, 0, -5]]}}
    screw, sections = {**PAIR[0], "at": None, "nut": "thread"}, {"cut": {"point": [0, 0, 4], "normal": [0, 0, 1]}}
    result = run_on(
        "structural", tmp_path, solids, regions=regions, free=True, bolts=[screw], sections=sections, **ROUGH
    )
    assert (result["b1.force"], result["c.normal_force"], -result["cut.force_z"]) == approx([1e4] * 3, rel=2e-3)
    assert "grip 8 mm" in result.model["conditions"][-1]["text"]
    assert result.checks_passed


def test_a_bolt_between_bonded_solids_and_a_slight_preload_are_told_of(tmp_path):
    setup = case_on("structural", tmp_path, LAP, **HELD, bolts=[{**PAIR[0], "preload": 12}]).setup()
    assert warned(setup, "clamps no contact")
    assert warned(setup, "only 12 N")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"size": "M9"}, "no size 'M9'"),
        ({"grade": "8.9"}, "no grade '8.9'"),
        ({"at": None}, "2 holes.*give at"),
        ({"at": [0, 0, 0]}, "no round hole"),
        ({"size": "M12"}, "9 mm is too narrow"),
        ({"washer": 30}, "bear to one side"),
        ({"washer": 9}, "drop into its hole"),
        ({"threaded_length": 20}, "grip is only 16 mm"),
        ({"nut": "top"}, "same region"),
        ({"nut": "s1"}, "bears on faces"),
        ({"at": [12, 0, 0]}, "in the same place"),
    ],
)
def test_bad_input_is_refused_before_meshing(changes, words, tmp_path):
    with pytest.raises(brakelab.InputError, match=words):
        case_on("structural", tmp_path, LAP, **HELD, contacts=CONTACT, bolts=[{**PAIR[0], **changes}, PAIR[1]]).setup()


def test_a_bent_sleeve_opens_at_its_edge(tmp_path):
    """N/A = M c/I, for the sleeves' share of the moment."""
    of_sleeves, of_bolt = pi / 4 * (12**4 - 6.5**4) / 40, 1 / (50.8 / (pi * 6**4 / 4) + 6 / (pi * 9.853**4 / 64))
    lifting = 3e4 * (12**2 + 6.5**2) / (4 * 12) * (1 + of_bolt / of_sleeves) / 1e3
    loads = [{"on": on, "torque": [sign * lifting, 0, 0], "name": "bend"} for on, sign in (("top", 1), ("foot", -1))]
    for share, margin in ((0.5, approx(1, abs=0.06)), (1.5, approx(-0.4, abs=0.1))):
        keys = {
            "regions": FACES,
            "free": True,
            "loads": loads,
            "load_cases": {"a": {"bend": share}, "rest": {"bend": 0}},
        }
        assert (
            margins(run_on("structural", tmp_path, SLEEVES, bolts=[BOLT], **keys, **ROUGH))["opening b1 in a"] == margin
        )


def test_one_contact_over_a_butt_splice_has_the_margin_of_its_worst_piece(tmp_path):
    solids = [box(48, 24, 8, (-24, -12, 0)), box(30, 24, 8, (-31, -12, -8)), box(30, 24, 8, (1, -12, -8))]
    regions = {**HELD["regions"], "plates": {"ids": [2, 3], "kind": "solids"}}
    keys = {**HELD, **ROUGH, "regions": regions, "contacts": [{**CONTACT[0], "between": ["s1", "plates"]}]}
    loads = [{"on": "tip", "force": [1600, 0, 0], "at": [31, 0, 0]}]
    result = run_on(
        "structural", tmp_path, [each.cut(hole(-12), hole(12)) for each in solids], **keys, bolts=PAIR, loads=loads
    )
    assert margins(result)["slip c"] == approx(0.2 * 1e4 / 1600 - 1, abs=0.03)


def test_a_bolt_in_the_middle_of_a_slot(tmp_path):
    slot = cq.Workplane().slot2D(17, 9).extrude(8).val()
    solids, bolt = (
        [box(40, 24, 8, (-20, -12, -8)).cut(hole(0)), box(40, 24, 8, (-20, -12, 0)).cut(slot)],
        {**PAIR[0], "at": [0, 0, 0]},
    )
    setup = case_on("structural", tmp_path, solids, **HELD, contacts=CONTACT, bolts=[{**bolt, "washer": 20}]).setup()
    assert setup.regions["b1 head"]["size"] == approx(100 * pi - 4.5**2 * pi - 8 * 9)
