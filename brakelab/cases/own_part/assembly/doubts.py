"""What is wrong or surprising in an assembly, as far as its CAD model tells."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from brakelab.cases.own_part.assembly.placing import Placing
from brakelab.core.errors import InputError
from brakelab.geometry.joints import Assembly, JointKind
from brakelab.geometry.surface import measure_of

_SNUG = 0.02
"""Of a bolt's yield load."""


def _require_distinct(placing: Placing) -> None:
    for first, second in combinations(placing.contacts, 2):
        ours, theirs = ({frozenset((each.face, each.by)) for each in own.covers} for own in (first, second))
        if ours & theirs or {*first.entry.between} == {*second.entry.between}:
            raise InputError(
                f"'{first.entry.name}' and '{second.entry.name}' join the same faces; keep one", "contacts"
            )
    for one, other in combinations(placing.bolts, 2):
        if np.linalg.norm(one.seats[0].centre - other.seats[0].centre) < one.entry.thread.diameter:
            raise InputError(f"'{one.entry.name}' and '{other.entry.name}' are in the same place", "bolts")


def doubts(placing: Placing, assembly: Assembly) -> Iterator[str]:
    """Raises `InputError` for what cannot be solved."""
    _require_distinct(placing)
    sides = [side for each in placing.contacts for side in each.bodies]
    touching = {body for side in sides for body in side}
    for joint in assembly.joints:
        pair, (first, second) = {*joint.between}, joint.between
        if joint.kind == JointKind.OVERLAP and pair in placing.part.parting.pairs:
            raise InputError(
                f"'{first}' and '{second}' overlap, and are also bonded through other solids; draw them line to line, "
                "and give the interference",
                "contacts",
            )
        if joint.kind == JointKind.BONDED and pair <= touching and not any(pair <= side for side in sides):
            yield f"{joint}, as no contact names that pair."
    named = {(cover.face, cover.by) for each in placing.contacts for cover in each.covers}
    for each in placing.contacts:
        patches = [patch for cover in each.left_out if (cover.face, cover.by) not in named for patch in cover.patches]
        if not patches:
            continue
        area = sum(map(measure_of, patches)) / 2
        yield (
            f"The solids of '{each.entry.name}' also touch over {area:.4g} mm² outside its regions, where they can "
            "pass through each other; name those faces too, or the solids."
        )
    for bolt in placing.bolts:
        name, preload = bolt.entry.name, bolt.entry.preload
        if not assembly.bonded_to(bolt.bodies) & touching:
            yield f"The bolt '{name}' clamps no contact, so its joint can neither open nor slip; add one."
        if 0 < preload < _SNUG * bolt.entry.yield_load:
            yield f"The bolt '{name}' has a preload of only {preload:g} N; a bare number is in newtons."
