"""A transient that its caller advances step by step, beside a simulation that decides when it ends."""

from collections.abc import Mapping, Sequence

import numpy as np

from brakelab.core.arrays import sample
from brakelab.core.errors import ComputeError
from brakelab.core.progress import stage
from brakelab.fem.heat.history import History, Monitor
from brakelab.fem.heat.model import HeatModel
from brakelab.fem.heat.solution import HeatSolution
from brakelab.fem.heat.system import HeatSystem
from brakelab.fem.heat.time_steps import Stepper
from brakelab.fem.linalg.threads import single_threaded_blas

_ACCURACY = 0.01
"""In kelvin, of each step's iteration."""
_FRAMES, _MOST_HALVINGS = 24, 8


class Marching:
    """Nothing controls the steps' error, and every step is kept, so this is for small models. Conditions may jump
    between steps.
    """

    def __init__(self, model: HeatModel) -> None:
        self._stepper = Stepper(HeatSystem(model))
        self.time, self.temperature = 0.0, sample(model.initial_temperature, model.mesh.points).copy()
        self._states = [(self.time, self.temperature)]
        self._heat, self._throughput = np.zeros(()), 0.0

    def advance(self, length: float, halvings: int = _MOST_HALVINGS) -> None:
        with stage("solve"), single_threaded_blas():
            step = self._stepper.step(self.temperature, self.time, length, _ACCURACY, estimate=False)
        if step is None:
            if not halvings:
                raise ComputeError(f"the temperatures did not converge at t = {self.time:g} s")
            for _ in range(2):
                self.advance(length / 2, halvings - 1)
            return
        self.time, self.temperature = self.time + length, step.temperature
        self._heat, self._throughput = self._heat + step.heat, self._throughput + float(np.abs(step.heat).sum())
        self._states.append((self.time, self.temperature))

    def solution(self, breaks: Sequence[float], monitors: Mapping[str, Monitor]) -> HeatSolution:
        """So far. The intervals between `breaks` share the frames equally."""
        start = self._states[0][1]
        history = History(start, sorted({0.0, *breaks, self.time}), _FRAMES, monitors)
        for state in self._states[1:]:
            history.record(*state)
        return HeatSolution(self._stepper.system, start, self.temperature, self._heat, self._throughput, history)
