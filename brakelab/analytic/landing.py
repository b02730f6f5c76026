"""A light aircraft's landing run (Dolcetti, BSc thesis, Università di Bologna, 2015), in SI units."""

from math import acos, sin

GRAVITY = 9.81
AIR_DENSITY = 1.225
MAX_PEDAL_FORCE = 445.0
"""What the weakest 5 % of pilots can apply."""


def rotating_mass_factor(mass: float, wheel_inertia: float, wheel_radius: float) -> float:
    """Equation 2: k = 1 + I / (m r²), with the inertia of all wheels.

    >>> round(rotating_mass_factor(300, 0.06, 0.2), 4)
    1.005
    """
    return 1 + wheel_inertia / (mass * wheel_radius**2)


def brake_power(mass: float, speed: float, deceleration: float, slip: float, brakes: int = 2) -> float:
    """Equation 21-a, for one brake: P = k m (1 − s) v a / n. `mass` includes the factor k.

    >>> round(brake_power(300, 20, 3, 0.08))
    8280
    """
    return mass * (1 - slip) * speed * deceleration / brakes


def clamp_force(
    mass: float, deceleration: float, friction: float, friction_radius: float, wheel_radius: float, brakes: int = 2
) -> float:
    """Equation 21-b times the lining's area: F = k m a R / (n μ rm), for one friction face a brake.

    >>> round(clamp_force(300, 3, 0.45, 0.0435, 0.2) / 0.006, -3)
    766000.0
    """
    return mass * deceleration * wheel_radius / (brakes * friction * friction_radius)


def stopping_distance(speed: float, deceleration: float, delay: float, build_up: float) -> float:
    """S = v (t_delay + t_b/2) + v²/(2a) − a t_b²/24, for a stop that outlasts the linear build-up.

    The thesis leaves out the last term, which is millimetres.

    >>> round(stopping_distance(20, 3, 1.0, 0.16), 1)
    88.3
    """
    return speed * (delay + build_up / 2) + speed**2 / (2 * deceleration) - deceleration * build_up**2 / 24


def drag(speed: float, area: float, coefficient: float) -> float:
    """F = ρ A Cd v² / 2, at sea level.

    >>> round(drag(22, 2.85, 0.045), 1)
    38.0
    """
    return AIR_DENSITY * area * coefficient * speed**2 / 2


def axle_loads(
    mass: float, deceleration: float, drag_moment: float, front: float, rear: float, height: float
) -> tuple[float, float]:
    """Equations 11 and 12: the loads on the nose wheel, and on both main wheels together.

    `front` and `rear` are their distances from the centre of mass; `drag_moment` is the drag times its height.

    >>> [round(load) for load in axle_loads(300, 0, 0, 1.05, 0.265, 0.76)]
    [593, 2350]
    """
    transfer = (mass * deceleration * height - drag_moment) / (front + rear)
    return mass * GRAVITY * rear / (front + rear) + transfer, mass * GRAVITY * front / (front + rear) - transfer


def patch_angle(radius: float, loaded_radius: float) -> float:
    """Half the angle that a tyre's patch subtends: φ = acos(r_stat / r), with r_stat = r − Fz / k_tyre."""
    return acos(loaded_radius / radius)


def patch_half_length(radius: float, loaded_radius: float) -> float:
    """d = r sin φ.

    >>> round(2 * patch_half_length(0.2, 0.19), 3)
    0.125
    """
    return radius * sin(patch_angle(radius, loaded_radius))


def effective_radius(radius: float, loaded_radius: float) -> float:
    """The rolling radius, r sin φ / φ.

    >>> round(effective_radius(0.2, 0.19), 4)
    0.1967
    """
    return patch_half_length(radius, loaded_radius) / patch_angle(radius, loaded_radius)


def patch_pressure(load: float, width: float, half_length: float, position: float = 0.0) -> float:
    """The parabola p = 3 Fz / (4 b d) (1 − x²/d²) under a tyre of width b, for |x| ≤ d from the patch's middle.

    >>> round(patch_pressure(900, 0.1, 0.0625))
    108000
    """
    return 3 * load / (4 * width * half_length) * (1 - (position / half_length) ** 2)


def rolling_coefficient(offset: float, loaded_radius: float) -> float:
    """Equation 9: f = Δx / r_stat, where the ground's reaction acts Δx ahead of the axle. The resistance is f Fz."""
    return offset / loaded_radius


def rolling_resistance_linear(
    reference: float, load_change: float, per_load: float, pressures: tuple[float, float], per_pressure: float
) -> float:
    """Equation 7a: F = F0 + kF ΔFz + kp (1/p − 1/p0), near the test's conditions. `pressures` are (p, p0).

    >>> rolling_resistance_linear(10, 100, 0.01, (2, 4), 8)
    13.0
    """
    return reference + per_load * load_change + per_pressure * (1 / pressures[0] - 1 / pressures[1])


def rolling_resistance(
    reference: float, load_ratio: float, pressure_ratio: float, pressure_share: float = 0.5
) -> float:
    """Equations 7b and 7c: F = F0 (Fz/Fz0) (1 + cp (p0/p − 1)), with cp from 0.4 to 0.6. `pressure_ratio` is p/p0.

    >>> rolling_resistance(10, 1, 2)
    7.5
    """
    return reference * load_ratio * (1 + pressure_share * (1 / pressure_ratio - 1))


def tyre_energy_share(coefficient: float, deceleration: float) -> float:
    """The share of the kinetic energy that rolling takes, f g / a.

    >>> round(tyre_energy_share(0.01, 3.36), 3)
    0.029
    """
    return coefficient * GRAVITY / deceleration


def master_cylinder_force(clamp: float, piston_area: float, master_area: float) -> float:
    """Equation 21: both pistons see the same fluid pressure.

    >>> round(master_cylinder_force(4598, 16.5, 3.87) / GRAVITY)
    110
    """
    return clamp * master_area / piston_area


def pedal_rating(force_per_g: float) -> str:
    """How pilots judge a pedal, by its force in N for each g of deceleration.

    >>> [pedal_rating(force) for force in (200, 300, 500, 700)]
    ['too light', 'very good', 'good', 'too heavy']
    """
    bands = ((267, "too light"), (445, "very good"), (668, "good"))
    return next((word for limit, word in bands if force_per_g < limit), "too heavy")
