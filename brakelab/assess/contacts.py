"""What a contact comes to, the checks of the laws of contact, and the warnings about it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from brakelab import fem
from brakelab.assess.balances import BALANCE_TOLERANCE
from brakelab.core.findings import IDLE, Check, named
from brakelab.model.connections import REACH

if TYPE_CHECKING:
    from brakelab.adapt.contact_error import ContactErrors
    from brakelab.fem.contact.interface import Interface

_SMALL_ROTATION = 0.05
"""In radians. Its square, which linear theory leaves out, is then a quarter of a per cent."""
_UNRESOLVED = 0.1
"""Of a peak pressure: an error from which on it is told of."""
_LEVEL = 1e-3
"""Of the assembly's size: gaps that differ by no more count as one."""
_LEAST_INDENTATION = 1e-3
"""Of the largest displacement: what an overlap is judged against where the faces hardly press."""


class ContactValues(NamedTuple):
    peak_pressure: float
    mean_pressure: float
    area: float
    stuck_area: float
    normal_force: float
    friction_force: float
    force_x: float
    force_y: float
    force_z: float
    slip: float
    opening: float


def contact_values(tight: Interface, loaded: Interface) -> ContactValues:
    force_x, force_y, force_z = loaded.force
    return ContactValues(
        peak_pressure=loaded.smooth_pressure.max(),
        mean_pressure=loaded.normal_force / (loaded.area or np.inf),
        area=loaded.area,
        stuck_area=loaded.stuck_area,
        normal_force=loaded.normal_force,
        friction_force=sum(grip.force for grip in loaded.grips),
        force_x=force_x,
        force_y=force_y,
        force_z=force_z,
        slip=(loaded.slips * loaded.is_pressed).max(),
        opening=_opening(tight, loaded),
    )


def _opening(tight: Interface, loaded: Interface) -> float:
    """Of the faces that lie on each other before the loads act; or else the least gap."""
    mortar, gaps = loaded.mortar, np.maximum(loaded.gaps, 0) * ~loaded.is_pressed
    nearest_faces = mortar.faces[mortar.gaps <= mortar.gaps.min() + _LEVEL * mortar.mesh.extent]
    lay_on_each_other = tight.is_pressed | (mortar.is_even & np.isin(mortar.faces, nearest_faces))
    return float(gaps[lay_on_each_other].max() if lay_on_each_other.any() else gaps.min())


def contact_checks(assembly: fem.AssemblySolution) -> Iterator[Check]:
    """Of the laws of contact, and of the small motions that the theory takes."""
    for interface in assembly.interfaces:
        yield from _laws(assembly, interface)
    if assembly.interfaces:
        yield Check(
            "small_sliding",
            max(map(_travel, assembly.interfaces)),
            0,
            tolerance=REACH,
            unit="mm",
            scale=assembly.model.mesh.extent,
            source="How far facing places move past each other, against the assembly's size: they are paired only once",
        )
    body, angle = assembly.most_turned
    if angle:
        source = f"How far '{body}' turns as a whole. Beyond a small angle it rolls or tips away"
        yield Check("small_rotation", angle, 0, tolerance=_SMALL_ROTATION, unit="rad", scale=1, source=source)


def _laws(assembly: fem.AssemblySolution, interface: Interface) -> Iterator[Check]:
    """The gaps are those of the bodies' final displacements, which the contact iteration never sees."""
    pair, peak = interface.mortar.pair, float(interface.pressure[interface.is_pressed].max(initial=0))
    modulus = max(material.value("youngs_modulus") for material, _ in assembly.model.zones)
    indentation = max(peak * np.sqrt(interface.area) / modulus, _LEAST_INDENTATION * assembly.max_displacement)

    def law(kind: str, breach: float, scale: float, unit: str, what: str, formula: str) -> Check:
        return Check(
            named(pair.name, kind), max(breach, 0), 0, tolerance=BALANCE_TOLERANCE, unit=unit, scale=scale,
            source=f"The greatest {what}", formula=formula, reason=None if scale > 0 or breach > 1e-9 else IDLE,
        )  # fmt: skip

    overlap, tension = -interface.gaps.min(), -interface.pressure.min()
    yield law("no_penetration", overlap, indentation, "mm", "overlap, against how far the faces indent", r"g \geq 0")
    yield law("no_tension", tension, peak, "MPa", "tension, against the peak pressure", r"p \geq 0")
    if pair.friction:
        excess = (interface.shear - pair.friction * interface.pressure).max()
        yield law("coulomb", excess, pair.friction * peak, "MPa", "shear beyond Coulomb's limit", r"|\tau| \leq \mu p")


def _travel(interface: Interface) -> float:
    """The furthest that two facing places move past each other: by slip, or by closing a wider gap than the least."""
    first_gaps = interface.mortar.gaps
    extra_approach = np.maximum(first_gaps - interface.gaps - first_gaps.min(), 0)
    return float(np.hypot(interface.slips, extra_approach).max())


def contact_warnings(assembly: fem.AssemblySolution, errors: Sequence[ContactErrors] | None = None) -> Iterator[str]:
    """`errors` are its contacts' estimates, if those are at hand."""
    from brakelab.adapt.contact_error import contact_errors

    if assembly.loose:
        yield f"Nothing holds or pushes {assembly.loose}, so that motion is left out."
    for interface, estimate in zip(assembly.interfaces, errors or contact_errors(assembly), strict=True):
        name = interface.mortar.pair.name
        if not interface.is_pressed.any():
            yield f"The contact '{name}' carries no force."
        elif estimate.is_peak_singular:
            yield (
                f"The peak pressure of '{name}' lies at an edge, where it rises as the mesh is refined, mostly "
                "without limit; go by mean_pressure."
            )
        elif interface.pressure.max() < min(estimate.of_the_peak / _UNRESOLVED, estimate.scale):
            yield f"The peak pressure of '{name}' is not resolved, as it is small beside the design stress."
        if any(grip.slides and grip.matters for grip in interface.grips):
            yield f"The contact '{name}', or a piece of it, slides as a whole."
