"""How far frequencies and buckling factors may be too high, and where the mesh must be finer.

An eigenvalue's relative error is that of its mode's strain energy.
"""

from functools import cached_property

import numpy as np

from brakelab import fem
from brakelab.adapt.energy_error import energy_ratios, misfit_energies
from brakelab.core.arrays import Array
from brakelab.meshing.adapt.sizes import Demand, main_components

_TARGET = 0.005
"""Of a value, at a coarseness of 1."""
_LOCKING = 1.6
"""Elements that are wider than their wall is thick are stiffer in bending than their misfit tells."""
_AT_FIRST = 0.8
"""Of every element's size. A mode that the first mesh makes far too stiff is not among those that ask for anything."""


class ModeErrors:
    def __init__(self, modes: fem.Modes) -> None:
        self._modes = modes

    @cached_property
    def _by_cell(self) -> Array:
        """(mode, cell): shares of the relative error of each value. A frequency is the root of its eigenvalue."""
        modes = self._modes
        found = np.array([misfit_energies(modes.model, each.misfits, each.volumes) for each in modes.stresses])
        found /= modes.energies[:, None]
        if modes.state and modes.kind == "buckling":  # a factor is also as wrong as the stresses that cause it
            state = modes.state.of_the_loads
            found += misfit_energies(modes.model, *state.misfits) / (2e3 * state.energy_balance().scale)
        return np.asarray(_LOCKING * found / (2 if modes.kind == "modal" else 1))

    @property
    def shares(self) -> Array:
        return np.asarray(self._by_cell.sum(axis=1))

    def demand(self, coarseness: float, is_first: bool) -> Demand:
        """The spare modes count at first, as they may come down among the others."""
        mesh, count = self._modes.model.mesh, None if is_first else self._modes.count + 1
        errors, worst = self._by_cell[:count].sum(axis=0), self.shares[:count].max()
        target = min(_TARGET * coarseness**2, worst / 2)
        ratios = np.minimum(energy_ratios(mesh, errors * worst / errors.sum(), target), _AT_FIRST if is_first else 1)
        field = main_components([np.sum(each.by_zone, axis=0) for each in self._modes.stresses[:count]])
        return Demand(mesh, field, ratios, np.full(len(ratios), np.inf), np.ones(len(ratios)))
