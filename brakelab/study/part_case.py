"""A case of the user's own part, which has only to say what it is composed of."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping
from typing import ClassVar

from brakelab import fem
from brakelab.analysis.states import Analysis, Solved
from brakelab.assess.assessment import Assessment
from brakelab.core.findings import Check, Margin
from brakelab.core.parameters import keys_of
from brakelab.core.solution import Solution
from brakelab.geometry.part import Part
from brakelab.model.part_keys import PartKeys
from brakelab.model.setup import Setup
from brakelab.model.thermal import ThermalModel
from brakelab.study.case import Case
from brakelab.study.part_study import PartStudy

_last_study: dict[tuple[type, str, Part], PartStudy] = {}
"""Each mesh, each check and the report ask the same of the CAD model. Its file may have changed since the last run."""


class PartCase(Case, keys=[PartKeys]):
    """It has the keys of the part, its materials, regions, mesh, probes and checks, and takes in others with `keys`."""

    assessments: ClassVar[tuple[Assessment, ...]] = ()
    """The first to give a value that must be accurate gives the main one."""

    @abstractmethod
    def compose(self) -> Analysis:
        """The analysis, of a model of this case."""

    def study(self) -> PartStudy:
        key = type(self), self.model_dump_json(), keys_of(self, PartKeys).part.load()
        if (study := _last_study.get(key)) is None:
            _last_study.clear()
            study = _last_study[key] = PartStudy(self.compose(), self.assessments)
        return study

    @classmethod
    def _replaces_example(cls, keys: Collection[str]) -> bool:
        return bool({"part", "part.step", "part.component"} & set(keys))

    def check_inputs(self) -> None:
        PartStudy(self.compose(), self.assessments).check_keys()

    def setup(self) -> Setup:
        """What it will model. Raises `InputError` for whatever can be refused without a mesh."""
        return self.study().setup

    def solve(self, scale: float) -> Solution[Solved]:
        return self.study().solve_fixed(scale)

    def checks(self, solution: Solution[Solved]) -> Iterable[Check]:
        return self.study().checks(solution)

    def margins(self, solution: Solution[Solved]) -> Iterable[Margin]:
        return self.study().assessor.margins(solution.details)

    def warnings(self, solution: Solution[Solved]) -> Iterable[str]:
        return self.study().assessor.warnings(solution)

    def parts(self) -> Mapping[str, Part]:
        return {"part": keys_of(self, PartKeys).part.load()}

    def estimates_error(self) -> bool:
        return keys_of(self, PartKeys).mesh.estimate_error

    def fem_model(self, scale: float) -> fem.ElasticModel | fem.HeatModel:
        return self.study().fem_model(scale)

    def analysis(self) -> fem.Analysis | None:
        return self.study().job()

    def transient_duration(self) -> float | None:
        model = self.study().model
        return model.keys.duration if isinstance(model, ThermalModel) else None


def final_solution(case: Case) -> Solution:
    """On the mesh that a run ends with."""
    return case.study().solve() if isinstance(case, PartCase) else case.solve(1.0)
