"""What a bolt carries, its margin against yield, and what that margin leaves out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from brakelab import fem
from brakelab.core.findings import Margin
from brakelab.model.connections import PlacedBolt

_LEAST_PLAY = 0.01
"""Of its diameter: how far a bolt may shear across a hole that is drawn with no clearance."""


class BoltLoad(NamedTuple):
    """In N and N·m. The `moment` is the larger of the bending moments at its two ends."""

    force: float
    shear: float
    moment: float

    @property
    def equivalent(self) -> float:
        """Tension and shear as one, as von Mises's stress has them."""
        return sqrt(self.force**2 + 3 * self.shear**2)


def bolt_loads(assembly: fem.AssemblySolution) -> list[BoltLoad]:
    loads = []
    for shank, forces in zip(assembly.layout.shanks, assembly.bolt_forces, strict=True):
        bending = max(np.linalg.norm(np.cross(load.moment, shank.axes[0])) for load in shank.loads(forces))
        loads.append(BoltLoad(float(forces[0]), float(np.linalg.norm(forces[1:3])), float(bending) / 1e3))
    return loads


def bolt_margins(assembly: fem.AssemblySolution, bolts: Sequence[PlacedBolt]) -> Iterator[Margin]:
    for bolt, load in zip(bolts, bolt_loads(assembly), strict=True):
        yield Margin.of("bolt", load.equivalent, bolt.entry.yield_load, "N", subject=bolt.entry.name)


def bolt_warnings(assembly: fem.AssemblySolution, bolts: Sequence[PlacedBolt]) -> Iterator[str]:
    for bolt, shank, load in zip(bolts, assembly.layout.shanks, bolt_loads(assembly), strict=True):
        entry, thread = bolt.entry, bolt.entry.thread
        section_modulus = pi / 32 * thread.stress_diameter**3
        at_the_outer_fibre = load.force + 1e3 * load.moment * thread.stress_area / section_modulus
        if at_the_outer_fibre > entry.yield_load > load.equivalent:
            yield f"The bolt '{entry.name}' bends so that its outer fibre yields, which its margin leaves out."
        play = max((bolt.seats[0].inner - thread.diameter) / 2, _LEAST_PLAY * thread.diameter)
        if load.shear * shank.bolt.compliances[1] > play:
            yield f"The bolt '{entry.name}' would bear on the wall of its hole, which is not modelled."
