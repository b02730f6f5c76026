"""The assessment of an assembly's contacts and bolts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from brakelab import fem
from brakelab.analysis.states import LoadCase, StaticState
from brakelab.assess.assessment import Assessment, Quantity, Reading
from brakelab.assess.bolts import bolt_loads, bolt_margins, bolt_warnings
from brakelab.assess.clamping import clamping_margins
from brakelab.assess.contacts import contact_checks, contact_values, contact_warnings
from brakelab.assess.mesh_error import unsettled_warnings
from brakelab.assess.stresses import LEAST_SCALE
from brakelab.core.findings import Check, Margin, Value, named
from brakelab.core.solution import Solution
from brakelab.model.structural import StructuralModel

if TYPE_CHECKING:
    from brakelab.adapt.contact_error import ContactErrors

CONNECTIONS = Assessment()
_CONTACT_UNITS = {
    **dict.fromkeys(("peak_pressure", "mean_pressure"), "MPa"),
    **dict.fromkeys(("area", "stuck_area"), "mm^2"),
    **dict.fromkeys(("normal_force", "friction_force", "force_x", "force_y", "force_z"), "N"),
    **dict.fromkeys(("slip", "opening"), "mm"),
}
_BOLT_UNITS = {"force": "N", "shear": "N", "moment": "N*m"}
_IDLE = 1e-3
"""Of the greatest force. A contact that carries less holds up no refinement."""
_MOSTLY_PRESSED = 0.5
"""Of the area over which a contact conducts. With less, an even conductance is told of."""
_AREA_SCALE = 3
"""A patch's area need only be a third as accurate as the rest."""


def connection_values(assembly: fem.AssemblySolution) -> dict[str, Value]:
    """Of each contact and each bolt, with its name in front."""
    values = {}
    for tight, loaded in zip(assembly.tight_interfaces, assembly.interfaces, strict=True):
        for kind, number in contact_values(tight, loaded)._asdict().items():
            values[named(loaded.mortar.pair.name, kind)] = Value(number, _CONTACT_UNITS[kind])
    for shank, load in zip(assembly.layout.shanks, bolt_loads(assembly), strict=True):
        for kind, number in load._asdict().items():
            values[named(shank.bolt.name, kind)] = Value(number, _BOLT_UNITS[kind])
    return values


def _quantities(model: StructuralModel) -> Iterator[Quantity]:
    keys = model.part.connection_keys
    yield from (Quantity(kind, unit, entry.name) for entry in keys.contacts for kind, unit in _CONTACT_UNITS.items())
    yield from (Quantity(kind, unit, entry.name) for entry in keys.bolts for kind, unit in _BOLT_UNITS.items())


@CONNECTIONS.values(StaticState, _quantities)
def _values(state: StaticState) -> Iterator[Reading]:
    """The forces must settle, which only their change from pass to pass can tell."""
    if (assembly := state.assembly) is None:
        return
    values = {name: value.value for name, value in connection_values(assembly).items()}
    forces = [named(interface.mortar.pair.name, "normal_force") for interface in assembly.interfaces]
    forces += [named(shank.bolt.name, "force") for shank in assembly.layout.shanks]
    greatest = max(values[name] for name in forces)
    estimated = [Reading(name, values[name], 0.0, max(values[name], LEAST_SCALE * greatest)) for name in forces]
    for errors in state.contact_errors:
        if errors.interface.normal_force > _IDLE * greatest:
            estimated += _with_errors(errors, values, must_peak_settle=not state.model.mode_count)
    yield from estimated
    yield from (Reading(name, values[name]) for name in values.keys() - {reading.name for reading in estimated})


def _with_errors(errors: ContactErrors, values: dict[str, float], must_peak_settle: bool) -> Iterator[Reading]:
    """Modes depend on the area that is pressed, but not on the peak."""
    contact = errors.interface.mortar.pair.name
    peak, area, mean = (named(contact, kind) for kind in ("peak_pressure", "area", "mean_pressure"))
    if not errors.is_peak_singular:
        yield Reading(peak, values[peak], errors.of_the_peak, errors.scale if must_peak_settle else None)
    area_scale = _AREA_SCALE * values[area] if errors.is_hertzian.any() else None
    yield Reading(area, values[area], errors.of_the_area, area_scale)
    yield Reading(mean, values[mean], values[mean] * errors.of_the_area / (values[area] or 1))


@CONNECTIONS.checks(StaticState)
def _laws(state: StaticState) -> Iterator[Check]:
    if state.assembly:
        yield from contact_checks(state.assembly)


@CONNECTIONS.margins(StaticState)
def _margins(state: StaticState) -> Iterator[Margin]:
    if state.assembly:
        yield from bolt_margins(state.assembly, state.model.part.connections.bolts)
        yield from clamping_margins(state.assembly)


@CONNECTIONS.warnings(StaticState)
def _warnings(state: StaticState, solution: Solution[LoadCase]) -> Iterator[str]:
    if state.assembly:
        yield from contact_warnings(state.assembly, state.contact_errors)
        yield from bolt_warnings(state.assembly, state.model.part.connections.bolts)
        names = [quantity.name for quantity in _quantities(state.model) if quantity.name in solution.scales]
        yield from unsettled_warnings(state.model.part, solution, {name: solution.scales[name] for name in names})


@CONNECTIONS.warnings(StaticState)
def _about_heat_through_open_contacts(state: StaticState, _: Solution[LoadCase]) -> Iterator[str]:
    if state.assembly and state.model.thermal and state.elastic.model.temperature is not None:
        for contact, interface in zip(state.model.thermal.contacts, state.assembly.interfaces, strict=True):
            if contact.conducts and (share := interface.area / contact.area) < _MOSTLY_PRESSED:
                yield (
                    f"Heat crosses the contact '{contact.name}' evenly, but only {share:.0%} of it is pressed; give a "
                    "conductance that is the mean over all of it."
                )
