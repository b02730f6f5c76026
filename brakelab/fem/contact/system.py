"""An assembly's stiffness, condensed to the rows of its contacts and bolts, and the steps of its loading."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import solve_triangular

from brakelab.core.arrays import Array, sum_by_index
from brakelab.core.errors import ComputeError, InputError
from brakelab.core.machine import memory_bytes
from brakelab.fem.contact.coulomb import Problem, RunawayError, heading, settle
from brakelab.fem.contact.layout import Layout
from brakelab.fem.elasticity.free_motion import name_motions
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.elasticity.solution import ElasticSolution
from brakelab.fem.elasticity.solve import ElasticSystem
from brakelab.fem.rigid import bonded_groups, frame_of, rigid_modes

FURTHEST = 0.2
"""Of the assembly's size."""
_BYTES_PER_PAIR_OF_ROWS = 32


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

    def times(self, share: float) -> "Drive":
        return Drive(share * self.gaps, share * self.pushes, share * self.gross, share * self.stretches)


class AssemblySystem:
    """A body that the supports leave free deforms about its mean place, and its `shifts` move that."""

    def __init__(self, model: ElasticModel, layout: Layout) -> None:
        if _BYTES_PER_PAIR_OF_ROWS * len(layout.used) ** 2 > 0.6 * memory_bytes():
            raise ComputeError(
                f"the contacts have {len(layout.vertices):,} vertices, too many for this machine's memory; use a "
                "larger mesh size on them, or name only the faces that touch"
            )
        self.layout, self._mesh = layout, model.mesh
        self.elastic = ElasticSystem(model, "direct", may_move=True)
        self._groups = bonded_groups(model.mesh)
        self._find_motions(model)
        rows = layout.rows[layout.used]
        self._compliance = self.elastic.compliance(rows)
        self._compliance[np.diag_indices(len(layout.used))] += layout.own_compliances[layout.used]
        if self._motions.size:
            responses = self.elastic.displacements(self._duals.reshape(*self._mesh.points.shape, -1))
            responses = responses.reshape(self._duals.shape)
            moves = self._moves[layout.used]
            half = rows @ responses - moves @ (self._duals.T @ responses) / 2
            self._compliance -= np.hstack([moves, half]) @ np.hstack([half, moves]).T

    def _find_motions(self, model: ElasticModel) -> None:
        """Each moves its bodies by 1 mm, as a root mean square."""
        cells, weights = self._mesh.cells, np.zeros(len(self._mesh.points))
        for _, own, where in model.chunks(model.order):
            weights += sum_by_index(
                cells[own], where.weights.sum(axis=1, keepdims=True) + 0.0 * cells[own], len(weights)
            )
        for _, nodes in self._groups:
            weights[nodes] /= weights[nodes].sum()
        motions, weights = self.elastic.motions.reshape(self._mesh.points.size, -1), np.repeat(weights, 3)[:, None]
        if motions.size:
            motions = solve_triangular(np.linalg.cholesky(motions.T @ (weights * motions)), motions.T, lower=True).T
        self._motions, self._duals, self._moves = motions, weights * motions, self.layout.rows @ motions

    def deformed(self, model: ElasticModel, forces: Array, shifts: Array) -> ElasticSolution:
        """Under its loads and the rows' forces. What those leave unbalanced is spread over each free body."""
        nodal = self.layout.rows.T @ forces
        nodal = nodal - self._duals @ (self._motions.T @ (nodal + model.applied_forces()[0].ravel()))
        solution = self.elastic.solution(nodal.reshape(-1, 3), model)
        shift = self._motions @ (shifts - self._duals.T @ solution.displacement.ravel())
        return replace(solution, displacement=solution.displacement + shift.reshape(-1, 3))

    def at_rest(self) -> State:
        gaps, shifts = self.layout.gaps, np.zeros(self._motions.shape[1])
        return State(0 * gaps, gaps, shifts, 0 * gaps, np.zeros((0, len(shifts))))

    def drive(self, model: ElasticModel) -> Drive:
        rest, forces = self.at_rest(), model.applied_forces()[0]
        displacement = self.deformed(model, rest.forces, rest.shifts).displacement.ravel()
        warming = [shank.expansion(model) for shank in self.layout.shanks]
        gross = float(np.linalg.norm(forces, axis=1)[self._motions.reshape(len(forces), -1).any(axis=1)].sum())
        return Drive(self.layout.rows @ displacement, self._motions.T @ forces.ravel(), gross, np.array(warming))

    def tightened(self, idle: ElasticModel) -> State:
        """The slips count from here."""
        state, slips = self._assembled(idle), self.layout.vertices[:, 1:]
        state.rests[slips] = state.gaps[slips]
        return state

    def _assembled(self, idle: ElasticModel) -> State:
        """First the fits, and then the bolts. A cylinder is let in without friction, as if with oil."""
        layout, state = self.layout, self.at_rest()
        none = Drive(0 * state.gaps, state.shifts, 0.0, np.zeros(len(layout.shanks)))
        if (state.gaps < -1e-7 * self._mesh.extent).any():
            state = self._step(idle, state, none, layout.frictions * ~layout.is_fit, np.empty(0, int))
        if not layout.shanks:
            return state
        pulled, preloads = layout.of_shanks[:, 0], np.array([shank.bolt.preload for shank in layout.shanks])
        gaps, rests = 0 * state.gaps, 0 * state.gaps
        gaps[layout.used] = self._compliance[:, np.searchsorted(layout.used, pulled)] @ preloads
        rests[layout.of_shanks] = state.gaps[layout.of_shanks]
        drive = replace(none, gaps=gaps, pushes=preloads @ self._moves[pulled], gross=2 * preloads.sum())
        state = self._step(
            idle, replace(state, rests=rests), drive, layout.frictions, layout.of_shanks[:, 1:], preloads
        )
        rests[pulled] = state.gaps[pulled] + layout.own_compliances[pulled] * preloads
        return replace(state, rests=rests)

    def loaded(self, model: ElasticModel, idle: ElasticModel, state: State) -> State:
        """In one step."""
        return self._step(idle, state, self.drive(model), self.layout.frictions, self.layout.of_shanks)

    def _step(
        self,
        idle: ElasticModel,
        before: State,
        drive: Drive,
        frictions: Array,
        bolts: Array,
        preloads: Array | None = None,
    ) -> State:
        """`bolts` are those of the bolts' rows that act as springs. The rest are slack, or carry the `preloads`."""
        layout, used = self.layout, self.layout.used
        datum, pulled = before.rests.copy(), layout.of_shanks[:, 0]
        datum[layout.vertices[:, 1:]] = before.gaps[layout.vertices[:, 1:]]
        datum[pulled] -= drive.stretches
        slack = np.intersect1d(pulled, bolts)  # a bolt cannot push
        normals, more = np.append(layout.vertices[:, 0], slack), (0, len(slack))
        tangents = np.column_stack([normals, normals])
        tangents[np.flatnonzero(frictions)] = layout.vertices[frictions > 0, 1:]
        problem = Problem(
            compliance=self._compliance,
            gaps=(layout.gaps + drive.gaps - datum)[used],
            motions=self._moves[used],
            pushes=drive.pushes,
            gross_load=drive.gross,
            furthest=FURTHEST * self._mesh.extent,
            normals=np.searchsorted(used, normals),
            tangents=np.searchsorted(used, tangents),
            frictions=np.pad(frictions, more),
            areas=np.pad(layout.areas, more, constant_values=np.inf),
            ties=np.searchsorted(used, np.setdiff1d(bolts, pulled)),
        )
        start = before.forces[used], before.shifts, (before.gaps - datum)[used]
        try:
            settled = settle(
                replace(problem, gaps=problem.gaps - (early := self._before_touching(problem, *start))), *start
            )
        except RunawayError as error:
            raise self._refusal(error.motion) from None
        forces = 0 * before.forces
        forces[used] = settled.forces
        if preloads is not None:  # the drive stood for these
            forces[pulled], drive = preloads, drive.times(0)
        displacement = self.deformed(idle, forces, settled.shifts).displacement.ravel()
        gaps = layout.gaps + layout.rows @ displacement + drive.gaps
        datum[used] += early
        return State(forces, gaps, settled.shifts, datum, settled.loose, before.iterations + settled.iterations)

    def _before_touching(self, problem: Problem, forces: Array, shifts: Array, gaps: Array) -> Array:
        """What a contact slips before it has closed its gap meets no friction, and does not count."""
        layout, early, change = self.layout, 0 * gaps, None
        for rows in (
            np.searchsorted(layout.used, own)
            for own, each in zip(layout.of_mortars, layout.mortars, strict=True)
            if each.pair.friction
        ):
            if (apart := gaps[rows[:, 0]]).min() > 1e-6 * problem.furthest:
                change = heading(problem, forces, shifts, gaps) if change is None else change
                if (shares := apart / np.maximum(-change[rows[:, 0]], 1e-100)).min() < 1:
                    early[rows[:, 1:]] = shares.min() * change[rows[:, 1:]]
        return early

    def _fitted(self, shifts: Array) -> list[tuple[list[str], Array, tuple[Array, float]]]:
        """For each group of bodies, what some rows of shifts are as factors on the rigid modes in its own frame."""
        found, moved = [], (self._motions @ shifts.T).reshape(*self._mesh.points.shape, len(shifts))
        for names, nodes in self._groups:
            nodes = nodes[:: len(nodes) // 500 + 1]
            frame = frame_of(self._mesh.points[nodes])
            modes = rigid_modes(self._mesh.points[nodes], frame).reshape(-1, 6)
            found.append((names, np.linalg.lstsq(modes, moved[nodes].reshape(len(modes), -1))[0].T, frame))
        return found

    def most_turned(self, shifts: Array) -> tuple[str, float]:
        """A body, and its angle in radians."""
        turns = {names[0]: np.linalg.norm(fit[0, 3:]) / frame[1] for names, fit, frame in self._fitted(shifts[None])}
        return (name := max(turns, key=turns.__getitem__)), float(turns[name])

    def described(self, shifts: Array) -> list[str]:
        """The bodies that some rows of shifts move, and how."""
        found = []
        for names, fit, frame in self._fitted(shifts / np.linalg.norm(shifts, axis=1, keepdims=True)):
            _, sizes, ways = np.linalg.svd(fit, full_matrices=False)
            if (sizes > 0.3).any():
                found.append(
                    " and ".join(f"'{name}'" for name in names) + f" ({name_motions(ways[sizes > 0.3], *frame)})"
                )
        return found

    def _refusal(self, motion: Array) -> InputError:
        return InputError(
            f"the loads push {', and '.join(self.described(motion[None]))} free: the contacts open or slide, and "
            "nothing else holds against that; add a support, more friction or more preload"
        )
