"""Materials: a registered name, a table of properties, or a name with some properties changed."""

import tomllib
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Annotated, Any, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Density, Number, Temperature, Unit
from brakelab.core.registry import Registry
from brakelab.materials.properties import Property, Tabulated, entries, is_orthotropic, read_property, value_at

ELASTIC = ("youngs_modulus", "poisson_ratio")
TRANSIENT = ("conductivity", "density", "specific_heat")
STRENGTHS = ("yield_strength", "ultimate_strength", "compressive_strength")
ROOM_TEMPERATURE = 20.0
_HANDBOOK = Path(__file__).parent / "handbook"
_ROWS = ", or rows of [degC, value]"
_REAL_SOLIDS = {
    "youngs_modulus": (0, 1.3e6, "MPa"),
    "yield_strength": (0, 2e4, "MPa"),
    "ultimate_strength": (0, 2e4, "MPa"),
    "compressive_strength": (0, 2e4, "MPa"),
    "density": (23, 23_000, "kg/m³"),
    "expansion": (0, 1e-3, "1/K"),
}


def _read_conductivity(value: Any) -> Any:
    if is_orthotropic(value):
        return tuple(read_property(entry, "W/(m*K)") for entry in value)
    return read_property(value, "W/(m*K)")


Conductivity = Annotated[Property | tuple[Property, Property, Property], BeforeValidator(_read_conductivity)]
VaryingStress = Annotated[Property, Tabulated("MPa")]
SpecificHeat = Annotated[Property, BeforeValidator(lambda value: read_property(value, "J/(kg*K)"))]


class Material(Parameters):
    """Properties of a solid. Each is optional until an analysis needs it."""

    name: str = parameter("", "Name in reports")
    source: str = parameter("", "Where the figures come from")
    youngs_modulus: VaryingStress | None = parameter(None, f"Young's modulus{_ROWS}", gt=0)
    poisson_ratio: Number | None = parameter(None, "Poisson's ratio", gt=-1, lt=0.5)
    density: Density | None = parameter(None, "Density", gt=0)
    yield_strength: VaryingStress | None = parameter(None, f"Yield strength{_ROWS}", gt=0)
    ultimate_strength: VaryingStress | None = parameter(None, f"Tensile strength{_ROWS}", gt=0)
    compressive_strength: VaryingStress | None = parameter(None, f"That of a brittle material{_ROWS}", gt=0)
    conductivity: Conductivity | None = parameter(None, "W/(m*K): a number, rows of [degC, value], or three of either")
    specific_heat: SpecificHeat | None = parameter(None, "J/(kg*K): a number, or rows of [degC, value]")
    expansion: Annotated[Property, Tabulated("1/K", signed=True)] | None = parameter(
        None, f"Mean coefficient of thermal expansion from 20 °C{_ROWS}"
    )
    wear_rate: Annotated[float, Unit("mm^3/kWh")] | None = parameter(None, "Volume lost for friction work", gt=0)
    max_temperature: Temperature | None = parameter(None, "Limit for continuous service")
    fade_temperature: Temperature | None = parameter(None, "Temperature at which friction fades")

    @model_validator(mode="before")
    @classmethod
    def _complete_groups(cls, data: Any) -> Any:
        if isinstance(data, str):
            return MATERIALS[data].given()
        if isinstance(data, Mapping) and "base" in data:
            changes = {key: value for key, value in data.items() if key != "base"}
            base = data["base"] if isinstance(data["base"], Material) else MATERIALS[str(data["base"])]
            data = {**base.given(), "name": f"{base.label}, modified" if changes else base.name, **changes}
        return super()._complete_groups(data)  # type: ignore[operator]  # pydantic wraps validators

    @classmethod
    def from_default(cls, default: Self, changes: Mapping[str, Any]) -> Mapping[str, Any]:
        # A user's own material must not inherit, say, the default's strength.
        return changes

    @property
    def label(self) -> str:
        return self.name or "custom"

    def is_same(self, other: "Material") -> bool:
        """In all but its name and source."""
        return all(value == getattr(other, key) for key, value in self if key not in ("name", "source"))

    def implausible(self) -> Iterator[str]:
        """A sentence on each figure that no real solid has. Most likely it is in another unit."""
        for name, (least, most, unit) in _REAL_SOLIDS.items():
            stated = [] if getattr(self, name) is None else entries(getattr(self, name))
            for value in [each for each in stated if not least <= abs(each) <= most][:1]:
                yield f"No real solid has the {name} of {self.label}, {value:g}; a bare number is in {unit}."
        strength = max(*entries(self.yield_strength or 0), *entries(self.ultimate_strength or 0))
        if self.youngs_modulus and strength > self.value("youngs_modulus") > 100:
            yield f"The strength of {self.label} exceeds its youngs_modulus; a bare number is in MPa for both."

    def require(self, *names: str, key: str = "material") -> None:
        """Refuse a material that lacks one of these properties."""
        for name in names:
            if getattr(self, name) is None:
                raise InputError(
                    "this analysis needs it; add it, or start from a known material with base = NAME", f"{key}.{name}"
                )

    def value(self, name: str, temperature: float = ROOM_TEMPERATURE) -> float:
        """A property that must be present; one that is orthotropic is taken along z."""
        self.require(name)
        stated = getattr(self, name)
        return float(value_at(stated[2] if is_orthotropic(stated) else stated, temperature))

    def at(self, name: str, temperatures: Array | float) -> Array:
        """An isotropic property that must be present, at each of some temperatures."""
        self.require(name)
        return value_at(getattr(self, name), temperatures)

    def free_strain(self, temperatures: Array | float, stress_free: float) -> Array:
        """By which it expands from one temperature to others."""
        hot, cold = (self.at("expansion", each) * (each - ROOM_TEMPERATURE) for each in (temperatures, stress_free))
        return np.asarray(hot - cold)

    def beyond_rows(self, hottest: float, *names: str) -> Iterator[str]:
        """A sentence on the properties whose rows end below a temperature."""
        ends = {name: rows[-1][0] for name in names if isinstance(rows := getattr(self, name), tuple)}
        if short := [f"{name} at {end:g} °C" for name, end in ends.items() if hottest > end + 1]:
            yield (
                f"{self.label} reaches {hottest:.4g} °C, but its rows end before that: {', '.join(short)}. The last "
                "row is used beyond, which may be unsafe."
            )

    @property
    def elastic_constants(self) -> tuple[float, float]:
        return self.value("youngs_modulus"), self.value("poisson_ratio")

    @property
    def conductivities(self) -> tuple[Property, ...]:
        """Along x, y and z."""
        self.require("conductivity")
        stated: Any = self.conductivity
        return tuple(stated) if is_orthotropic(stated) else (stated,) * 3

    @property
    def heat_capacity(self) -> float:
        """ρ c at room temperature, in J/(m³·K)."""
        return self.value("density") * self.value("specific_heat")

    @property
    def diffusivity(self) -> float:
        """At room temperature and along z, in m²/s."""
        return self.value("conductivity") / self.heat_capacity

    @property
    def varies_with_temperature(self) -> bool:
        return any(isinstance(entry, tuple) for entry in (*self.conductivities, self.specific_heat))


def accept_material(candidate: Any) -> Material:
    if not isinstance(candidate, Material):
        raise TypeError("the entry point must be an instance of brakelab.Material")
    if not candidate.name or not candidate.source:
        raise ValueError("a registered material needs a name and a source")
    return candidate


@cache
def built_in(name: str) -> Material:
    """A material of the handbook, by the name of its file."""
    return Material(**tomllib.loads((_HANDBOOK / f"{name}.toml").read_text(encoding="utf-8")))


def _handbook() -> dict[str, Callable[[], Material]]:
    return {path.stem: partial(built_in, path.stem) for path in _HANDBOOK.glob("*.toml")}


MATERIALS = Registry("material", accept_material, shipped=_handbook)
