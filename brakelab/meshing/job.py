"""What passes to and from the Gmsh process."""

from dataclasses import dataclass

from brakelab.core.arrays import Array, Point


@dataclass(frozen=True)
class Pick:
    """A shape, to be found again by its `geometry.survey.signature` within one body, or within any."""

    signature: tuple[float, ...]
    body: int | None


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
    bodies: list[bytes]
    """One BREP file for each body: Gmsh has an OpenCASCADE of its own."""
    bonded: bool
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
    overlaps: list[tuple[int, int]]
