"""A mesh with its materials and its idealisation: what elastic and thermal models share."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from brakelab.core.arrays import Array, sum_by_index, unit
from brakelab.core.elements import (
    area_vectors,
    invert,
    quadrature_rule,
    reference_gradients,
    repeated_rule,
    shape_functions,
)
from brakelab.core.errors import ComputeError, InputError
from brakelab.core.expressions import Expression
from brakelab.core.mesh import Mesh, Region, per_mesh
from brakelab.materials.material import Material

Form = Literal["solid", "plane-stress", "plane-strain", "plane", "axisymmetric"]
MASS_ORDER = 5
_CHUNK = 16_384


@dataclass(frozen=True)
class Balance:
    """Two amounts that must be equal, and the size against which their difference is judged."""

    computed: float
    reference: float
    scale: float


@dataclass(frozen=True, eq=False)
class Quadrature:
    """Integration points on some elements. Arrays start with the axes (element, point)."""

    elements: Array
    node_count: int
    shapes: Array
    """Shape functions (point, node), and their reference gradients (point, node, axis)."""
    shape_gradients: Array
    points: Array
    weights: Array
    """They include the thickness of a plane model, or 2πr."""
    inverse_jacobians: Array
    """For cells only."""
    normals: Array
    """For facets only."""
    cells: Array | None = None
    """The cell that each element is, or is a side of."""

    @property
    def measure(self) -> float:
        return float(self.weights.sum())

    def integral(self, values: Array) -> Array:
        return np.tensordot(self.weights, values, axes=2)

    def mean(self, values: Array) -> Array:
        return self.integral(values) / self.measure

    def interpolate(self, nodal: Array) -> Array:
        return np.moveaxis(np.tensordot(nodal[self.elements], self.shapes, axes=(1, 1)), -1, 1)

    def gradient(self, nodal: Array) -> Array:
        """Of nodal values (node, component), as (element, point, component, axis)."""
        return reference_gradients(nodal[self.elements], self.shape_gradients) @ self.inverse_jacobians

    def products(self, factor: Array | float) -> Array:
        """∫ factor u v, as (element, node, node)."""
        return np.tensordot(factor * self.weights, self.shapes[:, :, None] * self.shapes[:, None, :], axes=1)

    def to_nodes(self, density: Array) -> Array:
        """The consistent nodal values of a load for each unit of measure."""
        weighted = density * self.weights.reshape(self.weights.shape + (1,) * (density.ndim - 2))
        by_node = np.moveaxis(np.tensordot(weighted, self.shapes, axes=(1, 0)), -1, 1)
        return sum_by_index(self.elements, by_node, self.node_count)


def splits_for(condition: object) -> int:
    """A load or a boundary whose expression may jump inside a facet needs more integration points there."""
    stated = getattr(condition, "__dict__", {}).values()
    return 4 if any(isinstance(value, Expression) and value.jumps_in_space for value in stated) else 1


@dataclass(frozen=True, eq=False)
class Domain:
    """`materials` is one for all, or one for each body or solid region, later entries overriding earlier ones.

    In axisymmetric form x is the radius and y is the axis. `thickness` is that of a plane model, in mm.
    """

    mesh: Mesh
    materials: Material | Mapping[str, Material]
    form: Form = field(default="solid", kw_only=True)
    thickness: float = field(default=1.0, kw_only=True)

    def __post_init__(self) -> None:
        if (self.form == "solid") != (self.mesh.dimension == 3):
            raise InputError(f"the form '{self.form}' does not suit a mesh in {self.mesh.dimension} dimensions")

    @cached_property
    def zones(self) -> list[tuple[Material, Array]]:
        """Each distinct material, with its cells."""
        if isinstance(self.materials, Material):
            return [(self.materials, np.arange(len(self.mesh.cells)))]
        # One material under two names is one zone, whose stresses are smooth across the joint.
        distinct: list[Material] = []
        index = np.full(len(self.mesh.cells), -1)
        for name, material in self.materials.items():
            if (region := self.mesh.region(name)).dimension != self.mesh.dimension:
                raise InputError(f"a material fills solids, and '{name}' is not made of solids; choose another region")
            if not any(map(material.is_same, distinct)):
                distinct.append(material)
            index[region.cells] = list(map(material.is_same, distinct)).index(True)
        if (index < 0).any():
            raise InputError(
                f"'{self.mesh.bodies[self.mesh.body_of_cell[index.argmin()]]}' has no material; give it one"
            )
        zones = [(material, np.flatnonzero(index == number)) for number, material in enumerate(distinct)]
        return [(material, cells) for material, cells in zones if len(cells)]

    @property
    def volume(self) -> float:
        return sum(where.measure for *_, where in self.chunks(2))

    def material_of(self, cell: int) -> Material:
        return next(material for material, cells in self.zones if cell in cells)

    def chunks(self, order: int) -> Iterator[tuple[int, Array, Quadrature]]:
        """The zone number, cell numbers and quadrature of all cells, in pieces that fit the processor's cache."""
        for number, (_, cells) in enumerate(self.zones):
            for start in range(0, len(cells), _CHUNK):
                chunk = cells[start : start + _CHUNK]
                is_kept = self.form == "solid" and order == 2
                region = Region(self.mesh.cells[chunk], chunk)
                yield number, chunk, _in_solid_cells(self.mesh, chunk) if is_kept else self.quadrature(region, order)

    def quadrature(self, region: Region | str, order: int = 4, splits: int = 1) -> Quadrature:
        """With `splits`, the rule is repeated on so many divisions of each side of a triangle."""
        region = self.mesh.region(region) if isinstance(region, str) else region
        nodes, none = self.mesh.points[region.elements], np.empty(0)
        if region.dimension == 0:
            one = np.ones((1, 1))
            return Quadrature(
                region.elements, len(self.mesh.points), one, none, nodes, np.ones((len(nodes), 1)), none, none
            )
        local, weights = (
            repeated_rule(order, splits)
            if splits > 1 and region.dimension == 2
            else quadrature_rule(region.dimension, order)
        )
        shapes, gradients = shape_functions(local)
        points, jacobians = shapes @ nodes, reference_gradients(nodes, gradients)
        inverses = normals = none
        if region.dimension == self.mesh.dimension:
            inverses, measures = invert(jacobians)
            if measures.size and not measures.min() > 0:
                raise ComputeError("the mesh has an inverted element")
        elif region.dimension == self.mesh.dimension - 1:
            areas = area_vectors(jacobians)
            normals, measures = unit(areas), np.linalg.norm(areas, axis=-1)
        else:
            measures = np.linalg.norm(jacobians[..., 0], axis=-1)
        weights = weights * measures * self.depth(points)
        return Quadrature(
            region.elements, len(self.mesh.points), shapes, gradients, points, weights, inverses, normals, region.cells
        )

    def depth(self, points: Array) -> Array | float:
        """The extent of the body out of the mesh's plane."""
        if self.form == "axisymmetric":
            return 2 * np.pi * points[..., 0]
        return 1.0 if self.form == "solid" else self.thickness

    def summary(self, unknowns_per_node: int) -> dict[str, Any]:
        return {
            "dofs": len(self.mesh.points) * unknowns_per_node,
            "nodes": len(self.mesh.points),
            "elements": len(self.mesh.cells),
            "form": self.form,
            "repairs": list(self.mesh.repairs),
            **({"uncut_nodes": self.mesh.uncut_nodes} if self.mesh.uncut_nodes else {}),
        }


@per_mesh
def _in_solid_cells(mesh: Mesh, cells: Array) -> Quadrature:
    """That of the stiffness, which each load case and each mode needs again."""
    return Domain(mesh, Material()).quadrature(Region(mesh.cells[cells], cells), 2)
