"""Curves as pictures. They need no OpenGL."""

from collections.abc import Sequence
from io import BytesIO

from matplotlib import rc_context
from matplotlib.figure import Figure

from brakelab.core.findings import Chart
from brakelab.report.pictures import Picture

_STYLES = {"line": "-", "dashed": "--", "points": "o", "marked": "o-"}
_MAX_LEGEND = 12


def chart_png(chart: Chart) -> bytes:
    with rc_context({"text.parse_math": False, "font.size": 12}):
        figure = Figure(figsize=(7, 4.6), layout="constrained")
        axes = figure.subplots()
        for curve in chart.curves:
            axes.plot(curve.x, curve.y, _STYLES[curve.style], label=curve.label, markersize=3.5)
        for (label, level), color in zip(chart.limits.items(), ("firebrick", "black", "grey") * 4, strict=False):
            axes.axhline(level, color=color, linestyle=":", label=label)
        axes.set(title=chart.title, xlabel=chart.x_label, ylabel=chart.y_label)
        axes.grid(alpha=0.3)
        axes.spines[["top", "right"]].set_visible(False)
        if 1 < len(chart.curves) + len(chart.limits) <= _MAX_LEGEND:
            figure.legend(loc="outside lower center", ncols=3, frameon=False)
        picture = BytesIO()
        figure.savefig(picture, format="png", dpi=130)
    return picture.getvalue()


def chart_pictures(charts: Sequence[Chart]) -> list[Picture]:
    return [Picture(f"{chart.name}.png", chart.title, chart_png(chart)) for chart in charts]
