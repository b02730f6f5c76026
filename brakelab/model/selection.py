"""A region of a case file, found on the part as the user sees it: bonded, and with its split faces whole."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np

from brakelab.core.arrays import Point
from brakelab.core.errors import InputError, suggest
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Count, Position
from brakelab.geometry import select
from brakelab.geometry.bonding import Pieces
from brakelab.geometry.continuity import Split, Whole, splits, wholes
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part


class Selection(Parameters):
    select: str | None = parameter(None, 'A CadQuery selector, such as "<X" or "%CYLINDER"')
    near: tuple[Position, ...] | None = parameter(None, "Or points, to take the whole shape nearest to each")
    ids: tuple[Count, ...] | None = parameter(None, "Or numbers, as `brakelab inspect` shows them", ge=1)
    box: tuple[Position, Position] | None = parameter(None, "Or two corners, to take what lies wholly inside")
    name: str | None = parameter(None, "Or the name of solids in the STEP file")
    of: str | None = parameter(None, "Look only at the solids of this name")
    kind: Literal["faces", "edges", "solids"] = parameter("faces", "What to select")

    def check_inputs(self) -> None:
        if sum(way is not None for way in (self.select, self.near, self.ids, self.box, self.name)) != 1:
            raise InputError("give exactly one of select, near, ids, box and name")


class Finder:
    """Finds one selection among the pieces of a bonded part. `doubts` then says what the user may not expect."""

    def __init__(self, selection: Selection, part: Part, pieces: Pieces, both_sides: bool = False) -> None:
        """With `both_sides`, a point on two faces in contact takes both."""
        self._selection, self._part, self._pieces, self._both_sides = selection, part, pieces, both_sides
        self._solids = part.shape.Solids() if selection.of is None else self._named(selection.of)
        self._kind = selection.kind if selection.name is None else "solids"
        self._shapes: list[Any] = getattr(part.shape, self._kind.title())()
        self._doubts: list[str] = []

    def _named(self, name: str) -> list[cq.Solid]:
        if name not in (named := self._part.named_solids()):
            raise InputError(f"there is no solid named '{name}'; {suggest(name, named)}")
        return named[name]

    def find(self) -> list[cq.Shape]:
        selection = self._selection
        if selection.select is not None:
            found = self._by_selector(selection.select)
        elif selection.name is not None:
            found = list(self._named(selection.name))
        elif selection.box is not None:
            own = [shape for solid in self._solids for shape in getattr(solid, self._kind.title())()]
            found = select.inside(own if self._kind == "solids" else self._pieces.of(own), *selection.box)
        elif selection.near is not None:
            found = [piece for point in selection.near for piece in self._near(point)]
        elif max(numbers := selection.ids or (), default=0) > len(self._shapes):
            raise InputError(f"there is no number {max(numbers)}, as the part has {len(self._shapes)} {self._kind}")
        else:
            found = [self._shapes[number - 1] for number in numbers]
        if not found:
            raise InputError(f"this region selects nothing; compare it with the {self._kind} in `brakelab inspect`")
        return self._pieces.of(found)

    def _wholes(self) -> list[Whole]:
        if self._kind == "solids":
            return [Whole((solid,)) for solid in self._solids]
        return [whole for solid in self._solids for whole in wholes(solid, self._kind)]

    def _numbers(self, shapes: Any) -> str:
        numbers = sorted(self._shapes.index(shape) + 1 for shape in shapes)
        return ", ".join(map(str, numbers[:8])) + (", ..." if len(numbers) > 8 else "")

    def _note_lines(self, whole: Whole) -> None:
        if whole.has_line:
            self._doubts.append(
                f"takes {self._kind} {self._numbers(whole.members)} together, as they go on in each other; to take "
                "only some of them, give ids"
            )

    def _by_selector(self, selector: str) -> list[cq.Shape]:
        chosen = select.by_selector(self._wholes(), selector)
        for whole in chosen:
            if whole.has_line and not set(whole.members) <= set(select.by_selector(self._shapes, selector)):
                self._note_lines(whole)
        return [member for whole in chosen for member in whole.members]

    def _near(self, point: Point) -> list[cq.Shape]:
        """The whole shape that is nearest. Several that are equally near must go on in each other."""
        pieces, nearest = self._pieces, self._nearest_pieces(point)
        if is_contact := self._are_in_contact([piece for piece, _ in nearest]):
            holders = {body for solid, body in pieces.owners.items() if not select.distance(solid, point)}
            nearest = [(piece, whole) for piece, whole in nearest if holders >= set(pieces.sides[piece])] or nearest
        groups = {whole: self._like(piece, whole) for piece, whole in nearest}
        if not (is_contact and self._both_sides) and not self._go_on(list(groups.values())):
            rivals = " and ".join(f"[{self._numbers(whole.members)}]" for whole in groups)
            raise InputError(
                f"the point {list(point)} is equally near to the {self._kind} {rivals}; move it onto the one that you "
                f"mean, away from its edges, or give ids{' or of' if is_contact else ''}"
            )
        for whole in groups:
            self._note_lines(whole)
        return [piece for group in groups.values() for piece in group]

    def _nearest_pieces(self, point: Point) -> list[tuple[cq.Shape, Whole]]:
        """All that are equally near, each with the whole that it belongs to."""
        candidates = [(piece, whole) for whole in self._wholes() for piece in self._pieces.of(whole.members)]
        distances = np.array([select.distance(piece, point) for piece, _ in candidates])
        nearest = [candidates[number] for number in np.flatnonzero(distances <= distances.min() + select.TOLERANCE)]
        # From outside, the rim of a joint is as near as the face beside it, which is the one that can be seen.
        return [(piece, whole) for piece, whole in nearest if not self._pieces.is_buried(piece)] or nearest

    def _are_in_contact(self, shapes: list[cq.Shape]) -> bool:
        """Whether they are two faces of different solids, of which a point inside one means that one's."""
        bodies = frozenset(name for shape in shapes for name in self._pieces.sides.get(shape, ()))
        return len(shapes) == len(bodies) == 2 and (self._both_sides or bodies in self._part.parting.pairs)

    def _like(self, piece: Any, whole: Whole) -> list[cq.Shape]:
        """The pieces of a whole that are exposed, as this one is, or that lie in the same joint."""
        sides = self._pieces.sides
        own = self._pieces.of(whole.members)
        return [other for other in own if sides.get(other) == sides.get(piece)] if self._kind == "faces" else own

    def _go_on(self, groups: list[list[cq.Shape]]) -> bool:
        """Whether all are one shape, seen from two solids or running through them."""
        reached, shapes = set(groups[0]), {shape for group in groups for shape in group}
        links = [{a, b} for a, b, split in splits(shapes) if split != Split.OUTLINE] if self._kind != "solids" else []
        for _ in groups:
            reached = reached.union(*(joined for joined in (*links, *groups) if reached.intersection(joined)))
        return reached == shapes

    def doubts(self, taken: list[cq.Shape]) -> Iterator[str]:
        """Ends of sentences that start with the region, for the pieces that it finally has."""
        yield from dict.fromkeys(self._doubts)
        if self._selection.of and (self._selection.ids or self._selection.name):
            yield "has of, which plays no part beside ids or name"
        if self._kind != "faces":
            return
        sides, own = self._pieces.sides, set(taken)
        exact = self._selection.ids is not None or self._selection.box is not None
        for first, second, split in splits((face for face, owners in sides.items() if len(owners) == 1), own):
            inside, left_out = (first, second) if first in own else (second, first)
            if split == Split.SEAM or (sides[inside] != sides[left_out] and not exact):
                whole = [face for face in self._shapes if left_out in self._pieces.of([face])]
                yield (
                    f"ends where the same surface goes on, as face {self._numbers(whole)} of '{sides[left_out][0]}', "
                    "which is left out; add it if you mean it too"
                )
                return
