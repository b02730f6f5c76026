"""The choice of linear solver, its fallbacks, and the proof that it converged."""

from collections.abc import Callable
from functools import cached_property, lru_cache
from math import inf, log
from typing import TYPE_CHECKING, Literal

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import ComputeError
from brakelab.core.machine import memory_bytes
from brakelab.core.mesh import Mesh, per_mesh
from brakelab.core.progress import announce
from brakelab.fem.linalg.sparse import Matrix, factorize

if TYPE_CHECKING:
    from brakelab.fem.linalg.cholesky import Cholesky
    from brakelab.fem.linalg.dissection import Cut
    from brakelab.fem.linalg.two_level import LinearLevel

Method = Literal["auto", "direct", "iterative"]
Solve = Callable[[Array], Array]
DIRECT_UNKNOWNS = 6000
"""Up to here a direct solve of a solid is the faster one."""
MAX_ITERATIONS = 2000
_REVIEW = 25
"""After each so many iterations, it is asked whether another way would be quicker."""
_SLOW = 0.6
"""The error's fall in one iteration, beyond which multigrid may be what struggles, as it does on slender parts."""
_OPERATIONS_PER_ITERATION, _DIRECT_OVERHEAD = 11_000, 35
"""An elastic iteration's cost for each unknown, in a factorisation's operations; and its other costs, in iterations."""
_DIRECT_SOLVE, _FEWEST_ITERATIONS = 3, 9
"""In iterations: a solve once the factors are there, and the quickest without them."""
_GUIDED_ITERATIONS = 40
MAX_RESIDUAL = 1e-3
"""Of the load, or else of the solution for the correction that it calls for. Rounding alone leaves far less."""


@lru_cache(maxsize=1)
def _linear_level(mesh: Mesh) -> "LinearLevel":
    from brakelab.fem.linalg.two_level import LinearLevel

    return LinearLevel(mesh)


@per_mesh
def cuts_of(mesh: Mesh, size: int) -> list["Cut"]:
    from brakelab.fem.linalg.dissection import dissect

    return dissect(mesh.points, mesh.coupled(), size)


def cholesky(matrix: Matrix, mesh: Mesh) -> "Cholesky":
    from brakelab.fem.linalg.cholesky import Cholesky

    return Cholesky(matrix, cuts_of(mesh, matrix.shape[0] // len(mesh.points)))


class LinearSolver:
    """Solves one positive definite matrix for any number of loads. It chooses its way for so many `solves`."""

    def __init__(
        self, matrix: Matrix, mesh: Mesh, method: Method = "auto", solves: int = 1, guide: Solve | None = None
    ) -> None:
        """A `guide` solves a similar matrix, and is then the preconditioner."""
        self._guide = guide
        self._matrix, self._may_fall_back, self._solves = matrix, method == "auto", solves
        self._mesh, self._size, self.iterations = mesh, matrix.shape[0] // len(mesh.points), 0
        self._iterative = None
        is_large = method == "auto" and not guide and mesh.dimension == 3 and matrix.shape[0] > DIRECT_UNKNOWNS
        if method == "iterative" or (is_large and not self._repays_factors(_FEWEST_ITERATIONS)):
            from brakelab.fem.linalg.two_level import TwoLevel  # Numba is slow to import, and plane models do without

            self._iterative = TwoLevel(matrix, _linear_level(mesh))

    @property
    def name(self) -> str:
        return "two-level CG" if self._iterative else "direct"

    @property
    def guide(self) -> Solve | None:
        """Factors that are at hand, for the solver of a similar matrix."""
        return vars(self).get("_factors") or self._guide

    @cached_property
    def _factors(self) -> Solve:
        if self._mesh.dimension == 2:
            return factorize(self._matrix)
        return cholesky(self._matrix, self._mesh)

    def condensed(self, rows: Matrix) -> Array:
        """B A⁻¹ Bᵀ for sparse rows B, of a solid."""
        from brakelab.fem.linalg.cholesky import Cholesky

        assert isinstance(self._factors, Cholesky)
        return self._factors.condensed(rows)

    @cached_property
    def _direct_cost(self) -> float:
        """In iterations; infinite if the factors would not fit."""
        from brakelab.fem.linalg.dissection import cost

        operations, stored = cost(cuts_of(self._mesh, self._size), self._size)
        own = 3 * operations / (_OPERATIONS_PER_ITERATION * self._size * self._matrix.shape[0]) + _DIRECT_OVERHEAD
        return own if self._may_fall_back and stored < 0.5 * memory_bytes() else inf

    def _repays_factors(self, iterations: int) -> bool:
        """If each of the solves to come would take so many."""
        saved = self._solves * (iterations - _DIRECT_SOLVE)
        return self._solves > 1 and saved > 2 * _DIRECT_OVERHEAD and saved > self._direct_cost

    def __call__(self, load: Array, tolerance: float = 1e-8) -> Array:
        """The solution; with a direct solver, `load` may have several columns."""
        if not load.any():
            return np.zeros_like(load)
        solution = self._guided(load, tolerance, self._guide) if self._guide else self._iterate(load, tolerance)
        if solution is None:
            solution = self._factors(load)
        residual = load - (self._iterative.exact(solution) if self._iterative else self._matrix @ solution)
        if not (share := np.linalg.norm(residual) / np.linalg.norm(load)) <= max(MAX_RESIDUAL, 100 * tolerance):
            # A thin sheet's forces are small differences of large ones, so its residual says little.
            correction = (self._iterative.precondition if self._iterative else self.guide or self._factors)(residual)
            if not np.linalg.norm(correction) <= MAX_RESIDUAL * np.linalg.norm(solution):
                raise ComputeError(
                    f"the {self.name} solver left a residual of {share:.1e}; the model is nearly free to move, its "
                    "walls are too thin for solid elements, or its stiffnesses differ too much"
                )
        return solution

    def _guided(self, load: Array, tolerance: float, guide: Solve) -> Array | None:
        """None if the matrices are too unlike."""
        from scipy.sparse.linalg import LinearOperator, cg

        preconditioner = LinearOperator(self._matrix.shape, guide, dtype=float)
        solution, failed = cg(self._matrix, load, rtol=tolerance, maxiter=_GUIDED_ITERATIONS, M=preconditioner)
        self._guide = None if failed else guide
        return None if failed else solution

    def _iterate(self, load: Array, tolerance: float) -> Array | None:
        """None if the direct solver takes over."""
        if (solver := self._iterative) is None:
            return None
        if self.iterations and self._repays_factors(self.iterations):
            self._iterative = None
            return None
        self._solves = 1 if self.iterations else self._solves - 1
        errors: list[float] = []
        solution = np.zeros_like(load)
        steps = solver.iterate(load, solution)
        while len(errors) < MAX_ITERATIONS and (error := next(steps, None)) is not None:
            self.iterations += 1
            errors.append(error)
            if error <= tolerance:
                return solution
            if len(errors) % _REVIEW:
                continue
            rate = min((error / errors[-_REVIEW // 2]) ** (2 / _REVIEW), 0.9999)
            if (to_come := log(tolerance / error) / log(rate)) > 2 * _DIRECT_OVERHEAD:
                if to_come * max(self._solves, 1) > self._direct_cost:
                    break
                if rate > _SLOW and not solver.direct_coarse and 400 * (len(load) / 6) ** (4 / 3) < memory_bytes() / 2:
                    solver.direct_coarse, steps = True, solver.iterate(load, solution)
        if self._direct_cost == inf:
            raise ComputeError(
                f"the iterative solver did not converge in {self.iterations} iterations; "
                "look for slivers in the part or a Poisson's ratio near 0.5, or use a coarser mesh"
            )
        announce("Solving directly, which suits this model better")
        self._iterative = None
        return None
