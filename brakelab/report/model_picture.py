"""The picture of the model: two opposite views, over a key with each region's size and what acts on it."""

from io import BytesIO
from textwrap import fill
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.transforms import IdentityTransform

from brakelab.core.arrays import Array, Point
from brakelab.report import scene
from brakelab.report.model_data import ModelView

_DPI, _LINE = 110, 37
"""The second is the height of a line of the key, in pixels."""


def add_model(plotter: Any, model: ModelView, view: Point) -> None:
    """The rest of the part is seen through, so that a loaded bore or a heated joint shows."""
    shown = [model.corners]
    if model.rest:
        scene.add_surface(plotter, model.rest, model.rest.color, opacity=0.35, ambient=0.6)
    for patch in model.patches:
        if patch.surface:
            scene.add_surface(plotter, patch.surface, patch.color, opacity=0.85, ambient=0.6)
        for points in patch.lines:
            plotter.add_lines(points, color=patch.color, width=6, connected=True)
        for mark in patch.arrows:
            if len(mark.points):
                arrows = scene.arrows(mark.points, mark.vectors)
                plotter.add_mesh(arrows, color=np.multiply(0.55, to_rgb(patch.color)), ambient=0.3)
                shown.append(arrows.points)
    scene.aim(plotter, np.vstack(shown), view, model.up)
    plotter.add_axes()


def with_key(views: Array, model: ModelView) -> bytes:
    entries = [(fill(patch.label, 105), patch.color) for patch in model.patches] + [(fill(model.footer, 105), "")]
    key_height = _LINE * (1 + sum(label.count("\n") + 1 for label, _ in entries))
    height, width = len(views) + key_height, views.shape[1]
    with rc_context({"text.parse_math": False}):
        figure = Figure(figsize=(width / _DPI, height / _DPI), dpi=_DPI)
        figure.figimage(views, 0, key_height, zorder=-1)
        level = key_height - _LINE / 2
        for label, color in entries:
            if color:
                figure.add_artist(Rectangle((20, level - 24), 30, 24, color=color, transform=IdentityTransform()))
            figure.text(62 / width, level / height, label, va="top", fontsize=17, linespacing=1.45)
            level -= _LINE * (label.count("\n") + 1)
        figure.savefig(picture := BytesIO(), format="png", dpi=_DPI)
    return picture.getvalue()
