"""Plane cuts that a case file names: their forces, the beam formula's stress, and their check against statics."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from brakelab.analysis.states import LoadCase, Loading, StaticState
from brakelab.analytic.beams import normal_stresses
from brakelab.assess.assessment import Assessment, Quantity, Reading
from brakelab.assess.stresses import LEAST_SCALE, unsettled_stresses
from brakelab.core.arrays import Array
from brakelab.core.findings import IDLE, Check, named
from brakelab.core.solution import Solution
from brakelab.geometry.cross_section import CrossSection
from brakelab.model.structural import StructuralModel

SECTIONS = Assessment()
SECTION_STRESSES = Assessment()
"""For a case whose mesh is refined for its stresses. It comes after `SECTIONS`."""
_TOLERANCE = 0.005
"""Statics is exact, and each side integrates a load across the plane to about 0.2 %."""
_UNITS = {
    "area": "mm^2",
    **{f"force_{axis}": "N" for axis in "xyz"},
    **{f"moment_{axis}": "N*m" for axis in "xyz"},
    "nominal_stress": "MPa",
}


def beam_stresses(section: CrossSection, resultant: Array) -> Array:
    """At the corners of its outline, from a force and a moment in N·mm."""
    force, moment = float(resultant[:3] @ section.plane.normal), section.axes @ resultant[3:]
    return normal_stresses(force, moment, section.area, section.second_moments, section.corners)


def _nominal_stress(section: CrossSection, resultant: Array) -> float:
    return float(np.abs(beam_stresses(section, resultant)).max())


def _force_quantities(model: StructuralModel) -> Iterator[Quantity]:
    return (Quantity(kind, unit, name) for name in model.keys.sections for kind, unit in _UNITS.items())


@SECTIONS.values(LoadCase, _force_quantities)
def _forces(load_case: LoadCase) -> Iterator[Reading]:
    """A part that vibrates without loads has no static state, and no forces."""
    states = load_case.all(StaticState)
    for name, section in load_case.reported(Loading).model.sections.items():
        resultant = states[0].section_resultants[name] if states else np.zeros(6)
        numbers = [section.area, *resultant[:3], *resultant[3:] / 1e3, _nominal_stress(section, resultant)]
        yield from (Reading(named(name, kind), number) for kind, number in zip(_UNITS, numbers, strict=True))


@SECTIONS.checks(StaticState)
def _against_statics(state: StaticState) -> Iterator[Check]:
    elastic = state.elastic
    for name, section in state.model.sections.items():
        by_statics, is_determinate = state.model.statics.through(elastic, section.plane)
        force, moment = np.linalg.norm(by_statics.reshape(2, 3), axis=1)
        force_miss, moment_miss = np.linalg.norm((state.section_resultants[name] - by_statics).reshape(2, 3), axis=1)
        force_scale = max(force, moment / elastic.model.mesh.extent, LEAST_SCALE * elastic.force_balance().scale)
        moment_scale = max(moment, force_scale * section.width)
        source = "The stresses at the cut, against the loads on one side of it in the CAD model"
        source += "" if is_determinate else ", with the FEM's reactions there"
        yield _vector_check(named(name, "force"), np.array([force, force_miss, force_scale]), "N", source, r"\sum F")
        in_newton_metres = 1e-3 * np.array([moment, moment_miss, moment_scale])
        yield _vector_check(named(name, "moment"), in_newton_metres, "N*m", source, r"\sum r \times F")


def _vector_check(name: str, size_miss_and_scale: Array, unit: str, source: str, formula: str) -> Check:
    """The computed value is off by the whole of the vectors' difference."""
    size, miss, scale = size_miss_and_scale
    reason = IDLE if size + miss <= _TOLERANCE * scale else None
    return Check(
        name, size + miss, size, tolerance=_TOLERANCE, unit=unit, scale=scale, source=source, formula=formula,
        reason=reason,
    )  # fmt: skip


def _stress_quantities(model: StructuralModel) -> Iterator[Quantity]:
    return (Quantity("fem_stress", "MPa", name) for name in model.keys.sections)


@SECTION_STRESSES.values(StaticState, _stress_quantities)
def _stresses(state: StaticState) -> Iterator[Reading]:
    """The nominal stress must settle too, which only its change from pass to pass can tell."""
    for name, (stress, point) in state.section_peaks.items():
        error_and_scale = state.stress_errors.at(point) if name in state.regular_section_peaks else None
        yield Reading(named(name, "fem_stress"), stress, *(error_and_scale or ()))
        nominal = _nominal_stress(state.model.sections[name], state.section_resultants[name])
        yield Reading(
            named(name, "nominal_stress"), nominal, 0.0, max(nominal, LEAST_SCALE * state.stress_errors.scale)
        )


@SECTION_STRESSES.warnings(StaticState)
def _about_stresses(state: StaticState, solution: Solution[LoadCase]) -> Iterator[str]:
    for name in state.model.sections:
        if named(name, "fem_stress") not in solution.scales:
            yield f"The section '{name}' goes through a singular edge, so its fem_stress depends on the mesh."
    yield from unsettled_stresses(state, solution, [named(name, "fem_stress") for name in state.model.sections])
