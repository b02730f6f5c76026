"""Asking for pictures, and getting either them or the reason why there are none."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from brakelab.core.errors import ComputeError
from brakelab.core.fields import Fields
from brakelab.core.findings import Chart
from brakelab.core.isolation import call_isolated
from brakelab.geometry.part import Part
from brakelab.report.model_data import ModelView
from brakelab.report.surfaces import PartSurfaces, part_surfaces, tessellate

MODEL_PICTURE = "model.png"
_ANCHORS = 12


@dataclass(frozen=True)
class Picture:
    file_name: str
    caption: str
    data: bytes


def render(function: str, *arguments: Any) -> Any:
    try:
        return call_isolated(f"brakelab.report.render:{function}", *arguments, timeout=600)
    except ComputeError as error:
        raise ComputeError(
            f"VTK could not draw, most likely for want of a usable OpenGL ({error}); `brakelab doctor` says what to "
            "install"
        ) from None


def draw(parts: Mapping[str, PartSurfaces], fields: Sequence[Fields], model: ModelView | None = None) -> list[Picture]:
    """The pictures of a run. Raises `ComputeError` if there is no OpenGL."""
    return list(render("render_all", parts, fields, model)) if parts or fields or model else []


def prepare_drawing() -> None:
    with suppress(ComputeError):  # `draw` will tell of it
        render("prepare")


def draw_charts(charts: Sequence[Chart]) -> list[Picture]:
    try:
        return list(render("render_charts", charts)) if charts else []
    except ComputeError:
        from brakelab.report.charts import chart_pictures

        return chart_pictures(charts)


def numbered_picture(part: Part) -> bytes:
    """A PNG of the part with the numbers by which a case file selects its faces."""
    anchors = []
    for face in part.shape.Faces():
        surface = tessellate(face, part.extent)
        centres = surface.points[surface.triangles].mean(axis=1) if len(surface.triangles) else np.zeros((1, 3))
        centres = centres[np.argsort(np.linalg.norm(centres - centres.mean(axis=0), axis=1))]
        anchors.append(centres[np.linspace(0, len(centres) - 1, _ANCHORS).astype(int)])
    return bytes(render("render_numbers", part_surfaces(part), np.array(anchors)))
