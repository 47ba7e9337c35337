"""Events as the tracker takes them.

What an event leaves in doubt is read twice: as the least that it could be, and as the most. The
two tallies then bound each count.
"""

import re
from typing import Any, NamedTuple

from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.plan.site_work import Piece, pieces_of
from joistcheck.site.rows import Place, Rows, place_of

Message = dict[str, Any]
"""Text and whole numbers only: the engine cannot read a float with an exponent."""

ANY_NUMBER = 10**12  # over any count that a plan can hold
ANY_ROWS = "any"
_BOTH_SIDES = 2
_PARTLY_FASTENED = re.compile(
    r"\btack|\b(one|1|single)[ -](bolt|weld|side)|\b(bolt|weld)s?\W+(1|one|single)\b(?![/.-])"
    r"|(finger|hand)[ -]tight|not (yet )?(snug|tight|bolted|welded)|\bloose\b",
    re.IGNORECASE,
)
# These open a note, or a column that became one. Later words may be about other work.
_OPENS = r"(^|[:;])\s*"
_NOT_DONE = re.compile(
    _OPENS + r"(cancell?ed|void(ed)?|postponed|not (yet )?(done|completed?|installed))\b",
    re.IGNORECASE,
)
_NOT_ANCHORED = re.compile(_OPENS + r"(not (yet )?|un)anchored\b", re.IGNORECASE)
_OFF_CENTRE = re.compile(
    _OPENS + r"((at|near) (the )?(\w+ )?(support|bearing)s?\b|(at )?(the )?(quarter|1/4)[ -]point)",
    re.IGNORECASE,
)


class Step(NamedTuple):
    """What one event tells the tracker of one piece."""

    least: Message
    most: Message
    doubts: tuple[str, ...] = ()
    """The keys that would settle it."""


class Translator:
    """Takes a log's events in order."""

    def __init__(self) -> None:
        self._attached: set[Piece] = set()
        self._rows = (Rows(least=True), Rows(least=False))

    def steps(self, event: Event, member: Member, share: float | None = None) -> list[Step]:
        """One for each piece. `share` is the weight that a load puts on each."""
        steps = self._as_keyed(event, member, share)
        if not event.note or not (noted := _as_noted(event, event.note)):
            return steps
        return [Step(step.least | noted, step.most, (*step.doubts, "note")) for step in steps]

    def _as_keyed(self, event: Event, member: Member, share: float | None) -> list[Step]:
        action: str = event.action
        if action in ("bridge", "unbridge"):
            return self._bridging(event, place_of(event, member))
        least: Message = {"action": action}
        if action == "attach":
            steps = [_attachment(event, piece in self._attached) for piece in pieces_of(event)]
            self._attached.update(pieces_of(event))
            return steps
        if action == "detach":
            cut = least | {"end": str(event.side) if event.end else "unsaid"}
            ends = event.ends or ("one" if event.end else None)
            step = Step(cut | {"ends": ends or "both"}, cut | {"ends": ends or "one"}, ("ends",))
        elif action in ("board", "leave"):
            low, high = (least | {"workers": event.workers or n} for n in (1, ANY_NUMBER))
            step = Step(*((low, high) if action == "board" else (high, low)), ("workers",))
        elif action in ("land", "stage") and (share or action == "land"):
            light, heavy = ({"action": "land", "share": str(share or n)} for n in (0, "inf"))
            step = Step(light, heavy)
        else:
            step = Step(least, least)
        return [step] * len(event.numbers)

    def reset(self, piece: Piece, surely: bool = False) -> Step:
        """A piece that is set again may have been taken down, or only hooked on."""
        least, most = (
            {"action": "take_down", "names": _text(rows.clear(piece) if taken else [])}
            for rows, taken in zip(self._rows, (True, surely), strict=True)
        )
        return Step(least, most if surely else {"action": "hook"}, ("ends", "rows"))

    def _bridging(self, event: Event, place: Place) -> list[Step]:
        count = 1 if event.row or event.at is not None else event.rows
        if event.action == "unbridge":
            gone = [
                [rows.remove(piece, event.kind, place, count) for rows in self._rows]
                for piece in pieces_of(event)
            ]
            message = {"action": "unbridge"}
            return [
                Step(message | {"names": _text(low)}, message | {"names": _text(high)}, ("row",))
                for low, high in gone
            ]
        base = {
            "action": "bridge",
            "position": place.position or "unsaid",
            "at_third_point": int(place.at_third_point or place.position == "third_point"),
        }
        least = base | {"kind": event.kind or "horizontal", "anchored": int(bool(event.anchored))}
        most = base | {
            "kind": event.kind or "bolted_diagonal",
            "anchored": int(event.anchored is not False),
        }
        doubts = tuple(key for key in ("kind", "anchored") if getattr(event, key) is None)
        if not count:
            # With no count it may add rows or anchor loose ones: at least neither, at most both.
            low = {"action": "anchor" if count == 0 and event.anchored else "nothing"}
            high: Message = {"action": "anchor" if most["anchored"] else "nothing"}
            if count is None:
                high, doubts = most | {"names": ANY_ROWS}, ("rows", *doubts)
            return [Step(low, high, doubts)] * len(event.numbers)
        lows, highs = (rows.install(event, place, count) for rows in self._rows)
        return [
            Step(
                least | {"names": _text(low)},
                most | {"names": _text(high)},
                doubts if low == high else (*doubts, "row"),
            )
            for low, high in zip(lows, highs, strict=True)
        ]


def _as_noted(event: Event, note: str) -> Message:
    """The least that the event does, where its note takes back what its keys say."""
    if event.action in ("attach", "bridge", "anchor") and _NOT_DONE.search(note):
        return {"action": "nothing"}
    if event.action != "bridge":
        return {}
    noted: Message = {"anchored": 0} if _NOT_ANCHORED.search(note) else {}
    if not (event.position or event.row or event.at or event.end) and _OFF_CENTRE.search(note):
        noted["position"] = "other" if "point" in note.lower() else "support"
    return noted


def _text(names: list[int]) -> str:
    return " ".join(map(str, names))


def _attachment(event: Event, again: bool) -> Step:
    """A seat is attached only once it is fastened on both its sides."""
    held = event.fastening in (None, "bolted", "welded")
    if event.bolts is not None and event.fastening != "welded":
        held &= event.bolts >= _BOTH_SIDES
    as_drawn = event.fastening is None and event.bolts is None
    doubted = as_drawn and bool(_PARTLY_FASTENED.search(event.note or ""))
    ends = event.ends or ("one" if event.end else None)
    message: Message = {
        "action": "attach",
        "end": str(event.side) if event.end else "unsaid",
        "bolted": int(event.fastening != "welded" or (event.bolts or 0) >= _BOTH_SIDES),
        # A bare `ends` is the state of the piece, so `one` after `both` cuts an end loose.
        "restates": int(ends == "none" or (as_drawn and bool(event.ends) and not event.end)),
    }
    if event.stabilized is not None:
        message["stabilized"] = int(event.stabilized)
    other_end = int(again and ends == "one")  # one end twice may be both ends, or the same one
    return Step(
        message | {"ends": ends or "one", "held": int(held and not doubted), "other_end": 0},
        message | {"ends": ends or "both", "held": int(held), "other_end": other_end},
        ("fastening",) if doubted else ("ends",),
    )
