"""The plane model of one loaded tooth."""

from __future__ import annotations

from brakelab import Material, fem, meshing
from brakelab.analytic.gears import Gear
from brakelab.geometry.gears import tooth_form
from brakelab.geometry.gears.spur_gear import loaded_section


def solve_tooth(
    gear: Gear, radius: float, normal_force: float, width: float, material: Material, scale: float
) -> fem.ElasticSolution:
    """The force acts on a narrow band of flank at `radius`, and the gear is held behind its rim."""
    band = tooth_form.load_band(gear, radius)
    refine = [meshing.Refinement("fillet", gear.module / 50, growth=0.2), meshing.Refinement("flank", gear.module / 10)]
    mesh = meshing.mesh_part(loaded_section(gear, radius, 1, band), gear.module, refine, scale=scale)
    load = fem.Pressure("flank", tooth_form.band_pressure(gear, band, normal_force, width))
    return fem.solve_elastic(
        fem.ElasticModel(mesh, material, [fem.Support("back")], [load], form="plane-strain", thickness=width)
    )


def root_stress(elastic: fem.ElasticSolution, fillet: str) -> float:
    """The largest principal tension in a fillet."""
    return float(elastic.principal[elastic.model.mesh.region(fillet).nodes].max())
