"""A page's header and footer, which are printed on every sheet of paper and so hold notes."""

import re
from collections.abc import Iterable, Iterator

from joistcheck.readers.schedule.grid import Remark

_CODE = re.compile(r'&(?:"[^"]*"|K[\dA-F]{6}|K\d\d[-+]\d{3}|\d{1,3}|\[\w+]|.)', re.S)
_PAGE_NUMBER = re.compile(r"(?:\W|\d|page|sheet|of)*", re.I)


def parts_of(coded: str) -> list[str]:
    """Excel's left, centre and right, without the codes for fonts, dates and page numbers."""
    stands_for = {"&&": "&", "&L": "\0", "&C": "\0", "&R": "\0"}
    return _CODE.sub(lambda code: stands_for.get(code[0], ""), coded).split("\0")


def notes_in(parts: Iterable[str]) -> Iterator[Remark]:
    for text in dict.fromkeys(" ".join(part.split()) for part in parts):
        if not _PAGE_NUMBER.fullmatch(text):
            yield Remark(None, None, "page margin", text)
