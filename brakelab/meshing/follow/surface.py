"""Small elements where a condition changes fast along its faces."""

from __future__ import annotations

from dataclasses import replace
from math import inf
from typing import Protocol

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh
from brakelab.meshing.subdivide import bisected

_ROUGH = 0.35
"""Of a condition's range: a facet over which it changes by more does not resolve it."""
_LEAST_RANGE = 0.2
"""Of its greatest magnitude. A ripple on an even load is judged against that, and needs no refinement."""
_ROUGH_SHARE = 0.25
"""Of the area on which a condition acts, how much may stay rough. A jump is never resolved."""
_MOST_FACETS, _MOST_ROUNDS = 1200, 40
"""The budget: facets that are halved in one round, and rounds."""
_SKINS_WIDE = 2.0
"""A facet at the edge of a heated spot that is wider than this many skin depths overshoots."""
_INSET = 0.02
"""Of the way to its centre: a facet is sampled inside its nodes, as a jump along its side does no harm."""


class SurfacePattern(Protocol):
    """A load or a thermal condition, sampled on its CAD faces."""

    @property
    def varies_in_space(self) -> bool: ...

    @property
    def points(self) -> Array:
        """(point, axis)."""

    @property
    def areas(self) -> Array:
        """That each of the points stands for."""

    @property
    def moments(self) -> Array:
        """Times that between them show each of its shapes."""

    @property
    def shortest_time(self) -> float:
        """For which it acts on one spot."""

    def at(self, points: Array, time: float) -> Array: ...


def refined_at_pattern(mesh: Mesh, region: str, pattern: SurfacePattern, scale: float, skin: float = inf) -> Mesh:
    """Halves the facets over which a condition changes fast, within a budget. `skin` is a transient's depth, in mm."""
    if not pattern.varies_in_space:
        return mesh
    values = np.array([pattern.at(pattern.points, time) for time in pattern.moments])  # (moment, point)
    ranges = np.maximum(np.ptp(values, axis=1), _LEAST_RANGE * np.abs(values).max(axis=1))[:, None] + 1e-300
    acting_areas = _areas_that_stand_out(values, ranges, pattern.areas)
    for _ in range(_MOST_ROUNDS):
        facets = mesh.region(region).elements
        nodes = mesh.points[facets]
        is_rough = _changes_over_facets(nodes, pattern, values) > _ROUGH * scale * ranges  # (moment, facet)
        side_lengths, areas = _sides_and_areas(nodes[:, :3])
        widths = side_lengths.max(axis=1)
        overshoots = is_rough.any(axis=0) & (widths > _SKINS_WIDE * skin * scale)
        unresolved_moments = is_rough @ areas > _ROUGH_SHARE * scale * acting_areas
        is_cut = overshoots | is_rough[unresolved_moments].any(axis=0)
        if not is_cut.any():
            return mesh
        if is_cut.sum() > _MOST_FACETS / scale:
            break
        is_cut &= widths > 0.5 * widths[is_cut].max()  # the largest first, which keeps the sizes even
        longest_sides = facets[is_cut, 3 + side_lengths[is_cut].argmax(axis=1)]
        mesh = bisected(mesh, longest_sides, keep_shape=True)
    if side_lengths[is_rough.any(axis=0)].max() / skin < 2 * _SKINS_WIDE * scale:
        return mesh
    note = (
        f"the elements at the edges of the condition on '{region}' are wider than the {skin:.2g} mm that heat spreads, "
        "so the peak there may be too high; make the heated patch a face of its own"
    )
    return replace(mesh, repairs=(*mesh.repairs, note))


def _areas_that_stand_out(values: Array, ranges: Array, areas: Array) -> Array:
    """For each moment, the area that differs from the median. It may be a spot that is loaded, or one that is not."""
    medians = np.array([[np.quantile(row, 0.5, weights=areas, method="inverted_cdf")] for row in values])
    return np.asarray((np.abs(values - medians) / ranges) @ areas)


def _changes_over_facets(nodes: Array, pattern: SurfacePattern, values: Array) -> Array:
    """(moment, facet): the greatest less the least value, among its nodes and the pattern's points nearest to it."""
    from scipy.spatial import KDTree

    count, centres = len(nodes), nodes.mean(axis=1, keepdims=True)
    inset_nodes = (1 - _INSET) * nodes + _INSET * centres
    samples = np.hstack([values, [pattern.at(inset_nodes, time).ravel() for time in pattern.moments]])
    facet_of_sample = np.append(KDTree(centres[:, 0]).query(pattern.points)[1], np.repeat(np.arange(count), 6))
    order = np.argsort(facet_of_sample, kind="stable")
    by_facet = samples[:, order], np.searchsorted(facet_of_sample[order], np.arange(count))
    return np.asarray(np.maximum.reduceat(*by_facet, axis=1) - np.minimum.reduceat(*by_facet, axis=1))


def _sides_and_areas(corners: Array) -> tuple[Array, Array]:
    """Of triangles: the lengths (triangle, side), and the areas."""
    sides = np.roll(corners, -1, axis=1) - corners
    return np.linalg.norm(sides, axis=2), np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1) / 2
