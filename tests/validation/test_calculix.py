"""Each kind of load and analysis, exported and solved by CalculiX on the same mesh."""

import re

import numpy as np
import pytest
from pytest import approx
from support import ENDS, STEEL, box, calculix, calculix_output, case_on, needs, ring

import brakelab

pytestmark = needs("ccx")
BAR = box(80, 8, 5)
HELD = {"regions": ENDS, "supports": [{"on": "wall"}]}
SPIN = {"speed": 3000, "axis": [0, 1, 3], "through": [-5, 0, 0]}
PUSH = {"on": "tip", "force": [-900, 0, 20]}
HOT = STEEL.replace(youngs_modulus=[[20, 210e3], [420, 170e3]], expansion=[[20, 1e-5], [420, 1.4e-5]])
HOOP = {
    "regions": {"rim": {"near": [[32, 0, 1]]}, "end": {"select": "<Z"}, "top": {"select": ">Z"}},
    "loads": [{"on": "rim", "pressure": 40}],
}


def fixed(case, folder, shape=BAR, size=3, **keys):
    return case_on(case, folder, shape, mesh={"size": size, "estimate_error": False}, **keys)


@pytest.mark.parametrize(
    "keys",
    [
        {**HELD, "gravity": [10, 20, -900]},
        {**HELD, "spin": SPIN},
        {**HELD, "loads": [{**PUSH, "at": [90, 30, 0]}]},
        {"regions": ENDS, "free": True, "loads": [PUSH], "spin": SPIN},
        {**HELD, "supports": [{"on": "wall"}, {"on": "tip", "fix": "z", "displacement": [0, 0, 0.2]}]},
        {**HELD, "supports": [{"on": "wall"}, {"on": "tip", "stiffness": 90, "displacement": [0, 0.1, 0.2]}]},
        {
            **HELD,
            "shape": BAR.rotate((0, 0, 0), (0, 0, 1), 10),
            "supports": [{"on": "wall"}, {"on": "tip", "fix": "normal", "displacement": [0.1, 0, 0]}],
        },
        {**HELD, "loads": [PUSH], "material": HOT, "temperature": "100 + 3 * x", "reference_temperature": 50},
        {
            **HELD,
            "loads": [{**PUSH, "name": "push"}],
            "gravity": [0, 900, 0],
            "temperature": 90,
            "load_cases": {"a": {"push": 1, "temperature": 1, "gravity": 1}, "b": {"push": -9}},
        },
    ],
    ids=["gravity", "spin", "remote", "free", "moved", "springs", "skew", "rows", "load_cases"],
)
def test_displacements(keys, tmp_path):
    ours = brakelab.run(case := fixed("structural", tmp_path, **keys)).fields[0].arrays["displacement"]
    assert np.abs(calculix(case, tmp_path) - ours).max() < 0.005 * np.abs(ours).max()


@pytest.mark.parametrize(
    "keys",
    [
        {},
        HELD,
        {**HELD, "loads": [PUSH]},
        {**HELD, "spin": SPIN},
        {**HELD, "supports": [{"on": "wall"}, {"on": "tip"}], "temperature": 120},
        {**HOOP, "shape": ring(26, 30, 60), "size": 14, "supports": [{"on": "end"}, {"on": "top"}]},
        {**HELD, "masses": [{"on": "tip", "mass": 0.03, "at": [90, 9, 0]}]},
    ],
    ids=["free", "held", "loaded", "spinning", "heated", "pressed", "weighted"],
)
def test_frequencies(keys, tmp_path):
    result = brakelab.run(case := fixed("modal", tmp_path, modes=4, **keys))
    assert [result[f"frequency.{n}"] for n in range(1, 5)] == approx(frequencies(case, tmp_path, 4), rel=0.005)


def test_buckling_factors(tmp_path):
    keys = {**HELD, "loads": [PUSH]}
    result = brakelab.run(case := fixed("buckling", tmp_path, modes=2, **keys))
    theirs = [float(each) for each in re.findall(r"^ +\d+ +(\S+)$", calculix_output(case, tmp_path), re.MULTILINE)]
    assert [result["factor.1"], result["factor.2"]] == approx(theirs, rel=0.005)


@pytest.mark.parametrize("duration", [None, 3])
def test_power_and_an_interface(duration, tmp_path):
    boundaries = [{"on": "s1", "power": 9}, {"on": "wall", "power": 5}, {"on": "tip", "temperature": 20}]
    keys = {"regions": ENDS, "boundaries": boundaries, "interfaces": [{"between": ["s1", "s2"], "conductance": 4e3}]}
    case = fixed("thermal", tmp_path, [box(6, 8, 8), box(9, 4, 8, (6, 0, 0))], 4, duration=duration, **keys)
    ours = brakelab.run(case).fields[0].arrays["temperature"]
    assert np.abs(calculix(case, tmp_path)[:, 0] - ours).max() < 0.005 * np.ptp(ours)


def _assemblies():
    faces = {side: {"select": f"<{side}"} for side in "XYZ"} | {"top": {"select": ">Z"}}
    faces |= {"tip": {"select": ">X", "of": "s2"}, "end": {"select": ">Z", "of": "s1"}}
    contact = {"name": "c", "between": ["s1", "s2"], "friction": 0.2}
    lap = [box(40, 20, 8, (-10, 0, -8)).fuse(box(8, 8, 1, (6, 6, -9))), box(30, 20, 6).fuse(box(8, 8, 1, (6, 6, 6)))]
    bolt = {"head": "top", "nut": "Z", "size": "M5", "preload": 4000}
    yield {
        "shape": [each.clean() for each in lap], "size": 5, "regions": faces, "contacts": [contact], "bolts": [bolt],
        "supports": [{"on": "X"}], "loads": [{"on": "tip", "force": [600, 0, 500]}], "temperature": 60,
    }  # fmt: skip
    yield {
        "shape": [ring(*radii, 10).intersect(box(60, 60, 10)) for radii in ((9, 25), (25, 50))], "size": 14,
        "regions": faces, "supports": [{"on": side, "fix": side} for side in "XYZ"],
        "contacts": [{**contact, "interference": 0.025}], "loads": [{"on": "end", "pressure": 90}],
    }  # fmt: skip


@pytest.mark.parametrize("number", range(2), ids=["bolted", "fit"])
def test_contacts_and_bolts(number, tmp_path):
    """CalculiX keeps the laws at each point and by a penalty, so on a coarse mesh it is a little stiffer."""
    case = fixed("structural", tmp_path, **list(_assemblies())[number])
    ours = brakelab.run(case).fields[0].arrays["displacement"]
    assert np.abs(calculix(case, tmp_path) - ours).max() < 0.03 * np.abs(ours).max()


def frequencies(case, folder, count):
    table = calculix_output(case, folder).partition("E I G E N V A L U E")[2].partition("P A R T I C I P A T I O N")[0]
    return [float(row.split()[-2]) for row in re.findall(r"^ +\d+ .*E.*$", table, re.MULTILINE)][-count:]


def test_a_bolted_lap_s_modes(tmp_path):
    lower, upper = box(60, 20, 6, (-40, 0, -6)), box(60, 20, 6)
    lap = [lower.fuse(box(8, 8, 1, (6, 6, -7))).clean(), upper.fuse(box(8, 8, 1, (6, 6, 6))).clean()]
    regions = {**ENDS, "top": {"select": ">Z"}, "under": {"select": "<Z"}}
    keys = {
        "contacts": [{"between": ["s1", "s2"], "friction": 0.2}],
        "bolts": [{"head": "top", "nut": "under", "size": "M5", "preload": 4000}],
    }
    case = fixed("modal", tmp_path, lap, 5, regions=regions, supports=[{"on": "wall"}], modes=4, **keys)
    result = brakelab.run(case)
    ours = [result[f"frequency.{n}"] for n in range(1, 5)]
    assert ours == approx(frequencies(case, tmp_path, 4), rel=0.03)
