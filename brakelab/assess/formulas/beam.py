"""The stretches of a part that are like a beam, and what the beam formulas give in them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from brakelab import fem
from brakelab.analytic.beams import torsion_stress
from brakelab.assess.formulas.prediction import Prediction
from brakelab.assess.sections import beam_stresses
from brakelab.core.arrays import Array, unit
from brakelab.geometry.cross_section import CrossSection, cross_section
from brakelab.geometry.kernel import cq
from brakelab.model.statics import Statics
from brakelab.model.structural import StructuralModel

TOLERANCE = 0.03
"""A width away from it, what a step or a clamp does to the stress has fallen to about 2 % (Saint-Venant)."""
_EDGES, _DIRECTIONS, _STRETCHES = 50, 4, 3
"""How many of the longest of each are looked at."""
_SLIGHT, _MATTERS = 0.01, 0.05
"""Of the formula's stress, what loads along the stretch may add; and of the design stress, the least worth a check."""
_SHORTEST = 0.02
"""Of the part's size: a stretch that is shorter is passed over before its width is measured."""
_PARALLEL = 1e-4
"""In radians: how far a face may lean, for the section to stay the same."""
_COMPACT = 0.9
"""Of its convex hull: the area of a section that has no thin walls."""
_WALLS_PER_WIDTH = 4
"""A section that is wider than so many walls carries a disturbance further, in proportion."""
_WARPING_REACH = 0.75
"""Of width² / wall: how far restrained warping is felt in an open section that twists."""
_UNTWISTED = 1e-3
"""Of the peak stress: a shear from twisting that counts as none."""
_ROUND = 2e-3
"""By how much a section's polar moment may miss a ring's, or its outline its mirror image, as a share."""


class _Stretch(NamedTuple):
    """Between two levels along a direction."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


def beam_predictions(elastic: fem.ElasticSolution, model: StructuralModel) -> list[Prediction]:
    """Of each kind, the one with the highest stress."""
    assert elastic.design
    solids, extent, found = tuple(model.part.body_of_solid), round(elastic.model.mesh.extent), list[Prediction]()
    for direction in _directions(solids):
        for stretch in _stretches(elastic, direction)[:_STRETCHES]:
            section = _section(solids, tuple(direction), round(stretch.middle, 6), extent)
            if section and model.part.is_of_one_material(section.solids) and (section.loops > 0).sum() == 1:
                found += _in_stretch(elastic, model.statics, section, stretch)
    highest = {prediction.name: prediction for prediction in sorted(found, key=lambda one: abs(one.stress))}
    return [one for one in highest.values() if abs(one.stress) > _MATTERS * max(elastic.design.stress, one.scale)]


@lru_cache(maxsize=1)
def _directions(solids: tuple[cq.Shape, ...]) -> list[Array]:
    """Of the longest straight edges."""
    lines = [edge for solid in solids for edge in solid.Edges() if edge.geomType() == "LINE"]
    directions: list[Array] = []
    for edge in sorted(lines, key=lambda edge: -edge.Length())[:_EDGES]:
        direction = unit(np.array((edge.endPoint() - edge.startPoint()).toTuple()))
        if all(abs(direction @ other) < 1 - 1e-6 for other in directions):
            directions.append(direction)
    return directions[:_DIRECTIONS]


@lru_cache(maxsize=16)
def _section(
    solids: tuple[cq.Shape, ...], direction: tuple[float, ...], level: float, extent: float
) -> CrossSection | None:
    return cross_section(solids, level * np.array(direction), np.array(direction), max(extent, 1))


def _stretches(elastic: fem.ElasticSolution, direction: Array) -> list[_Stretch]:
    """The undisturbed ones that are twice as long as they are wide, the longest first."""
    mesh, facets = elastic.model.mesh, elastic.skin.facets
    levels, stretches = mesh.points @ direction, []
    for stretch in _gaps_between(*_disturbed_spans(elastic, direction, levels)):
        if stretch.end > stretch.start + _SHORTEST * mesh.extent:
            crossing = facets[np.ptp(np.sign(levels[facets] - stretch.middle), axis=1) > 0]
            across = mesh.points[crossing] - levels[crossing, None] * direction
            if len(crossing) and stretch.length >= 2 * np.ptp(across, axis=(0, 1)).max():
                stretches.append(stretch)
    return sorted(stretches, key=lambda stretch: -stretch.length)


def _disturbed_spans(elastic: fem.ElasticSolution, direction: Array, levels: Array) -> tuple[Array, Array]:
    """The lowest and highest level of each element at which the section changes, or that is held or loaded much."""
    assert elastic.design
    skin, model = elastic.skin, elastic.model
    is_loaded = np.abs(skin.tractions).max(axis=(1, 2)) > _SLIGHT * elastic.design.stress
    leans = np.abs(skin.normals @ direction).max(axis=1) > _PARALLEL
    regions = [model.mesh.region(support.on) for support in model.supports]
    regions += [model.mesh.region(load.on) for load in model.surface_loads]
    elements = [skin.facets[leans | skin.is_held | skin.is_touched | is_loaded]]
    elements += [region.elements for region in regions if region.dimension != 2]
    lows, highs = ([extreme(levels[block], axis=1) for block in elements] for extreme in (np.min, np.max))
    return np.concatenate(lows), np.concatenate(highs)


def _gaps_between(lows: Array, highs: Array) -> list[_Stretch]:
    starts, ends = np.maximum.accumulate(highs[np.argsort(lows)])[:-1], np.sort(lows)[1:]
    return [_Stretch(float(starts[gap]), float(ends[gap])) for gap in np.flatnonzero(ends > starts)]


def _in_stretch(
    elastic: fem.ElasticSolution, statics: Statics, middle: CrossSection, stretch: _Stretch
) -> Iterator[Prediction]:
    """At its middle, and at each end as near as the formula holds."""
    normal, wall = middle.plane.normal, 2 * middle.area / middle.perimeter
    torque = abs(float(statics.through(elastic, middle.plane).resultant[3:] @ normal))
    twisting = 3 * torque / (middle.area * (middle.width if _is_closed(middle) else wall))  # about its shear stress
    reach = _reach_of_a_disturbance(middle, wall, is_twisted=twisting >= _UNTWISTED * elastic.von_mises.max())
    if not 2 * reach <= stretch.length:
        return
    wall_bending = max(1, (middle.width / wall / _WALLS_PER_WIDTH) ** 2)
    for level in (stretch.start + reach, stretch.middle, stretch.end - reach):
        shift = (level - middle.plane.point @ normal) * normal
        section = replace(middle, plane=replace(middle.plane, point=middle.plane.point + shift))
        resultant, is_determinate = statics.through(elastic, section.plane)
        stresses = beam_stresses(section, resultant)
        worst, bending = np.abs(stresses).argmax(), float(np.abs(stresses).max())
        scale = max(bending, twisting)
        if _lateral_load(elastic, section, reach) * wall_bending > _SLIGHT * scale:
            continue
        source = f"With the forces from statics{'' if is_determinate else ' and the reactions'}, in a prismatic stretch"
        source += f" of {stretch.length:.4g} mm; it holds from {reach:.3g} mm inside that. A beam's"
        point, formula = section.in_space(section.corners[worst]), r"\sigma = \frac{N}{A} + \frac{M c}{I}"
        yield Prediction(
            "beam_stress", point, (normal, normal), stresses[worst], scale, TOLERANCE, f"{source} stress", formula
        )
        yield from _torsion(section, resultant, f"{source} shear", bending)


def _reach_of_a_disturbance(section: CrossSection, wall: float, is_twisted: bool) -> float:
    """A width. It is further along thin walls, and furthest where those are open and may twist."""
    from scipy.spatial import ConvexHull

    width = section.width
    if section.area > _COMPACT * ConvexHull(section.corners).volume:
        return width
    reach = width * max(1, width / wall / _WALLS_PER_WIDTH)
    if _is_closed(section) or (_is_symmetric(section) and not is_twisted):
        return reach
    return max(reach, _WARPING_REACH * width**2 / wall)


def _is_closed(section: CrossSection) -> bool:
    return bool((section.loops < 0).any())


def _is_symmetric(section: CrossSection) -> bool:
    """About its centroid, which then is its centre of shear."""
    from scipy.spatial import KDTree

    outline = section.outline(1000)
    return bool(KDTree(outline).query(-outline)[0].max() < _ROUND * section.perimeter)


def _torsion(section: CrossSection, resultant: Array, source: str, bending: float) -> Iterator[Prediction]:
    """Of a round shaft or tube, on the side where a transverse force adds no shear."""
    outer, normal = float(np.linalg.norm(section.corners, axis=1).max()), section.plane.normal
    inner = sqrt(max(0, outer**2 - section.area / pi))
    if abs(np.trace(section.second_moments) / (pi / 2 * (outer**4 - inner**4)) - 1) < _ROUND:
        outwards = unit(section.axes @ resultant[:3] + 1e-9 * np.abs(resultant).max()) @ section.axes
        stress = torsion_stress(float(resultant[3:] @ normal), outer, inner)
        point, directions = section.plane.point + outer * outwards, (normal, np.cross(normal, outwards))
        scale = max(abs(stress), bending)
        yield Prediction("torsion_stress", point, directions, stress, scale, TOLERANCE, source, r"\tau = \frac{T r}{J}")


def _lateral_load(elastic: fem.ElasticSolution, section: CrossSection, reach: float) -> float:
    """About the stress across the beam that its loads near a section cause: on its faces, and on its mass."""
    from brakelab.fem.elasticity.inertia import TONNES_PER_MM3, field_at

    model, skin = elastic.model, elastic.skin
    levels = section.plane.levels(model.mesh.points)[skin.facets]
    is_near = (levels.min(axis=1) < 0.99 * reach) & (levels.max(axis=1) > -0.99 * reach)  # not what ends the stretch
    accelerations = field_at(model.felt_field, section.in_space(section.corners))
    across_or_uneven = np.abs(accelerations @ section.axes.T).max() + np.ptp(accelerations, axis=0).max()
    density = TONNES_PER_MM3 * max(material.density or 0 for material, _ in model.zones)
    on_the_mass = density * across_or_uneven * section.area / section.width / 2
    return float(np.abs(skin.tractions[is_near]).max(initial=0) + on_the_mass)
