"""A part with its thermal boundaries."""

from __future__ import annotations

from functools import cached_property

from brakelab import fem, meshing
from brakelab.core.errors import keyed
from brakelab.core.expressions import Expression
from brakelab.core.parameters import Parameters, keys_of
from brakelab.geometry.kernel import cq
from brakelab.geometry.part import Part
from brakelab.meshing.follow.initial_heat import InitialField
from brakelab.meshing.follow.skin import small_patches
from brakelab.model.boundaries import AppliedBoundary, apply_boundary
from brakelab.model.connection_keys import ConnectionKeys
from brakelab.model.heat_keys import HeatKeys, InterfaceEntry
from brakelab.model.part import PartModel
from brakelab.model.part_keys import PartKeys


class ThermalModel:
    """Of a case that has taken in `HeatKeys`."""

    load_cases = ("",)

    def __init__(self, case: Parameters) -> None:
        self.keys = keys_of(case, HeatKeys)
        self.part = PartModel(keys_of(case, PartKeys), ConnectionKeys(), self.keys.uses())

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

    @cached_property
    def initial_field(self) -> InitialField | None:
        """The initial temperature, if it varies and matters."""
        if self.keys.duration and isinstance(self.keys.initial_temperature, str):
            return InitialField(Expression(self.keys.initial_temperature), self.part.body_materials)
        return None

    @property
    def part_to_mesh(self) -> Part:
        return self.part.regions.part

    @property
    def refinements(self) -> list[meshing.Refinement]:
        heated = [applied.boundary.on for applied in self.boundaries]
        return [*self.part.refinements, *small_patches(self.part_to_mesh, heated)]
