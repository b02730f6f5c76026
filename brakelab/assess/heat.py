"""The temperatures of a thermal case: their values, the checks of the heat and of the time steps, and the margins."""

from __future__ import annotations

from collections.abc import Iterator

from brakelab import fem
from brakelab.analysis.conduction import Conduction
from brakelab.analysis.states import HeatState, LoadCase, Solved
from brakelab.assess.assessment import Assessment, Quantity, Reading
from brakelab.assess.balances import heat_balance_check
from brakelab.assess.mesh_error import convergence_check, unsettled_warnings
from brakelab.assess.temperature_limits import temperature_margins
from brakelab.assess.zones import zone_labels, zone_subject
from brakelab.core.findings import Check, Margin, named
from brakelab.core.progress import announce
from brakelab.core.solution import Solution
from brakelab.meshing.follow.initial_heat import MISPLACED, initial_heat
from brakelab.model.patterns import INTEGRAL_TOLERANCE
from brakelab.model.thermal import ThermalModel

HEAT = Assessment()
_TIME_TOLERANCE, _CONTROLLED_STEP_ERROR = 0.01, 5e-4
"""Of the temperature change, for equal steps. The controlled steps that they are held against are good to 0.2 %."""
_INITIAL_HEAT_TOLERANCE = 0.01
"""Of the heat that stands out from the rest: how much the mesh may gain or lose."""
_LEAST_SCALE = 0.1
"""Of all the heat, or of the temperature's range. What is smaller is judged against that."""


def _probe_names(model: ThermalModel) -> list[str]:
    kinds = ["temperature", "peak_temperature"] if model.keys.duration else ["temperature"]
    return [named(probe, kind) for kind in kinds for probe in model.part.keys.probes]


def _quantities(model: ThermalModel) -> Iterator[Quantity]:
    yield from (Quantity(f"{kind}_temperature", "degC") for kind in ("max", "min", "mean"))
    yield from (Quantity("temperature", "degC", probe) for probe in model.part.keys.probes)
    yield from (Quantity("peak_temperature", "degC"), Quantity("peak_time", "s"), Quantity("volume", "mm^3"))
    if model.keys.duration:
        yield from (Quantity("peak_temperature", "degC", probe) for probe in model.part.keys.probes)


def _temperatures(state: HeatState) -> dict[str, float]:
    """All but the peaks are those at the end."""
    heat, end, probes = state.heat, state.heat.temperature, state.model.part.keys.probes
    found = {
        "peak_temperature": state.peak_temperature,
        "max_temperature": end.max(),
        "min_temperature": end.min(),
        "mean_temperature": fem.mean_monitor(heat.model, *heat.model.mesh.bodies)(end),
        **{named(probe, "temperature"): heat.probe(point) for probe, point in probes.items()},
    }
    for probe in probes if heat.is_transient else ():
        found[named(probe, "peak_temperature")] = heat.history.peaks[state.probe_curve(probe)].value
    return {name: state.bounded(temperature) for name, temperature in found.items()}


def _peak_time(state: HeatState) -> float:
    """A part that only cools is hottest at the start, whatever the elements overshoot."""
    if not state.heat.is_transient:
        return 0.0
    peak, at_the_start = state.heat.history.peaks["max"], state.heat.history.curve("max")[0]
    return 0.0 if peak.value > state.bounds[1] == at_the_start else peak.time


@HEAT.values(HeatState, _quantities)
def _values(state: HeatState) -> Iterator[Reading]:
    span = state.heat.temperature_range
    yield from (Reading(name, temperature, scale=span) for name, temperature in _temperatures(state).items())
    yield from (Reading("peak_time", _peak_time(state)), Reading("volume", state.heat.model.volume))


def _contact_quantities(model: ThermalModel) -> Iterator[Quantity]:
    """A case that only heats another has no values of its own, and that one's contacts in place of its own."""
    entries = () if model.part.has_a_host else model.part.connection_keys.contacts
    return (Quantity("heat_flow", "W", entry.name) for entry in entries)


@HEAT.values(HeatState, _contact_quantities)
def _heat_flows(state: HeatState) -> Iterator[Reading]:
    """At the end, from the side that is named first."""
    flows = {bridge.name: bridge.heat_flow(state.heat.temperature) for bridge in state.heat.model.bridges}
    mean_throughput = state.heat.heat_balance().scale / (state.model.keys.duration or 1)
    for quantity in _contact_quantities(state.model):
        flow = flows.get(quantity.subject, 0.0)
        yield Reading(quantity.name, flow, scale=max(abs(flow), _LEAST_SCALE * mean_throughput))


@HEAT.checks(HeatState)
def _conducting_areas(state: HeatState) -> Iterator[Check]:
    contacts = [contact for contact in state.model.contacts if contact.area]
    for contact, bridge in zip(contacts, state.heat.model.bridges, strict=True):
        yield Check(
            named(contact.name, "conducting_area"),
            bridge.area,
            contact.area,
            tolerance=INTEGRAL_TOLERANCE,
            unit="mm^2",
            source="The area over which the two meshes are coupled, against that of the CAD faces",
        )


@HEAT.checks(HeatState)
def _balance(state: HeatState) -> Iterator[Check]:
    yield heat_balance_check(state.heat)


@HEAT.checks(HeatState)
def _heat_input(state: HeatState) -> Iterator[Check]:
    """One for each flux, of which the worst is kept. The balance holds for whatever the mesh and the steps found."""
    fluxes, generated, is_transient = state.model.fluxes, state.heat.generated_by_flux, state.heat.is_transient
    all_heat = sum(flux.gross_heat for flux in fluxes) or sum(map(abs, generated))
    for flux, heat in zip(fluxes, generated, strict=True) if all_heat else ():
        yield Check(
            "heat_input",
            heat,
            flux.net_heat,
            tolerance=INTEGRAL_TOLERANCE,
            unit="J" if is_transient else "W",
            scale=max(flux.gross_heat, _LEAST_SCALE * all_heat),
            source=f"The flux on '{flux.boundary.on}', integrated on the CAD faces with no mesh and no steps",
            formula=r"\int \int q \, dA \, dt" if is_transient else r"\int q \, dA",
        )


@HEAT.checks(HeatState)
def _initial_heat(state: HeatState) -> Iterator[Check]:
    if field := state.model.initial_field:
        start = initial_heat(state.heat.model.mesh, field)
        yield Check(
            "initial_heat",
            float(start.capacities @ start.samples.modelled),
            float(start.capacities @ start.samples.given),
            tolerance=_INITIAL_HEAT_TOLERANCE,
            unit="degC",
            scale=start.standing_out,
            source="The mean initial temperature of the mesh, against yours. For a jump, cut the solid there",
            formula=r"\int \rho c \, T_0 \, dV / \int \rho c \, dV",
        )


@HEAT.checks(HeatState)
def _equal_steps(state: HeatState) -> Iterator[Check]:
    if not (steps := state.model.keys.steps):
        return
    announce("Solving with controlled steps for the time error")
    controlled = Conduction(state.model).march(state.heat.model, None, _CONTROLLED_STEP_ERROR)
    ours, theirs = _temperatures(state), _temperatures(controlled)
    name = max(ours, key=lambda name: abs(ours[name] - theirs[name]))
    yield Check(
        "time_convergence",
        ours[name],
        theirs[name],
        tolerance=_TIME_TOLERANCE,
        unit="degC",
        scale=controlled.heat.temperature_range,
        source=f"{name} with {steps} equal steps, against steps that control their error",
    )


@HEAT.mesh_checks
def _settled_temperatures(solution: Solution[Solved]) -> Iterator[Check]:
    name = max(("peak_temperature", "mean_temperature"), key=solution.error_of)
    return convergence_check(solution, name, solution.scales[name])


def _error_of_the_peak(_: Margin, solution: Solution[Solved]) -> float:
    return solution.passes[-1].error * solution.scales["peak_temperature"] if solution.passes else 0.0


@HEAT.margins(HeatState, error=_error_of_the_peak)
def _against_the_limits(state: HeatState) -> Iterator[Margin]:
    for zone, label in enumerate(zone_labels(state.heat.model)):
        yield from temperature_margins(state.heat.model.zones[zone][0], state.zone_peak(zone), label)


@HEAT.warnings(HeatState)
def _about_the_mesh(state: HeatState, solution: Solution[LoadCase]) -> Iterator[str]:
    model, field = state.model, state.model.initial_field
    if field and (start := initial_heat(state.heat.model.mesh, field)).misplaced > MISPLACED:
        place = start.samples.points[start.samples.misses.argmax()].round(2).tolist()
        yield (
            f"The elements smear the initial_temperature near {place} mm, so the first moments there are not "
            "exact; for a jump, cut the solid there."
        )
    names = _probe_names(model) + (["max_temperature"] if model.keys.duration else [])
    coldest, least = solution["min_temperature"], _LEAST_SCALE * state.heat.temperature_range
    scales = {name: max(abs(solution[name] - coldest), least) for name in names}
    yield from unsettled_warnings(model.part, solution, scales)


@HEAT.warnings(HeatState)
def _about_materials_without_limits(state: HeatState, _: Solution[LoadCase]) -> Iterator[str]:
    """Only beside others that have one, as the verdict then seems to judge them all."""
    heat_model = state.heat.model
    has_limit = [any(temperature_margins(material, 0.0)) for material, _ in heat_model.zones]
    for zone in (zone for zone, has in enumerate(has_limit) if any(has_limit) and not has):
        subject, peak = zone_subject(heat_model, zone), state.zone_peak(zone)
        yield f"{subject} has no max_temperature, so no margin covers its {peak:.4g} °C."
