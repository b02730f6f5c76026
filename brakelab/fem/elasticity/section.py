"""The force and the moment through a plane cut of a solid, from the stresses of the elements that it cuts.

Their forces on the nodes beyond the plane are in equilibrium on any mesh. But those nodes have their own share of the
loads on a cut element, so that share is exchanged for the load that truly lies beyond. Resultants are the force, and
then the moment about the plane's point in N·mm.
"""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

import numpy as np

from brakelab.core.arrays import Array, resultant
from brakelab.core.clipping import Plane, clipped
from brakelab.core.elements import (
    DIMENSION_BY_NODE_COUNT,
    EIGHTHS,
    QUARTERS,
    barycentric,
    quadrature_rule,
    reference_nodes,
    shape_functions,
)
from brakelab.core.mesh import Region
from brakelab.fem.domain import MASS_ORDER, Quadrature
from brakelab.fem.elasticity.inertia import TONNES_PER_MM3, field_at
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.stress import Recovery, cell_forces
from brakelab.fem.elasticity.supports import PINS, Hold
from brakelab.fem.linalg.sparse import factorize, from_elements

Reactions: TypeAlias = Sequence[tuple[Hold, Array]]
_Spread: TypeAlias = tuple[Quadrature, Array]
"""A force for each unit of measure, at integration points."""
_HALVED = {1: np.array([[0, 2], [2, 1]]), 2: QUARTERS, 3: EIGHTHS}


def through_plane(model: ElasticModel, recovery: Recovery, reactions: Reactions, plane: Plane) -> Array:
    mesh = model.mesh
    cut = np.flatnonzero(_is_cut(model, mesh.cells, plane))
    found = _of_nodes_beyond(mesh.points[mesh.cells[cut]], cell_forces(model, recovery, cut), plane)
    spreads = (*_loads(model, cut), *_bearing_pressures(model, reactions, plane))
    return np.asarray(found + sum(_exchange(model, *spread, plane) for spread in spreads))


def reactions_beyond(model: ElasticModel, reactions: Reactions, plane: Plane) -> Array:
    supports = [(hold, forces) for hold, forces in reactions if hold.name != PINS]
    found = sum(
        (_of_nodes_beyond(model.mesh.points[hold.nodes], forces, plane) for hold, forces in supports), np.zeros(6)
    )
    return np.asarray(
        found + sum(_exchange(model, *each, plane) for each in _bearing_pressures(model, supports, plane))
    )


def _is_cut(model: ElasticModel, elements: Array, plane: Plane) -> Array:
    beyond = (plane.levels(model.mesh.points) > 0)[elements]
    return np.asarray(beyond.any(axis=1) & ~beyond.all(axis=1))


def _of_nodes_beyond(points: Array, forces: Array, plane: Plane) -> Array:
    return resultant(points, forces * (plane.levels(points) > 0)[..., None], plane.point)


def _loads(model: ElasticModel, cut: Array) -> Iterator[_Spread]:
    for load in model.surface_loads:
        yield (where := model.load_quadrature(load)), load.traction(model, where)
    for material, cells in model.zones if model.has_inertia else ():
        where = model.quadrature(Region(model.mesh.cells[np.intersect1d(cells, cut)]), MASS_ORDER)
        yield where, TONNES_PER_MM3 * material.value("density") * field_at(model.felt_field, where.points)


def _bearing_pressures(model: ElasticModel, reactions: Reactions, plane: Plane) -> Iterator[_Spread]:
    """Of each support that the plane cuts: the spread force that has its nodal reactions."""
    for hold, forces in reactions:
        if (
            hold.name != PINS
            and _is_cut(model, (region := hold.facets or model.mesh.exposed(hold.name)).elements, plane).any()
        ):
            where, nodal = model.quadrature(region, MASS_ORDER), np.zeros_like(model.mesh.points)
            products = from_elements(np.searchsorted(hold.nodes, region.elements), where.products(1), len(hold.nodes))
            nodal[hold.nodes] = factorize(products)(forces)
            yield where, where.interpolate(nodal)


def _exchange(model: ElasticModel, where: Quadrature, density: Array, plane: Plane) -> Array:
    """Of the cut elements: their load beyond the plane, less that on their nodes beyond it."""
    if not (cut := _is_cut(model, where.elements, plane)).any():
        return np.zeros(6)
    nodes, density, weights = model.mesh.points[where.elements[cut]], density[cut], where.weights[cut]
    beyond = _shapes_beyond(nodes, plane) @ np.linalg.pinv(where.shapes)
    nodal = where.shapes.T @ (weights[..., None] * density)
    return resultant(where.points[cut], beyond[..., None] * density, plane.point) - _of_nodes_beyond(
        nodes, nodal, plane
    )


def _shapes_beyond(nodes: Array, plane: Plane) -> Array:
    """The integral of each shape function over the part of its element that lies beyond the plane."""
    dimension = DIMENSION_BY_NODE_COUNT[nodes.shape[1]]
    pieces = reference_nodes(dimension)[_HALVED[dimension]]  # in which a curved element's level is nearly linear
    levels = plane.levels(nodes) @ shape_functions(pieces.reshape(-1, dimension))[0].T
    corners, _, sources = clipped(np.tile(pieces, (len(nodes), 1, 1)), levels.reshape(-1, dimension + 1))
    (local, weights), elements = quadrature_rule(dimension, 2), sources // len(pieces)
    shapes, gradients = shape_functions((barycentric(local) @ corners).reshape(-1, dimension))
    tangents = np.repeat(nodes[elements], len(local), axis=0).mT @ gradients
    sizes = np.outer(np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])), weights).ravel()
    found = np.zeros(nodes.shape[:2])
    measures = sizes * np.sqrt(np.abs(np.linalg.det(tangents.mT @ tangents)))
    np.add.at(found, np.repeat(elements, len(local)), measures[:, None] * shapes)
    return found
