"""What a mesher should know of a part before it starts: the curvature and wall thickness at each face."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from math import inf

import numpy as np

from brakelab.core.arrays import Array
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import Rays, spots


@dataclass(frozen=True)
class FaceSurvey:
    face: cq.Face
    area: float
    perimeter: float
    curvatures: Array
    """The larger principal curvature at a few points, in 1/mm."""
    thickness: float


@lru_cache(maxsize=8192)
def signature(shape: cq.Shape) -> tuple[float, ...]:
    """Dimension, measure, centre and radius of gyration: enough to find a shape again in another kernel."""
    from OCP.BRepGProp import BRepGProp
    from OCP.GProp import GProp_GProps

    if isinstance(shape, cq.Vertex):
        return (0, 0, *shape.toTuple(), 0)
    dimension = 3 if shape.Solids() else 2 if shape.Faces() else 1
    properties = GProp_GProps()
    measures = (BRepGProp.LinearProperties_s, BRepGProp.SurfaceProperties_s, BRepGProp.VolumeProperties_s)
    measures[dimension - 1](shape.wrapped, properties)
    inertia = sum(properties.MatrixOfInertia().Value(axis, axis) for axis in (1, 2, 3))
    mass = max(abs(properties.Mass()), 1e-300)
    return (dimension, mass, *properties.CentreOfMass().Coord(), float(np.sqrt(abs(inertia) / mass)))


@lru_cache(maxsize=256)
def survey_faces(body: cq.Shape, smallest_wall: float) -> list[FaceSurvey]:
    """Thickness is found by casting rays inwards, from faces of at least `smallest_wall` in area."""
    rays, surveys = Rays(body), []
    for face in body.Faces():
        area, samples = signature(face)[1], spots(face)
        depths = [rays.reach(spot.point, -spot.normal, 1e-4) for spot in samples if area >= smallest_wall]
        surveys.append(
            FaceSurvey(
                face,
                area,
                sum(edge.Length() for edge in face.Edges()),
                np.array([float(np.linalg.norm(spot.curvature, 2)) for spot in samples] or [0.0]),
                sorted(depths)[len(depths) // 2] if depths else inf,
            )
        )
    return surveys
