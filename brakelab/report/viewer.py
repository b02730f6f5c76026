"""A PyVista window on a result: the field, the deformation, a section plane and the time."""

import os
import sys
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyvista as pv

from brakelab.core.errors import ComputeError, InputError, suggest
from brakelab.core.fields import Fields
from brakelab.report import scene, text
from brakelab.report.html import notebook_view
from brakelab.report.pictures import render
from brakelab.report.surfaces import deformation_scale, deformed_points, is_mode, outer_facets, scalar_names

_ROW, _ROWS, _COLUMN = 34, 16, 260


class Viewer:
    def __init__(self, fields: Fields, field: str | None = None, title: str = "brakelab") -> None:
        self.fields, self.field = fields, field or fields.shown
        self.scale = deformation_scale(fields, self.field)
        self.frame: int | None = None
        self.section: tuple[Any, Any] | None = None
        self._facets, self._ready = outer_facets(fields), False
        self.plotter: Any = pv.Plotter(title=title, window_size=[1200, 800])
        self.plotter.set_background("white")
        self._add_controls()
        self._ready = True
        self.refresh()
        scene.aim_at_fields(self.plotter, fields, deformed_points(fields, self.field, self.scale), fields.overview)

    def _add_controls(self) -> None:
        plotter, names = self.plotter, scalar_names(self.fields)
        for row, name in enumerate(names):
            left, height = 12 + _COLUMN * (row // _ROWS), 700 - _ROW * (row % _ROWS)
            choose = partial(self.set_field, name)
            plotter.add_radio_button_widget(
                choose, "field", value=name == self.field, position=(left, height), size=24, border_size=3
            )
            plotter.add_text(text.words(name), position=(left + 32, height), font_size=10, color="black")
        if self.fields.points.shape[1] == 3:
            height = 690 - _ROW * min(len(names), _ROWS)
            plotter.add_checkbox_button_widget(self.show_section, position=(12, height), size=24, border_size=3)
            plotter.add_text("section plane", position=(44, height), font_size=10, color="black")
        style = {
            "style": "modern",
            "pointa": (0.7, 0.92),
            "pointb": (0.95, 0.92),
            "color": "black",
            "fmt": "%.3g",
            "title_height": 0.022,
            "interaction_event": "always",
        }
        if self.scale:
            limits = (0, 4 * self.scale if self.scale > 1 else 50)
            plotter.add_slider_widget(self.set_scale, limits, value=self.scale, title="deformation scale", **style)
        if times := self.fields.times:
            plotter.add_slider_widget(self.set_time, (0, times[-1]), value=times[-1], title="time, s", **style)

    def set_field(self, name: str) -> None:
        if self._ready:
            self.field, self.frame = name, None
            self.refresh()

    def set_scale(self, scale: float) -> None:
        self.scale = scale
        self.refresh()

    def set_time(self, time: float) -> None:
        if self._ready:
            self.field, self.frame = "temperature", int(np.abs(np.array(self.fields.times) - time).argmin())
            self.refresh()

    def set_section(self, normal: Any, origin: Any) -> None:
        self.section = normal, origin
        self.refresh()

    def show_section(self, wanted: bool) -> None:
        if wanted:
            bounds = np.column_stack([self.fields.points.min(axis=0), self.fields.points.max(axis=0)]).ravel()
            middle = bounds.reshape(3, 2).mean(axis=1).tolist()
            self.plotter.add_plane_widget(
                self.set_section, normal="x", origin=middle, bounds=bounds, color="grey", outline_translation=False
            )
        else:
            self.plotter.clear_plane_widgets()
            self.section = None
            self.refresh()

    def refresh(self) -> None:
        if not self._ready:
            return
        fields, points = self.fields, deformed_points(self.fields, self.field, self.scale)
        values = span = fields.scalars(self.field)
        if self.frame is not None:
            values, span = fields.frames[self.frame], fields.frames
        surface = scene.to_grid(fields) if self.section else scene.skin(points, self._facets)
        surface.points, surface.point_data["shown"] = points, values
        if self.section:
            surface = surface.clip(normal=self.section[0], origin=self.section[1]).extract_surface(
                algorithm="dataset_surface"
            )
        self.shown = surface
        for title in list(self.plotter.scalar_bars.keys()):
            self.plotter.remove_scalar_bar(title)
        if surface.n_points:
            limits = float(span.min()), float(span.max())
            scene.add_colored(self.plotter, surface, "shown", self.field, limits, fields.points.shape[1] == 2)
        if not is_mode(self.field):
            scene.add_peak(self.plotter, points[values.argmax()], float(values.max()))
        size = 3 * fields.overview[1] if fields.overview else float(np.linalg.norm(np.ptp(points, axis=0)))
        key = scene.add_marks(self.plotter, fields, points, size)
        scene.add_caption(
            self.plotter,
            fields.captions.get(self.field, ""),
            key,
            "" if self.frame is None else f"t = {fields.times[self.frame]:.4g} s",
        )


def show(
    fields: Fields, field: str | None = None, *, title: str = "brakelab", screenshot: str | Path | None = None
) -> None:
    """A window; or a PNG; or, in a notebook, a view in the page."""
    if field is not None and field not in scalar_names(fields):
        raise InputError(f"there is no field named '{field}'; {suggest(field, scalar_names(fields))}")
    if screenshot is not None:
        Path(screenshot).write_bytes(render("render_field", fields, field or fields.shown))
    elif "ipykernel" in sys.modules:
        sys.modules["IPython"].display.display_html(notebook_view(fields, field), raw=True)
    elif sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        raise ComputeError("there is no screen to open a window on (DISPLAY is not set); open report.html instead")
    else:
        Viewer(fields, field, title).plotter.show()
