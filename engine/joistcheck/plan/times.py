"""The times of events, as logs and spreadsheets write them."""

import re
from contextlib import suppress
from datetime import UTC, datetime
from functools import lru_cache
from typing import NamedTuple

from joistcheck.errors import quoted

STEP, CLOCK, NO_YEAR = "a number", "a time of day", "a day of no year, and a time"
_STEP = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,17})?")  # also a spreadsheet's serial date
_CLOCK = re.compile(
    r"(?:(.+?)[T ,]+)??(\d{1,2})(?::([0-5]\d)(?::([0-5]\d))?|(?= *[AP]))"
    r" *(?:([AP])\.?(?:M\.?)?)?(?: [ECMP][SD]?T)?",
    re.ASCII,
)
_WEEKDAY = re.compile(r"^(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]* ")
# A date in figures is read month first, as the sites that these standards govern write it.
_DATES = ("%Y %m %d", "%m %d %Y", "%m %d %y", "%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %b %y")
_LEAP_YEAR = 2000
_EPOCH = datetime(1970, 1, 1)


class Time(NamedTuple):
    form: str
    """Only times of one form can be compared."""
    value: float


def parse_time(text: str) -> Time:
    """Raises ValueError."""
    if _STEP.fullmatch(text):
        return Time(STEP, float(text))
    try:
        return _moment(text.upper()[:60])
    except ValueError:
        raise ValueError(
            f"{quoted(text)} is not a time; write 2026-03-02 07:30, 3/2/2026 7:30 with the month "
            "first, 07:30 or a step number"
        ) from None


def _moment(text: str) -> Time:
    if match := _CLOCK.fullmatch(text):
        day, hour, minute, second, half = match.groups()
        if int(hour) > (12 if half else 23):
            raise ValueError(hour)
        hours = int(hour) % 12 + 12 * (half == "P") if half else int(hour)
        seconds = 3600 * hours + 60 * int(minute or 0) + int(second or 0)
        if not day:
            return Time(CLOCK, seconds)
        with suppress(ValueError):
            return Time("a date and time", _day(day) + seconds)
        return Time(NO_YEAR, _day(f"{day} {_LEAP_YEAR}") + seconds)
    if ":" not in text:
        with suppress(ValueError):
            return Time("a date", _day(text))
    moment = datetime.fromisoformat(text)
    if moment.tzinfo:
        return Time("a time with its zone", (moment - _EPOCH.replace(tzinfo=UTC)).total_seconds())
    return Time("a date and time", (moment - _EPOCH).total_seconds())


@lru_cache(maxsize=64)
def _day(text: str) -> float:
    words = _WEEKDAY.sub("", " ".join(re.split(r"[-/, ]+", text)))
    for form in _DATES:
        with suppress(ValueError):
            return (datetime.strptime(words, form) - _EPOCH).total_seconds()
    raise ValueError(text)


def readable_time(text: str) -> str:
    parse_time(text)
    return text
