"""How cases are composed, and how the findings of their states are gathered."""

from types import SimpleNamespace

import pytest

import brakelab
from brakelab import InputError, Length, Margin, Parameters, keys_of, parameter
from brakelab.analysis.states import LoadCase, Solved
from brakelab.assess import Assessment, Quantity, Reading
from brakelab.assess.gather import Assessor
from brakelab.core.findings import Check


@pytest.mark.parametrize("name", ["structural", "thermal", "modal", "buckling"])
def test_a_case_of_one_s_own_part_is_three_classes_below_parameters(name):
    assert type(brakelab.case(name)).__mro__.index(Parameters) == 3


class Sizes(Parameters):
    width: Length = parameter(2, "Across", gt=0)


class Plate(Parameters, keys=[Sizes]):
    thickness: Length = parameter(1, "Through")


def test_keys_that_are_taken_in_keep_their_units_and_limits():
    assert keys_of(Plate(width="1 in"), Sizes).width == 25.4
    assert list(Plate.model_fields) == ["width", "thickness"]
    assert not issubclass(Plate, Sizes)
    with pytest.raises(InputError, match="width: -1 is out of range"):
        Plate(width=-1)


def judged(levels):
    """Load cases whose states are plain numbers."""
    assessment, model = Assessment(), SimpleNamespace(load_cases=tuple(levels))
    assessment.values(float, lambda _: [Quantity("level", "mm", for_all="highest")])(
        lambda x: [Reading("level", x, scale=x)]
    )
    assessment.margins(float)(lambda level: [Margin.of("slip", level, 10, subject="pin in bore")])
    assessment.checks(float)(lambda level: [Check("low", level, 0, tolerance=5, source="Level")])
    assessment.warnings(float)(lambda level, _: ["It is high."] * (level > 2))
    fields = [brakelab.core.fields.Fields("fields", None, None, {"level": None})]
    load_cases = {name: LoadCase(name, states, None, fields) for name, states in levels.items()}
    assessor = Assessor(model, [assessment])
    return assessor, assessor.solution(Solved(model, load_cases))


def test_every_state_is_judged_and_the_first_of_each_load_case_is_reported():
    assessor, solution = judged({"cold": [1.0, 20.0], "hot": [3.0]})
    assert {name: solution[name] for name in solution.values} == {"level": 3, "cold.level": 1, "hot.level": 3}
    (margin,), (check,) = assessor.margins(solution.details), assessor.checks(solution)
    assert (margin.name, margin.margin) == ("slip pin in bore in cold", -0.5)
    assert (margin.kind, margin.subject, margin.state) == ("slip", "pin in bore", "cold")
    assert (check.status, check.source) == ("failed", "Level; in the load case 'cold'")
    assert list(assessor.warnings(solution)) == ["In hot: It is high."]
