"""The peak stresses of an elastic solve: their margins, and whether they can be believed."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from brakelab import fem
from brakelab.core.arrays import Array
from brakelab.core.findings import Margin, Value
from brakelab.materials.material import STRENGTHS, Material
from brakelab.study.case import Solution

if TYPE_CHECKING:
    from brakelab.fem.domain import Domain
    from brakelab.fem.elasticity.stress import Stresses

_UNSETTLED = 0.05
_SINGULAR_PEAK = 1.005
"""A peak at a singular edge is told of if it is so much higher than any that converges."""


def peak_values(elastic: fem.ElasticSolution) -> dict[str, Value]:
    return {
        "max_von_mises": Value(elastic.von_mises.max(), "MPa"),
        "design_stress": Value(
            max(judged(elastic, zone).equivalent.max(initial=0) for zone in range(len(elastic.model.zones))), "MPa"
        ),
        "max_displacement": Value(elastic.max_displacement, "mm"),
    }


def judged(elastic: fem.ElasticSolution, zone: int) -> Stresses:
    """The stresses of a zone that its margins rest on."""
    return elastic.design.zones[zone] if elastic.design else _raw(elastic, zone)


def _raw(elastic: fem.ElasticSolution, zone: int, among: Array | None = None) -> Stresses:
    from brakelab.fem.elasticity.stress import Stresses, von_mises

    mesh = elastic.model.mesh
    nodes = np.unique(mesh.cells[elastic.model.zones[zone][1]]) if among is None else np.arange(len(mesh.points))[among]
    stress = elastic.zone_stress(zone)[nodes]
    return Stresses(nodes, stress, von_mises(stress), 0.0 * nodes, 0.0 * nodes)


Criteria: TypeAlias = dict[str, tuple[Array, Array]]
"""For each margin that a material allows: the demand and the capacity at each of some places."""


def criteria_of(material: Material, stresses: Stresses, temperatures: Array) -> Criteria:
    """Von Mises goes against yield. Unless the material yields first, the principal stresses go against its strengths,
    alone and, by the modified Mohr criterion, together.
    """
    from brakelab.fem.elasticity.stress import principal

    known = {name: material.at(name, temperatures) for name in STRENGTHS if getattr(material, name)}
    criteria = {"yield": (stresses.equivalent, known["yield_strength"])} if material.yield_strength else {}
    tensile = known.get("ultimate_strength") if _is_brittle(material) else None
    compressive = known.get("compressive_strength")
    if tensile is None and compressive is None:
        return criteria
    least, _, greatest = principal(stresses.tensors).T
    if tensile is not None:
        criteria["tension"] = greatest, tensile
    if compressive is not None:
        criteria["compression"] = -least, compressive
    if tensile is not None and compressive is not None:
        tension = np.maximum(greatest, 0)
        criteria["mohr"] = tension + np.maximum(0, -least - tension) * tensile / compressive, tensile
    return criteria


def criteria_in(model: fem.ElasticModel, zone: int, stresses: Stresses) -> Criteria:
    material, cells = model.zones[zone]
    varies = any(isinstance(getattr(material, name), tuple) for name in STRENGTHS)
    temperatures = model.nodal_temperature(cells)[stresses.nodes] if varies else np.zeros(len(stresses.nodes))
    return criteria_of(material, stresses, temperatures)


def _is_brittle(material: Material) -> bool:
    yielding, breaking = (material.value(name) if getattr(material, name) else inf for name in STRENGTHS[:2])
    return bool(material.compressive_strength) or breaking < yielding


def temperature_margins(material: Material, peak: float, suffix: str = "") -> Iterator[Margin]:
    for name, limit in (("temperature", material.max_temperature), ("fade", material.fade_temperature)):
        if limit is not None:
            yield Margin(f"{name}{suffix}", peak, limit, "degC")


def zone_suffixes(domain: Domain) -> list[str]:
    """What tells the margins of one material from those of another."""
    names = [material.name for material, _ in domain.zones]
    return [
        f" ({name if name and names.count(name) == 1 else f'material {number}'})" if len(names) > 1 else ""
        for number, name in enumerate(names, 1)
    ]


def zone_name(domain: Domain, zone: int) -> str:
    """The start of a sentence."""
    material, cells = domain.zones[zone]
    return f"The material of '{domain.mesh.bodies[domain.mesh.body_of_cell[cells[0]]]}', {material.label},"


def strength_margins(elastic: fem.ElasticSolution, nodes: Array | None = None) -> Iterator[Margin]:
    """For each material: from a solid's design stresses, or from the raw stresses of some `nodes`."""
    for zone, suffix in enumerate(zone_suffixes(elastic.model)):
        stresses = judged(elastic, zone) if nodes is None else _raw(elastic, zone, nodes)
        stresses = stresses if len(stresses.nodes) else _raw(elastic, zone)
        for name, (demands, capacities) in criteria_in(elastic.model, zone, stresses).items():
            worst = (demands / capacities).argmax()
            yield Margin(f"{name}{suffix}", demands[worst], capacities[worst], "MPa")


def peak_warnings(solution: Solution) -> Iterator[str]:
    """Whether each material's peak stress can be believed, for a solution whose details are an elastic one."""
    elastic = solution.details
    highest, suffixes = float(elastic.von_mises.max()), zone_suffixes(elastic.model)
    if highest < 1e-5 * elastic.thermal_stress_scale or highest == 0:
        return
    criteria = [criteria_in(elastic.model, zone, _raw(elastic, zone)) for zone in range(len(suffixes))]
    for zone, (_, peak, tension, compression) in enumerate(elastic.peaks()):
        if criteria[zone] or peak == highest:
            yield from _doubts(solution, zone, suffixes[zone])
        lacking = {
            (): ("strength", peak if any(criteria) else 0),
            ("tension",): ("compressive_strength", compression * (compression > tension)),
            ("compression",): ("ultimate_strength", tension * (tension > 0.01 * peak)),
        }
        key, stress = lacking.get(tuple(criteria[zone]), ("", 0))
        if stress > 0:
            yield f"{zone_name(elastic.model, zone)} has no {key}, so no margin covers its {stress:.4g} MPa."
    if elastic.max_displacement > 0.1 * elastic.model.mesh.extent:
        yield "The displacement exceeds a tenth of the part's size, which is beyond linear elasticity; check the loads."


def _governing(elastic: fem.ElasticSolution, zone: int, stresses: Stresses) -> Array:
    """The shares of the strength that the least margin's criterion uses."""
    shares = [demands / capacities for demands, capacities in criteria_in(elastic.model, zone, stresses).values()]
    return max(shares or [stresses.equivalent], key=lambda each: each.max(initial=0))


def _doubts(solution: Solution, zone: int, suffix: str) -> Iterator[str]:
    elastic = solution.details
    stresses = judged(elastic, zone)
    if not len(demands := _governing(elastic, zone, stresses)):
        return
    peak, raw = float(demands.max()), _raw(elastic, zone)
    node, raw_demands = int(stresses.nodes[demands.argmax()]), _governing(elastic, zone, raw)
    converging = _SINGULAR_PEAK * demands[stresses.gauges == 0].max(initial=0)
    if elastic.design and max(peak, raw_demands.max()) > converging:
        highest = node if peak > raw_demands.max() else int(raw.nodes[raw_demands.argmax()])
        yield (
            f"The peak stress{suffix} is singular: it lies at {elastic.design.cause_near(highest)}, at "
            f"{_place(elastic, highest)} mm. There it rises without limit as the mesh is refined, so max_von_mises "
            "depends on the mesh. The design stress and the margins take the wall's structural stress in its place, "
            "which leaves out the notch; for fatigue or a brittle material, model the fillet or the real support."
        )
    if solution.coarser and solution.passes == ():
        before = float(_governing(coarser := solution.coarser.details, zone, judged(coarser, zone)).max(initial=0))
        ratio = max(peak, 1e-300) / max(before, 1e-300)
        if abs(change := (ratio if solution.second_mesh == "coarser" else 1 / ratio) - 1) > _UNSETTLED:
            yield (
                f"The design stress{suffix} at {_place(elastic, node)} mm changed by {100 * change:+.0f} % with "
                "refinement and has not converged; refine the mesh there."
            )


def _place(elastic: fem.ElasticSolution, node: int) -> list[float]:
    return list((elastic.model.mesh.points[node].round(2) + 0.0).tolist())
