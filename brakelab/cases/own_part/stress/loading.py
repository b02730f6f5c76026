"""The keys of the cases with supports and loads, and what they come to on the CAD model."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator

from brakelab import fem, meshing
from brakelab.cases.own_part.base import OwnPartCase, remembered
from brakelab.cases.own_part.regions import Purpose, Use
from brakelab.cases.own_part.stress import heating
from brakelab.cases.own_part.stress.entries import LoadEntry, SpinEntry, SupportEntry, times
from brakelab.cases.own_part.stress.load_cases import named
from brakelab.cases.own_part.stress.loads import PURPOSES, AppliedLoad, apply_load, total_load
from brakelab.cases.own_part.stress.sections import SectionEntry
from brakelab.cases.own_part.stress.statics import Statics
from brakelab.cases.own_part.thermal import Thermal
from brakelab.core.errors import InputError, keyed, suggest
from brakelab.core.parameters import parameter
from brakelab.core.quantities import ABSOLUTE_ZERO, Acceleration, Number, Temperature, Unit
from brakelab.geometry.cross_section import CrossSection, cross_section
from brakelab.geometry.part import Part
from brakelab.materials.material import ELASTIC
from brakelab.study.setup import Condition, Setup

_UNNAMED = ("gravity", "spin", "temperature")
"""What a load case names by its key."""


class Loading(OwnPartCase):
    supports: tuple[SupportEntry, ...] = parameter((), "Where the part is held")
    loads: tuple[LoadEntry, ...] = parameter((), "What acts on it")
    gravity: tuple[Acceleration, Acceleration, Acceleration] | None = parameter(None, "Or any uniform field")
    spin: SpinEntry | None = parameter(None, "A steady rotation")
    free: bool = parameter(False, "No supports: the part's inertia balances the loads")
    temperature: Annotated[float | str, Unit("degC", "xyz")] | None = parameter(
        None, "For thermal stress; may use x, y, z", gt=ABSOLUTE_ZERO
    )
    temperature_from: Annotated[Thermal | None, BeforeValidator(heating.read_thermal)] = parameter(
        None, "Or the file of a thermal case of the same part; its worst moment is found"
    )
    reference_temperature: Temperature = parameter(20, "At which the part is free of stress", gt=ABSOLUTE_ZERO)
    load_cases: dict[str, dict[str, Number]] = parameter(
        {}, "For each, factors on named loads, and on gravity, spin and temperature"
    )
    sections: dict[str, SectionEntry] = parameter({}, "Named plane cuts, which give their forces and nominal stress")

    @property
    def needs_loads(self) -> bool:
        return True

    @property
    def is_heated(self) -> bool:
        return self.temperature is not None or self.temperature_from is not None

    @property
    def is_free(self) -> bool:
        return self.free

    @property
    def has_inertia(self) -> bool:
        return bool(self.gravity or self.spin or (self.is_free and self.loads))

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads or self.has_inertia or self.is_heated or any(each.is_moved for each in self.supports))

    @property
    def has_mass(self) -> bool:
        return all(each.density for each in (self.material, *self.materials.values()) if each)

    def require_loaded(self) -> None:
        if not self.supports and not self.free:
            raise InputError(
                "the part is free to move in every translation and rotation; add a [[supports]] table, or free = true",
                "supports",
            )
        if self.needs_loads and not self.is_loaded:
            raise InputError("nothing acts on the part; add a [[loads]] table, gravity, spin or a temperature", "loads")

    def check_inputs(self) -> None:
        self.require_properties(*ELASTIC, *["expansion"] * self.is_heated, *["density"] * self.has_inertia)
        if self.free and self.supports:
            raise InputError("a free part has no supports; remove them, or remove free", "free")
        if self.temperature is not None and self.temperature_from:
            raise InputError("give either temperature or temperature_from", "temperature_from")
        if clash := next((each.on for each in self.supports if each.on in self.sections), None):
            raise InputError("a support has this name too, and both give moments; rename one", f"sections.{clash}")
        if self.load_cases:
            self._check_load_cases()
        super().check_inputs()

    def _load_names(self) -> list[str]:
        given = [name for name, own in zip(_UNNAMED, (self.gravity, self.spin, self.is_heated), strict=True) if own]
        own = [each.name for each in self.loads] + [each.name for each in self.supports]
        return [*dict.fromkeys(filter(None, own)), *given]

    def _check_load_cases(self) -> None:
        for number, entry in enumerate(self.loads):
            if not entry.name:
                raise InputError("with load_cases each load needs a name; give it one", f"loads.{number}.name")
        names = self._load_names()
        if twice := next((name for name in _UNNAMED if names.count(name) > 1), None):
            raise InputError(f"a load is named '{twice}', as the key is; rename the load", "loads")
        for case, factors in self.load_cases.items():
            if not case or "." in case:
                raise InputError(f"'{case}' cannot stand before a value's name; give a name with no dot", "load_cases")
            for name in (name for name in factors if name not in names):
                raise InputError(
                    f"there is no load named '{name}'; {suggest(name, names)}", f"load_cases.{case}.{name}"
                )
            if not (any(factors.values()) or (factors and not self.needs_loads)):
                raise InputError(
                    f"this load case names no load; give factors on {', '.join(names)}", f"load_cases.{case}"
                )
            if self.spin and factors.get("spin", 0) < 0:
                raise InputError("a spin flings outwards either way; give a positive factor", f"load_cases.{case}.spin")

    @property
    def cases(self) -> list[str]:
        return list(self.load_cases) or [""]

    def factor(self, case: str, name: str) -> float:
        return self.load_cases[case].get(name, 0.0) if case and name else 1.0

    def uses(self) -> Iterator[Use]:
        for number, support in enumerate(self.supports):
            purpose = Purpose("a support", "faces" if support.fix in ("normal", "bearing") else None)
            yield Use(f"supports.{number}.on", support.on, purpose)
        for number, entry in enumerate(self.loads):
            yield from (Use(f"loads.{number}.on", entry.on, PURPOSES[type(load).__name__]) for load in entry.loads())

    @remembered
    def applied_loads(self) -> list[AppliedLoad]:
        loads, regions = [], self.applied().part.regions
        for number, entry in enumerate(self.loads):
            with keyed(f"loads.{number}"):
                loads += [apply_load(load, regions[entry.on], entry.name) for load in entry.loads()]
        return loads

    @remembered
    def statics(self) -> Statics:
        materials, applied = self.body_materials(), self.applied()
        densities = {solid: materials[body].density or 0.0 for solid, body in applied.assembly.pieces.owners.items()}
        patterns = {
            each.load.on: each.pattern
            for each in self.applied_loads()
            if each.pattern and each.pattern.expression.varies_in_space
        }
        return Statics(applied.part.regions, densities, patterns)

    @remembered
    def cuts(self) -> dict[str, CrossSection]:
        solids, extent, found = list(self.applied().assembly.pieces.owners), self.applied().part.extent, {}
        for name, entry in self.sections.items():
            if (section := cross_section(solids, np.array(entry.point), np.array(entry.normal), extent)) is None:
                raise InputError("this section cuts nothing; move its point into the part", f"sections.{name}")
            found[name] = section
        return found

    @remembered
    def thermal(self) -> Thermal | None:
        if self.temperature_from is None:
            return None
        heating.require_same_part(self.part.load(), self.temperature_from.part.load())
        return self.temperature_from.replace(part=self.part)

    def meshed_part(self) -> Part:
        thermal = self.thermal()
        return heating.with_heat_regions(self.applied().part, thermal) if thermal else self.applied().part

    def zones(self) -> list[meshing.Refinement]:
        return [*super().zones(), *(heating.heat_zones(thermal) if (thermal := self.thermal()) else ())]

    def setup(self) -> Setup:
        self.require_supported()
        doubts = [*self._doubts(), *self._section_doubts()]
        if thermal := self.thermal():
            with keyed("temperature_from"):
                doubts += [f"In the thermal case: {doubt}" for doubt in thermal.setup().warnings]
        return self._setup(list(self.conditions()), dict(self._totals()), doubts)

    def conditions(self) -> Iterator[Condition]:
        yield from (Condition("support", support.on, support.describe()) for support in self.supports)
        yield from (load.condition for load in self.applied_loads())

    def links(self) -> list[frozenset[str]]:
        """The bodies that hold each other without being bonded."""
        return []

    def loads_of(self, case: str) -> dict[str, Any]:
        """As an elastic model takes them."""
        heavy = self.factor(case, "gravity")
        return {
            "loads": [load for entry in self.loads for load in entry.loads(self.factor(case, entry.name))],
            "gravity": times(heavy, self.gravity) if self.gravity and heavy else None,
            "spin": self.spin and self.spin.spin(self.factor(case, "spin")),
        }

    def _totals(self) -> Iterator[tuple[str, Any]]:
        from brakelab.fem.elasticity.inertia import body_field

        if self.has_inertia:
            yield "mass", (self.statics().mass, "kg")
        if self.gravity:
            yield "gravity", (list(self.gravity), "m/s^2")
        if self.spin:
            yield "spin", (self.spin.speed * 30 / pi, "rpm")
        for case in self.cases if self.loads or self.has_inertia else ():
            own = self.loads_of(case)
            sums = self.statics().total(own["loads"], body_field(own["gravity"], own["spin"]), np.zeros(3))
            yield from (
                (named(case, name), each) for name, each in total_load(*sums, self.applied().part.extent).items()
            )

    def _doubts(self) -> Iterator[str]:
        clamps = [f"supports.{n}.on" for n, each in enumerate(self.supports) if each.is_clamp]
        for first, second, size in self.applied().overlaps():
            if first.key in clamps and second.key.startswith("loads."):
                yield f"'{first.on}' is clamped where '{second.on}' is loaded, so the part does not feel that load."
            elif first.purpose == second.purpose == PURPOSES["Pressure"] and self._act_together(first, second):
                yield f"The pressures on '{first.on}' and '{second.on}' share {size:.5g} mm², where they add up."
        for name in self._load_names():
            if not any(self.factor(case, name) for case in self.cases):
                yield f"No load case has a factor on '{name}', so it never acts."
        if self.load_cases and any(each.is_moved and not each.name for each in self.supports):
            yield "A support's displacement has no name, so it acts in full in every load case."
        if self.gravity and abs(np.linalg.norm(self.gravity) / 9810 - 1) < 0.01:
            yield "The gravity is a thousand times the Earth's; a bare number is in m/s²."
        if self.is_free and self.gravity:
            yield "A free part falls freely, so gravity changes its acceleration but none of its stresses."
        if self.spin and self.statics().masses.total:
            from brakelab.fem.elasticity.inertia import field_at

            centre = self.statics().masses.centre
            offset = np.linalg.norm(field_at(fem.Spin(1, self.spin.axis, self.spin.through).field, centre))
            if self.is_free and offset > 1e-3 * self.applied().part.extent:
                yield (
                    f"The spin's axis misses the centre of mass by {offset:.3g} mm. A free part has no bearing to hold "
                    "it there, so its stresses are those of a spin about its own centre."
                )

    def _act_together(self, *uses: Use) -> bool:
        names = [self.loads[int(use.key.split(".")[1])].name for use in uses]
        return any(all(self.factor(case, name) for name in names) for case in self.cases)

    def _section_doubts(self) -> Iterator[str]:
        for name, section in self.cuts().items():
            if (islands := int((section.loops > 0).sum())) > 1:
                yield f"The section '{name}' cuts {islands} areas, and its nominal stress takes them as one beam."
            if not self.is_of_one_material(section):
                yield f"The section '{name}' cuts several materials, and its nominal stress takes them as one."

    def is_of_one_material(self, section: CrossSection) -> bool:
        materials, owners = self.body_materials(), self.applied().assembly.pieces.owners
        first, *others = (materials[owners[solid]] for solid in section.solids)
        return all(map(first.is_same, others))

    def require_supported(self) -> None:
        applied = self.applied()
        shapes = {shape for support in self.supports for shape in applied.part.regions[support.on]}
        owners = applied.assembly.pieces.owners
        held = [
            name
            for piece, name in owners.items()
            if shapes & {piece, *piece.Faces(), *piece.Edges(), *piece.Vertices()}
        ]
        reached = applied.assembly.bonded_to(held or list(owners.values())[:1], self.links())
        if loose := [name for name in owners.values() if name not in reached]:
            cause = next((f" ({doubt})" for doubt in applied.assembly.doubts if f"'{loose[0]}'" in doubt), "")
            if not held:
                raise InputError(
                    f"'{loose[0]}' is not bonded to the rest{cause}; a part with no supports must be one piece"
                )
            raise InputError(
                f"'{loose[0]}' is loose: it has no support and is bonded to no supported solid{cause}; add a support"
            )
