"""Checks that need no formula of the part's own: conservation laws, and two routes to one exact value."""

from __future__ import annotations

from collections.abc import Iterator

from brakelab import fem
from brakelab.analysis.states import ModeState, StaticState
from brakelab.assess.assessment import Assessment
from brakelab.core.findings import EXACT, IDLE, Check
from brakelab.core.solution import Solution

BALANCES = Assessment()
BALANCE_TOLERANCE = 1e-3
"""A converged solve balances far better than this; a lost load or support does not."""
_UNCONSERVED = 0.01
"""By how much what the theory leaves out may change a mode: no more than the mesh may."""


@BALANCES.checks(ModeState)
def _of_modes(state: ModeState) -> Iterator[Check]:
    return mode_checks(state.modes)


@BALANCES.checks(StaticState)
def _of_statics(state: StaticState) -> Iterator[Check]:
    return equilibrium_checks(state.elastic)


def balance_check(name: str, balance: fem.Balance, unit: str, source: str, formula: str) -> Check:
    is_idle = max(abs(balance.computed), abs(balance.reference)) <= BALANCE_TOLERANCE * balance.scale
    return Check(
        name,
        balance.computed,
        balance.reference,
        tolerance=BALANCE_TOLERANCE,
        scale=balance.scale,
        unit=unit,
        source=source,
        formula=formula,
        reason=IDLE if is_idle else None,
    )


def equilibrium_checks(elastic: fem.ElasticSolution) -> Iterator[Check]:
    yield balance_check(
        "force_balance", elastic.force_balance(), "N", "Reactions against loads", r"\sum R + \sum F = 0"
    )
    if elastic.model.form != "axisymmetric":
        formula = r"\sum r \times R + \sum r \times F = 0"
        yield balance_check("moment_balance", elastic.moment_balance(), "N*m", "Reactions against loads", formula)
    yield energy_balance_check(elastic)


def energy_balance_check(elastic: fem.ElasticSolution) -> Check:
    formula = r"\frac{1}{2} \int \sigma : \varepsilon \, dV = \frac{1}{2} \sum F \cdot u"
    return balance_check("energy_balance", elastic.energy_balance(), "J", "Clapeyron's theorem", formula)


def heat_balance_check(heat: fem.HeatSolution) -> Check:
    unit = "J" if heat.is_transient else "W"
    formula = r"\int \rho c \, \Delta T \, dV = \int \oint q \, dA \, dt" if heat.is_transient else r"Q_{out} = Q_{in}"
    return balance_check("heat_balance", heat.heat_balance(), unit, "Conservation of energy", formula)


def exact_check(solution: Solution, name: str, computed: float, source: str, formula: str) -> Check:
    """A value from an exact formula, against the same value by a numerical route."""
    value = solution.values[name]
    return Check(name, computed, value.value, tolerance=EXACT, unit=value.unit, source=source, formula=formula)


def mode_checks(modes: fem.Modes) -> Iterator[Check]:
    yield Check(
        "no_missed_mode",
        modes.found,
        modes.found if modes.counted is None else modes.counted,
        tolerance=0,
        source="The modes that Lanczos's method found below a bound, against the count of a Sturm sequence",
        formula=r"n = \mathrm{neg}(K - \sigma B)",
        reason="the model is too large to factor in this machine's memory" if modes.counted is None else None,
    )
    if modes.state:
        values, others = modes.values[: modes.count], modes.unconstrained[: modes.count]
        worst = int((abs(others - values) / values).argmax())
        yield Check(
            "conservative_loads",
            values[worst] + abs(others[worst] - values[worst]),
            values[worst],
            tolerance=_UNCONSERVED,
            unit=modes.unit,
            source=(
                f"Mode {worst + 1}, against itself with what the theory leaves out: a turning pressure's work along a "
                "free rim, and loads that tip a free part. If they differ, give a force in place of that pressure, or "
                "hold the part by soft springs"
            ),
        )
