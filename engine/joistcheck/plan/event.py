"""One step of a planned or recorded erection sequence."""

import re
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import AfterValidator, model_validator

from joistcheck.plan.fields import (
    Assumed,
    Count,
    Distance,
    Flag,
    Gap,
    PositiveCount,
    Sourced,
    Text,
    Weight,
    Word,
)
from joistcheck.plan.landing import LoadKind
from joistcheck.plan.pieces import EndName, Pieces, side_of
from joistcheck.plan.times import readable_time

Action = Literal[
    "set",
    "attach",
    "bridge",
    "anchor",
    "board",
    "release",
    "leave",
    "land",
    "clear",
    "stage",
    "hook",
    "detach",
    "unbridge",
    "alter",
]
BridgingKind = Literal["horizontal", "bolted_diagonal", "welded_diagonal"]
Position = Literal["midspan", "third_point", "support", "other"]
Fastening = Literal["bolted", "welded", "tack_welded", "one_bolt", "one_side", "finger_tight"]

KEYS_OF: dict[Action, tuple[str, ...]] = {
    "set": ("at_panel_points",),
    "hook": ("at_panel_points",),
    "stage": ("secured", "weight", "edge_distance", "end", "bundle"),
    "attach": ("ends", "end", "fastening", "bolts", "stabilized"),
    "detach": ("ends", "end"),
    "bridge": ("rows", "kind", "position", "row", "at", "end", "anchored", "terminus"),
    "unbridge": ("rows", "kind", "position", "row", "at", "end"),
    "board": ("workers", "tied_off"),
    "leave": ("workers",),
    "land": ("kind", "weight", "edge_distance", "end", "erection_plan", "bundle"),
    "alter": ("approved",),
}
_PARTICULAR = frozenset(key for keys in KEYS_OF.values() for key in keys)
_KINDS = dict.fromkeys(("bridge", "unbridge"), get_args(BridgingKind)) | {
    "land": get_args(LoadKind)
}
_CREWS_WORDS: dict[str, dict[str, str]] = {
    "rehook": {"action": "hook"},
    "re_hook": {"action": "hook"},
    "unhook": {"action": "release"},
    "bolt": {"action": "attach", "fastening": "bolted"},
    "weld": {"action": "attach", "fastening": "welded"},
    "tack": {"action": "attach", "fastening": "tack_welded"},
    "tack_weld": {"action": "attach", "fastening": "tack_welded"},
    "unbolt": {"action": "detach"},
}
# A log of what happened is often in the past tense.
_CREWS_WORDS |= {
    f"{word.removesuffix('e')}ed": _CREWS_WORDS.get(word, {"action": word})
    for word in (*get_args(Action), *_CREWS_WORDS)
    if word not in ("set", "leave")
}


def _word(value: Any) -> str:
    return re.sub(r"[\s-]+", "_", value.strip().lower()) if isinstance(value, str) else ""


def in_own_words(keys: dict[str, Any]) -> dict[str, Any]:
    """An event's keys, where a crew has another word for the action."""
    action = _word(keys.get("action"))
    if meant := _CREWS_WORDS.get(action):
        return meant | keys | {"action": meant["action"]}
    if action == "land" and _word(keys.get("kind")) in ("joist", "joists"):
        return {key: value for key, value in keys.items() if key != "kind"} | {"action": "stage"}
    return keys


class Event(Sourced):
    time: Annotated[Text, AfterValidator(readable_time)] | None = None
    """When: `2026-03-02 07:30`, `3/2/2026 7:30 AM`, `07:30`, or a step number."""
    action: Annotated[Action, Word]
    """What is done."""
    member: Text
    """The mark that it is done to."""
    piece: PositiveCount | None = None
    """Which joist of the mark, from 1. The first, unless this or `pieces` is given."""
    pieces: Pieces | None = None
    """Several joists of the mark. A load is shared among them; anything else is done to each."""
    crane: Text | None = None
    """Which crane holds the piece, in a log of more than one."""
    at_panel_points: Flag | None = None
    """`set`, `hook`: the cables are at panel points."""
    secured: Flag | None = None
    """`stage`: the landed joists are secured against moving."""
    ends: Annotated[Literal["one", "both", "none"], Word] | None = None
    """`attach`: the ends that are attached once it is done. `detach`: those that are cut loose."""
    end: Annotated[EndName, Word] | None = None
    """Which end is attached or cut loose, or has the load or the row at its support."""
    fastening: Annotated[Fastening, Word] | None = None
    """`attach`: how. Only `bolted` and `welded` attach a seat; left out, it is as drawn."""
    bolts: Count | None = None
    """`attach`: the bolts in each of those seats."""
    stabilized: Flag | None = None
    """`attach`: both ends of the bottom chord are held by their stabilizer plates."""
    rows: Count | None = None
    """`bridge`: the rows added. `unbridge`: those taken out."""
    kind: Annotated[Literal[BridgingKind, LoadKind], Word] | None = None
    """`bridge`: the kind of row. `land`: the kind of load."""
    position: Annotated[Position, Word] | None = None
    """`bridge`: where along the span the rows go."""
    row: PositiveCount | None = None
    """`bridge`: which of the rows across the span this is, from 1 at the left end."""
    at: Distance | None = None
    """`bridge`: how far the row is from the left end, in place of `row`."""
    anchored: Flag | None = None
    """`bridge`: these rows are anchored."""
    terminus: Flag | None = None
    """`bridge`: a terminus point is in place. An anchored row has one."""
    workers: PositiveCount | None = None
    """`board`, `leave`: how many get on or off."""
    tied_off: Annotated[
        Flag | None, Assumed(False, "Nobody ties off to a joist unless an event says so.")
    ] = None
    """`board`: the workers use the member as a fall-arrest anchorage."""
    weight: Weight | None = None
    """`land`: the whole load's weight."""
    edge_distance: Gap | None = None
    """`land`: from the load's edge to the joists' bearing; for bridging, to their attached end."""
    erection_plan: Flag | None = None
    """`land`: a qualified person found that the structure carries it, in the site's plan."""
    bundle: Text | None = None
    """`land`: consecutive events with the same name are one load that rests on several marks."""
    approved: Flag | None = None
    """`alter`: the engineer of record approved this change to the piece."""
    note: Text | None = None
    """Free text. One that tells of tack welds, or of work not done, puts that work in doubt."""

    @property
    def numbers(self) -> list[int]:
        """The pieces that it is done to."""
        return self.pieces or [self.piece or 1]

    @property
    def side(self) -> int | None:
        """Its `end` as 0 or 1."""
        return side_of(self.end)

    @model_validator(mode="before")
    @classmethod
    def _in_own_words(cls, keys: Any) -> Any:
        return in_own_words(keys) if isinstance(keys, dict) else keys

    @model_validator(mode="after")
    def _suits_its_action(self) -> Self:
        if self.piece and self.pieces and self.pieces != [self.piece]:
            raise ValueError("give piece or pieces, not both")
        own = KEYS_OF.get(self.action, ())
        given = self.model_fields_set & _PARTICULAR
        if stray := sorted(k for k in given if k not in own and getattr(self, k) is not None):
            takes = f"; it takes {', '.join(own)}" if own else ""
            raise ValueError(f"{self.action} has no {' or '.join(stray)}{takes}")
        if self.kind and self.kind not in (kinds := _KINDS[self.action]):
            raise ValueError(f"{self.action} takes a kind of {', '.join(kinds)}, not {self.kind}")
        if self.end and self.ends not in (None, "one"):
            raise ValueError(f"end names one end, but ends is {self.ends}")
        if (self.row or self.at is not None) and self.rows not in (None, 1):
            raise ValueError(f"row and at place one row, but rows is {self.rows}")
        return self
