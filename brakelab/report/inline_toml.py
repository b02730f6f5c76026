"""A value as TOML on one line, the way the manual writes it."""

from collections.abc import Mapping
from typing import Any

import tomlkit


def inline_toml(value: Any) -> str:
    """A table's keys that are None are left out, as TOML has no such value."""
    if isinstance(value, Mapping):
        pairs = ", ".join(
            f"{tomlkit.key(key).as_string()} = {inline_toml(member)}"
            for key, member in value.items()
            if member is not None
        )
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(inline_toml, value))}]"
    return str(tomlkit.item(value).as_string())
