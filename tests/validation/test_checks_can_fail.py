"""Each check of a FEM result passes as it is, and fails with a fault on one of its sides or with an unfit input."""

from dataclasses import replace
from math import degrees

import pytest
from faults import OVERLOADED, Fault, changed, failed, findings, passed, scaled, short_id, sound_findings
from pytest import approx
from support import ENDS, STEEL, box, run_on, toml_file

BALANCES = {"force_balance", "moment_balance", "energy_balance"}
LINE_CONTACT = {"peak_pressure", "contact_width", "peak_shear"}

EVEN_PACK = {"cooling_time": 1, "material.conductivity": 3000, "material.specific_heat": 1400}
SHORT_STOP = {"speed": 5, "cooling_time": 1, "train.stiffness": 35_000}
SHIFTED_TEETH = {
    "module": 45, "face_width": 491, "centre_distance": 863, "torque": 333_217,
    "pinion": {"teeth": 19, "shift": 0.617, "tip_diameter": 978.808},
    "wheel": {"teeth": 17, "shift": 0.8021, "tip_diameter": 905.47},
}  # fmt: skip


def stiffer(factor):
    return scaled("fem.elasticity.solve.stiffness_matrix", factor)


def lost_load(share):
    """The solver never sees that share of the forces."""
    return scaled("fem.elasticity.solve.ElasticSystem.displacements", 1 - share)


def harder_press(factor):
    return Fault(
        "fem.contact.patch.Contact.press",
        lambda right: lambda self, force, *wear: right(self, factor * force, *wear),
    )


def wear_steps(change):
    return changed("fem.wear_in", lambda steps: [change(step) for step in steps])


STIFF_SOLIDS = Fault(
    "fem.elasticity.solve.stiffness_matrix",
    lambda right: lambda model: (1.15 if model.form == "solid" else 1) * right(model),
)
HIGH_ENTHALPY = scaled("fem.heat.system.HeatSystem.enthalpy", 1.03)
HIGH_FLUX = changed("fem.heat.model.Flux.inflow", lambda inflow: (1.03 * inflow[0], inflow[1]))
HIGH_CAPACITY = scaled("fem.heat.system.HeatSystem._capacity", 1.03)
UNFINISHED_SOLVE = scaled("fem.linalg.solver.LinearSolver.__call__", 0.97)
HEAVY = Fault(
    "fem.solve_modes",
    lambda right: lambda model, count: right(replace(model, materials=model.materials.replace(density=8240)), count),
)
SHIFTED_CENTRE = Fault(
    "fem.contact.patch.ContactSolution.centre", lambda right: property(lambda self: 1.02 * right.fget(self))
)


@pytest.mark.parametrize(
    ("case", "scale", "keys", "fault", "names"),
    [
        ("nafems-le1", 2, {}, lost_load(0.03), {"stress_yy", *BALANCES}),
        ("nafems-le10", 1.5, {}, stiffer(1.03), {"stress_yy", "energy_balance"}),
        ("nafems-fv32", 2, {}, HEAVY, {"frequency.1", "frequency.2", "frequency.3"}),
        ("nafems-t3", 1, {}, HIGH_CAPACITY, {"temperature", "heat_balance"}),
        ("nafems-t4", 1, {}, scaled("fem.heat.system.HeatSystem._conduction", 1.05), {"temperature"}),
        ("nafems-t4", 1, {}, UNFINISHED_SOLVE, {"heat_balance"}),
        ("hertz-line", 2, {}, stiffer(1.15), {*LINE_CONTACT, "peak_shear_depth"}),
        ("hertz-sphere", 1.5, {}, stiffer(1.05), {"peak_pressure", "contact_radius"}),
        ("cam-contact", 2, {"friction": 0}, harder_press(1.15), {*LINE_CONTACT, "peak_shear_depth", "torque"}),
        ("cam-contact", 1.4, {"model": "solid"}, harder_press(1.15), {"peak_pressure", "contact_force", "torque"}),
        ("gear-mesh", 2, {}, stiffer(1.2), {"pinion.root_stress", "wheel.root_stress", "pitch_pressure"}),
        (
            "gear-mesh", 2, SHIFTED_TEETH, stiffer(1.2),
            {"pinion.root_stress_with_compression", "wheel.root_stress_with_compression", "pitch_pressure"},
        ),
        (
            "wolfrom-ring", *OVERLOADED["wolfrom-ring"],
            STIFF_SOLIDS,
            {"sun_root_stress", "hub_twist", "energy_balance"},
        ),
        (
            "carrier-cam", *OVERLOADED["carrier-cam"], lost_load(0.2),
            {"bare_shaft_deflection", "bearing_reactions", *BALANCES},
        ),
        (
            "actuator-case", *OVERLOADED["actuator-case"], lost_load(0.1),
            {"fork_arm_deflection", "screw_reactions", *BALANCES},
        ),
        ("ulm-lining", 2, {}, harder_press(1.03), {"pressure_times_radius"}),
        ("ulm-lining", 2, {}, wear_steps(lambda step: replace(step, volume=1.03 * step.volume)), {"life"}),
        ("ulm-lining", 2, {}, SHIFTED_CENTRE, {"new_friction_radius", "worn_friction_radius"}),
        ("ulm-stop", 2, {}, HIGH_FLUX, {"half_space_rise", "limpert_rise", "slab_rise", "brake_energy"}),
        ("ulm-stop", 2, {}, HIGH_CAPACITY, {"half_space_rise", "slab_rise", "partition", "heat_balance"}),
        ("ulm-stop", 2, {}, stiffer(1.05), {"energy_balance"}),
        ("carbon-stop", 2, EVEN_PACK, HIGH_FLUX, {"brake_energy", "lumped_peak_rise", "lumped_mean_rise"}),
        ("carbon-stop", 2, EVEN_PACK, HIGH_CAPACITY, {"heat_balance", "lumped_peak_rise", "lumped_mean_rise"}),
        ("carbon-stop", 2, EVEN_PACK, scaled("lumped.motion.CoupledStop._torque", 1.02), {"stop_time"}),
        ("carbon-stop", 2, EVEN_PACK, scaled("analytic.drives.vibration_growth", 1.03), {"vibration_growth"}),
        ("electric-stop", 2, SHORT_STOP, HIGH_ENTHALPY, {"heat_balance"}),
    ],
    ids=short_id,
)  # fmt: skip
def test_a_fault_in_a_built_in_case_fails_just_its_checks(case, scale, keys, fault, names, monkeypatch):
    """A fault is of a few per cent, or as much more as the widest tolerance among its checks needs."""
    sound, _ = sound_findings(case, scale, keys)
    assert (failed(sound), names - passed(sound)) == (set(), set())
    fault.put_in(monkeypatch)
    assert failed(findings(case, scale, keys)[0]) == names


BAR = box(40, 8, 8)
ONE_MESH = {"regions": ENDS, "mesh": {"size": 4, "estimate_error": False}}
HELD = {"regions": ENDS, "supports": [{"on": "wall"}]}
PULLED = {**HELD, **ONE_MESH, "loads": [{"on": "tip", "force": [6400, 0, 0]}]}
BENT = {**HELD, "loads": [{"on": "tip", "force": [0, 0, 100]}]}
HEATED = {**ONE_MESH, "boundaries": [{"on": "wall", "temperature": 20}, {"on": "tip", "flux": 1e5}]}
STRETCH = {"name": "stretch", "value": "max_displacement", "reference": "100 * 40 / 210e3", "tolerance": 0.02}


@pytest.mark.parametrize(
    ("case", "keys", "fault", "names"),
    [
        ("structural", BENT | ONE_MESH, lost_load(0.02), BALANCES),
        ("structural", PULLED | {"checks": [STRETCH]}, stiffer(1.025), {"stretch", "energy_balance"}),
        (
            "structural",
            PULLED | {"loads": [{"on": "tip", "pressure": "10 + z"}]},
            changed(
                "fem.elasticity.model.ElasticModel.load_quadrature",
                lambda where: replace(where, weights=0.98 * where.weights),
            ),
            {"applied_pressure"},
        ),
        (
            "structural",
            BENT | ONE_MESH | {"sections": {"neck": {"point": [20, 0, 0], "normal": [1, 0, 0]}}},
            stiffer(1.02),
            {"neck.force", "neck.moment", "energy_balance"},
        ),
        ("thermal", HEATED, UNFINISHED_SOLVE, {"heat_balance"}),
        ("thermal", HEATED | {"duration": 5}, HIGH_CAPACITY, {"heat_balance"}),
        ("thermal", HEATED, HIGH_FLUX, {"heat_input"}),
    ],
    ids=short_id,
)
def test_a_fault_in_the_solve_of_one_s_own_part_fails_just_its_checks(case, keys, fault, names, tmp_path, monkeypatch):
    sound = run_on(case, tmp_path, BAR, **keys).checks
    assert (failed(sound), names - passed(sound)) == (set(), set())
    fault.put_in(monkeypatch)
    result = run_on(case, tmp_path, BAR, **keys)
    assert (failed(result.checks), result.passed) == (names, False)


def test_a_fault_in_the_heat_fails_the_stresses_that_follow_from_it(tmp_path, monkeypatch):
    toml_file(heat := tmp_path / "heat.toml", case="thermal", part={"step": "part.step"}, material="S355", **HEATED)
    keys = {**HELD, **ONE_MESH, "material": "S355", "temperature_from": heat}
    assert failed(run_on("structural", tmp_path, BAR, **keys).checks) == set()
    HIGH_FLUX.put_in(monkeypatch)
    assert failed(run_on("structural", tmp_path, BAR, **keys).checks) == {"thermal.heat_input"}


@pytest.mark.parametrize(
    ("case", "keys"),
    [
        ("structural", BENT),
        ("modal", HELD),
        ("buckling", {**HELD, "loads": [{"on": "tip", "force": [-100, 0, 0]}]}),
        (
            "thermal",
            {"regions": ENDS, "boundaries": [{"on": "wall", "temperature": 20}, {"on": "tip", "flux": "2e3 * y * z"}]},
        ),
    ],
    ids=short_id,
)
def test_two_meshes_that_differ_by_more_than_the_tolerance_fail(case, keys, tmp_path):
    loose, tight = (run_on(case, tmp_path, BAR, **keys, mesh={"size": 4, "tolerance": each}) for each in (0.05, 1e-7))
    assert "mesh_convergence" in passed(loose.checks)
    assert failed(tight.checks) == {"mesh_convergence"}


def test_a_margin_that_the_mesh_error_may_use_up_fails_its_check(tmp_path):
    def bent(strength):
        return run_on(
            "structural", tmp_path, BAR, **BENT, mesh={"size": 4}, material=STEEL.replace(yield_strength=strength)
        )

    ample = bent(200)
    slight = bent(1.0001 * ample["design_stress"])
    assert ample.passed
    assert slight.margins[0].margin == approx(1e-4, rel=0.01)
    assert (failed(slight.checks), slight.passed) == ({"yield_convergence"}, False)


@pytest.mark.parametrize(("tilt", "names"), [(0.03, set()), (0.07, {"small_rotation"})], ids=short_id)
def test_a_tilted_block_that_falls_flat_must_turn_by_a_small_angle(tilt, names, tmp_path):
    block = box(8, 8, 4).rotate((0, 0, 0), (0, 1, 0), -degrees(tilt))
    result = run_on(
        "structural",
        tmp_path,
        [box(40, 20, 6, (-16, -6, -6)), block],
        regions={"foot": {"select": "<Z"}, "top": {"select": ">Z"}},
        supports=[{"on": "foot"}],
        loads=[{"on": "top", "force": [0, 0, -500]}],
        contacts=[{"between": ["s1", "s2"], "friction": 0.3}],
        mesh={"size": 5, "estimate_error": False},
    )
    assert result.check("small_rotation").computed == approx(tilt, rel=0.05)
    assert failed(result.checks) == names
