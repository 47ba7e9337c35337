"""What is wrong with the input, for the terminal: like errors once, with a count."""

import re
import sys
from collections import defaultdict

from joistcheck.errors import InputError, Problem
from joistcheck.report.marks import listed
from joistcheck.terminal import printable

_VALUE = re.compile(r"(?<=: )`[^`]*`|[0-9]+")
_MOST_ONE_BY_ONE, _MOST_PLACES = 4, 12


def print_problems(error: InputError) -> None:
    alike: dict[str, list[Problem]] = defaultdict(list)
    for problem in error.problems:
        alike[_VALUE.sub("", problem.cause)].append(problem)
    for problem in error.problems:
        first, *rest = alike[_VALUE.sub("", problem.cause)][: _MOST_ONE_BY_ONE + 1]
        if len(rest) < _MOST_ONE_BY_ONE:
            print(printable(f"error: {problem}"), file=sys.stderr)
        elif problem is first:
            more = _others(alike[_VALUE.sub("", problem.cause)])
            print(printable(f"error: {problem} ({more})"), file=sys.stderr)


def _others(alike: list[Problem]) -> str:
    file = "".join(alike[0].place.rpartition(":")[:2])
    places = dict.fromkeys(problem.place.removeprefix(file) for problem in alike[1:])
    lines = "lines " if all(place.isdecimal() for place in places) else ""
    return f"and {len(alike) - 1:,} more like it, at {lines}{listed(places, _MOST_PLACES)}"
