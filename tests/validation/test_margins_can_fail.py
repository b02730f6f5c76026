"""Each margin of a FEM result turns negative under a higher load or a lower limit, and the others then do not."""

import pytest
from faults import OVERLOADED, failed, negative, short_id, sound_findings
from support import ENDS, STEEL, box, ring, run_on

SCREWS = {f"screw {place}_{side}" for place in ("motor", "wall", "fork") for side in ("left", "right")}
BROKEN = {"tension (weak)", "compression (weak)", "mohr (weak)"}
SHORT_STOP = {"speed": 5, "cooling_time": 1, "train.stiffness": 35_000}
OVERDRIVEN = {"command": 9000, "train.current_limit": 20, "train.ultimate_force": 12_000, "runway_friction": 2}
FRAIL_LINING = {"base": "ulm-lining", "youngs_modulus": 100, "compressive_strength": 0.8, "ultimate_strength": 0.5}
EVEN_PACK = {"cooling_time": 1, "material.conductivity": 3000, "material.specific_heat": 1400}


def weak(key):
    return {f"{key}.name": "weak", f"{key}.ultimate_strength": 0.01, f"{key}.compressive_strength": 0.5}


@pytest.mark.parametrize(
    ("case", "scale", "keys", "names"),
    [
        ("hertz-line", 2, {"force": 8000}, {"yield"}),
        ("hertz-sphere", 1.5, {"force": 200}, {"yield"}),
        ("cam-contact", 1.5, {"force": 8000}, {"yield"}),
        ("gear-mesh", 2, {"torque": 5}, {"flank"}),
        ("gear-mesh", 2, {"material.yield_strength": 200}, {"pinion.root", "wheel.root"}),
        ("wolfrom-ring", *OVERLOADED["wolfrom-ring"], {"yield"}),
        ("carrier-cam", *OVERLOADED["carrier-cam"], {"yield", "spline"}),
        ("actuator-case", *OVERLOADED["actuator-case"], {"yield", "screw fork_centre", *SCREWS}),
        ("ulm-lining", 2, weak("lining_material"), {"lining_strength", *BROKEN}),
        ("ulm-lining", 2, weak("disc_material"), BROKEN),
        ("ulm-stop", 2, {"speed": 30}, {"lining_temperature", "fade"}),
        ("ulm-stop", 2, {"disc_material.ultimate_strength": 100}, {"tension", "mohr"}),
        (
            "ulm-stop", 2, {"disc_material.compressive_strength": 130, "disc_material.ultimate_strength": 125},
            {"compression", "mohr"},
        ),
        (
            "ulm-stop", 2,
            {"disc_material": {"base": "S355", "yield_strength": 100, "max_temperature": 150, "fade_temperature": 180}},
            {"yield", "temperature (disc)", "fade (disc)"},
        ),
        ("ulm-stop", 2, {"coupled": True, "speed": 10, "lining_material": FRAIL_LINING}, {"lining_pressure"}),
        (
            "carbon-stop", 2, EVEN_PACK | {"material.max_temperature": 600, "material.fade_temperature": 700},
            {"temperature", "fade"},
        ),
        ("electric-stop", 2, SHORT_STOP | {"runway_length": 4}, {"runway"}),
        ("electric-stop", 2, SHORT_STOP | OVERDRIVEN, {"motor_heating"}),
        ("electric-stop", 2, SHORT_STOP | {"wear": 14.1}, {"stroke"}),
        ("electric-stop", 2, SHORT_STOP | {"train.reserve": 0, "train.clearance": 0}, {"release"}),
        ("electric-stop", 2, SHORT_STOP | {"initial_temperature": 130}, {"sensor_temperature"}),
        (
            "electric-stop", 2, SHORT_STOP | {"material.max_temperature": 25, "material.fade_temperature": 26},
            {"temperature", "fade"},
        ),
    ],
    ids=short_id,
)  # fmt: skip
def test_just_the_expected_margins_of_a_built_in_case_are_negative(case, scale, keys, names):
    checks, margins = sound_findings(case, scale, keys)
    assert (negative(margins), failed(checks)) == (names, set())


ONE_MESH = {"size": 4, "estimate_error": False}
HELD = {"regions": ENDS, "supports": [{"on": "wall"}]}
IRON = STEEL.replace(ultimate_strength=250, compressive_strength=840)


def pulled(stress, material):
    return {**HELD, "material": material, "loads": [{"on": "tip", "pressure": -stress}]}


def pushed(force):
    """Euler's load is 110.5 kN."""
    return {**HELD, "loads": [{"on": "tip", "force": [-force, 0, 0]}]}


def hot(temperature):
    boundaries = [{"on": "wall", "temperature": 20}, {"on": "tip", "temperature": temperature}]
    return {"regions": ENDS, "material": "ulm-lining", "boundaries": boundaries}


@pytest.mark.parametrize(
    ("case", "keys", "names"),
    [
        ("structural", pulled(150, IRON), set()),
        ("structural", pulled(300, IRON), {"tension", "mohr"}),
        ("structural", pulled(-900, IRON), {"compression", "mohr"}),
        ("structural", pulled(400, STEEL.replace(yield_strength=355)), {"yield"}),
        (
            "structural",
            pulled(1, STEEL.replace(max_temperature=100, fade_temperature=150)) | {"temperature": 160},
            {"temperature", "fade"},
        ),
        ("thermal", hot(370), {"temperature"}),
        ("thermal", hot(400), {"temperature", "fade"}),
        ("buckling", pushed(100e3), set()),
        ("buckling", pushed(125e3), {"buckling"}),
    ],
    ids=short_id,
)
def test_just_the_expected_margins_of_one_s_own_part_are_negative(case, keys, names, tmp_path):
    result = run_on(case, tmp_path, box(40, 8, 8), mesh=ONE_MESH, **keys)
    assert result.margins
    assert (negative(result.margins), result.checks_passed, result.passed) == (names, True, not names)


def test_a_joint_that_is_pulled_too_hard_opens_and_its_bolt_yields(tmp_path):
    """An M12 of grade 8.8 yields at 53.9 kN."""
    result = run_on(
        "structural",
        tmp_path,
        [ring(6.5, 12, 20), ring(6.5, 12, 20).translate((0, 0, 20))],
        regions={"foot": {"select": "<Z"}, "top": {"select": ">Z"}},
        free=True,
        loads=[{"on": "top", "force": [0, 0, 60e3]}, {"on": "foot", "force": [0, 0, -60e3]}],
        contacts=[{"name": "c", "between": ["s1", "s2"]}],
        bolts=[{"name": "b", "head": "top", "nut": "foot", "size": "M12", "grade": 8.8, "preload": "30 kN"}],
        mesh={"size": 10, "estimate_error": False},
    )
    assert negative(result.margins) == {"opening b", "bolt b"}
