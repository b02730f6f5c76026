"""The lowest positive eigenvalues of K x = λ B x, and a count that shows whether any was missed.

K is positive definite, and B need not be. The eigenvalues come from ARPACK's Lanczos method on the factors of K − σ B.
The count is Sturm's: K − σ B has as many negative eigenvalues as there are λ between 0 and σ.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import block_diag
from scipy.sparse.linalg import ArpackNoConvergence, LinearOperator, eigsh

from brakelab.core.arrays import Array
from brakelab.core.errors import ComputeError
from brakelab.core.machine import memory_bytes
from brakelab.core.mesh import Mesh
from brakelab.fem.linalg.cholesky import Cholesky
from brakelab.fem.linalg.dissection import as_cells, cost, dissect
from brakelab.fem.linalg.solver import LinearSolver, cuts_of
from brakelab.fem.linalg.sparse import Matrix

SPARE = 3
"""More than were asked for are found, so that a gap to count in lies beyond those."""
_TOLERANCE, _MAX_RESTARTS = 1e-4, 60
_SHIFT_GROWTH = 8


@dataclass(frozen=True, eq=False)
class Form:
    """Pᵀ S P + Σ c u uᵀ for a sparse S, where P = 1 − R Wᵀ takes some motions R out of a vector.

    `duals` are W, `images` are S R, and `corner` is Rᵀ S R. With no such motions, they have no columns. `columns` are
    the u, and `strengths` the c.
    """

    matrix: Matrix
    duals: Array
    images: Array
    corner: Array
    columns: Array
    strengths: Array

    def __call__(self, x: Array) -> Array:
        shares, dense = self.duals.T @ x, (self.columns * self.strengths) @ (self.columns.T @ x)
        return self.matrix @ x - self.images @ shares + self.duals @ (self.corner @ shares - self.images.T @ x) + dense

    def less(self, factor: float, other: "Form") -> "Form":
        if not factor:
            return self
        sums = {name: getattr(self, name) - factor * getattr(other, name) for name in ("matrix", "images", "corner")}
        strengths = np.append(self.strengths, -factor * other.strengths)
        return replace(self, **sums, columns=np.hstack([self.columns, other.columns]), strengths=strengths)


class _Inverse:
    """Of a form, by Woodbury's identity. `negatives` is None if its matrix was too large to factor."""

    def __init__(self, form: Form, solve: Callable[[Array], Array], negatives: int | None) -> None:
        self._solve, self.negatives, count = solve, negatives, len(form.corner)
        columns = self._solved = np.hstack([form.duals, form.images, form.columns])
        self._capacitance = np.zeros((0, 0))
        if columns.size:
            self._solved = np.column_stack([solve(column) for column in columns.T.copy()])
            inner, one = columns.T @ self._solved, np.eye(count)
            inner += block_diag(-np.block([[0 * one, one], [one, form.corner]]), np.diag(1 / form.strengths))
            sizes = np.sqrt(np.abs(np.diag(inner)[:count]))
            scales = np.outer(*[np.concatenate([1 / sizes, sizes, np.sqrt(np.abs(form.strengths))])] * 2)
            self._capacitance = np.linalg.inv(inner * scales) * scales
            if negatives is not None:
                positives = np.sum(np.linalg.eigvalsh(inner * scales) > 0)
                self.negatives = negatives + int(positives - count - np.sum(form.strengths > 0))

    def __call__(self, load: Array) -> Array:
        return self._solve(load) - self._solved @ (self._capacitance @ (self._solved.T @ load))


@dataclass(frozen=True, eq=False)
class Eigenpairs:
    """Rising `values`, with `vectors` as columns. Of them, `found` lie below a bound, and Sturm `counted` so many."""

    values: Array
    vectors: Array
    found: int
    counted: int | None


class NotDefiniteError(ComputeError):
    """K is not positive definite."""


class Pencil:
    def __init__(self, stiffness: Form, other: Form, mesh: Mesh, couplings: Matrix | None = None) -> None:
        """`couplings` has an entry for each pair of nodes that the forms couple, though they share no cell."""
        self._stiffness, self._other, self._mesh = stiffness, other, mesh
        if couplings is None:
            self._cuts = cuts_of(mesh, mesh.dimension)
        else:
            self._cuts = dissect(mesh.points, np.vstack([mesh.cells, as_cells(couplings, mesh.cells.shape[1])]), 3)
        needed = cost(self._cuts, mesh.dimension)[1]
        self._fits = needed < 0.6 * memory_bytes()
        if couplings is not None and not self._fits:
            raise ComputeError(
                f"the modes of an assembly of {mesh.points.size:,} unknowns need about {needed / 1e9:.0f} GB of "
                "memory; give a larger mesh.size, or a lower mesh.max_unknowns"
            )

    def _inverse(self, shift: float) -> _Inverse:
        form = self._stiffness.less(shift, self._other)
        if not self._fits:
            return _Inverse(form, LinearSolver(form.matrix, self._mesh, "iterative"), None)
        factors = Cholesky(form.matrix, self._cuts, indefinite=True)
        return _Inverse(form, factors, factors.negatives)

    def count_below(self, bound: float) -> int | None:
        if len(self._other.corner) + len(self._other.strengths) + len(self._stiffness.strengths) or not self._fits:
            return self._inverse(bound).negatives if self._fits else None
        matrix = self._stiffness.less(bound, self._other).matrix
        return Cholesky(matrix, self._cuts, indefinite=True, kept=False).negatives

    def _extremes(
        self, shift: float, inverse: _Inverse, count: int, which: str, tolerance: float
    ) -> tuple[Array, Array]:
        """Of 1 / (λ − σ)."""
        size = self._mesh.points.size
        forms = self._other, self._stiffness.less(shift, self._other), inverse
        other, stiffness, solve = (LinearOperator((size, size), each, dtype=float) for each in forms)
        start = inverse(self._other(np.random.default_rng(0).standard_normal(size)))
        try:
            return eigsh(
                other, count, stiffness, Minv=solve, which=which, v0=start, tol=tolerance,
                ncv=min(2 * count + 6, size // 2), maxiter=_MAX_RESTARTS,
            )  # fmt: skip
        except ArpackNoConvergence:
            raise ComputeError("the modes did not converge; ask for fewer") from None

    def lowest(self, count: int, limit: float | None = None) -> Eigenpairs | None:
        """If B is indefinite, give the `limit` up to which to look. None means that there is none below it."""
        if (inverse := self._inverse(shift := 0.0)).negatives:
            raise NotDefiniteError("the stiffness is not positive definite; the model is nearly free to move")
        if limit is not None and self._fits and (extreme := self._extremes(0, inverse, 1, "LM", 0.05)[0][0]) < 0:
            # Negative eigenvalues nearer to zero would hide the positive ones, until the shift comes near those.
            shift = -0.5 / extreme
            while not self.count_below(min(_SHIFT_GROWTH * shift, limit)):
                if (shift := _SHIFT_GROWTH * shift) >= limit:
                    return None
            inverse = self._inverse(shift)
        ready = [inverse]
        del inverse  # there may be no room for its factors beside those of the count
        for wanted in (count + SPARE, 2 * (count + SPARE)):
            inverses, vectors = self._extremes(
                shift, ready.pop() if ready else self._inverse(shift), wanted, "LA", _TOLERANCE
            )
            order = np.argsort(-inverses)[: np.sum(inverses > 0)]
            if len(values := shift + 1 / inverses[order]) <= count:
                return None
            found = count + int(np.argmax(values[count:] / values[count - 1 : -1]))
            counted = self.count_below(float(values[found - 1] + values[found]) / 2)
            if counted in (found, None):
                break
        return Eigenpairs(values, vectors[:, order], found, counted)
