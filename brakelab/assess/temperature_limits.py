"""A material at its hottest: its margins, and whether its figures still hold there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from brakelab.analysis.states import Loading, Solved
from brakelab.core.expressions import Expression
from brakelab.core.findings import Margin
from brakelab.materials.material import STRENGTHS, Material
from brakelab.meshing.follow.temperature import sampled

_WEAKENS = 150
"""In °C. Above it, the strength of many metals is notably less than at room temperature."""


def temperature_margins(material: Material, peak: float, label: str = "") -> Iterator[Margin]:
    """Against the limits that it has. The `label` tells it from a part's other materials."""
    for kind, limit in (("temperature", material.max_temperature), ("fade", material.fade_temperature)):
        if limit is not None:
            yield Margin.of(kind, peak, limit, "degC", material=label)


def short_rows_warnings(material: Material, peak: float) -> Iterator[str]:
    return material.beyond_rows(peak, "youngs_modulus", "expansion", *STRENGTHS)


def single_strength_warnings(material: Material, peak: float) -> Iterator[str]:
    fixed = [name for name in STRENGTHS if isinstance(getattr(material, name), float)]
    if peak > _WEAKENS and fixed and not isinstance(material.yield_strength, tuple):
        yield (
            f"{material.label} reaches {peak:.4g} °C, but has one {fixed[0]} for all temperatures; if that "
            "is for a cold part, give it as rows."
        )


def zone_peaks(loading: Loading) -> list[float]:
    """The highest temperature of each zone, at any time; nothing if the load case has no temperature."""
    elastic_model, mesh = loading.elastic_model, loading.elastic_model.mesh
    hottest = loading.model.temperature_in(loading.load_case, loading.heating.hottest if loading.heating else None)
    if hottest is None:
        return []
    if isinstance(hottest, Expression):  # whose peak may lie between the nodes
        samples, by_cell = sampled(mesh, hottest), np.full(len(mesh.cells), -np.inf)
        np.maximum.at(by_cell, samples.cells, samples.given)
        return [float(by_cell[cells].max()) for _, cells in elastic_model.zones]
    hot = replace(elastic_model, temperature=hottest)
    return [float(hot.nodal_temperature(cells)[mesh.cells[cells]].max()) for _, cells in elastic_model.zones]


def material_peaks(solved: Solved) -> list[tuple[Material, float]]:
    """Each material with its highest temperature in any load case."""
    by_load_case = [zone_peaks(load_case.reported(Loading)) for load_case in solved.load_cases.values()]
    materials = [material for material, _ in solved.worst.fem_model.zones]
    return list(zip(materials, map(max, zip(*filter(None, by_load_case), strict=True)), strict=False))
