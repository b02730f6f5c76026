"""The stop's own models on a bench, where the thesis's formulas hold for them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import cos, pi

from brakelab import Check
from brakelab.analytic import actuation, cam, friction_discs
from brakelab.cases.actuator.electric.abilities import available_force, ratchet_loss
from brakelab.cases.actuator.electric.inputs import ElectricInputs, Parking
from brakelab.cases.actuator.electric.simulation import braked_wheels, time_step
from brakelab.cases.actuator.sizing import ActuatorSizing
from brakelab.geometry.actuator.electric_brake import ACTUATORS
from brakelab.lumped.cam_drive import DriveState
from brakelab.lumped.landing_run import LandingRun

_TOLERANCE = 0.01
_THESIS = ActuatorSizing()
ANTI_SKID_FREQUENCY, FULL_FORCE = _THESIS.anti_skid_frequency, _THESIS.force


def _check(name: str, simulated: float, reference: float, unit: str, source: str, formula: str) -> Check:
    return Check(name, simulated, reference, tolerance=_TOLERANCE, unit=unit, source=source, formula=formula)


def _anti_skid_checks(case: ElectricInputs, compression: float) -> Iterator[Check]:
    drive, frequency, steps = replace(case.drive, drag=0.0), ANTI_SKID_FREQUENCY, 1000
    torque = actuation.anti_skid_torque(drive.inertia, compression, frequency, drive.arm, drive.ratio)
    free, speeds = DriveState(replace(drive, voltage=1e9, current_limit=1e9, stroke=1.0), 0.0), []
    for number in range(steps):
        free.advance(0.5 / frequency / steps, torque * cos(pi * (number + 0.5) / steps), 0.0)
        speeds.append(free.speed * drive.lead)
    yield _check(
        "anti_skid_speed",
        max(speeds),
        actuation.anti_skid_speed(compression, frequency),
        "m/s",
        f"Equation 6.1, against the unloaded train swung by the {torque:.2g} N·m that its inertia needs for that",
        r"\dot{s} = \pi f A",
    )
    loaded, motor = (
        DriveState(replace(drive, current_limit=1e9, friction=0.0, efficiency=1.0, stroke=1e3), 0.0),
        case.actuator.motor,
    )
    for _ in range(steps):
        loaded.advance(
            drive.inertia * drive.resistance / drive.torque_constant**2 / 50, 1e9, motor.torque / 2 / drive.lead
        )
    yield _check(
        "follower_speed",
        loaded.speed * drive.lead,
        actuation.follower_speed(drive.arm, motor.speed, drive.ratio),
        "m/s",
        "Chapter 6, against the motor run up on its supply under half its rated torque",
        r"\dot{s} = s' \omega_M / \tau",
    )


def _parking_checks(case: ElectricInputs, compression: float) -> Iterator[Check]:
    drive, parking, shape = replace(case.drive, drag=0.0), case.parking or Parking(), case.actuator.cam
    low, high = 0.0, 1e3 * drive.most_torque
    for _ in range(40):
        trial = DriveState(replace(drive, voltage=1e9, current_limit=1e9), drive.stroke * (1 - 1e-6))
        trial.advance(1e-9, middle := (low + high) / 2, parking.needed)
        low, high = (low, middle) if trial.speed > 0 else (middle, high)
    yield _check(
        "parking_torque",
        high * drive.ratio * drive.efficiency,
        cam.torque(parking.needed, shape.base_radius, shape.arm, shape.stroke / shape.arm, drive.friction) / 1e3,
        "N*m",
        "Chapter 9, against the least torque that moves the model at full lift",
        r"C = F \left( s' + \mu (r_b + s) \right)",
    )
    give = actuation.ratchet_give(drive.arm, parking.ratchet_teeth, drive.ratio)
    slippery = replace(drive, friction=0.0, back_efficiency=1.0)
    yield _check(
        "ratchet_loss",
        ratchet_loss(slippery, drive.stroke, FULL_FORCE, compression / FULL_FORCE, parking.ratchet_teeth),
        min(FULL_FORCE, actuation.spring_force_error(FULL_FORCE, give, compression)),
        "N",
        "Chapter 9, against a rigid actuator without friction that the pack drives back on to its ratchet",
        r"\Delta F = F \frac{2 \pi s'}{z \tau A}",
    )


def _constant_torque_check(case: ElectricInputs, compliance: float) -> Check:
    """Sound brakes with a constant friction, with a force that neither the motors nor the tyres limit."""
    plain = case.replace(lost_actuators=0, anti_skid=False)
    (wheel,) = braked_wheels(plain, compliance)
    friction = wheel.wheel.friction(case.initial_temperature, wheel.speed)
    wheel.wheel = model = replace(wheel.wheel, friction=lambda *_: friction)
    gain, drive = ACTUATORS * model.lever * friction, case.drive
    limits = available_force(drive, drive.stroke), model.radius * model.load * case.runway_friction / gain
    force = min(FULL_FORCE, 0.5 * min(*limits, (drive.stroke - wheel.touching) / wheel.compliance))
    wheel.actuator.lift, step = wheel.touching + force * wheel.compliance, time_step(wheel)
    rolling = case.wheels.count * model.inertia / model.radius**2
    pack = case.pack
    torque = friction_discs.friction_torque(
        ACTUATORS * force, friction, (pack.inner_radius + pack.outer_radius) / 2e3, 2 * pack.rotors
    )
    slowing = case.wheels.count * torque / (case.wheels.radius / 1e3) / (case.mass + rolling)
    speed = min(case.speed, 10 * slowing)
    wheel.speed = speed / model.radius
    run = LandingRun(case.mass, speed, [wheel], lambda _: 0.0)
    run.advance(step, [force] * round(20 / step))
    return _check(
        "constant_torque_stop",
        run.time + run.speed / run.slowing,
        speed / slowing,
        "s",
        f"Angular momentum, against a stop from {speed:.3g} m/s with {force:.0f} N held on each actuator",
        r"t = \frac{v \left( m r^2 + n I \right)}{n M r}",
    )


def bench_checks(case: ElectricInputs, compliance: float) -> Iterator[Check]:
    compression = ACTUATORS * FULL_FORCE / case.pack_stiffness / 1e3
    yield _constant_torque_check(case, compliance)
    yield from _anti_skid_checks(case, compression)
    yield from _parking_checks(case, compression)
