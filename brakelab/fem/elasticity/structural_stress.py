"""The structural stress at a singular edge.

It is linearised through the wall, as in EN 13445, at several distances from the edge, and extrapolated to the edge
along the surface, as the IIW does. Both steps are one least-squares fit.
"""

import numpy as np

from brakelab.core.arrays import Array, unit
from brakelab.core.elements import barycentric
from brakelab.fem.elasticity.net_section import section_stresses
from brakelab.fem.elasticity.stress import Recovery, Stresses, as_tensors, components, von_mises
from brakelab.fem.elasticity.walls import REACH, Walls
from brakelab.fem.search import cells_holding

_DISTANCES, _DEPTHS, _ACROSS = np.linspace(REACH, 0.92, 5), 6, 4
_OF_REACTIONS = 0.2
"""Equilibrium keeps the reactions' force and moment far more exact than the stresses near them."""


def structural_stresses(walls: Walls, rows: Array, nodes: Array, recovery: Recovery, reactions: Array) -> Stresses:
    """At a node of each of some rows, the most important first. `reactions` are the supports' nodal forces."""
    skin, facets = walls.skin, walls.facets[rows]
    normals = skin.normals_at(facets, nodes)
    tensors, across, misfits = _fitted(walls, rows, nodes, normals, recovery)
    is_free = np.asarray(~skin.conditions[facets].any(axis=1))
    in_plane = np.eye(3) - is_free[:, None, None] * normals[:, :, None] * normals[:, None]
    stress = components(in_plane @ tensors @ in_plane)
    square = np.abs(np.vecdot(across, np.matvec(tensors, across))) * (is_free & ~walls.is_weak[rows])
    equivalent = np.maximum(von_mises(stress), square)
    held = np.flatnonzero(skin.is_held[facets] & ~skin.is_joint[facets])
    section, is_resolved = _of_reactions(walls, rows[held], nodes[held], normals[held], reactions)
    held, section = held[is_resolved], section[is_resolved]
    stress[held], equivalent[held], misfits[held] = section, von_mises(section), _OF_REACTIONS * misfits[held]
    return Stresses(nodes, stress, equivalent, walls.gauges[rows], misfits)


def _fitted(walls: Walls, rows: Array, nodes: Array, normals: Array, recovery: Recovery) -> tuple[Array, Array, Array]:
    """The linearised stress tensor at each node, the direction along its wall away from the edge, and the misfit.

    The samples fill a box in the wall, a gauge deep and wide. Those in a hole or in another material are left out.
    They are the elements' own stresses, whose errors cancel in a sum; averaged ones would smear the singular peak.
    """
    skin, gauges, mesh = walls.skin, walls.gauges[rows], walls.skin.model.mesh
    (depths, by_depth), (sides, by_side) = map(np.polynomial.legendre.leggauss, (_DEPTHS, _ACROSS))
    along = unit(np.cross(normals, walls.inwards[rows]))
    frames = np.stack([np.cross(along, normals), -normals, along], axis=1)
    # A little towards the seam's middle, so that the rays start inside even from the end of an edge.
    corners = mesh.points[nodes] + 1e-3 * (mesh.points[walls.nodes[rows, 2]] - mesh.points[nodes])
    starts = corners + gauges[:, None] * (REACH * frames[:, 0] + 0.2 * frames[:, 1])
    left, right = (walls.exits(rows, starts, sign * along, gauges / 2) / gauges for sign in (-1, 1))
    sideways = (right - left)[:, None] / 2 + (right + left)[:, None] / 2 * sides
    grid = np.broadcast_arrays(_DISTANCES[:, None, None], (1 + depths[:, None]) / 2, sideways[:, None, None])
    shape = len(rows), len(_DISTANCES) * _DEPTHS * _ACROSS
    offsets = np.stack(grid, axis=-1).reshape(*shape, 3)
    cells, places = cells_holding(mesh, (corners[:, None] + gauges[:, None, None] * offsets @ frames).reshape(-1, 3))
    samples = np.vecmat(barycentric(places), recovery.at_corners[cells]).reshape(*shape, 6)
    laws = skin.laws[walls.facets[rows]]
    inside = np.where(cells >= 0, skin.law_of_cell[cells], -1).reshape(shape) == laws[:, None]
    weights = inside * np.tile(np.outer(by_depth, by_side).ravel(), len(_DISTANCES))
    weights /= np.maximum(weights.sum(axis=1, keepdims=True), 1e-300)
    # About the samples' own centre, so that a slope which they cannot tell comes out as none.
    centres = np.vecmat(weights, offsets)
    widths = np.column_stack([np.ones((len(rows), 2)), np.maximum(left + right, 1e-6)])
    terms, at_edge = _terms((offsets - centres[:, None]) / widths[:, None]), _terms(-centres / widths)
    weighted = terms.mT * weights[:, None]
    influences = np.vecmat(at_edge, np.linalg.solve(weighted @ terms + 1e-6 * np.eye(6), weighted))
    rough = np.sqrt(np.vecdot(influences**2, recovery.misfits[cells].reshape(shape) ** 2))
    return as_tensors(np.vecmat(influences, samples)), frames[:, 0], rough


def _terms(offsets: Array) -> Array:
    away, deep, aside = np.moveaxis(offsets, -1, 0)
    return np.stack([np.ones_like(away), deep, aside, away, away * deep, away * aside], axis=-1)


def _of_reactions(walls: Walls, rows: Array, nodes: Array, normals: Array, reactions: Array) -> tuple[Array, Array]:
    """A held face is a section, with the force and the moment that it takes near each node.

    Also whether enough nodes lie so near to tell.
    """
    skin, points, patches = walls.skin, walls.skin.model.mesh.points, walls.skin.patches[walls.facets[rows]]
    along = unit(np.cross(normals, walls.inwards[rows]))
    frames = np.stack([normals, np.cross(along, normals), along], axis=1)
    areas, forces = np.zeros((len(rows), 3, 3)), np.zeros((len(rows), 6))
    is_resolved = np.zeros(len(rows), dtype=bool)
    for patch in np.unique(patches):
        where = skin.model.quadrature(skin.region.subset(skin.patches == patch))
        own, shares = np.unique(where.elements), where.to_nodes(np.ones_like(where.weights))
        for each in np.flatnonzero(patches == patch):
            offsets = (points[own] - points[nodes[each]]) @ frames[each].T
            terms = np.column_stack([np.ones(len(own)), offsets[:, 1:]])
            weighted = terms.T * np.exp(-((np.vecdot(offsets, offsets) / (2 * walls.gauges[rows[each]]) ** 2) ** 2))
            is_resolved[each] = np.count_nonzero(weighted[0] > 0.3) >= 9
            areas[each], sums = weighted @ (shares[own, None] * terms), weighted @ reactions[own] @ frames[each].T
            forces[each] = *sums[:, 0], *sums[0, 1:], sums[1, 2] - sums[2, 1]
    return section_stresses(areas, forces * is_resolved[:, None], frames), is_resolved
