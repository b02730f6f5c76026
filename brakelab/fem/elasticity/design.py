"""The stresses that a design is judged by: those that converge, and a structural stress at each singular edge.

The structural stress is linearised through the wall, as in EN 13445, at several distances from the edge, and
extrapolated to the edge along the surface, as the IIW does. Both steps are one least-squares fit.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array, sample
from brakelab.core.elements import shape_functions
from brakelab.fem.elasticity.singular import Cause, Singularity
from brakelab.fem.elasticity.skin import Skin, groups
from brakelab.fem.elasticity.stress import Stresses, as_tensors, components, von_mises
from brakelab.fem.elasticity.walls import REACH, Walls, find_walls
from brakelab.fem.search import cells_holding, exits

_DISTANCES = np.array([REACH, 0.68, 0.96])
_MAX_STATIONS, _MAX_HELD = 1500, 300
_OF_REACTIONS = 0.2
"""Equilibrium keeps the reactions' force and moment far more exact than the stresses near them."""
_OVER_RAW = 2.0
"""No structural stress is this many times the raw stress at its edge, unless the fit has met something else."""
_LISTED, _MAX_LISTED = 0.1, 20
"""A singularity is listed if its raw stress is this share of the design stress."""


@dataclass(frozen=True)
class SingularPlace:
    node: int
    kind: Singularity


class Design:
    def __init__(self, skin: Skin, by_zone: list[Array], misfits: Array, reactions: Array) -> None:
        """With each zone's nodal stresses, each cell's misfit, and the supports' forces at each node."""
        self._misfits, self._reactions = misfits, reactions
        self._skin, self._by_zone, model = skin, by_zone, skin.model
        self._raw = np.stack([von_mises(stress) for stress in by_zone])
        self.walls = find_walls(skin)
        heat = np.zeros(len(model.mesh.points))
        if (temperature := model.temperature) is not None:
            nodal = temperature if isinstance(temperature, np.ndarray) else sample(temperature, model.mesh.points)
            heat += nodal * max(each.value("youngs_modulus") * abs(each.value("expansion")) for each, _ in model.zones)
        self.is_regular = ~self.walls.shadows(heat, self._raw.max(axis=0))

    @cached_property
    def zones(self) -> list[Stresses]:
        mesh, found = self._skin.model.mesh, []
        for zone, (_, cells) in enumerate(self._skin.model.zones):
            misfits = _typical(mesh.cells[cells], self._misfits[cells], len(mesh.points))
            nodes = np.flatnonzero(np.isfinite(misfits) & self.is_regular)
            regular = nodes, self._by_zone[zone][nodes], self._raw[zone, nodes], 0.0 * nodes, misfits[nodes]
            structural = self._structural(zone, regular[2].max(initial=0))
            found.append(Stresses(*map(np.concatenate, zip(regular, structural, strict=True))))
        return found

    @cached_property
    def stress(self) -> float:
        return float(max(zone.equivalent.max(initial=0) for zone in self.zones))

    def _structural(self, zone: int, least: float) -> tuple[Array, ...]:
        """At the nodes of those singular edges whose stress might come near the `least` design stress."""
        walls, skin = self.walls, self._skin
        ceilings = _OVER_RAW * self._raw[zone, walls.nodes].max(axis=1)
        # A clamped end is a section of the wall beside it, which speaks for both.
        is_end = np.array([each.cause == Cause.CLAMPED_CORNER for each in walls.kinds])[walls.kind]
        is_end &= (
            skin.is_held[walls.facets] & ~(skin.is_held[walls.facets] | walls.is_detail).reshape(-1, 2)[:, ::-1].ravel()
        )
        rows = np.flatnonzero(
            (skin.zones[walls.facets] == zone) & (ceilings >= 0.8 * least) & ~is_end & ~walls.is_detail
        )
        rows = np.repeat(rows[np.argsort(-ceilings[rows], kind="stable")], 3)
        nodes = walls.nodes[rows, np.arange(len(rows)) % 3]
        kept = np.sort(np.unique(nodes + len(self.is_regular) * skin.patches[walls.facets[rows]], return_index=True)[1])
        rows, nodes = rows[kept[:_MAX_STATIONS]], nodes[kept[:_MAX_STATIONS]]
        normals = skin.normals[walls.facets[rows], (skin.facets[walls.facets[rows]] == nodes[:, None]).argmax(axis=1)]
        tensors, across, misfits = _fitted(walls, rows, nodes, normals, self._by_zone, self._misfits)
        is_free = np.asarray(~skin.conditions[walls.facets[rows]].any(axis=1))
        in_plane = np.eye(3) - is_free[:, None, None] * normals[:, :, None] * normals[:, None]
        stress = components(in_plane @ tensors @ in_plane)
        square = np.abs(np.vecdot(across, np.matvec(tensors, across))) * (is_free & ~walls.is_weak[rows])
        equivalent = np.maximum(von_mises(stress), square)
        held = np.flatnonzero(skin.is_held[walls.facets[rows]] & ~skin.is_joint[walls.facets[rows]])[:_MAX_HELD]
        section = _of_reactions(walls, rows[held], nodes[held], normals[held], self._reactions)
        higher = von_mises(section) > equivalent[held]
        stress[held[higher]], equivalent[held[higher]] = section[higher], von_mises(section[higher])
        misfits[held[higher]] *= _OF_REACTIONS
        share = np.minimum(1, ceilings[rows] / np.maximum(equivalent, 1e-300))
        return nodes, share[:, None] * stress, share * equivalent, walls.gauges[rows], misfits

    def cause_near(self, node: int) -> Singularity:
        """Of the nearest singular edge; the strongest, where several meet."""
        points = self._skin.model.mesh.points
        distances = np.linalg.norm(points[self.walls.nodes] - points[node], axis=2).min(axis=1)
        return self.walls.kinds[self.walls.kind[distances <= distances.min()].min()]

    @cached_property
    def singularities(self) -> list[SingularPlace]:
        """The most highly stressed place of each singular edge, the highest first."""
        walls, raw, places = self.walls, self._raw.max(axis=0), []
        for number, kind in enumerate(walls.kinds):
            seams = walls.nodes[walls.kind == number]
            nodes = np.unique(seams)[np.argsort(-raw[np.unique(seams)], kind="stable")]
            chains = groups(np.vstack([seams[:, [0, 2]], seams[:, [1, 2]]]), len(raw))[nodes]
            # A mere jump is worth telling only where it stands out.
            least = self.stress * (1 if walls.is_weak[walls.kind == number].any() else _LISTED)
            tops = nodes[np.unique(chains, return_index=True)[1]]
            places += [SingularPlace(int(node), kind) for node in tops if raw[node] > least]
        return sorted(places, key=lambda place: -raw[place.node])[:_MAX_LISTED]


def _typical(cells: Array, by_cell: Array, count: int) -> Array:
    """At each node, the geometric mean over the cells at it and at its neighbours; infinite if it has none."""
    uses, logs = np.bincount(cells.ravel(), minlength=count), np.log(by_cell + 1e-300)
    for _ in range(2):
        nodal = np.bincount(cells.ravel(), np.repeat(logs, cells.shape[1]), count) / np.maximum(uses, 1)
        logs = nodal[cells].mean(axis=1)
    return np.where(uses > 0, np.exp(nodal), np.inf)


def _fitted(
    walls: Walls, rows: Array, nodes: Array, normals: Array, by_zone: list[Array], misfits: Array
) -> tuple[Array, Array, Array]:
    """The linearised stress tensor at each node, the direction along its wall away from the edge, and the misfit.

    The samples fill a box in the wall, a gauge deep and wide. Those in a hole or in another material are left out.
    """
    skin, gauges = walls.skin, walls.gauges[rows]
    mesh, (gauss, shares) = skin.model.mesh, np.polynomial.legendre.leggauss(4)
    along = np.cross(normals, walls.inwards[rows])
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    frames = np.stack([np.cross(along, normals), -normals, along], axis=1)
    # A little towards the seam's middle, so that the rays start inside even from the end of an edge.
    corners = mesh.points[nodes] + 1e-3 * (mesh.points[walls.nodes[rows, 2]] - mesh.points[nodes])
    starts = corners + gauges[:, None] * (REACH * frames[:, 0] + 0.2 * frames[:, 1])
    left, right = (exits(walls.triangles, starts, sign * along, gauges / 2) / gauges for sign in (-1, 1))
    sideways = (right - left)[:, None] / 2 + (right + left)[:, None] / 2 * gauss
    away, deep, aside = np.broadcast_arrays(
        _DISTANCES[:, None, None], (1 + gauss[:, None]) / 2, sideways[:, None, None]
    )
    offsets = np.stack([away, deep, aside], axis=-1).reshape(len(rows), 3 * 16, 3)
    cells, places = cells_holding(mesh, (corners[:, None] + gauges[:, None, None] * offsets @ frames).reshape(-1, 3))
    nodal = np.stack(by_zone)[skin.zone_of_cell[cells, None], mesh.cells[cells]]
    samples = np.einsum("pn,pnc->pc", shape_functions(places)[0], nodal).reshape(len(rows), 3 * 16, 6)
    laws = skin.law_of_cell[np.asarray(skin.region.cells)[walls.facets[rows]]]
    inside = np.where(cells >= 0, skin.law_of_cell[cells], -1).reshape(len(rows), 3 * 16) == laws[:, None]
    weights = inside * np.tile(np.outer(shares, shares).ravel(), 3)
    # About the samples' own centre, so that a slope which they cannot tell comes out as none.
    total = np.maximum(weights.sum(axis=1), 1e-300)
    centres = np.vecmat(weights, offsets) / total[:, None]
    widths = np.column_stack([np.ones((len(rows), 2)), np.maximum(left + right, 1e-6)])
    terms, at_edge = _terms((offsets - centres[:, None]) / widths[:, None]), _terms(-centres / widths)
    weighted = terms.mT * (weights / total[:, None])[:, None]
    influences = np.vecmat(at_edge, np.linalg.solve(weighted @ terms + 1e-6 * np.eye(6), weighted))
    rough = np.sqrt(np.vecdot(influences**2, misfits[cells].reshape(influences.shape) ** 2))
    return as_tensors(np.vecmat(influences, samples)), frames[:, 0], rough


def _of_reactions(walls: Walls, rows: Array, nodes: Array, normals: Array, reactions: Array) -> Array:
    """A held face is a section: the linear traction with the force and the moment that it takes near each node."""
    skin, points, found = walls.skin, walls.skin.model.mesh.points, np.zeros((len(rows), 3))
    for patch in np.unique(patches := skin.patches[walls.facets[rows]]):
        where = skin.model.quadrature(skin.region.subset(skin.patches == patch))
        own, areas = np.unique(where.elements), where.to_nodes(np.ones_like(where.weights))
        for each in np.flatnonzero(patches == patch):
            offsets = (points[own] - points[nodes[each]]) / walls.gauges[rows[each]]
            frame = np.stack([walls.inwards[rows[each]], np.cross(normals[each], walls.inwards[rows[each]])])
            terms = np.column_stack([np.ones(len(own)), offsets @ frame.T])
            weighted = terms.T * np.exp(-((np.vecdot(offsets, offsets) / 4) ** 2))
            found[each] = np.linalg.lstsq(weighted @ (areas[own, None] * terms), weighted @ reactions[own], 1e-4)[0][0]
    half = (found - np.vecdot(found, normals)[:, None] * normals / 2)[:, :, None] * normals[:, None]
    return components(half + half.mT)


def _terms(offsets: Array) -> Array:
    away, deep, aside = np.moveaxis(offsets, -1, 0)
    return np.stack([np.ones_like(away), deep, aside, away, away * deep, away * aside], axis=-1)
