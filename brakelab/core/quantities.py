"""Parameter types that carry a unit. A bare number is in that unit; a string may be in any unit of its kind."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BeforeValidator, GetCoreSchemaHandler
from pydantic_core import core_schema

from brakelab.core.errors import InputError, NotWholeError
from brakelab.core.expressions import evaluate, names_in
from brakelab.core.units import read_quantity


@dataclass(frozen=True)
class Unit:
    """Marks a float with its unit: `Annotated[float, Unit("N/mm")]`.

    With `variables`, the type is `float | str`, and an expression in those variables is kept as text.
    """

    symbol: str
    variables: str = ""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(self._read, handler(source))

    def _read(self, value: object) -> float | str:
        if isinstance(value, str) and self._is_expression(value):
            evaluate(value, dict.fromkeys(self.variables, 1.0), finite=False)
            return value
        return read_quantity(value, self.symbol)

    def _is_expression(self, text: str) -> bool:
        try:
            return bool(self.variables and names_in(text) & set("xyzt"))
        except InputError:
            return False


def _whole_number(value: object) -> int:
    number = read_quantity(value, "")
    if number != round(number):
        raise NotWholeError(f"give a whole number, not {number:g}")
    return round(number)


Count = Annotated[int, BeforeValidator(_whole_number)]
Number = Annotated[float, Unit("")]
Length = Annotated[float, Unit("mm")]
Area = Annotated[float, Unit("mm^2")]
Angle = Annotated[float, Unit("deg")]
Force = Annotated[float, Unit("N")]
Torque = Annotated[float, Unit("N*m")]
Stress = Annotated[float, Unit("MPa")]
Time = Annotated[float, Unit("s")]
Temperature = Annotated[float, Unit("degC")]
Mass = Annotated[float, Unit("kg")]
Speed = Annotated[float, Unit("m/s")]
Acceleration = Annotated[float, Unit("m/s^2")]
AngularSpeed = Annotated[float, Unit("rad/s")]
Inertia = Annotated[float, Unit("kg*m^2")]
Density = Annotated[float, Unit("kg/m^3")]
FilmCoefficient = Annotated[float, Unit("W/(m^2*K)")]
Position = tuple[Length, Length, Length]

ABSOLUTE_ZERO = -273.15
JOULES_PER_KWH = 3.6e6
