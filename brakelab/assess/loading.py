"""What acts on the part: its size and its heat, and whether the mesh has the loads that the case file states."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from brakelab.analysis.states import Loading, Solved, StaticState
from brakelab.assess.assessment import Assessment, Quantity, Reading
from brakelab.assess.gather import Assessor
from brakelab.assess.hand_checks import HAND_CHECKS
from brakelab.assess.heat import HEAT
from brakelab.assess.temperature_limits import material_peaks, short_rows_warnings
from brakelab.core.arrays import sample
from brakelab.core.findings import Check, named
from brakelab.core.solution import Solution
from brakelab.meshing.follow import temperature
from brakelab.model.patterns import INTEGRAL_TOLERANCE
from brakelab.model.structural import StructuralModel

LOADING = Assessment()
_MASS_TOLERANCE = 0.005
"""Half of the default accuracy. The refinement aims at a fifth of it."""


def _quantities(model: StructuralModel) -> Iterator[Quantity]:
    yield Quantity("volume", "mm^3", for_all="of the worst")
    if model.has_density:
        yield Quantity("mass", "kg", for_all="of the worst")
    if model.heated_by:
        yield Quantity("peak_stress_time", "s", for_all="of the worst")
        yield Quantity("peak_temperature", "degC", for_all="of the worst")


@LOADING.values(Loading, _quantities)
def _size_and_heat(loading: Loading) -> Iterator[Reading]:
    model = loading.model
    yield Reading("volume", loading.elastic_model.volume)
    if model.has_density:
        yield Reading("mass", model.statics.mass)
    if loading.heating:
        yield Reading("peak_stress_time", loading.time)
        heat, datum = loading.heating.state, model.keys.reference_temperature
        factor = model.factor(loading.load_case, "temperature")
        # It must settle too, as the stresses' own estimate does not see the temperatures' error.
        scale = abs(factor) * heat.heat.temperature_range
        yield Reading("peak_temperature", datum + factor * (heat.peak_temperature - datum), scale=scale)


@LOADING.checks(StaticState)
def _applied_temperature(state: StaticState) -> Iterator[Check]:
    """A miss counts against the temperature's range, or against the change that would double the peak stress."""
    stated, elastic = state.model.temperature_field, state.elastic
    if stated is None or elastic.model.temperature is None:
        return
    samples = temperature.sampled(elastic.model.mesh, stated)
    stress_per_kelvin = max(
        material.value("youngs_modulus") * abs(material.value("expansion")) / (1 - material.value("poisson_ratio"))
        for material in state.model.part.body_materials.values()
    )
    worst = samples.misses.argmax()
    yield Check(
        "applied_temperature",
        samples.modelled[worst],
        samples.given[worst],
        tolerance=temperature.TOLERANCE,
        unit="degC",
        scale=max(samples.span, elastic.von_mises.max() / (stress_per_kelvin or 1e-12)),
        source=(
            "The elements' temperature against yours where they differ most, at "
            f"{samples.points[worst].round(2).tolist()} mm. For a jump, cut the solid there"
        ),
    )


@LOADING.overall_checks
def _applied_pressure(solution: Solution[Solved]) -> Iterator[Check]:
    """Of the pressure that varies over its faces and is worst integrated. The reactions balance whatever was found."""
    loading, checks = solution.details.worst.reported(Loading), []
    for applied in loading.model.applied_loads:
        if (pattern := applied.pattern) and pattern.varies_in_space and pattern.integrals[1]:
            where = loading.elastic_model.load_quadrature(applied.load)
            checks.append(
                Check(
                    "applied_pressure",
                    float(where.integral(np.abs(sample(pattern.expression, where.points)))),
                    pattern.integrals[1],
                    tolerance=INTEGRAL_TOLERANCE,
                    unit="N",
                    source=f"The pressure on '{applied.load.on}', integrated on the mesh and on the CAD faces",
                    formula=r"\int |p| \, dA",
                )
            )
    yield from sorted(checks, key=lambda check: check.error)[-1:]


@LOADING.overall_checks
def _meshed_mass(solution: Solution[Solved]) -> Iterator[Check]:
    loading = solution.details.worst.reported(Loading)
    if loading.model.needs_mass:
        yield Check(
            "meshed_mass",
            loading.elastic_model.meshed_mass,
            loading.model.statics.mass,
            tolerance=_MASS_TOLERANCE,
            unit="kg",
            source="The elements' mass, against that of the CAD solids",
            formula=r"m = \int \rho \, dV",
        )


@LOADING.overall_checks
def _of_the_thermal_case(solution: Solution[Solved]) -> Iterator[Check]:
    if heating := solution.details.worst.reported(Loading).heating:
        thermal = Assessor(heating.solved.model, [HAND_CHECKS, HEAT])
        for check in thermal.checks(thermal.solution(heating.solved)):
            yield replace(check, name=named("thermal", check.name))


@LOADING.overall_warnings
def _about_temperatures(solution: Solution[Solved]) -> Iterator[str]:
    for material, peak in material_peaks(solution.details):
        yield from short_rows_warnings(material, peak)
    heating = solution.details.worst.reported(Loading).heating
    if heating and not heating.is_well_spanned:
        yield "The temperatures take too many shapes in time for all to be tried, so a worse moment may be missed."
