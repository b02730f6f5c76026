"""Who may use the workbench, and which files it may touch."""

import secrets
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware

from brakelab.core.errors import InputError
from brakelab.core.files import require_under
from brakelab.runs.folder import RESULTS

HOST = "127.0.0.1"
STEP_SUFFIXES = (".step", ".stp")
_OWN_PAGE = "default-src 'self'; img-src 'self' data:; base-uri 'self'; form-action 'none'; frame-ancestors 'none'"
_MOST_FOLDERS, _MOST_FILES = 500, 300


def admission(token: str, port: int) -> Middleware:
    """The address carries the token: in its query for the page, and as the first step of its path for all else.

    A cookie would also go to every other server on this machine.
    """
    hosts = {f"{name}:{port}" for name in (HOST, "localhost")}

    @web.middleware
    async def admit(request: web.Request, handler: Handler) -> web.StreamResponse:
        if request.headers.get("Host", "").lower() not in hosts:
            raise web.HTTPForbidden(text="The workbench answers only under the address that it printed.")
        if request.headers.get("Origin", own := f"http://{request.host}") != own:
            raise web.HTTPForbidden(text="The workbench takes no requests from other pages.")
        given = request.path.split("/")[1] or request.query.get("token", "")
        if not secrets.compare_digest(given.encode(errors="replace"), token.encode()):
            raise web.HTTPForbidden(text="Open the whole address that `brakelab ui` printed, with its token.")
        return await handler(request)

    return admit


async def add_headers(_: web.Request, response: web.StreamResponse) -> None:
    response.headers.setdefault("Content-Security-Policy", _OWN_PAGE)
    response.headers.update(
        {"Referrer-Policy": "same-origin", "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
    )


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def path(self, name: str | Path) -> Path:
        """Inside the folder, or refused."""
        try:
            path = (self.root / name).resolve()
        except (OSError, ValueError, RuntimeError):
            raise InputError(f"{str(name)!r} is no possible file name; choose another") from None
        require_under(self.root, path, name)
        return path

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def private(self, name: str) -> Path:
        """Among the workbench's own files."""
        return self.path(Path(".brakelab-ui", name))

    def files(self) -> Iterator[str]:
        """Parts and cases, the shallowest first. Results and hidden folders are passed over."""
        pending, count = [self.root], 0
        for folder in islice(pending, _MOST_FOLDERS):
            try:
                entries = sorted(each for each in folder.iterdir() if not each.name.startswith("."))
            except OSError:
                continue
            pending += [each for each in entries if each.is_dir() and not each.is_symlink() and each.name != RESULTS]
            for each in entries:
                is_wanted = each.suffix.lower() in (*STEP_SUFFIXES, ".toml") and each.name != "pyproject.toml"
                if is_wanted and each.resolve().is_relative_to(self.root) and (count := count + 1) <= _MOST_FILES:
                    yield self.name_of(each)
