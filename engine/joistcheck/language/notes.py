"""Code that tells results apart without wording them, so that they can be grouped first.

It follows the same way through a requirement as `checks.deciding`, which does the wording.
"""

from collections.abc import Callable, Iterator, Mapping
from itertools import count

from joistcheck.language.compiler import ARGUMENTS
from joistcheck.language.term import Template, Term


def of_pass(require: Term) -> str:
    """Gives the utilization, or -1."""
    return _function(f"return {_utilization(require)}", "-1.0")


def of_undetermined(guards: list[Term], require: Term, templates: Mapping[str, Template]) -> str:
    """Gives the missing keys, the reasons, what is required, and the rest of what is shown."""
    needs, note = ("".join(_values(templates.get(name, []))) for name in ("needs", "note"))
    lines = (
        f"cause = undecided({', '.join(guard.code for guard in guards)})",
        "applies = not (cause.missing or cause.reasons)",
        f"if applies: cause = undecided({require.code})",
        f"check, limit, value = {_open(require, count().__next__)}",
        f"required = applies and (check, limit), {needs}",
        f"return cause.missing, cause.reasons, required, (check, limit, value, {note})",
    )
    return _function("\n  ".join(lines), "(), NO_RESULT.reasons, None, None")


def _function(body: str, otherwise: str) -> str:
    return f"def note({ARGUMENTS}):\n try:\n  {body}\n except ArithmeticError: return {otherwise}"


def _values(template: Template) -> Iterator[str]:
    return (f"token({piece[0].code}), " for piece in template if isinstance(piece, tuple))


def inner(term: Term) -> Term:
    """Past the names of conditions, and past `assume`."""
    if term.body and term.body.type.kind == "flag":
        return inner(term.body)
    return inner(term.arguments[0]) if term.op == "figure" else term


def _utilization(term: Term) -> str:
    term = inner(term)
    if term.op in ("<=", "<", ">=", ">"):
        demand, capacity = term.arguments[:: 1 if term.op[0] == "<" else -1]
        return f"utilization({demand.code}, {capacity.code})"
    if term.op not in ("and", "or", "if"):
        return "-1.0"
    parts = list(map(_utilization, term.arguments))
    if term.op == "and":
        return f"max({', '.join(parts)})"
    if term.op == "if":
        return f"({parts[2]} if {term.arguments[1].code} is False else {parts[0]})"
    return _first(term, parts, "is True")


def _open(term: Term, number: Callable[[], int]) -> str:
    """The first check that is not settled: its number, its limit and its value."""
    term = inner(term)
    if term.op == "if":
        then, test, otherwise = term.arguments
        return f"({_open(otherwise, number)} if {test.code} is False else {_open(then, number)})"
    if term.op in ("and", "or"):
        parts = [_open(part, number) for part in term.arguments]
        # A requirement that fails is undetermined too, where the rule may not apply.
        every = f"(({', '.join(parts)}),) * 3"
        unsettled = _first(term, parts, ".__class__ is Unknown")
        return f"({unsettled} if {term.code}.__class__ is Unknown else {every})"
    if term.op not in ("<=", "<", ">=", ">", "==", "!="):
        shown = term.arguments[0] if term.op in ("in", "not in") else term
        return f"({number()}, None, token({shown.code}))"
    left, right = term.arguments
    lead = f"{term.lead}.__class__" if term.lead else "None"
    return f"({number()}, (token({right.code}), {lead}), token({left.code}))"


def _first(junction: Term, results: list[str], test: str) -> str:
    pairs = zip(results[:-1], junction.arguments, strict=False)
    earlier = "".join(f"{result} if {part.code} {test} else " for result, part in pairs)
    return f"({earlier}{results[-1]})"
