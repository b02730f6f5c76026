"""What an elastic solve gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from brakelab.core.arrays import Array, in_space, unit
from brakelab.core.clipping import Plane
from brakelab.core.errors import InputError
from brakelab.core.fields import STRESS_COMPONENTS, Fields, Mark, Singular
from brakelab.core.progress import stage
from brakelab.fem.domain import Balance
from brakelab.fem.elasticity import stress as measures
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.singular import singularity_at
from brakelab.fem.elasticity.skin import Skin
from brakelab.fem.elasticity.supports import Hold, support_marks
from brakelab.fem.locate import locate_in_mesh
from brakelab.materials.material import Material

if TYPE_CHECKING:
    from brakelab.fem.elasticity.design import Design
    from brakelab.fem.elasticity.joints import LinearJoints

_OF_A_MOVE = 1e-2


@dataclass(frozen=True, eq=False)
class ElasticSolution:
    """Nodal results in mm, N and MPa. Stress components are in the order xx, yy, zz, xy, yz, xz."""

    model: ElasticModel
    displacement: Array
    _applied: Array
    _thermal: Array
    _reactions: Sequence[tuple[Hold, Array]]
    _marks: tuple[Mark, ...]
    summary: Mapping[str, Any]
    _pressed: Array
    """The nodes at which forces act besides the model's loads."""

    @cached_property
    def skin(self) -> Skin:
        return Skin(self.model)

    def linear_joints(self, is_vibration: bool) -> "LinearJoints | None":
        """Its contacts and bolts, for a small motion about it."""
        return None

    @property
    def of_the_loads(self) -> "ElasticSolution":
        """What grows with the loads, as that of fits and preloads does not."""
        return self

    @cached_property
    def _recovery(self) -> measures.Recovery:
        with stage("stresses"):
            recovery = measures.recover(self.model, self.displacement)
            if self.model.form != "solid":
                return recovery
            from brakelab.fem.elasticity.surface_stress import improved  # plane models do without Numba

            return replace(recovery, by_zone=improved(self.skin, self.displacement, recovery.by_zone, self._pressed))

    @cached_property
    def design(self) -> "Design | None":
        """None for a plane model, and for one under other forces, whose singularities it could not tell."""
        if self.model.form != "solid" or (self._pressed.any() and not self.skin.touches):
            return None
        from brakelab.fem.elasticity.design import Design

        with stage("stresses"):
            return Design(self.skin, self._recovery, self.reactions)

    @cached_property
    def stress(self) -> Array:
        """Where materials meet, that of the more highly stressed one."""
        if len(self._recovery.by_zone) == 1:
            return self._recovery.by_zone[0]
        zones = np.stack(self._recovery.by_zone)
        return np.asarray(zones[measures.von_mises(zones).argmax(axis=0), np.arange(zones.shape[1])])

    @cached_property
    def von_mises(self) -> Array:
        return measures.von_mises(self.stress)

    @cached_property
    def principal(self) -> Array:
        """Three for each node, smallest first."""
        return measures.principal(self.stress)

    @property
    def max_displacement(self) -> float:
        return float(np.linalg.norm(self.displacement, axis=1).max())

    @property
    def volume(self) -> float:
        return float(self._recovery.volumes.sum())

    @property
    def misfits(self) -> tuple[Array, Array]:
        """For each cell, about the error of its own stress; and its volume."""
        return self._recovery.misfits, self._recovery.volumes

    @property
    def strain_energy(self) -> float:
        """In N·mm, integrated from the stresses."""
        return self._recovery.strain_energy

    @property
    def thermal_stress_scale(self) -> float:
        """About the stress that preventing all expansion would cause. Stresses far below it are rounding."""
        return float(np.sqrt(self._modulus * self._idle_energy / self.volume))

    @property
    def is_stressed(self) -> bool:
        """By more than rounding."""
        return bool(self.von_mises.max() > 1e-5 * self.thermal_stress_scale)

    @property
    def expansion_energy(self) -> float:
        """What it would take to strain a cold part as far; 0 without a temperature."""
        own = self._recovery
        return own.strain_energy - 2 * own.thermal_work + own.thermal_energy if own.thermal_energy else 0.0

    @property
    def _modulus(self) -> float:
        return self.model.zones[0][0].value("youngs_modulus")

    @property
    def _idle_energy(self) -> float:
        """Against which the rounding is judged, where expansion or moved supports leave a part free of stress."""
        moves = [np.linalg.norm(each.displacement) for each in self.model.supports if each.displacement is not None]
        strain = _OF_A_MOVE * float(max(moves, default=0)) / self.model.mesh.extent
        return self._recovery.thermal_energy + self._modulus * strain**2 * self.volume

    def peaks(self, nodes: Array | None = None) -> list[tuple[Material, float, float, float]]:
        """For each material: its largest von Mises stress, principal tension and principal compression."""
        peaks = []
        for (material, _), everywhere in zip(self.model.zones, self._recovery.by_zone, strict=True):
            stress = everywhere if nodes is None else everywhere[nodes]
            extremes = measures.principal(stress)
            peaks.append(
                (material, float(measures.von_mises(stress).max()), float(extremes.max()), -float(extremes.min()))
            )
        return peaks

    def zone_stress(self, zone: int) -> Array:
        """The nodal stresses of one of the model's `zones`, and zero elsewhere."""
        return self._recovery.by_zone[zone]

    def reaction(self, support: str) -> Array:
        """The total force on the part from the supports on a region."""
        forces = [forces.sum(axis=0) for hold, forces in self._reactions if hold.name == support]
        if not forces:
            raise InputError(f"there is no support on '{support}'")
        return np.asarray(np.sum(forces, axis=0))

    def reaction_moment(self, support: str, about: Sequence[float] | Array = (0, 0, 0)) -> Array:
        """Its moment about a point, in N·m."""
        own = [(hold.nodes, forces) for hold, forces in self._reactions if hold.name == support]
        return np.asarray(sum(self._moments(nodes, forces, about).sum(axis=0) for nodes, forces in own))

    def section(self, point: Sequence[float] | Array, normal: Sequence[float] | Array) -> tuple[Array, Array]:
        """The force (N) and the moment about the point (N·m) that a solid beyond a plane exerts on the rest."""
        from brakelab.fem.elasticity.section import through_plane

        if self.model.form != "solid":
            raise InputError("a section needs a solid model")
        plane = Plane(np.asarray(point, dtype=float), unit(np.asarray(normal, dtype=float)))
        resultant = through_plane(self.model, self._recovery, self._reactions, plane)
        return resultant[:3], resultant[3:] / 1e3

    def reactions_beyond(self, plane: Plane, of_contacts: bool = False) -> Array:
        """Those of the supports or of the contacts: their force, and their moment about the plane's point in N·mm."""
        from brakelab.fem.elasticity.section import reactions_beyond

        return reactions_beyond(
            self.model, [each for each in self._reactions if bool(each[0].facets) == of_contacts], plane
        )

    @property
    def reactions(self) -> Array:
        """The supports' force at each node."""
        found = np.zeros_like(self.displacement)
        for hold, forces in self._reactions:
            found[hold.nodes] += forces
        return found

    @property
    def cell_stresses(self) -> Array:
        """Each cell's own linear stress, at its corners."""
        return self._recovery.at_corners

    def _moments(self, nodes: Array | slice, forces: Array, about: Sequence[float] | Array) -> Array:
        return np.cross(in_space(self.model.mesh.points[nodes]) - about, in_space(forces)) / 1e3

    def mean_displacement(self, region: str) -> Array:
        where = self.model.quadrature(region)
        return where.mean(where.interpolate(self.displacement))

    def probe(self, points: Array | Sequence[Sequence[float]]) -> dict[str, Array]:
        """Displacements and stresses at any points of the part, named as in a case file."""
        location = locate_in_mesh(self.model.mesh, np.asarray(points))
        nodes = self.model.mesh.cells[location.elements]
        displacement = in_space(np.einsum("pn,pnd->pd", location.shapes, self.displacement[nodes]))
        stress = np.zeros((len(nodes), 6))
        for (_, cells), nodal in zip(self.model.zones, self._recovery.by_zone, strict=True):
            own = np.isin(location.elements, cells)
            stress[own] = np.einsum("pn,pnc->pc", location.shapes[own], nodal[nodes[own]])
        extremes = measures.principal(stress)
        return {
            **{f"displacement_{axis}": displacement[:, i] for i, axis in enumerate("xyz")},
            "displacement": np.linalg.norm(displacement, axis=1),
            **{f"stress_{name}": stress[:, i] for i, name in enumerate(STRESS_COMPONENTS)},
            "von_mises": measures.von_mises(stress),
            "max_principal": extremes[:, 2],
            "min_principal": extremes[:, 0],
        }

    def stress_along(self, points: Array, first: Array, second: Array) -> Array:
        """The component of the stress in two directions, at some points."""
        probed = self.probe(points)
        tensors = measures.as_tensors(np.column_stack([probed[f"stress_{name}"] for name in STRESS_COMPONENTS]))
        return np.asarray(tensors @ first @ second)

    def force_balance(self) -> Balance:
        """The reactions against the applied loads, in N."""
        axes = [1] if self.model.form == "axisymmetric" else slice(None)
        reactions = np.vstack([forces for _, forces in self._reactions])
        floor = float(np.abs(self._thermal).max())
        if any(each.displacement is not None for each in self.model.supports):
            idle = 1e-3 * self.thermal_stress_scale * self.volume / self.model.mesh.extent
            floor = max(floor, idle, float(np.linalg.norm(reactions, axis=1).sum()) / 20)
        return _opposed(reactions[:, axes], self._applied[:, axes], floor)

    def moment_balance(self) -> Balance:
        """The same for moments about the mesh's centre, in N·m."""
        centre = in_space(self.model.mesh.points.mean(axis=0))
        reactions = np.vstack([self._moments(hold.nodes, forces, centre) for hold, forces in self._reactions])
        floor = self.force_balance().scale * self.model.mesh.extent / 1e4
        return _opposed(reactions, self._moments(slice(None), self._applied, centre), floor)

    def energy_balance(self) -> Balance:
        """The strain energy against the work done on the part, in J."""
        work = (self._applied * self.displacement).sum() / 2 + self._recovery.thermal_work
        work += sum((forces * self.displacement[hold.nodes]).sum() / 2 for hold, forces in self._reactions)
        return Balance(self.strain_energy / 1e3, float(work) / 1e3, max(abs(work), 1e-3 * self._idle_energy) / 1e3)

    def singular_feature(self, node: int) -> str | None:
        """What next to this node makes the stress of linear elasticity infinite, if anything does."""
        return str(found) if (found := singularity_at(self.skin, node)) else None

    def fields(self, name: str = "fields", shown: str = "von_mises", **display: Any) -> Fields:
        """For pictures and files. `display` may give `focus`, `view` and `up`."""
        arrays = {
            "von_mises": self.von_mises,
            "displacement": in_space(self.displacement),
            "max_principal": self.principal[:, 2],
            "min_principal": self.principal[:, 0],
            "stress": self.stress,
        }
        mesh = self.model.mesh
        supports = support_marks(mesh, [hold for hold, _ in self._reactions if not hold.facets])
        arrays = {shown: arrays[shown], **arrays}
        display["singularities"] = tuple(
            Singular(tuple((mesh.points[each.node].round(3) + 0.0).tolist()), str(each.kind))
            for each in (self.design.singularities if self.design and self.is_stressed else ())
        )
        return Fields(name, mesh.points, mesh.cells, arrays, self.summary, (*supports, *self._marks), **display)


def _opposed(reactions: Array, loads: Array, floor: float) -> Balance:
    """The reference is the size of the loads' resultant, and the computed value is off by the whole imbalance.

    Where the loads have next to no resultant, it is what the supports carry against each other.
    """
    applied, half_loads, half_reactions = (
        float(np.linalg.norm(each, axis=-1).sum()) for each in (loads.sum(axis=0), loads / 2, reactions / 2)
    )
    imbalance = float(np.linalg.norm(loads.sum(axis=0) + reactions.sum(axis=0)))
    scale = max(applied, half_loads, floor)
    reference = applied if applied > 1e-3 * scale else max(applied, half_reactions)
    return Balance(reference + imbalance, reference, scale)
