"""A mesh that follows a temperature which is given through the volume."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import facet_normals, quadrature_rule, shape_functions
from brakelab.core.expressions import Expression, evaluate
from brakelab.core.intervals import interval
from brakelab.core.mesh import Mesh, per_mesh
from brakelab.core.simplices import halved_where
from brakelab.meshing.layers import layered
from brakelab.meshing.subdivide import bisected, edge_lengths

TOLERANCE = 0.05
"""Of the temperature's range: by how much an element may miss it. The refinement aims at half of that."""
_MORE_CELLS, _MOST_ROUNDS = 30_000, 30
"""The refinement's budget."""
_MORE_SAMPLES = 20_000
"""Besides one for each cell, to find what lies between the nodes."""
_INSET = 0.001
"""Of the way to its centre: a cell is sampled inside its nodes, as a jump between two cells does no harm."""
_SKIN_CHANGE, _SKIN_THINNESS = 0.25, 4
"""A skin ends where the temperature has changed by that share of its range, and is so much thinner than a facet."""
_LAYER_GROWTH = 0.6
"""Of the depth so far. Strains are only linear in a cell, so these layers grow more slowly than those for heat."""


@dataclass(frozen=True, eq=False)
class Samples:
    """Points all over the mesh, closest where the temperature may change most.

    Each has its cell, the `given` temperature, and the one that is `modelled` there.
    """

    cells: Array
    points: Array
    given: Array
    modelled: Array

    @property
    def misses(self) -> Array:
        return np.asarray(np.abs(self.given - self.modelled))

    @property
    def span(self) -> float:
        """The temperature's range; at least a millikelvin."""
        return max(float(np.ptp(self.given)), 1e-3)


def sampling_pieces(mesh: Mesh, temperature: Expression) -> tuple[Array, Array, Array]:
    """The cells, halved where the temperature may change most: each piece's corners, volume and cell."""

    def doubt(corners: Array, volumes: Array) -> Array:
        bounds = temperature.bounds(interval(corners.min(axis=1), corners.max(axis=1)), np.zeros(1))
        return np.asarray(np.nan_to_num(np.diff(bounds)[..., 0], posinf=0) * np.cbrt(volumes))

    corners = mesh.points[mesh.cells[:, :4]]
    volumes = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / 6
    return halved_where(corners, volumes, doubt, len(corners) + _MORE_SAMPLES)


@per_mesh
def sampled(mesh: Mesh, temperature: Expression) -> Samples:
    """As an elastic model has it: linear through a cell's four integration points, as its strains are linear."""
    nodes = mesh.points[mesh.cells]
    pieces, _, cell_of_piece = sampling_pieces(mesh, temperature)
    inset_nodes = (1 - _INSET) * nodes + _INSET * nodes.mean(axis=1, keepdims=True)
    points = np.vstack([inset_nodes.reshape(-1, 3), pieces.mean(axis=1)])
    cells = np.append(np.repeat(np.arange(len(nodes)), 10), cell_of_piece)

    gauss_points = shape_functions(quadrature_rule(3, 2)[0])[0] @ nodes  # (cell, point, axis)
    values = temperature(gauss_points, 0.0)
    offsets, rises = gauss_points[:, 1:] - gauss_points[:, :1], values[:, 1:] - values[:, :1]
    gradients = np.linalg.solve(offsets, rises[..., None])[..., 0]
    modelled = values[cells, 0] + (gradients[cells] * (points - gauss_points[cells, 0])).sum(axis=1)
    return Samples(cells, points, temperature(points, 0.0), modelled)


def following_temperature(mesh: Mesh, temperature: Expression, scale: float) -> Mesh:
    """Layers under faces where it has a skin, and then halved cells wherever it is missed, within a budget."""

    def rough_cells(mesh: Mesh) -> Array:
        samples = sampled(mesh, temperature)
        return np.unique(samples.cells[samples.misses > TOLERANCE / 2 * scale * samples.span])

    if not len(rough_cells(mesh)):
        return mesh
    mesh = with_skin(mesh, temperature, sampled(mesh, temperature).span, scale)
    return halved_while(mesh, rough_cells, _MORE_CELLS / scale**2)


def halved_while(mesh: Mesh, rough_cells: Callable[[Mesh], Array], more_cells: float) -> Mesh:
    """Halving a cell cuts its neighbours too, which makes about four more."""
    budget = len(mesh.cells) + more_cells
    for _ in range(_MOST_ROUNDS):
        rough = rough_cells(mesh)
        if not len(rough) or len(mesh.cells) + 4 * len(rough) > budget:
            break
        longest_edges = mesh.cells[rough, 4 + edge_lengths(mesh)[rough].argmax(axis=1)]
        mesh = bisected(mesh, longest_edges, keep_shape=True)
    return mesh


def with_skin(mesh: Mesh, temperature: Expression, span: float, scale: float) -> Mesh:
    """Layers under the facets below which the temperature falls off far faster than it changes along them."""
    facets = mesh.points[mesh.boundary.elements]
    widths = np.ptp(facets, axis=1).max(axis=1)
    skins = _skin_depths(facets, widths, temperature, span)
    changes_along = np.ptp(temperature(facets, 0.0), axis=1)
    has_skin = (skins < widths / _SKIN_THINNESS) & (changes_along < _SKIN_CHANGE * span)
    if not has_skin.any():
        return mesh
    first_layer = np.full(len(mesh.bodies), scale * skins[has_skin].min())
    return layered(mesh, mesh.boundary.subset(has_skin), first_layer, 1 + _LAYER_GROWTH * scale)


def _skin_depths(facets: Array, widths: Array, temperature: Expression, span: float) -> Array:
    """Along a ray into the part from each facet; infinite if the skin is deeper than the facet is wide."""
    inwards = -facet_normals(facets)[:, 3]
    depths = widths[:, None] * np.geomspace(1e-4, 1, 40)  # (facet, level)
    x, y, z = np.moveaxis(facets[:, 3, None] + depths[..., None] * inwards[:, None], -1, 0)
    below = evaluate(temperature.text, {"x": x, "y": y, "z": z}, finite=False)  # a ray may leave the part
    has_changed = np.abs(below - below[:, :1]) > _SKIN_CHANGE * span
    return np.where(has_changed.any(axis=1), depths[np.arange(len(depths)), has_changed.argmax(axis=1)], np.inf)
