"""Reading a user's STEP file, in millimetres whatever its unit."""

from __future__ import annotations

import codecs
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from brakelab.core.errors import InputError
from brakelab.core.files import find_file, is_confined, read_bytes, read_text
from brakelab.core.machine import MAX_STEP_BYTES
from brakelab.core.progress import stage
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part, at_origin
from brakelab.geometry.step.arc_sense import reverse_overlapping_arcs
from brakelab.geometry.step.shells import sewn_solids


def read_step(path: str | Path) -> Part:
    """The solids of a STEP file, named `solid 1`, `solid 2`, ... and, in an assembly, after their products too."""
    found = find_file(path)
    status = found.stat()
    return _read(found, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=2)
def _read(path: Path, _modified: int, _size: int) -> Part:
    return _parsed(_whole_step_data(path), path.name)


@lru_cache(maxsize=1)
def _parsed(data: bytes, file_name: str) -> Part:
    """By its content, as each point of a sweep brings its own copy of the file."""
    with stage("geometry", f"Reading {file_name}"):
        (shapes, names, _), repairs = _products(data, file_name), []
        if invalid := _count_invalid(shapes):
            mended, new_names, arcs = _products(data, file_name, mend_arcs=True)
            if arcs and _count_invalid(mended) < invalid:
                shapes, names = mended, new_names
                repairs.append(f"reversed {arcs} arcs that the file had running the wrong way round")
        solids = [(name, solid) for name, shape in shapes for solid in shape.Solids()]
        faces = sum(len(shape.Faces()) for _, shape in shapes)
        if faces > sum(len(solid.Faces()) for _, solid in solids) and (sewn := _closed_surfaces(shapes)):
            solids += sewn
            repairs.append(f"sewed {len(sewn)} solid(s) from closed surfaces")
        if not solids:
            found = f"only surfaces ({faces} faces) that enclose nothing" if faces else "no geometry"
            raise InputError(f"{file_name} holds no solid, {found}; export the part from your CAD program as a solid")
        if (stray := faces - sum(len(solid.Faces()) for _, solid in solids)) > 0:
            repairs.append(f"left out {stray} faces that belong to no solid")
        bodies, aliases = {}, defaultdict(list)
        for number, (product, solid) in enumerate(solids, 1):
            name = f"solid {number}" + (f" ({product})" if product and len(shapes) > 1 else "")
            bodies[name] = _healed(solid, name, repairs) if invalid else solid
            for alias in filter(None, {product, names.get(at_origin(solid))}):
                aliases[alias].append(name)
        return Part(bodies, repairs=repairs, aliases={alias: tuple(aliases[alias]) for alias in sorted(aliases)})


def _closed_surfaces(shapes: list[tuple[str, cq.Shape]]) -> list[tuple[str, cq.Solid]]:
    """Of all products together, as some exporters make each face or shell a product of its own."""
    solids = [solid for _, shape in shapes for solid in shape.Solids()]
    products = {face: name for name, shape in shapes for face in shape.Faces()}
    sewn = sewn_solids(cq.Compound.makeCompound(shape for _, shape in shapes), solids)
    return [(products.get(solid.Faces()[0], ""), solid) for solid in sewn]


def _count_invalid(shapes: list[tuple[str, cq.Shape]]) -> int:
    return sum(not shape.isValid() for _, shape in shapes)


def _healed(solid: cq.Solid, name: str, repairs: list[str]) -> cq.Solid:
    if solid.isValid():
        return solid
    if (healed := solid.fix()).isValid() and len(healed.Solids()) == 1:
        repairs.append(f"healed {name}, whose geometry was invalid")
        return healed.Solids()[0]
    repairs.append(f"{name} has invalid geometry that healing did not mend, so its volume may be wrong")
    return solid


def _whole_step_data(path: Path) -> bytes:
    data = read_bytes(path, MAX_STEP_BYTES).removeprefix(codecs.BOM_UTF8)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = read_text(path, MAX_STEP_BYTES).encode()
    if not data.strip():
        raise InputError(f"{path.name} is empty; export it again")
    if b"ISO-10303-21" not in data[:4096]:
        raise InputError(f"{path.name} is not a STEP file (it does not start with ISO-10303-21); export it as STEP")
    if b"END-ISO-10303-21" not in data[-4096:]:
        raise InputError(f"{path.name} is cut off (it does not end with END-ISO-10303-21); export or copy it again")
    return data


def _products(
    data: bytes, file_name: str, mend_arcs: bool = False
) -> tuple[list[tuple[str, cq.Shape]], dict[cq.Shape, str], int]:
    """The leaves of the product tree, each in its place; the solids' own names; and the number of mended arcs."""
    origin = cq.Location().wrapped  # loads the kernel, which silences the reader
    from OCP.IFSelect import IFSelect_RetDone
    from OCP.STEPCAFControl import STEPCAFControl_Reader
    from OCP.TCollection import TCollection_ExtendedString
    from OCP.TDF import TDF_LabelSequence
    from OCP.TDocStd import TDocStd_Document
    from OCP.XCAFDoc import XCAFDoc_DocumentTool

    reader, document = STEPCAFControl_Reader(), TDocStd_Document(TCollection_ExtendedString("XCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    with TemporaryDirectory(prefix="brakelab-") as folder:
        copy = Path(folder, "part.step")
        copy.write_bytes(data)
        parsed = reader.ReadFile(str(copy)) == IFSelect_RetDone
    if parsed and is_confined():
        _refuse_other_files(reader.Reader(), file_name)
    arcs = reverse_overlapping_arcs(reader.Reader().StepModel()) if parsed and mend_arcs else 0
    if not (parsed and reader.Transfer(document)):
        raise InputError(f"{file_name} is damaged or holds no geometry; export it again")
    roots = TDF_LabelSequence()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
    return [leaf for root in roots for leaf in _leaves(root, origin)], _solid_names(reader.Reader()), arcs


def _refuse_other_files(reader: Any, file_name: str) -> None:
    """The kernel would open the files that an assembly names, wherever they are."""
    from OCP.STEPConstruct import STEPConstruct_ExternRefs

    (references := STEPConstruct_ExternRefs(reader.WS())).LoadExternRefs()
    if references.NbExternRefs():
        raise InputError(f"{file_name} refers to other files, which may lie outside the folder; export it as one file")


def _solid_names(reader: Any) -> dict[cq.Shape, str]:
    """Those of the bodies of a part that has several."""
    from OCP.StepShape import StepShape_ManifoldSolidBrep

    names: dict[cq.Shape, str] = {}
    transfer = reader.WS().TransferReader()
    process = transfer.TransientProcess()
    for entity in map(process.Mapped, range(1, process.NbMapped() + 1)):
        is_named = isinstance(entity, StepShape_ManifoldSolidBrep) and entity.Name() is not None
        if is_named and not (shape := transfer.ShapeResult(entity)).IsNull():
            with suppress(UnicodeDecodeError):  # such a name cannot be typed either
                names |= dict.fromkeys(map(at_origin, cq.Shape.cast(shape).Solids()), entity.Name().ToCString())
    return names


def _leaves(label: Any, location: Any) -> Iterator[tuple[str, cq.Shape]]:
    from OCP.TDataStd import TDataStd_Name
    from OCP.TDF import TDF_Label, TDF_LabelSequence
    from OCP.XCAFDoc import XCAFDoc_ShapeTool as Tool

    referred, children, name = TDF_Label(), TDF_LabelSequence(), TDataStd_Name()
    if Tool.GetReferredShape_s(label, referred):
        yield from _leaves(referred, location * Tool.GetLocation_s(label))
    elif Tool.GetComponents_s(label, children):
        for child in children:
            yield from _leaves(child, location)
    elif not (shape := Tool.GetShape_s(label)).IsNull():
        named = label.IsAttribute(TDataStd_Name.GetID_s()) and label.FindAttribute(TDataStd_Name.GetID_s(), name)
        yield (name.Get().ToExtString() if named else ""), cq.Shape.cast(shape.Moved(location))
