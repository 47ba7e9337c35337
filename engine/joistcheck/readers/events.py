"""An erection sequence in a file of its own: YAML, JSON or CSV."""

import hashlib
import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from itertools import islice
from typing import Any, get_args

from joistcheck.document import Items, Node
from joistcheck.errors import InputError, Problem, quoted
from joistcheck.plan.build import Draft
from joistcheck.plan.event import KEYS_OF, Action, Event, in_own_words
from joistcheck.plan.keys import keys_of
from joistcheck.plan.times import CLOCK, parse_time
from joistcheck.readers import limits, structured
from joistcheck.readers.formats import DELIMITED, STRUCTURED, format_of
from joistcheck.readers.options import File
from joistcheck.readers.records import Record, records
from joistcheck.readers.schedule.headings import split_unit
from joistcheck.readers.text import opening

_SYNONYMS = {
    word: key
    for key, words in {
        "member": "mark joist_mark piece_mark",
        "piece": "piece_no piece_number pc",
        "pieces": "piece_nos pcs",
        "time": "timestamp date_time date_and_time datetime",
        "stabilized": "stabilised",
        "tied_off": "tie_off",
        "note": "notes remark remarks comment comments",
    }.items()
    for word in words.split()
}
# A log may have a column of its own by one of these names, such as a line number under `row`.
_PLAIN_WORDS = ("row", "at", "end", "approved", "secured")
# Left out, these keys are taken to be the first piece, nobody tied off, and a row in its place.
_NEVER_LOST = {"piece": "piece", "tie": "tied_off", "position": "position"}
_KEYS_OF = {action: KEYS_OF.get(action, ()) for action in get_args(Action)}
_BLANK = re.compile(r"[-–—]+|n/a", re.IGNORECASE)
_MIDNIGHT = re.compile(r"[ T](0?0:00(:00)?|12:00(:00)? AM)$")  # a spreadsheet adds it to a date
_SEVERAL = re.compile(r"[0-9]+[-–,; ]+[0-9]")
_WHICH = ("member", "piece", "pieces")  # a dash here must not become the first piece
_MOST_TITLE_ROWS = 10
_BESIDE_EVENTS = ("format", "project", "events")


def add_events(draft: Draft, file: File) -> None:
    """They follow any events that the plan has."""
    origin = draft.origin
    origin.events_file, origin.events_sha256 = file.name, hashlib.sha256(file.data).hexdigest()
    origin.assumptions.append(f"Events come from {file.name} (SHA-256 {origin.events_sha256}).")
    try:
        added = _read(file, draft)
    except InputError as error:
        draft.problems += error.problems
        return
    own = draft.tree.get("events") or Items()
    if isinstance(own, Items):  # anything else is reported with the plan's other faults
        joined = Items()
        joined += [*own, *added]
        joined.places = own.places + added.places
        draft.tree["events"] = joined


def _read(file: File, draft: Draft) -> Items:
    limits.check_size(file.name, len(file.data), limits.MAX_FILE_BYTES)
    kind = format_of(file)
    if kind is STRUCTURED or (kind is DELIMITED and re.match(r"\s*(\[|- )", opening(file))):
        events = _listed(structured.parse(file, draft.problems, draft.origin.assumptions), file)
    elif kind is DELIMITED:
        events = _tabulated(file, draft)
    else:
        raise InputError.at(file.name, "an events file is YAML, JSON or CSV; save this as CSV")
    if not events:
        raise InputError.at(file.name, "the file has no events")
    return events


def _listed(tree: Any, file: File) -> Items:
    if isinstance(tree, Node) and "events" in tree:
        if others := [key for key in tree if key not in _BESIDE_EVENTS]:
            cause = "an events file has no key {}; that belongs in the plan"
            raise InputError(Problem(tree.place_of(k), cause.format(quoted(k))) for k in others)
        if tree.get("format", "1") != "1":
            raise InputError.at(tree.place_of("format"), "this release reads format 1")
        tree = tree["events"]
    if not isinstance(tree, Items | None):
        raise InputError.at(f"{file.name}:1", "an events file is a list, alone or under `events`")
    events = tree or Items()
    strays = [p for e, p in zip(events, events.places, strict=True) if not isinstance(e, Node)]
    if strays:
        raise InputError(
            Problem(place, "expected a mapping of an event's keys") for place in strays
        )
    return events


def _tabulated(file: File, draft: Draft) -> Items:
    rows, events = records(file, draft.origin.assumptions), Items()
    if not (header := _header(rows, draft)):
        return events
    body = [row for row in rows if row.cells != header.cells]  # it may head each page
    columns, day, latest = _columns(header, body), "", ""
    others = {i: name for i, name in enumerate(header.cells) if name and i not in columns}
    if others:
        names = ", ".join(map(quoted, others.values()))
        draft.origin.assumptions.append(f"These columns of {file.name} are only notes: {names}.")
    for place, cells in body:
        event, notes = Node(place), []
        for index, cell in enumerate(cells):
            if _BLANK.fullmatch(cell) and columns.get(index, ("",))[0] not in _WHICH:
                continue
            if cell and index in columns:
                key, unit = columns[index]
                event[key] = f"{cell} {unit}" if unit and cell[-1].isdigit() else cell
            elif cell and index in others:
                notes.append(f"{others[index]}: {cell}")
            elif cell:
                draft.problems.append(Problem(place, f"{quoted(cell)} is under no heading"))
        if "pieces" not in event and _SEVERAL.match(event.get("piece", "")):
            event["pieces"] = event.pop("piece")
        if notes:
            event["note"] = "; ".join(filter(None, [event.get("note"), *notes]))
        undated = bool(day) and "date" not in event
        day = _date(event, day, timed=any(key == "time" for key, _ in columns.values()))
        if undated and _is_earlier(event.get("time"), latest):
            cause = f"time runs backwards: {event['time']} follows {latest}; give this row's date"
            draft.problems.append(Problem(place, cause))
        latest = event.get("time") or latest
        events.append(event)
        events.places.append(place)
    return events


def _date(event: Node, above: str, timed: bool) -> str:
    """Join the row's date to its time. A date that is written once holds for the rows below."""
    day: str = _MIDNIGHT.sub("", event.pop("date", None) or above)
    if time := event.get("time"):
        with suppress(ValueError):  # a bad time is reported with the row's other faults
            if day and parse_time(time).form == CLOCK:
                event["time"] = f"{day} {time}"
    elif day != above:
        event["time"] = f"{day} 0:00" if timed else day
    return day


def _is_earlier(time: str | None, above: str) -> bool:
    with suppress(ValueError):
        return parse_time(time or "").value < parse_time(above).value
    return False


def _header(rows: Iterator[Record], draft: Draft) -> Record | None:
    """The row that names the columns, under any title rows."""
    titles: list[Record] = []
    for row in islice(rows, _MOST_TITLE_ROWS + 1):
        if {"action", "member"} <= {_key(cell)[0] for cell in row.cells}:
            draft.origin.assumptions += [f"{t.place} is a title, not an event." for t in titles]
            return row
        titles.append(row)
    if titles:
        cause = "a row at the top must name the columns, with `action` and `member` among them"
        raise InputError.at(titles[0].place, cause)
    return None


def _key(heading: str) -> tuple[str, str | None]:
    name, unit = split_unit(heading[:120])
    key = re.sub(r"[\s/-]+", "_", name.lower().strip(" #.?:"))
    return _SYNONYMS.get(key, key), unit


def _columns(header: Record, body: list[Record]) -> dict[int, tuple[str, str | None]]:
    """Each column's key, and the unit of its bare numbers. Any other column is a note."""
    keys, causes = keys_of(Event), []
    named = [_key(heading) for heading in header.cells]
    given = {key for key, _ in named}
    given |= {"piece", "pieces"} if given & {"piece", "pieces"} else set()
    action = [key for key, _ in named].index("action")
    columns: dict[int, tuple[str, str | None]] = {}
    for index, (key, unit) in enumerate(named):
        if key in _PLAIN_WORDS and not _is_ours(key, index, action, body):
            continue
        if key == "date" or (key in keys and (not unit or keys[key].measured)):
            if not any(key == taken for taken, _ in columns.values()):
                columns[index] = (key, unit)
            elif key != "note":
                causes.append(f"two columns give {key}")
            continue
        near = _mistaken_for(key, [k for k in (*keys, "date") if k not in given or k == key])
        if near and (near in _NEVER_LOST.values() or _is_ours(near, index, action, body)):
            causes.append(f"unknown column {quoted(header.cells[index])}; did you mean {near}?")
    if causes:
        raise InputError(Problem(header.place, cause) for cause in causes)
    return columns


def _is_ours(key: str, index: int, action: int, body: list[Record]) -> bool:
    """It is filled in only on rows whose action takes it."""
    if not any(key in own for own in _KEYS_OF.values()):
        return True
    filled = (row.cells for row in body if row.cells[max(index, action) :] and row.cells[index])
    filled = (cells for cells in filled if not _BLANK.fullmatch(cells[index]))
    actions = {in_own_words({"action": cells[action]})["action"].lower() for cells in filled}
    actions -= {"land"} if key == "secured" else set()  # of joists, it is `stage`
    return not any(name in actions and key not in own for name, own in _KEYS_OF.items())


def _mistaken_for(key: str, absent: list[str]) -> str | None:
    """The key that a heading may be a slip for. To pass over it would change what the log says."""
    lost = (k for word, k in _NEVER_LOST.items() if k in absent and re.search(rf"(^|_){word}", key))
    alike = [name for name in absent if name[0] == key[:1]]  # height is no slip for weight
    return next(iter(get_close_matches(key, alike, 1, 0.8)), None) or next(lost, None)
