"""Running a case: the solves on two or three meshes, and the checks with their mesh errors."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, replace
from functools import cache
from importlib.metadata import version
from math import isfinite
from platform import python_version
from typing import Any

from brakelab.core.errors import ComputeError
from brakelab.core.findings import Check, Value
from brakelab.core.progress import announce, record_timings
from brakelab.core.solution import Solution, require_finite
from brakelab.materials.material import Material
from brakelab.study.case import CASES, Case
from brakelab.study.convergence import study
from brakelab.study.outline import outline
from brakelab.study.part_case import PartCase
from brakelab.study.result import Result

COARSENING = 1.5
_FINER, _CLEARLY_FINER = 1.05, 1.17
"""Ratios of node spacing. Below the first, two meshes share most of their error, and their difference tells nothing."""
_FEW_NODES = 8000
_LIBRARIES = ("brakelab", "cadquery", "gmsh", "scikit-fem", "numpy", "scipy", "pyamg", "numba", "pyvista")


@cache
def versions() -> dict[str, str]:
    return {name: version(name) for name in _LIBRARIES} | {"python": python_version()}


def summary_of(kind: type) -> str:
    """The first line of a class's own docstring."""
    return (vars(kind).get("__doc__") or "").strip().partition("\n")[0]


def evaluate(
    case: Case,
    converge: bool = False,
    notes: Sequence[str] = (),
    before_solving: Callable[[], None] = lambda: None,
    once_solved: Callable[[Solution], None] = lambda _: None,
) -> Result:
    """With `converge`, a finer mesh is added, and the result is that mesh's. `notes` are warnings about the input.

    `once_solved` gets the result's own mesh's solution, before any other mesh is solved.
    """
    name = CASES.name_of(type(case))
    with record_timings() as timings:
        setup = case.setup() if isinstance(case, PartCase) else None
        before_solving()
        solutions = _solve_meshes(case, converge, once_solved)
        main = solutions[0]
        checks = list(_with_mesh_errors([list(case.checks(solution)) for solution in solutions]))
        margins = list(case.margins(main))
        warnings = [*notes, *(setup.warnings if setup else ()), *case.warnings(main)]
    warnings += [
        f"{check.name} {check.convergence.note}."
        for check in checks
        if check.convergence and not check.convergence.converges
    ]
    mesh: dict[str, Any] = dict(main.fields[0].summary) if main.fields else {"dofs": 0}
    if len(solutions) > 1:
        mesh[f"{main.second_mesh}_dofs"] = [solution.fields[0].summary["dofs"] for solution in solutions[1:]]
    if main.passes:
        mesh["passes"] = [asdict(each) for each in main.passes]
    elif main.fields and len(solutions) < (3 if converge else 1 + case.estimates_error()):
        unknown = "order of convergence" if main.coarser else "mesh error"
        warnings.append(f"The meshes hardly change with their size, so the {unknown} is unknown; give a smaller size.")
    warnings += [f"Mesh: {repair}." for fields in main.fields for repair in fields.summary.get("repairs", ())]
    warnings += [doubt for _, value in case if isinstance(value, Material) for doubt in value.implausible()]
    if all(check.status == "not-applicable" for check in checks):
        warnings.append("No check applies, so nothing vouches for these numbers.")
    package = CASES.entry(name).package if name in CASES else "brakelab"
    return Result(
        case=name,
        title=case.title or summary_of(type(case)).removesuffix(".") or name,
        parameters=case.model_dump(mode="json", exclude_none=True),
        inputs=[
            row for row in outline(case, properties=True) if row.key != "title" and row.value not in (None, "", [], {})
        ],
        values=_values(main),
        checks=checks,
        margins=margins,
        warnings=list(dict.fromkeys(warnings)),
        mesh=mesh,
        timings=timings,
        versions={**versions(), package: version(package)},
        charts=main.charts,
        fields=main.fields,
        regions=setup.regions if setup else {},
        model=setup.model if setup else None,
        singularities=[
            {"at": list(each.at), "cause": each.cause} for fields in main.fields for each in fields.singularities
        ],
    )


def _solve_meshes(case: Case, converge: bool, once_solved: Callable[[Solution], None]) -> list[Solution]:
    """The result's mesh first, so that one that is too large is refused at once. No two of them are alike."""
    if isinstance(case, PartCase) and not converge and case.study().is_adaptive:
        once_solved(main := _finite(case.study().solve))
        return [main, *filter(None, [main.coarser])]
    scale = 1 / COARSENING if converge else 1.0
    once_solved(main := _solve(case, scale))
    if not main.fields or not (converge or case.estimates_error()):
        return [main]
    announce("Solving a coarser mesh for the error estimate")
    coarser = _solve(case, scale * COARSENING)
    if _refinement(main, coarser) < _CLEARLY_FINER and (finer := _finer_than(main, case, scale)):
        return [replace(main, coarser=finer, second_mesh="finer"), finer]
    if _refinement(main, coarser) < _FINER:
        return [main]
    if converge and _refinement(coarser, coarsest := _solve(case, COARSENING)) >= _FINER:
        coarser = replace(coarser, coarser=coarsest)
        return [replace(main, coarser=coarser), coarser, coarsest]
    return [replace(main, coarser=coarser), coarser]


def _refinement(fine: Solution, coarse: Solution) -> float:
    """How much closer the nodes are, on average, before or after cells were cut. All of a case's models count."""

    def nodes(solution: Solution, key: str) -> int:
        return sum(fields.summary.get(key, len(fields.points)) for fields in solution.fields)

    ratio = max(nodes(fine, key) / nodes(coarse, key) for key in ("nodes", "uncut_nodes"))
    return float(ratio ** (1 / fine.fields[0].points.shape[1]))


def _finer_than(main: Solution, case: Case, scale: float) -> Solution | None:
    """A mesh that is as coarse as its part allows has no coarser one, but a finer one costs little."""
    for _ in range(4 if len(main.fields[0].points) < _FEW_NODES else 0):
        announce("That mesh is hardly coarser; solving a finer one")
        if _refinement(finer := _solve(case, scale := scale / COARSENING), main) >= _CLEARLY_FINER:
            return finer
    return None


def _solve(case: Case, scale: float) -> Solution:
    return _finite(lambda: case.solve(scale))


def _finite(solve: Callable[[], Solution]) -> Solution:
    try:
        solution = solve()
    except ArithmeticError as error:
        raise ComputeError(f"the calculation broke down ({error}); look for an extreme input") from error
    require_finite(solution)
    return solution


def _values(solution: Solution) -> dict[str, Value]:
    coarser = solution.coarser.values if solution.coarser else {}
    # A value near zero would show a huge change, so none is judged against less than 1 % of its unit's largest.
    floors = {value.unit: 0.0 for value in solution.values.values()}
    for value in solution.values.values():
        floors[value.unit] = max(floors[value.unit], 0.01 * abs(value.value), 1e-12)

    def relative(name: str, value: Value) -> float:
        if abs(value.value) < (floor := floors[value.unit]):
            return solution.error_of(name) / (solution.scales.get(name) or floor)
        return solution.error_of(name) / abs(value.value)

    return {
        name: replace(value, mesh_error=relative(name, value)) if name in coarser else value
        for name, value in solution.values.items()
    }


def _with_mesh_errors(by_mesh: list[list[Check]]) -> Iterator[Check]:
    coarser = [{check.name: check for check in checks} for checks in by_mesh[1:]]
    for check in by_mesh[0]:
        series = [check, *(checks[check.name] for checks in coarser if check.name in checks)]
        # A balance's two sides both move with the mesh, so what is compared is the difference between them.
        values = [each.computed - each.reference + check.reference for each in series]
        if len(values) == 1 or check.mesh_error is not None or not all(map(isfinite, values)):
            yield check
            continue
        convergence = study(values, COARSENING, 1 / check.relative(1.0)) if len(values) == 3 else None
        yield replace(check, mesh_error=check.relative(values[1] - values[0]), convergence=convergence)
