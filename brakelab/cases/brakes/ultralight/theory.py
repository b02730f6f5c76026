"""The one-dimensional formulas for a stop, each checked against a FEM model for which it holds."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import sqrt

import numpy as np

from brakelab import Check, Curve, Material, fem, meshing
from brakelab.analytic import brake_heat
from brakelab.cases.brakes.ultralight.landing import SOURCE
from brakelab.core.arrays import Array
from brakelab.materials.material import TRANSIENT

_DEEP = 8
"""In diffusion lengths √(a t): the far face of such a bar changes its surface by less than a millionth."""


def _constant(material: Material) -> Material:
    """The formulas know no variation with temperature or direction."""
    return material.replace(**{name: material.value(name) for name in TRANSIENT})


def _effusivity(material: Material) -> float:
    return brake_heat.effusivity(material.value("conductivity"), material.heat_capacity)


@dataclass(frozen=True)
class StopTheory:
    """`flux` is all the heat at the start, in W/m²; `thickness` is the disc's, in mm."""

    flux: float
    stop_time: float
    thickness: float
    disc: Material
    lining: Material

    @property
    def partition(self) -> float:
        return brake_heat.partition(_effusivity(self.disc), _effusivity(self.lining))

    @property
    def _half_space(self) -> tuple[float, float, float]:
        return self.partition * self.flux, _effusivity(self.disc), self.stop_time

    @property
    def limpert_peak(self) -> float:
        return float(brake_heat.limpert_rise(*self._half_space, self.stop_time / 2))

    def _slab(self, times: Array) -> Array:
        properties = self.disc.value("conductivity"), self.disc.diffusivity, self.thickness / 1e3
        return brake_heat.slab_rise(self.partition * self.flux, *properties, self.stop_time, times)

    @property
    def slab_peak(self) -> float:
        return float(self._slab(np.linspace(0, self.stop_time, 401)[1:]).max())

    def _levels(self, material: Material, depth: float | None, scale: float) -> Array:
        skin = 1e3 * sqrt(material.diffusivity * self.stop_time)
        depth = depth or _DEEP * skin
        return meshing.graded(depth, min(skin, depth) / 8, 0.3, scale)

    def _bar(self, levels: Array, layers: Mapping[str, float], flux: float) -> fem.HeatSolution:
        """A bar of the disc's material below y = 0 and the lining's above, heated at y = 0, from 0 °C."""
        mesh = meshing.grid([0, float(np.diff(levels).min())], levels, layers)
        heated = mesh.oriented(mesh.cells[:, [1, 2, 4]][(mesh.points[mesh.cells[:, 1:3], 1] == 0).all(axis=1)])
        materials = {name: _constant(getattr(self, name)) for name in layers}
        source = fem.Flux("heated", lambda _, time: flux * (1 - time / self.stop_time))
        model = fem.HeatModel(
            mesh.with_regions(heated=heated), materials, [source], form="plane", initial_temperature=0.0
        )
        return fem.solve_transient(model, self.stop_time, frames=2)

    def _peak(self, depth: float | None, scale: float) -> float:
        bar = self._bar(-self._levels(self.disc, depth, scale)[::-1], {"disc": 0.0}, self.partition * self.flux)
        return bar.history.peaks["max"].value

    def checks(self, scale: float) -> Iterator[Check]:
        half_space = self._peak(None, scale)
        yield Check(
            "half_space_rise",
            half_space,
            float(brake_heat.half_space_rise(*self._half_space, self.stop_time / 2)),
            tolerance=0.003,
            unit="K",
            source="The exact half-space, against a very thick FEM slab",
            formula=r"\Delta T = \frac{2 q_0}{\sqrt{\pi k \rho c}} \sqrt{t} \left( 1 - \frac{2 t}{3 t_s} \right)",
        )
        yield Check(
            "limpert_rise",
            half_space,
            self.limpert_peak,
            tolerance=0.0093 + 0.003,
            unit="K",
            source=f"Limpert, as in {SOURCE}, equation 26, which is 0.92 % below the exact half-space",
            formula=r"\Delta T = \sqrt{\frac{5}{18}} \, q_0 \sqrt{\frac{t_s}{k \rho c}}",
        )
        yield Check(
            "slab_rise",
            self._peak(self.thickness, scale),
            self.slab_peak,
            tolerance=0.003,
            unit="K",
            source="The exact insulated slab, against a FEM slab as thick as the disc",
            formula=(
                r"\Delta T = \frac{1}{\rho c L} \int_0^t q(\tau) \left( 1 + 2 \sum_n e^{-a n^2 \pi^2 (t - \tau) / "
                r"L^2} \right) d\tau"
            ),
        )
        levels = np.append(-self._levels(self.disc, None, scale)[:0:-1], self._levels(self.lining, None, scale))
        pair = self._bar(levels, {"disc": 0.0, "lining": levels[-1]}, self.flux)
        yield Check(
            "partition",
            pair.stored("disc") / pair.generated,
            self.partition,
            tolerance=0.01,
            source=f"{SOURCE}, equation 24, against two very thick FEM slabs in contact",
            formula=r"\gamma = \frac{1}{1 + \sqrt{(k \rho c)_{lining} / (k \rho c)_{disc}}}",
        )

    def curves(self, start: float) -> list[Curve]:
        times = self.stop_time * np.linspace(0, 1, 101)[1:] ** 2
        return [
            Curve("Limpert (half-space)", times, start + brake_heat.limpert_rise(*self._half_space, times), "dashed"),
            Curve(f"{self.thickness:g} mm slab, no radial flow", times, start + self._slab(times), "dashed"),
        ]

    def warnings(self) -> Iterator[str]:
        if self.slab_peak > 1.02 * self.limpert_peak:
            depth = 1e3 * brake_heat.penetration_depth(self.stop_time, self.disc.diffusivity)
            yield (
                "The disc is too thin for Limpert's formula, which takes it for a half-space: heat reaches "
                f"{depth:.0f} mm "
                f"in this stop, and the disc has {self.thickness:g} mm. Limpert gives a rise of "
                f"{self.limpert_peak:.0f} K, "
                f"but a slab of this thickness rises by {self.slab_peak:.0f} K."
            )
