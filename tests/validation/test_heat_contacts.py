"""Heat through contacts, by itself and as the cause of stresses."""

from math import exp, log, pi

import cadquery as cq
import pytest
from pytest import approx
from support import ENDS, STEEL, box, case_on, ring, run_on, warned

import brakelab
from brakelab import InputError

SLABS = [box(20, 10, 10), box(30, 10, 10, (20, 0, 0))]
CONTACT = {"name": "c", "between": ["s1", "s2"], "conductance": 4000}
HOT_AND_COLD = [{"on": "wall", "temperature": 120}, {"on": "tip", "temperature": 20}]
SECOND = STEEL.replace(conductivity=150)
FLUX = 100 / (0.02 / 50 + 1 / 4000 + 0.03 / 150)
THROUGH = {"regions": ENDS, "boundaries": HOT_AND_COLD, "materials": {"s2": SECOND}}


@pytest.mark.parametrize("order", [1, -1])
def test_two_slabs_in_contact(order, tmp_path):
    probes = {"before": [19.99, 5, 5], "after": [20.01, 5, 5]}
    contact = {**CONTACT, "between": CONTACT["between"][::order]}
    result = run_on("thermal", tmp_path, SLABS, **THROUGH, contacts=[contact], probes=probes)
    assert result["c.heat_flow"] == approx(order * FLUX * 1e-4, rel=1e-3)
    assert result["before.temperature"] == approx(120 - FLUX * 0.01999 / 50, rel=1e-3)
    assert result["after.temperature"] == approx(20 + FLUX * 0.02999 / 150, rel=1e-3)
    assert (result.passed, result.warnings) == (True, [])


def test_two_lumps_even_out_through_their_contact(tmp_path):
    conductor, capacities = STEEL.replace(conductivity=5e4), [7800 * 460 * 1e-7 * length for length in (20, 30)]
    boundaries = [{"on": "s1", "power": "where(t < 0.01, 1e5, 0)"}]
    keys = {"material": conductor, "duration": 10, "boundaries": boundaries, "contacts": [CONTACT]}
    result = run_on("thermal", tmp_path, SLABS, **keys)
    difference = 1000 / capacities[0] * exp(-0.4 * sum(1 / capacity for capacity in capacities) * 9.995)
    assert result["max_temperature"] - result["min_temperature"] == approx(difference, rel=0.01)
    assert result.passed


def test_a_sleeve_on_a_tube_with_an_overlap(tmp_path):
    regions = {"bore": {"near": [[10, 0, 5]]}, "rim": {"near": [[30, 0, 5]]}}
    boundaries = [{"on": "bore", "temperature": 120}, {"on": "rim", "temperature": 20}]
    keys = {"regions": regions, "boundaries": boundaries, "contacts": [CONTACT]}
    result = run_on("thermal", tmp_path, [ring(10, 20.02, 10), ring(20, 30, 10)], **keys)
    assert result["c.heat_flow"] == approx(100 * 2 * pi * 0.01 / (log(3) / 50 + 1 / (4000 * 0.02)), rel=0.01)
    assert result.passed


def test_a_contact_is_an_interface_and_no_film_reaches_it(tmp_path):
    solids = [box(30, 30, 5), box(10, 10, 10, (5, 10, 5))]
    boundaries = [{"on": "s2", "power": 5}, {"on": "all", "convection": {"coefficient": 300, "ambient": 20}}]
    keys = {"regions": {"all": {"box": [[-1, -1, -1], [31, 31, 16]]}}, "boundaries": boundaries}
    touching = run_on("thermal", tmp_path, solids, **keys, contacts=[CONTACT])
    bonded = run_on("thermal", tmp_path, solids, **keys, interfaces=[{"between": ["s1", "s2"], "conductance": 4000}])
    for name in ("max_temperature", "min_temperature"):
        assert touching[name] - 20 == approx(bonded[name] - 20, rel=0.005)
    assert touching.check("c.conducting_area").computed == approx(100, rel=1e-4)


def test_the_check_of_the_conducting_area_fails_if_the_meshes_lose_some(tmp_path, monkeypatch):
    from brakelab.fem.contact.side import Side

    sampled = Side.sampled
    monkeypatch.setattr(
        Side, "sampled", lambda *given: (lambda places, weights: (places, 0.98 * weights))(*sampled(*given))
    )
    result = run_on("thermal", tmp_path, SLABS, **THROUGH, contacts=[CONTACT], mesh={"size": 10})
    assert [check.name for check in result.checks if check.status == "failed"] == ["c.conducting_area"]


def test_a_gap_conducts_and_is_told_of(tmp_path):
    solids = [SLABS[0], box(30, 10, 10, (20.2, 0, 0))]
    result = run_on("thermal", tmp_path, solids, **THROUGH, contacts=[CONTACT])
    assert result["c.heat_flow"] == approx(FLUX * 1e-4, rel=1e-3)
    assert warned(result, "across a gap of 0.2 mm")


BARE = {"name": "c", "between": ["s1", "s2"]}
INTERFACE = {"between": ["s1", "s2"], "conductance": 4000}


@pytest.mark.parametrize(
    ("for_heat", "for_stress"),
    [
        ({"contacts": [CONTACT]}, [BARE]),
        ({"contacts": [CONTACT]}, [CONTACT]),
        ({}, [CONTACT]),
        ({"interfaces": [INTERFACE]}, [BARE]),
        ({"contacts": [CONTACT]}, []),
    ],
    ids=["in the thermal case", "in both", "in the stress case", "as an interface", "bonded for the stresses"],
)
def test_hot_slabs_press_on_each_other_between_two_walls(for_heat, for_stress, tmp_path):
    """Wherever the conductance is given. With no lateral contraction, the stress is E α times the mean rise."""
    first, second = (material.replace(poisson_ratio=0) for material in (STEEL, SECOND))
    keys = {"material": first, "materials": {"s2": second}}
    thermal = case_on("thermal", tmp_path, SLABS, **THROUGH | keys, **for_heat)
    supports = [{"on": end, "fix": "x"} for end in ENDS] + [{"on": end, "fix": "yz", "stiffness": 1} for end in ENDS]
    keys |= {"regions": ENDS, "supports": supports, "mesh": {"size": 4, "estimate_error": False}}
    result = run_on("structural", tmp_path, SLABS, **keys, temperature_from=thermal, contacts=for_stress)
    mean_rise = (20 * (100 - FLUX * 0.01 / 50) + 30 * FLUX * 0.015 / 150) / 50
    assert result["wall.reaction_x"] == approx(210e3 * 1.2e-5 * mean_rise * 100, rel=0.01)
    assert result.checks_passed


def test_a_bolt_is_judged_when_its_sleeves_are_hottest(tmp_path):
    """The sleeves are heated and cool again, so nothing is left of it at the end."""
    sleeves = [ring(6.5, 12, 20), ring(6.5, 12, 20).translate((0, 0, 20))]
    aluminium = STEEL.replace(youngs_modulus=70e3, expansion=23e-6, conductivity=5e4)
    keys = {"regions": {"foot": {"select": "<Z"}, "top": {"select": ">Z"}}, "material": aluminium}
    capacity = 7800 * 460 * 1e-9 * 40 * pi * (12**2 - 6.5**2)
    power = f"{50 * capacity} * sin(t)"
    thermal = case_on("thermal", tmp_path, sleeves, **keys, duration=2 * pi, boundaries=[{"on": "s1", "power": power}])
    bolt = {"name": "b", "head": "top", "nut": "foot", "size": "M12", "preload": "30 kN"}
    keys |= {"free": True, "bolts": [bolt], "contacts": [{**CONTACT, "conductance": 1e7}], "mesh": {"accuracy": 0.2}}
    result = run_on("structural", tmp_path, sleeves, **keys, temperature_from=thermal)
    compliance = (40 + 0.9 * 12) / (210e3 * 36 * pi) + 6 / (210e3 * 76.25) + 40 / (70e3 * pi * (12**2 - 6.5**2))
    (margin,) = (margin for margin in result.margins if margin.name == "bolt b")
    assert margin.demand - 3e4 == approx((23e-6 - 11.5e-6) * 100 * 40 / compliance, rel=0.01)


@pytest.mark.parametrize(
    ("solids", "keys", "words"),
    [
        (SLABS, {"contacts": [BARE]}, "has no conductance"),
        (SLABS, {"contacts": [CONTACT], "interfaces": [{**INTERFACE, "conductance": 10}]}, "conductances 10 and 4000"),
        ([SLABS[0], cq.Solid.makeCylinder(5, 10, (25, 5, 0))], {"contacts": [CONTACT]}, "no area to act on"),
        (
            SLABS,
            {
                "contacts": [CONTACT],
                "regions": {"end": {"select": ">X", "of": "s1"}},
                "boundaries": [{"on": "end", "convection": {"coefficient": 10, "ambient": 20}}],
            },
            "lies wholly in a contact",
        ),
    ],
)
def test_what_cannot_conduct_is_refused_before_meshing(solids, keys, words, tmp_path):
    with pytest.raises(InputError, match=words):
        case_on("thermal", tmp_path, solids, **keys).setup()


def test_two_conductances_for_one_contact_are_refused(tmp_path):
    thermal = case_on("thermal", tmp_path, SLABS, **THROUGH, contacts=[CONTACT])
    keys = {"regions": ENDS, "supports": [{"on": "wall"}], "contacts": [{**CONTACT, "conductance": 1}]}
    with pytest.raises(InputError, match="conductances 1 and 4000"):
        brakelab.run(case_on("structural", tmp_path, SLABS, **keys, temperature_from=thermal))


def test_a_hand_check_of_the_heat_flow_does_not_stop_the_stresses(tmp_path):
    checks = [{"value": "c.heat_flow", "reference": FLUX * 1e-4, "tolerance": 0.01}]
    thermal = case_on("thermal", tmp_path, SLABS, **THROUGH, contacts=[CONTACT], checks=checks)
    keys = {"regions": ENDS, "supports": [{"on": "wall"}], "mesh": {"size": 10, "estimate_error": False}}
    result = run_on("structural", tmp_path, SLABS, **keys, temperature_from=thermal)
    assert result.check("thermal.c.heat_flow").status == "not-applicable"


@pytest.mark.parametrize("conductance", [0, 1e-6])
def test_no_film_reaches_into_a_contact_that_insulates(conductance, tmp_path):
    plates, regions = [box(40, 40, 3), box(40, 40, 3, (0, 0, 3))], {"all": {"box": [[-1, -1, -1], [41, 41, 7]]}}
    boundaries = [{"on": "s2", "power": 10}, {"on": "all", "convection": {"coefficient": 50, "ambient": 20}}]
    contacts = [{**CONTACT, "conductance": conductance}]
    result = run_on("thermal", tmp_path, plates, regions=regions, boundaries=boundaries, contacts=contacts)
    assert result["max_temperature"] - 20 == approx(10 / (50 * (1600 + 480) * 1e-6), rel=0.02)


def test_two_contacts_between_solids_that_the_stress_case_bonds_are_refused(tmp_path):
    solids = [box(50, 10, 5), box(50, 10, 20, (0, 0, 5)).cut(box(30, 10, 12, (10, 0, 5))).Solids()[0]]
    regions = {"foot": {"select": "<Z"}, "top": {"select": ">Z"}, "plate": {"near": [[25, 5, 4.99]], "of": "s1"}}
    regions |= {name: {"near": [[x, 5, 5.01]], "of": "s2"} for name, x in (("a", 5), ("b", 45))}
    contacts = [{"name": name, "between": ["plate", name], "conductance": h} for name, h in (("a", 200), ("b", 5000))]
    boundaries = [{"on": "foot", "temperature": 20}, {"on": "top", "power": 20}]
    thermal = case_on("thermal", tmp_path, solids, regions=regions, contacts=contacts, boundaries=boundaries)
    with pytest.raises(InputError, match="give that case the same contacts"):
        case_on("structural", tmp_path, solids, free=True, temperature_from=thermal).setup()


def test_the_mesh_is_refined_for_the_heat_flow(tmp_path):
    """A small pad on a block. Its temperatures are given, and so settle at once."""
    solids, regions = [box(60, 60, 30), box(4, 4, 0.5, (28, 28, 30))], {"tip": {"select": "<Z"}}
    keys = {"regions": {**regions, "wall": {"select": ">Z"}}, "boundaries": HOT_AND_COLD}
    keys["contacts"] = [{**CONTACT, "conductance": 1e6}]
    result = run_on("thermal", tmp_path, solids, **keys)
    first_estimate, *_, last = result.mesh["passes"][1:]
    assert first_estimate["least_accurate"] == "c.heat_flow" and first_estimate["error"] > 0.01 > last["error"]


def test_a_clearance_that_passes_no_heat_is_told_of(tmp_path):
    shaft = cq.Solid.makeCylinder(9.99, 40).fuse(cq.Solid.makeCylinder(11, 5, (0, 0, 40))).clean().Solids()[0]
    keys = {"regions": {"tip": {"near": [[20, 0, 20]]}, "wall": {"select": ">Z"}}, "boundaries": HOT_AND_COLD}
    setup = case_on("thermal", tmp_path, [shaft, ring(10, 20, 40)], **keys, contacts=[CONTACT]).setup()
    assert warned(setup, "No heat crosses 251")


def test_a_gap_that_neither_conducts_nor_is_cooled_is_told_of(tmp_path):
    plates, contacts = [box(60, 60, 3), box(60, 60, 3, (0, 0, 6))], [{**CONTACT, "conductance": 0}]
    setup = case_on("thermal", tmp_path, plates, regions=ENDS, boundaries=HOT_AND_COLD, contacts=contacts).setup()
    assert warned(setup, "reaches into the gap of 3 mm")
