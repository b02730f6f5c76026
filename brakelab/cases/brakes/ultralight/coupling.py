"""The coupled stop: the lining's pressure on a disc that its own heat distorts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from brakelab import Chart, Check, Curve, Material, Value, fem, meshing
from brakelab.analytic.disc_distortion import AnnularPlate
from brakelab.core.arrays import Array
from brakelab.core.mesh import Mesh
from brakelab.core.quantities import JOULES_PER_KWH

_SOFT_SEAT = 1e3
"""N/mm. It spreads the clamp force evenly over the seat, and leaves the disc free to cone."""
_NARROWEST_PLATE = 4
"""In thicknesses. The theory leaves out what happens within about half a thickness of each edge."""


class Coupling:
    """`mesh` is the section of the heat model, and `moment` the clamp force times the friction radius, in N·mm."""

    def __init__(
        self,
        mesh: Mesh,
        materials: Mapping[str, Material],
        start: float,
        moment: float,
        power: Callable[[float], float],
        worn_in: bool,
    ) -> None:
        apart = meshing.unbonded(mesh)
        origins = np.zeros(len(apart.points), dtype=int)
        origins[apart.cells] = mesh.cells
        sides = {}
        for body, face in (("ring", "ring.back"), ("disc", "disc.front")):
            facets = apart.region(face).elements
            sides[face] = apart.oriented(facets[np.isin(facets, apart.region(body).nodes).all(axis=1)])
        supports = [fem.Support("ring.front"), fem.Support("disc.seat", "y", _SOFT_SEAT)]
        self._model = fem.ElasticModel(
            apart.with_regions(**sides), materials, supports, form="axisymmetric", reference_temperature=start
        )
        self._mesh, self._disc, self._power = mesh, materials["disc"], power
        self.wear_rate = (materials["ring"].wear_rate or 0.0) / JOULES_PER_KWH
        self.face = fem.Rubbing(
            self._model,
            ("ring.back", "disc.front"),
            origins,
            moment=moment,
            power=power,
            wear_rate=self.wear_rate,
            worn_in=worn_in,
            gauge=self._mean_lift("disc.bore") - self._mean_lift("disc.rim"),
        )
        self.most_pressed = self.most_coned = self.face.start
        self._rows = [self._row(self.face.start, 0.0)]

    def _mean_lift(self, edge: str) -> Array:
        where = self._model.quadrature(edge)
        return np.outer(where.to_nodes(np.ones_like(where.weights)) / where.measure, (0, 1))

    def _row(self, now: fem.Moment, braked_for: float) -> tuple[float, ...]:
        return braked_for, self.face.friction_radius(now), now.pressure.max(), now.gauge, self.face.force(now)

    def accept(self, time: float, temperature: Array) -> Array:
        """Returns the pressure. Only the time on the brake is recorded."""
        before = self.face.now.time
        now = self.face.accept(time, temperature)
        if self._power((before + time) / 2):
            self._rows.append(self._row(now, self._rows[-1][0] + time - before))
            self.most_pressed = max(self.most_pressed, now, key=lambda each: each.pressure.max())
            self.most_coned = max(self.most_coned, now, key=lambda each: abs(each.gauge))
        return now.pressure

    def loads(self, disc: fem.ElasticModel, pressure: Array) -> list[fem.Load]:
        """On a model of the disc alone."""
        lining = fem.Pressure("ring.back", lambda points, _: np.interp(points[..., 0], self.face.radii, pressure))
        track = disc.quadrature("ring.back", 5)
        force = -float(track.integral(lining.spread(track))[1])
        return [lining, fem.Pressure("disc.seat", force / disc.quadrature("disc.seat").measure)]

    @property
    def band_width(self) -> float:
        """That of an even pressure as high as the highest, which carries the same force."""
        worst = self.most_pressed
        return float(np.trapezoid(worst.pressure, self.face.radii) / worst.pressure.max())

    def values(self) -> dict[str, Value]:
        times, radii, pressures, _, forces = np.transpose(self._rows)
        return {
            "coning": Value(abs(self.most_coned.gauge), "mm"),
            "peak_pressure": Value(pressures.max(), "MPa"),
            "friction_radius": Value(np.trapezoid(radii, times) / times[-1], "mm"),
            "least_friction_radius": Value(radii.min(), "mm"),
            "peak_clamp_force": Value(forces.max(), "N"),
            "wear_depth": Value(self.face.now.worn.max(), "mm"),
            "worn_volume": Value(self.face.worn_volume(self.face.now), "mm^3"),
        }

    def charts(self) -> Iterator[Chart]:
        face, (times, radii, _, conings, _) = self.face, np.transpose(self._rows)
        moments = {
            "at the start": face.start,
            f"at {self.most_pressed.time:.3g} s": self.most_pressed,
            "at the end": face.now,
        }
        pressures = [Curve(label, face.radii, moment.pressure) for label, moment in moments.items()]
        yield Chart("pressure", "Pressure on the lining", "Radius, mm", "Pressure, MPa", pressures)
        for name, title, label, values in (
            ("friction-radius", "Where the lining presses", "Friction radius, mm", radii),
            ("coning", "How far the rim has moved from the lining, against the bore", "Coning, mm", conings),
        ):
            yield Chart(name, title, "Time on the brake, s", label, [Curve(name, times, values)])
        if self.wear_rate:
            yield Chart(
                "wear", "Wear of the lining", "Radius, mm", "Depth, µm", [Curve("", face.radii, 1e3 * face.now.worn)]
            )

    def coning_check(self) -> Check:
        """The formula gets the FEM's temperatures and pressures, and none of its displacements."""
        domain = fem.HeatModel(self._mesh, self._disc, form="axisymmetric")
        inside, seat = domain.quadrature("disc", 5), domain.quadrature("disc.seat")
        (inner, _), (outer, thickness) = (
            pick(self._mesh.points[self._mesh.region("disc").nodes], axis=0) for pick in (np.min, np.max)
        )
        start, worst, face = self._model.reference_temperature, self.most_coned, self.face
        plate = AnnularPlate(
            inner, outer, thickness, *(self._disc.value(name, start) for name in ("youngs_modulus", "poisson_ratio"))
        )
        strain = self._disc.free_strain(inside.interpolate(worst.temperature), start)
        radii, heights = inside.points.reshape(-1, 2).T
        curvatures = 12 * strain.ravel() * (heights - thickness / 2) / thickness**2
        by_heat = plate.coning(radii, inside.weights.ravel() / thickness, curvatures, 0 * radii)
        added = np.interp(face.points[:, 0], face.radii, worst.pressure - face.start.pressure)
        on_seat = np.full(seat.weights.size, -(face.weights @ added) / seat.measure)
        radii, areas = np.append(face.points[:, 0], seat.points[..., 0]), np.append(face.weights, seat.weights)
        by_pressure = plate.coning(radii, areas, 0 * radii, np.append(added, on_seat))
        reason = None
        if outer - inner < _NARROWEST_PLATE * thickness:
            reason = f"the disc is less than {_NARROWEST_PLATE} thicknesses wide, and so no plate"
        elif not by_heat:
            reason = "the disc does not expand"
        return Check(
            "coning",
            worst.gauge,
            by_heat + by_pressure,
            tolerance=0.01,
            unit="mm",
            scale=max(abs(by_heat), abs(by_heat + by_pressure)),
            source="An annular plate with free edges, under the same temperatures and pressures",
            formula=r"\delta = \int \left( M^* \frac{12}{t^3} \int \alpha T z \, dz + w^* \Delta p \right) dA",
            reason=reason,
        )
