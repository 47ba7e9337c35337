"""Judge the members that waivers name, and word the results as release 0.1 did."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import lru_cache

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.first_release.keys import marks_with_later_keys
from joistcheck.checking.first_release.working import FirstWorking
from joistcheck.errors import InputError
from joistcheck.facts import vocabularies
from joistcheck.language.borrowing import borrowing
from joistcheck.language.checks import deciding
from joistcheck.language.codes import PASS, UNDETERMINED
from joistcheck.language.compiled import CompiledPack, compile_rules
from joistcheck.language.compiler import BuiltTables
from joistcheck.language.pack import Pack
from joistcheck.plan import Plan
from joistcheck.report.finding import Finding, Outcome
from joistcheck.report.model import Report
from joistcheck.report.waivers import first_fingerprint
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.first_release import as_first_released

Named = Collection[tuple[str, str]]
"""Pairs of a rule and a member."""


def fingerprints(
    report: Report, plan: Plan, wanted: Named, catalogue: Catalogue
) -> dict[tuple[str, str, str | None, Outcome], list[str]]:
    """By the rule, the member, the part and the outcome of today's finding."""
    ran = {standard.id for standard in report.standards}
    packs = {rule: pack for rule, _ in wanted if (pack := rule.partition("/")[0]) in ran}
    today = Evaluation(plan, [catalogue.compiled(pack) for pack in set(packs.values())])
    then = [one for rule, pack in packs.items() if (one := _compiler(pack, catalogue)(rule))]
    # The rules of that time are blind to the later keys, such as snow.
    changed = marks_with_later_keys(today.context)
    unchanged = {(rule, mark) for rule, mark in wanted if mark not in changed}
    members = {member.mark: member for member in report.members}
    found = defaultdict(list)
    for f in (*_findings(today, wanted), *_findings(Evaluation(plan, then), unchanged)):
        # Whoever accepted a violation accepted the doubt of one, but not the reverse.
        for outcome in {f.outcome, "undetermined"}:
            found[f.rule, f.member, f.part, outcome].append(
                first_fingerprint(f, members.get(f.member))
            )
    return found


def _former(pack_id: str, catalogue: Catalogue) -> Pack:
    if not (own := catalogue.own.get(pack_id)):
        return as_first_released(catalogue.compiled(pack_id).pack)
    return borrowing(own, _former(own.uses.text, catalogue)) if own.uses else own


@lru_cache(maxsize=16)
def _compiler(pack_id: str, catalogue: Catalogue) -> Callable[[str], CompiledPack | None]:
    """Compiles one rule at a time, since a plan's waivers name few."""
    pack = _former(pack_id, catalogue)
    tables: BuiltTables = {}

    @lru_cache(maxsize=len(pack.rules))
    def compiled(rule_id: str) -> CompiledPack | None:
        rules = [rule for rule in pack.rules if rule.id == rule_id]
        try:
            return compile_rules(pack, rules, vocabularies(), tables)
        except InputError:
            # A later rule may not fit the former definitions, and has no former fingerprint.
            return None

    return compiled


def _findings(evaluation: Evaluation, wanted: Named) -> Iterator[Finding]:
    for result in evaluation.results:
        job, mark = result.job, result.job.subject.locate(result.member, result.part).member
        for code in result.codes:
            if code.outcome != PASS and (job.rule(code).id, mark) in wanted:
                sheet = evaluation.sheet(result)
                checks = deciding(job.program.rules[code.index].terms.require, sheet)
                sheet.follow(checks[0].term)
                governing = None if code.outcome == UNDETERMINED else checks[0].term
                text = FirstWorking(sheet).text([c.term for c in checks if c.is_numeric], governing)
                yield replace(evaluation.finding(result, code), working=text)
