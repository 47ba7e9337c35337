"""Terms as an engineer would write them: words for names, and signs for functions."""

import re
from collections.abc import Callable
from functools import lru_cache

from joistcheck.language.term import Substitute, Term, show

_OWNER = re.compile(r"^(?:end|component|site|shop|erection)\.")
_SPELT = {"welds": "weld", "bolts": "bolt"}
_CAPITALS = re.compile(r"\b(?:asd|lrfd|kcs|lh|dlh|sji|osha)\b")
_POWER = re.compile(r"\^([234])(?![\d.])")
_UNIT_POWER = re.compile(r"(?:(?<= in)|(?<= mm))[234]$")
_ONE_WORD = re.compile(r"(?<!√)\((\w+)\)(?=\^)")
_FORMS = {
    "abs": "|{}|",
    "ceil": "({} rounded up)",
    "floor": "({} rounded down)",
    "max": "greater of ({})",
    "min": "lesser of ({})",
    "recorded": "{} is recorded",
    "sqrt": "√({})",
    "stated": "{} is stated",
}


@lru_cache(maxsize=4096)
def in_words(name: str) -> str:
    """end.welds.size reads as `weld size`, and loads.dead as `dead load`."""
    *owners, last = _OWNER.sub("", name).split(".")
    if owners == ["loads"]:
        owners, last = [], last if "_" in last else f"{last} load"
    text = " ".join([*(_SPELT.get(owner, owner) for owner in owners), last]).replace("_", " ")
    return _CAPITALS.sub(lambda word: word[0].upper(), text.strip())


@lru_cache(maxsize=4096)
def equation(term: Term) -> str:
    return typeset(show(term, _worded))


def typeset(text: str) -> str:
    """(span)^2 reads as span²."""
    if "^" not in text:
        return text
    return _POWER.sub(lambda power: "²³⁴"[int(power[1]) - 2], _ONE_WORD.sub(r"\1", text))


def _worded(term: Term) -> str | Term | None:
    if term.op in ("name", "formula", "trial"):
        return in_words(term.text)
    return notation(term, _worded, lambda _: "the greatest value that holds")


def notation(term: Term, inner: Substitute, root: Callable[[Term], str]) -> str | Term | None:
    """What stands for a function or a literal."""
    if term.op == "literal":
        return _literal(term.text)
    if term.op == "root":
        return root(term)
    if term.op != "call":
        return None
    if term.text not in _FORMS:
        return "not known" if term.text == "unknown" else term.arguments[0]
    return _FORMS[term.text].format(", ".join(show(part, inner) for part in term.arguments))


@lru_cache(maxsize=1024)
def _literal(written: str) -> str:
    text = _UNIT_POWER.sub(lambda power: "²³⁴"[int(power[0]) - 2], written)
    return "π" if text == "pi" else text.strip("\"'")
