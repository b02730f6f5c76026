"""Finding a Wolfrom stage for a wanted ratio."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from brakelab import Case, Check, Count, InputError, Length, Margin, Number, Solution, Value, lumped, parameter
from brakelab.analytic import planetary, wolfrom_synthesis
from brakelab.analytic.gears import Gear, tight_centre_distance
from brakelab.cases.gears.trains import FROM_MESHES, RATIO, meshes_of
from brakelab.core.findings import EXACT
from brakelab.geometry.gears.stages import WolfromGears


@dataclass(frozen=True)
class _Search:
    """The variants that can be built, and why the others cannot."""

    designs: dict[str, wolfrom_synthesis.Design]
    refusals: dict[str, str]


class WolfromDesign(Case):
    """Tooth counts and profile shifts of a Wolfrom stage for a wanted ratio, with stepped and with single planets."""

    ratio: Number = parameter(126, "Wanted; its sign is ignored, as stepped planets reverse and single ones do not")
    sun_teeth: Count = parameter(21, "Of the sun; 12 to 21 is usual", ge=12, le=60)
    planets: Count = parameter(3, "Number of planets", ge=2, le=6)
    module: Length = parameter(0.4, "Module", gt=0)
    ratio_tolerance: Number = parameter(0.05, "By how much the ratio may miss", gt=0, assumed=True)

    def check_inputs(self) -> None:
        if abs(self.ratio) < 10:
            raise InputError("a Wolfrom stage does not suit so low a ratio; give 10 or more", "ratio")

    def _search(self) -> _Search:
        designs, refusals = {}, {}
        for name, way in (("stepped", wolfrom_synthesis.stepped_design), ("single", wolfrom_synthesis.single_design)):
            try:
                if (design := way(self.ratio, self.sun_teeth, self.planets)) is None:
                    raise InputError("no set of teeth lets so many planets fit round this sun")
                counts = {f"{gear}_teeth": count for gear, count in design.teeth._asdict().items()}
                WolfromGears(planets=self.planets, sun_shift=design.shifts[0], planet_shift=design.shifts[1], **counts)
                designs[name] = design
            except InputError as error:
                refusals[name] = error.without_mend
        if not designs:
            raise InputError(f"no stage can be built ({refusals['stepped']}); change ratio, sun_teeth or planets")
        return _Search(designs, refusals)

    def solve(self, scale: float) -> Solution[_Search]:
        values, search = {}, self._search()
        for name, design in search.designs.items():
            values[f"{name}.ratio"] = Value(planetary.wolfrom_ratio(design.teeth))
            values |= {f"{name}.{gear}_teeth": Value(count) for gear, count in design.teeth._asdict().items()}
            values |= {
                f"{name}.{gear}_shift": Value(shift)
                for gear, shift in zip(("sun", "planet", "fixed_ring", "moving_ring"), design.shifts, strict=True)
            }
            values[f"{name}.centre_distance"] = Value(design.distance * self.module, "mm")
        return Solution(values, details=search)

    def checks(self, solution: Solution[_Search]) -> Iterator[Check]:
        for name, design in solution.details.designs.items():
            teeth, (sun, planet, fixed, moving) = design.teeth, design.shifts
            yield Check(
                f"{name}.ratio",
                1 / lumped.gear_train.speeds(meshes_of(teeth))[2],
                solution[f"{name}.ratio"],
                tolerance=EXACT,
                source=f"Equation 7.10, {FROM_MESHES}",
                formula=RATIO,
            )
            mates = (
                (teeth.planet, teeth.sun, sun, False),
                (teeth.planet, teeth.fixed_ring, fixed, True),
                (teeth.second_planet, teeth.moving_ring, moving, True),
            )
            distances = [
                tight_centre_distance(Gear(own, self.module, planet), Gear(count, self.module, shift, internal=ring))
                for own, count, shift, ring in mates
            ]
            wanted = solution[f"{name}.centre_distance"]
            yield Check(
                f"{name}.centre_distance",
                max(distances, key=lambda distance: abs(distance - wanted)),
                wanted,
                tolerance=EXACT,
                unit="mm",
                source="The three meshes' distances, found again from their shifts",
                formula=(
                    r"\mathrm{inv} \, \alpha_w = \mathrm{inv} \, \alpha + 2 \tan \alpha \frac{x_2 \pm x_1}{z_2 \pm "
                    r"z_1}"
                ),
            )

    def _misses(self, solution: Solution[_Search]) -> dict[str, float]:
        return {name: abs(abs(solution[f"{name}.ratio"] / self.ratio) - 1) for name in solution.details.designs}

    def margins(self, solution: Solution[_Search]) -> Iterator[Margin]:
        yield Margin("ratio", min(self._misses(solution).values()), self.ratio_tolerance)

    def warnings(self, solution: Solution[_Search]) -> Iterator[str]:
        for name, reason in solution.details.refusals.items():
            yield f"A stage with {name} planets is left out, as it cannot be built ({reason})."
        for name, miss in self._misses(solution).items():
            if miss > self.ratio_tolerance:
                yield f"With {name} planets the ratio misses by {miss:.0%}; try other sun_teeth."
            if (shift := max(map(abs, solution.details.designs[name].shifts))) > 0.65:
                yield f"The {name} planets need a profile shift of {shift:.2f}, beyond the usual 0.65."
