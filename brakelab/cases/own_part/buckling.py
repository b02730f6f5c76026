"""Linear buckling of any part."""

from __future__ import annotations

from collections.abc import Iterator
from typing import ClassVar

from brakelab import fem
from brakelab.cases.own_part.stress.eigen_case import EigenCase
from brakelab.cases.own_part.stress.load_cases import NoOutcomeError, Outcome, worst_margins
from brakelab.core.findings import Margin
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Count
from brakelab.materials.material import ELASTIC
from brakelab.study.case import Solution
from brakelab.study.strength import strength_margins


class Buckling(EigenCase):
    """The multiples of its loads and its heating at which any part buckles, if it is perfect and stays elastic."""

    example: ClassVar[str] = """
title = "Euler's column: a tube, clamped at its foot"
material = "31CrMoV9"
modes = 3
regions = { foot = { select = "<Z" }, head = { select = ">Z" } }
supports = [{ on = "foot" }]
loads = [{ on = "head", force = [0, 0, "-1 kN"] }]

[part]
component = "friction-ring" # or step = "strut.step", relative to this file
inner_radius = 3
outer_radius = 6
thickness = 200

[[checks]]                  # pi^2 E I / (2 L)^2, over the load
value = "factor.1"
reference = "pi**2 * 210e3 * pi/4 * (6**4 - 3**4) / 400**2 / 1000"
tolerance = 0.01
"""
    kind = "buckling"
    value = ("factor", "")

    modes: Count = parameter(3, "How many, from the lowest up", ge=1, le=100)

    def check_inputs(self) -> None:
        self.require_properties(*ELASTIC)
        self.require_loaded()
        super().check_inputs()

    def find(self, model: fem.ElasticModel, state: fem.ElasticSolution | None) -> fem.Modes:
        if (modes := fem.solve_buckling(model, self.modes, state)) is None:
            raise NoOutcomeError(
                "no positive multiple of these loads buckles the part, as they compress too little of it; check their "
                'signs, or leave them to case = "structural"'
            )
        return modes

    def margins(self, solution: Solution) -> Iterator[Margin]:
        return worst_margins(solution, lambda _, outcome: [Margin("buckling", 1 / outcome.solution["factor.1"], 1)])

    def warnings(self, solution: Solution) -> Iterator[str]:
        yield from super().warnings(solution)
        for case in (case for case in self.cases if case not in solution.details.outcomes):
            yield f"No positive multiple of the load case '{case}' buckles the part, so it has no values."

    def warnings_of(self, case: str, outcome: Outcome) -> Iterator[str]:
        yield from super().warnings_of(case, outcome)
        margins = list(strength_margins(outcome.state)) if outcome.state else []
        if (least := min(margins, key=lambda each: each.margin, default=None)) and 1 + least.margin < outcome.solution[
            "factor.1"
        ]:
            yield (
                f"The material reaches its strength first ({least.name}), at about {1 + least.margin:.3g} times the "
                'loads, so the part does not bear the buckling load; case = "structural" gives that margin.'
            )
