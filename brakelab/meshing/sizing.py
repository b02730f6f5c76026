"""Element sizes from a part's extent, curvature and thin walls, and the size of mesh that they would give."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf, log, pi, sqrt

import numpy as np

from brakelab.core.arrays import Point
from brakelab.geometry.part import Part
from brakelab.geometry.select import distance
from brakelab.geometry.step.survey import FaceSurvey, signature, survey_faces

TRIANGLE_AREA = 0.433
TETRAHEDRON_VOLUME = 0.21
"""Of Gmsh's elements, for a size of one."""
NODES_FOR_DETAIL = 12
"""What each extra triangle on a finely meshed face brings with it into the volume."""
SURFACE_BUDGET = 12_000
"""Triangles up to which curvature and thin walls are resolved when the caller leaves the choice to us."""
_PER_CIRCLE = (32, 24, 18, 12, 8)
_THIN = 30
_SLENDERNESS = (2, 3, 4, 6, 10, 20, inf)
"""Element size over wall thickness. Curvature has the first call on the budget, and walls get what is left."""


@dataclass(frozen=True)
class Refinement:
    """Elements of `size` within `radius` of a point or a named region, growing by `growth` mm for each mm beyond.

    With no size, they are a quarter of the largest ones, or a twelfth of the radius of a curved face beside a point.
    """

    where: str | Point
    size: float = 0.0
    radius: float = 0.0
    growth: float = 0.4


@dataclass(frozen=True)
class Sizing:
    size: float
    per_circle: float
    smallest: float
    """Curvature asks for nothing finer than this."""
    walls: tuple[tuple[FaceSurvey, float], ...]
    refinements: tuple[Refinement, ...]
    is_coarse: bool = False
    """For a mesh that is to be refined. The small sizes of its edges do not spread over their faces."""

    def scaled(self, scale: float) -> "Sizing":
        return Sizing(
            self.size * scale,
            self.per_circle / scale,
            self.smallest * scale,
            tuple((wall, size * scale) for wall, size in self.walls),
            tuple(replace(zone, size=zone.size * scale, growth=zone.growth * scale) for zone in self.refinements),
        )


def choose_sizing(
    part: Part, size: float | None, refinements: Sequence[Refinement], per_circle: float | None, scale: float
) -> tuple[Sizing, float]:
    """The sizes, and the number of nodes to expect. Choices are made at scale one, so that scaled meshes are alike."""
    area = sum(face.Area() for face in part.shape.Faces())
    if part.dimension == 2:
        size = size or float(np.sqrt(area / 600))
        zones = tuple(_sized(zone, size) for zone in refinements)
        sizing = Sizing(size, 24 if per_circle is None else per_circle, size / 50, (), zones).scaled(scale)
        return sizing, 2 * area / (TRIANGLE_AREA * sizing.size**2) + _refined_nodes(part, sizing)
    volume = sum(abs(solid.Volume()) for solid in part.shape.Solids())
    size = size and min(size, part.extent)  # beyond that, scaling it would change nothing
    size = size or _usual_size(part, volume, area)
    faces = [face for body in part.bodies.values() for face in survey_faces(body, size**2)]
    plain = _triangles(faces, Sizing(size, 0, size, (), ()))
    zones = tuple(_sized(zone, size, faces) for zone in refinements)
    for circle in _PER_CIRCLE:
        smallest = min(size / 2, part.extent / 40) * 2 / circle
        sizing = Sizing(size, circle if per_circle is None else per_circle, smallest, (), zones)
        if _triangles(faces, sizing) - plain < SURFACE_BUDGET:
            break
    for slenderness in _SLENDERNESS:
        walls = [(face, max(slenderness * face.thickness, size / 4)) for face in faces]
        sizing = replace(sizing, walls=tuple(wall for wall in walls if wall[1] < size))
        if _triangles(faces, sizing) - plain < 1.5 * SURFACE_BUDGET:
            break
    sizing = sizing.scaled(scale)
    inner_nodes = 1.35 * volume / (TETRAHEDRON_VOLUME * sizing.size**3)
    surface_nodes = 2 * plain / scale**2 + NODES_FOR_DETAIL * max(0, _triangles(faces, sizing) - plain / scale**2)
    return sizing, inner_nodes + surface_nodes + _refined_nodes(part, sizing)


def _usual_size(part: Part, volume: float, area: float) -> float:
    return float(min(part.extent / 12, max((volume / 2500) ** (1 / 3), np.sqrt(area / 2500))))


def coarse_sizing(part: Part, size: float | None, refinements: Sequence[Refinement]) -> tuple[Sizing, float]:
    """For a solid's mesh that is to be refined: just fine enough to have its shape. A fillet may be one strip."""
    area, volume = (sum(signature(each)[1] for each in shapes) for shapes in (part.shape.Faces(), part.shape.Solids()))
    size = min(size or 2 * _usual_size(part, volume, area), part.extent)
    faces = [face for body in part.bodies.values() for face in survey_faces(body, (size / 4) ** 2)]
    sizing = Sizing(size, 0, size, (), tuple(_sized(zone, size / 2, faces) for zone in refinements), is_coarse=True)
    plain = _triangles(faces, sizing)
    for floor in size / 2.0 ** np.arange(7, 0, -1):
        walls = [(face, max(_shaping_size(face, size), floor)) for face in faces]
        # Few distinct sizes, as each is a field that Gmsh evaluates at every point.
        walls = [(face, size / 1.25 ** round(log(size / own, 1.25))) for face, own in walls if own < 0.9 * size]
        if _triangles(faces, sizing := replace(sizing, walls=tuple(walls))) - plain < SURFACE_BUDGET / 2:
            break
    return sizing, 1.35 * volume / (TETRAHEDRON_VOLUME * sizing.size**3) + 4 * _triangles(
        faces, sizing
    ) + _refined_nodes(part, sizing)


def _shaping_size(face: FaceSurvey, size: float) -> float:
    radius, width = 1 / max(float(face.curvatures.max()), 1e-12), 2 * face.area / max(face.perimeter, 1e-12)
    # A straight edge must neither cut across a whole groove, nor through a thin wall.
    across = radius if width > 1.9 * radius else inf
    through = max(1.3 * sqrt(radius * face.thickness), size / 8) if face.thickness < radius else inf
    strip = 12 * width if width < size / 12 else 0
    return min(max(0.52 * radius, size / 3, strip), across, through, max(_THIN * face.thickness, size / 4))


def _sized(zone: Refinement, size: float, faces: Sequence[FaceSurvey] = ()) -> Refinement:
    if zone.size:
        return zone
    local = size / 4
    if not isinstance(zone.where, str):
        for face in faces:
            radius = 1 / max(float(face.curvatures.max()), 1e-12)
            if size / 100 < radius / 12 < local and distance(face.face, zone.where) < radius / 2:
                local = radius / 12
    return replace(zone, size=local, radius=zone.radius or 2 * local)


def _triangles(faces: Sequence[FaceSurvey], sizing: Sizing) -> float:
    caps, count = {id(face): size for face, size in sizing.walls}, 0.0
    for face in faces:
        wanted = 2 * pi / np.maximum(face.curvatures * sizing.per_circle, 1e-12)
        sizes = np.minimum(np.maximum(wanted, sizing.smallest), caps.get(id(face), sizing.size))
        # Fine elements along a face's rim spread into its neighbours too.
        count += float(np.mean(face.area / (TRIANGLE_AREA * sizes**2) + 2 * face.perimeter / sizes))
    return count


def _refined_nodes(part: Part, sizing: Sizing) -> float:
    """Integrates the element density over shells of growing distance round each refinement."""
    dimension, nodes = part.dimension, 0.0
    nodes_per_volume = 2 / TRIANGLE_AREA if dimension == 2 else 1.5 / TETRAHEDRON_VOLUME
    whole = sum(signature(body)[1] for body in part.bodies.values())
    for zone in sizing.refinements:
        shapes = part.regions.get(zone.where) or [part.bodies[zone.where]] if isinstance(zone.where, str) else []
        sizes = np.geomspace(zone.size, max(sizing.size, zone.size), 30)
        reach = zone.radius + (sizes - zone.size) / zone.growth
        volumes = np.zeros(len(sizes))
        for own, measure, *_ in [signature(shape) for shape in shapes] or [(0, 1.0)]:
            across = dimension - int(own)
            volumes += measure * (1, 1, pi / 2, 2 * pi / 3)[across] * reach**across
        nodes += nodes_per_volume * float(np.sum(np.diff(np.minimum(volumes, whole), prepend=0) / sizes**dimension))
    return nodes
