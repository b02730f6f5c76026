"""Hertz's check of a small patch, from the force that it carries and the faces' curvatures."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi, sqrt
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.analytic import hertz
from brakelab.core.arrays import Array, unit
from brakelab.core.elements import facet_curvatures
from brakelab.core.findings import Check

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface
    from brakelab.fem.contact.side import Side

TOLERANCE = 0.015
"""The theory's 0.5 % within its range, and 1 % for friction between unlike materials. The mesh's accuracy is added."""
_COUPLED = 0.02
"""Of μ β, up to which friction changes the peak by under 1 %."""


class _Patch:
    """The one with the highest pressure. `pressures` and `forces` are at the mortar's integration points."""

    def __init__(self, elastic: fem.AssemblySolution, own: Interface) -> None:
        self._elastic, self._mortar = elastic, (mortar := own.mortar)
        self._is_inside = inside = own.patches == own.patches[own.pressure.argmax()]
        self.pressures = mortar.hats @ (own.pressure * inside)
        self.forces = mortar.weights * self.pressures
        centre = self.forces @ mortar.points / self.forces.sum()
        nearest = int(np.linalg.norm(mortar.points - centre, axis=1).argmin())
        self._centre, self._normal = mortar.points[nearest], unit(own.forces[inside, 0] @ mortar.frames[inside, 0])
        sides = list(zip((mortar.own, mortar.other), mortar.opposite_of(nearest), strict=True))
        self._tensors = np.vstack([_curvatures(side, np.array([facet])) for side, facet in sides])
        self._cells = np.array([np.asarray(side.region.cells)[facet] for side, facet in sides])
        self.laws = [elastic.model.material_of(cell).elastic_constants for cell in self._cells]
        tangents = np.linalg.svd(self._normal[None])[2][1:]
        (self.lesser, self.greater), ways = np.linalg.eigh(tangents @ self._tensors.sum(axis=0) @ tangents.T)
        self.along, self.is_line = ways[:, 0] @ tangents, self.lesser < 1e-3 * self.greater
        skin = elastic.skin
        self._is_beside = np.isin(skin.facets, mortar.nodes[inside]).any(axis=1) & ~skin.is_touched
        self._is_end = self._is_beside & self.is_line & (np.abs(skin.normals[:, 0] @ self.along) > 0.5)

    @property
    def is_curved(self) -> bool:
        return bool(self.greater > 0.01 * max(np.abs(self._tensors).max(), 1 / self._mortar.mesh.extent))

    @property
    def copies(self) -> int:
        """That planes of symmetry make of it."""
        normals = self._elastic.skin.normals[self._is_beside & ~self._is_end, 0]
        return int(2 ** np.linalg.matrix_rank(normals, 0.05 * sqrt(len(normals)))) if len(normals) else 1

    def body_size(self, half_width: float) -> float:
        """The least of the radii and the walls."""
        assert self._elastic.design
        ways, reach = np.array([-self._normal, self._normal]), np.full(2, self._mortar.mesh.extent)
        walls = self._elastic.design.walls.triangles.exits(
            self._cells, self._centre + ways * half_width / 2, ways, reach
        )
        return float(min(1 / np.abs(np.linalg.eigvalsh(self._tensors)).max(), *walls))

    def unfitness(self, is_short: bool) -> str | None:
        mortar, is_held, model = self._mortar, self._elastic.skin.is_held, self._elastic.model
        is_touched = self._is_inside[mortar.corners]
        changes = np.abs(_curvatures(mortar.own, mortar.facets[is_touched.all(axis=1)]) - self._tensors[0])
        is_cut = not self.is_line and mortar.is_cut[is_touched.any(axis=1)].any()
        reasons = {
            "the patch runs over an edge": is_cut or not is_held[self._is_beside & ~self._is_end].all(),
            "the line is too short for plane strain": is_short
            and not (self._is_end.any() and is_held[self._is_end].all()),
            "the curvature changes within the patch": changes.max(initial=0) > 0.1 * self.greater,
            "friction between unlike materials changes it": mortar.pair.friction * abs(hertz.dundurs_beta(*self.laws))
            > _COUPLED,
            "the modulus depends on the temperature": model.temperature is not None and model.softens,
        }
        return next((reason for reason, holds in reasons.items() if holds), None)


def _curvatures(side: Side, facets: Array) -> Array:
    return facet_curvatures(side.nodes[facets], side.normals[facets])


def hertz_check(elastic: fem.AssemblySolution, own: Interface, accuracy: float) -> Iterator[Check]:
    if not (patch := _Patch(elastic, own)).is_curved:
        return
    modulus, is_short = hertz.contact_modulus(*patch.laws), False
    if patch.is_line:
        levels = own.mortar.points @ patch.along
        low, high = levels[patch.pressures > 0].min(), levels[patch.pressures > 0].max()
        forces = patch.forces * np.exp(-(((levels - (low + high) / 2) / (spread := 0.1 * (high - low))) ** 2))
        theory = hertz.line_contact(patch.copies * forces.sum(), sqrt(pi) * spread, 1 / patch.greater, modulus)
        # Under an elliptic pressure, the force feels three quarters of the peak's square.
        peak, is_short = sqrt(np.average(patch.pressures**2, weights=forces) / 0.75), high - low < 8 * theory.half_width
        source, formula = "half way along a line", r"p_0 = \sqrt{\frac{q E^*}{\pi R}}"
    else:
        theory = hertz.elliptic_contact(patch.copies * patch.forces.sum(), (patch.lesser, patch.greater), modulus)
        peak, source, formula = own.smooth_pressure.max(), "of an elliptic patch", r"p_0 = \frac{3 F}{2 \pi a b}"
    yield Check(
        f"{own.mortar.pair.name}.hertz",
        peak,
        theory.peak_pressure,
        tolerance=TOLERANCE + accuracy,
        unit="MPa",
        source=f"Hertz's peak pressure {source}, for the force there",
        formula=formula,
        reason=theory.out_of_range(patch.body_size(theory.half_width)) or patch.unfitness(is_short),
    )
