"""Which assumptions could hurt this plan: those on which one of its passes may rest."""

import re
from typing import NamedTuple

from joistcheck.report.model import Report

_OF_SILENCE = r"\bunless\b|\bno \w+ (is )?stated\b|\bnone is stated\b|\bthat states no\b|^Without\b"
_OF_RECORD = r"^Events come from|^The (level|slope) of .* coordinates|\bof its size\.$"
_ROUTINE = re.compile(f"{_OF_SILENCE}|{_OF_RECORD}", re.I)
_LOADS = ("strength", "deflection")
# What a silent plan is taken not to have: its sentence, a few words for it, and what it sways.
_CONDITIONS = (
    ("^There (is|are) no .*point loads", "no point loads", _LOADS),
    ("^There is no .*uplift", "no net uplift", ("strength", "bridging", "connections")),
    ("method is ASD", "ASD", ("strength",)),
    ("no plaster ceiling", "no plaster ceiling", ("deflection",)),
    ("no slope stated", "no slope", ("span", *_LOADS)),
    ("no pitch stated", "parallel chords", ("strength", "bridging")),
    ("has no extensions", "no extensions", _LOADS),
    ("not at a column", "none at a column", ("connections", "erection")),
    ("bears on its top chord", "top chord bearing", ("bearing", "bridging")),
    ("^No standing seam", "no standing seam roof", ("bridging", "deck")),
)


class Weighed(NamedTuple):
    particular: list[str]
    """Made in reading this file or in laying it out, in full."""
    conditions: list[str]
    """What the plan is taken to have or lack because it is silent, in a few words each."""
    others: int


def weighed(report: Report) -> Weighed:
    swayed = {tally.topic for tally in report.findings.tallies() if tally.outcome == "pass"}
    swayed |= {name for name, topic in report.topics.items() if topic["pass"]}
    particular = [text for text in report.assumptions if not _ROUTINE.search(text)]
    conditions = [
        words
        for pattern, words, topics in _CONDITIONS
        if not swayed.isdisjoint(topics) and any(re.search(pattern, a) for a in report.assumptions)
    ]
    others = len(report.assumptions) - len(particular) - len(conditions)
    return Weighed(particular, conditions, max(others, 0))
