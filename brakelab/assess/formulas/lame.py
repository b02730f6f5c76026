"""Lamé's check of a cylindrical fit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from brakelab import fem
from brakelab.analytic.discs import fit_pressure
from brakelab.assess.formulas.prediction import first_reason
from brakelab.core.arrays import Array, unit
from brakelab.core.findings import Check, named
from brakelab.geometry.kernel import cq
from brakelab.geometry.select import outline_points
from brakelab.geometry.surface import Cylinder, cylinder_of, measure_of
from brakelab.model.connections import PlacedContact

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface

TOLERANCE = 0.01
"""The formula is exact."""
_HINDERED = 0.005
"""Of a fit's force: what supports and other contacts may take."""
_PLAIN, _AS_LONG, _HAS_A_WALL = 0.003, 1.002, 1.001
"""By how much a solid's volume may miss a ring's; its length exceed the fit's; and a hub's radius must exceed it."""
_FORMULA = (
    r"p = \frac{\delta / r}{\frac{1}{E_h} (\frac{b^2 + r^2}{b^2 - r^2} + \nu_h)"
    r" + \frac{1}{E_s} (\frac{r^2 + a^2}{r^2 - a^2} - \nu_s)}"
)


class _Ring(NamedTuple):
    inner: float
    outer: float
    length: float


def _as_ring(solids: Sequence[cq.Shape], fit: Cylinder, share: float) -> _Ring | None:
    """If the solids are that `share` of a plain ring or bar."""
    arms = np.vstack([outline_points(solid) for solid in solids]) - fit.origin
    radii, length = np.linalg.norm(np.cross(arms, fit.axis), axis=1), float(np.ptp(arms @ fit.axis))
    difference_of_squares = sum(map(measure_of, solids)) / (share * pi * length)
    for inner in (0.0, float(radii.min())):
        if abs((radii.max() ** 2 - inner**2) / difference_of_squares - 1) < _PLAIN:
            return _Ring(inner, float(radii.max()), length)
    return None


def lame_check(
    assembly: fem.AssemblySolution, contact: PlacedContact, tight: Interface, body_of_solid: Mapping[cq.Shape, str]
) -> Iterator[Check]:
    """Before the loads act. The interference is that of the CAD radii and the key."""
    mortar, mesh, is_fit = tight.mortar, tight.mortar.mesh, tight.mortar.is_fit
    holes = [(cover, hole) for cover in contact.covers if (hole := cylinder_of(cover.face)) and hole.is_hole]
    if not is_fit.any() or not holes or not (pin := cylinder_of(holes[0][0].by)):
        return
    fit, points = holes[0][1], mesh.points[mortar.nodes[is_fit]]
    length = float(np.ptp(points @ fit.axis))
    area = sum(measure_of(patch) for cover, _ in holes for patch in cover.patches)

    def ring_of(cells: Array) -> _Ring | None:
        bodies = {mesh.bodies[body] for body in np.unique(mesh.body_of_cell[cells])}
        solids = [solid for solid, body in body_of_solid.items() if body in bodies]
        return _as_ring(solids, fit, area / (2 * pi * fit.radius * length))

    faces_outwards = np.vecdot(mortar.frames[is_fit, 0], points - fit.origin).sum() > 0
    sides = (mortar.own, mortar.other) if faces_outwards else (mortar.other, mortar.own)
    shaft_cells, hub_cells = (np.asarray(side.region.cells) for side in sides)
    shaft, hub = ring_of(shaft_cells), ring_of(hub_cells)
    if shaft is None or hub is None or hub.outer < _HAS_A_WALL * fit.radius or not hub.inner:
        return
    force, interference = float(tight.forces[is_fit, 0].sum()), pin.radius - fit.radius + contact.entry.interference
    laws = [assembly.model.material_of(cells[0]).elastic_constants for cells in (shaft_cells, hub_cells)]
    is_longer = max(shaft.length, hub.length) > _AS_LONG * length
    reasons: dict[str, object] = {
        "one part is longer than the fit, and so is stiffer than Lamé's ring": is_longer,
        "supports, bonds, bolts or other contacts hinder the rings": _is_hindered(assembly, fit, force),
    }
    yield Check(
        named(mortar.pair.name, "lame"),
        force / float(mortar.areas[is_fit].sum()),
        fit_pressure(interference, (shaft.inner, fit.radius, hub.outer), *laws),
        tolerance=TOLERANCE,
        unit="MPa",
        source="Lamé's pressure between two plain rings of one length, before the loads act",
        formula=_FORMULA,
        reason=first_reason(reasons),
    )


def _is_hindered(assembly: fem.AssemblySolution, fit: Cylinder, fit_force: float) -> bool:
    """A sector's planes of symmetry push only round the axis, which does not count."""
    mesh = assembly.model.mesh
    arms = mesh.points - fit.origin
    outwards = unit(arms - np.outer(arms @ fit.axis, fit.axis))
    reactions = assembly.tight_reactions
    of_supports = np.abs(np.vecdot(outwards, reactions)).sum() + np.abs(reactions @ fit.axis).sum()
    of_other_contacts = sum(interface.normal_force for interface in assembly.tight_interfaces) - fit_force
    is_joined = len(mesh.joints[0].elements) or assembly.layout.shanks
    return bool(is_joined or of_supports + of_other_contacts > _HINDERED * fit_force)
