"""A conductance between the facets of two bodies whose nodes do not match."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import sparse

from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh
from brakelab.fem.linalg.sparse import Matrix, sampling

_M2_PER_MM2 = 1e-6


@dataclass(frozen=True, eq=False)
class Bridge:
    """At each integration point, the facet of each side and its shape functions there, all as (point, node)."""

    name: str
    conductance: float
    weights: Array
    first_facets: Array
    first_shapes: Array
    second_facets: Array
    second_shapes: Array

    @property
    def area(self) -> float:
        return float(self.weights.sum())

    @property
    def facing(self) -> Array:
        """Each two facets that it couples, as a row of the first's nodes and then the second's."""
        return np.unique(np.hstack([self.first_facets, self.second_facets]), axis=0)

    def _jumps(self, node_count: int) -> Matrix:
        first = sampling(self.first_facets, self.first_shapes, node_count)
        return first - sampling(self.second_facets, self.second_shapes, node_count)

    def matrix(self, node_count: int) -> Matrix:
        """∫ h [u] [v] in W/K, for the jumps [u] and [v]."""
        jumps = self._jumps(node_count)
        return (jumps.T @ sparse.diags(_M2_PER_MM2 * self.conductance * self.weights) @ jumps).tocsr()

    def heat_flow(self, temperature: Array) -> float:
        """From the first side to the second, in W."""
        return float(_M2_PER_MM2 * self.conductance * self.weights @ (self._jumps(len(temperature)) @ temperature))


class Touching(Protocol):
    def bridge(self, mesh: Mesh) -> Bridge: ...
