"""What the commands print, other than results."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from brakelab.cli.output import print_json, warn, working
from brakelab.core.errors import InputError, suggest
from brakelab.materials.material import Material
from brakelab.plugins.catalogue import REGISTRIES
from brakelab.report.terminal import print_parameters, print_table
from brakelab.report.text import counted, mass_rows, number, setting
from brakelab.study.evaluate import summary_of
from brakelab.study.outline import outline

if TYPE_CHECKING:
    from brakelab.runs.sweep_table import Sweep

_SWEEP_COLUMNS = 5
_WARNED_POINTS = 10


def _summary(item: Any) -> str:
    return item.source if isinstance(item, Material) else summary_of(item)


def print_catalogue(as_json: bool) -> None:
    with working():
        surveys = {registry.kind: registry.survey() for registry in REGISTRIES}
    problems = [problem.message for _, problems in surveys.values() for problem in problems]
    rows = {
        kind: [(entry.name, entry.package, _summary(entry.item)) for entry in entries]
        for kind, (entries, _) in surveys.items()
    }
    if as_json:
        listed = {
            f"{kind}s": [dict(zip(("name", "package", "summary"), row, strict=True)) for row in each]
            for kind, each in rows.items()
        }
        print_json({**listed, "problems": problems})
    else:
        for kind, each in rows.items():
            print_table((kind, "package", ""), each)
    for problem in problems:
        warn(problem)


def print_description(name: str, as_json: bool) -> None:
    """A component and a case may share a name; then both are shown."""
    with working():
        entries = {registry.kind: registry.entry(name) for registry in REGISTRIES if name in registry}
    if not entries:
        names = [known for registry in REGISTRIES for known in registry.names()]
        raise InputError(f"there is no component, case or material named '{name}'; {suggest(name, names)}")
    described = {}
    for kind, entry in entries.items():
        rows = [
            row
            for row in outline(entry.item)
            if kind != "material" or row.value not in (None, entry.item.name, entry.item.source)
        ]
        described[kind] = {
            "name": entry.name,
            "package": entry.package,
            "summary": _summary(entry.item),
            "parameters": list(map(asdict, rows)),
        }
        if not as_json:
            print(f"{entry.name} ({kind}, from {entry.package}): {_summary(entry.item)}\n")
            print_parameters(rows)
    if as_json:
        print_json(described)


def print_facts(facts: Mapping[str, Any], as_json: bool) -> None:
    if as_json:
        print_json(facts)
        return
    size = " x ".join(number(length) for length in facts["size"])
    print(
        f"{facts['file']}: {facts['solids']} solid(s), {facts['faces']} faces, volume {number(facts['volume'])} mm^3, "
        f"size {size} mm"
    )
    for heading in ("bodies", "names", "regions", "repairs"):
        if facts[heading] and not (heading == "bodies" and "masses" in facts):
            print(f"{heading}: {', '.join(facts[heading])}")
    if "masses" in facts:
        print_table(("body", "count", "material", "mass, kg"), mass_rows(facts["masses"]), [1, 3])
    faces = [
        (str(face["id"]), face["type"], number(face["area"]), *(f"{x:.3f}" for x in face["centre"]))
        for face in facts.get("face_list", ())
    ]
    print_table(("face", "type", "area, mm^2", "centre x", "y", "z"), faces, [0, 2, 3, 4, 5])


def print_sweep(finished: "Sweep", objective: str | None, out: Path) -> None:
    from brakelab.runs.sweep_table import describe_settings

    keys = list(finished.rows[0].settings)
    names = sorted(finished.units, key=lambda name: name != objective)[:_SWEEP_COLUMNS]
    rows = [
        (
            *map(setting, row.settings.values()),
            *(setting(row.values.get(name)) for name in names),
            row.status,
            row.message or (counted(len(row.warnings), "warning") if row.warnings else ""),
        )
        for row in finished.rows
    ]
    print_table((*keys, *names, "status", ""), rows, range(len(keys) + len(names)))
    counts = ", ".join(f"{count} {status}" for status, count in Counter(row.status for row in finished.rows).items())
    warned = [row for row in finished.rows if row.warnings]
    for row in warned[:_WARNED_POINTS]:
        for warning in row.warnings:
            print(f"Warning, {describe_settings(row.settings)}: {warning}")
    if len(warned) > _WARNED_POINTS:
        print(f"The warnings of {len(warned) - _WARNED_POINTS} more points are in the table.")
    counts += f"; {len(warned)} with warnings" if warned else ""
    print(f"{len(rows)} points ({finished.solved} solved now): {counts}. Table and plots: {out}")
    if objective and (best := finished.best):
        value = f"{setting(best.numbers[objective])} {finished.units.get(objective, '')}".strip()
        print(f"Best: {describe_settings(best.settings)}, with {objective} = {value}")
        for warning in best.warnings:
            print(f"Warning, at the best point: {warning}")
    elif objective:
        print("Best: none, as no point passes.")
