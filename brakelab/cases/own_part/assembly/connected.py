"""A loaded case whose solids may touch, and be bolted together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import inf

from brakelab import fem
from brakelab.cases.own_part.assembly.doubts import doubts
from brakelab.cases.own_part.assembly.entries import BoltEntry, ContactEntry
from brakelab.cases.own_part.assembly.placing import Placing
from brakelab.cases.own_part.base import remembered
from brakelab.cases.own_part.regions import Purpose, Use
from brakelab.cases.own_part.selection import Selection
from brakelab.cases.own_part.stress.loaded import LoadedCase, Ready, Solve
from brakelab.core.errors import InputError
from brakelab.core.machine import memory_bytes
from brakelab.core.mesh import Mesh
from brakelab.core.parameters import parameter
from brakelab.core.progress import stage
from brakelab.geometry import facing
from brakelab.geometry.part import Part
from brakelab.study.adaptive import Goal
from brakelab.study.setup import Condition

_CONTACT, _SEAT = Purpose("a contact", in_joints=True), Purpose("a bolt", "faces")
_FIRST_ROUNDS = 3
_FACTOR_BYTES = 400
"""Twice what has been seen, for the unknowns to the power of 4/3."""


class Connected(LoadedCase):
    contacts: tuple[ContactEntry, ...] = parameter((), "Solids that touch, in place of being bonded")
    bolts: tuple[BoltEntry, ...] = parameter((), "Tightened before the loads act")

    @property
    def is_assembly(self) -> bool:
        return bool(self.contacts or self.bolts)

    @property
    def needs_loads(self) -> bool:
        return not (self.bolts or self.contacts)  # a fit may be drawn

    def check_inputs(self) -> None:
        named = [("contacts", each.name) for each in self.contacts] + [("bolts", each.name) for each in self.bolts]
        counts = Counter([*(name for _, name in named), *self.sections, *self.probes])
        for key, name in (each for each in named if counts[each[1]] > 1):
            raise InputError(f"'{name}' names two contacts, bolts, sections or probes; give each its own name", key)
        if self.is_assembly and self.temperature_from:
            raise InputError(
                "contacts and bolts take a temperature, but no thermal case; give temperature", "temperature_from"
            )
        super().check_inputs()

    @remembered
    def placing(self) -> Placing:
        return Placing(self.part.load(), self.regions, self.contacts, self.bolts)

    def prepared(self) -> tuple[Part, Mapping[str, Selection]]:
        return (self.placing().part, self.placing().selections) if self.is_assembly else super().prepared()

    def uses(self) -> Iterator[Use]:
        yield from super().uses()
        for number, contact in enumerate(self.contacts):
            yield from (Use(f"contacts.{number}.between", name, _CONTACT) for name in contact.between)
        for number, bolt in enumerate(self.placing().bolts if self.bolts else ()):
            yield from (
                Use(f"bolts.{number}.{key}", name, _SEAT)
                for key, name in zip(("head", "nut"), bolt.regions, strict=True)
            )

    def links(self) -> list[frozenset[str]]:
        if not self.is_assembly:
            return []
        return [
            *(a | b for a, b in (each.bodies for each in self.placing().contacts)),
            *(each.bodies for each in self.placing().bolts),
        ]

    def conditions(self) -> Iterator[Condition]:
        yield from super().conditions()
        for placed in self.placing().contacts if self.contacts else ():
            each, applied = placed.entry, self.applied()
            stamped = dict(facing.stamps(placed.covers))
            covered = applied.assembly.pieces.of(
                face for own in placed.covers for face in (own.patches if own.face in stamped else [own.face])
            )
            terms = f"friction {each.friction:g}" + f", interference {each.interference:g} mm" * bool(each.interference)
            for own, other in (each.between, each.between[::-1]):
                faces = [face for shape in applied.part.regions[own] for face in shape.Faces() if face in covered]
                yield Condition("contact", own, f"{each.name}: in contact with '{other}', {terms}", faces=faces)
        for bolt in self.placing().bolts if self.bolts else ():
            entry, ends = bolt.entry, ("head", "thread" if bolt.seats[1].is_thread else "nut")
            for name, end in zip(bolt.regions, ends, strict=True):
                terms = f"{entry.size} of grade {entry.grade}, grip {bolt.grip:.4g} mm, preload {entry.preload:g} N"
                yield Condition("bolt", name, f"{entry.name}: the {end} of an {terms}")

    def _doubts(self) -> Iterator[str]:
        yield from super()._doubts()
        yield from doubts(self.placing(), self.applied().assembly) if self.is_assembly else ()

    def goal(self) -> Goal | None:
        """The direct solver's factors must fit."""
        if (goal := super().goal()) is None or not self.is_assembly:
            return goal
        return replace(goal, max_unknowns=min(goal.max_unknowns, int((memory_bytes() / _FACTOR_BYTES) ** 0.75)))

    def first_mesh(self) -> Mesh:
        mesh = super().first_mesh()
        for _ in range(_FIRST_ROUNDS if self.contacts else 0):
            if (finer := self._nearer(mesh)) is None:
                break
            mesh = finer
        return mesh

    def _nearer(self, mesh: Mesh) -> Mesh | None:
        from brakelab.fem.contact.mortar import Mortar
        from brakelab.meshing.adapt.remesh import remeshed
        from brakelab.meshing.adapt.sizes import combined, wanted_sizes
        from brakelab.study.contact_error import first_demand

        with stage("mesh"):
            model = fem.ElasticModel(self.placing().with_sides(mesh), self.materials_of(mesh))
            demands = [own for pair in self.placing().connections().pairs if (own := first_demand(Mortar(model, pair)))]
            return (
                remeshed(mesh, wanted_sizes(combined(demands), mesh), self.mesh.max_unknowns / 9) if demands else None
            )

    def model_on(self, mesh: Mesh, scale: float, soonest: float = inf) -> Ready:
        ready = super().model_on(mesh, scale, soonest)
        return replace(ready, mesh=self.placing().with_sides(ready.mesh)) if self.contacts else ready

    def solver(self, ready: Ready) -> Solve:
        return fem.AssemblySolver(self.placing().connections()) if self.is_assembly else super().solver(ready)

    def analysis(self) -> fem.Analysis:
        return replace(super().analysis(), connections=self.placing().connections() if self.is_assembly else None)
