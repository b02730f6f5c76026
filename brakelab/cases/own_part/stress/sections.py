"""Plane cuts that a case file names: their forces, the beam formula's stress, and their check against statics."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from brakelab import fem
from brakelab.analytic.beams import normal_stresses
from brakelab.cases.own_part.stress.entries import Direction
from brakelab.cases.own_part.stress.statics import Statics
from brakelab.core.arrays import Array, Point
from brakelab.core.findings import Check
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Position
from brakelab.geometry.cross_section import CrossSection
from brakelab.study.balances import IDLE

TOLERANCE = 0.005
"""Statics is exact, and each side integrates a load across the plane to about 0.2 %."""
UNITS = {
    "area": "mm^2",
    **{f"force_{axis}": "N" for axis in "xyz"},
    **{f"moment_{axis}": "N*m" for axis in "xyz"},
    "nominal_stress": "MPa",
}
_ALONG_THE_OUTLINE = 120


class SectionEntry(Parameters):
    point: Position = parameter(..., "Any point of the plane")
    normal: Direction = parameter(..., "The forces are those of the side that it points to")


def beam_stresses(section: CrossSection, resultant: Array, places: Array) -> Array:
    """From a force and a moment in N·mm."""
    force, moment = float(resultant[:3] @ section.plane.normal), section.axes @ resultant[3:]
    return normal_stresses(force, moment, section.area, section.second_moments, places)


def _resultant(section: CrossSection, elastic: fem.ElasticSolution) -> Array:
    force, moment = elastic.section(section.plane.point, section.plane.normal)
    return np.append(force, 1e3 * moment)


def numbers(section: CrossSection, elastic: fem.ElasticSolution | None) -> dict[str, float]:
    resultant = _resultant(section, elastic) if elastic else np.zeros(6)
    nominal = np.abs(beam_stresses(section, resultant, section.corners)).max()
    return dict(zip(UNITS, [section.area, *resultant[:3], *resultant[3:] / 1e3, nominal], strict=True))


def stress_along(elastic: fem.ElasticSolution, points: Array, first: Array, second: Array) -> Array:
    """The component of the stress in two directions, at some points."""
    from brakelab.core.fields import STRESS_COMPONENTS
    from brakelab.fem.elasticity.stress import as_tensors

    probed = elastic.probe(points)
    tensors = as_tensors(np.column_stack([probed[f"stress_{name}"] for name in STRESS_COMPONENTS]))
    return np.asarray(tensors @ first @ second)


def fem_stress(section: CrossSection, elastic: fem.ElasticSolution) -> tuple[float, Point]:
    """The largest magnitude of the normal stress on the outline, and its place."""
    from brakelab.fem.locate import NEAR_ENOUGH, nearest_in_mesh

    points, normal = section.in_space(section.outline(_ALONG_THE_OUTLINE)), section.plane.normal
    points = points[nearest_in_mesh(elastic.model.mesh, points).misses <= NEAR_ENOUGH]
    stresses = np.abs(stress_along(elastic, points, normal, normal))
    return float(stresses.max()), tuple(points[stresses.argmax()])


def checks(name: str, section: CrossSection, elastic: fem.ElasticSolution, statics: Statics) -> Iterator[Check]:
    """The computed value is off by the whole of the vectors' difference."""
    reference, is_determinate = statics.through(elastic, section.plane)
    misses, sizes = (
        np.linalg.norm(each.reshape(2, 3), axis=1) for each in (_resultant(section, elastic) - reference, reference)
    )
    force = max(sizes[0], sizes[1] / elastic.model.mesh.extent, 0.1 * elastic.force_balance().scale)
    source = "The stresses at the cut, against the loads on one side of it in the CAD model"
    source += "" if is_determinate else ", with the FEM's reactions there"
    rows = (
        ("force", "N", 1, force, r"\sum F"),
        ("moment", "N*m", 1e-3, max(sizes[1], force * section.width), r"\sum r \times F"),
    )
    for (kind, unit, per_unit, scale, formula), miss, size in zip(rows, misses, sizes, strict=True):
        yield Check(
            f"{name}.{kind}",
            per_unit * (size + miss),
            per_unit * size,
            tolerance=TOLERANCE,
            unit=unit,
            scale=per_unit * scale,
            source=source,
            formula=formula,
            reason=IDLE if size + miss <= TOLERANCE * scale else None,
        )
