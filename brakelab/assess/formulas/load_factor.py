"""The check of a bolted joint against the load factor of VDI 2230."""

from __future__ import annotations

from collections.abc import Sequence
from math import pi
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from brakelab import fem
from brakelab.analytic import bolts
from brakelab.assess.formulas.prediction import first_reason
from brakelab.core.arrays import Array, polar
from brakelab.core.findings import Check, named
from brakelab.model.connections import PlacedBolt

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface
    from brakelab.fem.contact.layout import Shank

TOLERANCE = 0.2
"""The cone only stands in for a field of stress, and the methods in use differ among themselves by as much."""
_LEVELS, _SPOKES, _RINGS = 24, 16, 120
"""The points round a bolt at which material is looked for. The spokes are turned off the part's own planes."""
_WIDEST_CONE = 1.4
"""Of the grip: by how much a cone's diameter may exceed its seat's."""
_FILLED, _WHOLE_RING = 0.85, 0.9
"""Of a seat's area, the least material at any level; and of its ring, the least area of a seat."""
_HELD = 0.05
"""Of the preload: what supports within the cones may take."""
_GRIPS = 0.5, 6
"""Of the head's diameter: the range for which the cone's angle was fitted."""


class _Stack(NamedTuple):
    """At even levels through the grip, the material's area within the cones and its E A; and the cones' diameter."""

    areas: Array
    rigidities: Array
    widest: float


def _clamped_stack(assembly: fem.AssemblySolution, shank: Shank, bolt: PlacedBolt) -> _Stack:
    from brakelab.fem.search import cells_holding

    (head, nut), grip = bolt.seats, bolt.grip
    hole, reach = max(head.inner, bolt.entry.thread.diameter), max(head.outer, nut.outer) + _WIDEST_CONE * grip
    depths, radii = grip * (np.arange(_LEVELS) + 0.5) / _LEVELS, np.linspace(hole / 2, reach / 2, _RINGS + 1)
    spokes = polar(1, np.linspace(0, 2 * pi, _SPOKES, endpoint=False) + 0.1) @ shank.axes[1:]
    across = spokes[:, None] * (radii[1:] + radii[:-1])[:, None] / 2
    points = shank.ends[0] + depths[:, None, None, None] * shank.axes[0] + across  # (level, spoke, ring, axis)
    cells = cells_holding(assembly.model.mesh, points.reshape(-1, 3))[0].reshape(points.shape[:3])

    ring_areas = pi * np.diff(radii**2)
    filled_areas = (cells >= 0).mean(axis=1) * ring_areas  # (level, ring)
    outside_diameter = 2 * np.sqrt(filled_areas.sum(axis=1).mean() / pi + hole**2 / 4)
    cones = bolts.cone_diameters(depths, grip, (head.outer, nut.outer), outside_diameter)
    within_cones = np.clip((cones[:, None] / 2 - radii[:-1]) / np.diff(radii), 0, 1)

    zone_moduli = np.array([material.value("youngs_modulus") for material, _ in assembly.model.zones])
    moduli = np.where(cells >= 0, zone_moduli[assembly.skin.zone_of_cell[cells]], 0).mean(axis=1)
    return _Stack((filled_areas * within_cones).sum(axis=1), (moduli * within_cones) @ ring_areas, float(cones.max()))


def load_factor_check(
    assembly: fem.AssemblySolution, number: int, bolt: PlacedBolt, joints: Sequence[Interface]
) -> Check:
    """The clamped parts' compliance is how far the seats approach as the bolts are tightened."""
    shank = assembly.layout.shanks[number]
    stack, of_the_bolt = _clamped_stack(assembly, shank, bolt), shank.bolt.compliances[0]
    by_fem = assembly.tight.gaps[assembly.layout.of_shanks[number, 0]] / shank.bolt.preload
    by_cones = bolt.grip * float(np.mean(1 / np.maximum(stack.rigidities, 1e-9)))
    return Check(
        named(shank.bolt.name, "load_factor"),
        bolts.load_factor(of_the_bolt, by_fem),
        bolts.load_factor(of_the_bolt, by_cones),
        tolerance=TOLERANCE,
        source="The bolt's share of a load under its head, from the seats' approach, against VDI 2230's cones",
        formula=r"\Phi = \frac{\delta_P}{\delta_S + \delta_P}",
        reason=_out_of_range(assembly, shank, bolt, stack, joints),
    )


def _out_of_range(
    assembly: fem.AssemblySolution, shank: Shank, bolt: PlacedBolt, stack: _Stack, joints: Sequence[Interface]
) -> str | None:
    mesh, (head, nut) = assembly.model.mesh, bolt.seats
    is_in_cones = np.linalg.norm(np.cross(mesh.points - shank.ends[0], shank.axes[0]), axis=1) < stack.widest / 2
    held = np.abs(assembly.tight_reactions[is_in_cones] @ shank.axes[0]).sum()
    gap = max((np.abs(joint.mortar.gaps[joint.is_pressed]).max() for joint in joints), default=0)
    has_plane_seats = not nut.is_thread and head.normal is not None and nut.normal is not None
    has_rings = all(seat.area >= _WHOLE_RING * pi / 4 * (seat.outer**2 - seat.inner**2) for seat in bolt.seats)
    return first_reason(
        {
            "the cone is for a bolt with a nut, between plane seats": not has_plane_seats,
            "the parts do not fill the space between the seats": stack.areas.min() < _FILLED * min(head.area, nut.area),
            "a seat is no whole ring": not has_rings,
            "a support takes some of the preload": held > _HELD * shank.bolt.preload,
            "the joint has a gap or an interference": gap > 1e-6 * mesh.extent,
            "the parts are too thin or too thick for the cone": not _GRIPS[0] <= bolt.grip / head.outer <= _GRIPS[1],
        }
    )
