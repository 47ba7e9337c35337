"""A cell's text as a person reads it, where some of its characters are raised or struck out."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

Effect = Literal["", "struck", "raised", "lowered"]

_POWER_OF = re.compile(r"(?<![a-z])(?:[cm]?m|ft|in)\.?$", re.I)
_ORDINALS = ("st", "nd", "rd", "th")


class Run(NamedTuple):
    text: str
    effect: Effect = ""


class Wording(NamedTuple):
    value: str
    aside: list[tuple[str, str]]
    """The kind and the text of each run that is no part of the value."""


def wording_of(runs: Sequence[Run]) -> Wording | None:
    """None when every character is plain. A cell struck out whole keeps its text."""
    if not any(run.effect and run.text.strip() for run in runs):
        return None
    whole = "".join(run.text for run in runs).strip()
    if all(run.effect == "struck" or not run.text.strip() for run in runs):
        return Wording(whole, [("struck text", whole)])
    value, aside = "", []
    for run, following in zip(runs, [*runs[1:], Run("")], strict=True):
        text = run.text.strip()
        if run.effect == "raised" and _is_numerator(text, following.text):
            value += f" {run.text}" if value[-1:].isdigit() else run.text
        elif not text or _belongs(value, text, run.effect):
            value += run.text
        else:
            aside.append(("struck text" if run.effect == "struck" else "raised text", text))
    return Wording(value.strip() or whole, aside)


def _is_numerator(text: str, following: str) -> bool:
    return bool(re.match(r"\d+/\d", text + following[:2])) or (text.isdigit() and following == "/")


def _belongs(before: str, text: str, effect: Effect) -> bool:
    """The 2 of kN/m2, the nd of 2nd and a subscript in a name are part of the value."""
    if effect == "raised":
        is_power = text in ("2", "3", "4") and _POWER_OF.search(before)
        return bool(is_power) or (text.lower() in _ORDINALS and before[-1:].isdigit())
    if effect == "lowered":
        return not before[-1:].isdigit()
    return not effect
