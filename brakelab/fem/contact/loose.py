"""The rigid motions that an assembly's supports leave to its contacts and bolts."""

import numpy as np
from scipy.linalg import solve_triangular

from brakelab.core.arrays import Array, unit
from brakelab.fem.elasticity.free_motion import name_motions
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.rigid import bonded_groups, frame_of, rigid_modes

_SAMPLES, _NOTABLE = 500, 0.3


class LooseBodies:
    """Each of the `motions` (unknown, motion) moves its bodies by 1 mm, as a root mean square.

    Factors on them are shifts. The `duals` measure those in a displacement, and spread a force evenly over the bodies.
    """

    def __init__(self, model: ElasticModel, motions: Array) -> None:
        self._mesh, self._groups = (mesh := model.mesh), bonded_groups(model.mesh)
        weights, motions = np.zeros(len(mesh.points)), motions.reshape(mesh.points.size, -1)
        for _, cells, where in model.chunks(model.order):
            weights += np.bincount(mesh.cells[cells].ravel(), np.repeat(where.weights.sum(axis=1), 10), len(weights))
        for _, nodes in self._groups:
            weights[nodes] /= weights[nodes].sum()
        weights = np.repeat(weights, 3)[:, None]
        if motions.size:
            motions = solve_triangular(np.linalg.cholesky(motions.T @ (weights * motions)), motions.T, lower=True).T
        self.motions, self.duals = motions, weights * motions

    def _fitted(self, displacements: Array) -> list[tuple[list[str], Array, tuple[Array, float]]]:
        """For each group of bodies, what some columns of displacements are as rows of factors on its rigid modes."""
        found, moved = [], displacements.reshape(*self._mesh.points.shape, displacements.shape[1])
        for names, nodes in self._groups:
            nodes = nodes[:: len(nodes) // _SAMPLES + 1]
            frame = frame_of(self._mesh.points[nodes])
            modes = rigid_modes(self._mesh.points[nodes], frame).reshape(-1, 6)
            found.append((names, np.linalg.lstsq(modes, moved[nodes].reshape(len(modes), -1))[0].T, frame))
        return found

    def most_turned(self, displacement: Array) -> tuple[str, float]:
        """A body, and its angle in radians about the axes that the supports leave free.

        The shifts do not tell it, as they also take up what a moved support does to the body.
        """
        turns = {}
        for names, fit, (_, radius) in self._fitted(np.column_stack([displacement.ravel(), self.motions])):
            turn, free_turns = fit[0, 3:], fit[1:, 3:]
            _, sizes, axes = np.linalg.svd(free_turns, full_matrices=False)
            turns[names[0]] = np.linalg.norm(axes[sizes > _NOTABLE] @ turn) / radius
        return (name := max(turns, key=turns.__getitem__)), float(turns[name])

    def described(self, shifts: Array) -> str:
        """The bodies that some rows of shifts move, and how."""
        found = []
        for names, fit, frame in self._fitted(self.motions @ unit(shifts).T) if len(shifts) else ():
            _, sizes, ways = np.linalg.svd(fit, full_matrices=False)
            if (sizes > _NOTABLE).any():
                bodies = " and ".join(f"'{name}'" for name in names)
                found.append(f"{bodies} ({name_motions(ways[sizes > _NOTABLE], *frame)})")
        return ", and ".join(found)
