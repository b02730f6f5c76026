"""Gmsh's meshes are kept, so that a part is meshed once while its loads and materials change."""

import os
import pickle
import zipfile
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from tempfile import NamedTemporaryFile
from time import perf_counter

import numpy as np

from brakelab.meshing.job import Job, RawMesh

MAX_BYTES = 500 * 2**20
_WORTH_A_FILE = 1.5
"""Seconds of meshing."""
_IN_MEMORY, _SMALL_NODES = 4, 200_000
_recent: dict[str, RawMesh] = {}


def folder() -> Path | None:
    stated = os.environ.get("BRAKELAB_CACHE", "")
    usual = Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache", "brakelab")
    return None if stated == "off" else Path(os.path.expanduser(stated or usual))  # noqa: PTH111  it may have no home


def cached(job: Job, make: Callable[[], RawMesh]) -> RawMesh:
    source = Path(__file__).with_name("gmsh_process.py").read_bytes()
    key = sha256(pickle.dumps((repr(job), version("gmsh"), source))).hexdigest()
    file = (place := folder()) and place / f"mesh-{key}.npz"
    if not (raw := _recent.pop(key, None) or (file and _read(file))):
        start, raw = perf_counter(), make()
        if file and perf_counter() - start > _WORTH_A_FILE:
            with suppress(OSError):  # a full or foreign disk only costs time
                _write(file, raw)
    if len(raw.points) < _SMALL_NODES:
        _recent[key] = raw
    for old in list(_recent)[:-_IN_MEMORY]:
        _recent.pop(old, None)
    return raw


def _read(file: Path) -> RawMesh | None:
    try:
        with np.load(file) as data:
            names, signatures = data["names"].tolist(), data["signatures"].tolist()
            cells, regions, facets = ([data[key] for key in data if key.startswith(kind)] for kind in ("c", "r", "f"))
            raw = RawMesh(
                data["points"],
                cells,
                dict(zip(names, regions, strict=True)),
                list(zip(signatures, facets, strict=True)),
            )
        file.touch()
    except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
        return None
    return raw


def _write(file: Path, raw: RawMesh) -> None:
    kinds = {"c": raw.cells, "r": list(raw.regions.values()), "f": [facets for _, facets in raw.faces]}
    arrays = {
        f"{kind}{number}": each.astype(np.int32) for kind, own in kinds.items() for number, each in enumerate(own)
    }
    arrays |= {
        "points": raw.points,
        "names": np.array(list(raw.regions)),
        "signatures": np.array([each for each, _ in raw.faces]),
    }
    file.parent.mkdir(parents=True, exist_ok=True)
    with NamedTemporaryFile(dir=file.parent, prefix="mesh-", suffix=".npz", delete=False) as aside:
        np.savez(aside, allow_pickle=False, **arrays)
    Path(aside.name).replace(file)
    total = 0
    for each in sorted(file.parent.glob("mesh-*.npz"), key=lambda each: -each.stat().st_mtime):
        if (total := total + each.stat().st_size) > MAX_BYTES:
            each.unlink()
