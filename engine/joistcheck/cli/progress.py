"""One line on a terminal that says what slow work is doing, and for how long."""

import os
import stat
import sys
import threading
import time
from contextlib import suppress
from itertools import cycle
from typing import Any, BinaryIO, Self, cast

from joistcheck.cli.console import takes_escapes
from joistcheck.terminal import printable

_QUIET_SECONDS = 1.0
_TICK_SECONDS = 0.2
_ERASE = "\r\x1b[K"
# With wrapping off, a line longer than the window can still be erased in one stroke.
_NO_WRAP, _WRAP = "\x1b[?7l", "\x1b[?7h"


class Progress:
    """A thread draws the line, so the work pays nothing for it. Leaving the block erases it."""

    def __init__(self) -> None:
        self._began = time.monotonic()
        self._stage = ""
        self._stop = threading.Event()
        self._thread: threading.Thread | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def show(self, stage: str) -> None:
        self._stage = printable(stage)
        if not self._thread and takes_escapes(sys.stderr):
            self._stop.clear()
            self._thread = threading.Thread(target=self._draw, daemon=True)
            self._thread.start()

    def clear(self) -> None:
        """Erase the line until the next `show`. Call it before printing anything."""
        if self._thread:
            self._stop.set()
            self._thread.join()
            self._thread = None

    def giving_way(self, out: BinaryIO) -> BinaryIO:
        """`out`, made to erase the line before its first byte. A pipe may end at the terminal."""
        if not self._thread or stat.S_ISREG(os.fstat(out.fileno()).st_mode):
            return out
        return cast(BinaryIO, _GivingWay(out, self))

    def _draw(self) -> None:
        if self._stop.wait(max(self._began + _QUIET_SECONDS - time.monotonic(), _TICK_SECONDS)):
            return
        with suppress(OSError):  # the terminal has gone, and the work goes on
            for spoke in cycle("|/-\\"):
                line = f"{spoke} {time.monotonic() - self._began:.0f} s  {self._stage}"
                print(_ERASE + _NO_WRAP + line + _WRAP, end="", file=sys.stderr, flush=True)
                if self._stop.wait(_TICK_SECONDS):
                    break
            print(_ERASE, end="", file=sys.stderr, flush=True)


class _GivingWay:
    def __init__(self, out: BinaryIO, progress: Progress) -> None:
        self._out, self._progress = out, progress

    def write(self, data: bytes) -> int:
        if data:
            self._progress.clear()
        return self._out.write(data)

    def writelines(self, lines: Any) -> None:
        for line in lines:
            self.write(line)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._out, name)
