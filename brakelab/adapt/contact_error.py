"""How far a contact's pressure may be from the true one, and where its mesh must be finer."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from brakelab import fem
from brakelab.core.arrays import Array
from brakelab.core.elements import EDGES
from brakelab.fem.contact.mortar import Mortar
from brakelab.meshing.adapt.sizes import Demand

_OF_THE_RIM = 0.15
"""Of the area of a patch's outermost vertices."""
_AIM, _NEAR_THE_TOP, _TIPPING = 0.007, 0.8, 0.03
_INSIDE, _AT_THE_RIM, _GROWTH = 1 / 6, 1 / 12, 0.25
"""At a coarseness of 1: sizes over a Hertzian patch's width, and their growth from there."""
_AT_A_WIDE_RIM = 1 / 7
"""The same for the rim of any other patch."""
_FIRST_RISE = 1e-4
"""Of the mesh's extent: by how much the gap may change along a facet of the first mesh."""
_WEDGED = 0.1
"""The gap that a patch's rim has closed over its indentation, from which on the faces' shape sets its width."""


class ContactErrors:
    def __init__(self, elastic: fem.AssemblySolution, number: int) -> None:
        self._elastic, self.interface, self._sharp = (
            elastic,
            elastic.interfaces[number],
            elastic.skin.touches[number].sharp,
        )
        self._mortar, self._mesh = self.interface.mortar, elastic.model.mesh

    def _grown(self, is_inside: Array) -> Array:
        first, second = self._mortar.links.T
        return np.asarray(is_inside | (np.bincount(first, is_inside[second], len(is_inside)) > 0))

    @cached_property
    def _at_an_edge(self) -> Array:
        """One that is sharp, or on which a body bears as it tips, however square it is."""
        mortar, found = self._mortar, np.zeros(len(self._mortar.areas), dtype=bool)
        middles, ends = mortar.own.elements[mortar.facets, 3:], mortar.corners[:, EDGES[2]]
        found[ends[np.bincount(middles.ravel())[middles] == 1]] = True
        found = self._grown(found) & (self._errors > _TIPPING * self.interface.pressure.max()) & ~self.is_hertzian
        found[ends[np.isin(middles, self._sharp)]] = True
        found[mortar.corners[mortar.is_cut]] = True
        return self._grown(self._grown(found))

    @property
    def is_peak_singular(self) -> bool:
        pressure = self.interface.pressure
        return bool(
            self._at_an_edge[pressure.argmax()] and self._errors[self._at_an_edge].max() > 1e-3 * pressure.max()
        )

    @cached_property
    def _errors(self) -> Array:
        return np.abs(self.interface.scatter)

    @cached_property
    def _is_near_the_top(self) -> Array:
        pressure = self.interface.pressure * ~self._at_an_edge
        return np.asarray(pressure > _NEAR_THE_TOP * pressure.max())

    @property
    def scale(self) -> float:
        """What the peak's error is a share of. Between slender parts it is a narrow ridge, which matters little."""
        assert self._elastic.design
        return max(float(self.interface.pressure.max()), self._elastic.design.stress / 4)

    @property
    def of_the_peak(self) -> float:
        pressure = self.interface.pressure
        return float(np.max((pressure + self._errors)[self._is_near_the_top], initial=pressure.max()) - pressure.max())

    @property
    def of_the_area(self) -> float:
        return _OF_THE_RIM * float(self._mortar.areas @ self.interface.rim_of(self.interface.is_pressed))

    @cached_property
    def _widths(self) -> tuple[Array, Array]:
        """At the vertices of each patch that has a rim, about its true radius or whole width; and if it is Hertzian."""
        own, mortar = self.interface, self._mortar
        found, rim = np.full(len(mortar.areas), np.inf), own.rim_of(own.is_pressed)
        is_hertzian = np.zeros(len(found), dtype=bool)
        modulus = min(material.value("youngs_modulus") for material, _ in self._elastic.model.zones)
        points, crossing = self._mesh.points[mortar.nodes[mortar.corners]], own.is_pressed[mortar.corners]
        for patch in np.unique(own.patches[rim]):
            inside = own.patches == patch
            is_cut = inside[mortar.corners].any(axis=1) & ~crossing.all(axis=1)
            lone = (crossing[is_cut] != (crossing[is_cut].sum(axis=1, keepdims=True) > 1)).argmax(axis=1)
            rows = np.flatnonzero(is_cut)
            outline = np.linalg.norm(points[rows, (lone + 1) % 3] - points[rows, (lone + 2) % 3], axis=1).sum() / 2
            width, outside = 2 * mortar.areas[inside].sum() / outline, self._grown(inside) & ~own.is_pressed
            closed = (mortar.gaps[outside].mean() + mortar.gaps[inside & rim].mean()) / 2 - mortar.gaps[inside].min()
            wedging = closed / (own.pressure[inside].max() * width / modulus)
            if own.forces[inside, 0].sum() > 0.01 * own.normal_force:
                found[self._grown(inside)] = width / max(1, wedging / 2) ** 0.4
                is_hertzian[self._grown(inside)] = wedging > _WEDGED
        return found, is_hertzian

    @property
    def is_hertzian(self) -> Array:
        return self._widths[1]

    def demand(self, coarseness: float) -> Demand:
        own, nodes, count = self.interface, self._mortar.nodes, len(self._mesh.points)
        at_the_rim, widths = own.rim_of(own.is_pressed), coarseness * self._widths[0]
        at_a_rim = at_the_rim | own.rim_of(~own.is_pressed) | own.rim_of(own.is_stuck)
        wide = np.where(
            at_the_rim, np.maximum(_AT_A_WIDE_RIM * widths, coarseness * self._mortar.frame[1] / 30), np.inf
        )
        sizes = np.where(self.is_hertzian, widths * np.where(at_a_rim, _AT_THE_RIM, _INSIDE), wide)
        wanted = np.where(np.isfinite(sizes), 0.99, 1)
        if own.is_pressed.any() and not self.is_peak_singular:
            allowed = _AIM * coarseness**2 * self.scale + (own.pressure.max() - own.pressure) / 3
            is_rough = self._is_near_the_top & (self._errors > allowed)
            wanted[is_rough] = np.clip(np.sqrt(allowed[is_rough] / self._errors[is_rough]), 0.5, 0.85)
        ratios, caps, growths = np.ones(count), np.full(count, np.inf), np.ones(count)
        np.minimum.at(ratios, nodes, wanted)
        np.minimum.at(caps, nodes, sizes)
        growths[nodes[self.is_hertzian]] = min(1, _GROWTH * coarseness)
        return Demand(self._mesh, self._elastic.stress, ratios, caps, growths)


def contact_errors(elastic: fem.AssemblySolution) -> list[ContactErrors]:
    return [ContactErrors(elastic, number) for number in range(len(elastic.interfaces))]


def first_demand(mortar: Mortar) -> Demand | None:
    """Smaller facets where curved faces first meet. On large ones a ball would roll away to find its vertices."""
    mesh, gaps, count = mortar.mesh, mortar.point_gaps, len(mortar.own.areas)
    least, most, aim = np.full(count, np.inf), np.full(count, -np.inf), _FIRST_RISE * mesh.extent
    np.minimum.at(least, mortar.point_facets, gaps)
    np.maximum.at(most, mortar.point_facets, gaps)
    rises = np.maximum(most - least, 0)
    if not (own := (least < gaps.min() + np.maximum(aim, rises / 20)) & (rises > 4 * aim)).any():
        return None
    near = own[mortar.point_facets] & (gaps < (least + rises / 20)[mortar.point_facets])
    distances = KDTree(mortar.points[near]).query(mesh.points)[0]
    ratios, nodes = np.ones(len(mesh.points)), mortar.own.elements[own, :3]
    np.minimum.at(ratios, nodes, np.clip(np.sqrt(aim / rises[own]), 0.35, 0.7)[:, None])
    return Demand(mesh, distances[:, None] ** 2, ratios, np.full(len(ratios), np.inf), np.ones(len(ratios)))
