import os
import signal
import subprocess
import sys

import psutil
import pytest
from support import COMMAND, cli

import brakelab
from brakelab import report


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def earlier(tmp_path):
    brakelab.run("flywheel-stop", out=tmp_path)
    (tmp_path / "notes.txt").write_text("mine")
    return contents(tmp_path)


def test_a_run_that_fails_while_writing_leaves_the_last_one_whole(earlier, tmp_path, monkeypatch):
    monkeypatch.setattr(report, "report_page", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        brakelab.run("flywheel-stop", out=tmp_path, force=500)
    assert contents(tmp_path) == earlier


def test_a_run_replaces_only_files_that_brakelab_wrote(earlier, tmp_path):
    (tmp_path / "pressure.png").write_text("my photograph")
    (tmp_path / "report.html").write_text("my edited report")
    result = brakelab.run("drum-brake", out=tmp_path)
    assert set(result.files) == {"pressure-2.png", "report-2.html"}
    assert set(contents(tmp_path)) == {"notes.txt", "pressure.png", "report.html", "result.json", *result.files}
    assert (tmp_path / "pressure.png").read_text() == "my photograph"


def test_a_stranger_s_result_json_is_not_overwritten(tmp_path):
    (tmp_path / "result.json").write_text('{"mine": 1}')
    with pytest.raises(brakelab.InputError, match="not written by brakelab"):
        brakelab.run("flywheel-stop", out=tmp_path)


def meshing_run(folder):
    """A run whose Gmsh process has started on a mesh that would take a minute."""
    arguments = ["run", "nafems-le10", "--set", "mesh_size=25", "--out", folder]
    process = psutil.Popen([*COMMAND, *arguments], stderr=subprocess.PIPE, text=True)
    assert any("Meshing" in line for line in process.stderr)
    while len(family := process.children(recursive=True)) < 2:
        assert process.poll() is None
    return process, family


def test_ctrl_c_stops_a_run_while_it_meshes(earlier, tmp_path):
    process, family = meshing_run(tmp_path)
    process.send_signal(signal.SIGINT)
    assert process.wait(10) == 130
    assert not [each for each in psutil.wait_procs(family, 10)[1] if each.status() != psutil.STATUS_ZOMBIE]
    assert contents(tmp_path) == earlier


def test_a_crash_in_native_code_ends_as_status_3(earlier, tmp_path):
    process, family = meshing_run(tmp_path)
    os.kill(family[0].pid, signal.SIGSEGV)
    assert process.wait(10) == 3
    assert "crashed (SIGSEGV) at the step 'Meshing" in process.stderr.read()
    assert contents(tmp_path) == earlier


def test_a_gmsh_that_always_crashes_ends_as_status_3(tmp_path):
    (tmp_path / "gmsh.py").write_text("import os\nos.abort()\n")
    run = cli("run", "nafems-le1", "--out", tmp_path / "out", PYTHONPATH=tmp_path)
    assert run.returncode == 3
    assert "Gmsh could not mesh the part" in run.stderr


def test_a_caller_s_gmsh_session_is_left_alone():
    script = "import gmsh, brakelab; gmsh.initialize(); gmsh.model.add('mine')\n"
    script += "brakelab.run('nafems-le1'); print(gmsh.model.getCurrent())"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.strip() == "mine"
