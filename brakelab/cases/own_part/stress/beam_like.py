"""The stretches of a part that are like a beam, and what the beam formulas give in them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from math import pi, sqrt

import numpy as np

from brakelab import fem
from brakelab.analytic.beams import torsion_stress
from brakelab.cases.own_part.stress.prediction import Prediction
from brakelab.cases.own_part.stress.sections import beam_stresses
from brakelab.cases.own_part.stress.statics import Statics
from brakelab.core.arrays import Array, unit
from brakelab.geometry.cross_section import CrossSection, cross_section
from brakelab.geometry.kernel import cq

TOLERANCE = 0.03
"""A width away from it, what a step or a clamp does to the stress has fallen to about 2 % (Saint-Venant)."""
_DIRECTIONS, _STRETCHES = 4, 3
_SLIGHT, _MATTERS = 0.01, 0.05
"""Of the formula's stress, what loads along the stretch may add; and of the design stress, the least worth a check."""


def beam_predictions(
    elastic: fem.ElasticSolution,
    solids: Sequence[cq.Shape],
    statics: Statics,
    is_of_one_material: Callable[[CrossSection], bool],
) -> Iterator[Prediction]:
    """Of each kind, the one with the highest stress."""
    assert elastic.design
    mesh, found = elastic.model.mesh, list[Prediction]()
    for direction in _directions(tuple(solids)):
        for start, end in _stretches(elastic, direction)[:_STRETCHES]:
            middle = _section(tuple(solids), tuple(direction), round((start + end) / 2, 6), round(mesh.extent))
            if middle and is_of_one_material(middle) and (middle.loops > 0).sum() == 1:
                found += _in_stretch(elastic, statics, middle, start, end)
    highest = {each.name: each for each in sorted(found, key=lambda each: abs(each.stress))}
    return (each for each in highest.values() if abs(each.stress) > _MATTERS * max(elastic.design.stress, each.scale))


@lru_cache(maxsize=1)
def _directions(solids: tuple[cq.Shape, ...]) -> list[Array]:
    """Of the longest straight edges."""
    lines = [edge for solid in solids for edge in solid.Edges() if edge.geomType() == "LINE"]
    found: list[Array] = []
    for edge in sorted(lines, key=lambda edge: -edge.Length())[:50]:
        direction = unit(np.array((edge.endPoint() - edge.startPoint()).toTuple()))
        found += [direction] * all(abs(direction @ other) < 1 - 1e-6 for other in found)
    return found[:_DIRECTIONS]


@lru_cache(maxsize=16)
def _section(
    solids: tuple[cq.Shape, ...], direction: tuple[float, ...], level: float, extent: float
) -> CrossSection | None:
    return cross_section(solids, level * np.array(direction), np.array(direction), max(extent, 1))


def _stretches(elastic: fem.ElasticSolution, direction: Array) -> list[tuple[float, float]]:
    """Between which levels the part's section stays the same, and nothing holds it or loads it much. Longest first."""
    assert elastic.design
    skin, model, mesh = elastic.skin, elastic.model, elastic.model.mesh
    levels, is_loaded = (
        mesh.points @ direction,
        np.abs(skin.tractions).max(axis=(1, 2)) > _SLIGHT * elastic.design.stress,
    )
    ends = skin.facets[
        (np.abs(skin.normals @ direction).max(axis=1) > 1e-4) | skin.is_held | skin.is_touched | is_loaded
    ]
    others = [mesh.region(each.on) for each in model.supports] + [mesh.region(each.on) for each in model.loads]
    blocks = [levels[ends], *(levels[each.elements] for each in others if each.dimension != 2)]
    low, high = (np.concatenate([extreme(each, axis=1) for each in blocks]) for extreme in (np.min, np.max))
    starts, stops = np.maximum.accumulate(high[np.argsort(low)])[:-1], np.sort(low)[1:]
    found = []
    for start, stop in zip(
        starts[stops > starts + 0.02 * mesh.extent], stops[stops > starts + 0.02 * mesh.extent], strict=True
    ):
        crossing = skin.facets[np.ptp(np.sign(levels[skin.facets] - (start + stop) / 2), axis=1) > 0]
        across = mesh.points[crossing] - levels[crossing, None] * direction
        if len(crossing) and stop - start >= 2 * np.ptp(across, axis=(0, 1)).max():
            found.append((float(start), float(stop)))
    return sorted(found, key=lambda each: each[0] - each[1])


def _in_stretch(
    elastic: fem.ElasticSolution, statics: Statics, middle: CrossSection, start: float, end: float
) -> Iterator[Prediction]:
    """Disturbances reach further along thin walls, and furthest where those are open and may twist."""
    from scipy.spatial import ConvexHull

    normal, width, wall = middle.plane.normal, middle.width, 2 * middle.area / middle.perimeter
    is_compact = middle.area > 0.9 * ConvexHull(middle.corners).volume
    is_closed = (middle.loops < 0).any()
    torque = abs(float(statics.through(elastic, middle.plane)[0][3:] @ normal))
    twisting = 3 * torque / (middle.area * (width if is_closed else wall))
    reach = width * (1 if is_compact else max(1, width / wall / 4))
    is_plain = is_compact or is_closed or (_is_symmetric(middle) and twisting < 1e-3 * elastic.von_mises.max())
    if not 2 * (reach := reach if is_plain else max(reach, 0.75 * width**2 / wall)) <= end - start:
        return
    for level in (start + reach, (start + end) / 2, end - reach):
        shift = (level - middle.plane.point @ normal) * normal
        section = replace(middle, plane=replace(middle.plane, point=middle.plane.point + shift))
        resultant, is_determinate = statics.through(elastic, section.plane)
        stresses = beam_stresses(section, resultant, section.corners)
        scale, worst = max(float(np.abs(stresses).max()), twisting), np.abs(stresses).argmax()
        if _lateral_load(elastic, section, reach) * max(1, (width / wall / 4) ** 2) > _SLIGHT * scale:
            continue
        source = f"With the forces from statics{'' if is_determinate else ' and the reactions'}, in a prismatic stretch"
        source += f" of {end - start:.4g} mm; it holds from {reach:.3g} mm inside that. A beam's"
        point, formula = section.in_space(section.corners[worst]), r"\sigma = \frac{N}{A} + \frac{M c}{I}"
        yield Prediction(
            "beam_stress", point, (normal, normal), stresses[worst], scale, TOLERANCE, f"{source} stress", formula
        )
        yield from _torsion(section, resultant, f"{source} shear", float(np.abs(stresses).max()))


def _torsion(section: CrossSection, resultant: Array, source: str, bending: float) -> Iterator[Prediction]:
    """Of a round shaft or tube, on the side where a transverse force adds no shear."""
    outer, normal = float(np.linalg.norm(section.corners, axis=1).max()), section.plane.normal
    inner = sqrt(max(0, outer**2 - section.area / pi))
    if abs(np.trace(section.second_moments) / (pi / 2 * (outer**4 - inner**4)) - 1) < 2e-3:
        outwards = unit(section.axes @ resultant[:3] + 1e-9 * np.abs(resultant).max()) @ section.axes
        stress = torsion_stress(float(resultant[3:] @ normal), outer, inner)
        point, directions = section.plane.point + outer * outwards, (normal, np.cross(normal, outwards))
        scale = max(abs(stress), bending)
        yield Prediction("torsion_stress", point, directions, stress, scale, TOLERANCE, source, r"\tau = \frac{T r}{J}")


def _is_symmetric(section: CrossSection) -> bool:
    """About its centroid, which then is its centre of shear."""
    from scipy.spatial import KDTree

    outline = section.outline(1000)
    return bool(KDTree(outline).query(-outline)[0].max() < 2e-3 * section.perimeter)


def _lateral_load(elastic: fem.ElasticSolution, section: CrossSection, reach: float) -> float:
    """About the stress across the beam that its loads near a section cause."""
    from brakelab.fem.elasticity.inertia import TONNES_PER_MM3, field_at

    model, skin = elastic.model, elastic.skin
    levels = section.plane.levels(model.mesh.points)[skin.facets]
    near = (levels.min(axis=1) < 0.99 * reach) & (levels.max(axis=1) > -0.99 * reach)
    field = field_at(model.felt_field, section.in_space(section.corners))
    uneven = np.abs(field @ section.axes.T).max() + np.ptp(field, axis=0).max()
    density = TONNES_PER_MM3 * max(material.density or 0 for material, _ in model.zones)
    return float(np.abs(skin.tractions[near]).max(initial=0) + density * uneven * section.area / section.width / 2)
