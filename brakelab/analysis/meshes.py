"""The meshes that an analysis starts from."""

from __future__ import annotations

from dataclasses import replace

from brakelab import fem, meshing
from brakelab.adapt.loop import Goal
from brakelab.core.errors import keyed
from brakelab.core.machine import memory_bytes
from brakelab.core.mesh import Mesh
from brakelab.core.progress import stage
from brakelab.model.structural import Model, StructuralModel

_FACTOR_BYTES = 400
"""Of the direct solver, for the unknowns to the power of 4/3. It is twice what has been seen."""
_ROUNDS_WHERE_FACES_MEET = 3
_FIRST_UNKNOWNS_PER_NODE = 9
"""Of mesh.max_unknowns: with three to a node, the first mesh may then use a third of them."""


def goal_of(model: Model) -> Goal | None:
    """None for a fixed mesh. An assembly is solved directly, so its factors must fit."""
    settings = model.part.keys.mesh
    if (accuracy := settings.wanted_accuracy) is None:
        return None
    if isinstance(model, StructuralModel) and model.part.is_assembly:
        return Goal(accuracy, min(settings.max_unknowns, int((memory_bytes() / _FACTOR_BYTES) ** 0.75)))
    return Goal(accuracy, settings.max_unknowns)


def scale_for(coarseness: float) -> float:
    """Of what is cut into an adapted mesh. It is 1 two steps before the goal, and shrinks a little more slowly."""
    return float(min(1.5, (coarseness / 3) ** 0.75))


def fixed_mesh(model: Model, scale: float) -> Mesh:
    at_probes = [meshing.Refinement(point) for point in model.part.keys.probes.values()]
    part, size, refinements = model.part_to_mesh, model.part.keys.mesh.size, [*model.refinements, *at_probes]
    with keyed("mesh.size"):
        return _without_told_repairs(model, meshing.mesh_part(part, size, refinements, scale=scale))


def first_mesh(model: Model) -> Mesh:
    """A coarse one, to be refined."""
    from brakelab.meshing.generate import coarse_mesh

    part, size, refinements = model.part_to_mesh, model.part.keys.mesh.size, model.refinements
    with keyed("mesh.size"):
        mesh = _without_told_repairs(model, coarse_mesh(part, size, refinements))
    if isinstance(model, StructuralModel) and model.part.connections.contacts:
        with stage("mesh"):
            return _refined_where_faces_meet(model, mesh)
    return mesh


def _without_told_repairs(model: Model, mesh: Mesh) -> Mesh:
    """The model's review tells of doubtful joints."""
    told = model.part.assembly.doubts
    return replace(mesh, repairs=tuple(repair for repair in mesh.repairs if repair not in told))


def _refined_where_faces_meet(model: StructuralModel, mesh: Mesh) -> Mesh:
    from brakelab.adapt.contact_error import first_demand
    from brakelab.fem.contact.mortar import Mortar
    from brakelab.meshing.adapt.remesh import remeshed
    from brakelab.meshing.adapt.sizes import combined, wanted_sizes

    connections, max_nodes = model.part.connections, model.part.keys.mesh.max_unknowns / _FIRST_UNKNOWNS_PER_NODE
    for _ in range(_ROUNDS_WHERE_FACES_MEET):
        unloaded = fem.ElasticModel(connections.with_sides(mesh), model.part.materials_on(mesh))
        demands = [first_demand(Mortar(unloaded, pair)) for pair in connections.for_solver().pairs]
        if not any(demands):
            break
        sizes = wanted_sizes(combined(list(filter(None, demands))), mesh)
        if (finer := remeshed(mesh, sizes, max_nodes)) is None:
            break
        mesh = finer
    return mesh
