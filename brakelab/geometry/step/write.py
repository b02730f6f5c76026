"""Writing a part as STEP, STL, BREP or DXF, and the facts that `build` and `inspect` print."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np

from brakelab.core.errors import ComputeError, InputError
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part, at_origin
from brakelab.geometry.surface import mass_properties, measure_of

PART_FORMATS = (".step", ".stp", ".stl", ".brep", ".dxf")


def require_format(path: Path) -> None:
    if path.suffix.lower() not in PART_FORMATS:
        raise InputError(f"'{path.name}' names no format for a part; end it in one of {', '.join(PART_FORMATS)}")


def _assembly(part: Part, title: str) -> cq.Assembly:
    """Copies of one shape that are named `GROUP.NAME` become one product NAME, placed in each GROUP."""
    keys = {name: (name.partition(".")[2], at_origin(shape)) for name, shape in part.bodies.items()}
    products = {
        key: cq.Compound.makeCompound([key[1]]) for key, count in Counter(keys.values()).items() if key[0] and count > 1
    }
    assembly, groups = cq.Assembly(name=title), dict[str, cq.Assembly]()
    for name, shape in part.bodies.items():
        rgb = bytes.fromhex(part.colors.get(name, "#b4b9c0").lstrip("#"))
        color, group = cq.Color(*(channel / 255 for channel in rgb)), name.partition(".")[0]
        if keys[name] in products:
            members = groups.setdefault(group, cq.Assembly(name=group))
            members.add(products[keys[name]], name=keys[name][0], loc=shape.location(), color=color)
        else:
            assembly.add(shape, name=name, color=color)
    for members in groups.values():
        assembly.add(members)
    return assembly


def write_part(part: Part, path: Path) -> None:
    """The format follows the suffix. STEP keeps the bodies' names and colours; DXF takes the plane section."""
    require_format(path)
    match path.suffix.lower():
        case ".step" | ".stp" if len(part.bodies) > 1:
            _assembly(part, path.stem).export(str(path), "STEP", write_pcurves=False)  # they would double the file
        case ".step" | ".stp":
            part.shape.exportStep(str(path))
        case ".stl":
            part.shape.copy().exportStl(str(path), tolerance=0.005, angularTolerance=0.1, relative=False)
        case ".brep":
            part.shape.exportBrep(str(path))
        case ".dxf":
            cq.exporters.export(cq.Workplane(obj=part.profile.shape), str(path), "DXF")
    if not path.is_file():
        raise ComputeError(f"the CAD kernel could not write {path.name}")


def facts(part: Part) -> dict[str, Any]:
    """Counts, the volume in mm³, the size in mm, and any masses in kg."""
    box = part.box
    masses = [
        {"body": name, "copy_of": part.copy_of.get(name), "material": part.materials[name].label, "mass": mass}
        for name, mass in part.masses.items()
    ]
    return {
        "solids": len(part.shape.Solids()),
        "faces": len(part.shape.Faces()),
        "volume": part.volume,
        "size": _rounded(box[1] - box[0]),
        "bounds": _rounded(box),
        "bodies": list(part.bodies),
        "names": list(part.aliases),
        "regions": list(part.regions),
        "repairs": list(part.repairs),
        **({"masses": masses, "mass": sum(part.masses.values())} if masses else {}),
    }


def numbered_faces(part: Part) -> list[dict[str, Any]]:
    """Each face with the number by which a case file selects it."""
    return [
        {
            "id": number,
            "type": face.geomType().lower(),
            "area": measure_of(face),
            "centre": _rounded(mass_properties(face)[1]),
        }
        for number, face in enumerate(part.shape.Faces(), 1)
    ]


def _rounded(values: Any) -> Any:
    return (np.round(values, 5) + 0.0).tolist()
