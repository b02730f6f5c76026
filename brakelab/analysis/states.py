"""What an analysis gives: the states of the part, in each of its load cases."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, Protocol, TypeVar

import numpy as np

from brakelab import fem
from brakelab.core.arrays import Array, Point, sample
from brakelab.core.fields import Fields
from brakelab.core.findings import Chart
from brakelab.core.mesh import Mesh
from brakelab.core.solution import Solution
from brakelab.model.structural import Model, StructuralModel
from brakelab.model.thermal import ThermalModel

if TYPE_CHECKING:
    from brakelab.adapt.contact_error import ContactErrors
    from brakelab.adapt.mode_error import ModeErrors
    from brakelab.adapt.stress_error import StressErrors
    from brakelab.analysis.heating import Heating
    from brakelab.meshing.adapt.sizes import Demand

State = TypeVar("State")
FemModels = Callable[[], Sequence["fem.ElasticModel | fem.HeatModel"]]
"""Gives that of each load case, which may take a solve."""
_POINTS_ON_AN_OUTLINE = 120
"""Of a section, among which its highest stress is looked for."""


@dataclass(frozen=True, eq=False)
class Loading:
    """One load case on the mesh, before anything is solved for it. In a transient, `time` is its worst moment."""

    model: StructuralModel
    load_case: str
    time: float
    elastic_model: fem.ElasticModel
    heating: Heating | None


@dataclass(frozen=True, eq=False)
class StaticState:
    """The part in equilibrium under one load case, at one moment of a transient or else at the `time` 0."""

    model: StructuralModel
    load_case: str
    time: float
    elastic: fem.ElasticSolution
    is_reported: bool = True
    """Whether the probes and sections are read in it."""
    weight: int = 1
    """In how many ways it is its load case's worst. So often its stresses count in the new elements' direction; 0 if
    the mesh is not refined for it."""

    @cached_property
    def section_resultants(self) -> dict[str, Array]:
        """For each section, the force and then the moment in N·mm."""
        resultants = {}
        for name, section in self.model.sections.items():
            force, moment = self.elastic.section(section.plane.point, section.plane.normal)
            resultants[name] = np.append(force, 1e3 * moment)
        return resultants

    @cached_property
    def section_peaks(self) -> dict[str, tuple[float, Point]]:
        """For each section, the largest magnitude of the normal stress on its outline, and its place."""
        from brakelab.fem.locate import NEAR_ENOUGH, nearest_in_mesh

        peaks = {}
        for name, section in self.model.sections.items():
            points, normal = section.in_space(section.outline(_POINTS_ON_AN_OUTLINE)), section.plane.normal
            points = points[nearest_in_mesh(self.elastic.model.mesh, points).misses <= NEAR_ENOUGH]
            stresses = np.abs(self.elastic.stress_along(points, normal, normal))
            peaks[name] = float(stresses.max()), tuple(points[stresses.argmax()])
        return peaks

    @cached_property
    def regular_section_peaks(self) -> dict[str, Point]:
        """The places of those that lie at no singular edge and no jump, and so converge."""
        design = self.elastic.design
        assert design
        return {
            name: point
            for name, (_, point) in self.section_peaks.items()
            if not design.walls.touching(point, jumps=True)
        }

    @cached_property
    def stress_errors(self) -> StressErrors:
        from brakelab.adapt.stress_error import StressErrors

        if not self.is_reported:
            return StressErrors(self.elastic)
        return StressErrors(self.elastic, [*self.model.part.keys.probes.values(), *self.regular_section_peaks.values()])

    @property
    def assembly(self) -> fem.AssemblySolution | None:
        """The same solution, if it has contacts or bolts."""
        return self.elastic if isinstance(self.elastic, fem.AssemblySolution) else None

    @cached_property
    def contact_errors(self) -> list[ContactErrors]:
        from brakelab.adapt.contact_error import contact_errors

        return contact_errors(self.assembly) if self.assembly else []


@dataclass(frozen=True, eq=False)
class ModeState:
    """The natural or the buckling modes about one load case."""

    model: StructuralModel
    load_case: str
    time: float
    modes: fem.Modes

    @cached_property
    def errors(self) -> ModeErrors:
        from brakelab.adapt.mode_error import ModeErrors

        return ModeErrors(self.modes)


@dataclass(frozen=True, eq=False)
class HeatState:
    """Steady temperatures, or all of a transient. Its history has a curve for each probe and for each zone."""

    model: ThermalModel
    heat: fem.HeatSolution

    @staticmethod
    def probe_curve(probe: str) -> str:
        return f"probe {probe}"

    @staticmethod
    def zone_curve(zone: int) -> str:
        return f"zone {zone}"

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """No point gets colder or hotter than all that it starts at or is driven to.

        Quadratic elements overshoot that by a few per cent just after a quench. Equal steps must show their error.
        """
        if self.model.keys.steps:
            return -inf, inf
        on_mesh = self.heat.model
        start = sample(on_mesh.initial_temperature, on_mesh.mesh.points) if self.heat.is_transient else np.empty(0)
        known = np.append(start, [limit for applied in self.model.boundaries for limit in applied.drives_to])
        return float(known.min()), float(known.max())

    def bounded(self, temperature: float) -> float:
        return float(np.clip(temperature, *self.bounds))

    @property
    def peak_temperature(self) -> float:
        """Anywhere and at any time."""
        heat = self.heat
        return self.bounded(heat.history.peaks["max"].value if heat.is_transient else heat.temperature.max())

    def zone_peak(self, zone: int) -> float:
        """The same for one of the heat model's zones."""
        heat = self.heat
        if heat.is_transient:
            return min(heat.history.peaks[self.zone_curve(zone)].value, self.bounds[1])
        return min(float(heat.temperature[zone_nodes(heat.model, zone)].max()), self.bounds[1])


def zone_nodes(model: fem.HeatModel, zone: int) -> Array:
    return np.unique(model.mesh.cells[model.zones[zone][1]])


@dataclass(frozen=True, eq=False)
class LoadCase:
    """All that was solved for one load case. Values are read in the first of its `states` of each type."""

    name: str
    states: Sequence[object]
    fem_model: fem.ElasticModel | fem.HeatModel
    """As it is exported."""
    fields: Sequence[Fields]
    charts: Sequence[Chart] = ()
    severity: float = 0.0
    """The load case in which it is highest stands for all."""

    def all(self, kind: type[State]) -> list[State]:
        """Its states of one type. It counts as one itself, for an assessment that compares them."""
        return [state for state in (self, *self.states) if isinstance(state, kind)]

    def reported(self, kind: type[State]) -> State:
        return self.all(kind)[0]


@dataclass(frozen=True, eq=False)
class Solved:
    """A model on one mesh. A load case that has nothing to give is not among the `load_cases`."""

    model: Model
    load_cases: Mapping[str, LoadCase]

    @property
    def worst(self) -> LoadCase:
        return max(self.load_cases.values(), key=lambda load_case: load_case.severity)


class Analysis(Protocol):
    """`scale` sizes what is cut into a mesh to follow the model's conditions."""

    @property
    def model(self) -> Model: ...

    def solve(self, mesh: Mesh, scale: float, before: Solution[Solved] | None) -> Solved:
        """`before` is the pass before, if the mesh was refined from that."""

    def demand(self, mesh: Mesh, solution: Solution[Solved], coarseness: float) -> Demand:
        """Where the mesh that `solution` was solved on must be finer."""

    def unsolved(self, mesh: Mesh, scale: float) -> fem.ElasticModel | fem.HeatModel | None:
        """The one model to export, if it takes no solve to tell which."""

    def job(self, models: FemModels) -> fem.Analysis | None:
        """What CalculiX is to do with the load cases' models, unless that follows from one model."""
