"""Bodies that touch with no area must share no node: one would pass whatever force or heat the mesh size allows."""

from dataclasses import replace

import numpy as np

from brakelab.core.arrays import groups
from brakelab.core.elements import SIDES
from brakelab.core.mesh import Mesh, Region


def without_pinches(mesh: Mesh) -> Mesh:
    """Each group of bodies that is bonded round a node gets a copy of its own."""
    count = len(mesh.bodies)
    if count == 1:
        return mesh
    claims = mesh.cells.astype(np.int64) * count + mesh.body_of_cell[:, None]
    distinct, claim = np.unique(claims, return_inverse=True)
    table, (first, second) = SIDES[mesh.dimension], mesh.joints
    links = []
    for side in (first, second):
        own = claim[np.asarray(side.cells)[:, None], table[mesh.side_numbers(side)]]
        links.append(np.sort(own, axis=1).ravel())  # claims are in the order of their nodes
    copy = groups(np.column_stack(links), len(distinct))
    copies = copy.max() + 1
    if copies == len(mesh.points):
        return mesh
    source = np.empty(copies, dtype=int)
    source[copy] = distinct // count
    cells = copy[claim].astype(np.int32)

    def renumbered(region: Region) -> Region:
        if region.cells is None:
            return Region(copy[np.searchsorted(distinct, region.elements.astype(np.int64) * count)])
        columns = (mesh.cells[region.cells][:, None] == region.elements[..., None]).argmax(axis=2)
        return Region(cells[region.cells[:, None], columns], region.cells)

    regions = {name: renumbered(region) for name, region in mesh.regions.items()}
    return replace(mesh, points=mesh.points[source], cells=cells, regions=regions)
