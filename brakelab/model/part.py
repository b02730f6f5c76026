"""The part as every analysis needs it: its contacts and bolts placed, its regions found, and its materials."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from brakelab import meshing
from brakelab.core.errors import InputError
from brakelab.core.mesh import Mesh
from brakelab.core.progress import stage
from brakelab.geometry import facing
from brakelab.geometry.joints import Assembly
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.materials.material import Material
from brakelab.model.connection_keys import ConnectionKeys
from brakelab.model.connections import PlacedConnections, PlacedContact
from brakelab.model.part_keys import PartKeys
from brakelab.model.regions import AppliedRegions, Purpose, Use, apply_regions

MATERIAL = Purpose("a material", "solids")
_REFINEMENT = Purpose("a refinement", in_joints=True, acts=False)


class PartModel:
    """Nothing is read or built until it is asked for, so that wrong keys are refused at once.

    `uses` are those of the supports, loads or thermal boundaries. One that is meshed as a `host`'s part is bonded as
    that one is, whatever its own contacts.
    """

    def __init__(
        self, keys: PartKeys, connection_keys: ConnectionKeys, uses: Iterable[Use], host: PartModel | None = None
    ) -> None:
        self.keys, self.connection_keys, self._uses = keys, connection_keys, list(uses)
        self._host = host

    @cached_property
    def drawn(self) -> Part:
        """As the STEP file or the component has it."""
        return self.keys.part.load()

    @property
    def has_a_host(self) -> bool:
        return self._host is not None

    @property
    def is_assembly(self) -> bool:
        return bool(self.connection_keys.contacts or self.connection_keys.bolts)

    @cached_property
    def connections(self) -> PlacedConnections:
        keys = self.connection_keys
        return PlacedConnections(self.drawn, self.keys.regions, keys.contacts, keys.bolts)

    @cached_property
    def regions(self) -> AppliedRegions:
        connections, host = self.connections, self._host
        part = connections.part.changed(parting=host.connections.part.parting) if host else connections.part
        with stage("geometry"):
            return apply_regions(part, connections.selections, list(self._all_uses()))

    def _all_uses(self) -> Iterator[Use]:
        yield from self._uses
        yield from self.connections.uses()
        for name in self.keys.materials:
            yield Use(f"materials.{name}", name, MATERIAL)
        for number, local in enumerate(self.keys.mesh.refine):
            yield Use(f"mesh.refine.{number}.on", local.on, _REFINEMENT)

    @property
    def assembly(self) -> Assembly:
        return self.regions.assembly

    def shapes(self, region: str) -> list[cq.Shape]:
        return list(self.regions.part.regions[region])

    @property
    def body_of_solid(self) -> dict[cq.Shape, str]:
        """The solids once they are bonded, each with the name of the body that it belongs to."""
        return dict(self.assembly.pieces.owners)

    @cached_property
    def body_materials(self) -> dict[str, Material]:
        """For each body that has a volume of its own."""
        body_of_solid = self.body_of_solid
        found = dict.fromkeys(body_of_solid.values(), self.keys.material)
        for region, material in self.keys.materials.items():
            found |= {body_of_solid[solid]: material for solid in self.shapes(region)}
        if bare := [body for body, material in found.items() if material is None]:
            raise InputError(f"'{bare[0]}' has no material; give it one", "material")
        return {body: material for body, material in found.items() if material}

    def covered_faces(
        self, contact: PlacedContact, covers: Sequence[facing.Cover]
    ) -> tuple[list[cq.Shape], list[cq.Shape]]:
        """Of each side of a contact, the pieces of faces that some of its covers come to."""
        imprinted = dict(facing.stamps(contact.covers))
        covered = self.assembly.pieces.of(
            face for cover in covers for face in (cover.patches if cover.face in imprinted else [cover.face])
        )
        first, second = (
            [face for shape in self.shapes(region) for face in shape.Faces() if face in covered]
            for region in contact.entry.between
        )
        return list(first), list(second)

    def is_of_one_material(self, solids: Iterable[cq.Shape]) -> bool:
        body_of_solid = self.body_of_solid
        first, *others = (self.body_materials[body_of_solid[solid]] for solid in solids)
        return all(map(first.is_same, others))

    def materials_on(self, mesh: Mesh) -> dict[str, Material]:
        """As a FEM model takes them: those of regions override that of the whole part."""
        keys = self.keys
        everywhere = {body: keys.material for body in mesh.bodies if keys.material and body not in keys.materials}
        return everywhere | keys.materials

    @property
    def refinements(self) -> list[meshing.Refinement]:
        return [meshing.Refinement(local.on, local.size) for local in self.keys.mesh.refine]
