"""The closed forms that an assembly is checked against unasked: Lamé's, Hertz's, and the load factor of VDI 2230."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi, sqrt
from typing import TYPE_CHECKING

import numpy as np

from brakelab import fem
from brakelab.analytic import bolts, hertz
from brakelab.analytic.discs import fit_pressure
from brakelab.cases.own_part.assembly.clamps import clamped
from brakelab.cases.own_part.assembly.placing import PlacedBolt, PlacedContact, Placing
from brakelab.core.arrays import Array, unit
from brakelab.core.elements import facet_curvatures
from brakelab.core.materials import Material
from brakelab.geometry.kernel import cq
from brakelab.geometry.select import outline_points
from brakelab.geometry.surface import Cylinder, cylinder_of, measure_of
from brakelab.study.findings import Check

if TYPE_CHECKING:
    from brakelab.fem.contact.interface import Interface
    from brakelab.fem.contact.side import Side
    from brakelab.study.contact_error import ContactErrors

LAME_TOLERANCE = 0.01
"""It is exact."""
HERTZ_TOLERANCE = 0.025
"""The theory's 0.5 % within its range, 1 % for friction between unlike materials, and 1 % for the mesh."""
CONE_TOLERANCE = 0.2
"""The cone stands in for a field of stress, and published FEM studies differ from it by 10 to 20 %."""
_HINDERED = 0.005
"""Of a fit's force: what the supports may take of it."""


def formula_checks(
    elastic: fem.AssemblySolution, estimates: Sequence[ContactErrors], placing: Placing, owners: Mapping[cq.Shape, str]
) -> Iterator[Check]:
    for contact, tight, estimate in zip(placing.contacts, elastic.tight_interfaces, estimates, strict=True):
        yield from _lame(elastic, contact, tight, owners)
        if estimate.is_hertzian[estimate.interface.pressure.argmax()]:
            yield from _hertz(elastic, estimate)
    for number, bolt in enumerate(placing.bolts):
        if bolt.entry.preload:
            yield _load_factor(
                elastic, number, bolt, [its for own, its in clamped(elastic, placing.bolts) if own == number]
            )


def _material(elastic: fem.ElasticSolution, cell: int) -> Material:
    return elastic.model.zones[elastic.skin.zone_of_cell[cell]][0]


def _as_ring(solids: Sequence[cq.Shape], fit: Cylinder, share: float) -> tuple[float, float, float] | None:
    """The two radii and the length of some solids, if they are that `share` of a plain ring or bar."""
    arms = np.vstack([outline_points(solid) for solid in solids]) - fit.origin
    radii, length = np.linalg.norm(np.cross(arms, fit.axis), axis=1), float(np.ptp(arms @ fit.axis))
    section = sum(map(measure_of, solids)) / (share * pi * length)
    inner = next((each for each in (0.0, radii.min()) if abs((radii.max() ** 2 - each**2) / section - 1) < 0.003), None)
    return None if inner is None else (float(inner), float(radii.max()), length)


def _lame(
    elastic: fem.AssemblySolution, contact: PlacedContact, tight: Interface, owners: Mapping[cq.Shape, str]
) -> Iterator[Check]:
    """Before the loads act. The interference is that of the CAD radii and the key."""
    mortar, own = tight.mortar, tight.mortar.is_fit
    holes = [(each, hole) for each in contact.covers if (hole := cylinder_of(each.face)) and hole.is_hole]
    if not own.any() or not holes or not (pin := cylinder_of(holes[0][0].by)):
        return
    fit, area = holes[0][1], sum(measure_of(patch) for each, _ in holes for patch in each.patches)
    length = float(np.ptp(mortar.mesh.points[mortar.nodes[own]] @ fit.axis))
    is_shaft = np.vecdot(mortar.frames[own, 0], mortar.mesh.points[mortar.nodes[own]] - fit.origin).sum() > 0
    sides = (mortar.own, mortar.other) if is_shaft else (mortar.other, mortar.own)
    cells = [np.asarray(side.region.cells) for side in sides]
    bodies = [{mortar.mesh.bodies[body] for body in np.unique(mortar.mesh.body_of_cell[each])} for each in cells]
    rings = [
        _as_ring([solid for solid, name in owners.items() if name in names], fit, area / (2 * pi * fit.radius * length))
        for names in bodies
    ]
    if rings[0] is None or rings[1] is None or rings[1][1] < 1.001 * fit.radius or not rings[1][0]:
        return
    force, interference = float(tight.forces[own, 0].sum()), pin.radius - fit.radius + contact.entry.interference
    shaft, hub = (_material(elastic, each[0]).elastic_constants for each in cells)
    arms = mortar.mesh.points - fit.origin
    ways = np.stack([unit(arms - np.outer(arms @ fit.axis, fit.axis)), np.broadcast_to(fit.axis, arms.shape)], axis=1)
    held = np.abs(np.matvec(ways, elastic.tight_reactions)).sum() + sum(
        each.normal_force for each in elastic.tight_interfaces
    )
    reason = None
    if max(rings[0][2], rings[1][2]) > 1.002 * length:
        reason = "one part is longer than the fit, and so is stiffer than Lamé's ring"
    elif held - force > _HINDERED * force or len(elastic.model.mesh.joints[0].elements) or elastic.layout.shanks:
        reason = "supports, bonds, bolts or other contacts hinder the rings"
    yield Check(
        f"{mortar.pair.name}.lame",
        force / float(mortar.areas[own].sum()),
        fit_pressure(interference, (rings[0][0], fit.radius, rings[1][1]), shaft, hub),
        tolerance=LAME_TOLERANCE,
        unit="MPa",
        source="Lamé's pressure between two plain rings of one length, before the loads act",
        formula=r"p = \frac{\delta / r}{\frac{1}{E_h} (\frac{b^2 + r^2}{b^2 - r^2} + \nu_h) + \frac{1}{E_s} (\frac{r^2 + a^2}{r^2 - a^2} - \nu_s)}",
        reason=reason,
    )


def _curvature(side: Side, facet: int) -> Array:
    return np.asarray(facet_curvatures(side.nodes[facet, None], side.normals[facet, None])[0])


def _hertz(elastic: fem.AssemblySolution, estimate: ContactErrors) -> Iterator[Check]:
    """For the patch with the highest pressure, from the force that it carries and the faces' curvatures."""
    from brakelab.fem.search import exits

    own, skin = estimate.interface, elastic.skin
    mortar, is_inside = own.mortar, own.patches == own.patches[own.pressure.argmax()]
    pressures = mortar.hats @ (own.pressure * is_inside)
    forces = mortar.weights * pressures
    centre, normal = forces @ mortar.points / forces.sum(), unit(own.forces[is_inside, 0] @ mortar.frames[is_inside, 0])
    facets = mortar.opposite_of(int(np.linalg.norm(mortar.points - centre, axis=1).argmin()))
    sides = list(zip((mortar.own, mortar.other), facets, strict=True))
    tensors, tangents = [_curvature(*each) for each in sides], np.linalg.svd(normal[None])[2][1:]
    (lesser, greater), ways = np.linalg.eigh(tangents @ sum(tensors) @ tangents.T)
    if not greater > 0.01 * max(np.abs(tensors).max(), 1 / mortar.mesh.extent):
        return
    laws = [_material(elastic, np.asarray(side.region.cells)[facet]).elastic_constants for side, facet in sides]
    modulus, along, is_line = hertz.contact_modulus(*laws), ways[:, 0] @ tangents, lesser < 1e-3 * greater
    is_beside = np.isin(skin.facets, mortar.nodes[is_inside]).any(axis=1) & ~skin.is_touched
    are_ends_held = is_beside.any() and skin.is_held[is_beside].all()
    if is_line:
        is_beside &= np.abs(skin.normals[:, 0] @ along) < 0.5
    mirrors = np.linalg.matrix_rank(skin.normals[is_beside, 0], 0.05 * sqrt(is_beside.sum())) if is_beside.any() else 0
    peak, reason = float(own.pressure.max()), None
    if is_line:
        levels = (mortar.points - centre) @ along
        low, high = levels[pressures > 0].min(), levels[pressures > 0].max()
        in_the_middle = np.exp(-(((levels - (low + high) / 2) / (0.1 * (high - low))) ** 2))
        theory = hertz.line_contact(
            2**mirrors * forces @ in_the_middle, sqrt(pi) * 0.1 * (high - low), 1 / greater, modulus
        )
        peak = float(np.sqrt(np.average(pressures**2, weights=forces * in_the_middle) / 0.75))
        reason = (
            "the line is too short for plane strain"
            if high - low < 8 * theory.half_width and not are_ends_held
            else None
        )
    else:
        theory = hertz.elliptic_contact(2**mirrors * forces.sum(), (lesser, greater), modulus)
    start = mortar.points[np.linalg.norm(mortar.points - centre, axis=1).argmin()]
    depths = (
        exits(
            elastic.design.walls.triangles,
            start + np.outer((-1, 1), normal) * theory.half_width / 2,
            np.array([-normal, normal]),
            np.full(2, mortar.mesh.extent),
        )
        if elastic.design
        else []
    )
    size = min(1 / np.abs(np.linalg.eigvalsh(tensors)).max(), *depths)
    if not skin.is_held[is_beside].all() or (
        mortar.is_cut[is_inside[mortar.corners].any(axis=1)].any() and not is_line
    ):
        reason = "the patch runs over an edge"
    elif (
        len(np.unique(mortar.faces[is_inside])) > 1
        and np.ptp(
            [_curvature(mortar.own, facet) for facet in mortar.facets[is_inside[mortar.corners].all(axis=1)]] or [0],
            axis=0,
        ).max()
        > 0.05 * greater
    ):
        reason = "the curvature changes within the patch"
    elif mortar.pair.friction * abs(hertz.dundurs_beta(*laws)) > 0.02:
        reason = "friction between unlike materials changes the pressure"
    elif elastic.model.temperature is not None and elastic.model.softens:
        reason = "the modulus depends on the temperature"
    yield Check(
        f"{mortar.pair.name}.hertz",
        peak,
        theory.peak_pressure,
        tolerance=HERTZ_TOLERANCE,
        unit="MPa",
        source="Hertz's peak pressure "
        + ("half way along a line" if is_line else "of an elliptic patch")
        + ", for the force there",
        formula=r"p_0 = \sqrt{\frac{q E^*}{\pi R}}" if is_line else r"p_0 = \frac{3 F}{2 \pi a b}",
        reason=theory.out_of_range(size) or reason,
    )


def _load_factor(elastic: fem.AssemblySolution, number: int, bolt: PlacedBolt, contacts: Sequence[int]) -> Check:
    """The clamped parts' compliance is how far the seats approach as the bolts are tightened."""
    from brakelab.fem.search import cells_holding

    shank, mesh, (head, nut) = elastic.layout.shanks[number], elastic.model.mesh, bolt.seats
    row, grip, hole = elastic.layout.of_shanks[number, 0], bolt.grip, max(head.inner, bolt.entry.thread.diameter)
    depths, widest = grip * (np.arange(24) + 0.5) / 24, max(head.outer, nut.outer) + 1.4 * grip
    radii, angles = np.linspace(hole / 2, widest / 2, 121), np.linspace(0, 2 * pi, 16, endpoint=False) + 0.1
    spokes = np.column_stack([np.cos(angles), np.sin(angles)]) @ shank.axes[1:]
    points = (
        shank.ends[0]
        + depths[:, None, None, None] * shank.axes[0]
        + spokes[:, None] * (radii[1:] + radii[:-1])[:, None] / 2
    )
    cells = cells_holding(mesh, points.reshape(-1, 3))[0].reshape(points.shape[:3])
    rings = (cells >= 0).mean(axis=1) * pi * np.diff(radii**2)
    outside = 2 * np.sqrt(rings.sum(axis=1).mean() / pi + hole**2 / 4)
    cones = bolts.cone_diameters(depths, grip, (head.outer, nut.outer), outside)
    moduli = np.array([each.value("youngs_modulus") for each, _ in elastic.model.zones])[
        elastic.skin.zone_of_cell[cells.max(axis=(1, 2))]
    ]
    shares = np.clip((cones[:, None] / 2 - radii[:-1]) / np.diff(radii), 0, 1)
    areas = (rings * shares).sum(axis=1)
    is_near = np.linalg.norm(np.cross(mesh.points - shank.ends[0], shank.axes[0]), axis=1) < cones.max() / 2
    reasons = {
        "the cone is for a bolt with a nut, between plane seats": nut.is_thread
        or head.normal is None
        or nut.normal is None,
        "the parts do not fill the space between the seats": areas.min() < 0.85 * min(head.area, nut.area),
        "a support takes some of the preload": np.abs(elastic.tight_reactions[is_near] @ shank.axes[0]).sum()
        > 0.05 * shank.bolt.preload,
        "the joint has a gap or an interference": any(
            np.abs(each.mortar.gaps[each.is_pressed]).max() > 1e-6 * mesh.extent
            for each in (elastic.tight_interfaces[its] for its in contacts)
        ),
        "the parts are too thin or too thick for the cone": not 0.5 <= grip / head.outer <= 6,
    }
    of_bolt = shank.bolt.compliances[0]
    return Check(
        f"{shank.bolt.name}.load_factor",
        bolts.load_factor(of_bolt, elastic.tight.gaps[row] / shank.bolt.preload),
        bolts.load_factor(of_bolt, float(np.sum(grip / len(depths) / (moduli * np.maximum(areas, 1e-9))))),
        tolerance=CONE_TOLERANCE,
        source="The bolt's share of a load under its head, from the seats' approach, against VDI 2230's cone and sleeve",
        formula=r"\Phi = \frac{\delta_P}{\delta_S + \delta_P}",
        reason=next((reason for reason, holds in reasons.items() if holds), None),
    )
