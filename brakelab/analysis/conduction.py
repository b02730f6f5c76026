"""Steady or transient heat conduction."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING

from brakelab import fem
from brakelab.analysis.states import FemModels, HeatState, LoadCase, Solved, zone_nodes
from brakelab.core.arrays import Array
from brakelab.core.expressions import as_distribution
from brakelab.core.findings import Chart, Curve
from brakelab.core.mesh import Mesh
from brakelab.core.progress import stage
from brakelab.core.solution import Solution
from brakelab.meshing.follow.initial_heat import following_initial_heat
from brakelab.meshing.follow.skin import following_boundaries
from brakelab.model.thermal import ThermalModel

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

OnStep = Callable[[float, Array], None]
_STEP_ERROR = 1e-4
"""Of the temperature's range, in one step. The steps' error is then far below the mesh's."""


@dataclass(frozen=True, eq=False)
class Conduction:
    model: ThermalModel

    def cut(self, mesh: Mesh, scale: float, soonest: float = inf) -> Mesh:
        """So as to follow the conditions, also at the `soonest` time after they start."""
        model = self.model
        patterns = [(applied.boundary.on, pattern) for applied in model.boundaries for pattern in applied.patterns]
        with stage("mesh"):
            if model.initial_field:
                mesh = following_initial_heat(mesh, model.initial_field, scale)
            materials, is_transient = model.part.body_materials, bool(model.keys.duration)
            in_contact = [region for contact in model.contacts if contact.conducts for region in contact.regions]
            mesh = following_boundaries(
                mesh, patterns, in_contact, materials, scale, is_transient=is_transient, soonest=soonest
            )
            return model.with_sides(mesh)

    def heat_model(self, mesh: Mesh) -> fem.HeatModel:
        """On a mesh that is cut."""
        keys = self.model.keys
        return fem.HeatModel(
            mesh,
            self.model.part.materials_on(mesh),
            [applied.boundary for applied in self.model.boundaries],
            initial_temperature=as_distribution(keys.initial_temperature),
            interfaces=self.model.interfaces,
            contacts=[contact.for_solver() for contact in self.model.contacts if contact.area],
        )

    def march(
        self, heat_model: fem.HeatModel, steps: int | None, step_error: float, on_step: OnStep | None = None
    ) -> HeatState:
        """In equal `steps`, or in such as control their error."""
        duration, probes = self.model.keys.duration or 0.0, self.model.part.keys.probes
        monitors = {HeatState.probe_curve(name): fem.point_monitor(heat_model.mesh, at) for name, at in probes.items()}
        monitors |= {HeatState.zone_curve(zone): _hottest_of(heat_model, zone) for zone in range(len(heat_model.zones))}
        breaks = () if steps else fem.find_breaks(heat_model, duration)
        heat = fem.solve_transient(
            heat_model, duration, breaks=breaks, steps=steps, tolerance=step_error, monitors=monitors, on_step=on_step
        )
        return HeatState(self.model, heat)

    def solve_cut(self, mesh: Mesh, step_error: float = _STEP_ERROR, on_step: OnStep | None = None) -> Solved:
        heat_model, keys, drawn = self.heat_model(mesh), self.model.keys, self.model.part.drawn
        if keys.duration:
            state = self.march(heat_model, keys.steps, step_error, on_step)
        else:
            state = HeatState(self.model, fem.solve_steady(heat_model))
        fields, charts = [state.heat.fields(view=drawn.view, up=drawn.up)], [_chart(state)] if keys.duration else []
        return Solved(self.model, {"": LoadCase("", [state], heat_model, fields, charts)})

    def solve(self, mesh: Mesh, scale: float, before: Solution[Solved] | None) -> Solved:
        return self.solve_cut(self.cut(mesh, scale))

    def demand(self, mesh: Mesh, solution: Solution[Solved], coarseness: float) -> Demand:
        from brakelab.adapt.heat_error import heat_demand

        heat = solution.details.worst.reported(HeatState).heat
        return heat_demand(mesh, heat, list(self.model.part.keys.probes.values()))

    def unsolved(self, mesh: Mesh, scale: float) -> fem.HeatModel:
        return self.heat_model(self.cut(mesh, scale))

    def job(self, models: FemModels) -> None:
        return None


def _hottest_of(heat_model: fem.HeatModel, zone: int) -> Callable[[Array], float]:
    nodes = zone_nodes(heat_model, zone)
    return lambda temperature: float(temperature[nodes].max())


def _chart(state: HeatState) -> Chart:
    history, probes = state.heat.history, state.model.part.keys.probes
    curves = {"max": "max", **{probe: state.probe_curve(probe) for probe in probes}}
    lines = [Curve(label, history.times, history.curve(curve)) for label, curve in curves.items()]
    return Chart("history", "Temperature in time", "Time, s", "Temperature, °C", lines)
