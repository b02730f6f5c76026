"""The regions that a case uses, as they are finally applied."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.mesh import buried_reason
from brakelab.core.parameters import Parameters
from brakelab.geometry.joints import Assembly, assemble
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.geometry.surface import measure_of
from brakelab.model.selection import Finder, Selection
from brakelab.model.setup import KINDS


@dataclass(frozen=True)
class Purpose:
    """What a region is for, and the `kind` of shapes that it must then be, if any."""

    name: str
    kind: str | None = None
    in_joints: bool = False
    """Whether it may lie between bonded solids."""
    acts: bool = True
    """Whether it changes the answer if it does, so that the user is told."""
    rubs: bool = False
    """Whether it is a source of heat, which a component's own region means for its joints too."""


@dataclass(frozen=True)
class Use:
    """A region that the case file names at a `key`, in a table that is its `entry`."""

    key: str
    on: str
    purpose: Purpose
    entry: Parameters | None = None


@dataclass(frozen=True, eq=False)
class AppliedRegions:
    """`part` has just the regions in use, made of the assembly's pieces."""

    part: Part
    assembly: Assembly
    uses: Sequence[Use]
    warnings: Sequence[str]

    def shapes(self, use: Use) -> list[cq.Shape]:
        is_buried = self.assembly.pieces.is_buried
        return [shape for shape in self.part.regions[use.on] if use.purpose.in_joints or not is_buried(shape)]

    def overlaps(self) -> Iterator[tuple[Use, Use, float]]:
        """Each two uses that share shapes, with the size of those."""
        for first, second in combinations(self.uses, 2):
            if shared := set(self.shapes(first)) & set(self.shapes(second)):
                yield first, second, sum(map(measure_of, shared))


def own_regions(part: Part) -> dict[str, Sequence[cq.Shape]]:
    """Those that need no selection: its solids by their names, and a component's regions."""
    return {**part.named_solids(), **part.regions}


def unknown_region(name: str, known: Iterable[str]) -> InputError:
    return InputError(f"there is no region named '{name}'; {suggest(name, known)}")


def apply_regions(part: Part, selections: Mapping[str, Selection], uses: Sequence[Use]) -> AppliedRegions:
    """A region that has exposed faces loses its buried ones. One that is wholly buried is a joint, and stays."""
    assembly = assemble(part)
    finders = {name: Finder(selection, part, assembly.pieces) for name, selection in selections.items()}
    known = own_regions(part)
    for name, finder in finders.items():
        with keyed(f"regions.{name}"):
            known[name] = finder.find()
    rubbed = {use.on for use in uses if use.purpose.rubs and use.on not in selections}
    regions, warnings = {}, []
    for use in uses:
        with keyed(use.key):
            if use.on not in known:
                raise unknown_region(use.on, known)
            shapes = assembly.pieces.of(known[use.on])
            buried = [shape for shape in shapes if assembly.pieces.is_buried(shape)]
            exposed = [shape for shape in shapes if shape not in buried]
            _require_fit(use, shapes, exposed)
        regions[use.on] = shapes if use.on in rubbed else exposed or shapes
        if buried and exposed and use.purpose.in_joints and use.purpose.acts:
            warnings.append(_joint_warning(use, buried, are_kept=use.on in rubbed))
        if use.on in finders:
            warnings += [f"The region '{use.on}' {doubt}." for doubt in finders[use.on].doubts(regions[use.on])]
    return AppliedRegions(part.changed(regions=regions), assembly, uses, list(dict.fromkeys(warnings)))


def _require_fit(use: Use, shapes: Sequence[cq.Shape], exposed: Sequence[cq.Shape]) -> None:
    purpose = use.purpose
    if not shapes:
        raise InputError(f"'{use.on}' lies wholly inside an earlier solid, which gets its volume; cut it out of that")
    if purpose.kind not in (None, KINDS[shapes[0].ShapeType()]):
        raise InputError(
            f"{purpose.name} needs {purpose.kind}, and '{use.on}' is not made of them; choose another region, "
            f'or give it kind = "{purpose.kind}"'
        )
    if not exposed and not purpose.in_joints:
        raise InputError(buried_reason(use.on, purpose.name))


def _joint_warning(use: Use, buried: Sequence[cq.Shape], are_kept: bool) -> str:
    share = f"{sum(map(measure_of, buried)):.5g} mm² of '{use.on}' lie between bonded solids"
    if are_kept:
        return f"{share}, and {use.purpose.name} acts in those joints as well as on the rest."
    return f"{share}, and are left out. To put {use.purpose.name} into a joint, select the joint alone."
