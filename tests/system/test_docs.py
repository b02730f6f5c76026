"""The examples, and every block of Python and TOML in the manual, are run."""

import re
import shutil
import subprocess
import sys

import pytest
from support import ROOT

import brakelab

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCKS = [
    pytest.param(language, code, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, (language, code) in enumerate(
        re.findall(r"```(python|toml)\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    )
]


def python(*arguments, cwd):
    run = subprocess.run([sys.executable, *arguments], cwd=cwd, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return run.stdout


@pytest.mark.parametrize(("language", "code"), BLOCKS)
def test_a_block_of_the_manual(language, code, tmp_path):
    for folder in ("bracket", "assemblies"):
        shutil.copytree(ROOT / "examples" / folder, tmp_path, dirs_exist_ok=True)
    (path := tmp_path / f"block.{language[:2] if language == 'python' else language}").write_text(
        code, encoding="utf-8"
    )
    if language == "python":
        python(path, cwd=tmp_path)
    else:
        assert brakelab.run(path).passed


@pytest.mark.quick
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_design_charts(tmp_path):
    printed = python(ROOT / "examples" / "design_charts.py", tmp_path, cwd=tmp_path)
    assert "Motor 4221 at 236 deg: ratio 442, follower speed 4.97 mm/s" in printed
    assert all(
        (tmp_path / chart).is_file()
        for chart in ("radius/cam_torque.png", "stroke/cam_size.png", "3216/required_ratio.png")
    )


def test_the_lightest_disc(tmp_path):
    python(ROOT / "examples" / "lightest_disc.py", tmp_path, cwd=tmp_path)
    sweep = brakelab.load_sweep(tmp_path)
    thinner = sweep.rows[sweep.rows.index(sweep.best) - 1]
    assert sweep.best.values["peak_temperature"] < 360 < thinner.values["peak_temperature"]
