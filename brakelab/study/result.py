"""The outcome of a run, and its form as JSON."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from importlib import import_module
from math import isfinite
from typing import Any

from pydantic_core import to_jsonable_python

from brakelab.core.errors import InputError, suggest
from brakelab.core.fields import Fields
from brakelab.core.findings import Chart, Check, Convergence, Curve, Margin, Value
from brakelab.study.outline import Row

FORMAT = 1


def _report(function: str) -> Callable[..., Any]:
    """The one call from this layer up to the next, so that a result can show itself."""
    return getattr(import_module("brakelab.report"), function)


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """`result["peak_pressure"]` is a plain number; `values` holds each with its unit."""

    case: str
    title: str
    parameters: Mapping[str, Any]
    inputs: Sequence[Row]
    values: Mapping[str, Value]
    checks: Sequence[Check]
    margins: Sequence[Margin]
    warnings: Sequence[str]
    mesh: Mapping[str, Any]
    timings: Mapping[str, float]
    versions: Mapping[str, str]
    charts: Sequence[Chart] = ()
    fields: Sequence[Fields] = ()
    files: Mapping[str, str] = field(default_factory=dict)
    """The files saved with this result, each with its SHA-256."""
    regions: Mapping[str, Mapping[str, Any]] | None = None
    """The `kind`, `count`, `size` and `centre` of each region of the user's part, as it was applied."""
    model: Mapping[str, Any] | None = None
    """The `conditions` on those regions, their `totals`, and the `joints` between the part's solids."""
    singularities: Sequence[Mapping[str, Any]] | None = None
    """Where the stress of a solid has no limit: `at` which point, and by what `cause`."""

    def __getitem__(self, name: str) -> float:
        if name not in self.values:
            raise KeyError(f"there is no value named '{name}'; {suggest(name, self.values)}")
        return self.values[name].value

    def __repr__(self) -> str:
        return f"<Result of {self.case}: {self.verdict}>"

    def check(self, name: str) -> Check:
        return {check.name: check for check in self.checks}[name]

    @property
    def checks_passed(self) -> bool:
        return all(check.status != "failed" for check in self.checks)

    @property
    def passed(self) -> bool:
        """No check failed and no margin is negative."""
        return self.checks_passed and all(margin.margin >= 0 for margin in self.margins)

    @property
    def verdict(self) -> str:
        faults = [f"check {check.name} failed" for check in self.checks if check.status == "failed"]
        faults += [f"margin {margin.name} is negative" for margin in self.margins if not margin.margin >= 0]
        count = sum(check.status == "passed" for check in self.checks)
        passes = f"{count} of {len(self.checks)} checks passed"
        if count < len(self.checks) and not faults:
            passes += ", the rest do not apply"
        passes += ", and no margin is negative" if self.margins else "; there is no margin, so the design is not judged"
        if self.mesh.get("dofs") and not {"coarser_dofs", "finer_dofs"} & set(self.mesh):
            passes += "; the mesh error is unknown"
        heed = [f"heed {len(self.warnings)} warning{'s' * (len(self.warnings) > 1)}"] if self.warnings else []
        return "; ".join([*(faults or [passes]), *heed])

    def field_set(self, name: str | None = None) -> Fields:
        """The main fields, or those of another model of the case."""
        if not self.fields:
            raise InputError(f"this result of {self.case} has no fields, only values and curves")
        known = {fields.name: fields for fields in self.fields}
        if name is not None and name not in known:
            raise InputError(f"there are no fields named '{name}'; {suggest(name, known)}")
        return self.fields[0] if name is None else known[name]

    def to_pyvista(self, name: str | None = None) -> Any:
        """The mesh with its nodal arrays, as a `pyvista.UnstructuredGrid`."""
        return _report("to_grid")(self.field_set(name))

    def plot(self, field: str | None = None, *, name: str | None = None, screenshot: Any = None) -> None:
        """Open the viewer on an array such as "displacement", or with `screenshot` save a picture to that path."""
        _report("show")(self.field_set(name), field, title=self.title, screenshot=screenshot)

    def _repr_html_(self) -> str:
        return str(_report("notebook_html")(self))

    def to_dict(self) -> dict[str, Any]:
        """The content of result.json."""
        data = {
            "format": FORMAT,
            "case": self.case,
            "title": self.title,
            "passed": self.passed,
            "parameters": self.parameters,
            "versions": self.versions,
            "values": {name: _stated(asdict(value)) for name, value in self.values.items()},
            "checks": [_check_data(check) for check in self.checks],
            "margins": [_margin_data(margin) for margin in self.margins],
            "warnings": self.warnings,
            "mesh": self.mesh,
            "timings": self.timings,
            "inputs": [asdict(row) for row in self.inputs],
            "charts": [asdict(chart) for chart in self.charts],
            "files": self.files,
            **_stated({"regions": self.regions, "model": self.model, "singularities": self.singularities}),
        }
        return to_jsonable_python(data, inf_nan_mode="null", fallback=lambda value: value.tolist())

    @staticmethod
    def from_dict(data: Mapping[str, Any], fields: Sequence[Fields] = ()) -> "Result":
        if data["format"] != FORMAT:
            raise InputError(f"this result has format {data['format']}, and this brakelab reads {FORMAT}; upgrade it")
        plain = ("case", "title", "parameters", "warnings", "mesh", "timings", "versions", "files")
        return Result(
            **{name: data[name] for name in plain},
            inputs=[Row(**row) for row in data["inputs"]],
            values={name: Value(**value) for name, value in data["values"].items()},
            checks=[_read_check(check) for check in data["checks"]],
            margins=[_read_margin(margin) for margin in data["margins"]],
            charts=[
                Chart(**{**chart, "curves": [Curve(**curve) for curve in chart["curves"]]}) for chart in data["charts"]
            ],
            fields=fields,
            regions=data.get("regions"),
            model=data.get("model"),
            singularities=data.get("singularities"),
        )


def _stated(data: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value is not None}


def _check_data(check: Check) -> dict[str, Any]:
    numbers = {
        name: value if isfinite(value := getattr(check, name)) else None for name in ("computed", "reference", "error")
    }
    return {**_stated(asdict(check)), **numbers, "mesh_error": check.mesh_error, "status": check.status}


def _read_check(data: Mapping[str, Any]) -> Check:
    stated = {key: value for key, value in data.items() if key not in ("error", "status")}
    stated |= {name: float("nan") for name in ("computed", "reference") if data[name] is None}
    return Check(**{**stated, "convergence": Convergence(**data["convergence"]) if "convergence" in data else None})


def _margin_data(margin: Margin) -> dict[str, Any]:
    """Only a margin that was made from its kind, subject and state has those."""
    stated = {key: value for key, value in asdict(margin).items() if value != "" or key == "unit"}
    return {**stated, "margin": margin.margin}


def _read_margin(data: Mapping[str, Any]) -> Margin:
    return Margin(**{key: value for key, value in data.items() if key != "margin"})
