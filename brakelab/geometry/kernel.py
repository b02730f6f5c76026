"""CadQuery, imported on first use: it takes seconds, and listing or validating components does not need it."""

from functools import cache
from typing import TYPE_CHECKING, Any

__all__ = ["cq"]


@cache
def _load() -> Any:
    import cadquery
    from OCP.Message import Message

    # OpenCASCADE otherwise prints transfer statistics on standard output.
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    return cadquery


class _Deferred:
    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(_load(), name)


if TYPE_CHECKING:
    import cadquery as cq
else:
    cq = _Deferred()
