"""What a terminal can show, on Windows too."""

import io
import os
import sys
from typing import TextIO

_VIRTUAL_TERMINAL = 0x0004


def takes_escapes(stream: TextIO | None) -> bool:
    """A Windows console prints escape codes as text until it is asked to obey them."""
    if not stream or not stream.isatty() or os.environ.get("TERM") == "dumb":
        return False
    return sys.platform != "win32" or _turn_on_escapes(stream)


def has_colour(stream: TextIO | None) -> bool:
    return not os.environ.get("NO_COLOR") and takes_escapes(stream)


def write_any_text() -> None:
    """Redirected output is UTF-8, as every report is, and not a code page that lacks ≤."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        encoding = None if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")


def _turn_on_escapes(stream: TextIO) -> bool:
    import ctypes
    import importlib

    try:
        kernel = getattr(ctypes, "windll").kernel32  # noqa: B009 (only Windows has it)
        handle = ctypes.c_void_p(importlib.import_module("msvcrt").get_osfhandle(stream.fileno()))
    except (AttributeError, ImportError, OSError):
        return False
    mode = ctypes.c_ulong()
    return bool(
        kernel.GetConsoleMode(handle, ctypes.byref(mode))
        and kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL)
    )
