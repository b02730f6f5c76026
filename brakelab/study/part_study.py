"""The engine: a model, an analysis of it and some assessments, joined by the one adaptive loop."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from brakelab import fem
from brakelab.adapt.loop import solve_to_accuracy
from brakelab.analysis.meshes import first_mesh, fixed_mesh, goal_of, scale_for
from brakelab.analysis.states import Analysis, Solved
from brakelab.assess.assessment import Assessment
from brakelab.assess.gather import Assessor
from brakelab.assess.hand_checks import HAND_CHECKS, require_known_values
from brakelab.assess.mesh_error import accuracy_check
from brakelab.core.findings import Check
from brakelab.core.mesh import Mesh
from brakelab.core.solution import Solution
from brakelab.model.refusals import refuse_keys
from brakelab.model.review import review
from brakelab.model.setup import Setup

if TYPE_CHECKING:
    from brakelab.meshing.adapt.sizes import Demand


class PartStudy:
    """The user's own checks come before all `assessments`, and those of the mesh's accuracy after them."""

    def __init__(self, analysis: Analysis, assessments: Sequence[Assessment]) -> None:
        self.analysis, self.model = analysis, analysis.model
        self.assessor = Assessor(self.model, [HAND_CHECKS, *assessments])

    def check_keys(self) -> None:
        refuse_keys(self.model)
        require_known_values(self.model.part.keys.hand_checks, self.assessor.units)

    @cached_property
    def setup(self) -> Setup:
        return review(self.model)

    def _fixed_mesh(self, scale: float) -> Mesh:
        assert self.setup  # what can be refused is, before any meshing
        return fixed_mesh(self.model, scale)

    def first_mesh(self) -> Mesh:
        assert self.setup
        return first_mesh(self.model)

    def solve_on(self, mesh: Mesh, coarseness: float, before: Solution[Solved] | None) -> Solution[Solved]:
        return self.assessor.solution(self.analysis.solve(mesh, scale_for(coarseness), before))

    def demand(self, mesh: Mesh, solution: Solution[Solved], coarseness: float) -> Demand:
        return self.analysis.demand(mesh, solution, coarseness)

    def solve_fixed(self, scale: float, mesh: Mesh | None = None) -> Solution[Solved]:
        """On a mesh whose sizes are all multiplied by `scale`, which may be at hand."""
        from brakelab.fem.linalg.threads import single_threaded_blas

        mesh = mesh or self._fixed_mesh(scale)
        with single_threaded_blas():
            return self.assessor.solution(self.analysis.solve(mesh, scale, None))

    @property
    def is_adaptive(self) -> bool:
        return goal_of(self.model) is not None

    def solve(self) -> Solution[Solved]:
        """On the mesh that a run ends with."""
        from brakelab.fem.linalg.threads import single_threaded_blas

        if (goal := goal_of(self.model)) is None:
            return self.solve_fixed(1.0)
        with single_threaded_blas():
            return solve_to_accuracy(self, goal)

    def checks(self, solution: Solution[Solved]) -> Iterator[Check]:
        yield from self.assessor.checks(solution)
        if solution.passes and (goal := goal_of(self.model)):
            yield accuracy_check(solution, goal.accuracy)
        if solution.coarser:
            yield from self.assessor.mesh_checks(solution)

    def fem_model(self, scale: float) -> fem.ElasticModel | fem.HeatModel:
        """Of the worst load case at its worst moment. At scale 1, on the mesh that a run ends with."""
        if scale == 1 and self.is_adaptive:
            return self.solve().details.worst.fem_model
        mesh = self._fixed_mesh(scale)
        return self.analysis.unsolved(mesh, scale) or self.solve_fixed(scale, mesh).details.worst.fem_model

    def job(self) -> fem.Analysis | None:
        def models() -> list[fem.ElasticModel | fem.HeatModel]:
            if not any(self.model.load_cases):
                return [self.fem_model(1.0)]
            return [load_case.fem_model for load_case in self.solve().details.load_cases.values()]

        return self.analysis.job(models)
