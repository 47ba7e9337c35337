"""Drawings are opened in a process of their own, which a damaged file may crash or hang."""

import contextlib
import importlib
import importlib.util
import logging
import os
import pickle
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from joistcheck.errors import InputError
from joistcheck.sheets import limits

INSTALL = 'pip install ".[drawings]" in the checkout'
_CHILD = "from joistcheck.sheets.apart import serve; serve()"
_REQUEST, _ANSWER = "request", "answer"


def run_apart(job: str, name: str, *arguments: Any) -> Any:
    """Call `module:function` with a file's name and more. Every failure is an InputError."""
    if not all(map(_is_installed, ("ezdxf", "pypdfium2", "pypdf"))):
        raise InputError.at(name, f"a drawing needs the drawings extra: {INSTALL}")
    with tempfile.TemporaryDirectory(prefix="joistcheck-") as folder:
        Path(folder, _REQUEST).write_bytes(pickle.dumps((job, name, arguments)))
        environment = {
            **os.environ,
            "PYTHONPATH": os.pathsep.join(str(Path(entry).resolve()) for entry in sys.path),
            "OPENBLAS_NUM_THREADS": "1",
            "TMPDIR": folder,  # so that a crash leaves nothing behind
        }
        try:
            done = subprocess.run(
                [sys.executable, "-P", "-c", _CHILD],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                timeout=limits.MAX_SECONDS,
            )
        except subprocess.TimeoutExpired:
            cause = f"the drawing takes more than the limit of {limits.MAX_SECONDS} seconds to read"
            raise InputError.at(name, f"{cause}; choose sheets with --sheet") from None
        if done.returncode:
            raise InputError.at(name, "the drawing is damaged or too large: its reader stopped")
        result, problems = pickle.loads(Path(folder, _ANSWER).read_bytes())
    if problems:
        raise InputError(problems)
    return result


def serve() -> None:
    """The child's whole life."""
    _restrain()
    logging.disable()
    job, name, arguments = pickle.loads(Path(_REQUEST).read_bytes())
    module, function = job.split(":")
    result, problems = None, []
    try:
        result = getattr(importlib.import_module(module), function)(name, *arguments)
    except InputError as error:
        problems = error.problems
    except MemoryError:
        problems = InputError.at(name, "the drawing needs more memory than the limit").problems
    except Exception as error:  # the libraries raise every kind on a damaged file
        cause = " ".join(str(error).split())[:160] or type(error).__name__
        problems = InputError.at(name, f"the drawing is damaged or unusual: {cause}").problems
    Path(_ANSWER).write_bytes(pickle.dumps((result, problems)))


def _is_installed(module: str) -> bool:
    try:
        return importlib.util.find_spec(module) is not None
    except (ImportError, ValueError):
        return False


def _restrain() -> None:
    """The limit on processor time also ends a child whose parent was killed."""
    if sys.platform == "win32":
        return
    import resource

    for kind, most in (
        (resource.RLIMIT_DATA, limits.MAX_MEMORY),
        (resource.RLIMIT_CPU, limits.MAX_SECONDS + 10),
        (resource.RLIMIT_CORE, 0),
    ):
        with contextlib.suppress(ValueError, OSError):  # it is lower already
            resource.setrlimit(kind, (most, most))
