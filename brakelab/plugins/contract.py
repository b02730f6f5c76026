"""The test that a plugin's author calls."""

import re
from collections.abc import Iterator
from typing import Any

from brakelab.geometry.component import Component
from brakelab.plugins.catalogue import REGISTRIES, case
from brakelab.study.case import Case
from brakelab.study.evaluate import evaluate, summary_of
from brakelab.study.outline import outline


def _normal(package: str) -> str:
    return re.sub(r"[-_.]+", "-", package).lower()


def check_plugin(package: str) -> None:
    """Raise `AssertionError`, listing the faults, unless all that an installed package registers keeps the contract.

    Each must load, under a free name, and describe itself and its parameters. At its defaults a component must build
    valid solids, and a case must have a check that applies, and fail none.
    """
    faults, found = [], False
    for registry in REGISTRIES:
        entries, problems = registry.survey()
        faults += [problem.message for problem in problems if _normal(problem.package) == _normal(package)]
        for entry in entries:
            if _normal(entry.package) == _normal(package):
                found = True
                faults += [f"the {registry.kind} '{entry.name}' {fault}" for fault in _faults(entry.name, entry.item)]
    if not (found or faults):
        faults.append(f"no installed package named '{package}' registers anything; install it with pip")
    if faults:
        raise AssertionError("\n".join(faults))


def _faults(name: str, item: Any) -> Iterator[str]:
    if not isinstance(item, type):
        return
    if not summary_of(item):
        yield "has no docstring"
    yield from (f"does not describe its parameter '{row.key}'" for row in outline(item) if not row.description)
    try:
        if issubclass(item, Component) and not item().part().volume > 0:
            yield "builds no solid"
        if issubclass(item, Case):
            given = case(name)
            result = evaluate(given)
            if item(**given.model_dump()) != given:
                yield "does not come back equal from its own parameters, which a sweep needs"
            if not result.checks_passed or not any(check.status == "passed" for check in result.checks):
                yield f"must pass a check and fail none at its defaults: {result.verdict}"
    except Exception as error:  # whatever it raises is the finding
        yield f"fails at its defaults: {type(error).__name__}: {error}"
