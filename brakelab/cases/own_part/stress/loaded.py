"""What the cases with supports and loads share on a mesh: their models, one for each load case, and their checks."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from math import inf
from typing import TYPE_CHECKING, ClassVar, Literal, TypeAlias

import numpy as np

from brakelab import fem
from brakelab.cases.own_part import volume_field
from brakelab.cases.own_part.base import scale_for
from brakelab.cases.own_part.resolution import refined_at_pattern
from brakelab.cases.own_part.stress import sections
from brakelab.cases.own_part.stress.entries import scaled_expression
from brakelab.cases.own_part.stress.heating import Heating, heated
from brakelab.cases.own_part.stress.load_cases import (
    LoadCases,
    NoOutcomeError,
    Outcome,
    case_warnings,
    merged,
    named,
    worst_checks,
)
from brakelab.cases.own_part.stress.loading import Loading
from brakelab.cases.own_part.stress.loads import pressure_check
from brakelab.core.arrays import Array, Distribution
from brakelab.core.errors import keyed
from brakelab.core.expressions import Expression
from brakelab.core.findings import Check, Value
from brakelab.core.mesh import Mesh
from brakelab.materials.material import STRENGTHS
from brakelab.study.adaptive import final_solution
from brakelab.study.balances import equilibrium_checks
from brakelab.study.case import Solution

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

Solve: TypeAlias = "Callable[[fem.ElasticModel], fem.ElasticSolution]"
_MASS_TOLERANCE, _MASS_AIM = 0.005, 0.001
_SKIN_TIME = 3
"""Of the worst moment's age: the time whose skin the layers are cut for."""
_SEARCHED_UP_TO = 60_000
_ROUGH_HEAT = 0.45
"""Of an element's size: at first the heat gets its wish only where it asks for less than this."""
_ROUND_ENOUGH = 0.01
"""In radians: by how much a facet's normals may miss the part's, where the mass is off."""


@dataclass(frozen=True, eq=False)
class Ready:
    """A mesh that follows the conditions, with the temperatures on it if they come from a thermal case."""

    mesh: Mesh
    heating: Heating | None
    moments: Mapping[str, Sequence[float]] = field(default_factory=dict)
    """The worst ones of each load case, if a coarser mesh has settled them."""


class LoadedCase(Loading):
    kind: ClassVar[Literal["static", "modal", "buckling"]]
    highest: ClassVar[tuple[str, ...]] = ()
    """The values that stand for all load cases as the highest of any."""

    @abstractmethod
    def case_units(self) -> dict[str, str]:
        """The values of one load case, besides the mass and the sections'."""

    @abstractmethod
    def of_the_worst(self) -> list[str]:
        """The values that stand for all load cases as those of the worst one."""

    @abstractmethod
    def outcome(
        self,
        model_at: Callable[[float], fem.ElasticModel],
        solve: Solve,
        heating: Heating | None,
        known: Sequence[float],
    ) -> Outcome:
        """Of one load case, whose model depends on the time if there is `heating`. Its worst moments may be `known`."""

    @abstractmethod
    def demands(self, outcome: Outcome, coarseness: float, is_first: bool) -> Iterator[Demand]: ...

    @abstractmethod
    def case_checks(self, outcome: Outcome) -> Iterator[Check]: ...

    @abstractmethod
    def warnings_of(self, case: str, outcome: Outcome) -> Iterator[str]: ...

    def _units(self) -> dict[str, str]:
        units = self.case_units() | {"volume": "mm^3"} | ({"mass": "kg"} if self.has_mass else {})
        units |= {f"{name}.{value}": unit for name in self.sections for value, unit in sections.UNITS.items()}
        return units | ({"peak_stress_time": "s", "peak_temperature": "degC"} if self.temperature_from else {})

    def _bare(self) -> list[str]:
        return [*self.of_the_worst(), "volume", "mass", "peak_stress_time", "peak_temperature"]

    def value_units(self) -> Mapping[str, str]:
        units = self._units()
        if not self.load_cases:
            return units
        bare = {name: units[name] for name in (*self.highest, *self._bare()) if name in units}
        return bare | {named(case, name): unit for case in self.cases for name, unit in units.items()}

    def values_of(self, numbers: Mapping[str, float], state: fem.ElasticSolution | None) -> dict[str, Value]:
        """From those of the `case_units`, the `volume`, and the time."""
        found = {**numbers, "mass": self.statics().mass}
        for name, section in self.cuts().items():
            found |= {f"{name}.{value}": number for value, number in sections.numbers(section, state).items()}
        return {name: Value(found[name], unit) for name, unit in self._units().items() if name != "peak_temperature"}

    @property
    def temperature_field(self) -> Expression | None:
        return Expression(self.temperature) if isinstance(self.temperature, str) else None

    def model_on(self, mesh: Mesh, scale: float, soonest: float = inf) -> Ready:
        for load in self.applied_loads():
            mesh = refined_at_pattern(mesh, load.condition.on, load.pattern, scale) if load.pattern else mesh
        if thermal := self.thermal():
            with keyed("temperature_from"):
                heating = heated(thermal, mesh, scale, soonest)
            return Ready(heating.mesh, heating)
        stated = self.temperature_field
        return Ready(volume_field.following(mesh, stated, scale) if stated else mesh, None)

    def temperature_in(self, case: str, nodal: Array | None = None) -> Distribution | Array | None:
        """A load case's factor is one on the change from the reference temperature."""
        factor, datum = self.factor(case, "temperature"), self.reference_temperature
        if not (factor and self.is_heated):
            return None
        if isinstance(self.temperature, str):
            return Expression(scaled_expression(self.temperature, factor, datum))
        stated = self.temperature if nodal is None else nodal
        return None if stated is None else datum + factor * (stated - datum)

    def _model(self, ready: Ready, case: str, time: float = 0.0) -> fem.ElasticModel:
        return fem.ElasticModel(
            ready.mesh,
            self.materials_of(ready.mesh),
            [each.support(self.factor(case, each.name)) for each in self.supports],
            **self.loads_of(case),
            free=self.is_free,
            temperature=self.temperature_in(case, ready.heating.at(time) if ready.heating else None),
            reference_temperature=self.reference_temperature,
        )

    def _independent_loads(self, ready: Ready) -> int:
        names = {name for factors in self.load_cases.values() for name in factors}
        rank = (
            np.linalg.matrix_rank([[self.factor(case, name) for name in names] for case in self.cases]) if names else 1
        )
        return int(rank) + (len(ready.heating.moments) if ready.heating else 0)

    def solve_after(self, before: Solution, mesh: Mesh, coarseness: float) -> Solution:
        """The worst moments are searched for until a mesh has been refined and is large, and are then kept."""
        outcomes, heating = before.details.outcomes, before.details.heating
        if heating is None:
            return self.solve_on(mesh, coarseness)
        soonest = min(heating.age(each.moments[0]) for each in outcomes.values())
        ready = self.model_on(mesh, scale_for(coarseness), _SKIN_TIME * soonest)
        if before.coarser and before.passes[-1].dofs > _SEARCHED_UP_TO:
            ready = replace(ready, moments={case: each.moments for case, each in outcomes.items()})
        return self.solve_model(ready)

    def solver(self, ready: Ready) -> Solve:
        from brakelab.fem.elasticity.solve import LoadCaseSolver

        return LoadCaseSolver(self._independent_loads(ready))

    def solve_model(self, ready: Ready) -> Solution:
        solve, outcomes = self.solver(ready), dict[str, Outcome]()
        for case in (order := sorted(self.cases, key=lambda case: self.factor(case, "temperature"))):
            heating = ready.heating if self.factor(case, "temperature") else None
            with keyed(f"load_cases.{case}" if case else ""):
                try:
                    outcome = self.outcome(
                        partial(self._model, ready, case), solve, heating, ready.moments.get(case, ())
                    )
                except NoOutcomeError:
                    if case == order[-1] and not outcomes:
                        raise
                    continue
            outcomes[case] = self._with_peak_temperature(case, outcome, ready.heating) if ready.heating else outcome
        cases = LoadCases({case: outcomes[case] for case in self.cases if case in outcomes}, ready.heating)
        return merged(cases, self.highest, self._bare())

    def _with_peak_temperature(self, case: str, outcome: Outcome, heating: Heating) -> Outcome:
        """It must settle too, as the stresses' own estimate does not see the temperatures' error."""
        own, factor, datum = outcome.solution, self.factor(case, "temperature"), self.reference_temperature
        peak = Value(datum + factor * (heating.solution["peak_temperature"] - datum), "degC")
        values = {**own.values, "peak_temperature": peak}
        scales = {**own.scales, "peak_temperature": abs(factor) * heating.solution.details.temperature_range}
        charts = [*own.charts, *heating.solution.charts]
        return replace(outcome, solution=replace(own, values=values, scales=scales, charts=charts))

    def fem_model(self, scale: float) -> fem.ElasticModel:
        """Of the worst load case, at its worst moment."""
        if self.goal() or self.load_cases or self.temperature_from:
            return (final_solution(self) if scale == 1 else self.solve(scale)).details.model
        return self._model(self.model_on(self.fixed_mesh(scale), scale), "")

    def analysis(self) -> fem.Analysis:
        if not self.load_cases:
            return fem.Analysis([self.fem_model(1.0)])
        return fem.Analysis([each.solution.details.model for each in final_solution(self).details.outcomes.values()])

    def demand(self, mesh: Mesh, solution: Solution, coarseness: float) -> Demand:
        from brakelab.meshing.adapt.sizes import combined, for_shape
        from brakelab.study.heat_error import heat_demand

        cases, is_first, goal = solution.details, solution.coarser is None, self.goal()
        demands = [each for outcome in cases.outcomes.values() for each in self.demands(outcome, coarseness, is_first)]
        if cases.heating and goal:
            change = solution.error_of("peak_temperature") / (solution.scales["peak_temperature"] or 1)
            wanted = heat_demand(cases.model.mesh, cases.heating.solution.details, [])
            if is_first:  # the layers get thinner anyway, so only where the heat flows roughly
                demands.append(replace(wanted, ratios=np.where(wanted.ratios < _ROUGH_HEAT, wanted.ratios, 1)))
            elif change > goal.accuracy:
                demands.append(wanted)
        if any(check.error > _MASS_AIM for check in self._mass_check(cases.model)):
            demands.append(for_shape(cases.model.mesh, _ROUND_ENOUGH))
        return combined(demands)

    def _mass_check(self, model: fem.ElasticModel) -> Iterator[Check]:
        if self.has_inertia or self.kind == "modal":
            yield Check(
                "meshed_mass",
                1e3 * model.masses.total,
                self.statics().mass,
                tolerance=_MASS_TOLERANCE,
                unit="kg",
                source="The elements' mass, against that of the CAD solids",
                formula=r"m = \int \rho \, dV",
            )

    def _all_checks(self, outcome: Outcome) -> Iterator[Check]:
        yield from self.case_checks(outcome)
        if state := outcome.state:
            yield from equilibrium_checks(state)
            for name, section in self.cuts().items():
                yield from sections.checks(name, section, state, self.statics())
            if isinstance(state.model.temperature, Expression) and self.temperature_field:
                yield self._temperature_check(state, volume_field.sampled(state.model.mesh, self.temperature_field))

    def checks(self, solution: Solution) -> Iterator[Check]:
        cases = solution.details
        yield from self.own_checks(solution)
        yield from worst_checks(solution, self._all_checks)
        yield from pressure_check(self.applied_loads(), cases.model)
        yield from self._mass_check(cases.model)
        if cases.heating and (thermal := self.thermal()):
            yield from (
                replace(each, name=f"thermal.{each.name}") for each in thermal.heat_checks(cases.heating.solution)
            )

    def _temperature_check(self, state: fem.ElasticSolution, samples: volume_field.Samples) -> Check:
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
            scale=max(samples.span, state.von_mises.max() / (per_kelvin or 1e-12)),
            source=(
                f"The elements' temperature against yours where they differ most, at {place} mm. For a jump, cut "
                "the solid there"
            ),
        )

    def hottest(self, case: str, cases: LoadCases) -> Sequence[float]:
        """For each zone, at any time; nothing if the load case has no temperature."""
        temperature, model = self.temperature_in(case, cases.heating.hottest if cases.heating else None), cases.model
        if temperature is None:
            return ()
        if isinstance(temperature, Expression):
            samples, by_cell = volume_field.sampled(model.mesh, temperature), np.full(len(model.mesh.cells), -np.inf)
            np.maximum.at(by_cell, samples.cells, samples.given)
            return [float(by_cell[cells].max()) for _, cells in model.zones]
        hot = replace(model, temperature=temperature)
        return [float(hot.nodal_temperature(cells)[model.mesh.cells[cells]].max()) for _, cells in model.zones]

    def hottest_of_all(self, cases: LoadCases) -> list[float]:
        return [
            max(peaks) for peaks in zip(*filter(None, (self.hottest(case, cases) for case in self.cases)), strict=True)
        ]

    def warnings(self, solution: Solution) -> Iterator[str]:
        cases = solution.details
        yield from case_warnings(solution, self.warnings_of)
        yield from super().warnings(solution)
        for (material, _), hottest in zip(cases.model.zones, self.hottest_of_all(cases), strict=False):
            yield from material.beyond_rows(hottest, "youngs_modulus", "expansion", *STRENGTHS)
        if cases.heating and not cases.heating.is_well_spanned:
            yield "The temperatures take too many shapes in time for all to be tried, so a worse moment may be missed."
