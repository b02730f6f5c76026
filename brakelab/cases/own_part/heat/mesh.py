"""The mesh that thermal boundaries need: small elements on small patches, and layers for a thin skin."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import inf, sqrt
from typing import Any

import numpy as np

from brakelab import meshing
from brakelab.cases.own_part.heat.boundaries import AppliedBoundary
from brakelab.cases.own_part.resolution import refined_at_pattern
from brakelab.core.arrays import Array
from brakelab.core.elements import facet_normals
from brakelab.core.mesh import Mesh, Region, joined
from brakelab.geometry.part import Part
from brakelab.materials.material import Material
from brakelab.materials.properties import entries
from brakelab.meshing.layers import layered

_SMALL_FACES = 0.02
"""Of the part's surface. The mesh round such a patch would not change with its size, and so hide its error."""
_FIRST_LAYER, LAYER_GROWTH = 0.5, 1.5
"""Of the skin's depth, and of the depth so far. The surface's temperature rise is then good to about 0.4 %."""
_POOR_AXIS = 0.4
"""Of the greatest conductivity."""


def small_patches(part: Part, boundaries: Sequence[AppliedBoundary]) -> Iterator[meshing.Refinement]:
    for each in boundaries:
        faces = part.regions[name := each.condition.on]
        area = sum(face.Area() for face in faces) if faces[0].ShapeType() == "Face" else inf
        if area < _SMALL_FACES * part.shape.Area():
            width = 2 * area / sum(edge.Length() for face in faces for edge in face.Edges())
            yield meshing.Refinement(name, max(width / 2, sqrt(area / 300)), growth=0.5)


def resolving(
    mesh: Mesh,
    boundaries: Sequence[AppliedBoundary],
    by_body: Mapping[str, Material],
    transient: bool,
    scale: float,
    soonest: float,
) -> Mesh:
    """`by_body` has a material for each body that has a volume. Skins are no deeper than at the `soonest` time."""
    materials = [by_body.get(body) or next(iter(by_body.values())) for body in mesh.bodies]
    size = float(np.median(np.ptp(mesh.points[mesh.boundary.elements], axis=1).max(axis=1)))
    times: dict[str, float] = {}
    for each in boundaries:
        name = each.condition.on
        for pattern in each.patterns:
            times[name] = min(pattern.shortest_time, times.get(name, soonest))
            if (region := mesh.region(name)).dimension == 2:
                depths = _skin_depths(materials, pattern.shortest_time) if transient else np.full(len(materials), inf)
                mesh = refined_at_pattern(mesh, name, pattern, scale, depths[mesh.body_of_cell[region.cells]].min())
    if times:
        mesh = _across_the_grain(mesh, materials, list(times), size, scale)
    return _with_skins(mesh, materials, times, scale) if transient else mesh


def _faces(mesh: Mesh, names: list[str]) -> Region:
    """Solids that are held at a temperature act through their joints."""
    regions, (first, second) = [mesh.region(name) for name in names], mesh.joints
    held = np.zeros(len(mesh.cells), dtype=bool)
    for solids in (region for region in regions if region.dimension == 3):
        held[solids.cells] = True
    rim = first.subset(held[first.cells] != held[second.cells])
    return joined(rim, *(region for region in regions if region.dimension == 2))


def _across_the_grain(mesh: Mesh, materials: list[Material], names: list[str], size: float, scale: float) -> Mesh:
    """To the heat, an element is longer by √(k_max / k) along a poor axis; layers under such faces undo that."""
    conductivities = np.array([[_least(along) for along in each.conductivities] for each in materials])
    shares = conductivities / conductivities.max(axis=1, keepdims=True)
    faces = joined(_faces(mesh, names), *mesh.joints)
    normals = facet_normals(mesh.points[faces.elements])[:, 3]
    if not (poor := (normals**2 * shares[mesh.body_of_cell[faces.cells]]).sum(axis=1) < _POOR_AXIS).any():
        return mesh
    return layered(mesh, faces.subset(poor), 0.7 * size * np.sqrt(shares.min(axis=1)), 1 + LAYER_GROWTH * scale)


def _skin_depths(materials: list[Material], time: float) -> Array:
    """√(a t) in mm for each material, in the direction and at the tabulated temperature where it is least."""
    least = [
        min(map(_least, each.conductivities)) / (each.value("density") * _greatest(each.specific_heat))
        for each in materials
    ]
    return np.asarray(1e3 * np.sqrt(np.array(least) * time))


def _least(stated: Any) -> float:
    return float(min(entries(stated)))


def _greatest(stated: Any) -> float:
    return float(max(entries(stated)))


def _with_skins(mesh: Mesh, materials: list[Material], times: Mapping[str, float], scale: float) -> Mesh:
    """Layers under regions of faces, for the shortest time of each, and at joints between unlike `materials`.

    There is one material for each body.
    """

    def layer(mesh: Mesh, faces: Region, time: float) -> Mesh:
        first = _FIRST_LAYER * scale * _skin_depths(materials, time)
        return layered(mesh, faces, first, 1 + LAYER_GROWTH * scale) if len(faces.elements) else mesh

    for time in sorted(set(times.values())):
        names = [name for name, own in times.items() if own == time]
        mesh = layer(mesh, _faces(mesh, names), time)
    first, second = mesh.joints
    unlike = np.array([[not a.is_same(b) for a in materials] for b in materials])
    joints = first.subset(unlike[mesh.body_of_cell[first.cells], mesh.body_of_cell[second.cells]])
    return layer(mesh, joints, min(times.values())) if times else mesh
