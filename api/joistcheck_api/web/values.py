"""The form for what a plan leaves out: each field with its requirement, for all marks or by one."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from joistcheck.plan.merge import PLAN_SETTINGS
from joistcheck.report.audit.subject import Subject
from joistcheck.report.tally import Tally
from joistcheck.report.wording import counted, plain, sentence
from joistcheck.standards.catalogue import Catalogue
from joistcheck_api.web import keys
from joistcheck_api.web.minimums import SIZED, minimums
from joistcheck_api.web.needs import Need, needs_of

View = dict[str, Any]
Given = dict[str, dict[str, tuple[str, str]]]
"""By key, then by mark or by `""` for all: the name that it was sent under, and its value."""
_MOST_MARKS, _MOST_BESIDE = 8, 4
# Given to a joist that does not need them, these would raise questions of their own.
_ONLY_WHERE_NEEDED = ("bridging.bolted_diagonal_rows", "bridging.uplift_rows", "ends.bolts.")


def values(subject: Subject, submission: dict[str, Any], catalogue: Catalogue) -> View:
    """`fields` can be given on the page; `elsewhere` and `reasons` cannot."""
    needs = needs_of(subject, catalogue)
    least = minimums(subject, needs, catalogue)
    given = _given(submission["set"])
    typical = _given((submission.get("details") or {}).get("set", ()))
    asked = {question.message for question in subject.report.reading.questions}
    return {
        "fields": [
            keys.described(name)
            | _state(name, needs.get(name), given[name], typical[name], subject)
            | _demands(name, needs.get(name, Need()), least.get(name, {}), subject)
            for name in keys.settable()
            if name in needs or given[name] or typical[name]
        ],
        "elsewhere": [
            {
                "key": name,
                "help": keys.meaning(name),
                "clauses": _cited(subject, needs[name].rules.values()),
                "marks": subject.marks(needs[name].waiting, _MOST_MARKS),
            }
            for name in sorted(needs)
            if name not in keys.settable()
        ],
        "reasons": [
            {"text": plain(sentence(gap.label)), "marks": subject.marks(gap.marks, _MOST_MARKS)}
            for gap in subject.gaps
            if not gap.missing and gap.reason not in asked
        ],
    }


def _given(settings: Iterable[str]) -> Given:
    given: Given = defaultdict(dict)
    for setting in settings:
        sent_as, _, value = (part.strip() for part in setting.partition("="))
        mark, _, name = (part.strip() for part in sent_as.rpartition(":"))
        given[name.removeprefix("defaults.")][mark] = sent_as, value
    return given


def _state(
    name: str,
    need: Need | None,
    given: dict[str, tuple[str, str]],
    typical: dict[str, tuple[str, str]],
    subject: Subject,
) -> View:
    sent_as, value = given.get("", (name, ""))
    waiting = len(subject.register.names(need.waiting)) if need else 0
    return {
        "sent_as": sent_as,
        "value": value,
        "by_mark": [[mark, *sent] for mark, sent in given.items() if mark],
        "typical": typical.get("", ("", ""))[1],
        "wanted_by": waiting and counted(waiting, "mark"),
        "fails": need
        and need.failing
        and f"{'; '.join(need.faults)}: {subject.marks(need.failing, _MOST_MARKS)}",
    }


def _demands(name: str, need: Need, least: dict[str, str], subject: Subject) -> View:
    concerned = need.waiting | need.failing
    ranked = sorted(need.required.items(), key=lambda item: -len(item[1]))
    texts: dict[str, dict[str, None]] = defaultdict(dict)
    for (text, _), marks in ranked:
        for mark in marks:
            texts[mark][plain(text)] = None
    alike: dict[tuple[str, str | None], list[str]] = defaultdict(list)
    for mark in (mark for mark in concerned or subject.members if mark in subject.members):
        alike["; ".join(texts[mark]), least.get(mark)].append(mark)
    clauses: dict[tuple[str, frozenset[str]], list[str]] = defaultdict(list)
    for (text, cited), marks in ranked:
        clauses[text, frozenset(marks)].append(cited)
    # A value for all would reach marks whose own minimum is not known, and might be too little.
    reached = subject.members if name.startswith(_ONLY_WHERE_NEEDED) else need.waiting
    is_for_some = not least.keys() >= reached.keys()
    return {
        "required": [
            {
                "text": plain(text),
                "cite": "; ".join(cited),
                "marks": len(marks) < len(concerned)
                and subject.marks(need.required[text, cited[0]], 3),
            }
            for (text, marks), cited in list(clauses.items())[:_MOST_BESIDE]
        ],
        "more_required": len(clauses) > _MOST_BESIDE,
        "is_sized": name in SIZED,
        "least": Counter(least.values()).most_common(1)[0][0] if least and not is_for_some else "",
        "marks": [
            {"required": text, "least": value, "marks": subject.register.names(marks)}
            for (text, value), marks in alike.items()
            if name not in PLAN_SETTINGS
        ],
    }


def _cited(subject: Subject, rules: Iterable[Tally]) -> str:
    """Each standard is named once: `SJI 100-2020 §4.3, 4.4.2`."""
    ordered = sorted(rules, key=subject.clause_order)
    return "; ".join(
        subject.cite(standard, ", ".join(dict.fromkeys(rule.clause for rule in group)))
        for standard, group in groupby(ordered, lambda rule: rule.standard)
    )
