"""Masses that a part carries on its regions, without modelling them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array
from brakelab.fem.domain import Quadrature
from brakelab.fem.elasticity.inertia import field_at
from brakelab.fem.elasticity.loads import ForceLoad


@dataclass(frozen=True)
class PointMass:
    """In kg, `at` a point or else at its region's centre. It follows the region's mean shift and turn.

    Its force is spread like a `ForceLoad` from that point, so it does not stiffen the region.
    """

    on: str
    mass: float
    at: Sequence[float] | None = None


@dataclass(frozen=True, eq=False)
class CarriedMass:
    """A point mass on the integration points of its region."""

    stated: PointMass
    where: Quadrature

    @property
    def tonnes(self) -> float:
        return self.stated.mass / 1e3

    @cached_property
    def point(self) -> Array:
        return self.where.mean(self.where.points) if self.stated.at is None else np.asarray(self.stated.at, float)

    def load(self, field: Array) -> ForceLoad:
        """Under a field of acceleration."""
        return ForceLoad(self.stated.on, tuple(self.tonnes * field_at(field, self.point)), tuple(self.point))

    @cached_property
    def links(self) -> Array:
        """(unknown, axis): the nodal forces of a unit force at the point, which also measure its displacement."""
        unit_loads = [ForceLoad(self.stated.on, axis, tuple(self.point)) for axis in np.eye(3).tolist()]
        return np.column_stack([self.where.to_nodes(load.spread(self.where)).ravel() for load in unit_loads])
