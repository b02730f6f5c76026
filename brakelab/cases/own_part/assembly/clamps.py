"""What a bolt carries, and the margins of bolted joints and fits: against yield, slip and opening."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import pi, sqrt

import numpy as np

from brakelab import fem
from brakelab.cases.own_part.assembly.placing import PlacedBolt
from brakelab.core.arrays import Array
from brakelab.study.findings import Margin

_CLAMPS = 0.1
"""Of its preload: the least force of a contact round a bolt, for that to be one of its joints."""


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
        for number, bolt in enumerate(bolts):
            own = (np.argmin(distances, axis=0) == number) & np.isfinite(distances[number])
            if tight.forces[own, 0].sum() > _CLAMPS * bolt.entry.preload > 0:
                found[number, contact] = own
    return found


def _relief(elastic: fem.AssemblySolution, contact: int, own: Array, force: float, compliance: float | None) -> float:
    """How much of a clamping `force` the loads have taken, where it pressed. Beyond all of it, the gap counts."""
    tight, loaded = elastic.tight_interfaces[contact], elastic.interfaces[contact]
    weights = own * tight.pressure * tight.mortar.areas
    left = (weights @ loaded.pressure) / (weights @ tight.pressure)
    compliance = compliance or -float(np.average(tight.mortar.gaps, weights=weights)) / force
    return float(force * (1 - left) + np.average(np.maximum(loaded.gaps, 0), weights=weights) / compliance)


def margins(elastic: fem.AssemblySolution, bolts: Sequence[PlacedBolt]) -> Iterator[Margin]:
    joints, numbers = clamped(elastic, bolts), [bolt_numbers(elastic, number) for number in range(len(bolts))]
    for number, (bolt, shank) in enumerate(zip(bolts, elastic.layout.shanks, strict=True)):
        entry = bolt.entry
        yield Margin(f"bolt {entry.name}", equivalent_load(numbers[number]), entry.yield_load, "N")
        if reliefs := [
            _relief(elastic, contact, own, entry.preload, shank.bolt.compliances[0])
            for (its, contact), own in joints.items()
            if its == number
        ]:
            yield Margin(f"opening {entry.name}", max(reliefs), entry.preload, "N")
    for contact, (tight, loaded) in enumerate(zip(elastic.tight_interfaces, elastic.interfaces, strict=True)):
        pair, own = tight.mortar.pair, [number for number, its in joints if its == contact]
        is_fit = tight.mortar.is_fit & tight.is_pressed
        if is_fit.any():
            force = float(tight.forces[is_fit, 0].sum())
            yield Margin(f"opening {pair.name}", _relief(elastic, contact, is_fit, force, None), force, "N")
        if pair.friction and (own or is_fit.any()):
            capacity = pair.friction * max(loaded.normal_force, 0)
            demand = min(loaded.friction_force, capacity) + sum(numbers[number]["shear"] for number in own)
            yield Margin(f"slip {pair.name}", demand, capacity, "N")
