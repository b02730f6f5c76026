"""From parameters to a FEM result that is cross-checked against a closed form.

The names of this package, and those of `brakelab.fem`, `brakelab.meshing` and `brakelab.analytic`, are the public API.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
