"""Supports, as the directions that they hold at each node."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from brakelab.core.arrays import Array, sum_by_index, unit
from brakelab.core.elements import facet_normals
from brakelab.core.errors import InputError
from brakelab.core.mesh import Mesh, Region
from brakelab.fem.domain import Domain
from brakelab.fem.elasticity.free_motion import require_held
from brakelab.fem.linalg.sparse import Matrix, diagonal_entries, rows_of_entries

_CREASE = 0.05
"""tan² of half the angle (25°) beyond which two facets' normals count as two directions."""


@dataclass(frozen=True)
class Support:
    """`fix` is any of x, y and z; or `normal`; or `bearing`, which is radial on a cylinder.

    With a `stiffness` (N/mm, for the whole region) the support is a bed of springs, and can tilt.
    """

    on: str
    fix: str = "xyz"
    stiffness: float | None = None


@dataclass(frozen=True, eq=False)
class Hold:
    name: str
    nodes: Array
    directions: Array
    """At each node, the projector onto the held directions."""
    exact: bool = True
    springs: Array | None = None
    """At each node, the spring's stiffness matrix; None for a rigid support."""


def _outer(vectors: Array) -> Array:
    return vectors[..., :, None] * vectors[..., None, :]


def _range_and_inverse(matrices: Array, cut: float) -> tuple[Array, Array]:
    """The projector onto the range of symmetric matrices, and their pseudo-inverse."""
    values, vectors = np.linalg.eigh(matrices)
    kept = values > cut * values[:, -1:]
    inverse_values = kept / np.where(kept, values, 1)
    return (vectors * kept[:, None]) @ vectors.mT, (vectors * inverse_values[:, None]) @ vectors.mT


def radial_directions(mesh: Mesh, region: Region, name: str) -> Array:
    """At each node of a cylindrical region, the direction from its axis."""
    from scipy.optimize import least_squares  # slow to import, and seldom needed

    points, normals = mesh.points[region.nodes], facet_normals(mesh.points[region.elements]).reshape(-1, mesh.dimension)
    across = np.linalg.eigh(normals.T @ normals)[1][:, -2:]
    along = np.cross(*across.T) if mesh.dimension == 3 else np.zeros(2)
    offsets = points - points.mean(axis=0)
    # Start where the normals meet, then fit the axis's place and tilt to the nodes, which lie on the true surface.
    feet, sideways = (
        (mesh.points[region.elements.ravel()] - points.mean(axis=0)) @ across,
        normals @ across @ [[0, 1], [-1, 0]],
    )
    centre = np.linalg.lstsq(sideways, (sideways * feet).sum(axis=1))[0]

    def arms(axis: Array) -> Array:
        direction = unit(along + across @ axis[2:]) if mesh.dimension == 3 else along
        from_axis = offsets - across @ axis[:2]
        return np.asarray(from_axis - np.outer(from_axis @ direction, direction))

    def roundness(axis: Array) -> Array:
        radii = np.linalg.norm(arms(axis), axis=1)
        # Bearing seats on one shaft may differ in radius, so each facet is only compared with itself.
        by_facet = radii[np.searchsorted(region.nodes, region.elements[:, : mesh.dimension])]
        return np.asarray((by_facet - by_facet.mean(axis=1, keepdims=True)).ravel())

    radial = unit(arms(least_squares(roundness, [*centre, 0, 0], xtol=1e-14, gtol=1e-14).x))
    alignment = np.abs((radial[np.searchsorted(region.nodes, region.elements.ravel())] * normals).sum(axis=1))
    if np.quantile(alignment, 0.02) < 0.97 or np.ptp(radial, axis=0).max() < 0.05:
        raise InputError(
            f"a bearing needs faces of one cylinder's axis, and '{name}' is not that; choose another region"
        )
    return radial


def _spring_shares(domain: Domain, region: Region) -> Array:
    """Each node's part of a uniform bed of springs; on triangles only the mid-side nodes have one."""
    quadrature = domain.quadrature(region)
    shares = np.maximum(quadrature.to_nodes(np.ones_like(quadrature.weights))[region.nodes], 0)
    return np.asarray(shares / shares.sum())


def _hold(domain: Domain, support: Support) -> Hold:
    mesh, exact = domain.mesh, True
    if support.fix in ("bearing", "normal"):
        mesh.surface(support.on, f"a {support.fix} support")
    region = mesh.exposed(support.on, "a support")
    nodes = region.nodes
    if support.fix == "bearing":
        directions = _outer(radial_directions(mesh, region, support.on))
    elif support.fix == "normal":
        facets = region.elements
        normals = facet_normals(mesh.points[facets])
        directions = _range_and_inverse(sum_by_index(facets, _outer(normals), len(mesh.points))[nodes], _CREASE)[0]
        exact = bool(np.ptp(normals, axis=1).max() < 1e-7)
    elif support.fix and set(support.fix) <= set("xyz"):
        held = np.diag([float(axis in support.fix) for axis in "xyz"[: mesh.dimension]])
        directions = np.broadcast_to(held, (len(nodes), *held.shape))
    else:
        raise InputError(f"cannot fix '{support.fix}'; give any of x, y and z, or 'normal', or 'bearing'")
    if support.stiffness is None:
        return Hold(support.on, nodes, directions, exact)
    # Only half of a ring of radial springs acts in any one direction.
    stiffness = support.stiffness * (2 if support.fix == "bearing" else 1) * _spring_shares(domain, region)
    return Hold(support.on, nodes, directions, exact, stiffness[:, None, None] * directions)


class Constraints:
    """All supports of a model. Raises `InputError` if they leave it free to move."""

    def __init__(self, domain: Domain, supports: Sequence[Support]) -> None:
        mesh = domain.mesh
        self.holds = [_hold(domain, support) for support in supports]
        require_held(mesh, domain.form, [(hold.nodes, hold.directions, hold.exact) for hold in self.holds])
        held = np.zeros((len(mesh.points), mesh.dimension, mesh.dimension))
        for hold in self.holds:
            if hold.springs is None:
                held[hold.nodes] += hold.directions
        if domain.form == "axisymmetric":
            held[np.abs(mesh.points[:, 0]) < 1e-9 * mesh.extent, 0, 0] += 1
        self.nodes = np.flatnonzero(held.any(axis=(1, 2)))
        fixed, self._sharing = _range_and_inverse(held[self.nodes], 1e-4)
        self.free = np.eye(mesh.dimension) - fixed
        """At each of `nodes`, the projector onto the directions in which it may still move."""

    def impose(self, matrix: Matrix) -> Matrix:
        """Add the springs to a BSR stiffness matrix and decouple the fixed directions, in place.

        Returns the rows of the fixed nodes as they were, from which the reactions follow.
        """
        blocks, rows, diagonal = matrix.data, rows_of_entries(matrix), diagonal_entries(matrix)
        for hold in self.holds:
            if hold.springs is not None:
                blocks[diagonal[hold.nodes]] += hold.springs
        number = np.full(len(diagonal), -1, dtype=np.int32)
        number[self.nodes] = np.arange(len(self.nodes))
        fixed = number >= 0
        in_row, in_column = np.flatnonzero(fixed[rows]), np.flatnonzero(fixed[matrix.indices])
        size, starts = blocks.shape[1], np.append(0, np.cumsum(np.diff(matrix.indptr)[self.nodes]))
        saved = type(matrix)(
            (blocks[in_row], matrix.indices[in_row], starts), (len(self.nodes) * size, matrix.shape[1])
        )
        scale = np.trace(blocks[diagonal[self.nodes]], axis1=1, axis2=2) / size
        blocks[in_row] = self.free[number[rows[in_row]]] @ blocks[in_row]
        blocks[in_column] = blocks[in_column] @ self.free[number[matrix.indices[in_column]]]
        blocks[diagonal[self.nodes]] += scale[:, None, None] * (np.eye(size) - self.free)
        return saved

    def project(self, nodal: Array) -> Array:
        """Nodal vectors (node, axis), or several (node, axis, column), without their fixed components."""
        projected = nodal.copy()
        projected[self.nodes] = np.einsum("nij,nj...->ni...", self.free, nodal[self.nodes])
        return projected

    def reactions(self, unbalanced: Array, displacement: Array) -> list[tuple[Hold, Array]]:
        """Each support's forces on its nodes. Supports that hold a node in the same direction share its force."""
        multipliers = np.zeros_like(displacement)
        multipliers[self.nodes] = np.matvec(self._sharing, unbalanced)
        return [
            (hold, np.matvec(hold.directions, multipliers[hold.nodes]))
            if hold.springs is None
            else (hold, -np.matvec(hold.springs, displacement[hold.nodes]))
            for hold in self.holds
        ]
