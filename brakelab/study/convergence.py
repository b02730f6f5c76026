"""The observed order and Roache's grid convergence index, from three meshes."""

from collections.abc import Sequence
from math import log

from brakelab.core.findings import Convergence

SAFETY_FACTOR = 1.25
MAX_CREDITED_ORDER = 4.0
"""That of energy with quadratic elements. A higher observed order is luck, and would understate the error."""
NOISE = 1e-3
"""Unstructured meshes scatter by about this share, below which no order can be read."""


def study(values: Sequence[float], ratio: float, scale: float) -> Convergence:
    """`values` run from the finest mesh to the coarsest, in size steps of `ratio`; errors are shares of `scale`."""
    fine, medium, coarse = values
    last, earlier = (medium - fine) / scale, (coarse - medium) / scale
    if last * earlier > 0 and abs(last) < abs(earlier) / ratio**0.25 and abs(last) > 1e-9:
        order = log(earlier / last) / log(ratio)
        index = SAFETY_FACTOR * abs(last) / (ratio ** min(order, MAX_CREDITED_ORDER) - 1)
        return Convergence(True, order, index, f"order {order:.1f}, GCI {100 * index:.2g} %", values)
    # With no order to extrapolate by, Roache's cautious factor of three bounds the error.
    index = 3 * max(abs(last), abs(earlier))
    if max(abs(last), abs(earlier)) < NOISE:
        return Convergence(
            True, None, index, f"settled: too little change to show an order, GCI {100 * index:.2g} %", values
        )
    if abs(last) < abs(earlier) and last * earlier <= 0:
        return Convergence(True, None, index, f"converges with oscillation, GCI {100 * index:.2g} %", values)
    return Convergence(False, None, None, "does not converge: the change does not shrink with the mesh", values)
