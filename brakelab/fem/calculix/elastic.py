"""The elastic half of a CalculiX job, whose masses are in tonnes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from brakelab.core.arrays import Array, in_space, sample, unit
from brakelab.core.errors import InputError
from brakelab.fem.calculix.connections import ConnectionCards, grounded
from brakelab.fem.calculix.supports import SupportCards
from brakelab.fem.calculix.text import card, line, rows
from brakelab.fem.contact.assembly import AssemblySolver
from brakelab.fem.contact.connections import Connections
from brakelab.fem.elasticity.inertia import TONNES_PER_MM3, body_field
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.prestress import following_pressures
from brakelab.fem.elasticity.solve import solve_elastic
from brakelab.materials.material import ROOM_TEMPERATURE, Material

_RIGID = 100
"""Of the stiffness of a cube as large as the part."""
_WEAK = 1e-8
"""Of the modulus times the size: the springs that keep a loose body from drifting."""


@dataclass(frozen=True, eq=False)
class Analysis:
    """Load cases on one mesh with the same materials and supports, and what is to be found for each."""

    models: Sequence[ElasticModel]
    kind: Literal["static", "modal", "buckling"] = "static"
    modes: int = 0
    connections: Connections | None = None


def elastic_properties(material: Material) -> Iterator[str]:
    yield from ("*ELASTIC", *rows(1, material.youngs_modulus or 0, material.value("poisson_ratio")))
    if material.expansion is not None:
        yield from (f"*EXPANSION, ZERO={line(ROOM_TEMPERATURE)}", *rows(1, material.expansion))
    if material.density:
        yield from ("*DENSITY", line(TONNES_PER_MM3 * material.density))


def elastic_steps(analysis: Analysis) -> Iterator[str]:
    first = analysis.models[0]
    supports = SupportCards(analysis.models, first.free or analysis.kind == "modal" or bool(analysis.connections))
    is_heated = first.softens or any(model.temperature is not None for model in analysis.models)
    if analysis.kind == "buckling" and any(model.temperature is not None for model in analysis.models):
        raise InputError(
            "CalculiX's buckling step takes no temperature; export the case as modal, whose first frequency falls to "
            "zero at the temperature that buckles it"
        )
    if analysis.kind == "buckling" and analysis.connections:
        raise InputError(
            "CalculiX's buckling step takes the contacts as they are before the loads act; export the case as modal, "
            "whose first frequency falls to zero at the load that buckles it"
        )
    yield from supports.definitions()
    yield from _point_masses(first, supports) if analysis.kind == "modal" else ()
    if is_heated:
        yield from ("*INITIAL CONDITIONS, TYPE=TEMPERATURE", f"NALL, {line(first.reference_temperature)}")
    if analysis.connections:
        yield from _assembly_steps(analysis, analysis.connections, supports, is_heated)
        return
    at_rest = 0 * first.mesh.points
    for model in analysis.models:
        loads = [
            *_loads(model, analysis.kind != "static"),
            *(_temperatures(model) if is_heated and analysis.kind != "buckling" else ()),
        ]
        if analysis.kind == "buckling":
            yield from ("*STEP", "*BUCKLE", line(analysis.modes, 1e-4), *supports.boundaries(model, at_rest), *loads)
            yield from ("*NODE FILE", "U", "*END STEP")
        elif analysis.kind == "static" or model.is_loaded:
            # The pins of a free part take no force. They are moved so that its mass stays in place, as it does here.
            pinned = solve_elastic(model).displacement if model.free else at_rest
            yield from ("*STEP", "*STATIC", *supports.boundaries(model, pinned), *loads)
            yield from ("*NODE FILE", "U", "*EL FILE", "S")
            yield from (*("*NODE PRINT, NSET=NALL", "U") * (analysis.kind == "static"), "*END STEP")
        if analysis.kind == "modal":
            yield from _frequency_step(analysis.modes + supports.rigid_motions, model.is_loaded, supports.at_rest())


def _frequency_step(count: int, is_prestressed: bool, boundaries: Iterable[str]) -> Iterator[str]:
    yield from ("*STEP, PERTURBATION" if is_prestressed else "*STEP", "*FREQUENCY", line(count), *boundaries)
    yield from ("*NODE FILE", "U", "*END STEP")


def _point_masses(model: ElasticModel, supports: SupportCards) -> Iterator[str]:
    """Each on a node of its own, which stiff springs tie to its region. Their weight is among the nodal forces.

    Equations give the springs' stretch. On a node that an equation itself moves, CalculiX gets a mass wrong.
    """
    stiffness = _RIGID * model.mesh.extent * max(material.value("youngs_modulus") for material, _ in model.zones)
    for mass in model.carried_masses:
        node, stretch = next(supports.numbers), next(supports.numbers)
        yield from ("*NODE", line(node, *mass.point), line(stretch, *mass.point))
        for axis, links in enumerate(mass.links.T, 1):
            unknowns = np.flatnonzero(np.abs(links) > 1e-9 * np.abs(links).max())
            terms = [line(stretch, axis, -1.0), line(node, axis, -1.0)]
            terms += [line(at // 3 + 1, at % 3 + 1, links[at]) for at in unknowns]
            yield from ("*EQUATION", line(len(terms)), *terms)
            yield from grounded(next(supports.numbers), stretch, axis, stiffness)
        yield from (f"*ELEMENT, TYPE=MASS, ELSET=MASS{node}", line(node, node))
        yield from (f"*MASS, ELSET=MASS{node}", line(mass.tonnes))


def _assembly_steps(
    analysis: Analysis, connections: Connections, supports: SupportCards, is_heated: bool
) -> Iterator[str]:
    """CalculiX cannot seat a loose body, so one that is not preloaded is first put where brakelab has it."""
    models = [replace(model, bolt_loads=()) for model in analysis.models]
    cards = ConnectionCards(models[0], connections, supports.numbers)
    solve = AssemblySolver(connections, cards.layout)
    weak = _WEAK * min(material.value("youngs_modulus") for material, _ in models[0].zones) * models[0].mesh.extent
    yield from cards.definitions()
    for node, axis in supports.pins:
        yield from grounded(next(supports.numbers), node + 1, int(axis) + 1, weak)
    start = "*STEP, INC=1000", "*STATIC", "1., 1., 1e-5, 1."
    if cards.are_tightened:
        yield from (*start, *supports.at_rest(), *cards.tightening(), "*END STEP")
    for model in models:
        loads = [*cards.locked(model), *_loads(model, False), *(_temperatures(model) if is_heated else ())]
        if supports.pins and not cards.are_tightened:
            yield from (*start, *supports.boundaries(model, solve(model).displacement), *loads, "*END STEP")
        yield from (*start, *supports.boundaries(model), *loads, "*NODE FILE", "U", "*EL FILE", "S")
        yield from (*("*CONTACT FILE", "CDIS, CSTR") * bool(connections.pairs), *cards.printed())
        yield from ("*NODE PRINT, NSET=NALL", "U", "*END STEP")
        if analysis.kind == "modal":
            yield from _frequency_step(analysis.modes + (0 if model.supports else 6), True, ())


def _loads(model: ElasticModel, pressures_turn: bool) -> Iterator[str]:
    """Gravity, spin and the pressures that turn with their faces are CalculiX's own, and the rest are nodal forces."""
    forces, spread, size = model.applied_forces()[0], [], model.mesh.dimension
    zones = [f"ZONE{zone + 1}" for zone in range(len(model.zones))]
    if model.has_inertia:
        forces = forces - model.masses.forces(body_field(model.gravity, model.spin))[:, :size]
    if model.gravity is not None and any(model.gravity):
        pull = body_field(model.gravity, None)[0]
        spread += [line(zone, "GRAV", np.linalg.norm(pull), *unit(pull)) for zone in zones]
    if spin := model.spin:
        axis = *in_space(np.asarray(spin.through, float)), *unit(np.asarray(spin.axis, float))
        spread += [f"{zone}, CENTRIF, " + ", ".join(f"{each:.9e}" for each in (spin.speed**2, *axis)) for zone in zones]
    pressures = np.zeros((len(model.mesh.cells), size + 1))
    for load, facets in following_pressures(model) if pressures_turn else ():
        where = model.quadrature(facets, 5)
        means = np.average(sample(load.pressure, where.points), axis=1, weights=where.weights)
        pressures[np.asarray(facets.cells), model.mesh.side_numbers(facets)] += means
        forces = forces + where.to_nodes(means[:, None, None] * where.normals)
    spread += [line(cell + 1, f"P{side + 1}", pressures[cell, side]) for cell, side in np.argwhere(pressures)]
    yield "*CLOAD, OP=NEW"
    yield from _nodal(np.where(np.abs(forces) > 1e-10 * np.abs(model.applied_forces()[0]).max(), forces, 0))
    yield from ("*DLOAD, OP=NEW", *spread)


def _nodal(forces: Array) -> Iterator[str]:
    return (line(node + 1, axis + 1, forces[node, axis]) for node, axis in np.argwhere(forces))


def _temperatures(model: ElasticModel) -> list[str]:
    if isinstance(model.temperature, np.ndarray) and model.temperature.ndim == 2:
        raise InputError("this temperature jumps at an interface, and a CalculiX job has only one for each node")
    return card("*TEMPERATURE", (line(node, value) for node, value in enumerate(model.nodal_temperature(), 1)))
