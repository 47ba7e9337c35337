"""What can be asked only once the documents are joined."""

import re
from dataclasses import replace

from joistcheck.plan.reading import Reading
from joistcheck.readers.join.documents import Document, key_of
from joistcheck.readers.join.members import Members
from joistcheck.readers.options import ReadOptions
from joistcheck.readers.understanding import Understanding, read_remark
from joistcheck.readers.understanding.labels import MARK_IN_TEXT, is_title

_TABLES = ("schedule", "bill", "model")


def ask_of_the_job(members: Members, options: ReadOptions, reading: Reading) -> None:
    asking = Understanding(replace(options, companions=()), reading)
    for document in (d for d in members.documents if d.origin.kind in _TABLES):
        became = (m for (d, _), joined in members.became.items() if d is document for m in joined)
        for member in [*members.held.get(document, ()), *became]:
            asking.special(member, member.place)  # no document lists its special loads
        _give_notes(document, members, asking)
    asking.finish()  # each document has already reported the answers that it had no use for


def _give_notes(document: Document, members: Members, asking: Understanding) -> None:
    """A note may name a mark that only another document has."""
    for note in document.origin.reading.notes:
        if is_title(note.text):
            continue
        named = {mark: members.named(document, mark) for mark in MARK_IN_TEXT.findall(note.text)}
        words = MARK_IN_TEXT.sub(lambda m: "" if _is_mark(m[0], members) else m[0], note.text)
        if read_remark(re.sub(r"^\W*\d{1,2}[.)]", "", words)) != ({}, True):
            for member in (member for found in named.values() for member in found):
                asking.ask(member, "remark", note.text, note.source)


def _is_mark(word: str, members: Members) -> bool:
    return any(key_of(word) in document.marks for document in members.documents)
