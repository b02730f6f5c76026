"""Faults to put into one side of a check, and the names of what then fails."""

from collections.abc import Callable
from dataclasses import dataclass
from pkgutil import resolve_name

import brakelab

OVERLOADED = {
    "wolfrom-ring": (3, {"torque": 60}),
    "carrier-cam": (4, {"force": 25_000}),
    "actuator-case": (3, {"force": 25_000, "proof_load": 1000}),
}
"""A scale and keys for the slow cases. They are linear, so one solve has checks that pass and margins that do not."""
_SOUND = {}


@dataclass(frozen=True)
class Fault:
    """`target` is a function or a method under `brakelab`, and `wrong` makes a faulty one from the right one."""

    target: str
    wrong: Callable

    def put_in(self, monkeypatch):
        path, _, name = f"brakelab.{self.target}".rpartition(".")
        owner = resolve_name(path)
        monkeypatch.setattr(owner, name, self.wrong(getattr(owner, name)))


def changed(target, change):
    """`change` takes the right answer, and gives the wrong one."""
    return Fault(target, lambda right: lambda *given, **keys: change(right(*given, **keys)))


def scaled(target, factor):
    return changed(target, lambda answer: factor * answer)


def failed(checks):
    return {check.name for check in checks if check.status == "failed"}


def passed(checks):
    return {check.name for check in checks if check.status == "passed"}


def negative(margins):
    return {margin.name for margin in margins if margin.margin < 0}


def short_id(value):
    """Of a row in a table of tests: its case, and the names that are to fail."""
    if isinstance(value, set):
        return "+".join(sorted(value))
    return value if isinstance(value, str) else ""


def findings(name, scale, keys):
    """The checks and the margins of a built-in case on one mesh, whose sizes are multiplied by `scale`."""
    case = brakelab.case(name, **keys)
    solution = case.solve(scale)
    return list(case.checks(solution)), list(case.margins(solution))


def sound_findings(name, scale, keys):
    """The same, solved once for all tests. No fault may be in place."""
    if (key := repr((name, scale, keys))) not in _SOUND:
        _SOUND[key] = findings(name, scale, keys)
    return _SOUND[key]
