"""What one contact comes to: its pressure, its areas, its forces and its slip."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from brakelab.core.arrays import Array, groups, sum_by_index
from brakelab.fem.contact.mortar import Mortar

_AT_THE_LIMIT = 1e-3
_OF_ROUGHNESS = 0.4
"""On a parabola the error is a quarter of that height, and for mere noise all of it."""
_OF_THE_NEXT, _BEYOND = 1.9, 0.4
"""Where a field rises from its rim as a square root, the share of an outermost vertex's area that lies inside is the
first times its value over the next vertex's. The second is what that misses, as found on Hertz's patches."""
_MATTERS, _SLIDES_AS_A_WHOLE = 0.01, 0.995
"""Shares of a limit of friction: a joint's of its contact's, and a force's of its joint's."""
_SLIDES = 0.03
"""A rigid motion is a sliding one if less than this share of its square is along the normals."""


class Grip(NamedTuple):
    """A joint's friction force, the most that it can have, and whether that `matters` beside its contact's."""

    force: float
    limit: float
    matters: bool

    @property
    def slides(self) -> bool:
        return self.force > _SLIDES_AS_A_WHOLE * self.limit > 0


@dataclass(frozen=True, eq=False)
class Interface:
    """At the mortar's vertices: the forces on its three rows, the gaps, and how far each has slipped."""

    mortar: Mortar
    forces: Array
    gaps: Array
    slips: Array

    @cached_property
    def pressure(self) -> Array:
        return np.asarray(self.forces[:, 0] / self.mortar.areas)

    @cached_property
    def scatter(self) -> Array:
        """About the error of each vertex's pressure, from its height over a plane through its neighbours'."""
        mortar, (first, second), count = self.mortar, self.mortar.links.T, len(self.gaps)
        points = mortar.mesh.points[mortar.nodes]
        offsets = np.matvec(mortar.frames[first, 1:], points[second] - points[first])
        terms = np.column_stack([np.ones(len(first)), offsets / np.sqrt(mortar.areas[first, None])])
        matrices = sum_by_index(first, terms[:, :, None] * terms[:, None], count) + np.diag([0, 0.1, 0.1])
        sums = sum_by_index(first, terms * (self.pressure[first] - self.pressure[second])[:, None], count)
        return np.asarray(_OF_ROUGHNESS * np.linalg.solve(matrices, sums[..., None])[:, 0, 0])

    @property
    def smooth_pressure(self) -> Array:
        """What is reported."""
        return np.asarray(np.maximum(self.pressure - self.scatter, 0) * self.is_pressed)

    @cached_property
    def shear(self) -> Array:
        return np.asarray(np.linalg.norm(self.forces[:, 1:], axis=1) / self.mortar.areas)

    @cached_property
    def is_pressed(self) -> Array:
        return np.asarray(self.pressure > max(1e-6 * self.pressure.max(), 1e-6))

    @cached_property
    def is_stuck(self) -> Array:
        return np.asarray(
            self.is_pressed & (self.shear < (1 - _AT_THE_LIMIT) * self.mortar.pair.friction * self.pressure)
        )

    def rim_of(self, is_inside: Array) -> Array:
        """Those of some vertices that have a neighbour which is not among them."""
        first, second = self.mortar.links.T
        return np.asarray(is_inside & (np.bincount(first, ~is_inside[second], len(is_inside)) > 0))

    def _area_of(self, is_inside: Array, field: Array) -> float:
        (first, second), highest = self.mortar.links.T, np.full(len(field), 1e-300)
        np.maximum.at(highest, first, (field * is_inside)[second])
        shares = np.minimum(_OF_THE_NEXT * np.abs(field), highest) / highest + _BEYOND
        return float(self.mortar.areas @ np.where(self.rim_of(is_inside), shares, is_inside))

    @cached_property
    def area(self) -> float:
        return min(self._area_of(self.is_pressed, self.pressure), float(self.mortar.areas.sum()))

    @property
    def stuck_area(self) -> float:
        return min(self._area_of(self.is_stuck, self.mortar.pair.friction * self.pressure - self.shear), self.area)

    @cached_property
    def patches(self) -> Array:
        """A label for each vertex, the same for all of a stretch that is pressed."""
        links = self.mortar.neighbours
        return groups(links[self.is_pressed[links].all(axis=1)], len(self.gaps))

    @property
    def normal_force(self) -> float:
        """The integral of the pressure."""
        return float(self.forces[:, 0].sum())

    @property
    def force(self) -> Array:
        """On the side whose body comes first in the mesh."""
        own, other = (
            (side.mesh.body_of_cell[side.region.cells].min(), side.faces.min())
            for side in (self.mortar.own, self.mortar.other)
        )
        sign = -1 if own < other else 1
        return np.asarray(sign * np.tensordot(self.forces, self.mortar.modes, axes=2)[:3])

    @cached_property
    def grips(self) -> list[Grip]:
        """For each of the mortar's joints."""
        grips, friction = [], self.mortar.pair.friction
        for joint in self.mortar.joints:
            own = joint & self.is_pressed
            limit = friction * float(self.forces[own, 0].sum())
            force = min(_friction_force(self.forces[own], self.mortar.modes[own]), limit)
            grips.append(Grip(force, limit, matters=limit > _MATTERS * friction * self.normal_force > 0))
        return grips


def _friction_force(forces: Array, modes: Array) -> float:
    """What a joint's shear and torque come to: it slides as a whole when this reaches μ times its normal force.

    That is the friction's greatest work in a sliding motion, over the motion's mean length under the pressure.
    """
    if not forces[:, 1:].any():
        return 0.0
    weights, wrench = forces[:, 0] / forces[:, 0].sum(), np.tensordot(forces[:, 1:], modes[:, 1:], axes=2)
    products = np.einsum("v,vra,vrb->rab", weights, modes, modes)
    sizes, ways = np.linalg.eigh(products.sum(axis=0))
    ways = ways[:, sizes > 1e-12] / np.sqrt(sizes[sizes > 1e-12])
    across, slides = np.linalg.eigh(ways.T @ products[0] @ ways)
    if not (slides := ways @ slides[:, across < _SLIDES]).size:
        return float(np.linalg.norm(wrench[:3]))
    moves, work, lengths = modes[:, 1:] @ slides, wrench @ slides, np.ones(len(modes))
    for _ in range(40):
        motion = np.linalg.solve(np.einsum("v,vra,vrb->ab", weights / lengths, moves, moves), work)
        lengths = np.linalg.norm(moves @ motion, axis=1) + 1e-300
        found, lengths = work @ motion / (weights @ lengths), np.maximum(lengths / lengths.max(), 1e-4)
    return float(found)
