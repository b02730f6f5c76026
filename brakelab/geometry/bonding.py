"""Touching bodies imprinted on each other, so that they share the faces where they meet."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from brakelab.core.errors import ComputeError
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part

TOUCHING = 1e-6
"""Of the part's size: a gap that is no wider counts as none."""


class Pieces:
    """A part's bodies as single solids or faces, bonded or not. What two bodies share belongs to the first."""

    def __init__(self, part: Part, bonded: bool) -> None:
        whole = {name: body.Solids() or body.Faces() for name, body in part.bodies.items()}
        shapes = [shape for body in whole.values() for shape in body]
        self._builder = _general_fuse(shapes, TOUCHING * part.extent) if bonded and len(shapes) > 1 else None
        self.owners: dict[cq.Shape, str] = {}
        self.overlaps: list[tuple[str, str]] = []
        for name, body in whole.items():
            others = {self.owners.setdefault(piece, name) for piece in self.of(body)} - {name}
            self.overlaps += [(other, name) for other in sorted(others)]

    def of(self, shapes: Iterable[cq.Shape]) -> list[cq.Shape]:
        """What became of some of the part's solids, faces or edges."""
        if self._builder is None:
            return list(shapes)
        pieces = [
            [cq.Shape.cast(piece) for piece in self._builder.Modified(shape.wrapped)] or [shape] for shape in shapes
        ]
        return list(dict.fromkeys(piece for group in pieces for piece in group))


@lru_cache(maxsize=2)
def pieces_of(part: Part, bonded: bool) -> Pieces:
    return Pieces(part, bonded)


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
