"""Where a thermal mesh must be finer: everywhere, so that the change tells the error, and most where it is rough."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from brakelab import fem
from brakelab.core.arrays import Array, Point, sum_by_index
from brakelab.core.elements import extrapolation
from brakelab.core.mesh import Mesh, Region
from brakelab.meshing.adapt.sizes import Demand

_USUAL, _LEAST, _MOST = 0.65, 0.4, 0.8
"""Of an element's present size."""


def heat_demand(mesh: Mesh, heat: fem.HeatSolution, probes: Sequence[Point]) -> Demand:
    """`mesh` is the one that the model's was cut from."""
    solved, vertices, count = heat.model.mesh, KDTree(mesh.points[mesh.vertices]), len(mesh.points)
    states = [heat.temperature, *([heat.history.hottest] if heat.is_transient else [])]
    nearest = vertices.query(solved.points[solved.cells[:, :4]].reshape(-1, 3))[1]
    by_cell = sum(_misfit_energies(heat.model, state) for state in states)
    errors = np.bincount(nearest, np.repeat(by_cell, 4), len(mesh.vertices)) + 1e-300
    ratios = np.ones(count)
    # An error that falls with the fourth power of the size takes the fewest elements by these powers.
    ratios[mesh.vertices] = np.clip(_USUAL * np.mean(errors ** (3 / 7)) ** (1 / 3) * errors ** (-1 / 7), _LEAST, _MOST)
    for point in probes:
        ratios[mesh.vertices[vertices.query(point, 4)[1]]] = _LEAST
    return Demand(mesh, np.zeros((count, 1)), ratios, np.full(count, np.inf), np.ones(count))


def _misfit_energies(model: fem.HeatModel, temperature: Array) -> Array:
    """For each cell, the integral of the square of its gradient's distance from that averaged in its material."""
    mesh, found = model.mesh, np.zeros(len(model.mesh.cells))
    for _, cells in model.zones:
        where = model.quadrature(Region(mesh.cells[cells]), 2)
        gradients = where.gradient(temperature[:, None].astype(float))[:, :, 0]
        at_nodes = extrapolation(3, 2) @ gradients
        uses = np.maximum(np.bincount(where.elements.ravel(), minlength=len(mesh.points)), 1)[:, None]
        misfits = gradients - where.interpolate(sum_by_index(where.elements, at_nodes, len(mesh.points)) / uses)
        found[cells] = ((misfits**2).sum(axis=2) * where.weights).sum(axis=1)
    return found
