"""A running workbench, and a browser on it, for tests, benchmarks and the manual's picture."""

import json
import shutil
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

_QUIET = "disable-quic no-first-run disable-background-networking disable-component-update disable-sync"


class Server:
    def __init__(self, process):
        self.process, self.address = process, process.stdout.readline().strip()
        self.port, self.token = urlsplit(self.address).port, self.address.rpartition("=")[2]

    def request(self, method, path, body=None, **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=120)
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        response = connection.getresponse()
        return response.status, response.read()

    def ask(self, request, **parameters):
        if request in ("change", "undo", "save", "run"):
            parameters.setdefault("revision", self.ask("state")["revision"])
        return json.loads(self.request("POST", f"/{self.token}/api/{request}", json.dumps(parameters))[1])


@contextmanager
def serving(target):
    with subprocess.Popen(
        [sys.executable, "-m", "brakelab", "ui", str(target), "--no-browser"], stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            yield Server(process)
        finally:
            process.terminate()


@contextmanager
def browsing(address):
    """It fails if the page raises an error or asks anything of another server."""
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=120_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=[f"--{flag}" for flag in _QUIET.split()]
        )
        page, faults = browser.new_page(viewport={"width": 1280, "height": 800}), []
        page.on("pageerror", faults.append)
        page.on(
            "request", lambda each: each.url.startswith((address.partition("?")[0], "data:")) or faults.append(each.url)
        )
        page.goto(address)
        yield page
        assert faults == []


def in_page(page, script, argument=None):
    return page.evaluate(
        f"async (given) => {{ const {{ stage }} = await import(document.baseURI + 'main.js'); {script} }}", argument
    )


def wait_for_part(page):
    in_page(page, "while (!stage.part.shape) await new Promise((done) => setTimeout(done, 20));")


def pixel_of(page, point):
    """Where a person would see this point of the part."""
    (x, y), canvas = in_page(page, "return stage.view.pixelOf(given);", point), page.locator("canvas").bounding_box()
    return canvas["x"] + x, canvas["y"] + y


def drag(page, right, down=0):
    page.mouse.move(800, 400)
    page.mouse.down()
    page.mouse.move(800 + right, 400 + down, steps=3)
    page.mouse.up()
