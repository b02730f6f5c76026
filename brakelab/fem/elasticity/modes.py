"""Natural vibration, and linear buckling."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, in_space
from brakelab.core.errors import InputError
from brakelab.core.fields import MODE, Fields, Mark
from brakelab.core.progress import stage
from brakelab.fem.elasticity.eigenproblem import Eigenproblem, ModeKind, matrices_of
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.prestress import mass_matrix
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.solve import solve_elastic
from brakelab.fem.elasticity.stress import Recovery, recover
from brakelab.fem.elasticity.supports import support_marks
from brakelab.fem.linalg.eigen import Eigenpairs, NotDefiniteError
from brakelab.fem.linalg.threads import single_threaded_blas

MAX_STRAIN = 0.1
"""A part that has not buckled at this mean strain will not do so elastically."""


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
            elastic, of_loads, *_ = matrices_of(state.model, state, self.kind)
            assert of_loads
            pairs.append([shapes.T @ (elastic @ shapes), shapes.T @ (of_loads @ shapes)])
        sums = np.tensordot(shares, pairs, axes=1)
        if self.kind == "buckling":
            return np.array([eigvalsh(-added, elastic)[-1] for elastic, added in sums])
        mass = shapes.T @ (mass_matrix(self.model) @ shapes)
        return np.array([-eigvalsh(elastic + added, mass)[0] for elastic, added in sums])

    def fields(self, name: str = "modes", **display: Any) -> Fields:
        mesh, names = self.model.mesh, [f"{MODE}{number + 1}" for number in range(self.count)]
        arrays = dict(zip(names, in_space(self.shapes), strict=False))
        words = "{:.5g} Hz" if self.kind == "modal" else "factor {:.5g}"
        captions = dict(zip(names, map(words.format, self.values), strict=False))
        summary = self.model.summary(mesh.dimension) | {"solver": "Lanczos"}
        return Fields(name, mesh.points, mesh.cells, arrays, summary, tuple(self._marks), captions=captions, **display)


def _modes(
    problem: Eigenproblem,
    pairs: Eigenpairs,
    model: ElasticModel,
    count: int,
    kind: ModeKind,
    state: ElasticSolution | None,
) -> Modes:
    pinned = problem.held(pairs.vectors)
    vectors = problem.without_rigid_motions(pinned)
    shapes = vectors.T.reshape(-1, *model.mesh.points.shape)
    sizes = np.linalg.norm(shapes, axis=2).max(axis=1)
    momenta = (problem.mass @ vectors).T.reshape(shapes.shape)
    doubled_energies = np.vecdot(pinned.T, problem.stiffness(pinned).T)
    values, unconstrained = pairs.values, problem.unconstrained(vectors, pairs.values, doubled_energies)
    if kind == "modal":
        values, unconstrained = np.sqrt(values) / (2 * np.pi), np.sqrt(unconstrained + 0j) / (2 * np.pi)
    return Modes(
        model=model,
        count=count,
        values=values,
        kind=kind,
        shapes=shapes / sizes[:, None, None],
        found=pairs.found,
        counted=pairs.counted,
        rigid_motions=problem.motions.shape[1],
        energies=doubled_energies / sizes**2 / 2,
        effective_masses=1e3 * momenta.sum(axis=1) ** 2 / (momenta * shapes).sum(axis=(1, 2))[:, None],
        unconstrained=unconstrained,
        state=state,
        _marks=[*support_marks(model.mesh, problem.constraints.holds), *model.applied_forces()[1]],
    )


def _solve(
    model: ElasticModel, count: int, kind: ModeKind, state: ElasticSolution | None, limit: float | None = None
) -> Modes | None:
    with stage("assemble", f"Assembling the modes of {model.mesh.points.size:,} unknowns"), single_threaded_blas():
        problem = Eigenproblem(model, count, state, kind)
    with stage("solve", "Finding the modes"), single_threaded_blas():
        pairs = problem.lowest(limit)
        return _modes(problem, pairs, model, count, kind, state) if pairs else None


def solve_modes(model: ElasticModel, count: int = 6, state: ElasticSolution | None = None) -> Modes:
    """The lowest natural frequencies. Supports are optional, and the loads prestress it.

    `state` is the model's static solution, if that is at hand. An assembly's brings its contacts and bolts.
    """
    for material, _ in model.zones:
        material.require("density")
    state = state or (solve_elastic(model) if model.is_loaded else None)
    try:
        modes = _solve(model, count, "modal", state)
    except NotDefiniteError:
        if state is None:
            raise
        raise InputError(
            "the part buckles under these loads, or spins beyond a critical speed, so it has no natural "
            'frequencies; case = "buckling" gives the factor'
        ) from None
    assert modes
    return modes


def solve_buckling(model: ElasticModel, count: int = 3, state: ElasticSolution | None = None) -> Modes | None:
    """The lowest positive multiples of all its loads at which a model buckles; None if it does not.

    If the `state` is an assembly's, its fits and preloads are not multiplied.
    """
    state = state or solve_elastic(model)
    if not (state.of_the_loads.is_stressed and state.of_the_loads.strain_energy > 0):
        return None
    stiffest = max(material.value("youngs_modulus") for material, _ in model.zones)
    strain = np.sqrt(2 * state.of_the_loads.strain_energy / (stiffest * state.volume))
    try:
        return _solve(model, count, "buckling", state, MAX_STRAIN / strain)
    except NotDefiniteError:
        if state.of_the_loads is state:
            raise
        raise InputError("the fits and preloads alone buckle the assembly, before any load acts") from None
