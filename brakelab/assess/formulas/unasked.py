"""The assessment that looks for each of the formulas."""

from __future__ import annotations

from collections.abc import Iterator

from brakelab.analysis.states import StaticState
from brakelab.assess.assessment import Assessment
from brakelab.assess.clamping import clamps_of
from brakelab.assess.formulas.beam import beam_predictions
from brakelab.assess.formulas.disc import disc_predictions
from brakelab.assess.formulas.hertz import hertz_check
from brakelab.assess.formulas.lame import lame_check
from brakelab.assess.formulas.load_factor import load_factor_check
from brakelab.core.findings import Check
from brakelab.model.part_keys import DEFAULT_ACCURACY

FORMULAS = Assessment()


@FORMULAS.checks(StaticState)
def _fits_and_patches(state: StaticState) -> Iterator[Check]:
    if (assembly := state.assembly) is None:
        return
    part = state.model.part
    contacts = zip(part.connections.contacts, assembly.tight_interfaces, state.contact_errors, strict=True)
    for contact, tight, errors in contacts:
        yield from lame_check(assembly, contact, tight, part.body_of_solid)
        if errors.is_hertzian[errors.interface.pressure.argmax()]:
            yield from hertz_check(assembly, errors.interface, part.keys.mesh.accuracy or DEFAULT_ACCURACY)


@FORMULAS.checks(StaticState)
def _bolted_joints(state: StaticState) -> Iterator[Check]:
    if (assembly := state.assembly) is None:
        return
    clamps = clamps_of(assembly)
    for number, bolt in enumerate(state.model.part.connections.bolts):
        if bolt.entry.preload:
            joints = [assembly.tight_interfaces[clamp.contact] for clamp in clamps if clamp.bolt == number]
            yield load_factor_check(assembly, number, bolt, joints)


@FORMULAS.checks(StaticState, last_mesh_only=True)
def _beams_and_discs(state: StaticState) -> Iterator[Check]:
    """Their formulas have no thermal stress."""
    elastic, model = state.elastic, state.model
    if elastic.model.temperature is None:
        beams = beam_predictions(elastic, model)
        discs = () if state.assembly else disc_predictions(elastic, list(model.part.body_of_solid))
        yield from (prediction.check(elastic) for prediction in (*beams, *discs))
