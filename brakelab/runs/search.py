"""The search for the best design in a unit cube. It knows nothing of cases.

Solves are dear, so SciPy's COBYLA optimizes a model of them, and each optimum is solved and added to that model.

A point is *allowed* if it can be built, which costs nothing to ask. One that is not takes the figures of the nearest
allowed one towards a known anchor, and the distance to that border is one more constraint.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice

import numpy as np

from brakelab.core.arrays import Array

Place = tuple[float, ...]
_CUSHION = 1e-3
"""The slack at which the search aims, so that it ends on the passing side."""
_WORTH_A_SOLVE, _STRIDE = 2e-3, 0.06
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
            if all(trial.shortfall > 0 for trial in self.trials.values()):
                others = (place for place in candidates if place not in self.trials and self._allows(place))
                self._try(list(islice(others, _SAMPLES_TO_PASS * self._size)))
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
        if self._size > 1 and (best := self._best()) is not None and not self.trials[best].shortfall:
            self._polish(anchor, best)

    def _proposal(self, anchor: Place) -> Place | None:
        """The model's optimum, while that promises something."""
        if (best := self._best()) is None:
            return None
        model = _Figures(self.trials).model()
        place = self._optimum(model, anchor, best, 0.1, 2e-4)
        gain = model(np.array(best))[0] - model(np.array(place))[0]
        if place not in self.trials and (self.trials[best].shortfall or gain > _WORTH_A_SOLVE):
            return place
        if self._size > 1 or any(0 < abs(other[0] - best[0]) < 2 * _STRIDE for other in self.trials):
            return None
        beside = (self._border(anchor, np.clip(np.add(best, step), 0, 1))[0] for step in (_STRIDE, -_STRIDE))
        return next((place for place in beside if place not in self.trials), None)

    def _polish(self, anchor: Place, best: Place) -> None:
        """With several keys the model misjudges a flat valley, so the last steps are taken on the solves themselves."""
        figures = _Figures(self.trials)

        def solved(x: Array) -> Array:
            self._try([place := self._border(anchor, np.clip(x, 0, 1))[0]])
            return figures.of(self.trials[place])

        self._optimum(solved, anchor, best, _STRIDE, _STRIDE / 3)
        while (place := self._proposal(anchor)) is not None:  # COBYLA may end just short of passing
            self._try([place])

    def _optimum(
        self, figures: Callable[[Array], Array], anchor: Place, start: Place, first: float, last: float
    ) -> Place:
        """With steps that shrink from `first` to `last`."""
        from scipy.optimize import NonlinearConstraint, minimize

        def slacks(x: Array) -> Array:
            return np.append(figures(x)[1:] - _CUSHION, self._border(anchor, np.clip(x, 0, 1))[1])

        found = minimize(
            lambda x: figures(x)[0],
            start,
            method="COBYLA",
            bounds=[(0, 1)] * self._size,
            constraints=NonlinearConstraint(slacks, 0, np.inf),
            options={"rhobeg": first, "tol": last, "catol": _CUSHION, "maxiter": 100 * self._size},
        )
        return self._border(anchor, np.clip(found.x, 0, 1))[0]


class _Figures:
    """A trial as a row: the objective, as its logarithm or else over its span, and then the slacks."""

    def __init__(self, trials: Mapping[Place, Trial]) -> None:
        self._trials = dict(trials)
        self._objectives = np.array([each.objective for each in trials.values() if each.objective is not None])
        self._names = list(dict.fromkeys(name for each in trials.values() for name in each.slacks))

    def of(self, trial: Trial) -> Array:
        known, sign = self._objectives, np.sign(self._objectives[0])
        objective = known.max() if trial.objective is None else trial.objective
        is_of_one_sign = (sign * known > 0).all()
        scaled = sign * np.log(max(sign * objective, 1e-300)) if is_of_one_sign else objective / (np.ptp(known) or 1)
        return np.array(
            [scaled, *(trial.slacks.get(name, -1.0 if trial.objective is None else 1.0) for name in self._names)]
        )

    def model(self) -> Callable[[Array], Array]:
        """Radial basis functions through all the trials."""
        from scipy.interpolate import RBFInterpolator

        places = np.array(list(self._trials))
        spans_all = np.linalg.matrix_rank(places - places[0]) == places.shape[1]
        fit = RBFInterpolator(
            places, list(map(self.of, self._trials.values())), kernel="cubic" if spans_all else "linear"
        )
        return lambda x: np.asarray(fit(x[None])[0])


def _place(x: Array) -> Place:
    return tuple(np.clip(x, 0, 1).round(4).tolist())
