"""The matrices of vibration and of buckling, with the supports and the rigid motions taken out of them."""

from typing import Literal, NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import eigh, eigvals

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.prestress import load_stiffness, mass_matrix, pressure_stiffness
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.stiffness import stiffness_matrix
from brakelab.fem.elasticity.supports import Constraints, pins_against
from brakelab.fem.linalg.eigen import SPARE, Eigenpairs, Form, Pencil
from brakelab.fem.linalg.operator import Operator
from brakelab.fem.linalg.sparse import Matrix

ModeKind = Literal["modal", "buckling"]
_SLIGHT = 0.02
"""Of the stresses' own stiffness against turning: what the mesh's error alone may give a rigid motion."""
_UNKNOWNS_PER_MODE = 6
"""The fewest that Lanczos's method has room in."""


class Matrices(NamedTuple):
    """`elastic` is all that does not grow with the loads, and `of_loads` what does."""

    elastic: Operator
    of_loads: Operator | None
    of_pressures: Matrix
    constraints: Constraints
    couplings: Operator | None
    """Has the pairs of nodes that are coupled across contacts."""


def matrices_of(model: ElasticModel, state: ElasticSolution | None, kind: ModeKind) -> Matrices:
    """In buckling, the stresses of fits and preloads do not grow with the loads."""
    joints = state.linear_joints(kind == "modal") if state else None
    constraints = Constraints(model, model.supports, may_move=True, left_free=joints.left_free if joints else None)
    elastic = Operator.of(stiffness_matrix(model))
    constraints.add_springs(elastic.matrix)
    of_pressures = pressure_stiffness(model)
    of_loads = load_stiffness(state, of_pressures) if state else None
    if of_loads is None or joints is None:
        return Matrices(elastic, of_loads, of_pressures, constraints, None)
    elastic, of_loads = _grounded(elastic, model) + joints.stiffness, of_loads + joints.of_forces
    if kind == "buckling":
        of_preloads = (
            load_stiffness(joints.assembled, pressure_stiffness(joints.assembled.model)) + joints.of_assembled_forces
        )
        elastic, of_loads = elastic + of_preloads, of_loads - of_preloads
    couplings = joints.stiffness + joints.of_forces + joints.of_assembled_forces
    return Matrices(elastic, of_loads, of_pressures, constraints, couplings)


def _grounded(stiffness: Operator, model: ElasticModel) -> Operator:
    """The same, with springs on each loose body in its sparse part, which its dense terms take off again.

    The sparse part is factored alone, and would be singular for a body that only bolts hold.
    """
    mesh, motions = model.mesh, Constraints(model, model.supports, may_move=True).motions
    if not motions.size:
        return stiffness
    pins = pins_against(mesh, motions)
    rows, axes = np.nonzero(np.diagonal(pins.directions, axis1=1, axis2=2))
    unknowns = 3 * pins.nodes[rows] + axes
    columns, springs = np.zeros((mesh.points.size, len(unknowns))), stiffness.matrix.diagonal()[unknowns]
    columns[unknowns, np.arange(len(unknowns))] = 1
    added = sparse.csr_matrix((springs, (unknowns, unknowns)), stiffness.matrix.shape).tobsr((3, 3))
    return stiffness + Operator(added, columns, -springs)


class Eigenproblem:
    """Where a model can move as a rigid body, its modes are those that leave its mass as a whole at rest."""

    def __init__(self, model: ElasticModel, count: int, state: ElasticSolution | None, kind: ModeKind) -> None:
        if model.form == "axisymmetric":
            raise InputError("most modes of a round part are not axisymmetric; use a solid model")
        self._model, self._count, self._state, self._kind = model, count, state, kind
        elastic, of_loads, self._of_pressures, self.constraints, couplings = matrices_of(model, state, kind)
        if _UNKNOWNS_PER_MODE * (count + SPARE) > model.mesh.points.size - self.constraints.free[:, 0].size:
            raise InputError(f"this mesh is too coarse for {count} modes; give a smaller size, or ask for fewer")
        self.mass = mass_matrix(model)
        self.motions = self.constraints.motions.reshape(model.mesh.points.size, -1)
        self._motion_forces = 0 * self.motions
        """What each rigid motion does to the loads."""
        if of_loads and self.motions.size:
            self._uncouple_motions(of_loads)
        self._duals = self._measures_of_motions()
        if kind == "modal":
            stiffness, other = elastic + of_loads if of_loads else elastic, self.mass.copy()
        else:
            assert of_loads
            stiffness, other = elastic, -of_loads
        self.stiffness = self._form(stiffness, is_stiffness=True)
        self._pencil = Pencil(
            self.stiffness, self._form(other, is_stiffness=False), model.mesh, couplings and couplings.matrix
        )

    def _uncouple_motions(self, of_loads: Operator) -> None:
        """The motions become those that do not disturb each other, each with the inertia of a unit shift."""
        forces = of_loads @ self.motions
        inertia = self.motions.T @ (self.mass @ self.motions) / self._model.all_masses.total
        sums = eigh(self.motions.T @ forces, inertia)[1]
        self.motions, self._motion_forces = self.motions @ sums, forces @ sums

    def _measures_of_motions(self) -> Array:
        """(unknown, motion): how much of each a displacement has, which is told by its momentum.

        A buckling part has no inertia, so it turns as a whole until its loads balance again.
        """
        momenta = self.mass @ self.motions
        duals = momenta @ np.linalg.inv(self.motions.T @ momenta)
        if self._kind == "buckling" and self.motions.size:
            is_felt = np.abs(np.vecdot(self.motions.T, self._motion_forces.T)) > self._slight_stiffness
            duals = np.where(is_felt, self._motion_forces, duals)
            duals = duals @ np.linalg.inv(self.motions.T @ duals)
        return np.asarray(duals)

    @property
    def _slight_stiffness(self) -> float:
        assert self._state
        stress_times_volume = np.abs(self._state.cell_stresses).max(axis=2).mean(axis=1) @ self._state.misfits[1]
        return _SLIGHT * float(stress_times_volume) / self._model.mesh.extent**2

    def held(self, columns: Array) -> Array:
        """Without their components along the supports and the pins."""
        nodal = columns.reshape(*self._model.mesh.points.shape, columns.shape[1])
        return self.constraints.project(nodal).reshape(columns.shape)

    def without_rigid_motions(self, columns: Array) -> Array:
        return np.asarray(columns - self.motions @ (self._duals.T @ columns))

    def _form(self, operator: Operator, is_stiffness: bool) -> Form:
        """Pᵀ A P on the unknowns that are not held, where P takes the rigid motions out. It changes A."""
        columns = self.held(operator.columns - self._duals @ (self.motions.T @ operator.columns))
        images = operator.matrix @ self.motions
        self.constraints.decouple(operator.matrix, is_stiffness)
        corner = self.motions.T @ images
        return Form(operator.matrix, self.held(self._duals), self.held(images), corner, columns, operator.strengths)

    def lowest(self, limit: float | None = None) -> Eigenpairs | None:
        """Buckling factors are looked for up to a `limit`."""
        return self._pencil.lowest(self._count, limit)

    def unconstrained(self, vectors: Array, eigenvalues: Array, energies: Array) -> Array:
        """The nearest eigenvalues if the loads may do work round a cycle, and turn the part as a whole.

        They are found in the span of the modes X, which are the `vectors` (unknown, mode) over the roots of their
        `energies` x K x, and of the rigid motions R that the loads feel. With G the loads' stiffness and S the skew
        part of the pressures', the stiffness there is [[1, 0], [0, 0]], and what the modes left out is
        [X R]ᵀ S [X R] + [[0, Xᵀ G R], [Rᵀ G X, Rᵀ G R]].
        """
        if self._state is None:
            return eigenvalues
        vectors, count = vectors / np.sqrt(energies), len(eigenvalues)
        couplings = vectors.T @ self._motion_forces
        is_felt = np.abs(couplings).max(axis=0) > self._slight_stiffness * np.abs(vectors).max()
        basis, for_motions = np.hstack([vectors, self.motions[:, is_felt]]), np.zeros(is_felt.sum())
        of_pressures = basis.T @ (self._of_pressures @ basis)
        left_out = (of_pressures - of_pressures.T) / 2
        left_out[:, count:] += basis.T @ self._motion_forces[:, is_felt]
        left_out[count:, :count] += couplings[:, is_felt].T
        elastic = np.diag(np.append(np.ones(count), for_motions))
        if self._kind == "buckling":
            found = eigvals(elastic, np.diag(np.append(1 / eigenvalues, for_motions)) - left_out)
        else:
            found = eigvals(elastic + left_out, basis.T @ (self.mass @ basis))
        found = np.nan_to_num(found, nan=0, posinf=0, neginf=0)
        return np.asarray(found[np.abs(found - eigenvalues[:, None]).argmin(axis=1)])
