"""The contacts and the bolts of a case file."""

from __future__ import annotations

import re
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

from brakelab.analytic.bolts import GRADES, THREADS, Thread
from brakelab.core.errors import InputError, suggest
from brakelab.core.parameters import Parameters, parameter
from brakelab.core.quantities import FilmCoefficient, Force, Length, Number, Position


def _plain(name: str) -> str:
    if not re.fullmatch(r"[\w-]{1,60}", name):
        raise InputError("this starts the names of values and files; give up to 60 letters, digits, _ and -")
    return name


Name = Annotated[str, AfterValidator(_plain)]
Code = Annotated[str, BeforeValidator(lambda given: str(given).strip().upper())]


class ContactEntry(Parameters):
    name: Name = parameter("contact", "The start of its values' names")
    between: tuple[str, str] = parameter(..., "Two regions of solids, whose facing surfaces are found; or of faces")
    friction: Number = parameter(0, "Coulomb's coefficient", ge=0, le=2)
    interference: Length = parameter(0, "Normal to the faces, beyond what the geometry has; negative for a clearance")
    conductance: FilmCoefficient | None = parameter(None, "For heat, over the faces that lie on each other", ge=0)


class BoltEntry(Parameters):
    name: Name = parameter("bolt", "The start of its values' names")
    head: str = parameter(..., "The faces that its head bears on")
    nut: str = parameter(..., "Those that its nut bears on, or the wall of a threaded hole")
    size: Code = parameter(..., "A metric coarse thread, from M2 to M24")
    grade: Code = parameter("8.8", "Such as 8.8, 10.9, 12.9 or A2-70", assumed=True)
    preload: Force = parameter(..., "Its tension once all are tightened", ge=0)
    at: Position | None = parameter(None, "A point on its axis, if its faces have several holes")
    washer: Length | None = parameter(None, "The diameter that bears on a plane seat, in place of the head's", gt=0)
    threaded_length: Length = parameter(0, "Of the grip; the rest is plain shank", ge=0)

    def check_inputs(self) -> None:
        for key, known in (("size", THREADS), ("grade", GRADES)):
            if (given := getattr(self, key)) not in known:
                raise InputError(f"there is no {key} '{given}'; {suggest('', known)}", key)
        if self.head == self.nut:
            raise InputError("the head and the nut bear on the same region; give each its own", "nut")

    @property
    def thread(self) -> Thread:
        return THREADS[self.size]

    @property
    def yield_load(self) -> float:
        return GRADES[self.grade].yield_strength(self.thread) * self.thread.stress_area


class ContactKeys(Parameters):
    contacts: tuple[ContactEntry, ...] = parameter((), "Solids that touch, in place of being bonded")


class ConnectionKeys(ContactKeys):
    bolts: tuple[BoltEntry, ...] = parameter((), "Tightened before the loads act")
