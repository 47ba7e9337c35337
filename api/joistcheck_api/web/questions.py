"""What a reader did not understand, and what a person has settled of it."""

from typing import Any

from joistcheck.plan.reading import Question
from joistcheck.readers.targets import known_keys
from joistcheck.readers.understanding.answers import plain as unpunctuated
from joistcheck.report.audit.subject import Subject
from joistcheck.report.wording import plain, sentence

View = dict[str, Any]
_MOST_MARKS = 8


def questions(subject: Subject, submission: dict[str, Any]) -> View:
    reading = subject.report.reading
    mapped = {n.strip(): v.strip() for n, _, v in (t.rpartition("=") for t in submission["map"])}
    # One answer settles every question of its name, so they are asked together.
    alike: dict[str, list[Question]] = {}
    for question in reading.questions:
        alike.setdefault(unpunctuated(question.name), []).append(question)
    named = {*alike, *map(unpunctuated, mapped)}
    unread = dict.fromkeys(c.header for c in reading.columns if c.header and not c.key)
    return {
        "open": [_asked(subject, each) for each in alike.values()],
        "settled": [{"name": name, "value": value} for name, value in mapped.items()],
        "harmless": [header for header in unread if unpunctuated(header) not in named],
        "keys": list(known_keys()),
    }


def _asked(subject: Subject, alike: list[Question]) -> View:
    first = alike[0]
    marks = [mark for question in alike for mark in question.marks]
    return {
        "name": first.name,
        "kind": first.kind,
        "text": plain(first.text),
        "says": plain(sentence(first.message)),
        "example": plain(first.example),
        "mappable": first.mappable,
        "marks": marks and subject.marks(marks, _MOST_MARKS),
        "place": plain(first.places[0]),
    }
