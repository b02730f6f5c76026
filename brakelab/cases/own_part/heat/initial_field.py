"""An initial temperature that varies: the mesh that holds its heat, and the check that it does."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from brakelab.cases.own_part.heat.mesh import LAYER_GROWTH
from brakelab.cases.own_part.volume_field import TOLERANCE, Samples, halved_while, pieces_of, with_skin
from brakelab.core.arrays import Array
from brakelab.core.elements import facet_normals, quadrature_rule, shape_functions
from brakelab.core.expressions import Expression
from brakelab.core.findings import Check
from brakelab.core.mesh import Mesh, joined
from brakelab.materials.material import Material
from brakelab.materials.properties import value_at
from brakelab.meshing.layers import layered

_HEAT_TOLERANCE, _MISPLACED = 0.01, 0.02
"""Of the heat that stands out from the rest: how much the mesh may gain or lose, and how much it may move."""
_FIRST_LAYER = 0.01
"""Of a body's depth under a jump. A node has one temperature, so the jump is smeared over that layer."""
_MORE_CELLS = 8000


@dataclass(frozen=True, eq=False)
class _Heat(Samples):
    capacities: Array
    """Each sample's share of the part's heat capacity."""

    @property
    def standing_out(self) -> float:
        """The mean distance from the median, in K."""
        median = np.quantile(self.given, 0.5, weights=self.capacities, method="inverted_cdf")
        return max(float(self.capacities @ np.abs(self.given - median)), 1e-6)

    @property
    def misplaced(self) -> float:
        return float(self.capacities @ self.misses) / self.standing_out


@dataclass(frozen=True, eq=False)
class InitialField:
    temperature: Expression
    materials: Mapping[str, Material]
    """For each body that has cells."""

    @lru_cache(maxsize=3)  # noqa: B019  # the refinement, the check and the warning ask for the same meshes
    def _sampled(self, mesh: Mesh) -> _Heat:
        pieces, volumes, cells = pieces_of(mesh, self.temperature)
        corners, rule = mesh.points[mesh.cells[cells, :4]], quadrature_rule(3, 2)[0]
        offsets = pieces[:, :1] + rule @ (pieces[:, 1:] - pieces[:, :1]) - corners[:, :1]
        local = offsets @ np.linalg.inv(corners[:, 1:] - corners[:, :1])
        shapes = shape_functions(local.reshape(-1, 3))[0].reshape(len(cells), len(rule), -1)
        points = (shapes @ mesh.points[mesh.cells[cells]]).reshape(-1, 3)
        modelled = np.matvec(shapes, self.temperature(mesh.points, 0.0)[mesh.cells[cells]]).ravel()
        given, cells = self.temperature(points, 0.0), np.repeat(cells, len(rule))
        capacities = np.repeat(volumes, len(rule))
        for body, material in self.materials.items():
            own = mesh.body_of_cell[cells] == mesh.bodies.index(body)
            capacities[own] *= material.value("density") * value_at(material.specific_heat or 0, given[own])
        return _Heat(cells, points, given, modelled, capacities / capacities.sum())

    def followed(self, mesh: Mesh, scale: float) -> Mesh:
        """Layers where it has a skin, or jumps at a face or a joint; then halved cells, within a budget."""

        def rough(mesh: Mesh) -> Array:
            heat = self._sampled(mesh)
            missed = (heat.misses > 0.2 * heat.misses.max()) & (heat.misplaced > _MISPLACED / 2 * scale)
            return np.unique(heat.cells[missed])

        span = self._sampled(mesh).span
        mesh = self._with_jumps(with_skin(mesh, self.temperature, span, scale), span, scale)
        return halved_while(mesh, rough, _MORE_CELLS / scale**2)

    def _with_jumps(self, mesh: Mesh, span: float, scale: float) -> Mesh:
        faces = joined(mesh.boundary, *mesh.joints)
        facets = mesh.points[faces.elements]
        widths = np.ptp(facets, axis=1).max(axis=1)
        below = facets[:, 3:] - 1e-6 * widths[:, None, None] * facet_normals(facets)[:, 3:]
        jumps = np.abs(self.temperature(below, 0.0) - self.temperature(facets[:, 3:], 0.0)).max(axis=1)
        if not (jumping := jumps > TOLERANCE * span).any():
            return mesh
        corners = mesh.points[mesh.cells[np.asarray(faces.cells)[jumping], :4]]
        depths = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / widths[jumping] ** 2
        thickness = np.full(len(mesh.bodies), _FIRST_LAYER * scale * np.median(depths))
        return layered(mesh, faces.subset(jumping), thickness, 1 + LAYER_GROWTH * scale)

    def check(self, mesh: Mesh) -> Check:
        heat = self._sampled(mesh)
        return Check(
            "initial_heat",
            float(heat.capacities @ heat.modelled),
            float(heat.capacities @ heat.given),
            tolerance=_HEAT_TOLERANCE,
            unit="degC",
            scale=heat.standing_out,
            source="The mean initial temperature of the mesh, against yours. For a jump, cut the solid there",
            formula=r"\int \rho c \, T_0 \, dV / \int \rho c \, dV",
        )

    def warnings(self, mesh: Mesh) -> Iterator[str]:
        if (heat := self._sampled(mesh)).misplaced > _MISPLACED:
            place = heat.points[heat.misses.argmax()].round(2).tolist()
            yield (
                f"The elements smear the initial_temperature near {place} mm, so the first moments there are not "
                "exact; for a jump, cut the solid there."
            )
