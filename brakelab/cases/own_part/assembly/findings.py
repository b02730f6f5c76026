"""The values of contacts and bolts, their mesh errors, the checks of the laws of contact, and the warnings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.cases.own_part.assembly import clamps
from brakelab.cases.own_part.assembly.placing import REACH, PlacedBolt
from brakelab.core.findings import Check
from brakelab.study.balances import BALANCE_TOLERANCE, IDLE

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface
    from brakelab.study.contact_error import ContactErrors

_OF_A_CONTACT = {
    **dict.fromkeys(("peak_pressure", "mean_pressure"), "MPa"),
    **dict.fromkeys(("area", "stuck_area"), "mm^2"),
    **dict.fromkeys(("normal_force", "friction_force", "force_x", "force_y", "force_z"), "N"),
    **dict.fromkeys(("slip", "opening"), "mm"),
}
_OF_A_BOLT = {"force": "N", "shear": "N", "moment": "N*m"}
_MOST_TURN, _ROUGH = 0.05, 0.1
_AREA_SCALE = 3
"""A patch's area need only be a third as accurate as the rest."""
_LEVEL = 1e-3
"""Of the assembly's size: gaps that differ by no more count as one."""


def units(contacts: Iterable[str], bolts: Iterable[str]) -> dict[str, str]:
    found = {f"{contact}.{name}": unit for contact in contacts for name, unit in _OF_A_CONTACT.items()}
    return found | {f"{bolt}.{name}": unit for bolt in bolts for name, unit in _OF_A_BOLT.items()}


def _opening(loaded: Interface, tight: Interface) -> float:
    """Of the faces that lie on each other before the loads act; or else the least gap."""
    mortar, gaps = loaded.mortar, np.maximum(loaded.gaps, 0) * ~loaded.is_pressed
    nearest = mortar.faces[mortar.gaps <= mortar.gaps.min() + _LEVEL * mortar.mesh.extent]
    own = tight.is_pressed | (mortar.is_even & np.isin(mortar.faces, nearest))
    return float(gaps[own].max() if own.any() else gaps.min())


def numbers(elastic: fem.AssemblySolution) -> dict[str, float]:
    found: dict[str, float] = {}
    for loaded, tight in zip(elastic.interfaces, elastic.tight_interfaces, strict=True):
        area = loaded.area
        own = [loaded.smooth_pressure.max(), loaded.normal_force / (area or np.inf), area, loaded.stuck_area]
        own += [loaded.normal_force, sum(force for force, _ in loaded.grips), *loaded.force]
        own += [(loaded.slips * loaded.is_pressed).max(), _opening(loaded, tight)]
        found |= {f"{loaded.mortar.pair.name}.{name}": each for name, each in zip(_OF_A_CONTACT, own, strict=True)}
    for number, shank in enumerate(elastic.layout.shanks):
        found |= {f"{shank.bolt.name}.{name}": each for name, each in clamps.bolt_numbers(elastic, number).items()}
    return found


def estimates(elastic: fem.AssemblySolution) -> list[ContactErrors]:
    from brakelab.study.contact_error import ContactErrors

    return [ContactErrors(elastic, number) for number in range(len(elastic.interfaces))]


def errors_and_scales(
    elastic: fem.AssemblySolution, estimates: Sequence[ContactErrors], found: dict[str, float]
) -> tuple[dict[str, float], dict[str, float]]:
    """As a `Solution` has them. A contact that carries next to nothing holds up no refinement."""
    forces = [f"{each.mortar.pair.name}.normal_force" for each in elastic.interfaces]
    forces += [f"{shank.bolt.name}.force" for shank in elastic.layout.shanks]
    least = 0.1 * max(found[name] for name in forces)
    errors, scales = dict.fromkeys(forces, 0.0), {name: max(found[name], least) for name in forces}
    for each in (each for each in estimates if each.interface.normal_force > least / 100):
        name = each.interface.mortar.pair.name
        if not each.is_peak_singular:
            errors[f"{name}.peak_pressure"], scales[f"{name}.peak_pressure"] = (
                each.of_the_peak,
                each.scale,
            )
        errors[f"{name}.area"] = each.of_the_area
        errors[f"{name}.mean_pressure"] = (
            found[f"{name}.mean_pressure"] * each.of_the_area / (found[f"{name}.area"] or 1)
        )
        if each.is_hertzian.any():
            scales[f"{name}.area"] = _AREA_SCALE * found[f"{name}.area"]
    return errors, scales


def law_checks(elastic: fem.AssemblySolution) -> Iterator[Check]:
    """The gaps are those of the bodies' final displacements, which the contact iteration never sees."""
    modulus = max(material.value("youngs_modulus") for material, _ in elastic.model.zones)
    for each in elastic.interfaces:
        pair, peak = each.mortar.pair, float(max(each.pressure.max(), 0))
        indentation = max(peak * np.sqrt(each.area) / modulus, 1e-3 * elastic.max_displacement)
        excess = (each.shear - pair.friction * each.pressure).max()
        rows = [
            (
                "no_penetration",
                -each.gaps.min(),
                indentation,
                "mm",
                "overlap, against how far the faces indent",
                "g \\geq 0",
            ),
            ("no_tension", -each.pressure.min(), peak, "MPa", "tension, against the peak pressure", "p \\geq 0"),
            ("coulomb", excess, pair.friction * peak, "MPa", "shear beyond Coulomb's limit", r"|\tau| \leq \mu p"),
        ]
        for name, miss, scale, unit, source, formula in rows[: 3 if pair.friction else 2]:
            yield Check(
                f"{pair.name}.{name}", max(miss, 0), 0, tolerance=BALANCE_TOLERANCE, unit=unit, scale=scale,
                source=f"The greatest {source}", formula=formula, reason=None if scale > 0 or miss > 1e-9 else IDLE,
            )  # fmt: skip
    if elastic.interfaces:
        yield Check(
            "small_sliding",
            max(
                float(np.hypot(each.slips, np.maximum(each.mortar.gaps - each.gaps - each.mortar.gaps.min(), 0)).max())
                for each in elastic.interfaces
            ),
            0,
            tolerance=REACH,
            unit="mm",
            scale=elastic.model.mesh.extent,
            source="How far facing places move past each other, against the assembly's size: they are paired only once",
        )
    if turn := elastic.most_turned[1]:
        source = f"How far '{elastic.most_turned[0]}' turns as a whole. Beyond a small angle it rolls or tips away"
        yield Check("small_rotation", turn, 0, tolerance=_MOST_TURN, unit="rad", scale=1, source=source)


def warnings(
    elastic: fem.AssemblySolution, estimates: Sequence[ContactErrors], bolts: Sequence[PlacedBolt]
) -> Iterator[str]:
    if elastic.loose:
        yield f"Nothing holds or pushes {elastic.loose}, so that motion is left out."
    for each, estimate in zip(elastic.interfaces, estimates, strict=True):
        pair = each.mortar.pair
        if not each.is_pressed.any():
            yield f"The contact '{pair.name}' carries no force."
        elif estimate.is_peak_singular:
            yield (
                f"The peak pressure of '{pair.name}' lies at an edge, where it rises as the mesh is refined, mostly "
                "without limit; go by mean_pressure."
            )
        elif each.pressure.max() < min(estimate.of_the_peak / _ROUGH, estimate.scale):
            yield f"The peak pressure of '{pair.name}' is not resolved, as it is small beside the design stress."
        if any(clamps.slides(*grip) and grip[1] > 0.01 * pair.friction * each.normal_force for grip in each.grips):
            yield f"The contact '{pair.name}', or a piece of it, slides as a whole."
    for number, bolt in enumerate(bolts):
        own, entry, play = (
            clamps.bolt_numbers(elastic, number),
            bolt.entry,
            bolt.seats[0].inner - bolt.entry.thread.diameter,
        )
        if clamps.with_bending(bolt, own) > entry.yield_load > clamps.equivalent_load(own):
            yield f"The bolt '{entry.name}' bends so that its outer fibre yields, which its margin leaves out."
        if own["shear"] * elastic.layout.shanks[number].bolt.compliances[1] > max(
            play / 2, 0.01 * entry.thread.diameter
        ):
            yield f"The bolt '{entry.name}' would bear on the wall of its hole, which is not modelled."
