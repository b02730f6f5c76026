"""Linear buckling of any part."""

from typing import ClassVar

from brakelab import Count, PartCase, assess, parameter
from brakelab.analysis import Eigenmodes
from brakelab.cases.own_part.thermal import FromThermalCase, thermal_case_of
from brakelab.model import ConnectionKeys, LoadKeys, StructuralModel


class Buckling(PartCase, keys=[LoadKeys, FromThermalCase, ConnectionKeys]):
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
    assessments = (assess.BUCKLING_FACTORS, assess.CONNECTIONS, assess.BALANCES, assess.SECTIONS, assess.LOADING)

    modes: Count = parameter(3, "How many, from the lowest up", ge=1, le=100)

    def compose(self) -> Eigenmodes:
        return Eigenmodes(StructuralModel(self, thermal_case_of(self), buckling_factors=self.modes))
