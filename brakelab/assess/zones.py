"""How findings name the zones of a model, which are its distinct materials."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from brakelab.fem.domain import Domain


def zone_labels(domain: Domain) -> list[str]:
    """What tells the margins of one material from those of another; nothing if there is only one."""
    names = [material.name for material, _ in domain.zones]
    if len(names) == 1:
        return [""]
    return [name if name and names.count(name) == 1 else f"material {number}" for number, name in enumerate(names, 1)]


def zone_subject(domain: Domain, zone: int) -> str:
    """The start of a sentence."""
    material, cells = domain.zones[zone]
    return f"The material of '{domain.mesh.bodies[domain.mesh.body_of_cell[cells[0]]]}', {material.label},"
