"""Findings that a file has by itself, and that values from outside it make go away."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from joistcheck import Finding, Plan, Report
from joistcheck.checking.evaluation import Evaluation
from joistcheck.readers.join.documents import key_of
from joistcheck.report.finding import Outcome
from joistcheck.standards.catalogue import Catalogue
from joistcheck_worker.gate.judgements import is_exemption, with_hardware_only, without_judgements
from joistcheck_worker.gate.readings import Loss, Readings


def by_values(readings: Readings, report: Report, catalogue: Catalogue) -> Iterator[Loss]:
    plan, options = readings.plan, readings.options
    if not (plan.origin.supplied or options.columns or options.companions):
        return
    for decision in readings.overrides(by_values=True):
        yield from (Loss(decision.message.rstrip("."), mark) for mark in decision.marks or [""])
    lifted, unfilled = _Lifted(report, catalogue), readings.without()
    yield from lifted.by_judgements(plan, readings.without("columns") or unfilled)
    if unfilled and unfilled is not plan:
        yield from lifted.by_the_rest(plan, unfilled, "the supplied values")
    for document in readings.by_document() if options.companions else ():
        if alone := document.alone():
            yield from lifted.by_judgements(plan, alone, document.with_fewer_documents())
            yield from lifted.by_the_rest(plan, alone, "the other documents")


class _Lifted:
    def __init__(self, report: Report, catalogue: Catalogue) -> None:
        self._report = report
        self._packs = [catalogue.compiled(standard.id) for standard in report.standards]
        # Joining documents can make several members of one mark.
        self._drawn = {m.mark: m.drawn_mark for m in report.members if m.drawn_mark}

    def by_judgements(
        self, plan: Plan, stated: Plan | None, own: Iterable[Plan] | None = None
    ) -> list[Loss]:
        """With `own`, only violations that one has too: a drawing may ease the loads it brings."""
        taken: set[str] = set()
        plain = without_judgements(plan, stated, taken)
        if not taken:
            return []
        wanted: list[Outcome] = ["fail"]
        if not own and any(map(is_exemption, taken)):
            wanted.append("undetermined")
        found = self._findings(plain, wanted)
        found = list(filter(self._is_gone, found))
        if own and found:
            failing = {
                (f.rule, key_of(f.member)) for one in own for f in self._findings(one, ["fail"])
            }
            found = [f for f in found if any((f.rule, m) in failing for m in self._marks(f))]
        return self._gone(found, ", ".join(sorted(taken)))

    def by_the_rest(self, plan: Plan, stated: Plan, cause: str) -> list[Loss]:
        """More hardware cures a violation, though none makes a member strong or stiff enough."""
        gone = [f for f in self._findings(stated, ["fail"]) if self._is_gone(f)]
        gone = [f for f in gone if f.topic != "documents"]  # the others may show what one does not
        if not all(f.capacity for f in gone):
            fitted = with_hardware_only(plan, stated)
            left = {(f.rule, m) for f in self._findings(fitted, ["fail"]) for m in self._marks(f)}
            gone = [f for f in gone if f.capacity or (f.rule, key_of(f.member)) in left]
        return self._gone(gone, cause)

    def _findings(self, plan: Plan, outcomes: list[Outcome]) -> list[Finding]:
        topics = self._report.narrowed_to
        found = Evaluation(plan, self._packs).findings(outcomes)
        return [finding for finding in found if not topics or finding.topic in (None, *topics)]

    def _gone(self, findings: list[Finding], cause: str) -> list[Loss]:
        gone = filter(self._is_gone, findings)
        return [Loss(f"{f.standard} {f.clause}, by {cause}", f.member) for f in gone]

    def _is_gone(self, f: Finding) -> bool:
        mark = key_of(f.member)
        return self._still_open.isdisjoint((f.rule, mark, part) for part in (f.part, None))

    def _marks(self, f: Finding) -> set[str]:
        """What any of the documents may call a finding's member."""
        return {key_of(f.member), key_of(self._drawn.get(f.member, f.member))}

    @cached_property
    def _still_open(self) -> set[tuple[str, str, str | None]]:
        return {
            (f.rule, mark, f.part)
            for f in self._report.findings.select("fail", "undetermined")
            for mark in self._marks(f)
        }
