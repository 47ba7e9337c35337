"""The order of the work: that of the list, which its times must bear out."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from joistcheck.errors import Problem
from joistcheck.plan.event import Event
from joistcheck.plan.times import CLOCK, STEP, parse_time

_HOUR = 3600
_LEAST_STEP_BACK = 3 * _HOUR  # any less is far likelier a row out of its place than a new day
_LONGEST_ON_THE_HOOK = 2 * _HOUR  # across midnight, or across noon on a 12-hour clock
_BEFORE_SETTING = ("set", "stage", "alter", "bridge", "anchor")


class Order(NamedTuple):
    events: list[Event]
    problems: list[Problem]
    assumptions: list[str]


def in_order(events: Sequence[Event]) -> Order:
    """A time that runs backwards is the next day or an error.

    Only a list that is plainly sorted some other way, such as by mark, is put in order of time.
    """
    listed = list(events)
    timed = [(parse_time(event.time), event) for event in events if event.time]
    back = []
    for (earlier, above), (time, event) in pairwise(timed):
        if time.form != earlier.form:
            cause = f"time is {time.form} here, but {earlier.form} at {above.source}; use one form"
            return Order(listed, [Problem(event.source, cause)], [])
        if time.value < earlier.value:
            back.append((earlier.value - time.value, above, event))
    if not back:
        return Order(listed, [], [])
    form, times = timed[0][0].form, _times(events)
    if form == CLOCK:
        wrong = [(above, event) for gap, above, event in back if not _is_new_day(gap, event)]
        said = [
            f"{event.time} at {event.source} comes after {above.time}, as on the next day."
            for _, above, event in back
        ]
        return Order(listed, [_backwards(*pair) for pair in wrong], said)
    if not _works_before_setting(events) and (form == STEP or _a_piece_runs_back(events, times)):
        return Order(listed, [_backwards(above, event) for _, above, event in back], [])
    rows = list(zip(times, events, strict=True))
    if all(first >= second for first, second in pairwise(times)):
        rows.reverse()  # newest first, and so are the events at one time
    said = ["The events are not listed in the order of the work, so their times order them."]
    return Order([event for _, event in sorted(rows, key=lambda row: row[0])], [], said)


def _times(events: Sequence[Event]) -> list[float]:
    """An event with no time has that of the one above it."""
    latest, times = -inf, []
    for event in events:
        latest = parse_time(event.time).value if event.time else latest
        times.append(latest)
    return times


def _is_new_day(step_back: float, event: Event) -> bool:
    if event.action == "release":  # no crane holds a joist overnight
        return -step_back % (12 * _HOUR) <= _LONGEST_ON_THE_HOOK
    return step_back >= _LEAST_STEP_BACK


def _backwards(above: Event, event: Event) -> Problem:
    cause = f"time runs backwards: {event.time} follows {above.time}, at {above.source}"
    return Problem(event.source, f"{cause}; correct it, give the date, or move the row")


def _works_before_setting(events: Sequence[Event]) -> bool:
    placed: set[tuple[str, int]] = set()
    for event in events:
        pieces = {(event.member, number) for number in event.numbers}
        if event.action == "set":
            placed |= pieces
        elif event.action not in _BEFORE_SETTING and placed.isdisjoint(pieces):
            return True
    return False


def _a_piece_runs_back(events: Sequence[Event], times: list[float]) -> bool:
    latest: dict[tuple[str, int], float] = {}
    for event, time in zip(events, times, strict=True):
        for number in event.numbers:
            if time < latest.get((event.member, number), -inf):
                return True
            latest[event.member, number] = time
    return False
