"""What the analyses with supports and loads share: a mesh that follows those, and the load cases on it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.analysis.heating import Heating, solve_heating
from brakelab.analysis.states import FemModels, LoadCase, Loading, Solved, StaticState
from brakelab.core.errors import InputError, keyed
from brakelab.core.mesh import Mesh
from brakelab.core.solution import Solution
from brakelab.meshing.follow.surface import refined_at_pattern
from brakelab.meshing.follow.temperature import following_temperature
from brakelab.model.structural import StructuralModel

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

_SKIN_TIME = 3
"""Of the worst moment's age: the time whose skin the layers are cut for."""
_SEARCHED_UP_TO = 60_000
"""Unknowns. On a refined mesh that is larger the worst moments no longer move, and the search is most of the work."""
_ROUGH_HEAT = 0.45
"""Of an element's size: at first the heat gets its wish only where it asks for less than this."""
_MASS_AIM, _ROUND_ENOUGH = 0.001, 0.01
"""While the elements' mass is off by more than the first, facets' normals may miss the part's by so many radians."""


class NothingToGiveError(InputError):
    """Of one load case. The others go on."""


@dataclass(frozen=True, eq=False)
class LoadedMesh:
    """A mesh that follows a model's conditions, with the temperatures on it if they come from a thermal case."""

    model: StructuralModel
    mesh: Mesh
    heating: Heating | None
    known_moments: Mapping[str, Sequence[float]] = field(default_factory=dict)
    """The worst ones of each load case, if a coarser mesh has settled them."""

    def heating_in(self, load_case: str) -> Heating | None:
        return self.heating if self.model.factor(load_case, "temperature") else None

    def elastic_model(self, load_case: str, time: float = 0.0) -> fem.ElasticModel:
        model = self.model
        return fem.ElasticModel(
            self.mesh,
            model.part.materials_on(self.mesh),
            model.supports_in(load_case),
            model.loads_in(load_case),
            gravity=model.gravity_in(load_case),
            spin=model.spin_in(load_case),
            free=model.is_free,
            point_masses=model.point_masses,
            temperature=model.temperature_in(load_case, self.heating.at(time) if self.heating else None),
            reference_temperature=model.keys.reference_temperature,
        )

    @cached_property
    def solve(self) -> Callable[[fem.ElasticModel], fem.ElasticSolution]:
        """One solver for all load cases and moments, so that they share its factors."""
        if self.model.part.is_assembly:
            return fem.AssemblySolver(self.model.part.connections.for_solver(), for_buckling=self.model.buckles)
        return fem.LoadCaseSolver(self._independent_loads())

    def _independent_loads(self) -> int:
        model = self.model
        names = {name for factors in model.keys.load_cases.values() for name in factors}
        factors = [[model.factor(load_case, name) for name in names] for load_case in model.load_cases]
        return int(np.linalg.matrix_rank(factors) if names else 1) + (len(self.heating.moments) if self.heating else 0)

    def loading(self, load_case: str, time: float, elastic_model: fem.ElasticModel) -> Loading:
        return Loading(self.model, load_case, time, elastic_model, self.heating)


def loaded_mesh(model: StructuralModel, mesh: Mesh, scale: float, before: Solution[Solved] | None = None) -> LoadedMesh:
    for applied in model.applied_loads:
        if applied.pattern:
            mesh = refined_at_pattern(mesh, applied.load.on, applied.pattern, scale)
    if model.temperature_field:
        mesh = following_temperature(mesh, model.temperature_field, scale)
    if model.thermal is None:
        return LoadedMesh(model, model.part.connections.with_sides(mesh), None)
    with keyed("temperature_from"):
        heating = solve_heating(model.thermal, mesh, scale, _skin_time(before.details) if before else inf)
    is_settled = before and before.coarser and before.passes[-1].dofs > _SEARCHED_UP_TO
    known_moments = _worst_moments(before.details) if before and is_settled else {}
    return LoadedMesh(model, model.part.connections.with_sides(heating.mesh), heating, known_moments)


def _skin_time(solved: Solved) -> float:
    loadings = [load_case.reported(Loading) for load_case in solved.load_cases.values()]
    return _SKIN_TIME * min(loading.heating.age(loading.time) for loading in loadings if loading.heating)


def _worst_moments(solved: Solved) -> dict[str, list[float]]:
    """Of each load case: the reported one, and then those of its other states."""
    moments = {}
    for name, load_case in solved.load_cases.items():
        times = [load_case.reported(Loading).time, *(state.time for state in load_case.all(StaticState))]
        moments[name] = list(dict.fromkeys(times))
    return moments


def solve_load_cases(loaded: LoadedMesh, solve_one: Callable[[LoadedMesh, str], LoadCase]) -> Solved:
    """Those of one temperature go one after another, as a modulus that varies needs new factors for each."""
    model, solved = loaded.model, dict[str, LoadCase]()
    order = sorted(model.load_cases, key=lambda load_case: model.factor(load_case, "temperature"))
    for name in order:
        with keyed(f"load_cases.{name}" if name else ""):
            try:
                solved[name] = solve_one(loaded, name)
            except NothingToGiveError:
                if name == order[-1] and not solved:
                    raise
    charts = loaded.heating.solved.worst.charts if loaded.heating else ()
    return Solved(model, {name: replace(solved[name], charts=charts) for name in model.load_cases if name in solved})


def demands_of_the_loading(solution: Solution[Solved]) -> Iterator[Demand]:
    """For the temperatures and for the mass, whose errors no estimate of the stresses sees."""
    from brakelab.adapt.heat_error import heat_demand
    from brakelab.meshing.adapt.sizes import for_shape

    loading = solution.details.worst.reported(Loading)
    model, mesh = loading.model, loading.elastic_model.mesh
    if loading.heating:
        wanted = heat_demand(mesh, loading.heating.state.heat, [])
        if solution.coarser is None:  # the layers get thinner anyway, so only where the heat flows roughly
            yield replace(wanted, ratios=np.where(wanted.ratios < _ROUGH_HEAT, wanted.ratios, 1))
        elif _change_of_the_peak(loading.heating, solution.coarser.details) > (
            model.part.keys.mesh.wanted_accuracy or inf
        ):
            yield wanted
    if model.needs_mass and abs(loading.elastic_model.meshed_mass / model.statics.mass - 1) > _MASS_AIM:
        yield for_shape(mesh, _ROUND_ENOUGH)


def _change_of_the_peak(heating: Heating, before: Solved) -> float:
    """Of the temperature since the pass before, as a share of its range."""
    earlier = before.worst.reported(Loading).heating
    assert earlier
    return abs(heating.state.peak_temperature - earlier.state.peak_temperature) / heating.state.heat.temperature_range


def unsolved_model(model: StructuralModel, mesh: Mesh, scale: float) -> fem.ElasticModel | None:
    """None if it takes a solve to find the worst load case or moment."""
    return None if model.keys.load_cases or model.thermal else loaded_mesh(model, mesh, scale).elastic_model("")


def static_job(model: StructuralModel, models: FemModels) -> fem.Analysis:
    connections = model.part.connections.for_solver() if model.part.is_assembly else None
    return fem.Analysis([own for own in models() if isinstance(own, fem.ElasticModel)], connections=connections)
