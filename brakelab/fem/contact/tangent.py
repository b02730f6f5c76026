"""An assembly linearised about a loaded state: what is pressed stays shut, and what is open stays open."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import eigh

from brakelab.core.arrays import Array
from brakelab.fem.contact.interface import Interface
from brakelab.fem.contact.layout import Layout
from brakelab.fem.elasticity.model import ElasticModel
from brakelab.fem.linalg.operator import Operator
from brakelab.fem.linalg.sparse import Matrix
from brakelab.fem.rigid import bonded_groups

_TIE = 1000
"""A tie is as stiff as a layer of the stiffest material that is this many times thinner than its facets are wide."""
_SLIDES = 0.02
"""A motion is free if it strains the ties by less than this share of its slip. Meshed faces are no more exact."""
_ROUNDING = 1e-5
"""Of a motion of unit size: a slip that counts as none."""
_SAMPLES = 200
"""Of a body's nodes, to which its rigid motions are fitted."""


def tied_rows(interface: Interface, is_vibration: bool) -> Array:
    """(vertex, row). A pressed vertex keeps its gap, and one that sticks its slip too.

    In vibration, one at the limit of friction sticks as well: the first reversal unloads it. That does not hold where
    its whole joint is dragged along.
    """
    sticks = interface.is_stuck.copy()
    if is_vibration and interface.mortar.pair.friction:
        for joint, grip in zip(interface.mortar.joints, interface.grips, strict=True):
            sticks[joint] = interface.is_pressed[joint] & (not grip.slides)
    return np.column_stack([interface.is_pressed, sticks, sticks])


class Tangent:
    """`bolt_forces` are (bolt, row), and `tied` has the tied rows of each interface."""

    def __init__(
        self,
        model: ElasticModel,
        layout: Layout,
        interfaces: Sequence[Interface],
        bolt_forces: Array,
        tied: Sequence[Array],
    ) -> None:
        self._model, self._layout, self._interfaces, self._tied = model, layout, interfaces, tied
        is_taut = np.ones(bolt_forces.shape, dtype=bool)
        is_taut[:, 0] = bolt_forces[:, 0] > 0  # a bolt cannot push
        self._bolt_rows = layout.of_shanks[is_taut]

    def _sum(self, matrices: Sequence[Matrix]) -> Operator:
        none = sparse.csr_matrix((self._model.mesh.points.size,) * 2)
        return Operator.of(sum(matrices, none).tobsr((3, 3)))

    def stiffness(self) -> Operator:
        modulus, ties = max(material.value("youngs_modulus") for material, _ in self._model.zones), []
        for interface, is_tied in zip(self._interfaces, self._tied, strict=True):
            rows = interface.mortar.rows[is_tied.ravel()]
            stiffnesses = np.repeat(_TIE * modulus * np.sqrt(interface.mortar.areas), 3)[is_tied.ravel()]
            ties.append(rows.T @ sparse.diags(stiffnesses) @ rows)
        springs = self._layout.rows[self._bolt_rows].toarray().T
        return self._sum(ties).with_terms(springs, 1 / self._layout.own_compliances[self._bolt_rows])

    def of_forces(self, interfaces: Sequence[Interface], bolt_forces: Array) -> Operator:
        """For the forces of any state, at the places that slide in this one."""
        sliding = []
        for interface, is_tied in zip(interfaces, self._tied, strict=True):
            if (forces := interface.forces[:, 0] * (is_tied[:, 0] & ~is_tied[:, 1])).any():
                sliding.append(_of_sliding(interface, forces))
        operator = self._sum(sliding)
        for shank, forces in zip(self._layout.shanks, bolt_forces, strict=True):  # a taut string between its seats
            operator = operator.with_terms(shank.sways(), [forces[0] / shank.length] * 2)
        return operator

    def left_free(self, motions: Array) -> Array:
        """Of the bodies' rigid motions (node, axis, motion), the sums that hardly strain a tie or a bolt."""
        if not motions.size:
            return motions
        (of_ties, of_all_rows), of_bolts = self._squares_in_contacts(motions), self._squares_in_bolts(motions)
        noise = (_ROUNDING / _SLIDES) ** 2 * np.eye(motions.shape[2])  # for the motions that all bodies make as one
        shares, sums = eigh(of_ties + of_bolts, of_all_rows + of_bolts + noise)
        return np.asarray(motions @ np.linalg.qr(sums[:, shares < _SLIDES**2])[0])

    def _squares_in_contacts(self, motions: Array) -> tuple[Array, Array]:
        """(motion, motion): the mean squares of what they do to the tied rows, and to all, summed over the joints."""
        count, rigid = motions.shape[2], _RigidMotions.fitted(self._model, motions)
        of_ties, of_all_rows = np.zeros((2, count, count))
        for interface, is_tied in zip(self._interfaces, self._tied, strict=True):
            relative = rigid.across(interface)  # (vertex, row, motion)
            for joint in (joint & interface.is_pressed for joint in interface.mortar.joints):
                all_rows, tied = relative[joint].reshape(-1, count), relative[is_tied & joint[:, None]]
                of_ties += tied.T @ tied / max(joint.sum(), 1)
                of_all_rows += all_rows.T @ all_rows / max(joint.sum(), 1)
        return of_ties, of_all_rows

    def _squares_in_bolts(self, motions: Array) -> Array:
        """The same for the bolts' rows. An angle counts as what it moves at the assembly's size."""
        stretches = self._layout.rows[self._bolt_rows] @ motions.reshape(-1, motions.shape[2])
        is_angle = np.isin(self._bolt_rows, self._layout.of_shanks[:, 3:])
        stretches[is_angle] *= self._model.mesh.extent
        return np.asarray(stretches.T @ stretches)


def _of_sliding(interface: Interface, forces: Array) -> Matrix:
    """Σ F (2 s · ∇w − s κ s): a vertex that slips by s meets the other face where that has tilted and curves away.

    Without it a pin's pressure would keep its direction as the pin turns, and not pass through its axis.
    """
    mortar, count = interface.mortar, len(forces)
    slips = mortar.rows[np.arange(3 * count) % 3 > 0]
    weighted = sparse.diags(np.repeat(forces, 2)) @ slips
    curvatures = sparse.bsr_matrix((mortar.curvatures(), np.arange(count), np.arange(count + 1)))
    of_tilts = weighted.T @ mortar.tilts()
    return of_tilts + of_tilts.T - weighted.T @ (curvatures @ slips)


class _RigidMotions(NamedTuple):
    """For each set of bonded bodies, the `fields` (set, term, axis, motion) on the terms 1, x, y and z."""

    fields: Array

    @staticmethod
    def fitted(model: ElasticModel, motions: Array) -> "_RigidMotions":
        fields = []
        for _, nodes in bonded_groups(model.mesh):
            nodes = nodes[:: len(nodes) // _SAMPLES + 1]
            fit = np.linalg.lstsq(_terms(model.mesh.points[nodes]), motions[nodes].reshape(len(nodes), -1))[0]
            fields.append(fit.reshape(4, *motions.shape[1:]))
        return _RigidMotions(np.array(fields))

    def across(self, interface: Interface) -> Array:
        """What they do to a contact's rows. Both sides are taken at one point, so a common motion does nothing."""
        mortar, (own, opposite) = interface.mortar, interface.mortar.bonded_groups
        shifts = np.einsum("vt,vtam->vam", _terms(mortar.mean(mortar.points)), self.fields[opposite] - self.fields[own])
        return np.asarray(mortar.frames @ shifts)


def _terms(points: Array) -> Array:
    return np.column_stack([np.ones(len(points)), points])
