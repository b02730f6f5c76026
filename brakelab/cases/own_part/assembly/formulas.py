"""The closed forms that an assembly is checked against unasked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from brakelab import fem
from brakelab.cases.own_part.assembly.bolt_check import load_factor_check
from brakelab.cases.own_part.assembly.clamps import clamped
from brakelab.cases.own_part.assembly.fit_check import lame_check
from brakelab.cases.own_part.assembly.hertz_check import hertz_check
from brakelab.cases.own_part.assembly.placing import Placing
from brakelab.core.findings import Check
from brakelab.geometry.kernel import cq

if TYPE_CHECKING:
    from brakelab.study.contact_error import ContactErrors


def formula_checks(
    elastic: fem.AssemblySolution,
    estimates: Sequence[ContactErrors],
    placing: Placing,
    owners: Mapping[cq.Shape, str],
    accuracy: float,
) -> Iterator[Check]:
    for contact, tight, estimate in zip(placing.contacts, elastic.tight_interfaces, estimates, strict=True):
        yield from lame_check(elastic, contact, tight, owners)
        if estimate.is_hertzian[estimate.interface.pressure.argmax()]:
            yield from hertz_check(elastic, estimate.interface, accuracy)
    clamps = clamped(elastic, placing.bolts)
    for number, bolt in enumerate(placing.bolts):
        if bolt.entry.preload:
            joints = [elastic.tight_interfaces[its] for own, its in clamps if own == number]
            yield load_factor_check(elastic, number, bolt, joints)
