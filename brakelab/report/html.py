"""Reports as single HTML files that need no network."""

from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from html import escape

from jinja2 import Environment, PackageLoader, StrictUndefined
from latex2mathml.converter import convert
from markupsafe import Markup

from brakelab.core.fields import Fields
from brakelab.report import text
from brakelab.report.pictures import MODEL_PICTURE, Picture
from brakelab.report.surfaces import PartSurfaces
from brakelab.report.web_view import view_data
from brakelab.study.result import Result


def _data_address(picture: Picture) -> str:
    return f"data:image/{picture.file_name.rpartition('.')[2]};base64,{b64encode(picture.data).decode()}"


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("brakelab.report"), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    templates.filters |= {
        function.__name__: function
        for function in (
            text.number,
            text.percent,
            text.signed,
            text.unit,
            text.setting,
            text.words,
            text.region_size,
            text.vector,
            text.totals,
            text.governing,
            text.verification_remarks,
        )
    }
    templates.filters |= {"typeset": lambda latex: Markup(convert(rf"\displaystyle {latex}")), "address": _data_address}
    return templates


def report_page(
    fields: Sequence[Fields], parts: Mapping[str, PartSurfaces]
) -> Callable[[Result, Sequence[Picture], Sequence[Picture]], str]:
    """Does what it can before the pictures are there. The rest takes the result, its pictures and its charts."""
    view, page = view_data(fields, parts), _templates().get_template("report.html")

    def completed(result: Result, pictures: Sequence[Picture], charts: Sequence[Picture]) -> str:
        by_name = {picture.file_name: picture for picture in pictures}
        model = by_name.pop(MODEL_PICTURE, None) or by_name.pop(f"part-{next(iter(parts), '')}.png", None)
        # Each model's own field, close up where it has a close-up.
        stems = [f"{each.name}-{each.shown}" for each in fields]
        main = [by_name.pop(f"{stem}-detail.png", None) or by_name.pop(f"{stem}.png", None) for stem in stems]
        return page.render(
            result=result,
            model_picture=model,
            field_pictures=list(filter(None, main)),
            pictures=list(by_name.values()),
            charts=charts,
            view=view,
        )

    return completed


def index_html(outcomes: Mapping[str, Result | str], links: Mapping[str, str]) -> str:
    """One page over many cases. An outcome is a result, or the error that prevented one."""
    failed = [name for name, outcome in outcomes.items() if isinstance(outcome, str) or not outcome.checks_passed]
    return _templates().get_template("index.html").render(outcomes=outcomes, failed=failed, links=links)


def _framed(page: str, height: int) -> str:
    return f'<iframe srcdoc="{escape(page)}" style="width:100%;height:{height}px;border:0"></iframe>'


def notebook_html(result: Result) -> str:
    from brakelab.report.charts import chart_pictures  # Matplotlib is slow to import

    return _framed(report_page(result.fields, {})(result, (), chart_pictures(result.charts)), 900)


def notebook_view(fields: Fields, field: str | None) -> str:
    return _framed(_templates().get_template("view_only.html").render(view=view_data([fields], {}, field)), 700)
