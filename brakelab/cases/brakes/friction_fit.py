"""A friction law μ(T, ω), identified from a test bench's record."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.polynomial.polynomial import polyvander2d

from brakelab import (
    Case,
    Chart,
    Check,
    Count,
    Curve,
    Force,
    Inertia,
    InputError,
    InputFile,
    Length,
    Solution,
    Value,
    parameter,
)
from brakelab.analytic.lumped_brake import lumped_stop
from brakelab.core.arrays import Array
from brakelab.core.csv_table import Column, Table, has_unit_of, read_table
from brakelab.core.errors import UnknownKeyError, keyed, suggest
from brakelab.core.files import read_noted_text
from brakelab.core.friction import Brake, FrictionLaw

COLUMNS = {
    "time": Column("s", ("time", "t")),
    "speed": Column("rad/s", ("speed", "angular speed", "angular velocity", "omega", "ω")),
    "temperature": Column("degC", ("temperature", "temp", "disc temperature", "disc temp", "T")),
    "torque": Column("N*m", ("torque", "brake torque", "moment", "M")),
    "force": Column(
        "N",
        (
            "force",
            "clamp force",
            "clamping force",
            "clamp load",
            "clamping load",
            "normal force",
            "normal load",
            "axial force",
            "axial load",
            "F",
            "P",
        ),
    ),
    "friction": Column("", ("friction", "friction coefficient", "coefficient of friction", "mu", "µ", "μ")),
}
DEMO_LAW = FrictionLaw(polynomial=((0.20, -1.0e-4), (3.0e-4, 0.0), (-2.5e-7, 0.0)))
_DEMO_INERTIA, _DEMO_NOISE = 91.83, 0.03
_TOLERANCE = 0.03
_MAX_POINTS_DRAWN = 600


@dataclass(frozen=True)
class _Fit:
    record: Mapping[str, Array]
    """The rows in which the brake is on and turning, with their `friction`, `fitted` and `row` number."""
    left_out: int
    halves_differ: float
    conditioning: float
    doubts: Sequence[str]


class FrictionFit(Case):
    """Identify a friction law from a test bench's CSV file."""

    data: InputFile | None = parameter(
        None, "CSV of speed, temperature and torque or friction; by default simulated stops"
    )
    columns: dict[str, str] = parameter({}, 'Your headings, where they are unusual: { speed = "n_motor" }')
    decimal_mark: Literal[".", ","] | None = parameter(None, "Needed only if the file's numbers leave it open")
    radius: Length = parameter(69.5, "Friction radius", gt=0)
    faces: Count = parameter(8, "Number of friction faces", ge=1)
    force: Force = parameter(10_236, "Clamp force, if the file has no such column", gt=0)
    inertia: Inertia | None = parameter(None, "Of the bench; it lets the recorded slowing check the law", gt=0)
    temperature_degree: Count = parameter(2, "Of the polynomial, in temperature", ge=0, le=5)
    speed_degree: Count = parameter(1, "Of the polynomial, in speed", ge=0, le=5)

    def check_inputs(self) -> None:
        for name in self.columns:
            if name not in COLUMNS:
                raise UnknownKeyError(f"there is no such key; {suggest(name, COLUMNS)}", f"columns.{name}")

    @property
    def _lever(self) -> float:
        return self.faces * self.radius / 1e3

    @property
    def _inertia(self) -> float | None:
        return self.inertia or (None if self.data else _DEMO_INERTIA)

    def _simulated(self) -> dict[str, Array]:
        """Four stops under `DEMO_LAW`, from different speeds and temperatures, with seeded noise on the torque."""
        stops, random = [], np.random.default_rng(0)
        for speed, start in ((376.0, 20.0), (250.0, 200.0), (300.0, 400.0), (150.0, 60.0)):
            brake = Brake(_DEMO_INERTIA, speed, self.force, self._lever, DEMO_LAW)
            stop = lumped_stop(brake, lambda _: 9000.0, 0.0, start, 20.0, 1.0)
            rows = np.column_stack([stop.times, stop.speeds, stop.temperatures])[stop.times < stop.stop_time]
            torques = [brake.torque(time, hot, fast) for time, fast, hot in rows]
            stops.append(np.column_stack([rows, torques * random.normal(1, _DEMO_NOISE, len(rows))]))
        return dict(zip(("time", "speed", "temperature", "torque"), np.vstack(stops).T, strict=True))

    def _read(self) -> tuple[dict[str, Array], list[str]]:
        """The columns, and a warning on whatever is assumed of them."""
        if not self.data:
            return self._simulated(), []
        wanted = {
            name: Column(each.unit, [self.columns[name]]) if name in self.columns else each
            for name, each in COLUMNS.items()
        }
        text, notes = read_noted_text(self.data)
        table = read_table(text, wanted, self.decimal_mark)
        record = table.columns
        lacking = [name for name in ("speed", "temperature", *self.columns) if name not in record]
        if lacking or not {"torque", "friction"} & set(record):
            raise InputError(
                f"the file has no column for the {[*lacking, 'torque or friction'][0]}; add one, or name it in "
                "`columns`"
            )
        doubts = [
            f"The heading '{heading}' states no unit, so the {name} is taken in {COLUMNS[name].unit}."
            for name, heading in table.without_unit.items()
        ]
        for name in ("speed", "torque", "force", "friction"):
            if name in record and record[name].sum() < 0:
                record[name] = -record[name]
                doubts.append(f"The {name} is logged as negative, so its sign is turned.")
        return record, [*notes, *doubts, *self._defaults_in_use(table)]

    def _defaults_in_use(self, table: Table) -> Iterator[str]:
        """They are one brake's, and scale every coefficient that comes from a torque."""
        if "friction" in table.columns and not self.inertia:
            return
        missing = [key for key in ("force", "radius", "faces") if key not in {**self.given(), **table.columns}]
        if "force" in missing and (forces := [heading for heading in table.others if has_unit_of(heading, "N")]):
            raise InputError(
                f"the column '{forces[0]}' may be the clamp force; name it in `columns`, as in "
                f'{{ force = "{forces[0]}" }}, or give force'
            )
        if missing:
            used = ", ".join(f"{key} = {getattr(self, key):g}" for key in missing)
            yield f"The friction follows from the torque with the M-345 brake's {used}; set those of your bench."

    def _braking(self, record: dict[str, Array]) -> tuple[dict[str, Array], int]:
        """The rows in which the brake is on and turning, and how many others there are."""
        count = len(record["speed"])
        record = {"force": np.full(count, self.force), "row": np.arange(count), **record}
        braking = (record["speed"] > 0) & (record["force"] > 0.05 * record["force"].max())
        braking &= record.get("friction", record.get("torque", 0)) > 0
        record = {name: column[braking] for name, column in record.items()}
        if "friction" not in record:
            record["friction"] = record["torque"] / (self._lever * record["force"])
        return record, count - int(braking.sum())

    def solve(self, scale: float) -> Solution[_Fit]:
        degrees = [self.temperature_degree, self.speed_degree]
        with keyed("data"):
            columns, doubts = self._read()
            record, left_out = self._braking(columns)
            rows, unknowns = len(record["row"]), (degrees[0] + 1) * (degrees[1] + 1)
            if rows < 4 * unknowns:
                raise InputError(
                    f"{rows} rows of braking cannot fix {unknowns} coefficients; add data or lower the degrees"
                )
        terms = polyvander2d(record["temperature"], record["speed"], degrees)
        sizes = np.maximum(np.linalg.norm(terms, axis=0), 1e-300)
        scaled, friction = terms / sizes, record["friction"]
        whole, first, second = (
            np.linalg.lstsq(scaled[some], friction[some])[0]
            for some in (slice(None), slice(0, None, 2), slice(1, None, 2))
        )
        record["fitted"] = scaled @ whole
        values = {
            "mean_friction": Value(record["fitted"].mean()),
            "rms_residual": Value(np.sqrt(np.mean((record["fitted"] - friction) ** 2))),
            "rows": Value(len(friction)),
        }
        coefficients = (whole / sizes).reshape(degrees[0] + 1, -1)
        values |= {f"polynomial.{i}.{j}": Value(value) for (i, j), value in np.ndenumerate(coefficients)}
        halves_differ = float(np.sqrt(np.mean((scaled @ (first - second)) ** 2)))
        fit = _Fit(record, left_out, halves_differ, float(np.linalg.cond(scaled)), doubts)
        return Solution(
            values,
            charts=[
                self._chart(record, "temperature", "Temperature, °C"),
                self._chart(record, "speed", "Speed, rad/s"),
            ],
            details=fit,
        )

    def _chart(self, record: Mapping[str, Array], axis: str, label: str) -> Chart:
        some = slice(None, None, len(record[axis]) // _MAX_POINTS_DRAWN + 1)
        curves = [
            Curve(name, record[axis][some], record[column][some], "points")
            for name, column in (("measured", "friction"), ("fitted", "fitted"))
        ]
        return Chart(f"friction-{axis}", f"Friction against {axis}", label, "Friction coefficient", curves)

    def checks(self, solution: Solution[_Fit]) -> Iterator[Check]:
        record, mean = solution.details.record, solution["mean_friction"]
        yield Check(
            "repeatability",
            mean + solution.details.halves_differ / 2,
            mean,
            tolerance=_TOLERANCE,
            source="Half the r.m.s. difference between the laws of the odd and of the even rows, added to the mean",
        )
        if not self.data:
            known = np.array([DEMO_LAW(*state) for state in zip(record["temperature"], record["speed"], strict=True)])
            worst = np.abs(record["fitted"] / known - 1).argmax()
            yield Check(
                "known_law",
                record["fitted"][worst],
                known[worst],
                tolerance=_TOLERANCE,
                source="The law behind the simulated data, where the fit is worst",
            )
        yield self._slowing_check(record)

    def _slowing_check(self, record: Mapping[str, Array]) -> Check:
        """The fit uses the torque, so the fall in speed is independent evidence."""
        predicted, recorded, reason = np.nan, np.nan, "it needs the bench's inertia and a time column"
        if self._inertia and "time" in record:
            steps, falls = np.diff(record["time"]), -np.diff(record["speed"])
            within_a_stop = (
                (steps > 0)
                & (steps < 5 * np.median(steps))
                & (np.diff(record["row"]) == 1)
                & (falls > -0.1 * record["speed"].max())
            )
            slowing = self._lever * record["force"] * record["fitted"] / self._inertia
            predicted, recorded = (
                (steps * (slowing[1:] + slowing[:-1]) / 2)[within_a_stop].sum(),
                falls[within_a_stop].sum(),
            )
            reason = "" if recorded > 0 else "the speed does not fall in this record"
        return Check(
            "speed_lost",
            predicted,
            recorded,
            tolerance=_TOLERANCE,
            unit="rad/s",
            reason=reason or None,
            source="The equation of motion with the fitted law, against the recorded speed",
            formula=r"\Delta \omega = \int \frac{n r P \mu(T, \omega)}{I} \, dt",
        )

    def warnings(self, solution: Solution[_Fit]) -> Iterator[str]:
        fit = solution.details
        yield from fit.doubts
        if solution["rms_residual"] > 0.1 * solution["mean_friction"]:
            yield "The law misses the measurements by over a tenth; look at the charts, and try higher degrees."
        if not self.data:
            yield (
                f"No file was given, so the data are simulated stops with {_DEMO_NOISE:.0%} noise; set data to your "
                "bench's CSV."
            )
        if fit.left_out:
            yield f"{fit.left_out} rows were left out, in which the brake was off or at rest."
        if fit.conditioning > 1e3:
            yield (
                "Temperature and speed vary too much together to be told apart, so the law holds only along the "
                "recorded stops; add stops from other speeds and temperatures."
            )
