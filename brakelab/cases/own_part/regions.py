"""The regions that a case uses, as they are finally applied."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from brakelab.cases.own_part.selection import Finder, Selection
from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.mesh import buried_reason
from brakelab.geometry.joints import Assembly, assemble
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.geometry.surface import measure_of
from brakelab.study.setup import KINDS


@dataclass(frozen=True)
class Purpose:
    """What a region is for: the `kind` that it must be, if any, and whether it may lie between bonded solids."""

    name: str
    kind: str | None = None
    in_joints: bool = False


FLUX = Purpose("a flux", "faces", in_joints=True)
POWER = Purpose("a power", in_joints=True)


@dataclass(frozen=True)
class Use:
    key: str
    on: str
    purpose: Purpose


@dataclass(frozen=True, eq=False)
class Applied:
    """`part` has just the regions in use, made of the assembly's pieces."""

    part: Part
    assembly: Assembly
    uses: Sequence[Use]
    warnings: Sequence[str]

    def shapes(self, use: Use) -> list[cq.Shape]:
        own = self.part.regions[use.on]
        return [shape for shape in own if use.purpose.in_joints or not self.assembly.pieces.is_buried(shape)]

    def overlaps(self) -> Iterator[tuple[Use, Use, float]]:
        """Each two uses that share shapes, with the size of those."""
        for first, second in combinations(self.uses, 2):
            if shared := set(self.shapes(first)) & set(self.shapes(second)):
                yield first, second, sum(map(measure_of, shared))


def apply_regions(part: Part, selections: Mapping[str, Selection], uses: Sequence[Use]) -> Applied:
    """A region that has exposed faces loses its buried ones. One that is wholly buried is a joint, and stays."""
    assembly = assemble(part)
    pieces, finders = assembly.pieces, {name: Finder(each, part, assembly.pieces) for name, each in selections.items()}
    named = {**part.named_solids(), **part.regions}
    found = {}
    for name, finder in finders.items():
        with keyed(f"regions.{name}"):
            found[name] = finder.find()
    regions, warnings = {}, []
    for use in uses:
        with keyed(use.key):
            if use.on not in (known := {**named, **found}):
                raise InputError(f"there is no region named '{use.on}'; {suggest(use.on, known)}")
            shapes = pieces.of(known[use.on])
            buried = [shape for shape in shapes if pieces.is_buried(shape)]
            _require_fit(use, shapes, len(buried))
        # A component that names its rubbing faces means the joints among them too.
        rubbing = use.on not in found and any(other.on == use.on and other.purpose in (FLUX, POWER) for other in uses)
        regions[use.on] = shapes if rubbing else [shape for shape in shapes if shape not in buried] or shapes
        if (
            use.purpose.in_joints
            and use.purpose.kind != "solids"
            and buried
            and not use.key.startswith(("mesh.", "contacts."))
        ):
            warnings.append(_joint_warning(use, buried, buried[0] in regions[use.on], len(buried) == len(shapes)))
        if use.on in finders:
            warnings += [f"The region '{use.on}' {doubt}." for doubt in finders[use.on].doubts(regions[use.on])]
    return Applied(part.changed(regions=regions), assembly, uses, list(dict.fromkeys(filter(None, warnings))))


def _require_fit(use: Use, shapes: list[cq.Shape], buried: int) -> None:
    purpose = use.purpose
    if not shapes:
        raise InputError(f"'{use.on}' lies wholly inside an earlier solid, which gets its volume; cut it out of that")
    if purpose.kind not in (None, KINDS[shapes[0].ShapeType()]):
        raise InputError(
            f"{purpose.name} needs {purpose.kind}, and '{use.on}' is not made of them; choose another region, "
            f'or give it kind = "{purpose.kind}"'
        )
    if buried == len(shapes) and not purpose.in_joints:
        raise InputError(buried_reason(use.on, purpose.name))


def _joint_warning(use: Use, buried: list[cq.Shape], kept: bool, wholly: bool) -> str:
    share = f"{sum(map(measure_of, buried)):.5g} mm² of '{use.on}' lie between bonded solids"
    if not kept:
        return f"{share}, and are left out. To put {use.purpose.name} into a joint, select the joint alone."
    return "" if wholly else f"{share}, and {use.purpose.name} acts in those joints as well as on the rest."
