"""The follower's force at ultimate load, which the carrier and the case both take."""

from __future__ import annotations

from collections.abc import Iterator
from math import radians
from typing import Annotated

import numpy as np

from brakelab import Angle, Case, Check, Force, InputError, Material, Number, Solution, Unit, assess, fem, parameter
from brakelab.analytic import cam as cam_formulas
from brakelab.core.arrays import Array
from brakelab.geometry.actuator.cam import Cam
from brakelab.materials.material import ELASTIC

Stiffness = Annotated[float, Unit("N/mm")]


class UltimateLoad(Case):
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
            name,
            load + float(np.linalg.norm(total + self._cam_force)),
            load,
            tolerance=1e-3,
            unit="N",
            source="Their sum as a vector, against the follower's force",
            formula=r"\left| \sum R \right| = F \sqrt{1 + \mu^2}",
        )

    def warnings(self, solution: Solution[fem.ElasticSolution]) -> Iterator[str]:
        return assess.peak_warnings(solution)
