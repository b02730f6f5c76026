"""The search for the best design, by itself and as a command."""

import json
import shutil
from itertools import product

import numpy as np
import pytest
from pytest import approx
from support import ROOT, cli

import brakelab
from brakelab import InputError
from brakelab.runs.case_writer import case_text
from brakelab.runs.search import Search, Trial
from brakelab.study.case_file import CaseInput

PROBLEMS = {
    "a margin": (1, lambda a: 2 + 8 * a, lambda a: [360 / (20 + 1100 / (2 + 8 * a))], None),
    "an end": (1, lambda a: 1 + a, lambda a: [], None),
    "a refusal": (1, lambda a: 2 - a, lambda a: [], lambda a: a < 0.83),
    "a valley": (1, lambda a: 1 + 3 * (a - 0.31) ** 2 + np.exp(-5 * a), lambda a: [], None),
    "a narrow window": (1, lambda a: 1 + a, lambda a: [0.3 + a, 1.8 - a], None),
    "a beam": (
        2,
        lambda a, b: (1 + 5 * a) * (1 + 5 * b),
        lambda a, b: [(1 + 5 * a) * (1 + 5 * b) ** 2 / 24, (1 + 5 * a) ** 2 * (1 + 5 * b) / 12],
        None,
    ),
    "a corner": (
        2,
        lambda a, b: 5 + 2.4 * a + 6 / (1 + b),
        lambda a, b: [(0.75 + a) ** 0.5],
        lambda a, b: b < 0.45 + 0.4 * a,
    ),
    "a curve": (2, lambda a, b: 1 + a + 2 * b, lambda a, b: [(a + 0.2) * (b + 0.2) / 0.3], None),
    "a clutch": (
        2,
        lambda a, b: (1 + 24 * a) / ((20 + 65 * b) * (70 - 65 * b)),
        lambda a, b: [(1 + 24 * a) * (110 + 65 * b) / 866],
        None,
    ),
    "a refused middle": (2, lambda a, b: 1 + a + b, lambda a, b: [], lambda a, b: a > 0.7),
    "three keys": (
        3,
        lambda a, b, c: 1 + a + 2 * b + c,
        lambda a, b, c: [(a + 0.2) * (b + 0.2) * (c + 0.3) / 0.2],
        None,
    ),
}


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_search_meets_a_fine_sweep_in_a_fifth_of_its_solves(name):
    size, objective, ratios, allows = PROBLEMS[name]
    allows = allows or (lambda *_: True)

    def trial(place):
        return Trial(objective(*place), {str(n): np.log(ratio) for n, ratio in enumerate(ratios(*place))})

    def least(trials):
        return min(each.objective for each in trials if not each.shortfall)

    grid = [place for place in product(np.linspace(0, 1, 41 if size == 1 else 15), repeat=size) if allows(*place)]
    search = Search(size, lambda place: allows(*place), lambda places: list(map(trial, places)), 40 * size)
    search.run()
    assert least(search.trials.values()) < 1.02 * least(map(trial, grid))
    assert len(search.trials) <= len(grid) / 5


def test_the_command_finds_the_optimum_resumes_and_writes_a_case_that_runs(tmp_path):
    arguments = ["optimize", "ulm-landing", "--vary", "master_cylinder_area=1 cm^2:20 cm^2", "--vary", "brakes=1:2"]
    arguments += ["--maximize", "master_cylinder_area", "--out", tmp_path, "--json"]
    first, second = (json.loads(cli(*arguments).stdout) for _ in range(2))
    force = next(margin for margin in brakelab.run("ulm-landing").margins if margin.name == "pedal_force")
    expected = {"brakes": 2, "master_cylinder_area": 387 * force.capacity / force.demand}
    assert first["best"]["settings"] == approx(expected, rel=0.005)
    assert (first["solved"] > 0, second["solved"], second["best"]) == (True, 0, first["best"])
    best = brakelab.run(tmp_path / "best.toml")
    assert best.passed
    assert best["pedal_force"] == brakelab.load_sweep(tmp_path).best.values["pedal_force"]
    none = cli(
        "optimize", "ulm-landing", "--vary", "pedal_ratio=0.1:0.2", "--minimize", "pedal_force", "--out", tmp_path
    )
    assert (none.returncode, (tmp_path / "best.toml").exists()) == (1, False)


@pytest.mark.quick
def test_a_written_case_finds_its_part_from_its_own_folder(tmp_path):
    shutil.copytree(ROOT / "examples" / "bracket", tmp_path / "in")
    (out := tmp_path / "out").mkdir()
    given = CaseInput.read(tmp_path / "in" / "bracket.toml").with_overrides(
        {"material.yield_strength": 400, "temperature_from": "heating.toml"}
    )
    (out / "best.toml").write_text(case_text(given, out, "A comment"))
    read = brakelab.case(str(out / "best.toml"))
    assert (read.material, read.loads) == (given.case().material, given.case().loads)
    assert read.temperature_from == given.case().temperature_from
    assert read.part.step.resolve() == given.case().part.step.resolve()


@pytest.mark.quick
@pytest.mark.parametrize(
    ("vary", "words"),
    [({"mass": (5, 1)}, "lower end first"), ({"mas": (1, 5)}, "no such key"), ({"mass": (-5, -1)}, "out of range")],
)
def test_bad_ranges_are_refused_before_any_solve(vary, words, tmp_path):
    with pytest.raises(InputError, match=words):
        brakelab.optimize("ulm-landing", vary, minimize="drag", out=tmp_path)
