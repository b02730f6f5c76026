"""What contacts and bolts are to a small motion about a loaded state. `fem.contact` fills it in."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from brakelab.core.arrays import Array
from brakelab.fem.linalg.operator import Operator

if TYPE_CHECKING:
    from brakelab.fem.elasticity.solution import ElasticSolution


@dataclass(frozen=True, eq=False)
class LinearJoints:
    stiffness: Operator
    """The ties of the closed contacts, and the bolts' springs."""
    left_free: Callable[[Array], Array]
    """From rigid motions of the bodies (node, axis, motion) to those sums of them that strain no joint."""
    of_forces: Operator
    """The stiffness that the joints' forces give as the bodies slide and turn, like that of the bodies' stresses."""
    constant: "ElasticSolution"
    """The part of the state that no factor multiplies: all of it in vibration."""
    of_constant_forces: Operator
