"""A sequence in words, for the crew."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from joistcheck.plan import Member
from joistcheck.report.finding import Finding
from joistcheck.report.wording import counted
from joistcheck.sequence.batches import Batch
from joistcheck.sequence.method import Allowance, Clauses
from joistcheck.sequence.order import ErectionSequence
from joistcheck.sequence.probe import Stage
from joistcheck.terminal import printable

_POSITIONS = {"midspan": " nearest midspan", "third_point": " nearest the third points", None: ""}
_MOST_LISTED = 10
_LOADS = {"bridging": "A bundle of bridging", "deck": "A bundle of deck", "other": "Any other load"}


def lines(sequence: ErectionSequence, width: int) -> Iterator[str]:
    def wrapped(lead: str, text: str) -> str:
        return textwrap.fill(
            printable(text),
            width,
            initial_indent=lead,
            subsequent_indent=" " * len(lead),
            break_on_hyphens=False,
        )

    plan = sequence.plan
    yield wrapped("", f"Erection sequence for {plan.project or plan.origin.file}")
    yield wrapped("", f"Steps from {', '.join(sequence.names.values())}")
    for text in _of_the_plan(sequence):
        yield wrapped("  STOP: ", text)
    for batch in sequence.batches:
        yield ""
        yield wrapped("", _heading(batch))
        for text in _unsettled(batch, sequence):
            yield wrapped("  FIRST: ", text)
        for number, (text, clauses) in enumerate(_steps(batch), 1):
            yield wrapped(f"  {number:>2}. ", text + _cited(clauses, sequence))
        for text in _shortfalls(batch, sequence):
            yield wrapped("  STOP: ", text)
    if sequence.batches:
        yield ""
        yield wrapped("assumed: ", " ".join(sequence.assumptions) or "Nothing.")
        if sequence.undetermined:
            yield "`joistcheck check` finds no violation, but cannot yet judge all of the plan."


def cautions(sequence: ErectionSequence) -> Iterator[str]:
    """What the sheet says beside its steps, for a list of events that cannot say it."""
    yield from (f"stop: {text}" for text in _of_the_plan(sequence))
    marks: dict[tuple[str, str], list[str]] = {}
    for batch in sequence.batches:
        said = [("first", text) for text in _unsettled(batch, sequence)]
        for key in said + [("incomplete", text) for text in _shortfalls(batch, sequence)]:
            marks.setdefault(key, []).extend(member.mark for member in batch.members)
    yield from (f"{lead}: {', '.join(named)}: {text}" for (lead, text), named in marks.items())


def _of_the_plan(sequence: ErectionSequence) -> Iterator[str]:
    if count := len(sequence.violations):
        found = counted(count, "violation")
        yield f"The plan cannot go up as drawn: `joistcheck check` finds {found}."
        for finding in sequence.violations[:_MOST_LISTED]:
            yield f"{finding.member}: {finding.title}: {_told(finding, sequence)}"
    elif not sequence.batches:
        yield "The plan has no steel members, so there is no sequence."
    if sequence.plan.origin.reading.questions:
        yield "The file says things that were not understood; see `joistcheck check`."
    if unread := sequence.plan.origin.reading.unread_rows:
        rows = counted(len(unread), "row")
        yield f"No steps are given for {rows} that could not be read; see `joistcheck check`."


def _told(finding: Finding, sequence: ErectionSequence) -> str:
    return f"{finding.message}.{_cited([(finding.standard, finding.clause)], sequence)}"


def _unsettled(batch: Batch, sequence: ErectionSequence) -> list[str]:
    by_key = {finding.missing: finding for finding in batch.method.unsettled}
    return [_told(finding, sequence) for finding in by_key.values()]


def _heading(batch: Batch) -> str:
    first, pieces = batch.members[0], sum(member.quantity or 1 for member in batch.members)
    about = [str(value) for value in (first.designation, first.span) if value]
    about.append(
        counted(pieces, "piece") + f", {batch.taken} already up in tandem" * bool(batch.taken)
    )
    return f"{', '.join(member.mark for member in batch.members)}: {', '.join(about)}"


def _cited(clauses: Clauses, sequence: ErectionSequence) -> str:
    parts = [
        f"{name} {', '.join(own)}"
        for standard, name in sequence.names.items()
        if (own := _gathered(clause for s, clause in clauses if s == standard))
    ]
    return f" [{'; '.join(parts)}]" if parts else ""


def _gathered(clauses: Iterable[str]) -> list[str]:
    """Three items or more of one numbered paragraph are cited as the paragraph."""
    parents = {clause: clause.rpartition("(")[0] for clause in clauses}
    items = Counter(parent for parent in parents.values() if parent.endswith(")"))
    return list(dict.fromkeys(p if items[p] > 2 else clause for clause, p in parents.items()))


def _shortfalls(batch: Batch, sequence: ErectionSequence) -> list[str]:
    """Why a mark's steps stop short, if they do."""
    member, method = batch.members[0], batch.method
    if batch.lifted == "unpaired":
        cited = _cited(method.clauses["pair"], sequence)
        return [f"It goes up in tandem, and the plan has no joist to pair it with.{cited}"]
    if method.complete:
        return []
    if not method.covered:
        return ["No selected standard has erection rules for this member."]
    failed = [f for f in method.objections if f.outcome == "fail"]
    missing = [key for f in method.objections for key in f.missing if not key.startswith("events")]
    if failed or (method.objections and not missing):
        lead = "It cannot go up as drawn" if failed else "The next step is not known"
        found = failed or method.objections
        clauses = [(finding.standard, finding.clause) for finding in found]
        return [f"{lead}: {found[0].message}.{_cited(clauses, sequence)}"]
    rows = ("top_rows", "bottom_rows", "bolted_diagonal_rows")
    unstated = [f"bridging.{key}" for key in rows if getattr(member.bridging, key, None) is None]
    keys = ", ".join(dict.fromkeys(missing or unstated))
    return [f"The plan does not give {keys}, so the next step is not known."]


def _steps(batch: Batch) -> Iterator[tuple[str, Clauses]]:
    method = batch.method
    if batch.lifted == "singly":
        yield from _singly(batch)
    elif batch.lifts:
        yield from _together(batch)
    if method.complete and batch.lifted != "unpaired":
        for load in method.loads:
            yield _landing(load, method.complete), load.clauses


def _others(member: Member) -> str:
    welded = member.bridging and member.bridging.welded_diagonal_rows
    return "horizontal or welded diagonal row" if welded else "horizontal row"


def _together(batch: Batch) -> Iterator[tuple[str, Clauses]]:
    member, method = batch.members[0], batch.method
    details, stage = member.erection, method.complete or Stage()
    lift = "panel" if details and details.panelized else "pair"
    joined = f"each piece to one of {batch.partner.mark}" if batch.partner else "two pieces"
    joined += " (three, for an odd one)" * any(len(lift) > 2 for lift in batch.lifts)
    rows = _rows(stage, _others(member))
    yield (
        f"On the ground, join {joined} with all the bridging: {rows}.",
        method.clauses.get("pair", []),
    )
    yield f"Set the {lift}, and keep the cables on.", []
    yield (
        "Attach both ends of each piece, on both sides of the seat.",
        method.clauses.get("ends", []),
    )
    if stage.stabilized:
        yield _stabilize(member), method.clauses["stabilized"]
    yield "Release the cables.", []


def _stabilize(member: Member) -> str:
    if member.at_column:
        return "Bring the bottom chord onto its stabilizer plates."
    return "Stabilize it as the erection drawings show."


def _singly(batch: Batch) -> Iterator[tuple[str, Clauses]]:
    member, method = batch.members[0], batch.method
    before, complete, cited = method.before_release, method.complete, method.clauses
    if not before or not batch.lifts:
        return
    yield "Set the piece, and keep the cables on.", []
    if before.ends:
        ends = "one end" if before.ends == 1 else "both ends"
        yield f"Attach {ends}, on both sides of the seat.", cited["ends"]
    if before.stabilized:
        yield _stabilize(member), cited["stabilized"]
    if method.workers:
        crew = counted(method.workers, "worker")
        yield f"Allow at most {crew} on a piece until all its bridging is in.", cited["workers"]
    others = _others(member)
    if before.bolted or before.support or before.others:
        clauses = [c for name in ("bolted", "support", "others") for c in cited.get(name, ())]
        where = _POSITIONS[method.position]
        yield f"Install and anchor {_rows(before, others, where)}.", clauses
    yield "Release the cables.", []
    if not complete:
        return
    rest = Stage(
        **{name: getattr(complete, name) - getattr(before, name) for name in Stage.__slots__}
    )
    if rest.bolted or rest.support or rest.others:
        yield f"Install and anchor the rest of the bridging: {_rows(rest, others)}.", []
    if rest.ends:
        yield f"Attach {'the other end' if before.ends else 'both ends'}.", []


def _rows(stage: Stage, others: str, where: str = "") -> str:
    kinds = (
        (stage.bolted, "bolted diagonal row", where),
        (stage.support, "bolted diagonal row", " at the supports"),
        (stage.others, others, ""),
    )
    return " and ".join(counted(rows, kind) + place for rows, kind, place in kinds if rows)


def _landing(load: Allowance, complete: Stage) -> str:
    after = load.after
    if replace(after, stabilized=complete.stabilized) == complete and not load.needs_erection_plan:
        when = "only now"
    else:
        ends = ("no end is", "one end is", "both ends are")[after.ends]
        rows = after.bolted + after.support + after.others
        anchored = f" and {counted(rows, 'row')} anchored" if rows else ""
        finding = " (only with a qualified person's finding in the site erection plan)"
        when = f"now, or sooner{finding * load.needs_erection_plan} once {ends} attached{anchored}"
    limits = []
    if load.weight:
        each = " a joist" if load.joists == 1 else ""
        limits.append(f"at most {load.weight}{each}")
    if load.joists > 1:
        limits.append(f"on {load.joists} joists or more")
    if load.edge_distance:
        end = "attached end" if after.ends == 1 else "bearing"
        limits.append(f"its edge within {load.edge_distance} of the {end}")
    text = f"{_LOADS[load.kind]} may land {when}{': ' * bool(limits)}{', '.join(limits)}."
    return text if load.capacity_known else f"{text} The joist's own capacity is not known."
