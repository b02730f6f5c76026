"""The moments of a transient at which a part is worst off.

A few moments are solved. Sums of those give the stresses at every step, and the peaks of these are solved too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from brakelab import fem
from brakelab.adapt.stress_error import StressErrors
from brakelab.analysis.heating import Heating
from brakelab.core.arrays import Array
from brakelab.fem.elasticity.criteria import (
    criteria_in,
    criteria_of,
    design_stress,
    judged_stresses,
    plain_stresses,
    worst_places,
)
from brakelab.fem.elasticity.stress import von_mises

Moments = Mapping[float, fem.ElasticSolution]
_WATCHED = 300
"""The worst nodes of each solved moment and criterion, at which all steps are summed."""
_NOTABLY = 1.001
"""By which one moment must be worse than another to count."""
_WATCHED_LEVEL = 0.9
"""Of the design stress. A place that is as high at the worst moment is refined for that moment."""


def solved_moments(heating: Heating, solve: Callable[[float], fem.ElasticSolution]) -> Moments:
    """The heating's own moments, and the peaks of the stress, of each margin, and of the displacement."""
    solved = {time: solve(time) for time in heating.moments}
    basis = list(solved.values())
    if len(basis) == 1:
        return solved
    for curve in (*_stress_curves(heating, basis), _displacement_curve(heating, basis), *_joint_curves(heating, basis)):
        highest_solved = np.interp(list(solved), heating.times, curve).max()
        has_no_peak_yet = len(solved) == len(basis)
        if has_no_peak_yet or curve.max() > _NOTABLY * highest_solved:
            time = heating.peak_time(curve)
            solved[time] = solved.get(time) or solve(time)
    return solved


def _stress_curves(heating: Heating, basis: Sequence[fem.ElasticSolution]) -> Iterator[Array]:
    """At each step: the design stress, and then for each material and criterion the share of the strength in use."""
    design_stresses, usages = [], []
    for zone, (material, cells) in enumerate(basis[0].model.zones):
        nodes, to_design_stress = _watched_nodes(basis, zone)
        tensors = np.array([to_design_stress[:, None] * elastic.zone_stress(zone)[nodes] for elastic in basis])
        temperatures = heating.shares @ [elastic.model.nodal_temperature(cells)[nodes] for elastic in basis]
        peaks = []  # (step, curve)
        for shares, temperature in zip(heating.shares, temperatures, strict=True):
            stresses = plain_stresses(nodes, np.tensordot(shares, tensors, axes=1))
            criteria = criteria_of(material, stresses, temperature).values()
            peaks.append([levels.max(initial=0) for levels in (stresses.equivalent, *(one.usage for one in criteria))])
        design_stresses.append(np.transpose(peaks)[0])
        usages += list(np.transpose(peaks)[1:])
    yield np.max(design_stresses, axis=0)
    yield from usages


def _watched_nodes(basis: Sequence[fem.ElasticSolution], zone: int) -> tuple[Array, Array]:
    """Those that are among the worst at some moment, and at each the design stress over the raw one."""
    count = len(basis[0].displacement)
    highest, ratios, is_watched = np.zeros(count), np.zeros(count), np.zeros(count, dtype=bool)
    for elastic in basis:
        stresses, at_nodes = judged_stresses(elastic, zone), np.zeros(count)
        np.maximum.at(at_nodes, stresses.nodes, stresses.equivalent)
        is_higher = at_nodes > highest
        highest[is_higher] = at_nodes[is_higher]
        ratios[is_higher] = at_nodes[is_higher] / von_mises(elastic.zone_stress(zone)[is_higher])
        usages = [criterion.usage for criterion in criteria_in(elastic.model, zone, stresses).values()]
        for levels in (stresses.equivalent, *usages):
            is_watched[stresses.nodes[np.argsort(-levels)[:_WATCHED]]] = True
    return np.flatnonzero(is_watched), ratios[is_watched]


def _displacement_curve(heating: Heating, basis: Sequence[fem.ElasticSolution]) -> Array:
    nodes = np.unique([np.argsort(-np.linalg.norm(elastic.displacement, axis=1))[:_WATCHED] for elastic in basis])
    displacements = np.tensordot(heating.shares, [elastic.displacement[nodes] for elastic in basis], axes=1)
    return np.asarray(np.linalg.norm(displacements, axis=2).max(axis=1))


def _joint_curves(heating: Heating, basis: Sequence[fem.ElasticSolution]) -> Iterator[Array]:
    """Of an assembly: each bolt's force, and each contact's loss of force and its friction force."""
    assemblies = [elastic for elastic in basis if isinstance(elastic, fem.AssemblySolution)]
    if not assemblies:
        return
    if assemblies[0].layout.shanks:
        yield from (heating.shares @ [assembly.bolt_forces[:, 0] for assembly in assemblies]).T
    for contact in range(len(assemblies[0].interfaces)):
        interfaces = [assembly.interfaces[contact] for assembly in assemblies]
        forces = heating.shares @ [interface.normal_force for interface in interfaces]
        yield 2 * forces.max() - forces  # positive, and highest where the force is least
        yield heating.shares @ [sum(grip.force for grip in interface.grips) for interface in interfaces]


def other_bad_moments(moments: Moments, worst: float) -> list[float]:
    """Besides that of the `worst` design stress: those of the least margins, and one that may overtake it."""
    if len(moments) == 1:
        return []
    return [*_moments_of_least_margins(moments, worst), *_rival_moment(moments, worst)]


def _moments_of_least_margins(moments: Moments, worst: float) -> list[float]:
    highest: dict[tuple[int, str], tuple[float, float]] = {}  # for each zone and criterion, its usage and its time
    for time in (worst, *(moments.keys() - {worst})):
        for place in worst_places(moments[time]):
            key, usage = (place.zone, place.criterion), max(place.demand / place.capacity, 1e-6)
            if key not in highest or usage > _NOTABLY * highest[key][0]:
                highest[key] = usage, time
    return sorted({time for _, time in highest.values()} - {worst})


def _rival_moment(moments: Moments, worst: float) -> list[float]:
    """The time, if any, at which another place may turn out to be worse on a finer mesh."""
    ceilings = {time: _ceilings(elastic) for time, elastic in moments.items()}
    stress = design_stress(moments[worst])
    is_unwatched = ceilings[worst] < _WATCHED_LEVEL * stress
    highest = {time: ceiling[is_unwatched].max(initial=0) for time, ceiling in ceilings.items()}
    rival = max(highest, key=highest.__getitem__)
    return [rival] if highest[rival] > stress else []


def _ceilings(elastic: fem.ElasticSolution) -> Array:
    """At each node, its design stress with its error."""
    errors, ceilings = StressErrors(elastic), np.zeros(len(elastic.displacement))
    np.maximum.at(ceilings, errors.design.nodes, errors.scale * (errors.design.levels + errors.design.errors))
    return ceilings
