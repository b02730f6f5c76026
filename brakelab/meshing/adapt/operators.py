"""Compiled sweeps over a straight-sided mesh: splitting, collapsing and swapping edges, and moving vertices.

Segments of the part's edges, triangles of its faces, and tetrahedra are rows of one table, padded with -1. Every change
is one substitution: in the simplices that hold some vertices, each of those in turn gives way to an apex.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from brakelab.core.arrays import Array

compiled: Callable[[Callable[..., Any]], Callable[..., Any]] = njit(cache=True, nogil=True, fastmath=True)
LONG, SHORT = 1.4, 0.6
"""Edge lengths in the metric, where the ideal is 1."""
_GOOD = 0.55
"""The mean ratio, which is 1 for a regular tetrahedron, above which a cell is left alone."""
_FLAT = 0.05
_FACING = 0.95
MAX_AROUND = 400


class Complex(NamedTuple):
    points: Array
    metrics: Array
    """For each vertex: xx, yy, zz, xy, yz, xz."""
    normals: Array
    """Of either sign; zero except within a curved face."""
    simplices: Array
    labels: Array
    """-1 for a simplex that is gone."""
    first: Array
    """Each vertex's simplices are a linked list, whose items are 4 * simplex + corner."""
    following: Array
    used: Array
    """The number of simplices, in an array so that it can grow."""


@compiled
def link(mesh: Complex, simplex: int) -> None:
    for corner in range(4):
        vertex = mesh.simplices[simplex, corner]
        if vertex >= 0:
            mesh.following[4 * simplex + corner] = mesh.first[vertex]
            mesh.first[vertex] = 4 * simplex + corner


@compiled
def link_all(mesh: Complex) -> None:
    for simplex in range(mesh.used[0]):
        link(mesh, simplex)


@compiled
def _has(row: Array, vertex: int) -> bool:
    return bool(row[0] == vertex or row[1] == vertex or row[2] == vertex or row[3] == vertex)


@compiled
def _around(mesh: Complex, a: int, b: int, c: int, found: Array) -> int:
    """Lists the simplices that hold all three vertices, which may be the same. None, if they are too many."""
    count, item, previous = 0, mesh.first[a], -1
    while item >= 0:
        simplex, following = item // 4, mesh.following[item]
        if mesh.labels[simplex] >= 0:
            previous = item
            if _has(mesh.simplices[simplex], b) and _has(mesh.simplices[simplex], c):
                if count == len(found):
                    return 0
                found[count], count = simplex, count + 1
        elif previous < 0:
            mesh.first[a] = following
        else:
            mesh.following[previous] = following
        item = following
    return count


@compiled
def _squared(points: Array, a: int, b: int, m: tuple[float, float, float, float, float, float]) -> float:
    x, y, z = points[b, 0] - points[a, 0], points[b, 1] - points[a, 1], points[b, 2] - points[a, 2]
    return float(m[0] * x * x + m[1] * y * y + m[2] * z * z + 2 * (m[3] * x * y + m[4] * y * z + m[5] * x * z))


@compiled
def length(mesh: Complex, a: int, b: int) -> float:
    """The geometric mean of what the two ends make of it."""
    m, n = mesh.metrics[a], mesh.metrics[b]
    first = _squared(mesh.points, a, b, (m[0], m[1], m[2], m[3], m[4], m[5]))
    return float(np.sqrt(np.sqrt(first * _squared(mesh.points, a, b, (n[0], n[1], n[2], n[3], n[4], n[5])))))


@compiled
def lengths(mesh: Complex, edges: Array) -> Array:
    return np.array([length(mesh, edges[row, 0], edges[row, 1]) for row in range(len(edges))])


@compiled
def _cross(p: Array, a: int, b: int, c: int) -> tuple[float, float, float]:
    ux, uy, uz = p[b, 0] - p[a, 0], p[b, 1] - p[a, 1], p[b, 2] - p[a, 2]
    vx, vy, vz = p[c, 0] - p[a, 0], p[c, 1] - p[a, 1], p[c, 2] - p[a, 2]
    return uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx


@compiled
def _quality(mesh: Complex, a: int, b: int, c: int, d: int) -> float:
    """The mean ratio in the corners' mean metric; negative for an inverted cell."""
    p, g = mesh.points, mesh.metrics
    x, y, z = _cross(p, a, b, c)
    volume = x * (p[d, 0] - p[a, 0]) + y * (p[d, 1] - p[a, 1]) + z * (p[d, 2] - p[a, 2])
    if volume <= 0:
        return -1.0
    m = (
        g[a, 0] + g[b, 0] + g[c, 0] + g[d, 0], g[a, 1] + g[b, 1] + g[c, 1] + g[d, 1],
        g[a, 2] + g[b, 2] + g[c, 2] + g[d, 2], g[a, 3] + g[b, 3] + g[c, 3] + g[d, 3],
        g[a, 4] + g[b, 4] + g[c, 4] + g[d, 4], g[a, 5] + g[b, 5] + g[c, 5] + g[d, 5],
    )  # fmt: skip
    determinant = m[0] * m[1] * m[2] + 2 * m[3] * m[4] * m[5] - m[0] * m[4] ** 2 - m[1] * m[5] ** 2 - m[2] * m[3] ** 2
    squares = _squared(p, a, b, m) + _squared(p, a, c, m) + _squared(p, a, d, m)
    squares += _squared(p, b, c, m) + _squared(p, b, d, m) + _squared(p, c, d, m)
    return float(12 * np.cbrt(volume * volume * determinant / 4) / squares)


@compiled
def _facing(mesh: Complex, a: int, b: int, c: int) -> float:
    """The least cosine between a triangle's normal and the part's, at its corners."""
    (x, y, z), least = _cross(mesh.points, a, b, c), 1.0
    for vertex in (a, b, c):
        normal = mesh.normals[vertex]
        if normal[0] or normal[1] or normal[2]:
            least = min(
                least, abs(x * normal[0] + y * normal[1] + z * normal[2]) / np.sqrt(x * x + y * y + z * z + 1e-300)
            )
    return least


@compiled
def _worst(mesh: Complex, old: Array) -> tuple[float, float]:
    """The least quality of the cells among some simplices, and the least facing of the triangles."""
    quality = facing = 1.0
    for simplex in old:
        a, b, c, d = mesh.simplices[simplex]
        if d >= 0:
            quality = min(quality, _quality(mesh, a, b, c, d))
        elif c >= 0:
            facing = min(facing, _facing(mesh, a, b, c))
    return quality, facing


@compiled
def _trial(mesh: Complex, old: Array, gone: tuple[int, int, int], apex: int, floor: float, facing: float) -> float:
    """The least quality after a substitution, or -1 if that is under `floor` or a triangle would face badly."""
    least = 1.0
    for simplex in old:
        row = mesh.simplices[simplex]
        for corner in range(0 if _has(row, apex) or row[2] < 0 else 4):
            if row[corner] not in gone:
                continue
            a, b = apex if corner == 0 else row[0], apex if corner == 1 else row[1]
            c, d = apex if corner == 2 else row[2], apex if corner == 3 else row[3]
            if d >= 0:
                least = min(least, _quality(mesh, a, b, c, d))
                if least <= floor:
                    return -1.0
                continue
            (x, y, z), (u, v, w) = _cross(mesh.points, a, b, c), _cross(mesh.points, row[0], row[1], row[2])
            if x * u + y * v + z * w <= 0 or _facing(mesh, a, b, c) < facing:
                return -1.0
    return least


@compiled
def _substitute(mesh: Complex, old: Array, gone: tuple[int, int, int], apex: int) -> None:
    for simplex in old:
        for corner in range(0 if _has(mesh.simplices[simplex], apex) else 4):
            if mesh.simplices[simplex, corner] in gone:
                new = mesh.used[0]
                for each in range(4):
                    mesh.simplices[new, each] = apex if each == corner else mesh.simplices[simplex, each]
                mesh.labels[new], mesh.used[0] = mesh.labels[simplex], new + 1
                link(mesh, new)
        mesh.labels[simplex] = -1


@compiled
def _is_full(mesh: Complex) -> bool:
    return bool(mesh.used[0] + 3 * MAX_AROUND > len(mesh.labels))


@compiled
def _least_corners(mesh: Complex, simplices: Array) -> int:
    """2 on an edge of the part, 3 on a face, 4 inside."""
    least = 4
    for simplex in simplices:
        if mesh.simplices[simplex, 3] < 0:
            least = min(least, 2 if mesh.simplices[simplex, 2] < 0 else 3)
    return least


@compiled
def split(mesh: Complex, edges: Array, first_new: int) -> None:
    """Each edge at its own new vertex. One that would flatten a cell starts on the chord, and must `settle` later."""
    found = np.empty(MAX_AROUND, np.int64)
    for row in range(len(edges)):
        (a, b), new = edges[row], first_new + row
        old = found[: 0 if _is_full(mesh) else _around(mesh, a, b, b, found)]
        if _trial(mesh, old, (a, b, b), new, min(_FLAT, 0.2 * _worst(mesh, old)[0]), 0.0) < 0:
            for axis in range(3):
                mesh.points[new, axis] = (mesh.points[a, axis] + mesh.points[b, axis]) / 2
        _substitute(mesh, old, (a, b, b), new)


@compiled
def settle(mesh: Complex, vertices: Array, targets: Array) -> None:
    """Moves vertices as far towards their targets as their cells allow. Swaps then remove the flat ones."""
    found, start = np.empty(MAX_AROUND, np.int64), np.empty(3)
    for vertex in vertices:
        old = found[: _around(mesh, vertex, vertex, vertex, found)]
        floor = min(_FLAT, 0.7 * _worst(mesh, old)[0])
        for axis in range(3):
            start[axis] = mesh.points[vertex, axis]
        for rest in (0.0, 0.3, 0.5, 0.7, 0.85, 0.95, 1.0):
            for axis in range(3):
                mesh.points[vertex, axis] = (1 - rest) * targets[vertex, axis] + rest * start[axis]
            if _worst(mesh, old)[0] > floor:
                break


@compiled
def collapse(mesh: Complex, edges: Array, removable: Array) -> None:
    """One end of each edge goes into the other."""
    found, spare = np.empty(MAX_AROUND, np.int64), np.empty(MAX_AROUND, np.int64)
    for row in range(len(edges)):
        for end in range(2):
            a, b = edges[row, end], edges[row, 1 - end]
            count = _around(mesh, a, b, b, spare)
            if not removable[a] or _is_full(mesh) or not count:
                continue
            old = found[: _around(mesh, a, a, a, found)]
            if _least_corners(mesh, old) == _least_corners(mesh, spare[:count]) and _may_merge(mesh, old, a, b, spare):
                quality, facing = _worst(mesh, old)
                if _trial(mesh, old, (a, a, a), b, min(0.3, 0.9 * quality), min(facing, _FACING)) > 0:
                    _substitute(mesh, old, (a, a, a), b)


@compiled
def _may_merge(mesh: Complex, old: Array, a: int, b: int, spare: Array) -> bool:
    """Whether no edge grows too long, and no two edges of the surface become one."""
    for simplex in old:
        row = mesh.simplices[simplex]
        for other in row:
            if other < 0 or other in (a, b):
                continue
            if length(mesh, b, other) > max(LONG, length(mesh, a, other)):
                return False
            count = _around(mesh, b, other, other, spare) if row[3] < 0 else 0
            if count:
                was = _least_corners(mesh, spare[:count])
                count = _around(mesh, a, b, other, spare)
                if not count or (was < 4 and _least_corners(mesh, spare[:count]) == 4):
                    return False
    return len(old) > 0


@compiled
def swap(mesh: Complex, active: Array) -> None:
    """Each poor cell at an active vertex loses an edge or a side, if that leaves better ones."""
    found, spare, cell = np.empty(MAX_AROUND, np.int64), np.empty(MAX_AROUND, np.int64), 0
    while cell < mesh.used[0] and not _is_full(mesh):
        a, b, c, d = mesh.simplices[cell]
        is_active = d >= 0 and mesh.labels[cell] >= 0 and (active[a] or active[b] or active[c] or active[d])
        if is_active and _quality(mesh, a, b, c, d) < _GOOD:
            for gone in (
                (a, b, b), (a, c, c), (a, d, d), (b, c, c), (b, d, d), (c, d, d),
                (a, b, c), (a, b, d), (a, c, d), (b, c, d),
            ):  # fmt: skip
                old = found[: _around(mesh, gone[0], gone[1], gone[2], found)]
                apex = _best_apex(mesh, old, gone, spare)
                if apex >= 0:
                    _substitute(mesh, old, gone, apex)
                    break
        cell += 1


@compiled
def _best_apex(mesh: Complex, old: Array, gone: tuple[int, int, int], spare: Array) -> int:
    """-1 if there is none. Within a face, it is the far corner of one of the edge's two triangles."""
    corners, count, cells = _least_corners(mesh, old), 0, 0
    if corners == 2 or (corners == 3 and gone[1] != gone[2]) or len(old) > 9:
        return -1
    for simplex in old:
        cells += mesh.simplices[simplex, 3] >= 0
        for vertex in mesh.simplices[simplex]:
            is_new = vertex >= 0 and vertex not in gone and (corners == 4 or mesh.simplices[simplex, 3] < 0)
            for known in range(count):
                is_new = is_new and spare[known] != vertex
            if is_new:
                spare[count], count = vertex, count + 1
    if corners == 3:
        if count != 2 or length(mesh, spare[0], spare[1]) > max(LONG, length(mesh, gone[0], gone[1])):
            return -1
        if _around(mesh, spare[0], spare[1], spare[1], spare[2:]) and cells > 1:
            return -1
        if _least_corners(mesh, spare[2 : 2 + _around(mesh, spare[0], spare[1], spare[1], spare[2:])]) < 4:
            return -1
    (best, facing), chosen = _worst(mesh, old), -1
    for apex in spare[:count]:
        quality = _trial(mesh, old, gone, apex, 1.02 * best, min(facing, _FACING))
        if quality > 0:
            best, chosen = quality, apex
    return chosen


@compiled
def smooth(mesh: Complex, vertices: Array) -> None:
    """Moves inner vertices towards where their edges are equally long in the metric, if their worst cell gains."""
    found, start, pull = np.empty(MAX_AROUND, np.int64), np.empty(3), np.empty(3)
    for vertex in vertices:
        old = found[: _around(mesh, vertex, vertex, vertex, found)]
        before = _worst(mesh, old)[0] if _least_corners(mesh, old) == 4 else 1.0
        if before > _GOOD:
            continue
        for axis in range(3):
            start[axis], pull[axis] = mesh.points[vertex, axis], 0.0
        total = 0.0
        for simplex in old:
            a, b, c, d = mesh.simplices[simplex]
            weight = 1 / max(_quality(mesh, a, b, c, d), 1e-3) ** 2
            for other in mesh.simplices[simplex]:
                if other != vertex:
                    share = weight * length(mesh, vertex, other)
                    total += share
                    for axis in range(3):
                        pull[axis] += share * (mesh.points[other, axis] - start[axis])
        for step in (0.5, 0.2, -0.2, 0.0):
            for axis in range(3):
                mesh.points[vertex, axis] = start[axis] + step * pull[axis] / total
            if _worst(mesh, old)[0] > before:
                break
