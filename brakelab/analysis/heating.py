"""The temperatures of a thermal case, solved on the mesh of the stresses, and a few moments that stand for all."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from brakelab import fem
from brakelab.analysis.conduction import Conduction
from brakelab.analysis.states import HeatState, Solved
from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh
from brakelab.model.structural import heat_region
from brakelab.model.thermal import ThermalModel

_STEP_ERROR = 5e-4
"""Which leaves the temperatures good to 0.2 %, in fewer steps than the thermal case takes by itself."""
_LAYER_POWER = 0.6
"""On a scale below 1. Layers cost three unknowns a node here, so they get thinner more slowly."""
_YOUNGEST = 0.01
"""Of the duration: the least age of a moment, so that one just after a jump asks for no endless layers."""
_MOST_MOMENTS, _CLOSE, _LOOSE = 12, 0.005, 0.05
"""Of the temperature's range: by how much a sum of the chosen moments is to miss any other, and by how much it may."""


def solve_heating(thermal: ThermalModel, mesh: Mesh, scale: float, soonest: float) -> Heating:
    """`mesh` has the regions of both cases. The skin's layers suit the `soonest` time after a condition starts."""
    own_names = {heat_region(name): name for name in thermal.part_to_mesh.regions}
    names = {name: own_names.get(name, f"stress: {name}") for name in mesh.regions}
    conduction, times, temperatures = Conduction(thermal), [0.0], []
    cut = conduction.cut(_renamed(mesh, names), max(scale, scale**_LAYER_POWER), soonest)

    def keep(time: float, temperature: Array) -> None:
        times.append(time)
        temperatures.append(temperature.astype(np.float32))

    solved, duration = conduction.solve_cut(cut, _STEP_ERROR, keep), thermal.keys.duration
    heat = solved.worst.reported(HeatState).heat
    start = heat.history.frames[0] if duration else heat.temperature
    breaks = fem.find_breaks(heat.model, duration) if duration else []
    for_stresses = _renamed(cut, {shown: name for name, shown in names.items()})
    return Heating(for_stresses, solved, np.array(times), np.array([start, *temperatures]), breaks)


def _renamed(mesh: Mesh, names: Mapping[str, str]) -> Mesh:
    return replace(mesh, regions={names.get(name, name): region for name, region in mesh.regions.items()})


class _Basis(NamedTuple):
    """Some `steps`; the `shares` (step, chosen step) that make up every step; and the worst `miss`, of the range."""

    steps: list[int]
    shares: Array
    miss: float


@dataclass(frozen=True, eq=False)
class Heating:
    """`temperatures` are (step, node), at the `times` and on the heat model's own nodes. A steady state is one step."""

    mesh: Mesh
    solved: Solved
    times: Array
    temperatures: Array
    breaks: list[float]
    """The times at which a condition jumps or turns."""

    @property
    def state(self) -> HeatState:
        return self.solved.worst.reported(HeatState)

    @cached_property
    def _basis(self) -> _Basis:
        """Gram and Schmidt's method, in which each next step is the one that those before it miss most."""
        misses, chosen = (self.temperatures - self.temperatures[0]).astype(float), [0]
        shares = np.eye(1, _MOST_MOMENTS).repeat(len(misses), axis=0)
        span = float(np.ptp(self.temperatures)) or 1.0
        while (worst := np.abs(misses).max(axis=1)).max() > _CLOSE * span and len(chosen) < _MOST_MOMENTS:
            step = int(worst.argmax())
            along = misses @ misses[step] / (misses[step] @ misses[step])
            shares += np.outer(along, np.eye(_MOST_MOMENTS)[len(chosen)] - shares[step])
            misses -= np.outer(along, misses[step])
            chosen.append(step)
        return _Basis(chosen, shares[:, : len(chosen)], float(worst.max()) / span)

    @property
    def moments(self) -> list[float]:
        return [float(self.times[step]) for step in self._basis.steps]

    @property
    def shares(self) -> Array:
        """(step, moment): each step as a sum of the `moments`. Its stresses are nearly the same sum of theirs."""
        return self._basis.shares

    @property
    def reversals(self) -> list[float]:
        """For each of the `moments`, the time, if any, at which its change of temperature is most reversed."""
        changes, times = self.temperatures - self.temperatures[0], []
        for step in self._basis.steps:
            along = changes @ changes[step]
            if along.min() < -_CLOSE * along[step]:
                times.append(self.peak_time(-along))
        return times

    @property
    def is_well_spanned(self) -> bool:
        return self._basis.miss < _LOOSE

    def age(self, time: float) -> float:
        """Since the conditions last jumped or turned, which sets how thin the heated skin is."""
        last_break = max([0.0, *(moment for moment in self.breaks if moment < time * (1 - 1e-6))])
        return max(time - last_break, _YOUNGEST * float(self.times[-1])) if time else np.inf

    def _steps_round(self, step: int) -> slice:
        """With its two neighbours, if a parabola may go through the three."""
        is_smooth = 0 < step < len(self.times) - 1 and not np.isclose(self.times[step], self.breaks, 1e-9, 0).any()
        return slice(step - is_smooth, step + is_smooth + 1)

    def peak_time(self, curve: Array) -> float:
        """Of something that is given at each step. A smooth peak may lie between two."""
        near = self._steps_round(step := int(curve.argmax()))
        offsets = self.times[near] - self.times[step]
        if len(offsets) < 3 or not np.ptp(curve[near]) > 1e-6 * abs(curve[step]):
            return float(self.times[step])
        bend, slope, _ = np.polyfit(offsets, curve[near], 2)
        return float(self.times[step] - slope / (2 * bend))

    def at(self, time: float) -> Array:
        """By Lagrange's interpolation, as an elastic model on `mesh` takes it."""
        near = self._steps_round(int(np.abs(self.times - time).argmin()))
        offsets = self.times[near] - time
        weights = [np.prod([other / (other - own) for other in offsets if other != own]) for own in offsets]
        return self._on_the_mesh(np.array(weights) @ self.temperatures[near])

    @property
    def hottest(self) -> Array:
        """That each node ever gets."""
        return self._on_the_mesh(self.temperatures.max(axis=0).astype(float))

    def _on_the_mesh(self, nodal: Array) -> Array:
        """(cell, node) if it jumps at an interface, where the heat model has nodes of its own."""
        heat_mesh = self.state.heat.model.mesh
        return nodal[heat_mesh.cells] if heat_mesh.ties else nodal
