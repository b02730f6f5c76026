"""Reading a user's STEP file, in millimetres whatever its unit."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from brakelab.core.errors import InputError
from brakelab.core.files import find_file, read_bytes, read_text
from brakelab.core.machine import MAX_STEP_BYTES
from brakelab.core.progress import stage
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part


def read_step(path: str | Path) -> Part:
    """The solids of a STEP file, named `solid 1`, `solid 2`, ... and, in an assembly, after their products too."""
    found = find_file(path)
    status = found.stat()
    return _read(found, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=2)
def _read(path: Path, _modified: int, _size: int) -> Part:
    data = _whole_step_data(path)
    with stage("geometry", f"Reading {path.name}"):
        shapes = list(_products(data, path.name))
        solids = [(name, solid) for name, shape in shapes for solid in shape.Solids()]
        faces = sum(len(shape.Faces()) for _, shape in shapes)
        if not solids:
            found = f"only surfaces ({faces} faces)" if faces else "no geometry"
            raise InputError(f"{path.name} holds no solid, {found}; export the part from your CAD program as a solid")
        bodies, repairs = {}, []
        if stray := faces - sum(len(solid.Faces()) for _, solid in solids):
            repairs.append(f"left out {stray} faces that belong to no solid")
        for number, (product, solid) in enumerate(solids, 1):
            name = f"solid {number}" + (f" ({product})" if product and len(shapes) > 1 else "")
            bodies[name] = solid
            if not solid.isValid():
                healed = solid.fix()
                if healed.isValid() and len(healed.Solids()) == 1:
                    bodies[name] = healed
                    repairs.append(f"healed {name}, whose geometry was invalid")
                else:
                    repairs.append(f"{name} has invalid geometry that healing did not mend; it is meshed as it is")
        return Part(bodies, repairs=repairs)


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


def _products(data: bytes, file_name: str) -> Iterator[tuple[str, cq.Shape]]:
    """The leaves of the product tree, each in its place."""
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
        if reader.ReadFile(str(copy)) != IFSelect_RetDone or not reader.Transfer(document):
            raise InputError(f"{file_name} is damaged or holds no geometry; export it again")
    roots = TDF_LabelSequence()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
    for root in roots:
        yield from _leaves(root, origin)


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
