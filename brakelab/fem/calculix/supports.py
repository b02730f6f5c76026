"""An elastic model's supports as CalculiX's boundaries, equations and springs."""

from collections.abc import Iterator, Sequence
from itertools import count

import numpy as np

from brakelab.core.arrays import Array, in_space
from brakelab.fem.calculix.text import card, line
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.supports import PINS, Constraints


class SupportCards:
    """Springs, and skew directions that are moved, each get a node of their own, which a step fixes or moves."""

    def __init__(self, models: Sequence[ElasticModel], may_move: bool) -> None:
        model = models[0]
        self._points = in_space(model.mesh.points)
        self.numbers = numbers = count(1 + max(len(model.mesh.points), len(model.mesh.cells)))
        """Those of nodes and elements that are still unused."""
        self._constraints = constraints = Constraints(model, model.supports, may_move)
        self.rigid_motions = constraints.motions.shape[2]
        is_moved = any(each.displacement is not None for model in models for each in model.supports)
        pins = [
            (node, axis)
            for hold in constraints.holds
            if hold.name == PINS
            for node, own in zip(hold.nodes, hold.directions, strict=True)
            for axis in np.flatnonzero(np.diag(own))
        ]
        self.pins, self._plain = pins, list[tuple[int, int]]()
        self._skew: list[tuple[int, int, Array, int | None]] = []
        """A node, the axis that is solved for, the held direction, and the node whose x gives its displacement."""
        for node, free in zip(constraints.supported[0].tolist(), constraints.supported[1], strict=True):
            for pivot, row in _reduced_rows(np.eye(len(free)) - free):
                if np.count_nonzero(np.abs(row) > 1e-9) == 1:
                    self._plain.append((node, pivot))
                else:
                    self._skew.append((node, pivot, row, next(numbers) if is_moved else None))
        self._springs = []
        for support, hold in enumerate(constraints.holds):
            if hold.springs is not None:
                stiffnesses, directions = np.linalg.eigh(hold.springs)
                for row, column in np.argwhere(stiffnesses > 1e-9 * stiffnesses.max()):
                    own = hold.nodes[row], in_space(directions[row, :, column]), stiffnesses[row, column]
                    self._springs.append((support, next(numbers), *own))

    def definitions(self) -> Iterator[str]:
        yield from card("*NODE", (line(mover, *self._points[node]) for node, *_, mover in self._skew if mover))
        equations = []
        for node, pivot, row, mover in self._skew:
            axes = [pivot, *(axis for axis in np.flatnonzero(np.abs(row) > 1e-9).tolist() if axis != pivot)]
            terms = [line(node + 1, axis + 1, row[axis]) for axis in axes] + ([line(mover, 1, -1.0)] if mover else [])
            equations += [line(len(terms)), *terms]
        yield from card("*EQUATION", equations)
        for _, anchor, node, direction, stiffness in self._springs:
            yield from ("*NODE", line(anchor, *(self._points[node] + direction)))
            yield from (f"*ELEMENT, TYPE=SPRINGA, ELSET=SPRING{anchor}", line(anchor, node + 1, anchor))
            yield from (f"*SPRING, ELSET=SPRING{anchor}", "", line(stiffness))

    def _fixed(self, imposed: Array, moves: Sequence[Sequence[float] | None]) -> Iterator[str]:
        yield "*BOUNDARY, OP=NEW"
        yield from (line(node + 1, axis + 1, axis + 1, imposed[node, axis]) for node, axis in self._plain)
        yield from (line(mover, 1, 1, row @ imposed[node]) for node, _, row, mover in self._skew if mover)
        for support, anchor, _, direction, _ in self._springs:
            move = direction * (direction @ in_space(np.asarray(moves[support] or (0, 0, 0), float)))
            yield from (line(anchor, axis + 1, axis + 1, move[axis]) for axis in range(3))

    def boundaries(self, model: ElasticModel, pinned: Array | None = None) -> Iterator[str]:
        """With the pins of a model that may move, if they are given nodal displacements."""
        yield from self._fixed(
            self._constraints.imposed(model.supports)[0], [each.displacement for each in model.supports]
        )
        yield from (
            line(node + 1, axis + 1, axis + 1, pinned[node, axis]) for node, axis in self.pins if pinned is not None
        )

    def at_rest(self) -> Iterator[str]:
        return self._fixed(np.zeros(self._constraints.motions.shape[:2]), [None] * len(self._constraints.holds))


def _reduced_rows(projector: Array) -> list[tuple[int, Array]]:
    """Equations that span a projector's range, each with a pivot that the others do not contain."""
    rows, pivots = projector.copy(), []
    for _ in range(round(np.trace(projector))):
        pivot = max((axis for axis in range(len(rows)) if axis not in pivots), key=lambda axis: rows[axis, axis])
        rows[pivot] /= rows[pivot, pivot]
        rows -= np.outer(rows[:, pivot] * (np.arange(len(rows)) != pivot), rows[pivot])
        pivots.append(pivot)
    return [(pivot, rows[pivot]) for pivot in pivots]
