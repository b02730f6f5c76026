"""The one place where a model that cannot be solved is refused, before anything is meshed.

What is wrong within one table, such as a load that its faces cannot carry, is refused where that table is read.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from itertools import combinations

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.parameters import keys_of
from brakelab.geometry import select
from brakelab.geometry.joints import JointKind
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.geometry.surface import mass_properties
from brakelab.materials.material import ELASTIC, TRANSIENT
from brakelab.model.heat_contacts import body_pairs
from brakelab.model.heat_keys import HELD, BoundaryEntry
from brakelab.model.part import PartModel
from brakelab.model.part_keys import PartKeys
from brakelab.model.structural import KEYED_LOADS, Model, StructuralModel
from brakelab.model.thermal import ThermalModel

_ON_THE_PART = 1e-3
"""Of the part's size: a probe's coordinates may be rounded by this much."""
_SAME_PART = 1e-6
"""Of the part's size: by how much the faces of two exports of it may differ."""


def refuse_keys(model: Model) -> None:
    """What the keys alone tell. It reads no part, so it is done whenever a case is made."""
    if isinstance(model, ThermalModel):
        _require_properties(model.part, *(TRANSIENT if model.keys.duration else ("conductivity",)))
        _require_a_duration(model)
        _require_distinct_names(model.part, ())
        return
    _require_properties(model.part, *ELASTIC, *["density"] * model.vibrates)
    _require_supports_and_loads(model)
    _require_distinct_names(model.part, model.keys.sections)
    _require_sections_unlike_supports(model)
    _require_properties(model.part, *["expansion"] * model.is_heated, *["density"] * model.has_inertia)
    _require_one_temperature(model)
    _require_sound_load_cases(model)


def refuse_geometry(model: Model) -> None:
    """What takes the CAD model to tell."""
    _require_probes_on_the_part(model.part)
    if isinstance(model, ThermalModel):
        _require_one_fixed_temperature(model)
        _require_joints_for_interfaces(model)
        _require_distinct_connections(model.part)
        _require_a_way_for_heat(model)
        return
    _require_no_loose_body(model)
    _require_area_under_masses(model)
    _require_pressed_contacts(model)
    _require_distinct_connections(model.part)
    if model.heated_by and model.thermal:
        with keyed("temperature_from"):
            _require_same_part(model.part.drawn, keys_of(model.heated_by, PartKeys).part.load())
            refuse_geometry(model.thermal)


def _require_properties(part: PartModel, *names: str) -> None:
    if not part.keys.materials_by_key:
        raise InputError('this value is missing; add a name such as "7075-T6", or a table of properties', "material")
    for key, material in part.keys.materials_by_key.items():
        material.require(*names, key=key)


def _require_a_duration(model: ThermalModel) -> None:
    keys = model.keys
    if not keys.duration and (keys.steps or any(entry.uses_time for entry in keys.boundaries)):
        raise InputError("time has no meaning in a steady state; give a duration", "duration")


def _needs_loads(model: StructuralModel) -> bool:
    """A part vibrates without any, and a fit or a bolt is a load by itself."""
    return not (model.vibrates or model.part.is_assembly)


def _require_supports_and_loads(model: StructuralModel) -> None:
    if not (model.keys.supports or model.is_free):
        raise InputError(
            "the part is free to move in every translation and rotation; add a [[supports]] table, or free = true",
            "supports",
        )
    if _needs_loads(model) and not model.is_loaded:
        raise InputError("nothing acts on the part; add a [[loads]] table, gravity, spin or a temperature", "loads")
    if model.buckles and not model.is_loaded:
        raise InputError(
            "a buckling factor multiplies the loads, but not the fits and preloads; add a load or a temperature",
            "loads",
        )
    if model.keys.free and model.keys.supports:
        raise InputError("a free part has no supports; remove them, or remove free", "free")


def _require_distinct_names(part: PartModel, sections: Collection[str]) -> None:
    """They stand before the names of values."""
    connections = part.connection_keys
    names = {
        "contacts": [contact.name for contact in connections.contacts],
        "bolts": [bolt.name for bolt in connections.bolts],
    }
    counts = Counter([*names["contacts"], *names["bolts"], *sections, *part.keys.probes])
    for key, own_names in names.items():
        for name in (name for name in own_names if counts[name] > 1):
            raise InputError(f"'{name}' names two contacts, bolts, sections or probes; give each its own name", key)


def _require_sections_unlike_supports(model: StructuralModel) -> None:
    for name in (support.on for support in model.keys.supports if support.on in model.keys.sections):
        raise InputError("a support has this name too, and both give moments; rename one", f"sections.{name}")


def _require_one_temperature(model: StructuralModel) -> None:
    if model.keys.temperature is not None and model.heated_by:
        raise InputError("give either temperature or temperature_from", "temperature_from")


def _require_sound_load_cases(model: StructuralModel) -> None:
    if not model.keys.load_cases:
        return
    for number in (number for number, load in enumerate(model.keys.loads) if not load.name):
        raise InputError("with load_cases each load needs a name; give it one", f"loads.{number}.name")
    names = model.load_names
    for name in (name for name in KEYED_LOADS if names.count(name) > 1):
        raise InputError(f"a load is named '{name}', as the key is; rename the load", "loads")
    for load_case, factors in model.keys.load_cases.items():
        if not load_case or "." in load_case:
            raise InputError(f"'{load_case}' cannot stand before a value's name; give a name with no dot", "load_cases")
        with keyed(f"load_cases.{load_case}"):
            for name in (name for name in factors if name not in names):
                raise InputError(f"there is no load named '{name}'; {suggest(name, names)}", name)
            if not factors or (_needs_loads(model) and not any(factors.values())):
                raise InputError(f"this load case names no load; give factors on {', '.join(names)}")
            if model.keys.spin and factors.get("spin", 0) < 0:
                raise InputError("a spin flings outwards either way; give a positive factor", "spin")


def _require_probes_on_the_part(part: PartModel) -> None:
    placed = part.connections.part
    for name, point in part.keys.probes.items():
        distance = min(select.distance(solid, point) for solid in placed.shape.Solids())
        if distance > _ON_THE_PART * placed.extent:
            raise InputError(
                f"the probe is {distance:.3g} mm outside the part; move it onto the part", f"probes.{name}"
            )


def _require_no_loose_body(model: StructuralModel) -> None:
    """Pieces that only vibrate may each do so freely."""
    if model.vibrates and not (model.keys.supports or model.is_loaded or model.part.is_assembly):
        return
    part, bodies = model.part, list(model.part.body_of_solid.values())
    held_shapes = {shape for support in model.keys.supports for shape in part.shapes(support.on)}
    held_bodies = [
        body
        for solid, body in part.body_of_solid.items()
        if held_shapes & {solid, *solid.Faces(), *solid.Edges(), *solid.Vertices()}
    ]
    reached = part.assembly.bonded_to(held_bodies or bodies[:1], part.connections.links)
    if (loose := next((body for body in bodies if body not in reached), None)) is None:
        return
    cause = next((f" ({joint})" for joint in part.assembly.doubtful_joints if loose in joint.between), "")
    if not held_bodies:
        raise InputError(f"'{loose}' is not bonded to the rest{cause}; a part with no supports must be one piece")
    raise InputError(f"'{loose}' is loose: it has no support and is bonded to no supported solid{cause}; add a support")


def _require_area_under_masses(model: StructuralModel) -> None:
    for number, entry in enumerate(model.keys.masses):
        if model.part.shapes(entry.on)[0].ShapeType() not in ("Face", "Solid"):
            raise InputError(
                f"'{entry.on}' has no area, so a mass would sink into it without limit; choose faces or solids",
                f"masses.{number}.on",
            )


def _require_pressed_contacts(model: StructuralModel) -> None:
    """A contact that nothing presses is open, and its bodies would each vibrate alone."""
    connections = model.part.connections
    is_preloaded = any(bolt.entry.preload for bolt in connections.bolts)
    has_fit = any(contact.may_be_a_fit for contact in connections.contacts)
    if model.vibrates and connections.contacts and not (model.is_loaded or is_preloaded or has_fit):
        raise InputError(
            "nothing presses the contacts, so they would be open in every mode; add the loads, preloaded bolts or "
            "interference that shut them, or remove them to bond the solids",
            "contacts",
        )


def _require_distinct_connections(part: PartModel) -> None:
    connections = part.connections
    for first, second in combinations(connections.contacts, 2):
        ours, theirs = ({frozenset((cover.face, cover.by)) for cover in own.covers} for own in (first, second))
        if ours & theirs or {*first.entry.between} == {*second.entry.between}:
            raise InputError(
                f"'{first.entry.name}' and '{second.entry.name}' join the same faces; keep one", "contacts"
            )
    for one, other in combinations(connections.bolts, 2):
        if np.linalg.norm(one.seats[0].centre - other.seats[0].centre) < one.entry.thread.diameter:
            raise InputError(f"'{one.entry.name}' and '{other.entry.name}' are in the same place", "bolts")
    for joint in part.assembly.joints:
        if joint.kind == JointKind.OVERLAP and {*joint.between} in connections.part.parting.pairs:
            raise InputError(
                f"'{joint.between[0]}' and '{joint.between[1]}' overlap, and are also bonded through other solids; "
                "draw them line to line, and give the interference",
                "contacts",
            )


def _require_same_part(ours: Part, theirs: Part) -> None:
    def faces(part: Part) -> Array:
        """(face, 4): each one's width and centre."""
        return np.array([[area**0.5, *centre] for area, centre in map(mass_properties, part.shape.Faces())])

    if ours is not theirs:
        first, second = faces(ours), faces(theirs)
        if first.shape != second.shape or not np.allclose(first, second, 0, _SAME_PART * ours.extent):
            raise InputError("this is a thermal case of another part; give both cases the same part")


def _require_one_fixed_temperature(model: ThermalModel) -> None:
    for first, second, _ in model.part.regions.overlaps():
        if first.purpose == second.purpose == HELD:
            assert isinstance(first.entry, BoundaryEntry) and isinstance(second.entry, BoundaryEntry)
            if first.entry.temperature != second.entry.temperature:
                raise InputError(
                    f"'{first.on}' holds some of the same at another temperature; part the two", second.key
                )


def _require_joints_for_interfaces(model: ThermalModel) -> None:
    taken = set[cq.Shape]()
    for number, interface in enumerate(model.keys.interfaces):
        first, second = (set(model.part.shapes(name)) for name in interface.between)
        with keyed(f"interfaces.{number}"):
            if first & second:
                raise InputError("the two regions share a solid; put each solid in only one", "between")
            if not (faces := model.shared_faces(interface)) and not model.is_a_contact(interface):
                raise InputError(
                    "the two regions share no face, so no heat passes; `brakelab check` lists the joints", "between"
                )
            if taken & faces:
                raise InputError("an earlier interface has some of the same joint; give each joint once")
        taken |= faces


def _require_a_way_for_heat(model: ThermalModel) -> None:
    """Through each contact, of the thermal case or of the case that it heats."""
    for contact in model.contacts:
        if len(contact.conductances) > 1:
            stated = " and ".join(f"{conductance:g}" for conductance in contact.conductances)
            raise InputError(f"the contact '{contact.name}' has the conductances {stated}; give it one", "contacts")
        if contact.area and not contact.conductances:
            raise InputError(
                f"the contact '{contact.name}' has no conductance; give it one, or 0 if no heat passes", "contacts"
            )
        if not contact.area and (any(contact.conductances) or not model.part.has_a_host):
            raise InputError(
                f"no faces of the contact '{contact.name}' lie on each other or are parallel, so a conductance has no "
                "area to act on; leave it out, or draw the patch in which the solids touch as a face of each",
                "contacts",
            )
    for number, own in enumerate(model.part.connections.contacts):
        pairs = body_pairs(*own.bodies)
        if not pairs & model.parted_pairs and not (pairs & model.bonded_pairs and own.entry.conductance):
            raise InputError(
                "the case that takes these temperatures has no such contact; add it there too", f"contacts.{number}"
            )
        of_the_host = [one.placed for one in model.contacts if pairs & body_pairs(*one.placed.bodies)]
        if own.left_out and not any(placed.left_out for placed in of_the_host):
            raise InputError(
                "this contact covers only some of the faces on which its solids touch, and the case that takes these "
                "temperatures joins them on all; give that case the same contacts",
                f"contacts.{number}",
            )
    covered = {face for contact in model.contacts if contact.area for faces in contact.faces for face in faces}
    for number, entry in enumerate(model.keys.boundaries):
        if (entry.convection or entry.radiation) and covered >= set(model.part.shapes(entry.on)):
            raise InputError(
                f"'{entry.on}' lies wholly in a contact, which no fluid and no radiation reaches; choose an open face",
                f"boundaries.{number}.on",
            )
