"""The calls to Gmsh. They run in a process of their own, which leaves a caller's Gmsh session alone."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

import gmsh
import numpy as np

from brakelab.core.arrays import Array
from brakelab.meshing.job import Job, Pick, RawMesh, Zone

Entity: TypeAlias = tuple[int, int]
_ELEMENT_TYPES = {0: (15, 1), 1: (8, 3), 2: (9, 6), 3: (11, 10)}
_OPTIONS = {
    "General.Terminal": 0,
    "General.NumThreads": 1,  # threads would change the mesh from run to run
    "Mesh.LcIntegrationPrecision": 1e-5,
    "Mesh.MeshSizeFromPoints": 0,
}
occ, field = gmsh.model.occ, gmsh.model.mesh.field


def generate(job: Job) -> RawMesh:
    gmsh.initialize(readConfigFiles=False, interruptible=False)
    try:
        for name, value in {**_OPTIONS, **job.options}.items():
            gmsh.option.setNumber(name, value)
        model = _Model(job)
        _apply_zones(model, job.zones)
        gmsh.model.mesh.generate(job.dimension)
        gmsh.model.mesh.setOrder(2)
        return model.collect()
    finally:
        gmsh.finalize()


class _Model:
    """The imported bodies, and what became of each picked shape when they were glued."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.bodies = [_load(brep, job) for brep in job.bodies]
        occ.synchronize()
        picks = [pick for picks in job.regions.values() for pick in picks]
        picks += [pick for zone in job.zones for pick in zone.where if isinstance(pick, Pick)]
        self.pieces: dict[Entity, list[Entity]] = {}
        self.found = {pick: self._find(pick) for pick in picks}
        whole = [entity for body in self.bodies for entity in body]
        if job.bonded and len(whole) > 1:
            inputs = list(dict.fromkeys([*whole, *self.found.values()]))
            self.pieces = dict(zip(inputs, occ.fragment(inputs, [])[1], strict=True))
            occ.synchronize()
            _candidates.cache_clear()
            # Gmsh reports nothing for a face of a solid that touched no other, so that face is looked up again.
            self.pieces |= {
                entity: [self._find(pick)] for pick, entity in self.found.items() if not self.pieces[entity]
            }

    def _find(self, pick: Pick) -> Entity:
        dimension, measure, *place = pick.signature
        bodies = self.bodies if pick.body is None else [self.bodies[pick.body]]
        entities, signatures = _candidates(
            tuple(self._now(entity for body in bodies for entity in body)), int(dimension)
        )
        length = max(place[-1], 1e-6)
        mismatch = np.abs(signatures[:, 0] - measure) / max(measure, 1e-12)
        mismatch += np.linalg.norm(signatures[:, 1:] - place, axis=1) / length
        if mismatch.min() > 0.2:
            raise RuntimeError(f"the shape of a region near {np.round(place[:3], 3).tolist()} is not on the part")
        return entities[int(mismatch.argmin())]

    def _now(self, entities: Iterable[Entity]) -> list[Entity]:
        return list(dict.fromkeys(piece for entity in entities for piece in self.pieces.get(entity, [entity])))

    def entities(self, picks: Iterable[Pick]) -> list[Entity]:
        return self._now(self.found[pick] for pick in picks)

    def collect(self) -> RawMesh:
        tags, coordinates, _ = gmsh.model.mesh.getNodes(returnParametricCoord=False)
        points = np.zeros((int(tags.max()) + 1, 3))
        points[tags] = coordinates.reshape(-1, 3)
        owners: dict[Entity, int] = {}
        cells, overlaps = [], set()
        for number, body in enumerate(self.bodies):
            pieces = self._now(body)
            overlaps |= {(owners[piece], number) for piece in pieces if piece in owners}
            own = [piece for piece in pieces if owners.setdefault(piece, number) == number]
            if any(len(_elements([piece])) == 0 for piece in own):
                raise RuntimeError(f"body {number + 1} was left without elements")
            cells.append(_elements(own) if own else np.empty((0, _ELEMENT_TYPES[self.job.dimension][1]), int))
        regions = {name: _elements(self.entities(picks)) for name, picks in self.job.regions.items()}
        return RawMesh(points, cells, regions, sorted(overlaps))


def _load(brep: bytes, job: Job) -> list[Entity]:
    with TemporaryDirectory(prefix="brakelab-") as folder:
        path = Path(folder, "body.brep")
        path.write_bytes(brep)
        entities = occ.importShapes(str(path))
    if job.healing:
        entities = occ.healShapes(entities, job.healing, sewFaces=False, makeSolids=False)
    return list(dict.fromkeys(entity for entity in entities if entity[0] == job.dimension))


@cache
def _candidates(bodies: tuple[Entity, ...], dimension: int) -> tuple[list[Entity], Array]:
    entities = list(bodies)
    while entities[0][0] > dimension:
        entities = list(dict.fromkeys(gmsh.model.getBoundary(entities, combined=False, oriented=False)))
    return entities, np.array([_signature(entity) for entity in entities])


def _signature(entity: Entity) -> list[float]:
    if entity[0] == 0:
        return [0, *gmsh.model.getValue(*entity, []), 0]
    mass = max(abs(occ.getMass(*entity)), 1e-300)
    inertia = np.trace(np.reshape(occ.getMatrixOfInertia(*entity), (3, 3)))
    return [mass, *occ.getCenterOfMass(*entity), np.sqrt(abs(inertia) / mass)]


def _elements(entities: list[Entity]) -> Array:
    kind, width = _ELEMENT_TYPES[entities[0][0]]
    nodes = [gmsh.model.mesh.getElementsByType(kind, tag)[1] for _, tag in entities]
    return np.concatenate(nodes).astype(np.int64).reshape(-1, width)


def _apply_zones(model: _Model, zones: list[Zone]) -> None:
    largest = model.job.options["Mesh.MeshSizeMax"]
    fields = [tag for zone in zones if zone.size < largest for tag in _zone_fields(model, zone, largest)]
    if fields:
        field.setAsBackgroundMesh(_field("Min", FieldsList=fields))


def _zone_fields(model: _Model, zone: Zone, largest: float) -> list[int]:
    transition = (largest - zone.size) / (zone.growth or 1)
    if isinstance(zone.where, tuple):
        centre = dict(zip(("XCenter", "YCenter", "ZCenter"), zone.where, strict=False))
        return [_field("Ball", Radius=zone.radius, Thickness=transition, VIn=zone.size, VOut=largest, **centre)]
    entities = model.entities(zone.where)
    dimension = entities[0][0]
    listed = {("PointsList", "CurvesList", "SurfacesList", "VolumesList")[dimension]: [tag for _, tag in entities]}
    fields = [_field("Constant", VIn=zone.size, VOut=largest, **listed)]
    if zone.growth and dimension < 3:
        span = max(np.linalg.norm(np.ptp(np.reshape(occ.getBoundingBox(*each), (2, 3)), axis=0)) for each in entities)
        samples = int(np.clip(1.5 * span / zone.size, 10, 5000 if dimension == 1 else 300 / np.sqrt(len(entities))))
        distance = _field("Distance", Sampling=samples, **listed)
        limits = {"SizeMin": zone.size, "SizeMax": largest, "DistMin": zone.radius, "DistMax": zone.radius + transition}
        fields.append(_field("Threshold", InField=distance, **limits))
    return fields


def _field(kind: str, **settings: float | list[int]) -> int:
    tag = int(field.add(kind))
    for name, value in settings.items():
        (field.setNumbers if isinstance(value, list) else field.setNumber)(tag, name, value)
    return tag
