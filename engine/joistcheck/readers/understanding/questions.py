"""One file's questions, and what a person has settled of them."""

from collections.abc import Mapping, Sequence
from typing import Any

from joistcheck.document import Node
from joistcheck.errors import Problem, did_you_mean, quoted
from joistcheck.plan.merge import flattened
from joistcheck.plan.reading import Decision, Question, Reading, Row
from joistcheck.readers.options import ReadOptions
from joistcheck.readers.structured import read_fill
from joistcheck.readers.understanding.answers import (
    IGNORE,
    Answer,
    Answers,
    Unused,
    plain,
    safe_name,
)
from joistcheck.readers.understanding.figures import RECAST
from joistcheck.readers.understanding.harmless import is_harmless, is_remarks, says_nothing
from joistcheck.readers.understanding.labels import designation_of
from joistcheck.readers.understanding.notes import (
    called_for,
    falls_short,
    has_figure,
    points_elsewhere,
    same_value,
)
from joistcheck.readers.understanding.remarks import read_remark, restates
from joistcheck.readers.understanding.weights import is_own_weight

Holder = Node | str
"""A member's mark, or its mapping, whose mark need not be final until `finish`."""
_SPECIAL = (
    *("point", "distributed", "add_load", "bend_check", "axial", "end_moment", "moment"),
    *("reaction", "net_uplift", "gross_uplift", "load_diagram"),
)


class Understanding:
    """A reader shows it all that it does not read itself, and then calls `finish`."""

    def __init__(self, options: ReadOptions, reading: Reading) -> None:
        self.reading, self.answers = reading, Answers(options.columns)
        self.supplied = flattened(read_fill(options))
        self._is_alone = not options.companions
        self._asked: dict[object, tuple[Question, list[tuple[Holder, str]]]] = {}
        self._decided: dict[str, tuple[Decision, list[Holder]]] = {}
        self._notes: list[tuple[str, str, Sequence[str], Sequence[Holder]]] = []

    def field(
        self,
        member: Holder,
        name: str,
        value: str,
        place: str,
        kind: str = "column",
        says: str = "",
    ) -> None:
        """A named value that the reader has no key for: a cell of a column, or a property."""
        if says_nothing(value) or is_harmless(name, value):
            return
        if isinstance(member, Node) and is_own_weight(name, value, member):
            return
        if is_remarks(name):
            self.remark(member, value, place, under=name)
        else:
            self.ask(member, kind, name, place, example=value, says=says)

    def remark(
        self, member: Holder, text: str, place: str, kind: str = "remark", under: str = ""
    ) -> None:
        """Free text about one member. What it states goes into the member's mapping."""
        values, understood = read_remark(text)
        if (understood and not values) or (isinstance(member, Node) and restates(text, member)):
            return
        if not understood or isinstance(member, str):
            self.ask(member, kind, text, place, under=under)
        elif not self._is_accepted(member, kind, text, under):
            for key, value in values.items():
                if (held := _state(member, key.split("."), value)) is not None:
                    self.disagree(member, key, f"{held}", f"{value} in a {kind}", place)

    def special(self, member: Node, place: str) -> None:
        """SP says that there are special loads. Call it once the member has all that it lists."""
        if "SP" not in str(member.get("designation")):
            return
        if not self._is_alone:  # it is asked, or answered, once the documents are joined
            self.answers.find("SP", "words SP")
            return
        name = designation_of(member)
        if not (name and (name.least_section or name.total_load or name.panel_load)):
            return  # it has no capacity by which to pass
        keys = [*flattened(member), *self.supplied]
        if not any(key.partition("loads.")[2].startswith(_SPECIAL) for key in keys):
            says = "it is an SP joist, and no special load is listed for it"
            self.ask(member, "words", "SP", place, says=says)

    def disagree(self, member: Holder, what: str, used: str, other: str, place: str) -> None:
        """Two sources differ on `what`. The reader has checked the member with `used`."""
        name = f"conflicting {what}"
        says = f"the file gives {what} as {used}, which was used, and also as {other}"
        self.ask(member, "conflict", name, place, says=says)

    def ask(
        self,
        member: Holder | None,
        kind: str,
        text: str,
        place: str,
        *,
        example: str = "",
        under: str = "",
        says: str = "",
    ) -> None:
        """Ask whatever the lists say. `says` replaces the plain "was not understood"."""
        if self._is_accepted(member, kind, text, under):
            return
        key = (kind, plain(text), says)
        if key not in self._asked:
            self._asked[key] = (self._question(kind, text, example, says), [])
        self._asked[key][1].append(("" if member is None else member, place))

    def note(self, text: str, place: str, *names: str, loading: Sequence[Holder] = ()) -> None:
        """A note that belongs to no one member and was not read. `names` are others for --map.

        `loading` holds the members that surely carry what it states.
        """
        self._notes.append((" ".join(text.split()), place, names, loading))

    def mapped(self, name: str, own_key: str | None = None) -> Answer | None:
        """What --map says of a named value, which the reader would otherwise take as `own_key`."""
        if (answer := self.answers.find(name)) and (answer.key or own_key):
            self.record(answer, name, own_key, overrides=own_key not in (None, answer.key))
        return answer

    def record(
        self,
        answer: Answer,
        name: str,
        own_key: str | None,
        overrides: bool,
        member: Holder | None = None,
    ) -> None:
        done = f"read as {answer.key}" if answer.key else "left unread"
        done += f" in {answer.unit}" if answer.unit else ""
        instead = f", and not read as {own_key}," if own_key not in (None, answer.key) else ""
        message = f"{quoted(name)} is {done}{instead} on a person's word."
        self._decide(answer.option, message, overrides).extend([] if member is None else [member])

    def finish(
        self, stated: Mapping[str, Sequence[object]] | None = None, names: Sequence[str] = ()
    ) -> list[Problem]:
        """Fill the Reading. `stated` is what the file gave, by key, to weigh the notes against."""
        self._weigh_notes(stated or {})
        for question, holders in self._asked.values():
            places = {_mark(holder): place for holder, place in reversed(holders)}
            question.marks = [mark for mark in reversed(places) if mark]
            question.places = [places[mark] for mark in question.marks] or [places[""]]
            self.reading.questions.append(question)
        for decision, members in self._decided.values():
            decision.marks = list(dict.fromkeys(map(_mark, members)))
            self.reading.decisions.append(decision)
        known = [*names, *(question.name for question in self.reading.questions)]
        lacks = "the schedule has no column" if names else "nothing in the file is called"
        return [
            Unused("--map", f"{lacks} {quoted(a.name)}{did_you_mean(a.name, known)}", a.option)
            for a in self.answers.unused()
        ]

    def _weigh_notes(self, stated: Mapping[str, Sequence[object]]) -> None:
        offered = {**stated, **{k: [v, *stated.get(k, ())] for k, v in self.supplied.items()}}
        # The file's own value wins, so a greater one that is supplied settles nothing.
        given = offered | {
            key: stated[key]
            for key, value in self.supplied.items()
            if any(falls_short(own, value) for own in stated.get(key, ()))
        }
        # A drift or a point load on some rows does not show that those of another sheet are all in.
        general = {
            key: values
            for key, values in given.items()
            if key in self.supplied or not key.startswith(("loads.point", "loads.distributed"))
        }
        for text, place, names, loading in self._notes:
            is_elsewhere = len(general) < len(given) and points_elsewhere(text)
            what = called_for(text, general if is_elsewhere else given)
            self.reading.notes.append(Row(place, text, f"mentions {what}" if what else "a note"))
            answer = self.answers.find(*names, safe_name(text))
            if answer and not answer.key:
                message = f"The note {quoted(text)} is accepted unread on a person's word."
                self._decide(answer.option, message, bool(what))
            elif what and ("comment", plain(text), "") not in self._asked:
                kind, says = "note", f"this note mentions {what} and was not read"
                if what == RECAST:
                    kind, says = (
                        "conflict",
                        "this note gives the figures another meaning",
                    )
                elif not (is_elsewhere or called_for(text, offered)):
                    kind = "conflict"
                    says = "the file's own value, which was used, is less than this note's"
                holders: Sequence[Holder | None] = loading
                for member in holders or [None]:
                    self.ask(member, kind, text, place, says=says)
            elif not what and called_for(text, stated) and not has_figure(text):
                message = f"The values supplied are taken to cover the note {quoted(text)}."
                self._decide(f"--set, for {place}", message, True)

    def _question(self, kind: str, text: str, example: str, says: str) -> Question:
        name, mappable = safe_name(text), kind in ("column", "property")
        if not mappable and any(plain(c.header) == plain(name) for c in self.reading.columns):
            name = f"{kind} {name}"
        accept = f"{name}={IGNORE}"
        remedy = {
            "conflict": "correct one",
            "note": "state it with --set or --defaults",
            "cell": "correct it",
        }.get(kind, f'give it a key with --map "{name}=KEY"' if mappable else "state it as a value")
        verb = "were" if kind == "words" else "was"
        says = says or f"the {kind} {quoted(text)} {verb} not understood"
        message = f'{says}; {remedy}, or accept it with --map "{accept}"'
        return Question(kind, " ".join(text.split()), message, name, accept, mappable, example)

    def _is_accepted(self, member: Holder | None, kind: str, text: str, under: str) -> bool:
        if not self.answers.by_name:
            return False
        answer = self.answers.find(
            f"{kind} {safe_name(text)}", safe_name(text), *filter(None, [under])
        )
        if not answer or answer.key:
            return False
        what = quoted(under) if plain(under) == plain(answer.name) else f"The {kind} {quoted(text)}"
        members = self._decide(answer.option, f"{what}: accepted unread on a person's word.", True)
        members += [] if member is None else [member]
        return True

    def _decide(self, option: str, message: str, overrides: bool) -> list[Holder]:
        new: tuple[Decision, list[Holder]] = (Decision(option, message, overrides), [])
        decision, members = self._decided.setdefault(option, new)
        decision.overrides |= overrides
        return members


def _mark(member: Holder) -> str:
    return member if isinstance(member, str) else str(member.get("mark", "")).strip()


def _state(node: Node, path: list[str], value: str) -> Any:
    """Set a value, or give the different one already there. Members may share their parts."""
    for step in path[:-1]:
        part = Node(node.place)
        part.update(node.get(step) or {})
        node[step] = part
        node = part
    if (held := node.get(path[-1])) is None:
        node[path[-1]] = value
    return None if held is None or same_value(held, value) else held
