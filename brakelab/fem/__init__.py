"""Mesh + materials + conditions -> fields. This layer knows no part, no mesher and no formula."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
