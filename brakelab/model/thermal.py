"""A part with its thermal boundaries."""

from __future__ import annotations

from functools import cached_property

from brakelab import fem, meshing
from brakelab.core.errors import keyed
from brakelab.core.expressions import Expression
from brakelab.core.mesh import Mesh
from brakelab.core.parameters import Parameters, keys_of
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.meshing.follow.initial_heat import InitialField
from brakelab.meshing.follow.skin import small_patches
from brakelab.meshing.sides import unbonded, with_sides
from brakelab.model.boundaries import AppliedBoundary, apply_boundary
from brakelab.model.connection_keys import ConnectionKeys
from brakelab.model.heat_contacts import BodyPairs, HeatContact, StatedConductance, body_pairs, heat_contacts
from brakelab.model.heat_keys import HeatKeys, InterfaceEntry
from brakelab.model.part import PartModel
from brakelab.model.part_keys import PartKeys


class ThermalModel:
    """Of a case that has taken in `HeatKeys` and `ContactKeys`.

    On a `host`'s part, whose stresses it causes, the host's contacts say which solids are bonded. Its own contacts and
    interfaces then only give conductances, each to a contact or to a bond.
    """

    load_cases = ("",)

    def __init__(self, case: Parameters, host: PartModel | None = None) -> None:
        self.keys = keys_of(case, HeatKeys)
        self.part = PartModel(keys_of(case, PartKeys), keys_of(case, ConnectionKeys), self.keys.uses(), host)
        self.meshed_as = host or self.part

    @cached_property
    def boundaries(self) -> list[AppliedBoundary]:
        applied = []
        for number, entry in enumerate(self.keys.boundaries):
            shapes = self.part.shapes(entry.on)
            with keyed(f"boundaries.{number}"):
                applied += [apply_boundary(own, shapes, self.keys.duration) for own in entry.boundaries(shapes)]
        return applied

    @property
    def fluxes(self) -> list[AppliedBoundary]:
        return [applied for applied in self.boundaries if isinstance(applied.boundary, fem.Flux)]

    def shared_faces(self, interface: InterfaceEntry) -> set[cq.Shape]:
        first, second = (
            {face for solid in self.part.shapes(name) for face in solid.Faces()} for name in interface.between
        )
        return set(first & second)

    def _pairs_of(self, interface: InterfaceEntry) -> BodyPairs:
        bodies = self.part.body_of_solid
        first, second = (frozenset(bodies[solid] for solid in self.part.shapes(name)) for name in interface.between)
        return body_pairs(first, second)

    @cached_property
    def stated_conductances(self) -> list[StatedConductance]:
        """Of its contacts, and then of its interfaces."""
        of_contacts = [
            StatedConductance(contact.entry.name, body_pairs(*contact.bodies), contact.entry.conductance)
            for contact in self.part.connections.contacts
        ]
        of_interfaces = [StatedConductance(None, self._pairs_of(one), one.conductance) for one in self.keys.interfaces]
        return [*of_contacts, *of_interfaces]

    @cached_property
    def contacts(self) -> list[HeatContact]:
        return list(heat_contacts(self.meshed_as, self.stated_conductances))

    @property
    def parted_pairs(self) -> BodyPairs:
        return self.meshed_as.connections.part.parting.pairs

    @cached_property
    def bonded_pairs(self) -> BodyPairs:
        sides = self.part.assembly.pieces.sides.values()
        return frozenset(pair for pair in map(frozenset, sides) if len(pair) == 2) - self.parted_pairs

    def is_a_contact(self, interface: InterfaceEntry) -> bool:
        """Whether its solids are not bonded but in contact."""
        pairs = self._pairs_of(interface)
        return bool(pairs & self.parted_pairs and not pairs & self.bonded_pairs)

    @property
    def interfaces(self) -> list[fem.Interface]:
        """Its own, and those of its contacts that the host has bonded."""
        own = [entry for entry in self.keys.interfaces if not self.is_a_contact(entry)]
        interfaces = [fem.Interface(entry.between, entry.conductance) for entry in own]
        for contact in self.part.connections.contacts:
            for first, second in sorted(map(sorted, body_pairs(*contact.bodies) & self.bonded_pairs)):
                interfaces.append(fem.Interface((first, second), contact.entry.conductance or 0.0))
        return interfaces

    @cached_property
    def initial_field(self) -> InitialField | None:
        """The initial temperature, if it varies and matters."""
        if self.keys.duration and isinstance(self.keys.initial_temperature, str):
            return InitialField(Expression(self.keys.initial_temperature), self.part.body_materials)
        return None

    @property
    def part_to_mesh(self) -> Part:
        sides = [zip(contact.regions, contact.faces, strict=True) for contact in self.contacts if contact.area]
        return self.part.regions.part.with_regions({name: faces for side in sides for name, faces in side})

    def with_sides(self, mesh: Mesh) -> Mesh:
        """A mesh of that part, ready for the solver."""
        if not self.contacts:
            return mesh
        sides = {
            region: (region, bodies)
            for contact in self.contacts
            if contact.area
            for region, bodies in zip(contact.regions, contact.placed.bodies, strict=True)
        }
        return with_sides(unbonded(mesh, self.parted_pairs), sides)

    @property
    def refinements(self) -> list[meshing.Refinement]:
        heated = [applied.boundary.on for applied in self.boundaries]
        return [*self.part.refinements, *small_patches(self.part_to_mesh, heated)]
