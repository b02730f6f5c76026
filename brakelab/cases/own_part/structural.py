"""Linear elasticity of any part."""

from typing import ClassVar

from brakelab import PartCase, assess
from brakelab.analysis import Static
from brakelab.cases.own_part.thermal import FromThermalCase, thermal_case_of
from brakelab.model import ConnectionKeys, LoadKeys, StructuralModel


class Structural(PartCase, keys=[LoadKeys, FromThermalCase, ConnectionKeys]):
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
    assessments = (
        assess.STRESSES,
        assess.STRENGTH,
        assess.CONNECTIONS,
        assess.FORMULAS,
        assess.BALANCES,
        assess.SECTIONS,
        assess.SECTION_STRESSES,
        assess.LOADING,
    )

    def compose(self) -> Static:
        return Static(StructuralModel(self, thermal_case_of(self)))
