"""Load the C extension of durable-rules, or say how to get one that loads."""

import importlib
import importlib.util
import os
import shlex
import sys
from types import ModuleType

from joistcheck.errors import InputError

_NAME = "durable_rules_engine"
_RENAME = "-DPyEval_CallObject=PyObject_CallObject"


def load() -> ModuleType:
    try:
        return _import_lazily()
    except ImportError as error:
        if importlib.util.find_spec(_NAME):
            cause = f"durable-rules is installed but does not load ({error}); rebuild it: "
        elif sys.version_info >= (3, 13):
            cause = "checking events needs the `erection` extra, which on this Python is: "
        else:
            cause = "checking events needs the `erection` extra: pip install 'joistcheck[erection]'"
            raise InputError.at("events", cause) from None
        raise InputError.at("events", cause + _build_command()) from None


def _import_lazily() -> ModuleType:
    """It names a function that Python 3.13 removed, but only in callbacks that we never set."""
    if sys.platform == "win32":
        return importlib.import_module(_NAME)
    flags = sys.getdlopenflags()
    sys.setdlopenflags(flags & ~os.RTLD_NOW | os.RTLD_LAZY)
    try:
        return importlib.import_module(_NAME)
    finally:
        sys.setdlopenflags(flags)


def _build_command() -> str:
    """Without the cache, which would hand back the wheel that does not load."""
    install = "-m pip install --force-reinstall --no-cache-dir --no-deps durable-rules==2.0.28"
    if sys.platform == "win32":
        return f'set "CL={_RENAME}" && "{sys.executable}" {install}'
    return f"CPPFLAGS={_RENAME} {shlex.quote(sys.executable)} {install}"
