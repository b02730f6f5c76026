"""Lamé's check of a cylindrical fit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.analytic.discs import fit_pressure
from brakelab.cases.own_part.assembly.placing import PlacedContact
from brakelab.core.arrays import unit
from brakelab.core.findings import Check
from brakelab.geometry.kernel import cq
from brakelab.geometry.select import outline_points
from brakelab.geometry.surface import Cylinder, cylinder_of, measure_of

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface

TOLERANCE = 0.01
"""The formula is exact."""
_HINDERED = 0.005
"""Of a fit's force: what supports and other contacts may take."""
_FORMULA = (
    r"p = \frac{\delta / r}{\frac{1}{E_h} (\frac{b^2 + r^2}{b^2 - r^2} + \nu_h)"
    r" + \frac{1}{E_s} (\frac{r^2 + a^2}{r^2 - a^2} - \nu_s)}"
)


def _as_ring(solids: Sequence[cq.Shape], fit: Cylinder, share: float) -> tuple[float, float, float] | None:
    """The two radii and the length of some solids, if they are that `share` of a plain ring or bar."""
    arms = np.vstack([outline_points(solid) for solid in solids]) - fit.origin
    radii, length = np.linalg.norm(np.cross(arms, fit.axis), axis=1), float(np.ptp(arms @ fit.axis))
    section = sum(map(measure_of, solids)) / (share * pi * length)
    inner = next((each for each in (0.0, radii.min()) if abs((radii.max() ** 2 - each**2) / section - 1) < 0.003), None)
    return None if inner is None else (float(inner), float(radii.max()), length)


def lame_check(
    elastic: fem.AssemblySolution, contact: PlacedContact, tight: Interface, owners: Mapping[cq.Shape, str]
) -> Iterator[Check]:
    """Before the loads act. The interference is that of the CAD radii and the key."""
    mortar, own = tight.mortar, tight.mortar.is_fit
    holes = [(each, hole) for each in contact.covers if (hole := cylinder_of(each.face)) and hole.is_hole]
    if not own.any() or not holes or not (pin := cylinder_of(holes[0][0].by)):
        return
    fit, area = holes[0][1], sum(measure_of(patch) for each, _ in holes for patch in each.patches)
    length = float(np.ptp(mortar.mesh.points[mortar.nodes[own]] @ fit.axis))
    is_shaft = np.vecdot(mortar.frames[own, 0], mortar.mesh.points[mortar.nodes[own]] - fit.origin).sum() > 0
    sides = (mortar.own, mortar.other) if is_shaft else (mortar.other, mortar.own)
    cells = [np.asarray(side.region.cells) for side in sides]
    bodies = [{mortar.mesh.bodies[body] for body in np.unique(mortar.mesh.body_of_cell[each])} for each in cells]
    rings = [
        _as_ring([solid for solid, name in owners.items() if name in names], fit, area / (2 * pi * fit.radius * length))
        for names in bodies
    ]
    if rings[0] is None or rings[1] is None or rings[1][1] < 1.001 * fit.radius or not rings[1][0]:
        return
    force, interference = float(tight.forces[own, 0].sum()), pin.radius - fit.radius + contact.entry.interference
    shaft, hub = (elastic.model.material_of(each[0]).elastic_constants for each in cells)
    arms = mortar.mesh.points - fit.origin
    ways = np.stack([unit(arms - np.outer(arms @ fit.axis, fit.axis)), np.broadcast_to(fit.axis, arms.shape)], axis=1)
    held = np.abs(np.matvec(ways, elastic.tight_reactions)).sum() + sum(
        each.normal_force for each in elastic.tight_interfaces
    )
    reason = None
    if max(rings[0][2], rings[1][2]) > 1.002 * length:
        reason = "one part is longer than the fit, and so is stiffer than Lamé's ring"
    elif held - force > _HINDERED * force or len(elastic.model.mesh.joints[0].elements) or elastic.layout.shanks:
        reason = "supports, bonds, bolts or other contacts hinder the rings"
    yield Check(
        f"{mortar.pair.name}.lame",
        force / float(mortar.areas[own].sum()),
        fit_pressure(interference, (rings[0][0], fit.radius, rings[1][1]), shaft, hub),
        tolerance=TOLERANCE,
        unit="MPa",
        source="Lamé's pressure between two plain rings of one length, before the loads act",
        formula=_FORMULA,
        reason=reason,
    )
