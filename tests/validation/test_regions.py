"""A region is what the user sees: whole, exposed, and never one of two that are equally near."""

from math import pi

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support import STEEL, box, own_part, run_on, step_file, warned

import brakelab
from brakelab import InputError, Part, fem, meshing
from brakelab.core.arrays import polar

PLATE_AND_PAD = [box(30, 30, 4), box(10, 20, 6, (5, 5, 4))]
FILM = {"coefficient": 25, "ambient": 10}
COARSE = {"size": 6, "estimate_error": False}


def setup(folder, shape, region, **load):
    part = Part({f"s{n}": solid for n, solid in enumerate(shape)}) if isinstance(shape, list) else shape
    keys = {"regions": {"base": {"select": "<Z"}, "it": region}, "supports": [{"on": "base"}]}
    loads = [{"on": "it", **(load or {"force": [1, 0, 0]})}]
    return own_part("structural", step_file(folder, part), loads=loads, **keys).setup()


def test_an_of_that_plays_no_part_is_told_of(tmp_path):
    assert "has of, which plays no part" in " ".join(
        setup(tmp_path, PLATE_AND_PAD, {"name": "s1", "of": "s0"}).warnings
    )


def halved(solid, normal):
    """The same solid, with each face that a plane through the origin crosses in two pieces."""
    half = cq.Solid.makeCylinder(500, 500, (0, 0, 0), normal)
    return solid.cut(half).fuse(solid.intersect(half)).Solids()[0]


TUBE = cq.Workplane().circle(12).circle(5).extrude(8).translate((0, 0, -3)).val()


def test_a_film_does_not_reach_into_a_joint(tmp_path):
    regions = {"all": {"box": [[-1, -1, -1], [40, 40, 40]]}, "under": {"select": "<Z"}}
    boundaries = [{"on": "under", "flux": 5e3}, {"on": "all", "convection": FILM}]
    material = STEEL.replace(conductivity=1e4)
    result = run_on(
        "thermal", tmp_path, PLATE_AND_PAD, regions=regions, boundaries=boundaries, mesh=COARSE, material=material
    )
    area = 2 * 900 + 120 * 4 + 60 * 6
    assert (result.regions["all"]["size"], result["mean_temperature"]) == approx(
        (area, 10 + 5e3 * 900 / (25 * area)), rel=1e-4
    )


@pytest.mark.parametrize("region", [{"near": [[25, 15, 4]]}, {"select": "+Z exc >Z"}])
def test_a_pressure_acts_on_what_is_exposed(region, tmp_path):
    keys = {"regions": {"base": {"select": "<Z"}, "top": region}, "supports": [{"on": "base"}]}
    result = run_on("structural", tmp_path, PLATE_AND_PAD, loads=[{"on": "top", "pressure": 2}], mesh=COARSE, **keys)
    assert result["base.reaction_z"] == approx(1400) == approx(-result.model["totals"]["force"]["value"][2])
    assert result.regions["top"] == {
        "kind": "faces",
        "count": 1,
        "size": approx(700),
        "centre": approx([16.428571, 15, 4]),
    }


def test_buried_faces_take_nothing_in_a_model_built_by_hand():
    plate, pad = PLATE_AND_PAD
    faces = {"base": plate.faces("<Z"), "top": plate.faces(">Z"), "joint": pad.faces("<Z")}
    mesh = meshing.mesh_part(Part({"plate": plate, "pad": pad}, faces), 8)
    pressed = fem.solve_elastic(fem.ElasticModel(mesh, STEEL, [fem.Support("base")], [fem.Pressure("top", 2.0)]))
    assert pressed.reaction("base")[2] == approx(1400)
    with pytest.raises(InputError, match="'joint' is buried"):
        fem.solve_elastic(fem.ElasticModel(mesh, STEEL, [fem.Support("joint")]))
    with pytest.raises(InputError, match="'joint' is buried"):
        fem.solve_steady(fem.HeatModel(mesh, STEEL, [fem.Convection("joint", 10.0, 20.0)]))


def test_a_joint_takes_a_flux_but_no_pressure(tmp_path):
    regions = {"joint": {"near": [[10, 15, 4]]}, "top": {"select": "+Z exc >Z"}}
    keys = {"regions": regions, "mesh": COARSE, "duration": 10, "steps": 2}
    heated = run_on(
        "thermal", tmp_path, PLATE_AND_PAD, boundaries=[{"on": name, "flux": 1e4} for name in regions], **keys
    )
    assert [heated.regions[name]["size"] for name in regions] == approx([200, 700])
    assert heated["mean_temperature"] == approx(20 + 90 / (4800e-9 * 7800 * 460))
    assert warned(heated, "200 mm² of 'top' lie between bonded solids, and are left out")
    with pytest.raises(InputError, match=r"loads\.0\.on: 'it' is buried"):
        setup(tmp_path, PLATE_AND_PAD, regions["joint"], pressure=1)


@pytest.mark.parametrize("normal", [(1, 0.3, 0), (0, 0, 1)])
@pytest.mark.parametrize("as_splines", [False, True])
def test_a_point_takes_the_whole_face(normal, as_splines, tmp_path):
    tube = halved(TUBE, normal)
    found = setup(tmp_path, tube.toNURBS() if as_splines else tube, {"near": [[1, 1, 2]]})
    assert found.regions["it"]["count"] > 1
    assert found.regions["it"]["size"] == approx(2 * pi * 5 * 8, rel=0.01)
    assert any("together" in warning for warning in found.warnings) == (normal == (0, 0, 1))


def test_a_point_takes_the_whole_edge(tmp_path):
    found = setup(tmp_path, halved(TUBE, (1, 0.3, 0)), {"near": [[3, 3, 5]], "kind": "edges"})
    assert (found.regions["it"]["kind"], found.regions["it"]["size"]) == ("edges", approx(2 * pi * 5))


def test_a_selector_takes_the_whole_face(tmp_path):
    wedge = cq.Workplane("XZ").polyline([(-10, 0), (10, 0), (10, 5), (-10, 20)]).close().extrude(6).val()
    assert setup(tmp_path, halved(wedge, (1, 0, 0)), {"select": ">Z"}).regions["it"]["size"] == approx(25 * 6)


def test_a_fillet_and_a_marked_patch_are_faces_of_their_own(tmp_path):
    rounded = cq.Workplane().box(20, 20, 10).edges("|Y and >Z").fillet(3).val()
    assert setup(tmp_path, rounded, {"near": [[0, 0, 5]]}).regions["it"]["size"] == approx(14 * 20)
    plug = cq.Solid.makeCylinder(2, 1, (10, 10, 4))
    marked = box(20, 20, 5).cut(plug).fuse(plug).Solids()[0]
    assert setup(tmp_path, marked, {"near": [[10, 10, 5]]}).regions["it"]["size"] == approx(4 * pi)


@pytest.mark.parametrize(
    ("shape", "region"),
    [
        (box(10, 10, 10), {"near": [[10, 5, 10]]}),
        (TUBE, {"near": [[0, 0, 5]]}),
        (PLATE_AND_PAD, {"near": [[10, 15, 4]], "kind": "solids"}),
    ],
)
def test_a_real_tie_is_refused(shape, region, tmp_path):
    with pytest.raises(InputError, match=r"regions\.it: the point .* is equally near to the"):
        setup(tmp_path, shape, region)


def test_a_face_that_goes_on_in_the_next_solid_is_told_of(tmp_path):
    bars = [box(10, 10, 5), box(10, 10, 5, (10, 0, 0))]
    assert "the same surface goes on" in setup(tmp_path, bars, {"near": [[5, 5, 5]]}).warnings[0]
    both = setup(tmp_path, bars, {"near": [[10, 5, 5]]})
    assert (both.regions["it"]["size"], both.warnings) == (approx(200), [])


def test_a_split_hole_carries_its_pin_as_a_whole_one_does(tmp_path):
    lug = box(40, 20, 5, (-30, -10, -2.5)).cut(cq.Solid.makeCylinder(4, 5, (0, 0, -2.5))).Solids()[0]
    keys = {"regions": {"wall": {"select": "<X"}, "pin": {"near": [[0, 0, 0]]}}, "supports": [{"on": "wall"}]}
    keys |= {"loads": [{"on": "pin", "bearing_force": [3000, 0, 0]}], "mesh": {"size": 4, "estimate_error": False}}
    whole, split = (run_on("structural", tmp_path, shape, **keys) for shape in (lug, halved(lug, (0, 1, 0))))
    assert split["max_von_mises"] == approx(whole["max_von_mises"], rel=0.02)
    assert split["wall.moment_z"] == approx(0, abs=0.01)


@pytest.mark.parametrize(
    ("region", "force", "cause"),
    [
        ({"box": [[-6, -1, -9], [6, 6, 9]]}, [100, 0, 0], r"cannot carry \d+% of the bearing force"),
        ({"box": [[-6, -1, -9], [6, 6, 9]]}, [0, -100, 0], "too little of 'it' faces"),
        ({"near": [[0, 0, 0]]}, [100, 0, 30], "thrust along its axis"),
        ({"select": ">Z"}, [100, 0, -100], "cannot carry"),
    ],
)
def test_a_bearing_force_that_its_faces_cannot_carry_is_refused(region, force, cause, tmp_path):
    with pytest.raises(InputError, match=f"loads.0: .*{cause}"):
        setup(tmp_path, halved(TUBE, (0, 1, 0)), region, bearing_force=force)


@pytest.mark.parametrize(
    ("selector", "area"),
    [
        ("(not <Z) and #Z", 900),
        ("#Z and not <X", 750),
        ("not (<Z or >Z)", 900),
        ("not <Z", 1100),
        ("|(0, 0, 1)", 400),
        (">Z[1] or < X", 350),
    ],
)
def test_selectors(selector, area, tmp_path):
    assert setup(tmp_path, box(20, 10, 15), {"select": selector}).regions["it"]["size"] == approx(area)


@pytest.mark.parametrize(
    ("selector", "meant"), [("not >Z and |Z", r"\(not >Z\) and \|Z"), ("#Z exc <X or >Z", r"\(#Z exc <X\) or >Z")]
)
def test_a_selector_that_reads_otherwise_than_it_parses_shows_its_brackets(selector, meant, tmp_path):
    with pytest.raises(InputError, match=meant):
        setup(tmp_path, box(20, 10, 15), {"select": selector})


def test_a_pressure_on_a_spot_smaller_than_the_elements_is_found(tmp_path):
    keys = {"regions": {"base": {"select": "<Z"}, "top": {"select": ">Z"}}, "supports": [{"on": "base"}]}
    loads = [{"on": "top", "pressure": "where(hypot(x - 13, y - 21) < 0.6, 50, 0)"}]
    result = run_on("structural", tmp_path, box(60, 40, 10), loads=loads, mesh={"size": 10}, **keys)
    assert result["base.reaction_z"] == approx(50 * pi * 0.36, rel=0.005)
    assert result.check("applied_pressure").status == "passed"


def test_conditions_that_share_a_face_are_told_of_or_refused(tmp_path):
    def warnings(*boundaries):
        regions = {"top": {"select": ">Z"}, "skin": {"select": "not <Z"}}
        case = own_part("thermal", step_file(tmp_path, box(10, 10, 10)), regions=regions, boundaries=boundaries)
        return " ".join(case.setup().warnings)

    film = {"on": "skin", "convection": FILM}
    assert "share 100 mm² of faces: both give convection" in warnings(film, {"on": "top", "convection": FILM})
    assert "convection has no effect" in warnings(film, {"on": "top", "temperature": 50})
    assert not warnings(film, {"on": "top", "flux": 50})
    with pytest.raises(InputError, match="another temperature"):
        warnings({"on": "skin", "temperature": 20}, {"on": "top", "temperature": 50})


def test_the_example_plays_no_part_once_a_part_is_given(tmp_path):
    step, keys = step_file(tmp_path, box(5, 5, 5)), {"supports": [{"on": "a"}], "loads": [{"on": "b", "pressure": 1}]}
    for part in ({"part": {"step": step}}, {"part.step": step}, {"part": {"component": "cam"}}):
        with pytest.raises(InputError, match=r"^material: this value is missing"):
            brakelab.case("structural", **part, **keys)
    own = brakelab.case("thermal", part={"step": step}, material="7075-T6")
    assert (own.title, own.duration, own.probes, own.hand_checks, own.boundaries) == ("", None, {}, (), ())


def test_a_long_spline_has_its_true_area_and_volume(tmp_path):
    angles = np.linspace(0, 2 * pi, 120, endpoint=False)
    lobes = cq.Workplane().spline(
        list(map(tuple, polar(20 + 2 * np.cos(6 * angles), angles))), periodic=True, makeWire=True
    )
    angles = np.linspace(0, 2 * pi, 20_001)
    perimeter = np.linalg.norm(np.diff(polar(20 + 2 * np.cos(6 * angles), angles), axis=0), axis=1).sum()
    found = setup(tmp_path, lobes.extrude(5).val(), {"select": "not |Z"})
    assert (found.regions["it"]["size"], found.part.volume) == approx((5 * perimeter, 5 * pi * 402), rel=5e-4)
