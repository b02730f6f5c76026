"""The disc's stresses: from its heat at the worst moments, and from the torque and the clamp force."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from brakelab import Check, Margin, Material, assess, fem, meshing
from brakelab.core.arrays import Array, polar
from brakelab.geometry.brakes.discs import BrakeDisc, FrictionRing

_SAMPLED = np.array([0.02, 0.1, 0.3, 0.55, 0.8, 1.0])
"""Shares of a stop. The skin's stress peaks early, and that of a cold rim late."""
_FLAT = 0.995
_MEASURES: tuple[Callable[[fem.ElasticSolution], float], ...] = (
    lambda elastic: float(elastic.principal.max()),
    lambda elastic: float(elastic.von_mises.max()),
    lambda elastic: max(
        (
            each.demand / each.capacity
            for each in assess.strength_margins(elastic, np.arange(len(elastic.displacement)))
        ),
        default=0,
    ),
)


def worst_moments(times: Array, solve: Callable[[int], fem.ElasticSolution]) -> list[fem.ElasticSolution]:
    """Of one stop's steps, those of the highest tension, the highest von Mises stress and the least margin.

    `times` are shares of the stop.
    """
    solved = cache(solve)
    known = {int(abs(times - share).argmin()) for share in _SAMPLED}
    worst = []
    for measure in _MEASURES:
        while True:
            order = sorted(known)
            levels = [measure(solved(step)) for step in order]
            best = int(np.argmax(levels))
            beside = [n for n in (best - 1, best + 1) if 0 <= n < len(order) and levels[n] < _FLAT * levels[best]]
            if not (between := {(order[n] + order[best]) // 2 for n in beside} - known):
                break
            known |= between
        worst.append(solved(order[best]))
    return worst


def governing(moments: Sequence[fem.ElasticSolution]) -> list[fem.ElasticSolution]:
    return [max(moments, key=measure) for measure in _MEASURES]


@dataclass(frozen=True)
class RingLoad:
    """A force along the axis between two radii, with p·r constant, and `friction` times that round the axis."""

    on: str
    radii: tuple[float, float]
    force: float
    friction: float = 0.0

    def traction(self, domain: fem.Domain, where: fem.Quadrature) -> Array:
        x, y = where.points[..., 0], where.points[..., 1]
        radius = np.hypot(x, y)
        pressure = ((self.radii[0] <= radius) & (radius <= self.radii[1])) / radius
        pressure *= self.force / where.integral(pressure)
        traction = -pressure[..., None] * where.normals
        if self.friction:
            torque = self.friction * self.force * sum(self.radii) / 2
            shear = pressure / radius * torque / where.integral(pressure * radius)
            traction = traction + shear[..., None] * np.stack([-y, x, 0 * x], axis=-1)
        return traction


def under_load(
    disc: BrakeDisc,
    material: Material,
    ring: FrictionRing,
    seat: tuple[float, float],
    force: float,
    friction: float,
    scale: float,
) -> fem.ElasticSolution:
    """The whole cold disc between the lining and its seat. Its screws share the torque, and bear on their slots."""
    track = ring.inner_radius, ring.outer_radius
    each = friction * force * sum(track) / 2 / (disc.mounting_holes * disc.screw_radius)
    loads: list[fem.Load] = [RingLoad("front", track, force, friction), RingLoad("back", seat, force)]
    for number, angle in enumerate(disc.screw_angles, 1):
        loads.append(fem.BearingLoad(f"slot_{number}", [*polar(each, angle - np.pi / 2), 0]))
    mesh = meshing.mesh_part(disc.part(), disc.diameter / 36, scale=scale, per_circle=16)
    return fem.solve_elastic(fem.ElasticModel(mesh, material, [fem.Support("bore", "xyz", 1.0)], loads))


def torque_check(loaded: fem.ElasticSolution, torque: float) -> Check:
    """The weak springs on the bore take whatever the screws leave."""
    return Check(
        "screw_torque",
        torque + abs(loaded.reaction_moment("bore")[2]),
        torque,
        tolerance=0.01,
        unit="N*m",
        source="The screws' forces on their slots, against the lining's friction on the track",
        formula=r"n F_s r_s = \mu F r_m",
    )


def margins(moments: Sequence[fem.ElasticSolution], loaded: fem.ElasticSolution | None) -> Iterator[Margin]:
    """The loads' peak is added to the heat's as if both lay at one place, which is on the safe side."""
    added = {margin.topic: max(margin.demand, 0.0) for margin in assess.strength_margins(loaded)} if loaded else {}
    for alike in zip(*map(assess.strength_margins, dict.fromkeys(moments)), strict=True):
        summed = (replace(margin, demand=margin.demand + added.get(margin.topic, 0)) for margin in alike)
        yield min(summed, key=lambda margin: margin.margin)
