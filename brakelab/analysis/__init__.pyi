from .conduction import Conduction as Conduction
from .modes import Eigenmodes as Eigenmodes
from .states import HeatState as HeatState
from .states import ModeState as ModeState
from .states import StaticState as StaticState
from .static import Static as Static
