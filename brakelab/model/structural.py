"""A part with its supports, loads and temperatures, in each of its load cases."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from brakelab import fem, meshing
from brakelab.core.arrays import Array, Distribution
from brakelab.core.errors import InputError, keyed
from brakelab.core.expressions import Expression
from brakelab.core.parameters import Parameters, keys_of
from brakelab.geometry.cross_section import CrossSection, cross_section
from brakelab.geometry.part import Part
from brakelab.geometry.surface import size_and_centre
from brakelab.model.connection_keys import ConnectionKeys
from brakelab.model.load_keys import LoadKeys, scaled, scaled_expression
from brakelab.model.loads import AppliedLoad, apply_load
from brakelab.model.part import PartModel
from brakelab.model.part_keys import PartKeys
from brakelab.model.statics import Statics
from brakelab.model.thermal import ThermalModel

KEYED_LOADS = ("gravity", "spin", "temperature")
"""What a load case names by its key."""


def heat_region(name: str) -> str:
    """The name in the mesh of a thermal case's region, as both cases may have one of the same name."""
    return f"heat: {name}"


class StructuralModel:
    """Of a case that has taken in `LoadKeys` and `ConnectionKeys`.

    `heated_by` is the thermal case whose temperatures it takes. It may ask for some `frequencies`, and then needs a
    mass but neither supports nor loads; or for some `buckling_factors`. Without `load_cases` it has one, with no name.
    """

    def __init__(
        self, case: Parameters, heated_by: Parameters | None = None, *, frequencies: int = 0, buckling_factors: int = 0
    ) -> None:
        self.keys, self.vibrates, self.mode_count = (
            keys_of(case, LoadKeys),
            frequencies > 0,
            frequencies or buckling_factors,
        )
        self.part = PartModel(keys_of(case, PartKeys), keys_of(case, ConnectionKeys), self.keys.uses())
        self.heated_by = heated_by
        self.load_cases = tuple(self.keys.load_cases) or ("",)

    @property
    def buckles(self) -> bool:
        return self.mode_count > 0 and not self.vibrates

    @property
    def is_heated(self) -> bool:
        return self.keys.temperature is not None or self.heated_by is not None

    @property
    def is_free(self) -> bool:
        return self.keys.free or (self.vibrates and not self.keys.supports)

    @property
    def has_inertia(self) -> bool:
        """Whether its mass is among its loads."""
        return bool(self.keys.gravity or self.keys.spin or (self.is_free and self.keys.loads))

    @property
    def needs_mass(self) -> bool:
        return self.has_inertia or self.vibrates

    @property
    def is_loaded(self) -> bool:
        is_moved = any(support.is_moved for support in self.keys.supports)
        return bool(self.keys.loads) or self.has_inertia or self.is_heated or is_moved

    @property
    def has_density(self) -> bool:
        return all(material.density for material in self.part.keys.materials_by_key.values())

    @property
    def load_names(self) -> list[str]:
        """All that a load case may have a factor on."""
        keys = self.keys
        names = [load.name for load in keys.loads] + [support.name for support in keys.supports]
        are_given = keys.gravity, keys.spin, self.is_heated
        by_key = [name for name, is_given in zip(KEYED_LOADS, are_given, strict=True) if is_given]
        return [*dict.fromkeys(filter(None, names)), *by_key]

    def factor(self, load_case: str, load: str) -> float:
        """A load without a name acts in full."""
        return self.keys.load_cases[load_case].get(load, 0.0) if load_case and load else 1.0

    def supports_in(self, load_case: str) -> list[fem.Support]:
        return [entry.support(self.factor(load_case, entry.name)) for entry in self.keys.supports]

    def loads_in(self, load_case: str) -> list[fem.Load]:
        return [load for entry in self.keys.loads for load in entry.loads(self.factor(load_case, entry.name))]

    def gravity_in(self, load_case: str) -> tuple[float, ...] | None:
        factor = self.factor(load_case, "gravity")
        return scaled(self.keys.gravity, factor) if self.keys.gravity and factor else None

    def spin_in(self, load_case: str) -> fem.Spin | None:
        return self.keys.spin.spin(self.factor(load_case, "spin")) if self.keys.spin else None

    def temperature_in(self, load_case: str, solved: Array | None = None) -> Distribution | Array | None:
        """The stated one, or one that was `solved`. The factor is on the change from the reference temperature."""
        factor, datum = self.factor(load_case, "temperature"), self.keys.reference_temperature
        if not factor:
            return None
        if isinstance(self.keys.temperature, str):
            return Expression(scaled_expression(self.keys.temperature, factor, datum))
        temperature = self.keys.temperature if solved is None else solved
        return None if temperature is None else datum + factor * (temperature - datum)

    @property
    def temperature_field(self) -> Expression | None:
        return Expression(self.keys.temperature) if isinstance(self.keys.temperature, str) else None

    @cached_property
    def applied_loads(self) -> list[AppliedLoad]:
        applied = []
        for number, entry in enumerate(self.keys.loads):
            shapes = self.part.shapes(entry.on)
            with keyed(f"loads.{number}"):
                applied += [apply_load(load, shapes, entry.name) for load in entry.loads()]
        return applied

    @cached_property
    def point_masses(self) -> list[fem.PointMass]:
        """Each with its point, which then is the same on every mesh."""
        return [
            fem.PointMass(entry.on, entry.mass, entry.at or tuple(size_and_centre(self.part.shapes(entry.on))[1]))
            for entry in self.keys.masses
        ]

    @cached_property
    def statics(self) -> Statics:
        materials = self.part.body_materials
        densities = {solid: materials[body].density or 0.0 for solid, body in self.part.body_of_solid.items()}
        uneven_pressures = {
            applied.load.on: applied.pattern
            for applied in self.applied_loads
            if applied.pattern and applied.pattern.varies_in_space
        }
        return Statics(self.part.regions.part.regions, densities, uneven_pressures, self.point_masses)

    @cached_property
    def sections(self) -> dict[str, CrossSection]:
        solids, extent, found = list(self.part.body_of_solid), self.part.regions.part.extent, {}
        for name, entry in self.keys.sections.items():
            if (section := cross_section(solids, np.array(entry.point), np.array(entry.normal), extent)) is None:
                raise InputError("this section cuts nothing; move its point into the part", f"sections.{name}")
            found[name] = section
        return found

    @cached_property
    def thermal(self) -> ThermalModel | None:
        """The thermal case, on this case's own part."""
        return ThermalModel(self.heated_by.replace(part=self.part.keys.part), self.part) if self.heated_by else None

    @property
    def part_to_mesh(self) -> Part:
        """With the thermal case's regions too, as both are solved on one mesh."""
        part = self.part.regions.part
        if self.thermal is None:
            return part
        heat_regions = {heat_region(name): shapes for name, shapes in self.thermal.part_to_mesh.regions.items()}
        return part.changed(regions={**part.regions, **heat_regions})

    @property
    def refinements(self) -> list[meshing.Refinement]:
        for_heat = self.thermal.refinements if self.thermal else []
        return [*self.part.refinements, *(replace(zone, where=heat_region(str(zone.where))) for zone in for_heat)]


Model = StructuralModel | ThermalModel
