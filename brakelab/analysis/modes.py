"""Natural vibration and linear buckling, about each load case's state at its worst moment."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from brakelab import fem
from brakelab.analysis.heating import Heating
from brakelab.analysis.loading import (
    LoadedMesh,
    NothingToGiveError,
    demands_of_the_loading,
    loaded_mesh,
    solve_load_cases,
    static_job,
    unsolved_model,
)
from brakelab.analysis.states import FemModels, LoadCase, ModeState, Solved, StaticState
from brakelab.core.mesh import Mesh
from brakelab.core.solution import Solution
from brakelab.model.structural import StructuralModel

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

FindModes = Callable[["fem.ElasticModel", "fem.ElasticSolution | None"], "fem.Modes"]
_MOST_TRIES, _NOTABLY = 4, 1e-3
"""Of further moments, while the modes in hand tell of one that is worse by that share."""


class _Moment(NamedTuple):
    time: float
    modes: fem.Modes


@dataclass(frozen=True, eq=False)
class Eigenmodes:
    """The natural frequencies or the buckling factors that its model asks for."""

    model: StructuralModel

    def solve(self, mesh: Mesh, scale: float, before: Solution[Solved] | None) -> Solved:
        return solve_load_cases(loaded_mesh(self.model, mesh, scale, before), partial(_solve_load_case, self._find))

    def _find(self, elastic_model: fem.ElasticModel, state: fem.ElasticSolution | None) -> fem.Modes:
        if self.model.vibrates:
            return fem.solve_modes(elastic_model, self.model.mode_count, state)
        if (modes := fem.solve_buckling(elastic_model, self.model.mode_count, state)) is None:
            raise NothingToGiveError(
                "no positive multiple of these loads buckles the part, as they compress too little of it; check their "
                'signs, or leave them to case = "structural"'
            )
        return modes

    def demand(self, mesh: Mesh, solution: Solution[Solved], coarseness: float) -> Demand:
        from brakelab.meshing.adapt.sizes import combined

        demands = []
        for load_case in solution.details.load_cases.values():
            demands.append(load_case.reported(ModeState).errors.demand(coarseness, is_first=solution.coarser is None))
            demands += [
                errors.demand(coarseness) for state in load_case.all(StaticState) for errors in state.contact_errors
            ]
        return combined([*demands, *demands_of_the_loading(solution)])

    def unsolved(self, mesh: Mesh, scale: float) -> fem.ElasticModel | None:
        return unsolved_model(self.model, mesh, scale)

    def job(self, models: FemModels) -> fem.Analysis:
        job = static_job(self.model, models)
        return replace(job, kind="modal" if self.model.vibrates else "buckling", modes=self.model.mode_count)


def _solve_load_case(find: FindModes, loaded: LoadedMesh, name: str) -> LoadCase:
    heating, known, model = loaded.heating_in(name), loaded.known_moments.get(name), loaded.model
    if heating and not known and len(heating.moments) > 1:
        time, modes = _at_the_worst_moment(find, heating, lambda time: loaded.solve(loaded.elastic_model(name, time)))
    else:
        time = known[0] if known else 0.0
        elastic_model = loaded.elastic_model(name, time)
        is_stressed = elastic_model.is_loaded or model.part.is_assembly
        modes = find(elastic_model, loaded.solve(elastic_model) if is_stressed else None)
    states: list[object] = [loaded.loading(name, time, modes.model), ModeState(model, name, time, modes)]
    if modes.state:
        states.append(StaticState(model, name, time, modes.state))
    fields = modes.fields(view=model.part.drawn.view, up=model.part.drawn.up)
    return LoadCase(name, states, modes.model, [fields], severity=-modes.values[0])


def _at_the_worst_moment(find: FindModes, heating: Heating, solve: Callable[[float], fem.ElasticSolution]) -> _Moment:
    """From the worst of the likely moments on, the modes in hand tell when the lowest of them is lowest."""
    basis = {time: solve(time) for time in heating.moments}
    states, refusals = list(basis.values()), []

    def lower_of(worst: _Moment | None, time: float) -> _Moment | None:
        elastic = basis.get(time) or solve(time)
        try:
            modes = find(elastic.model, elastic)
        except NothingToGiveError as refusal:
            refusals.append(refusal)
            return worst
        return worst if worst and worst.modes.values[0] <= modes.values[0] else _Moment(time, modes)

    worst = None
    for time in _likely_moments(heating, states):
        worst = lower_of(worst, time)
    if worst is None:
        raise refusals[0]
    for _ in range(_MOST_TRIES):
        severities = worst.modes.severities(states, heating.shares)
        if severities.max() - np.interp(worst.time, heating.times, severities) <= _NOTABLY * abs(severities.max()):
            break
        lower = lower_of(worst, heating.peak_time(severities))
        if lower is None or lower is worst:
            break
        worst = lower
    return worst


def _likely_moments(heating: Heating, basis: Sequence[fem.ElasticSolution]) -> list[float]:
    """Those whose modes may be unlike each other's: the heating's own, their reverses, and each contact's loosest."""
    times = [*heating.moments, *heating.reversals]
    assemblies = [elastic for elastic in basis if isinstance(elastic, fem.AssemblySolution)]
    for interfaces in zip(*(assembly.interfaces for assembly in assemblies), strict=True):
        times.append(heating.peak_time(-heating.shares @ [interface.normal_force for interface in interfaces]))
    return list(dict.fromkeys(times))
