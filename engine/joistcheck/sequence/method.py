"""The least work that the selected standards ask before each step, for one mark.

No limit is written here. Each is found by putting steps to the rules until they object.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from joistcheck.plan import Member
from joistcheck.plan.landing import LoadKind
from joistcheck.report.finding import Finding
from joistcheck.sequence.probe import Load, Probe, Stage, Verdict, fewest, greatest
from joistcheck.units import Quantity, System

# Where each search stops: a value this large means that no rule limits it.
_PLENTY = 50
_HEAVIEST = 1_000_000
_FURTHEST = 100_000
_BOTH_ENDS = _THIRD_POINTS = 2
_WORK = ("others", "support", "bolted", "stabilized", "ends")
_UNITS = {"us": ("lb", "in"), "si": ("kg", "mm")}

Clauses = list[tuple[str, str]]
"""The standard and the clause of each rule that sets a limit."""


@dataclass(frozen=True)
class Allowance:
    """When a kind of load may land, and how."""

    kind: LoadKind
    after: Stage
    joists: int
    weight: Quantity | None
    """None when no rule gives a limit."""
    edge_distance: Quantity | None
    capacity_known: bool
    needs_erection_plan: bool
    clauses: Clauses


@dataclass
class Method:
    before_release: Stage | None = None
    position: Literal["midspan", "third_point"] | None = None
    """Of the bolted diagonal rows that go in before the release."""
    clauses: dict[str, Clauses] = field(default_factory=dict)
    """By item of `before_release`, and for `workers` and `pair`."""
    workers: int | None = None
    """The most that may be on a piece until it is complete; None for no limit."""
    complete: Stage | None = None
    loads: list[Allowance] = field(default_factory=list)
    objections: list[Finding] = field(default_factory=list)
    """Why the method stops short."""
    covered: bool = True
    unsettled: list[Finding] = field(default_factory=list)
    """What to settle before the first lift, such as setting in tandem."""


def method_of(member: Member, probe: Probe, system: System) -> Method:
    plenty = Stage(_BOTH_ENDS, 1, _PLENTY, _PLENTY, _PLENTY)
    token = Load("other", 1.0, _PLENTY, 0.0)
    if not probe.release(member, plenty).applies:
        return Method(covered=False)

    def finished(stage: Stage) -> Verdict:
        return probe.crew(member, stage, _PLENTY) + probe.landing(member, stage, token)

    unbridged = Stage(_BOTH_ENDS, 1)
    drawn = unbridged if finished(unbridged) else _as_drawn(member)
    method = Method()
    if not (release := probe.release(member, drawn or plenty)):
        if not (drawn and _is_silent_on_bolted_rows(member) and probe.release(member, plenty)):
            return Method(objections=release.objections())
        drawn = None
    method.before_release = before = _least(drawn or plenty, lambda s: probe.release(member, s))
    for name in (name for name in _WORK if getattr(before, name)):
        less = replace(before, **{name: getattr(before, name) - 1})
        method.clauses[name] = _clauses(probe.release(member, less))
    if before.bolted and probe.release(member, before, third_point_rows=0):
        anywhere = before.bolted > 1 or probe.release(member, before, midspan_rows=0)
        method.position = None if anywhere else "midspan"
    elif before.bolted == _THIRD_POINTS:  # any more are every row, wherever it lies
        method.position = "third_point"
    method.unsettled = probe.unsettled(member)
    if not (alone := probe.set_alone(member)):
        method.clauses["pair"] = _clauses(alone)
    # The limit also holds while the first rows go in, with the cables still on.
    hanging = Stage(before.ends, before.stabilized)
    on_the_cables = bool(probe.crew(member, hanging, 1, released=False))

    def crew(workers: int) -> Verdict:
        verdict = probe.crew(member, before, workers)
        return verdict + probe.crew(member, hanging, workers, False) if on_the_cables else verdict

    if (workers := greatest(crew, 1, _PLENTY)) < _PLENTY:
        method.workers = workers
        method.clauses["workers"] = _clauses(crew(workers + 1))
    if not (verdict := finished(drawn or plenty)):
        method.objections = verdict.objections()
    elif drawn:
        method.complete = replace(drawn, stabilized=before.stabilized)
        kinds: tuple[LoadKind, ...] = () if drawn is unbridged else ("bridging", "deck", "other")
        found = (_allowance(member, probe, method.complete, kind, system) for kind in kinds)
        method.loads = [allowance for allowance in found if allowance]
    return method


def _is_silent_on_bolted_rows(member: Member) -> bool:
    return not member.bridging or member.bridging.bolted_diagonal_rows is None


def _as_drawn(member: Member) -> Stage | None:
    """All the work that the drawing shows; None when it does not give the rows."""
    bridging = member.bridging
    if not bridging or bridging.top_rows is None or bridging.bottom_rows is None:
        return None
    bolted = bridging.bolted_diagonal_rows or 0
    others = max(bridging.top_rows, bridging.bottom_rows, bolted) - bolted
    at_supports = member.bearing_chord == "bottom" and bridging.diagonal_at_supports is not False
    return Stage(
        _BOTH_ENDS, 1, bolted, _BOTH_ENDS * at_supports, others + (bridging.uplift_rows or 0)
    )


def _least(stage: Stage, allowed: Callable[[Stage], Verdict]) -> Stage:
    """Take away all the work that can wait."""
    for name in _WORK:
        stage = _with_fewest(stage, name, allowed)
    return stage


def _with_fewest(stage: Stage, name: str, allowed: Callable[[Stage], Verdict]) -> Stage:
    least = fewest(lambda n: allowed(replace(stage, **{name: n})), 0, getattr(stage, name))
    return replace(stage, **{name: least})


def _allowance(
    member: Member, probe: Probe, complete: Stage, kind: LoadKind, system: System
) -> Allowance | None:
    weight_unit, length_unit = _UNITS[system]
    load = Load(kind, Quantity.of(1, weight_unit), _PLENTY, Quantity.of(0, length_unit))
    # What is undetermined of so light a load is the joist's capacity; the rest can still be told.
    lightest = probe.share(member, complete, load)

    def judge(stage: Stage, **changes: Any) -> Verdict:
        tried = replace(load, **changes)
        share = probe.share(member, stage, tried).but_for(lightest)
        return probe.landing(member, stage, tried) + share

    if not judge(complete):
        return None
    after = _least(complete, judge)
    joists = fewest(lambda n: judge(after, joists=n), 1, _PLENTY)
    load = replace(load, joists=joists)

    def at(distance: int) -> Verdict:
        return judge(after, edge_distance=Quantity.of(distance, length_unit))

    def weighing(weight: int) -> Verdict:
        return judge(after, weight=Quantity.of(weight, weight_unit))

    edge = greatest(at, 0, _FURTHEST)
    load = replace(load, edge_distance=Quantity.of(edge if edge < _FURTHEST else 0, length_unit))
    weight = greatest(weighing, 1, _HEAVIEST)
    if edge == _FURTHEST and weight < _HEAVIEST:
        # A light load may go anywhere, but the heaviest may not.
        load = replace(load, weight=Quantity.of(weight, weight_unit))
        edge = greatest(at, 0, _FURTHEST)
    limits = at(edge + 1) + weighing(weight + 1)
    if joists > 1:
        limits += judge(after, joists=joists - 1)
    for name in (name for name in _WORK if getattr(after, name)):
        limits += judge(replace(after, **{name: getattr(after, name) - 1}))
    unplanned = judge(after, erection_plan=False)
    return Allowance(
        kind,
        after,
        joists,
        Quantity.of(weight, weight_unit) if weight < _HEAVIEST else None,
        Quantity.of(edge, length_unit) if edge < _FURTHEST else None,
        bool(lightest),
        not unplanned,
        _clauses(limits + unplanned),
    )


def _clauses(verdict: Verdict) -> Clauses:
    return sorted({(finding.standard, finding.clause) for finding in verdict.objections()})
