"""The search for the best design in a unit cube. It knows nothing of cases.

Solves are dear, so SciPy's COBYLA optimizes a model of them, and each optimum is solved and added to that model.

A point is *allowed* if it can be built, which costs nothing to ask. One that is not takes the figures of the nearest
allowed one towards a known anchor, and the distance to that border is one more constraint.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from brakelab.core.arrays import Array

Place = tuple[float, ...]
_CUSHION = 1e-3
"""The slack at which the search aims, so that it ends on the passing side."""
_WORTH_A_SOLVE, _PROBE = 2e-3, 0.1
"""A share of the objective, and a share of the ranges."""
_SAMPLES_TO_ALLOW, _SAMPLES_TO_PASS = 256, 8
_BEYOND = 0.5
"""How far past a point the border is looked for."""


@dataclass(frozen=True)
class Trial:
    """The design passes if no `slack` is negative. With no `objective`, it could not be solved."""

    objective: float | None
    slacks: Mapping[str, float]

    @property
    def shortfall(self) -> float:
        return np.inf if self.objective is None else max(0.0, -min(self.slacks.values(), default=0.0))


class _SpentError(Exception):
    pass


class Search:
    """`solve` takes several places at once, in parallel. The same answers always lead to the same places."""

    def __init__(
        self, size: int, allows: Callable[[Place], bool], solve: Callable[[Sequence[Place]], list[Trial]], budget: int
    ) -> None:
        self._size, self._allows, self._solve, self._budget = size, cache(allows), solve, budget
        self.trials: dict[Place, Trial] = {}
        self.is_spent = False

    def run(self) -> None:
        from scipy.stats import qmc

        spread = qmc.Sobol(self._size, scramble=False).random(_SAMPLES_TO_ALLOW)[1:]
        candidates = list(dict.fromkeys(map(_place, [*spread, *spread.round()])))
        if (first := next(filter(self._allows, candidates), None)) is None:
            return
        try:
            self._descend(first)
            if self._best() is None or min(trial.shortfall for trial in self.trials.values()) > 0:
                others = (place for place in candidates if place not in self.trials and self._allows(place))
                self._try([place for place, _ in zip(others, range(_SAMPLES_TO_PASS * self._size), strict=False)])
                self._descend(first)
        except _SpentError:
            self.is_spent = True

    def _best(self) -> Place | None:
        solved = {
            place: (each.shortfall, each.objective) for place, each in self.trials.items() if each.objective is not None
        }
        return min(solved, key=solved.__getitem__, default=None)

    def _try(self, places: Sequence[Place]) -> None:
        new = [place for place in dict.fromkeys(places) if place not in self.trials]
        affordable = new[: self._budget - len(self.trials)]
        self.trials |= zip(affordable, self._solve(affordable), strict=True)
        if len(affordable) < len(new):
            raise _SpentError

    def _border(self, anchor: Place, x: Array) -> tuple[Place, float]:
        """The allowed place that stands for x, and how far x lies inside the border."""
        if not (distance := float(np.linalg.norm(x - anchor))):
            return anchor, _BEYOND

        def at(reach: float) -> Place:
            return _place(anchor + (x - anchor) * reach / distance)

        inside, outside = (distance, distance + _BEYOND) if self._allows(_place(x)) else (0.0, distance)
        if self._allows(at(outside)):
            return _place(x), _BEYOND
        while outside - inside > _CUSHION / 4:
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if self._allows(at(middle)) else (inside, middle)
        return at(min(inside, distance)), inside - distance

    def _descend(self, anchor: Place) -> None:
        steps = 0.5 * np.vstack([np.zeros(self._size), np.eye(self._size), -np.eye(self._size)])
        self._try([self._border(anchor, np.clip(anchor + step, 0, 1))[0] for step in steps])
        while (place := self._proposal(anchor)) is not None:
            self._try([place])

    def _proposal(self, anchor: Place) -> Place | None:
        """The optimum of a smooth model through all trials so far, or a probe if that promises next to nothing."""
        from scipy.optimize import NonlinearConstraint, minimize

        if (best := self._best()) is None:
            return None
        model, trial = _Model(self.trials), self.trials[best]

        def slacks(x: Array) -> Array:
            return np.append(model(x)[1:] - _CUSHION, self._border(anchor, np.clip(x, 0, 1))[1])

        found = minimize(
            lambda x: model(x)[0],
            best,
            method="COBYLA",
            bounds=[(0, 1)] * self._size,
            constraints=NonlinearConstraint(slacks, 0, np.inf),
            options={"rhobeg": 0.1, "tol": 2e-4, "maxiter": 100 * self._size},
        )
        place = self._border(anchor, np.clip(found.x, 0, 1))[0]
        gain = model.span * (model(np.array(best))[0] - model(np.array(place))[0])
        if trial.shortfall or gain > _WORTH_A_SOLVE * min(abs(trial.objective or 0), 5 * model.span):
            return place if place not in self.trials else self._probe(anchor, best)
        return self._probe(anchor, best)

    def _probe(self, anchor: Place, best: Place) -> Place | None:
        """A step from the best place in a direction in which no trial nearby vouches for the model."""
        offsets = np.array(list(self.trials)) - best
        lengths = np.linalg.norm(offsets, axis=1)
        near = offsets[(lengths > 0) & (lengths < 2 * _PROBE)]
        directions = near / np.linalg.norm(near, axis=1, keepdims=True)
        coverage, axes = np.linalg.eigh(directions.T @ directions)
        steps = [way * _PROBE * axis for axis in axes.T[coverage < 0.1] for way in (1, -1)]
        places = (self._border(anchor, np.clip(best + step, 0, 1))[0] for step in steps)
        return next(
            (place for place in places if place not in self.trials and math.dist(place, best) > _PROBE / 4), None
        )


class _Model:
    """Cubic radial basis functions for the objective, over its `span`, and then for each slack."""

    def __init__(self, trials: Mapping[Place, Trial]) -> None:
        from scipy.interpolate import RBFInterpolator

        objectives = np.array([each.objective for each in trials.values() if each.objective is not None])
        self.span = float(np.ptp(objectives)) or abs(objectives[0]) or 1.0
        names = list(dict.fromkeys(name for each in trials.values() for name in each.slacks))
        rows = [
            [objectives.max() / self.span, *[-1.0] * len(names)]
            if each.objective is None
            else [each.objective / self.span, *(each.slacks.get(name, 1.0) for name in names)]
            for each in trials.values()
        ]
        places = np.array(list(trials))
        spans_all = np.linalg.matrix_rank(places - places[0]) == places.shape[1]
        self._fit = RBFInterpolator(places, rows, kernel="cubic" if spans_all else "linear")

    def __call__(self, x: Array) -> Array:
        return np.asarray(self._fit(x[None])[0])


def _place(x: Array) -> Place:
    return tuple(np.clip(x, 0, 1).round(4).tolist())
