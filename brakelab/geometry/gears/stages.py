"""The actuator's two gear stages: their parameters, their meshes, and how their gears stand at any angle.

A gear's phase is the angle of its tooth 0, in radians. The fixed rings have a phase of zero.
"""

from dataclasses import replace
from functools import lru_cache
from math import isnan, pi, remainder

from brakelab.analytic import planetary
from brakelab.analytic.gears import Gear, Pair, shift_for_centre_distance, tight_centre_distance
from brakelab.core.errors import InputError
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import Count, Length, Number
from brakelab.geometry.gears.rules import meshed


def _planet_phase(ring: int, planet: int, place: float) -> float:
    """Of a planet at an angle `place`, in mesh with a fixed ring."""
    return place - (ring * place - pi) / planet


def _sun_phase(sun: int, planet: int, place: float, planet_phase: float) -> float:
    return place - (pi - planet * (place + pi - planet_phase)) / sun


class _Stage(Parameters):
    module: Length
    face_width: Length
    planets: Count = parameter(3, "Number of planets", ge=2, le=6)
    backlash: Number = parameter(0.03, "Taken off each tooth's thickness, in modules", ge=0, le=0.2, assumed=True)

    def places(self, carrier: float) -> list[float]:
        return [carrier + 2 * pi * number / self.planets for number in range(self.planets)]

    def _gear(self, teeth: int, shift: float, key: str, internal: bool = False) -> Gear:
        if isnan(shift) or abs(shift) > 2:
            raise InputError(
                "no profile shift lets this gear mesh at the planets' distance", key, mend="change its number of teeth"
            )
        return Gear(teeth, self.module, shift, internal=internal, thinning=self.backlash * self.module)

    def _require_assembly(self, pairs: tuple[Pair, ...], ring_key: str) -> None:
        sun, ring = pairs[0].pinion.teeth, pairs[1].wheel.teeth
        if not planetary.planets_fit(sun, ring, self.planets):
            raise InputError(
                "the planets cannot be spaced evenly",
                ring_key,
                mend=f"make the sun's and this ring's teeth add up to a multiple of {self.planets}",
            )
        if not planetary.planets_clear(max(pair.pinion.tip for pair in pairs[1:]), pairs[0].distance, self.planets):
            raise InputError("neighbouring planets would touch", "planets", mend="use fewer, or smaller ones")


def _with_planet(sun: Gear, planet: Gear, ring: Gear, distance: float, ring_key: str) -> tuple[Pair, Pair]:
    """Both meshes of a planet, whose tips must suit the sun and the ring."""
    meshes = (("sun_", "planet_", "planet_shift"), ("planet_", ring_key, "planet_shift"))
    tip = min(meshed(sun, planet, distance, meshes[0]).wheel.tip, meshed(planet, ring, distance, meshes[1]).pinion.tip)
    planet = replace(planet, tip_diameter=2 * tip)
    return meshed(sun, planet, distance, meshes[0]), meshed(planet, ring, distance, meshes[1])


class OutputGears(_Stage):
    """A planetary stage. The ring's mesh sets the centre distance, and the sun's shift follows from it."""

    module: Length = parameter(0.6, "Module", ge=0.2, le=2)
    face_width: Length = parameter(8, "Width of the teeth", ge=1, le=40)
    sun_teeth: Count = parameter(27, "Of the sun", ge=12, le=100)
    planet_teeth: Count = parameter(22, "Of each planet", ge=12, le=100)
    ring_teeth: Count = parameter(72, "Of the fixed ring", ge=36, le=300)
    planet_shift: Number = parameter(0.2, "Of the planets and the ring", ge=-0.7, le=1, assumed=True)

    @property
    def pairs(self) -> tuple[Pair, ...]:
        """Sun with planet, and planet with ring."""
        return _output_pairs(self)

    def check_inputs(self) -> None:
        if self.ring_teeth <= self.sun_teeth + self.planet_teeth:
            raise InputError(
                "the ring is too small", "ring_teeth", mend=f"give about {self.sun_teeth + 2 * self.planet_teeth} teeth"
            )
        self._require_assembly(self.pairs, "ring_teeth")

    def phases(self, carrier: float) -> tuple[float, list[float]]:
        """Of the sun and of each planet, for an angle of the carrier."""
        planets = [_planet_phase(self.ring_teeth, self.planet_teeth, place) for place in self.places(carrier)]
        return _sun_phase(self.sun_teeth, self.planet_teeth, carrier, planets[0]), planets


@lru_cache(maxsize=32)
def _output_pairs(gears: OutputGears) -> tuple[Pair, ...]:
    module, shift = gears.module, gears.planet_shift
    distance = module * (gears.ring_teeth - gears.planet_teeth) / 2
    sun_shift = shift_for_centre_distance(gears.sun_teeth + gears.planet_teeth, module, distance) - shift
    sun, planet = (
        gears._gear(gears.sun_teeth, sun_shift, "sun_teeth"),
        gears._gear(gears.planet_teeth, shift, "planet_teeth"),
    )
    return _with_planet(
        sun, planet, gears._gear(gears.ring_teeth, shift, "ring_teeth", internal=True), distance, "ring_"
    )


class WolfromGears(_Stage):
    """A Wolfrom stage. The sun's mesh sets the centre distance, and the rings' shifts follow from it."""

    module: Length = parameter(0.4, "Module", ge=0.2, le=2)
    face_width: Length = parameter(6, "Width of the teeth", ge=1, le=40)
    sun_teeth: Count = parameter(21, "z1", ge=12, le=100)
    planet_teeth: Count = parameter(39, "z2, in mesh with the sun and the fixed ring", ge=14, le=200)
    fixed_ring_teeth: Count = parameter(99, "z3", ge=40, le=400)
    second_planet_teeth: Count = parameter(42, "z2', in mesh with the moving ring", ge=14, le=200)
    moving_ring_teeth: Count = parameter(102, "z4", ge=40, le=410)
    sun_shift: Number = parameter(0, "Of the sun", ge=-1, le=1.5)
    planet_shift: Number = parameter(0, "Of both gears of a planet", ge=-1, le=1.5)

    @property
    def teeth(self) -> planetary.Wolfrom:
        return planetary.Wolfrom(
            self.sun_teeth, self.planet_teeth, self.fixed_ring_teeth, self.second_planet_teeth, self.moving_ring_teeth
        )

    @property
    def pairs(self) -> tuple[Pair, ...]:
        """Sun with planet, planet with fixed ring, and second planet gear with moving ring."""
        return _wolfrom_pairs(self)

    def check_inputs(self) -> None:
        if self.teeth.ring_ratio == 1:
            raise InputError(
                "the moving ring would stand still", "moving_ring_teeth", mend="change its number of teeth"
            )
        self._require_assembly(self.pairs, "fixed_ring_teeth")
        if not planetary.stepped_planets_fit(self.teeth, self.planets):
            raise InputError(
                "identical planets cannot mesh with both rings",
                "moving_ring_teeth",
                mend="take the counts from `brakelab run wolfrom-design`",
            )

    def phases(self, moving_ring: float) -> tuple[float, float, list[float]]:
        """Of the sun, the cage and each planet, whose two gears have their teeth 0 in line, for the moving ring's
        phase.
        """
        z1, z2, z3, z2b, z4 = self.teeth
        cage = (pi + z4 * moving_ring - pi * z2b / z2) / (z4 - z2b * z3 / z2)
        planets = []
        for place in self.places(cage):
            # Any tooth may face the fixed ring; one of them lets the second gear meet the moving ring too.
            options = [_planet_phase(z3, z2, place) + 2 * pi * tooth / z2 for tooth in range(z2)]
            misfits = [
                abs(remainder(z4 * (place - moving_ring) - z2b * (place - phase) - pi, 2 * pi)) for phase in options
            ]
            planets.append(options[misfits.index(min(misfits))])
        return _sun_phase(z1, z2, cage, planets[0]), cage, planets


def total_ratio(wolfrom: WolfromGears, output: OutputGears) -> float:
    """From the motor to the cam. It is negative if they turn opposite ways."""
    return planetary.wolfrom_ratio(wolfrom.teeth) * planetary.planetary_ratio(output.sun_teeth, output.ring_teeth)


@lru_cache(maxsize=32)
def _wolfrom_pairs(gears: WolfromGears) -> tuple[Pair, ...]:
    module, shift = gears.module, gears.planet_shift
    sun = gears._gear(gears.sun_teeth, gears.sun_shift, "sun_teeth")
    first, second = (
        gears._gear(teeth, shift, "planet_teeth") for teeth in (gears.planet_teeth, gears.second_planet_teeth)
    )
    distance, rings = tight_centre_distance(sun, first), []
    for planet, teeth, key in (
        (first, gears.fixed_ring_teeth, "fixed_ring_teeth"),
        (second, gears.moving_ring_teeth, "moving_ring_teeth"),
    ):
        ring_shift = shift + shift_for_centre_distance(max(1, teeth - planet.teeth), module, distance)
        rings.append(gears._gear(teeth, ring_shift, key, internal=True))
    keys = ("second_planet_", "moving_ring_", "planet_shift")
    return (*_with_planet(sun, first, rings[0], distance, "fixed_ring_"), meshed(second, rings[1], distance, keys))
