import pytest

import brakelab


def test_contract():
    brakelab.check_plugin("released-ring")


def test_hoop_stress_of_another_tube():
    result = brakelab.run("released-ring", pressure="400 bar", tube={"outer_radius": 30})
    assert result["hoop_stress"] == pytest.approx(50, rel=0.005)
