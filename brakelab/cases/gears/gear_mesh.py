"""A pair of spur gears on their generated teeth, as plane models."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import cos, degrees, hypot, pi, radians, sin
from typing import Any

from brakelab import (
    Angle,
    Case,
    Check,
    InputError,
    Length,
    Margin,
    Material,
    Number,
    Part,
    Solution,
    Stress,
    Torque,
    Value,
    fem,
    meshing,
    parameter,
)
from brakelab.analytic import gear_strength, hertz
from brakelab.analytic.gears import Gear, Pair
from brakelab.cases.gears import tooth_root
from brakelab.cases.gears.allowables import steel_defaults
from brakelab.cases.hertz import line_contact
from brakelab.geometry.actuator.wolfrom import COLORS
from brakelab.geometry.gears import tooth_form
from brakelab.geometry.gears.rules import meshed
from brakelab.geometry.gears.spur_gear import SpurGear, Teeth, loaded_section
from brakelab.materials.material import ELASTIC, ROOM_TEMPERATURE, built_in
from brakelab.materials.properties import value_at

_NAMES = ("pinion", "wheel")


class GearMesh(Case):
    """A spur gear pair: root stresses beside ISO 6336 and Lewis, and the pitch point's pressure beside Hertz."""

    module: Length = parameter(0.6, "Module", ge=0.05)
    face_width: Length = parameter(8, "Width of the teeth", gt=0)
    centre_distance: Length | None = parameter(None, "By default that without backlash", gt=0)
    torque: Torque = parameter(3.36, "On the pinion, through this one mesh", gt=0)
    pinion: Teeth = Teeth(teeth=27)
    wheel: Teeth = Teeth(teeth=22)
    pressure_angle: Angle = parameter(20, "Of the basic rack", ge=14, le=28)
    root_radius: Number = parameter(0.38, "Of the basic rack, in modules", ge=0.05, le=0.5)
    material: Material = parameter(built_in("31CrMoV9"), "Of both gears")
    allowable_pressure: Stress = parameter(1500, "On the flanks; the default is for nitrided steel", gt=0, assumed=True)

    def check_inputs(self) -> None:
        if self.pinion.internal:
            raise InputError("only the wheel can be internal; swap the two", "pinion.internal")
        self.material.require(*ELASTIC)
        if self._hertz().half_width > 0.15 * self.module or self._hertz().half_width < 1e-4 * self.module:
            raise InputError(
                (
                    f"the contact patch would be {2 * self._hertz().half_width / self.module:.2g} modules wide; give "
                    "a torque that suits these teeth"
                ),
                "torque",
            )

    @property
    def pair(self) -> Pair:
        pinion, wheel = (
            Gear(
                each.teeth,
                self.module,
                each.shift,
                each.tip_diameter,
                each.internal,
                radians(self.pressure_angle),
                self.root_radius,
            )
            for each in (self.pinion, self.wheel)
        )
        return meshed(pinion, wheel, self.centre_distance)

    @property
    def _force(self) -> float:
        """Tangential, at the reference circle."""
        return 2e3 * self.torque / (self.module * self.pinion.teeth)

    def _hertz(self) -> hertz.HertzContact:
        return gear_strength.pitch_contact(
            self.pair, self._force, self.face_width, line_contact.modulus_of(self.material, self.material)
        )

    def _in_mesh(self, pinion: Part, wheel: Part) -> Part:
        """Both gears turned so that their teeth 0 touch at the pitch point, which is on the x axis."""
        pair = self.pair
        first, second = (gear.half_angle(gear.base / cos(pair.pressure_angle)) for gear in (pair.pinion, pair.wheel))
        wheel = wheel.moved(
            (pair.wheel.sense * pair.distance, 0, 0), degrees(second if pair.wheel.internal else pi - second)
        )
        return Part.join(
            {"pinion": pinion.moved(angle=-degrees(first)), "wheel": wheel},
            {"pinion": COLORS["sun"], "wheel": COLORS["planet"]},
        )

    def parts(self) -> Mapping[str, Part]:
        form: dict[str, Any] = {
            "module": self.module,
            "face_width": self.face_width,
            "pressure_angle": self.pressure_angle,
            "root_radius": self.root_radius,
        }
        gears = [
            SpurGear(**form, **{**dict(teeth), "tip_diameter": gear.tip_diameter})
            for teeth, gear in ((self.pinion, self.pair.pinion), (self.wheel, self.pair.wheel))
        ]
        return {
            "gears": self._in_mesh(*(gear.part().changed(regions={}) for gear in gears)).changed(
                view=(0.3, -0.6, 1), up=(0, 1, 0)
            )
        }

    def _contact(self, scale: float) -> tuple[fem.ContactSolution, tuple[float, float]]:
        pair, patch = self.pair, self._hertz().half_width
        angle = pair.pressure_angle
        radii = [gear.base / cos(angle) for gear in (pair.pinion, pair.wheel)]
        part = self._in_mesh(
            loaded_section(pair.pinion, radii[0], 1), loaded_section(pair.wheel, radii[1], pair.wheel.sense)
        )
        pitch_point = (radii[0], 0.0)
        mesh = meshing.mesh_part(
            part, 1.5 * self.module, [line_contact.patch_refinement(pitch_point, patch)], scale=scale, bonded=False
        )
        supports = [fem.Support("pinion.back"), fem.Support("wheel.back")]
        model = fem.ElasticModel(mesh, self.material, supports, form="plane-strain", thickness=self.face_width)
        contact = fem.Contact(
            model,
            "pinion.flank",
            "wheel.flank",
            (sin(angle), cos(angle)),
            within=(pitch_point, 1.5 * line_contact.STRETCH * patch),
        )
        return contact.press(1e3 * self.torque / pair.pinion.base), pitch_point

    def _pitch_room(self) -> float:
        """How far the pitch point is from the nearer end of the path of contact; negative if it is not on it."""
        pair = self.pair
        (start, end), pitch = pair.path, pair.pitch_rolls[0]
        at_pinion_tip = pair.pinion.tip - hypot(pair.pinion.base, pitch)
        at_wheel_tip = pair.wheel.sense * (pair.wheel.tip - hypot(pair.wheel.base, pair.pitch_rolls[1]))
        return min(at_pinion_tip, at_wheel_tip) if start < pitch < end else -1.0

    def solve(self, scale: float) -> Solution:
        pair, expected = self.pair, self._hertz()
        values, fields, charts = (
            {"contact_ratio": Value(pair.contact_ratio), "centre_distance": Value(pair.distance, "mm")},
            [],
            [],
        )
        for name, gear, radius in zip(_NAMES, (pair.pinion, pair.wheel), pair.single_contact_radii, strict=True):
            elastic = tooth_root.solve_tooth(
                gear, radius, 1e3 * self.torque / pair.pinion.base, self.face_width, self.material, scale
            )
            stress, lewis = (
                tooth_root.root_stress(elastic, "fillet"),
                gear_strength.lewis_stress(self._force, self.module, self.face_width, gear.teeth),
            )
            values |= {
                f"{name}.root_stress": Value(stress, "MPa"),
                f"{name}.iso_root_stress": Value(
                    _iso_section(gear, radius).stress(self._force, self.face_width), "MPa"
                ),
                f"{name}.lewis_stress": Value(lewis, "MPa"),
                f"{name}.root_over_lewis": Value(stress / lewis),
            }
            if not gear.internal:
                by_formula = _iso_section(gear, radius).aida_terauchi_stress(self._force, self.face_width)
                values[f"{name}.aida_terauchi_stress"] = Value(by_formula, "MPa")
            fields.append(
                elastic.fields(f"{name}-root", "max_principal", overview=((gear.radius, 0), 3.5 * self.module))
            )
        if self._pitch_room() > 4 * expected.half_width:
            contact, point = self._contact(scale)
            values["pitch_pressure"] = Value(contact.peak_pressure, "MPa")
            fields.append(contact.fields(focus=(point, 4 * expected.half_width), overview=(point, 5 * self.module)))
            along = (contact.points - contact.centre) @ (cos(pair.pressure_angle), -sin(pair.pressure_angle))
            charts.append(line_contact.pressure_chart(along, contact.pressure, expected))
        values["iso_contact_stress"] = Value(expected.peak_pressure * gear_strength.contact_ratio_factor(pair), "MPa")
        return Solution(values, fields, charts)

    def checks(self, solution: Solution) -> Iterator[Check]:
        pair, expected = self.pair, self._hertz()
        shared = (
            "two pairs of teeth always share the load, as the contact ratio is 2 or more"
            if pair.contact_ratio >= 2
            else None
        )
        for name, gear, radius in zip(_NAMES, (pair.pinion, pair.wheel), pair.single_contact_radii, strict=True):
            section = _iso_section(gear, radius)
            yield Check(
                f"{name}.root_stress",
                solution[f"{name}.root_stress"],
                solution[f"{name}.iso_root_stress"],
                tolerance=0.12,
                unit="MPa",
                source="ISO 6336-3 method B",
                formula=r"\sigma_{F0} = \frac{F_t}{b m} Y_F Y_S",
                reason=section.iso_out_of_range or shared,
            )
            if section.iso_out_of_range and not gear.internal:
                yield Check(
                    f"{name}.root_stress_with_compression",
                    solution[f"{name}.root_stress"],
                    solution[f"{name}.aida_terauchi_stress"],
                    tolerance=0.1,
                    unit="MPa",
                    source="Aida and Terauchi",
                    formula=(
                        r"\sigma = \left( 1 + 0.08 \frac{s}{\rho} \right) \left( 0.66 \sigma_b + "
                        r"0.40 \sqrt{\sigma_b^2 + 36 \tau^2} + 1.15 \sigma_c \right)"
                    ),
                    reason=section.aida_terauchi_out_of_range or shared,
                )
        solved = "pitch_pressure" in solution.values
        yield Check(
            "pitch_pressure",
            solution["pitch_pressure"] if solved else float("nan"),
            expected.peak_pressure,
            tolerance=0.01,
            unit="MPa",
            source="Hertz line contact, with one pair of teeth carrying the load",
            formula=r"p = \sqrt{\frac{F_n E^*}{\pi b} \left( \frac{1}{\rho_1} \pm \frac{1}{\rho_2} \right)}",
            reason=expected.out_of_range(min(self.module, self._pitch_room()))
            if solved
            else "the pitch point is at or beyond a tooth's tip",
        )

    def margins(self, solution: Solution) -> Iterator[Margin]:
        if strength := self.material.yield_strength or self.material.ultimate_strength:
            strength = float(value_at(strength, ROOM_TEMPERATURE))
            yield from (Margin(f"{name}.root", solution[f"{name}.root_stress"], strength, "MPa") for name in _NAMES)
        if "pitch_pressure" in solution.values:
            yield Margin("flank", solution["pitch_pressure"], self.allowable_pressure, "MPa")

    def warnings(self, solution: Solution) -> Iterator[str]:
        yield from steel_defaults(self, "allowable_pressure")
        if "pitch_pressure" not in solution.values:
            yield "The pitch point is at or beyond a tooth's tip, so the flanks were not solved, and have no margin."


def _iso_section(gear: Gear, radius: float) -> gear_strength.RootSection:
    """For an internal gear the standard takes 60° tangents on the generated fillet."""
    if gear.internal:
        return gear_strength.root_section(gear, radius, *tooth_form.tangent_section(gear))
    return gear_strength.iso_root_section(gear, radius)
