"""Solving an elastic model."""

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.core.progress import stage
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.stiffness import stiffness_matrix
from brakelab.fem.elasticity.supports import Constraints
from brakelab.fem.linalg.solver import LinearSolver, Method, Solve
from brakelab.fem.linalg.sparse import Matrix
from brakelab.fem.linalg.threads import single_threaded_blas
from brakelab.fem.rigid import bonded_groups

_TOLERANCE = 1e-8
_LARGE, _TOLERANCE_IF_LARGE = 30_000, 3e-6
"""Unknowns from which the last digits are not worth their time."""
_KEPT = 24


def _tolerance(model: ElasticModel, expands: bool, is_moved: bool) -> float:
    """Thermal stresses, and those of an imposed displacement, can be small differences of large ones."""
    if is_moved:
        return _TOLERANCE / 100
    if model.mesh.points.size <= _LARGE or (expands and not isinstance(model.temperature, np.ndarray)):
        return _TOLERANCE
    return _TOLERANCE_IF_LARGE / (10 if expands else 1)


class ElasticSystem:
    """A model's supported stiffness, ready for any forces, and for other models that differ only in their loads."""

    def __init__(
        self,
        model: ElasticModel,
        method: Method = "auto",
        solves: int = 1,
        guide: Solve | None = None,
        may_move: bool = False,
    ) -> None:
        """`solves` is how many independent loads are expected, and a `guide` is that of a similar system.

        If bodies `may_move`, their `motions` are pinned, and it is for the caller to balance them.
        """
        self.model = model
        self._loads: list[Array] = []
        self._responses: list[Array] = []
        with stage("assemble", f"Assembling {model.mesh.points.size:,} unknowns"), single_threaded_blas():
            if model.free and not may_move and len(bonded_groups(model.mesh)) > 1:
                raise InputError("a free part must be one piece, and some of its solids are not bonded to the rest")
            self._constraints = Constraints(model, model.supports, may_move=may_move or model.free)
            model.applied_forces()  # a load that cannot act is refused before the long steps
            matrix = stiffness_matrix(model)
            self._constraints.add_springs(matrix)
            self._fixed_rows = self._constraints.decouple(matrix)
        with stage("solve", "Solving"), single_threaded_blas():
            self._solver = LinearSolver(matrix, model.mesh, method, solves, guide)

    @property
    def guide(self) -> Solve | None:
        return self._solver.guide

    @property
    def motions(self) -> Array:
        """The rigid ones that the supports leave free, as (node, axis, motion)."""
        return self._constraints.motions

    def compliance(self, rows: Matrix) -> Array:
        """Each of some sparse rows is both a set of forces and a measure of the displacements. It must be direct."""
        with stage("solve"), single_threaded_blas():
            return self._solver.condensed(rows @ self._constraints.projector)

    def suits(self, model: ElasticModel) -> bool:
        """For a model with the same mesh, materials and supports: whether it is as stiff."""
        return not model.softens or np.array_equal(model.nodal_temperature(), self.model.nodal_temperature())

    def displacements(self, forces: Array, tolerance: float = _TOLERANCE) -> Array:
        """For forces (node, axis), or with a direct solver for several sets (node, axis, set)."""
        with stage("solve"), single_threaded_blas():
            load = self._constraints.project(forces).reshape(self.model.mesh.points.size, *forces.shape[2:])
            return self._constraints.project(self._solver(load, tolerance).reshape(forces.shape))

    def _superposed(self, forces: Array, tolerance: float) -> Array:
        """Forces that are a sum of earlier ones need no solve."""
        if not (size := float(np.linalg.norm(forces))):
            return np.zeros_like(forces)
        if self._loads:
            known = np.reshape(self._loads, (len(self._loads), -1))
            shares = np.linalg.lstsq(known @ known.T, known @ forces.ravel(), rcond=1e-8)[0]
            if np.linalg.norm(forces.ravel() - shares @ known) < 1e-10 * size:
                return np.tensordot(shares, self._responses, axes=1)
        response = self.displacements(forces, tolerance)
        self._loads = [*self._loads[-_KEPT:], forces / size]
        self._responses = [*self._responses[-_KEPT:], response / size]
        return response

    def solution(self, extra_forces: Array | float = 0.0, model: ElasticModel | None = None) -> ElasticSolution:
        """Of its own model, or of another that it `suits`."""
        model, constraints = model or self.model, self._constraints
        with stage("assemble"), single_threaded_blas():
            (own, marks), thermal = model.applied_forces(), model.thermal_forces()
            imposed, pulling = constraints.imposed(model.supports)
        forces = (applied := own + extra_forces) + thermal + pulling
        tolerance = _tolerance(model, bool(thermal.any()), bool(imposed.any()))
        resisted = (
            (self._fixed_rows.T @ imposed[constraints.nodes].ravel()).reshape(forces.shape) if imposed.any() else 0
        )
        with stage("solve"), single_threaded_blas():
            displacement = imposed + self._superposed(forces - resisted, tolerance)
        held = forces[constraints.nodes]
        unbalanced = (self._fixed_rows @ displacement.ravel()).reshape(held.shape) - held
        summary = model.summary(model.mesh.dimension)
        summary |= {"solver": self._solver.name, "iterations": self._solver.iterations}
        reactions = constraints.reactions(unbalanced, displacement, model.supports)
        if model.free:
            displacement = model.without_rigid_motion(displacement)
        pressed = np.asarray((applied != own).any(axis=1))
        return ElasticSolution(model, displacement, applied, thermal, reactions, marks, summary, pressed)


class LoadCaseSolver:
    """Solves models that differ only in their loads and temperatures, on one system while that suits them."""

    def __init__(self, solves: int = 1) -> None:
        self._solves = solves
        self._system: ElasticSystem | None = None

    def __call__(self, model: ElasticModel) -> ElasticSolution:
        if self._system is None or not self._system.suits(model):
            guide, self._system = self._system.guide if self._system else None, None  # frees its memory first
            self._system = ElasticSystem(model, solves=self._solves, guide=guide)
        return self._system.solution(model=model)


def solve_elastic(model: ElasticModel, method: Method = "auto") -> ElasticSolution:
    """Displacements, reactions and stresses. `auto` solves large solids iteratively, and all else directly."""
    return ElasticSystem(model, method).solution()
