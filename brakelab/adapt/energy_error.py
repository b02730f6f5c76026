"""The error of a strain energy, cell by cell, and the sizes that bring it down."""

import numpy as np

from brakelab import fem
from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh

_SAFETY = 2.0


def misfit_energies(model: fem.ElasticModel, misfits: Array, volumes: Array) -> Array:
    """For each cell, in N·mm, from the distance of its own stress from the smooth field."""
    moduli = np.empty(len(volumes))
    for material, cells in model.zones:
        moduli[cells] = material.value("youngs_modulus")
    return np.asarray(_SAFETY * misfits**2 * volumes / (2 * moduli))


def energy_ratios(mesh: Mesh, errors: Array, target: float) -> Array:
    """At each vertex, the wanted size over the present one, for the cells' errors to add up to the `target`."""
    count = len(mesh.points)
    if not errors.sum() > target > 1e-12:
        return np.ones(count)
    # The fewest elements for an error that falls with the fourth power of their size.
    errors, corners = np.maximum(errors, 1e-300), mesh.cells[:, :4].ravel()
    by_cell = np.clip(errors ** (-1 / 7) * (target / np.sum(errors ** (3 / 7))) ** 0.25, 0.35, 1)
    logs = np.bincount(corners, np.repeat(np.log(by_cell), 4), count)
    ratios = np.exp(logs / np.maximum(np.bincount(corners, minlength=count), 1))
    return np.where(ratios > 0.9, 1, ratios)
