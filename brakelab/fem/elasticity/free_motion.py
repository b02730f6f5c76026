"""The rigid motions that a model's supports leave free, and the refusal of a model that has any."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from brakelab.core.arrays import Array, in_space
from brakelab.core.errors import InputError
from brakelab.core.mesh import Mesh
from brakelab.fem.rigid import bonded_groups, frame_of, rigid_modes

_FREE = 0.02
"""A motion is free if it moves the supports by less than this share of itself. Meshed normals are no more exact."""
_EXACT_WEIGHT = 1e4
_MOTIONS = {"solid": [0, 1, 2, 3, 4, 5], "axisymmetric": [1]}


Holds: TypeAlias = Sequence[tuple[Array, Array, bool]]
"""Each has its nodes, their projectors onto the held directions, and whether those are exact."""


@dataclass(frozen=True, eq=False)
class _Freedom:
    """Of bodies that move as one. `motions` are rows of factors on the rigid modes in a `frame`."""

    names: list[str]
    nodes: Array
    is_supported: bool
    motions: Array
    frame: tuple[Array, float]


def _freedoms(mesh: Mesh, form: str, holds: Holds) -> Iterator[_Freedom]:
    possible = np.eye(6)[_MOTIONS.get(form, [0, 1, 5])]
    for names, group in bonded_groups(mesh):
        own = [
            (nodes[mine], held[mine], exact) for nodes, held, exact in holds if (mine := np.isin(nodes, group)).any()
        ]
        if not own:
            yield _Freedom(names, group, False, possible, frame_of(in_space(mesh.points[group])))
            continue
        points = in_space(mesh.points[np.concatenate([nodes for nodes, *_ in own])])
        weighted = np.concatenate(
            [held * (_EXACT_WEIGHT if exact else 1) / np.sqrt(len(held)) for _, held, exact in own]
        )
        resisted = (weighted @ rigid_modes(points)[:, : mesh.dimension] @ possible.T).reshape(-1, len(possible))
        strengths, modes = np.linalg.eigh(resisted.T @ resisted)
        yield _Freedom(names, group, True, modes[:, strengths < _FREE**2].T @ possible, frame_of(points))


def free_motions(mesh: Mesh, form: str, holds: Holds) -> Array:
    """As displacements (node, axis, motion)."""
    found = []
    for each in _freedoms(mesh, form, holds):
        found.append(np.zeros((*mesh.points.shape, len(each.motions))))
        modes = rigid_modes(in_space(mesh.points[each.nodes]), each.frame)
        found[-1][each.nodes] = modes[:, : mesh.dimension] @ each.motions.T
    return np.concatenate(found, axis=2)


def require_held(mesh: Mesh, form: str, holds: Holds) -> None:
    freedoms = list(_freedoms(mesh, form, holds))
    for each in freedoms:
        subject = "the model" if len(freedoms) == 1 else " and ".join(f"'{name}'" for name in each.names)
        if not each.is_supported:
            loose = (
                "has no support" if len(freedoms) == 1 else "is loose: it has no support and touches no supported solid"
            )
            raise InputError(f"{subject} {loose}, so it is free to move in every direction; add a support")
        if len(each.motions):
            raise InputError(
                f"{subject} is free to move ({name_motions(each.motions, *each.frame)}); add a support against that"
            )


def name_motions(free: Array, centre: Array, radius: float) -> str:
    """Row reduction, rotations first, separates the pure translations."""
    rows, done = free[:, [3, 4, 5, 0, 1, 2]].copy(), 0
    for column in range(6):
        if done < len(rows) and np.abs(rows[done:, column]).max() > 0.05:
            pivot = done + int(np.abs(rows[done:, column]).argmax())
            rows[[done, pivot]] = rows[[pivot, done]]
            rows[done] /= rows[done, column]
            rows -= np.outer(rows[:, column] * (np.arange(len(rows)) != done), rows[done])
            done += 1
    names = []
    for spin, shift in zip(rows[:, :3], rows[:, 3:], strict=True):
        if np.linalg.norm(spin) < 0.1:
            names.append(f"translation along {_name_direction(shift)}")
        else:
            through = (centre + radius * np.cross(spin, shift) / (spin @ spin)).round(1) + 0.0
            names.append(f"rotation about {_name_direction(spin)} through {through.tolist()}")
    return ", ".join(sorted(names, key=lambda name: name.startswith("rotation")))


def _name_direction(vector: Array) -> str:
    direction = vector / np.linalg.norm(vector)
    axis = int(np.abs(direction).argmax())
    return "xyz"[axis] if abs(direction[axis]) > 0.999 else str((direction.round(2) + 0.0).tolist())
