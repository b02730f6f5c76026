"""The thermal half of a CalculiX job."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from brakelab.core.arrays import sample
from brakelab.core.elements import facet_normals
from brakelab.core.errors import InputError
from brakelab.core.quantities import ABSOLUTE_ZERO
from brakelab.fem.calculix.heat_loads import HeatLoads
from brakelab.fem.calculix.text import line, rows
from brakelab.fem.heat.breaks import find_breaks
from brakelab.fem.heat.model import STEFAN_BOLTZMANN, HeatModel
from brakelab.fem.heat.solve import solve_transient
from brakelab.fem.heat.system import MM, MM2, MM3
from brakelab.materials.material import Material

Increments: TypeAlias = tuple[float, int]
"""A span of time, and the number of equal increments in it."""
_PARTS = 6


def thermal_properties(material: Material, form: str) -> Iterator[str]:
    x, y, z = material.conductivities
    if x == y == z:
        yield from ("*CONDUCTIVITY", *rows(MM, x))
    else:
        yield from ("*CONDUCTIVITY, TYPE=ORTHO", *rows(MM, *((x, z, y) if form == "axisymmetric" else (x, y, z))))
    if material.density and material.specific_heat:
        yield from ("*DENSITY", line(MM3 * material.density), "*SPECIFIC HEAT", *rows(1.0, material.specific_heat))


def interface_layers(model: HeatModel) -> Iterator[str]:
    """A thin wedge on each tied facet, whose far nodes have the other side's temperatures."""
    if model.contacts:
        raise InputError("a contact's conductance is not written for CalculiX; give it as an interface")
    if not (ties := model.mesh.ties):
        return
    if model.form != "solid":
        raise InputError("only a solid model's interfaces can be written for CalculiX")
    points, (near, far) = model.mesh.points, (side.elements for side in ties)
    thickness, number = (
        1e-3 * float(np.ptp(points[near], axis=1).max(axis=1).min()),
        max(len(points), len(model.mesh.cells)),
    )
    steps = thickness * facet_normals(points[near])
    places = np.hstack([points[near] + steps, (points[near] + steps / 2)[:, :3]])
    nodes = number + 1 + np.arange(9 * len(near)).reshape(-1, 9)
    yield from (
        "*NODE, NSET=LAYERS",
        *(line(node, *place) for node, place in zip(nodes.ravel(), places.reshape(-1, 3), strict=True)),
    )
    wedges = np.column_stack([nodes[:, 0], near[:, :3] + 1, nodes[:, :3], near[:, 3:] + 1, nodes[:, 3:]])
    for layer, conductance in enumerate(np.unique(model.conductances), 1):
        yield f"*ELEMENT, TYPE=C3D15, ELSET=LAYER{layer}"
        yield from (line(*row) for row in wedges[model.conductances == conductance].tolist())
        yield from (f"*MATERIAL, NAME=LAYER{layer}", "*CONDUCTIVITY", line(MM2 * conductance * thickness))
        yield from (
            "*DENSITY",
            line(1e-15),
            "*SPECIFIC HEAT",
            line(1.0),
            f"*SOLID SECTION, ELSET=LAYER{layer}, MATERIAL=LAYER{layer}",
        )
    yield "*EQUATION"
    for own, theirs in zip(nodes[:, :6].ravel(), far.ravel() + 1, strict=True):
        yield from ("2", line(own, 11, 1.0, theirs, 11, -1.0))
    starts = sample(model.initial_temperature, points[np.hstack([far, near[:, :3]])])
    yield from (
        "*INITIAL CONDITIONS, TYPE=TEMPERATURE",
        *(line(*pair) for pair in zip(nodes.ravel(), starts.ravel(), strict=True)),
    )


def controlled_increments(model: HeatModel, duration: float) -> list[Increments]:
    """Those of our own solve, each in several parts, as CalculiX's are only first order."""
    ends = [0.0]
    solve_transient(
        model,
        duration,
        breaks=find_breaks(model, duration),
        tolerance=2e-4,
        frames=2,
        on_step=lambda time, _: ends.append(time),
    )
    lengths = np.diff(ends)
    firsts = np.flatnonzero(np.abs(np.diff(lengths, prepend=0)) > 1e-4 * lengths).tolist()
    return [(ends[b] - ends[a], _PARTS * (b - a)) for a, b in pairwise([*firsts, len(lengths)])]


def heat_steps(model: HeatModel, increments: Sequence[Increments]) -> Iterator[str]:
    """With no increments, a steady state."""
    lengths = np.concatenate([np.full(count, span / count) for span, count in increments or [(1.0, 1)]])
    loads = HeatLoads(model, np.append(0, np.cumsum(lengths)))
    cards = [*loads.temperatures(), *loads.fluxes(), *loads.films(), *loads.radiation()]
    yield f"*PHYSICAL CONSTANTS, ABSOLUTE ZERO={ABSOLUTE_ZERO}, STEFAN BOLTZMANN={line(MM2 * STEFAN_BOLTZMANN)}"
    yield "*INITIAL CONDITIONS, TYPE=TEMPERATURE"
    yield from (line(node, value) for node, value in enumerate(sample(model.initial_temperature, model.mesh.points), 1))
    yield from loads.amplitudes
    procedures = [("*HEAT TRANSFER, DIRECT", line(span / count, span)) for span, count in increments]
    for number, procedure in enumerate(procedures or [("*HEAT TRANSFER, STEADY STATE",)], 1):
        yield from (f"*STEP, INC={len(lengths) + 100}", *procedure, *(cards if number == 1 else ()))
        yield from ("*NODE FILE, FREQUENCY=1000000", "NT")
        yield from ("*NODE PRINT, NSET=NALL, FREQUENCY=1000000", "NT") if number >= len(procedures) else ()
        yield "*END STEP"
