"""What a failure of Gmsh means for the user's part, where it is, and what to do about it."""

import re

from brakelab.core.errors import ComputeError

_NUMBER = r"\s*(-?[\d.]+(?:e[-+]?\d+)?)\s*"
_MEANINGS = {
    r"did not finish": (
        "it takes too long",
        "leave out threads, lettering and other fine detail there, or give a mesh.size, which waits longer",
    ),
    r"overlapping facets|intersect|PLC|self": (
        "its faces touch or cross, or a curved wall is so thin that its elements do",
        "remove a wall of no thickness; for a thin one, give a mesh.size under √(radius · thickness)",
    ),
    r"periodic|topology|parametri|1D mesh|loop|without elements|too long|recover": (
        "a face or its outline is faulty",
        "remove the sliver face or the tiny edge there, or rebuild that face in your CAD program",
    ),
    r"volume|inverted": ("its elements do not fill the solid", "give a smaller mesh.size"),
}


def refusal(failures: list[ComputeError]) -> ComputeError:
    """After the first failure, as the later attempts are only variations."""
    message, logs = str(failures[0]), [getattr(failure, "log", "") for failure in failures]
    crossings = re.findall(r"intersect at point \(.*", "\n".join(logs))  # only one of the algorithms tells where
    place = _place(" ".join([message, *crossings]), logs[0])
    meanings = (meaning for pattern, meaning in _MEANINGS.items() if re.search(pattern, message, re.IGNORECASE))
    cause, mend = next(meanings, ("it failed", "try a smaller mesh size, or run `brakelab doctor`"))
    return ComputeError(
        f"Gmsh could not mesh the part in {len(failures)} way(s), as {cause}{place} ({message}); {mend}"
    )


def _place(message: str, log: str) -> str:
    """The point that Gmsh names; or the centre of the face that it names, or that it was working on."""
    if point := re.search(rf"\({_NUMBER},{_NUMBER},{_NUMBER}\)", message):
        return f" near {[round(float(each), 2) for each in point.groups()]} mm"
    named = re.findall(r"[sS]urface (\d+)", message)[:1]
    named = named or ([] if "Done meshing 2D" in log else re.findall(r"Meshing surface (\d+)", log)[-1:])
    centre = named and re.search(rf"^Face {named[0]} is at (.*)$", log, re.MULTILINE)
    return f" at the face whose centre is {centre[1]} mm" if centre else ""
