"""A mesh whose bodies get nodes of their own at some joints, so that a field can jump there."""

from dataclasses import replace

import numpy as np

from brakelab.core.arrays import Array, groups
from brakelab.core.mesh import Mesh, Region, joined


def parted(mesh: Mesh, is_parted: Array) -> Mesh:
    """`is_parted` picks among the mesh's `joints`, which become its `ties`. Cells keep their numbers."""
    (first, second), bodies = mesh.joints, len(mesh.bodies)

    def labels(elements: Array, cells: Array | slice | None) -> Array:
        return np.asarray(elements.astype(np.int64) * bodies + is_open[elements] * mesh.body_of_cell[cells][:, None])

    is_open = np.isin(np.arange(len(mesh.points)), first.elements[is_parted])
    known = np.unique(labels(mesh.cells, slice(None)))
    bonds = [np.searchsorted(known, labels(first.elements, side.cells)[~is_parted]).ravel() for side in (first, second)]
    numbers = groups(np.column_stack(bonds), len(known)).astype(np.int32)
    origins = (known // bodies)[np.unique(numbers, return_index=True)[1]]

    def renumbered(elements: Array, cells: Array | None) -> Region:
        return Region(numbers[np.searchsorted(known, labels(elements, cells))], cells)

    def region_of(region: Region) -> Region:
        if region.cells is None:
            return Region(np.flatnonzero(np.isin(origins, region.elements))[:, None])
        if region.dimension == mesh.dimension - 1:
            keys, tied = mesh.facet_keys(region.elements), mesh.facet_keys(first.elements)
            both = (side.subset(is_parted & np.isin(tied, keys)) for side in (first, second))
            region = joined(region.subset(~np.isin(keys, tied[is_parted])), *both)
        return renumbered(region.elements, region.cells)

    one, other = (renumbered(first.elements, side.cells).subset(is_parted) for side in (first, second))
    return replace(
        mesh,
        points=mesh.points[origins],
        cells=renumbered(mesh.cells, np.arange(len(mesh.cells))).elements,
        regions={name: region_of(region) for name, region in mesh.regions.items()},
        ties=(one, other),
        facing=None,
    )
