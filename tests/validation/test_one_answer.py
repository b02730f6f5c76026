"""One physical problem, one answer: however a seeded part and its loads are described, the numbers stay.

Balances hold for a wrong region too, so this is what catches one. Each new kind of load or support joins it.
"""

import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import cadquery as cq
import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation
from support import box, cli, toml, toml_file

import brakelab

IRON = {
    "youngs_modulus": 110e3,
    "poisson_ratio": 0.26,
    "conductivity": 50,
    "density": 7200,
    "specific_heat": 450,
    "expansion": 1e-5,
}


@dataclass(frozen=True)
class Telling:
    """A lug with a boss on it and a hole at its end, and one way to describe it."""

    seed: int
    split: bool = False
    cut: bool = False
    reverse: bool = False
    placed: bool = False
    inches: bool = False
    named_twice: bool = False
    padded: bool = False
    delay: float = 0.0

    @property
    def sizes(self):
        return np.random.default_rng(self.seed).uniform((40, 16, 4, 3, 3), (55, 22, 6, 4.5, 6)).round(2).tolist()

    @property
    def turn(self):
        return Rotation.from_rotvec(np.random.default_rng(self.seed).normal(size=3) * self.placed)

    def at(self, *point):
        return self.written(self.turn.apply(point) + self.placed * np.array([300, -70, 11]), 25.4, "in")

    def written(self, numbers, per_unit, unit):
        return [f"{number / per_unit:.12f} {unit}" if self.inches else float(number) for number in numbers]

    def save(self, path):
        length, width, height, radius, boss = self.sizes
        hole = cq.Solid.makeCylinder(radius, height, (length - 9, 0, 0))
        lug, block = box(length, width, height, (0, -width / 2, 0)).cut(hole), box(12, 8, boss, (8, -4, height))
        lug = lug.fuse(box(8, 8, 0.5, (10, -4, -0.5))).clean() if self.padded else lug
        solids = [lug.fuse(block).clean()]
        if self.split:  # by a plane through the hole's axis, which halves the hole and every face that it crosses
            half = box(200, 50, 50, (-100, 0, -10)).rotate((0, 0, 0), (0, 0, 1), 4).translate((length - 9, 0, 0))
            solids = [solids[0].cut(half).fuse(solids[0].intersect(half))]
        if self.cut:
            solids = [lug.intersect(box(26, 60, 60, (0, -30, 0))), lug.cut(box(26, 60, 60, (0, -30, 0))), block]
        shape = cq.Compound.makeCompound([each.Solids()[0] for each in solids[:: -1 if self.reverse else 1]])
        if self.placed:
            axis = self.turn.as_rotvec()
            shape = shape.rotate((0, 0, 0), tuple(axis), np.degrees(np.linalg.norm(axis))).translate((300, -70, 11))
        shape.exportStep(str(path), outputUnit="INCH" if self.inches else "MM")

    def keys(self, case):
        (length, width, height, radius, boss), turn = self.sizes, self.turn
        top = [self.at(3, width / 2 - 1, height), *[self.at(29, width / 2 - 1, height)] * self.cut]
        regions = {
            "wall": {"near": [self.at(0, 3, height / 2)]},
            "top": {"near": top},
            "hole": {"near": [self.at(length - 9, radius, height / 2)]},
            "cap": {"near": [self.at(14, 2, height + boss)]},
            "skin": {"box": [self.written([-900] * 3, 25.4, "in"), self.written([900] * 3, 25.4, "in")]},
            "end": {"near": [self.at(length - 1, 3, 1)], "kind": "solids"},
        }
        keys = {"material": IRON, "regions": regions, "probes": {"P": self.at(30, 4, height)}, "mesh": {"size": 3.5}}
        keys |= {"materials": {"end": {**IRON, "name": "the same"}}} if self.named_twice else {}
        if case not in ("structural", "thermal"):
            return keys | self.more_keys(case)
        if case == "structural":
            loads = [
                {"on": "top", "pressure": "1.450377 ksi" if self.inches else 10},
                {"on": "hole", "bearing_force": self.written(turn.apply([900, 400, 0]), 4.4482216, "lbf")},
                {"on": "cap", "force": turn.apply([50, 0, 20]).tolist(), "torque": turn.apply([0, 1, 2]).tolist()},
            ]
            return keys | {"supports": [{"on": "wall"}], "loads": loads[:: -1 if self.reverse else 1]}
        boundaries = [
            {"on": "top", "flux": f"where({self.delay} < t < {self.delay + 2}, 8e5, 0)"},
            {"on": "skin", "convection": {"coefficient": 400, "ambient": "68 degF" if self.inches else 20}},
            {"on": "hole", "radiation": {"emissivity": 0.9, "ambient": 20}},
        ]
        return keys | {"duration": self.delay + 8, "boundaries": boundaries[:: -1 if self.reverse else 1]}

    def more_keys(self, case):
        """A name of several words is that of a case, and then of what it tries."""
        (length, _, height, *_), turn, order = self.sizes, self.turn, -1 if self.reverse else 1
        along, down = turn.apply([1, 0, 0]), turn.apply([0, 0, -1])
        spin = {
            "speed": "60000 rpm" if self.inches else 2000 * np.pi,
            "axis": (order * down).tolist(),
            "through": self.at(-9, 0, 0),
        }
        pull = {"on": "hole", "force": (-900 * along).tolist(), "at": self.at(length, 2, 9), "name": "pull"}
        held = {"supports": [{"on": "wall"}], "loads": [pull]}
        if case == "structural inertia":
            moved = {
                "on": "cap",
                "displacement": self.written(0.02 * down, 25.4, "in"),
                "stiffness": 1e4,
                "name": "move",
            }
            cases = {"one": {"pull": 1, "move": 2, "gravity": 1, "spin": 0.5}, "other": {"pull": -1}}
            keys = {
                "gravity": self.written(5e4 * down, 0.3048, "ft/s^2"),
                "spin": spin,
                "supports": [{"on": "wall"}, moved][::order],
            }
            section = {"point": self.at(23, 0, height), "normal": (along + 0.2 * down).tolist()}
            return held | keys | {"load_cases": dict(list(cases.items())[::order]), "sections": {"neck": section}}
        if case == "structural heated":
            rows = {"youngs_modulus": [[20, 110e3], [400, 80e3]], "expansion": [[20, 1e-5], [400, 1.3e-5]]}
            heat = self.keys("thermal") | {"boundaries": [{"on": "cap", "power": "90 * (1 - t/4)"}], "duration": 4}
            return {"free": True, "loads": [pull], "temperature_from": heat, "material": IRON | rows, "materials": {}}
        if case == "modal weighted":
            held["masses"] = [{"on": "cap", "mass": "1.763698 oz" if self.inches else 0.05, "at": self.at(20, 3, 15)}]
            held["gravity"] = (5e3 * down).tolist()
        return held | {"modes": 2} | ({"spin": spin} if case == "modal" else {})


MORE_VALUES = {
    "structural inertia": (
        "one.strain_energy",
        "one.P.displacement",
        "one.neck.nominal_stress",
        "other.P.von_mises",
        "mass",
    ),
    "structural heated": ("peak_temperature", "max_displacement"),
    "modal": ("frequency.1", "frequency.2"),
    "modal weighted": ("frequency.1", "frequency.2"),
    "buckling": ("factor.1", "factor.2"),
}


@cache
def answer(case, telling):
    with TemporaryDirectory() as folder:
        telling.save(step := Path(folder, "part.step"))
        keys = telling.keys(case)
        keys["mesh"]["estimate_error"] = False
        keys.get("temperature_from", {}).update(part={"step": step})
        result = brakelab.run(type(brakelab.case(case.split()[0]))(part={"step": step}, **keys))
    assert result.checks_passed
    if case in MORE_VALUES:
        return [result[name] for name in MORE_VALUES[case]]
    if case == "thermal":
        names = ("peak_temperature", "mean_temperature", "P.temperature", "P.peak_temperature")
        return [result[name] - 20 for name in names], [result["volume"], result["peak_time"] - telling.delay]
    held = [[result[f"wall.{name}_{axis}"] for axis in "xyz"] for name in ("reaction", "moment")]
    names = ("strain_energy", "max_displacement", "P.displacement", "P.von_mises")
    return [result[name] for name in names], [result["volume"], *telling.turn.inv().apply(held).ravel()]


WAYS = {
    "split": {"split": True},
    "bonded": {"cut": True},
    "order": {"cut": True, "reverse": True, "named_twice": True},
    "placed": {"placed": True},
    "inches": {"inches": True},
    "later": {"delay": 30_000.0},
    "all": {"split": True, "placed": True, "inches": True, "reverse": True, "named_twice": True, "delay": 777.7},
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(("case", "seed"), [("structural", 1), ("structural", 2), ("thermal", 3)])
def test_the_telling_changes_nothing(case, seed, way):
    """Fields agree to the error of two unrelated meshes, and what follows from statics far better."""
    (fields, exact), told = answer(case, Telling(seed)), answer(case, replace(Telling(seed), **WAYS[way]))
    assert told[0] == approx(fields, rel=0.015)
    assert told[1] == approx(exact, rel=2e-3, abs=0.05)


@pytest.mark.parametrize("way", ["order", "all"])
@pytest.mark.parametrize("case", MORE_VALUES)
def test_nor_does_it_for_inertia_heat_and_modes(case, way):
    assert answer(case, replace(Telling(5), **WAYS[way] | {"delay": 0})) == approx(answer(case, Telling(5)), rel=0.015)


def test_nor_for_an_interface_named_either_way_or_so_good_that_it_is_a_bond(tmp_path):
    def peak(telling, conductance, key="interfaces"):
        telling.save(step := tmp_path / f"{telling.reverse}.step")
        keys = telling.keys("thermal") | {"mesh": {"size": 5, "estimate_error": False}, "duration": None}
        keys["regions"] |= {
            name: {"near": [telling.at(14, 2, z)], "kind": "solids"} for name, z in (("lug", 1), ("boss", 50))
        }
        keys["boundaries"] = [{"on": "boss", "power": 5}, {"on": "wall", "temperature": 0}]
        keys[key] = [{"between": ["boss", "lug"][:: -1 if telling.reverse else 1], "conductance": conductance}] * bool(
            conductance
        )
        return brakelab.run("thermal", part={"step": step}, **keys)["max_temperature"]

    plain, other = Telling(6, cut=True), Telling(6, cut=True, reverse=True, placed=True, inches=True)
    assert peak(other, 3000) == approx(peak(plain, 3000), rel=0.015)
    assert peak(other, 3000, "contacts") == approx(peak(plain, 3000), rel=0.015)
    assert peak(plain, 1e10) == approx(peak(plain, None), rel=1e-3)


@pytest.mark.parametrize(("case", "main"), [("structural", "strain_energy"), ("modal", "frequency.1")])
def test_nor_for_a_contact_and_a_bolt(case, main, tmp_path):
    def answers(telling):
        """The boss is bolted to the lug, between a patch of its top and one of the lug's underside."""
        (_, _, height, _, boss), turn = telling.sizes, telling.turn
        telling.save(step := tmp_path / f"{telling.reverse}.step")
        keys = telling.keys("structural") | {"mesh": {"size": 2.5, "estimate_error": False}}
        keys["regions"] |= {
            name: {"near": [telling.at(14, 2, z)], "kind": "solids"} for name, z in (("lug", 1), ("boss", height + 1))
        }
        keys["regions"]["seat"] = {"near": [telling.at(14, 2, -0.5)]}
        keys["contacts"] = [{"between": ["boss", "lug"][:: -1 if telling.reverse else 1], "friction": 0.3}]
        keys["bolts"] = [
            {"head": "cap", "nut": "seat", "size": "M4", "preload": "449.618 lbf" if telling.inches else 2000}
        ]
        keys["loads"] = [
            {"on": "cap", "force": turn.apply([200, 0, 900]).tolist(), "at": telling.at(14, 0, height + boss)}
        ]
        result = brakelab.run(case, part={"step": step}, **keys)
        return [result[name] for name in ("bolt.force", "contact.normal_force", "contact.friction_force", main)]

    plain = Telling(6, cut=True, padded=True)
    assert answers(replace(plain, reverse=True, placed=True, inches=True)) == approx(answers(plain), rel=0.015)


@pytest.mark.parametrize("case", ["structural", "thermal"])
def test_a_case_file_settings_and_python_give_the_same_numbers(case, tmp_path):
    (telling := Telling(4)).save(step := tmp_path / "part.step")
    keys = telling.keys(case) | {"part": {"step": str(step)}, "mesh": {"size": 8, "estimate_error": False}}
    del keys["probes"]
    toml_file(tmp_path / "case.toml", case=case, **keys)
    settings = [word for key, value in keys.items() for word in ("--set", f"{key}={toml(value)}")]
    in_python = brakelab.run(case, **keys).to_dict()
    for arguments in (["case.toml"], [case, *settings]):
        printed = json.loads(cli("run", *arguments, "--json", "--no-pictures", cwd=tmp_path).stdout)
        assert [printed[key] for key in ("title", "values", "regions")] == [
            in_python[key] for key in ("title", "values", "regions")
        ]
