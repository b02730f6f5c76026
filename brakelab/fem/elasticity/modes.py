"""Natural vibration, and linear buckling."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from brakelab.core.arrays import Array, in_space
from brakelab.core.errors import InputError
from brakelab.core.fields import MODE, Fields, Mark
from brakelab.core.progress import stage
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.prestress import arm_stiffness, in_blocks, load_stiffness, scalar_mass, skew_stiffness
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.solve import solve_elastic
from brakelab.fem.elasticity.stiffness import stiffness_matrix
from brakelab.fem.elasticity.stress import Recovery, recover
from brakelab.fem.elasticity.supports import Constraints, support_marks
from brakelab.fem.linalg.eigen import SPARE, Eigenpairs, Form, NotDefiniteError, Pencil
from brakelab.fem.linalg.sparse import Matrix
from brakelab.fem.linalg.threads import single_threaded_blas

ModeKind = Literal["modal", "buckling"]
MAX_STRAIN = 0.1
"""A part that has not buckled at this mean strain will not do so elastically."""
_SLIGHT = 0.02


@dataclass(frozen=True, eq=False)
class Modes:
    """`values` are frequencies in Hz or buckling factors, rising. `shapes` are (mode, node, axis), at most 1 long.

    Both go on for a few modes beyond the `count` that was asked for. `found` of them lie below a bound, and a Sturm
    sequence `counted` as many there; it gives None if the model is too large to factor.
    """

    model: ElasticModel
    count: int
    values: Array
    kind: ModeKind
    shapes: Array
    found: int
    counted: int | None
    rigid_motions: int
    """Which are left out."""
    energies: Array
    """½ x K x of each shape, in N·mm, with the stiffness that its eigenvalue is in proportion to."""
    effective_masses: Array
    """(mode, axis), in kg."""
    unconstrained: Array
    """The nearest to each of the `values`, in the span of these shapes and the rigid motions, if the loads may do work
    round a cycle and turn the part as a whole. It is complex if the part flutters."""
    state: ElasticSolution | None
    """The loaded state, if there is one."""
    _marks: Sequence[Mark]

    @property
    def unit(self) -> str:
        return "Hz" if self.kind == "modal" else ""

    @cached_property
    def stresses(self) -> list[Recovery]:
        with stage("stresses"):
            return [recover(self.model, shape, expands=False) for shape in self.shapes]

    def severities(self, states: Sequence[ElasticSolution], shares: Array) -> Array:
        """For sums (row, state) of other loaded states, a measure that rises as the lowest value falls.

        It is Rayleigh and Ritz's estimate from these shapes.
        """
        from scipy.linalg import eigvalsh

        shapes, pairs = self.shapes.reshape(len(self.shapes), -1).T, []
        for state in states:
            stiffness = stiffness_matrix(state.model)
            Constraints(state.model, state.model.supports, may_move=True).add_springs(stiffness)
            pairs.append([shapes.T @ (each @ shapes) for each in (stiffness, load_stiffness(state))])
        sums = np.tensordot(shares, pairs, axes=1)
        if self.kind == "buckling":
            return np.array([eigvalsh(-added, elastic)[-1] for elastic, added in sums])
        mass = shapes.T @ (in_blocks(scalar_mass(self.model), np.eye(self.model.mesh.dimension)) @ shapes)
        return np.array([-eigvalsh(elastic + added, mass)[0] for elastic, added in sums])

    def fields(self, name: str = "modes", **display: Any) -> Fields:
        mesh, names = self.model.mesh, [f"{MODE}{number + 1}" for number in range(self.count)]
        arrays = dict(zip(names, in_space(self.shapes), strict=False))
        words = "{:.5g} Hz" if self.kind == "modal" else "factor {:.5g}"
        captions = dict(zip(names, map(words.format, self.values), strict=False))
        summary = self.model.summary(mesh.dimension) | {"solver": "Lanczos"}
        return Fields(name, mesh.points, mesh.cells, arrays, summary, tuple(self._marks), captions=captions, **display)


class _Problem:
    """Where a model can move as a rigid body, its modes are those that leave its mass as a whole at rest."""

    def __init__(self, model: ElasticModel, count: int, state: ElasticSolution | None) -> None:
        if model.form == "axisymmetric":
            raise InputError("most modes of a round part are not axisymmetric; use a solid model")
        self._model, self._count, self._state = model, count, state
        self._constraints = Constraints(model, model.supports, may_move=True)
        if 6 * (count + SPARE) > model.mesh.points.size - self._constraints.free[:, 0].size:
            raise InputError(f"this mesh is too coarse for {count} modes; give a smaller size, or ask for fewer")
        self.mass = in_blocks(scalar_mass(model), np.eye(model.mesh.dimension))
        self._motions = self._constraints.motions.reshape(model.mesh.points.size, -1)
        self._arms = arm_stiffness(model)
        self.added = load_stiffness(state) if state else None
        self._moved = self._motions * 0
        """The forces that the loads get from each rigid motion."""
        if self.added is not None and self._motions.size:
            self._find_moved(self.added)
        momenta = self.mass @ self._motions
        self._duals = momenta @ np.linalg.inv(self._motions.T @ momenta)
        self.stiffness = stiffness_matrix(model)
        self._constraints.add_springs(self.stiffness)

    def _find_moved(self, added: Matrix) -> None:
        """The motions become those that do not disturb each other, each with the inertia of a unit shift."""
        from scipy.linalg import eigh

        columns, strengths = self._arms
        moved = added @ self._motions + (columns * strengths) @ (columns.T @ self._motions)
        inertia = self._motions.T @ (self.mass @ self._motions) / self._model.masses.total
        ways = eigh(self._motions.T @ moved, inertia)[1]
        self._motions, self._moved = self._motions @ ways, moved @ ways

    @property
    def _slight(self) -> float:
        """The stiffness that the loads give a motion, if it is only rounding."""
        assert self._state
        stress = np.abs(self._state.cell_stresses).max(axis=2).mean(axis=1) @ self._state.misfits[1]
        return _SLIGHT * float(stress) / self._model.mesh.extent**2

    def let_turn(self) -> None:
        """A buckling part has no inertia, so it turns as a whole until its loads balance again."""
        if self._motions.size:
            is_felt = np.abs(np.vecdot(self._motions.T, self._moved.T)) > self._slight
            duals = np.where(is_felt, self._moved, self._duals)
            self._duals = duals @ np.linalg.inv(self._motions.T @ duals)

    def _unconstrained(self, vectors: Array, eigenvalues: Array, energies: Array, is_buckling: bool) -> Array:
        """`energies` are x K x, with the stiffness that the eigenvalues are in proportion to."""
        from scipy.linalg import eigvals

        if self._state is None:
            return eigenvalues
        vectors, count = vectors / np.sqrt(energies), len(eigenvalues)
        couplings = vectors.T @ self._moved
        is_felt = np.abs(couplings).max(axis=0) > self._slight * np.abs(vectors).max()
        motions, basis = self._motions[:, is_felt], np.hstack([vectors, self._motions[:, is_felt]])
        added = skew_stiffness(self._model, basis)
        added[:, count:] += basis.T @ self._moved[:, is_felt]
        added[count:, :count] += couplings[:, is_felt].T
        elastic = np.diag(np.append(np.ones(count), np.zeros(motions.shape[1])))
        if is_buckling:
            found = eigvals(elastic, np.diag(np.append(1 / eigenvalues, np.zeros(motions.shape[1]))) - added)
        else:
            found = eigvals(elastic + added, basis.T @ (self.mass @ basis))
        found = np.nan_to_num(found, nan=0, posinf=0, neginf=0)
        return np.asarray(found[np.abs(found - eigenvalues[:, None]).argmin(axis=1)])

    def _held(self, columns: Array) -> Array:
        nodal = columns.reshape(*self._model.mesh.points.shape, columns.shape[1])
        return self._constraints.project(nodal).reshape(columns.shape)

    def _form(self, matrix: Matrix, stiff: bool, arms: float) -> Form:
        """`arms` is the factor on the stiffness of the forces' arms."""
        columns, strengths = (each[..., : None if arms else 0] for each in self._arms)
        columns = self._held(columns - self._duals @ (self._motions.T @ columns))
        images = matrix @ self._motions
        self._constraints.decouple(matrix, stiff)
        return Form(
            matrix, self._held(self._duals), self._held(images), self._motions.T @ images, columns, arms * strengths
        )

    def lowest(self, stiffness: Matrix, other: Matrix, limit: float | None = None) -> Eigenpairs | None:
        """Both matrices are changed. With a `limit` it is buckling, and the loads' stiffness is in the other one."""
        self._stiffness = self._form(stiffness, True, 0 if limit else 1)
        return Pencil(self._stiffness, self._form(other, False, -1 if limit else 0), self._model.mesh).lowest(
            self._count, limit
        )

    def modes(self, pairs: Eigenpairs, values: Array, kind: ModeKind) -> Modes:
        mesh, pinned = self._model.mesh, self._held(pairs.vectors)
        vectors = pinned - self._motions @ (self._duals.T @ pinned)
        shapes = vectors.T.reshape(-1, *mesh.points.shape)
        sizes = np.linalg.norm(shapes, axis=2).max(axis=1)
        momenta = (self.mass @ vectors).T.reshape(shapes.shape)
        effective = 1e3 * momenta.sum(axis=1) ** 2 / (momenta * shapes).sum(axis=(1, 2))[:, None]
        energies = np.vecdot(pinned.T, self._stiffness(pinned).T) / sizes**2 / 2
        free = self._unconstrained(vectors, pairs.values, 2 * energies * sizes**2, kind == "buckling")
        free = np.sqrt(free + 0j) / (2 * np.pi) if kind == "modal" else free
        marks = [*support_marks(mesh, self._constraints.holds), *self._model.applied_forces()[1]]
        return Modes(
            self._model, self._count, values, kind, shapes / sizes[:, None, None], pairs.found, pairs.counted,
            self._motions.shape[1], energies, effective, free, self._state, marks,
        )  # fmt: skip


def solve_modes(model: ElasticModel, count: int = 6, state: ElasticSolution | None = None) -> Modes:
    """The lowest natural frequencies. Supports are optional, and the loads prestress it.

    `state` is the model's static solution, if that is at hand.
    """
    for material, _ in model.zones:
        material.require("density")
    state = state or (solve_elastic(model) if model.is_loaded else None)
    with stage("assemble", f"Assembling the modes of {model.mesh.points.size:,} unknowns"), single_threaded_blas():
        problem = _Problem(model, count, state)
        stiffness = problem.stiffness if problem.added is None else problem.stiffness + problem.added
    with stage("solve", "Finding the modes"), single_threaded_blas():
        try:
            pairs = problem.lowest(stiffness, problem.mass.copy())
        except NotDefiniteError:
            if state is None:
                raise
            raise InputError(
                "the part buckles under these loads, or spins beyond a critical speed, so it has no natural "
                'frequencies; case = "buckling" gives the factor'
            ) from None
        assert pairs
        return problem.modes(pairs, np.sqrt(pairs.values) / (2 * np.pi), "modal")


def solve_buckling(model: ElasticModel, count: int = 3, state: ElasticSolution | None = None) -> Modes | None:
    """The lowest positive multiples of all its loads at which a model buckles; None if it does not."""
    state = state or solve_elastic(model)
    if not state.is_stressed:
        return None
    stiffest = max(material.value("youngs_modulus") for material, _ in model.zones)
    strain = np.sqrt(2 * state.strain_energy / (stiffest * state.volume))
    with stage("assemble", f"Assembling the modes of {model.mesh.points.size:,} unknowns"), single_threaded_blas():
        problem = _Problem(model, count, state)
        problem.let_turn()
        assert problem.added is not None
    with stage("solve", "Finding the modes"), single_threaded_blas():
        pairs = problem.lowest(problem.stiffness, -problem.added, MAX_STRAIN / strain)
        return problem.modes(pairs, pairs.values, "buckling") if pairs else None
