"""The contact solver on Hertz's own two problems."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from math import pi
from typing import Literal

from brakelab import Case, Check, Force, Length, Margin, Material, Part, Solution, Value, fem, meshing, parameter
from brakelab.analytic import hertz
from brakelab.assess import strength_margins
from brakelab.cases.hertz import line_contact
from brakelab.core.fields import Fields
from brakelab.geometry import select, sketch
from brakelab.materials.material import ELASTIC, built_in


class _RoundOnFlat(Case):
    radius: Length = parameter(10, "Radius of the round body", gt=0)
    material: Material = parameter(built_in("31CrMoV9"), "Of the round body")
    base_material: Material = parameter(built_in("31CrMoV9"), "Of the flat base")

    @abstractmethod
    def expected(self) -> hertz.HertzContact: ...

    def check_inputs(self) -> None:
        self.material.require(*ELASTIC)
        self.base_material.require(*ELASTIC, key="base_material")
        line_contact.require_small_patch(self.expected(), self.radius)

    def _press(
        self, force: float, form: Literal["plane-strain", "axisymmetric"], length: float, scale: float
    ) -> fem.ContactSolution:
        """The lower half of the round body, held on its cut, above a block held on its underside."""
        radius, patch = self.radius, self.expected().half_width
        block = max(2 * radius, line_contact.BLOCK * patch)
        start, left = (-pi / 2, 0.0) if form == "axisymmetric" else (-pi, -block)
        rim = sketch.arc_about((0, radius), radius, start, 0)
        cut = sketch.line((radius, radius), (max(left, -radius), radius))
        axis = [sketch.line((0, radius), (0, 0))] if form == "axisymmetric" else []
        body, base = (
            sketch.face(sketch.loop([rim, cut, *axis])),
            sketch.face(sketch.rectangle((left, block), (-block, 0))),
        )
        regions = {
            "round": [edge for edge in body.Edges() if edge.geomType() == "CIRCLE"],
            "cut": select.at_level(body.Edges(), "y", radius),
            "flat": select.at_level(base.Edges(), "y", 0),
            "underside": select.at_level(base.Edges(), "y", -block),
        }
        part = Part({"body": body, "base": base}, regions)
        mesh = meshing.mesh_part(
            part, block / 4, [line_contact.patch_refinement((0, 0), patch)], scale=scale, bonded=False
        )
        supports = [fem.Support("cut"), fem.Support("underside")]
        model = fem.ElasticModel(
            mesh, {"body": self.material, "base": self.base_material}, supports, form=form, thickness=length
        )
        return fem.Contact(model, "round", "flat", (0, -1), within=((0, 0), line_contact.STRETCH * patch)).press(force)

    def _fields(self, contact: fem.ContactSolution, shift: float) -> Fields:
        near, far = 3 * self.expected().half_width, 1.2 * self.radius
        return contact.fields(focus=((shift * near, 0), near), overview=((shift * far, 0), far))

    def margins(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Margin]:
        return strength_margins(solution.details)


class HertzLine(_RoundOnFlat):
    """A cylinder pressed on a flat base, in plane strain."""

    length: Length = parameter(10, "Length of the line of contact", gt=0)
    force: Force = parameter(2000, "Normal force", gt=0)

    def expected(self) -> hertz.HertzContact:
        modulus = line_contact.modulus_of(self.material, self.base_material)
        return hertz.line_contact(self.force, self.length, self.radius, modulus)

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        contact, expected = self._press(self.force, "plane-strain", self.length, scale), self.expected()
        values = line_contact.patch_values(contact, (1, 0)) | line_contact.subsurface_shear(contact, (1, 0))
        chart = line_contact.pressure_chart(contact.points[:, 0], contact.pressure, expected)
        return Solution(values, [self._fields(contact, 0)], [chart], contact.elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        return line_contact.hertz_checks(solution, self.expected(), self.expected().out_of_range(self.radius))


class HertzSphere(_RoundOnFlat):
    """A sphere pressed on a flat base, as an axisymmetric model."""

    force: Force = parameter(100, "Normal force", gt=0)

    def expected(self) -> hertz.HertzContact:
        return hertz.sphere_contact(self.force, self.radius, line_contact.modulus_of(self.material, self.base_material))

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        contact, expected = self._press(self.force, "axisymmetric", 1.0, scale), self.expected()
        values = {
            "peak_pressure": Value(contact.peak_pressure, "MPa"),
            # The radius of the ellipsoid of pressure with the same second moment.
            "contact_radius": Value(2.5**0.5 * contact.spread((1, 0), about=(0, 0)), "mm"),
            "max_von_mises": Value(contact.elastic.von_mises.max(), "MPa"),
        }
        chart = line_contact.pressure_chart(contact.points[:, 0], contact.pressure, expected, "Radius")
        return Solution(values, [self._fields(contact, 0.9)], [chart], contact.elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        expected = self.expected()
        for name, reference, unit, formula in (
            ("peak_pressure", expected.peak_pressure, "MPa", r"p_0 = \frac{3F}{2 \pi a^2}"),
            ("contact_radius", expected.half_width, "mm", r"a = \sqrt[3]{\frac{3 F R}{4 E^*}}"),
        ):
            yield Check(
                name,
                solution[name],
                reference,
                tolerance=line_contact.HERTZ_TOLERANCE,
                unit=unit,
                source="Hertz point contact",
                formula=formula,
                reason=expected.out_of_range(self.radius),
            )
