"""Installing a plugin, and running its own tests."""

import os
import subprocess
import sys

PIP = ["-m", "pip", "install", "--quiet", "--no-deps", "--no-build-isolation", "--no-index"]


def install(project, target):
    """Into a folder of its own, so that other tests do not see the plugin."""
    subprocess.run([sys.executable, *PIP, "--target", target, project], check=True)
    return target


def its_tests_pass(project, target):
    command = [sys.executable, "-m", "pytest", "-q", "tests"]
    run = subprocess.run(
        command, cwd=project, env={**os.environ, "PYTHONPATH": str(target)}, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stdout
