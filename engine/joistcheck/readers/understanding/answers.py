"""The `--map NAME=KEY` options: a person's answers to a reader's questions."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from joistcheck.errors import InputError, Problem, did_you_mean, quoted
from joistcheck.readers.targets import known_keys, target_of

IGNORE = "ignore"
_LONGEST_NAME = 120


class Answer(NamedTuple):
    option: str
    name: str
    key: str | None
    """None accepts the thing unread."""
    unit: str | None
    """As it was typed."""


@dataclass(frozen=True, slots=True)
class Unused(Problem):
    """An answer to nothing in this file. Another document of the job may have a use for it."""

    option: str


class Answers:
    def __init__(self, options: Iterable[str]) -> None:
        self.by_name: dict[str, Answer] = {}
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
        name, _, value = (part.strip() for part in option.rpartition("="))
        if not name or not value:
            raise ValueError(f"{quoted(option)} must be COLUMN=KEY")
        word, *unit = re.split(r"[\s:(]+", value.removesuffix(")"), maxsplit=1)
        key = None if word.lower() in (IGNORE, "accept") else word.lower()
        if key and not target_of(key):
            raise ValueError(f"unknown key {quoted(key)}{did_you_mean(key, known_keys())}")
        answer = Answer(option, name, key, unit[0] if unit else None)
        if self.by_name.setdefault(plain(name), answer).key != key:
            raise ValueError(f"the column {quoted(name)} is mapped twice")

    def find(self, *names: str, use: bool = True) -> Answer | None:
        for name in map(plain, names) if self.by_name else ():
            if answer := self.by_name.get(name):
                self._used.update([name] if use else [])
                return answer
        return None

    def unused(self) -> Iterator[Answer]:
        return (answer for name, answer in self.by_name.items() if name not in self._used)


def safe_name(text: str) -> str:
    """Safe between double quotes in a shell. A long text ends in a digest of the whole."""
    name = " ".join(text.translate(dict.fromkeys(map(ord, '"`$\\!='), " ")).split()) or "marks"
    if len(name) <= _LONGEST_NAME:
        return name
    return f"{name[:60]} {hashlib.sha256(plain(name).encode()).hexdigest()[:8]}"


def plain(name: str) -> str:
    """A name without its letter case and punctuation, but for that inside a figure."""
    return " ".join(re.findall(r"[^\W_]+(?:(?<=\d)[./]\d+)*|[#%]", name.casefold())) or name
