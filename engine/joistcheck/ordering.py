"""The order that people expect of marks, clauses and places."""

import re

_DIGITS = re.compile(r"(\d+)")


def natural_order(text: str) -> list[str]:
    """A sort key under which J2 comes before J10, and 5.9 before 5.10."""
    return [part.zfill(12) if part.isdigit() else part for part in _DIGITS.split(text)]
