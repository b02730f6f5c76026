"""Helpers that several test files share."""

import json
import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

import brakelab
from brakelab import Material, Part, meshing

ROOT = Path(__file__).parents[1]
STEEL = Material(
    youngs_modulus=210e3, poisson_ratio=0.3, expansion=1.2e-5, conductivity=50, density=7800, specific_heat=460
)
ENDS = {"wall": {"select": "<X"}, "tip": {"select": ">X"}}
COMMAND = [sys.executable, "-m", "brakelab"]


def cli(*arguments, cwd=None, **environment):
    env = {**os.environ, "BRAKELAB_DEBUG": "", **{name: str(value) for name, value in environment.items()}}
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, text=True, cwd=cwd, env=env)


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


@cache
def default_result(name):
    return brakelab.run(name)


def block(length, width, height, counts):
    """A structured brick, with regions left and right (x), bottom and top (y), and back and front (z)."""
    levels = [meshing.even(size, size / count) for size, count in zip((length, width, height), counts, strict=True)]
    mesh = meshing.extrude(meshing.grid(*levels[:2]), {"body": levels[2]})
    return mesh.with_boundaries(back=lambda at: at[2] == 0, front=lambda at: at[2] == height)


def step_file(folder, shape, name="part.step"):
    from brakelab.geometry.step.write import write_part

    write_part(shape if isinstance(shape, Part) else Part(shape), folder / name)
    return folder / name


def own_part(case, path, **keys):
    """A case of one's own part on a STEP file, with none of the example's keys."""
    return type(brakelab.case(case))(**{"part": {"step": path}, "material": STEEL, **keys})


def box(length, width, height, at=(0, 0, 0)):
    import cadquery as cq

    return cq.Solid.makeBox(length, width, height, at)


def case_on(case, folder, shape, **keys):
    """On a shape, or on a list of solids, saved as a STEP file."""
    part = Part({f"s{n}": solid for n, solid in enumerate(shape, 1)}) if isinstance(shape, list) else shape
    return own_part(case, step_file(folder, part), **keys)


def run_on(case, folder, shape, **keys):
    return brakelab.run(case_on(case, folder, shape, **keys))


def warned(result, words):
    return any(words in warning for warning in result.warnings)


def calculix_output(case, folder):
    from brakelab.runs.export import export

    export(case, folder / "job.inp")
    subprocess.run(["ccx", "job"], cwd=folder, check=True, capture_output=True)
    return (folder / "job.dat").read_text()


def calculix(case, folder):
    """The last nodal values that CalculiX prints for the exported job."""
    import numpy as np

    return np.loadtxt(calculix_output(case, folder).rpartition("and time")[2].splitlines()[1:])[:, 1:]


def ring(inner, outer, length):
    import cadquery as cq

    return cq.Solid.makeCylinder(outer, length).cut(cq.Solid.makeCylinder(inner, length))


def toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {toml(each)}" for key, each in value.items()) + "}"
    return "[" + ", ".join(map(toml, value)) + "]" if isinstance(value, list | tuple) else json.dumps(value)


def toml_file(path, **keys):
    path.write_text("\n".join(f"{key} = {toml(value)}" for key, value in keys.items()))
    return path
