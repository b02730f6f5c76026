"""The formula cases over their allowed ranges: a clear refusal, or two routes that agree."""

from math import isfinite

import numpy as np
import pytest

import brakelab
from brakelab.study.outline import outline

DRAWS = {
    "shoe-brake": 300, "drum-brake": 500, "band-brake": 300, "flywheel-stop": 60, "clutch": 60, "ulm-landing": 100,
    "actuator-sizing": 120, "wolfrom-design": 25,
}  # fmt: skip


def draw(row, random):
    """Between its limits, or within a factor of thirty of its default where it has none."""
    words = row.limits.replace("at ", "").replace(" and", "").split()
    if isinstance(row.value, str):
        return random.choice(row.limits.split(", ")).item()
    limits = dict(zip(words[::2], map(float, words[1::2]), strict=True))
    low, high = limits.get("above", limits.get("least")), limits.get("below", limits.get("most"))
    if None not in (low, high):
        value = random.uniform(low, high)
    else:
        value = (row.value or 10) * 30 ** random.uniform(-1, 1) * (random.choice([-1, 1]) if low is None else 1)
    return round(value) if isinstance(row.value, int) else float(value)


def results(name):
    random = np.random.default_rng(0)
    rows = [
        row
        for row in outline(brakelab.case(name))
        if type(row.value) in (int, float) or (isinstance(row.value, str) and row.limits)
    ]
    for _ in range(DRAWS[name]):
        share = random.choice([3, 10]) / len(rows)
        keys = {row.key: draw(row, random) for row in rows if random.random() < share}
        try:
            yield keys, brakelab.run(name, **keys)
        except brakelab.InputError:
            continue


@pytest.mark.parametrize("name", DRAWS)
def test_the_two_routes_agree_wherever_the_input_is_allowed(name):
    solved = 0
    for keys, result in results(name):
        solved += 1
        failed = [check for check in result.checks if check.status == "failed" and "_contact" not in check.name]
        assert not failed, keys
        assert all(isfinite(margin.margin) for margin in result.margins), keys
        if "self_locking" in result.values and name != "clutch":
            locked = any(check.reason for check in result.checks)
            assert not (locked and result.passed), keys
            forces = [value.value for key, value in result.values.items() if key.endswith(("_torque", "_force"))]
            assert min(forces, default=1) > 0, keys
        if name == "ulm-landing" and result.passed:
            assert min(result["main_wheel_load"], result["nose_wheel_load"]) > 0, keys
    assert solved > DRAWS[name] / 5
