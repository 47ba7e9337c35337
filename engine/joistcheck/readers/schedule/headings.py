"""One column's heading: its name, its unit, and what `--map` says of it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from joistcheck.errors import InputError, Problem, quoted
from joistcheck.readers.schedule.vocabulary import Meaning, meanings_of, words_of
from joistcheck.readers.targets import target_of
from joistcheck.readers.understanding.answers import Answer, Answers, safe_name
from joistcheck.units.parse import find_unit

FEET_INCHES = "ft-in"
_FEET_INCHES = re.compile(
    r"(ft|feet|['’′])\.?[ _]?(-|/|&|and)?[ _]?(in|inch|inches|[\"”″]|′′)\.?", re.I
)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_ON_CENTRES = re.compile(r"(?<![a-z])(o\.?c\.?|c/c)(?![a-z])", re.I)
_LONGEST = 120


@dataclass(frozen=True)
class Heading:
    text: str
    meanings: tuple[Meaning, ...] = ()
    unit: str | None = None
    chosen: bool = False
    """The user named the key, or dismissed the column, so nothing about it is second-guessed."""
    answer: Answer | None = None
    """The `--map` option that names it."""
    unmapped: "Heading | None" = None
    """As it would be read without that option."""


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    if len(text) > _LONGEST:
        return Heading(text)
    for name, unit in _readings(text):
        dotted = name.strip().lower()
        if "." in dotted and target_of(dotted):
            return Heading(text, (Meaning((dotted,)),), unit, chosen=True)
        meanings = tuple(m for m in meanings_of(name) if not unit or _takes_a_unit(m))
        if meanings:
            return Heading(text, meanings, unit)
    return Heading(text, (), split_unit(text)[1])


def split_unit(text: str) -> tuple[str, str | None]:
    """`Span (ft)` as `Span` and `ft`."""
    return next((pair for pair in _readings(text) if pair[1]), (text, None))


def changes_unit(answer: Answer, name: str) -> bool:
    """Whether `--map` gives another unit than the one in this name."""
    stated = split_unit(name)[1] if len(name) <= _LONGEST else None
    return bool(answer.unit and stated and unit_named(answer.unit) != stated)


def unit_named(text: str) -> str | None:
    text = _ON_CENTRES.sub("", text).strip(" ,")
    if _FEET_INCHES.fullmatch(text):
        return FEET_INCHES
    if re.fullmatch(r"deg\.?|degrees?|°", text, re.I):
        return "deg"
    if re.fullmatch(r"(in|x|rise)? ?[:/] ?12", text, re.I):
        return "in/ft"
    unit = find_unit(text) or find_unit(text.replace("_", "/"))
    return unit.name if unit else None


def _readings(text: str) -> Iterator[tuple[str, str | None]]:
    """Each way to part a heading into a name and a unit."""
    text = unicodedata.normalize("NFKC", text)
    yield text, None
    for match in _BRACKETS.finditer(text):
        if unit := unit_named(re.sub(r"(?i)^in (?=[a-z]{2})(?!per)", "", match[1])):
            yield f"{text[: match.start()]} {text[match.end() :]}", unit
    for gap in re.finditer(r"[\s_,:/-]+(?:(?i:in) )?|(?<=[a-z])(?=[A-Z])", text):
        if unit := unit_named(text[gap.end() :]):
            yield text[: gap.start()], unit
    if (spaced := re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)) != text:
        yield from _readings(spaced)


def _takes_a_unit(meaning: Meaning) -> bool:
    target = target_of(meaning.keys[0])
    return bool(target and target.key.measured)


class ColumnMap:
    """The `--map COLUMN=KEY` options."""

    def __init__(self, answers: Answers) -> None:
        self._answers = answers
        problems = [
            Problem("--map", f"{quoted(a.unit)} is not a unit of {a.key or 'ignore'}")
            for a in answers.by_name.values()
            if a.unit and not (unit_named(a.unit) and a.key and _takes_a_unit(Meaning((a.key,))))
        ]
        if problems:
            raise InputError(problems)

    def apply(self, heading: Heading, *other_names: str, final: bool = False) -> Heading:
        if not self._answers.by_name:
            return heading
        names = [n for name in (heading.text, *other_names) for n in (name, _without_unit(name))]
        if not (answer := self._answers.find(*names, safe_name(heading.text), use=final)):
            return heading
        meanings = (Meaning((answer.key,), rank=-1),) if answer.key else ()
        unit = unit_named(answer.unit) if answer.unit else heading.unit
        if not unit and len(heading.text) <= _LONGEST:
            unit = split_unit(heading.text)[1]
        return Heading(heading.text, meanings, unit, True, answer, heading)


def _without_unit(name: str) -> str:
    return split_unit(name)[0] if len(name) <= _LONGEST else name


def is_only_a_unit(text: str) -> bool:
    return bool(unit_named(text.strip("()[] "))) and words_of(text) != ["no"]
