"""The order of the work: that of the list, which its times must bear out."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from joistcheck.errors import Problem
from joistcheck.plan.event import Event
from joistcheck.plan.times import CLOCK, NO_YEAR, STEP, parse_time

_HOUR = 3600
_LEAST_STEP_BACK = 3 * _HOUR  # any less is far likelier a row out of its place than a new day
_LONGEST_ON_THE_HOOK = 2 * _HOUR  # across midnight, or across noon on a 12-hour clock
_BEFORE_SETTING = ("set", "stage", "alter", "bridge", "anchor")


class Order(list[Event]):
    """The events as they were done, with what stands against that order and what it assumes."""

    def __init__(
        self, events: Iterable[Event], problems: Sequence[Problem] = (), said: Sequence[str] = ()
    ) -> None:
        super().__init__(events)
        self.problems, self.assumptions = list(problems), list(said)


class _StepBack(NamedTuple):
    gap: float
    above: Event
    event: Event


def in_order(events: Sequence[Event]) -> Order:
    """A time that runs backwards is the next day or an error.

    Only a list that is plainly kept some other way, such as by mark, is put in order of time.
    """
    timed = [(parse_time(event.time), event) for event in events if event.time]
    back = []
    for (earlier, above), (time, event) in pairwise(timed):
        if time.form != earlier.form:
            cause = f"time is {time.form} here, but {earlier.form} at {above.source}; use one form"
            return Order(events, [Problem(event.source, cause)])
        if time.value < earlier.value:
            back.append(_StepBack(earlier.value - time.value, above, event))
    if not back:
        return Order(events)
    form, times = timed[0][0].form, _times(events)
    # A load that is listed above the setting of its joists may have landed the evening before.
    late = _set_late([event for event in events if event.action != "land"])
    if form == CLOCK and not late:
        said = [
            f"{event.time} at {event.source} comes after {above.time}, as on the next day."
            for _, above, event in back
        ]
        return Order(events, [_backwards(step) for step in back if not _is_new_day(step)], said)
    if form == CLOCK and not _set_late(events[::-1]):
        order = in_order(events[::-1])
        order.assumptions.append("The events are listed newest first.")
        return order
    if form == CLOCK:  # sorting would mix two days
        wrong = [s for s in back if s.gap >= _LEAST_STEP_BACK and id(s.event) not in late]
    else:
        by_piece = form not in (STEP, NO_YEAR) and _is_kept_by_piece(events, times)
        wrong = [] if late or by_piece else back
    if wrong:
        return Order(events, [_backwards(step) for step in wrong])
    rows = list(zip(times, events, strict=True))
    if all(first >= second for first, second in pairwise(times)):
        rows.reverse()  # newest first, and so are the events at one time
    said = ["The events are not listed in the order of the work, so their times order them."]
    return Order((event for _, event in sorted(rows, key=lambda row: row[0])), said=said)


def _times(events: Sequence[Event]) -> list[float]:
    """An event with no time has that of the one above it."""
    latest, times = -inf, []
    for event in events:
        latest = parse_time(event.time).value if event.time else latest
        times.append(latest)
    return times


def _is_new_day(step: _StepBack) -> bool:
    if step.event.action == "release":  # no crane holds a joist overnight
        return -step.gap % (12 * _HOUR) <= _LONGEST_ON_THE_HOOK
    return step.gap >= _LEAST_STEP_BACK


def _backwards(step: _StepBack) -> Problem:
    _, above, event = step
    cause = f"time runs backwards: {event.time} follows {above.time}, at {above.source}"
    return Problem(event.source, f"{cause}; correct it, give the date, or move the row")


def _set_late(events: Sequence[Event]) -> set[int]:
    """The `id` of each `set` that is listed below work which needs its piece in place."""
    placed: set[tuple[str, int]] = set()
    wanted: set[tuple[str, int]] = set()
    late = set()
    for event in events:
        pieces = {(event.member, number) for number in event.numbers}
        if event.action == "set":
            if not wanted.isdisjoint(pieces - placed):
                late.add(id(event))
            placed |= pieces
        elif event.action not in _BEFORE_SETTING and placed.isdisjoint(pieces):
            wanted |= pieces
    return late


def _is_kept_by_piece(events: Sequence[Event], times: list[float]) -> bool:
    """Time steps back only where the list starts on new pieces."""
    latest: dict[tuple[str, int], float] = {}
    above = -inf
    for event, time in zip(events, times, strict=True):
        for piece in ((event.member, number) for number in event.numbers):
            if piece in latest and time < max(above, latest[piece]):
                return False
            latest[piece] = time
        above = time
    return True
