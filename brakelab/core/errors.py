"""The two ways in which a run can end without a result."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches


class BrakelabError(Exception):
    """Base of every error that brakelab raises on purpose."""

    exit_status = 3


class InputError(BrakelabError, ValueError):
    """The input is wrong, and the message says what to change. `key` is the dotted parameter at fault, if one is."""

    exit_status = 2

    def __init__(self, reason: str, key: str = "") -> None:
        super().__init__(reason, key)
        self.reason = reason
        self.key = key

    def __str__(self) -> str:
        return f"{self.key}: {self.reason}" if self.key else self.reason


class ComputeError(BrakelabError, RuntimeError):
    """The CAD kernel, the mesher or a solver failed."""


@contextmanager
def keyed(key: str) -> Iterator[None]:
    """Bad input found inside the block is put down to this key."""
    try:
        yield
    except InputError as error:
        raise InputError(error.reason, ".".join(filter(None, (key, error.key)))) from None


def fault_of(error: BrakelabError) -> dict[str, str]:
    key, reason = (error.key, error.reason) if isinstance(error, InputError) else ("", str(error))
    return {"key": key, "reason": reason}


def suggest(name: str, known: Iterable[str]) -> str:
    """The end of a sentence about an unknown name: the nearest known one, or else the choices."""
    choices = list(known)
    by_lower_case = {choice.lower(): choice for choice in choices}
    if close := get_close_matches(name.lower(), by_lower_case, n=1):
        return f"did you mean '{by_lower_case[close[0]]}'?"
    if not choices:
        return "none is defined"
    return "choose from " + ", ".join(choices[:30]) + (", ..." if len(choices) > 30 else "")
