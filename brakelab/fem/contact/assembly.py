"""Solving an assembly: fits and preloads first, and then the loads."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, unit
from brakelab.core.errors import InputError
from brakelab.core.fields import Fields
from brakelab.core.progress import stage
from brakelab.fem.contact.connections import Connections
from brakelab.fem.contact.edges import touch_of
from brakelab.fem.contact.interface import Interface
from brakelab.fem.contact.layout import Layout
from brakelab.fem.contact.system import AssemblySystem, State
from brakelab.fem.contact.tangent import Tangent, tied_rows
from brakelab.fem.domain import Balance
from brakelab.fem.elasticity.joints import LinearJoints
from brakelab.fem.elasticity.loads import SeatLoad
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.skin import Skin
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.supports import Hold
from brakelab.fem.linalg.threads import single_threaded_blas

_BRACING = 0.01
"""Of the greatest force that the loads cause. A crooked strut pushes sideways with about that share."""


@dataclass(frozen=True, eq=False)
class AssemblySolution(ElasticSolution):
    """Its model has the `bolt_loads`. `tight` is the state before the loads act."""

    layout: Layout
    state: State
    tight: State
    tight_reactions: Array
    loose: str
    """The bodies that could move but are not pushed, and how."""
    most_turned: tuple[str, float]
    """The body that has turned most as a whole, and its angle in radians."""
    _assembled: "AssemblySolution | None"
    _traced_back: "AssemblySolution | None" = None

    @property
    def assembled(self) -> "AssemblySolution":
        """With its fits and preloads, before the loads act."""
        return self._assembled or self

    @property
    def traced_back(self) -> "AssemblySolution":
        """Under no loads, if the contacts stayed as they are now: what a buckling factor does not multiply."""
        if self._traced_back is None:
            raise InputError("to find an assembly's buckling, solve it with AssemblySolver(..., for_buckling=True)")
        return self._traced_back

    @cached_property
    def of_the_loads(self) -> ElasticSolution:
        before, model = self.traced_back, self.model
        pairs = zip(self._reactions, before._reactions, strict=True)
        reactions = [(hold, forces - forces_before) for (hold, forces), (_, forces_before) in pairs]
        return ElasticSolution(
            replace(model, bolt_loads=_bolt_loads(self.layout, self.state.forces - before.state.forces)),
            self.displacement - before.displacement,
            self._applied - before._applied,
            self._thermal,
            reactions,
            self._marks,
            self.summary,
            self._pressed | before._pressed,
        )

    @cached_property
    def too_light_to_brace(self) -> list[Array]:
        """For each contact, the vertices of those joints that press too lightly to keep a body from buckling."""
        loaded = self.of_the_loads
        resultants = [np.linalg.norm(forces.sum(axis=0)) for _, forces in loaded._reactions]
        least = _BRACING * max(np.linalg.norm(loaded._applied, axis=1).sum() / 2, *resultants)
        found = []
        for interface, before in zip(self.interfaces, self.traced_back.interfaces, strict=True):
            is_light = np.zeros(len(interface.gaps), dtype=bool)
            for joint in interface.mortar.joints:
                force, constant = interface.forces[joint, 0].sum(), before.forces[joint, 0].sum()
                is_light[joint] = max(force, force - constant) < least  # one that has only just shut presses soon
            found.append(is_light & interface.is_pressed)
        return found

    def linear_joints(self, is_vibration: bool) -> LinearJoints:
        tied = [tied_rows(interface, is_vibration) for interface in self.interfaces]
        if not is_vibration:
            tied = [rows & ~is_light[:, None] for rows, is_light in zip(tied, self.too_light_to_brace, strict=True)]
        tangent = Tangent(self.model, self.layout, self.interfaces, self.bolt_forces, tied)
        before = self if is_vibration else self.traced_back
        return LinearJoints(
            tangent.stiffness(),
            tangent.left_free,
            tangent.of_forces(self.interfaces, self.bolt_forces),
            before,
            tangent.of_forces(before.interfaces, before.bolt_forces),
        )

    def _interfaces(self, state: State) -> list[Interface]:
        slips = state.gaps - state.rests
        return [
            Interface(mortar, state.forces[rows], state.gaps[rows[:, 0]], np.linalg.norm(slips[rows[:, 1:]], axis=1))
            for mortar, rows in zip(self.layout.mortars, self.layout.of_mortars, strict=True)
        ]

    @cached_property
    def interfaces(self) -> list[Interface]:
        return self._interfaces(self.state)

    @cached_property
    def tight_interfaces(self) -> list[Interface]:
        return self._interfaces(self.tight)

    @property
    def bolt_forces(self) -> Array:
        """(bolt, row), as a `Shank` has them."""
        return np.asarray(self.state.forces[self.layout.of_shanks])

    @cached_property
    def skin(self) -> Skin:
        plain = Skin(self.model)
        return plain.with_touches([touch_of(plain, interface) for interface in self.interfaces])

    def force_balance(self) -> Balance:
        """A fit's forces set the scale where no load does."""
        balance, pressing = super().force_balance(), sum(each.normal_force for each in self.interfaces)
        return replace(balance, scale=max(balance.scale, pressing / 20))

    def energy_balance(self) -> Balance:
        """The bolts' energy sets the scale where they alone carry the loads."""
        balance, stored = super().energy_balance(), self.layout.own_compliances @ self.state.forces**2 / 2e3
        return replace(balance, scale=max(balance.scale, stored / 20))

    @cached_property
    def _contact_arrays(self) -> dict[str, Array]:
        def field(values: Callable[[Interface], Array]) -> Array:
            return np.max([each.mortar.on_both_sides(values(each)) for each in self.interfaces], axis=0)

        return {
            "contact_pressure": field(lambda each: each.smooth_pressure),
            "contact_gap": field(lambda each: np.maximum(each.gaps, 0)),
            "contact_slip": field(lambda each: each.slips * each.is_pressed),
            "contact_state": field(lambda each: 1.0 * each.is_pressed + each.is_stuck),
        }

    def fields(self, name: str = "fields", shown: str = "von_mises", **display: Any) -> Fields:
        fields = super().fields(name, shown, **display)
        return replace(fields, arrays={**fields.arrays, **self._contact_arrays}) if self.interfaces else fields

    def contact_fields(self, interface: Interface) -> Fields:
        """Of the bodies on one side alone, seen from the other."""
        mesh, mortar = self.model.mesh, interface.mortar
        bodies = mesh.body_of_cell[np.asarray(mortar.own.region.cells)[mortar.facets]]
        nodes, cells = np.unique(mesh.cells[np.isin(mesh.body_of_cell, bodies)], return_inverse=True)
        weights = interface.forces[:, 0] if interface.is_pressed.any() else mortar.areas
        facing, points = weights @ mortar.frames[:, 0] / weights.sum(), mesh.points[mortar.nodes[weights > 0]]
        view = unit(facing + np.array([0.2, -0.25, 0.22]))
        up = (0.0, 1.0, 0.0) if abs(view[2]) > 0.8 else (0.0, 0.0, 1.0)
        reach = np.linalg.norm(np.ptp(points, axis=0))
        is_small = 0 < reach < 0.15 * np.linalg.norm(np.ptp(mesh.points[nodes], axis=0))
        return Fields(
            f"contact-{mortar.pair.name}", mesh.points[nodes], cells,
            {name: values[nodes] for name, values in self._contact_arrays.items()}, {"dofs": interface.forces.size},
            overview=(tuple(points.mean(axis=0)), float(0.7 * reach)) if is_small else None, view=tuple(view), up=up,
        )  # fmt: skip


def _bolt_loads(layout: Layout, forces: Array) -> list[SeatLoad]:
    shanks = zip(layout.shanks, layout.of_shanks, strict=True)
    return [load for shank, rows in shanks for load in shank.loads(forces[rows])]


class AssemblySolver:
    """For solid models on one mesh that differ only in their loads and temperatures."""

    def __init__(self, connections: Connections, layout: Layout | None = None, for_buckling: bool = False) -> None:
        """`layout` is that of the connections on the mesh, if it is at hand. `for_buckling`, they are settled twice."""
        self._connections, self._layout, self._for_buckling = connections, layout, for_buckling
        self._system: AssemblySystem | None = None

    def _tighten(self, idle: ElasticModel) -> AssemblySystem:
        with stage("assemble", "Pairing the faces in contact"):
            layout = self._layout or Layout(idle, self._connections)
        system = AssemblySystem(idle, idle, layout)
        with stage("solve", f"Tightening, with {len(layout.vertices):,} vertices in contact"):
            self._tight = system.tightened()
        solved = system.deformed(idle, self._tight.forces, self._tight.shifts)
        self._reactions = solved.reactions
        self._assembled = self._solution(system, idle, self._tight, solved, None)
        return system

    def __call__(self, model: ElasticModel) -> AssemblySolution:
        supports = [replace(each, displacement=None) for each in model.supports]
        idle = replace(model, supports=supports, loads=(), temperature=None, gravity=None, spin=None)
        with single_threaded_blas():
            system = self._system or self._tighten(idle)
            if not system.elastic.suits(model):
                layout, self._system = system.layout, None
                del system  # frees its memory first
                system = AssemblySystem(model, idle, layout)
            self._system = system
            with stage("solve", "Settling the contacts"):
                state = system.loaded(model, self._tight) if model.is_loaded else self._tight
            solved = system.deformed(model, state.forces, state.shifts)
            solution = self._solution(system, model, state, solved, self._assembled)
            if not self._for_buckling:
                return solution
            unloaded = system.traced_back(model, self._tight, state) if model.is_loaded else state
            solved = system.deformed(idle, unloaded.forces, unloaded.shifts)
            return replace(solution, _traced_back=self._solution(system, idle, unloaded, solved, None))

    def _solution(
        self,
        system: AssemblySystem,
        model: ElasticModel,
        state: State,
        solved: ElasticSolution,
        assembled: AssemblySolution | None,
    ) -> AssemblySolution:
        """`solved` has the bodies under the state's forces."""
        layout, mesh = system.layout, model.mesh
        bolted, holds = replace(model, bolt_loads=_bolt_loads(layout, state.forces)), []
        pressed = np.zeros(len(mesh.points), dtype=bool)
        for mortar, rows in zip(layout.mortars, layout.of_mortars, strict=True):
            nodal = (mortar.rows.T @ state.forces[rows].ravel()).reshape(-1, 3)
            pressed |= nodal.any(axis=1)
            for facets in mortar.carriers:
                holds.append(
                    (Hold(f"contact {mortar.pair.name}", facets.nodes, np.empty(0), facets=facets), nodal[facets.nodes])
                )
                nodal[facets.nodes] = 0
        displacement = model.without_rigid_motion(solved.displacement) if model.free else solved.displacement
        applied, marks = bolted.applied_forces()
        loose = "" if model.free else system.bodies.described(state.loose)
        return AssemblySolution(
            bolted, displacement, applied, solved._thermal, [*solved._reactions, *holds], marks,
            {**solved.summary, "iterations": state.iterations}, pressed, layout, state, self._tight,
            self._reactions, loose, system.bodies.most_turned(solved.displacement), assembled,
        )  # fmt: skip
