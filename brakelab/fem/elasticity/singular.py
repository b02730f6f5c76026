"""The features at which the stress of linear elasticity is infinite or jumps, so that no mesh converges to it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

import numpy as np

from brakelab.core.arrays import Array, in_space
from brakelab.fem.elasticity.skin import Skin

OBTUSE = 102.5
"""The angle through the material, in degrees. A sliding support is a mirror, in which an obtuse rim is a notch."""
_JUMP = 0.1
"""Of the greatest traction on the two facets."""


class Cause(Enum):
    NO_AREA = "'{}', which has no area"
    NOTCH = "a sharp inner corner"
    SUPPORT_ENDS = "the edge of the support on '{}', where the face goes on"
    CONTACT_ENDS = "the edge of the contact '{}'"
    CLAMPED_CORNER = "the edge of the support on '{}'"
    """Weak, and absent under some loads, such as torsion."""
    MATERIALS = "the edge of a joint between two materials"
    TRACTION_JUMPS = "the edge of what acts on '{}'"
    """The stress jumps there, or grows as slowly as a logarithm."""


@dataclass(frozen=True)
class Singularity:
    cause: Cause
    region: str = ""

    def __str__(self) -> str:
        return self.cause.value.format(self.region)


def singular_seams(skin: Skin) -> tuple[list[Singularity], Array]:
    """The kinds of singularity, strongest first, and for each seam the number of its kind, or -1."""
    found = sorted(_candidates(skin), key=lambda each: list(Cause).index(each[0].cause))
    numbers = np.full(len(skin.seams.angles), -1)
    for number, (_, seams) in reversed(list(enumerate(found))):
        numbers[seams] = number
    return [kind for kind, _ in found], numbers


def _candidates(skin: Skin) -> Iterator[tuple[Singularity, Array]]:
    model, seams = skin.model, skin.seams
    for name in [each.on for each in model.supports] + [each.on for each in model.surface_loads]:
        if (region := model.mesh.region(name)).dimension < model.mesh.dimension - 1:
            touching = np.asarray(np.isin(seams.nodes, region.elements[:, -1]).any(axis=1))
            yield Singularity(Cause.NO_AREA, name), touching
    yield Singularity(Cause.NOTCH), seams.angles > 180 + skin.kink
    for touch in skin.touches:
        yield Singularity(Cause.CONTACT_ENDS, touch.name), np.isin(seams.nodes[:, 2], touch.sharp)
    obtuse, mirrored = seams.angles > OBTUSE, np.zeros(len(seams.angles), dtype=bool)
    held = [(support, skin.conditions[seams.facets, n]) for n, support in enumerate(model.supports, 1)]
    for support, own in held:
        if support.stiffness:
            yield Singularity(Cause.TRACTION_JUMPS, support.on), (own.sum(axis=1) == 1) & obtuse
            continue
        alike = [theirs for other, theirs in held if not other.stiffness and other.fix in (support.fix, "xyz")]
        rim = (own.sum(axis=1) == 1) & ~np.any(alike, axis=0).all(axis=1)
        slides = (support.lets_slide(seams.normals) | ~own).all(axis=1)
        mirrored |= rim & slides & ~obtuse
        yield Singularity(Cause.SUPPORT_ENDS, support.on), rim & obtuse
        yield Singularity(Cause.CLAMPED_CORNER, support.on), rim & ~slides
    joints = skin.is_joint[seams.facets]
    yield Singularity(Cause.MATERIALS), np.where(joints.all(axis=1), skin.is_fold, joints.any(axis=1) & ~mirrored)
    jumps = _traction_jumps(skin)
    for number, load in enumerate(model.surface_loads, 1 + len(model.supports)):
        yield Singularity(Cause.TRACTION_JUMPS, load.on), jumps & skin.conditions[seams.facets, number].any(axis=1)


def _traction_jumps(skin: Skin) -> Array:
    """The borders at which no one stress tensor gives the tractions on both sides."""
    seams = skin.seams
    tractions = in_space(skin.tractions.mean(axis=1))[seams.facets]
    crosswise = np.diff((tractions * seams.normals[:, ::-1]).sum(axis=2), axis=1)[:, 0]
    jumps = np.where(skin.is_fold, np.abs(crosswise), np.linalg.norm(tractions[:, 0] - tractions[:, 1], axis=1))
    is_large = jumps > _JUMP * np.linalg.norm(tractions, axis=2).max(axis=1)
    return np.asarray(skin.is_border & is_large & ~skin.is_held[seams.facets].any(axis=1))


def singularity_at(skin: Skin, node: int) -> Singularity | None:
    """The strongest that the elements at a node touch."""
    cells, (kinds, numbers) = skin.model.mesh.cells, singular_seams(skin)
    near = numbers[(numbers >= 0) & np.isin(skin.seams.nodes[:, 2], cells[(cells == node).any(axis=1)])]
    return kinds[near.min()] if len(near) else None
