"""A case's mesh, or its whole job, for another program."""

from pathlib import Path

import meshio
import numpy as np

from brakelab.core.arrays import in_space
from brakelab.core.errors import InputError
from brakelab.core.mesh import Mesh
from brakelab.fem.calculix.job import calculix_job
from brakelab.runs.folder import write_whole
from brakelab.runs.saved import CELL_TYPES, write_vtu
from brakelab.study.case import Case
from brakelab.study.part_case import final_solution

FORMATS = (".inp", ".msh", ".vtu")


def export(case: Case, path: Path) -> None:
    """.inp is a complete CalculiX job, .msh the mesh with its regions, and .vtu the mesh with the solved fields."""
    suffix = path.suffix.lower()
    if suffix not in FORMATS:
        raise InputError(f"'{suffix}' is no format for a case; choose from {', '.join(FORMATS)}")
    analysis = case.analysis() if suffix == ".inp" else None
    model = None if suffix == ".vtu" else analysis.models[0] if analysis else case.fem_model(1.0)
    if suffix == ".inp":
        if model is None:
            raise InputError(
                "this case is not one elastic or thermal model, so it makes no CalculiX job; try .vtu or .msh"
            )
        job = calculix_job(analysis or model, case.transient_duration())
        write_whole(path, lambda file: file.write_text(job, encoding="ascii"))
    elif model is not None:
        write_whole(path, lambda file: _write_msh(file, model.mesh))
    elif not (all_fields := final_solution(case).fields):
        raise InputError("this case has no mesh to export, only formulas")
    elif suffix == ".vtu":
        write_whole(path, lambda file: write_vtu(file, all_fields[0].points, all_fields[0].cells, all_fields[0].arrays))
    else:
        cells = all_fields[0].cells
        write_whole(
            path, lambda file: _write_msh(file, Mesh(all_fields[0].points, cells, np.zeros(len(cells), int), ("body",)))
        )


def _write_msh(path: Path, mesh: Mesh) -> None:
    """Bodies, faces and edges become physical groups."""
    lower = [name for name, region in mesh.regions.items() if 0 < region.dimension < mesh.dimension]
    regions = {name: mesh.region(name) for name in (*mesh.bodies, *lower)}
    blocks = [({3: "line3", **CELL_TYPES}[region.elements.shape[1]], region.elements) for region in regions.values()]
    tags = [np.full(len(elements), tag) for tag, (_, elements) in enumerate(blocks, 1)]
    names = {name: np.array([tag, region.dimension]) for tag, (name, region) in enumerate(regions.items(), 1)}
    content = meshio.Mesh(
        in_space(mesh.points), blocks, cell_data={"gmsh:physical": tags, "gmsh:geometrical": tags}, field_data=names
    )
    meshio.gmsh.write(path, content, fmt_version="2.2", binary=False)
