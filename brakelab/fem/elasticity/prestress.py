"""The mass matrix, and how a loaded state changes the stiffness: by its stresses, spin, pressures and arms."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from brakelab.core.arrays import Array, groups, in_space, sample, sum_by_index
from brakelab.core.elements import area_vectors, barycentric, quadrature_rule, reference_gradients
from brakelab.core.mesh import Region, joined
from brakelab.fem.domain import MASS_ORDER, Quadrature, splits_for
from brakelab.fem.elasticity.inertia import densities_of
from brakelab.fem.elasticity.loads import BearingLoad, ForceLoad, Pressure, turning
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.stress import as_tensors
from brakelab.fem.linalg.operator import Operator
from brakelab.fem.linalg.sparse import Matrix, from_elements

_ONE_WAY = 0.5
"""A pressure's net force over the sum of its sizes."""


def in_blocks(scalar: Matrix, block: Array) -> Matrix:
    shape = tuple(np.multiply(scalar.shape, block.shape))
    return sparse.bsr_matrix((scalar.data[:, None, None] * block, scalar.indices, scalar.indptr), shape=shape)


def scalar_mass(model: ElasticModel) -> Matrix:
    """∫ ρ u v."""
    densities, matrices = densities_of(model), np.empty((*model.mesh.cells.shape, model.mesh.cells.shape[1]))
    for _, cells, where in model.chunks(MASS_ORDER):
        matrices[cells] = where.products(densities[cells, None])
    return from_elements(model.mesh.cells, matrices, len(model.mesh.points))


def mass_matrix(model: ElasticModel) -> Operator:
    mass = Operator.of(in_blocks(scalar_mass(model), np.eye(model.mesh.dimension)))
    for carried in model.carried_masses:
        mass = mass.with_terms(carried.links, [carried.tonnes] * 3)
    return mass


def load_stiffness(state: ElasticSolution, of_pressures: Matrix) -> Operator:
    """What a state adds to the elastic stiffness, with the symmetric part of its `pressure_stiffness`.

    It grows in proportion to the loads.
    """
    model, size = state.model, state.model.mesh.dimension
    matrix = in_blocks(sum(_of_stresses(state)), np.eye(size))
    if model.spin:  # a point that moves outwards is flung harder
        matrix = matrix - in_blocks(scalar_mass(model), model.spin.field[1 : size + 1, :size])
    if of_pressures.nnz:
        matrix = matrix + ((of_pressures + of_pressures.T) / 2).tobsr((size, size))
    stiffness = Operator(matrix, *_of_arms(model))
    for carried in model.carried_masses if model.spin and model.spin.speed else ():
        assert model.spin
        outwards = np.linalg.eigh(model.spin.field[1:])[1][:, 1:]  # the two directions across the axis
        stiffness = stiffness.with_terms(carried.links @ outwards, [-carried.tonnes * model.spin.speed**2] * 2)
    return stiffness


def pressure_stiffness(model: ElasticModel) -> Matrix:
    """Of the pressures that turn with their faces. It is not symmetric where one does work along a free rim."""
    none = sparse.csr_matrix((model.mesh.points.size,) * 2)
    return sum((_of_pressure(model, load, facets) for load, facets in following_pressures(model)), none)


def _of_stresses(state: ElasticSolution) -> Iterator[Matrix]:
    """∫ ∇u · σ ∇v."""
    model, size = state.model, state.model.mesh.dimension
    linear = barycentric(quadrature_rule(size, model.order)[0])
    for _, cells, where in model.chunks(model.order):
        stress = as_tensors(linear @ state.cell_stresses[cells])[..., :size, :size] * where.weights[..., None, None]
        gradients = where.shape_gradients @ where.inverse_jacobians
        yield from_elements(where.elements, (gradients @ stress @ gradients.mT).sum(axis=1), where.node_count)


def _of_arms(model: ElasticModel) -> tuple[Array, Array]:
    """Σ c u uᵀ, as the columns u and the c.

    A force from a point acts on a rigid arm, which turns with its region. A pin's acts from the axis of its hole.
    """
    columns, strengths = [np.empty((model.mesh.points.size, 0))], [np.empty(0)]
    for load in model.surface_loads:
        if not (isinstance(load, BearingLoad) or (isinstance(load, ForceLoad) and load.at is not None)):
            continue
        where = model.load_quadrature(load)
        at = load.at if isinstance(load, ForceLoad) else _where_normals_meet(where)
        centre, traction = where.mean(where.points), in_space(load.spread(where))
        # The force's own moment arms, less those that its traction has already.
        arms = np.outer(in_space(np.asarray(load.force, float)), in_space(np.asarray(at) - centre))
        arms -= where.integral(traction[..., None] * in_space(where.points - centre)[..., None, :])
        values, axes = np.linalg.eigh(np.trace(arms) * np.eye(3) - (arms + arms.T) / 2)
        kept = np.abs(values) > 1e-6 * np.linalg.norm(load.force) * model.mesh.extent
        columns += [where.to_nodes(turning(load.on, axis, where, rounding=1.0)).reshape(-1, 1) for axis in axes.T[kept]]
        strengths.append(values[kept])
    return np.hstack(columns), np.concatenate(strengths)


def _where_normals_meet(where: Quadrature) -> Array:
    centre = where.mean(where.points)
    across = np.eye(len(centre)) - where.normals[..., :, None] * where.normals[..., None, :]
    offset = np.linalg.lstsq(where.mean(across), where.mean(np.matvec(across, where.points - centre)))[0]
    return np.asarray(centre + offset)


def following_pressures(model: ElasticModel) -> Iterator[tuple[Pressure, Region]]:
    """The facets on which a pressure turns with the surface, as a fluid's does.

    A pressure stands for a force, and keeps its direction, on a patch that is one plane, or on a convex one that
    pushes mostly one way and reaches no support.
    """
    mesh, pressures = model.mesh, [load for load in model.loads if isinstance(load, Pressure)]
    held = np.concatenate([[], *(mesh.region(each.on).nodes for each in model.supports)])
    for load in pressures:
        own = mesh.exposed(load.on)
        alike = joined(own, *(mesh.exposed(other.on) for other in pressures if other.pressure == load.pressure))
        rims = alike.elements[:, -3:]  # a triangle's mid-side nodes, or all of a line's
        patches = groups(np.column_stack([np.repeat(rims[:, -1], 3), rims.ravel()]), len(mesh.points))[rims[:, -1]]
        where, first = model.quadrature(alike), np.zeros_like(mesh.points)
        normals, pushes = where.normals, sample(load.pressure, where.points) * where.weights
        first[patches] = normals[:, 0]
        curved = patches[np.abs(normals - first[patches, None]).max(axis=(1, 2)) > 1e-3]
        net = np.linalg.norm(sum_by_index(patches, np.vecmat(pushes, normals), len(first)), axis=1)
        is_one_way = net > _ONE_WAY * np.bincount(patches, np.abs(pushes).sum(axis=1), len(first))
        middles = where.points.mean(axis=1)
        centres = sum_by_index(patches, middles, len(first))[patches] / np.bincount(patches)[patches, None]
        is_one_way &= np.bincount(patches, np.vecdot(middles - centres, normals.mean(axis=1)), len(first)) > 0
        is_one_way[patches[np.isin(alike.elements, held).any(axis=1)]] = False
        if (follows := np.isin(patches[: len(own.elements)], curved[~is_one_way[curved]])).any():
            yield load, own.subset(follows)


def _of_pressure(model: ElasticModel, load: Pressure, facets: Region) -> Matrix:
    """∫ p v · Δ(n dA)."""
    mesh, size = model.mesh, model.mesh.dimension
    where = model.quadrature(facets, MASS_ORDER, splits_for(load))
    tangents = reference_gradients(mesh.points[facets.elements], where.shape_gradients).mT
    if size == 3:
        crossing = -np.cross(tangents[..., None, :], np.eye(3))
        turns = np.stack([-crossing[:, :, 1], crossing[:, :, 0]], axis=2)
    else:
        turns = np.broadcast_to([[0, 1], [-1, 0]], (*tangents.shape[:3], 2, 2))
    weights = sample(load.pressure, where.points) * where.weights / np.linalg.norm(area_vectors(tangents.mT), axis=-1)
    blocks = np.einsum("eq,qa,qbr,eqrij->eaibj", weights, where.shapes, where.shape_gradients, turns, optimize=True)
    unknowns = (size * facets.elements[..., None] + np.arange(size)).reshape(len(blocks), -1)
    return from_elements(unknowns, blocks.reshape(*unknowns.shape, -1), mesh.points.size)
