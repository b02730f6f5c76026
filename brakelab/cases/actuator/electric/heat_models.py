"""The heat models of an electric brake: its pack with the pressure plate, and one sensor on its spacer."""

from __future__ import annotations

import numpy as np

from brakelab import fem, meshing
from brakelab.cases.actuator.electric.inputs import ElectricInputs
from brakelab.core.arrays import Distribution
from brakelab.core.mesh import Mesh, Region
from brakelab.geometry.actuator.electric_brake import PRESSURE_PLATE, SENSOR

_SKIN = 0.8
"""In mm: the first layer under a face. Heat gets this far into carbon while a wheel locks."""


def _pack_mesh(case: ElectricInputs, scale: float) -> Mesh:
    """A grid, as the layers at the faces must be far thinner than they are wide. The slots are left out."""
    discs = (pack := case.worn_pack).discs()
    (_, bore, rim, _, height), width = discs[-1], pack.outer_radius - pack.inner_radius
    discs.append(("plate", bore, rim, height, height + case.stack.plate_thickness))
    half = meshing.graded(width / 2, 3, 0.8, scale)
    radii = [bore, *(pack.inner_radius + half[:-1]), *(rim - half[::-1]), rim + pack.key_depth]
    levels = [0.0]
    for *_, bottom, top in discs[:-1]:
        half = meshing.graded((top - bottom) / 2, _SKIN, 0.9, scale)
        levels += [*(bottom + half[1:-1]), *(top - half[::-1])]
    grid = meshing.grid(radii, [*levels, discs[-1][-1]], {name: top for name, *_, top in discs})
    inner, outer = np.array([disc[1:3] for disc in discs])[grid.body_of_cell].T
    centres = grid.points[grid.cells, 0].mean(axis=1)
    nodes, cells = np.unique(grid.cells[kept := (inner < centres) & (centres < outer)], return_inverse=True)
    mesh = Mesh(grid.points[nodes], cells, grid.body_of_cell[kept], grid.bodies)
    joints, carbon = mesh.joints[0], np.flatnonzero(mesh.body_of_cell < len(discs) - 1)
    return mesh.with_boundaries(plate_front=lambda at: at[1] == discs[-1][-1]).with_regions(
        friction=joints.subset(mesh.points[joints.elements, 1].max(axis=1) < height - 1e-6),
        cooled=mesh.boundary,
        pack=Region(mesh.cells[carbon], carbon),
    )


def pack_model(case: ElectricInputs, flux: Distribution, scale: float) -> fem.HeatModel:
    return fem.HeatModel(
        _pack_mesh(case, scale),
        {"pack": case.material, "plate": PRESSURE_PLATE},
        [fem.Flux("friction", flux), fem.Convection("cooled", case.film_coefficient, case.ambient_temperature)],
        form="axisymmetric",
        initial_temperature=case.initial_temperature,
        interfaces=[fem.Interface(("pack", "plate"), case.plate_conductance)],
    )


def sensor_heat(case: ElectricInputs, pack: fem.HeatSolution, scale: float) -> fem.HeatSolution:
    """One spacer with its sensor, standing on the pressure plate in the air."""
    stack, times, plate = case.stack, pack.history.times, pack.history.curve("plate")
    radius, top = stack.diameter / 2, stack.spacer_length + stack.sensor_length
    heights = [*meshing.even(stack.spacer_length, scale * stack.spacer_length / 8), top]
    mesh = meshing.grid(
        meshing.even(radius, scale * radius / 3), heights, {"spacer": stack.spacer_length, "sensor": top}
    )
    boundaries: list[fem.Boundary] = [
        fem.FixedTemperature("bottom", lambda _, time: np.interp(time, times, plate)),
        fem.Convection("right", case.film_coefficient, case.ambient_temperature),
    ]
    materials = {"spacer": case.spacer_material, "sensor": SENSOR}
    model = fem.HeatModel(
        mesh, materials, boundaries, form="axisymmetric", initial_temperature=case.initial_temperature
    )
    return fem.solve_transient(
        model, times[-1], tolerance=1e-3, frames=2, monitors={"sensor": fem.peak_monitor(mesh, "sensor")}
    )
