"""The check of a bolted joint against the load factor of VDI 2230."""

from __future__ import annotations

from collections.abc import Sequence
from math import pi
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.analytic import bolts
from brakelab.cases.own_part.assembly.placing import PlacedBolt
from brakelab.core.arrays import Array, polar
from brakelab.core.findings import Check

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface

TOLERANCE = 0.2
"""The cone only stands in for a field of stress, and the methods in use differ among themselves by as much."""
_LEVELS, _SPOKES, _RINGS = 24, 16, 120


def _clamped_stack(elastic: fem.AssemblySolution, number: int, bolt: PlacedBolt) -> tuple[Array, Array, float]:
    """At even levels through the grip, the material's area within the cones and its E A; and their diameter."""
    from brakelab.fem.search import cells_holding

    shank, (head, nut), grip = elastic.layout.shanks[number], bolt.seats, bolt.grip
    hole, widest = max(head.inner, bolt.entry.thread.diameter), max(head.outer, nut.outer) + 1.4 * grip
    depths, radii = grip * (np.arange(_LEVELS) + 0.5) / _LEVELS, np.linspace(hole / 2, widest / 2, _RINGS + 1)
    spokes = polar(1, np.linspace(0, 2 * pi, _SPOKES, endpoint=False) + 0.1) @ shank.axes[1:]
    across = spokes[:, None] * (radii[1:] + radii[:-1])[:, None] / 2
    points = shank.ends[0] + depths[:, None, None, None] * shank.axes[0] + across
    cells = cells_holding(elastic.model.mesh, points.reshape(-1, 3))[0].reshape(points.shape[:3])
    rings = (cells >= 0).mean(axis=1) * pi * np.diff(radii**2)
    outside = 2 * np.sqrt(rings.sum(axis=1).mean() / pi + hole**2 / 4)
    cones = bolts.cone_diameters(depths, grip, (head.outer, nut.outer), outside)
    shares = np.clip((cones[:, None] / 2 - radii[:-1]) / np.diff(radii), 0, 1)
    moduli = np.array([0, *(each.value("youngs_modulus") for each, _ in elastic.model.zones)])
    moduli = moduli[np.where(cells >= 0, 1 + elastic.skin.zone_of_cell[cells], 0)].mean(axis=1)
    return (rings * shares).sum(axis=1), (moduli * shares) @ (pi * np.diff(radii**2)), float(cones.max())


def load_factor_check(
    elastic: fem.AssemblySolution, number: int, bolt: PlacedBolt, joints: Sequence[Interface]
) -> Check:
    """The clamped parts' compliance is how far the seats approach as the bolts are tightened."""
    shank, mesh = elastic.layout.shanks[number], elastic.model.mesh
    (head, nut), preload, of_bolt = bolt.seats, shank.bolt.preload, shank.bolt.compliances[0]
    areas, rigidities, widest = _clamped_stack(elastic, number, bolt)
    is_near = np.linalg.norm(np.cross(mesh.points - shank.ends[0], shank.axes[0]), axis=1) < widest / 2
    held = np.abs(elastic.tight_reactions[is_near] @ shank.axes[0]).sum()
    gap = max((np.abs(each.mortar.gaps[each.is_pressed]).max() for each in joints), default=0)
    reasons = {
        "the cone is for a bolt with a nut, between plane seats": nut.is_thread
        or head.normal is None
        or nut.normal is None,
        "the parts do not fill the space between the seats": areas.min() < 0.85 * min(head.area, nut.area),
        "a seat is no whole ring": any(
            each.area < 0.9 * pi / 4 * (each.outer**2 - each.inner**2) for each in bolt.seats
        ),
        "a support takes some of the preload": held > 0.05 * preload,
        "the joint has a gap or an interference": gap > 1e-6 * mesh.extent,
        "the parts are too thin or too thick for the cone": not 0.5 <= bolt.grip / head.outer <= 6,
    }
    return Check(
        f"{shank.bolt.name}.load_factor",
        bolts.load_factor(of_bolt, elastic.tight.gaps[elastic.layout.of_shanks[number, 0]] / preload),
        bolts.load_factor(of_bolt, bolt.grip * float(np.mean(1 / np.maximum(rigidities, 1e-9)))),
        tolerance=TOLERANCE,
        source="The bolt's share of a load under its head, from the seats' approach, against VDI 2230's cones",
        formula=r"\Phi = \frac{\delta_P}{\delta_S + \delta_P}",
        reason=next((reason for reason, holds in reasons.items() if holds), None),
    )
