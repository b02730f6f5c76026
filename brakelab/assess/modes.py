"""Natural frequencies and buckling factors, with their errors, and what the modes may have left out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from brakelab import fem
from brakelab.analysis.states import LoadCase, ModeState, Solved, StaticState
from brakelab.assess.assessment import Assessment, Quantity, Reading
from brakelab.assess.clamping import clamping_margins
from brakelab.assess.mesh_error import convergence_check
from brakelab.assess.strength import strength_margins
from brakelab.core.findings import Check, Margin, named
from brakelab.core.solution import Solution
from brakelab.model.structural import StructuralModel

FREQUENCIES = Assessment()
BUCKLING_FACTORS = Assessment()
_VALUE_OF = {"modal": "frequency", "buckling": "factor"}
_NOTABLE_DROP = 0.01
"""Of a frequency: the default accuracy."""
_SMALL_SAG = 0.15
"""Of a wall's thickness. A plate that is held round its rim is then about 1 % stiffer."""


def _numbered(kind: str, count: int) -> list[str]:
    return [f"{kind}.{number}" for number in range(1, count + 1)]


def _effective_masses(model: StructuralModel) -> list[str]:
    """Mode by mode. A free part's modes move no mass as a whole."""
    numbers = range(1, model.mode_count + 1) if model.keys.supports else ()
    return [f"effective_mass_{axis}.{number}" for number in numbers for axis in "xyz"]


def _frequency_quantities(model: StructuralModel) -> Iterator[Quantity]:
    yield from (Quantity(name, "Hz", for_all="of the worst") for name in _numbered("frequency", model.mode_count))
    yield from (Quantity(name, "kg") for name in _effective_masses(model))


def _factor_quantities(model: StructuralModel) -> Iterator[Quantity]:
    return (Quantity(name, "", for_all="of the worst") for name in _numbered("factor", model.mode_count))


def _eigenvalues(state: ModeState) -> Iterator[Reading]:
    modes = state.modes
    for number, name in enumerate(_numbered(_VALUE_OF[modes.kind], modes.count)):
        value = modes.values[number]
        yield Reading(name, value, state.errors.shares[number] * value, value)


BUCKLING_FACTORS.values(ModeState, _factor_quantities)(_eigenvalues)


@FREQUENCIES.values(ModeState, _frequency_quantities)
def _frequencies(state: ModeState) -> Iterator[Reading]:
    yield from _eigenvalues(state)
    yield from map(Reading, _effective_masses(state.model), state.modes.effective_masses.ravel())


@FREQUENCIES.mesh_checks
@BUCKLING_FACTORS.mesh_checks
def _least_settled_mode(solution: Solution[Solved]) -> Iterator[Check]:
    modes = solution.details.worst.reported(ModeState).modes
    own_names = _numbered(_VALUE_OF[modes.kind], modes.count)
    names = [named(load_case, name) for load_case in solution.details.load_cases for name in own_names]
    name = max(names, key=lambda name: solution.error_of(name) / solution[name])
    return convergence_check(solution, name, solution[name])


def _error_of_the_first_factor(margin: Margin, solution: Solution[Solved]) -> float:
    return solution.error_of("factor.1") / solution["factor.1"] * margin.demand


@BUCKLING_FACTORS.margins(ModeState, error=_error_of_the_first_factor)
def _against_buckling(state: ModeState) -> Iterator[Margin]:
    yield Margin.of("buckling", 1 / state.modes.values[0], 1)


@FREQUENCIES.warnings(ModeState)
@BUCKLING_FACTORS.warnings(ModeState)
def _about_the_supports(state: ModeState, _: Solution[LoadCase]) -> Iterator[str]:
    modes, supports = state.modes, state.model.keys.supports
    if state.model.part.keys.probes:
        yield "Probes give no value in this case; the report shows the modes' shapes."
    if supports and modes.rigid_motions:
        holds = "supports, contacts and bolts" if state.model.part.is_assembly else "supports"
        yield f"The {holds} leave {modes.rigid_motions} rigid motions free, which are not among the modes."
    elif state.model.part.is_assembly and (between_bodies := modes.rigid_motions - 6) > 0:
        yield f"The contacts and bolts leave {between_bodies} rigid motions free, which are not among the modes."
    for support in (support for support in modes.model.supports if modes.model.is_mirror(support)):
        yield (
            f"If '{support.on}' is a plane of symmetry, every mode that is not symmetric about it is left out, and the "
            "lowest may be among those; model the whole part."
        )
    if any(modes.model.mesh.region(support.on).dimension < 2 for support in supports):
        yield "A support on an edge has no area, and gets softer without limit as the mesh is refined; hold a face."


@FREQUENCIES.warnings(ModeState)
def _about_the_sag(state: ModeState, _: Solution[LoadCase]) -> Iterator[str]:
    if state.modes.state and (sag := _sag(state.modes.state)) > _SMALL_SAG:
        yield (
            f"The loads deflect the walls by {sag:.2g} of their thickness. The modes are those of the undeflected "
            "shape; a plate that is held round its rim gets stiffer as it bulges."
        )


@FREQUENCIES.warnings(ModeState)
def _about_the_mass_of_bolts(state: ModeState, _: Solution[LoadCase]) -> Iterator[str]:
    """By Rayleigh's quotient. A bolt that has a point mass within its own length is taken to be weighed."""
    modes, model, points = state.modes, state.modes.model, [mass.at for mass in state.model.point_masses]
    bolts = [
        bolt
        for bolt in state.model.part.connections.bolts
        if not any(np.linalg.norm(bolt.centre - point) < bolt.grip / 2 + bolt.entry.thread.diameter for point in points)
    ]
    added = np.zeros(modes.count)
    for bolt in bolts:
        for seat in map(model.quadrature, bolt.regions):
            added += [
                bolt.mass / 2 * np.sum(seat.mean(seat.interpolate(shape)) ** 2) for shape in modes.shapes[: modes.count]
            ]
    modal_masses = 1e3 * 2 * modes.energies[: modes.count] / (2 * np.pi * modes.values[: modes.count]) ** 2
    drops = 1 - np.sqrt(modal_masses / (modal_masses + added))
    if drops.max() > _NOTABLE_DROP:
        yield (
            f"The bolts have no mass in the model. Their own, about {sum(bolt.mass for bolt in bolts):.2g} kg, would "
            f"lower frequency.{drops.argmax() + 1} by some {drops.max():.0%}; add them as masses."
        )


@FREQUENCIES.warnings(ModeState)
def _about_the_modes_of_bolts(state: ModeState, _: Solution[LoadCase]) -> Iterator[str]:
    modes = state.modes
    if isinstance(modes.state, fem.AssemblySolution):
        for bolt, forces in zip(state.model.part.connections.bolts, modes.state.bolt_forces, strict=True):
            if (frequency := bolt.own_frequency(forces[0])) < modes.values[modes.count - 1]:
                yield (
                    f"The bolt '{bolt.entry.name}' vibrates between its seats at about {frequency:.3g} Hz, which is "
                    "not among the modes; to have it there, draw it as a solid."
                )


def _sag(elastic: fem.ElasticSolution) -> float:
    """The root mean square of the surface's motion along its normal, over the mean thickness."""
    surface = elastic.model.quadrature(elastic.model.mesh.boundary)
    outwards = np.vecdot(surface.interpolate(elastic.displacement), surface.normals)
    mean_thickness = 2 * elastic.volume / surface.measure
    return float(np.sqrt(surface.mean(outwards**2)) / mean_thickness)


def _first_limit(
    elastic: fem.ElasticSolution, margins_of: Callable[[Any], Iterable[Margin]]
) -> tuple[float, Margin] | None:
    """The margin that is used up first as the loads grow, with their multiple then. Fits and preloads do not grow."""
    before = {}
    if isinstance(elastic, fem.AssemblySolution):
        before = {margin.topic: margin.demand for margin in margins_of(elastic.assembled)}
    multiples = [
        ((margin.capacity - start) / (margin.demand - start), margin)
        for margin in margins_of(elastic)
        if margin.demand > (start := before.get(margin.topic, 0.0))
    ]
    return min(multiples, key=lambda pair: pair[0], default=None)


@BUCKLING_FACTORS.warnings(ModeState)
def _about_the_strength(state: ModeState, _: Solution[LoadCase]) -> Iterator[str]:
    assert state.modes.state
    limit = _first_limit(state.modes.state, strength_margins)
    if limit and limit[0] < state.modes.values[0]:
        yield (
            f"The material reaches its strength first ({limit[1].name}), at about {max(limit[0], 0):.3g} times the "
            'loads, so the part does not bear the buckling load; case = "structural" gives that margin.'
        )


@BUCKLING_FACTORS.warnings(ModeState)
def _about_the_joints(state: ModeState, _: Solution[LoadCase]) -> Iterator[str]:
    """The factor holds for contacts that stay as they are under the loads."""
    assembly = state.modes.state
    limit = _first_limit(assembly, clamping_margins) if isinstance(assembly, fem.AssemblySolution) else None
    if limit and limit[0] < state.modes.values[0]:
        yield (
            f"A joint gives way first ({limit[1].name}), at about {max(limit[0], 0):.3g} times the loads. The factor "
            "is for the contacts as they are now, so solve again with larger loads to see what the assembly bears."
        )


@BUCKLING_FACTORS.warnings(StaticState)
def _about_light_contacts(state: StaticState, _: Solution[LoadCase]) -> Iterator[str]:
    if assembly := state.assembly:
        for interface, is_light in zip(assembly.interfaces, assembly.too_light_to_brace, strict=True):
            if is_light.any():
                yield (
                    f"The contact '{interface.mortar.pair.name}', or a piece of it, presses with under 1 % of the "
                    "loads. A slightly crooked part would lift off, so the modes take it as open."
                )


@BUCKLING_FACTORS.overall_warnings
def _about_load_cases_that_do_not_buckle(solution: Solution[Solved]) -> Iterator[str]:
    solved = solution.details
    for name in (name for name in solved.model.load_cases if name not in solved.load_cases):
        yield f"No positive multiple of the load case '{name}' buckles the part, so it has no values."
