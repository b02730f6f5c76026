"""The linear elastic model and its constitutive law, in N, mm and MPa."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array, Distribution, sample, sum_by_index
from brakelab.core.errors import InputError
from brakelab.core.fields import Mark
from brakelab.fem.domain import Domain, Quadrature, splits_for
from brakelab.fem.elasticity.inertia import Masses, Spin, body_field, field_at, nodal_masses
from brakelab.fem.elasticity.loads import Load
from brakelab.fem.elasticity.point_masses import CarriedMass, PointMass
from brakelab.fem.elasticity.supports import Support
from brakelab.materials.material import ELASTIC, Material


def lame_constants(material: Material) -> tuple[float, float]:
    modulus, poisson = material.elastic_constants
    return modulus * poisson / ((1 + poisson) * (1 - 2 * poisson)), modulus / (2 * (1 + poisson))


@dataclass(frozen=True, eq=False)
class ElasticModel(Domain):
    """`temperature` (°C) is a number, a function of position, or values at the nodes or at each cell's own nodes.

    The reference temperature is stress-free. `gravity` is in m/s². A `free` solid has no supports, and its inertia
    balances the loads.
    """

    supports: Sequence[Support] = ()
    loads: Sequence[Load] = ()
    temperature: Distribution | Array | None = field(default=None, kw_only=True)
    reference_temperature: float = field(default=20.0, kw_only=True)
    gravity: Sequence[float] | None = field(default=None, kw_only=True)
    spin: Spin | None = field(default=None, kw_only=True)
    free: bool = field(default=False, kw_only=True)
    point_masses: Sequence[PointMass] = field(default=(), kw_only=True)
    bolt_loads: Sequence[Load] = field(default=(), kw_only=True)
    """What bolts exert on their seats, once an assembly is solved. They balance each other."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.form == "plane":
            raise InputError("an elastic model is in 'plane-stress' or in 'plane-strain'; choose one")
        if self.free and (self.supports or self.form != "solid"):
            raise InputError("only a solid model with no supports can be free")
        if self.point_masses and self.form != "solid":
            raise InputError("only a solid model can carry point masses")
        for material, _ in self.zones:
            material.require(*ELASTIC, *["expansion"] * (self.temperature is not None), *["density"] * self.has_inertia)

    @property
    def has_inertia(self) -> bool:
        return self.gravity is not None or self.spin is not None or (self.free and bool(self.loads))

    @property
    def surface_loads(self) -> list[Load]:
        """All that acts on its regions."""
        return [*self.loads, *self.bolt_loads, *self._loads_of_masses]

    @property
    def is_loaded(self) -> bool:
        is_moved = any(support.displacement is not None for support in self.supports)
        return bool(self.surface_loads) or self.has_inertia or self.temperature is not None or is_moved

    @property
    def softens(self) -> bool:
        """Whether its stiffness depends on the temperature."""
        return any(isinstance(material.youngs_modulus, tuple) for material, _ in self.zones)

    @property
    def order(self) -> int:
        """Of the quadrature: four points in a tetrahedron, as in Abaqus and CalculiX, and six in a triangle."""
        return 2 if self.form == "solid" else 4

    def temperature_at(self, where: Quadrature) -> Array:
        """In cells or on facets."""
        if not isinstance(self.temperature, np.ndarray):
            return sample(self.reference_temperature if self.temperature is None else self.temperature, where.points)
        if self.temperature.ndim == 1:
            return where.interpolate(self.temperature)
        cells = np.asarray(where.cells)
        places = (self.mesh.cells[cells, None] == where.elements[..., None]).argmax(axis=2)
        return np.asarray(self.temperature[cells[:, None], places] @ where.shapes.T)

    def nodal_temperature(self, cells: Array | slice = slice(None)) -> Array:
        """Where it jumps, that of some cells."""
        if not isinstance(self.temperature, np.ndarray):
            return sample(
                self.reference_temperature if self.temperature is None else self.temperature, self.mesh.points
            )
        if self.temperature.ndim == 1:
            return self.temperature
        nodal = np.full(len(self.mesh.points), self.reference_temperature, dtype=float)
        nodal[self.mesh.cells[cells]] = self.temperature[cells]
        return nodal

    def thermal_strain(self, material: Material, where: Quadrature) -> Array:
        if self.temperature is None:
            return np.zeros_like(where.weights)
        return material.free_strain(self.temperature_at(where), self.reference_temperature)

    def softening(self, material: Material, where: Quadrature) -> Array:
        """The modulus over that at room temperature, which is the one in `stress`."""
        if not isinstance(material.youngs_modulus, tuple):
            return np.ones_like(where.weights)
        return material.at("youngs_modulus", self.temperature_at(where)) / material.value("youngs_modulus")

    def strain(self, where: Quadrature, displacement: Array) -> Array:
        """3 x 3 tensors. In a plane model z is the thickness or the hoop direction."""
        gradient, size = where.gradient(displacement), self.mesh.dimension
        strain = np.zeros((*where.weights.shape, 3, 3))
        strain[..., :size, :size] = (gradient + gradient.mT) / 2
        if self.form == "axisymmetric":
            strain[..., 2, 2] = where.interpolate(displacement[:, 0]) / where.points[..., 0]
        return strain

    def stress(self, material: Material, elastic_strain: Array) -> Array:
        lam, mu = lame_constants(material)
        axes = [0, 1] if self.form == "plane-stress" else [0, 1, 2]
        stress = 2 * mu * elastic_strain
        if self.form == "plane-stress":
            lam, stress[..., 2, 2] = 2 * lam * mu / (lam + 2 * mu), 0
        stress[..., axes, axes] += lam * elastic_strain[..., axes, axes].sum(axis=-1, keepdims=True)
        return stress

    @cached_property
    def masses(self) -> Masses:
        """Of its elements."""
        return nodal_masses(self)

    @cached_property
    def carried_masses(self) -> list[CarriedMass]:
        return [CarriedMass(mass, self.quadrature(self.mesh.exposed(mass.on), 5)) for mass in self.point_masses]

    @cached_property
    def all_masses(self) -> Masses:
        """Those at the nodes, and then the point masses."""
        carried = self.carried_masses
        return self.masses.with_points([mass.point for mass in carried], [mass.tonnes for mass in carried])

    @cached_property
    def _loads_of_masses(self) -> list[Load]:
        loads = [mass.load(self.felt_field) for mass in self.carried_masses if self.has_inertia]
        return [load for load in loads if any(load.force)]

    def without_rigid_motion(self, displacement: Array) -> Array:
        """All its mass then neither moves nor turns as a whole."""
        of_masses = [displacement.ravel() @ mass.links for mass in self.carried_masses]
        return self.all_masses.without_rigid_motion(np.vstack([displacement, *of_masses]))[: len(displacement)]

    @property
    def meshed_mass(self) -> float:
        """Of its elements, in kg."""
        return 1e3 * self.masses.total

    def is_mirror(self, support: Support) -> bool:
        """Whether it is like a plane of symmetry: plane faces that are held rigidly, and only along their normal."""
        if support.stiffness or self.mesh.region(support.on).dimension != 2:
            return False
        normals = self.quadrature(support.on).normals
        return bool(support.lets_slide(normals).all() and np.ptp(normals, axis=1).max() < 1e-6)

    def load_quadrature(self, load: Load) -> Quadrature:
        return self.quadrature(self.mesh.exposed(load.on), 5, splits=splits_for(load))

    def _spread(self, loads: Sequence[Load]) -> tuple[Array, tuple[Mark, ...]]:
        """As nodal forces, and as arrows for a picture."""
        forces, marks = np.zeros_like(self.mesh.points), []
        for load in loads:
            traction = load.traction(self, where := self.load_quadrature(load))
            forces += where.to_nodes(traction)
            marks.append(Mark("load", where.points.mean(axis=1), traction.mean(axis=1)))
        return forces, tuple(marks)

    @cached_property
    def _stated_forces(self) -> tuple[Array, tuple[Mark, ...]]:
        return self._spread([*self.loads, *self.bolt_loads])

    @cached_property
    def _inertia_forces(self) -> tuple[Array | float, tuple[Mark, ...]]:
        if not self.has_inertia:
            return 0.0, ()
        of_point_masses, marks = self._spread(self._loads_of_masses)
        return self.masses.forces(self.felt_field)[:, : self.mesh.dimension] + of_point_masses, marks

    @cached_property
    def acceleration(self) -> Array:
        """Of a free solid as a whole, as a field."""
        if not (self.free and self.has_inertia):
            return np.zeros((4, 3))
        forces = self.all_masses.forces(body_field(self.gravity, self.spin))
        forces[: len(self.mesh.points)] += self._stated_forces[0]
        return self.all_masses.acceleration(self.all_masses.resultant(forces))

    @property
    def centre_acceleration(self) -> Array:
        """In m/s²."""
        return field_at(self.acceleration, self.all_masses.centre) / 1e3

    @property
    def felt_field(self) -> Array:
        """The force on each unit of mass."""
        return body_field(self.gravity, self.spin) - self.acceleration

    def applied_forces(self) -> tuple[Array, tuple[Mark, ...]]:
        """The loads and all that acts on the mass as nodal forces, and the loads as arrows for a picture."""
        (stated, stated_marks), (of_inertia, marks) = self._stated_forces, self._inertia_forces
        return stated + of_inertia, (*stated_marks, *marks)

    def thermal_forces(self) -> Array:
        """∫ ε(v) : C : ε_thermal, as nodal forces."""
        forces = np.zeros_like(self.mesh.points)
        for zone, _, where in self.chunks(self.order) if self.temperature is not None else ():
            material = self.zones[zone][0]
            pressure = self.stress(material, np.eye(3))[0, 0] * self.thermal_strain(material, where) * where.weights
            pressure *= self.softening(material, where)
            by_node = (pressure[..., None, None] * (where.shape_gradients @ where.inverse_jacobians)).sum(axis=1)
            if self.form == "axisymmetric":
                by_node[..., 0] += (pressure / where.points[..., 0]) @ where.shapes
            forces += sum_by_index(where.elements, by_node, len(forces))
        return forces
