import json
import shutil
import subprocess
import sys
import sysconfig

import pytest
from installing import PIP, install, its_tests_pass
from support import ROOT, cli

import brakelab


def test_a_new_plugin_installs_and_runs_with_no_edit(tmp_path):
    assert cli("new-plugin", "hub-cap", cwd=tmp_path).returncode == 0
    assert cli("new-plugin", "hub-cap", cwd=tmp_path).returncode == 2
    site = install(tmp_path / "hub-cap", tmp_path / "site")
    listed = json.loads(cli("list", "--json", PYTHONPATH=site).stdout)
    assert all(
        ["hub-cap"] * 2 in [[each["name"], each["package"]] for each in listed[kind]]
        for kind in ("components", "cases", "materials")
    )
    assert cli("run", "hub-cap", cwd=tmp_path, PYTHONPATH=site).returncode == 0
    its_tests_pass(tmp_path / "hub-cap", site)


def test_the_example_plugin(tmp_path):
    project = shutil.copytree(ROOT / "examples" / "vented-disc", tmp_path / "vented-disc")
    assert not any(
        "brakelab." in line
        for file in project.glob("src/*/*.py")
        for line in file.read_text().splitlines()
        if "import" in line
    )
    site = install(project, tmp_path / "site")
    result = json.loads(cli("run", "vented-stop", "--json", "--no-pictures", cwd=tmp_path, PYTHONPATH=site).stdout)
    assert [check["status"] for check in result["checks"]] == ["passed", "passed"]
    its_tests_pass(project, site)


def test_broken_plugins_are_reported_and_spoil_nothing_else(tmp_path):
    (info := tmp_path / "shoddy-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: shoddy\nVersion: 1\n")
    points = "absent = no_such_module:X\nexits = exits:X\nno-case = shoddy:Idle\nFlywheel-Stop = shoddy:Idle\n"
    (info / "entry_points.txt").write_text(f"[brakelab.cases]\n{points}")
    (tmp_path / "exits.py").write_text("raise SystemExit(0)\n")
    (tmp_path / "shoddy.py").write_text("import brakelab\nprint('noise')\nclass Idle(brakelab.Case): pass\n")
    run = cli("list", "--json", PYTHONPATH=tmp_path)
    problems = json.loads(run.stdout)["problems"]
    assert run.returncode == 0
    assert all("package shoddy" in problem for problem in problems)
    assert [
        any(cause in problem for problem in problems)
        for cause in ("ModuleNotFound", "SystemExit", "checks, solve", "already uses")
    ] == [True] * 4
    assert cli("run", "flywheel-stop", "--no-pictures", cwd=tmp_path, PYTHONPATH=tmp_path).returncode == 0
    assert "package shoddy is broken" in cli("run", "absent", cwd=tmp_path, PYTHONPATH=tmp_path).stderr


def test_the_contract_test_knows_a_package_that_is_not_installed():
    with pytest.raises(AssertionError, match="no installed package"):
        brakelab.check_plugin("nothing-of-the-kind")


def test_a_wheel_runs_outside_the_checkout(tmp_path):
    """The new environment borrows this one's libraries, which saves downloading them again."""
    source = tmp_path / "source"
    shutil.copytree(ROOT / "brakelab", source / "brakelab", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation"], cwd=source, check=True, capture_output=True
    )
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "env"], check=True)
    python = tmp_path / "env" / "bin" / "python"
    subprocess.run([python, *PIP, *source.glob("dist/*.whl")], check=True)
    (next(tmp_path.glob("env/lib/*/site-packages")) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    shutil.rmtree(source)
    for command in (["run", "cam-contact", "--out", "out"], ["new-plugin", "mine"]):
        subprocess.run([python.with_name("brakelab"), *command], cwd=tmp_path, check=True, capture_output=True)
    assert "PASSED" in (tmp_path / "out" / "report.html").read_text()
    (installed,) = tmp_path.glob("env/lib/*/site-packages/brakelab/ui/static")
    assert {file.name for file in installed.iterdir()} == {
        file.name for file in (ROOT / "brakelab/ui/static").iterdir()
    }
