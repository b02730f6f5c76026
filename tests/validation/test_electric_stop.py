"""The electric brake's stop, against figures worked out by hand."""

from dataclasses import replace

import pytest
from pytest import approx
from support import ROOT, default_result, warned

import brakelab
from brakelab import InputError
from brakelab.cases.actuator.electric import bench
from brakelab.lumped.cam_drive import Drive, DriveState
from brakelab.lumped.landing_run import BrakedWheel

TORQUE = 8 * 0.21 * 4 * 2555 * 0.0695
INERTIA = 4500 + 2 * 0.6 / 0.205**2
QUICK = {"speed": 25, "train.stiffness": 35_000, "cooling_time": 1}


def example(name, **keys):
    return brakelab.run(ROOT / "examples" / "electric-brake" / f"{name}.toml", **QUICK | keys)


def failed(checks):
    return {check.name for check in checks if check.status == "failed"}


def negative(result):
    return {margin.name for margin in result.margins if margin.margin < 0}


def test_the_landing_is_the_constant_torque_stop_and_the_thesis_figures_hold():
    result, slowing = default_result("electric-stop"), 2 * TORQUE / 0.205 / INERTIA
    assert result.passed
    assert result["stop_time"] == approx(77.17 / slowing + 0.11, rel=0.003)
    assert 2 * (result["brake_energy"] + result["tyre_energy"]) == approx(INERTIA * 77.17**2 / 2, rel=0.001)
    thesis = {
        "anti_skid_speed": 3.93e-3,
        "parking_torque": 2.81,
        "ratchet_loss": 111 * 450 / 463,
        "follower_speed": 4.88e-3 * 450 / 463,
    }
    assert {name: result.check(name).computed for name in thesis} == approx(thesis, rel=0.003)
    assert result["locking_lift"] == approx(6.42, abs=0.005)
    assert 20_000 < result["actuator_stiffness"] < 3832 / 0.039
    assert result["anti_skid_frequency"] < 10
    assert {chart.name for chart in result.charts} >= {"force", "slip", "speed", "current", "temperature"}


def test_on_a_wet_runway_anti_skid_stops_shorter_than_locked_wheels():
    eased, locked = example("wet-runway"), example("wet-runway", anti_skid=False)
    best = 25**2 / (2 * 0.2 * 0.85 * 9.81)
    assert best < eased["stop_distance"] < 1.08 * best
    assert locked["stop_distance"] == approx(best / 0.7, rel=0.02)
    assert (eased["peak_slip"], locked["peak_slip"]) == approx((0.1, 1), abs=0.04)
    assert warned(locked, "wheels lock")
    assert eased.checks_passed
    assert locked.checks_passed


def test_a_lost_actuator_takes_an_eighth_of_the_torque():
    result = example("actuator-lost")
    assert result["stop_time"] == approx(25 * INERTIA * 0.205 / (1.75 * TORQUE) + 0.12, rel=0.006)
    assert result["brake_energy"] == approx(4 / 7 * INERTIA * 25**2 / 2, rel=0.04)


def test_without_power_a_worn_brake_tightens_and_a_new_one_lets_go():
    worn, new = example("power-lost", power_lost_at=1), example("power-lost", power_lost_at=1, wear=0, time_limit=5)
    stiffness = 1 / (1 / 35_000 + 0.125 / 2555)
    assert 0.6 * stiffness * worn["pack_growth"] < worn["peak_force"] - 2555 < stiffness * worn["pack_growth"]
    assert warned(worn, "locks itself")
    assert negative(new) == {"stopped"}
    assert "stop_distance" not in new.values


def test_a_reducer_that_locks_itself_does_not_coast_back():
    result = example("power-lost", power_lost_at=1, wear=0, speed=15, **{"train.back_efficiency": 0})
    assert result["peak_force"] > 2555 + 0.6 * result["pack_growth"] / (1 / 35_000 + 0.125 / 2555)
    assert warned(result, "at any lift")


def test_a_worn_warm_pack_is_lighter_and_has_grown_and_the_parking_force_counts():
    keys = {"wear": 12.6, "initial_temperature": 320, "material.specific_heat": 1400, "parking": {"force": 4000}}
    result = brakelab.run("electric-stop", **QUICK | keys | {"speed": 15, "film_coefficient": 0})
    mass = 0.9 * 1800e-9 * 14 * 3.14159 * (5 * (92**2 - 41**2) + 4 * (98**2 - 47**2))
    rise = result["brake_energy"] / (1400 * mass)
    assert result["pack_growth"] == approx(5e-6 * 0.9 * 126 * (300 + rise), rel=1e-3)
    assert "actuator_force" in negative(result)


def test_the_parked_force_goes_as_the_pack_shrinks():
    result, stiffness = example("parking", cooling_time=30_000), 1 / (1 / 35_000 + 0.125 / 2555)
    assert result["parking_force"] == approx(2555 - stiffness * (0.00527 + result["pack_growth"]), rel=0.01)
    assert 20 < result["sensor_temperature"] < result["plate_temperature"] < result["peak_temperature"]
    assert negative(example("parking", cooling_time=3000, **{"parking.force": 400})) == {"parking"}


def test_the_other_examples_and_a_command_beyond_the_motor():
    assert example("landing").passed
    result = example("rejected-take-off", command=3300)
    assert result.checks_passed
    assert negative(result) == {"motor_force"}


@pytest.mark.parametrize(
    ("owner", "method", "wrong", "noticed"),
    [
        (Drive, "load", lambda right: lambda self, force, lift: right(self, 1.03 * force, lift), {"parking_torque"}),
        (
            DriveState,
            "advance",
            lambda right: (
                lambda self, step, torque, force, floor=0: right(self, 1.03 * step, torque, force, 0.999 * floor)
            ),
            {"anti_skid_speed", "ratchet_loss"},
        ),
        (
            BrakedWheel,
            "advance",
            lambda right: lambda *given: 1.03 * right(*given),
            {"energy_balance", "constant_torque_stop"},
        ),
        (BrakedWheel, "force", lambda right: property(lambda self: 1.05 * right.fget(self)), {"actuator_energy"}),
    ],
)
def test_the_checks_can_fail(owner, method, wrong, noticed, monkeypatch):
    monkeypatch.setattr(owner, method, wrong(getattr(owner, method)))
    case = brakelab.case("electric-stop", **QUICK | {"speed": 3, "train.cam_friction": 0})
    assert failed(case.checks(case.solve(2.0))) >= noticed


def test_the_motor_s_check_and_the_second_run_s_can_fail(monkeypatch):
    case = brakelab.case("electric-stop", **QUICK | {"speed": 5})
    solution, right = case.solve(2.0), type(case).drive.fget
    off = brakelab.Solution({name: brakelab.Value(1.1 * value.value) for name, value in solution.values.items()})
    assert failed(case.checks(replace(solution, coarser=off))) == {"stop_distance_settled", "peak_temperature_settled"}
    monkeypatch.setattr(type(case), "drive", property(lambda self: replace(right(self), voltage=25)))
    assert failed(bench.bench_checks(case, 3e-5)) == {"follower_speed"}


@pytest.mark.quick
@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"wear": 15}, "do not reach the pack"),
        ({"command": "100 * x"}, "command"),
        ({"command": -5}, "out of range"),
        ({"parking": {}, "power_lost_at": 3}, "without power"),
        ({"actuator.rotation": 20}, "turns the cam itself"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(InputError, match=words):
        brakelab.case("electric-stop", **keys)
