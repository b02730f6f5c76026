"""A quadratic mesh with named regions: what `meshing` makes and `fem` takes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from brakelab.core.arrays import Array, pieces_of
from brakelab.core.elements import DIMENSION_BY_NODE_COUNT, SIDES, facet_normals
from brakelab.core.errors import InputError, suggest

P = ParamSpec("P")
T = TypeVar("T")
_answers: "WeakKeyDictionary[Mesh, dict[Any, Any]]" = WeakKeyDictionary()


def buried_reason(name: str, purpose: str) -> str:
    return f"'{name}' is buried where solids are bonded, and {purpose} acts only from outside; choose an exposed face"


def per_mesh(function: Callable[Concatenate["Mesh", P], T]) -> Callable[Concatenate["Mesh", P], T]:
    """Each load case asks the same of a mesh, which then keeps the answer. Other arguments are arrays or hashable."""

    def recall(mesh: "Mesh", /, *arguments: P.args, **keywords: P.kwargs) -> T:
        given = (each.tobytes() if isinstance(each, np.ndarray) else each for each in (*arguments, *keywords.items()))
        known, key = _answers.setdefault(mesh, {}), (function, *given)
        if key not in known:
            known[key] = function(mesh, *arguments, **keywords)
        return known[key]

    return recall


@dataclass(frozen=True, eq=False)
class Region:
    """Cells, facets, edges or points, as rows of node numbers. Facets face out of their cell."""

    elements: Array
    cells: Array | None = None
    """The cell that each row is, or is a side of."""

    @property
    def dimension(self) -> int:
        return DIMENSION_BY_NODE_COUNT.get(self.elements.shape[1], 0)

    @property
    def nodes(self) -> Array:
        return np.unique(self.elements)

    def subset(self, keep: Array | np.bool_) -> "Region":
        return Region(self.elements[keep], None if self.cells is None else self.cells[keep])


def joined(*facets: Region) -> Region:
    """Regions of facets, one after the other."""
    return Region(*(np.concatenate([getattr(each, rows) for each in facets]) for rows in ("elements", "cells")))


class Surfaces(Protocol):
    """The numbered faces of the part that a mesh stands for."""

    is_plane: Array

    def feet(self, first: Array, second: Array, points: Array, reach: Array) -> Array:
        """On the edge between two faces, or on the face if both are one. A point with none in `reach` stays."""

    def normals(self, faces: Array, points: Array) -> Array:
        """Of either sign, and zero at a pole."""


@dataclass(frozen=True, eq=False)
class Backing:
    """What ties a solid mesh to its part."""

    surfaces: Surfaces
    faces: Array
    """For each cell and each of its `SIDES`, the face that it lies on, or -1."""

    def facets(self, cells: Array) -> tuple[Array, Array]:
        """The sides of the mesh's cells that lie on a face, a joint's twice; and the face of each."""
        cell, side = np.nonzero(self.faces >= 0)
        return cells[cell[:, None], SIDES[3][side]], self.faces[cell, side]


@dataclass(frozen=True, eq=False)
class Mesh:
    """Six-node triangles or ten-node tetrahedra, in millimetres. Each body is also a region."""

    points: Array
    cells: Array
    body_of_cell: Array
    bodies: tuple[str, ...]
    regions: Mapping[str, Region] = field(default_factory=dict)
    repairs: tuple[str, ...] = ()
    """What had to be mended to get this mesh."""
    uncut_nodes: int | None = None
    """How many nodes it had before cells were cut up, if any were."""
    backing: Backing | None = None
    ties: tuple[Region, Region] | None = None
    """Facets that lie on each other, node for node, but have nodes of their own. Only the first face outwards."""
    facing: Array | None = None
    """Pairs of facets that do not match but are coupled, each as a row of the first's nodes and then the second's."""

    @property
    def dimension(self) -> int:
        return int(self.points.shape[1])

    @cached_property
    def extent(self) -> float:
        return float(np.linalg.norm(np.ptp(self.points, axis=0)))

    @cached_property
    def vertices(self) -> Array:
        return np.flatnonzero(np.bincount(self.cells[:, : self.dimension + 1].ravel()))

    @cached_property
    def piece_of_cell(self) -> Array:
        """A label that is the same for all cells that hang together."""
        if len(self.bodies) == 1:
            return np.zeros(len(self.cells), dtype=int)
        return pieces_of(self.cells, len(self.points))

    def region(self, name: str) -> Region:
        if name in self.regions:
            return self.regions[name]
        if name in self.bodies:
            cells = np.flatnonzero(self.body_of_cell == self.bodies.index(name))
            return Region(self.cells[cells], cells)
        raise InputError(f"there is no region named '{name}'; {suggest(name, [*self.regions, *self.bodies])}")

    def surface(self, name: str, purpose: str) -> Region:
        """A region that must consist of facets."""
        region = self.region(name)
        if region.dimension != self.dimension - 1:
            raise InputError(f"{purpose} acts on faces, and '{name}' is not made of faces; choose another region")
        return region

    def exposed(self, name: str, purpose: str | None = None) -> Region:
        """A region without its facets that are buried between bodies.

        If all are buried, it is kept whole, unless its `purpose` is something that acts only from outside.
        """
        region = self.region(name)
        if region.dimension != self.dimension - 1:
            return region
        if (outer := np.isin(self.facet_keys(region.elements), self._outer_keys)).any():
            return region.subset(outer)
        if purpose and len(outer):
            raise InputError(buried_reason(name, purpose))
        return region

    @cached_property
    def _outer_keys(self) -> Array:
        keys = self.facet_keys(self.boundary.elements)
        return keys[~self.is_tied(self.boundary.elements)] if self.ties else keys

    def is_tied(self, facets: Array) -> Array:
        tied = joined(*self.ties).elements if self.ties else facets[:0]
        return np.isin(self.facet_keys(facets), self.facet_keys(tied))

    def coupled(self, corners_only: bool = False) -> Array:
        """Rows of nodes that are all coupled to each other: each cell's, and each two facets'. Some repeat a node."""
        cells = self.cells[:, : self.dimension + 1] if corners_only else self.cells
        pairs = [] if self.ties is None else [[side.elements for side in self.ties]]
        pairs += [] if self.facing is None else [np.hsplit(self.facing, 2)]
        if not pairs:
            return cells
        width = self.dimension if corners_only else None
        across = np.vstack([np.hstack([first[:, :width], second[:, :width]]) for first, second in pairs])
        return np.vstack([np.pad(cells, ((0, 0), (0, across.shape[1] - cells.shape[1])), "edge"), across])

    @cached_property
    def joints(self) -> tuple[Region, Region]:
        """The facets between two bodies, from one side and from the other."""
        sides, keys = self._sides()
        order = np.argsort(keys, kind="stable")
        twins = np.flatnonzero(np.diff(keys[order]) == 0)
        pairs = np.array([order[twins], order[twins + 1]])
        cells = pairs // (self.dimension + 1)
        apart = self.body_of_cell[cells[0]] != self.body_of_cell[cells[1]]
        return Region(sides[pairs[0]], cells[0]).subset(apart), Region(sides[pairs[1]], cells[1]).subset(apart)

    def side_numbers(self, facets: Region) -> Array:
        """Which of `SIDES` of its cell each facet is."""
        sides = self.cells[np.asarray(facets.cells)][:, SIDES[self.dimension]]
        return np.asarray((sides == facets.elements[:, None]).all(axis=2).argmax(axis=1))

    def faces_of(self, facets: Region) -> Array:
        """The number of the part's face that each facet lies on, or -1."""
        if self.backing is None:
            return np.full(len(facets.elements), -1)
        return np.asarray(self.backing.faces[np.asarray(facets.cells), self.side_numbers(facets)])

    def true_normals(self, facets: Region) -> Array:
        """Outward, as (facet, node, axis): those of the part's faces where they are known, and else the mesh's."""
        return self._true_normals(facets.elements, np.asarray(facets.cells))

    @per_mesh
    def _true_normals(self, elements: Array, cells: Array) -> Array:
        facets = Region(elements, cells)
        normals, faces = facet_normals(self.points[facets.elements]), self.faces_of(facets)
        if self.backing is None or not (curved := (faces >= 0) & ~self.backing.surfaces.is_plane[faces]).any():
            return normals
        pairs, back = np.unique(faces[curved, None] * len(self.points) + facets.elements[curved], return_inverse=True)
        face, node = np.divmod(pairs, len(self.points))
        true = self.backing.surfaces.normals(face, self.points[node])[back]
        alignment = (true * normals[curved]).sum(axis=2, keepdims=True)
        normals[curved] = np.where(alignment == 0, normals[curved], np.sign(alignment) * true)
        return normals

    def backed_by(self, surfaces: Surfaces, facets: Array, faces: Array) -> Backing:
        """From facets in any node order, and the face of each."""
        keys, known = self._sides()[1], self.facet_keys(facets)
        order = np.argsort(known)
        found = order[np.minimum(np.searchsorted(known, keys, sorter=order), len(known) - 1)]
        return Backing(surfaces, np.where(known[found] == keys, faces[found], -1).reshape(-1, 4))

    @cached_property
    def boundary(self) -> Region:
        """The facets that belong to one cell only."""
        sides, keys = self._sides()
        _, first, counts = np.unique(keys, return_index=True, return_counts=True)
        outer = first[counts == 1]
        return Region(sides[outer], outer // (self.dimension + 1))

    def oriented(self, facets: Array) -> Region:
        """Facets in any node order, as sides of cells."""
        on_facets = np.zeros(len(self.points), dtype=bool)
        on_facets[facets] = True
        near = np.flatnonzero(on_facets[self.cells[:, self.dimension + 1 :]].any(axis=1))
        sides, keys = self._sides(near)
        order = np.argsort(keys, kind="stable")
        found = order[np.searchsorted(keys, self.facet_keys(facets), sorter=order)]
        return Region(sides[found], near[found // (self.dimension + 1)])

    def with_boundaries(self, **tests: Callable[[Array], Array]) -> "Mesh":
        """Name the boundary facets whose nodes all pass a test. A test takes coordinates, axis first."""
        coordinates = np.moveaxis(self.points[self.boundary.elements], -1, 0)
        named = {name: self.boundary.subset(test(coordinates).all(axis=1)) for name, test in tests.items()}
        return self.with_regions(**named)

    def with_regions(self, **regions: Region) -> "Mesh":
        return replace(self, regions={**self.regions, **regions})

    def body(self, name: str) -> tuple["Mesh", Array]:
        """One body with the facet regions that lie on it, and the old number of each of its nodes."""
        nodes, cells = np.unique(self.region(name).elements, return_inverse=True)
        mesh = Mesh(self.points[nodes], cells, np.zeros(len(cells), dtype=int), (name,))
        facets = {
            label: region.elements for label, region in self.regions.items() if region.dimension == self.dimension - 1
        }
        own = {label: rows[np.isin(rows, nodes).all(axis=1)] for label, rows in facets.items()}
        return mesh.with_regions(
            **{label: mesh.oriented(np.searchsorted(nodes, rows)) for label, rows in own.items() if len(rows)}
        ), nodes

    def _sides(self, cells: Array | slice = slice(None)) -> tuple[Array, Array]:
        table = SIDES[self.dimension]
        sides = self.cells[cells][:, table].reshape(-1, table.shape[1])
        return sides, self.facet_keys(sides)

    def facet_keys(self, facets: Array) -> Array:
        """Two of its edges, and so two mid-side nodes, identify a triangle."""
        middles = facets[:, self.dimension :].astype(np.int64)
        return np.asarray(middles.min(axis=1) * len(self.points) + middles.max(axis=1))
