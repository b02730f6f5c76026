"""Failure criteria: the stresses that a solution is judged by, against its materials' strengths."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from brakelab.core.arrays import Array
from brakelab.fem.elasticity.stress import Stresses, principal, von_mises
from brakelab.materials.material import STRENGTHS, Material

if TYPE_CHECKING:
    from brakelab.fem.elasticity.model import ElasticModel
    from brakelab.fem.elasticity.solution import ElasticSolution


class Criterion(NamedTuple):
    """At each of some places, in MPa."""

    demands: Array
    capacities: Array

    @property
    def usage(self) -> Array:
        return np.asarray(self.demands / self.capacities)


def raw_stresses(elastic: ElasticSolution, zone: int, among: Array | None = None) -> Stresses:
    """At all nodes of one of the model's zones, or `among` some."""
    mesh, cells = elastic.model.mesh, elastic.model.zones[zone][1]
    nodes = np.unique(mesh.cells[cells]) if among is None else np.arange(len(mesh.points))[among]
    return plain_stresses(nodes, elastic.zone_stress(zone)[nodes])


def plain_stresses(nodes: Array, tensors: Array) -> Stresses:
    return Stresses(nodes, tensors, von_mises(tensors), 0.0 * nodes, 0.0 * nodes)


def judged_stresses(elastic: ElasticSolution, zone: int) -> Stresses:
    """Those that a zone's margins rest on: a solid's design stresses, and else the raw ones."""
    return elastic.design.zones[zone] if elastic.design else raw_stresses(elastic, zone)


def design_stress(elastic: ElasticSolution) -> float:
    zones = range(len(elastic.model.zones))
    return float(max(judged_stresses(elastic, zone).equivalent.max(initial=0) for zone in zones))


def criteria_of(material: Material, stresses: Stresses, temperatures: Array) -> dict[str, Criterion]:
    """Those that its strengths allow. Von Mises goes against yield.

    Unless the material yields first, the principal stresses go against its strengths, alone and, by the modified Mohr
    criterion, together.
    """
    strengths = {name: material.at(name, temperatures) for name in STRENGTHS if getattr(material, name)}
    criteria = {}
    if material.yield_strength:
        criteria["yield"] = Criterion(stresses.equivalent, strengths["yield_strength"])
    tensile = strengths.get("ultimate_strength") if _is_brittle(material) else None
    compressive = strengths.get("compressive_strength")
    if tensile is None and compressive is None:
        return criteria
    least, _, greatest = principal(stresses.tensors).T
    if tensile is not None:
        criteria["tension"] = Criterion(greatest, tensile)
    if compressive is not None:
        criteria["compression"] = Criterion(-least, compressive)
    if tensile is not None and compressive is not None:
        tension = np.maximum(greatest, 0)
        excess_compression = np.maximum(0, -least - tension)
        criteria["mohr"] = Criterion(tension + excess_compression * tensile / compressive, tensile)
    return criteria


def criteria_in(model: ElasticModel, zone: int, stresses: Stresses) -> dict[str, Criterion]:
    """At the model's own temperatures."""
    material, cells = model.zones[zone]
    varies = any(isinstance(getattr(material, name), tuple) for name in STRENGTHS)
    temperatures = model.nodal_temperature(cells)[stresses.nodes] if varies else np.zeros(len(stresses.nodes))
    return criteria_of(material, stresses, temperatures)


class WorstPlace(NamedTuple):
    """Of one criterion in one zone."""

    zone: int
    criterion: str
    node: int
    demand: float
    capacity: float


def worst_places(elastic: ElasticSolution, among: Array | None = None) -> list[WorstPlace]:
    """By the judged stresses, or by the raw ones `among` some nodes."""
    places = []
    for zone in range(len(elastic.model.zones)):
        stresses = judged_stresses(elastic, zone) if among is None else raw_stresses(elastic, zone, among)
        stresses = stresses if len(stresses.nodes) else raw_stresses(elastic, zone)
        for name, criterion in criteria_in(elastic.model, zone, stresses).items():
            worst = criterion.usage.argmax()
            demand, capacity = float(criterion.demands[worst]), float(criterion.capacities[worst])
            places.append(WorstPlace(zone, name, int(stresses.nodes[worst]), demand, capacity))
    return places


def _is_brittle(material: Material) -> bool:
    yielding, breaking = (material.value(name) if getattr(material, name) else inf for name in STRENGTHS[:2])
    return bool(material.compressive_strength) or breaking < yielding
