"""Seeded assemblies: blocks, pins, flanges and fits, under loads that they can hold."""

from math import cos, pi, sin

import cadquery as cq
import numpy as np

box, cylinder = cq.Solid.makeBox, cq.Solid.makeCylinder
TOP_AND_FOOT = {"top": {"select": ">Z"}, "foot": {"select": "<Z"}}
Model = tuple[list[cq.Shape], dict]


def _contact(name: str, first: int, second: int, friction: float, **keys: float) -> dict:
    return {"name": name, "between": [f"s{first}", f"s{second}"], "friction": friction, **keys}


def blocks(random: np.random.Generator, friction: float) -> Model:
    """One or two on a base, which may overhang it or start above it, pressed off their centre and sheared."""
    length, width, height = random.uniform((20, 15, 6), (40, 30, 14))
    gap, x = random.choice([0, 0, 0.05]), random.uniform(-3, 15)
    solids = [box(60, 40, 10, (0, 0, -10)), box(length, width, height, (x, 5, gap))]
    if random.random() < 0.5:
        solids.append(box(0.6 * length, width, 6, (x + 0.3 * length, 5, gap + height)))
    shear, turn = random.uniform(0, 0.8) * friction * 5e3, random.uniform(0, 2 * pi)
    load = {"on": "top", "force": [shear * cos(turn), shear * sin(turn), -5e3]}
    load["at"] = [x + random.uniform(0.5, 0.62) * length, 5 + width / 2, height / 2]
    contacts = [_contact(f"c{n}", n, n + 1, friction) for n in range(1, len(solids))]
    return solids, {"regions": TOP_AND_FOOT, "supports": [{"on": "foot"}], "loads": [load], "contacts": contacts}


def pins(random: np.random.Generator, friction: float) -> Model:
    """In a lug, snug or with a clearance, pulled at an angle by its ends."""
    radius, thickness, ratio, turn = random.uniform((4, 5, 1.7, -1), (9, 10, 2.4, 1))
    outer, clearance, force = ratio * radius, random.choice([0, 0.005, 0.02, 0.1]), 120 * radius * thickness
    outline = cq.Workplane().moveTo(-3 * outer, -outer).lineTo(0, -outer).threePointArc((outer, 0), (0, outer))
    lug = outline.lineTo(-3 * outer, outer).close().extrude(thickness).val().cut(cylinder(radius, thickness))
    beyond = random.uniform(1, 5)
    return [lug, cylinder(radius - clearance, thickness + 2 * beyond, (0, 0, -beyond))], {
        "regions": {"root": {"select": "<X"}, "ends": {"select": ">Z or <Z"}},
        "supports": [{"on": "root"}],
        "loads": [{"on": "ends", "force": [force * cos(turn), force * sin(turn), 0]}],
        "contacts": [_contact("c", 1, 2, friction)],
    }


def flange(count: int, thickness: float, preload: float, friction: float, load: dict) -> Model:
    """Two flanges on tubes, with M10 bolts."""
    places = [(34 * cos(turn), 34 * sin(turn)) for turn in (np.arange(count) + 0.5) * 2 * pi / count]
    holes = [cylinder(5.5, 99, (*place, 0)) for place in places]
    upper = cylinder(47, thickness).fuse(cylinder(20, thickness + 20)).clean().cut(cylinder(14, 99), *holes)
    bolt = {"head": "upper", "nut": "lower", "size": "M10", "preload": preload}
    return [upper.Solids()[0], upper.mirror("XY").Solids()[0]], {
        "regions": {**TOP_AND_FOOT, "upper": {"near": [[45, 0, thickness]]}, "lower": {"near": [[45, 0, -thickness]]}},
        "supports": [{"on": "foot"}],
        "loads": [{"on": "top", **load}],
        "contacts": [_contact("c", 1, 2, friction)],
        "bolts": [{**bolt, "name": f"b{n}", "at": [*place, 0]} for n, place in enumerate(places, 1)],
    }


def flanges(random: np.random.Generator, friction: float) -> Model:
    count, (thickness, preload, pull, shear) = (
        int(random.integers(2, 5)),
        random.uniform((9, 8e3, 0, 0), (15, 25e3, 1, 1)),
    )
    whole = count * preload
    load = {"force": [0.3 * shear * friction * whole, 0, 0.7 * pull * whole], "torque": [0, 2e-3 * whole, 0]}
    return flange(count, thickness, preload, friction, load)


def fits(random: np.random.Generator, friction: float) -> Model:
    """A shaft in a hub that is held at its rim, twisted, pushed and bent."""
    radius, length, ratio, strain, use, turn = random.uniform(
        (8, 12, 1.6, 5e-4, 0.2, 0), (25, 35, 2.4, 1.5e-3, 0.9, 1.5)
    )
    drawn, beyond = random.choice([0, strain * radius]), random.choice([0, radius])
    hub = cylinder(ratio * radius, length).cut(cylinder(radius, length))
    pressing = 105e3 * strain * (1 - ratio**-2) * 2 * pi * radius * length
    grip = use * friction * pressing
    load = {"force": [0.02 * pressing, 0, grip * sin(turn)], "torque": [0, 0, grip * cos(turn) * radius / 1e3]}
    return [hub, cylinder(radius + drawn, length + beyond)], {
        "regions": {"end": {"select": ">Z", "of": "s2"}, "rim": {"near": [[ratio * radius, 0, length / 2]]}},
        "supports": [{"on": "rim"}],
        "loads": [{"on": "end", **load}],
        "contacts": [_contact("c", 1, 2, friction, interference=strain * radius - drawn)],
    }


def seeded(seed: int) -> Model:
    """One in five has no friction."""
    random = np.random.default_rng(seed)
    return (blocks, pins, flanges, fits)[seed % 4](random, 0.0 if seed % 5 == 4 else random.uniform(0.05, 0.6))


def lug() -> tuple[Model, tuple[float, ...], list[str]]:
    """A frictionless pin with 0.02 mm of clearance; a probe at the hole's side, and the values to compare."""
    outline = cq.Workplane().moveTo(-40, -15).lineTo(0, -15).threePointArc((15, 0), (0, 15)).lineTo(-40, 15).close()
    solids = [outline.extrude(8).val().cut(cylinder(7.5, 8)), cylinder(7.48, 16, (0, 0, -4))]
    keys = {
        "regions": {"root": {"select": "<X"}, "ends": {"select": ">Z or <Z"}},
        "supports": [{"on": "root"}],
        "loads": [{"on": "ends", "force": [10e3, 0, 0]}],
        "contacts": [_contact("c", 1, 2, 0.0)],
    }
    return (solids, keys), (0, 7.6, 4), ["P.stress_xx", "P.displacement_x", "P.displacement_y"]


def angle() -> tuple[Model, tuple[float, ...], list[str]]:
    """An L-bracket that pries its bolt, without friction; a probe on its foot, and the values to compare."""
    hole = cylinder(5.5, 60, (28, 20, -30))
    solids = [box(50, 40, 8).fuse(box(8, 40, 30)).clean().cut(hole), box(60, 50, 15, (-5, -5, -15)).cut(hole)]
    keys = {
        "regions": {**TOP_AND_FOOT, "sides": {"select": "|X", "of": "s2"}, "seat": {"near": [[44, 20, 8]]}},
        "supports": [{"on": "sides"}],
        "loads": [{"on": "top", "force": [0, 0, 5e3]}],
        "contacts": [_contact("c", 1, 2, 0.0)],
        "bolts": [{"name": "b1", "head": "seat", "nut": "foot", "size": "M10", "preload": 8e3}],
    }
    return (solids, keys), (16, 6, 8), ["b1.force", "P.stress_xx", "P.displacement_z"]
