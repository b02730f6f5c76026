"""The commented case file that `brakelab init` prints."""

from brakelab.report.inline_toml import inline_toml
from brakelab.study.case import Case
from brakelab.study.evaluate import summary_of
from brakelab.study.outline import Row, outline


def starter_file(name: str, kind: type[Case]) -> str:
    lines = [
        f"# {summary_of(kind)}",
        '# A number may carry any unit of its kind, in quotes: "0.5 in".',
        f"case = {inline_toml(name)}",
    ]
    if kind.example:
        return "\n".join([*lines, kind.example.strip(), ""])
    for row in outline(kind()):
        notes = [row.description, row.limits, "assumed" if row.assumed else ""]
        lines += ["", "# " + "; ".join(filter(None, notes)), _assignment(row)]
    return "\n".join([*lines, ""])


def _assignment(row: Row) -> str:
    if row.value is None:
        return f"# {row.key} =" + (f"  ({row.unit})" if row.unit else "")
    if row.unit and isinstance(row.value, float):
        return f'{row.key} = "{row.value!r} {row.unit}"'.replace(".0 ", " ", 1)
    return f"{row.key} = {inline_toml(row.value)}"
