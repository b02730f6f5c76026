"""What a bolt carries, and the margins of bolted joints and fits: against yield, slip and opening."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi, sqrt

import numpy as np

from brakelab import fem
from brakelab.cases.own_part.assembly.placing import PlacedBolt
from brakelab.core.arrays import Array
from brakelab.core.findings import Margin

_CLAMPS = 0.1
"""Of its preload: the least force of a contact round a bolt, for that to be one of its joints."""
_CORE = 0.5
"""Of a joint's mean pressure. Where it presses less, it may lift without harm."""


def bolt_numbers(elastic: fem.AssemblySolution, number: int) -> dict[str, float]:
    """The moment is the larger of those at its two ends, in N·m."""
    shank, forces = elastic.layout.shanks[number], elastic.bolt_forces[number]
    moment = max(np.linalg.norm(np.cross(load.moment, shank.axes[0])) for load in shank.loads(forces))
    return {"force": float(forces[0]), "shear": float(np.linalg.norm(forces[1:3])), "moment": float(moment) / 1e3}


def equivalent_load(numbers: dict[str, float]) -> float:
    """Tension and shear as one, as von Mises's stress has them."""
    return sqrt(numbers["force"] ** 2 + 3 * numbers["shear"] ** 2)


def with_bending(bolt: PlacedBolt, numbers: dict[str, float]) -> float:
    """The tension that would give the stress at the thread's outer fibre."""
    thread = bolt.entry.thread
    return numbers["force"] + 1e3 * numbers["moment"] * thread.stress_area / (pi / 32 * thread.stress_diameter**3)


def clamped(elastic: fem.AssemblySolution, bolts: Sequence[PlacedBolt]) -> dict[tuple[int, int], Array]:
    """For each bolt and each contact that it clamps, the vertices that are its own."""
    found = {}
    for contact, tight in enumerate(elastic.tight_interfaces if bolts else ()):
        points, normals = elastic.model.mesh.points[tight.mortar.nodes], tight.mortar.frames[:, 0]
        distances = []
        for shank in elastic.layout.shanks:
            offsets, span = (points - shank.ends[0]) @ shank.axes.T, np.linalg.norm(np.diff(shank.ends, axis=0))
            is_between = (offsets[:, 0] > 0) & (offsets[:, 0] < span) & (np.abs(normals @ shank.axes[0]) > 0.5)
            distances.append(np.where(is_between, np.linalg.norm(offsets[:, 1:], axis=1), np.inf))
        nearest = np.argmin(distances, axis=0)
        for number, bolt in enumerate(bolts):
            own = (nearest == number) & np.isfinite(distances[number])
            if tight.forces[own, 0].sum() > _CLAMPS * bolt.entry.preload > 0:
                found[number, contact] = own
    return found


def _relief(elastic: fem.AssemblySolution, contact: int, own: Array, stretch: float) -> float:
    """The share of its pressure that a joint has lost on the side that lifts first.

    A plane is fitted to the loss, which a sharp edge then hardly disturbs. A gap counts as a share of the `stretch`.
    """
    from brakelab.fem.rigid import rigid_modes

    tight, loaded = elastic.tight_interfaces[contact], elastic.interfaces[contact]
    mortar, before = tight.mortar, tight.pressure * (own & tight.is_pressed)
    losses = before * (1 + np.maximum(loaded.gaps, 0) / stretch) - loaded.pressure * (before > 0)
    terms, roots = np.column_stack([np.ones(len(before)), mortar.modes[:, 0]]), np.sqrt(mortar.areas)
    plane = np.linalg.lstsq(terms * (before * roots)[:, None], losses * roots, rcond=1e-3)[0]
    core = mortar.hats @ before >= _CORE * np.average(before, weights=before * mortar.areas)
    tilts = np.vecmat(mortar.normals[core], rigid_modes(mortar.points[core], mortar.frame))
    return float((plane[0] + tilts @ plane[1:]).max())


def slides(force: float, limit: float) -> bool:
    return force > 0.995 * limit > 0


def _of_contact(
    elastic: fem.AssemblySolution, contact: int, clamps: Mapping[int, Array], shears: Sequence[float]
) -> Iterator[Margin]:
    """For each of its joints. One with no bolts that slides is being dragged, or it would have been pushed free."""
    tight, loaded = elastic.tight_interfaces[contact], elastic.interfaces[contact]
    mortar, pair = tight.mortar, tight.mortar.pair
    for joint, (force, limit) in zip(mortar.joints, loaded.grips, strict=True):
        if (is_fit := joint & mortar.is_fit & tight.is_pressed).any():
            whole = float(tight.forces[is_fit, 0].sum())
            relief = _relief(elastic, contact, is_fit, -float(mortar.gaps[is_fit].mean()))
            yield Margin(f"opening {pair.name}", relief * whole, whole, "N")
        own = [
            n for n, its in clamps.items() if tight.forces[its & joint, 0].sum() > _CLAMPS * tight.forces[its, 0].sum()
        ]
        matters = limit > 0.01 * pair.friction * loaded.normal_force > 0 and not slides(force, limit)
        if pair.friction and (own or matters):
            yield Margin(f"slip {pair.name}", force + sum(shears[number] for number in own), limit, "N")


def margins(elastic: fem.AssemblySolution, bolts: Sequence[PlacedBolt]) -> list[Margin]:
    """Of each name the least."""
    clamps, numbers = clamped(elastic, bolts), [bolt_numbers(elastic, number) for number in range(len(bolts))]
    found = [
        Margin(f"bolt {bolt.entry.name}", equivalent_load(own), bolt.entry.yield_load, "N")
        for bolt, own in zip(bolts, numbers, strict=True)
    ]
    for (number, contact), own in clamps.items():
        bolt = elastic.layout.shanks[number].bolt
        relief = _relief(elastic, contact, own, bolt.preload * bolt.compliances[0])
        found.append(Margin(f"opening {bolt.name}", relief * bolt.preload, bolt.preload, "N"))
    for contact in range(len(elastic.interfaces)):
        its = {number: own for (number, other), own in clamps.items() if other == contact}
        found += _of_contact(elastic, contact, its, [each["shear"] for each in numbers])
    least = {each.name: each for each in sorted(found, key=lambda each: -each.margin)}
    return [least[name] for name in dict.fromkeys(each.name for each in found)]
