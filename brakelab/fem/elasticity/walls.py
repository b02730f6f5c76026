"""The walls that meet at singular edges, and how far a singularity is felt in each. All of it is geometry."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from brakelab.core.arrays import Array, Point, medians, unit
from brakelab.core.elements import EDGES
from brakelab.fem.elasticity.singular import Cause, Singularity, singular_seams
from brakelab.fem.elasticity.skin import Skin
from brakelab.fem.linalg.kernels import compiled, over_rows
from brakelab.fem.search import BLOCK, Triangles, block_boxes, boxes_of, is_near

REACH = 0.4
"""Of a wall's gauge. As in the IIW's hot-spot method, the singular part of the stress has faded there."""
_TURN = 0.2
"""In radians. Where a concave face turns by more on the way from a singular edge, it is a notch of its own."""
_JUMP_GAUGE = 0.25
"""A jump in the traction disturbs far less than a corner does."""
_ON_THE_EDGE = 0.03
_DIP = 0.3
"""A face also ends where it has curved away below a line of this slope."""
_SPAN, _ACUTE = 3, 88
_DETAIL, _SLIGHT = 5, 0.2
_OWN_HEAT = 0.3
"""A stress is not a singularity's if the temperature, by changing on the way from there, causes this share of it."""


@dataclass(frozen=True, eq=False)
class Walls:
    """A row for each side of each singular seam."""

    skin: Skin
    kinds: list[Singularity]
    kind: Array
    nodes: Array
    """The seam's ends and middle."""
    facets: Array
    normals: Array
    inwards: Array
    gauges: Array
    """The wall's thickness, or the length of its face if that is less; the median along the part's edge."""
    widths: Array
    """The gauges by which singularities reach."""
    is_short: Array
    """Whether the gauge is the length of the face."""
    triangles: Triangles
    """Of the whole skin."""

    def exits(self, rows: Array, origins: Array, directions: Array, reach: Array) -> Array:
        """How far rays run through the material of some rows; at most their `reach`."""
        return self.triangles.exits(np.asarray(self.skin.region.cells)[self.facets[rows]], origins, directions, reach)

    def shadows(self, heat: Array, stress: Array) -> Array:
        """The nodes that feel a singularity.

        A row reaches under its own face, and not round a notch or into a hot spot. At each node, `heat` is the stress
        that preventing its expansion would cause.
        """
        skin, points = self.skin, self.skin.model.mesh.points
        values, vectors = skin.principal_curvatures
        hollows = np.zeros_like(points)
        order = np.argsort(-values[:, 0])  # the most concave facet at a node has the last word
        hollows[skin.facets[order]] = (np.minimum(values[:, :1], 0) * vectors[:, :, 0])[order, None]
        return np.isin(np.arange(len(points)), self.nodes) | (self._shading(points, hollows, heat, stress) > 0)

    def has_cause(self, cause: Cause) -> Array:
        return _of_cause(self.kinds, cause)[self.kind]

    @property
    def is_weak(self) -> Array:
        return self.has_cause(Cause.TRACTION_JUMPS)

    @property
    def _is_rim(self) -> Array:
        return _are_rims(self.kinds)[self.kind]

    @property
    def _is_flat(self) -> Array:
        return np.repeat(np.vecdot(self.normals[::2], self.normals[1::2]) > 0.99, 2)

    def details(self, stresses: Array) -> Array:
        """The rows that have only a larger wall's singular stress. Each has one of these raw `stresses`.

        They are short faces, such as a chamfer at a clamp, and the edges of loads that are too small to matter there.
        """
        tractions = np.linalg.norm(self.skin.tractions.mean(axis=1)[self.facets], axis=1).reshape(-1, 2).max(axis=1)
        is_slight = np.repeat(tractions, 2) < _SLIGHT * stresses
        # A loaded face that is larger than the wall's reach shows its stress outside that too.
        areas = np.bincount(self.skin.patches, self.skin.quadrature.weights.sum(axis=1))
        loaded = areas[self.skin.patches[self.facets]] * self.skin.conditions[self.facets].any(axis=1)
        is_slight |= np.repeat(loaded.reshape(-1, 2).max(axis=1), 2) > self._over_them**2
        ratios = self._over_them / self.gauges
        # A pad that is held by itself takes its whole force, however small it is.
        skin = self.skin
        is_pad = skin.is_held & ~skin.is_joint
        pairs = skin.seams.facets[skin.is_border]
        is_pad &= ~np.isin(skin.patches, skin.patches[pairs[is_pad[pairs].all(axis=1)]])
        is_small = self.is_short & (ratios > _DETAIL) & ~is_pad[self.facets] & ~self.has_cause(Cause.NOTCH)
        # Samples across a small patch would lie by its far rim. Its middle is regular, and speaks for it.
        is_covered = skin.is_touched[self.facets] | (skin.is_joint[self.facets] & self._is_flat)
        is_small |= self.is_short & is_covered & self._is_rim
        return np.where(self.is_weak, is_slight & (ratios > 2), is_small)

    @cached_property
    def _over_them(self) -> Array:
        """The largest gauge among the walls that reach the place where each row would be sampled."""
        points = self.skin.model.mesh.points
        centres = points[self.nodes[:, 2]] + self.gauges[:, None] * (0.7 * self.inwards - 0.5 * self.normals)
        none = np.zeros(max(len(points), len(centres)))
        return self._shading(centres, 0 * centres, none, none) if len(centres) else self.gauges

    def _shading(self, points: Array, hollows: Array, heat: Array, stress: Array) -> Array:
        """For each point, the largest gauge among the walls that reach it, or 0."""
        found, blocks = np.zeros(len(points)), block_boxes(boxes_of(points[:, None]))
        order = np.argsort(-self.widths, kind="stable")
        halves, rows = self.nodes[order][:, [[2, 0], [2, 1]]].reshape(-1, 2), np.repeat(order, 2)
        ends = self.skin.model.mesh.points[halves]
        over_rows(
            _shade, len(blocks), ends, heat[halves], self.normals[rows], self.widths[rows], points, blocks, hollows,
            heat, stress, found, least=100,
        )  # fmt: skip
        return found

    def touching(self, point: Point, jumps: bool = False) -> Singularity | None:
        """The strong singularity that a point lies on, if any; or also one at which the stress only `jumps`."""
        starts, ends = np.moveaxis(self.skin.model.mesh.points[self.nodes[:, [[2, 0], [2, 1]]]], 2, 0)
        offsets, spans = point - starts, ends - starts
        shares = np.clip(np.vecdot(offsets, spans) / np.vecdot(spans, spans), 0, 1)[..., None]
        distances = np.linalg.norm(offsets - shares * spans, axis=2).min(axis=1, initial=np.inf)
        near = self.kind[(distances < _ON_THE_EDGE * self.gauges) & (jumps | ~self.is_weak)]
        return self.kinds[near.min()] if len(near) else None


def _of_cause(kinds: list[Singularity], cause: Cause) -> Array:
    return np.array([each.cause == cause for each in kinds], dtype=bool)


def _are_rims(kinds: list[Singularity]) -> Array:
    """Which are the rim of a patch of contact, or of another material."""
    return np.asarray(_of_cause(kinds, Cause.CONTACT_ENDS) | _of_cause(kinds, Cause.MATERIALS))


def find_walls(skin: Skin) -> Walls:
    mesh, seams, (kinds, numbers) = skin.model.mesh, skin.seams, singular_seams(skin)
    own = np.flatnonzero(numbers >= 0)
    nodes, kind, facets = np.repeat(seams.nodes[own], 2, axis=0), np.repeat(numbers[own], 2), seams.facets[own].ravel()
    normals, inwards = seams.normals[own].reshape(-1, 3), seams.inwards[own].reshape(-1, 3)
    middles = mesh.points[nodes[:, 2]]
    # From the seam itself, a ray could graze the face beyond it, or the flat triangles that stand for a curved one.
    inset = np.vecdot(mesh.points[skin.facets[facets]].mean(axis=1) - middles, inwards)[:, None]
    runs = _runs(skin, skin.patches[facets], middles, inwards, np.cross(normals, inwards))
    clear = np.minimum(2 * _sags(skin)[skin.patches[seams.facets[own, ::-1].ravel()]], 0.1 * runs)
    starts = middles + np.abs(inset) * (0.05 * inwards - 0.015 * normals) + clear[:, None] * inwards
    triangles = Triangles(mesh, skin.region)
    exits = partial(triangles.exits, np.asarray(skin.region.cells)[facets])
    runs = np.minimum(clear + exits(starts, inwards - _DIP * normals, runs), runs)
    bends = np.vecdot(inwards, np.matvec(skin.curvatures[facets], inwards))
    # At an acute edge, a ray along the normal would leave at once through the other face, so it runs beside that.
    is_acute = np.repeat(seams.angles[own] < _ACUTE, 2)[:, None]
    rays = np.where(is_acute, seams.inwards[own, ::-1].reshape(-1, 3), -normals)
    slants, deepest = (
        np.maximum(-np.vecdot(rays, normals), 1e-3),
        np.minimum(runs, _TURN / REACH / np.maximum(-bends, 1e-12)),
    )
    sizes = exits(starts + is_acute * np.abs(inset) * 0.015 * (normals + rays), rays, farthest := deepest / slants)
    sizes = np.where(sizes < farthest, slants * sizes, deepest)
    faces = (mesh.faces_of(skin.region) if mesh.backing else skin.patches)[seams.facets[own]]
    sides = np.column_stack([faces.ravel(), faces[:, ::-1].ravel(), skin.patches[facets], kind])
    lengths = np.linalg.norm(mesh.points[nodes[:, 0]] - mesh.points[nodes[:, 1]], axis=1)
    edges = np.unique(sides, axis=0, return_inverse=True)[1]
    gauges, is_short = medians(edges, sizes, lengths), medians(edges, sizes == runs, lengths)
    # What a small patch of contact or of another material causes in a thick wall fades within the patch's own size.
    is_rim = _are_rims(kinds)[kind]
    spans = np.where(is_rim & (skin.is_touched | skin.is_joint)[facets], medians(edges, runs, lengths), np.inf)
    gauges = np.minimum(gauges, np.repeat(spans.reshape(-1, 2).min(axis=1), 2))
    gauges[_of_cause(kinds, Cause.TRACTION_JUMPS)[kind]] *= _JUMP_GAUGE
    # The net section speaks for the whole of a short face at a corner, however the stress runs along it.
    is_spanned = is_short & _of_cause(kinds, Cause.NOTCH)[kind]
    widest = np.where(is_spanned, np.minimum(_SPAN * gauges, _TURN / REACH / np.maximum(-bends, 1e-12)), gauges)
    widths = np.where(is_spanned, medians(edges, exits(starts, -normals, widest), lengths), gauges)
    return Walls(skin, kinds, kind, nodes, facets, normals, inwards, gauges, widths, is_short, triangles)


def _sags(skin: Skin) -> Array:
    """For each patch, how far the triangles of its facets' quarters lie from it."""
    nodes, found = skin.model.mesh.points[skin.facets], np.zeros(skin.patches.max() + 1)
    bulges = np.vecdot(nodes[:, 3:] - nodes[:, EDGES[2]].mean(axis=2), skin.normals[:, 3:])
    np.maximum.at(found, skin.patches, bulges.max(axis=1) / 4)
    return found


def _runs(skin: Skin, patches: Array, starts: Array, inwards: Array, along: Array) -> Array:
    """How far each start's patch goes on, square to its seam."""
    mesh, seams, found = skin.model.mesh, skin.seams, np.full(len(starts), skin.model.mesh.extent)
    borders, sides = seams.nodes[skin.is_border], skin.patches[seams.facets[skin.is_border]]
    for patch in np.unique(patches):
        halves = mesh.points[borders[(sides == patch).any(axis=1)][:, [[0, 2], [2, 1]]]].reshape(-1, 2, 3)
        _cut_borders(np.flatnonzero(patches == patch), starts, inwards, unit(along), halves, 1e-7 * mesh.extent, found)
    return found


@compiled
def _cut_borders(
    rows: Array, starts: Array, inwards: Array, along: Array, borders: Array, least: float, found: Array
) -> None:
    for row in rows:
        for each in range(len(borders)):
            before = after = ahead = squared = 0.0
            for axis in range(3):
                before += (borders[each, 0, axis] - starts[row, axis]) * along[row, axis]
                after += (borders[each, 1, axis] - starts[row, axis]) * along[row, axis]
            if before * after > 0 or before == after:
                continue
            for axis in range(3):
                offset = (after * borders[each, 0, axis] - before * borders[each, 1, axis]) / (after - before) - starts[
                    row, axis
                ]
                ahead, squared = ahead + offset * inwards[row, axis], squared + offset * offset
            if ahead > least:
                found[row] = min(found[row], np.sqrt(squared))


@compiled
def _shade(
    first: int, last: int, ends: Array, end_heat: Array, normals: Array, gauges: Array, points: Array, blocks: Array,
    hollows: Array, heat: Array, stress: Array, found: Array,
) -> None:  # fmt: skip
    """For blocks of points, and straight pieces of seams with the largest gauges first."""
    for block in range(first, last):
        start, stop = BLOCK * block, min(len(points), BLOCK * (block + 1))
        left = stop - start
        for row in range(len(ends)):
            px, py, pz, reach = ends[row, 0, 0], ends[row, 0, 1], ends[row, 0, 2], REACH * gauges[row]
            ax, ay, az = ends[row, 1, 0] - px, ends[row, 1, 1] - py, ends[row, 1, 2] - pz
            if not left:
                break
            if not is_near(blocks, block, px, py, pz, reach + abs(ax) + abs(ay) + abs(az)):
                continue
            for node in range(start, stop):
                x, y, z = points[node, 0] - px, points[node, 1] - py, points[node, 2] - pz
                share = min(1.0, max(0.0, (x * ax + y * ay + z * az) / (ax * ax + ay * ay + az * az)))
                x, y, z = x - share * ax, y - share * ay, z - share * az
                distance = np.sqrt(x * x + y * y + z * z)
                at_foot = (1 - share) * end_heat[row, 0] + share * end_heat[row, 1]
                if (
                    distance < reach
                    and not found[node]
                    and x * normals[row, 0] + y * normals[row, 1] + z * normals[row, 2] < 0.3 * distance + 0.02 * reach
                    and abs(x * hollows[node, 0] + y * hollows[node, 1] + z * hollows[node, 2]) < _TURN
                    and abs(heat[node] - at_foot) <= _OWN_HEAT * stress[node]
                ):
                    found[node], left = gauges[row], left - 1
