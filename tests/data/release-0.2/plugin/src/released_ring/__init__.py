"""The released-ring plugin for brakelab."""

from collections.abc import Iterator

from brakelab import (
    Case,
    Check,
    Component,
    InputError,
    Length,
    Margin,
    Material,
    Part,
    Solution,
    Stress,
    Value,
    fem,
    meshing,
    parameter,
    strength_margins,
)

MATERIAL = Material(
    name="released-ring",
    source="A generic structural steel; put your own figures and their source here",
    youngs_modulus="210 GPa",
    poisson_ratio=0.3,
    yield_strength="355 MPa",
)


class ReleasedRingTube(Component):
    """A thick tube along z."""

    inner_radius: Length = parameter(10, "Radius of the bore", gt=0)
    outer_radius: Length = parameter(20, "Outer radius", gt=0)
    length: Length = parameter(10, "Length along the axis", gt=0, assumed=True)

    def check_inputs(self) -> None:
        if self.outer_radius <= self.inner_radius:
            raise InputError("the tube has no wall; make it larger than inner_radius", "outer_radius")

    def build(self) -> Part:
        import cadquery as cq  # here and not at the top, so that `brakelab list` stays quick

        tube = cq.Workplane().circle(self.outer_radius).circle(self.inner_radius).extrude(self.length)
        wall = cq.Workplane().polyline(self._corners()).close().wires().val()
        section = cq.Workplane(obj=cq.Face.makeFromWires(wall))
        edges = {"bore": section.edges("<X"), "end": section.edges("<Y")}
        bore = min(tube.faces("%CYLINDER").vals(), key=lambda face: face.Area())
        return Part(tube, {"bore": bore, "end": tube.faces("<Z")}, section=Part(section, edges))

    def _corners(self) -> list[tuple[float, float]]:
        inner, outer = self.inner_radius, self.outer_radius
        return [(inner, 0), (outer, 0), (outer, self.length), (inner, self.length)]


class ReleasedRingCase(Case):
    """A thick tube with open ends under internal pressure."""

    tube: ReleasedRingTube = ReleasedRingTube()
    pressure: Stress = parameter(100, "Pressure in the bore", gt=0)
    material: Material = parameter(MATERIAL, "Of the tube")

    def solve(self, scale: float) -> Solution:
        tube = self.tube
        size = min(tube.inner_radius, tube.outer_radius - tube.inner_radius) / 12
        mesh = meshing.mesh_part(tube.part().profile, 4 * size, [meshing.Refinement("bore", size)], scale=scale)
        supports, loads = [fem.Support("end", "y")], [fem.Pressure("bore", self.pressure)]
        elastic = fem.solve_elastic(fem.ElasticModel(mesh, self.material, supports, loads, form="axisymmetric"))
        hoop = elastic.probe([(tube.inner_radius, tube.length / 2)])["stress_zz"][0]
        return Solution({"hoop_stress": Value(hoop, "MPa")}, [elastic.fields()], details=elastic)

    def checks(self, solution: Solution) -> Iterator[Check]:
        inner, outer = self.tube.inner_radius**2, self.tube.outer_radius**2
        yield Check(
            "hoop_stress",
            solution["hoop_stress"],
            self.pressure * (outer + inner) / (outer - inner),
            tolerance=0.005,  # the formula is exact, so this is the mesh's share alone
            unit="MPa",
            source="Lamé's thick cylinder",
            formula=r"\sigma_\theta = p \frac{b^2 + a^2}{b^2 - a^2}",
        )

    def margins(self, solution: Solution) -> Iterator[Margin]:
        return strength_margins(solution.details)
