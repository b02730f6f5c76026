"""The analyses. Each solves a model on a mesh, and gives typed states of the part."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
