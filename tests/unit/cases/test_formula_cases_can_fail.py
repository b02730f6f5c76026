"""Each check and each margin of the cases without FEM fails when it should, and the others then do not."""

from dataclasses import replace

import pytest
from faults import Fault, changed, failed, negative, passed, scaled, short_id

import brakelab

RINGS = scaled("lumped.linings.ring_torque", 1.02)
DRAGS = changed("lumped.linings.press_shoe", lambda contact: replace(contact, drags=1.02 * contact.drags))
LOCKING = scaled("lumped.linings.locking_friction", 1.02)
BRISK_MOTION = Fault(
    "lumped.motion.move", lambda right: lambda rate, *rest: right(lambda *state: 1.02 * rate(*state), *rest)
)
EXTRA_TOOTH = Fault(
    "lumped.gear_train.speeds",
    lambda right: lambda meshes: right([(meshes[0][0] + 1, meshes[0][1]), *meshes[1:]]),
)
WIDE_DESIGNS = [
    changed(f"analytic.wolfrom_synthesis.{way}_design", lambda design: replace(design, distance=1.01 * design.distance))
    for way in ("stepped", "single")
]


@pytest.mark.parametrize(
    ("case", "fault", "names"),
    [
        ("flywheel-stop", RINGS, {"brake_torque", "turns"}),
        ("flywheel-stop", BRISK_MOTION, {"turns"}),
        ("clutch", RINGS, {"torque", "new_torque", "slip_energy"}),
        ("clutch", BRISK_MOTION, {"run_up_time", "slip_energy"}),
        ("shoe-brake", DRAGS, {"leading_force", "trailing_force"}),
        ("shoe-brake", LOCKING, {"locking_friction"}),
        ("drum-brake", DRAGS, {"leading_torque", "trailing_torque"}),
        ("drum-brake", LOCKING, {"locking_friction"}),
        ("band-brake", scaled("lumped.linings.band_tension_ratio", 1.02), {"tension_ratio", "brake_torque"}),
        ("ulm-landing", BRISK_MOTION, {"stopping_distance"}),
        (
            "ulm-landing",
            changed("analytic.landing.axle_loads", lambda loads: (loads[0], 1.02 * loads[1])),
            {"main_wheel_load"},
        ),
        ("ulm-landing", scaled("analytic.landing.patch_pressure", 1.02), {"patch_force"}),
        ("actuator-sizing", scaled("analytic.cam.torque", 1.02), {"cam_torque"}),
        ("actuator-sizing", scaled("lumped.gear_train.wolfrom_efficiency", 1.02), {"wolfrom_efficiency"}),
        ("actuator-sizing", scaled("lumped.gear_train.kinetic_energy", 1.02), {"equivalent_inertia"}),
        ("actuator-sizing", EXTRA_TOOTH, {"wolfrom_ratio", "total_ratio", "wolfrom_efficiency", "equivalent_inertia"}),
        ("wolfrom-design", EXTRA_TOOTH, {"stepped.ratio", "single.ratio"}),
        ("wolfrom-design", WIDE_DESIGNS[0], {"stepped.centre_distance"}),
        ("wolfrom-design", WIDE_DESIGNS[1], {"single.centre_distance"}),
        ("friction-fit", scaled("core.friction.Brake.torque", 1.05), {"known_law"}),
    ],
    ids=short_id,
)
def test_a_fault_on_one_side_fails_just_its_checks(case, fault, names, monkeypatch):
    sound = brakelab.run(case).checks
    assert (failed(sound), names - passed(sound)) == (set(), set())
    fault.put_in(monkeypatch)
    assert failed(brakelab.run(case).checks) == names


@pytest.mark.parametrize(
    ("case", "keys", "names"),
    [
        (
            "shoe-brake",
            {"mounting": "floating", "pin_height": 45, "friction": 0.5},
            {"leading_contact", "trailing_contact"},
        ),
        (
            "drum-brake",
            {"mounting": "floating", "pin_radius": 50, "friction": 0.4},
            {"leading_contact", "trailing_contact"},
        ),
        ("friction-fit", {"inertia": 1.05 * 91.83}, {"speed_lost"}),
    ],
    ids=short_id,
)
def test_an_input_for_which_the_theory_does_not_hold_fails_just_its_checks(case, keys, names):
    assert failed(brakelab.run(case, **keys).checks) == names


@pytest.mark.parametrize(("scatter", "names"), [(0.01, set()), (0.05, {"repeatability"})], ids=short_id)
def test_a_record_whose_odd_and_even_rows_differ_is_not_repeatable(scatter, names, tmp_path):
    states = [(speed, hot) for speed in range(10, 90, 10) for hot in (50, 150, 250, 350)]
    rows = [f"{speed},{hot},{0.3 * (1 + sign * scatter)}" for speed, hot in states for sign in (1, -1)]
    (path := tmp_path / "bench.csv").write_text("\n".join(["Speed (rad/s),Temp (C),Friction", *rows]))
    result = brakelab.run("friction-fit", data=path)
    assert result.check("repeatability").error == pytest.approx(scatter)
    assert failed(result.checks) == names


SLOW_SWING = {"anti_skid_frequency": 2, "force": 2600, "motor.torque": "100 mNm"}


@pytest.mark.parametrize(
    ("case", "sound", "change", "names"),
    [
        ("clutch", {}, {"force": 1000}, {"slip"}),
        ("shoe-brake", {}, {"height": 400}, {"self_locking"}),
        ("drum-brake", {}, {"friction": 1.5}, {"self_locking"}),
        ("band-brake", {}, {"tight_arm": -30}, {"self_locking"}),
        ("ulm-landing", {}, {"pedal_ratio": 1}, {"pedal_force"}),
        ("ulm-landing", {}, {"tyre.grip": 0.3}, {"grip"}),
        ("ulm-landing", {}, {"airframe.drag_coefficient": 2.5}, {"nose_down"}),
        ("wolfrom-design", {}, {"ratio_tolerance": 1e-6, "ratio": 126.3}, {"ratio"}),
        ("actuator-sizing", SLOW_SWING, {"brake.torque": 2000}, {"force"}),
        ("actuator-sizing", SLOW_SWING, {"motor.speed": 40}, {"anti_skid"}),
        ("actuator-sizing", SLOW_SWING, {"anti_skid_frequency": 10}, {"anti_skid_torque"}),
        ("actuator-sizing", SLOW_SWING, {"parking_force": 4000}, {"parking"}),
        ("actuator-sizing", SLOW_SWING, {"allowable_bending": 200}, {"tooth_bending"}),
        ("actuator-sizing", SLOW_SWING, {"allowable_pressure": 800}, {"tooth_pressure"}),
    ],
    ids=short_id,
)
def test_a_higher_load_or_a_lower_limit_makes_just_its_margin_negative(case, sound, change, names):
    assert brakelab.run(case, **sound).passed
    result = brakelab.run(case, **sound | change)
    assert negative(result.margins) == names
    assert (result.checks_passed, result.passed) == (True, False)
