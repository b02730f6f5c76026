"""The keys of a thermal case."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Annotated

from brakelab import fem
from brakelab.core.errors import InputError
from brakelab.core.expressions import as_distribution, names_in
from brakelab.core.machine import MAX_TIME_STEPS
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import ABSOLUTE_ZERO, Count, FilmCoefficient, Time, Unit
from brakelab.geometry.kernel import cq
from brakelab.geometry.surface import measure_of
from brakelab.model.regions import Purpose, Use

VaryingTemperature = Annotated[float | str, Unit("degC", "xyzt")]
HELD = Purpose("a fixed temperature", in_joints=True)
_FLUX, _POWER = Purpose("a flux", "faces", in_joints=True, rubs=True), Purpose("a power", in_joints=True, rubs=True)
_CONVECTION, _RADIATION = Purpose("convection", "faces"), Purpose("radiation", "faces")
_INTERFACE = Purpose("an interface", "solids")
_M2_PER_MM2, _M3_PER_MM3 = 1e-6, 1e-9


class ConvectionEntry(Parameters):
    coefficient: Annotated[float | str, Unit("W/(m^2*K)", "xyzt")] = parameter(..., "Film coefficient", ge=0)
    ambient: VaryingTemperature = parameter(..., "Temperature of the fluid", ge=ABSOLUTE_ZERO)


class RadiationEntry(Parameters):
    emissivity: Annotated[float | str, Unit("", "xyzt")] = parameter(..., "Of the surface", ge=0, le=1)
    ambient: VaryingTemperature = parameter(..., "Temperature of the surroundings", ge=ABSOLUTE_ZERO)


class InterfaceEntry(Parameters):
    between: tuple[str, str] = parameter(..., "Two regions of solids")
    conductance: FilmCoefficient = parameter(..., "Of the joint between them", gt=0)

    def check_inputs(self) -> None:
        if self.between[0] == self.between[1]:
            raise InputError("name two different regions", "between")


class BoundaryEntry(Parameters):
    on: str = parameter(..., "A region")
    flux: Annotated[float | str, Unit("W/m^2", "xyzt")] | None = parameter(None, "Into the part; may use x, y, z, t")
    power: Annotated[float | str, Unit("W", "t")] | None = parameter(
        None, "In all, spread evenly over faces or through solids; may use t"
    )
    temperature: VaryingTemperature | None = parameter(
        None, "A fixed temperature; may use x, y, z, t", ge=ABSOLUTE_ZERO
    )
    convection: ConvectionEntry | None = parameter(None, "To a fluid")
    radiation: RadiationEntry | None = parameter(None, "To the surroundings")

    def check_inputs(self) -> None:
        exchanges_heat = any(purpose != HELD for purpose in self.purposes)
        if exchanges_heat == (HELD in self.purposes):
            raise InputError("give either a temperature, or any of flux, power, convection and radiation")

    @property
    def purposes(self) -> list[Purpose]:
        stated = {
            HELD: self.temperature,
            _FLUX: self.flux,
            _POWER: self.power,
            _CONVECTION: self.convection,
            _RADIATION: self.radiation,
        }
        return [purpose for purpose, value in stated.items() if value is not None]

    @property
    def uses_time(self) -> bool:
        in_tables = [value for table in (self.convection, self.radiation) for _, value in table or ()]
        stated = [self.flux, self.power, self.temperature, *in_tables]
        return any(isinstance(value, str) and "t" in names_in(value) for value in stated)

    def boundaries(self, shapes: Sequence[cq.Shape]) -> Iterator[fem.Boundary]:
        """`shapes` are those of its region, over which a power is spread."""
        if self.power is not None:
            yield self._spread_power(self.power, shapes)
        if self.temperature is not None:
            yield fem.FixedTemperature(self.on, as_distribution(self.temperature))
        if self.flux is not None:
            yield fem.Flux(self.on, as_distribution(self.flux))
        if film := self.convection:
            yield fem.Convection(self.on, as_distribution(film.coefficient), as_distribution(film.ambient))
        if rays := self.radiation:
            yield fem.Radiation(self.on, as_distribution(rays.emissivity), as_distribution(rays.ambient))

    def _spread_power(self, power: float | str, shapes: Sequence[cq.Shape]) -> fem.Flux:
        if (kind := shapes[0].ShapeType()) not in ("Face", "Solid"):
            raise InputError(f"a power needs faces or solids, and '{self.on}' is neither; choose another region")
        size = sum(map(measure_of, shapes)) * (_M2_PER_MM2 if kind == "Face" else _M3_PER_MM3)
        density = f"({power}) / {size!r}" if isinstance(power, str) else power / size
        return (fem.Flux if kind == "Face" else fem.Generation)(self.on, as_distribution(density))


class HeatKeys(Parameters):
    duration: Time | None = parameter(None, "Leave out for a steady state", gt=0)
    initial_temperature: Annotated[float | str, Unit("degC", "xyz")] = parameter(
        20, "May use x, y, z", ge=ABSOLUTE_ZERO
    )
    boundaries: tuple[BoundaryEntry, ...] = parameter((), "Faces that are not listed are insulated")
    interfaces: tuple[InterfaceEntry, ...] = parameter((), "Joints that are not listed conduct perfectly")
    steps: Count | None = parameter(None, "Equal time steps, in place of error control", ge=1, le=MAX_TIME_STEPS)

    def uses(self) -> Iterator[Use]:
        for number, entry in enumerate(self.boundaries):
            yield from (Use(f"boundaries.{number}.on", entry.on, purpose, entry) for purpose in entry.purposes)
        for number, interface in enumerate(self.interfaces):
            yield from (Use(f"interfaces.{number}.between", name, _INTERFACE) for name in interface.between)
