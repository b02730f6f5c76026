"""How heat distorts a brake disc: its coning, and the speed at which hot spots grow. Consistent units."""

from dataclasses import dataclass
from math import pi

import numpy as np

from brakelab.core.arrays import Array

_SHEAR_FACTOR = 5 / 6


def free_coning(strain_difference: float, outer: float, inner: float, thickness: float) -> float:
    """δ = α ΔT (b² − a²) / (2 t): the rim of a free disc over its bore, if ΔT is linear through it and even over it.

    >>> round(free_coning(11e-6 * 50, 81, 30, 5), 4)
    0.3114
    """
    return strain_difference * (outer**2 - inner**2) / (2 * thickness)


@dataclass(frozen=True)
class AnnularPlate:
    """A plate with free edges, by the theory of thin plates with shear. It holds if it is much wider than thick."""

    inner: float
    outer: float
    thickness: float
    modulus: float
    poisson: float

    def coning(self, radii: Array, areas: Array, curvatures: Array, pressures: Array) -> float:
        """δ = ∫ (M* κ + w* p) dA: how far the bore moves towards the front, relative to the rim.

        By reciprocity, M* = M_r + M_θ and w* are those of unit ring loads on the bore and the rim. At each radius, κ
        is the free curvature 12/t³ ∫ α T z dz, and p the pressure on the front; the pressures must be in balance.

        >>> radii = np.linspace(30.01, 80.99, 2550)
        >>> plate = AnnularPlate(30, 81, 5, 110e3, 0.26)
        >>> round(plate.coning(radii, 2 * pi * radii * 0.02, 11e-6 * 50 / 5 + 0 * radii, 0 * radii), 4)
        0.3114
        """
        a, b, t, nu = self.inner, self.outer, self.thickness, self.poisson
        rigidity = self.modulus * t**3 / (12 * (1 - nu**2))
        # D w* = r² ln(r/b) / (8π) + B r² + C ln(r/b), with no radial moment at either edge.
        edges, logs = np.array([a, b]), np.log(np.array([a, b]) / b)
        terms = np.column_stack([[2 * (1 + nu)] * 2, -(1 - nu) / edges**2])
        first, second = np.linalg.solve(terms, -(2 * (1 + nu) * logs + 3 + nu) / (8 * pi))
        log = np.log(radii / b)
        laplacian = (log + 1) / (2 * pi) + 4 * first
        bending = (radii**2 * (log / (8 * pi) + first) + second * log) / rigidity
        shear = -log * (1 + nu) / (pi * _SHEAR_FACTOR * self.modulus * t)
        thinning = nu * laplacian * 6 * (1 + nu) / (5 * self.modulus * t)  # the face, against the mean of the section
        return float(areas @ (-(1 + nu) * laplacian * curvatures - (bending + shear + thinning) * pressures))


@dataclass(frozen=True)
class Layer:
    thickness: float
    modulus: float
    poisson: float
    conductivity: float

    def conductance(self, wavenumber: Array) -> Array:
        """Of a steady wave of temperature on its face, with its back insulated."""
        return np.asarray(self.conductivity * wavenumber * np.tanh(wavenumber * self.thickness))

    def compliance(self, wavenumber: Array, bonded: bool) -> Array:
        """Of its face under a wave of pressure, in plane strain, with its back free or `bonded` to a rigid body."""
        x, nu = np.minimum(wavenumber * self.thickness, 50), self.poisson
        if bonded:
            share = ((3 - 4 * nu) * np.sinh(2 * x) - 2 * x) / (
                (3 - 4 * nu) * np.cosh(2 * x) + 2 * x**2 + 5 - 12 * nu + 8 * nu**2
            )
        else:
            share = (np.sinh(x) * np.cosh(x) + x) / (np.sinh(x) ** 2 - x**2)
        return np.asarray(2 * (1 - nu**2) / (self.modulus * wavenumber) * share)


def burton_speed(wavenumber: float, friction: float, distortivity: float, contact_modulus: float) -> float:
    """V = 2 m / (μ δ E*), with δ = α (1 + ν) / k: a conducting half-plane on an insulating one (Burton et al., 1973).

    >>> round(burton_speed(0.2, 0.45, 11e-6 * 1.26 / 50, 7345))
    437
    """
    return 2 * wavenumber / (friction * distortivity * contact_modulus)


def hot_spot_speed(wavenumber: Array, friction: float, expansion: float, disc: Layer, lining: Layer) -> Array:
    """V = m² (C_disc + C_lining) / (γ μ δ): the sliding speed above which a standing wave of pressure grows.

    This is Burton's problem with layers for his half-planes, as Lee and Barber (1993) brought in, but rubbed on one
    side. γ is the disc's share of the wave's heat. The lining does not expand, and wear and shear are left out.

    >>> thick = Layer(1e3, 110e3, 0.26, 50), Layer(1e3, 7260, 0.27, 0)
    >>> round(float(hot_spot_speed(np.array(0.2), 0.45, 11e-6, *thick)))
    437
    """
    share = disc.conductance(wavenumber) / (disc.conductance(wavenumber) + lining.conductance(wavenumber))
    compliance = disc.compliance(wavenumber, bonded=False) + lining.compliance(wavenumber, bonded=True)
    return np.asarray(
        wavenumber**2 * compliance * disc.conductivity / (share * friction * expansion * (1 + disc.poisson))
    )
