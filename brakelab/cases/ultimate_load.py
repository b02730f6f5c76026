"""The carrier with its cam, and the case, at ultimate load."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import inf, pi, radians
from typing import Annotated

import numpy as np

from brakelab import fem, meshing
from brakelab.analytic import beams
from brakelab.analytic import cam as cam_formulas
from brakelab.cases import sections, strength
from brakelab.cases.case import Case, Solution
from brakelab.cases.findings import Check, Margin, Value
from brakelab.core.arrays import Array, rotated
from brakelab.core.errors import InputError
from brakelab.core.material_data import ALUMINIUM_7075, STAINLESS_15_5PH
from brakelab.core.materials import ELASTIC, Material
from brakelab.core.parameters import parameter
from brakelab.core.quantities import Angle, Force, Number, Unit
from brakelab.geometry.cam import Cam
from brakelab.geometry.carrier import Carrier
from brakelab.geometry.housing import FOOT_FILLET, SPOT_FACE, Housing
from brakelab.geometry.part import Part

Stiffness = Annotated[float, Unit("N/mm")]


class _UltimateLoad(Case):
    force: Force = parameter(2555, "Limit load on the follower", gt=0)
    load_factor: Number = parameter(1.5, "Ultimate load over limit load", gt=0)
    friction: Number = parameter(0.2, "Between cam and follower", ge=0, le=1)
    rotation: Angle | None = parameter(None, "Of the cam; by default the full lift, where the torque is highest", ge=0)
    material: Material

    def _require(self, cam: Cam) -> None:
        self.material.require(*ELASTIC)
        if self._angle(cam) > cam.lift_angle:
            raise InputError(f"this is past the lift angle; give at most {cam.lift_angle:g} deg", "rotation")

    def _angle(self, cam: Cam) -> float:
        return cam.lift_angle if self.rotation is None else self.rotation

    @property
    def _cam_force(self) -> Array:
        """On the cam, with the follower below it."""
        return self.load_factor * self.force * np.array([-self.friction, 1, 0])

    def _cam_torque(self, cam: Cam) -> float:
        """In N·m."""
        return (
            cam_formulas.torque(
                self.load_factor * self.force, cam.base_radius, cam.arm, radians(self._angle(cam)), self.friction
            )
            / 1e3
        )

    def _reaction_check(self, name: str, elastic: fem.ElasticSolution, supports: list[str]) -> Check:
        total = sum(elastic.reaction(support) for support in supports)
        load = float(np.linalg.norm(self._cam_force))
        return Check(
            name, load + float(np.linalg.norm(total + self._cam_force)), load, tolerance=1e-3, unit="N",
            source="Their sum as a vector, against the follower's force", formula=r"\left| \sum R \right| = F \sqrt{1 + \mu^2}",
        )  # fmt: skip

    def warnings(self, solution: Solution) -> Iterator[str]:
        return strength.peak_warnings(solution.details, solution.coarser and solution.coarser.details)


class CarrierCam(_UltimateLoad):
    """The carrier and its cam at ultimate load, on the bush and the end bearing."""

    carrier: Carrier = Carrier()
    material: Material = parameter(STAINLESS_15_5PH, "Of both")
    bearing_stiffness: Stiffness = parameter(1e5, "Radial, of the bush and of the end bearing", gt=0, assumed=True)

    def check_inputs(self) -> None:
        self._require(self.carrier.cam)

    def parts(self) -> Mapping[str, Part]:
        carrier = self.carrier
        members = {"carrier": carrier.part(), "cam": carrier.cam.part().moved((0, 0, carrier.cam_seat[0]))}
        return {"carrier-cam": Part.join(members, {"cam": "#8e6bbf"}).changed(view=(1, 0.5, -0.5), up=(0, 1, 0))}

    def _model(self, scale: float, with_cam: bool) -> fem.ElasticModel:
        """The spline is taken for a bonded round shaft of its root diameter, and the follower's force for a 2 mm band."""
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

    def solve(self, scale: float) -> Solution:
        elastic = fem.solve_elastic(self._model(scale, with_cam=True))
        bare = fem.solve_elastic(self._model(1.5 * scale, with_cam=False))  # only its deflection is read
        cam, mesh = self.carrier.cam, elastic.model.mesh
        values = {
            **strength.peak_values(elastic),
            "carrier_stress": Value(elastic.von_mises[mesh.region("carrier").nodes].max(), "MPa"),
            "cam_stress": Value(elastic.von_mises[mesh.region("cam").nodes].max(), "MPa"),
            "shaft_deflection": Value(self._deflection(elastic), "mm"),
            "bare_shaft_deflection": Value(self._deflection(bare), "mm"),
            "bush_load": Value(np.linalg.norm(elastic.reaction("carrier.journal")), "N"),
            "bearing_load": Value(np.linalg.norm(elastic.reaction("carrier.end_seat")), "N"),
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

    def checks(self, solution: Solution) -> Iterator[Check]:
        carrier, (journal, core, end) = self.carrier, self.carrier.shaft_steps()
        stiffened = [journal, (carrier.cam_seat[0], core[1]), (carrier.cam_seat[1], inf), core, end]
        load = float(np.linalg.norm(self._cam_force)), carrier.cam_seat, (carrier.wall, self._end_seat)
        bare, rigid = (
            beams.shaft_deflection(*load, steps, *self.material.elastic_constants)
            for steps in (carrier.shaft_steps(), stiffened)
        )
        formula = r"\delta = \int \frac{M m}{E I} + \frac{V v}{\kappa G A} \, dz"
        yield Check(
            "bare_shaft_deflection", solution["bare_shaft_deflection"], bare, tolerance=0.15, unit="mm", formula=formula,
            source="A stepped Timoshenko beam, against the carrier without its cam",
        )  # fmt: skip
        yield Check(
            "shaft_deflection", solution["shaft_deflection"], (bare + rigid) / 2, tolerance=(bare - rigid) / (bare + rigid), unit="mm",
            formula=formula, source="It must lie between that beam and the same beam made rigid under the cam",
        )  # fmt: skip
        yield self._reaction_check("bearing_reactions", solution.details, ["carrier.journal", "carrier.end_seat"])
        yield from strength.equilibrium_checks(solution.details)

    def margins(self, solution: Solution) -> Iterator[Margin]:
        yield from strength.strength_margins(solution.details)
        if self.material.yield_strength:
            yield Margin("spline", solution["spline_pressure"], self.material.yield_strength, "MPa")


class ActuatorCase(_UltimateLoad):
    """The actuator's case at ultimate load: stresses, deflections and the load on each screw."""

    housing: Housing = Housing()
    material: Material = parameter(ALUMINIUM_7075, "Of the case", assumed=True)
    screw_stiffness: Stiffness = parameter(1.8e5, "Of an M4 screw with 10 mm of grip", gt=0, assumed=True)
    proof_load: Force = parameter(5100, "Of a screw: 5100 N for M4 in class 8.8, 8520 N in 12.9", gt=0)

    def check_inputs(self) -> None:
        self._require(self.housing.cam)

    def _bearing_forces(self) -> tuple[Array, Array]:
        places = (sum(span) / 2 for span in (self.housing.cam_seat, self.housing.wall, self.housing.fork))
        first, second = beams.bearing_shares(*places)
        return first * self._cam_force, second * self._cam_force

    def fem_model(self, scale: float) -> fem.ElasticModel:
        """The case hangs on its screws' heads. The fixed rings pass the cam's torque to the barrel."""
        housing, (at_bush, at_bearing) = self.housing, self._bearing_forces()
        mesh = meshing.mesh_part(housing.part(), housing.barrel_radius / 6, scale=scale, per_circle=12)
        loads: list[fem.Load] = [
            fem.BearingLoad("bush_seat", at_bush.tolist()),
            fem.BearingLoad("bearing_seat", at_bearing.tolist()),
            fem.TorqueLoad("barrel_bore", (0, 0, -self._cam_torque(housing.cam))),
        ]
        return fem.ElasticModel(
            mesh, self.material, [fem.Support(screw, "xyz", self.screw_stiffness) for screw in housing.screws()], loads
        )

    @property
    def _arm(self) -> tuple[float, float]:
        """The stretch of the fork's arm that is a plain beam."""
        return self.housing.post_radius + FOOT_FILLET + 1, self.housing.screw_offset - SPOT_FACE - 1

    def _arm_deflection(self, scale: float) -> float:
        """On the fork alone, which is statically determinate: of the arm's end, from the tangent at its root."""
        housing = self.housing
        mesh = meshing.mesh_part(housing.fork_alone(), housing.foot_height / 3, scale=scale, per_circle=14)
        supports = [fem.Support(screw, "xyz", self.screw_stiffness / 100) for screw in ("fork_left", "fork_right")]
        load = fem.BearingLoad("bearing_seat", (0, self._bearing_forces()[1][1], 0))
        fork = fem.solve_elastic(fem.ElasticModel(mesh, self.material, supports, [load]))
        heights = -housing.height, housing.foot_height - housing.height
        (root, slope), (end, _) = (sections.rectangular_section(fork, x, heights, housing.fork) for x in self._arm)
        return root + slope * (self._arm[1] - self._arm[0]) - end

    def solve(self, scale: float) -> Solution:
        elastic = fem.solve_elastic(self.fem_model(scale))
        # Tension and shear make one equivalent load, as von Mises's stress does in the shank.
        screws = {screw: float(np.sqrt(elastic.reaction(screw) ** 2 @ (3, 1, 3))) for screw in self.housing.screws()}
        values = {
            **strength.peak_values(elastic),
            "bearing_displacement": Value(np.linalg.norm(elastic.mean_displacement("bearing_seat")), "mm"),
            "max_screw_load": Value(max(screws.values()), "N"),
            **{f"{screw}.load": Value(load, "N") for screw, load in screws.items()},
            "fork_arm_deflection": Value(self._arm_deflection(scale), "mm"),
        }
        return Solution(values, [elastic.fields(view=(1, 0.75, 0.85), up=(0, 1, 0))], details=elastic)

    def checks(self, solution: Solution) -> Iterator[Check]:
        housing, (root, end), shear = self.housing, self._arm, self._bearing_forces()[1][1] / 2
        section = housing.fork_thickness, housing.foot_height, *self.material.elastic_constants
        yield Check(
            "fork_arm_deflection", solution["fork_arm_deflection"], beams.cantilever_deflection(shear, shear * (housing.screw_offset - end), end - root, *section),
            tolerance=0.05, unit="mm", source="A Timoshenko cantilever, against the fork alone on its two screws",
            formula=r"\delta = \frac{F L^3}{3 E I} + \frac{M L^2}{2 E I} + \frac{F L}{\kappa G A}",
        )  # fmt: skip
        yield self._reaction_check("screw_reactions", solution.details, list(housing.screws()))
        yield from strength.equilibrium_checks(solution.details)

    def margins(self, solution: Solution) -> Iterator[Margin]:
        yield from strength.strength_margins(solution.details)
        yield from (
            Margin(f"screw {screw}", solution[f"{screw}.load"], self.proof_load, "N") for screw in self.housing.screws()
        )
