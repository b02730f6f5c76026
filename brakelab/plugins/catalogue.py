"""Everything that is registered, built-in or not."""

from typing import Any

from brakelab.core.registry import Registry
from brakelab.geometry.component import COMPONENTS, Component
from brakelab.materials.material import MATERIALS, Material
from brakelab.model.overrides import with_overrides
from brakelab.study.case import CASES, Case
from brakelab.study.case_file import CaseInput

REGISTRIES: tuple[Registry[Any], ...] = (COMPONENTS, CASES, MATERIALS)


def component(name: str, /, **parameters: Any) -> Component:
    """A registered component with these parameters. Its `part()` is the geometry."""
    return COMPONENTS[name](**with_overrides(COMPONENTS[name], {}, parameters))


def case(name: str, /, **parameters: Any) -> Case:
    """A registered case, or that of a case file, validated but not solved."""
    return CaseInput.read(name).with_overrides(parameters).case()


def material(name: str, /) -> Material:
    """A registered material, in any letter case."""
    return MATERIALS[name]
