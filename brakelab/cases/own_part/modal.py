"""Natural vibration of any part."""

from typing import ClassVar

from brakelab import Count, PartCase, assess, parameter
from brakelab.analysis import Eigenmodes
from brakelab.cases.own_part.thermal import FromThermalCase, thermal_case_of
from brakelab.model import ConnectionKeys, LoadKeys, StructuralModel


class Modal(PartCase, keys=[LoadKeys, FromThermalCase, ConnectionKeys]):
    """Natural frequencies and mode shapes of any part, free or held, and prestressed by its loads."""

    example: ClassVar[str] = """
title = "A free steel disc"
material = "31CrMoV9"
modes = 7                   # supports are optional; loads, spin and a temperature prestress the part

[part]
component = "friction-ring" # or step = "disc.step", relative to this file
inner_radius = 75
outer_radius = 150
thickness = 12

[[checks]]                  # these three were computed with NGSolve's elements of order 4
value = "frequency.1"
reference = "557.8 Hz"
tolerance = 0.01

[[checks]]
value = "frequency.3"
reference = "1219.3 Hz"
tolerance = 0.01

[[checks]]
value = "frequency.7"
reference = "2143.5 Hz"
tolerance = 0.01
"""
    assessments = (assess.FREQUENCIES, assess.CONNECTIONS, assess.BALANCES, assess.SECTIONS, assess.LOADING)

    modes: Count = parameter(6, "How many, from the lowest up", ge=1, le=100)

    def compose(self) -> Eigenmodes:
        return Eigenmodes(StructuralModel(self, thermal_case_of(self), frequencies=self.modes))
