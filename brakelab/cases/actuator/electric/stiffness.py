"""How far one actuator gives under its follower's force."""

from __future__ import annotations

from functools import lru_cache
from math import pi

import numpy as np

from brakelab import Material, fem
from brakelab.analytic import beams
from brakelab.cases.actuator.carrier_cam import CarrierCam
from brakelab.cases.actuator.housing import ActuatorCase
from brakelab.geometry.actuator.assembly import Actuator
from brakelab.geometry.actuator.electric_brake import SENSOR, Stack

_COARSE = 2.5
"""Times the element size of `actuator-case`, whose displacement this lowers by 2 %."""


@lru_cache(maxsize=4)
def _of_actuator(actuator: Actuator, friction: float) -> float:
    case = ActuatorCase(housing=actuator.housing, friction=friction, force=1000, load_factor=1, rotation=0)
    elastic, shaft = fem.solve_elastic(case.fem_model(_COARSE)), CarrierCam(carrier=actuator.carrier)
    shares = np.array(
        beams.bearing_shares(*(sum(span) / 2 for span in (actuator.cam_seat, actuator.wall, actuator.fork)))
    )
    bearings, steps = (actuator.wall, actuator.end_seat), shaft.carrier.shaft_steps()
    of_case = float(shares @ [elastic.mean_displacement(seat)[1] for seat in ("bush_seat", "bearing_seat")]) / 1000
    of_bearings = float(shares @ shares) / shaft.bearing_stiffness
    of_shaft = beams.shaft_deflection(1, actuator.cam_seat, bearings, steps, *shaft.material.elastic_constants)
    return of_case + of_bearings + of_shaft


def compliance_of(actuator: Actuator, friction: float, stack: Stack, spacer: Material) -> float:
    """In mm/N. The case is a FEM model on its screws, and the bearings are the springs of `carrier-cam`."""
    columns = (stack.spacer_length, spacer), (stack.sensor_length, SENSOR)
    column = sum(length / each.value("youngs_modulus") for length, each in columns) / (pi * stack.diameter**2 / 4)
    return _of_actuator(actuator, friction) + column
