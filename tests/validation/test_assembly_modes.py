"""The frequencies and the buckling of assemblies, about their loaded state."""

from math import cos, pi, sin, sqrt

import cadquery as cq
import pytest
from pytest import approx
from scipy.optimize import brentq
from support import ENDS, STEEL, box, case_on, ring, run_on, warned

from brakelab import InputError

CONTACT = {"name": "c", "between": ["s1", "s2"], "friction": 0.3}
HALVES = [box(100, 10, 6), box(100, 10, 6, (100, 0, 0))]


def values(result, kind, count):
    return [result[f"{kind}.{number}"] for number in range(1, count + 1)]


@pytest.mark.parametrize(("case", "kind"), [("modal", "frequency"), ("buckling", "factor")])
def test_a_joint_that_is_pressed_all_over_and_sticks_is_as_good_as_a_bond(case, kind, tmp_path):
    keys = {"regions": ENDS, "supports": [{"on": "wall"}], "loads": [{"on": "tip", "force": [-500, 0, 0]}], "modes": 2}
    pressed, bonded = (run_on(case, tmp_path, HALVES, **keys, contacts=contacts) for contacts in ([CONTACT], []))
    assert values(pressed, kind, 2) == approx(values(bonded, kind, 2), rel=0.005)
    assert pressed["c.normal_force"] == approx(500, rel=1e-3)
    assert pressed.passed


def test_a_free_fit_has_six_rigid_motions_and_the_modes_of_one_disc(tmp_path):
    rings, keys = [ring(10, 30.02, 6), ring(30, 60, 6)], {"modes": 3, "mesh": {"size": 7, "estimate_error": False}}
    fitted = run_on("modal", tmp_path, rings, **keys, contacts=[{**CONTACT, "interference": -0.018}])
    whole = run_on("modal", tmp_path, ring(10, 60, 6), **keys)
    assert values(fitted, "frequency", 3) == approx(values(whole, "frequency", 3), rel=0.01)
    assert not warned(fitted, "rigid motions")


def test_a_body_that_only_its_bolt_holds_sideways_sways_on_that(tmp_path):
    """Without friction, a heavy collar slides on the shank's shear and bending, and turns on its torsion."""
    from brakelab.analytic.bolts import THREADS, compliances

    stiff = STEEL.replace(youngs_modulus=1.2e6)
    solids = [ring(4.5, 15, 15), ring(4.5, 15, 15).translate((0, 0, 15))]
    regions = {"foot": {"select": "<Z"}, "top": {"select": ">Z"}}
    bolt = {"name": "b", "head": "top", "nut": "foot", "size": "M8", "preload": 1000}
    keys = {"regions": regions, "supports": [{"on": "s1"}], "bolts": [bolt], "material": stiff, "modes": 3}
    result = run_on("modal", tmp_path, solids, **keys, contacts=[{**CONTACT, "friction": 0}], mesh={"accuracy": 0.05})
    _, across, in_torsion, _ = compliances(THREADS["M8"], 210e3, 30, 0, True)
    mass = 7800e-12 * pi * (15**2 - 4.5**2) * 15
    stiffnesses = [1 / in_torsion / ((15**2 + 4.5**2) / 2), 1 / across, 1 / across]
    assert values(result, "frequency", 3) == approx(sorted(sqrt(k / mass) / 2 / pi for k in stiffnesses), rel=0.02)
    assert result.check("no_missed_mode").status == "passed"


def test_a_preload_is_not_multiplied_and_its_bolt_steadies_what_it_clamps(tmp_path):
    """The bolt's tension acts on the line between its seats, as a string's does, and not in a fixed direction.

    For a tube that is clamped at its foot, with the preload P and the load F: tan(k L) = −k L F / P, where
    k² = (P + F) / E I.
    """
    length, preload, rigidity = 300, 3000, 210e3 * pi / 4 * (5**4 - 1.6**4 + 1.5**4)
    relief = 1.5**2 / (1.5**2 + 5**2 - 1.6**2)  # the share of the load that the bolt loses

    def residual(load):
        tension = preload - relief * load
        wave = length * sqrt((tension + load) / rigidity)
        return tension * sin(wave) + load * wave * cos(wave)

    bolt = {"name": "b", "head": "top", "nut": "foot", "size": "M3", "grade": 12.9, "preload": preload}
    keys = {"regions": {"foot": {"select": "<Z"}, "top": {"select": ">Z"}}, "supports": [{"on": "foot"}], "modes": 1}
    loads = [{"on": "top", "force": [0, 0, -1000]}]
    result = run_on(
        "buckling",
        tmp_path,
        ring(1.6, 5, length),
        **keys,
        material=STEEL.replace(yield_strength=900),
        mesh={"accuracy": 0.02},
        bolts=[bolt],
        loads=loads,
    )
    assert result["factor.1"] == approx(brentq(residual, 500, 4000) / 1000, rel=0.02)
    assert not warned(result, "reaches its strength first")


def test_a_link_on_a_pin_without_friction_turns_about_the_pin_s_axis(tmp_path):
    """A stiff link that stands on a pin, with a spring k at the height L above its axis, buckles at k L."""
    link = box(30, 10, 95, (-15, 0, -15)).cut(pin := cq.Solid.makeCylinder(8, 10, (0, 0, 0), (0, 1, 0)))
    regions = {"top": {"select": ">Z"}, "side": {"select": "<Y", "of": "s2"}}
    supports = [{"on": "s1"}, {"on": "top", "fix": "x", "stiffness": 10}, {"on": "side", "fix": "y"}]
    keys = {"regions": regions, "supports": supports, "loads": [{"on": "top", "force": [0, 0, -500]}], "modes": 1}
    result = run_on(
        "buckling", tmp_path, [pin, link], **keys, contacts=[{**CONTACT, "friction": 0}], mesh={"accuracy": 0.05}
    )
    assert result["factor.1"] == approx(10 * 80 / 500, rel=0.01)


@pytest.mark.parametrize(
    ("case", "words"), [("modal", "nothing presses the contacts"), ("buckling", "but not the fits and preloads")]
)
def test_an_assembly_with_nothing_on_it_is_refused_before_meshing(case, words, tmp_path):
    with pytest.raises(InputError, match=words):
        case_on(case, tmp_path, HALVES, regions=ENDS, supports=[{"on": "wall"}], contacts=[CONTACT]).setup()


BAR_AND_STOP = [box(200, 8, 4), box(10, 16, 12, (200, -4, -4))]
AGAINST_THE_STOP = {"regions": {"wall": {"select": "<X"}}, "modes": 1, "mesh": {"accuracy": 0.03}}
CLAMPED_STRAIN = 4 * pi**2 * 4**2 / 12 / 200**2


@pytest.mark.parametrize(("interference", "travel"), [(-0.2, 0.22), (-0.2, 0.202), (-0.1, 0.3), (0.05, 0.1)])
def test_a_gap_closes_only_once_however_the_loads_are_multiplied(interference, travel, tmp_path):
    supports = [{"on": "wall"}, {"on": "s2", "displacement": [-travel, 0, 0]}]
    keys = {"supports": supports, "contacts": [{**CONTACT, "interference": interference}]}
    result = run_on("buckling", tmp_path, BAR_AND_STOP, **AGAINST_THE_STOP, **keys)
    assert result["factor.1"] == approx((200 * CLAMPED_STRAIN - interference) / travel, rel=0.03)


def heated_and_cooled(case, folder, first, then):
    """The bar changes evenly by the `first` and `then` by some more kelvins, and has an interference of 0.02 mm."""
    capacity = 7800 * 460 * 6400e-9
    heater = {"on": "s1", "power": f"{capacity} * where(t < 1, {first}, {then})"}
    thermal = case_on("thermal", folder, BAR_AND_STOP, duration=2, boundaries=[heater])
    contacts = [{**CONTACT, "conductance": 0, "interference": 0.02}]
    keys = {"supports": [{"on": "wall"}, {"on": "s2"}], "contacts": contacts, "temperature_from": thermal}
    return run_on(case, folder, BAR_AND_STOP, **AGAINST_THE_STOP, **keys)


def test_the_lowest_frequency_of_a_transient_is_that_of_its_opened_joint(tmp_path):
    cantilever = 1.8751**2 / (2 * pi * 0.2**2) * sqrt(210e9 * 0.004**2 / 12 / 7800)
    assert heated_and_cooled("modal", tmp_path, 50, -80)["frequency.1"] == approx(cantilever, rel=0.03)


def test_a_transient_buckles_when_it_is_hot_though_it_is_colder_for_most_of_the_time(tmp_path):
    factor = (CLAMPED_STRAIN - 0.02 / 200) / (1.2e-5 * 20)
    assert heated_and_cooled("buckling", tmp_path, 20, -170)["factor.1"] == approx(factor, rel=0.03)


@pytest.mark.parametrize("gravity", [None, [0, 0, -9.81]])
def test_its_own_weight_does_not_hold_a_strut_down_on_a_table(gravity, tmp_path):
    regions = {"wall": {"select": "<X", "of": "s1"}, "tip": {"select": ">X", "of": "s1"}}
    result = run_on(
        "buckling",
        tmp_path,
        [box(200, 10, 2), box(220, 20, 10, (-10, -5, -10))],
        material=STEEL.replace(poisson_ratio=0),
        regions=regions,
        supports=[{"on": "wall"}, {"on": "tip", "fix": "yz"}, {"on": "s2"}],
        loads=[{"on": "tip", "force": [-500, 0, 0]}],
        contacts=[{**CONTACT, "friction": 0}],
        gravity=gravity,
        modes=1,
        mesh={"accuracy": 0.05},
    )
    assert result["factor.1"] == approx(20.19 * 210e3 * 10 * 2**3 / 12 / 200**2 / 500, rel=0.03)
    assert result.passed and warned(result, "would lift off") == bool(gravity)


def test_a_link_that_only_stands_on_a_pin_is_refused(tmp_path):
    link = box(30, 10, 95, (-15, 0, -15)).cut(pin := cq.Solid.makeCylinder(8, 10, (0, 0, 0), (0, 1, 0)))
    regions = {"top": {"select": ">Z"}, "side": {"select": "<Y", "of": "s2"}}
    keys = {"regions": regions, "supports": [{"on": "s1"}, {"on": "side", "fix": "y"}], "mesh": {"size": 7}}
    loads, contacts = [{"on": "top", "force": [0, 0, -500]}], [{**CONTACT, "friction": 0}]
    with pytest.raises(InputError, match="free to tip over"):
        run_on("buckling", tmp_path, [pin, link], **keys, loads=loads, contacts=contacts)


def test_a_loose_pin_that_can_only_turn_in_its_hole_does_not_tip(tmp_path):
    """It pushes a cantilever from its axis."""
    pin = cq.Solid.makeCylinder(3, 6, (0, 0, 0), (0, 1, 0))
    link = box(12, 6, 206, (-6, 0, -6)).cut(pin)
    regions = {"top": {"select": ">Z"}, "side": {"select": "<Y"}}
    supports = [{"on": "top"}, {"on": "side", "fix": "y"}]
    keys = {"regions": regions, "supports": supports, "loads": [{"on": "s1", "force": [0, 0, 500]}], "modes": 1}
    result = run_on(
        "buckling", tmp_path, [pin, link], **keys, contacts=[{**CONTACT, "friction": 0}], mesh={"accuracy": 0.05}
    )
    assert result["factor.1"] == approx(pi**2 * 210e3 * 6 * 12**3 / 12 / 400**2 / 500, rel=0.03)


def test_an_assembly_of_two_materials(tmp_path):
    keys = {"regions": ENDS, "materials": {"s2": STEEL.replace(youngs_modulus=70e3)}, "modes": 1}
    keys |= {"supports": [{"on": "wall"}], "loads": [{"on": "tip", "force": [-500, 0, 0]}], "mesh": {"size": 6}}
    pressed, bonded = (run_on("buckling", tmp_path, HALVES, **keys, contacts=own) for own in ([CONTACT], []))
    assert pressed["factor.1"] == approx(bonded["factor.1"], rel=0.005)


def test_a_thin_bar_that_is_warmed_after_a_thick_one_buckles(tmp_path):
    bars, capacity = [box(200, 10, 10), box(200, 8, 2, (0, 20, 0))], 7800 * 460 * 200e-9
    heaters = [
        {"on": "s1", "power": f"{100 * capacity} * where(t < 1, 40, where(t < 2, -40, 0))"},
        {"on": "s2", "power": f"{16 * capacity} * where(t < 2, 0, 20)"},
    ]
    thermal = case_on("thermal", tmp_path, bars, duration=3, boundaries=heaters)
    keys = {"regions": ENDS, "supports": [{"on": "wall"}, {"on": "tip"}], "modes": 1, "mesh": {"accuracy": 0.03}}
    result = run_on("buckling", tmp_path, bars, **keys, temperature_from=thermal)
    assert result["factor.1"] == approx(CLAMPED_STRAIN / 4 / (1.2e-5 * 20), rel=0.03)


def test_a_long_tie_rod_s_own_mode_is_told_of(tmp_path):
    """A clamped M6 beam of 250 mm has 442 Hz, and 4 kN are 47 % of its Euler load."""
    frame = box(100, 80, 250, (-50, -40, 0)).cut(box(50, 80, 230, (-25, -40, 10))).cut(cq.Solid.makeCylinder(3.3, 250))
    regions = {"foot": {"select": "<Z"}, "top": {"select": ">Z"}}
    bolt = {"name": "b", "head": "top", "nut": "foot", "size": "M6", "preload": 4000}
    keys = {"regions": regions, "bolts": [bolt], "modes": 1, "mesh": {"size": 35, "estimate_error": False}}
    assert warned(run_on("modal", tmp_path, frame, **keys), "between its seats at about 537 Hz")
