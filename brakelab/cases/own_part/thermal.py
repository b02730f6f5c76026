"""Steady or transient heat conduction in any part."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from math import inf
from typing import TYPE_CHECKING, Annotated, ClassVar, TypeAlias

import numpy as np

from brakelab import fem, meshing
from brakelab.cases.own_part.base import OwnPartCase, remembered
from brakelab.cases.own_part.heat.boundaries import (
    AppliedBoundary,
    BoundaryEntry,
    InterfaceEntry,
    apply_boundary,
    shared_faces,
    temperature_bounds,
)
from brakelab.cases.own_part.heat.initial_field import InitialField
from brakelab.cases.own_part.heat.mesh import resolving, small_patches
from brakelab.cases.own_part.patterns import INTEGRAL_TOLERANCE
from brakelab.cases.own_part.regions import Purpose, Use
from brakelab.core.arrays import Array
from brakelab.core.errors import InputError, keyed
from brakelab.core.expressions import Expression, as_distribution
from brakelab.core.findings import Chart, Check, Curve, Margin, Value
from brakelab.core.machine import MAX_TIME_STEPS
from brakelab.core.mesh import Mesh
from brakelab.core.parameters import parameter
from brakelab.core.progress import announce, stage
from brakelab.core.quantities import ABSOLUTE_ZERO, Count, Time, Unit
from brakelab.geometry import select
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import measure_of
from brakelab.materials.material import TRANSIENT, Material
from brakelab.study.balances import heat_balance_check
from brakelab.study.case import Solution
from brakelab.study.setup import Condition, Setup
from brakelab.study.strength import temperature_margins, zone_name, zone_suffixes

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

OnStep: TypeAlias = Callable[[float, Array], None] | None
_INTERFACE = Purpose("an interface", "solids")
_TIME_TOLERANCE = 0.01
"""Of the temperature change, for equal steps. The controlled steps that they are held against are good to 0.2 %."""


class Thermal(OwnPartCase):
    """Steady or transient temperatures of any part, from a STEP file or a component."""

    example: ClassVar[str] = """
title = "An iron ring, heated on one face"
material = "ulm-cast-iron"  # or { conductivity = 50, density = 7228, specific_heat = 419 }
duration = "10 s"           # leave out for a steady state
initial_temperature = 20

[part]
component = "friction-ring" # or step = "disc.step", relative to this file
thickness = "4 mm"

[regions]                   # by select, near = [[x, y, z]], ids = [3, 4] or box = [[x, y, z], [x, y, z]]
top = { select = ">Z" }

[[boundaries]]              # other faces are insulated
on = "top"
flux = "2e5 * (1 - t/10)"   # or power = ..., temperature = ..., convection = { coefficient, ambient },
                            # or radiation = { emissivity, ambient }

[probes]
D = [44, 0, 2]              # gives D.temperature

[[checks]]                  # your own hand calculation: the heat put in, over the heat capacity
value = "D.temperature"
reference = "20 + 2e5 * 10 / 2 / (7228 * 419 * 0.004)"
tolerance = 0.005
"""

    duration: Time | None = parameter(None, "Leave out for a steady state", gt=0)
    initial_temperature: Annotated[float | str, Unit("degC", "xyz")] = parameter(
        20, "May use x, y, z", ge=ABSOLUTE_ZERO
    )
    boundaries: tuple[BoundaryEntry, ...] = parameter((), "Faces that are not listed are insulated")
    interfaces: tuple[InterfaceEntry, ...] = parameter((), "Joints that are not listed conduct perfectly")
    steps: Count | None = parameter(None, "Equal time steps, in place of error control", ge=1, le=MAX_TIME_STEPS)

    def check_inputs(self) -> None:
        self.require_properties(*(TRANSIENT if self.duration else ("conductivity",)))
        if not self.duration and (self.steps or any(entry.uses_time() for entry in self.boundaries)):
            raise InputError("time has no meaning in a steady state; give a duration", "duration")
        super().check_inputs()

    def uses(self) -> Iterator[Use]:
        for number, entry in enumerate(self.boundaries):
            yield from (Use(f"boundaries.{number}.on", entry.on, purpose) for purpose in entry.purposes())
        for number, interface in enumerate(self.interfaces):
            yield from (Use(f"interfaces.{number}.between", name, _INTERFACE) for name in interface.between)

    @remembered
    def _boundaries(self) -> list[AppliedBoundary]:
        applied, regions = [], self.applied().part.regions
        for number, entry in enumerate(self.boundaries):
            with keyed(f"boundaries.{number}"):
                shapes = regions[entry.on]
                applied += [apply_boundary(each, shapes, self.duration) for each in entry.boundaries(shapes)]
        return applied

    def _fluxes(self) -> list[AppliedBoundary]:
        return [each for each in self._boundaries() if isinstance(each.boundary, fem.Flux)]

    def setup(self) -> Setup:
        heat = sum(flux.heat[0] for flux in self._fluxes())
        totals = {"heat_input": (heat, "J" if self.duration else "W")} if self._fluxes() else {}
        doubts = [*shared_faces(self.applied(), self.boundaries)]
        doubts += [
            f"'{name}' has no area, so the heat that it passes depends on the mesh; hold a face instead."
            for name in (entry.on for entry in self.boundaries)
            if self.applied().part.regions[name][0].ShapeType() in ("Edge", "Vertex")
        ]
        conditions, seen = [each.condition for each in self._boundaries()], set[cq.Shape]()
        for number, interface in enumerate(self.interfaces):
            with keyed(f"interfaces.{number}"):
                if seen & set(faces := interface.faces(self.applied())):
                    raise InputError("an earlier interface has some of the same joint; give each joint once")
            seen |= set(faces)
            (first, second), area = interface.between, sum(map(measure_of, faces))
            text = f"a conductance of {interface.conductance:g} W/(m²·K) to '{second}', over {area:.5g} mm²"
            conditions.append(Condition("cooling", first, text))
            doubts += [
                f"The probe '{name}' lies in an interface, where the temperature jumps; move it into one solid."
                for name, point in self.probes.items()
                if min(select.distance(face, point) for face in faces) < select.TOLERANCE
            ]
        return self._setup(conditions, totals, doubts)

    def value_units(self) -> Mapping[str, str]:
        names = [
            "max_temperature",
            "min_temperature",
            "mean_temperature",
            *(f"{probe}.temperature" for probe in self.probes),
        ]
        units = dict.fromkeys(names, "degC") | {"peak_temperature": "degC", "peak_time": "s", "volume": "mm^3"}
        return units | {f"{probe}.peak_temperature": "degC" for probe in self.probes if self.duration}

    def transient_duration(self) -> float | None:
        return self.duration

    @remembered
    def _start(self) -> InitialField | None:
        """The initial temperature, if it varies and matters."""
        if not (self.duration and isinstance(self.initial_temperature, str)):
            return None
        return InitialField(Expression(self.initial_temperature), self.body_materials())

    def zones(self) -> list[meshing.Refinement]:
        return [*super().zones(), *small_patches(self.applied().part, self._boundaries())]

    def model_on(self, mesh: Mesh, scale: float) -> fem.HeatModel:
        return self.model_of(self.cut(mesh, scale))

    def cut(self, mesh: Mesh, scale: float, soonest: float = inf) -> Mesh:
        """So as to follow the conditions, also at the `soonest` time after they start."""
        with stage("mesh"):
            mesh = field.followed(mesh, scale) if (field := self._start()) else mesh
            return resolving(mesh, self._boundaries(), self.body_materials(), bool(self.duration), scale, soonest)

    def model_of(self, mesh: Mesh) -> fem.HeatModel:
        start = as_distribution(self.initial_temperature)
        boundaries = [each.boundary for each in self._boundaries()]
        interfaces = [fem.Interface(each.between, each.conductance) for each in self.interfaces]
        return fem.HeatModel(
            mesh, self.materials_of(mesh), boundaries, initial_temperature=start, interfaces=interfaces
        )

    def _march(
        self, model: fem.HeatModel, steps: int | None, tolerance: float, on_step: OnStep = None
    ) -> fem.HeatSolution:
        duration = self.duration or 0.0
        monitors = {f"{name}.": fem.point_monitor(model.mesh, point) for name, point in self.probes.items()}
        monitors |= {f"zone {number}": _zone_peak(model, number) for number in range(len(model.zones))}
        breaks = () if steps else fem.find_breaks(model, duration)
        return fem.solve_transient(
            model, duration, breaks=breaks, steps=steps, tolerance=tolerance, monitors=monitors, on_step=on_step
        )

    def _numbers(self, heat: fem.HeatSolution) -> dict[str, float]:
        model, end = heat.model, heat.temperature
        numbers = {
            "max_temperature": end.max(),
            "min_temperature": end.min(),
            "mean_temperature": fem.mean_monitor(model, *model.mesh.bodies)(end),
            "peak_temperature": end.max(),
            "peak_time": 0.0,
            "volume": sum(where.measure for *_, where in model.chunks(2)),
            **{f"{name}.temperature": heat.probe(point) for name, point in self.probes.items()},
        }
        if self.duration:
            peaks = heat.history.peaks
            numbers |= {"peak_temperature": peaks["max"].value, "peak_time": peaks["max"].time}
            if numbers["peak_temperature"] > self._bounds(heat)[1] == heat.history.curve("max")[0]:
                numbers["peak_time"] = 0.0
            numbers |= {f"{name}.peak_temperature": peaks[f"{name}."].value for name in self.probes}
        bounds = self._bounds(heat)
        return {name: np.clip(number, *bounds) if "temperature" in name else number for name, number in numbers.items()}

    def _bounds(self, heat: fem.HeatSolution) -> tuple[float, float]:
        """Not for equal steps, whose error must show."""
        return (-inf, inf) if self.steps else temperature_bounds(heat.model, self._boundaries(), bool(self.duration))

    def solve_model(self, model: fem.HeatModel, on_step: OnStep = None, tolerance: float = 1e-4) -> Solution:
        charts, part = [], self.part.load()
        heat = self._march(model, self.steps, tolerance, on_step) if self.duration else fem.solve_steady(model)
        if self.duration:
            names = {"max": "max", **{name: f"{name}." for name in self.probes}}
            curves = [Curve(label, heat.history.times, heat.history.curve(name)) for label, name in names.items()]
            charts.append(Chart("history", "Temperature in time", "Time, s", "Temperature, °C", curves))
        numbers = self._numbers(heat)
        values = {name: Value(numbers[name], unit) for name, unit in self.value_units().items()}
        watched = ["peak_temperature", *(name for name, value in values.items() if value.unit == "degC")]
        scales = dict.fromkeys(watched, heat.temperature_range)
        return Solution(values, [heat.fields(view=part.view, up=part.up)], charts, heat, scales=scales)

    def demand(self, mesh: Mesh, solution: Solution, coarseness: float) -> Demand:
        from brakelab.study.heat_error import heat_demand

        return heat_demand(mesh, solution.details, list(self.probes.values()))

    def demand_error(self, solution: Solution, margin: Margin) -> float:
        return solution.passes[-1].error * solution.scales["peak_temperature"] if solution.passes else 0.0

    def checks(self, solution: Solution) -> Iterator[Check]:
        yield from self.heat_checks(solution)
        name = max(("peak_temperature", "mean_temperature"), key=solution.error_of)
        yield from self.mesh_checks(solution, name, solution.details.temperature_range)

    def heat_checks(self, solution: Solution) -> Iterator[Check]:
        heat = solution.details
        yield from self.own_checks(solution)
        yield heat_balance_check(heat)
        yield from self._input_check(heat)
        if field := self._start():
            yield field.check(heat.model.mesh)
        if self.steps:
            yield self._time_check(solution)

    def _input_check(self, heat: fem.HeatSolution) -> Iterator[Check]:
        """Of the flux that is furthest off. The heat balance holds for whatever the mesh and the steps have found."""
        if not (whole := sum(flux.heat[1] for flux in self._fluxes()) or sum(map(abs, heat.generated_by_flux))):
            return
        checks = [
            Check(
                "heat_input",
                generated,
                flux.heat[0],
                tolerance=INTEGRAL_TOLERANCE,
                unit="J" if self.duration else "W",
                scale=max(flux.heat[1], 0.1 * whole),
                source=f"The flux on '{flux.condition.on}', integrated on the CAD faces with no mesh and no steps",
                formula=r"\int \int q \, dA \, dt" if self.duration else r"\int q \, dA",
            )
            for flux, generated in zip(self._fluxes(), heat.generated_by_flux, strict=True)
        ]
        yield max(checks, key=lambda check: check.error)

    def _time_check(self, solution: Solution) -> Check:
        announce("Solving with controlled steps for the time error")
        controlled = self._march(solution.details.model, None, 5e-4)
        numbers = self._numbers(controlled)
        temperatures = [name for name, value in solution.values.items() if value.unit == "degC"]
        name = max(temperatures, key=lambda name: abs(solution[name] - numbers[name]))
        return Check(
            "time_convergence",
            solution[name],
            numbers[name],
            tolerance=_TIME_TOLERANCE,
            unit="degC",
            scale=controlled.temperature_range,
            source=f"{name} with {self.steps} equal steps, against steps that control their error",
        )

    def _zone_peaks(self, heat: fem.HeatSolution) -> Iterator[tuple[Material, float, str]]:
        for number, suffix in enumerate(zone_suffixes(heat.model)):
            steady = _zone_peak(heat.model, number)(heat.temperature)
            peak = heat.history.peaks[f"zone {number}"].value if self.duration else steady
            yield heat.model.zones[number][0], min(peak, self._bounds(heat)[1]), suffix

    def margins(self, solution: Solution) -> Iterator[Margin]:
        for zone in self._zone_peaks(solution.details):
            yield from temperature_margins(*zone)

    def warnings(self, solution: Solution) -> Iterator[str]:
        yield from super().warnings(solution)
        span, datum = solution.details.temperature_range, solution["min_temperature"]
        yield from field.warnings(solution.details.model.mesh) if (field := self._start()) else ()
        names = [name for name in solution.values if "." in name] + ["max_temperature"] * bool(self.duration)
        yield from self.unsettled(solution, {name: max(abs(solution[name] - datum), 0.1 * span) for name in names})
        for zone, (material, peak, _) in enumerate(self._zone_peaks(solution.details)):
            if any(self.margins(solution)) and not any(temperature_margins(material, peak)):
                subject = zone_name(solution.details.model, zone)
                yield f"{subject} has no max_temperature, so no margin covers its {peak:.4g} °C."


def _zone_peak(model: fem.HeatModel, zone: int) -> Callable[[Array], float]:
    nodes = np.unique(model.mesh.cells[model.zones[zone][1]])
    return lambda temperature: float(temperature[nodes].max())
