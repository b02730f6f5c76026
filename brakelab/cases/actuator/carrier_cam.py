"""The carrier with its cam at ultimate load."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import hypot, inf, pi, radians

import numpy as np

from brakelab import Check, Margin, Material, Part, Solution, Value, assess, fem, meshing, parameter
from brakelab.analytic import beams
from brakelab.assess import equilibrium_checks
from brakelab.cases.actuator import sections
from brakelab.cases.actuator.ultimate_load import Stiffness, UltimateLoad
from brakelab.core.arrays import rotated
from brakelab.geometry.actuator.carrier import Carrier
from brakelab.materials.material import built_in


class CarrierCam(UltimateLoad):
    """The carrier and its cam at ultimate load, on the bush and the end bearing."""

    carrier: Carrier = Carrier()
    material: Material = parameter(built_in("15-5PH"), "Of both")
    bearing_stiffness: Stiffness = parameter(1e5, "Radial, of the bush and of the end bearing", gt=0, assumed=True)

    def check_inputs(self) -> None:
        self._require(self.carrier.cam)

    def parts(self) -> Mapping[str, Part]:
        carrier = self.carrier
        members = {"carrier": carrier.part(), "cam": carrier.cam.part().moved((0, 0, carrier.cam_seat[0]))}
        return {"carrier-cam": Part.join(members, {"cam": "#8e6bbf"}).changed(view=(1, 0.5, -0.5), up=(0, 1, 0))}

    def _model(self, scale: float, with_cam: bool) -> fem.ElasticModel:
        """The spline becomes a bonded round shaft of its root diameter, and the follower a 2 mm band of load."""
        carrier, angle = (
            self.carrier.replace(cam={**dict(self.carrier.cam), "splined": False}),
            self._angle(self.carrier.cam),
        )
        members = {"carrier": carrier.part()}
        if with_cam:
            members["cam"] = carrier.cam.pressed(angle).moved((0, 0, carrier.cam_seat[0]))
        part, core = Part.join(members).moved(angle=180 + angle), carrier.cam.spline.root_radius
        refine = [meshing.Refinement((0, 0, sum(carrier.cam_seat) / 2), core / 5, radius=2 * core)]
        mesh = meshing.mesh_part(part, core / 2.2, refine, scale=scale, per_circle=6)
        supports = [
            fem.Support(f"carrier.{seat}", "bearing", self.bearing_stiffness) for seat in ("journal", "end_seat")
        ]
        supports.append(
            fem.Support("carrier.end", "xyz", 1e-4 * self.bearing_stiffness)
        )  # only against turning and sliding
        if not with_cam:
            return fem.ElasticModel(
                mesh, self.material, supports, [fem.ForceLoad("carrier.cam_seat", self._cam_force.tolist())]
            )
        # The pins' torque is that of the band's force about the axis, so that nothing is left to turn the shaft.
        model = fem.ElasticModel(mesh, self.material, supports, [fem.ForceLoad("cam.band", self._cam_force.tolist())])
        band = model.quadrature("cam.band")
        torque = -np.cross(band.mean(band.points), self._cam_force)[2]
        pins = [rotated(centre, pi + radians(angle) + pi / 2) for centre in carrier.pin_centres]
        loads = [
            fem.BearingLoad(f"carrier.pin_{n}", [*(torque * along / (len(pins) * along @ along)), 0])
            for n, along in enumerate(pins, 1)
        ]
        return fem.ElasticModel(mesh, self.material, supports, [*model.loads, *loads])

    def fem_model(self, scale: float) -> fem.ElasticModel:
        return self._model(scale, with_cam=True)

    def _deflection(self, elastic: fem.ElasticSolution) -> float:
        """Of the shaft under the cam, relative to the line through its two bearings."""
        carrier = self.carrier
        places = [sum(span) / 2 for span in (carrier.wall, carrier.cam_seat, self._end_seat)]
        first, middle, last = (
            sections.round_section(elastic, z, radius)[0]
            for z, (_, radius) in zip(places, carrier.shaft_steps(), strict=True)
        )
        shares = beams.bearing_shares(places[1], places[0], places[2])
        return float(np.linalg.norm((middle - shares[0] * first - shares[1] * last)[:2]))

    @property
    def _end_seat(self) -> tuple[float, float]:
        return self.carrier.end_seat[0] - 0.1, self.carrier.end_seat[1] - 0.5

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        elastic = fem.solve_elastic(self._model(scale, with_cam=True))
        bare = fem.solve_elastic(self._model(1.5 * scale, with_cam=False))  # only its deflection is read
        cam, mesh = self.carrier.cam, elastic.model.mesh
        values = {
            **assess.peak_values(elastic),
            "carrier_stress": Value(elastic.von_mises[mesh.region("carrier").nodes].max(), "MPa"),
            "cam_stress": Value(elastic.von_mises[mesh.region("cam").nodes].max(), "MPa"),
            "shaft_deflection": Value(self._deflection(elastic), "mm"),
            "bare_shaft_deflection": Value(self._deflection(bare), "mm"),
            "bush_load": Value(hypot(*elastic.reaction("carrier.journal")), "N"),
            "bearing_load": Value(hypot(*elastic.reaction("carrier.end_seat")), "N"),
            "cam_torque": Value(self._cam_torque(cam), "N*m"),
            # Half the teeth are taken to carry, over a depth of one module.
            "spline_pressure": Value(
                2e3
                * self._cam_torque(cam)
                / (cam.spline.pitch_radius * cam.spline.teeth * cam.spline.module * cam.width),
                "MPa",
            ),
        }
        return Solution(values, [elastic.fields(view=(1, 0.45, -0.4), up=(0, 1, 0))], details=elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        carrier, (journal, core, end) = self.carrier, self.carrier.shaft_steps()
        stiffened = [journal, (carrier.cam_seat[0], core[1]), (carrier.cam_seat[1], inf), core, end]
        load = float(np.linalg.norm(self._cam_force)), carrier.cam_seat, (carrier.wall, self._end_seat)
        bare, rigid = (
            beams.shaft_deflection(*load, steps, *self.material.elastic_constants)
            for steps in (carrier.shaft_steps(), stiffened)
        )
        formula = r"\delta = \int \frac{M m}{E I} + \frac{V v}{\kappa G A} \, dz"
        yield Check(
            "bare_shaft_deflection",
            solution["bare_shaft_deflection"],
            bare,
            tolerance=0.15,
            unit="mm",
            formula=formula,
            source="A stepped Timoshenko beam, against the carrier without its cam",
        )
        yield Check(
            "shaft_deflection",
            solution["shaft_deflection"],
            (bare + rigid) / 2,
            tolerance=(bare - rigid) / (bare + rigid),
            unit="mm",
            formula=formula,
            source="The mean of that beam and the same beam made rigid under the cam",
            reason=f"beam theory only bounds it, between {rigid:.3g} and {bare:.3g} mm",
        )
        yield self._reaction_check("bearing_reactions", solution.details, ["carrier.journal", "carrier.end_seat"])
        yield from equilibrium_checks(solution.details)

    def margins(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Margin]:
        yield from assess.strength_margins(solution.details)
        if self.material.yield_strength:
            yield Margin("spline", solution["spline_pressure"], self.material.value("yield_strength"), "MPa")
