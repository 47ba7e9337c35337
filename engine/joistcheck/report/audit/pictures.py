"""The sections of drawings: framing plans, utilizations, load diagrams and elevations."""

from collections import defaultdict

from joistcheck.report.audit.blocks import Block, Figure, Gallery, Section, Text
from joistcheck.report.audit.subject import Subject, badge
from joistcheck.report.diagram import Diagram
from joistcheck.report.drawings.chart import utilization_chart
from joistcheck.report.drawings.diagram import load_diagram
from joistcheck.report.drawings.elevation import Shape, elevation
from joistcheck.report.drawings.framing import (
    FramingPlan,
    enlargements,
    framing_plan,
    suits_landscape,
)
from joistcheck.report.standing import Standing
from joistcheck.report.wording import RANK, Status, counted
from joistcheck.terminal import printable

_BARS, _MOST_DIAGRAMS, _MOST_WITHOUT_CAPACITY, _MOST_ELEVATIONS = 16, 60, 12, 12


def framing(subject: Subject) -> list[Section]:
    plans: list[Block] = []
    landscape = any(map(suits_landscape, subject.levels))
    for level in subject.levels:
        whole = framing_plan(level, landscape)
        parts = enlargements(level, whole)
        plans += [_plan(whole, bool(parts)), *(_plan(part, False) for part in parts)]
    return [Section("framing", "Framing plans", plans)] if plans else []


def _plan(plan: FramingPlan, enlarged: bool) -> Figure:
    caption = f"{counted(plan.joists, 'joist')}."
    if enlarged:
        caption += " The parts that follow show them at a larger scale."
    elif plan.unlabelled:
        caption += f" There is no room to label {plan.unlabelled:,}; the member table has them all."
    return Figure(plan.svg, printable(plan.title), caption, landscape=plan.landscape)


def chart(subject: Subject) -> list[Section]:
    """Of the members that are on no framing plan."""
    unplaced = [
        s for s in _worst_first(subject) if s.member and not (s.member.start and s.member.end)
    ]
    if not any(standing.utilization and not standing.rests_on_details for standing in unplaced):
        return []
    caption = "Each member's governing utilization, worst outcome first."
    if subject.levels:
        caption += " These members have no coordinates, so they are on no framing plan."
    if len(unplaced) > _BARS:
        caption += f" The first {_BARS} of {len(unplaced):,}."
    figure = Figure(utilization_chart(unplaced[:_BARS]), caption=caption)
    return [Section("utilization", "Utilization", [figure])]


def diagrams(subject: Subject) -> list[Section]:
    alike: dict[tuple[Status, str | None, Diagram], list[str]] = defaultdict(list)
    overloaded = set()
    for standing in sorted(_worst_first(subject), key=_on_strength):
        if (member := standing.member) and member.diagram:
            alike[standing.status, member.designation, member.diagram].append(member.mark)
            if _on_strength(standing)[0] == RANK["fail"]:
                overloaded.add(member.diagram)
    kinds = list(alike.items())
    if not subject.everything:
        # With no capacity to compare, a diagram only repeats the loads.
        bare = [key for key in alike if not key[2].moment_capacity and key[2] not in overloaded]
        spared = set(bare[_MOST_WITHOUT_CAPACITY:])
        kinds = [kind for kind in kinds if kind[0] not in spared][:_MOST_DIAGRAMS]
    figures = [
        _figure(subject, load_diagram(diagram), marks, designation, status)
        for (status, designation, diagram), marks in kinds
    ]
    intro = (
        "Members whose load is not uniform: the nominal loads, then the shear and the moment under "
        "the combination that governs. A dashed line is the capacity. With none, it is not known, "
        "or the manufacturer designs the member for these loads."
    )
    return _gallery("loads", "Load diagrams", intro, figures, len(alike))


def elevations(subject: Subject) -> list[Section]:
    """Of the members whose seats or bridging the plan states."""
    alike: dict[tuple[Status, str | None, Shape], list[str]] = defaultdict(list)
    for standing in _worst_first(subject):
        if (member := standing.member) and (shape := Shape.of(member)).is_detailed:
            alike[standing.status, member.designation, shape].append(member.mark)
    kinds = list(alike.items())[: None if subject.everything else _MOST_ELEVATIONS]
    figures = [
        _figure(subject, elevation(shape), marks, designation, status)
        for (status, designation, shape), marks in kinds
    ]
    intro = (
        "What the plan states, not to scale. Marks that are alike share a sketch. A ring is a "
        "bridging row on that chord, and a bar is a bolted diagonal row. The plan gives the number "
        "of rows, not their places, so they are drawn evenly spaced."
    )
    return _gallery("elevations", "Elevations", intro, figures, len(alike))


def _worst_first(subject: Subject) -> list[Standing]:
    return sorted(subject.standings, key=lambda s: (RANK[s.status], -(s.utilization or 0)))


def _on_strength(standing: Standing) -> tuple[int, float]:
    """A shallow seat must not put its diagram ahead of an overloaded member's."""
    status, utilization = standing.topics.get("strength", ("unchecked", 0))
    return RANK[status], -utilization


def _figure(
    subject: Subject, svg: str, marks: list[str], designation: str | None, status: Status
) -> Figure:
    (who,), beneath = subject.roll(marks)
    names = [line for lines in beneath for line in lines]
    return Figure(svg, who.text, designation or "", badge(status), names)


def _gallery(id: str, title: str, intro: str, figures: list[Figure], kinds: int) -> list[Section]:
    if len(figures) < kinds:
        intro += f" These are the worst {len(figures)} of {kinds:,}; --all draws every one."
    return [Section(id, title, [Text(intro), Gallery(figures)])] if figures else []
