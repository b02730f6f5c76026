"""What holds the bodies of an assembly together, besides their bonds."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class ContactPair:
    """Two regions of facets, in either order, with Coulomb friction. Lengths are in mm.

    Places can touch if their gap is under the `reach`, and the meshes overlap by less than `overlap` there. The
    `interference` is taken off every gap.
    """

    name: str
    sides: tuple[str, str]
    reach: float
    overlap: float
    friction: float = 0.0
    interference: float = 0.0


@dataclass(frozen=True)
class Bolt:
    """A beam between two regions of facets, which it loads evenly and does not stiffen.

    Its `compliances`, about its middle, are in mm/N and rad/(N·mm): along, across, in torsion and in bending.
    `expansion` is in mm/K.
    """

    name: str
    head: str
    nut: str
    preload: float
    compliances: tuple[float, float, float, float]
    expansion: float = 0.0


@dataclass(frozen=True)
class Connections:
    pairs: Sequence[ContactPair] = ()
    bolts: Sequence[Bolt] = ()
