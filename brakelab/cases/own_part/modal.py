"""Natural vibration of any part."""

from __future__ import annotations

from typing import ClassVar

from brakelab import fem
from brakelab.cases.own_part.stress.eigen_case import EigenCase
from brakelab.materials.material import ELASTIC


class Modal(EigenCase):
    """Natural frequencies and mode shapes of any part, free or held, and prestressed by its loads."""

    example: ClassVar[str] = """
title = "A free steel disc"
material = "31CrMoV9"
modes = 7                   # supports are optional; loads, spin and a temperature prestress the part

[part]
component = "friction-ring" # or step = "disc.step", relative to this file
inner_radius = 75
outer_radius = 150
thickness = 12

[[checks]]                  # these three were computed with NGSolve's elements of order 4
value = "frequency.1"
reference = "557.8 Hz"
tolerance = 0.01

[[checks]]
value = "frequency.3"
reference = "1219.3 Hz"
tolerance = 0.01

[[checks]]
value = "frequency.7"
reference = "2143.5 Hz"
tolerance = 0.01
"""
    kind = "modal"
    value = ("frequency", "Hz")

    @property
    def needs_loads(self) -> bool:
        return False

    @property
    def is_free(self) -> bool:
        return not self.supports

    def check_inputs(self) -> None:
        self.require_properties(*ELASTIC, "density")
        super().check_inputs()

    def require_supported(self) -> None:
        if self.supports or self.is_loaded:
            super().require_supported()

    def _effective_masses(self) -> list[str]:
        """A free part's modes move no mass as a whole."""
        return [
            f"effective_mass_{axis}.{number + 1}" for number in range(self.modes) for axis in "xyz" if self.supports
        ]

    def case_units(self) -> dict[str, str]:
        return super().case_units() | dict.fromkeys(self._effective_masses(), "kg")

    def mode_numbers(self, modes: fem.Modes) -> dict[str, float]:
        masses = zip(self._effective_masses(), modes.effective_masses.ravel(), strict=False)
        return super().mode_numbers(modes) | dict(masses)

    def find(self, model: fem.ElasticModel, state: fem.ElasticSolution | None) -> fem.Modes:
        return fem.solve_modes(model, self.modes, state)
