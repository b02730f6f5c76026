"""The two ways in which a run can end without a result."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Self


class BrakelabError(Exception):
    """Base of every error that brakelab raises on purpose."""

    exit_status = 3


class InputError(BrakelabError, ValueError):
    """The input is wrong, and the message says what to change. `key` is the dotted parameter at fault, if one is.

    What to change may be given apart, as the `mend`, for callers that quote the fault and have other advice.
    """

    exit_status = 2

    def __init__(self, reason: str, key: str = "", *, mend: str = "") -> None:
        super().__init__(reason, key)
        self._fault = reason
        self.reason = f"{reason}; {mend}" if mend else reason
        self.key = key

    def __str__(self) -> str:
        return f"{self.key}: {self.reason}" if self.key else self.reason

    @property
    def without_mend(self) -> str:
        return f"{self.key}: {self._fault}" if self.key else self._fault

    def under(self, *outer_keys: str) -> Self:
        """The same error, of the same class, with its key nested in these."""
        nested = type(self).__new__(type(self))  # a plugin's subclass may take other arguments
        vars(nested).update(vars(self))
        nested.key = ".".join(filter(None, (*outer_keys, self.key)))
        nested.args = (self._fault, nested.key)
        return nested


class UnknownKeyError(InputError):
    """No value would be right, as the key itself is wrong."""


class UnknownUnitError(InputError):
    """The text is no unit at all, rather than one of the wrong kind."""


class NotWholeError(InputError):
    """A count was given a fraction."""


class ComputeError(BrakelabError, RuntimeError):
    """The CAD kernel, the mesher or a solver failed."""


@contextmanager
def keyed(key: str) -> Iterator[None]:
    """Bad input found inside the block is put down to this key."""
    try:
        yield
    except InputError as error:
        raise error.under(key) from None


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
