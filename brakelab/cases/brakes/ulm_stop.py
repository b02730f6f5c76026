"""The ULM brake's temperatures and thermal stress."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import pi, sqrt
from typing import Literal

import numpy as np

from brakelab import fem, meshing
from brakelab.cases.brakes.ulm import UlmCase
from brakelab.cases.brakes.ulm_theory import StopTheory
from brakelab.core.arrays import Array
from brakelab.core.material_data import ULM_IRON, ULM_LINING
from brakelab.core.materials import ELASTIC, TRANSIENT, Material
from brakelab.core.mesh import Mesh
from brakelab.core.parameters import parameter
from brakelab.core.quantities import ABSOLUTE_ZERO, Count, FilmCoefficient, Number, Temperature, Time
from brakelab.geometry.brakes.discs import BrakeDisc, require_track, ring_on_disc
from brakelab.geometry.part import Part
from brakelab.study import strength
from brakelab.study.balances import equilibrium_checks, heat_balance_check
from brakelab.study.case import Solution
from brakelab.study.findings import Chart, Check, Curve, Margin, Value


@dataclass(frozen=True)
class _Details:
    heat: fem.HeatSolution
    elastic: fem.ElasticSolution
    theory_checks: list[Check]


class UlmStop(UlmCase):
    """An ultralight's stop: the temperatures of disc and lining, and the disc's thermal stress."""

    disc: BrakeDisc = BrakeDisc()
    disc_material: Material = parameter(ULM_IRON, "Of the disc")
    lining_material: Material = parameter(ULM_LINING, "Of the friction ring")
    initial_temperature: Temperature = parameter(
        20, "Of disc and lining, free of stress", gt=ABSOLUTE_ZERO, assumed=True
    )
    ambient_temperature: Temperature = parameter(20, "Of the air", gt=ABSOLUTE_ZERO, assumed=True)
    film_coefficient: FilmCoefficient = parameter(30, "On the free faces", ge=0, assumed=True)
    emissivity: Number = parameter(0, "Of the free faces", ge=0, le=1)
    stops: Count = parameter(1, "Number of stops", ge=1, le=100)
    cooling_time: Time = parameter(120, "Between stops", gt=0, assumed=True)
    model: Literal["axisymmetric", "solid"] = parameter("axisymmetric", "A section, or a 3D sector with its holes")

    def check_inputs(self) -> None:
        self.disc_material.require(*TRANSIENT, *ELASTIC, "expansion", key="disc_material")
        self.lining_material.require(*TRANSIENT, key="lining_material")
        require_track(self.disc, self.ring)

    def parts(self) -> Mapping[str, Part]:
        return {"disc": self.disc.part(), "ring": self.ring.part()}

    @property
    def _theory(self) -> StopTheory:
        flux = 1e6 * self.initial_power / self.ring.area
        return StopTheory(flux, self.stop_time, self.disc.thickness, self.disc_material, self.lining_material)

    @property
    def _sector(self) -> float:
        """The angle between two neighbouring planes of symmetry."""
        return pi / self.disc.mounting_holes

    def transient_duration(self) -> float:
        return self.stops * self.stop_time + (self.stops - 1) * self.cooling_time

    def _mesh(self, scale: float) -> Mesh:
        solid = self.model == "solid"
        skin = 1e3 * sqrt(min(self.lining_material.diffusivity, self.disc_material.diffusivity) * self.stop_time)
        part = ring_on_disc(self.disc, self.ring, self._sector if solid else None)
        size = min(self.disc.diameter / 50, self.disc.thickness * (0.7 if solid else 0.4))
        at_skin = meshing.Refinement(
            "ring.back", max(skin * (0.9 if solid else 0.4), size / (4 if solid else 40)), growth=0.6
        )
        mesh = meshing.mesh_part(part, size, [at_skin], scale=scale, per_circle=24)
        covered = [mesh.region(name).nodes for name in mesh.regions if name == "ring.front" or name.endswith("cut")]
        hidden = np.any([np.isin(mesh.boundary.elements, nodes).all(axis=1) for nodes in covered], axis=0)
        return mesh.with_regions(free=mesh.boundary.subset(~hidden))

    def fem_model(self, scale: float) -> fem.HeatModel:
        """Once worn in, p·r is constant, and so is the flux over the ring. The piston insulates the ring's back."""
        initial, period = self._theory.flux, self.stop_time + self.cooling_time
        boundaries: list[fem.Boundary] = [
            fem.Flux("ring.back", lambda _, time: initial * max(0.0, 1 - time % period / self.stop_time)),
            fem.Convection("free", self.film_coefficient, self.ambient_temperature),
        ]
        if self.emissivity:
            boundaries.append(fem.Radiation("free", self.emissivity, self.ambient_temperature))
        materials = {"disc": self.disc_material, "ring": self.lining_material}
        return fem.HeatModel(
            self._mesh(scale), materials, boundaries, form=self.model, initial_temperature=self.initial_temperature
        )

    def solve(self, scale: float) -> Solution:
        model, first_stop = self.fem_model(scale), []
        starts = np.arange(self.stops) * (self.stop_time + self.cooling_time)
        heat = fem.solve_transient(
            model,
            self.transient_duration(),
            breaks=[*starts, *(starts + self.stop_time)],
            monitors={"back": fem.peak_monitor(model.mesh, "disc.back")},
            on_step=lambda time, temperature: first_stop.append(temperature) if time == self.stop_time else None,
        )
        in_disc, in_ring = (heat.stored(body, first_stop[0]) for body in ("disc", "ring"))
        elastic, peaks = self._worst_stress(heat), heat.history.peaks
        whole = 2 * pi / self._sector if self.model == "solid" else 1
        values = {
            "peak_temperature": Value(peaks["max"].value, "degC"),
            "peak_time": Value(peaks["max"].time, "s"),
            "disc_back_temperature": Value(peaks["back"].value, "degC"),
            "limpert_temperature": Value(self.initial_temperature + self._theory.limpert_peak, "degC"),
            "brake_energy": Value(whole * heat.generated / self.stops, "J"),
            "lining_pressure": Value(self.clamp_force / self.ring.area, "MPa"),
            "heat_partition": Value(in_disc / (in_disc + in_ring)),
            "disc_tension": Value(elastic.principal.max(), "MPa"),
            "max_von_mises": Value(elastic.von_mises.max(), "MPa"),
            "disc_mass": Value(self.disc.volume * self.disc_material.value("density") / 1e9, "kg"),
        }
        if self.model == "solid":
            values["design_stress"] = strength.peak_values(elastic)["design_stress"]
        fields = [heat.fields(), elastic.fields("disc-stress", "max_principal")]
        return Solution(values, fields, [self._chart(heat)], _Details(heat, elastic, list(self._theory.checks(scale))))

    def _worst_stress(self, heat: fem.HeatSolution) -> fem.ElasticSolution:
        """The disc alone, free to expand, at the worse of two moments: the hottest, and the most unevenly heated."""
        mesh, nodes = heat.model.mesh.body("disc")
        solid = self.model == "solid"
        supports = [
            fem.Support("disc.back", "z" if solid else "y", stiffness=1.0),
            *([fem.Support("disc.cut", "normal")] if solid else []),
        ]

        def stressed(temperature: Array) -> fem.ElasticSolution:
            model = fem.ElasticModel(
                mesh,
                self.disc_material,
                supports,
                form=self.model,
                temperature=temperature[nodes].astype(float),
                reference_temperature=self.initial_temperature,
            )
            return fem.solve_elastic(model)

        by_spread = sorted(heat.history.frames, key=lambda frame: float(frame[nodes].std()))
        return max(
            map(stressed, [heat.history.hottest, by_spread[-1]]), key=lambda elastic: float(elastic.principal.max())
        )

    def _chart(self, heat: fem.HeatSolution) -> Chart:
        history, lining = heat.history, self.lining_material
        curves = [
            Curve("this disc, FEM", history.times, history.curve("max")),
            Curve("its back", history.times, history.curve("back")),
        ]
        limits = {
            name: limit
            for name, limit in (("continuous limit", lining.max_temperature), ("fade", lining.fade_temperature))
            if limit
        }
        curves += self._theory.curves(self.initial_temperature)
        return Chart("temperatures", "The friction face's temperature", "Time, s", "Temperature, °C", curves, limits)

    def checks(self, solution: Solution) -> Iterator[Check]:
        yield from solution.details.theory_checks
        yield Check(
            "brake_energy",
            solution["brake_energy"],
            self.initial_power * self.stop_time / 2,
            tolerance=1e-3,
            unit="J",
            source="The kinetic energy that one brake takes",
            formula=r"E = \frac{k m (1 - s) v^2}{2 n}",
        )
        yield heat_balance_check(solution.details.heat)
        yield from (check for check in equilibrium_checks(solution.details.elastic) if check.name == "energy_balance")

    def margins(self, solution: Solution) -> Iterator[Margin]:
        for name, limit in (
            ("lining_temperature", self.lining_material.max_temperature),
            ("fade", self.lining_material.fade_temperature),
        ):
            if limit is not None:
                yield Margin(name, solution["peak_temperature"], limit, "degC")
        yield from strength.temperature_margins(self.disc_material, solution["peak_temperature"], " (disc)")
        yield from strength.strength_margins(solution.details.elastic)

    def warnings(self, solution: Solution) -> Iterator[str]:
        yield from self._theory.warnings()
        if self.model == "axisymmetric":
            yield (
                'The section leaves out the disc\'s holes, which raise its tension about threefold; model = "solid" '
                "includes them."
            )
