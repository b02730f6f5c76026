"""The actuator's case at ultimate load."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import hypot

import numpy as np

from brakelab import (
    Check,
    Force,
    Length,
    Margin,
    Material,
    Number,
    Parameters,
    Part,
    Solution,
    Value,
    assess,
    fem,
    meshing,
    parameter,
)
from brakelab.analytic import beams
from brakelab.assess import equilibrium_checks
from brakelab.cases.actuator import sections
from brakelab.cases.actuator.ultimate_load import Stiffness, UltimateLoad
from brakelab.core.arrays import Array
from brakelab.geometry.actuator.housing import FOOT_FILLET, SPOT_FACE, Housing
from brakelab.materials.material import ELASTIC, built_in
from brakelab.model import BoltEntry, ContactEntry, PlacedConnections


class Mounting(Parameters):
    preload: Force = parameter(3000, "Of each M4 screw", gt=0, assumed=True)
    friction: Number = parameter(0.2, "Between the feet and the plate", ge=0, le=1, assumed=True)
    thickness: Length = parameter(
        6, "Of the plate, through which the screws engage; its back is held", ge=3, le=20, assumed=True
    )
    material: Material = parameter(built_in("7075-T6"), "Of the plate", assumed=True)


class ActuatorCase(UltimateLoad):
    """The actuator's case at ultimate load: stresses, deflections and the load on each screw."""

    housing: Housing = Housing()
    material: Material = parameter(built_in("7075-T6"), "Of the case", assumed=True)
    screw_stiffness: Stiffness = parameter(1.8e5, "Of an M4 screw with 10 mm of grip", gt=0, assumed=True)
    proof_load: Force = parameter(5100, "Of a screw: 5100 N for M4 in class 8.8, 8520 N in 12.9", gt=0)
    mounted: bool = parameter(False, "On its plate, with preloaded screws and prying, in place of the springs")
    mounting: Mounting = Mounting()

    def check_inputs(self) -> None:
        self._require(self.housing.cam)
        self.mounting.material.require(*ELASTIC, key="mounting.material")

    def _connections(self) -> PlacedConnections:
        return _connections(self.housing, self.mounting)

    def parts(self) -> Mapping[str, Part]:
        return {"housing": self._connections().part} if self.mounted else super().parts()

    def analysis(self) -> fem.Analysis | None:
        return (
            fem.Analysis([self.fem_model(1.0)], connections=self._connections().for_solver()) if self.mounted else None
        )

    def _bearing_forces(self) -> tuple[Array, Array]:
        places = (sum(span) / 2 for span in (self.housing.cam_seat, self.housing.wall, self.housing.fork))
        first, second = beams.bearing_shares(*places)
        return first * self._cam_force, second * self._cam_force

    def fem_model(self, scale: float) -> fem.ElasticModel:
        """The fixed rings pass the cam's torque to the barrel."""
        housing, (at_bush, at_bearing) = self.housing, self._bearing_forces()
        part, size = self.parts()["housing"], housing.barrel_radius / (4 if self.mounted else 6)
        mesh = meshing.mesh_part(part, size, scale=scale, per_circle=12)
        loads: list[fem.Load] = [
            fem.BearingLoad("bush_seat", at_bush.tolist()),
            fem.BearingLoad("bearing_seat", at_bearing.tolist()),
            fem.TorqueLoad("barrel_bore", (0, 0, -self._cam_torque(housing.cam))),
        ]
        if self.mounted:
            materials = {"case": self.material, "plate": self.mounting.material}
            return fem.ElasticModel(self._connections().with_sides(mesh), materials, [fem.Support("plate_back")], loads)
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

    def _solved(self, scale: float) -> tuple[fem.ElasticSolution, dict[str, float]]:
        """With each screw's load, in which tension and shear are one, as in von Mises's stress."""
        names, model = self.housing.screws(), self.fem_model(scale)
        if not self.mounted:
            hung = fem.solve_elastic(model)
            return hung, {screw: float(np.sqrt(hung.reaction(screw) ** 2 @ (3, 1, 3))) for screw in names}
        bolted = fem.AssemblySolver(self._connections().for_solver())(model)
        return bolted, {screw: load.equivalent for screw, load in zip(names, assess.bolt_loads(bolted), strict=True)}

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        elastic, screws = self._solved(scale)
        values = {
            **assess.peak_values(elastic),
            "bearing_displacement": Value(hypot(*elastic.mean_displacement("bearing_seat")), "mm"),
            "max_screw_load": Value(max(screws.values()), "N"),
            **{f"{screw}.load": Value(load, "N") for screw, load in screws.items()},
            "fork_arm_deflection": Value(self._arm_deflection(scale), "mm"),
        }
        fields = [elastic.fields(view=(1, 0.75, 0.85), up=(0, 1, 0))]
        if isinstance(elastic, fem.AssemblySolution):
            values |= assess.connection_values(elastic)
            fields.append(elastic.contact_fields(elastic.interfaces[0]))
        return Solution(values, fields, details=elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        housing, (root, end), shear = self.housing, self._arm, self._bearing_forces()[1][1] / 2
        section = housing.fork_thickness, housing.foot_height, *self.material.elastic_constants
        yield Check(
            "fork_arm_deflection",
            solution["fork_arm_deflection"],
            beams.cantilever_deflection(shear, shear * (housing.screw_offset - end), end - root, *section),
            tolerance=0.05,
            unit="mm",
            source="A Timoshenko cantilever, against the fork alone on its two screws",
            formula=r"\delta = \frac{F L^3}{3 E I} + \frac{M L^2}{2 E I} + \frac{F L}{\kappa G A}",
        )
        yield self._reaction_check(
            "screw_reactions", solution.details, ["plate_back"] if self.mounted else list(housing.screws())
        )
        yield from equilibrium_checks(solution.details)
        if isinstance(solution.details, fem.AssemblySolution):
            yield from assess.contact_checks(solution.details)

    def margins(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Margin]:
        yield from assess.strength_margins(solution.details)
        yield from (
            Margin(f"screw {screw}", solution[f"{screw}.load"], self.proof_load, "N") for screw in self.housing.screws()
        )
        if isinstance(solution.details, fem.AssemblySolution):  # the proof load stands for the bolts' own margins
            yield from assess.clamping_margins(solution.details)

    def warnings(self, solution: Solution[fem.ElasticSolution]) -> Iterator[str]:
        yield from super().warnings(solution)
        if isinstance(solution.details, fem.AssemblySolution):
            yield from assess.contact_warnings(solution.details)
            yield from assess.bolt_warnings(solution.details, self._connections().bolts)


@lru_cache(maxsize=1)
def _connections(housing: Housing, mounting: Mounting) -> PlacedConnections:
    contact = ContactEntry(name="feet", between=("case", "plate"), friction=mounting.friction)
    screws = [
        BoltEntry(name=name, head=name, nut=f"{name}_thread", size="M4", preload=mounting.preload)
        for name in housing.screws()
    ]
    return PlacedConnections(housing.on_plate(mounting.thickness), {}, [contact], screws)
