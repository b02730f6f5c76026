"""What the contact cases share: the mesh at a patch, what is read from the solution, and the checks against Hertz."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from brakelab import Chart, Check, Curve, InputError, Material, Solution, Value, fem, meshing
from brakelab.analytic import hertz
from brakelab.core.arrays import Array

STRETCH = 2.0
"""How far from its centre, in expected half-widths, the patch may reach."""
BLOCK = 400
"""The size of a body that stands for a half-space, in half-widths. The shear below feels it to first order: 0.3 %."""
HERTZ_TOLERANCE = 0.005
"""Hertz's own accuracy at the end of its range, `hertz.MAX_PATCH_RATIO`."""
MAX_COUPLING = 0.05
"""Of |βμ|. Sliding between unlike materials skews the pressure, which Hertz leaves out."""
SOURCE = "Hertz line contact"


def modulus_of(first: Material, second: Material) -> float:
    return hertz.contact_modulus(first.elastic_constants, second.elastic_constants)


def require_small_patch(expected: hertz.HertzContact, radius: float) -> None:
    """The solver assumes small slopes, and the mesher needs a patch that it can resolve."""
    ratio = expected.half_width / radius
    if not 1e-4 < ratio < 0.3:
        mend = "reduce" if ratio > 0.1 else "raise"
        raise InputError(
            f"the patch would be {ratio:.2g} of the radius, outside 0.0001 to 0.3; {mend} the force", "force"
        )


def patch_refinement(centre: Sequence[float] | Array, half_width: float, elements: int = 16) -> meshing.Refinement:
    """Hertz's half-width sizes the mesh, and has no other part in the solve."""
    return meshing.Refinement(tuple(centre), half_width / elements, radius=1.2 * half_width, growth=0.22)


def patch_values(contact: fem.ContactSolution, tangent: Sequence[float]) -> dict[str, Value]:
    """The width is that of the ellipse with the same second moment, which does not jump from node to node."""
    return {
        "peak_pressure": Value(contact.peak_pressure, "MPa"),
        "contact_width": Value(4 * contact.spread(tangent), "mm"),
        "max_von_mises": Value(contact.elastic.von_mises.max(), "MPa"),
    }


def subsurface_shear(contact: fem.ContactSolution, tangent: Sequence[float]) -> dict[str, Value]:
    """The largest in-plane shear under the centre of pressure, and its depth, in the flat body.

    That body is the half-space of the theory. The curved one carries stresses of its own besides, of the order of
    p0 b / R, so its value is given apart.
    """
    shear, depth = _shear_peak(contact, tangent, 1)
    return {
        "peak_shear": Value(shear, "MPa"),
        "peak_shear_depth": Value(depth, "mm"),
        "curved_body_peak_shear": Value(_shear_peak(contact, tangent, -1)[0], "MPa"),
    }


def _shear_peak(contact: fem.ContactSolution, tangent: Sequence[float], side: int) -> tuple[float, float]:
    depths = np.linspace(0.2, 2, 181) * 2 * contact.spread(tangent)
    surface = contact.points[np.linalg.norm(contact.points - contact.centre, axis=1).argmin()]
    normal = contact.contact.normal
    start = contact.centre + ((surface - contact.centre) @ normal) * normal
    stress = contact.elastic.probe(start + side * np.outer(depths, normal))
    shear = np.hypot((stress["stress_xx"] - stress["stress_yy"]) / 2, stress["stress_xy"])
    # The maximum is flat, so its place is read from a smooth fit round it.
    window = np.abs(depths - depths[shear.argmax()]) < 0.2 * depths[-1]
    smooth = np.polynomial.Polynomial.fit(depths[window], shear[window], 4)
    fine = np.linspace(depths[window][0], depths[window][-1], 2001)
    return float(smooth(fine).max()), float(fine[smooth(fine).argmax()])


def pressure_chart(
    distances: Array, pressures: Array, expected: hertz.HertzContact, label: str = "Distance across the patch"
) -> Chart:
    near = np.abs(distances) < 1.3 * expected.half_width
    x = expected.half_width * np.sin(np.linspace(-np.pi / 2 if distances.min() < -1e-9 else 0, np.pi / 2, 91))
    order = np.argsort(distances[near])
    curves = [
        Curve("Hertz", x, expected.pressure(x)),
        Curve("FEM", distances[near][order], pressures[near][order], "points"),
    ]
    return Chart("pressure", "Contact pressure", f"{label}, mm", "Pressure, MPa", curves)


def skew_reason(first: Material, second: Material, friction: float) -> str | None:
    coupling = abs(friction * hertz.dundurs_beta(first.elastic_constants, second.elastic_constants))
    if coupling <= MAX_COUPLING:
        return None
    return (
        f"sliding between these materials skews the pressure: βμ is {coupling:.2f}, and Hertz needs {MAX_COUPLING} or "
        "less"
    )


def hertz_checks(
    solution: Solution, expected: hertz.HertzContact, reason: str | None, friction: float = 0.0
) -> Iterator[Check]:
    """For `patch_values` and `subsurface_shear`."""
    yield Check(
        "peak_pressure",
        solution["peak_pressure"],
        expected.peak_pressure,
        tolerance=HERTZ_TOLERANCE,
        unit="MPa",
        source=SOURCE,
        formula=r"p_0 = \sqrt{\frac{F E^*}{\pi L R}}",
        reason=reason,
    )
    yield Check(
        "contact_width",
        solution["contact_width"],
        2 * expected.half_width,
        tolerance=HERTZ_TOLERANCE,
        unit="mm",
        source=SOURCE,
        formula=r"2b = 4 \sqrt{\frac{F R}{\pi L E^*}}",
        reason=reason,
    )
    if friction == 0:
        shear, depth = hertz.line_peak_shear()
        yield Check(
            "peak_shear",
            solution["peak_shear"],
            shear * expected.peak_pressure,
            tolerance=0.02,
            unit="MPa",
            source=f"{SOURCE}, in the flat body",
            formula=r"\tau_{max} = 0.300 \, p_0",
            reason=reason,
        )
        yield Check(
            "peak_shear_depth",
            solution["peak_shear_depth"],
            depth * expected.half_width,
            tolerance=0.05,
            unit="mm",
            source=f"{SOURCE}, in the flat body",
            formula=r"z = 0.786 \, b",
            reason=reason,
        )
