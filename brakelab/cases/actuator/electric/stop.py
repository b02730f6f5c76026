"""The electric brake, from the pilot's command to the stopped aircraft and its cooling pack."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from brakelab import Chart, Check, Curve, Margin, Part, Solution, Value, fem
from brakelab.assess import heat_balance_check, temperature_margins
from brakelab.cases.actuator.electric import abilities, bench
from brakelab.cases.actuator.electric.heat_models import sensor_heat
from brakelab.cases.actuator.electric.inputs import ElectricInputs
from brakelab.cases.actuator.electric.simulation import Stop, commands_at, growth_at, simulate
from brakelab.cases.actuator.electric.stiffness import compliance_of
from brakelab.cases.brakes.settling import settled_check
from brakelab.core.arrays import Array

_ENERGY_TOLERANCE, _SETTLED = 0.005, 0.02
_CHART_POINTS = 1500
_LOCKED = 0.9


class _Trace(NamedTuple):
    force: Array
    slip: Array
    current: Array
    lift: Array
    speed: Array


@dataclass(frozen=True)
class _Details:
    stop: Stop
    times: Array
    speeds: Array
    traces: list[_Trace]
    hottest: fem.HeatSolution
    sensor: fem.HeatSolution
    compliance: float


def _thinned(label: str, times: Array, values: Array) -> Curve:
    """With the least and the greatest of each stretch, so that a swing stays visible."""
    stretches = np.array_split(np.arange(len(times)), min(len(times), _CHART_POINTS // 2))
    kept = np.unique(
        [0, len(times) - 1, *(each[pick(values[each])] for each in stretches for pick in (np.argmin, np.argmax))]
    )
    return Curve(label, times[kept], values[kept])


class ElectricStop(ElectricInputs):
    """An electric brake's stop: motor, reducer, cam, pack, wheel, anti-skid and aircraft, and then the cooling."""

    def parts(self) -> Mapping[str, Part]:
        return {"pack": self.worn_pack.part()}

    def _compliance(self) -> float:
        if self.train.stiffness:
            return 1 / self.train.stiffness
        return compliance_of(self.actuator, self.train.cam_friction, self.stack, self.spacer_material)

    @cached_property
    def _bench_checks(self) -> list[Check]:
        """They use no mesh of the stop, so one run serves all meshes."""
        return list(bench.bench_checks(self, self._compliance()))

    def solve(self, scale: float) -> Solution[_Details]:
        stop = simulate(self, compliance := self._compliance(), scale)
        times, speeds, *columns = np.transpose(stop.run.rows)
        traces = [_Trace(*each) for each in np.reshape(columns, (-1, len(_Trace._fields), len(times)))]
        hottest = max(stop.heats, key=lambda heat: heat.history.peaks["max"].value)
        details = _Details(stop, times, speeds, traces, hottest, sensor_heat(self, hottest, scale), compliance)
        values = self._run_values(details) | self._actuator_values(details) | self._heat_values(details)
        charts = list(self._charts(details))
        if self.parking and stop.run.has_stopped:
            parked = self._parked(details)
            values["peak_force"] = Value(max(values["peak_force"].value, self.parking.force, *parked.y), "N")
            values["parking_force"] = Value(min(parked.y), "N")
            if values["parking_force"].value < self.parking.needed:
                lost = int(np.argmax(np.array(parked.y) < self.parking.needed))
                around = slice(lost, lost - 2 if lost > 1 else None, -1)
                values["parking_time"] = Value(np.interp(self.parking.needed, parked.y[around], parked.x[around]), "s")
            limits = {"needed": self.parking.needed}
            charts.append(
                Chart("parking", "Parked while the pack cools", "Time parked, s", "Force, N", [parked], limits)
            )
        return Solution(values, [hottest.fields()], charts, details)

    def _run_values(self, details: _Details) -> dict[str, Value]:
        run, fast = details.stop.run, details.speeds >= min(self.wheels.cut_off, 0.5 * self.speed)
        if run.has_stopped:
            left = run.speed / run.slowing
            values = {"stop_distance": Value(run.distance, "m"), "stop_time": Value(run.time + left, "s")}
        else:
            values = {"final_speed": Value(run.speed, "m/s"), "distance_run": Value(run.distance, "m")}
        return values | {
            "brake_energy": Value(details.hottest.generated, "J"),
            "tyre_energy": Value(max(each.tyre_work for each in run.wheels), "J"),
            "peak_slip": Value(max(trace.slip[fast].max() for trace in details.traces)),
        }

    def _actuator_values(self, details: _Details) -> dict[str, Value]:
        traces, wheel = details.traces, details.stop.run.wheels[0]
        commands, force = commands_at(self, details.times), traces[0].force
        values = {
            "peak_force": Value(max(trace.force.max() for trace in traces), "N"),
            "peak_current": Value(max(np.abs(trace.current).max() for trace in traces), "A"),
            "peak_lift": Value(1e3 * max(trace.lift.max() for trace in traces), "mm"),
            "locking_lift": Value(1e3 * abilities.locking_lift(self.drive), "mm"),
            "actuator_stiffness": Value(1 / details.compliance, "N/mm"),
        }
        model, asked_most = wheel.wheel, float(commands.max())
        gain = wheel.working * model.lever * model.friction(self.initial_temperature, self.speed / model.radius)
        skidding = (
            model.radius * model.load * self.runway_friction / gain
            if self.anti_skid and self.speed > model.cut_off and gain
            else np.inf
        )
        if level := min(asked_most, skidding, force.max()):
            reached = int(np.argmax(force >= 0.9 * level))
            around, asked = slice(max(0, reached - 1), reached + 1), int(np.argmax(commands > 0))
            start = details.times[asked - 1] if asked else 0.0
            values["force_rise_time"] = Value(np.interp(0.9 * level, force[around], details.times[around]) - start, "s")
            full = min(
                asked_most, 0.98 * abilities.available_force(self.drive, wheel.touching + wheel.compliance * asked_most)
            )
            values["anti_skid_frequency"] = Value(abilities.swing_frequency(wheel, full), "Hz")
        return values

    def _heat_values(self, details: _Details) -> dict[str, Value]:
        peaks = details.hottest.history.peaks
        return {
            "peak_temperature": Value(peaks["max"].value, "degC"),
            "plate_temperature": Value(peaks["plate"].value, "degC"),
            "sensor_temperature": Value(details.sensor.history.peaks["sensor"].value, "degC"),
            "pack_growth": Value(
                self.initial_growth + 1e3 * float(growth_at(self, np.array(peaks["mean"].value))), "mm"
            ),
        }

    def _parked(self, details: _Details) -> Curve:
        """The force of the wheel that keeps least. The ratchet holds the cam, so the force follows the pack."""
        assert self.parking
        curves, drive = [], self.drive
        for wheel, heat in zip(details.stop.run.wheels, details.stop.heats, strict=True):
            if not wheel.working:
                continue
            cooling = heat.history.times >= details.stop.rest
            growth = growth_at(self, heat.history.curve("mean")[cooling])
            lift = min(wheel.touching - growth[0] + self.parking.force * wheel.compliance, drive.stroke)
            force = min((lift + growth[0] - wheel.touching) / wheel.compliance, abilities.available_force(drive, lift))
            force -= abilities.ratchet_loss(drive, lift, force, wheel.compliance, self.parking.ratchet_teeth)
            left = np.maximum(0, force + (growth - growth[0]) / wheel.compliance)
            curves.append(Curve("each actuator", heat.history.times[cooling] - details.stop.rest, left))
        return min(curves, key=lambda curve: sum(curve.y))

    def _charts(self, details: _Details) -> Iterator[Chart]:
        times, wheels, history = details.times, details.stop.run.wheels, details.hottest.history
        labels = ["brake" if len(wheels) == 1 else f"brake with {each.working} actuators" for each in wheels]

        def curves(name: str, factor: float = 1.0) -> list[Curve]:
            return [
                _thinned(label, times, factor * getattr(trace, name))
                for label, trace in zip(labels, details.traces, strict=True)
            ]

        command = _thinned("command", times, commands_at(self, times))
        forces = [*curves("force"), Curve(command.label, command.x, command.y, "dashed")]
        speeds = [*curves("speed", self.wheels.radius / 1e3), _thinned("aircraft", times, details.speeds)]
        yield Chart("force", "The force of one actuator", "Time, s", "Force, N", forces)
        yield Chart("slip", "The tyres' slip", "Time, s", "Slip", curves("slip"), {"best grip": self.wheels.peak_slip})
        yield Chart("speed", "The aircraft and its tyres' treads", "Time, s", "Speed, m/s", speeds)
        yield Chart(
            "current",
            "The current of one motor",
            "Time, s",
            "Current, A",
            curves("current"),
            {"limit": self.drive.current_limit},
        )
        names = {"max": "pack, hottest", "mean": "pack, mean", "plate": "pressure plate"}

        def pack_until(end: float) -> list[Curve]:
            shown = history.times <= end
            return [Curve(label, history.times[shown], history.curve(key)[shown]) for key, label in names.items()]

        axes = "Time, s", "Temperature, °C"
        yield Chart("temperature", "The pack through the stop", *axes, pack_until(details.stop.rest))
        sensor = Curve("sensor", details.sensor.history.times, details.sensor.history.curve("sensor"))
        limits = {"the sensor's limit": self.sensor_limit}
        yield Chart("cooling", "The pack cools, and the sensor warms", *axes, [*pack_until(np.inf), sensor], limits)

    def checks(self, solution: Solution[_Details]) -> Iterator[Check]:
        details, run = solution.details, solution.details.stop.run
        pairs, radius = list(zip(run.wheels, details.stop.heats, strict=True)), self.wheels.radius / 1e3
        kinetic = (self.mass + self.wheels.count * self.wheels.inertia / radius**2) * self.speed**2 / 2
        left = self.mass * run.speed**2 / 2 + sum(
            each.count * self.wheels.inertia * each.speed**2 / 2 for each in run.wheels
        )
        yield Check(
            "energy_balance",
            sum(each.count * (heat.generated + each.tyre_work) for each, heat in pairs) + run.resisted + left,
            kinetic,
            tolerance=_ENERGY_TOLERANCE,
            unit="J",
            source="The kinetic energy, against the heat in the FEM packs, the tyres' slip and the other resistances",
            formula=r"\frac{1}{2} \left( m + n I / r^2 \right) v^2 = Q_{packs} + W_{tyres} + W_{other}",
        )
        wheel, actuator = run.wheels[0], run.wheels[0].actuator
        stored = wheel.compliance * wheel.force**2 / 2 + actuator.drive.inertia * actuator.speed**2 / 2
        yield Check(
            "actuator_energy",
            stored + actuator.friction_loss,
            actuator.work + wheel.growth_work,
            tolerance=_ENERGY_TOLERANCE,
            unit="J",
            source="The work of the motor and of the growing pack, against friction and what the actuator has stored",
            formula=r"\int T \, d\varphi + \int F \, dg = W_{friction} + \frac{F^2}{2 k} + \frac{I \omega^2}{2}",
            reason=None if actuator.friction_loss or stored else "the actuator does not move",
        )
        yield heat_balance_check(details.hottest)
        yield from self._bench_checks
        for name, datum in (("stop_distance", 0), ("peak_temperature", self.initial_temperature)):
            if solution.coarser and name in solution.values:
                yield settled_check(
                    solution,
                    solution.coarser,
                    name,
                    tolerance=_SETTLED,
                    scale=max(solution[name] - datum, 1),
                    source="The same stop with longer steps and a coarser mesh",
                )

    def margins(self, solution: Solution[_Details]) -> Iterator[Margin]:
        details, drive = solution.details, self.drive
        if "final_speed" in solution.values:
            yield Margin("stopped", solution["final_speed"], 0, "m/s")
        elif self.runway_length:
            yield Margin("runway", solution["stop_distance"], self.runway_length, "m")
        asked = max(commands_at(self, details.times).max(), self.parking.force if self.parking else 0)
        lift = max(
            solution["peak_lift"] / 1e3, *(each.touching + each.compliance * asked for each in details.stop.run.wheels)
        )
        yield Margin("motor_force", asked, abilities.available_force(drive, min(lift, drive.stroke)), "N")
        if drive.current_limit > self.rated_current:
            heating = max(float(np.sqrt(np.mean(trace.current**2))) for trace in details.traces)
            yield Margin("motor_heating", heating, self.rated_current, "A")
        yield Margin("stroke", 1e3 * lift, 1e3 * drive.stroke, "mm")
        yield Margin("release", solution["pack_growth"], self.touching_lift + self.initial_growth, "mm")
        yield Margin("actuator_force", solution["peak_force"], self.train.ultimate_force, "N")
        yield Margin("sensor_temperature", solution["sensor_temperature"], self.sensor_limit, "degC")
        yield from temperature_margins(self.material, solution["peak_temperature"])
        if self.parking and "parking_force" in solution.values:
            yield Margin("parking", self.parking.needed, solution["parking_force"], "N")

    def warnings(self, solution: Solution[_Details]) -> Iterator[str]:
        details, values = solution.details, solution.values
        if "final_speed" in values:
            yield f"The aircraft still rolls at {solution['final_speed']:.3g} m/s when the time_limit is reached."
        if solution["peak_slip"] > _LOCKED:
            yield f"The wheels lock. A tyre takes {solution['tyre_energy'] / 1e3:.0f} kJ, and may burst."
        if self.anti_skid and float(values.get("anti_skid_frequency", np.inf)) < bench.ANTI_SKID_FREQUENCY:
            yield (
                f"The actuator can apply and release the commanded force {solution['anti_skid_frequency']:.2g} times a "
                f"second, and the thesis asks for {bench.ANTI_SKID_FREQUENCY:g}. Its own inertia and its current limit "
                "set that."
            )
        if solution["peak_lift"] > solution["locking_lift"]:
            where = f"beyond {solution['locking_lift']:.3g} mm of lift" if solution["locking_lift"] else "at any lift"
            yield (
                f"The actuator locks itself {where}, and is at up to {solution['peak_lift']:.3g} mm. Without power the "
                "brake stays on, and tightens as the pack expands."
            )
        if details.sensor.history.peaks["sensor"].time > 0.999 * details.sensor.history.times[-1] and (
            solution["sensor_temperature"] > self.initial_temperature + 0.01
        ):
            yield "The sensor is still warming at the end; raise cooling_time."
        if "parking_time" in values:
            yield f"The pack shrinks as it cools, and the parked brake holds for only {solution['parking_time']:.3g} s."
        yield from self.material.beyond_rows(solution["peak_temperature"], "specific_heat")
