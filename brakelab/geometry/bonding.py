"""Touching bodies imprinted on each other, so that they share the faces where they meet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, TypeAlias

from brakelab.core.errors import ComputeError
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part

Members: TypeAlias = "tuple[tuple[str, cq.Shape], ...]"
"""Each single solid of a part, or face of a section, with its body's name."""


def members_of(part: Part) -> Members:
    return tuple((name, shape) for name, body in part.bodies.items() for shape in body.Solids() or body.Faces())


class Pieces:
    """A part's members, bonded across gaps up to `tolerance` if one is given. What two share belongs to the first.

    With `groups` of shapes, only those of one group are bonded. A face among them is imprinted on its solids.
    """

    def __init__(
        self, members: Members, tolerance: float | None = None, groups: Sequence[Sequence[cq.Shape]] = ()
    ) -> None:
        groups = groups or [[shape for _, shape in members]]
        self._builders = [_general_fuse(shapes, tolerance) for shapes in groups if tolerance and len(shapes) > 1]
        self._names = {shape: name for name, shape in members}
        self.owners: dict[cq.Shape, str] = {}
        self.overlaps: dict[tuple[str, str], list[cq.Shape]] = defaultdict(list)
        for name, shape in members:
            for piece in self._split(shape):
                if (owner := self.owners.setdefault(piece, name)) != name:
                    self.overlaps[owner, name].append(piece)

    def _split(self, shape: cq.Shape) -> list[cq.Shape]:
        return [cq.Shape.cast(piece) for each in self._builders for piece in each.Modified(shape.wrapped)] or [shape]

    def of(self, shapes: Iterable[cq.Shape]) -> list[cq.Shape]:
        """What became of some of the part's solids, faces or edges. A member keeps only the pieces that it owns."""
        pieces = (
            piece
            for shape in shapes
            for piece in self._split(shape)
            if shape not in self._names or self.owners[piece] == self._names[shape]
        )
        return list(dict.fromkeys(pieces))

    @cached_property
    def sides(self) -> dict[Any, list[str]]:
        """For each face of the solid pieces, the owner on one side of it, or those on both."""
        sides = defaultdict(list)
        for piece, owner in self.owners.items():
            for face in piece.Faces():
                sides[face].append(owner)
        return dict(sides)

    def is_buried(self, shape: Any) -> bool:
        """Whether it is a face with material on both sides."""
        return len(self.sides.get(shape, ())) > 1


def _general_fuse(shapes: Iterable[cq.Shape], tolerance: float) -> Any:
    from OCP.BOPAlgo import BOPAlgo_Builder

    builder = BOPAlgo_Builder()
    for shape in shapes:
        builder.AddArgument(shape.wrapped)
    builder.SetFuzzyValue(tolerance)
    builder.SetNonDestructive(True)
    builder.Perform()
    if builder.HasErrors():
        raise ComputeError("the CAD kernel could not bond the touching solids; join them in your CAD program")
    return builder
