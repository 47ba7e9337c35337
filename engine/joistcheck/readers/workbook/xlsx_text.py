"""What an XLSX workbook says outside its plain values: styled runs, comments and text boxes."""

import zipfile
from collections.abc import Iterator

from joistcheck.readers.schedule.grid import Remark
from joistcheck.readers.workbook.markup import Attributes, cell_named, links_of, local, walk
from joistcheck.readers.workbook.runs import Effect, Run, Wording, wording_of

_OFF = ("0", "false")
_ALIGNMENTS: dict[str, Effect] = {"superscript": "raised", "subscript": "lowered"}


def effect_of(name: str, values: Attributes) -> Effect:
    """Of one element of a font."""
    if name == "strike":
        return "" if values.get("val") in _OFF else "struck"
    return _ALIGNMENTS.get(values.get("val", ""), "") if name == "vertAlign" else ""


class RichText:
    """Gathers the runs of a shared or an inline string."""

    def __init__(self) -> None:
        self.runs: list[Run] = []
        self.effect: Effect = ""
        self.in_text = self.is_phonetic = False

    def start(self, name: str, values: Attributes) -> None:
        self.in_text = name == "t" and not self.is_phonetic
        if name == "r":
            self.effect = ""
        elif name == "rPh":
            self.is_phonetic = True
        elif self.effect != "struck":
            self.effect = effect_of(name, values) or self.effect

    def text(self, text: str) -> None:
        if self.in_text:
            self.runs.append(Run(text, self.effect))


def styled_strings(archive: zipfile.ZipFile, part: str) -> dict[str, Wording]:
    """Those shared strings that hold raised or struck characters, by their number."""
    found: dict[str, Wording] = {}
    string, number = RichText(), 0

    def end(name: str) -> None:
        nonlocal string, number
        string.in_text = False
        if local(name) == "si":
            if wording := wording_of(string.runs):
                found[str(number)] = wording
            string, number = RichText(), number + 1

    walk(
        archive,
        part,
        lambda name, values: string.start(local(name), values),
        end,
        lambda text: string.text(text),
    )
    return found


def remarks_on(archive: zipfile.ZipFile, sheet_part: str) -> Iterator[Remark]:
    links = links_of(archive, sheet_part).values()
    threads = [
        r for kind, part in links if kind == "threadedComment" for r in _Notes(archive, part)
    ]
    yield from threads
    # Excel repeats each thread as a comment, for its older versions.
    threaded = {(remark.row, remark.column) for remark in threads}
    for kind, part in links:
        if kind == "comments":
            yield from (r for r in _Notes(archive, part) if (r.row, r.column) not in threaded)
        elif kind == "drawing":
            yield from _Notes(archive, part)


class _Notes(list[Remark]):
    """The comments or the text boxes of one part. A button's caption is neither."""

    def __init__(self, archive: zipfile.ZipFile, part: str) -> None:
        self.reference, self.words = "", ""
        self.in_text = self.is_button = False
        self.in_corner, self.axis, self.corner = False, "", dict[str, str]()
        self.authors: list[str] = []
        walk(archive, part, self._start, self._end, self._text)

    def _start(self, name: str, values: Attributes) -> None:
        name = local(name)
        self.in_text = name in ("t", "text", "author")
        self.axis = name if self.in_corner else ""
        if name.endswith("Anchor"):
            self.corner = {}
        elif name == "from":
            self.in_corner = True
        elif name in ("comment", "threadedComment", "sp", "author"):
            self.reference, self.words = values.get("ref", ""), ""
            self.is_button = bool(values.get("macro"))
        elif name == "compatExt":
            self.is_button = True
        elif name in ("p", "br"):
            self.words += " "

    def _text(self, text: str) -> None:
        if self.in_text:
            self.words += text
        elif self.axis:
            self.corner[self.axis] = self.corner.get(self.axis, "") + text

    def _end(self, name: str) -> None:
        self.in_text, self.axis = False, ""
        self.in_corner &= local(name) != "from"
        if local(name) == "author":
            self.authors.append(self.words)
        elif local(name) == "comment":  # Excel begins each with its author's name, on a line alone
            for author in self.authors:
                self.words = self.words.removeprefix(f"{author}:\n").removeprefix(f"{author}:\r")
        if local(name) not in ("comment", "threadedComment", "sp"):
            return
        if (words := " ".join(self.words.split())) and self.reference:
            row, column = cell_named(self.reference.partition(":")[0])
            self.append(Remark(row + 1, column, "comment", words))
        elif words and not self.is_button:
            if self.corner.keys() >= {"row", "col"}:
                row, column = int(self.corner["row"]), int(self.corner["col"])
                self.append(Remark(row + 1, column, "text box", words))
            else:
                self.append(Remark(None, None, "text box", words))
