"""The allowable stresses of teeth, whose defaults are those of one steel."""

from collections.abc import Iterator
from typing import Any

from brakelab.materials.material import built_in


def steel_defaults(case: Any, *keys: str) -> Iterator[str]:
    """A warning if a case with another `material` leaves any of these keys at its default."""
    if not case.material.is_same(built_in("31CrMoV9")) and (unset := [key for key in keys if key not in case.given()]):
        yield f"The default {' and '.join(unset)} of nitrided steel is used for {case.material.label}; give its own."
