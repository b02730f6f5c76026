"""The case."""

from collections.abc import Iterator
from math import exp, pi
from typing import Annotated

from brakelab import (
    Case,
    Chart,
    Check,
    Curve,
    FilmCoefficient,
    Material,
    Solution,
    Temperature,
    Time,
    Unit,
    Value,
    fem,
    heat_balance_check,
    meshing,
    parameter,
)
from vented_disc.disc import VentedDisc


class VentedStop(Case):
    """A vented disc through one stop and its cooling."""

    disc: VentedDisc = VentedDisc()
    material: Material = parameter("EN-GJL-250", "Of the disc")
    energy: Annotated[float, Unit("J")] = parameter(4e5, "Into the disc", gt=0, assumed=True)
    stop_time: Time = parameter(4, "Over which the power falls to nothing", gt=0, assumed=True)
    cooling_time: Time = parameter(120, "After the stop", gt=0, assumed=True)
    film_coefficient: FilmCoefficient = parameter(80, "In the vents", gt=0, assumed=True)
    ambient: Temperature = parameter(20, "Of the air, and of the disc at the start", assumed=True)

    def check_inputs(self) -> None:
        self.material.require("conductivity", "density", "specific_heat")

    @property
    def _plate_area(self) -> float:
        return pi * (self.disc.outer_radius**2 - self.disc.inner_radius**2)

    def solve(self, scale: float) -> Solution:
        flux = 1e6 * self.energy / (self._plate_area * self.stop_time)
        mesh = meshing.mesh_part(self.disc.sector(), self.disc.plate_thickness / 2, scale=scale, per_circle=10)
        boundaries = [
            fem.Flux("tracks", lambda _, time: flux * max(0, 1 - time / self.stop_time)),
            fem.Convection("vents", self.film_coefficient, self.ambient),
        ]
        model = fem.HeatModel(mesh, self.material, boundaries, initial_temperature=self.ambient)
        monitors = {"mean": fem.mean_monitor(model, "disc")}
        heat = fem.solve_transient(
            model, self.stop_time + self.cooling_time, breaks=[self.stop_time], monitors=monitors
        )
        history = heat.history
        values = {
            "peak_temperature": Value(history.peaks["max"].value, "degC"),
            "final_temperature": Value(history.curve("mean")[-1], "degC"),
        }
        curves = [Curve(name, history.times, history.curve(name)) for name in ("max", "mean")]
        chart = Chart("history", "The disc's temperature", "Time, s", "Temperature, °C", curves)
        return Solution(values, [heat.fields()], [chart], details=heat)

    def checks(self, solution: Solution) -> Iterator[Check]:
        disc = self.disc
        straight, round_ends = disc.vane_length - disc.vane_thickness, pi * disc.vane_thickness
        vanes_area = disc.vanes * disc.vane_thickness * (straight + round_ends / 4)
        volume = 2 * self._plate_area * disc.plate_thickness + vanes_area * disc.gap
        vents = 2 * (self._plate_area - vanes_area) + disc.vanes * (2 * straight + round_ends) * disc.gap
        capacity = self.material.heat_capacity * volume / 1e9
        rate = self.film_coefficient * vents / 1e6 / capacity
        biot = self.film_coefficient * (disc.plate_thickness + disc.gap / 2) / 1e3 / self.material.value("conductivity")
        yield Check(
            "final_rise",
            solution["final_temperature"] - self.ambient,
            # The heat goes in, on average, a third of the way through the stop.
            self.energy / capacity * exp(-rate * (self.cooling_time + 2 * self.stop_time / 3)),
            tolerance=0.02,  # one temperature is right to about the Biot number
            unit="K",
            source="Newton's cooling of one lumped mass",
            formula=r"\Delta T = \frac{E}{m c} \, e^{-h A t / (m c)}",
            reason=f"the Biot number is {biot:.2f}, and one temperature needs 0.02 or less" if biot > 0.02 else None,
        )
        yield heat_balance_check(solution.details)
