"""Steady or transient heat conduction in any part, and the key by which other cases take its temperatures."""

from typing import Annotated, ClassVar

from brakelab import Parameters, PartCase, assess, case_in_file, keys_of, parameter
from brakelab.analysis import Conduction
from brakelab.model import ContactKeys, HeatKeys, ThermalModel


class Thermal(PartCase, keys=[HeatKeys, ContactKeys]):
    """Steady or transient temperatures of any part, from a STEP file or a component."""

    example: ClassVar[str] = """
title = "An iron ring, heated on one face"
material = "ulm-cast-iron"  # or { conductivity = 50, density = 7228, specific_heat = 419 }
duration = "10 s"           # leave out for a steady state
initial_temperature = 20

[part]
component = "friction-ring" # or step = "disc.step", relative to this file
thickness = "4 mm"

[regions]                   # by select, near = [[x, y, z]], ids = [3, 4] or box = [[x, y, z], [x, y, z]]
top = { select = ">Z" }

[[boundaries]]              # other faces are insulated
on = "top"
flux = "2e5 * (1 - t/10)"   # or power = ..., temperature = ..., convection = { coefficient, ambient },
                            # or radiation = { emissivity, ambient }

[probes]
D = [44, 0, 2]              # gives D.temperature

[[checks]]                  # your own hand calculation: the heat put in, over the heat capacity
value = "D.temperature"
reference = "20 + 2e5 * 10 / 2 / (7228 * 419 * 0.004)"
tolerance = 0.005
"""
    assessments = (assess.HEAT,)

    def compose(self) -> Conduction:
        return Conduction(ThermalModel(self))


class FromThermalCase(Parameters):
    temperature_from: Annotated[Thermal | None, case_in_file("thermal")] = parameter(
        None, "Or the file of a thermal case of the same part; its worst moment is found"
    )


def thermal_case_of(case: PartCase) -> Thermal | None:
    return keys_of(case, FromThermalCase).temperature_from
