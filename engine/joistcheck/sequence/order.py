"""A plan's erection sequence: a method for each mark, and the events that carry it out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from joistcheck.checking.checker import check
from joistcheck.checking.evaluation import system_of
from joistcheck.facts.member import material_of
from joistcheck.language.compiled import CompiledPack
from joistcheck.plan import Member, Plan
from joistcheck.report.finding import Finding
from joistcheck.sequence.batches import Batch, Piece, batches_of
from joistcheck.sequence.method import Method, method_of
from joistcheck.sequence.probe import Probe, Stage
from joistcheck.standards.catalogue import Catalogue

Step = dict[str, Any]
_NO_BEARING_ON_METHOD = {"mark", "quantity", "level", "start", "end", "global_id", "drawn_mark"}
_ENDS = {1: "one", 2: "both"}


@dataclass
class ErectionSequence:
    plan: Plan
    names: dict[str, str]
    """The short name of each selected standard, by its id."""
    methods: list[tuple[Member, Method]] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    batches: list[Batch] = field(default_factory=list)
    violations: list[Finding] = field(default_factory=list)
    """What `check` finds in the plan. With any, there are no steps."""
    undetermined: bool = False

    @property
    def exit_code(self) -> int:
        """As `check` has them: 1 when the plan cannot go up as drawn, 3 when a mark stops short."""
        objections = (f for batch in self.batches for f in batch.method.objections)
        if self.violations or any(finding.outcome == "fail" for finding in objections):
            return 1
        whole = all(b.method.complete and b.lifted != "unpaired" for b in self.batches)
        return 0 if self.batches and whole and not self.plan.origin.reading.unreadable else 3

    def events(self) -> Iterator[Step]:
        methods = {member.mark: method for member, method in self.methods}
        for batch in self.batches:
            if batch.lifted == "singly":
                yield from _singly([piece for (piece,) in batch.lifts], batch.method)
            else:
                yield from (step for lift in batch.lifts for step in _together(lift, methods))
            for member in batch.members if batch.lifted != "unpaired" else ():
                yield from _deck(member, batch.method)


def sequence_of(
    plan: Plan, packs: Sequence[CompiledPack], catalogue: Catalogue | None = None
) -> ErectionSequence:
    """`catalogue` is the one that `packs` came from, where it has a firm's own rules."""
    catalogue = catalogue or Catalogue()
    plan = plan.model_copy(update={"events": []})  # the sequence takes their place
    names = {compiled.pack.id: compiled.pack.name for compiled in packs}
    report = check(plan, [i for i in names if i in catalogue.ids], rules=catalogue)
    if report.verdict == "fail":
        violations = [f for f in report.findings.select("fail") if not f.waiver]
        return ErectionSequence(plan, names, violations=violations)
    probe, known, methods = Probe(plan, packs), dict[str, Method](), {}
    steel = [member for member in plan.members if material_of(member) == "steel"]
    for member in steel:
        if (key := member.model_dump_json(exclude=_NO_BEARING_ON_METHOD)) not in known:
            known[key] = method_of(member, probe, system_of(member, plan))
        methods[member.mark] = known[key]
    batches = batches_of(steel, methods, probe.context.trial())
    assumptions = [*plan.origin.assumptions, *sorted(probe.context.assumptions)]
    in_turn = [(member, batch.method) for batch in batches for member in batch.members]
    return ErectionSequence(
        plan, names, in_turn, assumptions, batches, undetermined=report.verdict != "pass"
    )


def _on(step: Step, member: Member, **which: Any) -> Step:
    return {"action": step["action"], "member": member.mark} | which | step


def _together(lift: list[Piece], methods: dict[str, Method]) -> Iterator[Step]:
    """Joists that are bridged on the ground go up complete."""
    hoisting: dict[str, list[Step]] = {"bridge": [], "set": [], "attach": [], "release": []}
    for mark, own in groupby(lift, key=lambda piece: piece[0].mark):
        members, numbers = zip(*own, strict=True)
        work = _work(members[0], Stage(), methods[mark].complete or Stage())
        for step in (*work, {"action": "set"}, {"action": "release"}):
            hoisting[step["action"]].append(_on(step, members[0], pieces=list(numbers)))
    return (step for steps in hoisting.values() for step in steps)


def _singly(pieces: list[Piece], method: Method) -> Iterator[Step]:
    before, complete = method.before_release, method.complete
    if not before or not pieces:
        return
    first = _work(pieces[0][0], Stage(), before, method.position)
    hoisting = [{"action": "set"}, *first, {"action": "release"}]
    finishing = list(_work(pieces[0][0], before, complete)) if complete else []
    if finishing and method.workers:
        crew = {"workers": method.workers}
        finishing = [{"action": "board"} | crew, *finishing, {"action": "leave"} | crew]
    for steps in (hoisting, finishing):
        yield from (_on(step, member, piece=number) for member, number in pieces for step in steps)


def _deck(member: Member, method: Method) -> Iterator[Step]:
    """Last, since only a qualified person can say that deck may land sooner."""
    for deck in (load for load in method.loads if load.kind == "deck" and load.capacity_known):
        if deck.weight and deck.edge_distance and 1 < deck.joists <= (member.quantity or 1):
            yield {
                "action": "land",
                "member": member.mark,
                "pieces": list(range(1, deck.joists + 1)),
                "kind": "deck",
                "weight": str(deck.weight),
                "edge_distance": str(deck.edge_distance),
            }


def _work(
    member: Member, done: Stage, wanted: Stage, position: str | None = None
) -> Iterator[Step]:
    """Seats come before the first rows and after the last, once the joist is straight."""
    attach: list[Step] = []
    if wanted.ends > done.ends or wanted.stabilized > done.stabilized:
        held = {"stabilized": True} if wanted.stabilized else {}
        attach = [{"action": "attach", "ends": _ENDS[max(wanted.ends, 1)]} | held]
    yield from () if done.ends else attach
    drawn = (member.bridging and member.bridging.welded_diagonal_rows) or 0
    welded = min(drawn, others := wanted.others - done.others)
    for rows, kind, where in (
        (wanted.bolted - done.bolted, "bolted_diagonal", position),
        (wanted.support - done.support, "bolted_diagonal", "support"),
        (welded, "welded_diagonal", None),
        (others - welded, "horizontal", None),
    ):
        if rows:
            step = {"action": "bridge", "rows": rows, "kind": kind, "anchored": True}
            yield step | ({"position": where} if where else {})
    yield from attach if done.ends else ()
