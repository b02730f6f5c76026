"""The area that a plane cuts from some solids, with its moments and its outline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, groups, perpendicular, unit
from brakelab.core.clipping import Plane, clipped
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import fine_triangles

_NUDGE = 1.234e-6
"""Of the part's size: how far the cut keeps off a face or a vertex that lies in the plane."""


@dataclass(frozen=True, eq=False)
class CrossSection:
    """Its `plane` goes through its centroid. Places in it are along the two `axes`, from there."""

    plane: Plane
    axes: Array
    area: float
    second_moments: Array
    """∫ r rᵀ dA."""
    segments: Array
    """Of its outline, as (segment, end, axis), with the material on their left."""
    solids: Sequence[cq.Shape]

    @property
    def corners(self) -> Array:
        return self.segments[:, 0]

    @property
    def perimeter(self) -> float:
        return float(_lengths(self.segments).sum())

    @property
    def width(self) -> float:
        """The greatest, in any direction."""
        angles = np.linspace(0, np.pi, 36, endpoint=False)
        return float(np.ptp(self.corners @ [np.cos(angles), np.sin(angles)], axis=0).max())

    @property
    def loops(self) -> Array:
        """The area within each closed outline, which is negative for a hole. Solids that touch share one."""
        from scipy.spatial import KDTree

        near = KDTree(self.segments.reshape(-1, 2)).query_pairs(1e-6 * self.width, output_type="ndarray")
        return np.bincount(groups(near // 2, len(self.segments)), _swept(self.segments))

    def outline(self, count: int) -> Array:
        """About so many places along it, and those that lie furthest out."""
        lengths, angles = np.append(0, np.cumsum(_lengths(self.segments))), np.arange(0.01, 2 * np.pi, np.pi / 12)
        steps = np.interp((np.arange(count) + 0.5) / count * lengths[-1], lengths, np.arange(len(lengths)))
        ends, shares = self.segments[steps.astype(int)], (steps % 1)[:, None]
        furthest = np.unique((self.corners @ [np.cos(angles), np.sin(angles)]).argmax(axis=0))
        return np.vstack([(1 - shares) * ends[:, 0] + shares * ends[:, 1], self.corners[furthest]])

    def in_space(self, places: Array) -> Array:
        return np.asarray(self.plane.point + places @ self.axes)


def cross_section(solids: Sequence[cq.Shape], point: Array, normal: Array, extent: float) -> CrossSection | None:
    """None if it cuts nothing. Where a face lies in the plane, it is that of the side with less material."""
    normal = unit(normal)
    sides = [_cut(solids, Plane(point + side * _NUDGE * extent * normal, normal)) for side in (1, -1)]
    real = [each for each in sides if each and each.area > (2e-3 * extent) ** 2 / 100]
    return min(real, key=lambda each: each.area, default=None)


def _cut(solids: Sequence[cq.Shape], plane: Plane) -> CrossSection | None:
    first = perpendicular(plane.normal)
    axes = np.array([first, np.cross(plane.normal, first)])
    outlines = {solid: own for solid in solids if len(own := _segments(fine_triangles(solid), plane))}
    if not outlines:
        return None
    segments = (np.vstack(list(outlines.values())) - plane.point) @ axes.T
    if not (area := float(_swept(segments).sum())) > 0:
        return None
    centroid = _swept(segments) @ segments.sum(axis=1) / (3 * area)
    segments -= centroid
    terms = np.concatenate([segments, segments.sum(axis=1, keepdims=True)], axis=1)
    moments = np.tensordot(_swept(segments), terms.mT @ terms, axes=1) / 12
    return CrossSection(
        Plane(plane.point + centroid @ axes, plane.normal), axes, area, moments, segments, list(outlines)
    )


def _segments(triangles: Array, plane: Plane) -> Array:
    corners, levels, _ = clipped(triangles, plane.levels(triangles))
    rows, starts = np.nonzero((levels == 0) & (np.roll(levels, -1, axis=1) == 0))
    return np.stack([corners[rows, starts], corners[rows, (starts + 1) % 3]], axis=1)


def _swept(segments: Array) -> Array:
    """The signed area between each and the origin."""
    return np.asarray(np.linalg.det(segments) / 2)


def _lengths(segments: Array) -> Array:
    return np.asarray(np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1))
