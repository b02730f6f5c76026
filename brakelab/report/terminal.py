"""Results and listings as tables in a terminal."""

import shutil
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

from brakelab.report.text import counted, number, percent, region_size, setting, signed, totals, vector
from brakelab.study.outline import Row
from brakelab.study.result import Result

_STYLES = {"passed": "green", "failed": "bold red", "error": "bold red", "not-applicable": "yellow"}


def console() -> Console:
    """Piped output is never wrapped, so that it can be searched."""
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else 1000
    return Console(markup=False, highlight=False, emoji=False, width=width)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int] = ()) -> None:
    table = Table(box=None, pad_edge=False, header_style="bold")
    for column, heading in enumerate(headings):
        table.add_column(heading, justify="right" if column in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell, _STYLES.get(cell, "")) for cell in row))
    if table.row_count:
        screen = console()
        with screen.capture() as captured:
            screen.print(table)
        print("\n".join(line.rstrip() for line in captured.get().splitlines()), end="\n\n")


def print_model(regions: Mapping[str, Mapping[str, Any]], model: Mapping[str, Any]) -> None:
    rows = []
    for name, facts in regions.items():
        acting = "; ".join(each["text"] for each in model["conditions"] if each["on"] == name)
        rows.append((name, region_size(facts), vector(facts["centre"]), acting))
    print_table(("region", "is", "centre, mm", "on it"), rows)
    bonds = [
        f"{joint['text']}." for joint in model["joints"] if joint["kind"] in ("bonded", "contact")
    ]  # the others warn
    if lines := [*filter(None, [totals(model)]), *bonds]:
        print("\n".join(lines), end="\n\n")


def print_check(found: Mapping[str, Any]) -> None:
    if "model" in found:
        print_model(found["regions"], found["model"])
    for warning in found["warnings"]:
        print(f"Warning: {warning}")
    heed = f"; heed {counted(len(found['warnings']), 'warning')}" if found["warnings"] else ""
    print(f"No fault in the input of {found['case']}{heed}. Some, such as a part that can move, show only on a mesh.")


def print_result(result: Result) -> None:
    console().print(f"{result.case}: {result.title}\n", style="bold", soft_wrap=True)
    if result.model:
        print_model(result.regions or {}, result.model)
    checked = {check.name for check in result.checks}
    values = [
        (name, number(value.value), value.unit, "" if value.mesh_error is None else percent(value.mesh_error))
        for name, value in result.values.items()
        if name not in checked
    ]
    print_table(("value", "", "unit", "mesh error" * any(row[3] for row in values)), values, [1, 3])
    print_table(
        ("singular at, mm", "cause"), [(vector(each["at"]), each["cause"]) for each in result.singularities or ()]
    )
    checks = [
        (each.name, number(each.computed), number(each.reference), each.unit, percent(each.error),
         percent(each.tolerance), percent(each.mesh_error), each.status)
        for each in result.checks
    ]  # fmt: skip
    headings = ("check", "computed", "reference", "unit", "error", "tolerance", "mesh error", "status")
    print_table(headings, checks, [1, 2, 4, 5, 6])
    print_table(("convergence", ""), [(each.name, each.convergence.note) for each in result.checks if each.convergence])
    margins = [
        (each.name, number(each.demand), number(each.capacity), each.unit, signed(each.margin))
        for each in result.margins
    ]
    print_table(("margin", "demand", "capacity", "unit", ""), margins, [1, 2, 4])
    for check in result.checks:
        if check.reason:
            print(f"Note: {check.name} is not checked, as {check.reason}.")
    for warning in result.warnings:
        print(f"Warning: {warning}")
    status = "passed" if result.passed else "failed"
    console().print(f"{status.upper()}: {result.verdict}.", style=_STYLES[status], soft_wrap=True)


def print_parameters(rows: Iterable[Row]) -> None:
    cells = [
        (row.key, setting(row.value) + (" (assumed)" if row.assumed else ""), row.unit, row.limits, row.description)
        for row in rows
    ]
    print_table(("parameter", "default", "unit", "limits", "meaning"), cells)


def print_verification(outcomes: Mapping[str, Result | str]) -> None:
    """An outcome is a result, or the error that prevented one."""
    rows: list[Sequence[str]] = []
    for name, outcome in outcomes.items():
        if isinstance(outcome, str):
            rows.append((name, outcome, "", "", "", "error"))
            continue
        rows += [
            (name, each.name, percent(each.error), percent(each.tolerance), percent(each.mesh_error), each.status)
            for each in outcome.checks
        ]
    print_table(("case", "check", "error", "tolerance", "mesh error", "status"), rows, [2, 3, 4])
    for name, outcome in outcomes.items():
        if isinstance(outcome, Result):
            negative = [
                f"The margin {each.name} is {signed(each.margin)}." for each in outcome.margins if each.margin < 0
            ]
            for remark in (*negative, *outcome.warnings):
                print(f"Warning, {name}: {remark}")
