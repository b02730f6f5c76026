"""Linear statics: the part in equilibrium under each load case, at the worst moments of a transient."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import TYPE_CHECKING

from brakelab import fem
from brakelab.analysis.loading import (
    LoadedMesh,
    demands_of_the_loading,
    loaded_mesh,
    solve_load_cases,
    static_job,
    unsolved_model,
)
from brakelab.analysis.states import FemModels, LoadCase, Solved, StaticState
from brakelab.core.fields import Fields
from brakelab.core.mesh import Mesh
from brakelab.core.solution import Solution
from brakelab.model.structural import StructuralModel

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

_MOSTLY_LAYERS = 1.5
"""A mesh with so many times the nodes that it had before it was cut."""


@dataclass(frozen=True, eq=False)
class Static:
    model: StructuralModel

    def solve(self, mesh: Mesh, scale: float, before: Solution[Solved] | None) -> Solved:
        return solve_load_cases(loaded_mesh(self.model, mesh, scale, before), _solve_load_case)

    def demand(self, mesh: Mesh, solution: Solution[Solved], coarseness: float) -> Demand:
        from brakelab.meshing.adapt.sizes import combined

        demands = [
            demand
            for load_case in solution.details.load_cases.values()
            for demand in _demands(load_case.all(StaticState), coarseness, is_first=solution.coarser is None)
        ]
        return combined([*demands, *demands_of_the_loading(solution)])

    def unsolved(self, mesh: Mesh, scale: float) -> fem.ElasticModel | None:
        return unsolved_model(self.model, mesh, scale)

    def job(self, models: FemModels) -> fem.Analysis:
        return static_job(self.model, models)


def _solve_load_case(loaded: LoadedMesh, name: str) -> LoadCase:
    """It is reported at the moment of the highest design stress."""
    from brakelab.analysis.worst_moment import other_bad_moments, solved_moments
    from brakelab.fem.elasticity.criteria import design_stress

    def solve_at(time: float) -> fem.ElasticSolution:
        return loaded.solve(loaded.elastic_model(name, time))

    heating, known = loaded.heating_in(name), loaded.known_moments.get(name)
    if heating and not known:
        moments = solved_moments(heating, solve_at)
    else:
        moments = {time: solve_at(time) for time in known or [0.0]}
    worst = max(moments, key=lambda time: design_stress(moments[time]))
    others = other_bad_moments(moments, worst)
    furthest = max(moments, key=lambda time: moments[time].max_displacement)
    of_joints = moments if loaded.model.part.is_assembly else ()  # their margins may be least at any
    states = [
        StaticState(loaded.model, name, time, moments[time], time == worst, [worst, *others].count(time))
        for time in dict.fromkeys([worst, *others, furthest, *of_joints])
    ]
    elastic = moments[worst]
    fields = _fields(states[0], is_heated=heating is not None, is_transient=len(moments) > 1)
    loading = loaded.loading(name, worst, elastic.model)
    return LoadCase(name, [loading, *states], elastic.model, fields, severity=design_stress(elastic))


def _fields(state: StaticState, is_heated: bool, is_transient: bool) -> list[Fields]:
    drawn, assembly = state.model.part.drawn, state.assembly
    fields = state.elastic.fields(view=drawn.view, up=drawn.up)
    if is_heated:
        arrays = {**fields.arrays, "temperature": state.elastic.model.nodal_temperature()}
        caption = f"t = {state.time:.4g} s" if is_transient else ""
        fields = replace(fields, arrays=arrays, captions=dict.fromkeys(arrays, caption))
    return [fields, *(map(assembly.contact_fields, assembly.interfaces) if assembly else ())]


def _demands(states: Sequence[StaticState], coarseness: float, is_first: bool) -> Iterator[Demand]:
    """Of one load case."""
    reported = states[0]
    elastic_model, mesh = reported.elastic.model, reported.elastic.model.mesh
    is_cut = len(mesh.points) > _MOSTLY_LAYERS * (mesh.uncut_nodes or inf)
    is_layered = is_cut and reported.model.thermal is not None and elastic_model.temperature is not None
    for state in states:
        if state.weight:
            yield from [state.stress_errors.demand(coarseness, is_first, is_layered)] * state.weight
    yield from (errors.demand(coarseness) for errors in reported.contact_errors)
