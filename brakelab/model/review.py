"""A model as the user is shown it before it is meshed: each condition in words, the totals, and the doubts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import pi

import numpy as np

from brakelab.core.findings import named
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import measure_of
from brakelab.model.connections import PlacedBolt, PlacedContact
from brakelab.model.doubts import doubts_about
from brakelab.model.heat_contacts import HeatContact
from brakelab.model.loads import rounded, shown
from brakelab.model.refusals import refuse_geometry
from brakelab.model.setup import Condition, Setup, Total
from brakelab.model.structural import Model, StructuralModel
from brakelab.model.thermal import ThermalModel


def review(model: Model) -> Setup:
    """Raises `InputError` for whatever can be refused without a mesh."""
    regions = model.part.regions
    refuse_geometry(model)
    doubts = list(doubts_about(model))
    if isinstance(model, ThermalModel):
        conditions, totals = _thermal_conditions(model), _heat_totals(model)
    else:
        conditions, totals = _structural_conditions(model), _load_totals(model)
    return Setup(regions.part, regions.assembly, list(conditions), dict(totals), doubts)


def _structural_conditions(model: StructuralModel) -> Iterator[Condition]:
    yield from (Condition("support", support.on, support.describe()) for support in model.keys.supports)
    yield from (applied.condition for applied in model.applied_loads)
    for mass in model.point_masses:
        point = shown(np.asarray(mass.at), model.part.drawn.extent)
        yield Condition("load", mass.on, f"a mass of {mass.mass:g} kg at {point} mm")
    conducting = {heat.name: heat for heat in model.thermal.contacts if heat.conducts} if model.thermal else {}
    for contact in model.part.connections.contacts:
        entry = contact.entry
        interference = f", interference {entry.interference:g} mm" if entry.interference else ""
        terms = f"friction {entry.friction:g}{interference}"
        if heat := conducting.get(entry.name):
            terms += f", {_conduction(heat)}"
        yield from _sides_of(contact, model.part.covered_faces(contact, contact.covers), terms)
    for bolt in model.part.connections.bolts:
        yield from _seats_of(bolt)


def _sides_of(contact: PlacedContact, faces: Sequence[Sequence[cq.Shape]], terms: str) -> Iterator[Condition]:
    """Each shows only some `faces`."""
    between = contact.entry.between
    for own, other, shown_faces in zip(between, between[::-1], faces, strict=True):
        yield Condition("contact", own, f"{contact.entry.name}: in contact with '{other}', {terms}", faces=shown_faces)


def _seats_of(bolt: PlacedBolt) -> Iterator[Condition]:
    entry = bolt.entry
    terms = f"{entry.size} of grade {entry.grade}, grip {bolt.grip:.4g} mm, preload {entry.preload:g} N"
    for region, end in zip(bolt.regions, ("head", "thread" if bolt.seats[1].is_thread else "nut"), strict=True):
        yield Condition("bolt", region, f"{entry.name}: the {end} of an {terms}")


def _load_totals(model: StructuralModel) -> Iterator[tuple[str, Total]]:
    from brakelab.fem.elasticity.inertia import body_field

    keys = model.keys
    if model.has_inertia:
        yield "mass", (model.statics.mass, "kg")
    if keys.masses:
        yield "point_masses", (sum(entry.mass for entry in keys.masses), "kg")
    if keys.gravity:
        yield "gravity", (list(keys.gravity), "m/s^2")
    if keys.spin:
        yield "spin", (keys.spin.speed * 30 / pi, "rpm")
    for load_case in model.load_cases if keys.loads or model.has_inertia else ():
        field = body_field(model.gravity_in(load_case), model.spin_in(load_case))
        resultant, gross_force = model.statics.total(model.loads_in(load_case), field, np.zeros(3))
        force, moment = resultant[:3], resultant[3:] / 1e3
        # Loads that cancel leave only rounding, which is judged against the sum of their sizes.
        gross_moment = max(gross_force * model.part.regions.part.extent / 1e3, float(np.linalg.norm(moment)))
        yield named(load_case, "force"), (rounded(force, gross_force), "N")
        yield named(load_case, "moment_about_origin"), (rounded(moment, gross_moment), "N*m")


def _thermal_conditions(model: ThermalModel) -> Iterator[Condition]:
    yield from (applied.condition for applied in model.boundaries)
    for interface in (entry for entry in model.keys.interfaces if not model.is_a_contact(entry)):
        (first, second), area = interface.between, sum(map(measure_of, model.shared_faces(interface)))
        text = f"a conductance of {interface.conductance:g} W/(m²·K) to '{second}', over {area:.5g} mm²"
        yield Condition("cooling", first, text)
    for contact in model.contacts:
        yield from _sides_of(contact.placed, contact.faces, _conduction(contact))


def _conduction(contact: HeatContact) -> str:
    return f"a conductance of {contact.conductances[0]:g} W/(m²·K) over {contact.area:.5g} mm²"


def _heat_totals(model: ThermalModel) -> Iterator[tuple[str, Total]]:
    if model.fluxes:
        yield "heat_input", (sum(flux.net_heat for flux in model.fluxes), "J" if model.keys.duration else "W")
