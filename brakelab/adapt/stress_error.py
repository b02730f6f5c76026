"""How far a solid's stresses may be from the true ones, and where its mesh must be finer.

All of it starts from each element's misfit: the distance of its own stress from the smooth field.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from brakelab import fem
from brakelab.adapt.energy_error import energy_ratios, misfit_energies
from brakelab.core.arrays import Array, Point
from brakelab.core.elements import EDGES, facet_normals, shape_functions
from brakelab.fem.elasticity.criteria import criteria_in
from brakelab.fem.elasticity.singular import Cause
from brakelab.fem.elasticity.stress import as_tensors, magnitude, von_mises
from brakelab.fem.locate import locate_in_mesh
from brakelab.fem.search import cells_holding, through_walls
from brakelab.meshing.adapt.sizes import Demand, for_shape

_OF_SLOPE = 0.3
"""The relative error of a stress, for each radian by which the facets' normals miss the part's."""
_TURN, _OF_GAUGE, _GROWTH = 0.175, 0.2, 0.2
"""At a coarseness of 1: an element's size over a notch's radius and over a wall's gauge, and its growth from there."""
_STRESS_TARGET, _ENERGY_TARGETS, _CHEAP_NODES = 0.008, (0.001, 0.005), 12_000
"""The errors aimed at there. That of the energy is as low as so many nodes can make it, within these bounds."""
_ORDER, _NEARLY_DONE = 1.3, 0.015
"""The power of the size with which a small error falls; and an aim from which on a pass should be the last."""
_LEFT_BY_LAYERS = 0.35
_OF_EXPANSION = 0.05
"""Displacements that come from free expansion have none of the error of the stresses that go with it."""
_BENT, _NEARLY_FREE = 0.08, 0.03
_UNLIMITED = 1e30
_NEAR_THE_TOP = 0.05
_LEAST_PROBE = 0.1
"""Of the design stress. A probe's error is not judged against less."""


def _smoothed(misfits: Array, scale: Array | float) -> Array:
    """The error of a smoothed stress, as found on notches whose answers are known.

    Smoothing removes a third of a misfit of 1.4 %, and nothing of a large one. Below that, what the coarser elements
    further off contribute falls more slowly than the misfit.
    """
    shares = misfits / scale
    return np.asarray(
        scale * np.maximum(shares * np.minimum(0.5 + 12 * shares, 1.2), 0.0092 * (shares / 0.014) ** 0.65)
    )


def _floor_of_warping(model: fem.ElasticModel, stress: float) -> float:
    """Curved elements cannot warp without some stress, of 1 to 3 % of E α ΔT. One as low is judged against that."""
    if model.temperature is None:
        return 0.0
    per_kelvin = min(each.value("youngs_modulus") * abs(each.value("expansion")) for each, _ in model.zones)
    hindered = per_kelvin * float(np.ptp(model.nodal_temperature()))
    return hindered * min(1.0, (_NEARLY_FREE * hindered / max(stress, 1e-9)) ** 2)


@dataclass(frozen=True, eq=False)
class Spots:
    """Stresses at nodes, as shares of the highest of their kind, with their errors in the same measure."""

    nodes: Array
    levels: Array
    errors: Array
    unseen: Array
    """The part of the error that a notch may hide."""
    lengths: Array
    """The size that resolves the place at a coarseness of 1."""

    @property
    def error(self) -> float:
        """Of the highest: by its own error, or by another that may in truth be higher."""
        return float((self.levels + self.errors).max() - self.levels.max()) if len(self.nodes) else 0.0


class StressErrors:
    def __init__(self, elastic: fem.ElasticSolution, probes: Iterable[Point] = ()) -> None:
        design = elastic.design
        assert design
        self._elastic, self._design, self._mesh = elastic, design, elastic.model.mesh
        self._probes = [point for point in probes if not design.walls.touching(point)]
        warping = _floor_of_warping(elastic.model, design.stress)
        self._floor, self._is_warping_freely = (
            max(0.01 * elastic.thermal_stress_scale, warping),
            warping > 20 * design.stress,
        )
        self.scale = max(design.stress, self._floor)
        """What the design stress's error is a share of. Free expansion leaves only noise."""

    @cached_property
    def _surface(self) -> tuple[Array, Array, Array]:
        """At each node: the concave radius, the stress that a notch may hide, and the error from the facets' slope."""
        skin, mesh, count = self._elastic.skin, self._mesh, len(self._mesh.points)
        values, vectors = skin.principal_curvatures
        own = np.flatnonzero(values[:, 0] * mesh.extent < -0.1)
        curvatures, axes = -values[own, 0], np.cross(vectors[own, :, 0], skin.normals[own, 3])
        spans = np.diff(mesh.points[mesh.cells[np.asarray(skin.region.cells)[own]][:, EDGES[3]]], axis=2)[:, :, 0]
        widths = np.linalg.norm(np.cross(spans, axes[:, None]), axis=2).max(axis=1, initial=0)
        # Elements wider than its radius see a notch as a corner, whose stress rises with the root of their fineness.
        stress = self._elastic.stress[skin.facets[own]]
        lengthwise = np.vecdot(axes[:, None], np.matvec(as_tensors(stress), axes[:, None]))
        across = np.sqrt(np.maximum(magnitude(stress) ** 2 - lengthwise**2, 0))
        radii, unseen = np.full(count, np.inf), np.zeros(count)
        is_felt = across > 0.2 * magnitude(stress)
        np.minimum.at(radii, skin.facets[own], np.where(is_felt, 1 / curvatures[:, None], np.inf))
        np.maximum.at(unseen, skin.facets[own], across * (np.sqrt(np.maximum(widths * curvatures, 1)) - 1)[:, None])
        misses = np.linalg.norm(skin.normals - facet_normals(mesh.points[skin.facets]), axis=2)[:, 3:].mean(axis=1)
        uses, sums = (np.bincount(skin.facets.ravel(), each, count) for each in (None, np.repeat(misses, 6)))
        return (
            radii,
            unseen,
            _OF_SLOPE * sums / np.maximum(uses, 1) * np.where(np.isfinite(radii), self._elastic.von_mises, 0),
        )

    def _spots(self, demands: list[Array], scales: Sequence[Array | float]) -> Spots:
        """For each zone, something at the design's stresses and what counts as the whole of it."""
        (radii, unseen, of_slope), columns = self._surface, []
        for own, demand, scale in zip(self._design.zones, demands, scales, strict=True):
            is_regular, nodes = own.gauges == 0, own.nodes
            hidden = np.where(is_regular, unseen[nodes], 0)
            errors = np.where(
                is_regular,
                np.hypot(_smoothed(own.misfits, scale), of_slope[nodes]),
                own.misfits * np.minimum(1 + 40 * own.misfits / scale, 4),
            )
            lengths = np.where(is_regular, _TURN * radii[nodes], _OF_GAUGE * own.gauges)
            columns.append((nodes, demand / scale, (errors + hidden) / scale, hidden / scale, lengths))
        return Spots(*map(np.concatenate, zip(*columns, strict=True)))

    @cached_property
    def design(self) -> Spots:
        zones = self._design.zones
        return self._spots([each.equivalent for each in zones], [self.scale or 1.0] * len(zones))

    @cached_property
    def least_margin(self) -> Spots:
        """Another stress than the design stress may set it: a principal one, or that of a weaker material."""
        demands, capacities = [], []
        for zone, stresses in enumerate(self._design.zones):
            criteria, none = criteria_in(self._elastic.model, zone, stresses).values(), 0 * stresses.equivalent
            capacities.append(np.min([none + _UNLIMITED, *(own for _, own in criteria)], axis=0))
            demands.append(np.max([none, *(each / own for each, own in criteria)], axis=0))
        weakest = min(each.min(initial=_UNLIMITED) for each in capacities)
        highest = max(*(each.max(initial=0) for each in demands), self._floor / weakest, 1e-12)
        return self._spots(
            [each * own for each, own in zip(demands, capacities, strict=True)], [highest * own for own in capacities]
        )

    def above(self, worst: StressErrors) -> float:
        """By how much this state may exceed the worst one's design stress, or err in its margin, in MPa."""
        ceiling = (self.design.levels + self.design.errors).max(initial=0) * self.scale
        return float(max(ceiling - worst._design.stress, self.least_margin.error * worst.scale))

    @cached_property
    def probes(self) -> dict[Point, tuple[Spots, float]]:
        """Those that lie at no singularity, each with the stress that its errors are shares of."""
        (radii, unseen, of_slope), misfits, found = self._surface, self._elastic.misfits[0], {}
        for point in self._probes:
            location = locate_in_mesh(self._mesh, np.array([point]))
            nodes, weights = self._mesh.cells[location.elements[0]], np.abs(location.shapes[0])
            scale = (
                max(float(von_mises(location.shapes[0] @ self._elastic.stress[nodes])), _LEAST_PROBE * self.scale)
                or 1.0
            )
            near = np.isin(self._mesh.cells, nodes[weights > 0.3 * weights.max()]).any(axis=1)
            hidden = weights @ unseen[nodes] / scale
            error = (
                hidden
                + np.hypot(_smoothed(np.exp(np.log(misfits[near] + 1e-300).mean()), scale), weights @ of_slope[nodes])
                / scale
            )
            ones = np.ones(len(nodes))
            found[point] = Spots(nodes, ones, error * ones, hidden * ones, _TURN * radii[nodes].min() * ones), scale
        return found

    def at(self, probe: Point) -> tuple[float, float] | None:
        """The error of the stress at a probe, and the stress that it is a share of; None if it is singular."""
        if probe not in self.probes:
            return None
        spots, scale = self.probes[probe]
        return spots.error * scale, scale

    @cached_property
    def has_infinite_energy(self) -> bool:
        """Whether a force passes through an edge or a point."""
        model, least = self._elastic.model, 1e-3 * self._elastic.force_balance().scale
        thin = {kind.region for kind in self._design.walls.kinds if kind.cause == Cause.NO_AREA}
        held = [self._elastic.reaction(each.on) for each in model.supports if each.on in thin]
        moments = [self._elastic.reaction_moment(each.on) for each in model.supports if each.on in thin]
        is_held = any(np.linalg.norm(each) > least for each in (*held, *np.multiply(moments, 1e3 / self._mesh.extent)))
        return is_held or any(load.on in thin for load in model.surface_loads)

    @cached_property
    def _energies(self) -> Array:
        """Each cell's share of the relative error of the strain energy."""
        counted = self._design.is_regular[self._mesh.cells].any(axis=1) | (not self.has_infinite_energy)
        return np.asarray(counted * misfit_energies(self._elastic.model, *self._elastic.misfits) / self._whole_energy)

    @property
    def _whole_energy(self) -> float:
        return max(1e3 * self._elastic.energy_balance().scale, _OF_EXPANSION * self._elastic.expansion_energy) or 1.0

    @property
    def energy_error(self) -> float:
        """In N·mm."""
        return self.energy * self._whole_energy

    @property
    def energy(self) -> float:
        """Relative; about that of the displacements too."""
        return float(self._energies.sum())

    def _bent_walls(self, is_hot: Array) -> Array:
        """At each node the wall's thickness; infinite inside, and everywhere if the hot places are not bent."""
        mesh, stress, found = self._mesh, self._elastic.stress, np.full(len(self._mesh.points), np.inf)
        (starts, ways), facets = through_walls(mesh), mesh.boundary.elements
        hot = is_hot[facets].any(axis=1)
        cells, places = cells_holding(mesh, starts[hot] + ways[hot] / 2)
        outer, inner = (
            stress[facets[hot, 3:]].mean(axis=1),
            np.vecmat(shape_functions(places)[0], stress[mesh.cells[cells]]),
        )
        if np.sum(magnitude(outer - inner)[cells >= 0]) > _BENT * np.sum(magnitude(outer)):
            np.minimum.at(found, facets, np.linalg.norm(ways, axis=1, keepdims=True))
        return found

    def _all_spots(self) -> Iterator[tuple[Spots, float]]:
        """Each with the share of the usual error that it aims at. Probes are cheap to refine."""
        yield from ((self.design, 1.0), (self.least_margin, 1.0))
        yield from ((spots, 0.5) for spots, _ in self.probes.values())

    def demand(self, coarseness: float, is_first: bool, is_layered: bool = False) -> Demand:
        """The first refinement is made whatever the errors seem to be, so that the change can bear them out.

        A mesh that `is_layered` gets thinner layers in each pass, which makes that change and cures most of its misfit.
        """
        is_first, left = is_first and not is_layered, _LEFT_BY_LAYERS if is_layered else 1.0
        count = len(self._mesh.points)
        caps, growths = np.full(count, np.inf), np.ones(count)
        if self._is_warping_freely:  # its stresses are the curved elements' noise, which has no direction to follow
            return for_shape(self._mesh, 0.0)
        cheap = np.clip(self.energy * (count / _CHEAP_NODES) ** (4 / 3), *_ENERGY_TARGETS)
        target = min(cheap * coarseness**2, self.energy / 2 if is_first else np.inf)
        ratios = energy_ratios(self._mesh, left * self._energies, target)
        for spots, share in self._all_spots():
            aim = share * _STRESS_TARGET * coarseness**2
            top = spots.levels.max(initial=0)
            below = np.maximum(0, top - min(0.2, _NEAR_THE_TOP + 0.02 * coarseness**2) - spots.levels)
            allowed = aim + below / 3
            errors = spots.unseen + left * (spots.errors - spots.unseen)
            own = (errors > allowed) | ((below == 0) & (spots.levels > 0.5 * top))
            is_top = is_first & (spots.levels >= np.quantile(spots.levels, 0.98))
            own |= is_top
            nodes, hiding, allowed = spots.nodes[own], spots.unseen[own] > allowed[own], allowed[own]
            seen = np.maximum(errors[own] - spots.unseen[own], 1e-300)
            wanted = np.clip((allowed / seen) ** (1 / _ORDER), 0.5 if aim < _NEARLY_DONE else 0.6, 0.99)
            wanted[is_top[own]] *= 0.7
            np.minimum.at(ratios, nodes, wanted)
            np.minimum.at(caps, nodes, coarseness * spots.lengths[own] * np.where(hiding, 1, np.sqrt(allowed / aim)))
            np.minimum.at(growths, nodes, np.minimum(1, _GROWTH * coarseness * np.sqrt(allowed / aim)))
        # A skin's stress is roughest into the depth, and would lay needles flat across any notch in that face.
        field = np.zeros((count, 1)) if is_layered else self._elastic.stress
        return Demand(self._mesh, field, ratios, caps, growths, self._bent_walls(growths < 1))
