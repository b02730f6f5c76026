"""The ULM brake's temperatures and thermal stress."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import pi, sqrt
from typing import Literal

import numpy as np

from brakelab import (
    Chart,
    Check,
    Count,
    Curve,
    FilmCoefficient,
    InputError,
    Length,
    Margin,
    Material,
    Number,
    Part,
    Solution,
    Temperature,
    Time,
    Value,
    assess,
    fem,
    meshing,
    parameter,
)
from brakelab.analytic.friction_discs import uniform_wear_radius
from brakelab.assess import heat_balance_check
from brakelab.cases.brakes.settling import settled_check
from brakelab.cases.brakes.ultralight import disc_stress
from brakelab.cases.brakes.ultralight.coupling import Coupling
from brakelab.cases.brakes.ultralight.hot_spots import HotSpots
from brakelab.cases.brakes.ultralight.landing import UlmCase
from brakelab.cases.brakes.ultralight.theory import StopTheory
from brakelab.core.arrays import Array, Distribution
from brakelab.core.mesh import Mesh
from brakelab.core.progress import announce
from brakelab.core.quantities import ABSOLUTE_ZERO, JOULES_PER_KWH
from brakelab.geometry.brakes.discs import BrakeDisc, require_track, ring_on_disc, seat_radii, seated_section
from brakelab.materials.material import ELASTIC, STRENGTHS, TRANSIENT, built_in

_ACROSS_TRACK, _ACROSS_BAND, _MOST_ACROSS_TRACK = 100, 4.5, 500
"""Elements of a coupled stop."""
_COUPLED_TOLERANCE = 4e-3
"""Of a time step. `Rubbing.lag` is a generous bound: a fifth of this moves the peak temperature by under 0.1 %."""


@dataclass
class _Stops:
    """A solved transient. `steps` has the first and the last stop, as rows of time, temperature and pressure."""

    coupling: Coupling | None
    steps: dict[int, list[tuple[float, Array, Array | None]]] = field(default_factory=dict)
    heat: fem.HeatSolution = field(init=False)


@dataclass(frozen=True)
class _Details:
    heat: fem.HeatSolution
    moments: list[fem.ElasticSolution]
    loaded: fem.ElasticSolution | None
    formula_checks: list[Check]
    band_width: float


class UlmStop(UlmCase):
    """An ultralight's stop: the temperatures of disc and lining, and the disc's thermal stress."""

    disc: BrakeDisc = BrakeDisc()
    disc_material: Material = parameter(built_in("ulm-cast-iron"), "Of the disc")
    lining_material: Material = parameter(built_in("ulm-lining"), "Of the friction ring")
    initial_temperature: Temperature = parameter(
        20, "Of disc and lining, free of stress", gt=ABSOLUTE_ZERO, assumed=True
    )
    ambient_temperature: Temperature = parameter(20, "Of the air", gt=ABSOLUTE_ZERO, assumed=True)
    film_coefficient: FilmCoefficient = parameter(30, "On the free faces", ge=0, assumed=True)
    emissivity: Number = parameter(0, "Of the free faces", ge=0, le=1)
    stops: Count = parameter(1, "Number of stops", ge=1, le=100)
    cooling_time: Time = parameter(120, "Between stops", gt=0, assumed=True)
    model: Literal["axisymmetric", "solid"] = parameter("axisymmetric", "A section, or a 3D sector with its holes")
    coupled: bool = parameter(False, "Let the heat follow the pressure, as the disc distorts and the lining wears")
    worn_in: bool = parameter(True, "If coupled: start with p*r constant; otherwise with a flat, new lining")
    seat_radius: Length | None = parameter(
        None, "Of the wheel's land, 4 mm wide, that backs the disc; by default the middle of the lining", gt=0
    )

    def check_inputs(self) -> None:
        self.disc_material.require(*TRANSIENT, *ELASTIC, "expansion", key="disc_material")
        self.lining_material.require(*TRANSIENT, *ELASTIC * self.coupled, key="lining_material")
        require_track(self.disc, self.ring)
        if self.coupled and self.model == "solid":
            raise InputError("a coupled stop is solved on the section; leave out either model or coupled", "model")
        if not (self.coupled or self.worn_in):
            raise InputError("only a coupled stop can start with a new lining; add coupled = true", "worn_in")
        if self.seat_radius and not (self.coupled or self._is_loaded):
            raise InputError("the seat counts only in a coupled stop, or for a solid disc with lugs", "seat_radius")
        least, most = self.disc.bore_diameter / 2, self.disc.section_radius
        if self.seat_radius and not least <= self.seat_radius <= most:
            raise InputError(f"the seat must lie behind the disc; give {least:g} to {most:g} mm", "seat_radius")

    def parts(self) -> Mapping[str, Part]:
        return {"disc": self.disc.part(), "ring": self.ring.part()}

    @property
    def _theory(self) -> StopTheory:
        flux = 1e6 * self.initial_power / self.ring.area
        return StopTheory(flux, self.stop_time, self.disc.thickness, self.disc_material, self.lining_material)

    @property
    def _sector(self) -> float:
        """The angle between two neighbouring planes of symmetry."""
        return pi / self.disc.mounting_holes

    def transient_duration(self) -> float:
        return self.stops * self.stop_time + (self.stops - 1) * self.cooling_time

    @property
    def _radius(self) -> float:
        return uniform_wear_radius(self.ring.inner_radius, self.ring.outer_radius)

    @property
    def _width(self) -> float:
        return self.ring.outer_radius - self.ring.inner_radius

    @property
    def _seat(self) -> tuple[float, float]:
        """As much of the wheel's land as lies behind the disc."""
        inner, outer = seat_radii(self.ring, self.seat_radius)
        return max(self.disc.bore_diameter / 2, inner), min(self.disc.section_radius, outer)

    @property
    def _is_loaded(self) -> bool:
        """Whether the torque and the clamp force are solved in 3D."""
        return self.model == "solid" and self.disc.has_lugs

    @property
    def _hot_spots(self) -> HotSpots:
        sizes = self.disc.thickness, self.ring.thickness, self._width
        return HotSpots(self.disc_material, self.lining_material, *sizes, self.friction)

    @property
    def _materials(self) -> dict[str, Material]:
        return {"disc": self.disc_material, "ring": self.lining_material}

    def _power(self, time: float) -> float:
        return self.initial_power * max(0.0, 1 - time % (self.stop_time + self.cooling_time) / self.stop_time)

    def _mesh(self, scale: float, on_track: float | None = None) -> Mesh:
        """`on_track` is the size that a coupled stop needs there."""
        solid = self.model == "solid"
        skin = 1e3 * sqrt(min(self.lining_material.diffusivity, self.disc_material.diffusivity) * self.stop_time)
        size = min(self.disc.diameter / 50, self.disc.thickness * (0.7 if solid else 0.4))
        fine = max(skin * (0.9 if solid else 0.4), size / (4 if solid else 40))
        if on_track:
            part = seated_section(self.disc, self.ring, self._seat)
            at_skin = meshing.Refinement("ring.back", min(fine, on_track))
        else:
            part = ring_on_disc(self.disc, self.ring, self._sector if solid else None)
            at_skin = meshing.Refinement("ring.back", fine, growth=0.6)
        mesh = meshing.mesh_part(part, size, [at_skin], scale=scale, per_circle=24)
        symmetry_planes = ("disc.cut", "ring.cut") if solid else ()
        covered = [mesh.region(name).nodes for name in ("ring.front", *symmetry_planes)]
        hidden = np.any([np.isin(mesh.boundary.elements, nodes).all(axis=1) for nodes in covered], axis=0)
        return mesh.with_regions(free=mesh.boundary.subset(~hidden))

    def _heat_model(self, mesh: Mesh, flux: Distribution | None = None) -> fem.HeatModel:
        """Once worn in, p·r is constant, and so is the flux over the ring. The piston insulates the ring's back."""
        boundaries: list[fem.Boundary] = [
            fem.Flux("ring.back", flux or (lambda _, time: 1e6 * self._power(time) / self.ring.area)),
            fem.Convection("free", self.film_coefficient, self.ambient_temperature),
        ]
        if self.emissivity:
            boundaries.append(fem.Radiation("free", self.emissivity, self.ambient_temperature))
        return fem.HeatModel(
            mesh, self._materials, boundaries, form=self.model, initial_temperature=self.initial_temperature
        )

    def fem_model(self, scale: float) -> fem.HeatModel | None:
        return None if self.coupled else self._heat_model(self._mesh(scale))

    def _run(self, mesh: Mesh, scale: float) -> _Stops:
        period, moment = self.stop_time + self.cooling_time, self.clamp_force * self._radius
        starts, coupling = np.arange(self.stops) * period, None
        if self.coupled:
            coupling = Coupling(mesh, self._materials, self.initial_temperature, moment, self._power, self.worn_in)
        stops = _Stops(coupling)

        def follow(time: float, temperature: Array) -> None:
            pressure = coupling.accept(time, temperature) if coupling else None
            for number in {0, self.stops - 1}:
                if 0 < (share := (time - starts[number]) / self.stop_time) < 1 + 1e-9:
                    stops.steps.setdefault(number, []).append((share, temperature, pressure))

        stops.heat = fem.solve_transient(
            self._heat_model(mesh, coupling.face.flux if coupling else None),
            self.transient_duration(),
            breaks=[*starts, *(starts + self.stop_time)],
            tolerance=_COUPLED_TOLERANCE * scale**2 if coupling else 1e-4,
            monitors={"back": fem.peak_monitor(mesh, "disc.back")},
            on_step=follow,
            lag=coupling.face.lag if coupling else None,
        )
        return stops

    def _resolved_run(self, scale: float) -> _Stops:
        """A hot band that is too narrow for the mesh is solved again on a finer one."""
        size = self._width / _ACROSS_TRACK
        stops = self._run(self._mesh(scale, size if self.coupled else None), scale)
        finest = self._width / _MOST_ACROSS_TRACK
        while stops.coupling and size > max(finest, wanted := stops.coupling.band_width / _ACROSS_BAND):
            announce("The hot band is narrow; refining the track")
            stops = self._run(self._mesh(scale, size := max(finest, 0.7 * wanted)), scale)
        return stops

    def solve(self, scale: float) -> Solution[_Details]:
        stops, spots = self._resolved_run(scale), self._hot_spots
        heat, coupling, peaks = stops.heat, stops.coupling, stops.heat.history.peaks
        in_disc, in_ring = (heat.stored(body, stops.steps[0][-1][1]) for body in ("disc", "ring"))
        moments, loaded = self._worst_stresses(stops), None
        whole = 2 * pi / self._sector if self.model == "solid" else 1
        values = {
            "peak_temperature": Value(peaks["max"].value, "degC"),
            "peak_time": Value(peaks["max"].time, "s"),
            "disc_back_temperature": Value(peaks["back"].value, "degC"),
            "limpert_temperature": Value(self.initial_temperature + self._theory.limpert_peak, "degC"),
            "brake_energy": Value(whole * heat.generated / self.stops, "J"),
            "lining_pressure": Value(self.clamp_force / self.ring.area, "MPa"),
            "heat_partition": Value(in_disc / (in_disc + in_ring)),
            "disc_tension": Value(moments[0].principal.max(), "MPa"),
            "max_von_mises": Value(moments[1].von_mises.max(), "MPa"),
            "disc_mass": Value(self.disc.volume * self.disc_material.value("density") / 1e9, "kg"),
            "sliding_speed": Value((1 - self.slip) * self.speed * self._radius / self.wheel_radius, "m/s"),
        }
        fields = [heat.fields(), moments[0].fields("disc-stress", "max_principal")]
        charts, checks = [self._chart(heat)], list(self._theory.checks(scale))
        if self.model == "solid":
            values["design_stress"] = assess.peak_values(moments[1])["design_stress"]
        if self._is_loaded:
            loaded = disc_stress.under_load(
                self.disc, self.disc_material, self.ring, self._seat, self.clamp_force, self.friction, scale
            )
            checks.append(disc_stress.torque_check(loaded, self.friction * self.clamp_force * self._radius / 1e3))
            values["load_tension"] = Value(loaded.principal.max(), "MPa")
            fields.append(loaded.fields("torque-and-clamp-stress", "max_principal"))
        if spots.can_grow:
            values |= {"hot_spot_speed": Value(spots.speed, "m/s"), "hot_spot_spacing": Value(spots.wavelength, "mm")}
        if coupling:
            values |= coupling.values()
            charts += coupling.charts()
            checks += [
                coupling.coning_check(),
                self._limit_check(scale),
                *([spots.check(scale)] if spots.can_grow else []),
            ]
        return Solution(
            values,
            fields,
            charts,
            _Details(heat, moments, loaded, checks, coupling.band_width if coupling else self._width),
        )

    def _limit_check(self, scale: float) -> Check:
        still = {name: getattr(self, name).replace(expansion=0.0) for name in ("disc_material", "lining_material")}
        coupled = self.replace(**still, stops=1, worn_in=True)
        mesh = self._mesh(scale, self._width / 25)
        rises = (
            case._run(mesh, scale).heat.history.peaks["max"].value - self.initial_temperature
            for case in (coupled, coupled.replace(coupled=False, seat_radius=None))
        )
        return Check(
            "rise_without_expansion",
            *rises,
            tolerance=0.01,
            unit="K",
            source="One coupled stop of materials that do not expand, against the even flux of Reye's law",
            formula=r"q = \mu \omega \, p \, r",
        )

    def _worst_stresses(self, stops: _Stops) -> list[fem.ElasticSolution]:
        """The disc alone, free to expand. In a coupled stop it lies between the lining's pressure and its seat."""
        mesh, nodes = stops.heat.model.mesh.body("disc")
        supports = [fem.Support("disc.back", "z" if self.model == "solid" else "y", stiffness=1.0)]
        supports += [fem.Support("disc.cut", "normal")] * (self.model == "solid")
        cold = fem.ElasticModel(
            mesh, self.disc_material, supports, form=self.model, reference_temperature=self.initial_temperature
        )
        solver, moments = fem.LoadCaseSolver(10 * len(stops.steps)), []

        def stressed(temperature: Array, pressure: Array | None) -> fem.ElasticSolution:
            loads = stops.coupling.loads(cold, pressure) if stops.coupling and pressure is not None else ()
            return solver(replace(cold, loads=loads, temperature=temperature[nodes]))

        for steps in stops.steps.values():
            shares = np.array([step[0] for step in steps])
            moments += disc_stress.worst_moments(shares, lambda number: stressed(*steps[number][1:]))  # noqa: B023
        return disc_stress.governing(moments)

    def _chart(self, heat: fem.HeatSolution) -> Chart:
        history, lining = heat.history, self.lining_material
        curves = [
            Curve("this disc, FEM", history.times, history.curve("max")),
            Curve("its back", history.times, history.curve("back")),
        ]
        limits = {
            name: limit
            for name, limit in (("continuous limit", lining.max_temperature), ("fade", lining.fade_temperature))
            if limit
        }
        curves += self._theory.curves(self.initial_temperature)
        return Chart("temperatures", "The friction face's temperature", "Time, s", "Temperature, °C", curves, limits)

    def checks(self, solution: Solution[_Details]) -> Iterator[Check]:
        details = solution.details
        yield from details.formula_checks
        yield Check(
            "brake_energy",
            solution["brake_energy"],
            self.initial_power * self.stop_time / 2,
            tolerance=1e-3,
            unit="J",
            source="The kinetic energy that one brake takes",
            formula=r"E = \frac{k m (1 - s) v^2}{2 n}",
        )
        yield heat_balance_check(details.heat)
        yield assess.energy_balance_check(details.moments[0])
        if self.coupled:
            yield from self._coupled_checks(solution)

    def _coupled_checks(self, solution: Solution[_Details]) -> Iterator[Check]:
        if rate := self.lining_material.wear_rate:
            yield Check(
                "worn_volume",
                solution["worn_volume"],
                rate / JOULES_PER_KWH * self.stops * self.initial_power * self.stop_time / 2,
                tolerance=0.005,
                unit="mm^3",
                source="Reye's law for the whole lining, against the depths that its spots have lost",
                formula=r"V = k E",
            )
        for name, tolerance, datum in (("peak_temperature", 0.02, self.initial_temperature), ("peak_pressure", 0.1, 0)):
            if solution.coarser:
                yield settled_check(
                    solution,
                    solution.coarser,
                    name,
                    tolerance=tolerance,
                    scale=solution[name] - datum,
                    source="A coarser mesh with longer steps, as a hot band may be narrow and may wander",
                )

    def margins(self, solution: Solution[_Details]) -> Iterator[Margin]:
        lining = self.lining_material
        for name, limit in (("lining_temperature", lining.max_temperature), ("fade", lining.fade_temperature)):
            if limit is not None:
                yield Margin(name, solution["peak_temperature"], limit, "degC")
        yield from assess.temperature_margins(self.disc_material, solution["peak_temperature"], "disc")
        yield from disc_stress.margins(solution.details.moments, solution.details.loaded)
        if self.coupled and lining.compressive_strength:
            capacity = lining.value("compressive_strength", solution["peak_temperature"])
            yield Margin("lining_pressure", solution["peak_pressure"], capacity, "MPa")

    def warnings(self, solution: Solution[_Details]) -> Iterator[str]:
        yield from self._theory.warnings()
        if self.model == "axisymmetric":
            left_out = (
                "lugs and the torque on them"
                if self.disc.has_lugs
                else "holes, which raise its tension about threefold"
            )
            yield f'The section leaves out the disc\'s {left_out}; model = "solid" includes them.'
        yield from self.disc_material.beyond_rows(
            solution["peak_temperature"], *STRENGTHS, "youngs_modulus", "expansion"
        )
        if self._hot_spots.can_grow and solution["sliding_speed"] > solution["hot_spot_speed"]:
            outcome = (
                "The section shows those that are rings; single spots may be hotter still."
                if self.coupled
                else "These temperatures hold for an even pressure; coupled = true shows how much hotter a band gets."
            )
            yield (
                f"Hot spots grow above a sliding speed of {solution['hot_spot_speed']:.2g} m/s, and this stop starts "
                f"at {solution['sliding_speed']:.2g} m/s. {outcome}"
            )
        if solution.details.band_width < _ACROSS_BAND * self._width / _MOST_ACROSS_TRACK:
            yield f"The hot band is only {solution.details.band_width:.2g} mm wide, so its peak may be missed."
        for name, effect in (("expansion", "expand"), ("wear_rate", "wear")) if self.coupled else ():
            if getattr(self.lining_material, name) is None:
                yield f"The lining has no {name}, so here it does not {effect}; give lining_material.{name}."
