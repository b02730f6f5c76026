"""The discrete heat equation dH/dt = rate(T, t). Written for the enthalpy H, it conserves heat whatever c(T) is."""

from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array, sum_by_index
from brakelab.core.elements import invert
from brakelab.core.errors import ComputeError
from brakelab.core.mesh import Region
from brakelab.fem.domain import MASS_ORDER, Quadrature
from brakelab.fem.heat.model import Convection, FixedTemperature, HeatModel, Radiation
from brakelab.fem.linalg.solver import LinearSolver
from brakelab.fem.linalg.sparse import Matrix, diagonal_entries, from_elements, rows_of_entries
from brakelab.materials.material import TRANSIENT, Material
from brakelab.materials.properties import integral_to, value_at

MM, MM2, MM3 = 1e-3, 1e-6, 1e-9
_SOLVES_OF_A_STEP_SIZE = 30


def _weighted_products(where: Quadrature, factor: Array) -> Matrix:
    """∫ factor u v."""
    return from_elements(where.elements, where.products(factor), where.node_count)


class HeatSystem:
    def __init__(self, model: HeatModel) -> None:
        self.model, mesh = model, model.mesh
        self.size = len(mesh.points)
        self._exchanges = [
            (boundary, model.quadrature_of(boundary))
            for boundary in model.boundaries
            if not isinstance(boundary, FixedTemperature)
        ]
        self._held = [
            (each, model.region_of(each).nodes) for each in model.boundaries if isinstance(each, FixedTemperature)
        ]
        self.fixed = np.zeros(self.size, dtype=bool)
        for _, nodes in self._held:
            self.fixed[nodes] = True
        self._varying = any(material.varies_with_temperature for material, _ in model.zones)
        self.is_linear = not self._varying and not any(
            isinstance(each, Radiation) or (isinstance(each, Convection) and callable(each.coefficient))
            for each in model.boundaries
        )
        """Whether one Jacobian is exact at all times."""

    def _volumes(self, order: int) -> list[tuple[Material, Quadrature]]:
        return [(self.model.zones[zone][0], where) for zone, _, where in self.model.chunks(order)]

    @cached_property
    def _conducting(self) -> list[tuple[Material, Quadrature]]:
        return self._volumes(2 if self.model.form == "solid" else 4)

    @cached_property
    def _storing(self) -> list[tuple[Material, Quadrature]]:
        for material, _ in self.model.zones:
            material.require(*TRANSIENT)
        return self._volumes(MASS_ORDER)

    def _conductivities(self, material: Material, temperature: Array) -> Array:
        axes = [0, 2] if self.model.form == "axisymmetric" else range(self.model.mesh.dimension)
        return np.stack([value_at(material.conductivities[axis], temperature) for axis in axes], axis=-1)

    def _conduction(self, temperature: Array) -> Matrix:
        """∫ ∇v · k ∇u."""
        matrices = []
        for material, where in self._conducting:
            factor = self._conductivities(material, where.interpolate(temperature)) * where.weights[..., None] * MM
            gradients = (where.shape_gradients @ where.inverse_jacobians) * np.sqrt(factor)[:, :, None]
            stacked = gradients.transpose(0, 2, 1, 3).reshape(*where.elements.shape, -1)
            matrices.append(from_elements(where.elements, stacked @ stacked.mT, self.size))
        return sum(matrices)

    def _capacity(self, temperature: Array) -> Matrix:
        return sum(
            _weighted_products(
                where,
                MM3 * material.value("density") * value_at(material.specific_heat or 0, where.interpolate(temperature)),
            )
            for material, where in self._storing
        )

    @cached_property
    def _constant_conduction(self) -> Matrix:
        return self._conduction(np.zeros(self.size))

    @cached_property
    def _across_joints(self) -> Matrix | None:
        """∫ h [u] [v], for the jumps [u] and [v] at interfaces and contacts."""
        matrices = [bridge.matrix(self.size) for bridge in self.model.bridges if bridge.conductance]
        if self.model.interfaces and (ties := self.model.mesh.ties):
            products = self.model.quadrature(ties[0]).products(MM2 * self.model.conductances[:, None])
            nodes = np.hstack([side.elements for side in ties])
            matrices.append(from_elements(nodes, np.block([[products, -products], [-products, products]]), self.size))
        return sum(matrices) if matrices else None

    @cached_property
    def _constant_capacity(self) -> Matrix:
        return self._capacity(np.zeros(self.size))

    def enthalpy(self, temperature: Array) -> Array:
        """Each node's heat content in J, from an arbitrary datum."""
        if not self._varying:
            return np.asarray(self._constant_capacity @ temperature)
        return np.sum(
            [where.to_nodes(_heat_density(material, where, temperature)) for material, where in self._storing], axis=0
        )

    def heat_in(self, region: Region, temperature: Array) -> float:
        """The heat content of some cells, from the same datum."""
        total = 0.0
        for material, cells in self.model.zones:
            if len(own := np.intersect1d(cells, np.asarray(region.cells))):
                where = self.model.quadrature(Region(self.model.mesh.cells[own]), MASS_ORDER)
                total += float(where.integral(_heat_density(material, where, temperature)))
        return total

    def rate(self, temperature: Array, time: float) -> tuple[Array, Array]:
        """The net heat flow into each node, and the flow through each exchanging boundary, in W."""
        if self._varying:
            rate = np.zeros(self.size)
            for material, where in self._conducting:
                conductivity = self._conductivities(material, where.interpolate(temperature))
                flux = -MM * where.weights[..., None] * conductivity * where.gradient(temperature[:, None])[:, :, 0]
                by_node = np.tensordot(
                    np.matvec(where.inverse_jacobians, flux), where.shape_gradients, ([1, 2], [0, 2])
                )
                rate += sum_by_index(where.elements, by_node, self.size)
        else:
            rate = -(self._constant_conduction @ temperature)
        if self._across_joints is not None:
            rate -= self._across_joints @ temperature
        flows = []
        for boundary, where in self._exchanges:
            inflow = MM2 * where.to_nodes(boundary.inflow(where.points, time, where.interpolate(temperature))[0])
            rate += inflow
            flows.append(inflow.sum())
        return rate, np.array(flows)

    def throughput(self, temperature: Array) -> float:
        """The heat that passes through the part in a steady state, in W."""
        crossing = [
            where.integral(MM2 * np.abs(boundary.inflow(where.points, 0.0, where.interpolate(temperature))[0]))
            for boundary, where in self._exchanges
        ]
        return float(sum(crossing) + np.abs(self.rate(temperature, 0.0)[0][self.fixed]).sum()) / 2

    def with_fixed_values(self, temperature: Array, time: float) -> Array:
        """Where two fixed temperatures meet, their mean, so that their order does not matter."""
        sums, counts = np.zeros(self.size), np.zeros(self.size)
        for boundary, nodes in self._held:
            sums[nodes] += boundary.at(self.model.mesh.points[nodes], time)
            counts[nodes] += 1
        return np.divide(sums, counts, out=np.array(temperature, dtype=float), where=self.fixed)

    def film(self, temperature: Array, time: float) -> Matrix | float:
        """How the boundaries' inflow falls with the nodal temperatures."""
        return sum(
            _weighted_products(where, MM2 * boundary.inflow(where.points, time, where.interpolate(temperature))[1])
            for boundary, where in self._exchanges
        )

    def solver(self, temperature: Array, time: float, span: float | None) -> LinearSolver:
        """For the Jacobian of H / span − rate; with no span, of the steady state.

        The change of k with T is left out.
        """
        matrix = self._conduction(temperature) if self._varying else self._constant_conduction.copy()
        matrix = matrix + self.film(temperature, time)
        if self._across_joints is not None:
            matrix = matrix + self._across_joints
        if span is not None:
            matrix = matrix + (self._capacity(temperature) if self._varying else self._constant_capacity) / span
        rows = rows_of_entries(matrix)
        matrix.data[(self.fixed[rows] | self.fixed[matrix.indices]) & (rows != matrix.indices)] = 0
        if not (np.isfinite(matrix.data).all() and len(diagonal_entries(matrix)) == self.size):
            raise ComputeError("the temperatures diverged; look for an unbounded heat flux")
        return LinearSolver(matrix, self.model.mesh, solves=1 if span is None else _SOLVES_OF_A_STEP_SIZE)

    def settling_time(self) -> float:
        """How soon the elements at the fixed temperatures can follow a jump in them without overshoot."""
        mesh, times = self.model.mesh, [0.0]
        for material, cells in self.model.zones:
            touching = mesh.cells[cells[self.fixed[mesh.cells[cells]].any(axis=1)], : mesh.dimension + 1]
            if len(touching):
                # The least height, as a layer at a face is far thinner than it is wide.
                slopes = invert(mesh.points[touching[:, 1:]] - mesh.points[touching[:, :1]])[0]
                slopes = np.concatenate([slopes, slopes.sum(axis=2, keepdims=True)], axis=2)
                size = MM * 1.4 * float(np.quantile(1 / np.linalg.norm(slopes, axis=1).max(axis=1), 0.9))
                times.append(size**2 / (12 * material.diffusivity))
        return max(times)


def _heat_density(material: Material, where: Quadrature, temperature: Array) -> Array:
    return MM3 * material.value("density") * integral_to(material.specific_heat or 0, where.interpolate(temperature))
