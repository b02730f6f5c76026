"""The edges of a contact at which its pressure has no limit."""

import numpy as np

from brakelab.core.arrays import Array
from brakelab.fem.contact.interface import Interface
from brakelab.fem.contact.side import Side
from brakelab.fem.elasticity.singular import OBTUSE
from brakelab.fem.elasticity.skin import Skin, Touch

_BEYOND, _MOST_BEYOND = 0.05, 0.003
"""Of an edge's length, and of the mesh's extent: a face that goes on for less is flush."""
_SHEARED = 0.05


def touch_of(skin: Skin, interface: Interface) -> Touch:
    """An edge that is pressed is singular unless both bodies end there, squarely, and friction hardly acts.

    A rounded edge counts too. Its peak is finite, but only micrometres wide.
    """
    mortar, seams, mesh = interface.mortar, skin.seams, skin.model.mesh
    covered = mortar.without_run_outs()
    pressure = mortar.on_both_sides(interface.pressure * interface.is_pressed)[seams.nodes[:, 2]]
    shear, friction = mortar.on_both_sides(interface.shear)[seams.nodes[:, 2]], mortar.pair.friction
    clearance = mortar.gaps[interface.is_pressed].max(initial=0) + abs(mortar.pair.interference)
    sharp = []
    for facets, other in zip(covered, (mortar.other, mortar.own), strict=True):
        is_in = np.isin(mesh.facet_keys(skin.facets), mesh.facet_keys(facets))[seams.facets]
        is_edge = is_in & (~is_in[:, ::-1] | skin.is_fold[:, None])
        rows, sides = np.nonzero(is_edge & (pressure > 0)[:, None])
        inwards, points = seams.inwards[rows, sides], mesh.points[seams.nodes[rows]]
        beyond = np.minimum(_BEYOND * np.linalg.norm(points[:, 0] - points[:, 1], axis=1), _MOST_BEYOND * mesh.extent)
        origins, reach = points[:, 2] - beyond[:, None] * inwards, clearance + mortar.pair.overlap
        goes_on = _meets(other, origins, seams.normals[rows, sides], mortar.pair.overlap, reach)
        is_sheared = shear[rows] > min(_SHEARED, friction / 2) * pressure[rows]
        is_sheared &= ~skin.is_held[seams.facets[rows, 1 - sides]]
        sharp.append(seams.nodes[rows[(seams.angles[rows] > OBTUSE) | goes_on | is_sheared], 2])
    return Touch(mortar.pair.name, np.vstack(covered), np.concatenate(sharp))


def _meets(side: Side, origins: Array, rays: Array, back: float, reach: float) -> Array:
    hits = side.hit_by(origins, rays, np.full(len(rays), back), reach + side.sags.max())
    return np.asarray((hits.facets >= 0) & (hits.places.min(axis=1) > -1e-9) & (hits.places.sum(axis=1) < 1 + 1e-9))
