"""The rows of all contacts and bolts on one mesh: what they measure, and the forces that they exert."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from brakelab.core.arrays import Array, perpendicular, unit
from brakelab.fem.contact.connections import Bolt, Connections
from brakelab.fem.contact.mortar import Mortar
from brakelab.fem.domain import Quadrature
from brakelab.fem.elasticity.loads import SeatLoad
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.linalg.sparse import Matrix

OIL = 0.005
"""The friction of a fit that is being put together, if it needs any."""


@dataclass(frozen=True, eq=False)
class Shank:
    """A bolt on the mesh. Its six rows are the force on its head and the moment about its middle, in its own axes."""

    bolt: Bolt
    seats: tuple[Quadrature, Quadrature]

    @cached_property
    def ends(self) -> Array:
        return np.array([where.mean(where.points) for where in self.seats])

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.ends[1] - self.ends[0]))

    @cached_property
    def axes(self) -> Array:
        """The first is from the head to the nut."""
        along = unit(self.ends[1] - self.ends[0])
        across = perpendicular(along)
        return np.array([along, across, np.cross(along, across)])

    def loads(self, forces: Array) -> list[SeatLoad]:
        force, moment = forces.reshape(2, 3) @ self.axes
        arms = self.ends.mean(axis=0) - self.ends
        return [
            SeatLoad(on, tuple(sign * force), tuple(sign * (moment + np.cross(arm, force))))
            for on, sign, arm in zip((self.bolt.head, self.bolt.nut), (1, -1), arms, strict=True)
        ]

    def expansion(self, model: ElasticModel) -> float:
        """In mm, at the mean temperature of its seats."""
        temperature = np.mean([where.mean(model.temperature_at(where)) for where in self.seats])
        return float(self.bolt.expansion * (temperature - model.reference_temperature))

    def sways(self) -> Array:
        """(unknown, 2): how far the head's seat moves across the axis, against the nut's."""
        head, nut = (where.to_nodes(np.ones_like(where.weights)) / where.measure for where in self.seats)
        return np.column_stack([np.outer(head - nut, across).ravel() for across in self.axes[1:]])

    def rows(self) -> Matrix:
        def nodal(forces: Array) -> Array:
            pairs = zip(self.loads(forces), self.seats, strict=True)
            return np.ravel(sum(where.to_nodes(load.spread(where)) for load, where in pairs))

        return sparse.vstack([sparse.csr_matrix(nodal(each)) for each in np.eye(6)])


def _oiled(mortar: Mortar) -> Array:
    """A cylinder has none, or just enough to stay in place against a lead-in or a shoulder."""
    return np.where(mortar.is_fit, 0 if mortar.is_fit.all() else min(OIL, mortar.pair.friction), mortar.pair.friction)


class Layout:
    """`of_mortars` has the row numbers (vertex, 3) of each contact, and `of_shanks` those of the bolts (bolt, 6)."""

    def __init__(self, model: ElasticModel, connections: Connections) -> None:
        self.mortars = [Mortar(model, pair) for pair in connections.pairs]
        self.shanks = [
            Shank(
                bolt,
                (model.quadrature(model.mesh.exposed(bolt.head), 5), model.quadrature(model.mesh.exposed(bolt.nut), 5)),
            )
            for bolt in connections.bolts
        ]
        self.rows = sparse.vstack(
            [*(each.rows for each in self.mortars), *(each.rows() for each in self.shanks)], "csr"
        )
        counts = np.cumsum([len(each.areas) for each in self.mortars], dtype=int)
        self.vertices = np.arange(3 * counts.max(initial=0)).reshape(-1, 3)
        self.of_mortars = np.split(self.vertices, counts[:-1]) if self.mortars else []
        self.of_shanks = self.vertices.size + np.arange(6 * len(self.shanks)).reshape(-1, 6)
        self.gaps, self.own_compliances = np.zeros((2, self.rows.shape[0]))
        self.gaps[self.vertices[:, 0]] = np.concatenate([[], *(each.gaps for each in self.mortars)])
        for rows, shank in zip(self.of_shanks, self.shanks, strict=True):
            self.own_compliances[rows] = np.array(shank.bolt.compliances)[[0, 1, 1, 2, 3, 3]]
        self.frictions = np.concatenate([[], *(np.full(len(each.areas), each.pair.friction) for each in self.mortars)])
        self.areas = np.concatenate([[], *(each.areas for each in self.mortars)])
        self.oiled = np.concatenate([[], *map(_oiled, self.mortars)])
        """The frictions while the fits go together."""
        self.used = np.setdiff1d(np.arange(len(self.gaps)), self.vertices[self.frictions == 0, 1:])
        """The rows that can carry a force."""
