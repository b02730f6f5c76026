"""CadQuery, imported on first use: it takes seconds, and listing or validating components does not need it."""

import sys
from functools import cache
from types import ModuleType
from typing import TYPE_CHECKING, Any

__all__ = ["cq"]
_STAND_IN = ModuleType("vtk")


@cache
def _load() -> Any:
    # OCP imports all of VTK, a third of the time, only to have a few libraries loaded that CadQuery loads anyway.
    stand_in = sys.modules.setdefault("vtk", _STAND_IN)
    try:
        import cadquery
    finally:
        if stand_in is _STAND_IN:
            del sys.modules["vtk"]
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
