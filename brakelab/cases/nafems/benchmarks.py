"""NAFEMS benchmarks. Their targets are read from FeenoX's and Code_Aster's suites, not from NAFEMS's publications."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi, sin

import numpy as np

from brakelab import Case, Chart, Check, Curve, Length, Material, Part, Solution, Value, fem, meshing, parameter
from brakelab.assess import equilibrium_checks, heat_balance_check, mode_checks
from brakelab.cases.nafems.shapes import elliptic_membrane, tapered_membrane, thick_plate

_STEEL = Material(name="NAFEMS steel", youngs_modulus=210_000, poisson_ratio=0.3)
_FV32 = {"frequency.1": 44.623, "frequency.2": 130.03, "frequency.3": 162.70}


class Le1(Case):
    """NAFEMS LE1: an elliptic membrane in plane stress."""

    mesh_size: Length = parameter(120, "Largest element size", gt=0)

    def fem_model(self, scale: float) -> fem.ElasticModel:
        at_d = meshing.Refinement((2000, 0), self.mesh_size / 12, growth=0.15)
        mesh = meshing.mesh_part(elliptic_membrane(), self.mesh_size, [at_d], scale=scale)
        supports = [fem.Support("x0", "x"), fem.Support("y0", "y")]
        return fem.ElasticModel(
            mesh, _STEEL, supports, [fem.Pressure("outer", -10.0)], form="plane-stress", thickness=100
        )

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        elastic = fem.solve_elastic(self.fem_model(scale))
        stress = elastic.probe([(2000, 0)])["stress_yy"][0]
        return Solution({"stress_yy": Value(stress, "MPa")}, [elastic.fields()], details=elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        formula = r"\sigma_{yy}(2000, 0) = 92.7"
        yield Check(
            "stress_yy", solution["stress_yy"], 92.7, tolerance=0.01, unit="MPa", source="NAFEMS LE1", formula=formula
        )
        yield from equilibrium_checks(solution.details)


class Le10(Case):
    """NAFEMS LE10: a thick elliptic plate under pressure."""

    mesh_size: Length = parameter(120, "Largest element size", gt=0)

    def parts(self) -> dict[str, Part]:
        return {"plate": thick_plate()}

    def fem_model(self, scale: float) -> fem.ElasticModel:
        at_d = meshing.Refinement((2000, 0, 300), self.mesh_size / 8, growth=0.25)
        mesh = meshing.mesh_part(thick_plate(), self.mesh_size, [at_d], scale=scale, per_circle=0)
        supports = [
            fem.Support("x0", "x"),
            fem.Support("y0", "y"),
            fem.Support("outer", "xy"),
            fem.Support("midline", "z"),
        ]
        return fem.ElasticModel(mesh, _STEEL, supports, [fem.Pressure("top", 1.0)])

    def solve(self, scale: float) -> Solution[fem.ElasticSolution]:
        elastic = fem.solve_elastic(self.fem_model(scale))
        stress = elastic.probe([(2000, 0, 300)])["stress_yy"][0]
        return Solution({"stress_yy": Value(stress, "MPa")}, [elastic.fields(view=(-0.6, -1, 0.9))], details=elastic)

    def checks(self, solution: Solution[fem.ElasticSolution]) -> Iterator[Check]:
        formula = r"\sigma_{yy}(2000, 0, 300) = -5.38"
        yield Check(
            "stress_yy", solution["stress_yy"], -5.38, tolerance=0.01, unit="MPa", source="NAFEMS LE10", formula=formula
        )
        yield from equilibrium_checks(solution.details)


class Fv32(Case):
    """NAFEMS FV32: the natural frequencies of a tapered cantilever in plane stress."""

    mesh_size: Length = parameter(200, "Largest element size", gt=0)

    def fem_model(self, scale: float) -> fem.ElasticModel:
        mesh = meshing.mesh_part(tapered_membrane(), self.mesh_size, scale=scale)
        steel = _STEEL.replace(youngs_modulus=200_000, density=8000)
        return fem.ElasticModel(mesh, steel, [fem.Support("root", "xy")], form="plane-stress", thickness=50)

    def analysis(self) -> fem.Analysis:
        return fem.Analysis([self.fem_model(1.0)], "modal", len(_FV32))

    def solve(self, scale: float) -> Solution[fem.Modes]:
        modes = fem.solve_modes(self.fem_model(scale), len(_FV32))
        values = {name: Value(frequency, "Hz") for name, frequency in zip(_FV32, modes.values, strict=False)}
        return Solution(values, [modes.fields()], details=modes)

    def checks(self, solution: Solution[fem.Modes]) -> Iterator[Check]:
        for name, target in _FV32.items():
            yield Check(
                name, solution[name], target, tolerance=0.005, unit="Hz", source="NAFEMS FV32", formula=f"f = {target}"
            )
        yield from mode_checks(solution.details)


class T3(Case):
    """NAFEMS T3: a bar whose end follows a sine in time."""

    mesh_size: Length = parameter(2.5, "Element size", gt=0)

    def transient_duration(self) -> float:
        return 32.0

    def fem_model(self, scale: float) -> fem.HeatModel:
        mesh = meshing.grid(meshing.even(100, self.mesh_size * scale), meshing.even(10, 5))
        ends: list[fem.Boundary] = [
            fem.FixedTemperature("left", 0.0),
            fem.FixedTemperature("right", lambda _, t: 100 * sin(pi * t / 40)),
        ]
        material = Material(conductivity=35, specific_heat=440.5, density=7200)
        return fem.HeatModel(mesh, material, ends, form="plane", initial_temperature=0.0)

    def solve(self, scale: float) -> Solution[fem.HeatSolution]:
        model = self.fem_model(scale)
        heat = fem.solve_transient(
            model, self.transient_duration(), monitors={"probe": fem.point_monitor(model.mesh, (80, 5))}
        )
        times = heat.history.times
        curves = [
            Curve("driven end", times, 100 * np.sin(pi * times / 40)),
            Curve("20 mm from it", times, heat.history.curve("probe")),
        ]
        chart = Chart("history", "Temperature in time", "Time, s", "Temperature, °C", curves)
        return Solution({"temperature": Value(heat.probe((80, 5)), "degC")}, [heat.fields()], [chart], heat)

    def checks(self, solution: Solution[fem.HeatSolution]) -> Iterator[Check]:
        formula = r"T(80\,\mathrm{mm}, 32\,\mathrm{s}) = 36.6"
        yield Check(
            "temperature",
            solution["temperature"],
            36.6,
            tolerance=0.005,
            unit="degC",
            source="NAFEMS T3",
            formula=formula,
        )
        yield heat_balance_check(solution.details)


class T4(Case):
    """NAFEMS T4: a steady plate with convection."""

    mesh_size: Length = parameter(20, "Element size", gt=0)

    def fem_model(self, scale: float) -> fem.HeatModel:
        mesh = meshing.grid(meshing.even(600, self.mesh_size * scale), meshing.even(1000, self.mesh_size * scale))
        sides: list[fem.Boundary] = [
            fem.FixedTemperature("bottom", 100.0),
            fem.Convection("right", 750.0, 0.0),
            fem.Convection("top", 750.0, 0.0),
        ]
        return fem.HeatModel(mesh, Material(conductivity=52), sides, form="plane")

    def solve(self, scale: float) -> Solution[fem.HeatSolution]:
        heat = fem.solve_steady(self.fem_model(scale))
        return Solution({"temperature": Value(heat.probe((600, 200)), "degC")}, [heat.fields()], details=heat)

    def checks(self, solution: Solution[fem.HeatSolution]) -> Iterator[Check]:
        formula = r"T(600, 200) = 18.3"
        yield Check(
            "temperature",
            solution["temperature"],
            18.3,
            tolerance=0.005,
            unit="degC",
            source="NAFEMS T4",
            formula=formula,
        )
        yield heat_balance_check(solution.details)
