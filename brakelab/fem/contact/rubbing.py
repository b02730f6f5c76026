"""An axisymmetric friction face whose heat follows its pressure, while that heat and the wear change its shape.

The elastic bodies are condensed once. Each moment is then a small dense contact problem under a given torque.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

from brakelab.core.arrays import Array
from brakelab.fem.contact.patch import Contact, active_set
from brakelab.fem.elasticity.model import ElasticModel


@dataclass(frozen=True, eq=False)
class Moment:
    """`temperature` is at the heat model's nodes, and all else at the face's `radii`."""

    time: float
    temperature: Array
    pressure: Array
    worn: Array
    """The depth lost since the start, in mm."""
    opening: Array
    """By heat and wear, in mm."""
    gauge: float
    """How far the gauge has moved since the start, in mm."""


class Rubbing(Contact):
    """`model` has the heat model's cells, with the two bodies parted; `origins` is each of its nodes' number there.

    The pressure always has the `moment` Σ p r A, in N·mm. `power` is the heat in W at a time, and `wear_rate` the
    volume lost for it, in mm³/J. A face that is `worn_in` starts with p·r constant, and another one flat. `gauge` is a
    sum of displacements to follow, as a weight for each node and axis.
    """

    def __init__(
        self,
        model: ElasticModel,
        faces: tuple[str, str],
        origins: Array,
        *,
        moment: float,
        power: Callable[[float], float],
        wear_rate: float,
        worn_in: bool,
        gauge: Array,
    ) -> None:
        self._unit_responses: list[Array] = []
        super().__init__(model, *faces, (0, -1))
        self._model, self._origins = model, origins
        self._moment, self._power, self._wear_rate = moment, power, wear_rate
        radii = self.mesh.points[self.nodes, 0]
        self._order = np.argsort(radii)
        self.radii, self._areas = radii[self._order], self.areas[self._order]
        self._levers = (self._tested @ self.points[:, 0])[self._order]
        self._flexibility = self._compliance[np.ix_(self._order, self._order)] / self._areas[:, None]
        forces = self._forces(np.eye(len(radii))[:, self._order])
        to_gauge = self._system.displacements(gauge[..., None])
        influences = self._influences(np.concatenate([*self._unit_responses, to_gauge], axis=2))
        self._unit_responses.clear()  # they are large, and have served
        self._by_strain = np.vstack([influences[self._order], influences[-1]])
        self._gauge_by_pressure = np.einsum("nd,nds->s", to_gauge[..., 0], forces)
        even_wear = moment / (self._levers @ (1 / self.radii)) / self.radii
        self._shape = -self._flexibility @ even_wear if worn_in else np.zeros(len(radii))
        self._shape -= self._shape.mean()
        none, cold = np.zeros(len(radii)), np.full(origins.max() + 1, model.reference_temperature)
        self.start = self.now = Moment(0.0, cold, self._pressed(none, even_wear), none, none, 0.0)
        self._drift, self._foreseen = none, {0.0: self.now.pressure}
        self._tried = self.start
        self._effusivity = sum(sqrt(each.value("conductivity") * each.heat_capacity) for each, _ in model.zones)

    def _response(self, pressures: Array) -> Array:
        """Those to the unit pressures, which the condensation asks for, are kept for `_influences`."""
        self._unit_responses.append(response := super()._response(pressures))
        return response

    def _influences(self, responses: Array) -> Array:
        """By reciprocity: what a unit of free strain at each node adds to the measure that gave each response."""
        model, rows = self._model, np.zeros((responses.shape[2], len(responses)))
        for zone, _, where in model.chunks(model.order):
            material = model.zones[zone][0]
            bulk = model.stress(material, np.eye(3))[0, 0] * model.softening(material, where)
            for row, response in zip(rows, np.moveaxis(responses, 2, 0), strict=True):
                row += where.to_nodes(bulk * np.trace(model.strain(where, response), axis1=2, axis2=3))
        return rows

    def _distortion(self, temperature: Array) -> Array:
        """The weighted gaps, and last the gauge."""
        strain = np.zeros(len(self._origins))
        for material, cells in self._model.zones:
            if material.expansion is not None:
                nodes = self.mesh.cells[cells]
                strain[nodes] = material.free_strain(
                    temperature[self._origins[nodes]], self._model.reference_temperature
                )
        return np.asarray(self._by_strain @ strain)

    def _pressed(self, opening: Array, guess: Array) -> Array:
        return active_set(self._flexibility, self._shape + opening, self._levers, self._moment, guess)[0]

    def _heat(self, time: float, pressure: Array, radii: Array) -> Array:
        """In W/mm²."""
        return np.asarray(self._power(time) / self._moment * radii * np.interp(radii, self.radii, pressure))

    def _foresee(self, time: float) -> Array:
        """The pressure, if the faces go on changing as they did in the last step."""
        if time not in self._foreseen:
            opening = self.now.opening + self._drift * (time - self.now.time)
            self._foreseen[time] = self._pressed(opening, self.now.pressure)
        return self._foreseen[time]

    def flux(self, points: Array, time: float) -> Array:
        """For the heat model, in W/m²."""
        if not self._power(time):
            return np.zeros(points.shape[:-1])
        return 1e6 * self._heat(time, self._foresee(time), points[..., 0])

    def _at(self, time: float, temperature: Array) -> Moment:
        last, distortion = self.now, self._distortion(temperature)
        middle = (last.time + time) / 2
        worn = last.worn + self._wear_rate * (time - last.time) * self._heat(middle, self._foresee(middle), self.radii)
        opening = distortion[:-1] / self._areas + worn
        pressure = self._pressed(opening, last.pressure)
        gauge = distortion[-1] + self._gauge_by_pressure @ (pressure - self.start.pressure)
        return Moment(time, temperature, pressure, worn, opening, float(gauge))

    def lag(self, time: float, temperature: Array) -> float:
        """By how many kelvin a half-space would feel the heat that a step put in the wrong place."""
        middle, length = (self.now.time + time) / 2, time - self.now.time
        if not self._power(middle):
            return 0.0
        self._tried = self._at(time, temperature)
        missed = self._heat(middle, self._tried.pressure - self._foresee(time), self.radii)
        return float(1e6 * np.abs(missed).max() * sqrt(length / pi) / self._effusivity)

    def accept(self, time: float, temperature: Array) -> Moment:
        was_tried = time == self._tried.time and temperature is self._tried.temperature  # by `lag`, just before
        last, self.now = self.now, self._tried if was_tried else self._at(time, temperature)
        self._tried = self.now
        self._drift, self._foreseen = (self.now.opening - last.opening) / (time - last.time), {}
        return self.now

    def force(self, moment: Moment) -> float:
        return float(self._areas @ moment.pressure)

    def friction_radius(self, moment: Moment) -> float:
        return self._moment / self.force(moment)

    def worn_volume(self, moment: Moment) -> float:
        return float(self._areas @ moment.worn)
