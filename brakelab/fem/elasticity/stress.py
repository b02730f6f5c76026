"""Stress measures, and the recovery of nodal stresses from the integration points."""

from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, sum_by_index
from brakelab.core.elements import barycentric, extrapolation, quadrature_rule, shape_functions
from brakelab.core.mesh import Region
from brakelab.fem.domain import Quadrature
from brakelab.fem.elasticity.model import ElasticModel, lame_constants
from brakelab.materials.material import Material

_ROWS, _COLUMNS = [0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2]
"""The places of `STRESS_COMPONENTS` in a tensor."""
_TRACE, _SQUARES = np.array([1.0, 1, 1, 0, 0, 0]), np.array([1.0, 1, 1, 2, 2, 2])


def components(tensors: Array) -> Array:
    return np.ascontiguousarray(tensors[..., _ROWS, _COLUMNS])


def as_tensors(stress: Array) -> Array:
    return stress[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]


def magnitude(stress: Array) -> Array:
    """The tensor's norm, which for a uniaxial stress is that stress."""
    return np.asarray(np.sqrt(stress**2 @ _SQUARES))


def von_mises(stress: Array) -> Array:
    xx, yy, zz, xy, yz, xz = np.moveaxis(stress, -1, 0)
    return np.asarray(np.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy**2 + yz**2 + xz**2)))


def principal(stress: Array) -> Array:
    """The three principal stresses, smallest first."""
    mean, radius = stress[..., :3].mean(axis=-1), 2 / 3 * von_mises(stress)
    xx, yy, zz = np.moveaxis(stress[..., :3] - mean[..., None], -1, 0)
    xy, yz, xz = np.moveaxis(stress[..., 3:], -1, 0)
    third_invariant = xx * yy * zz + 2 * xy * yz * xz - xx * yz**2 - yy * xz**2 - zz * xy**2
    lode_angle = np.arccos(np.clip(4 * third_invariant / np.maximum(radius**3, 1e-300), -1, 1)) / 3
    return np.asarray(
        mean[..., None] + radius[..., None] * np.cos(lode_angle[..., None] + np.pi * np.array([2, -2, 0]) / 3)
    )


@dataclass(frozen=True, eq=False)
class Stresses:
    """Of one zone, each at a node."""

    nodes: Array
    tensors: Array
    equivalent: Array
    """Von Mises; for a structural stress, at least the normal stress on its section."""
    gauges: Array
    """For a structural stress that of its wall, and else 0."""
    misfits: Array
    """How rough the elements' stresses are there, or where a structural stress was sampled."""


@dataclass(frozen=True, eq=False)
class Recovery:
    by_zone: list[Array]
    """Nodal stresses of each material, zero elsewhere: stress jumps where two materials meet."""
    at_corners: Array
    """Each cell's own, linear stress."""
    misfits: Array
    """For each cell, the RMS distance of its own stress from the averaged one: about its error."""
    volumes: Array
    strain_energy: float
    thermal_work: float
    """−½ ∫ σ : ε_thermal."""
    thermal_energy: float
    """The strain energy if all expansion were prevented."""


def recover(model: ElasticModel, displacement: Array, expands: bool = True) -> Recovery:
    """Fit a linear field to each element's integration points, and average those fields at the nodes.

    A mode is a change from the loaded state, so nothing `expands` in it.
    """
    mesh = model.mesh
    local = quadrature_rule(mesh.dimension, model.order)[0]
    to_nodes = extrapolation(mesh.dimension, model.order)
    totals, own, volumes = np.zeros(3), np.empty((len(mesh.cells), len(local), 6)), np.empty(len(mesh.cells))
    for zone, cells, where in model.chunks(model.order):
        material = model.zones[zone][0]
        expansion, softening = expands * model.thermal_strain(material, where), model.softening(material, where)
        stress, strain = _at_points(model, material, where, displacement, expansion)
        own[cells], volumes[cells] = (stress := stress * softening[..., None]), where.weights.sum(axis=1)
        densities = (
            np.vecdot(stress, strain) / 2,
            -(stress @ _TRACE) * expansion / 2,
            np.trace(model.stress(material, np.eye(3))) * softening * expansion**2 / 2,
        )
        totals += [where.integral(density) for density in densities]
    by_zone, misfits = [], np.empty(len(mesh.cells))
    for _, cells in model.zones:
        nodes = mesh.cells[cells]
        sums = sum_by_index(nodes, np.tensordot(to_nodes, own[cells], (1, 1)).swapaxes(0, 1), len(mesh.points))
        by_zone.append(sums / np.maximum(np.bincount(nodes.ravel(), minlength=len(sums)), 1)[:, None])
        distances = own[cells] - shape_functions(local)[0] @ by_zone[-1][nodes]
        misfits[cells] = np.sqrt((distances**2).reshape(len(cells), -1) @ np.tile(_SQUARES, len(local)) / len(local))
    return Recovery(by_zone, to_nodes[: mesh.dimension + 1] @ own, misfits, volumes, *map(float, totals))


def _at_points(
    model: ElasticModel, material: Material, where: Quadrature, displacement: Array, expansion: Array
) -> tuple[Array, Array]:
    """The stress at room temperature, and the elastic strain with its shears doubled."""
    if model.form != "solid":
        tensors = model.strain(where, displacement) - expansion[..., None, None] * np.eye(3)
        return components(model.stress(material, tensors)), components(tensors) * _SQUARES
    from brakelab.fem.elasticity.kernel import strain_rows  # plane models do without Numba
    from brakelab.fem.linalg.kernels import over_rows

    strain, (lam, mu) = np.empty((*where.weights.shape, 6)), lame_constants(material)
    arrays = where.elements, np.ascontiguousarray(displacement), where.shape_gradients, where.inverse_jacobians
    over_rows(strain_rows, len(strain), *arrays, expansion, strain)
    law = lam * np.outer(_TRACE, _TRACE) + np.diag(2 * mu / _SQUARES)
    return (strain.reshape(-1, 6) @ law).reshape(strain.shape), strain


def cell_forces(model: ElasticModel, recovery: Recovery, cells: Array) -> Array:
    """∫ σ ∇N of some cells of a solid, as (cell, node, axis). At each node they add up to the force on it."""
    where = model.quadrature(Region(model.mesh.cells[cells]), 2)
    stress = as_tensors(barycentric(quadrature_rule(3, 2)[0]) @ recovery.at_corners[cells])
    weighted = where.inverse_jacobians @ (stress * where.weights[..., None, None])
    return np.ascontiguousarray(np.einsum("qna,cqab->cnb", where.shape_gradients, weighted, optimize=True))
