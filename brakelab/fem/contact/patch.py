"""Contact of two elastic bodies under a given total force, frictionless or sliding with Coulomb friction.

The pressure is piecewise linear on the first body's facets, and the gap is tested against the same functions. Both
bodies are condensed to their compliance there, and an active set finds the patch. Strains and slopes are small.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from brakelab.core.arrays import Array, in_space, unit
from brakelab.core.elements import EDGES, barycentric, quadrature_rule
from brakelab.core.errors import ComputeError, InputError
from brakelab.core.fields import Fields, Mark
from brakelab.core.mesh import Region
from brakelab.core.progress import stage
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.solve import ElasticSystem
from brakelab.fem.linalg.sparse import Matrix, sampling
from brakelab.fem.locate import locate

_ORDER = {2: 40, 3: 10}
"""Of the quadrature. It is high because the second body's facets begin and end inside the first one's."""
_COLUMNS_AT_ONCE = 32
MAX_ITERATIONS = 200


class Contact:
    """Two separately supported bodies of one model, whose supports are pushed together along `normal`.

    `normal` points from the surface `first` to the surface `second`. `friction` is the tangential traction on the first
    body for each unit of pressure: the coefficient times the direction in which the second slides. With `within`, a
    centre and a radius measured in the xy plane, only that stretch can touch, and a patch that outgrows it is an error.
    """

    def __init__(
        self,
        model: ElasticModel,
        first: str,
        second: str,
        normal: Sequence[float],
        *,
        friction: Sequence[float] | None = None,
        within: tuple[Sequence[float] | Array, float] | None = None,
    ) -> None:
        mesh = self.mesh = model.mesh
        self.normal = unit(np.asarray(normal, dtype=float))
        self._traction = -self.normal + (0 if friction is None else np.asarray(friction))
        self._system = ElasticSystem(model, "direct")
        with stage("assemble"):
            whole = mesh.surface(first, "contact")
            self._facets = facets = self._near(whole, within, 1)
            self._second = self._near(mesh.surface(second, "contact"), within, 2)
            self.nodes, corners = np.unique(facets.elements[:, : mesh.dimension], return_inverse=True)
            rest = whole.elements[~np.isin(whole.elements, facets.nodes).all(axis=1)]
            self._rim = np.isin(self.nodes, rest)
            self._where = model.quadrature(facets, _ORDER[mesh.dimension])
            linear = barycentric(quadrature_rule(mesh.dimension - 1, _ORDER[mesh.dimension])[0])
            self._basis = sampling(corners[:, None], linear, len(self.nodes))
            self.points = self._where.points.reshape(-1, mesh.dimension)
            self.weights = (self._where.weights * np.abs(self._where.normals @ self.normal)).ravel()
            self._tested = self._basis.T @ sparse.diags(self.weights)
            self._coupling = self._tested @ self._separation()
            self._gap = self._coupling @ (mesh.points @ self.normal)
            self.areas = self._tested @ np.ones(len(self.weights))
        with stage("solve"):
            self._compliance = self._condense()
            own_loads = self._system.solution().displacement
            self._gap += self._coupling @ (own_loads @ self.normal)

    def _near(self, region: Region, within: tuple[Sequence[float] | Array, float] | None, factor: float) -> Region:
        if within is None:
            return region
        distances = np.linalg.norm(self.mesh.points[region.elements, :2] - np.asarray(within[0])[:2], axis=2)
        if not (near := distances.min(axis=1) < factor * within[1]).any():
            raise InputError("the contact surfaces do not pass near the stated point")
        return region.subset(near)

    def _separation(self) -> Matrix:
        """From nodal values to the second surface's value less the first one's, at each integration point."""
        across = np.linalg.svd(self.normal[None])[2][1:].T
        opposite = locate(self.mesh.points[self._second.elements] @ across, self.points @ across)
        if opposite.misses.max() > 1e-3:
            raise InputError("the second contact surface does not cover the first; swap them, or narrow the stretch")
        count = len(self.mesh.points)
        second = sampling(self._second.elements[opposite.elements], opposite.shapes, count)
        return second - sampling(self._facets.elements[:, None], self._where.shapes, count)

    def _forces(self, pressure: Array | Matrix) -> Array:
        """Nodal forces on both bodies."""
        return np.moveaxis(np.multiply.outer(self._coupling.T @ pressure, -self._traction), -1, 1)

    def _response(self, pressures: Array) -> Array:
        """The displacements (node, axis, set) under sets of pressures (node of the contact, set)."""
        return self._system.displacements(self._forces(pressures))

    def _condense(self) -> Array:
        """The opening of each weighted gap under each unit pressure."""
        groups = np.array_split(np.eye(len(self.nodes)), len(self.nodes) // _COLUMNS_AT_ONCE + 1, axis=1)
        responses = map(self._response, groups)
        return np.hstack([self._coupling @ np.einsum("nds,d->ns", response, self.normal) for response in responses])

    def pressure_at_points(self, pressure: Array) -> Array:
        """A pressure at `nodes`, interpolated to `points`."""
        return np.asarray(self._basis @ pressure)

    def press(self, force: float, worn: Array | None = None, wearing: Array | None = None) -> "ContactSolution":
        """Find the pressure that carries `force` (N).

        `worn` is the depth already lost at each of `points`, and `wearing` what each unit of pressure removes besides.
        """
        gap = self._gap if worn is None else self._gap + self._tested @ worn
        compliance = self._compliance
        if wearing is not None:
            compliance = compliance + (self._tested @ sparse.diags(wearing) @ self._basis).toarray()
        with stage("solve"):
            pressure, approach, iterations = active_set(
                compliance / self.areas[:, None], gap / self.areas, self.areas, force
            )
        if pressure[self._rim].any():
            raise ComputeError("the contact patch outgrew the stretch that was meshed for it; the force is too high")
        return ContactSolution(self, pressure, approach, iterations)


def active_set(
    compliance: Array, gap: Array, areas: Array, force: float, guess: Array | None = None
) -> tuple[Array, float, int]:
    """Solve gap + C p − δ ≥ 0, p ≥ 0, their product zero, with areas · p = force. `guess` is an earlier p."""
    active, seen = np.ones(len(gap), dtype=bool) if guess is None else guess > 0, set()
    for iteration in range(1, MAX_ITERATIONS + 1):
        loads = np.column_stack([-gap[active], np.ones(active.sum())])
        closing, per_approach = np.linalg.solve(compliance[np.ix_(active, active)], loads).T
        approach = (force - areas[active] @ closing) / (areas[active] @ per_approach)
        pressure = np.zeros(len(gap))
        pressure[active] = closing + approach * per_approach
        wrong = np.where(active, pressure < 0, gap + compliance @ pressure - approach < -1e-10 * abs(approach))
        if not wrong.any():
            return pressure, float(approach), iteration
        if active.tobytes() in seen:  # changing one node at a time breaks a cycle
            wrong[wrong.argmax() + 1 :] = False
        seen.add(active.tobytes())
        active ^= wrong
    raise ComputeError(f"the contact patch did not settle in {MAX_ITERATIONS} iterations")


@dataclass(frozen=True, eq=False)
class ContactSolution:
    contact: Contact
    pressure: Array
    """In MPa, at `points`."""
    approach: float
    """How far the supports moved together, in mm."""
    iterations: int

    @property
    def points(self) -> Array:
        return np.asarray(self.contact.mesh.points[self.contact.nodes])

    @property
    def peak_pressure(self) -> float:
        return float(self.pressure.max())

    @cached_property
    def _point_forces(self) -> Array:
        return np.asarray(self.contact.weights * self.contact.pressure_at_points(self.pressure))

    @property
    def force(self) -> float:
        return float(self._point_forces.sum())

    @property
    def centre(self) -> Array:
        """The centre of pressure."""
        return np.asarray(self._point_forces @ self.contact.points / self.force)

    def spread(
        self, direction: Sequence[float], about: Sequence[float] | None = None, where: Array | None = None
    ) -> float:
        """The pressure's root-mean-square distance along a direction, from its centre or from a point.

        `where` picks some of the contact's integration points.
        """
        offsets = (self.contact.points - (self.centre if about is None else about)) @ np.asarray(direction)
        return float(np.sqrt(np.average(offsets**2, weights=self._point_forces * (True if where is None else where))))

    @cached_property
    def elastic(self) -> ElasticSolution:
        """Stresses and reactions of both bodies. Each body's displacement is relative to its own supports."""
        return self.contact._system.solution(self.contact._forces(self.pressure))

    @cached_property
    def _nodal_pressure(self) -> Array:
        mesh, facets = self.contact.mesh, self.contact._facets.elements
        pressure = np.zeros(len(mesh.points))
        pressure[self.contact.nodes] = self.pressure
        pressure[facets[:, mesh.dimension :]] = pressure[facets[:, EDGES[mesh.dimension - 1]]].mean(axis=2)
        return pressure

    def fields(self, name: str = "contact", **display: Any) -> Fields:
        fields, contact = self.elastic.fields(name, **display), self.contact
        mesh = contact.mesh
        second = np.unique(mesh.cells[np.isin(mesh.body_of_cell, mesh.body_of_cell[contact._second.cells])])
        displacement = fields.arrays["displacement"].copy()
        displacement[second] -= self.approach * in_space(contact.normal)
        arrays = {**fields.arrays, "displacement": displacement, "contact_pressure": self._nodal_pressure}
        push = Mark("load", self.centre[None], contact._traction[None])
        summary = {**fields.summary, "iterations": self.iterations}
        return replace(fields, arrays=arrays, summary=summary, marks=(*fields.marks, push))

    def patch_fields(self, name: str) -> Fields:
        """The pressure between solids that are symmetric about z = 0, laid flat with z across the page."""
        nodes, cells = np.unique(self.contact._facets.elements, return_inverse=True)
        across = np.cross(self.contact.normal, (0, 0, 1))
        half = self.contact.mesh.points[nodes] @ np.column_stack([(0, 0, 1), across])
        points, pressure = np.vstack([half, half * (-1, 1)]), np.tile(self._nodal_pressure[nodes], 2)
        return Fields(
            name,
            points,
            np.vstack([cells, cells + len(nodes)]),
            {"contact_pressure": pressure},
            {"dofs": len(self.pressure)},
        )
