"""Numbers as people write them: decimal points or commas, and marks between thousands."""

import re

from brakelab.core.errors import InputError

NUMBER = r"[-+−]?(?:[0-9]+(?:[.,'’][0-9]+|[ \xa0\u202f][0-9]{3}(?![0-9]))*[.]?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
_GROUPED = r"[-+]?[1-9][0-9]{{0,2}}(?:[{0}][0-9]{{3}})+"


def decimal_mark(text: str) -> str | None:
    """The decimal mark that a number proves. '1,250' and '1.250' prove none."""
    marks = re.findall("[.,]", text)
    if not marks:
        return None
    if len(set(marks)) == 2:
        return str(marks[-1])
    if len(marks) > 1:
        return "." if marks[0] == "," else ","
    return None if re.fullmatch(_GROUPED.format(".,"), text.strip().replace("−", "-")) else str(marks[0])


def read_number(text: str, mark: str | None = None) -> float:
    """Read text that matches `NUMBER`. With no `mark` known, '1.250' is a decimal and '1,250' is refused."""
    mark = mark or decimal_mark(text)
    if mark is None and "," in text:
        decimal, thousands = text.replace(",", "."), text.replace(",", "")
        raise InputError(f"the comma in '{text}' is ambiguous; write {decimal} or {thousands}")
    mark = mark or "."
    grouping = ("," if mark == "." else ".") + "'’ \xa0\u202f"
    whole, _, fraction = text.replace("−", "-").partition(mark)
    if any(sign in whole for sign in grouping) and re.fullmatch(_GROUPED.format(grouping), whole):
        whole = re.sub(f"[{grouping}]", "", whole)
    try:
        return float(f"{whole}.{fraction}" if mark in text else whole)
    except ValueError:
        raise InputError(f"'{text}' is not a number; write it like 1234.5") from None
