"""Heat that crosses a contact, between two meshes that do not match."""

from dataclasses import dataclass

from brakelab.core.mesh import Mesh
from brakelab.fem.contact.connections import ContactPair
from brakelab.fem.contact.mortar import pair_up
from brakelab.fem.heat.bridge import Bridge


@dataclass(frozen=True)
class ThermalContact:
    """A conductance, in W/(m²·K), wherever the two sides of a pair face each other within its reach."""

    pair: ContactPair
    conductance: float

    def bridge(self, mesh: Mesh) -> Bridge:
        look, _ = pair_up(mesh, self.pair, lambda look: float(look.here.side.areas.mean()))  # from the finer side
        sides = (look.here, look.there) if look.here.side.name == self.pair.sides[0] else (look.there, look.here)
        first, second = ((places.side.elements[places.facets], places.shapes) for places in sides)
        return Bridge(self.pair.name, self.conductance, look.weights, *first, *second)
