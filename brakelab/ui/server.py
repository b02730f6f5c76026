"""The workbench's web server, on this machine's loopback only."""

import asyncio
import inspect
import os
import secrets
import signal
import socket
import webbrowser
from collections.abc import Awaitable
from contextlib import suppress
from pathlib import Path

from aiohttp import web

from brakelab.core.errors import BrakelabError, InputError, fault_of
from brakelab.core.files import ONLY_UNDER, OutsideError
from brakelab.core.machine import MAX_STEP_BYTES
from brakelab.study.case_file import MAX_CASE_FILE_BYTES
from brakelab.ui.guard import HOST, Folder, add_headers, admission
from brakelab.ui.job import require_unchanged
from brakelab.ui.workbench import REQUESTS, Data, Workbench

_STATIC = Path(__file__).with_name("static")
_TYPES = {".js": "text/javascript", ".css": "text/css", ".png": "image/png", ".html": "text/html"}
_REPORT = (
    "sandbox allow-scripts allow-modals; default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
    "script-src 'unsafe-inline'"
)
"""A report has scripts of its own. In the sandbox they are of another origin, which the workbench refuses."""


async def _answered(answer: Awaitable[Data]) -> web.Response:
    try:
        data = await answer
    except BrakelabError as error:
        return web.json_response({"error": fault_of(error)}, status=403 if isinstance(error, OutsideError) else 400)
    except OSError as error:
        return web.json_response({"error": {"key": "", "reason": f"the disk refused: {error.strerror}"}}, status=500)
    return web.json_response(data)


def _file(path: Path, **headers: str) -> web.FileResponse:
    if path.suffix not in _TYPES or not path.is_file():
        raise web.HTTPNotFound
    return web.FileResponse(path, headers={"Content-Type": f"{_TYPES[path.suffix]}; charset=utf-8", **headers})


def application(bench: Workbench, token: str, port: int) -> web.Application:
    async def page(_: web.Request) -> web.Response:
        text = (_STATIC / "index.html").read_text(encoding="utf-8")
        return web.Response(text=text.replace("TOKEN", token), content_type="text/html")

    async def static(request: web.Request) -> web.FileResponse:
        return _file(_STATIC / request.match_info["name"])

    async def result_file(request: web.Request) -> web.StreamResponse:
        try:
            require_unchanged(bench.out, request.query.get("of", ""))
            return _file(
                bench.folder.path(bench.out / request.match_info["name"]), **{"Content-Security-Policy": _REPORT}
            )
        except InputError as error:
            raise web.HTTPForbidden(text=str(error)) from None

    async def call(request: web.Request) -> web.Response:
        method = getattr(bench, request.match_info["name"])
        try:
            bound = inspect.signature(method).bind(**await request.json())
        except (TypeError, ValueError):
            raise web.HTTPBadRequest from None
        return await _answered(method(**bound.arguments))

    async def upload(request: web.Request) -> web.Response:
        if (request.content_length or 0) > MAX_STEP_BYTES:
            reason = f"the file is larger than the limit of {MAX_STEP_BYTES // 2**20} MB"
            return web.json_response({"error": {"key": "", "reason": reason}}, status=413)
        return await _answered(bench.upload(request.query.get("name", ""), request.content.iter_chunked(2**20)))

    app = web.Application(middlewares=[admission(token, port)], client_max_size=4 * MAX_CASE_FILE_BYTES)
    app.on_response_prepare.append(add_headers)
    app.add_routes([
        web.get("/", page),
        web.get(rf"/{token}/{{name:[\w.-]+}}", static),
        web.get(rf"/{token}/results/{{name:[\w.+-]+}}", result_file),
        web.post(f"/{token}/upload", upload),
        web.post(f"/{token}/api/{{name:{'|'.join(REQUESTS)}}}", call),
    ])  # fmt: skip
    return app


def serve(target: Path, port: int, browser: bool) -> None:
    """Until it is interrupted. The folder is `target`, or the one that holds it."""
    if not (target := target.expanduser()).exists():
        raise InputError(f"there is no file or folder '{target}'; check the path")
    folder = Folder(target if target.is_dir() else target.resolve().parent)
    try:
        listener = socket.create_server((HOST, port))
    except (OSError, OverflowError) as error:
        raise InputError(f"cannot listen on port {port} ({error}); choose another, or leave out --port") from None
    os.environ[ONLY_UNDER] = str(folder.root)
    if os.environ.get("BRAKELAB_CACHE") != "off":
        os.environ["BRAKELAB_CACHE"] = str(folder.private("meshes"))
    with listener, Workbench(folder) as bench:
        asyncio.run(_serve(bench, None if target.is_dir() else target.resolve().name, listener, browser))


async def _serve(bench: Workbench, file: str | None, listener: socket.socket, browser: bool) -> None:
    await (bench.open(file) if file else bench.resume())
    token, port, ended = secrets.token_hex(16), listener.getsockname()[1], asyncio.Event()
    with suppress(NotImplementedError):  # Windows has only Ctrl-C
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, ended.set)
    await (runner := web.AppRunner(application(bench, token, port), access_log=None, shutdown_timeout=0.5)).setup()
    try:
        await web.SockSite(runner, listener).start()
        print(address := f"http://{HOST}:{port}/?token={token}", flush=True)
        if browser:
            asyncio.get_running_loop().run_in_executor(None, webbrowser.open, address)
        await ended.wait()
    finally:
        await bench.cancel()
        await runner.cleanup()
