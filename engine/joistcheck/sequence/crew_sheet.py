"""A sequence in words, for the crew."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from joistcheck.plan import Member
from joistcheck.report.wording import counted
from joistcheck.sequence.method import Allowance, Clauses, Method
from joistcheck.sequence.order import ErectionSequence
from joistcheck.sequence.probe import Stage
from joistcheck.terminal import printable

_POSITIONS = {"midspan": " nearest midspan", "third_point": " nearest the third points", None: ""}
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
    for members, method in _alike(sequence):
        yield ""
        yield wrapped("", _heading(members))
        for finding in method.unsettled:
            cited = _cited([(finding.standard, finding.clause)], sequence)
            yield wrapped("  FIRST: ", f"{finding.message}.{cited}")
        for number, (text, clauses) in enumerate(_steps(members[0], method), 1):
            yield wrapped(f"  {number:>2}. ", text + _cited(clauses, sequence))
        for text in shortfalls(members[0], method, sequence):
            yield wrapped("  STOP: ", text)
    yield ""
    if sequence.methods:
        yield wrapped("assumed: ", " ".join(sequence.assumptions) or "Nothing.")
        yield "These steps take the drawing as sound; `joistcheck check` judges that."
    else:
        yield "The plan has no steel members, so there is no sequence."


def _alike(sequence: ErectionSequence) -> Iterator[tuple[list[Member], Method]]:
    groups: dict[int, tuple[list[Member], Method]] = {}
    for member, method in sequence.methods:
        groups.setdefault(id(method), ([], method))[0].append(member)
    yield from groups.values()


def _heading(members: list[Member]) -> str:
    first, pieces = members[0], sum(member.quantity or 1 for member in members)
    about = [str(value) for value in (first.designation, first.span) if value]
    return f"{', '.join(m.mark for m in members)}: {', '.join([*about, counted(pieces, 'piece')])}"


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


def shortfalls(member: Member, method: Method, sequence: ErectionSequence) -> list[str]:
    """Why a mark's steps stop short, if they do."""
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


def _steps(member: Member, method: Method) -> Iterator[tuple[str, Clauses]]:
    before, complete, cited = method.before_release, method.complete, method.clauses
    if not before:
        return
    details = member.erection
    lift = "panel" if details and details.panelized else "piece"
    lift = "pair" if details and details.tandem else lift
    yield f"Set the {lift}, and keep the cables on.", []
    if before.ends:
        ends = "one end" if before.ends == 1 else "both ends"
        yield f"Attach {ends}, on both sides of the seat.", cited["ends"]
    if before.stabilized:
        yield "Bring the bottom chord onto its stabilizer plates.", cited["stabilized"]
    if method.workers:
        crew = counted(method.workers, "worker")
        yield f"Allow at most {crew} on a piece until all its bridging is in.", cited["workers"]
    welded = member.bridging and member.bridging.welded_diagonal_rows
    others = "horizontal or welded diagonal row" if welded else "horizontal row"
    if before.bolted or before.support or before.others:
        clauses = [c for name in ("bolted", "support", "others") for c in cited.get(name, ())]
        every = complete and before.bolted == complete.bolted and method.position != "midspan"
        where = "" if every else _POSITIONS[method.position]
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
    for load in method.loads:
        yield _landing(load, complete), load.clauses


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
