"""What the cases that find modes share."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from brakelab import fem
from brakelab.cases.own_part.stress.heating import Heating
from brakelab.cases.own_part.stress.load_cases import Outcome, named
from brakelab.cases.own_part.stress.loaded import LoadedCase, Solve
from brakelab.core.findings import Check, Margin
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Count
from brakelab.study.balances import mode_checks
from brakelab.study.case import Solution

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand

_MOST_TRIES, _SMALL_SAG = 4, 0.15


class EigenCase(LoadedCase):
    value: ClassVar[tuple[str, str]]
    """The name and the unit of what is found for each mode."""

    modes: Count = parameter(6, "How many, from the lowest up", ge=1, le=100)

    @abstractmethod
    def find(self, model: fem.ElasticModel, state: fem.ElasticSolution | None) -> fem.Modes: ...

    def mode_numbers(self, modes: fem.Modes) -> dict[str, float]:
        return dict(zip(self.of_the_worst(), modes.values, strict=False))

    def analysis(self) -> fem.Analysis:
        return replace(super().analysis(), kind=self.kind, modes=self.modes)

    def of_the_worst(self) -> list[str]:
        return [f"{self.value[0]}.{number + 1}" for number in range(self.modes)]

    def case_units(self) -> dict[str, str]:
        return dict.fromkeys(self.of_the_worst(), self.value[1])

    def outcome(
        self,
        model_at: Callable[[float], fem.ElasticModel],
        solve: Solve,
        heating: Heating | None,
        known: Sequence[float],
    ) -> Outcome:
        from brakelab.study.mode_error import ModeErrors

        if heating and not known and len(heating.moments) > 1:
            time, modes = self._at_the_worst_moment(heating, lambda time: solve(model_at(time)))
        else:
            model = model_at(time := known[0] if known else 0.0)
            modes = self.find(model, solve(model) if model.is_loaded else None)
        estimate, part, names = ModeErrors(modes), self.part.load(), self.of_the_worst()
        numbers = self.mode_numbers(modes) | {"volume": modes.stresses[0].volumes.sum(), "peak_stress_time": time}
        solution = Solution(
            self.values_of(numbers, modes.state),
            [modes.fields(view=part.view, up=part.up)],
            details=modes,
            errors=dict(zip(names, estimate.shares * modes.values, strict=False)),
            scales=dict(zip(names, modes.values, strict=False)),
        )
        return Outcome(solution, -modes.values[0], modes.state, estimates=[estimate], moments=[time])

    def _at_the_worst_moment(
        self, heating: Heating, solve: Callable[[float], fem.ElasticSolution]
    ) -> tuple[float, fem.Modes]:
        """From the most strained moment on, the modes in hand tell when the lowest of them is lowest."""
        basis = [solve(time) for time in heating.moments]
        start = int(np.argmax([each.strain_energy for each in basis]))
        found = {(time := heating.moments[start]): self.find(basis[start].model, basis[start])}
        for _ in range(_MOST_TRIES):
            curve = found[time].severities(basis, heating.shares)
            if curve.max() - np.interp(time, heating.times, curve) <= 1e-3 * abs(curve.max()):
                break
            state = solve(time := heating.peak_time(curve))
            found[time] = self.find(state.model, state)
        return min(found.items(), key=lambda each: each[1].values[0])

    def demands(self, outcome: Outcome, coarseness: float, is_first: bool) -> Iterator[Demand]:
        yield outcome.estimates[0].demand(coarseness, is_first)

    def demand_error(self, solution: Solution, margin: Margin) -> float:
        name = self.of_the_worst()[0]
        return solution.error_of(name) / solution[name] * margin.demand

    def case_checks(self, outcome: Outcome) -> Iterator[Check]:
        return mode_checks(outcome.solution.details)

    def checks(self, solution: Solution) -> Iterator[Check]:
        yield from super().checks(solution)
        names = [named(case, name) for case in solution.details.outcomes for name in self.of_the_worst()]
        name = max(names, key=lambda name: solution.error_of(name) / solution[name])
        yield from self.mesh_checks(solution, name, solution[name])

    def warnings_of(self, case: str, outcome: Outcome) -> Iterator[str]:
        modes = outcome.solution.details
        if self.probes:
            yield "Probes give no value in this case; the report shows the modes' shapes."
        if self.supports and modes.rigid_motions:
            yield f"The supports leave {modes.rigid_motions} rigid motions free, which are not among the modes."
        for name in _mirrors(modes.model):
            yield (
                f"If '{name}' is a plane of symmetry, every mode that is not symmetric about it is left out, and the "
                "lowest may be among those; model the whole part."
            )
        if modes.unit and modes.state and (sag := _sag(modes.state)) > _SMALL_SAG:
            yield (
                f"The loads deflect the walls by {sag:.2g} of their thickness. The modes are those of the undeflected "
                "shape; a plate that is held round its rim gets stiffer as it bulges."
            )
        if any(modes.model.mesh.region(each.on).dimension < 2 for each in self.supports):
            yield "A support on an edge has no area, and gets softer without limit as the mesh is refined; hold a face."


def _mirrors(model: fem.ElasticModel) -> Iterator[str]:
    """The plane faces that are held only along their normal."""
    for support in (each for each in model.supports if each.fix in ("normal", "x", "y", "z") and not each.stiffness):
        if model.mesh.region(support.on).dimension == 2:
            normals = model.quadrature(support.on).normals
            is_square = support.fix == "normal" or np.abs(normals[..., "xyz".index(support.fix)]).min() > 0.999
            if is_square and np.ptp(normals, axis=1).max() < 1e-6:
                yield support.on


def _sag(state: fem.ElasticSolution) -> float:
    """The root mean square of the surface's motion along its normal, over the mean thickness."""
    where = state.model.quadrature(state.model.mesh.boundary)
    outwards = np.vecdot(where.interpolate(state.displacement), where.normals)
    return float(np.sqrt(where.mean(outwards**2)) * where.measure / (2 * state.volume))
