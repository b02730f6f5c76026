"""Drawing fields and parts in a PyVista plotter, for pictures and for the viewer alike."""

from typing import Any

import numpy as np
import pyvista as pv
from vtkmodules.vtkRenderingCore import vtkActor2D, vtkCoordinate, vtkPolyDataMapper2D

from brakelab.core.arrays import Array, Point, in_space, unit
from brakelab.core.elements import QUARTERS
from brakelab.core.fields import Fields, Mark
from brakelab.report import text
from brakelab.report.surfaces import PartSurfaces, Surface, legend, view_direction

COLOR_MAP = "viridis"
_MARK_COLORS = {"support": "#1f5fd0", "load": "#d62728", "heat": "#ff7f0e"}
_MARK_WORDS = {"support": "blue: supports", "load": "red: loads", "heat": "orange: heat flux"}


def to_grid(fields: Fields) -> Any:
    kind = pv.CellType.QUADRATIC_TETRA if fields.points.shape[1] == 3 else pv.CellType.QUADRATIC_TRIANGLE
    grid = pv.UnstructuredGrid({kind: fields.cells.astype(np.int64)}, in_space(fields.points))
    for name, values in fields.arrays.items():
        grid.point_data[name] = values
    grid.set_active_scalars(fields.shown)
    return grid


def skin(points: Array, facets: Array) -> Any:
    return pv.PolyData.from_regular_faces(points, facets[:, QUARTERS].reshape(-1, 3))


def element_edges(points: Array, facets: Array) -> Any:
    outlines = np.column_stack([np.full(len(facets), 7), facets[:, [0, 3, 1, 4, 2, 5, 0]]])
    return pv.PolyData(points, lines=outlines.ravel())


def creases(surface: Any) -> Any:
    return surface.extract_feature_edges(
        feature_angle=35, non_manifold_edges=False, manifold_edges=False, clear_data=True
    )


def add_colored(
    plotter: Any, surface: Any, values: Array | str, name: str | None, limits: tuple[float, float], flat: bool
) -> None:
    """With no `name` there is no colour bar."""
    bar = {
        "title": " ", "vertical": False, "position_x": 0.15, "position_y": 0.012, "width": 0.7,
        "height": 0.1, "n_labels": 5, "fmt": "%.4g", "title_font_size": 1, "label_font_size": 26, "color": "black",
    }  # fmt: skip
    if 0 < limits[0] < 1e-3 * limits[1]:
        limits = (0.0, limits[1])
    if limits[1] - limits[0] < 1e-4 * abs(limits[1]) or limits[0] == limits[1]:
        limits = (limits[0] - 1e-3 * (abs(limits[0]) or 1), limits[1] + 1e-3 * (abs(limits[1]) or 1))
    if name:
        _add_footer(plotter, legend(name))
    plotter.add_mesh(
        surface, scalars=values, cmap=COLOR_MAP, clim=limits, scalar_bar_args=bar, name="field",
        lighting=not flat, ambient=0.45, diffuse=0.65, reset_camera=False, show_scalar_bar=bool(name),
    )  # fmt: skip
    add_lines(plotter, creases(surface), "creases")


def _add_footer(plotter: Any, title: str) -> None:
    """A white strip, on which the scale stays legible when the field fills the picture.

    The title is a text of its own, as VTK would set the bar's on top of its numbers.
    """
    corners, mapper, actor = vtkCoordinate(), vtkPolyDataMapper2D(), vtkActor2D()
    corners.SetCoordinateSystemToNormalizedViewport()
    mapper.SetInputData(pv.Rectangle([(0.0, 0.0, 0.0), (1.0, 0.0, 0.0), (1.0, 0.15, 0.0)]))
    mapper.SetTransformCoordinate(corners)
    actor.SetMapper(mapper)
    plotter.add_actor(actor, name="footer", reset_camera=False)
    heading = plotter.add_text(title, position=(0.5, 0.098), viewport=True, font_size=13, color="black", name="legend")
    heading.prop.justification_horizontal = "center"


def add_lines(plotter: Any, lines: Any, name: str | None = None, color: str = "#20242a") -> None:
    if lines.n_points:
        plotter.add_mesh(lines, color=color, line_width=1, name=name, lighting=False, reset_camera=False)


def add_peak(plotter: Any, point: Array, value: float) -> None:
    plotter.add_point_labels(
        point[None], [f"  peak {text.number(value, 4)}"], name="peak", always_visible=True, font_size=26, point_size=12,
        point_color="red", shape_color="white", shape_opacity=0.8, text_color="black",
        bold=False, reset_camera=False,
    )  # fmt: skip


def _nearest_nodes(fields: Fields, places: Array) -> Array:
    offsets = fields.points - places[0]
    return np.asarray(((places - places[0]) @ (-2 * offsets.T) + np.vecdot(offsets, offsets)).argmin(axis=1))


def add_singularities(plotter: Any, fields: Fields, points: Array) -> str:
    """Numbered as the result lists them. Returns the key."""
    if not fields.singularities:
        return ""
    nodes = _nearest_nodes(fields, np.array([each.at for each in fields.singularities]))
    plotter.add_point_labels(
        points[nodes], [f"S{number}" for number in range(1, len(nodes) + 1)], name="singularities",
        always_visible=True, font_size=21, point_size=8, point_color="magenta", text_color="#b000b0",
        shape_color="white", shape_opacity=0.7, margin=1, reset_camera=False,
    )  # fmt: skip
    return "S1, ...: singular edges, whose stress depends on the mesh"


def add_marks(plotter: Any, fields: Fields, points: Array, size: float) -> str:
    """Supports as cubes, and loads as arrows that end on the part. Returns the key to their colours."""
    for number, mark in enumerate(fields.marks):
        if (glyphs := _glyphs(mark.thinned(), fields, points, size)).n_points:
            plotter.add_mesh(
                glyphs, color=_MARK_COLORS[mark.kind], name=f"mark {number}", reset_camera=False, ambient=0.3
            )
    return ", ".join(dict.fromkeys(_MARK_WORDS[mark.kind] for mark in fields.marks))


def _glyphs(mark: Mark, fields: Fields, points: Array, size: float) -> Any:
    if not len(mark.points):
        return pv.PolyData()
    nodes = _nearest_nodes(fields, mark.points)
    places = in_space(mark.points - fields.points[nodes]) + points[nodes]
    if fields.points.shape[1] == 2:
        places[:, 2] = 0.01 * size  # in front of the field
    if mark.kind == "support":
        return pv.PolyData(places).glyph(orient=False, scale=False, factor=0.009 * size, geom=pv.Cube())
    strengths = np.linalg.norm(mark.vectors, axis=1, keepdims=True)
    return arrows(places, 0.06 * size * unit(in_space(mark.vectors)) * np.sqrt(strengths / strengths.max()))


def arrows(tips: Array, shafts: Array) -> Any:
    tails = pv.PolyData(tips - shafts)
    tails["arrows"] = shafts
    return tails.glyph(orient="arrows", scale="arrows", geom=pv.Arrow(shaft_radius=0.025, tip_radius=0.08))


def add_caption(plotter: Any, *lines: str, size: int = 12) -> None:
    caption = plotter.add_text(
        "\n".join(filter(None, lines)),
        position=(12, plotter.window_size[1] - 10),
        font_size=size,
        color="black",
        name="caption",
    )
    caption.prop.justification_vertical = "top"
    caption.prop.background_color, caption.prop.background_opacity = "white", 0.8


def polydata(surface: Surface) -> Any:
    return pv.PolyData.from_regular_faces(surface.points, surface.triangles)


def add_surface(plotter: Any, surface: Surface, color: str, opacity: float = 1.0, ambient: float = 0.2) -> None:
    shape = polydata(surface)
    plotter.add_mesh(
        shape, color=color, smooth_shading=True, specular=0.25, ambient=ambient, diffuse=1.2 - ambient, opacity=opacity
    )
    add_lines(plotter, shape.extract_feature_edges(feature_edges=False, non_manifold_edges=False, manifold_edges=False))


def add_part(plotter: Any, part: PartSurfaces) -> None:
    for surface in part.surfaces:
        add_surface(plotter, surface, surface.color)
    aim(plotter, np.vstack([surface.points for surface in part.surfaces]), view_direction(part.view, part.up), part.up)


def aim(
    plotter: Any, points: Array, view: Point, up: Point, window: tuple[Point, float] | None = None, fill: float = 0.9
) -> None:
    """A parallel view that holds all the points, or a window's centre and half-height."""
    eye = unit(np.array(view, dtype=float))
    right = unit(np.cross(up, eye))
    frame = np.array([right, np.cross(eye, right), eye])
    low, high = (points @ frame.T).min(axis=0), (points @ frame.T).max(axis=0)
    centre, aspect = (low + high) / 2 @ frame, plotter.window_size[0] / plotter.window_size[1]
    half = max((high - low)[0] / aspect / 0.76, (high - low)[1] / fill) / 2
    if window:
        centre, half = in_space(np.array(window[0], dtype=float)), window[1]
    plotter.enable_parallel_projection()
    plotter.camera_position = [centre + 2 * np.linalg.norm(high - low) * eye, centre, up]
    plotter.camera.parallel_scale = half
    plotter.reset_camera_clipping_range()


def aim_at_fields(plotter: Any, fields: Fields, points: Array, window: tuple[Point, float] | None) -> None:
    if fields.points.shape[1] == 2:
        aim(plotter, points, (0, 0, 1), (0, 1, 0), window, fill=0.68)
    else:
        aim(plotter, points, view_direction(fields.view, fields.up), fields.up, window, fill=0.7)
