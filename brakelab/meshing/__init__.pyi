from .generate import mesh_part as mesh_part
from .sides import unbonded as unbonded
from .sizing import Refinement as Refinement
from .structured import even as even
from .structured import extrude as extrude
from .structured import graded as graded
from .structured import grid as grid
