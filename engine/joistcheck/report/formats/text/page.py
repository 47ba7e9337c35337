"""Lines for a terminal: wrapped, coloured, and with no control character of a user's."""

import textwrap
from collections.abc import Collection, Iterable
from functools import cached_property

from joistcheck.report.formats import RenderOptions
from joistcheck.report.marks import Marks, fitted, listed
from joistcheck.report.model import Report
from joistcheck.report.wording import Citations
from joistcheck.terminal import printable

_STYLES = {
    "fail": "1;31",
    "undetermined": "1;33",
    "waived": "1;35",
    "pass": "1;32",
    "unchecked": "1",
    "bold": "1",
    "dim": "2",
}


class Page:
    def __init__(self, report: Report, options: RenderOptions) -> None:
        self.report, self.everything = report, options.passes
        self.width, self._colour = max(options.width, 40), options.colour
        self.cite = Citations(report, sign="")
        self.lines: list[str] = []

    @cached_property
    def marks(self) -> Marks:
        return Marks(self.report.members)

    def line(
        self, lead: str = "", text: str = "", style: str = "", indent: int = 0, hang: int = 0
    ) -> None:
        """`lead` takes the style, and `text` wraps beside it, or at the column `hang`."""
        lead = printable(lead)
        start = " " * indent + lead + (" " if lead and text else "")
        wrapped = start + printable(text)
        if len(wrapped) > self.width:
            wrapped = textwrap.fill(
                wrapped,
                self.width,
                subsequent_indent=" " * (hang or (len(start) if len(start) <= 16 else indent + 2)),
                break_long_words=False,
                break_on_hyphens=False,
            )
        if self._colour and style and (lead := lead.rstrip()):
            wrapped = wrapped.replace(lead, f"\x1b[{_STYLES[style]}m{lead}\x1b[0m", 1)
        self.lines += wrapped.rstrip().split("\n")

    def named(self, marks: Iterable[str], room: int) -> str:
        """The marks within so many characters, or every one with --all."""
        names = self.marks.names(marks)
        return ", ".join(names) if self.everything else fitted(names, room)

    def some(self, items: Collection[str], most: int) -> str:
        return listed(items, None if self.everything else most)
