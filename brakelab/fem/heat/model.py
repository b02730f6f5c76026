"""The heat conduction model. Lengths are in mm and temperatures in °C; all else is in SI units."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from brakelab.core.arrays import Array, Distribution, sample
from brakelab.core.errors import InputError
from brakelab.core.mesh import Mesh, Region
from brakelab.core.parting import parted
from brakelab.core.quantities import ABSOLUTE_ZERO
from brakelab.fem.domain import Domain, Quadrature, splits_for
from brakelab.fem.heat.bridge import Bridge, Touching

STEFAN_BOLTZMANN = 5.670374419e-8


def _bounded(values: Array, name: str, on: str, low: float, high: float = float("inf")) -> Array:
    if values.size and (values.min() < low or values.max() > high):
        extreme = values.min() if values.min() < low else values.max()
        raise InputError(f"the {name} on '{on}' reaches {extreme:g}; keep it between {low:g} and {high:g}")
    return values


@dataclass(frozen=True)
class FixedTemperature:
    on: str
    temperature: Distribution

    def at(self, points: Array, time: float) -> Array:
        return _bounded(sample(self.temperature, points, time), "temperature", self.on, ABSOLUTE_ZERO)


@dataclass(frozen=True)
class Flux:
    """W/m² into the part. On a face between two bodies it is heat generated there, and they share it as they can."""

    on: str
    flux: Distribution

    def inflow(self, points: Array, time: float, temperature: Array) -> tuple[Array, Array]:
        """The heat flux into the part, and how fast it falls as the surface warms."""
        return sample(self.flux, points, time), sample(0.0, points)


@dataclass(frozen=True)
class Generation(Flux):
    """Heat that is generated through solids. Its `flux` is in W/m³."""

    def inflow(self, points: Array, time: float, temperature: Array) -> tuple[Array, Array]:
        """For each mm of depth."""
        return 1e-3 * sample(self.flux, points, time), sample(0.0, points)


@dataclass(frozen=True)
class Interface:
    """A conductance, in W/(m²·K), wherever two regions of solids are joined. Heat generated there goes half to each."""

    between: tuple[str, str]
    conductance: float

    def holds(self, mesh: Mesh, sides: tuple[Region, Region]) -> Array:
        """Which of some facets, each seen from its two sides."""
        (a, b), (c, d) = (
            [np.isin(np.asarray(side.cells), np.asarray(mesh.region(name).cells)) for name in self.between]
            for side in sides
        )
        return np.asarray((a & d) | (b & c))


@dataclass(frozen=True)
class Convection:
    on: str
    coefficient: Distribution
    ambient: Distribution

    def inflow(self, points: Array, time: float, temperature: Array) -> tuple[Array, Array]:
        coefficient = _bounded(sample(self.coefficient, points, time), "film coefficient", self.on, 0)
        return coefficient * (sample(self.ambient, points, time) - temperature), coefficient


@dataclass(frozen=True)
class Radiation:
    """To surroundings at `ambient`; faces do not see each other."""

    on: str
    emissivity: Distribution
    ambient: Distribution

    def inflow(self, points: Array, time: float, temperature: Array) -> tuple[Array, Array]:
        factor = STEFAN_BOLTZMANN * _bounded(sample(self.emissivity, points, time), "emissivity", self.on, 0, 1)
        surface, ambient = abs(temperature - ABSOLUTE_ZERO), sample(self.ambient, points, time) - ABSOLUTE_ZERO
        return factor * (ambient**4 - surface**4), 4 * factor * surface**3


Exchange = Flux | Convection | Radiation
Boundary = Exchange | FixedTemperature


@dataclass(frozen=True, eq=False)
class HeatModel(Domain):
    """Faces with no boundary condition are insulated, and bonded bodies are in perfect thermal contact.

    At `interfaces` they are not, and the model's mesh gets two sets of nodes there. Across `contacts` heat
    passes between bodies that have their own nodes, and no fluid or radiation reaches those faces.
    """

    boundaries: Sequence[Boundary] = ()
    initial_temperature: Distribution = field(default=20.0, kw_only=True)
    interfaces: Sequence[Interface] = field(default=(), kw_only=True)
    contacts: Sequence[Touching] = field(default=(), kw_only=True)

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.interfaces and self.mesh.ties is None:
            held = [each.holds(self.mesh, self.mesh.joints) for each in self.interfaces]
            for each, own in zip(self.interfaces, held, strict=True):
                if not own.any():
                    raise InputError(f"'{each.between[0]}' and '{each.between[1]}' share no face, so no heat passes")
            object.__setattr__(self, "mesh", parted(self.mesh, np.asarray(np.any(held, axis=0))))
        if facing := [bridge.facing for bridge in self.bridges if bridge.conductance]:
            object.__setattr__(self, "mesh", replace(self.mesh, facing=np.vstack(facing)))

    @cached_property
    def bridges(self) -> list[Bridge]:
        return [contact.bridge(self.mesh) for contact in self.contacts]

    @property
    def conductances(self) -> Array:
        """Of each of the mesh's ties."""
        assert self.mesh.ties
        found = np.zeros(len(self.mesh.ties[0].elements))
        for each in self.interfaces:
            found[each.holds(self.mesh, self.mesh.ties)] = each.conductance
        return found

    def quadrature_of(self, boundary: Boundary) -> Quadrature:
        """Both sides of an interface are in a region, so each counts half."""
        where = self.quadrature(region := self.region_of(boundary), splits=splits_for(boundary))
        if self.mesh.ties and region.dimension == self.mesh.dimension - 1:
            where.weights[self.mesh.is_tied(region.elements)] /= 2
        return where

    def region_of(self, boundary: Boundary) -> Region:
        """Where a boundary acts. No fluid and no radiation reaches a face that is buried between two bodies."""
        if isinstance(boundary, FixedTemperature):
            return self.mesh.exposed(boundary.on)
        if isinstance(boundary, Generation):
            if (solids := self.mesh.region(boundary.on)).dimension != self.mesh.dimension:
                raise InputError(f"heat is generated in solids, and '{boundary.on}' is not made of solids")
            return solids
        faces = self.mesh.surface(boundary.on, "a heat exchange")
        if isinstance(boundary, Flux):
            return faces
        exposed = self.mesh.exposed(boundary.on, type(boundary).__name__.lower())
        if not self.bridges:
            return exposed
        in_contact = [facets for bridge in self.bridges for facets in np.hsplit(bridge.facing, 2)]
        covered = self.mesh.facet_keys(np.vstack(in_contact))
        return exposed.subset(~np.isin(self.mesh.facet_keys(exposed.elements), covered))
