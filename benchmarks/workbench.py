"""How soon the workbench shows a part of many faces, and answers a click on it."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import cadquery as cq
from browser import browsing, in_page, pixel_of, serving, wait_for_part
from measure import heading, measure, row

_TIMED_CLICK = """
const [x, y] = stage.view.pixelOf(given), start = performance.now();
stage.part.click(stage.view.hit({ offsetX: x, offsetY: y }), {});
return performance.now() - start;
"""


def many_faces() -> None:
    """From the start of each command; the browser's own start counts too."""
    heading("faces", "`inspect`, s", "`ui` until the part is shown, s", "ratio", "a click, ms", "making its region, s")
    plate = cq.Workplane().box(320, 320, 10).faces(">Z").workplane().rarray(10, 10, 32, 32).hole(5)
    with TemporaryDirectory() as folder:
        plate.val().exportStep(str(path := Path(folder, "plate.step")))
        inspected = measure(sys.executable, "-m", "brakelab", "inspect", path).seconds
        start = perf_counter()
        with serving(path) as server, browsing(server.address) as page:
            wait_for_part(page)
            page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
            shown = perf_counter() - start
            click = in_page(page, _TIMED_CLICK, in_hole := [3.4, 6.9, 4])
            page.mouse.click(*pixel_of(page, in_hole))
            start = perf_counter()
            page.get_by_role("button", name="Support").click()
            page.get_by_label("supports.0.on").wait_for()
            row(plate.faces().size(), inspected, shown, shown / inspected, click, perf_counter() - start)
