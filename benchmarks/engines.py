"""The same 22 rules on the same members: joistcheck, zen-engine, durable-rules and plain `if`s.

    python -m benchmarks.engines [--members N] [--repeats N]

Each is timed from members already in memory, in the form that suits it, to its verdicts.
Exits 1 if the verdicts differ.
"""

import argparse
import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import zen
from durable import engine, lang

import joistcheck
from benchmarks.common import against, best_times, members, nested
from benchmarks.peer_rules import RULES, by_hand, durable_conditions, flat
from joistcheck.checking.evaluation import Evaluation
from joistcheck.language.codes import FAIL
from joistcheck.standards.catalogue import Catalogue

Failures = set[tuple[str, str]]
Rival = tuple[Callable[[], Any], Callable[[Any], Failures]]
"""The timed work, and how to read the failures (mark, rule) from its result."""


def ours(plan: joistcheck.Plan) -> Rival:
    rules = [
        {"id": r.name, "title": r.name, "for": r.subject, "when": r.when, "require": r.require}
        for r in RULES
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "rules.yaml").write_text(json.dumps({"clause": "1", "rules": rules}))
        pack = Catalogue([folder]).compiled(Path(folder).name)

    def failures(evaluation: Evaluation) -> Failures:
        return {
            (member.mark, job.program.rules[code.index].rule.title)
            for job, member, _, codes in evaluation.results
            for code in codes
            if code.outcome == FAIL
        }

    return lambda: Evaluation(plan, [pack]), failures


def _failed(marks: list[str], verdicts: list[Any]) -> Failures:
    return {(mark, n) for mark, v in zip(marks, verdicts, strict=True) for n, ok in v if not ok}


def hand_written(plan: joistcheck.Plan) -> Rival:
    marks = [member.mark for member in plan.members]
    return lambda: [by_hand(m) for m in plan.members], lambda found: _failed(marks, found)


def zen_engine(plan: joistcheck.Plan) -> Rival:
    """One expression node, fed JSON text."""
    expressions = [{"id": r.name, "key": r.name, "value": r.zen} for r in RULES]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "r", "name": "r", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "r"), ("r", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    inputs = [json.dumps(flat(member)) for member in plan.members]
    marks = [member.mark for member in plan.members]
    return (
        lambda: [decision.evaluate(text)["result"] for text in inputs],
        lambda found: _failed(marks, [result.items() for result in found]),
    )


def durable_rules(plan: joistcheck.Plan, passes: bool = True) -> Rival:
    """Without `passes` only violations fire, so a pass looks like a rule that never ran."""
    found: list[tuple[str, str, bool]] = []

    def action(name: str, met: bool) -> Callable[[Any], None]:
        return lambda context: found.append((context.m.mark, name, met))

    ruleset = lang.ruleset(name := f"peer{passes}")
    with ruleset:
        for met in {False, passes}:
            for rule, condition in durable_conditions(met).items():
                lang.when_all(condition)(action(rule, met))
    host = engine.Host(dict([ruleset.define()]))
    facts = [flat(member) for member in plan.members]

    def work() -> Any:
        found.clear()
        for fact in facts:
            try:
                host.assert_fact(name, fact)
                host.retract_fact(name, fact)
            except engine.MessageNotHandledException:
                continue  # no rule fired
        return found

    return work, lambda verdicts: {(mark, rule) for mark, rule, met in verdicts if not met}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", type=int, default=10_000)
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    text = json.dumps({"members": list(map(nested, members(options.members)))})
    plan = joistcheck.load_plan(joistcheck.File("plan.json", text.encode()))
    rivals = {
        "joistcheck": ours(plan),
        "by hand": hand_written(plan),
        "zen-engine": zen_engine(plan),
        "durable-rules": durable_rules(plan),
        "durable-rules, violations only": durable_rules(plan, passes=False),
    }
    failures = {name: read(work()) for name, (work, read) in rivals.items()}
    if differing := [name for name in rivals if failures[name] != failures["joistcheck"]]:
        print(f"The verdicts of {', '.join(differing)} differ from joistcheck's.")
        return 1
    violations = len(failures["joistcheck"])
    print(f"{len(RULES)} rules, {options.members:,} members; all find {violations:,} violations")
    times = best_times({name: work for name, (work, _) in rivals.items()}, options.repeats)
    for name, seconds in times.items():
        print(f"  {name:30} {seconds * 1000:8.1f} ms")
    own = times["joistcheck"]
    against("Speed over zen-engine", times["zen-engine"] / own, 3, at_least=True)
    against("Speed over durable-rules", times["durable-rules"] / own, 20, at_least=True)
    against("Time over hand-written ifs", own / times["by hand"], 2, at_least=False)
    return 0


if __name__ == "__main__":
    sys.exit(main())
