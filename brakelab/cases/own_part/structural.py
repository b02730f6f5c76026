"""Linear elasticity of any part."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Annotated, ClassVar

import numpy as np
from pydantic import BeforeValidator

from brakelab import fem
from brakelab.cases.own_part import structural_values, volume_field
from brakelab.cases.own_part.base import OwnPartCase, remembered
from brakelab.cases.own_part.loads import PURPOSES, AppliedLoad, apply_load, pressure_check, total_load
from brakelab.cases.own_part.regions import Purpose, Use
from brakelab.cases.own_part.resolution import refined_at_pattern
from brakelab.core.errors import InputError, keyed
from brakelab.core.expressions import Expression, as_distribution
from brakelab.core.materials import ELASTIC
from brakelab.core.mesh import Mesh
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import ABSOLUTE_ZERO, Force, Temperature, Torque, Unit
from brakelab.geometry import select
from brakelab.study import strength
from brakelab.study.balances import equilibrium_checks
from brakelab.study.case import Solution
from brakelab.study.findings import Check, Margin, Value
from brakelab.study.setup import Condition, Setup

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand


class SupportEntry(Parameters):
    on: str = parameter(..., "A region")
    fix: Annotated[str, BeforeValidator(lambda text: re.sub(r"[\s,'\[\]]", "", str(text)).lower())] = parameter(
        "xyz", 'Any of x, y and z; or "normal"; or "bearing" (radial, on a cylinder)'
    )
    stiffness: Annotated[float, Unit("N/mm")] | None = parameter(None, "Makes the support a bed of springs", gt=0)

    def check_inputs(self) -> None:
        if not re.fullmatch("[xyz]{1,3}|normal|bearing", self.fix):
            raise InputError(f'cannot fix \'{self.fix}\'; give any of x, y and z, or "normal", or "bearing"', "fix")

    @property
    def is_clamp(self) -> bool:
        return set(self.fix) == set("xyz") and self.stiffness is None

    def describe(self) -> str:
        held = {"normal": "along its normal", "bearing": "radially"}.get(self.fix, "in " + ", ".join(self.fix))
        return f"held {held}" + (f" by springs of {self.stiffness:g} N/mm" if self.stiffness else "")


class LoadEntry(Parameters):
    on: str = parameter(..., "A region")
    pressure: Annotated[float | str, Unit("MPa", "xyz")] | None = parameter(
        None, "Pushes into the face; may use x, y, z"
    )
    force: tuple[Force, Force, Force] | None = parameter(None, "A total force, spread evenly")
    torque: tuple[Torque, Torque, Torque] | None = parameter(None, "A moment vector, about the region's centre")
    bearing_force: tuple[Force, Force, Force] | None = parameter(
        None, "A pin's force on the half of a hole that it presses"
    )

    def check_inputs(self) -> None:
        if all(load is None for load in (self.pressure, self.force, self.torque, self.bearing_force)):
            raise InputError("this load is empty; give pressure, force, torque or bearing_force")

    def loads(self) -> Iterator[fem.Load]:
        if self.pressure is not None:
            yield fem.Pressure(self.on, as_distribution(self.pressure))
        if self.force:
            yield fem.ForceLoad(self.on, self.force)
        if self.torque:
            yield fem.TorqueLoad(self.on, self.torque)
        if self.bearing_force:
            yield fem.BearingLoad(self.on, self.bearing_force)


class Structural(OwnPartCase):
    """Stresses and deflections of any part, from a STEP file or a component."""

    example: ClassVar[str] = """
title = "A friction ring, pressed flat"
material = "ulm-lining"     # or { youngs_modulus = "210 GPa", poisson_ratio = 0.3, yield_strength = "355 MPa" }
# temperature = "20 + 0.1*z"  # for thermal stress; stress-free at reference_temperature

[part]
component = "friction-ring" # or step = "bracket.step", relative to this file
thickness = "4 mm"

[mesh]
# size = "5 mm"             # chosen from the part if left out

[regions]                   # by select, near = [[x, y, z]], ids = [3, 4] or box = [[x, y, z], [x, y, z]]
top = { select = ">Z" }
bottom = { select = "<Z" }

[[supports]]
on = "bottom"
fix = "z"                   # any of x, y, z; or "normal"; or "bearing"

[[supports]]
on = "top"
fix = "xy"
stiffness = "1 N/mm"        # soft springs, only to keep the ring from sliding away

[[loads]]
on = "top"
pressure = "1 MPa"          # or force, torque or bearing_force = [x, y, z]

[probes]
D = [44, 0, 4]              # gives D.stress_zz, D.von_mises, D.displacement_z, ...

[[checks]]                  # your own hand calculation
value = "D.displacement_z"
reference = "-1 * 4 / 7260"
tolerance = 0.005
"""

    supports: tuple[SupportEntry, ...] = parameter((), "Where the part is held")
    loads: tuple[LoadEntry, ...] = parameter((), "What acts on it")
    temperature: Annotated[float | str, Unit("degC", "xyz")] | None = parameter(
        None, "For thermal stress; may use x, y, z", gt=ABSOLUTE_ZERO
    )
    reference_temperature: Temperature = parameter(20, "At which the part is free of stress", gt=ABSOLUTE_ZERO)

    def check_inputs(self) -> None:
        self.require_properties(*ELASTIC, *(() if self.temperature is None else ("expansion",)))
        if not self.supports:
            raise InputError(
                "the part is free to move in every translation and rotation; add a [[supports]] table", "supports"
            )
        if not self.loads and self.temperature is None:
            raise InputError("nothing acts on the part; add a [[loads]] table or a temperature", "loads")
        super().check_inputs()

    def uses(self) -> Iterator[Use]:
        for number, support in enumerate(self.supports):
            purpose = Purpose("a support", "faces" if support.fix in ("normal", "bearing") else None)
            yield Use(f"supports.{number}.on", support.on, purpose)
        for number, entry in enumerate(self.loads):
            yield from (Use(f"loads.{number}.on", entry.on, PURPOSES[type(load).__name__]) for load in entry.loads())

    @remembered
    def _loads(self) -> list[AppliedLoad]:
        loads, regions = [], self.applied().part.regions
        for number, entry in enumerate(self.loads):
            with keyed(f"loads.{number}"):
                loads += [apply_load(load, regions[entry.on]) for load in entry.loads()]
        return loads

    def setup(self) -> Setup:
        self._require_supported()
        supports = [Condition("support", support.on, support.describe()) for support in self.supports]
        totals = total_load(self._loads(), self.applied().part.extent)
        return self._setup([*supports, *(load.condition for load in self._loads())], totals, self._doubts())

    def _doubts(self) -> Iterator[str]:
        clamps = [f"supports.{n}.on" for n, each in enumerate(self.supports) if each.is_clamp]
        for first, second, size in self.applied().overlaps():
            if first.key in clamps and second.key.startswith("loads."):
                yield f"'{first.on}' is clamped where '{second.on}' is loaded, so the part does not feel that load."
            elif first.purpose == second.purpose == PURPOSES["Pressure"]:
                yield f"The pressures on '{first.on}' and '{second.on}' share {size:.5g} mm², where they add up."
        materials, owners = self.body_materials(), self.applied().assembly.pieces.owners
        for name, point in self.probes.items() if len(self.materials) else ():
            own, *others = sorted(owners, key=lambda piece: select.distance(piece, point))
            beside = [piece for piece in others if select.distance(piece, point) < select.TOLERANCE]
            if any(not materials[owners[piece]].is_same(materials[owners[own]]) for piece in beside):
                yield f"The probe '{name}' lies between two materials, where the stress jumps; move it into one."

    def _require_supported(self) -> None:
        applied = self.applied()
        shapes = {shape for support in self.supports for shape in applied.part.regions[support.on]}
        owners = applied.assembly.pieces.owners
        held = [
            name
            for piece, name in owners.items()
            if shapes & {piece, *piece.Faces(), *piece.Edges(), *piece.Vertices()}
        ]
        reached = applied.assembly.bonded_to(held)
        if loose := [name for name in owners.values() if name not in reached]:
            cause = next((f" ({doubt})" for doubt in applied.assembly.doubts if f"'{loose[0]}'" in doubt), "")
            raise InputError(
                f"'{loose[0]}' is loose: it has no support and is bonded to no supported solid{cause}; add a support"
            )

    @property
    def _field(self) -> Expression | None:
        """The temperature, if it varies."""
        return Expression(self.temperature) if isinstance(self.temperature, str) else None

    def value_units(self) -> Mapping[str, str]:
        return structural_values.units([support.on for support in self.supports], self.probes)

    def model_on(self, mesh: Mesh, scale: float) -> fem.ElasticModel:
        for load in self._loads():
            mesh = refined_at_pattern(mesh, load.condition.on, load.pattern, scale) if load.pattern else mesh
        mesh = volume_field.following(mesh, self._field, scale) if self._field else mesh
        return fem.ElasticModel(
            mesh,
            self.materials_of(mesh),
            [fem.Support(each.on, each.fix, each.stiffness) for each in self.supports],
            [load for entry in self.loads for load in entry.loads()],
            temperature=None if self.temperature is None else as_distribution(self.temperature),
            reference_temperature=self.reference_temperature,
        )

    def solve_model(self, model: fem.ElasticModel) -> Solution:
        elastic, part = fem.solve_elastic(model), self.part.load()
        numbers = structural_values.numbers(elastic, self.probes)
        values = {name: Value(numbers[name], unit) for name, unit in self.value_units().items()}
        errors, scales = structural_values.errors_and_scales(elastic, self.probes, numbers)
        return Solution(values, [elastic.fields(view=part.view, up=part.up)], (), elastic, errors=errors, scales=scales)

    def demand(self, mesh: Mesh, solution: Solution, coarseness: float) -> Demand:
        return structural_values.estimate(solution.details, self.probes).demand(coarseness, solution.coarser is None)

    def demand_error(self, solution: Solution, margin: Margin) -> float:
        if margin.unit != "MPa":
            return 0.0
        error = solution.error_of("design_stress") if solution.passes else solution.errors["design_stress"]
        return error / (solution.scales["design_stress"] or 1) * abs(margin.demand)

    def checks(self, solution: Solution) -> Iterator[Check]:
        yield from self.own_checks(solution)
        yield from equilibrium_checks(solution.details)
        yield from pressure_check(self._loads(), solution.details.model)
        if self._field:
            yield self._temperature_check(solution, volume_field.sampled(solution.details.model.mesh, self._field))
        yield from self.mesh_checks(solution, "strain_energy", solution.details.energy_balance().scale)

    def _temperature_check(self, solution: Solution, samples: volume_field.Samples) -> Check:
        """A miss counts against the temperature's range, or against the change that would double the peak stress."""
        per_kelvin = max(
            each.value("youngs_modulus") * abs(each.value("expansion")) / (1 - each.value("poisson_ratio"))
            for each in self.body_materials().values()
        )
        place = samples.points[worst := samples.misses.argmax()].round(2).tolist()
        return Check(
            "applied_temperature",
            samples.modelled[worst],
            samples.given[worst],
            tolerance=volume_field.TOLERANCE,
            unit="degC",
            scale=max(samples.span, solution["max_von_mises"] / (per_kelvin or 1e-12)),
            source=(
                f"The elements' temperature against yours where they differ most, at {place} mm. For a jump, cut "
                "the solid there"
            ),
        )

    def margins(self, solution: Solution) -> Iterator[Margin]:
        yield from strength.strength_margins(solution.details)
        model = solution.details.model
        if self.temperature is None:
            return
        hottest = np.full(len(model.mesh.cells), -np.inf if self._field else self.temperature)
        if self._field:
            samples = volume_field.sampled(model.mesh, self._field)
            np.maximum.at(hottest, samples.cells, samples.given)
        for (material, cells), suffix in zip(model.zones, strength.zone_suffixes(model), strict=True):
            yield from strength.temperature_margins(material, hottest[cells].max(), suffix)

    def warnings(self, solution: Solution) -> Iterator[str]:
        yield from strength.peak_warnings(solution)
        yield from super().warnings(solution)
        elastic = solution.details
        if "max_displacement" not in solution.scales:
            yield "A force passes through an edge, which sinks in without limit, so displacements depend on the mesh."
        for probe, point in self.probes.items():
            if cause := elastic.design.walls.touching(point):
                yield f"The probe '{probe}' lies at {cause}, where the stress is singular; only its displacement holds."
        if (peak := solution["max_von_mises"]) > 1e-5 * elastic.thermal_stress_scale:
            stresses = [f"{probe}.von_mises" for probe in self.probes]
            yield from self.unsettled(solution, {name: max(solution[name], 0.1 * peak) for name in stresses})
        yield from self.unsettled(solution, {"max_displacement": solution["max_displacement"]})
