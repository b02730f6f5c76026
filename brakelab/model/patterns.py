"""A condition on the CAD faces: where and when it acts, and its integral, which owes nothing to the mesh."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.expressions import Expression
from brakelab.core.intervals import interval
from brakelab.core.simplices import halved_where
from brakelab.fem.heat.timeline import GAUSS_SHARES, Timeline, follow
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import area_vectors, measure_of, triangulate

INTEGRAL_TOLERANCE = 0.005
"""Against the FEM. Each side integrates across a jump to about 0.2 %, and far better elsewhere."""
_SAG, _TURN = 1e-3, 0.15
"""Of a face's first triangles: their distance from it over its width, and their angle to each other in radians."""
_ROUGH_TRIANGLES, _EVEN_TRIANGLES, _TRIANGLES = 500, 2000, 30_000
"""To tell one moment's shape from another's; to start the search for jumps from; and to integrate across those."""
_EQUAL_SPANS, _MOST_TIMES = 200, 2000
"""In time: spans with an equal share of the integral, and the most times at which a varying shape is integrated."""
_MOMENTS, _PASSING_MOMENTS = 96, 5
"""The most that are looked at for its shapes, and for how long it stays on one spot."""
_IDLE, _NEGLIGIBLE = 1e-4, 1e-10
"""Of its greatest strength, below which it has no shape; and of its integral, below which a time is left out."""


class _Triangles(NamedTuple):
    """`corners` are (triangle, corner, axis). The `areas` add up to those of the curved faces."""

    corners: Array
    areas: Array


class _Times(NamedTuple):
    """Integration points in time, their weights, and the condition's greatest strength at each."""

    times: Array
    weights: Array
    strengths: Array


class Pattern:
    """A number or an expression on some faces. With no `duration` the time is 0, and integrals are over area alone."""

    def __init__(self, stated: float | str, faces: Sequence[cq.Shape], duration: float | None = None) -> None:
        self.expression, self._faces, self._duration = Expression(str(stated)), faces, duration

    @property
    def varies_in_space(self) -> bool:
        return self.expression.varies_in_space

    def at(self, points: Array, time: float) -> Array:
        return np.broadcast_to(self.expression(points, time), points.shape[:-1])

    @cached_property
    def _surface(self) -> _Triangles:
        corners, areas = [], []
        for face in self._faces:
            points, triangles = triangulate(face, _SAG * face.Area() ** 0.5, _TURN)
            corners.append(points[triangles])
            flat_areas = np.linalg.norm(area_vectors(corners[-1]), axis=1)
            areas.append(flat_areas * measure_of(face) / (flat_areas.sum() or 1))
        return _Triangles(np.vstack(corners), np.concatenate(areas))

    def _even_triangles(self, count: int) -> _Triangles:
        return _Triangles(*halved_where(*self._surface, lambda _, areas: areas, count)[:2])

    @cached_property
    def _triangles(self) -> _Triangles:
        """Smallest where the condition may change most within one, so that no spot is missed."""
        if not self.varies_in_space:
            return self._surface
        even = self._even_triangles(_EVEN_TRIANGLES)
        strengths = np.maximum(np.abs(self._bounds(even.corners, self.moments)).max(axis=(1, 2)), 1e-300)[:, None]

        def doubt(corners: Array, areas: Array) -> Array:
            changes = np.diff(self._bounds(corners, self.moments))[..., 0] / strengths
            return np.asarray(areas * changes.max(axis=0))

        return _Triangles(*halved_where(*even, doubt, _TRIANGLES)[:2])

    def _bounds(self, corners: Array, times: Array) -> Array:
        """(time, triangle, bound), by interval arithmetic on each triangle's box."""
        bounds = self.expression.bounds(interval(corners.min(axis=1), corners.max(axis=1)), times[:, None, None])
        return np.broadcast_to(np.nan_to_num(bounds, posinf=0, neginf=0), (len(times), len(corners), 2))

    @property
    def corners(self) -> Array:
        return self._triangles.corners

    @property
    def areas(self) -> Array:
        return self._triangles.areas

    @cached_property
    def points(self) -> Array:
        """The triangles' centres."""
        return np.asarray(self.corners.mean(axis=1))

    @cached_property
    def timeline(self) -> Timeline | None:
        if not (self._duration and self.expression.varies_in_time):
            return None
        return follow(self.expression, self._surface.corners, self._duration)

    @cached_property
    def _times(self) -> _Times:
        if (timeline := self.timeline) is None:
            return _Times(np.zeros(1), np.array([self._duration or 1.0]), np.ones(1))
        strengths = np.abs(timeline.signals[:, :2]).max(axis=1)
        # A source that moves keeps its strength, so spans are also parted by their share of the whole.
        so_far = np.append(0, np.cumsum(np.diff(timeline.times) * (strengths[1:] + strengths[:-1])))
        equal_shares = np.interp(np.linspace(0, so_far[-1], _EQUAL_SPANS), so_far, timeline.times)
        ends = np.union1d(timeline.times, equal_shares)
        times = (ends[:-1, None] + np.diff(ends)[:, None] * GAUSS_SHARES).ravel()
        return _Times(times, np.repeat(np.diff(ends) / 2, 2), np.interp(times, timeline.times, strengths))

    @cached_property
    def moments(self) -> Array:
        """Times that between them show each of its shapes in space."""
        times, weights, strengths = self._times
        if len(times) == 1 or not strengths.any():
            return times[:1]
        if not self.varies_in_space:
            return times[[(weights * strengths).argmax()]]
        is_more_than_rounding = weights > 1e-13 * times
        active = np.flatnonzero((strengths > _IDLE * strengths.max()) & is_more_than_rounding)
        evenly_spread = active[np.linspace(0, len(active) - 1, _MOMENTS // 3).astype(int)]
        candidates = times[np.union1d(evenly_spread, _by_share(weights * strengths, _MOMENTS))]
        return candidates[self._first_of_each_shape(candidates)]

    def _first_of_each_shape(self, times: Array) -> Array:
        """Shapes that differ by under 1 %, or only in their strength, count as one."""
        shapes = self._bounds(self._even_triangles(_ROUGH_TRIANGLES).corners, times).reshape(len(times), -1)
        shapes = np.round(shapes / np.maximum(np.abs(shapes).max(axis=1, keepdims=True), 1e-300), 2) + 0.0
        return np.sort(np.unique(shapes, axis=0, return_index=True)[1])

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """Bounds on it, anywhere and at any time. They need not be reached."""
        corners = self._surface.corners
        box = interval(corners.min(axis=(0, 1)), corners.max(axis=(0, 1)))
        low, high = self.expression.bounds(box, np.array([0, self._duration or 0]))
        return float(np.fmax(low, -np.inf)), float(np.fmin(high, np.inf))

    def strongest(self, points: Array) -> Array:
        """At each point, the value of the greatest magnitude among its `moments`."""
        values = np.array([self.at(points, time) for time in self.moments])
        return np.asarray(values[np.abs(values).argmax(axis=0), np.arange(len(points))])

    @cached_property
    def integrals(self) -> tuple[float, float]:
        """Of the condition and of its magnitude, in its unit times mm², and times s if there is a duration."""
        times, weights, strengths = self._times
        if not self.varies_in_space:
            values = self.expression(np.zeros(3), times) * weights * sum(map(measure_of, self._faces))
            return float(values.sum()), float(np.abs(values).sum())
        shares = weights * strengths
        kept = np.flatnonzero(shares > _NEGLIGIBLE * shares.sum())
        if len(kept) > _MOST_TIMES:  # fewer times, each of which stands for an equal share
            kept = kept[_by_share(shares[kept], _MOST_TIMES)]
            weights = shares.sum() / _MOST_TIMES / np.maximum(strengths, 1e-300)
        net = gross = 0.0
        for time, weight in zip(times[kept], weights[kept], strict=True):
            values = self.at(self.points, time)
            net += weight * (values @ self.areas)
            gross += weight * (np.abs(values) @ self.areas)
        return float(net), float(gross)

    @cached_property
    def shortest_time(self) -> float:
        """For which it acts on one spot. A source that moves stays on the faces for far longer than that."""
        if self.timeline is None or not self._duration:
            return self._duration or np.inf
        timelines, count = [self.timeline], len(self.moments)
        for time in self.moments[np.linspace(0, count - 1, _PASSING_MOMENTS).astype(int)] if count > 1 else ():
            strongest_spot = self.points[np.abs(self.at(self.points, time)).argmax()]
            timelines.append(follow(self.expression, strongest_spot[None, None], self._duration))
        return min(timeline.shortest_time for timeline in timelines)


def _by_share(shares: Array, count: int) -> Array:
    """The numbers of `count` entries, each standing for an equal share of the sum."""
    return np.asarray(np.searchsorted(np.cumsum(shares), (np.arange(count) + 0.5) / count * shares.sum()))
