"""The stresses, displacements and reactions of a static state, each with its mesh error."""

from __future__ import annotations

from collections.abc import Iterator

from brakelab.analysis.states import LoadCase, Solved, StaticState
from brakelab.assess.assessment import Assessment, Quantity, Reading
from brakelab.assess.mesh_error import convergence_check, unsettled_warnings
from brakelab.assess.strength import peak_values
from brakelab.core.fields import STRESS_COMPONENTS
from brakelab.core.findings import Check, named
from brakelab.core.solution import Solution
from brakelab.model.structural import StructuralModel

STRESSES = Assessment()
LEAST_SCALE = 0.1
"""Of the highest of its kind. A value that is smaller is judged against that, as its own digits are noise."""
_DISPLACEMENTS = ("displacement_x", "displacement_y", "displacement_z", "displacement")
_STRESSES = (*(f"stress_{name}" for name in STRESS_COMPONENTS), "von_mises", "max_principal", "min_principal")
_MORE_THAN_ROUNDING, _NOTABLE_ERROR = 1e-3, 0.02
"""A nearly free expansion is told of if its stress is that share of a hindered one's, and its error that of its own."""


def _peak_quantities(_: StructuralModel) -> Iterator[Quantity]:
    yield Quantity("max_von_mises", "MPa", for_all="highest")
    yield Quantity("design_stress", "MPa", for_all="highest")
    yield Quantity("max_displacement", "mm", for_all="highest")
    yield Quantity("strain_energy", "J")


def _max_displacement(load_case: LoadCase) -> float:
    return max(state.elastic.max_displacement for state in load_case.all(StaticState))


@STRESSES.values(LoadCase, _peak_quantities)
def _peaks(load_case: LoadCase) -> Iterator[Reading]:
    """The design stress's error covers the other moments, which a finer mesh may show to be higher."""
    states = load_case.all(StaticState)
    elastic, errors = states[0].elastic, states[0].stress_errors
    overtaking = [state.stress_errors.above(errors) for state in states if state.weight]
    error, peaks = max(errors.design.error * errors.scale, *overtaking), peak_values(elastic)
    design_stress, raw_peak = peaks["design_stress"].value, peaks["max_von_mises"].value
    yield Reading("design_stress", design_stress, error, errors.scale)
    yield Reading("max_von_mises", raw_peak, error + abs(raw_peak - design_stress))
    displacement, energy = _max_displacement(load_case), elastic.strain_energy / 1e3
    if errors.has_infinite_energy:
        yield from (Reading("max_displacement", displacement), Reading("strain_energy", energy))
    else:
        yield Reading("max_displacement", displacement, errors.energy * displacement, displacement)
        yield Reading("strain_energy", energy, errors.energy_error / 1e3)


def _reaction_quantities(model: StructuralModel) -> Iterator[Quantity]:
    for support in model.keys.supports:
        yield from (Quantity(f"reaction_{axis}", "N", support.on) for axis in "xyz")
        yield from (Quantity(f"moment_{axis}", "N*m", support.on) for axis in "xyz")
    if model.is_free and model.has_inertia:
        yield from (Quantity(f"acceleration_{axis}", "m/s^2") for axis in "xyz")


@STRESSES.values(StaticState, _reaction_quantities)
def _reactions(state: StaticState) -> Iterator[Reading]:
    elastic, model = state.elastic, state.model
    for region in dict.fromkeys(support.on for support in model.keys.supports):
        where = elastic.model.quadrature(region)
        force, moment = elastic.reaction(region), elastic.reaction_moment(region, where.mean(where.points))
        yield from (Reading(named(region, f"reaction_{axis}"), force[i]) for i, axis in enumerate("xyz"))
        yield from (Reading(named(region, f"moment_{axis}"), moment[i]) for i, axis in enumerate("xyz"))
    if model.is_free and model.has_inertia:
        acceleration = elastic.model.centre_acceleration
        yield from (Reading(f"acceleration_{axis}", acceleration[i]) for i, axis in enumerate("xyz"))


def _probe_quantities(model: StructuralModel) -> Iterator[Quantity]:
    for probe in model.part.keys.probes:
        yield from (Quantity(kind, "mm", probe) for kind in _DISPLACEMENTS)
        yield from (Quantity(kind, "MPa", probe) for kind in _STRESSES)


@STRESSES.values(LoadCase, _probe_quantities)
def _probes(load_case: LoadCase) -> Iterator[Reading]:
    state = load_case.reported(StaticState)
    for probe, point in state.model.part.keys.probes.items():
        probed = {kind: float(values[0]) for kind, values in state.elastic.probe([point]).items()}
        of_stress, errors = state.stress_errors.at(point), state.stress_errors
        yield from (Reading(named(probe, kind), probed[kind], *(of_stress or ())) for kind in _STRESSES)
        scale = max(probed["displacement"], LEAST_SCALE * _max_displacement(load_case))
        of_displacement = () if errors.has_infinite_energy else (errors.energy * scale, scale)
        yield from (Reading(named(probe, kind), probed[kind], *of_displacement) for kind in _DISPLACEMENTS)


@STRESSES.mesh_checks
def _settled_energy(solution: Solution[Solved]) -> Iterator[Check]:
    worst = solution.details.worst
    scale = worst.reported(StaticState).elastic.energy_balance().scale
    return convergence_check(solution, named(worst.name, "strain_energy"), scale)


@STRESSES.warnings(StaticState)
def _about_singular_values(state: StaticState, _: Solution[LoadCase]) -> Iterator[str]:
    if state.stress_errors.has_infinite_energy:
        yield "A force passes through an edge, which sinks in without limit, so displacements depend on the mesh."
    assert state.elastic.design
    for probe, point in state.model.part.keys.probes.items():
        if cause := state.elastic.design.walls.touching(point):
            yield f"The probe '{probe}' lies at {cause}, where the stress is singular; only its displacement holds."


@STRESSES.warnings(StaticState)
def _about_uncertain_values(state: StaticState, solution: Solution[LoadCase]) -> Iterator[str]:
    stress, error = solution["design_stress"], solution.error_of("design_stress")
    is_slight = _MORE_THAN_ROUNDING * state.elastic.thermal_stress_scale < stress < solution.scales["design_stress"]
    if is_slight and error > _NOTABLE_ERROR * stress:
        yield f"The part expands almost freely, so its small design stress is known only to {error:.2g} MPa."
    probes = [named(probe, "von_mises") for probe in state.model.part.keys.probes]
    yield from unsettled_stresses(state, solution, probes)
    yield from unsettled_warnings(state.model.part, solution, {"max_displacement": solution["max_displacement"]})


def unsettled_stresses(state: StaticState, solution: Solution[LoadCase], names: list[str]) -> Iterator[str]:
    if state.elastic.is_stressed:
        least = LEAST_SCALE * float(state.elastic.von_mises.max())
        yield from unsettled_warnings(state.model.part, solution, {name: max(solution[name], least) for name in names})
