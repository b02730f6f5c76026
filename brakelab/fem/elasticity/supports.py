"""Supports, as the directions that they hold at each node."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import bsr_matrix

from brakelab.core.arrays import Array, sum_by_index, unit
from brakelab.core.elements import facet_normals
from brakelab.core.errors import InputError
from brakelab.core.fields import Mark
from brakelab.core.mesh import Mesh, Region
from brakelab.fem.domain import Domain
from brakelab.fem.elasticity.free_motion import free_motions, require_held
from brakelab.fem.linalg.sparse import Matrix, diagonal_entries, rows_of_entries

PINS = ""
"""The name of the hold that only keeps a free model in its place."""
_CREASE = 0.05
"""tan² of half the angle (25°) beyond which two facets' normals count as two directions."""


@dataclass(frozen=True)
class Support:
    """`fix` is any of x, y and z; or `normal`; or `bearing`, which is radial on a cylinder.

    With a `stiffness` (N/mm, for the whole region) the support is a bed of springs, and can tilt. A `displacement`
    (mm) moves the support, as far as it lies in the held directions.
    """

    on: str
    fix: str = "xyz"
    stiffness: float | None = None
    displacement: Sequence[float] | None = None

    def lets_slide(self, normals: Array) -> Array:
        """Whether it holds nothing but the normal direction, at points with these normals."""
        if self.fix in tuple("xyz"):
            return np.asarray(np.abs(normals[..., "xyz".index(self.fix)]) > 0.999)
        return np.full(normals.shape[:-1], self.fix in ("normal", "bearing"))


@dataclass(frozen=True, eq=False)
class Hold:
    name: str
    nodes: Array
    directions: Array
    """At each node, the projector onto the held directions."""
    exact: bool = True
    springs: Array | None = None
    """At each node, the spring's stiffness matrix; None for a rigid support."""
    facets: Region | None = None
    """Of one side of a contact, which is no support."""


def support_marks(mesh: Mesh, holds: Sequence[Hold]) -> list[Mark]:
    return [Mark("support", mesh.points[hold.nodes], np.empty(0)) for hold in holds if hold.name != PINS]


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


def pins_against(mesh: Mesh, motions: Array) -> Hold:
    """As few directions at vertices as stop these motions, and so take no force from loads that balance."""
    from scipy.linalg import qr

    count = motions.shape[2]
    chosen = qr(motions[mesh.vertices].reshape(-1, count).T, mode="r", pivoting=True)[1][:count]
    vertices, axes = np.divmod(chosen, mesh.dimension)
    nodes, back = np.unique(mesh.vertices[vertices], return_inverse=True)
    return Hold(PINS, nodes, sum_by_index(back, _outer(np.eye(mesh.dimension)[axes]), len(nodes)))


class Constraints:
    """All supports of a model. If they leave it free to move, that is an error, unless it `may_move`.

    Then `motions` (node, axis, motion) are those that are free, and the last of the `holds` pins them.
    """

    def __init__(
        self,
        domain: Domain,
        supports: Sequence[Support],
        may_move: bool = False,
        left_free: Callable[[Array], Array] | None = None,
    ) -> None:
        """`left_free` narrows the supports' free motions down, if something else holds the bodies too."""
        mesh = domain.mesh
        self.holds = [_hold(domain, support) for support in supports]
        stated = [(hold.nodes, hold.directions, hold.exact) for hold in self.holds]
        if not may_move:
            require_held(mesh, domain.form, stated)
        self.motions = free_motions(mesh, domain.form, stated) if may_move else np.zeros((*mesh.points.shape, 0))
        if left_free:
            self.motions = left_free(self.motions)
        self._fix(domain)
        self.supported = self.nodes, self.free
        """The same as those two, without the pins."""
        if self.motions.size:
            self.motions = self.project(self.motions)
            self.holds.append(pins_against(mesh, self.motions))
            self._fix(domain)

    def _fix(self, domain: Domain) -> None:
        mesh = domain.mesh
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

    def add_springs(self, matrix: Matrix) -> None:
        """To a BSR stiffness matrix."""
        for hold in self.holds:
            if hold.springs is not None:
                matrix.data[diagonal_entries(matrix)[hold.nodes]] += hold.springs

    def decouple(self, matrix: Matrix, stiff: bool = True) -> Matrix:
        """The fixed directions of a BSR matrix, in place. They keep a diagonal entry if they are to be `stiff`.

        Returns the rows of the fixed nodes as they were, from which the reactions follow.
        """
        blocks, rows, diagonal = matrix.data, rows_of_entries(matrix), diagonal_entries(matrix)
        number = np.full(len(matrix.indptr) - 1, -1, dtype=np.int32)
        number[self.nodes] = np.arange(len(self.nodes))
        fixed = number >= 0
        in_row, in_column = np.flatnonzero(fixed[rows]), np.flatnonzero(fixed[matrix.indices])
        size, starts = blocks.shape[1], np.append(0, np.cumsum(np.diff(matrix.indptr)[self.nodes]))
        saved = type(matrix)(
            (blocks[in_row], matrix.indices[in_row], starts), (len(self.nodes) * size, matrix.shape[1])
        )
        scale = np.trace(blocks[diagonal[self.nodes]], axis1=1, axis2=2) / size if stiff else None
        blocks[in_row] = self.free[number[rows[in_row]]] @ blocks[in_row]
        blocks[in_column] = blocks[in_column] @ self.free[number[matrix.indices[in_column]]]
        if scale is not None:
            blocks[diagonal[self.nodes]] += scale[:, None, None] * (np.eye(size) - self.free)
        return saved

    def _moves(self, supports: Sequence[Support]) -> list[tuple[Hold, Array]]:
        """`supports` are those that this was made of, with any displacements."""
        still = np.zeros(self.free.shape[1])
        moves = [still if each.displacement is None else np.asarray(each.displacement, float) for each in supports]
        return list(zip(self.holds, [*moves, still], strict=False))

    def imposed(self, supports: Sequence[Support]) -> tuple[Array, Array]:
        """The nodal displacements that rigid supports impose, and the forces of moved springs on a part at rest."""
        moves, (displacement, forces) = self._moves(supports), np.zeros((2, *self.motions.shape[:2]))
        rigid = [(hold, move) for hold, move in moves if hold.springs is None]
        for hold, move in moves:
            target, matrices = (displacement, hold.directions) if hold.springs is None else (forces, hold.springs)
            target[hold.nodes] += matrices @ move
        displacement[self.nodes] = np.matvec(self._sharing, displacement[self.nodes])
        torn = [
            f"'{hold.name}'"
            for hold, move in rigid
            if np.abs(np.matvec(hold.directions, displacement[hold.nodes] - move)).max()
            > 0.02 * np.abs(displacement).max()
        ]
        if torn:
            raise InputError(
                f"the supports on {' and '.join(torn[:2])} hold the same edge at different displacements; part them, "
                "or fix fewer directions"
            )
        return displacement, forces

    def project(self, nodal: Array) -> Array:
        """Nodal vectors (node, axis), or several (node, axis, column), without their fixed components."""
        projected = nodal.copy()
        projected[self.nodes] = np.einsum("nij,nj...->ni...", self.free, nodal[self.nodes])
        return projected

    @property
    def projector(self) -> Matrix:
        """What `project` does, as a sparse matrix."""
        count, size = self.motions.shape[:2]
        blocks = np.tile(np.eye(size), (count, 1, 1))
        blocks[self.nodes] = self.free
        return bsr_matrix((blocks, np.arange(count), np.arange(count + 1))).tocsr()

    def reactions(
        self, unbalanced: Array, displacement: Array, supports: Sequence[Support]
    ) -> list[tuple[Hold, Array]]:
        """Each support's forces on its nodes. Supports that hold a node in the same direction share its force."""
        multipliers = np.zeros_like(displacement)
        multipliers[self.nodes] = np.matvec(self._sharing, unbalanced)
        return [
            (hold, np.matvec(hold.directions, multipliers[hold.nodes]))
            if hold.springs is None
            else (hold, np.matvec(hold.springs, move - displacement[hold.nodes]))
            for hold, move in self._moves(supports)
        ]
