"""The calls to Gmsh. They run in a process of their own, which leaves a caller's Gmsh session alone."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

import gmsh
import numpy as np

from brakelab.core.arrays import Array
from brakelab.meshing.job import Job, Pick, RawMesh, Zone, mismatches

Entity: TypeAlias = tuple[int, int]
_ELEMENT_TYPES = {0: (15, 1), 1: (8, 3), 2: (9, 6), 3: (11, 10)}
_OPTIONS = {
    "General.Terminal": 1,  # the log tells where a failure was
    "General.NumThreads": 1,  # threads would change the mesh from run to run
    "Mesh.LcIntegrationPrecision": 1e-5,
    "Mesh.MeshSizeFromPoints": 0,
}
_SAME_SHAPE = 0.02
"""The largest relative mismatch of two signatures. The kernels agree far better, unless healing moved the shape."""
occ, field = gmsh.model.occ, gmsh.model.mesh.field


def generate(job: Job) -> RawMesh:
    gmsh.initialize(readConfigFiles=False, interruptible=False)
    try:
        for name, value in {**_OPTIONS, **job.options}.items():
            gmsh.option.setNumber(name, value)
        model = _Model(job)
        _apply_zones(model, job.zones)
        model.tell_faces()
        _mesh(job.dimension)
        gmsh.model.mesh.setOrder(2)
        return model.collect()
    finally:
        gmsh.finalize()


def _mesh(dimension: int) -> None:
    try:
        gmsh.model.mesh.generate(dimension)
    except Exception as error:  # Gmsh raises the bare type
        if not len(nodes := gmsh.model.mesh.getLastNodeError()):
            raise
        place = ",".join(f"{each:.6g}" for each in gmsh.model.mesh.getNode(nodes[0])[0])
        raise RuntimeError(f"{error} ({place})") from None


class _Model:
    def __init__(self, job: Job) -> None:
        self.job = job
        with TemporaryDirectory(prefix="brakelab-") as folder:
            (path := Path(folder, "part.brep")).write_bytes(job.brep)
            occ.importShapes(str(path))
        if job.healing:
            occ.healShapes(tolerance=job.healing, sewFaces=False, makeSolids=False)
        occ.synchronize()
        self._signature, self._find = cache(_signature), cache(self._search)

    def _search(self, pick: Pick) -> Entity:
        dimension, _, *place = pick.signature
        entities = [self._find(pick.on)] if pick.on else gmsh.model.getEntities(int(dimension))
        while entities[0][0] > dimension:
            entities = list(dict.fromkeys(gmsh.model.getBoundary(entities, combined=False, oriented=False)))
        mismatch = mismatches(np.array([self._signature(entity) for entity in entities]), pick.signature[1:])
        if mismatch.min() > _SAME_SHAPE:
            raise RuntimeError(f"the shape of a region near {np.round(place[:3], 3).tolist()} is not on the part")
        return entities[int(mismatch.argmin())]

    def entities(self, picks: Iterable[Pick]) -> list[Entity]:
        return list(dict.fromkeys(map(self._find, picks)))

    def tell_faces(self) -> None:
        for face in gmsh.model.getEntities(2):
            print(f"Face {face[1]} is at {(np.round(self._signature(face)[1:4], 2) + 0.0).tolist()}", flush=True)

    def _elements(self, picks: list[Pick]) -> Array:
        kind, width = _ELEMENT_TYPES[int(picks[0].signature[0]) if picks else self.job.dimension]
        nodes = [gmsh.model.mesh.getElementsByType(kind, tag)[1] for _, tag in self.entities(picks)]
        if not all(map(len, nodes)):
            raise RuntimeError("a solid or a face was left without elements")
        return np.concatenate([[], *nodes]).astype(np.int64).reshape(-1, width)

    def collect(self) -> RawMesh:
        tags, coordinates, _ = gmsh.model.mesh.getNodes(returnParametricCoord=False)
        points = np.zeros((int(tags.max()) + 1, 3))
        points[tags] = coordinates.reshape(-1, 3)
        regions = {name: self._elements(picks) for name, picks in self.job.regions.items()}
        faces = [
            (self._signature(face), gmsh.model.mesh.getElementsByType(9, face[1])[1].astype(np.int64).reshape(-1, 6))
            for face in (gmsh.model.getEntities(2) if self.job.dimension == 3 else ())
        ]
        return RawMesh(points, [self._elements(body) for body in self.job.bodies], regions, faces)


def _signature(entity: Entity) -> list[float]:
    if entity[0] == 0:
        return [0, *gmsh.model.getValue(*entity, []), 0]
    mass = max(abs(occ.getMass(*entity)), 1e-300)
    inertia = np.trace(np.reshape(occ.getMatrixOfInertia(*entity), (3, 3)))
    return [mass, *occ.getCenterOfMass(*entity), np.sqrt(abs(inertia) / mass)]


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
