"""Natural frequencies and buckling factors against closed forms. The examples hold the references' values."""

from math import pi, sqrt

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support import ENDS, STEEL, block, box, own_part, ring, run_on, step_file, warned

import brakelab
from brakelab import fem

STRIP = box(300, 10, 4)
HELD = {"regions": ENDS, "supports": [{"on": "wall"}]}
BENDING = sqrt(210e3 * 4**2 / 12 / (1e-12 * STEEL.density)) / 300**2
"""√(E I / ρ A) / L², in rad/s."""
EULER = pi**2 * 210e3 * 10 * 4**3 / 12 / 600**2


def test_a_cantilever_s_frequencies_and_effective_masses(tmp_path):
    result = run_on("modal", tmp_path, STRIP, **HELD, modes=3)
    assert [2 * pi * result[f"frequency.{n}"] / BENDING for n in (1, 2, 3)] == approx([3.516, 8.79, 22.03], rel=0.01)
    shares = [result[f"effective_mass_{name}"] / result["mass"] for name in ("z.1", "y.2", "z.3", "x.1")]
    assert shares == approx([0.613, 0.613, 0.188, 0], abs=0.005)
    assert result.passed


def test_spin_stiffens_a_blade_across_its_plane_more_than_within_it(tmp_path):
    """Wright and others, 1982: at a speed of 3, the first frequency rises from 3.516 to 4.7973."""
    spin = {"speed": 3 * BENDING, "through": [0, 2, 2]}
    result = run_on("modal", tmp_path, box(300, 4, 4), **HELD, modes=2, spin=spin)
    assert [2 * pi * result[f"frequency.{n}"] / BENDING for n in (1, 2)] == approx(
        [sqrt(4.7973**2 - 9), 4.7973], rel=0.01
    )


def test_a_free_strip_s_rigid_motions_are_left_out_under_load_too(tmp_path):
    def first(force):
        loads = [{"on": "wall", "force": [-force, 0, 0]}, {"on": "tip", "force": [force, 0, 0]}] * bool(force)
        return run_on("modal", tmp_path, STRIP, regions=ENDS, loads=loads, modes=1, mesh={"size": 8})["frequency.1"]

    assert 2 * pi * first(0) / BENDING == approx(22.37, rel=0.005)
    assert (first(-2 * EULER) / first(0)) ** 2 == approx(0.5, abs=0.01)
    with pytest.raises(brakelab.InputError, match="buckles under these loads"):
        first(-4.2 * EULER)


def test_twin_bodies_lose_no_mode():
    one = block(40, 4, 4, (10, 1, 1))
    cells, count = np.vstack([one.cells, one.cells + len(one.points)]), len(one.cells)
    two = type(one)(
        np.vstack([one.points, one.points + np.array([0, 9, 0])]), cells, np.repeat([0, 1], count), ("a", "b")
    )
    single, twins = (fem.solve_modes(fem.ElasticModel(mesh, STEEL), n) for mesh, n in ((one, 3), (two, 6)))
    assert twins.values[:6] == approx(np.repeat(single.values[:3], 2))
    assert (twins.rigid_motions, twins.found) == (12, twins.counted)


def test_the_count_sees_a_missed_mode(tmp_path, monkeypatch):
    from brakelab.fem.linalg import eigen

    eigsh = eigen.eigsh
    monkeypatch.setattr(eigen, "eigsh", lambda *given, **keys: [each[..., :-1] for each in eigsh(*given, **keys)])
    result = run_on("modal", tmp_path, STRIP, **HELD, mesh={"size": 10, "estimate_error": False})
    assert result.check("no_missed_mode").status == "failed"


@pytest.mark.parametrize("load", [{"force": [-100, 0, 0]}, {"pressure": 2.5}])
def test_euler_s_column(load, tmp_path):
    result = run_on(
        "buckling", tmp_path, STRIP, **HELD, loads=[{"on": "tip", **load}], material=STEEL.replace(yield_strength=5)
    )
    assert [100 * result[f"factor.{n}"] / EULER for n in (1, 2, 3)] == approx([1, 6.25, 9], rel=0.01)
    assert result.margins[0].margin == approx(result["factor.1"] - 1)
    assert warned(result, "reaches its strength first")


@pytest.mark.parametrize(("arm", "root"), [(150, 1.0769), (-30, 1.7434)])
def test_a_column_that_is_pushed_through_a_rigid_arm(arm, root, tmp_path):
    """k L tan k L = L / arm. Just short of that load, it hardly vibrates."""
    keys = {**HELD, "modes": 1, "mesh": {"size": 8, "estimate_error": False}}
    load = {"on": "tip", "force": [-100, 0, 0], "at": [300 + arm, 5, 2]}
    result = run_on("buckling", tmp_path, STRIP, loads=[load], **keys)
    assert 100 * result["factor.1"] == approx(EULER * (2 * root / pi) ** 2, rel=0.01)
    assert result.checks_passed
    cases = {"idle": {"push": 0}, "near": {"push": 0.99 * result["factor.1"]}}
    modes = run_on("modal", tmp_path, STRIP, loads=[{**load, "name": "push"}], load_cases=cases, **keys)
    assert 0.08 < modes["near.frequency.1"] / modes["idle.frequency.1"] < 0.13


def test_a_pressure_turns_with_a_ring(tmp_path):
    """3 E I / R³; one that kept its direction would give a third more."""
    keys = {"regions": {"rim": {"near": [[52, 0, 1]]}}, "loads": [{"on": "rim", "pressure": 1}], "free": True}
    result = run_on("buckling", tmp_path, ring(49.5, 50.5, 6), **keys, material=STEEL.replace(poisson_ratio=0), modes=1)
    assert result["factor.1"] == approx(3 * 210e3 / 12 / 50**2 / 50.5, rel=0.01)


FIXED = {"mesh": {"size": 8, "estimate_error": False}}


def test_a_free_column_turns_until_its_loads_balance(tmp_path):
    """Pulled over two thirds and pushed over the rest: tan(100 k) = 2 tanh(400 k), so 100 k = 1.1070."""
    halves = [box(200, 10, 4), box(100, 10, 4, (200, 0, 0))]
    regions = {**ENDS, "joint": {"near": [[200, 5, 2]]}}
    loads = [{"on": on, "force": [force, 0, 0]} for on, force in (("wall", -4000), ("joint", 5000), ("tip", -1000))]
    keys = {"regions": regions, "loads": loads, "modes": 1, **FIXED}
    result = run_on("buckling", tmp_path, halves, free=True, **keys)
    assert 1000 * result["factor.1"] == approx(210e3 * 160 / 3 * 0.01107**2, rel=0.01)
    assert result.checks_passed
    assert run_on("modal", tmp_path, halves, **keys).check("conservative_loads").status == "failed"


def test_a_pin_pushes_from_the_centre_of_its_hole(tmp_path):
    eye = box(70, 10, 2, (0, -5, 0)).fuse(ring(12, 20, 2).translate((88, 0, 0))).clean()
    keys = {"regions": {**ENDS, "hole": {"near": [[99, 0, 1]]}}, "supports": [{"on": "wall"}], "modes": 2, **FIXED}
    pin, force = (
        run_on("buckling", tmp_path, eye, loads=[{"on": "hole", kind: [-100, 0, 0]}], **keys)
        for kind in ("bearing_force", "force")
    )
    assert pin["factor.1"] == approx(force["factor.1"], rel=0.03)


def test_a_pressure_on_a_chamfered_tip_is_a_force(tmp_path):
    column = cq.Workplane(obj=STRIP).faces(">X").chamfer(1).val()
    regions = {**ENDS, "tip": {"box": [[298.9, -1, -1], [301, 11, 5]]}}
    keys = {**HELD, "regions": regions, "loads": [{"on": "tip", "pressure": 2.5}], "modes": 1, **FIXED}
    assert 100 * run_on("buckling", tmp_path, column, **keys)["factor.1"] == approx(EULER, rel=0.01)


def test_an_open_pipe_under_pressure_might_flutter(tmp_path):
    keys = {"regions": {"foot": {"select": "<Z"}, "bore": {"near": [[3, 0, 50]]}}, "supports": [{"on": "foot"}]}
    result = run_on("buckling", tmp_path, ring(4, 6, 150), loads=[{"on": "bore", "pressure": 9}], **keys, **FIXED)
    assert result.check("conservative_loads").status == "failed"


def test_a_half_model_and_a_load_case_in_tension_are_told_of(tmp_path):
    keys = {"regions": {**ENDS, "cut": {"select": "<Z"}}, "supports": [{"on": "wall"}, {"on": "cut", "fix": "z"}]}
    cases = {"pull": {"push": -1}, "push": {"push": 1}}
    loads = [{"on": "tip", "force": [-100, 0, 0], "name": "push"}]
    result = run_on("buckling", tmp_path, STRIP, loads=loads, load_cases=cases, modes=1, **keys, **FIXED)
    assert 100 * result["factor.1"] == approx(6.25 * EULER, rel=0.01)
    assert warned(result, "'cut' is a plane of symmetry")
    assert warned(result, "load case 'pull' buckles")


def test_a_heated_bar_between_walls_buckles(tmp_path):
    keys = {"regions": ENDS, "supports": [{"on": "wall"}, {"on": "tip"}], "temperature": 30, "modes": 1}
    result = run_on("buckling", tmp_path, STRIP, **keys)
    assert 10 * result["factor.1"] == approx(16 * EULER / (210e3 * 40 * 1.2e-5), rel=0.015)


def test_a_pulled_bar_does_not_buckle_and_one_that_is_also_bent_does(tmp_path):
    keys = {**HELD, "mesh": {"size": 10, "estimate_error": False}, "modes": 1}
    with pytest.raises(brakelab.InputError, match="no positive multiple"):
        run_on("buckling", tmp_path, STRIP, **keys, loads=[{"on": "tip", "force": [100, 0, 0]}])
    result = run_on("buckling", tmp_path, STRIP, **keys, loads=[{"on": "tip", "force": [20, 10, 0]}])
    assert result["factor.1"] > 4.013 * sqrt(210e3 * 53.3 * 80.8e3 * 160) / 300**2 / 10
    assert result.check("no_missed_mode").status == "passed"


def test_modes_are_saved_drawn_and_opened_again(tmp_path):
    case = own_part("modal", step_file(tmp_path, STRIP), modes=2, mesh={"size": 10, "estimate_error": False})
    result = brakelab.run(case, out=tmp_path / "out")
    fields = brakelab.load(tmp_path / "out").fields[0]
    assert fields.captions["mode_2"] == f"{result['frequency.2']:.5g} Hz"
    assert fields.scalars("mode_2").max() == approx(1)
    assert "modes.png" in result.files
