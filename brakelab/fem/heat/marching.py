"""A transient that its caller advances step by step, beside a simulation that decides when it ends."""

from collections.abc import Mapping, Sequence

from brakelab.core.arrays import Array
from brakelab.core.errors import ComputeError
from brakelab.core.progress import stage
from brakelab.fem.heat.history import History, Monitor
from brakelab.fem.heat.model import HeatModel
from brakelab.fem.heat.solution import HeatSolution
from brakelab.fem.heat.solve import FRAMES, Transient
from brakelab.fem.heat.system import HeatSystem
from brakelab.fem.heat.time_steps import Stepper
from brakelab.fem.linalg.threads import single_threaded_blas

_ACCURACY = 0.01
"""In kelvin, of each step's iteration."""
_MOST_HALVINGS = 8


class Marching:
    """Nothing controls the steps' error, and every step is kept, so this is for small models. Conditions may jump
    between steps.
    """

    def __init__(self, model: HeatModel) -> None:
        self._stepper = Stepper(HeatSystem(model))
        self._transient = Transient(self._stepper.system, model)
        self.time = 0.0
        self._states: list[tuple[float, Array]] = []

    @property
    def temperature(self) -> Array:
        return self._transient.temperature

    def advance(self, length: float, halvings: int = _MOST_HALVINGS) -> None:
        with stage("solve"), single_threaded_blas():
            step = self._stepper.step(self.temperature, self.time, length, _ACCURACY, estimate=False)
        if step is None:
            if not halvings:
                raise ComputeError(f"the temperatures did not converge at t = {self.time:g} s")
            for _ in range(2):
                self.advance(length / 2, halvings - 1)
            return
        self.time = self.time + length
        self._transient.accept(step)
        self._states.append((self.time, self.temperature))

    def solution(self, breaks: Sequence[float], monitors: Mapping[str, Monitor]) -> HeatSolution:
        """So far. The intervals between `breaks` share the frames equally."""
        history = History(self._transient.start, sorted({0.0, *breaks, self.time}), FRAMES, monitors)
        for state in self._states:
            history.record(*state)
        return self._transient.solution(history)
