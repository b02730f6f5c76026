import json
import os
import re
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image
from pytest import approx
from support import cli, needs

import brakelab

TITLE = "<script>console.error('ran')</script>"
PROBE = """<script>
const canvas = document.querySelector("canvas");
const context = canvas.getContext("2d");
const pixels = () => new Uint32Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
const before = pixels();
window.requestAnimationFrame = (draw) => draw();
canvas.dispatchEvent(new PointerEvent("pointermove", { buttons: 1, movementX: 60, movementY: 20 }));
const moved = pixels().filter((pixel, i) => pixel !== before[i]).length;
document.body.dataset.found = `${new Set(before).size} ${moved}`;
</script>"""
VIEWER = """
import sys, brakelab
from brakelab.report.viewer import Viewer
viewer = Viewer(brakelab.load(sys.argv[1]).field_set())
viewer.plotter.show(interactive_update=True)
whole = viewer.shown.area
viewer.show_section(True)
if viewer.fields.times:
    viewer.set_time(0)
else:
    viewer.set_field("displacement")
    viewer.set_scale(0)
print(viewer.shown.area / whole, viewer.shown["shown"].max(), viewer.plotter.screenshot(return_img=True).std())
"""


@pytest.fixture(scope="module")
def plate(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plate")
    return folder, brakelab.run("nafems-le10", out=folder, title=TITLE, mesh_size=300)


def test_a_run_writes_its_files_and_loads_again(plate):
    folder, result = plate
    assert {"report.html", "plate.step", "fields.vtu", "fields-von_mises.png", "mesh.png", "part-plate.png"} <= set(
        result.files
    )
    assert np.asarray(Image.open(folder / "fields-von_mises.png")).std() > 30
    loaded = brakelab.load(folder)
    assert loaded.to_dict() == result.to_dict()
    assert loaded.to_pyvista()["von_mises"] == approx(result.fields[0].arrays["von_mises"])
    assert loaded.to_pyvista().volume == approx(3.269e9, rel=0.002)
    assert "&lt;canvas" in loaded._repr_html_()


def test_the_report_is_one_offline_file_with_typeset_formulas(plate):
    page = (plate[0] / "report.html").read_text()
    order = [
        "verdict ",
        "The model:",
        "<img",
        "The result",
        "Checks:",
        "<math",
        "Convergence:",
        "<h2>Values",
        "<h2>Inputs",
    ]
    assert sorted(order, key=page.index) == order
    assert page.rindex("<h2>") == page.index("<h2>Inputs")
    assert not re.search(r'(src|href)="(?!data:)', page)
    assert TITLE not in page


@needs("chromium")
def test_the_3d_view_draws_and_turns_in_a_browser_with_no_network(plate, tmp_path):
    (page := tmp_path / "report.html").write_text((plate[0] / "report.html").read_text() + PROBE)
    quiet = "headless disable-gpu disable-quic no-first-run"
    quiet += " disable-background-networking disable-component-update disable-sync"
    flags = [f"--{flag}" for flag in quiet.split()] + (["--no-sandbox"] if os.geteuid() == 0 else [])
    flags += [
        "--host-resolver-rules=MAP * ~NOTFOUND",
        f"--user-data-dir={tmp_path / 'profile'}",
        "--enable-logging=stderr",
    ]
    run = subprocess.run(["chromium", *flags, "--dump-dom", page.as_uri()], capture_output=True, text=True, timeout=120)
    colors, moved = map(int, re.search(r'data-found="(\d+) (\d+)"', run.stdout).groups())
    assert colors > 200
    assert moved > 10_000
    assert "CONSOLE" not in run.stderr
    assert "<h1>&lt;script&gt;" in run.stdout


@needs("xvfb-run")
def test_the_viewer_s_controls(plate, tmp_path):
    brakelab.run("thermal", out=tmp_path, pictures=False, mesh={"size": 8, "estimate_error": False}, steps=4)
    for folder, peak in ((plate[0], 0.19), (tmp_path, 20)):
        run = subprocess.run(
            ["xvfb-run", "-a", sys.executable, "-c", VIEWER, folder], capture_output=True, text=True, timeout=200
        )
        assert run.returncode == 0, run.stderr
        assert "Warning" not in run.stderr
        share, highest, contrast = map(float, run.stdout.split())
        assert 0.1 < share < 0.95
        assert highest == approx(peak, rel=0.2)
        assert contrast > 20


def test_a_transient_gets_an_animation_and_a_time_series(tmp_path):
    result = brakelab.run("nafems-t3", out=tmp_path)
    assert Image.open(tmp_path / "animation.gif").n_frames == len(result.fields[0].times)
    assert (tmp_path / "temperature.pvd").read_text().count("<DataSet") == len(result.fields[0].times)


def test_without_opengl_a_run_keeps_its_numbers_and_curves(tmp_path):
    broken = {
        "VTK_DEFAULT_OPENGL_WINDOW": "vtkXOpenGLRenderWindow",
        "DISPLAY": "",
        "__EGL_VENDOR_LIBRARY_FILENAMES": tmp_path / "none",
    }
    run = cli("run", "nafems-t3", "--out", tmp_path, "--json", **broken)
    assert run.returncode == 0
    assert "OpenGL" in json.loads(run.stdout)["warnings"][0]
    assert {path.name for path in tmp_path.glob("*.png")} == {"history.png"}
