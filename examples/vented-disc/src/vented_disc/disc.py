"""The component."""

from math import cos, pi, sin
from typing import Any

from brakelab import Component, Count, InputError, Length, Part, parameter


class VentedDisc(Component):
    """Two friction plates joined by radial vanes."""

    inner_radius: Length = parameter(80, "Of the plates", gt=0, assumed=True)
    outer_radius: Length = parameter(140, "Of the plates", gt=0, assumed=True)
    plate_thickness: Length = parameter(7, "Of each plate", gt=0, assumed=True)
    gap: Length = parameter(8, "Between the plates", gt=0, assumed=True)
    vanes: Count = parameter(36, "Number of vanes", ge=6, le=120, assumed=True)
    vane_thickness: Length = parameter(5, "Of each vane", gt=0, assumed=True)
    vane_setback: Length = parameter(3, "From each end of a vane to the plates' edge", gt=0, assumed=True)

    @property
    def vane_length(self) -> float:
        return self.outer_radius - self.inner_radius - 2 * self.vane_setback

    def check_inputs(self) -> None:
        if self.vane_length <= self.vane_thickness:
            raise InputError("there is no room for the vanes; give a larger radius", "outer_radius")
        if self.vane_thickness > 1.6 * self.inner_radius * sin(pi / self.vanes):
            raise InputError("the vanes close the vents; make them thinner or fewer", "vane_thickness")

    def _solid(self, vanes: int) -> Any:
        import cadquery as cq  # here and not at the top, so that `brakelab list` stays quick

        plate = cq.Workplane().circle(self.outer_radius).circle(self.inner_radius).extrude(self.plate_thickness)
        middle = (self.inner_radius + self.outer_radius) / 2
        spots = cq.Workplane().workplane(offset=self.plate_thickness).polarArray(middle, 0, 360, vanes)
        fins = spots.slot2D(self.vane_length, self.vane_thickness).extrude(self.gap)
        return plate.union(fins).union(plate.translate((0, 0, self.plate_thickness + self.gap)))

    def _with_regions(self, solid: Any) -> Part:
        between = (self.plate_thickness - 1e-3, self.plate_thickness + self.gap + 1e-3)
        boxes = [(face, face.BoundingBox()) for face in solid.faces().vals()]
        vents = [face for face, box in boxes if between[0] < box.zmin and box.zmax < between[1]]
        return Part({"disc": solid}, {"tracks": solid.faces("<Z or >Z"), "vents": vents})

    def build(self) -> Part:
        return self._with_regions(self._solid(self.vanes))

    def sector(self) -> Part:
        """One vane's share of the disc. No heat crosses its sides, by symmetry."""
        import cadquery as cq

        reach, half = 2 * self.outer_radius, pi / self.vanes
        corners = [(0, 0), (reach * cos(half), -reach * sin(half)), (reach * cos(half), reach * sin(half))]
        wedge = cq.Workplane().polyline(corners).close().extrude(2 * self.plate_thickness + self.gap)
        return self._with_regions(self._solid(2).intersect(wedge))
