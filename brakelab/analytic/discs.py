"""Plain discs, rings and tubes, in N, mm and MPa. They are the classical solutions, as in Timoshenko's books."""


def spin_hoop_stress(density: float, speed: float, outer: float, inner: float, poisson: float) -> float:
    """σ = ρ ω² ((3 + ν) b² + (1 − ν) a²) / 4 at a free bore, and ρ ω² (3 + ν) b² / 8 at a solid disc's centre.

    The density is in kg/m³ and the speed in rad/s. It is plane stress, which is within 1 % if the disc is no thicker
    than a third of b, nor than a.

    >>> round(spin_hoop_stress(7850, 1000, 150, 75, 0.3), 1)
    153.4
    """
    share = ((3 + poisson) * outer**2 + (1 - poisson) * inner**2) / (4 if inner else 8)
    return 1e-12 * density * speed**2 * share


def lame_hoop_stress(inside: float, outside: float, outer: float, inner: float) -> float:
    """σ = (p_i (b² + a²) − 2 p_o b²) / (b² − a²) at the bore, under two pressures; −p_o if there is no bore.

    It is exact for any wall and any length, away from supports that hinder the swelling.

    >>> lame_hoop_stress(30, 0, 20, 10)
    50.0
    """
    if not inner:
        return -outside
    return (inside * (outer**2 + inner**2) - 2 * outside * outer**2) / (outer**2 - inner**2)


def plate_centre_stress(pressure: float, radius: float, thickness: float, poisson: float, clamped: bool) -> float:
    """σ = 3/8 (1 + ν) p b²/t² with a clamped rim, and 3/8 (3 + ν) p b²/t² with one that may tilt.

    It is within 2 % if the plate is no thicker than a tenth of its radius.

    >>> round(plate_centre_stress(1, 50, 5, 0.3, clamped=True), 2)
    48.75
    """
    return 3 / 8 * ((1 if clamped else 3) + poisson) * pressure * (radius / thickness) ** 2


def fit_pressure(
    interference: float, radii: tuple[float, float, float], shaft: tuple[float, float], hub: tuple[float, float]
) -> float:
    """Lamé's, for a radial interference between two rings of one length, with their three radii and each one's (E, ν).

    It is exact while their ends are free, and they slide on each other.

    >>> round(fit_pressure(0.025, (0, 25, 50), (210e3, 0.3), (210e3, 0.3)), 2)
    78.75
    """
    bore, fit, rim = (radius**2 for radius in radii)
    compliance = ((rim + fit) / (rim - fit) + hub[1]) / hub[0] + ((fit + bore) / (fit - bore) - shaft[1]) / shaft[0]
    return interference / (radii[1] * compliance)
