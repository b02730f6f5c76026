"""Files that earlier releases saved. Add a folder for each new format, and never change an old one."""

import json

import pytest
from pytest import approx
from support import ROOT

import brakelab

DATA = ROOT / "tests" / "data" / "format-1"


def test_a_result_of_format_1_opens_whole():
    result, saved = brakelab.load(DATA / "result"), json.loads((DATA / "result" / "result.json").read_text())
    assert result.to_dict() == {key: value for key, value in saved.items() if key != "fields"}
    assert result["temperature"] == approx(36.6, rel=0.02)
    assert result.fields[0].frames.shape == (24, len(result.fields[0].points))


def test_one_with_load_cases_and_singular_edges_opens_whole():
    result, saved = brakelab.load(DATA / "load-cases"), json.loads((DATA / "load-cases" / "result.json").read_text())
    assert result.to_dict() == {key: value for key, value in saved.items() if key != "fields"}
    assert result.margins[0].name == "yield in ultimate"
    assert "limit.von_mises" in result.fields[0].arrays


def test_a_sweep_of_format_1_opens_whole():
    sweep = brakelab.load_sweep(DATA / "sweep")
    assert [row.values["brake_torque"] for row in sweep.rows] == approx([75, 150])
    assert sweep.best.settings == {"force": 600}


def test_a_newer_format_is_refused(tmp_path):
    (tmp_path / "result.json").write_text('{"format": 99}')
    with pytest.raises(brakelab.InputError, match="format 99"):
        brakelab.load(tmp_path)
