"""The table of marks by topic, which is where the audit report lists its passes."""

from collections import defaultdict
from collections.abc import Callable, Hashable

from joistcheck.report.audit.blocks import (
    Band,
    Block,
    Cell,
    Column,
    Line,
    Row,
    Section,
    Table,
    Text,
    cell,
)
from joistcheck.report.audit.subject import Subject
from joistcheck.report.drawings.levels import NO_LEVEL
from joistcheck.report.standing import Standing, lacks_passes
from joistcheck.report.topics import in_order
from joistcheck.report.wording import RANK, Status, counted, ratio
from joistcheck.units.display import Measure

_MOST_ROWS = 240
_WITH_FIGURES = ("span", "strength", "deflection")
"""A detail passes at its minimum, so the other topics' 1.00 would tell nothing."""
_SIGNS: dict[Status, str] = {
    "fail": "fail",
    "undetermined": "?",
    "waived": "waived",
    "pass": "pass",
}
_HEADINGS = {
    "deflection": "Deflect.",
    "connections": "Connect.",
    "fabrication": "Shop",
    "documents": "Docs",
}
_CROWDED = {"strength": "Str.", "deflection": "Defl.", "bearing": "Bear.", "bridging": "Bridg."}
_CROWDED |= {"connections": "Conn.", "erection": "Erect."}
_TOPIC_WIDTH, _FOR_TOPICS, _MOST_UNCROWDED = 6.2, 50, 9

_Likeness = Callable[[Standing], Hashable]


def member_table(subject: Subject) -> Section:
    if not subject.standings:
        return Section("members", "Marks by topic", [Text("The plan has no members.")])
    topics = sorted({name for s in subject.standings for name in s.topics}, key=in_order)
    has_reactions = any(member.reactions for member in subject.report.members)
    longest = max((len(member.designation or "") for member in subject.report.members), default=0)
    columns = [
        Column("Designation", min(max(14, round(1.1 * longest, 1)), 19)),
        Column("Qty", 4.4, "right"),
        Column("Span", 10.6, "right"),
    ]
    columns += [Column("Reactions", 9.4, "right")] * has_reactions
    width = min(_TOPIC_WIDTH, round(_FOR_TOPICS / max(len(topics), 1), 1))
    headings = _HEADINGS | (_CROWDED if len(topics) > _MOST_UNCROWDED else {})
    columns += [Column(headings.get(t, t.title()), width, "center") for t in topics]
    columns.insert(0, Column("Marks", round(max(100 - sum(c.width for c in columns), 12), 1)))
    intro = (
        "Each mark's worst outcome on each topic. A figure is the utilization: what is asked over "
        "what is allowed, so 1.00 is at the limit. The sign ? means not shown, and a blank that no "
        "rule applies."
    )
    if has_reactions:
        intro += " Reactions are the greatest downward; two are the left, then the right."
    if any(member.material == "timber" for member in subject.report.members):
        intro += " A timber joist's span is its clear span, where the plan states one."
    groups = _grouped(subject, _exactly)
    if not subject.everything and sum(map(len, groups.values())) > _MOST_ROWS:
        groups = _grouped(subject, _broadly)
        intro += (
            " Marks of one designation and the same outcomes share a row, which has their greatest "
            "figures; --all and the XLSX report have each mark's own."
        )
    is_named = groups.keys() != {NO_LEVEL}
    bands = [
        Band(
            [_row(subject, alike, topics, has_reactions) for alike in kinds],
            cell(name, "strong") if is_named else [],
        )
        for name, kinds in groups.items()
    ]
    blocks: list[Block] = [Text(intro), Table(columns, bands, dense=True)]
    if lacks_passes(subject.report):
        total = counted(subject.report.summary["pass"], "check")
        text = f"{total} passed, but this was made from a report saved without its passes."
        blocks.insert(0, Text(f"{text} The table does not show them.", "warning"))
    return Section("members", "Marks by topic", blocks)


def _grouped(subject: Subject, likeness: _Likeness) -> dict[str, list[list[Standing]]]:
    """By level, in the order of the framing plans."""
    found: dict[str, dict[Hashable, list[Standing]]] = {
        level.name: defaultdict(list) for level in subject.levels
    }
    for standing in subject.standings:
        member = standing.member
        name = (member.level or NO_LEVEL) if member else "Landings and other entries"
        found.setdefault(name, defaultdict(list))[likeness(standing)].append(standing)
    return {name: list(kinds.values()) for name, kinds in found.items()}


def _broadly(standing: Standing) -> Hashable:
    outcomes = frozenset((topic, status) for topic, (status, _) in standing.topics.items())
    member = standing.member
    return (member.designation, member.equivalent, outcomes) if member else standing.mark


def _exactly(standing: Standing) -> Hashable:
    """As far as the table shows."""
    member = standing.member
    figures = [_result([standing], topic)[0].text for topic in sorted(standing.topics)]
    stated = member and (str(member.span), *map(str, member.reactions or ()))
    return _broadly(standing), stated, *figures


def _row(subject: Subject, alike: list[Standing], topics: list[str], has_reactions: bool) -> Row:
    who, beneath = subject.roll((standing.mark for standing in alike), "strong")
    members = [standing.member for standing in alike if standing.member]
    stated: Row = [[] for _ in range(3 + has_reactions)]
    if members:
        first = members[0]
        stated[0] = cell(first.designation) + cell(first.equivalent and f"as {first.equivalent}")
        stated[1] = cell(f"{sum(member.quantity for member in members):,}")
        stated[2] = _greatest([member.span for member in members])
        if has_reactions:
            ends = zip(*(member.reactions or (None, None) for member in members), strict=True)
            left, right = (_greatest(list(end)) for end in ends)
            stated[3] = left if left == right else (left or cell("?")) + (right or cell("?"))
    return [who, *stated, *(_result(alike, topic) for topic in topics), *beneath]


def _greatest(measures: list[Measure | None]) -> Cell:
    known = [measure for measure in measures if measure]
    if not known:
        return []
    greatest = str(max(known, key=lambda measure: measure.base))
    return cell(greatest if {str(measure) for measure in known} == {greatest} else f"≤ {greatest}")


def _result(alike: list[Standing], topic: str) -> Cell:
    if not (found := [standing.topics[topic] for standing in alike if topic in standing.topics]):
        return []
    status = min((status for status, _ in found), key=RANK.__getitem__)
    highest = max(utilization or 0 for _, utilization in found)
    has_figure = highest and (status == "fail" or (status == "pass" and topic in _WITH_FIGURES))
    return [Line(ratio(highest) if has_figure else _SIGNS[status], "result", status=status)]
