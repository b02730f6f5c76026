"""An assembly's stiffness, condensed to the rows of its contacts and bolts, and the steps of its loading."""

from dataclasses import dataclass, replace

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import ComputeError, InputError
from brakelab.core.machine import memory_bytes
from brakelab.core.mesh import Mesh
from brakelab.fem.contact.coulomb import Problem, RunawayError, heading, settle
from brakelab.fem.contact.layout import Layout
from brakelab.fem.contact.loose import LooseBodies
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.solve import ElasticSystem
from brakelab.fem.linalg.dissection import cost
from brakelab.fem.linalg.solver import cuts_of

_FURTHEST, _TOUCHING = 0.2, 2e-7
"""Of the assembly's size."""
_BYTES_PER_PAIR_OF_ROWS = 32
_NO_FORCE = 1e-9
"""Of the greatest: rounding."""
_EASINGS = 2e-2, 1e-3, 5e-5
"""Shares of the loads that are taken off to find the forces' trend. The first that leaves each joint shut or open
counts, as a smaller one has more rounding."""


@dataclass(frozen=True, eq=False)
class State:
    """`forces` and `gaps` are those of all rows. A bolt is slack, and a slip is none, where its gap is its `rest`."""

    forces: Array
    gaps: Array
    shifts: Array
    rests: Array
    loose: Array
    iterations: int = 0


@dataclass(frozen=True, eq=False)
class Drive:
    """What loads do to the rows while no contact acts, and their work in each free motion."""

    gaps: Array
    pushes: Array
    gross: float
    stretches: Array
    """By which the bolts expand."""


def _require_room(mesh: Mesh, layout: Layout) -> None:
    needed = cost(cuts_of(mesh, 3), 3)[1] + _BYTES_PER_PAIR_OF_ROWS * len(layout.used) ** 2
    if needed > 0.85 * memory_bytes():
        raise ComputeError(
            f"an assembly of {mesh.points.size:,} unknowns with {len(layout.vertices):,} vertices in contact needs "
            f"about {needed / 1e9:.0f} GB of memory; give a larger mesh.size, or a lower mesh.max_unknowns"
        )


class AssemblySystem:
    """A body that the supports leave free deforms about its mean place, and its `shifts` move that.

    `idle` is the model without its loads.
    """

    def __init__(self, model: ElasticModel, idle: ElasticModel, layout: Layout) -> None:
        _require_room(model.mesh, layout)
        self.layout, self._idle, self._mesh = layout, idle, model.mesh
        self.elastic = ElasticSystem(model, "direct", may_move=True)
        self.bodies = LooseBodies(model, self.elastic.motions)
        rows, duals = layout.rows[layout.used], self.bodies.duals
        self._compliance, self._moves = self.elastic.compliance(rows), rows @ self.bodies.motions
        self._compliance[np.diag_indices(len(layout.used))] += layout.own_compliances[layout.used]
        if duals.size:  # from the pins to the bodies' mean places
            responses = self.elastic.displacements(duals.reshape(*self._mesh.points.shape, -1)).reshape(duals.shape)
            half = rows @ responses - self._moves @ (duals.T @ responses) / 2
            self._compliance -= np.hstack([self._moves, half]) @ np.hstack([half, self._moves]).T

    def deformed(self, model: ElasticModel, forces: Array, shifts: Array) -> ElasticSolution:
        """Under its loads and the rows' forces. What those leave unbalanced is spread over each loose body."""
        nodal, motions, duals = self.layout.rows.T @ forces, self.bodies.motions, self.bodies.duals
        nodal = nodal - duals @ (motions.T @ (nodal + model.applied_forces()[0].ravel()))
        solution = self.elastic.solution(nodal.reshape(-1, 3), model)
        shift = motions @ (shifts - duals.T @ solution.displacement.ravel())
        return replace(solution, displacement=solution.displacement + shift.reshape(-1, 3))

    def _at_rest(self) -> State:
        gaps, shifts = self.layout.gaps, np.zeros(self._moves.shape[1])
        return State(0 * gaps, gaps, shifts, 0 * gaps, np.zeros((0, len(shifts))))

    def _drive(self, model: ElasticModel) -> Drive:
        rest, forces, motions = self._at_rest(), model.applied_forces()[0], self.bodies.motions
        displacement = self.deformed(model, rest.forces, rest.shifts).displacement.ravel()
        stretches = np.array([shank.expansion(model) for shank in self.layout.shanks])
        gross = float(np.linalg.norm(forces, axis=1)[motions.reshape(len(forces), -1).any(axis=1)].sum())
        return Drive(self.layout.rows @ displacement, motions.T @ forces.ravel(), gross, stretches)

    def tightened(self) -> State:
        """First the fits, and then the bolts."""
        layout, state, none = self.layout, self._at_rest(), self._drive(self._idle)
        pulled, slips, preloads = layout.of_shanks[:, 0], layout.vertices[:, 1:], 0 * layout.gaps
        if (state.gaps < -_TOUCHING * self._mesh.extent).any():
            state = self._step(state, none, layout.oiled, np.empty(0, int), preloads)
        if layout.shanks:
            preloads[pulled] = [shank.bolt.preload for shank in layout.shanks]
            state = self._step(
                replace(state, rests=state.gaps), none, layout.frictions, layout.of_shanks[:, 1:], preloads
            )
        rests = np.zeros_like(state.gaps)
        rests[slips] = state.gaps[slips]
        rests[layout.of_shanks] = (state.gaps + layout.own_compliances * state.forces)[layout.of_shanks]
        return replace(state, rests=rests)

    def loaded(self, model: ElasticModel, state: State) -> State:
        """In one step."""
        return self._step(state, self._drive(model), self.layout.frictions, self.layout.of_shanks, 0 * state.forces)

    def traced_back(self, model: ElasticModel, tight: State, loaded: State) -> State:
        """What the forces would be under no loads, if the contacts stayed as they are under all of them.

        That is `tight`, unless something closes, opens or slips on the way. A gap that has closed gives a tension.
        """
        full, layout = self._drive(model), self.layout
        for easing in _EASINGS:
            share = 1 - easing
            drive = Drive(share * full.gaps, share * full.pushes, share * full.gross, share * full.stretches)
            eased = self._step(tight, drive, layout.frictions, layout.of_shanks, 0 * tight.forces)
            if self._carrying(eased) == self._carrying(loaded):
                break
        return replace(
            tight,
            forces=loaded.forces - (loaded.forces - eased.forces) / easing,
            shifts=loaded.shifts - (loaded.shifts - eased.shifts) / easing,
        )

    def _carrying(self, state: State) -> list[bool]:
        """Whether each joint is pressed, and each bolt taut."""
        layout, carries = self.layout, state.forces > _NO_FORCE * np.abs(state.forces).max(initial=0)
        pairs = zip(layout.mortars, layout.of_mortars, strict=True)
        of_joints = [bool(carries[rows[joint, 0]].any()) for mortar, rows in pairs for joint in mortar.joints]
        return [*of_joints, *carries[layout.of_shanks[:, 0]].tolist()]

    def _step(self, before: State, drive: Drive, frictions: Array, springs: Array, given: Array) -> State:
        """`springs` are those of the bolts' rows that act as such. The others carry the `given` forces."""
        layout, used, rests = self.layout, self.layout.used, before.rests.copy()
        rests[layout.vertices] = before.gaps[layout.vertices] * (0, 1, 1)
        rests[layout.of_shanks[:, 0]] -= drive.stretches
        problem = self._problem(drive, (layout.gaps - rests)[used], frictions, springs, given[used])
        start = before.forces[used], before.shifts, (before.gaps - rests)[used]
        early = self._before_touching(problem, *start)
        try:
            settled = settle(replace(problem, gaps=problem.gaps - early), *start)
        except RunawayError as error:
            raise InputError(
                f"the loads push {self.bodies.described(error.motion[None])} free: the contacts open or slide, and "
                "nothing else holds against that; add a support, more friction or more preload"
            ) from None
        forces = given.copy()
        forces[used] += settled.forces
        rests[used] += early
        gaps = (
            layout.gaps
            + drive.gaps
            + layout.rows @ self.deformed(self._idle, forces, settled.shifts).displacement.ravel()
        )
        return State(forces, gaps, settled.shifts, rests, settled.loose, before.iterations + settled.iterations)

    def _problem(self, drive: Drive, gaps: Array, frictions: Array, springs: Array, given: Array) -> Problem:
        layout, used = self.layout, self.layout.used
        slack = np.intersect1d(layout.of_shanks[:, 0], springs)  # a bolt cannot push
        normals, more = np.append(layout.vertices[:, 0], slack), (0, len(slack))
        tangents = np.column_stack([normals, normals])
        tangents[np.flatnonzero(frictions)] = layout.vertices[frictions > 0, 1:]
        return Problem(
            compliance=self._compliance,
            gaps=gaps + drive.gaps[used] + self._compliance @ given,
            motions=self._moves,
            pushes=drive.pushes + given @ self._moves,
            gross_load=drive.gross + 2 * given.sum(),
            furthest=_FURTHEST * self._mesh.extent,
            normals=np.searchsorted(used, normals),
            tangents=np.searchsorted(used, tangents),
            frictions=np.pad(frictions, more),
            areas=np.pad(layout.areas, more, constant_values=np.inf),
            ties=np.searchsorted(used, np.setdiff1d(springs, slack)),
        )

    def _before_touching(self, problem: Problem, forces: Array, shifts: Array, gaps: Array) -> Array:
        """What a contact slips before it has closed its gap meets no friction, and does not count."""
        layout, early, change = self.layout, 0 * gaps, None
        rough = [own for own, each in zip(layout.of_mortars, layout.mortars, strict=True) if each.pair.friction]
        for rows in (np.searchsorted(layout.used, own) for own in rough):
            if (apart := gaps[rows[:, 0]]).min() > _TOUCHING * self._mesh.extent:
                change = heading(problem, forces, shifts, gaps) if change is None else change
                if (shares := apart / np.maximum(-change[rows[:, 0]], 1e-100)).min() < 1:
                    early[rows[:, 1:]] = shares.min() * change[rows[:, 1:]]
        return early
