"""A mesh that holds the heat of an initial temperature which varies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import facet_normals, quadrature_rule, shape_functions
from brakelab.core.expressions import Expression
from brakelab.core.mesh import Mesh, joined, per_mesh
from brakelab.materials.material import Material
from brakelab.materials.properties import value_at
from brakelab.meshing.follow.skin import LAYER_GROWTH
from brakelab.meshing.follow.temperature import TOLERANCE, Samples, halved_while, sampling_pieces, with_skin
from brakelab.meshing.layers import layered

MISPLACED = 0.02
"""Of the heat that stands out from the rest: how much the mesh may move. The refinement aims at half of that."""
_FIRST_LAYER = 0.01
"""Of a body's depth under a jump. A node has one temperature, so the jump is smeared over that layer."""
_WORTH_HALVING = 0.2
"""Of the worst miss: the cells that are halved in one round."""
_MORE_CELLS = 8000


@dataclass(frozen=True, eq=False)
class InitialField:
    temperature: Expression
    materials: Mapping[str, Material]
    """For each body that has cells."""


@dataclass(frozen=True, eq=False)
class InitialHeat:
    """`capacities` has each sample's share of the part's heat capacity."""

    samples: Samples
    capacities: Array

    @property
    def standing_out(self) -> float:
        """The mean distance from the median temperature, in K."""
        median = np.quantile(self.samples.given, 0.5, weights=self.capacities, method="inverted_cdf")
        return max(float(self.capacities @ np.abs(self.samples.given - median)), 1e-6)

    @property
    def misplaced(self) -> float:
        return float(self.capacities @ self.samples.misses) / self.standing_out


@per_mesh
def initial_heat(mesh: Mesh, field: InitialField) -> InitialHeat:
    """As a heat model has it: quadratic through the nodes. It is sampled at the pieces' integration points."""
    pieces, volumes, cells = sampling_pieces(mesh, field.temperature)
    nodes, rule = mesh.cells[cells], quadrature_rule(3, 2)[0]
    corners = mesh.points[nodes[:, :4]]
    offsets = pieces[:, :1] + rule @ (pieces[:, 1:] - pieces[:, :1]) - corners[:, :1]
    in_cells = offsets @ np.linalg.inv(corners[:, 1:] - corners[:, :1])
    shapes = shape_functions(in_cells.reshape(-1, 3))[0].reshape(len(cells), len(rule), -1)  # (piece, point, node)

    points = (shapes @ mesh.points[nodes]).reshape(-1, 3)
    modelled = np.matvec(shapes, field.temperature(mesh.points, 0.0)[nodes]).ravel()
    samples = Samples(np.repeat(cells, len(rule)), points, field.temperature(points, 0.0), modelled)
    capacities = np.repeat(volumes, len(rule))
    for body, material in field.materials.items():
        is_in_body = mesh.body_of_cell[samples.cells] == mesh.bodies.index(body)
        specific_heat = value_at(material.specific_heat or 0, samples.given[is_in_body])
        capacities[is_in_body] *= material.value("density") * specific_heat
    return InitialHeat(samples, capacities / capacities.sum())


def following_initial_heat(mesh: Mesh, field: InitialField, scale: float) -> Mesh:
    """Layers where it has a skin, or jumps at a face or a joint; then halved cells, within a budget."""

    def rough_cells(mesh: Mesh) -> Array:
        heat = initial_heat(mesh, field)
        is_among_the_worst = heat.samples.misses > _WORTH_HALVING * heat.samples.misses.max()
        return np.unique(heat.samples.cells[is_among_the_worst & (heat.misplaced > MISPLACED / 2 * scale)])

    span = initial_heat(mesh, field).samples.span
    mesh = with_skin(mesh, field.temperature, span, scale)
    mesh = _with_layers_at_jumps(mesh, field.temperature, span, scale)
    return halved_while(mesh, rough_cells, _MORE_CELLS / scale**2)


def _with_layers_at_jumps(mesh: Mesh, temperature: Expression, span: float, scale: float) -> Mesh:
    faces = joined(mesh.boundary, *mesh.joints)
    facets = mesh.points[faces.elements]
    widths, middles = np.ptp(facets, axis=1).max(axis=1), facets[:, 3:]
    just_below = middles - 1e-6 * widths[:, None, None] * facet_normals(facets)[:, 3:]
    has_jump = np.abs(temperature(just_below, 0.0) - temperature(middles, 0.0)).max(axis=1) > TOLERANCE * span
    if not has_jump.any():
        return mesh
    corners = mesh.points[mesh.cells[np.asarray(faces.cells)[has_jump], :4]]
    depths = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / widths[has_jump] ** 2
    first_layer = np.full(len(mesh.bodies), _FIRST_LAYER * scale * np.median(depths))
    return layered(mesh, faces.subset(has_jump), first_layer, 1 + LAYER_GROWTH * scale)
