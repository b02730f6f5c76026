"""The stop: the aircraft and its brakes in short steps, and each pack's FEM heat in longer ones beside them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count
from math import ceil, sqrt

import numpy as np

from brakelab import InputError, fem
from brakelab.analytic import landing
from brakelab.cases.actuator.electric.heat_models import pack_model
from brakelab.cases.actuator.electric.inputs import ElectricInputs
from brakelab.core.arrays import Array
from brakelab.core.errors import keyed
from brakelab.core.expressions import evaluate
from brakelab.core.progress import announce
from brakelab.geometry.actuator.electric_brake import ACTUATORS
from brakelab.lumped.cam_drive import DriveState
from brakelab.lumped.landing_run import BrakedWheel, LandingRun

_STEP, _TICK, _HEAT_STEP = 1e-3, 4e-3, 0.5
"""In seconds: the longest step of the motion; and the shortest heat step, and the longest one early in a stop."""
_STEADY = 0.03
"""A heat step ends when the brake's power has changed by this share of its highest."""
_COOLING_STEPS_OF_A_LENGTH = 6


def braked_wheels(case: ElectricInputs, compliance: float) -> list[BrakedWheel]:
    """The sound ones, and then the one that has lost actuators. `compliance` is one actuator's, in mm/N."""
    wheel, faulty, train = case.wheel, min(case.lost_actuators, 1), case.train
    return [
        BrakedWheel(
            wheel,
            number,
            working,
            DriveState(case.drive, (case.touching_lift - train.clearance) / 1e3),
            case.touching_lift / 1e3,
            train.clearance / 1e3,
            (compliance + working / case.pack_stiffness) / 1e3,
            case.speed / wheel.radius,
            case.initial_temperature,
        )
        for number, working in ((case.wheels.count - faulty, ACTUATORS), (faulty, ACTUATORS - case.lost_actuators))
        if number
    ]


def time_step(wheel: BrakedWheel) -> float:
    """Short beside the swing of the train on its spring."""
    drive = wheel.actuator.drive
    stiffness = drive.load(drive.lead / wheel.compliance, drive.stroke)[1]
    return min(_STEP, 0.05 * sqrt(drive.inertia / stiffness))


def commands_at(case: ElectricInputs, times: Array) -> Array:
    if not isinstance(case.command, str):
        return np.full(len(times), case.command)
    with keyed("command"):
        forces = np.broadcast_to(evaluate(case.command, {"t": times}), times.shape)
        if forces.min() < -1e-9:
            raise InputError(f"it is {forces.min():.4g} N at {times[forces.argmin()]:.4g} s; write max(0, ...)")
    return np.maximum(forces, 0)


class _Pack:
    """One wheel's heat. Each step takes the brake's work, and tells the wheel how its pack will go on."""

    def __init__(self, case: ElectricInputs, wheel: BrakedWheel, scale: float) -> None:
        self._case, self._wheel = case, wheel
        self._flux = self._taken = self._ticked = self._highest = 0.0
        self._first: float | None = None
        model = pack_model(case, lambda *_: self._flux, scale)
        self.heat = fem.Marching(model)
        regions = {"faces": "friction", "mean": "pack", "plate": "plate_front"}
        self.monitors = {name: fem.mean_monitor(model, region) for name, region in regions.items()}
        self._last = np.full(2, case.initial_temperature)

    def has_changed(self, tick: float, share: float) -> bool:
        """Told of each tick: whether the power has left what it was when this heat step began."""
        power, self._ticked = (self._wheel.brake_work - self._ticked) / tick, self._wheel.brake_work
        self._first = power if self._first is None else self._first
        self._highest = max(self._highest, power)
        return abs(power - self._first) > share * self._highest

    def follow(self, length: float, horizon: float) -> None:
        """The wheel's temperature and growth then head, without a jump, for those foreseen at the `horizon`."""
        case, wheel = self._case, self._wheel
        self._flux = 1e6 * (wheel.brake_work - self._taken) / length / case.pack.rubbing_area
        self._taken, self._first = wheel.brake_work, None
        self.heat.advance(length)
        now = np.array([self.monitors[name](self.heat.temperature) for name in ("faces", "mean")])
        faces, mean = now + (now - self._last) * horizon / length
        self._last = now
        wheel.warming = float(faces - wheel.temperature) / horizon
        wheel.growing = (float(growth_at(case, mean)) - wheel.growth) / horizon


def growth_at(case: ElectricInputs, mean_temperature: Array) -> Array:
    """Of the pack since the start, in m."""
    return case.growth_for_a_kelvin / 1e3 * (mean_temperature - case.initial_temperature)


@dataclass(frozen=True)
class Stop:
    """`heats` has each kind of wheel's pack. `rest` is the time at which the packs began only to cool."""

    run: LandingRun
    heats: list[fem.HeatSolution]
    rest: float


def simulate(case: ElectricInputs, compliance: float, scale: float) -> Stop:
    wheels, weight = braked_wheels(case, compliance), case.mass * landing.GRAVITY
    drag = landing.drag(1, case.drag_area, 1)
    run = LandingRun(case.mass, case.speed, wheels, lambda speed: case.rolling_resistance * weight + drag * speed**2)
    packs = [_Pack(case, wheel, scale) for wheel in wheels]
    tick, rest = scale * _TICK, 0.0
    step = tick / (steps := ceil(tick / (scale * time_step(wheels[0]))))
    power_off = np.inf if case.power_lost_at is None else case.power_lost_at
    announce("Stopping the aircraft")
    for number in count(1):
        times = run.time + step * (np.arange(steps) + 0.5)
        commands = zip(commands_at(case, times).tolist(), times < power_off, strict=True)
        run.advance(step, [force if is_powered else None for force, is_powered in commands])
        longest, is_over = scale * max(_HEAT_STEP, rest / 40), run.has_stopped or run.time >= case.time_limit
        changes = [pack.has_changed(tick, scale * _STEADY) for pack in packs]
        if is_over or any(changes) or number * tick - rest > longest - tick:
            for pack in packs:
                pack.follow(number * tick - rest, longest)
            rest = packs[0].heat.time
        if is_over:
            break
    for number in count():
        if (left := rest + case.cooling_time - packs[0].heat.time) < 1e-9 * case.cooling_time:
            break
        for pack in packs:
            pack.follow(min(left, longest * 2 ** (number // round(_COOLING_STEPS_OF_A_LENGTH / scale))), longest)
    return Stop(run, [pack.heat.solution([rest], pack.monitors) for pack in packs], rest)
