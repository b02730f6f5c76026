"""Contacts as CalculiX's penalty pairs, and bolts as springs on equations."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from brakelab.core.arrays import Array
from brakelab.core.errors import InputError
from brakelab.core.mesh import Region
from brakelab.fem.calculix.text import card, line
from brakelab.fem.contact.connections import Connections
from brakelab.fem.contact.layout import Layout
from brakelab.fem.contact.mortar import Mortar
from brakelab.fem.elasticity.model import ElasticModel

_PENALTY, _STICK = 50, 5
"""The slopes of pressure and of shear, over the modulus and for each mm of the facets' size."""
_EVEN, _SEATED = 1e-6, 1e-8
"""Of the mesh's extent: gaps that differ by less are one; and faces that touch overlap by the second, to be found."""
_OILED = 1e-6
"""CalculiX takes no friction of 0 for a face that has some later."""


class ConnectionCards:
    """Each bolt has three nodes: two for its six springs, and one whose x tightens it and whose y is its expansion."""

    def __init__(self, model: ElasticModel, connections: Connections, numbers: "count[int]") -> None:
        self._model, self.layout, self._numbers = model, Layout(model, connections), numbers
        self._nodes = [[next(numbers) for _ in range(3)] for _ in self.layout.shanks]
        self._oiled: list[str] = []

    @property
    def are_tightened(self) -> bool:
        return bool(self.layout.shanks or (self.layout.gaps < -_EVEN * self._model.mesh.extent).any())

    def _surface(self, name: str, facets: Region) -> Iterator[str]:
        yield f"*SURFACE, NAME={name}, TYPE=ELEMENT"
        sides = self._model.mesh.side_numbers(facets)
        yield from (line(cell + 1, f"S{side + 1}") for cell, side in zip(np.asarray(facets.cells), sides, strict=True))

    def _pairs(self, name: str, mortar: Mortar) -> Iterator[str]:
        """One for each face. An even gap is stated, as that between two meshes of a cylinder is not even."""
        extent, pair = self._model.mesh.extent, mortar.pair
        modulus = min(material.value("youngs_modulus") for material, _ in self._model.zones)
        slope = modulus / float(np.sqrt(np.median(mortar.areas)))
        yield from self._surface(f"{name}M", mortar.other.region.subset(mortar.opposite_facets))
        for face in np.unique(mortar.faces):
            own, gaps = f"{name}F{face + 1}", mortar.gaps[mortar.faces == face]
            yield from self._surface(
                own, mortar.own.region.subset(mortar.facets[mortar.own.faces[mortar.facets] == face])
            )
            yield from (
                f"*SURFACE INTERACTION, NAME={own}",
                "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR",
                line(_PENALTY * slope),
            )
            is_fit = mortar.is_fit[mortar.faces == face].any()
            if pair.friction:
                yield from ("*FRICTION", line(_OILED if is_fit else pair.friction, _STICK * slope))
                change = f"*CHANGE FRICTION, INTERACTION={own}", "*FRICTION", line(pair.friction, _STICK * slope)
                self._oiled += change if is_fit else ()
            yield from (f"*CONTACT PAIR, INTERACTION={own}, TYPE=SURFACE TO SURFACE", f"{own}, {name}M")
            if np.ptp(gaps) < 10 * _EVEN * extent:
                yield f"*CLEARANCE, MASTER={name}M, SLAVE={own}, VALUE={line(gaps.mean() - _SEATED * extent)}"
            elif pair.interference:
                raise InputError(
                    f"CalculiX takes an interference only across an even gap, and that of '{pair.name}' is not even; "
                    "draw the overlap in the geometry"
                )

    def _springs(self, rows: Array, nodes: list[int]) -> Iterator[str]:
        for number, row in enumerate(rows):
            node, axis, own = nodes[number // 3], number % 3 + 1, self.layout.rows[row]
            kept = np.abs(own.data) > 1e-9 * np.abs(own.data).max()
            terms = [line(node, axis, -1.0), *[line(nodes[2], 1, -1.0), line(nodes[2], 2, 1.0)] * (number == 0)]
            terms += [
                line(at // 3 + 1, at % 3 + 1, share)
                for at, share in zip(own.indices[kept], own.data[kept], strict=True)
            ]
            yield from ("*EQUATION", line(len(terms)), *terms)
            yield from grounded(next(self._numbers), node, axis, 1 / self.layout.own_compliances[row])

    def definitions(self) -> Iterator[str]:
        for number, mortar in enumerate(self.layout.mortars, 1):
            yield from (
                f"** Contact {mortar.pair.name.encode('ascii', 'replace').decode()}",
                *self._pairs(f"C{number}", mortar),
            )
        for shank, rows, nodes in zip(self.layout.shanks, self.layout.of_shanks, self._nodes, strict=True):
            yield from card("*NODE", (line(node, *shank.ends.mean(axis=0)) for node in nodes))
            yield from self._springs(rows, nodes)
        yield from card("*NSET, NSET=BOLTS", (line(nodes[0]) for nodes in self._nodes))

    def tightening(self) -> Iterator[str]:
        pairs = zip(self._nodes, self.layout.shanks, strict=True)
        yield from card("*BOUNDARY", (line(nodes[2], 2, 2, 0.0) for nodes in self._nodes))
        yield from card("*CLOAD", (line(nodes[2], 1, shank.bolt.preload) for nodes, shank in pairs))

    def locked(self, model: ElasticModel) -> Iterator[str]:
        pairs = zip(self._nodes, self.layout.shanks, strict=True)
        yield from card("*BOUNDARY, FIXED", (line(nodes[2], 1, 1) for nodes in self._nodes))
        yield from card("*BOUNDARY", (line(nodes[2], 2, 2, shank.expansion(model)) for nodes, shank in pairs))
        yield from self._oiled

    def printed(self) -> list[str]:
        """A bolt's force is its first spring's stiffness times the negative of this node's x."""
        return ["*NODE PRINT, NSET=BOLTS", "U"] * bool(self._nodes)


def grounded(element: int, node: int, axis: int, stiffness: float) -> Iterator[str]:
    yield from (f"*ELEMENT, TYPE=SPRING1, ELSET=SPRING{element}", line(element, node))
    yield from (f"*SPRING, ELSET=SPRING{element}", line(axis), line(stiffness))
