"""A part that is a plain disc, ring or tube, or a sector of one, and what the formulas give for it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import sqrt
from typing import Any

import numpy as np

from brakelab import fem
from brakelab.analytic import discs
from brakelab.assess.formulas.prediction import Prediction
from brakelab.core.arrays import Array, unit
from brakelab.geometry.kernel import cq

HOOP_TOLERANCE, PLATE_TOLERANCE = 0.02, 0.03
"""The formulas' own 1 and 2 % within their ranges, and 1 % for the mesh."""
_FADED = 4
"""In √(r t): how far along a tube a support or an end load is felt, to 0.6 %."""
_ON_A_FACE = 1e-5
"""Of the part's size: how far a vertex may lie from a plane or a cylinder."""
_EVEN = 0.01
"""Of the highest pressure: by how much that on one face may vary."""
_COAXIAL = 1e-4
"""Of the outer radius, and in radians: by how much a spin's axis may miss the disc's."""
_UNHINDERED, _AXIAL_WEIGHT = 2e-3, 1 / 20
"""Of the hoop force, what supports near the point may take; and how much less an axial reaction disturbs."""
_LAME = r"\sigma_\theta = \frac{p_i (b^2 + a^2) - 2 p_o b^2}{b^2 - a^2}"


@dataclass(frozen=True, eq=False)
class _Disc:
    """Its `centre` is at mid-length. The last four tell the facets of the skin apart."""

    centre: Array
    axis: Array
    outwards: Array
    """Towards some of its material."""
    inner: float
    outer: float
    length: float
    bore: Array
    rim: Array
    ends: tuple[Array, Array]
    mirrors: Array
    """The planes of symmetry that bound a sector."""

    def radial(self, points: Array) -> Array:
        arms = points - self.centre
        return unit(arms - (arms @ self.axis)[..., None] * self.axis)


def disc_predictions(elastic: fem.ElasticSolution, solids: Sequence[cq.Shape]) -> Iterator[Prediction]:
    """Under even pressures and spin."""
    model, skin = elastic.model, elastic.skin
    is_pressed = all(isinstance(load, fem.Pressure) and not callable(load.pressure) for load in model.surface_loads)
    if not is_pressed or model.gravity is not None or (disc := _as_disc(elastic, solids)) is None:
        return
    pressures = -np.vecdot(skin.tractions, skin.sample_normals).mean(axis=1)
    by_face = [pressures[facets] if facets.any() else np.zeros(1) for facets in (disc.bore, disc.rim, *disc.ends)]
    if any(np.ptp(on_face) > _EVEN * np.abs(pressures).max() for on_face in by_face):
        return
    inside, outside, below, above = (float(np.median(on_face)) for on_face in by_face)
    yield from _hoop(elastic, disc, inside, outside, are_ends_loaded=bool(below or above))
    if not (inside or outside or model.spin or disc.inner) and bool(below) != bool(above):
        yield from _plate(elastic, disc, below + above, free_side=1 if below else -1)


@lru_cache(maxsize=1)
def _axis(solids: tuple[cq.Shape, ...]) -> tuple[Array, Array] | None:
    """A point on that of the largest circle, and its direction."""
    circles: list[Any] = [edge for solid in solids for edge in solid.Edges() if edge.geomType() == "CIRCLE"]
    largest = max(circles, key=lambda edge: edge.radius(), default=None)
    return None if largest is None else (np.array(largest.arcCenter().toTuple()), np.array(largest.normal().toTuple()))


def _as_disc(elastic: fem.ElasticSolution, solids: Sequence[cq.Shape]) -> _Disc | None:
    """None unless every facet lies on an end, the rim, the bore or a plane of symmetry."""
    if (origin_and_axis := _axis(tuple(solids))) is None or len(elastic.model.zones) > 1:
        return None
    (origin, axis), skin, mesh = origin_and_axis, elastic.skin, elastic.model.mesh
    arms, close = mesh.points[skin.facets[:, :3]] - origin, _ON_A_FACE * mesh.extent  # (facet, corner, axis)
    levels = arms @ axis
    radial = arms - levels[..., None] * axis
    radii, normals = np.linalg.norm(radial, axis=2), skin.normals[:, 0]

    low, high = ((np.abs(levels - level) < close).all(axis=1) for level in (levels.min(), levels.max()))
    rim = (np.abs(radii - radii.max()) < close).all(axis=1) & ~(low | high)
    holds_the_axis = (np.abs(np.vecdot(radial, normals[:, None])) < close).all(axis=1) & (np.abs(normals @ axis) < 1e-6)
    mirrors = holds_the_axis & _is_held_rigidly(elastic) & ~(low | high)
    bore = ~(low | high | rim | mirrors)
    if bore.any() and np.abs(radii[bore] - radii.min()).max() > close:
        return None

    centre, outwards = origin + axis * (levels.min() + levels.max()) / 2, unit(radial[rim][0].mean(axis=0))
    inner, outer, length = float(radii.min()) if bore.any() else 0.0, float(radii.max()), float(np.ptp(levels))
    return _Disc(centre, axis, outwards, inner, outer, length, bore, rim, (low, high), mirrors)


def _is_held_rigidly(elastic: fem.ElasticSolution) -> Array:
    """The facets of the skin that are held, but neither by springs nor by a support that moves."""
    supports, skin = enumerate(elastic.model.supports, 1), elastic.skin
    yielding = [number for number, support in supports if support.stiffness or support.displacement]
    return np.asarray(skin.is_held & ~skin.conditions[:, yielding].any(axis=1))


def _hoop(
    elastic: fem.ElasticSolution, disc: _Disc, inside: float, outside: float, are_ends_loaded: bool
) -> Iterator[Prediction]:
    """At the bore, or at the centre of a disc that has none."""
    stress = discs.lame_hoop_stress(inside, outside, disc.outer, disc.inner)
    source, formula = "Lamé's thick cylinder, away from supports", _LAME
    if spin := elastic.model.spin:
        if not _is_coaxial(spin, disc) or disc.length > min(disc.outer / 3, disc.inner or disc.outer):
            return
        material = elastic.model.zones[0][0]
        density, poisson = material.value("density"), material.value("poisson_ratio")
        stress += discs.spin_hoop_stress(density, spin.speed, disc.outer, disc.inner, poisson)
        of_spin = r"\rho \omega^2 \frac{(3 + \nu) b^2 + (1 - \nu) a^2}{" + f"{4 if disc.inner else 8}}}"
        formula = f"{_LAME} + {of_spin}" if inside or outside else r"\sigma_\theta = " + of_spin
        source = (
            "A spinning disc in plane stress, which holds while it is no thicker than b/3, nor than its bore's radius"
        )
    if _is_undisturbed(elastic, disc, stress, are_ends_loaded):
        point, hoopwise = disc.centre + disc.inner * disc.outwards, np.cross(disc.axis, disc.outwards)
        scale = max(abs(stress), abs(inside), abs(outside))
        yield Prediction("hoop_stress", point, (hoopwise, hoopwise), stress, scale, HOOP_TOLERANCE, source, formula)


def _is_coaxial(spin: fem.Spin, disc: _Disc) -> bool:
    direction, offset = unit(np.asarray(spin.axis, float)), (np.asarray(spin.through) - disc.centre) / disc.outer
    return bool(np.linalg.norm(np.cross(disc.axis, [direction, offset])) < _COAXIAL)


def _is_undisturbed(elastic: fem.ElasticSolution, disc: _Disc, hoop_stress: float, are_ends_loaded: bool) -> bool:
    """At mid-length, by supports and by loads on the ends. Ends that both slide leave it in plane strain."""
    points, wall = elastic.model.mesh.points, disc.outer - disc.inner
    reach = _FADED * sqrt(disc.outer * wall)
    if are_ends_loaded and disc.length < 2 * reach:
        return False
    is_near = np.abs((points - disc.centre) @ disc.axis) < reach
    reactions, hoop_force = elastic.reactions[is_near], abs(hoop_stress) * min(disc.length, 2 * reach) * wall
    radial = np.abs(np.vecdot(reactions, disc.radial(points[is_near]))).sum()
    do_ends_slide = not elastic.model.spin and all(elastic.skin.is_held[end].all() for end in disc.ends)
    axial = 0 if do_ends_slide else np.abs(reactions @ disc.axis).sum()
    return bool(max(radial, _AXIAL_WEIGHT * axial) < _UNHINDERED * hoop_force)


def _plate(elastic: fem.ElasticSolution, disc: _Disc, pressure: float, free_side: int) -> Iterator[Prediction]:
    """At the centre of the side, along the axis, that is not pressed."""
    is_clamped = _rim_is_clamped(elastic, disc)
    if is_clamped is None or disc.length > disc.outer / 10:
        return
    poisson = elastic.model.zones[0][0].value("poisson_ratio")
    stress = discs.plate_centre_stress(pressure, disc.outer, disc.length, poisson, is_clamped)
    source = f"A round plate with a {'clamped' if is_clamped else 'resting'} rim, which holds up to a thickness of b/10"
    formula = rf"\sigma = \frac{{3}}{{8}} ({1 if is_clamped else 3} + \nu) \, p \, \frac{{b^2}}{{t^2}}"
    point, directions = disc.centre + free_side * disc.length / 2 * disc.axis, (disc.outwards, disc.outwards)
    yield Prediction("plate_stress", point, directions, stress, abs(stress), PLATE_TOLERANCE, source, formula)


def _rim_is_clamped(elastic: fem.ElasticSolution, disc: _Disc) -> bool | None:
    """False if it rests, being held along the axis alone. None if the plate is held in any other way."""
    skin, numbered = elastic.skin, enumerate(elastic.model.supports, 1)
    supports = [support for number, support in numbered if not skin.conditions[disc.mirrors, number].any()]
    held_facets = [skin.within(support.on) for support in supports]
    if not (skin.is_held[disc.rim].all() and all(facets.any() and disc.rim[facets].all() for facets in held_facets)):
        return None
    ways = {(frozenset(support.fix), support.stiffness, support.displacement) for support in supports}
    along_the_axis = frozenset(axis for axis, share in zip("xyz", disc.axis, strict=True) if abs(share) > 1 - 1e-9)
    if ways == {(frozenset("xyz"), None, None)}:
        return True
    return False if ways == {(along_the_axis, None, None)} else None
