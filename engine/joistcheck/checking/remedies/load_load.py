"""The load/load designation to specify, where a joist has one or no standard joist will do."""

from contextlib import suppress
from math import ceil

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.remedies import designation
from joistcheck.checking.remedies._trials import Screen, Trial, cures, listed, remembered
from joistcheck.facts.special_loads import made_for_special_loads
from joistcheck.language.pack import Rule
from joistcheck.language.unknown import bounds
from joistcheck.plan import Member
from joistcheck.plan.designation import Designation, parse_designation
from joistcheck.report.finding import Suggestion
from joistcheck.standards.calculator import Calculator
from joistcheck.units import UNITS

_NEEDED = ("load_to_designate", "live_load_to_designate")
_SERIES = {"K": ("K", "LH"), "KCS": ("K", "LH"), "LH": ("LH",), "DLH": ("DLH",)}


class _Search:
    def __init__(self, evaluation: Evaluation) -> None:
        self._screen = Screen(evaluation, "designation", "spacing")
        programs = (job.program for job in evaluation.jobs)
        program = next((p for p in programs if _NEEDED[0] in p.pack.definitions), None)
        self._needs = program and Calculator(program.pack, program.tables, _NEEDED)
        self._range = Screen(evaluation, wanted=lambda c: "designated_total_load" in c.names)

    def __call__(self, evaluation: Evaluation, member: Member) -> Suggestion | None:
        if not self._needs or not (present := member.designation):
            return None
        context = evaluation.context.trial()
        needed = self._needs(context, member)
        total, live = (bounds(needed[name])[1] / UNITS["plf"].size for name in _NEEDED)
        if total + live == float("inf"):
            return None
        mark = (
            "SP" if made_for_special_loads(context, member, None) and "SP" in present.text else ""
        )
        trial, before = Trial(evaluation, member), self._screen.unmet(member)
        for series in _SERIES.get(present.series, ()):
            name = _written(present, series, max(total, live), live, mark)
            if not name or self._range.fails(altered := trial.having("designation", name)):
                continue
            if cures(before, after := self._screen.unmet(altered)):
                text = f"Specified as {name}, the joist would be made for these loads"
                if broken := trial.new_violations(altered):
                    text += f", but other details must change with it, to meet: {listed(broken)}"
                if after:
                    text += ". The plan does not give enough to check it in full"
                return Suggestion(f"{text}.", {"designation": name.text})
        return None


def _written(
    present: Designation, series: str, total: float, live: float, mark: str
) -> Designation | None:
    """In the units of the present designation, rounded up."""
    if present.depth.unit.system == "si":
        scale = 100 * UNITS["plf"].size / UNITS["kN/m"].size
        depth, loads = present.depth.to("mm"), [ceil(w * scale - 1e-9) / 100 for w in (total, live)]
    else:
        depth, loads = present.depth.to("in"), [ceil(w - 1e-9) for w in (total, live)]
    with suppress(ValueError):
        return parse_designation(f"{depth:g}{series}{loads[0]:g}/{loads[1]:g}{mark}")
    return None


_search = remembered(_Search)


def suggest(evaluation: Evaluation, member: Member, rule: Rule) -> Suggestion | None:
    is_load_load = member.designation and member.designation.form == "load_load"
    if is_load_load or not designation.suggest(evaluation, member, rule):
        return _search(evaluation, member, rule)
    return None
