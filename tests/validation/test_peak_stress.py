"""The design stress and its stated error, with no mesh settings."""

from math import pi

import cadquery as cq
import numpy as np
import pytest
from notch_shapes import SHOULDERS, seeded
from pytest import approx
from support import ENDS, STEEL, box, run_on, warned

import brakelab

BAR = box(100, 10, 10)


def bent(folder, shape, force=100, **keys):
    conditions = {"regions": ENDS, "supports": [{"on": "wall"}], "loads": [{"on": "tip", "force": [0, 0, -force]}]}
    return run_on("structural", folder, shape, **{**conditions, **keys})


@pytest.mark.parametrize("notch", [list(SHOULDERS)[1], seeded(201), seeded(204)], ids=lambda each: each.kind)
def test_a_notch_is_within_its_stated_error(notch, tmp_path):
    result, reference = brakelab.run("structural", **notch.case(tmp_path)), notch.axisymmetric_peak()
    assert reference == approx(SHOULDERS.get(notch, reference), rel=1e-3)
    assert abs(result["design_stress"] / reference - 1) <= result.values["design_stress"].mesh_error <= 0.01
    assert result["max_von_mises"] == result["design_stress"]
    assert result.passed
    assert result.mesh["passes"][-1]["dofs"] == result.mesh["dofs"] < 400_000


def test_at_the_limit_of_unknowns_the_check_fails_with_the_accuracy_reached(tmp_path):
    notch, reference = list(SHOULDERS.items())[1]
    result = brakelab.run("structural", **notch.case(tmp_path), mesh={"max_unknowns": 25_000})
    check = result.check("mesh_accuracy")
    assert (check.status, result.passed) == ("failed", False)
    assert "max_unknowns" in check.source
    assert abs(result["design_stress"] / reference - 1) < check.error
    assert result.mesh["dofs"] <= 25_000


@pytest.mark.parametrize("mesh", [{}, {"size": 5}, {"size": 1.5}])
def test_a_clamp_has_the_beam_s_stress_on_any_mesh(mesh, tmp_path):
    result = bent(tmp_path, BAR, mesh=mesh, material=STEEL.replace(yield_strength=200))
    assert result["design_stress"] == approx(60, rel=0.05)
    assert result.margins[0].demand == result["design_stress"]
    assert [(each["at"][0], each["cause"]) for each in result.singularities] == [
        (0, "the edge of the support on 'wall'")
    ]


def test_a_small_hole_beside_the_clamp_is_not_lost_with_it(tmp_path):
    """A hole through the thickness has 2.5 to 3 times the stress of the plain surface."""
    result = bent(tmp_path, BAR.cut(cq.Solid.makeCylinder(0.4, 10, (3, 5, 0))))
    assert 2.4 * 58.2 < result["design_stress"] == result["max_von_mises"] < 3.1 * 58.2
    assert result.singularities
    assert not warned(result, "singular")


@pytest.mark.parametrize("edge", ["chamfer", "fillet"])
def test_a_broken_edge_at_the_clamp_gives_the_stress_of_the_held_section(edge, tmp_path):
    shaft = getattr(cq.Workplane("YZ").circle(10).extrude(100).faces("<X"), edge)(1)
    assert bent(tmp_path, shaft)["design_stress"] == approx(1e4 * 32 / (pi * 18**3), rel=0.02)


def test_a_sharp_step_has_the_thinner_wall_s_stress(tmp_path):
    result = bent(tmp_path, box(30, 8, 24).fuse(box(90, 8, 8, (0, 0, 8))).clean())
    assert result["design_stress"] == approx(6 * 6000 / 8**3, rel=0.05)
    assert result.singularities[0]["cause"] == "a sharp inner corner"
    assert warned(result, "singular: it lies at a sharp inner corner")


def test_a_thin_sheet_bends_between_a_plate_and_a_beam(tmp_path):
    result, beam = bent(tmp_path, box(60, 20, 0.15), 0.01), 4 * 0.01 * 60**3 / (210e3 * 20 * 0.15**3)
    assert (1 - 0.3**2) * beam < result["max_displacement"] < beam
    assert result.passed


def test_a_wire_on_a_spline_twists_as_a_spring(tmp_path):
    helix = cq.Workplane(obj=cq.Wire.makeHelix(5, 10, 12))
    spring = cq.Workplane("XZ").center(12, 0).circle(1.5).sweep(helix, isFrenet=True)
    regions = {"wall": {"ids": [2]}, "tip": {"ids": [3]}}
    result = bent(tmp_path, spring, regions=regions, loads=[{"on": "tip", "force": [0, 0, 1], "torque": [0, 0.012, 0]}])
    assert result["strain_energy"] == approx(8 * 24**3 * 2 / (210e3 / 2.6 * 3**4) / 2e3, rel=0.03)
    assert result.passed


def test_a_probe_at_a_singularity_is_told_of_and_holds_nothing_up(tmp_path):
    result = bent(tmp_path, BAR, probes={"P": [0, 5, 10]})
    assert warned(result, "The probe 'P' lies at the edge of the support on 'wall'")
    assert result.passed


def test_temperatures_are_refined_at_the_edge_of_a_held_patch(tmp_path):
    """A strip held over half of its end, against the conformal map: its extra length is (2/π) ln √2 widths."""
    regions = {"patch": {"near": [[0, 2, 1]]}, "tip": {"select": ">X"}}
    boundaries = [{"on": "patch", "temperature": 0}, {"on": "tip", "flux": 5e5}]
    result = run_on(
        "thermal", tmp_path, [box(15, 5, 2), box(15, 5, 2, (0, 5, 0))], regions=regions, boundaries=boundaries
    )
    exact = 10 * (15 + 10 * 2 / pi * np.log(2**0.5))
    assert abs(result["max_temperature"] / exact - 1) <= result.check("mesh_accuracy").error <= 0.01


def test_solids_go_by_their_names_in_the_file(tmp_path):
    keys = {"regions": {**ENDS, "soft": {"name": "s2"}}, "mesh": {"size": 5}}
    bars, soft = [box(20, 5, 5), box(20, 5, 5, (20, 0, 0))], STEEL.replace(youngs_modulus=70e3)
    by_region, by_name = (bent(tmp_path, bars, materials={name: soft}, **keys) for name in ("soft", "s2"))
    assert (
        by_name.regions["s2"]
        == by_region.regions["soft"]
        == {"kind": "solids", "count": 1, "size": approx(500), "centre": [30, 2.5, 2.5]}
    )
    with pytest.raises(brakelab.InputError, match="no solid named 's3'"):
        bent(tmp_path, bars, regions={**ENDS, "soft": {"name": "s3"}})


def v_notched():
    wedge = cq.Workplane("XZ").polyline([(24, 9), (30, 3), (36, 9)]).close().extrude(-6).val()
    return box(60, 6, 18, (0, 0, -9)).cut(wedge).cut(wedge.mirror("XY"))


def pinned():
    pin = cq.Solid.makeCylinder(2, 1, (9.5, 6, 6), (1, 0, 0))
    return box(10, 12, 12).fuse(pin).fuse(box(10, 12, 12, (10.3, 0, 0))).clean()


@pytest.mark.parametrize(
    ("shape", "load", "by_hand"),
    [
        (lambda: box(60, 6, 16).cut(box(0.6, 6, 8, (30, 0, 8))), {"force": [4800, 0, 0]}, 100 + 300),
        (v_notched, {"force": [0, 0, 120]}, 6 * 120 * 30 / 6**3),
        (pinned, {"torque": [1, 0, 0]}, 3**0.5 * 2e3 / (pi * 2**3)),
        (lambda: box(20, 6, 6).fuse(box(20, 6, 6, (20, 0, 4))).clean(), {"force": [0, 0, 60]}, 6 * 60 * 20 / 6 / 2**2),
    ],
    ids=["slit", "vee", "pin", "offset"],
)
def test_a_small_ligament_between_large_bodies_has_its_net_section_stress(shape, load, by_hand, tmp_path):
    result = bent(tmp_path, shape(), loads=[{"on": "tip", **load}], mesh={"accuracy": 0.02})
    assert result["design_stress"] == approx(by_hand, rel=0.03)


def test_a_small_held_pad_takes_its_whole_force(tmp_path):
    patch = cq.Face.makeFromWires(cq.Wire.makeCircle(1.5, (0, 15, 15), (1, 0, 0)))
    regions = {**ENDS, "wall": {"near": [[0, 15, 15]]}}
    block = box(30, 30, 30).split(patch).Solids()[0]
    result = bent(tmp_path, block, regions=regions, loads=[{"on": "tip", "force": [1000, 0, 0]}])
    assert result["design_stress"] == approx(1000 / (pi * 1.5**2), rel=0.05)


def test_free_expansion_passes_with_no_stress(tmp_path):
    regions = {name: {"select": f"<{name}"} for name in "XYZ"}
    result = bent(
        tmp_path,
        BAR,
        regions=regions,
        supports=[{"on": name, "fix": name} for name in "XYZ"],
        loads=[],
        temperature=120,
    )
    assert result["design_stress"] < 1e-3
    assert result.check("mesh_accuracy").status == "passed"


def test_a_clamped_round_plate_keeps_its_wall_s_thickness_on_a_fine_mesh(tmp_path):
    """Long thin elements at the rim let the rays that measure the wall leave through its facets."""
    keys = {
        "regions": {"wall": {"select": "%CYLINDER"}, "top": {"select": ">Z"}},
        "loads": [{"on": "top", "pressure": 0.1}],
    }
    result = bent(tmp_path, cq.Solid.makeCylinder(60, 3), **keys, mesh={"accuracy": 0.02})
    assert result["design_stress"] == approx(0.75 * 0.1 * 20**2, rel=0.02)
    assert result.check("plate_stress").status == result.check("mesh_accuracy").status == "passed"


def test_the_shear_of_a_held_head_does_not_drift_with_the_mesh(tmp_path):
    bolt = cq.Solid.makeCylinder(4, 12, (0, 0, 0), (1, 0, 0)).fuse(cq.Solid.makeCylinder(6.5, 2, (-2, 0, 0), (1, 0, 0)))
    regions, loads = {**ENDS, "wall": {"near": [[0, 5, 0]]}}, [{"on": "tip", "force": [1e4, 0, 0]}]
    result = bent(tmp_path, bolt.clean(), regions=regions, loads=loads, mesh={"accuracy": 0.05})
    values = [each["value"] for each in result.mesh["passes"]]
    assert values == approx([3**0.5 * 1e4 / (pi * 8 * 2)] * len(values), rel=0.07)


def test_a_clamp_that_meets_a_face_at_an_acute_angle_has_a_design_stress(tmp_path):
    flared = cq.Workplane("XZ").polyline([(0, -8), (60, -2), (60, 2), (0, 8)]).close().extrude(6).val()
    loads = [{"on": "tip", "force": [0, 0, -100]}]
    result = run_on("structural", tmp_path, flared, regions=ENDS, supports=[{"on": "wall"}], loads=loads)
    assert result["design_stress"] == approx(100 * 20 / 8**2, rel=0.05)  # M c/I is highest where it is 8 deep
    assert result.passed
