"""A report as the page first shows it: the verdict, each member's standing, and the drawings."""

from collections import Counter, defaultdict
from dataclasses import asdict, replace
from typing import Any

from joistcheck.report import wording
from joistcheck.report.audit import closing
from joistcheck.report.audit.blocks import Bullets, Text
from joistcheck.report.audit.subject import Subject
from joistcheck.report.drawings.framing import framing_plan
from joistcheck.report.drawings.levels import NO_LEVEL, Level
from joistcheck.report.finding import Finding
from joistcheck.report.model import Report
from joistcheck.report.overview import topic_lines
from joistcheck.report.standing import Standing
from joistcheck.report.topics import SET_ASIDE, held_back
from joistcheck.report.wording import RANK, plain, status_of
from joistcheck_api.web.faults import violations
from joistcheck_api.web.keys import in_words
from joistcheck_api.web.member import name_of, utilization
from joistcheck_api.web.sheets import sheets

View = dict[str, Any]


def overview(subject: Subject) -> View:
    report = subject.report
    clauses, outcomes = _clauses(subject)
    asides = _set_aside(subject)
    ranked = sorted(subject.standings, key=lambda s: (RANK[s.status], -(s.utilization or 0)))
    stated = (member.level or NO_LEVEL for member in report.members)
    return {
        "verdict": report.verdict,
        "status": wording.verdict_status(report),
        "limits": wording.verdict_limits(report),
        "trial": report.trial,
        "cautions": _cautions(report),
        "supplied": len(report.plan.supplied),
        "set_aside": [{"mark": mark, "is_open": is_open} for mark, is_open in asides.items()],
        "topics": _topics(report),
        "joists": _joists(subject),
        "asks": _asks(subject),
        "explanation": wording.explain_verdict(report),
        "statement": wording.STATEMENT,
        "summary": report.summary,
        "standards": [asdict(standard) for standard in report.standards],
        "clauses": clauses,
        "levels": list(dict.fromkeys([*(level.name for level in subject.levels), *stated])),
        "members": [_member(subject, s, outcomes[s.mark]) for s in ranked],
        "violations": violations(subject),
        "drawings": sheets(subject) or [_drawn(level) for level in subject.levels],
        "from_a_drawing": bool(report.reading.drawings),
        "from_a_model": any(member.global_id for member in report.members),
        "waivers": [
            asdict(waiver) | {"label": wording.WAIVER_STATES[waiver.state]}
            for waiver in report.waivers
        ],
        "notes": _notes(subject),
        "review": [
            {"clause": subject.cite(item.standard, item.clause), "text": item.text}
            for item in sorted(report.review, key=subject.clause_order)
        ],
    }


def _cautions(report: Report) -> list[str]:
    """A trial and a later revision are left out: the page has a notice, with a link, for each."""
    return [plain(c) for c in wording.cautions(replace(report, trial=None, superseded_by=None))]


def _set_aside(subject: Subject) -> dict[str, bool]:
    """The options that set part of the file aside, and whether each still waits on a reviewer."""
    tallies = (t for t in subject.report.findings.tallies() if t.rule == SET_ASIDE)
    waived = {finding.member: False for finding in subject.waived if finding.rule == SET_ASIDE}
    return waived | {mark: True for tally in tallies for mark in tally.marks}


def _drawn(level: Level) -> View:
    """A screen stretches the narrower sheet more, so its marks read better when they all fit."""
    upright = framing_plan(level, landscape=False)
    plan = framing_plan(level) if upright.unlabelled else upright
    return {"level": level.name, "marks": [j.standing.mark for j in level.joists], "svg": plan.svg}


def _clauses(subject: Subject) -> tuple[list[View], dict[str, dict[str, list[int]]]]:
    """The clauses in order, and for each mark and outcome the places of its clauses among them."""
    first: dict[str, Finding] = {}
    titles: dict[str, dict[str, None]] = defaultdict(dict)
    met: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for finding in subject.report.findings:
        cited = subject.cite(finding.standard, finding.clause)
        first.setdefault(cited, finding)
        titles[cited][finding.title] = None
        met[finding.member][status_of(finding)].add(cited)
    for mark, finding in held_back(subject.report.findings).items():
        met[mark]["undetermined"].add(subject.cite(finding.standard, finding.clause))
    ordered = sorted(first, key=lambda cited: subject.clause_order(first[cited]))
    place = {cited: number for number, cited in enumerate(ordered)}
    outcomes: dict[str, dict[str, list[int]]] = defaultdict(dict)
    for drawn in met.keys() - subject.members.keys():
        for piece in subject.register.pieces([drawn]) - {drawn}:
            for status, clauses in met[drawn].items():
                met[piece][status] |= clauses
    for mark, by_status in met.items():
        outcomes[mark] = {s: sorted(place[c] for c in cited) for s, cited in by_status.items()}
    return [{"cite": cited, "titles": list(titles[cited])} for cited in ordered], outcomes


def _member(subject: Subject, standing: Standing, clauses: dict[str, list[int]]) -> View:
    member, governing = standing.member, standing.governing
    return {
        "mark": standing.mark,
        "name": name_of(standing.mark),
        "quantity": member and member.quantity,
        "equivalent": member and member.equivalent,
        "drawn_mark": member and member.drawn_mark,
        "topics": {topic: status for topic, (status, _) in standing.topics.items()},
        "designation": member and member.designation,
        "level": member and (member.level or NO_LEVEL),
        "span": member and member.span and str(member.span),
        "status": standing.status,
        "governed_by": governing and subject.cite(governing.standard, governing.clause),
        "utilization": utilization(standing.utilization, standing.may_be_higher),
        "clauses": clauses,
    }


def _topics(report: Report) -> list[View]:
    has_questions = bool(report.reading.questions)
    names = [*report.topics, *(n for n in report.unjudged_topics if n not in report.topics)]
    return [
        {
            "key": key,
            "name": line.name,
            "status": line.status,
            "outcome": line.outcome,
            "counts": line.counts,
            "utilization": utilization(line.utilization),
            "needs": ["answers to the questions"] * (key == "documents" and has_questions)
            + list(dict.fromkeys(in_words(name, key) for name in line.missing)),
        }
        for key, line in zip(names, topic_lines(report), strict=True)
    ]


def _joists(subject: Subject) -> Counter[str]:
    """Each joist once, by its worst outcome."""
    joists: Counter[str] = Counter()
    for standing in subject.standings:
        joists[standing.status] += standing.member.quantity if standing.member else 0
    return joists


def _asks(subject: Subject) -> int:
    """How many things a person could settle on the page."""
    questions = {question.name for question in subject.report.reading.questions}
    return len(questions | {name for gap in subject.gaps for name in gap.missing})


def _notes(subject: Subject) -> list[View]:
    """The audit report's assumptions, with how the file was read."""
    notes: list[View] = []
    for block in closing.assumptions(subject.report).blocks:
        if isinstance(block, Bullets):
            notes.append({"items": [plain(item) for item in block.items]})
        elif isinstance(block, Text):
            notes.append({"heading" if block.kind == "subheading" else "text": block.text})
    return notes
