"""One IFC model, checked against the same rules by joistcheck and by IfcTester.

    python -m benchmarks.ifc [--joists N] [--repeats N]

Each is timed from the files on disk to a list of violations: loading the rules, parsing the
model and judging it. Imports are not timed. Exits 1 if their verdicts differ.
"""

import argparse
import gc
import random
import sys
import tempfile
import time
from pathlib import Path

import ifcopenshell
import yaml
from ifctester import ids

import joistcheck
from tests.ifc.models import Model

TARGET = 5
PACK = "limits"
SECTIONS = {16: range(2, 8), 18: range(3, 8), 20: range(3, 8), 22: range(4, 8), 24: range(4, 11)}
SECTIONS |= {26: range(5, 11), 28: range(6, 11), 30: range(7, 13)}
DESIGNATIONS = {depth: [f"{depth}K{n}" for n in numbers] for depth, numbers in SECTIONS.items()}
# IDS can compare a property with a constant and no more. The limits are in inches.
LIMITS = {
    "spacing": ("<=", 72),
    "deck.attachment_spacing": ("<=", 36),
    "ends.bearing_length": (">=", 2.5),
    "ends.seat_depth": (">=", 2.5),
    "ends.welds.size": (">=", 0.125),
    "ends.welds.length": (">=", 2.5),
}
SPAN_TO_DEPTH = 24

Verdicts = dict[tuple[str, str], bool]
"""Whether each rule holds, by rule and GlobalId."""


def write_model(path: Path, count: int) -> None:
    """Storeys of bays of joists. Each value is drawn afresh, and breaks its limit 1 time in 50."""
    draw, model = random.Random(5000), Model("IFC4", "mm")

    def feet(comparison: str, limit: float) -> float:
        # Within half a millimetre of a limit in inches, joistcheck passes what IDS cannot.
        margin = draw.uniform(0.06, 0.2) * (1 if draw.random() < 0.02 else -1)
        return limit * (1 + (margin if comparison == "<=" else -margin)) / 12

    for storey, first in enumerate(range(0, count, 1000)):
        floor, joists = model.placement((0, 0, 14 * storey)), []
        for n in range(first, min(count, first + 1000)):
            depth = draw.choice(list(DESIGNATIONS))
            name, span = draw.choice(DESIGNATIONS[depth]), feet("<=", SPAN_TO_DEPTH * depth)
            bay, row = divmod(n - first, 50)
            place = model.placement((75 * bay, 5 * row, 0), within=floor)
            axis = model.axis((0, 0), (span, 0))
            joist = model.element(f"Joist:{name}:{n}", axis, place, ObjectType=name, Tag=f"J{n}")
            model.describe(joist, {"Reference": name, "Span": span})
            model.describe(joist, {key: feet(*lim) for key, lim in LIMITS.items()}, "joistcheck")
            joists.append(joist)
        model.storey(f"Level {storey + 1}", joists)
    path.write_text(model.text())


def rule_id(key: str) -> str:
    return key.replace(".", "-").replace("_", "-")


def write_pack(folder: Path) -> None:
    rules = [{"id": "span", "for": "member", "require": f"span <= {SPAN_TO_DEPTH} * depth"}]
    for key, (comparison, limit) in LIMITS.items():
        subject = "end" if key.startswith("ends.") else "member"
        condition = f"{key.replace('ends.', 'end.')} {comparison} {limit} in"
        rules.append({"id": rule_id(key), "for": subject, "require": condition})
    rules = [rule | {"title": rule["require"], "fix": "Change it."} for rule in rules]
    folder.mkdir(parents=True)
    pack = {"name": "Limits", "title": "Limits", "design": True, "covers": 'material == "steel"'}
    (folder / "pack.yaml").write_text(yaml.safe_dump(pack))
    (folder / "1.yaml").write_text(yaml.safe_dump({"clause": "1", "rules": rules}))


def write_ids(path: Path) -> None:
    """In as few specifications as IDS allows: one for the limits, and one a depth for the span."""

    def length(group: str, name: str, comparison: str, inches: float) -> ids.Property:
        bound = {"<=": "maxInclusive", ">=": "minInclusive"}[comparison]
        value = ids.Restriction({bound: inches * 0.0254}, "double")
        return ids.Property(group, name, value, "IFCLENGTHMEASURE")

    def add(applicability: list, requirements: list) -> None:
        specification = ids.Specification(ifcVersion=["IFC4"])
        specification.applicability = [ids.Entity("IFCBEAM"), *applicability]
        specification.requirements = requirements
        document.specifications.append(specification)

    document = ids.Ids(title="Limits")
    add([], [length("joistcheck", key, *limit) for key, limit in LIMITS.items()])
    for depth, names in DESIGNATIONS.items():
        of_depth = ids.Attribute("ObjectType", ids.Restriction({"enumeration": names}))
        add([of_depth], [length("Pset_BeamCommon", "Span", "<=", SPAN_TO_DEPTH * depth)])
    document.to_xml(str(path))


def run_joistcheck(folder: Path):
    report = joistcheck.check(folder / "model.ifc", [PACK], rules=[folder / "rules"])
    list(report.findings.select("fail"))  # their text is built on demand; IfcTester's is not

    def verdicts() -> Verdicts:
        return {(f.rule.split("/")[1], f.source): f.outcome == "pass" for f in report.findings}

    return verdicts


def run_ifctester(folder: Path):
    document, model = ids.open(str(folder / "rules.ids")), ifcopenshell.open(folder / "model.ifc")
    document.validate(model)

    def verdicts(_model=model) -> Verdicts:  # its entities live only as long as the model
        found = {}
        for facet in (f for spec in document.specifications for f in spec.requirements):
            rule = rule_id(facet.baseName.lower())
            found |= {(rule, entity.GlobalId): True for entity in facet.passed_entities}
            found |= {(rule, failure["element"].GlobalId): False for failure in facet.failures}
        return found

    return verdicts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--joists", type=int, default=5000)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    tools = {"joistcheck": run_joistcheck, "IfcTester": run_ifctester}
    best, verdicts = dict.fromkeys(tools, float("inf")), {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_model(folder / "model.ifc", arguments.joists)
        write_pack(folder / "rules" / PACK)
        write_ids(folder / "rules.ids")
        for _ in range(arguments.repeats):
            for tool, run in tools.items():
                gc.collect()
                start = time.process_time()
                result = run(folder)
                best[tool] = min(best[tool], time.process_time() - start)
                verdicts[tool] = result()
                del result
    ours, theirs = verdicts.values()
    rules, failed = len(LIMITS) + 1, list(ours.values()).count(False)
    print(f"{arguments.joists:,} joists, {rules} rules; CPU time, best of {arguments.repeats}")
    for tool, seconds in best.items():
        print(f"  {tool:<12}{seconds:6.2f} s")
    print(f"joistcheck is {best['IfcTester'] / best['joistcheck']:.1f}x as fast (target {TARGET}x)")
    if ours != theirs or len(ours) != rules * arguments.joists:
        print(f"The verdicts differ: {sorted(ours.items() ^ theirs.items())[:5]}")
        return 1
    print(f"Both give the same {len(ours):,} verdicts, {failed:,} of them violations.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
