"""The margins of bolted joints and of fits, against opening and against slip."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from brakelab import fem
from brakelab.assess.bolts import bolt_loads
from brakelab.core.arrays import Array
from brakelab.core.findings import Margin, least_margins

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface
    from brakelab.fem.contact.layout import Shank

_CLAMPS = 0.1
"""Of a bolt's preload: the least force of a contact round it, for that to be one of its joints."""
_ACROSS_THE_BOLT = 0.5
"""The cosine of 60°. A face that is steeper to a bolt's axis is not clamped by it."""
_CORE = 0.5
"""Of a joint's mean pressure. Where it presses less, it may lift without harm."""


class Clamp(NamedTuple):
    """A bolt and a contact that it presses, by their numbers; and which of the contact's `vertices` are its own."""

    bolt: int
    contact: int
    vertices: Array


def clamps_of(assembly: fem.AssemblySolution) -> list[Clamp]:
    """A vertex belongs to the nearest bolt that passes through its face."""
    clamps, shanks = [], assembly.layout.shanks
    for contact, tight in enumerate(assembly.tight_interfaces if shanks else ()):
        distances = np.array([_distances_from(shank, tight) for shank in shanks])
        for bolt, shank in enumerate(shanks):
            vertices = (distances.argmin(axis=0) == bolt) & np.isfinite(distances[bolt])
            if tight.forces[vertices, 0].sum() > _CLAMPS * shank.bolt.preload > 0:
                clamps.append(Clamp(bolt, contact, vertices))
    return clamps


def _distances_from(shank: Shank, interface: Interface) -> Array:
    """Of the vertices from its axis; infinite for those that do not lie across it between its seats."""
    mortar = interface.mortar
    offsets = (mortar.mesh.points[mortar.nodes] - shank.ends[0]) @ shank.axes.T
    is_between = (offsets[:, 0] > 0) & (offsets[:, 0] < shank.length)
    is_across = np.abs(mortar.frames[:, 0] @ shank.axes[0]) > _ACROSS_THE_BOLT
    return np.where(is_between & is_across, np.linalg.norm(offsets[:, 1:], axis=1), np.inf)


def clamping_margins(assembly: fem.AssemblySolution) -> list[Margin]:
    """`opening` for each bolt and each fit, and `slip` for each contact with friction, of its worst piece."""
    clamps, margins = clamps_of(assembly), []
    pairs = list(zip(assembly.tight_interfaces, assembly.interfaces, strict=True))
    for clamp in clamps:
        bolt = assembly.layout.shanks[clamp.bolt].bolt
        relief = _relief(*pairs[clamp.contact], clamp.vertices, bolt.preload * bolt.compliances[0])
        margins.append(Margin.of("opening", relief * bolt.preload, bolt.preload, "N", subject=bolt.name))
    shears = [load.shear for load in bolt_loads(assembly)]
    for contact, (tight, loaded) in enumerate(pairs):
        margins += _of_fits(tight, loaded)
        margins += _against_slip(tight, loaded, [clamp for clamp in clamps if clamp.contact == contact], shears)
    return least_margins(margins)


def _of_fits(tight: Interface, loaded: Interface) -> Iterator[Margin]:
    mortar = tight.mortar
    for joint in mortar.joints:
        if (fit := joint & mortar.is_fit & tight.is_pressed).any():
            force, interference = float(tight.forces[fit, 0].sum()), -float(mortar.gaps[fit].mean())
            relief = _relief(tight, loaded, fit, interference)
            yield Margin.of("opening", relief * force, force, "N", subject=mortar.pair.name)


def _against_slip(
    tight: Interface, loaded: Interface, clamps: Sequence[Clamp], shears: Sequence[float]
) -> Iterator[Margin]:
    """For each of its joints. One with no bolts that slides is being dragged, or it would have been pushed free."""
    pair, pressing = tight.mortar.pair, tight.forces[:, 0]
    for joint, grip in zip(tight.mortar.joints, loaded.grips, strict=True):
        bolts = [
            clamp.bolt
            for clamp in clamps
            if pressing[clamp.vertices & joint].sum() > _CLAMPS * pressing[clamp.vertices].sum()
        ]
        if pair.friction and (bolts or (grip.matters and not grip.slides)):
            demand = grip.force + sum(shears[bolt] for bolt in bolts)
            yield Margin.of("slip", demand, grip.limit, "N", subject=pair.name)


def _relief(tight: Interface, loaded: Interface, vertices: Array, stretch: float) -> float:
    """The share of its pressure that a joint has lost on the side that lifts first.

    A plane is fitted to the loss, which a sharp edge then hardly disturbs. A gap counts as a share of the `stretch`.
    """
    from brakelab.fem.rigid import rigid_modes

    mortar, before = tight.mortar, tight.pressure * (vertices & tight.is_pressed)
    losses = before * (1 + np.maximum(loaded.gaps, 0) / stretch) - loaded.pressure * (before > 0)
    # The share that is lost: a constant, and what the six rigid motions of one side do along the normals.
    terms, weights = np.column_stack([np.ones(len(before)), mortar.modes[:, 0]]), np.sqrt(mortar.areas)
    constant, *motions = np.linalg.lstsq(terms * (before * weights)[:, None], losses * weights, rcond=1e-3)[0]
    is_core = mortar.hats @ before >= _CORE * np.average(before, weights=before * mortar.areas)
    along_normals = np.vecmat(mortar.normals[is_core], rigid_modes(mortar.points[is_core], mortar.frame))
    return float((constant + along_normals @ motions).max())
