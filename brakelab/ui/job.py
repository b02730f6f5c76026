"""One run. It is the command line's own, in a process that can be cancelled and may crash."""

import asyncio
import re
import sys
from pathlib import Path
from secrets import token_hex

from brakelab.core.errors import InputError
from brakelab.runs.folder import digest, write_whole

_KEPT_LINES = 200


class Job:
    """`fingerprint` is that of result.json once the run has ended well; otherwise `failure` says why it did not."""

    def __init__(self, text: str, path: Path, out: Path) -> None:
        self.progress: list[str] = []
        self.fingerprint = self.failure = ""
        self._process: asyncio.subprocess.Process | None = None
        self._is_cancelled = False
        self.task = asyncio.create_task(self._run(text, path, out))

    def cancel(self) -> None:
        self._is_cancelled = True
        if self._process and self._process.returncode is None:
            self._process.terminate()

    async def _run(self, text: str, path: Path, out: Path) -> None:
        copy = path.with_name(f".run-{token_hex(4)}.toml")  # beside it, so that its paths hold
        try:
            write_whole(copy, lambda file: file.write_text(text, encoding="utf-8"))
            status, has_verdict = await self._follow(copy, out)
            if status in (0, 1) and has_verdict:
                self.fingerprint = digest(out / "result.json")
            elif not self._is_cancelled:
                told = [line.removeprefix("Error: ") for line in self.progress if line.startswith("Error: ")]
                self.failure = (
                    told[-1] if told else f"the run ended with status {status}; earlier results are untouched."
                )
        except (OSError, ValueError) as error:
            self.failure = str(error)
        finally:
            copy.unlink(missing_ok=True)

    async def _follow(self, copy: Path, out: Path) -> tuple[int, bool]:
        self._process = process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-m", "brakelab", "run", str(copy), "--out", str(out), "--json"),
            stdin=asyncio.subprocess.DEVNULL,
            stdout=asyncio.subprocess.PIPE,
            stderr=asyncio.subprocess.PIPE,
        )
        assert process.stdout and process.stderr
        if self._is_cancelled:
            self.cancel()
        printed = asyncio.create_task(process.stdout.read())
        async for line in process.stderr:
            self.progress = [
                *self.progress[-_KEPT_LINES:],
                re.sub(r"^\[ *[\d.]+ s\] ", "", line.decode(errors="replace").strip()),
            ]
        return await process.wait(), bool(await printed)


def require_unchanged(out: Path, fingerprint: str) -> None:
    if not (out / "result.json").is_file() or digest(out / "result.json") != fingerprint:
        raise InputError("the last run's files have been replaced or removed; run the case again")
