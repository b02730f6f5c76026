"""The sliding speed above which hot spots grow: by its formula, and by a FEM strip for which that holds."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import pi

import numpy as np

from brakelab import Check, Material, fem, meshing
from brakelab.analytic.disc_distortion import Layer, hot_spot_speed
from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh

_PROPERTIES = ("youngs_modulus", "poisson_ratio", "conductivity")


@dataclass(frozen=True)
class HotSpots:
    """Lengths are in mm, and properties are those at room temperature."""

    disc: Material
    lining: Material
    disc_thickness: float
    lining_thickness: float
    track_width: float
    friction: float

    @property
    def can_grow(self) -> bool:
        return self.disc.value("expansion") > 0 and all(getattr(self.lining, name) is not None for name in _PROPERTIES)

    @cached_property
    def _least(self) -> tuple[float, float]:
        """The speed in m/s and its wavenumber, among the waves of which at least half fits across the track."""
        longest = pi / self.track_width
        waves = np.geomspace(longest, max(2 * longest, 10 / self.disc_thickness), 400)
        layers = (
            Layer(thickness, *map(material.value, _PROPERTIES))
            for material, thickness in ((self.disc, self.disc_thickness), (self.lining, self.lining_thickness))
        )
        speeds = hot_spot_speed(waves, self.friction, self.disc.value("expansion"), *layers)
        return float(speeds.min() / 1e3), float(waves[speeds.argmin()])

    @property
    def speed(self) -> float:
        return self._least[0]

    @property
    def wavelength(self) -> float:
        return 2 * pi / self._least[1]

    def _wave(self, points: Array, time: float = 0.0) -> Array:
        return np.cos(2 * pi / self.wavelength * points[..., 0])

    def _amplitude(self, mesh: Mesh, material: Material, face: str, temperature: Array | None = None) -> float:
        """Of the face's movement: by a temperature, or else by a unit wave of pressure."""
        held = (
            fem.Support("top")
            if face == "bottom"
            else fem.Support("bottom", "y", 1e-6 * self.disc.elastic_constants[0])
        )
        model = fem.ElasticModel(
            mesh,
            material,
            [fem.Support("left", "x"), fem.Support("right", "x"), held],
            [fem.Pressure(face, self._wave)] * (temperature is None),
            form="plane-strain",
            temperature=temperature,
        )
        where = model.quadrature(face)
        moved = where.interpolate(fem.solve_elastic(model).displacement[:, 1])
        return abs(2 * float(where.mean(moved * self._wave(where.points))))

    def _strip_speed(self, scale: float) -> float:
        """That at which the bulge from a wave's own heat needs just that wave of pressure to flatten it."""
        half = self.wavelength / 2
        disc, lining = (
            each.replace(**{name: each.value(name) for name in _PROPERTIES}, expansion=self.disc.value("expansion"))
            for each in (self.disc, self.lining)
        )
        across = meshing.even(half, scale * half / 10)
        below, above = (
            meshing.graded(depth, min(depth / 3, half / 10), 0.3, scale)
            for depth in (self.disc_thickness, self.lining_thickness)
        )
        mesh = meshing.grid(across, np.append(-below[:0:-1], above), {"disc": 0.0, "lining": above[-1]})
        boundaries: list[fem.Boundary] = [
            fem.Flux("rubbed", lambda points, _: 1e3 * self._wave(points)),
            fem.Convection("bottom", 1e-2, 20.0),  # only to fix the mean
        ]
        materials = {"disc": disc, "lining": lining}
        heat = fem.solve_steady(
            fem.HeatModel(mesh.with_regions(rubbed=mesh.joints[0]), materials, boundaries, form="plane")
        )
        plate = meshing.grid(across, -below[::-1])
        temperature = heat.temperature[mesh.body("disc")[1]]
        bulge = self._amplitude(plate, disc, "top", temperature - temperature.mean() + 20)
        give = self._amplitude(plate, disc, "top") + self._amplitude(meshing.grid(across, above), lining, "bottom")
        return give / (self.friction * 1e3 * bulge)  # 1 MPa at 1 m/s gives a thousand times that flux

    def check(self, scale: float) -> Check:
        return Check(
            "hot_spot_speed",
            self._strip_speed(scale),
            self.speed,
            tolerance=0.01,
            unit="m/s",
            source="Burton's standing wave on layers, after Lee and Barber, against a FEM strip of half that wave",
            formula=r"V = \min_m \frac{k m^2 (C_{disc} + C_{lining})}{\gamma \mu \alpha (1 + \nu)}",
        )
