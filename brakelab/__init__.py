"""From parameters to a FEM result that is cross-checked against a closed form.

The public API is the names of this package and of its `fem`, `meshing`, `analytic`, `model`, `analysis` and `assess`.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
