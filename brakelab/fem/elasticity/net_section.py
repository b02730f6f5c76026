"""The net-section stress at a sharp inner corner: N/A + M c/I and the shear, of the ligament that starts there.

The forces through the section are those of the elements that it cuts. They are in equilibrium on any mesh, so the
singular peak does not disturb them.
"""

from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, medians, unit
from brakelab.core.elements import EIGHTHS
from brakelab.core.mesh import Mesh
from brakelab.fem.elasticity.singular import Cause
from brakelab.fem.elasticity.stress import Recovery, Stresses, cell_forces, components, von_mises
from brakelab.fem.elasticity.walls import Walls
from brakelab.fem.linalg.kernels import compiled, over_rows
from brakelab.fem.search import boxes_of, is_near

_WHOLE, _NONE = 0.75, 1.4
"""From the ligament's middle, in its lengths: how far the section counts in full, and how far at all."""
_FAN, _CLEAR = np.linspace(-1, 1, 9), np.radians(1)
_MAX_SECTIONS = 300
_OF_EQUILIBRIUM = 0.04
"""A section's error over the misfit of the elements that it cuts."""


@dataclass(frozen=True, eq=False)
class _Sections:
    nodes: Array
    frames: Array
    """For each: its normal, the direction of its ligament, and that of the edge."""
    lengths: Array
    offsets: Array
    """How far from the edge it cuts, so as to miss the face beside it."""
    bends: Array
    """The edge's curvature towards the normal, which the section follows."""
    laws: Array
    held_sides: Array
    """1 if only the face beyond it is held, and -1 if only the other. The edge's own reactions belong to that face."""


def net_stresses(walls: Walls, rows: Array, nodes: Array, recovery: Recovery) -> Stresses:
    """At nodes of some rows, the most important first: straight under a short face, and the shortest way through."""
    skin, sections = walls.skin, _sections(walls, rows, nodes)
    mesh, count = skin.model.mesh, len(sections.nodes)
    areas, forces, misfits = np.zeros((count, 3, 3)), np.zeros((count, 6)), np.zeros(count)
    if count:
        near = _cells_near(mesh, sections)
        corners = mesh.points[mesh.cells[near]]
        over_rows(
            _cut, count, mesh.points[sections.nodes], sections.frames, sections.lengths, sections.offsets,
            sections.bends, sections.laws, sections.held_sides, corners, np.isin(mesh.cells[near], walls.nodes),
            boxes_of(corners), skin.law_of_cell[near],
            cell_forces(skin.model, recovery, near), recovery.misfits[near], EIGHTHS, areas, forces, misfits, least=10,
        )  # fmt: skip
    # At the very end of an edge a section may only graze the part. A whole ligament spreads by 0.25 lengths.
    spreads = areas[:, 0, 0] * areas[:, 1, 1] - areas[:, 0, 1] ** 2
    is_grazing = spreads <= (0.1 * sections.lengths * areas[:, 0, 0]) ** 2
    forces[is_grazing], misfits[is_grazing] = 0, 0
    tensors, misfits = section_stresses(areas, forces, sections.frames), misfits / np.maximum(areas[:, 0, 0], 1e-300)
    return Stresses(sections.nodes, tensors, von_mises(tensors), sections.lengths, _OF_EQUILIBRIUM * misfits)


def section_stresses(areas: Array, forces: Array, frames: Array) -> Array:
    """At the origin of each plane section, whose frame is its normal and the axes u and v.

    `areas` are ∫ φ φᵀ for φ = 1, u, v. `forces` are ∫ σ φ, the two shear forces, and the torque.
    """
    area = np.maximum(areas[:, 0, 0], 1e-300)
    centre, inverses = areas[:, 0, 1:] / area[:, None], np.linalg.pinv(areas, 1e-9)
    at_edge, mean, shear = np.vecdot(inverses[:, 0], forces[:, :3]), forces[:, 0] / area, forces[:, 3:5] / area[:, None]
    polar = np.maximum(areas[:, 1, 1] + areas[:, 2, 2] - area * np.vecdot(centre, centre), 1e-300)
    twist = (forces[:, 5] - centre[:, 0] * forces[:, 4] + centre[:, 1] * forces[:, 3]) / polar
    torsion = twist[:, None] * centre[:, ::-1] * (1, -1)
    # The shear of a force is nil at the edge, where bending is at its highest, so each is judged with the torsion.
    bent, sheared = np.column_stack([at_edge, torsion]), np.column_stack([mean, shear + torsion])
    local = np.where((bent**2 @ (1, 3, 3) > sheared**2 @ (1, 3, 3))[:, None], bent, sheared)
    half = np.vecmat(local * (0.5, 1, 1), frames)[:, :, None] * frames[:, None, 0]
    return components(half + half.mT)


def _sections(walls: Walls, rows: Array, nodes: Array) -> _Sections:
    skin, points = walls.skin, walls.skin.model.mesh.points
    is_notch = walls.has_cause(Cause.NOTCH)[rows]
    picks = np.flatnonzero(np.column_stack([is_notch & walls.is_short[rows], is_notch]))[: 8 * _MAX_SECTIONS]
    rows, nodes, is_under = rows[picks // 2], nodes[picks // 2], picks % 2 == 0
    normals, others = (skin.normals_at(walls.facets[each], nodes) for each in (rows, rows ^ 1))
    along, (first, second, middle) = unit(np.cross(normals, others)), np.moveaxis(points[walls.nodes[rows]], 1, 0)
    deep = np.where(is_under[:, None], -normals, _shortest_way(walls, rows, normals, others))
    across = np.cross(along, deep)
    across *= np.where(np.vecdot(across, walls.inwards[rows]) < 0, -1, 1)[:, None]
    bends = 4 * np.vecdot(first + second - 2 * middle, across) / np.vecdot(first - second, first - second)
    offsets = np.where(is_under, 0.03, 1e-6) * walls.gauges[rows]
    starts = (
        points[nodes]
        + 0.02 * (middle - points[nodes])
        + offsets[:, None] * across
        + 1e-3 * walls.gauges[rows, None] * deep
    )
    lengths = walls.exits(rows, starts, deep, np.full(len(rows), skin.model.mesh.extent))
    # Near the end of an edge a ray may leave through the face there, after a way that shrinks with the mesh.
    lengths = np.maximum(lengths, _along_edges(walls, rows, lengths, is_under))
    lengths = np.maximum(lengths, np.minimum(walls.gauges[rows], walls.gauges[rows ^ 1]))
    # Neighbours would give the same.
    places = np.column_stack(
        [np.floor(12 * points[nodes] / 2 ** np.ceil(np.log2(lengths))[:, None]), np.round(2 * deep)]
    )
    kept = np.sort(np.unique(places, axis=0, return_index=True)[1])[:_MAX_SECTIONS]
    laws, is_held = skin.laws[walls.facets[rows]], (skin.is_held & ~skin.is_joint)[walls.facets].astype(int)
    held_sides = is_held[rows] - is_held[rows ^ 1]
    columns = nodes, np.stack([across, deep, along], axis=1), lengths, offsets, bends, laws, held_sides
    return _Sections(*(each[kept] for each in columns))


def _along_edges(walls: Walls, rows: Array, values: Array, sorts: Array) -> Array:
    """For each value, the median of its sort along its edge of the part."""
    skin = walls.skin
    labels = np.column_stack([skin.patches[walls.facets[rows]], skin.patches[walls.facets[rows ^ 1]], sorts])
    spans = np.linalg.norm(np.diff(skin.model.mesh.points[walls.nodes[rows, :2]], axis=1), axis=2)[:, 0]
    return medians(np.unique(labels, axis=0, return_inverse=True)[1], values, spans)


def _shortest_way(walls: Walls, rows: Array, normals: Array, others: Array) -> Array:
    """Through the material, among the directions that come out of the corner's void."""
    mesh, half = walls.skin.model.mesh, np.arccos(np.clip(np.vecdot(normals, others), -1, 1)) / 2
    turns = np.maximum(np.minimum(half, np.pi / 2 - half) - _CLEAR, 0)[:, None, None] * _FAN[:, None]

    def fan(first: Array, second: Array) -> Array:
        return np.asarray(np.sin(turns) * unit(first - second)[:, None] - np.cos(turns) * unit(first + second)[:, None])

    # Measured from the seam's middle, where no face at its end is in the way.
    ways = fan(walls.normals[rows], walls.normals[rows ^ 1]).reshape(-1, 3)
    starts = np.repeat(mesh.points[walls.nodes[rows, 2]], len(_FAN), axis=0) + 1e-6 * mesh.extent * ways
    lengths = walls.exits(np.repeat(rows, len(_FAN)), starts, ways, np.full(len(ways), mesh.extent)).reshape(
        len(rows), len(_FAN)
    )
    return np.asarray(
        fan(normals, others)[np.arange(len(rows)), _along_edges(walls, rows, lengths.argmin(axis=1), rows < 0)]
    )


def _cells_near(mesh: Mesh, sections: _Sections) -> Array:
    origins, reach, boxes = (
        mesh.points[sections.nodes],
        2 * sections.lengths[:, None],
        boxes_of(mesh.points[mesh.cells]),
    )
    low, high = (origins - reach).min(axis=0), (origins + reach).max(axis=0)
    return np.flatnonzero(((boxes[:, 1] >= low) & (boxes[:, 0] <= high)).all(axis=1))


@compiled
def _weight(deep: float, along: float, length: float) -> float:
    return min(1.0, max(0.0, (_NONE - float(np.hypot(deep - length / 2, along)) / length) / (_NONE - _WHOLE)))


@compiled
def _cut(
    first: int, last: int, origins: Array, frames: Array, lengths: Array, offsets: Array, bends: Array, laws: Array,
    held_sides: Array, corners: Array, on_edges: Array, boxes: Array, law_of_cell: Array, nodal: Array, rough: Array,
    eighths: Array, areas: Array, forces: Array, misfits: Array,
) -> None:  # fmt: skip
    """Sums what `section_stresses` takes."""
    local, force, outline, is_beyond = np.empty((10, 3)), np.empty(3), np.empty((4, 2)), np.empty(10, np.bool_)
    for row in range(first, last):
        length, frame, (x, y, z) = lengths[row], frames[row], origins[row]
        for cell in range(len(corners)):
            if law_of_cell[cell] != laws[row] or not is_near(boxes, cell, x, y, z, 2 * length):
                continue
            for node in range(10):
                u, v, w = corners[cell, node, 0] - x, corners[cell, node, 1] - y, corners[cell, node, 2] - z
                for axis in range(3):
                    local[node, axis] = frame[axis, 0] * u + frame[axis, 1] * v + frame[axis, 2] * w
                local[node, 0] -= _rise(bends[row], local[node, 2])
                is_beyond[node] = local[node, 0] > offsets[row]
                if held_sides[row] and on_edges[cell, node] and np.hypot(local[node, 0], local[node, 1]) < 0.1 * length:
                    is_beyond[node] = held_sides[row] > 0
            if is_beyond.sum() in (0, 10):
                continue
            for node in range(10):
                height, deep, along = local[node, 0], local[node, 1], local[node, 2]
                weight = _weight(deep, along, length) * is_beyond[node]
                for axis in range(3):
                    force[axis] = 0.0
                    for each in range(3):
                        force[axis] += weight * frame[axis, each] * nodal[cell, node, each]
                sine = min(0.95, max(-0.95, bends[row] * along))
                cosine = np.sqrt(1 - sine * sine)
                pull, slide = cosine * force[0] - sine * force[2], sine * force[0] + cosine * force[2]
                for k, term in enumerate((
                    pull, deep * pull - height * force[1], along * pull - height * slide,
                    force[1], slide, deep * slide - along * force[1],
                )):  # fmt: skip
                    forces[row, k] += term
            before = areas[row, 0, 0]
            for piece in eighths:
                _add_area(outline, _outline(local, piece, offsets[row], outline), length, bends[row], areas[row])
            misfits[row] += rough[cell] * (areas[row, 0, 0] - before)


@compiled
def _rise(bend: float, along: float) -> float:
    """Of a circle over its tangent."""
    return bend * along**2 / (1 + float(np.sqrt(max(0.0, 1 - (bend * along) ** 2))))


@compiled
def _outline(local: Array, piece: Array, level: float, outline: Array) -> int:
    """Where a level crosses a linear tetrahedron's edges, in order round it. Returns how many it crosses."""
    count = 0
    for above in piece:
        for below in piece:
            if local[above, 0] > level >= local[below, 0]:
                share = (local[above, 0] - level) / (local[above, 0] - local[below, 0])
                for axis in range(2):
                    outline[count, axis] = (1 - share) * local[above, axis + 1] + share * local[below, axis + 1]
                count += 1
    for axis in range(2 if count == 4 else 0):
        outline[2, axis], outline[3, axis] = outline[3, axis], outline[2, axis]
    return count


@compiled
def _add_area(outline: Array, count: int, length: float, bend: float, sums: Array) -> None:
    for fan in range(1, count - 1):
        ux, uy = outline[fan, 0] - outline[0, 0], outline[fan, 1] - outline[0, 1]
        third = abs(ux * (outline[fan + 1, 1] - outline[0, 1]) - uy * (outline[fan + 1, 0] - outline[0, 0])) / 6
        for a, b in ((0, fan), (fan, fan + 1), (fan + 1, 0)):
            terms = 1.0, (outline[a, 0] + outline[b, 0]) / 2, (outline[a, 1] + outline[b, 1]) / 2
            weight = third * _weight(terms[1], terms[2], length) / np.sqrt(max(0.1, 1 - (bend * terms[2]) ** 2))
            for i in range(3):
                for j in range(3):
                    sums[i, j] += weight * terms[i] * terms[j]
