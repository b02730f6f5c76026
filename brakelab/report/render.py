"""Off-screen pictures. This runs in a process of its own, because VTK crashes where OpenGL is unusable."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from io import BytesIO
from typing import Any

import numpy as np
import pyvista as pv
from PIL import Image
from vtkmodules.vtkCommonCore import vtkUnsignedCharArray

from brakelab.core.arrays import Array, Point, in_space
from brakelab.core.elements import EDGES
from brakelab.core.fields import MODE, Fields, Mark
from brakelab.core.findings import Chart
from brakelab.report import scene, text
from brakelab.report.charts import chart_pictures, chart_png
from brakelab.report.model_data import ModelView
from brakelab.report.model_picture import add_model, with_key
from brakelab.report.pictures import MODEL_PICTURE, Picture
from brakelab.report.surfaces import STEEL, PartSurfaces, deformation_scale, deformed_points, is_mode, outer_facets

SIZE = (1100, 760)
_FRAME_MILLISECONDS, _MOST_MODES = 160, 18


class _Studio:
    """One window for all pictures, as opening one takes longer than drawing."""

    def __init__(self, size: tuple[int, int] = SIZE) -> None:
        self.plotter: Any = pv.Plotter(off_screen=True, window_size=list(size))
        self.plotter.set_background("white")
        self.plotter.show(auto_close=False)
        self.plotter.suppress_rendering = True  # PyVista would draw anew for each thing that is added
        if not self.plotter.render_window.SupportsOpenGL():
            raise RuntimeError("the window has no OpenGL")

    def image(self) -> Image.Image:
        self.plotter.reset_camera_clipping_range()
        (width, height), pixels = self.plotter.window_size, vtkUnsignedCharArray()
        self.plotter.render_window.Render()
        self.plotter.render_window.GetPixelData(0, 0, width - 1, height - 1, 1, pixels, 0)
        image = Image.fromarray(pv.convert_array(pixels).reshape(height, width, 3)[::-1])
        for title in list(self.plotter.scalar_bars.keys()):
            self.plotter.remove_scalar_bar(title)
        self.plotter.clear_actors()
        return image

    def take(self, name: str, caption: str) -> Picture:
        return Picture(f"{name}.png", caption, _encoded(self.image(), "PNG", compress_level=3))


_studio = cache(_Studio)


def prepare() -> None:
    """Opens the window, and has the shaders compiled, while there is nothing to draw yet."""
    points = np.vstack([np.zeros(3), np.eye(3)])
    points = np.vstack([points, points[EDGES[3]].mean(axis=1)])
    fields = Fields(
        "", points, np.arange(10)[None], {"von_mises": points[:, 0]}, marks=(Mark("load", points, points + 1),)
    )
    _draw_field(_studio().plotter, fields, outer_facets(fields), "von_mises", None)
    _studio().image()
    chart_png(Chart("", "", "", "", []))


def render_charts(charts: Sequence[Chart]) -> list[Picture]:
    """They need no OpenGL, but Matplotlib is loaded here already."""
    return chart_pictures(charts)


def _encoded(image: Image.Image, kind: str, **options: Any) -> bytes:
    stream = BytesIO()
    image.save(stream, kind, **options)
    return stream.getvalue()


def render_all(
    parts: Mapping[str, PartSurfaces], all_fields: Sequence[Fields], model: ModelView | None
) -> list[Picture]:
    studio = _studio()
    pictures = [_model_picture(studio, model)] if model else []
    for number, fields in enumerate(all_fields):
        pictures += _field_pictures(studio, fields, main=number == 0)
    for name, part in parts.items():
        scene.add_part(studio.plotter, part)
        pictures.append(studio.take(f"part-{name}", f"The {text.words(name)}, as in its STEP file"))
    return pictures


def _model_picture(studio: _Studio, model: ModelView) -> Picture:
    studio.plotter.window_size, views = [800, 620], []
    for side in (1, -1):
        add_model(studio.plotter, model, tuple(side * np.array(model.view)))
        views.append(np.asarray(studio.image()))
    studio.plotter.window_size = list(SIZE)
    studio.plotter.hide_axes()
    return Picture(MODEL_PICTURE, "Supports, loads and heat, from two sides", with_key(np.hstack(views), model))


def render_field(fields: Fields, name: str) -> bytes:
    studio = _Studio()
    _draw_field(studio.plotter, fields, outer_facets(fields), name, fields.overview)
    return studio.take(name, "").data


def _draw_field(
    plotter: Any, fields: Fields, facets: Array, name: str, window: tuple[Point, float] | None, marks: bool = True
) -> None:
    scale, values = deformation_scale(fields, name, window), fields.scalars(name)
    points = deformed_points(fields, name, scale)
    limits = float(values.min()), float(values.max())
    scene.add_colored(plotter, scene.skin(points, facets), values, name, limits, fields.points.shape[1] == 2)
    if not is_mode(name):
        scene.add_peak(plotter, points[values.argmax()], limits[1])
    singular = scene.add_singularities(plotter, fields, points) if name not in ("displacement", "temperature") else ""
    size = 3 * window[1] if window else float(np.linalg.norm(np.ptp(points, axis=0)))
    key = scene.add_marks(plotter, fields, points, size) if marks else ""
    scene.aim_at_fields(plotter, fields, points, window)
    height = f"the view is {text.number(float(f'{2 * plotter.camera.parallel_scale:.3g}'))} mm high"
    height = f"deformation x {scale:g}, {height}" if scale and not is_mode(name) else height
    scene.add_caption(plotter, fields.captions.get(name, ""), height, key, singular)


def _field_pictures(studio: _Studio, fields: Fields, main: bool) -> Iterator[Picture]:
    plotter, facets, shown, flat = studio.plotter, outer_facets(fields), fields.shown, fields.points.shape[1] == 2
    subject = f"{'The' if fields.name == 'fields' else text.words(fields.name).capitalize() + ':'} {text.words(shown)}"
    if fields.focus:
        _draw_field(plotter, fields, facets, shown, fields.focus, marks=False)
        yield studio.take(f"{fields.name}-{shown}-detail", f"{subject}, close up")
    _draw_field(plotter, fields, facets, shown, fields.overview)
    yield studio.take(f"{fields.name}-{shown}", subject)
    if not main:
        for name in (name for name in ("contact_gap", "contact_state") if name in fields.arrays):
            _draw_field(plotter, fields, facets, name, fields.overview)
            yield studio.take(f"{fields.name}-{name}", f"{text.words(fields.name).capitalize()}: {text.words(name)}")
        return
    if len(modes := [name for name in fields.arrays if name.startswith(MODE)]) > 1:
        yield _mode_sheet(studio, fields, facets, modes[:_MOST_MODES])
    if "temperature" in fields.arrays and "displacement" in fields.arrays:
        _draw_field(plotter, fields, facets, "temperature", fields.overview, marks=False)
        yield studio.take(f"{fields.name}-temperature", "The temperature that causes it")
    is_patch = "contact_pressure" in fields.arrays and "contact_state" not in fields.arrays
    if "displacement" in fields.arrays and not is_patch and shown != "displacement":
        _draw_field(plotter, fields, facets, "displacement", fields.overview)
        yield studio.take(f"{fields.name}-displacement", "Displacement")
    points = in_space(fields.points)
    for suffix, window in [("", fields.overview), *([("-detail", fields.focus)] if fields.focus else [])]:
        plotter.add_mesh(scene.skin(points, facets), color="#dfe3e8" if flat else STEEL, lighting=not flat, ambient=0.3)
        scene.aim_at_fields(plotter, fields, points, window)
        # In a parallel view, a small step towards the eye moves nothing, but keeps the faces from hiding their edges.
        nearer = points - 0.01 * plotter.camera.parallel_scale * np.array(plotter.camera.direction)
        scene.add_lines(plotter, scene.element_edges(nearer, facets), color="#39414d")
        yield studio.take(
            f"mesh{suffix}",
            f"The mesh, {len(fields.cells):,} quadratic elements" + suffix.replace("-detail", ", close up"),
        )
    if fields.times:
        yield _animation(studio, fields, facets)


def _mode_sheet(studio: _Studio, fields: Fields, facets: Array, names: Sequence[str]) -> Picture:
    columns = 2 if len(names) in (2, 4) else 3
    width, height = studio.plotter.window_size = [SIZE[0] // columns, SIZE[1] // columns + 20]
    sheet = Image.new("RGB", (width * columns, height * -(-len(names) // columns)), "white")
    for number, name in enumerate(names):
        points = deformed_points(fields, name, deformation_scale(fields, name))
        scene.add_colored(
            studio.plotter,
            scene.skin(points, facets),
            fields.scalars(name),
            None,
            (0, 1),
            points.shape != fields.points.shape,
        )
        scene.aim_at_fields(studio.plotter, fields, points, None)
        scene.add_caption(studio.plotter, f"{text.words(name)}: {fields.captions.get(name, '')}", size=10)
        sheet.paste(studio.image(), (number % columns * width, number // columns * height))
    studio.plotter.window_size = list(SIZE)
    return Picture(
        f"{fields.name}.png",
        "The modes, coloured by how far each place moves",
        _encoded(sheet, "PNG", compress_level=3),
    )


def _animation(studio: _Studio, fields: Fields, facets: Array) -> Picture:
    points, images = in_space(fields.points), []
    limits = float(fields.frames.min()), float(max(fields.frames.max(), fields.scalars(fields.shown).max()))
    for time, frame in zip(fields.times, fields.frames, strict=True):
        scene.add_colored(
            studio.plotter, scene.skin(points, facets), frame, "temperature", limits, fields.points.shape[1] == 2
        )
        scene.aim_at_fields(studio.plotter, fields, points, fields.overview)
        scene.add_caption(studio.plotter, f"t = {time:.4g} s, highest {frame.max():.4g} °C")
        image = studio.image().resize((SIZE[0] * 2 // 3, SIZE[1] * 2 // 3), Image.Resampling.HAMMING)
        images.append(image.quantize(method=Image.Quantize.FASTOCTREE))
    data = _encoded(images[0], "GIF", save_all=True, append_images=images[1:], duration=_FRAME_MILLISECONDS, loop=0)
    return Picture("animation.gif", "Temperature in time", data)


def render_numbers(part: PartSurfaces, anchors: Array) -> bytes:
    """Two opposite views, each with the numbers of the faces that it shows. `anchors` holds a few points a face."""
    studio, images = _Studio((1000, 900)), []
    solid = pv.merge([scene.polydata(surface) for surface in part.surfaces], merge_points=False)
    for view in ((1.0, -1.3, 1.1), (-1.0, 1.3, -1.1)):
        scene.add_part(studio.plotter, PartSurfaces(part.surfaces, view, (0, 0, 1)))
        towards = np.array(view) * solid.length
        places = {}
        for number, points in enumerate(anchors, 1):
            seen = (point for point in points if not len(solid.ray_trace(point + 1e-4 * towards, point + towards)[0]))
            if (place := next(seen, None)) is not None:
                places[str(number)] = place
        studio.plotter.add_point_labels(
            np.array(list(places.values())), list(places), always_visible=True, font_size=16, shape_color="#ffe680",
            point_color="black", point_size=5, margin=2, text_color="black", reset_camera=False,
        )  # fmt: skip
        studio.plotter.add_axes()
        images.append(np.asarray(studio.image()))
    return _encoded(Image.fromarray(np.hstack(images)), "PNG")


def probe_opengl() -> None:
    _Studio((50, 50))
