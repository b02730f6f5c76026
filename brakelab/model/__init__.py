"""The user's problem as data: its keys, what they come to on the CAD model, and what is wrong with it."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
