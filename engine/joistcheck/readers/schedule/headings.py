"""One column's heading: its name, its unit, and what `--map` says of it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from joistcheck.errors import InputError, Problem, did_you_mean, quoted
from joistcheck.readers.schedule.vocabulary import Meaning, meanings_of, words_of
from joistcheck.readers.targets import known_keys, target_of
from joistcheck.units.parse import find_unit

FEET_INCHES = "ft-in"
IGNORE = "ignore"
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

    def __init__(self, options: Iterable[str]) -> None:
        self._entries: dict[str, tuple[str, tuple[Meaning, ...], str | None]] = {}
        self._used: set[str] = set()
        problems = []
        for option in options:
            try:
                self._add(option)
            except ValueError as error:
                problems.append(Problem("--map", str(error)))
        if problems:
            raise InputError(problems)

    def _add(self, option: str) -> None:
        column, _, value = (part.strip() for part in option.rpartition("="))
        if not column or not value:
            raise ValueError(f"{quoted(option)} must be COLUMN=KEY")
        key, *rest = re.split(r"[\s:(]+", value.removesuffix(")"), maxsplit=1)
        key = key.lower()
        if key != IGNORE and not target_of(key):
            raise ValueError(f"unknown key {quoted(key)}{did_you_mean(key, known_keys())}")
        meanings = () if key == IGNORE else (Meaning((key,), rank=-1),)
        unit = unit_named(rest[0]) if rest else None
        if rest and not (unit and meanings and _takes_a_unit(meanings[0])):
            raise ValueError(f"{quoted(rest[0])} is not a unit of {key}")
        if self._entries.setdefault(_plain(column), (column, meanings, unit))[1] != meanings:
            raise ValueError(f"the column {quoted(column)} is mapped twice")

    def apply(self, heading: Heading, *other_names: str, final: bool = False) -> Heading:
        if not self._entries or len(heading.text) > _LONGEST:
            return heading
        for name in (heading.text, *other_names):
            for plain in (_plain(name), _plain(split_unit(name)[0])):
                if entry := self._entries.get(plain):
                    self._used.update([plain] if final else [])
                    unit = entry[2] or heading.unit or split_unit(heading.text)[1]
                    return Heading(heading.text, entry[1], unit, chosen=True)
        return heading

    def dismisses(self, name: str) -> bool:
        self._used.add(name)
        return name in self._entries and not self._entries[name][1]

    def unmatched(self, headings: list[str]) -> Iterator[Problem]:
        for plain, (column, _, _) in self._entries.items():
            if plain not in self._used:
                near = did_you_mean(column, headings)
                yield Problem("--map", f"the schedule has no column {quoted(column)}{near}")


def _plain(name: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|[#%]", name.casefold())) or name


def is_only_a_unit(text: str) -> bool:
    return bool(unit_named(text.strip("()[] "))) and words_of(text) != ["no"]
