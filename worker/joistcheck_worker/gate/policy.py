"""What a team's checks must cover to pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from joistcheck import Plan, Report
from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.narrowing import chosen
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.selection import DEFAULTS, standards_of
from joistcheck.topics import TOPICS
from joistcheck_worker.gate.readings import Readings
from joistcheck_worker.gate.wording import some


@dataclass(frozen=True)
class Policy:
    standards: Sequence[str] = ()
    """Each must judge whatever it covers. A member that none covers needs a design standard."""
    topics: Sequence[str] = ()
    """Rules on each must have run. With none named, no topic may be left out."""

    @classmethod
    def of(cls, standards: Sequence[str], topics: Sequence[str], rules: Catalogue) -> "Policy":
        """Raises InputError on an unknown name."""
        ids = (name if name in rules.ids else name.lower() for name in standards)
        return cls(list(dict.fromkeys(rules.compiled(i).pack.id for i in ids)), chosen(topics))

    def shortfalls(self, readings: Readings, report: Report, catalogue: Catalogue) -> list[str]:
        causes = list(self._of_standards(readings.plan, report, catalogue))
        if not (causes or self.standards):
            causes += _dodged(readings, report, catalogue)
        causes += self._of_topics(report)
        return [f"The team's policy is not met: {cause}." for cause in causes]

    def _of_standards(self, plan: Plan, report: Report, catalogue: Catalogue) -> Iterator[str]:
        used = [standard.id for standard in report.standards]
        for pack_id in self.standards:
            if pack_id not in catalogue.ids:
                yield f"it requires the standard {pack_id}, which the service does not have"
            elif pack_id not in used and Evaluation(plan, [catalogue.compiled(pack_id)]).results:
                yield f"it requires the standard {pack_id}, which this check left out"
        # With a design standard among them, a member that none judges is already undetermined.
        if not any(catalogue.compiled(pack_id).pack.design for pack_id in used):
            required = [catalogue.compiled(i) for i in used if i in self.standards]
            judged = {id(result.member) for result in Evaluation(plan, required).results}
            if marks := [member.mark for member in plan.members if id(member) not in judged]:
                yield (
                    f"no design standard judged {some(marks)}; "
                    f"{some(used)} cannot show that a member carries its load"
                )

    def _of_topics(self, report: Report) -> Iterator[str]:
        asked = report.narrowed_to or TOPICS
        if left_out := [topic for topic in self.topics or TOPICS if topic not in asked]:
            needs = f"it requires {some(self.topics)}" if self.topics else "every topic is required"
            yield f"{needs}, and this check left out {some(left_out, len(TOPICS))}"
        if idle := [t for t in self.topics if t in asked and t not in report.topics]:
            yield f"it requires {some(idle)}, on which no rule applied to anything in the plan"


def _dodged(readings: Readings, report: Report, catalogue: Catalogue) -> Iterator[str]:
    """Where the desk names no standards, a choice of them may not make a violation go away."""
    plan, used = readings.plan, [standard.id for standard in report.standards]
    documents = readings.by_document() if readings.options.companions else ()
    plans = [plan, *filter(None, (document.alone() for document in documents))]
    usual = [pack_id for each in plans for pack_id in standards_of(each, catalogue.ids)]
    # SJI 100 1.2 makes OSHA's rule binding, so it comes with that standard whoever names it.
    usual += [pack_id for ids in DEFAULTS.values() if ids[0] in used for pack_id in ids]
    for pack_id in dict.fromkeys(i if i in catalogue.ids else i.lower() for i in usual):
        if pack_id in catalogue.ids and pack_id not in used:
            evaluation = Evaluation(plan, [catalogue.compiled(pack_id)])
            if report.narrowed_to:
                evaluation.narrow(report.narrowed_to)
            if marks := list(dict.fromkeys(f.member for f in evaluation.findings(["fail"]))):
                yield f"this check left out {pack_id}, which finds a violation on {some(marks)}"
