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
from brakelab.fem.rigid import frame_of, rigid_modes

ModeKind = Literal["modal", "buckling"]
_SLIGHT = 0.02
"""Of the stresses' own stiffness against turning: what the mesh's error alone may give a rigid motion."""
_TIPS = 0.1
"""Of ∫ |σ| θ², for a body that turns by θ. A link that stands on its pin has nearly all of that against it; a pin that
only turns in its hole has none, but for the mesh's error."""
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
        of_preloads = load_stiffness(joints.constant, pressure_stiffness(joints.constant.model))
        of_preloads += joints.of_constant_forces
        elastic, of_loads = elastic + of_preloads, of_loads - of_preloads
    couplings = joints.stiffness + joints.of_forces + joints.of_constant_forces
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
            if kind == "buckling" and couplings:
                self._require_no_tipping()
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

    def _require_no_tipping(self) -> None:
        """Nothing resists a motion that the joints leave free, so any load that drives it buckles the assembly.

        A free assembly may turn as a whole, until its loads balance.
        """
        mesh, weights = self._model.mesh, self._stress_times_volume
        corners, motions = mesh.cells[:, :4], self.motions.reshape(*mesh.points.shape, -1)
        edges = mesh.points[corners[:, 1:]] - mesh.points[corners[:, :1]]
        moves = (motions[corners[:, 1:]] - motions[corners[:, :1]]).reshape(len(edges), 3, -1)
        turns = np.linalg.solve(edges, moves).reshape(len(edges), 9, -1)  # (cell, component of ∇u, motion)
        gross = np.einsum("c,cgm,cgn->mn", weights / 2, turns, turns, optimize=True)
        allowance = _TIPS * gross + self._slight_stiffness * np.eye(len(gross))
        stiffness = self.motions.T @ self._motion_forces + allowance
        tipping = np.count_nonzero(np.linalg.eigvalsh(stiffness) < 0)
        if self._model.free:
            as_a_whole = rigid_modes(mesh.points, frame_of(mesh.points)).reshape(-1, 6)
            shares = np.linalg.lstsq(self.motions, as_a_whole)[0]
            tipping -= np.count_nonzero(np.linalg.eigvalsh(shares.T @ stiffness @ shares) < 0)
        if tipping > 0:
            raise InputError(
                "the contacts and bolts leave a body free to tip over, which it does under any share of these loads; "
                "hold it by a support, a spring or friction"
            )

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
    def _stress_times_volume(self) -> Array:
        """Of each cell."""
        assert self._state
        return np.asarray(np.abs(self._state.cell_stresses).max(axis=2).mean(axis=1) * self._state.misfits[1])

    @property
    def _slight_stiffness(self) -> float:
        return _SLIGHT * float(self._stress_times_volume.sum()) / self._model.mesh.extent**2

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
