"""Hertz's check of a small patch, from the force that it carries and the faces' curvatures."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi, sqrt
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.analytic import hertz
from brakelab.assess.formulas.prediction import first_reason
from brakelab.core.arrays import Array, unit
from brakelab.core.elements import facet_curvatures
from brakelab.core.findings import Check, named

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface
    from brakelab.fem.contact.side import Side

TOLERANCE = 0.015
"""The theory's 0.5 % within its range, and 1 % for friction between unlike materials. The mesh's accuracy is added."""
_COUPLED = 0.02
"""Of μ β, up to which friction changes the peak by under 1 %."""
_STRAIGHT, _CONFORMING, _EVEN_CURVATURE = 1e-3, 0.01, 0.1
"""Shares of a curvature: the lesser one of a line; what is left between a pin and its hole; its change in a patch."""
_MIDDLE = 0.1
"""Of a line's length: the width of the bell curve with which its middle is weighted."""
_PLANE_STRAIN = 8
"""In half-widths: the least length of a line with free ends."""
_MEAN_SQUARE = 0.75
"""Under an elliptic pressure, the force feels this share of the peak's square."""
_SAME_PLANE = 0.05
"""In radians: by how much the normals of one plane of symmetry may scatter."""


class _Patch:
    """The one with the highest pressure. `pressures` and `forces` are at the mortar's integration points."""

    def __init__(self, assembly: fem.AssemblySolution, interface: Interface) -> None:
        self._assembly, self._mortar = assembly, (mortar := interface.mortar)
        self._is_inside = is_inside = interface.patches == interface.patches[interface.pressure.argmax()]
        self.pressures = mortar.hats @ (interface.pressure * is_inside)
        self.forces = mortar.weights * self.pressures

        centre_of_pressure = self.forces @ mortar.points / self.forces.sum()
        nearest = int(np.linalg.norm(mortar.points - centre_of_pressure, axis=1).argmin())
        self._centre = mortar.points[nearest]
        self._normal = unit(interface.forces[is_inside, 0] @ mortar.frames[is_inside, 0])

        facets = list(zip((mortar.own, mortar.other), mortar.opposite_of(nearest), strict=True))
        self._cells = np.array([np.asarray(side.region.cells)[facet] for side, facet in facets])
        self.laws = [assembly.model.material_of(cell).elastic_constants for cell in self._cells]
        self._curvatures = np.vstack([_curvatures(side, np.array([facet])) for side, facet in facets])  # (side, 3, 3)
        tangents = np.linalg.svd(self._normal[None])[2][1:]
        (self.lesser, self.greater), ways = np.linalg.eigh(tangents @ self._curvatures.sum(axis=0) @ tangents.T)
        self.along, self.is_line = ways[:, 0] @ tangents, self.lesser < _STRAIGHT * self.greater

        skin = assembly.skin
        is_beside = np.isin(skin.facets, mortar.nodes[is_inside]).any(axis=1) & ~skin.is_touched
        self._ends = is_beside & self.is_line & (np.abs(skin.normals[:, 0] @ self.along) > 0.5)
        self._flanks = is_beside & ~self._ends
        """Of the skin: the facets that cut the patch, at the ends of a line and elsewhere."""

    @property
    def is_curved(self) -> bool:
        return bool(self.greater > _CONFORMING * max(np.abs(self._curvatures).max(), 1 / self._mortar.mesh.extent))

    @property
    def copies(self) -> int:
        """That planes of symmetry make of it."""
        normals = self._assembly.skin.normals[self._flanks, 0]
        return int(2 ** np.linalg.matrix_rank(normals, _SAME_PLANE * sqrt(len(normals)))) if len(normals) else 1

    def body_size(self, half_width: float) -> float:
        """The least of the radii and the walls."""
        assert self._assembly.design
        into_both, reach = np.array([-self._normal, self._normal]), np.full(2, self._mortar.mesh.extent)
        starts = self._centre + into_both * half_width / 2
        walls = self._assembly.design.walls.triangles.exits(self._cells, starts, into_both, reach)
        return float(min(1 / np.abs(np.linalg.eigvalsh(self._curvatures)).max(), *walls))

    def out_of_range(self, is_short: bool) -> str | None:
        mortar, is_held, model = self._mortar, self._assembly.skin.is_held, self._assembly.model
        is_touched = self._is_inside[mortar.corners]  # (facet, corner)
        changes = np.abs(_curvatures(mortar.own, mortar.facets[is_touched.all(axis=1)]) - self._curvatures[0])
        is_cut = not self.is_line and mortar.is_cut[is_touched.any(axis=1)].any()
        has_held_ends = self._ends.any() and is_held[self._ends].all()
        coupling = mortar.pair.friction * abs(hertz.dundurs_beta(*self.laws))
        return first_reason(
            {
                "the patch runs over an edge": is_cut or not is_held[self._flanks].all(),
                "the line is too short for plane strain": is_short and not has_held_ends,
                "the curvature changes within the patch": changes.max(initial=0) > _EVEN_CURVATURE * self.greater,
                "friction between unlike materials changes it": coupling > _COUPLED,
                "the modulus depends on the temperature": model.temperature is not None and model.softens,
            }
        )


def _curvatures(side: Side, facets: Array) -> Array:
    return facet_curvatures(side.nodes[facets], side.normals[facets])


def hertz_check(assembly: fem.AssemblySolution, interface: Interface, accuracy: float) -> Iterator[Check]:
    """A line's pressure changes towards its ends, so it is compared half way along, and not at the reported peak."""
    if not (patch := _Patch(assembly, interface)).is_curved:
        return
    modulus, is_short = hertz.contact_modulus(*patch.laws), False
    if patch.is_line:
        levels = interface.mortar.points @ patch.along
        low, high = levels[patch.pressures > 0].min(), levels[patch.pressures > 0].max()
        spread = _MIDDLE * (high - low)
        forces = patch.forces * np.exp(-(((levels - (low + high) / 2) / spread) ** 2))
        theory = hertz.line_contact(patch.copies * forces.sum(), sqrt(pi) * spread, 1 / patch.greater, modulus)
        peak = sqrt(np.average(patch.pressures**2, weights=forces) / _MEAN_SQUARE)
        is_short = high - low < _PLANE_STRAIN * theory.half_width
        where, formula = "half way along a line", r"p_0 = \sqrt{\frac{q E^*}{\pi R}}"
    else:
        theory = hertz.elliptic_contact(patch.copies * patch.forces.sum(), (patch.lesser, patch.greater), modulus)
        peak, where, formula = interface.smooth_pressure.max(), "of an elliptic patch", r"p_0 = \frac{3 F}{2 \pi a b}"
    yield Check(
        named(interface.mortar.pair.name, "hertz"),
        peak,
        theory.peak_pressure,
        tolerance=TOLERANCE + accuracy,
        unit="MPa",
        source=f"Hertz's peak pressure {where}, for the force there",
        formula=formula,
        reason=theory.out_of_range(patch.body_size(theory.half_width)) or patch.out_of_range(is_short),
    )
