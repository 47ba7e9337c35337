"""A plan's erection sequence: a method for each mark, and the events that carry it out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from joistcheck.checking.evaluation import system_of
from joistcheck.facts.member import material_of
from joistcheck.language.compiled import CompiledPack
from joistcheck.plan import Member, Plan
from joistcheck.sequence.method import Method, method_of
from joistcheck.sequence.probe import Probe, Stage

Step = dict[str, Any]
_NO_BEARING_ON_METHOD = {"mark", "quantity", "level", "start", "end", "global_id"}
_ENDS = {1: "one", 2: "both"}


@dataclass
class ErectionSequence:
    plan: Plan
    names: dict[str, str]
    """The short name of each selected standard, by its id."""
    methods: list[tuple[Member, Method]]
    assumptions: list[str]

    @property
    def exit_code(self) -> int:
        """As `check` has them: 1 when a mark cannot go up as drawn, 3 when one stops short."""
        methods = [method for _, method in self.methods]
        if any(f.outcome == "fail" for method in methods for f in method.objections):
            return 1
        return 0 if methods and all(method.complete for method in methods) else 3

    def events(self) -> Iterator[Step]:
        for member, method in self.methods:
            yield from _events(member, method)


def sequence_of(plan: Plan, packs: Sequence[CompiledPack]) -> ErectionSequence:
    probe, known = Probe(plan, packs), dict[str, Method]()
    methods = []
    for member in sorted((m for m in plan.members if material_of(m) == "steel"), key=_turn):
        if (key := member.model_dump_json(exclude=_NO_BEARING_ON_METHOD)) not in known:
            known[key] = method_of(member, probe, system_of(member, plan))
        methods.append((member, known[key]))
    names = {compiled.pack.id: compiled.pack.name for compiled in packs}
    assumptions = [*plan.origin.assumptions, *sorted(probe.context.assumptions)]
    return ErectionSequence(plan, names, methods, assumptions)


def _turn(member: Member) -> tuple[bool, bool]:
    """Girders carry the joists, and column joists steady the frame, so they go first."""
    return not (member.designation and member.designation.series == "girder"), not member.at_column


def _events(member: Member, method: Method) -> Iterator[Step]:
    before, complete = method.before_release, method.complete
    if not before:
        return
    pieces = range(1, (member.quantity or 1) + 1)
    hoisting = [{"action": "set"}, *_work(Stage(), before), {"action": "release"}]
    welded = (member.bridging and member.bridging.welded_diagonal_rows) or 0
    finishing = list(_work(before, complete, welded)) if complete else []
    if finishing and method.workers:
        crew = {"workers": method.workers}
        finishing = [{"action": "board"} | crew, *finishing, {"action": "leave"} | crew]
    for steps in (hoisting, finishing):
        for piece in pieces if steps else ():
            for step in steps:
                yield {"action": step["action"], "member": member.mark, "piece": piece} | step
    # Last, since only a qualified person can say that deck may land sooner.
    for deck in (load for load in method.loads if load.kind == "deck" and load.capacity_known):
        if deck.weight and deck.edge_distance and 1 < deck.joists <= len(pieces):
            yield {
                "action": "land",
                "member": member.mark,
                "pieces": list(pieces[: deck.joists]),
                "kind": "deck",
                "weight": str(deck.weight),
                "edge_distance": str(deck.edge_distance),
            }


def _work(done: Stage, wanted: Stage, welded: int = 0) -> Iterator[Step]:
    """Seats come before the first rows and after the last, once the joist is straight."""
    attach: list[Step] = []
    if wanted.ends > done.ends or wanted.stabilized > done.stabilized:
        held = {"stabilized": True} if wanted.stabilized else {}
        attach = [{"action": "attach", "ends": _ENDS[max(wanted.ends, 1)]} | held]
    yield from () if done.ends else attach
    welded = min(welded, others := wanted.others - done.others)
    for rows, kind, where in (
        (wanted.bolted - done.bolted, "bolted_diagonal", None),
        (wanted.support - done.support, "bolted_diagonal", "support"),
        (welded, "welded_diagonal", None),
        (others - welded, "horizontal", None),
    ):
        if rows:
            step = {"action": "bridge", "rows": rows, "kind": kind, "anchored": True}
            yield step | ({"position": where} if where else {})
    yield from attach if done.ends else ()
