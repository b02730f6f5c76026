"""Solving an elastic model."""

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.progress import stage
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.stiffness import stiffness_matrix
from brakelab.fem.elasticity.supports import Constraints
from brakelab.fem.linalg.solver import LinearSolver, Method, single_threaded_blas

_TOLERANCE = 1e-8
_LARGE, _TOLERANCE_IF_LARGE = 30_000, 3e-6
"""Unknowns from which the last digits are not worth their time."""


class ElasticSystem:
    """A model's supported stiffness, ready for any forces."""

    def __init__(self, model: ElasticModel, method: Method = "auto") -> None:
        self.model = model
        # Thermal stresses can be small differences of large ones.
        is_lenient = model.mesh.points.size > _LARGE and model.temperature is None
        self._tolerance = _TOLERANCE_IF_LARGE if is_lenient else _TOLERANCE
        with stage("assemble", f"Assembling {model.mesh.points.size:,} unknowns"), single_threaded_blas():
            self._constraints = Constraints(model, model.supports)
            self.applied, self._marks = model.applied_forces()
            self.thermal = model.thermal_forces()
            matrix = stiffness_matrix(model)
            self._fixed_rows = self._constraints.impose(matrix)
        with stage("solve", "Solving"), single_threaded_blas():
            self._solver = LinearSolver(matrix, model.mesh, method)

    def displacements(self, forces: Array) -> Array:
        """For forces (node, axis), or with a direct solver for several sets (node, axis, set)."""
        with stage("solve"), single_threaded_blas():
            load = self._constraints.project(forces).reshape(self.applied.size, *forces.shape[2:])
            return self._constraints.project(self._solver(load, self._tolerance).reshape(forces.shape))

    def solution(self, extra_forces: Array | float = 0.0) -> ElasticSolution:
        applied = self.applied + extra_forces
        displacement = self.displacements(applied + self.thermal)
        held = (applied + self.thermal)[self._constraints.nodes]
        unbalanced = (self._fixed_rows @ displacement.ravel()).reshape(held.shape) - held
        summary = self.model.summary(self.model.mesh.dimension)
        summary |= {"solver": self._solver.name, "iterations": self._solver.iterations}
        reactions = self._constraints.reactions(unbalanced, displacement)
        pressed = np.asarray((applied != self.applied).any(axis=1))
        return ElasticSolution(
            self.model, displacement, applied, self.thermal, reactions, self._marks, summary, pressed
        )


def solve_elastic(model: ElasticModel, method: Method = "auto") -> ElasticSolution:
    """Displacements, reactions and stresses. `auto` solves large solids iteratively, and all else directly."""
    return ElasticSystem(model, method).solution()
