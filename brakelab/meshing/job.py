"""What passes to and from the Gmsh process."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, Point

GMSH_PROCESS = "brakelab.meshing.gmsh_process"


def mismatches(signatures: Array, wanted: Sequence[float]) -> Array:
    """Both are without their dimension."""
    measure, *place = wanted
    of_place = np.linalg.norm(signatures[:, 1:] - place, axis=1) / max(place[-1], 1e-6)
    return np.asarray(np.abs(signatures[:, 0] - measure) / max(measure, 1e-12) + of_place)


@dataclass(frozen=True)
class Pick:
    """A shape, to be found again by its `geometry.survey.signature` anywhere, or on one solid or face."""

    signature: tuple[float, ...]
    on: "Pick | None" = None


@dataclass(frozen=True)
class Zone:
    """Small elements at a point or at some shapes. With no growth, only on the shapes themselves."""

    where: Point | list[Pick]
    size: float
    radius: float = 0.0
    growth: float | None = None


@dataclass(frozen=True)
class Job:
    dimension: int
    brep: bytes
    """The geometry travels as a file, because Gmsh has an OpenCASCADE of its own."""
    bodies: list[list[Pick]]
    regions: dict[str, list[Pick]]
    zones: list[Zone]
    options: dict[str, float]
    healing: float = 0.0
    """The tolerance within which to heal the geometry first, if at all."""


@dataclass(frozen=True)
class RawMesh:
    """Nodes are in Gmsh's order, and some may be unused."""

    points: Array
    cells: list[Array]
    regions: dict[str, Array]
    faces: list[tuple[list[float], Array]]
    """Of a solid part: each one's signature and facets."""
