"""The facets on the two sides of each contact, in a mesh whose touching bodies have nodes of their own."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from brakelab.core.mesh import Mesh
from brakelab.core.parting import parted


def unbonded(mesh: Mesh, pairs: Collection[frozenset[str]] | None = None) -> Mesh:
    """These pairs of bodies, or all, no longer share nodes. Those bonded through others were meshed as one."""
    is_pair = np.array([[pairs is None or {one, other} in pairs for one in mesh.bodies] for other in mesh.bodies])
    first, second = (mesh.body_of_cell[side.cells] for side in mesh.joints)
    is_parted = is_pair[first, second]
    return replace(parted(mesh, is_parted), ties=None) if is_parted.any() else mesh


def with_sides(mesh: Mesh, sides: Mapping[str, tuple[str, Collection[str]]]) -> Mesh:
    """A new region for each side, from a region and some bodies: its facets on those, or all of theirs for solids."""
    body_of_cell, regions = np.array(mesh.bodies)[mesh.body_of_cell], {}
    for side, (name, bodies) in sides.items():
        region = mesh.region(name)
        facets = region if region.dimension == 2 else mesh.boundary
        regions[side] = facets.subset(np.isin(body_of_cell[facets.cells], list(bodies)))
    return mesh.with_regions(**regions)
