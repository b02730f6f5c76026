"""Loads, as tractions on a region's integration points."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from brakelab.core.arrays import Array, Distribution, in_space, sample, unit
from brakelab.core.errors import InputError
from brakelab.fem.domain import Domain, Quadrature

_MIN_FACING = 0.5
"""The force over the sum of the pressure. A whole hole has π/4; far less is a wedge."""
_MAX_UNCARRIED = 0.02
"""Of a bearing force. A coarse mesh may miss its direction by this much, which is spread evenly."""


class Load(Protocol):
    @property
    def on(self) -> str: ...

    def traction(self, domain: Domain, where: Quadrature) -> Array:
        """Force for each unit of the region's measure, as (element, point, axis)."""


@dataclass(frozen=True)
class Pressure:
    """In MPa, pushing into the faces."""

    on: str
    pressure: Distribution

    def traction(self, domain: Domain, where: Quadrature) -> Array:
        domain.mesh.surface(self.on, "a pressure")
        domain.mesh.exposed(self.on, "a pressure")
        return self.spread(where)

    def spread(self, where: Quadrature) -> Array:
        return -sample(self.pressure, where.points)[..., None] * where.normals


@dataclass(frozen=True)
class ForceLoad:
    """A total force in N, spread evenly over faces, edges or solids. If it acts `at` a point, its moment is added."""

    on: str
    force: Sequence[float]
    at: Sequence[float] | None = None

    def traction(self, domain: Domain, where: Quadrature) -> Array:
        if self.at is not None and domain.form == "axisymmetric":
            raise InputError("a force from a point needs a solid model or a plane one")
        return self.spread(where)

    def spread(self, where: Quadrature) -> Array:
        even = np.broadcast_to(np.asarray(self.force) / where.measure, where.points.shape)
        if self.at is None:
            return even
        arm, force = in_space(np.asarray(self.at) - where.mean(where.points)), in_space(np.asarray(self.force))
        rounding = 1e-3 * np.linalg.norm(force) * np.ptp(where.points, axis=(0, 1)).max()
        return even + turning(self.on, np.cross(arm, force), where, float(rounding))


def turning(name: str, moment: Array, where: Quadrature, rounding: float = 0.0) -> Array:
    """The traction of a moment in N·mm, which grows with the distance from the region's centre."""
    arms = in_space(where.points - where.mean(where.points))
    second = where.integral(arms[..., :, None] * arms[..., None, :])
    inertia = np.trace(second) * np.eye(3) - second
    spin = np.linalg.lstsq(inertia, moment, rcond=1e-10)[0]
    if not np.allclose(inertia @ spin, moment, atol=rounding + 1e-6 * np.linalg.norm(moment)):
        raise InputError(f"'{name}' lies on the torque's axis and cannot carry it; choose a face")
    return np.cross(spin, arms)[..., : where.points.shape[-1]]


@dataclass(frozen=True)
class TorqueLoad:
    """A moment vector in N·m with no net force. The traction grows with the distance from the region's centre."""

    on: str
    torque: Sequence[float]

    def traction(self, domain: Domain, where: Quadrature) -> Array:
        if domain.form == "axisymmetric" or (domain.form != "solid" and any(self.torque[:2])):
            raise InputError("a torque needs a solid model, or a plane one with the torque about z")
        return self.spread(where)

    def spread(self, where: Quadrature) -> Array:
        return turning(self.on, 1e3 * np.asarray(self.torque), where)


@dataclass(frozen=True)
class SeatLoad:
    """What a bolt exerts on its seat: a force in N, and a moment in N·mm about the seat's centre."""

    on: str
    force: Sequence[float]
    moment: Sequence[float]

    def traction(self, domain: Domain, where: Quadrature) -> Array:
        return self.spread(where)

    def spread(self, where: Quadrature) -> Array:
        return np.asarray(self.force) / where.measure + turning(self.on, np.asarray(self.moment), where)


@dataclass(frozen=True)
class BearingLoad:
    """A pin's total force in N, as a cosine pressure on the half of a cylinder that it presses."""

    on: str
    force: Sequence[float]

    def traction(self, domain: Domain, where: Quadrature) -> Array:
        domain.mesh.surface(self.on, "a bearing force")
        domain.mesh.exposed(self.on, "a bearing force")
        return self.spread(where)

    def spread(self, where: Quadrature) -> Array:
        """Raises `InputError` if the faces cannot carry the force."""
        force, normals, weights = np.asarray(self.force, dtype=float), where.normals, where.weights
        if not force.any():
            return np.zeros_like(normals)
        pressure = np.maximum(0, -normals @ unit(force))
        pressed = -pressure[..., None] * normals
        resultant = np.tensordot(weights, pressed, weights.ndim)
        if resultant @ unit(force) <= max(_MIN_FACING * (weights * pressure).sum(), 1e-3 * weights.sum()):
            raise InputError(
                f"too little of '{self.on}' faces the bearing force; select the whole hole, and give a force across "
                "its axis"
            )
        pressed, resultant = (each * (force @ resultant) / (resultant @ resultant) for each in (pressed, resultant))
        if (rest := np.linalg.norm(force - resultant) / np.linalg.norm(force)) > _MAX_UNCARRIED:
            raise InputError(
                f"a pin's pressure on '{self.on}' cannot carry {rest:.0%} of the bearing force; select the whole hole, "
                "and give any thrust along its axis as a force"
            )
        return np.asarray(pressed + (force - resultant) / weights.sum())
