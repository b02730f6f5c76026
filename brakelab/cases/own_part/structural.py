"""Linear elasticity of any part."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING, ClassVar

from brakelab import fem
from brakelab.cases.own_part.assembly import clamps, findings
from brakelab.cases.own_part.assembly.connected import Connected
from brakelab.cases.own_part.assembly.formulas import formula_checks
from brakelab.cases.own_part.base import DEFAULT_ACCURACY
from brakelab.cases.own_part.stress import sections, values
from brakelab.cases.own_part.stress.beam_like import beam_predictions
from brakelab.cases.own_part.stress.disc_like import disc_predictions
from brakelab.cases.own_part.stress.heating import Heating
from brakelab.cases.own_part.stress.load_cases import Outcome, each_case, named, worst_margins
from brakelab.cases.own_part.stress.loaded import Solve
from brakelab.cases.own_part.stress.worst_moment import governing, rival, solved_moments
from brakelab.core.arrays import Point
from brakelab.core.findings import Check, Margin
from brakelab.geometry import select
from brakelab.materials.material import ELASTIC, STRENGTHS
from brakelab.study import strength
from brakelab.study.case import Solution

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

_WEAKENS = 150
"""In °C. Above it, the strength of many metals is notably less than at room temperature."""


class Structural(Connected):
    """Stresses and deflections of any part, from a STEP file or a component."""

    example: ClassVar[str] = """
title = "A friction ring, pressed flat"
material = "ulm-lining"     # or { youngs_modulus = "210 GPa", poisson_ratio = 0.3, yield_strength = "355 MPa" }
# temperature = "20 + 0.1*z"  # for thermal stress; or temperature_from = "stop.toml", a thermal case
# gravity = [0, 0, -9.81]
# spin = { speed = "3000 rpm", axis = [0, 0, 1] }
# free = true               # in place of supports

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
pressure = "1 MPa"          # or force, torque or bearing_force = [x, y, z]; a force may act from at = [x, y, z]

[probes]
D = [44, 0, 4]              # gives D.stress_zz, D.von_mises, D.displacement_z, ...

[[checks]]                  # your own hand calculation
value = "D.displacement_z"
reference = "-1 * 4 / 7260"
tolerance = 0.005
"""

    kind = "static"
    highest = ("design_stress", "max_von_mises", "max_displacement")

    def check_inputs(self) -> None:
        self.require_properties(*ELASTIC)
        self.require_loaded()
        super().check_inputs()

    def _doubts(self) -> Iterator[str]:
        yield from super()._doubts()
        materials, owners = self.body_materials(), self.applied().assembly.pieces.owners
        for name, point in self.probes.items() if len(self.materials) else ():
            own, *others = sorted(owners, key=lambda piece: select.distance(piece, point))
            beside = [piece for piece in others if select.distance(piece, point) < select.TOLERANCE]
            if any(not materials[owners[piece]].is_same(materials[owners[own]]) for piece in beside):
                yield f"The probe '{name}' lies between two materials, where the stress jumps; move it into one."

    def case_units(self) -> dict[str, str]:
        units = values.units([support.on for support in self.supports], self.probes)
        units |= {f"acceleration_{axis}": "m/s^2" for axis in "xyz" if self.free and self.has_inertia}
        units |= findings.units((each.name for each in self.contacts), (each.name for each in self.bolts))
        return units | {f"{name}.fem_stress": "MPa" for name in self.sections}

    def of_the_worst(self) -> list[str]:
        return []

    def outcome(
        self,
        model_at: Callable[[float], fem.ElasticModel],
        solve: Solve,
        heating: Heating | None,
        known: Sequence[float],
    ) -> Outcome:
        if heating and not known:
            moments = solved_moments(heating, lambda time: solve(model_at(time)))
        else:
            moments = {time: solve(model_at(time)) for time in known or [0.0]}
        time = max(moments, key=lambda time: strength.peak_values(moments[time])["design_stress"].value)
        elastic, part, points = moments[time], self.part.load(), dict[str, Point](self.probes)
        numbers = values.numbers(elastic, self.probes) | {"peak_stress_time": time}
        numbers["max_displacement"] = max(each.max_displacement for each in moments.values())
        for name, section in self.cuts().items():
            numbers[f"{name}.fem_stress"], point = sections.fem_stress(section, elastic)
            if elastic.design and not elastic.design.walls.touching(point, jumps=True):
                points[f"{name}.fem_stress"] = point
        others, rivals = governing(moments, time), rival(moments, time)
        estimates = [
            values.estimate(elastic, points),
            *(values.estimate(moments[each], {}) for each in (*others, *rivals)),
        ]
        errors, scales = values.errors_and_scales(estimates, self.probes, numbers)
        contacts, further = [], []
        if isinstance(elastic, fem.AssemblySolution):
            contacts, numbers = findings.estimates(elastic), numbers | findings.numbers(elastic)
            more = findings.errors_and_scales(elastic, contacts, numbers)
            errors, scales = errors | more[0], scales | more[1]
            further = [elastic.contact_fields(each) for each in elastic.interfaces]
        found = self.values_of(numbers, elastic)
        for name in (f"{name}.nominal_stress" for name in self.sections):
            errors[name], scales[name] = 0.0, max(found[name].value, 0.1 * estimates[0].scale)
        fields = elastic.fields(view=part.view, up=part.up)
        if heating:
            arrays = {**fields.arrays, "temperature": elastic.model.nodal_temperature()}
            fields = replace(
                fields, arrays=arrays, captions=dict.fromkeys(arrays, f"t = {time:.4g} s" * (len(moments) > 1))
            )
        solution = Solution(found, [fields, *further], (), elastic, errors=errors, scales=scales)
        kept = list(
            dict.fromkeys([time, *others, *rivals, max(moments, key=lambda time: moments[time].max_displacement)])
        )
        return Outcome(
            solution, numbers["design_stress"], elastic, [moments[each] for each in others], estimates, kept, contacts
        )

    def demands(self, outcome: Outcome, coarseness: float, is_first: bool) -> Iterator[Demand]:
        model = outcome.solution.details.model
        is_cut = len(model.mesh.points) > 1.5 * (model.mesh.uncut_nodes or inf)
        is_layered = is_cut and self.temperature_from is not None and model.temperature is not None
        yield from (each.demand(coarseness, is_first, is_layered) for each in outcome.estimates)
        yield from (each.demand(coarseness) for each in outcome.contacts)

    def demand_error(self, solution: Solution, margin: Margin) -> float:
        shares = [
            (own.error_of("design_stress") if own.passes else own.errors["design_stress"])
            / (own.scales["design_stress"] or 1)
            for own in (outcome.solution for _, outcome in each_case(solution))
        ]
        return max(shares) * abs(margin.demand) if margin.unit == "MPa" else 0.0

    def case_checks(self, outcome: Outcome) -> Iterator[Check]:
        elastic, solids = outcome.solution.details, list(self.applied().assembly.pieces.owners)
        is_superseded = outcome.solution.passes and outcome.solution.coarser is None  # they have their own mesh error
        if self.is_assembly:
            yield from findings.law_checks(elastic)
            owners, accuracy = self.applied().assembly.pieces.owners, self.mesh.accuracy or DEFAULT_ACCURACY
            yield from formula_checks(elastic, outcome.contacts, self.placing(), owners, accuracy)
        if elastic.model.temperature is None and not is_superseded:
            beams = beam_predictions(elastic, solids, self.statics(), self.is_of_one_material)
            discs = () if self.is_assembly else disc_predictions(elastic, solids)
            yield from (each.check(elastic) for each in (*beams, *discs))

    def checks(self, solution: Solution) -> Iterator[Check]:
        yield from super().checks(solution)
        worst = solution.details.worst
        scale = solution.details.outcomes[worst].state.energy_balance().scale
        yield from self.mesh_checks(solution, named(worst, "strain_energy"), scale)

    def margins(self, solution: Solution) -> Iterator[Margin]:
        def of_case(case: str, outcome: Outcome) -> Iterator[Margin]:
            for elastic in (outcome.solution.details, *outcome.others):
                yield from strength.strength_margins(elastic)
            if self.is_assembly:
                yield from clamps.margins(outcome.solution.details, self.placing().bolts)
            model, peaks = solution.details.model, self.hottest(case, solution.details)
            for (material, _), peak, suffix in zip(model.zones, peaks, strength.zone_suffixes(model), strict=False):
                yield from strength.temperature_margins(material, peak, suffix)

        return worst_margins(solution, of_case)

    def warnings(self, solution: Solution) -> Iterator[str]:
        yield from super().warnings(solution)
        for (material, _), hottest in zip(
            solution.details.model.zones, self.hottest_of_all(solution.details), strict=False
        ):
            fixed = [name for name in STRENGTHS if isinstance(getattr(material, name), float)]
            if hottest > _WEAKENS and fixed and not isinstance(material.yield_strength, tuple):
                yield (
                    f"{material.label} reaches {hottest:.4g} °C, but has one {fixed[0]} for all temperatures; if that "
                    "is for a cold part, give it as rows."
                )

    def warnings_of(self, case: str, outcome: Outcome) -> Iterator[str]:
        solution, elastic = outcome.solution, outcome.solution.details
        yield from strength.peak_warnings(solution)
        if self.is_assembly:
            yield from findings.warnings(elastic, outcome.contacts, self.placing().bolts)
            names = findings.units((each.name for each in self.contacts), (each.name for each in self.bolts))
            yield from self.unsettled(
                solution, {name: scale for name, scale in solution.scales.items() if name in names}
            )
        if "max_displacement" not in solution.scales:
            yield "A force passes through an edge, which sinks in without limit, so displacements depend on the mesh."
        stress, error = solution["design_stress"], solution.error_of("design_stress")
        if 1e-3 * elastic.thermal_stress_scale < stress < solution.scales["design_stress"] and error > 0.02 * stress:
            yield f"The part expands almost freely, so its small design stress is known only to {error:.2g} MPa."
        for probe, point in self.probes.items():
            if cause := elastic.design.walls.touching(point):
                yield f"The probe '{probe}' lies at {cause}, where the stress is singular; only its displacement holds."
        for name in self.sections:
            if f"{name}.fem_stress" not in solution.scales:
                yield f"The section '{name}' goes through a singular edge, so its fem_stress depends on the mesh."
        if (peak := solution["max_von_mises"]) > 1e-5 * elastic.thermal_stress_scale:
            stresses = [f"{probe}.von_mises" for probe in self.probes] + [
                f"{name}.fem_stress" for name in self.sections
            ]
            yield from self.unsettled(solution, {name: max(solution[name], 0.1 * peak) for name in stresses})
        yield from self.unsettled(solution, {"max_displacement": solution["max_displacement"]})
