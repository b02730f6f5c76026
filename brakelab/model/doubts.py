"""What can be solved but may not be what the user means, as far as the CAD model tells. Each is a sentence."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from brakelab import fem
from brakelab.core.arrays import Point
from brakelab.geometry import select
from brakelab.geometry.joints import JointKind
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import measure_of
from brakelab.model.heat_keys import HELD, BoundaryEntry
from brakelab.model.load_keys import PRESSURE, LoadEntry, SupportEntry
from brakelab.model.part import MATERIAL, PartModel
from brakelab.model.structural import Model, StructuralModel
from brakelab.model.thermal import ThermalModel

_SNUG = 0.02
"""Of a bolt's yield load. A preload below it was more likely meant in kN."""
_EARTH_IN_MM = 9810
"""Gravity in mm/s², as other programs want it."""
_OFF_CENTRE = 1e-3
"""Of the part's size: how far a spin's axis may miss the centre of mass by rounding."""


def doubts_about(model: Model) -> Iterator[str]:
    yield from _about_the_part(model.part)
    if isinstance(model, ThermalModel):
        yield from _about_boundaries(model)
        yield from _about_interfaces(model)
        yield from _about_heat_contacts(model)
        return
    yield from _about_shared_faces(model)
    yield from _about_load_cases(model)
    yield from _about_inertia(model)
    yield from _about_contacts(model.part)
    yield from _about_bolts(model.part)
    yield from _about_probes(model.part)
    yield from _about_sections(model)
    if model.thermal:
        yield from (f"In the thermal case: {doubt}" for doubt in doubts_about(model.thermal))


def _about_the_part(part: PartModel) -> Iterator[str]:
    yield from (f"{doubt[0].upper()}{doubt[1:]}." for doubt in part.assembly.doubts)
    materials = part.keys.materials
    for first, second, _ in part.regions.overlaps():
        if first.purpose == second.purpose == MATERIAL and not materials[first.on].is_same(materials[second.on]):
            yield f"'{first.on}' and '{second.on}' share solids, which get the material of '{second.on}'."
    for material in part.body_materials.values():
        yield from material.implausible()
    yield from part.regions.warnings


def _about_shared_faces(model: StructuralModel) -> Iterator[str]:
    def act_together(*loads: LoadEntry) -> bool:
        return any(all(model.factor(load_case, load.name) for load in loads) for load_case in model.load_cases)

    for first, second, size in model.part.regions.overlaps():
        match first.entry, second.entry:
            case SupportEntry(is_clamp=True), LoadEntry():
                yield f"'{first.on}' is clamped where '{second.on}' is loaded, so the part does not feel that load."
            case LoadEntry() as one, LoadEntry() as other:
                if first.purpose == second.purpose == PRESSURE and act_together(one, other):
                    yield f"The pressures on '{first.on}' and '{second.on}' share {size:.5g} mm², where they add up."


def _about_load_cases(model: StructuralModel) -> Iterator[str]:
    for name in model.load_names:
        if not any(model.factor(load_case, name) for load_case in model.load_cases):
            yield f"No load case has a factor on '{name}', so it never acts."
    if model.keys.load_cases and any(support.is_moved and not support.name for support in model.keys.supports):
        yield "A support's displacement has no name, so it acts in full in every load case."


def _about_inertia(model: StructuralModel) -> Iterator[str]:
    from brakelab.fem.elasticity.inertia import field_at

    gravity, spin = model.keys.gravity, model.keys.spin
    if gravity and abs(np.linalg.norm(gravity) / _EARTH_IN_MM - 1) < 0.01:
        yield "The gravity is a thousand times the Earth's; a bare number is in m/s²."
    if model.keys.masses and not model.needs_mass:
        yield "The masses load nothing, as there is neither gravity nor spin; add the gravity that acts on them."
    if model.is_free and gravity:
        yield "A free part falls freely, so gravity changes its acceleration but none of its stresses."
    if model.is_free and spin:
        # At 1 rad/s, a point's centrifugal acceleration is its distance from the axis.
        offset = np.linalg.norm(field_at(fem.Spin(1, spin.axis, spin.through).field, model.statics.masses.centre))
        if offset > _OFF_CENTRE * model.part.regions.part.extent:
            yield (
                f"The spin's axis misses the centre of mass by {offset:.3g} mm. A free part has no bearing to hold "
                "it there, so its stresses are those of a spin about its own centre."
            )


def _touching_bodies(part: PartModel) -> set[str]:
    return {body for contact in part.connections.contacts for side in contact.bodies for body in side}


def _about_contacts(part: PartModel) -> Iterator[str]:
    contacts, touching = part.connections.contacts, _touching_bodies(part)
    sides = [side for contact in contacts for side in contact.bodies]
    for joint in part.assembly.joints:
        pair = {*joint.between}
        if joint.kind == JointKind.BONDED and pair <= touching and not any(pair <= side for side in sides):
            yield f"{joint}, as no contact names that pair."
    named = {(cover.face, cover.by) for contact in contacts for cover in contact.covers}
    for contact in contacts:
        if left_out := [cover for cover in contact.left_out if (cover.face, cover.by) not in named]:
            area = sum(measure_of(patch) for cover in left_out for patch in cover.patches) / 2  # seen from both sides
            yield (
                f"The solids of '{contact.entry.name}' also touch over {area:.4g} mm² outside its regions, where they "
                "can pass through each other; name those faces too, or the solids."
            )


def _about_bolts(part: PartModel) -> Iterator[str]:
    for bolt in part.connections.bolts:
        name, preload = bolt.entry.name, bolt.entry.preload
        if not part.assembly.bonded_to(bolt.bodies) & _touching_bodies(part):
            yield f"The bolt '{name}' clamps no contact, so its joint can neither open nor slip; add one."
        if 0 < preload < _SNUG * bolt.entry.yield_load:
            yield f"The bolt '{name}' has a preload of only {preload:g} N; a bare number is in newtons."


def _about_probes(part: PartModel) -> Iterator[str]:
    for name, point in part.keys.probes.items() if part.keys.materials else ():
        holders = [solid for solid in part.body_of_solid if select.distance(solid, point) < select.TOLERANCE]
        if holders and not part.is_of_one_material(holders):
            yield f"The probe '{name}' lies between two materials, where the stress jumps; move it into one."


def _about_sections(model: StructuralModel) -> Iterator[str]:
    for name, section in model.sections.items():
        if (areas := int((section.loops > 0).sum())) > 1:
            yield f"The section '{name}' cuts {areas} areas, and its nominal stress takes them as one beam."
        if not model.part.is_of_one_material(section.solids):
            yield f"The section '{name}' cuts several materials, and its nominal stress takes them as one."


def _about_boundaries(model: ThermalModel) -> Iterator[str]:
    """A flux, a film and radiation go together on one face. Two of a kind are more likely a slip."""
    for first, second, size in model.part.regions.overlaps():
        if not (isinstance(first.entry, BoundaryEntry) and isinstance(second.entry, BoundaryEntry)):
            continue
        subject = f"Two conditions, on '{first.on}' and on '{second.on}', share {size:.5g} mm² of faces"
        exchanges = [use.purpose for use in (first, second) if use.purpose != HELD]
        if len(exchanges) == 1:
            yield f"{subject}: the temperature is fixed there, so {exchanges[0].name} has no effect."
        elif exchanges and first.purpose == second.purpose:
            yield f"{subject}: both give {first.purpose.name}, and they add up there."
    for name in (entry.on for entry in model.keys.boundaries):
        if model.part.shapes(name)[0].ShapeType() in ("Edge", "Vertex"):
            yield f"'{name}' has no area, so the heat that it passes depends on the mesh; hold a face instead."


def _about_interfaces(model: ThermalModel) -> Iterator[str]:
    for interface in model.keys.interfaces:
        faces = model.shared_faces(interface)
        for name, point in model.part.keys.probes.items():
            if _lies_on(faces, point):
                yield f"The probe '{name}' lies in an interface, where the temperature jumps; move it into one solid."


def _lies_on(faces: Iterable[cq.Shape], point: Point) -> bool:
    return any(select.distance(face, point) < select.TOLERANCE for face in faces)


def _about_heat_contacts(model: ThermalModel) -> Iterator[str]:
    for contact in model.contacts:
        if not contact.area:
            yield f"No heat crosses the contact '{contact.name}', as it touches only along a line or at a point."
        if contact.gap and not contact.conducts:
            yield f"No film and no radiation reaches into the gap of {contact.gap:.3g} mm in '{contact.name}'."
        if not contact.conducts:
            continue
        if contact.gap:
            yield f"The contact '{contact.name}' passes heat with its conductance across a gap of {contact.gap:.3g} mm."
        if contact.idle_area:
            yield (
                f"No heat crosses {contact.idle_area:.4g} mm² of the contact '{contact.name}', where its faces are a "
                "little further apart; for a conductance there, give those faces a contact of their own."
            )
        if left_out := sum(measure_of(patch) for cover in contact.placed.left_out for patch in cover.patches) / 2:
            yield f"The solids of '{contact.name}' also touch over {left_out:.4g} mm² outside its regions."
        for name, point in model.part.keys.probes.items():
            if all(_lies_on(faces, point) for faces in contact.faces):
                yield f"The probe '{name}' lies in a contact, where the temperature jumps; move it into one solid."
        for entry in (entry for entry in model.keys.boundaries if entry.flux is not None):
            first, second = (set(faces) & set(model.part.shapes(entry.on)) for faces in contact.faces)
            if first and second:
                yield f"The flux on '{entry.on}' acts on both sides of the contact '{contact.name}', so twice there."
