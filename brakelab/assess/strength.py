"""Strength: each material's margins, and whether its peak stress can be believed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from brakelab import fem
from brakelab.analysis.states import LoadCase, Loading, Solved, StaticState
from brakelab.assess.assessment import Assessment
from brakelab.assess.temperature_limits import material_peaks, single_strength_warnings, temperature_margins, zone_peaks
from brakelab.assess.zones import zone_labels, zone_subject
from brakelab.core.arrays import Array
from brakelab.core.findings import Margin, Value, named
from brakelab.core.solution import Solution

if TYPE_CHECKING:
    from brakelab.fem.elasticity.stress import Stresses

STRENGTH = Assessment()
_UNSETTLED = 0.05
"""A design stress that changes by more from one fixed mesh to the next is told of."""
_SINGULAR_PEAK = 1.005
"""A peak at a singular edge is told of if it is so much higher than any that converges."""
_SLIGHT_TENSION = 0.01
"""Of the peak stress. Less is the mesh's scatter in a part that is only pressed."""
_SMALL_DISPLACEMENT = 0.1
"""Of the part's size."""


def _error_of_the_stress(margin: Margin, solution: Solution[Solved]) -> float:
    """The demand is as uncertain as the least certain design stress. Fixed meshes are compared elsewhere."""
    names = [named(load_case, "design_stress") for load_case in solution.details.load_cases]
    errors = [solution.error_of(name) if solution.passes else solution.errors[name] for name in names]
    return abs(margin.demand) * max(
        error / (solution.scales[name] or 1) for name, error in zip(names, errors, strict=True)
    )


@STRENGTH.margins(StaticState, error=_error_of_the_stress)
def _against_the_strengths(state: StaticState) -> Iterator[Margin]:
    return strength_margins(state.elastic)


@STRENGTH.margins(Loading)
def _against_the_temperature_limits(loading: Loading) -> Iterator[Margin]:
    zones, labels = loading.elastic_model.zones, zone_labels(loading.elastic_model)
    for zone, peak in enumerate(zone_peaks(loading)):
        yield from temperature_margins(zones[zone][0], peak, labels[zone])


@STRENGTH.warnings(StaticState)
def _about_the_peak(_: StaticState, solution: Solution[LoadCase]) -> Iterator[str]:
    return peak_warnings(_with_elastic_details(solution))


def _with_elastic_details(solution: Solution[LoadCase]) -> Solution[fem.ElasticSolution]:
    elastic, coarser = solution.details.reported(StaticState).elastic, solution.coarser
    other = _with_elastic_details(coarser) if coarser else None
    return Solution(solution.values, (), (), elastic, other, solution.second_mesh, passes=solution.passes)


@STRENGTH.overall_warnings
def _about_hot_materials(solution: Solution[Solved]) -> Iterator[str]:
    for material, peak in material_peaks(solution.details):
        yield from single_strength_warnings(material, peak)


def peak_values(elastic: fem.ElasticSolution) -> dict[str, Value]:
    from brakelab.fem.elasticity.criteria import design_stress

    return {
        "max_von_mises": Value(elastic.von_mises.max(), "MPa"),
        "design_stress": Value(design_stress(elastic), "MPa"),
        "max_displacement": Value(elastic.max_displacement, "mm"),
    }


def strength_margins(elastic: fem.ElasticSolution, nodes: Array | None = None) -> Iterator[Margin]:
    """For each material: from a solid's design stresses, or from the raw stresses of some `nodes`."""
    from brakelab.fem.elasticity.criteria import worst_places

    labels = zone_labels(elastic.model)
    for place in worst_places(elastic, nodes):
        yield Margin.of(place.criterion, place.demand, place.capacity, "MPa", material=labels[place.zone])


def peak_warnings(solution: Solution[fem.ElasticSolution]) -> Iterator[str]:
    """Whether each material's peak stress can be believed, and is covered by a margin."""
    from brakelab.fem.elasticity.criteria import criteria_in, raw_stresses

    elastic = solution.details
    if not elastic.is_stressed:
        return
    zones, highest = range(len(elastic.model.zones)), float(elastic.von_mises.max())
    criteria = [tuple(criteria_in(elastic.model, zone, raw_stresses(elastic, zone))) for zone in zones]
    for zone, (_, peak, tension, compression) in enumerate(elastic.peaks()):
        if criteria[zone] or peak == highest:
            yield from _doubts_about_the_peak(solution, zone)
        uncovered = {
            (): ("strength", peak if any(criteria) else 0),
            ("tension",): ("compressive_strength", compression if compression > tension else 0),
            ("compression",): ("ultimate_strength", tension if tension > _SLIGHT_TENSION * peak else 0),
        }
        missing_key, stress = uncovered.get(criteria[zone], ("", 0))
        if stress > 0:
            yield f"{zone_subject(elastic.model, zone)} has no {missing_key}, so no margin covers its {stress:.4g} MPa."
    if elastic.max_displacement > _SMALL_DISPLACEMENT * elastic.model.mesh.extent:
        yield "The displacement exceeds a tenth of the part's size, which is beyond linear elasticity; check the loads."


def _governing_usage(elastic: fem.ElasticSolution, zone: int, stresses: Stresses) -> Array:
    """The shares of the strength that the least margin's criterion uses."""
    from brakelab.fem.elasticity.criteria import criteria_in

    usages = [criterion.usage for criterion in criteria_in(elastic.model, zone, stresses).values()]
    return max(usages or [stresses.equivalent], key=lambda usage: usage.max(initial=0))


def _doubts_about_the_peak(solution: Solution[fem.ElasticSolution], zone: int) -> Iterator[str]:
    from brakelab.fem.elasticity.criteria import judged_stresses, raw_stresses

    elastic = solution.details
    judged, raw = judged_stresses(elastic, zone), raw_stresses(elastic, zone)
    if not len(usage := _governing_usage(elastic, zone, judged)):
        return
    raw_usage, label = _governing_usage(elastic, zone, raw), zone_labels(elastic.model)[zone]
    peak, node, of_material = float(usage.max()), int(judged.nodes[usage.argmax()]), f" ({label})" if label else ""
    converging = usage[judged.gauges == 0].max(initial=0)
    if elastic.design and max(peak, raw_usage.max()) > _SINGULAR_PEAK * converging:
        highest = node if peak > raw_usage.max() else int(raw.nodes[raw_usage.argmax()])
        yield (
            f"The peak stress{of_material} is singular: it lies at {elastic.design.cause_near(highest)}, at "
            f"{_place(elastic, highest)} mm. There it rises without limit as the mesh is refined, so max_von_mises "
            "depends on the mesh. The design stress and the margins take the wall's structural stress in its place, "
            "which leaves out the notch; for fatigue or a brittle material, model the fillet or the real support."
        )
    if solution.coarser and not solution.passes:
        other = solution.coarser.details
        before = float(_governing_usage(other, zone, judged_stresses(other, zone)).max(initial=0))
        ratio = max(peak, 1e-300) / max(before, 1e-300)
        change = (ratio if solution.second_mesh == "coarser" else 1 / ratio) - 1
        if abs(change) > _UNSETTLED:
            yield (
                f"The design stress{of_material} at {_place(elastic, node)} mm changed by {100 * change:+.0f} % with "
                "refinement and has not converged; refine the mesh there."
            )


def _place(elastic: fem.ElasticSolution, node: int) -> list[float]:
    return list((elastic.model.mesh.points[node].round(2) + 0.0).tolist())
