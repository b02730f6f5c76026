"""Meshing a part: choose sizes, try Gmsh's algorithms until one gives a sound mesh, and say what was mended."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from io import BytesIO
from math import inf
from time import monotonic

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import EDGES
from brakelab.core.errors import ComputeError, InputError, suggest
from brakelab.core.isolation import call_isolated
from brakelab.core.machine import require_room
from brakelab.core.mesh import Backing, Mesh, Region
from brakelab.core.progress import announce, stage
from brakelab.geometry.bonding import Pieces
from brakelab.geometry.joints import Assembly, assemble
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.geometry.projection import ANALYTIC, CadFaces
from brakelab.geometry.step.survey import signature
from brakelab.meshing.cache import cached
from brakelab.meshing.curving import curved
from brakelab.meshing.failures import refusal
from brakelab.meshing.job import GMSH_PROCESS, Job, Pick, RawMesh, Zone, mismatches
from brakelab.meshing.pinches import without_pinches
from brakelab.meshing.quality import cell_measures, make_valid, spatial_order, turn_positive
from brakelab.meshing.sizing import Refinement, Sizing, choose_sizing, coarse_sizing


@dataclass(frozen=True)
class _Attempt:
    name: str
    surface_algorithm: int
    volume_algorithm: int
    healing: float = 0.0
    """The tolerance, over the element size."""
    max_oversize: float = inf
    """A mesh with longer elements is still valid, so it is only worth one more try."""


_ATTEMPTS = (
    _Attempt("the usual algorithms", 6, 1, max_oversize=2.5),
    _Attempt("the MeshAdapt and HXT algorithms", 1, 10),
)
_LAST_RESORTS = (
    _Attempt("healed geometry", 6, 1, 1e-6),
    _Attempt("geometry healed more coarsely, and the Delaunay surface algorithm", 5, 1, 1e-4),
)
_LAST_RESORTS_IF_BONDED = (_Attempt("the Delaunay surface algorithm", 5, 1),)
"""Healing might part bonded bodies again."""
_PATIENCE, _COARSE_PATIENCE = 480.0, 35.0
"""Seconds for all attempts together, besides some for each node."""
MAX_VOLUME_ERROR = 0.05
_GMSH_TETRAHEDRON = [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]


def mesh_part(
    part: Part,
    size: float | None = None,
    refine: Sequence[Refinement] = (),
    *,
    scale: float = 1.0,
    per_circle: float | None = None,
    bonded: bool = True,
) -> Mesh:
    """Quadratic tetrahedra for solids, or quadratic triangles for a section.

    `size` is the largest element size in mm, and `per_circle` the number of elements round a curved face; both are
    chosen from the geometry if left out. `scale` multiplies every size. Touching bodies share nodes if `bonded`.
    """
    _require_regions(part, refine)
    with stage("mesh"):
        return _meshed(part, *choose_sizing(part, size, refine, per_circle, scale), bonded, _PATIENCE)


def coarse_mesh(part: Part, size: float | None, refine: Sequence[Refinement]) -> Mesh:
    """Of a solid, to be refined where its solution needs it."""
    _require_regions(part, refine)
    with stage("mesh"):
        return _meshed(part, *coarse_sizing(part, size, refine), True, _PATIENCE if size else _COARSE_PATIENCE)


def _require_regions(part: Part, refine: Sequence[Refinement]) -> None:
    for zone in refine:
        if isinstance(zone.where, str) and zone.where not in (names := [*part.regions, *part.bodies]):
            raise InputError(f"there is no region named '{zone.where}' to refine; {suggest(zone.where, names)}")


def _meshed(part: Part, sizing: Sizing, nodes: float, bonded: bool, patience: float) -> Mesh:
    require_room(nodes * part.dimension)
    announce(f"Meshing, element size {sizing.size:.3g} mm")
    assembly = assemble(part, bonded)
    job, deadline = _job(part, assembly.pieces, sizing), monotonic() + patience * (1 + nodes / 200_000)
    failures: list[ComputeError] = []
    attempts = _ATTEMPTS + (_LAST_RESORTS_IF_BONDED if bonded and len(assembly.pieces.owners) > 1 else _LAST_RESORTS)
    for attempt in attempts:
        options = {"Mesh.Algorithm": attempt.surface_algorithm, "Mesh.Algorithm3D": attempt.volume_algorithm}
        if failures and sizing.is_coarse:  # most such failures are of edges that cut through the part
            options |= {"Mesh.MeshSizeExtendFromBoundary": 1, "Mesh.MinimumCirclePoints": 8 + 8 * len(failures)}
        varied = replace(job, options=job.options | options, healing=attempt.healing * sizing.size)
        repairs = [f"meshed with {attempt.name}, after: {failure}" for failure in failures[:1]]
        timeout = max(deadline - monotonic(), 1) * (1 if attempt is attempts[-1] else 0.7)
        try:
            raw = cached(varied, partial(call_isolated, f"{GMSH_PROCESS}:generate", varied, timeout=timeout))
            mesh = _finish(raw, part, assembly, repairs, sizing.is_coarse)
            _require_size(mesh, sizing.size, attempt.max_oversize)
        except ComputeError as error:
            failures.append(error)
            announce(f"Gmsh failed ({error}); trying another way")
        else:
            require_room(mesh.points.size)
            return mesh
    raise refusal(failures)


def _require_size(mesh: Mesh, size: float, max_oversize: float) -> None:
    """Now and then the frontal algorithm gives up on a curved face without a word, and leaves long slivers."""
    corners = mesh.points[mesh.boundary.elements[:, : mesh.dimension]]
    if (longest := np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max() / size) > max_oversize:
        raise ComputeError(f"a face was left with elements {longest:.1f} times too long")


def _job(part: Part, pieces: Pieces, sizing: Sizing) -> Job:
    whole = {piece: Pick(signature(piece)) for piece in pieces.owners}
    # Unbonded bodies may have faces that coincide, so each shape is looked for on its own solid.
    homes = {
        shape: pick for piece, pick in whole.items() for shape in (*piece.Faces(), *piece.Edges(), *piece.Vertices())
    }

    def picks(shapes: Iterable[cq.Shape]) -> list[Pick]:
        return [whole.get(piece) or Pick(signature(piece), homes.get(piece)) for piece in pieces.of(shapes)]

    bodies = {name: [whole[piece] for piece, owner in pieces.owners.items() if owner == name] for name in part.bodies}
    regions = {name: picks(shapes) for name, shapes in part.regions.items()}
    if empty := [name for name, found in regions.items() if not found]:
        raise InputError(f"the region '{empty[0]}' lies wholly inside an earlier solid, which gets its volume")
    named = bodies | regions
    zones = [
        Zone(
            named[zone.where] if isinstance(zone.where, str) else tuple(map(float, zone.where)),
            zone.size,
            zone.radius,
            zone.growth,
        )
        for zone in sizing.refinements
    ]
    for size in sorted({size for _, size in sizing.walls}):
        zones.append(Zone(picks([wall.face for wall, own in sizing.walls if own == size]), size))
    options = {
        "Mesh.MeshSizeMax": sizing.size,
        "Mesh.MeshSizeMin": min([sizing.smallest, *(zone.size for zone in zones)]),
        "Mesh.MeshSizeFromCurvature": round(sizing.per_circle),
        "Mesh.MeshSizeExtendFromBoundary": not sizing.is_coarse,
        # Gmsh takes up to a minute to put the mid-side nodes on long splines, which `curved` does in a second.
        "Mesh.SecondOrderLinear": sizing.is_coarse and _has_splines(pieces),
    }
    return Job(part.dimension, _brep(cq.Compound.makeCompound(whole)), list(bodies.values()), regions, zones, options)


def _has_splines(pieces: Pieces) -> bool:
    return any(face.geomType() not in ANALYTIC for face in pieces.sides)


def _brep(shape: cq.Shape) -> bytes:
    stream = BytesIO()
    shape.copy().exportBrep(stream)  # a copy leaves out any tessellation
    return stream.getvalue()


def _finish(raw: RawMesh, part: Part, assembly: Assembly, repairs: list[str], is_coarse: bool) -> Mesh:
    dimension, names = part.dimension, tuple(part.bodies)
    cells = np.concatenate(raw.cells)
    body_of_cell = np.repeat(np.arange(len(names)), [len(body) for body in raw.cells])
    used = np.unique(cells)
    used = used[spatial_order(raw.points[used])]
    numbers = np.full(len(raw.points), -1, dtype=np.int32)
    numbers[used] = np.arange(len(used))
    points = np.ascontiguousarray(raw.points[used, :dimension])
    cells = numbers[cells[:, _GMSH_TETRAHEDRON] if dimension == 3 else cells]
    order = np.argsort(cells.min(axis=1), kind="stable")
    cells = turn_positive(points, cells[order])
    points, straightened = make_valid(points, cells)
    if straightened and not is_coarse:
        repairs.append(f"straightened {straightened} curved elements that were inverted or nearly so")
    repairs += assembly.doubts
    mesh = Mesh(points, cells, body_of_cell[order], names, {}, (*part.repairs, *repairs))
    mesh = replace(mesh, regions={name: _region(mesh, numbers[rows]) for name, rows in raw.regions.items()})
    if raw.faces:
        backing = _backing(mesh, raw, numbers, assembly.pieces, not (is_coarse and _has_splines(assembly.pieces)))
        mesh = replace(curved(mesh, backing) if is_coarse else mesh, backing=backing)
    error = cell_measures(mesh.points, cells).sum() / sum(signature(body)[1] for body in assembly.pieces.owners) - 1
    if abs(error) > MAX_VOLUME_ERROR:
        raise ComputeError(f"the mesh's volume is {error:+.1%} off the part's")
    return without_pinches(mesh)


def _backing(mesh: Mesh, raw: RawMesh, numbers: Array, pieces: Pieces, is_curved: bool) -> Backing:
    """Each of Gmsh's faces is the part's face with the nearest signature."""
    faces = list(pieces.sides)
    known = np.array([signature(face)[1:] for face in faces])
    # Faces in contact may coincide, and are told apart by their bodies.
    bodies = np.array([[name in pieces.sides[face] for face in faces] for name in mesh.bodies])
    body_of_node = np.zeros(len(mesh.points), dtype=int)
    body_of_node[mesh.cells] = mesh.body_of_cell[:, None]

    def label(theirs: list[float], facets: Array) -> int:
        counts = np.bincount(body_of_node[numbers[facets[:, 3:]]].ravel(), minlength=len(bodies))
        return int((mismatches(known, theirs) + 1e-3 * ~bodies[counts.argmax()]).argmin())

    labels = [np.full(len(facets), label(theirs, facets)) for theirs, facets in raw.faces]
    facets, surfaces = np.vstack([each for _, each in raw.faces]), CadFaces(faces)
    if is_curved:
        nodes = raw.points[facets[~surfaces.is_plane[np.hstack(labels)]]]
        surfaces.remember(nodes[:, EDGES[2]].mean(axis=2).reshape(-1, 3), nodes[:, 3:].reshape(-1, 3))
    return mesh.backed_by(surfaces, numbers[facets], np.hstack(labels))


def _region(mesh: Mesh, elements: Array) -> Region:
    region = Region(elements)
    if not len(elements) or elements.min() < 0:
        raise ComputeError("a region was lost in meshing")
    if region.dimension == mesh.dimension:
        whole = np.flatnonzero(np.isin(_rows(mesh.cells), _rows(elements)))
        return Region(mesh.cells[whole], whole)
    return mesh.oriented(elements) if region.dimension == mesh.dimension - 1 else region


def _rows(cells: Array) -> Array:
    """Each cell as one value, whatever the order of its nodes."""
    ordered = np.ascontiguousarray(np.sort(cells, axis=1))
    return ordered.view(f"V{ordered.strides[0]}").ravel()
