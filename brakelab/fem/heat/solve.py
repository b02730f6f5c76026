"""Steady and transient solves of a heat model."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from math import ceil, floor, log2

import numpy as np

from brakelab.core.arrays import Array, sample
from brakelab.core.errors import ComputeError, InputError
from brakelab.core.machine import MAX_TIME_STEPS
from brakelab.core.progress import announce, stage
from brakelab.core.quantities import ABSOLUTE_ZERO
from brakelab.fem.heat.history import History, Monitor
from brakelab.fem.heat.model import HeatModel
from brakelab.fem.heat.solution import HeatSolution
from brakelab.fem.heat.system import HeatSystem
from brakelab.fem.heat.time_steps import Step, Stepper, inside
from brakelab.fem.linalg.threads import single_threaded_blas
from brakelab.fem.rigid import bonded_groups

FRAMES = 24
"""The temperature fields that a transient keeps for its pictures, unless told otherwise."""
_MAX_HALVINGS = 48
_SMALLEST_RISE = 0.1
"""In kelvin. Errors are judged against the largest change so far, but never against less than this."""


class Transient:
    """A transient so far: its first and its latest temperatures, and the heat that has crossed its boundaries."""

    def __init__(self, system: HeatSystem, model: HeatModel) -> None:
        self._system = system
        self.start = self.temperature = sample(model.initial_temperature, model.mesh.points).copy()
        self._heat, self._throughput = np.zeros(()), 0.0

    def accept(self, step: Step) -> None:
        self.temperature = step.temperature
        self._heat = self._heat + step.heat
        self._throughput += float(np.abs(step.heat).sum())

    def solution(self, history: History) -> HeatSolution:
        return HeatSolution(self._system, self.start, self.temperature, self._heat, self._throughput, history)


def solve_steady(model: HeatModel) -> HeatSolution:
    """The temperatures at which inflow and outflow balance. The initial temperature is only the first guess."""
    with stage("assemble", f"Assembling {len(model.mesh.points):,} unknowns"):
        system = HeatSystem(model)
        temperature = start = system.with_fixed_values(sample(model.initial_temperature, model.mesh.points), 0.0)
        anchored = system.fixed | (np.asarray(system.film(temperature, 0.0) * np.ones(system.size)) != 0)
        for names, nodes in bonded_groups(model.mesh):
            if not anchored[nodes].any():
                raise InputError(
                    f"'{names[0]}' has no steady state, as no boundary fixes its temperature or cools it; "
                    "add a temperature, convection or radiation, or give a duration"
                )
    with stage("solve", "Solving"), single_threaded_blas():
        for _ in range(200):
            solver = system.solver(temperature, 0.0, None)
            change = solver(np.where(system.fixed, 0, system.rate(temperature, 0.0)[0]), 1e-10)
            size = float(np.abs(change).max())
            # Radiation's first Newton steps overshoot by far, so no step may double the absolute temperature.
            limit = np.inf if system.is_linear else temperature.max() - ABSOLUTE_ZERO
            temperature = temperature + change * min(1.0, limit / max(size, 1e-300))
            if system.is_linear or size < 1e-8 * (1 + np.abs(temperature).max()):
                break
        else:
            raise ComputeError("the steady temperatures did not converge in 200 iterations")
    _require_physical(temperature)
    rate, flows = system.rate(temperature, 0.0)
    flows = np.append(flows, -rate[system.fixed].sum())
    return HeatSolution(system, start, temperature, flows, system.throughput(temperature), None)


def solve_transient(
    model: HeatModel,
    duration: float,
    *,
    breaks: Sequence[float] = (),
    tolerance: float = 1e-4,
    steps: int | None = None,
    frames: int = FRAMES,
    monitors: Mapping[str, Monitor] | None = None,
    on_step: Callable[[float, Array], None] | None = None,
    lag: Callable[[float, Array], float] | None = None,
) -> HeatSolution:
    """March from the initial temperature for `duration` seconds.

    Each step's error is held to `tolerance` times the temperature change, unless `steps` asks for that many equal
    ones. Steps land on `breaks`, the times at which a condition jumps. `monitors` are functions of the nodal
    temperatures, recorded at every step; `on_step` is told of each accepted one. Where a condition is foreseen from
    earlier steps, `lag` gives the error in kelvin that this left in a step's temperatures, which is held likewise.
    """
    if steps is not None and not 1 <= steps <= MAX_TIME_STEPS:
        raise InputError(f"{steps} time steps are out of range; give 1 to {MAX_TIME_STEPS}")
    with stage("assemble", f"Assembling {len(model.mesh.points):,} unknowns"):
        system = HeatSystem(model)
    transient = Transient(system, model)
    inner = [time for time in breaks if 1e-16 < time / duration < 1 - 1e-12 and steps is None]
    edges = sorted({0.0, duration, *inner})
    history = History(transient.start, edges, frames, monitors or {})
    announced = 0
    with stage("solve", "Stepping in time"), single_threaded_blas():
        for time, step in _March(system, transient.start, tolerance, steps, lag).run(edges):
            transient.accept(step)
            if on_step:
                on_step(time, step.temperature)
            history.record(time, step.temperature)
            if history.steps > MAX_TIME_STEPS:
                raise InputError(f"this transient needs more than {MAX_TIME_STEPS} steps; shorten the duration")
            if system.size > 20_000 and int(10 * time / duration) > announced:
                announced = int(10 * time / duration)
                announce(f"Stepping in time: {time:.3g} of {duration:.3g} s")
    _require_physical(transient.temperature)
    return transient.solution(history)


def _require_physical(temperature: Array) -> None:
    if temperature.min() < ABSOLUTE_ZERO - 1:
        raise InputError("the temperature falls below absolute zero; draw less heat from the part")


class _March:
    """Steps are an interval's length over a power of two, so few matrices are needed and breaks are met."""

    def __init__(
        self,
        system: HeatSystem,
        start: Array,
        tolerance: float,
        steps: int | None,
        lag: Callable[[float, Array], float] | None,
    ) -> None:
        self._lag = lag or (lambda time, temperature: 0.0)
        self._stepper, self._start, self._tolerance, self._steps = Stepper(system), start, tolerance, steps
        self._temperature, self._rise = start, _SMALLEST_RISE

    def run(self, edges: list[float]) -> Iterator[tuple[float, Step]]:
        for begin, end in pairwise(edges):
            if self._steps:
                yield from self._equal_steps(end, self._steps)
            else:
                coarsest = max(3, ceil(log2(32 * (end - begin) / edges[-1])))
                yield from self._controlled_steps(begin, end, coarsest)

    def _jumps(self, time: float) -> bool:
        imposed = self._stepper.system.with_fixed_values(self._temperature, time)
        return bool(np.abs(imposed - self._temperature).max() > 10 * self._tolerance * self._rise)

    def _try(self, time: float, length: float, damped: bool) -> Step | None:
        accuracy = 0.05 * self._tolerance * self._rise
        if damped:
            return self._stepper.damped_step(self._temperature, time, length, accuracy)
        return self._stepper.step(self._temperature, time, length, accuracy, estimate=self._steps is None)

    def _rise_with(self, step: Step) -> float:
        return max(self._rise, float(np.abs(step.temperature - self._start).max()))

    def _excess(self, step: Step, time: float) -> float:
        return max(step.error, self._lag(time, step.temperature)) / (self._tolerance * self._rise_with(step))

    def _equal_steps(self, end: float, count: int) -> Iterator[tuple[float, Step]]:
        for number in range(count):
            if (step := self._try(end * number / count, end / count, number == 0 and self._jumps(0.0))) is None:
                raise ComputeError("a time step did not converge; use more steps")
            self._temperature, self._rise = step.temperature, self._rise_with(step)
            yield end * (number + 1) / count, step

    def _controlled_steps(self, begin: float, end: float, coarsest: int) -> Iterator[tuple[float, Step]]:
        span, done, level = end - begin, 0.0, coarsest + 3
        # Without a glance ahead, the first instants would be resolved against a change that is still tiny.
        if self._rise == _SMALLEST_RISE and (
            glance := self._stepper.damped_step(self._temperature, begin, span / 8, 1.0)
        ):
            self._rise = self._rise_with(glance)
        if damped := self._jumps(begin + inside(begin, span)):
            level = max(coarsest + 1, floor(log2(span / max(self._stepper.system.settling_time(), 1e-9 * span))))
        while done < 1:
            step = self._try(begin + done * span, span / 2**level, damped)
            excess = 8.0 if step is None else self._excess(step, begin + (done + 0.5**level) * span)
            if step is None or not excess <= 1:
                if level >= _MAX_HALVINGS:
                    raise ComputeError(
                        f"the time step vanished at t = {begin + done * span:g} s; a condition may be infinite there"
                    )
                level += int(np.clip(np.nan_to_num(ceil(log2(min(excess, 1e9)) / 3)), 1, 4))
                continue
            self._temperature, self._rise, done = step.temperature, self._rise_with(step), done + 0.5**level
            yield (end if done == 1 else begin + done * span), step
            # The error grows eightfold with a doubled step, which must also fit the interval's subdivision.
            if excess < 0.1 and not damped and level > coarsest and (done * 2**level) % 2 == 0:
                level -= 1
            damped = False
