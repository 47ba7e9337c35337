"""Keep the product's compiled packs between runs, as Python keeps its bytecode.

An entry is used only for the very same rule files and code, so what runs is what is published.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from joistcheck.collector import collector_paused
from joistcheck.language.compiled import CompiledPack
from joistcheck.standards.load_tables import data_file

_ENGINE = Path(__file__).parents[1]
_COMPILED_FROM = ("language", "facts", "plan", "units", "standards", "statics", "site")


def cached(pack_id: str, digest: str, build: Callable[[], CompiledPack]) -> CompiledPack:
    if (folder := _folder()) is None:
        return build()
    install = hashlib.sha256(f"{_ENGINE}{sys.version}".encode()).hexdigest()[:12]
    path = folder / f"{pack_id}-{install}.pickle"
    key = hashlib.sha256(f"{digest}{_code_stamp()}".encode()).digest()
    if compiled := _read(path, key):
        return compiled
    compiled = build()
    with suppress(OSError):
        _write(path, key, pickle.dumps(compiled, pickle.HIGHEST_PROTOCOL))
    return compiled


def _folder() -> Path | None:
    """None when caching is off, or when somebody else could write to the folder."""
    if (chosen := os.environ.get("JOISTCHECK_CACHE")) == "":
        return None
    try:
        base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
        folder = Path(chosen or Path(base or Path.home() / ".cache", "joistcheck"))
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):
        return None
    if hasattr(os, "geteuid") and (status.st_uid != os.geteuid() or status.st_mode & 0o022):
        return None
    return folder


@cache
def _code_stamp() -> str:
    folders = (root for name in _COMPILED_FROM for root in os.walk(_ENGINE / name))
    paths = [f"{root}/{name}" for root, _, names in folders for name in names if name[-3:] == ".py"]
    stats = map(os.stat, [*sorted(paths), str(data_file())])
    return repr([(stat.st_size, stat.st_mtime_ns) for stat in stats])


@collector_paused()
def _read(path: Path, key: bytes) -> CompiledPack | None:
    try:
        data = path.read_bytes()
        body = memoryview(data)[64:]
        if data[:64] != key + hashlib.sha256(body).digest():
            return None
        compiled: CompiledPack = pickle.loads(body)
    except Exception:
        return None
    return compiled


def _write(path: Path, key: bytes, body: bytes) -> None:
    partial = path.with_suffix(f".{os.urandom(6).hex()}")
    try:
        partial.write_bytes(key + hashlib.sha256(body).digest() + body)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
