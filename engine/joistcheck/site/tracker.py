"""Forward-chain one piece's events into its state, with durable-rules.

Each event is asserted as a fact, so every rule that matches it fires. Rules tally the piece's
state, or assert further facts: a `bridge` event becomes `loose` or `anchored` rows, an `anchor`
event is joined with the loose ones, and anchored rows are counted by their kind and position.

The rules run on the library's Rete engine directly. Its Host starts timer threads that never
stop, swallows an action's exceptions, and drops an action that a busy machine delays by 10 s.
"""

import json
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any, Self

from joistcheck.site import extension
from joistcheck.site.messages import ANY_ROWS, Message
from joistcheck.site.tallies import NONE, Tally

rete = extension.load()  # the library's own modules import it
from durable.lang import c, m, when_all  # type: ignore[import-untyped]  # noqa: E402

_SESSION = "piece"
_MATCHED = 0


class _Firing:
    """What an action sees and does."""

    def __init__(self) -> None:
        self.tally = Tally()
        self.asserted: deque[Message] = deque()
        self.retracted: list[Message] = []
        self.facts: dict[str, Message] = {}

    def name_rows(self, name: str) -> None:
        """Rows are tallied by name, so one that is logged again is still one."""
        self.tally[name] = self.tally.names(name).union(self.facts["m"]["names"].split())

    def fasten(self, name: str) -> None:
        attach, tally = self.facts["m"], self.tally
        named = tally.names(f"{name}_named")
        if attach["ends"] == "both":
            named = frozenset("01")
        elif attach["end"] != "unsaid":
            other_end = attach["other_end"] and attach["end"] not in named
            tally[name] = min(tally[name] + other_end, 2)
            named |= {attach["end"]}
        else:
            tally[name] = min(tally[name] + attach["other_end"], 2)
        tally[name], tally[f"{name}_named"] = max(tally[name], len(named), 1), named

    def cut_loose(self, left: int, end: str = "unsaid") -> None:
        """At most `left` ends stay attached."""
        for name in ("ends", "bolted_ends"):
            named = self.tally.names(f"{name}_named")
            self.tally[name] = min(self.tally[name], left)
            self.tally[f"{name}_named"] = named - {end} if left and end != "unsaid" else NONE
        self.tally.pop("stabilized", None)

    def derive(self, action: str, source: str = "m") -> None:
        self.asserted.append(self.facts[source] | {"action": action})


Action = Callable[[_Firing], None]
_RULES: dict[str, Any] = {}
_ACTIONS: dict[str, Action] = {}


def _when(*conditions: Any) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        _RULES[action.__name__] = when_all(*conditions).define()
        _ACTIONS[action.__name__] = action
        return action

    return register


def _anchored_bolted() -> Any:
    return (m.action == "anchored") & (m.kind == "bolted_diagonal")


def _anchored_diagonal() -> Any:
    return (m.action == "anchored") & (m.kind != "horizontal")


@_when(m.action == "open")
def opened(piece: _Firing) -> None:
    """The engine frees an unset pointer, and crashes, on closing a session that fired nothing."""


@_when(m.action == "attach")
def attached(piece: _Firing) -> None:
    attach, tally = piece.facts["m"], piece.tally
    if attach["ends"] == "none":
        piece.cut_loose(0)
    elif attach["ends"] == "one" and attach["restates"] and len(tally.names("ends_named")) == 2:
        piece.cut_loose(1)
    elif attach["held"]:
        piece.derive("seated")
    if "stabilized" in attach:
        tally["stabilized"] = attach["stabilized"]


@_when(m.action == "seated")
def seated(piece: _Firing) -> None:
    piece.fasten("ends")


@_when((m.action == "seated") & (m.bolted == 1))
def seat_bolted(piece: _Firing) -> None:
    piece.fasten("bolted_ends")


@_when((m.action == "detach") & (m.ends == "both"))
def both_ends_cut_loose(piece: _Firing) -> None:
    piece.cut_loose(0)


@_when((m.action == "detach") & (m.ends == "one"))
def one_end_cut_loose(piece: _Firing) -> None:
    piece.cut_loose(max(piece.tally["ends"] - 1, 0), piece.facts["m"]["end"])


@_when(m.action == "take_down")
def taken_down(piece: _Firing) -> None:
    piece.cut_loose(0)
    piece.derive("unbridge")
    piece.derive("hook")


@_when(m.action == "unbridge")
def rows_removed(piece: _Firing) -> None:
    piece.name_rows("removed")


@_when(m.action == "release")
def released(piece: _Firing) -> None:
    piece.tally["released"] = 1


@_when(m.action == "hook")
def hooked(piece: _Firing) -> None:
    piece.tally["released"] = 0


@_when(m.action == "board")
def boarded(piece: _Firing) -> None:
    piece.tally["workers"] += piece.facts["m"]["workers"]


@_when(m.action == "leave")
def left(piece: _Firing) -> None:
    piece.tally["workers"] = max(piece.tally["workers"] - piece.facts["m"]["workers"], 0)


@_when(m.action == "land")
def loaded(piece: _Firing) -> None:
    piece.tally["load"] += float(piece.facts["m"]["share"])


@_when(m.action == "clear")
def cleared(piece: _Firing) -> None:
    piece.tally["load"] = 0.0


@_when((m.action == "bridge") & (m.kind == "bolted_diagonal") & (m.position != "support"))
def bolted_rows_installed(piece: _Firing) -> None:
    piece.name_rows("bolted_rows_installed")


@_when((m.action == "bridge") & (m.anchored == 1))
def installed_anchored(piece: _Firing) -> None:
    piece.derive("anchored")


@_when((m.action == "bridge") & (m.anchored == 0))
def installed_loose(piece: _Firing) -> None:
    piece.derive("loose")


@_when((m.action == "bridge") & (m.names == ANY_ROWS) & (m.anchored == 1))
def may_have_anchored_the_rest(piece: _Firing) -> None:
    piece.derive("anchor")


@_when(c.order << (m.action == "anchor"), c.loose << (m.action == "loose"))
def loose_rows_anchored(piece: _Firing) -> None:
    piece.retracted.append(piece.facts["loose"])
    piece.derive("anchored", "loose")


@_when(m.action == "anchored")
def rows(piece: _Firing) -> None:
    piece.name_rows("rows")


@_when((m.action == "anchored") & (m.position != "support"))
def span_rows(piece: _Firing) -> None:
    piece.name_rows("span_rows")


@_when(_anchored_bolted() & (m.position != "support"))
def bolted_rows(piece: _Firing) -> None:
    piece.name_rows("bolted_rows")


@_when(_anchored_bolted() & (m.position == "midspan"))
def midspan_rows(piece: _Firing) -> None:
    piece.name_rows("midspan_rows")


@_when(_anchored_bolted() & (m.at_third_point == 1))
def third_point_rows(piece: _Firing) -> None:
    piece.name_rows("third_point_rows")


@_when(_anchored_bolted() & (m.position == "support"))
def bolted_support_rows(piece: _Firing) -> None:
    piece.name_rows("bolted_support_rows")


@_when(_anchored_bolted() & (m.position == "unsaid"))
def unplaced_bolted_rows(piece: _Firing) -> None:
    piece.name_rows("unplaced_bolted_rows")


@_when(_anchored_diagonal() & (m.position == "support"))
def support_rows(piece: _Firing) -> None:
    piece.name_rows("support_rows")


@_when(_anchored_diagonal() & (m.position == "unsaid"))
def unplaced_rows(piece: _Firing) -> None:
    piece.name_rows("unplaced_rows")


class Tracker:
    """One check's own ruleset. Nothing is shared with another, and leaving it frees all."""

    def __enter__(self) -> Self:
        self._handle = rete.create_ruleset("site", json.dumps(_RULES))
        self._facts = 0
        return self

    def __exit__(self, *_: object) -> None:
        rete.delete_ruleset(self._handle)

    def track(self, history: Sequence[Message]) -> list[Tally]:
        """The piece's tally after each event.

        Pieces are independent, so they take turns in one session, and the engine's memory does
        not grow with the site.
        """
        piece, tallies = _Firing(), []
        self._chain({"action": "open"}, piece)
        try:
            for message in history:
                piece.asserted.append(message)
                while piece.asserted:
                    self._chain(piece.asserted.popleft(), piece)
                tallies.append(Tally(piece.tally))
        finally:
            rete.delete_state(self._handle, _SESSION)
        return tallies

    def _chain(self, message: Message, piece: _Firing) -> None:
        self._facts += 1
        fact = json.dumps(message | {"sid": _SESSION, "id": f"f{self._facts}"})
        result, session = rete.assert_fact(self._handle, fact)
        if result != _MATCHED:
            return
        started = rete.start_action_for_state(self._handle, session)
        match = started and started[1]
        while match:
            ((name, piece.facts),) = json.loads(match).items()
            _ACTIONS[name](piece)
            match = rete.complete_and_start_action(self._handle, session)
        # Loose rows wait in the engine for their anchor; every other fact has done its work.
        if message["action"] != "loose":
            rete.retract_fact(self._handle, fact)
        while piece.retracted:
            rete.retract_fact(self._handle, json.dumps(piece.retracted.pop()))
