from .connection_keys import BoltEntry as BoltEntry
from .connection_keys import ConnectionKeys as ConnectionKeys
from .connection_keys import ContactEntry as ContactEntry
from .connections import PlacedConnections as PlacedConnections
from .heat_keys import HeatKeys as HeatKeys
from .load_keys import LoadKeys as LoadKeys
from .structural import StructuralModel as StructuralModel
from .thermal import ThermalModel as ThermalModel
