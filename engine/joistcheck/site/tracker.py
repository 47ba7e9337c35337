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

from joistcheck.errors import InputError
from joistcheck.site.messages import Message, Tally

try:
    import durable_rules_engine as rete  # type: ignore[import-not-found]
    from durable.lang import c, m, when_all  # type: ignore[import-untyped]
except ImportError:
    raise InputError.at(
        "events",
        "checking events needs the `erection` extra: pip install 'joistcheck[erection]'",
    ) from None

_SESSION = "piece"
_MATCHED = 0


class _Firing:
    """What an action sees and does."""

    def __init__(self) -> None:
        self.tally = Tally()
        self.asserted: deque[Message] = deque()
        self.retracted: list[Message] = []
        self.facts: dict[str, Message] = {}

    def count(self, name: str, key: str = "rows") -> None:
        self.tally[name] += self.facts["m"][key]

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
    piece.tally["attachments"] += 1


@_when((m.action == "attach") & (m.ends == "both"))
def attached_at_both_ends(piece: _Firing) -> None:
    piece.tally["both_ends"] = 1


@_when((m.action == "attach") & (+m.stabilized))
def bottom_chord_reported(piece: _Firing) -> None:
    piece.tally["stabilized"] = piece.facts["m"]["stabilized"]


@_when(m.action == "release")
def released(piece: _Firing) -> None:
    piece.tally["released"] = 1


@_when(m.action == "board")
def boarded(piece: _Firing) -> None:
    piece.count("workers", "workers")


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
    piece.count("bolted_rows_installed")


@_when((m.action == "bridge") & (m.rows > 0) & (m.anchored == 1))
def installed_anchored(piece: _Firing) -> None:
    piece.derive("anchored")


@_when((m.action == "bridge") & (m.rows > 0) & (m.anchored == 0))
def installed_loose(piece: _Firing) -> None:
    piece.derive("loose")


@_when((m.action == "bridge") & (m.rows == 0) & (m.anchored == 1))
def anchored_with_no_new_row(piece: _Firing) -> None:
    piece.derive("anchor")


@_when((m.action == "bridge") & (m.anchors_the_rest == 1))
def may_have_anchored_the_rest(piece: _Firing) -> None:
    piece.derive("anchor")


@_when(c.order << (m.action == "anchor"), c.loose << (m.action == "loose"))
def loose_rows_anchored(piece: _Firing) -> None:
    piece.retracted.append(piece.facts["loose"])
    piece.derive("anchored", "loose")


@_when(m.action == "anchored")
def rows(piece: _Firing) -> None:
    piece.count("rows")


@_when(_anchored_bolted() & (m.position != "support"))
def bolted_rows(piece: _Firing) -> None:
    piece.count("bolted_rows")


@_when(_anchored_bolted() & (m.position == "midspan"))
def midspan_rows(piece: _Firing) -> None:
    piece.count("midspan_rows")


@_when(_anchored_bolted() & (m.position == "third_point"))
def third_point_rows(piece: _Firing) -> None:
    piece.count("third_point_rows")


@_when(_anchored_bolted() & (m.position == "support"))
def bolted_support_rows(piece: _Firing) -> None:
    piece.count("bolted_support_rows")


@_when(_anchored_bolted() & (m.position == "unsaid"))
def unplaced_bolted_rows(piece: _Firing) -> None:
    piece.count("unplaced_bolted_rows")


@_when(_anchored_diagonal() & (m.position == "support"))
def support_rows(piece: _Firing) -> None:
    piece.count("support_rows")


@_when(_anchored_diagonal() & (m.position == "unsaid"))
def unplaced_rows(piece: _Firing) -> None:
    piece.count("unplaced_rows")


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
