"""The keys that every case of one's own part has: the part, its materials, regions, mesh, probes and checks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from pydantic import model_validator

from brakelab.core.errors import InputError
from brakelab.core.files import InputFile
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Count, Length, Number, Position
from brakelab.geometry.component import COMPONENTS, Component
from brakelab.geometry.part import Part
from brakelab.geometry.step.read import read_step
from brakelab.materials.material import Material
from brakelab.model.overrides import with_overrides
from brakelab.model.selection import Selection

DEFAULT_ACCURACY = 0.01


class PartSource(Parameters):
    step: InputFile | None = parameter(None, "A STEP file, relative to the case file")
    component: str | None = parameter(None, "Or a component's name; its parameters go beside it")
    parameters: dict[str, Any] = parameter({}, "The component's parameters, if they are not given beside it")

    @model_validator(mode="before")
    @classmethod
    def _complete_groups(cls, data: Any) -> Any:
        if isinstance(data, Mapping) and "component" in data and isinstance(data.get("parameters", {}), Mapping):
            own = {key: value for key, value in data.items() if key in cls.model_fields}
            beside = {key: value for key, value in data.items() if key not in own}
            data = {**own, "parameters": {**data.get("parameters", {}), **beside}}
        return super()._complete_groups(data)  # type: ignore[operator]  # pydantic wraps validators

    def check_inputs(self) -> None:
        if (self.step is None) == (self.component is None):
            raise InputError("give either step or component")
        if self.component:
            self._component()

    def _component(self) -> Component:
        kind = COMPONENTS[self.component or ""]
        return kind(**with_overrides(kind, {}, self.parameters))

    def load(self) -> Part:
        return read_step(self.step) if self.step else self._component().part()


class LocalSize(Parameters):
    on: str = parameter(..., "A region")
    size: Length = parameter(..., "Element size there", gt=0)


class MeshSettings(Parameters):
    size: Length | None = parameter(None, "Largest element size; without an accuracy, the mesh stays as it is", gt=0)
    accuracy: Number | None = parameter(
        None, "Refine until the peak and the probes are this close; 0.01 if there is no size", ge=1e-4, le=0.5
    )
    max_unknowns: Count = parameter(2_000_000, "Stop refining there", ge=1000)
    refine: tuple[LocalSize, ...] = parameter((), "Smaller elements on some regions")
    estimate_error: bool = parameter(True, "Solve a second mesh too")
    tolerance: Number = parameter(0.05, "Largest change of the overall result from the second mesh", gt=0)

    @property
    def wanted_accuracy(self) -> float | None:
        """None for a fixed mesh."""
        return self.accuracy or (DEFAULT_ACCURACY if self.size is None and self.estimate_error else None)


class HandCheck(Parameters):
    value: str = parameter(..., "The name of a value of the result")
    reference: float | str = parameter(..., "What it should be: a number, a quantity or arithmetic")
    tolerance: Number = parameter(..., "Largest relative error", ge=0)
    name: str = parameter("", "Name in the report; by default the value's")


class PartKeys(Parameters):
    part: PartSource = parameter(..., "The part")
    material: Material | None = parameter(None, "A name, or a table of properties")
    materials: dict[str, Material] = parameter({}, "Other materials, for regions of solids")
    mesh: MeshSettings = MeshSettings()
    regions: dict[str, Selection] = parameter({}, "Named faces, edges or solids; a component brings its own")
    probes: dict[str, Position] = parameter({}, "Named points at which to report the field")
    hand_checks: tuple[HandCheck, ...] = parameter((), "Your own hand calculations", key="checks")

    @property
    def materials_by_key(self) -> dict[str, Material]:
        for_regions = {f"materials.{name}": material for name, material in self.materials.items()}
        return ({"material": self.material} if self.material else {}) | for_regions
