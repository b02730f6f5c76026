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
