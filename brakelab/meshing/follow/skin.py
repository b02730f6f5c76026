"""The mesh that thermal boundaries need: small elements on small patches, and layers for a thin skin."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import inf, sqrt

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.elements import facet_normals
from brakelab.core.mesh import Mesh, Region, joined
from brakelab.geometry.part import Part
from brakelab.materials.material import Material
from brakelab.materials.properties import entries
from brakelab.meshing.follow.surface import SurfacePattern, refined_at_pattern
from brakelab.meshing.layers import layered
from brakelab.meshing.sizing import Refinement

_SMALL_PATCH = 0.02
"""Of the part's surface. The mesh round such a patch would not change with its size, and so hide its error."""
_MOST_ON_A_PATCH, _GROWTH_FROM_A_PATCH = 300, 0.5
"""Squares of the element size, which bounds the cost of a narrow strip; and the size's slope away from it."""
_FIRST_LAYER, LAYER_GROWTH = 0.5, 1.5
"""Of the skin's depth, and of the depth so far. The surface's temperature rise is then good to about 0.4 %."""
_POOR_AXIS = 0.4
"""Of the greatest conductivity: a face across which less is left gets layers."""
_DEPTH_OF_A_CELL = 0.7
"""Of its facet's width, in an even mesh."""


def small_patches(part: Part, regions: Iterable[str]) -> Iterator[Refinement]:
    """Two elements across each of these regions that is a small patch of faces."""
    for name in regions:
        faces = part.regions[name]
        area = sum(face.Area() for face in faces) if faces[0].ShapeType() == "Face" else inf
        if area < _SMALL_PATCH * part.shape.Area():
            width = 2 * area / sum(edge.Length() for face in faces for edge in face.Edges())
            yield Refinement(name, max(width / 2, sqrt(area / _MOST_ON_A_PATCH)), growth=_GROWTH_FROM_A_PATCH)


def following_boundaries(
    mesh: Mesh,
    patterns: Sequence[tuple[str, SurfacePattern]],
    in_contact: Sequence[str],
    body_materials: Mapping[str, Material],
    scale: float,
    *,
    is_transient: bool,
    soonest: float = inf,
) -> Mesh:
    """`patterns` are the boundaries' values with their regions, and heat also crosses the regions `in_contact`.

    Skins are no deeper than at the `soonest` time.
    """
    any_material = next(iter(body_materials.values()))  # for a body that lies inside another, and has no cells
    materials = [body_materials.get(body, any_material) for body in mesh.bodies]
    facet_size = float(np.median(np.ptp(mesh.points[mesh.boundary.elements], axis=1).max(axis=1)))
    heating_times: dict[str, float] = {}
    for name, pattern in patterns:
        heating_times[name] = min(pattern.shortest_time, heating_times.get(name, soonest))
        if (region := mesh.region(name)).dimension == 2:
            depths = _skin_depths(materials, pattern.shortest_time) if is_transient else np.full(len(materials), inf)
            mesh = refined_at_pattern(mesh, name, pattern, scale, depths[mesh.body_of_cell[region.cells]].min())
    if not heating_times:
        return mesh
    heating_times |= dict.fromkeys(in_contact, min(heating_times.values()))
    mesh = _with_layers_across_the_grain(mesh, materials, list(heating_times), facet_size, scale)
    return _with_skins(mesh, materials, heating_times, scale) if is_transient else mesh


def _heated_faces(mesh: Mesh, names: Sequence[str]) -> Region:
    """Solids that are heated act on the others through their joints."""
    regions, (first, second) = [mesh.region(name) for name in names], mesh.joints
    is_heated = np.zeros(len(mesh.cells), dtype=bool)
    for solids in (region for region in regions if region.dimension == 3):
        is_heated[solids.cells] = True
    joints = first.subset(is_heated[first.cells] != is_heated[second.cells])
    return joined(joints, *(region for region in regions if region.dimension == 2))


def _with_layers_across_the_grain(
    mesh: Mesh, materials: Sequence[Material], names: Sequence[str], facet_size: float, scale: float
) -> Mesh:
    """To the heat, an element is longer by √(k_max / k) along a poor axis; layers under such faces undo that."""
    conductivities = np.array([[min(entries(along)) for along in material.conductivities] for material in materials])
    shares = conductivities / conductivities.max(axis=1, keepdims=True)  # (body, axis)
    faces = joined(_heated_faces(mesh, names), *mesh.joints)
    normals = facet_normals(mesh.points[faces.elements])[:, 3]
    is_poor = (normals**2 * shares[mesh.body_of_cell[faces.cells]]).sum(axis=1) < _POOR_AXIS
    if not is_poor.any():
        return mesh
    first_layer = _DEPTH_OF_A_CELL * facet_size * np.sqrt(shares.min(axis=1))
    return layered(mesh, faces.subset(is_poor), first_layer, 1 + LAYER_GROWTH * scale)


def _skin_depths(materials: Sequence[Material], time: float) -> Array:
    """√(a t) in mm for each material, in the direction and at the tabulated temperature where it is least."""
    diffusivities = [
        min(min(entries(along)) for along in material.conductivities)
        / (material.value("density") * max(entries(material.specific_heat or 0)))
        for material in materials
    ]
    return np.asarray(1e3 * np.sqrt(np.array(diffusivities) * time))


def _with_skins(mesh: Mesh, materials: Sequence[Material], heating_times: Mapping[str, float], scale: float) -> Mesh:
    """Layers under each heated region for its own time, and at joints between unlike materials for the shortest."""

    def with_layers(mesh: Mesh, faces: Region, time: float) -> Mesh:
        first_layer = _FIRST_LAYER * scale * _skin_depths(materials, time)
        return layered(mesh, faces, first_layer, 1 + LAYER_GROWTH * scale) if len(faces.elements) else mesh

    for time in sorted(set(heating_times.values())):
        names = [name for name, own_time in heating_times.items() if own_time == time]
        mesh = with_layers(mesh, _heated_faces(mesh, names), time)
    first, second = mesh.joints
    are_unlike = np.array([[not one.is_same(other) for one in materials] for other in materials])
    joints = first.subset(are_unlike[mesh.body_of_cell[first.cells], mesh.body_of_cell[second.cells]])
    return with_layers(mesh, joints, min(heating_times.values()))
