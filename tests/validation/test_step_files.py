"""STEP files as CAD programs write them. The real ones are other people's, and are read from ../shared/step."""

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support import ROOT, own_part, step_file

import brakelab
from brakelab import InputError, meshing, read_step
from brakelab.meshing import generate, quality

REAL = ROOT.parent / "shared" / "step"
VOLUMES = {
    "solidworks_inch_machined_block": 190_532,
    "solidworks_inch_box_assembly": 263_542,
    "fusion_mm_sun_gear": 1626.3,
    # Unmended, this file reads as 14 055 mm³, which is more than the Ø24 × 22 mm cylinder that holds it.
    "freecad_mm_motor_gear": 7462.2,
}


@pytest.mark.skipif(not REAL.is_dir(), reason="the real STEP files are absent")
@pytest.mark.parametrize("name", VOLUMES)
def test_real_files_mesh_soundly_and_solve_with_no_settings(name):
    part = read_step(path := REAL / f"{name}.step")
    if len(part.bodies) == 1:
        faces = part.shape.Faces()
        first, second = sorted(range(len(faces)), key=lambda i: (faces[i].geomType() != "PLANE", -faces[i].Area()))[:2]
        regions = {"held": {"ids": [first + 1]}, "loaded": {"ids": [second + 1]}}
        loads = [{"on": "loaded", "force": [50, 20, 100]}]
        result = brakelab.run(own_part("structural", path, regions=regions, supports=[{"on": "held"}], loads=loads))
        assert result.checks_passed
        mesh = result.fields[0]
    else:
        mesh = meshing.mesh_part(part)
    assert quality.jacobian_bounds(mesh.points, mesh.cells).min() > 0
    assert quality.cell_measures(mesh.points, mesh.cells).sum() == approx(VOLUMES[name], rel=0.005)


@pytest.mark.parametrize(("unit", "name"), [("INCH", "a.stp"), ("M", "pièce à.STEP"), ("MM", "b.Step")])
def test_any_unit_and_name_reads_in_millimetres(unit, name, tmp_path):
    cq.Solid.makeBox(25.4, 10, 10).exportStep(str(tmp_path / "box"), outputUnit=unit)
    assert unit != "INCH" or "INCH" in (tmp_path / "box").read_text()
    assert read_step((tmp_path / "box").rename(tmp_path / name)).volume == approx(2540)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "is empty"),
        (lambda data: data[: len(data) // 2], "is cut off"),
        (lambda data: b"solid cube\nendsolid", "not a STEP file"),
        (lambda data: data[:900] + data[-60:], "damaged|no solid"),
    ],
)
def test_a_damaged_file_is_refused(spoil, cause, tmp_path):
    path = step_file(tmp_path, cq.Solid.makeBox(1, 1, 1))
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(InputError, match=cause):
        read_step(path)


def test_surfaces_alone_are_refused(tmp_path):
    with pytest.raises(InputError, match="only surfaces"):
        read_step(step_file(tmp_path, cq.Face.makePlane(5, 5)))


def test_another_algorithm_takes_over_and_the_mesh_says_so(monkeypatch):
    real = generate.call_isolated

    def crash_at_first(function, job, timeout):
        return real("os:abort") if job.options["Mesh.Algorithm3D"] == 1 else real(function, job, timeout=timeout)

    monkeypatch.setattr(generate, "call_isolated", crash_at_first)
    mesh = meshing.mesh_part(brakelab.Part(cq.Solid.makeBox(1, 1, 1)), 0.5)
    assert "HXT" in mesh.repairs[0]
    assert "crashed" in mesh.repairs[0]


def test_regions_of_bonded_solids_stay_on_their_faces():
    base, post = cq.Solid.makeBox(10, 10, 2), cq.Solid.makeCylinder(2, 6, cq.Vector(5, 5, 2))
    regions = {
        f"{name}{i}": face for name, solid in (("base", base), ("post", post)) for i, face in enumerate(solid.Faces())
    }
    domain = brakelab.fem.HeatModel(meshing.mesh_part(brakelab.Part({"base": base, "post": post}, regions), 2), {})
    for name, face in regions.items():
        where = domain.quadrature(name)
        assert (where.measure, *where.mean(where.points)) == approx((face.Area(), *face.Center().toTuple()), abs=0.01)


@pytest.mark.parametrize("size", [250, 300])
def test_no_face_is_left_with_slivers(size):
    mesh = brakelab.case("nafems-le10", mesh_size=size).fem_model(1.0).mesh
    corners = mesh.points[mesh.boundary.elements[:, :3]]
    assert np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max() < 2 * size
