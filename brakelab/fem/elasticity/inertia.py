"""What acts on a part's mass: gravity, spin, and the acceleration of a part that is free.

Each is a field that is linear in the position, kept as a 4 x 3 matrix F: the acceleration is (1, x, y, z) F, in mm/s².
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, in_space, resultant, sum_by_index, unit
from brakelab.core.mesh import Mesh, per_mesh
from brakelab.fem.domain import MASS_ORDER, Domain, Form
from brakelab.materials.material import Material

TONNES_PER_MM3 = 1e-12
"""Of a density in kg/m³. Tonnes go with N, mm and s."""


@dataclass(frozen=True)
class Spin:
    """A steady rotation, in rad/s, about an axis through a point."""

    speed: float
    axis: Sequence[float] = (0.0, 0.0, 1.0)
    through: Sequence[float] = (0.0, 0.0, 0.0)

    @property
    def field(self) -> Array:
        axis = unit(np.asarray(self.axis, dtype=float))
        outwards = self.speed**2 * (np.eye(3) - np.outer(axis, axis))
        return np.vstack([-np.asarray(self.through) @ outwards, outwards])


def body_field(gravity: Sequence[float] | None, spin: Spin | None) -> Array:
    """`gravity` is in m/s²."""
    field = spin.field if spin else np.zeros((4, 3))
    field[0] += 0 if gravity is None else 1e3 * in_space(np.asarray(gravity, dtype=float))
    return field


def field_at(field: Array, points: Array) -> Array:
    return np.asarray(field[0] + in_space(points) @ field[1:])


def rigid_fields(centre: Array) -> Array:
    """Unit translations, and then unit rotations about a centre."""
    fields = np.zeros((6, 4, 3))
    fields[:3, 0], fields[3:, 1:] = np.eye(3), np.cross(np.eye(3)[:, None], np.eye(3))
    fields[3:, 0] = -centre @ fields[3:, 1:]
    return fields


@dataclass(frozen=True, eq=False)
class Masses:
    """Mass at some points, in tonnes. `moments` has each one's ∫ (1, x, y, z) dm."""

    points: Array
    moments: Array

    @property
    def total(self) -> float:
        return float(self.moments[:, 0].sum())

    @property
    def centre(self) -> Array:
        return np.asarray(self.moments[:, 1:].sum(axis=0) / self.total)

    def with_points(self, points: Sequence[Array], tonnes: Sequence[float]) -> "Masses":
        moments = [mass * np.append(1, point) for point, mass in zip(points, tonnes, strict=True)]
        return Masses(np.vstack([self.points, *points]), np.vstack([self.moments, *moments])) if moments else self

    def forces(self, field: Array) -> Array:
        return np.asarray(self.moments @ field)

    def resultant(self, forces: Array) -> Array:
        """The force, and the moment about the centre in N·mm, of forces at the points."""
        return resultant(self.points, forces, self.centre)

    def acceleration(self, load: Array) -> Array:
        """The field of the rigid motion that a `load`, as a resultant, causes."""
        fields = rigid_fields(self.centre)
        inertia = np.array([self.resultant(self.forces(each)) for each in fields])
        return np.tensordot(np.linalg.solve(inertia, load), fields, axes=1)

    def without_rigid_motion(self, displacement: Array) -> Array:
        """The mass as a whole then neither moves nor turns."""
        momenta = np.array([np.vdot(self.forces(each), displacement) for each in rigid_fields(self.centre)])
        return displacement - field_at(self.acceleration(momenta), self.points)


def densities_of(domain: Domain) -> Array:
    """Of each cell, in tonnes for each mm³. If a material has none, all count as alike."""
    densities = np.ones(len(domain.mesh.cells))
    for material, cells in domain.zones if all(each.density for each, _ in domain.zones) else ():
        densities[cells] = TONNES_PER_MM3 * material.value("density")
    return densities


def nodal_masses(domain: Domain) -> Masses:
    mesh = domain.mesh
    by_cell = densities_of(domain)[:, None, None] * _shape_moments(mesh, domain.form, domain.thickness)
    return Masses(in_space(mesh.points), sum_by_index(mesh.cells, by_cell, len(mesh.points)))


@per_mesh
def _shape_moments(mesh: Mesh, form: Form, thickness: float) -> Array:
    """∫ N (1, x, y, z) of each cell's nodes."""
    found = np.empty((*mesh.cells.shape, 4))
    for _, cells, where in Domain(mesh, Material(), form=form, thickness=thickness).chunks(MASS_ORDER):
        terms = np.concatenate([np.ones((*where.weights.shape, 1)), in_space(where.points)], axis=2)
        found[cells] = where.shapes.T @ (where.weights[..., None] * terms)
    return found
