"""The cam pressed against its flat follower."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import radians
from typing import Literal

import numpy as np

from brakelab import (
    Angle,
    Case,
    Chart,
    Check,
    Curve,
    Force,
    InputError,
    Margin,
    Material,
    Number,
    Part,
    Solution,
    Value,
    fem,
    meshing,
    parameter,
)
from brakelab.analytic import cam as cam_formulas
from brakelab.analytic import hertz
from brakelab.assess import strength_margins
from brakelab.cases.hertz import line_contact
from brakelab.core.arrays import Array, rotated
from brakelab.core.mesh import Mesh
from brakelab.geometry import select, sketch
from brakelab.geometry.actuator.cam import Cam
from brakelab.materials.material import ELASTIC, built_in

ALONG = (1, 0)
SOLID_BLOCK = 30
FOLLOWER_OVERHANG = 0.25
"""Of the cam's width, on each side."""


class CamContact(Case):
    """The cam pressed against its flat follower."""

    cam: Cam = Cam(lift_angle=280)
    rotation: Angle = parameter(0, "Cam angle, from 0 at rest up to the lift angle", ge=0)
    force: Force = parameter(2555, "Normal force on the follower", gt=0)
    friction: Number = parameter(0.1, "Coefficient of sliding friction while the cam lifts", ge=0, le=1)
    material: Material = parameter(built_in("31CrMoV9"), "Of the cam")
    follower_material: Material = parameter(built_in("31CrMoV9"), "Of the follower")
    model: Literal["plane-strain", "solid"] = parameter("plane-strain", "A section, or the real width in 3D")

    def check_inputs(self) -> None:
        if self.rotation > self.cam.lift_angle:
            raise InputError(
                f"{self.rotation:g} deg is past the lift angle; give at most {self.cam.lift_angle:g} deg", "rotation"
            )
        self.material.require(*ELASTIC)
        self.follower_material.require(*ELASTIC, key="follower_material")
        line_contact.require_small_patch(self.expected(), self.cam.base_radius)

    def expected(self) -> hertz.HertzContact:
        radius = cam_formulas.curvature_radius(self.cam.base_radius, self.cam.arm, radians(self.rotation))
        modulus = line_contact.modulus_of(self.material, self.follower_material)
        return hertz.line_contact(self.force, self.cam.width, radius, modulus)

    @property
    def touch(self) -> Array:
        """The first point of contact, with the cam turned and the follower above it."""
        return rotated(self.cam.contact_point(self.rotation), radians(self.rotation))

    def _section(self, elements: int, scale: float) -> Mesh:
        """The shaft fills the spline's grooves, so the cam is held on a round bore."""
        patch, (x, y) = self.expected().half_width, self.touch
        block = (line_contact.BLOCK if self.model == "plane-strain" else SOLID_BLOCK) * patch
        follower = sketch.face(sketch.rectangle((x - block, x + block), (y, y + block)))
        sides = {
            "face": select.at_level(follower.Edges(), "y", y),
            "back": select.at_level(follower.Edges(), "y", y + block),
        }
        cam = self.cam.replace(splined=False).part().profile.moved(angle=self.rotation)
        part = Part.join({"cam": cam, "follower": Part(follower, sides)})
        refinement = line_contact.patch_refinement((x, y), patch, elements)
        if self.model == "solid":
            refinement = replace(refinement, growth=0.6)
        body = meshing.Refinement("cam", self.cam.swept_radius / (7 if self.model == "plane-strain" else 4))
        return meshing.mesh_part(
            part, max(block / 4, body.size), [refinement, body], scale=scale, per_circle=16, bonded=False
        )

    def _model(self, scale: float) -> fem.ElasticModel:
        section = self._section(16 if self.model == "plane-strain" else 6, scale)
        materials = {"cam": self.material, "follower": self.follower_material}
        supports = [fem.Support("cam.bore"), fem.Support("follower.back")]
        if self.model == "plane-strain":
            return fem.ElasticModel(section, materials, supports, form="plane-strain", thickness=self.cam.width)
        # Half the width, with the mid-plane at z = 0 and the layers thinning towards the cam's edge.
        half, first = self.cam.width / 2, min(self.expected().half_width / 2, self.cam.width / 16)
        across = half - meshing.graded(half, first, 0.7, scale)[::-1]
        beyond = half + meshing.graded(FOLLOWER_OVERHANG * self.cam.width, first, 1.2, scale)[1:]
        mesh = meshing.extrude(section, {"cam": across, "follower": np.append(across, beyond)})
        mesh = mesh.with_boundaries(middle=lambda at: np.abs(at[2]) < 1e-9)
        return fem.ElasticModel(mesh, materials, [*supports, fem.Support("middle", "z")])

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        model, expected, solid = self._model(scale), self.expected(), self.model == "solid"
        axes, share = model.mesh.dimension, 0.5 if solid else 1.0
        # The cam turns counter-clockwise to lift, so the follower drags its surface towards +x.
        contact = fem.Contact(
            model,
            "cam.profile",
            "follower.face",
            (0, 1, 0)[:axes],
            friction=(self.friction, 0, 0)[:axes],
            within=(self.touch, line_contact.STRETCH * expected.half_width),
        ).press(share * self.force)
        torque = Value(contact.elastic.reaction_moment("cam.bore")[2] / share, "N*m")
        offsets = contact.points[:, 0] - self.touch[0]
        if solid:
            return self._solid_solution(contact, offsets, torque)
        values = (
            line_contact.patch_values(contact, ALONG)
            | {"torque": torque}
            | line_contact.subsurface_shear(contact, ALONG)
        )
        fields = contact.fields(
            focus=(tuple(self.touch), 3 * expected.half_width), overview=((0, 0), 1.1 * self.cam.swept_radius)
        )
        return Solution(
            values, [fields], [line_contact.pressure_chart(offsets, contact.pressure, expected)], contact.elastic
        )

    def _solid_solution(
        self, contact: fem.ContactSolution, offsets: Array, torque: Value
    ) -> Solution[fem.ElasticSolution]:
        expected, heights = self.expected(), contact.points[:, 2].round(9)
        levels = np.unique(heights)
        rows = [contact.pressure[heights == level] for level in levels]
        # The nodes on the plane of symmetry have elements on one side only, so the first layer's two rows are averaged.
        layer = heights <= levels[1]
        across, column = np.unique(offsets[layer].round(9), return_inverse=True)
        areas = contact.contact.areas[layer]
        middle = np.bincount(column, areas * contact.pressure[layer]) / np.bincount(column, areas)
        values = {
            "peak_pressure": Value(middle.max(), "MPa"),
            "contact_width": Value(4 * contact.spread((1, 0, 0), where=contact.contact.points[:, 2] < levels[1]), "mm"),
            "max_von_mises": Value(contact.elastic.von_mises[self._inner_half(contact.elastic)].max(), "MPa"),
            "torque": torque,
            "edge_pressure": Value(rows[-1].max(), "MPa"),
            "contact_force": Value(-2 * contact.elastic.reaction("follower.back")[1], "N"),
            "pressure_sum": Value(2 * contact.force, "N"),
        }
        peaks = [row.max() for row in rows]
        along = Curve("FEM", np.append(-levels[:0:-1], levels), peaks[:0:-1] + peaks)
        charts = [
            line_contact.pressure_chart(across, middle, expected, "Distance across the patch at mid-width"),
            Chart(
                "pressure-along",
                "Peak pressure along the width",
                "z, mm",
                "Pressure, MPa",
                [along],
                {"Hertz": expected.peak_pressure},
            ),
        ]
        focus = ((*self.touch, 0), 4 * expected.half_width)
        patch = contact.patch_fields("patch")
        return Solution(
            values, [contact.fields(focus=focus, view=(0.5, 0.3, -1), up=(0, 1, 0)), patch], charts, contact.elastic
        )

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        cam, expected = self.cam, self.expected()
        skew = line_contact.skew_reason(self.material, self.follower_material, self.friction)
        reason = expected.out_of_range(min(cam.material_depth(self.rotation), cam.base_radius)) or skew
        if self.model == "plane-strain":
            yield from line_contact.hertz_checks(solution, expected, reason, self.friction)
        else:
            # A finite width sheds or gathers load at its ends, by a share of the order of b / width.
            yield Check(
                "peak_pressure",
                solution["peak_pressure"],
                expected.peak_pressure,
                tolerance=0.05,
                unit="MPa",
                source="Hertz line contact, at mid-width",
                formula=r"p_0 = \sqrt{\frac{F E^*}{\pi L R}}",
                reason=reason or expected.out_of_range(cam.width / 2),
            )
            yield Check(
                "contact_force",
                solution["contact_force"],
                self.force,
                tolerance=1e-3,
                unit="N",
                source="The follower's reaction against the applied force",
                formula=r"\int p \, dA = F",
            )
        torque = cam_formulas.torque(self.force, cam.base_radius, cam.arm, radians(self.rotation), self.friction)
        yield Check(
            "torque",
            solution["torque"],
            torque / 1e3,
            tolerance=0.005,
            unit="N*m",
            reason=skew,
            source="Fortina 2022, equation 5.10 (a rigid cam)",
            formula=r"C = F \left( s' + \mu (r_b + s) \right)",
        )

    def margins(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Margin]:
        return strength_margins(
            solution.details, None if self.model == "plane-strain" else self._inner_half(solution.details)
        )

    def _inner_half(self, elastic: fem.ElasticSolution) -> Array:
        return np.asarray(elastic.model.mesh.points[:, 2] < self.cam.width / 4)

    def warnings(self, solution: Solution[fem.ElasticSolution]) -> Iterator[str]:
        if self.model == "solid":
            yield (
                "The cam's sharp edges press into the wider follower, where the pressure is singular: edge_pressure "
                "depends on the mesh. peak_pressure is that at mid-width, and the stresses and margins are those of "
                "the "
                "inner half of the width. Crown or chamfer the real cam."
            )
