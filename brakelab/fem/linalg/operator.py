"""A symmetric matrix that is sparse but for a few dense terms, such as those of a mass or a bolt on a whole face."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from brakelab.core.arrays import Array
from brakelab.fem.linalg.sparse import Matrix


@dataclass(frozen=True, eq=False)
class Operator:
    """S + Σ c u uᵀ: a BSR `matrix`, the `columns` u as (unknown, term), and the `strengths` c, of which none is 0."""

    matrix: Matrix
    columns: Array
    strengths: Array

    @staticmethod
    def of(matrix: Matrix) -> "Operator":
        return Operator(matrix, np.empty((matrix.shape[0], 0)), np.empty(0))

    def with_terms(self, columns: Array, strengths: Array | Sequence[float]) -> "Operator":
        is_felt = np.asarray(strengths) != 0
        return Operator(
            self.matrix,
            np.hstack([self.columns, columns[:, is_felt]]),
            np.append(self.strengths, np.asarray(strengths)[is_felt]),
        )

    def __matmul__(self, vectors: Array) -> Array:
        return np.asarray(self.matrix @ vectors + (self.columns * self.strengths) @ (self.columns.T @ vectors))

    def __add__(self, other: "Operator") -> "Operator":
        matrix = sparse.bsr_matrix(self.matrix + other.matrix, blocksize=self.matrix.blocksize)
        return Operator(matrix, self.columns, self.strengths).with_terms(other.columns, other.strengths)

    def __neg__(self) -> "Operator":
        return Operator(-self.matrix, self.columns, -self.strengths)

    def __sub__(self, other: "Operator") -> "Operator":
        return self + -other

    def copy(self) -> "Operator":
        return Operator(self.matrix.copy(), self.columns, self.strengths)
