"""Remeshing in place keeps the part and its regions, and Gmsh is asked once."""

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from support import STEEL, box

from brakelab import ComputeError, Part, fem, meshing
from brakelab.core.isolation import IsolatedError, kept_warm
from brakelab.meshing import cache, generate
from brakelab.meshing.adapt.remesh import remeshed
from brakelab.meshing.failures import refusal
from brakelab.meshing.job import GMSH_PROCESS
from brakelab.meshing.quality import jacobian_bounds


@pytest.mark.parametrize("seed", range(4))
def test_any_sizes_keep_the_shape_and_the_regions(seed):
    plate = box(20, 12, 3).cut(cq.Solid.makeCylinder(2, 3, (5, 6, 0)))
    post = cq.Workplane(origin=(14, 6, 3)).circle(3).extrude(6).faces(">Z").fillet(1).val()
    plate = plate.split(cq.Face.makeFromWires(cq.Wire.makeCircle(2.5, (14, 6, 0), (0, 0, 1)))).Solids()[0]
    regions = {
        "patch": min(plate.faces("<Z").Faces(), key=cq.Face.Area),
        "bore": plate.faces("%CYLINDER"),
        "rim": plate.edges("%CIRCLE").edges(">Z"),
        "end": plate.faces("<X"),
    }
    mesh = generate.coarse_mesh(Part({"plate": plate, "post": post}, regions), None, [])
    random = np.random.default_rng(seed)
    for _ in range(2):
        centre, axis = mesh.points[random.choice(mesh.boundary.nodes)], np.linalg.qr(random.normal(size=(3, 3)))[0][0]
        thickness = 0.15 + 0.3 * np.linalg.norm(mesh.points[mesh.vertices] - centre, axis=1)
        before, mesh = mesh, remeshed(mesh, thickness[:, None, None] * (np.eye(3) + 3 * np.outer(axis, axis)), 1e6)
        assert len(mesh.points) > len(before.points)
    assert jacobian_bounds(mesh.points, mesh.cells).min() > 0
    measures = {name: fem.ElasticModel(mesh, STEEL).quadrature(name).measure for name in (*regions, "plate", "post")}
    exact = {
        "patch": 6.25 * np.pi,
        "bore": 12 * np.pi,
        "rim": 4 * np.pi,
        "end": 36,
        "plate": plate.Volume(),
        "post": post.Volume(),
    }
    assert measures == approx(exact, rel=2e-3)
    assert np.linalg.norm(mesh.points[mesh.region("rim").nodes] - (5, 6, 3), axis=1) == approx(2, abs=1e-3)


def test_a_part_is_meshed_once_and_a_damaged_cache_is_passed_over(tmp_path, monkeypatch):
    monkeypatch.setenv("BRAKELAB_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "_WORTH_A_FILE", 0)
    monkeypatch.setattr(cache, "_IN_MEMORY", 1)
    real, calls = generate.call_isolated, []
    monkeypatch.setattr(generate, "call_isolated", lambda *job, **keys: calls.append(1) or real(*job, **keys))

    def cube(size=3.3):
        solid = box(7, 7, 7)
        return meshing.mesh_part(Part(solid, {"top": solid.faces(">Z")}), size)

    with kept_warm(GMSH_PROCESS):
        first, _, from_disk = cube(), cube(4), cube()
        assert len(calls) == 2
        cube(4)
        for file in tmp_path.iterdir():
            file.write_bytes(file.read_bytes()[:100])
        afresh = cube()
    assert len(calls) == 3
    for mesh in (from_disk, afresh):
        assert np.array_equal(mesh.points, first.points)
        assert np.array_equal(mesh.region("top").elements, first.region("top").elements)


def test_a_refusal_has_the_cause_the_place_and_the_mend():
    log = (
        "Face 3 is at [1.0, 2.0, 3.0]\nFace 4 is at [5.0, 0.0, 0.0]\nInfo : Meshing surface 3\nInfo : Meshing surface 4"
    )
    assert "too long at the face whose centre is [5.0, 0.0, 0.0] mm" in str(
        refusal([IsolatedError("it did not finish in 9 s", log)])
    )
    crossing = str(refusal([IsolatedError("Invalid boundary mesh (overlapping facets) on surface 3 surface 4", log)]))
    assert all(words in crossing for words in ("touch or cross", "[1.0, 2.0, 3.0]", "remove a wall"))
    assert "near [1.5, -2.0, 0.0] mm" in str(
        refusal([ComputeError("A segment and a facet intersect at (1.5,-2,1e-9)")])
    )


def test_a_wall_too_thin_to_mesh_is_refused_with_its_place():
    with pytest.raises(ComputeError, match=r"so thin .* near \[.*\] mm .* give a mesh.size"):
        generate.coarse_mesh(Part(cq.Workplane().circle(50).circle(49.98).extrude(60)), None, [])
