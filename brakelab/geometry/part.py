"""A part: named bodies, named regions, and a plane section where it has one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from brakelab.core.arrays import Array, Point
from brakelab.core.errors import InputError
from brakelab.geometry.kernel import cq
from brakelab.geometry.select import bounds_of_all
from brakelab.geometry.surface import measure_of
from brakelab.materials.material import Material


def _shapes(source: Any) -> tuple[cq.Shape, ...]:
    """The shapes in a shape, a compound, a Workplane or a list."""
    if isinstance(source, cq.Workplane):
        source = source.vals()
    if isinstance(source, cq.Shape) and not isinstance(source, cq.Compound):
        return (source,)
    return tuple(shape for member in source for shape in _shapes(member))


def _single(source: Any) -> cq.Shape:
    shapes = _shapes(source)
    return shapes[0] if len(shapes) == 1 else cq.Compound.makeCompound(shapes)


def at_origin(shape: cq.Shape) -> cq.Shape:
    """Without its placement. Placed copies of one shape, such as planets, then compare equal."""
    return cq.Shape.cast(shape.wrapped.Located(type(shape.wrapped.Location())()))


@dataclass(frozen=True)
class Parting:
    """The pairs of bodies that are not to be bonded, and the patches to imprint on some solids' faces."""

    pairs: frozenset[frozenset[str]] = frozenset()
    stamps: tuple[tuple[cq.Shape, cq.Shape], ...] = ()


@dataclass(frozen=True, eq=False, init=False)
class Part:
    """Solids, or faces in the xy plane. Each body's name also serves as a region.

    `bodies` is one shape or Workplane, or a mapping of names to them. A region is any number of their faces, edges
    or solids. In an axisymmetric `section`, x is the radius and y is the axis. `view` and `up` orient pictures.
    """

    bodies: Mapping[str, cq.Shape]
    regions: Mapping[str, tuple[cq.Shape, ...]]
    section: Part | None
    colors: Mapping[str, str]
    repairs: tuple[str, ...]
    view: Point | None
    up: Point
    aliases: Mapping[str, tuple[str, ...]]
    """The bodies that go by each name in the part's STEP file."""
    parting: Parting
    materials: Mapping[str, Material]
    """Of some bodies, for their masses. An analysis is given its own."""
    copy_of: Mapping[str, str]
    """For the bodies that are one of several alike, such as screws, the name under which they are counted."""

    def __init__(
        self,
        bodies: Any,
        regions: Mapping[str, Any] | None = None,
        *,
        section: Part | None = None,
        colors: Mapping[str, str] | None = None,
        repairs: Iterable[str] = (),
        view: Point | None = None,
        up: Point = (0.0, 0.0, 1.0),
        aliases: Mapping[str, tuple[str, ...]] | None = None,
        parting: Parting | None = None,
        materials: Mapping[str, Material] | None = None,
        copy_of: Mapping[str, str] | None = None,
    ) -> None:
        named = bodies if isinstance(bodies, Mapping) else {"body": bodies}
        vars(self).update(
            bodies={name: _single(shape) for name, shape in named.items()},
            regions={name: _shapes(shapes) for name, shapes in (regions or {}).items()},
            section=section,
            colors=dict(colors or {}),
            repairs=tuple(repairs),
            view=view,
            up=up,
            aliases=dict(aliases or {}),
            parting=parting or Parting(),
            materials=dict(materials or {}),
            copy_of=dict(copy_of or {}),
        )
        for name, shapes in self.regions.items():
            if not shapes:
                raise InputError(f"the region '{name}' selects nothing; change its selection")

    @cached_property
    def shape(self) -> cq.Shape:
        return _single(self.bodies.values())

    def named_solids(self) -> dict[str, list[cq.Solid]]:
        """By the bodies' names, and by their aliases."""
        groups = {**self.aliases, **{name: (name,) for name in self.bodies}}
        return {name: [solid for body in own for solid in self.bodies[body].Solids()] for name, own in groups.items()}

    @property
    def dimension(self) -> int:
        return 3 if self.shape.Solids() else 2

    @property
    def volume(self) -> float:
        return sum(self._volumes.values())

    @cached_property
    def _volumes(self) -> dict[str, float]:
        return {
            name: float(sum(measure_of(at_origin(each)) for each in body.Solids()))
            for name, body in self.bodies.items()
        }

    @property
    def masses(self) -> dict[str, float]:
        """In kg, of the bodies that have a material."""
        return {name: self._volumes[name] * each.value("density") / 1e9 for name, each in self.materials.items()}

    @cached_property
    def box(self) -> Array:
        return bounds_of_all(self.bodies.values())

    @property
    def extent(self) -> float:
        """The diagonal of the bounding box."""
        return float(np.linalg.norm(np.ptp(self.box, axis=0)))

    def changed(self, **changes: Any) -> Part:
        """A copy with other bodies, regions, colours or view."""
        return Part(**{field.name: getattr(self, field.name) for field in fields(self)} | changes)

    @property
    def profile(self) -> Part:
        """The section, which must exist."""
        if self.section is None:
            raise InputError("this part has no plane profile")
        return self.section

    def with_regions(self, regions: Mapping[str, Any]) -> Part:
        return self.changed(regions={**self.regions, **regions})

    def moved(self, offset: Point = (0, 0, 0), angle: float = 0.0) -> Part:
        """Turned about z by an angle in degrees, then shifted."""
        location = cq.Location(cq.Vector(*offset), cq.Vector(0, 0, 1), angle)
        bodies = {name: shape.moved(location) for name, shape in self.bodies.items()}
        regions = {name: [shape.moved(location) for shape in shapes] for name, shapes in self.regions.items()}
        return self.changed(bodies=bodies, regions=regions, section=None)

    @staticmethod
    def join(members: Mapping[str, Part], colors: Mapping[str, str] | None = None) -> Part:
        """Several parts as one. A member's regions become `member.region`, and so do its bodies if it has several."""
        regions: dict[str, Any] = {}
        bodies, shades = {}, {}
        for member, part in members.items():
            regions |= {f"{member}.{name}": shapes for name, shapes in part.regions.items()}
            for name, shape in part.bodies.items():
                label = member if len(part.bodies) == 1 else f"{member}.{name}"
                bodies[label] = shape
                if shade := (colors or {}).get(member, part.colors.get(name)):
                    shades[label] = shade
        return Part(bodies, regions, colors=shades)
