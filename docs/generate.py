"""Writes docs/verification.md, docs/masses.md and docs/pictures from the product itself: `make docs`."""

import shutil
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image, ImageOps

import brakelab
from brakelab import report
from brakelab.geometry.component import COMPONENTS
from brakelab.geometry.step.write import facts
from brakelab.report.text import mass_rows, number, percent
from brakelab.runs.verify import verify

DOCS = Path(__file__).parent
INTRODUCTION = """# Verification

Every check of every built-in case at its defaults. `make docs` writes this page; `brakelab verify` gives the same
figures with a full report for each case. [Methods](methods.md) says how each tolerance was chosen.

| case | check | computed | reference | unit | error | tolerance | mesh error | status |
| --- | --- | --: | --: | --- | --: | --: | --: | --- |
"""
MASSES = """# The brakes' masses

From the solids of the assemblies at their defaults, most of whose dimensions and materials are assumed.
`make docs` writes this page.
"""


def save_small(data: bytes, name: str, width: int, trim: bool = False) -> None:
    image = Image.open(BytesIO(data)).convert("RGB")
    image = image.crop(ImageOps.invert(image).getbbox()) if trim else image
    image.thumbnail((width, width), Image.Resampling.LANCZOS)
    image.quantize(256).save(DOCS / "pictures" / name, optimize=True)


def write_pictures() -> None:
    parts = {name: report.part_surfaces(brakelab.component(name).part()) for name in COMPONENTS.names()}
    for picture in report.draw(parts, []):
        save_small(picture.data, picture.file_name.removeprefix("part-"), 480)
    save_small(report.draw({}, brakelab.run("cam-contact").fields)[0].data, "cam-contact.png", 720)
    bracket = brakelab.case(str(DOCS.parent / "examples" / "bracket" / "bracket.toml"))
    save_small(report.draw({}, [], report.model_view(bracket.setup()))[0].data, "model.png", 1100)


def write_brakes() -> None:
    tables = []
    for name, gap in (("ulm-brake", 32), ("electric-brake", 40)):
        (picture,) = report.draw({name: report.part_surfaces(brakelab.component(name, exploded=gap).part())}, [])
        save_small(picture.data, f"{name}-exploded.png", 1000, trim=True)
        rows = "".join(
            f"| {' | '.join(row)} |\n" for row in mass_rows(facts(brakelab.component(name).part())["masses"])
        )
        tables.append(
            f"\n## {name}\n\n| body | count | material | mass of all, kg |\n| --- | --: | --- | --: |\n{rows}"
        )
    (DOCS / "masses.md").write_text(MASSES + "".join(tables), encoding="utf-8")
    for example, chart, name in (
        ("ulm-brake/coupled", "pressure", "ulm-pressure"),
        ("electric-brake/power-lost", "force", "power-lost"),
    ):
        charts = {each.name: each for each in brakelab.run(DOCS.parent / "examples" / f"{example}.toml").charts}
        save_small(report.chart_png(charts[chart]), f"{name}.png", 640)


def write_workbench() -> None:
    from browser import browsing, pixel_of, serving

    with TemporaryDirectory() as folder:
        shutil.copytree(DOCS.parent / "examples" / "bracket", folder, dirs_exist_ok=True)
        with serving(Path(folder, "bracket.toml")) as server, browsing(server.address) as page:
            page.get_by_text("In all").wait_for()
            save_small(page.screenshot(), "workbench-model.png", 1280)
            page.get_by_role("button", name="Run").click()
            page.locator("#scale").wait_for(timeout=120_000)
            page.mouse.move(*pixel_of(page, [35, 15, 8]))
            save_small(page.screenshot(), "workbench.png", 1280)


def write_verification() -> None:
    with TemporaryDirectory() as folder:
        outcomes = verify([], Path(folder), pictures=False)
    lines = []
    for name, result in outcomes.items():
        if isinstance(result, str):
            raise SystemExit(f"{name}: {result}")
        for check in result.checks:
            # A balance against zero has only rounding to show.
            sides = [
                number(side if abs(side) > 1e-6 * (check.scale or 0) else 0.0)
                for side in (check.computed, check.reference)
            ]
            shares = map(percent, (check.error, check.tolerance, check.mesh_error))
            lines.append(
                "| "
                + " | ".join([name, check.name, *sides, check.unit.replace("*", "·"), *shares, check.status])
                + " |\n"
            )
    (DOCS / "verification.md").write_text(INTRODUCTION + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    write_pictures()
    write_brakes()
    write_workbench()
    write_verification()
