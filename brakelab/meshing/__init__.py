"""Part -> Mesh: quadratic, with its regions kept and its quality checked. The only layer that knows Gmsh."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
