"""What was written against a release keeps working."""

import shutil
import subprocess
import sys

import pytest
from installing import install, its_tests_pass
from support import ROOT


@pytest.mark.parametrize("release", sorted((ROOT / "tests" / "data").glob("release-*")), ids=lambda path: path.name)
def test_a_script_and_a_plugin_of_an_earlier_release_run_unchanged(release, tmp_path):
    run = subprocess.run([sys.executable, release / "script.py", tmp_path / "out"], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    project = shutil.copytree(release / "plugin", tmp_path / "plugin")
    its_tests_pass(project, install(project, tmp_path / "site"))
