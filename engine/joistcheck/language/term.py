"""A checked expression: its type, its Python code, and how it reads."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from joistcheck.language.vocabulary import RuleError, Type

MAX_DEPTH = 45
MAX_CODE = 200_000

COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×", "-": "−"}
_BINDING = {"if": 1, "or": 2, "and": 3, "not": 4, "in": 5, "not in": 5, "+": 6, "-": 6}
_BINDING |= dict.fromkeys(COMPARISONS, 5) | {"*": 7, "/": 7, "negative": 8, "**": 9}


class Source(NamedTuple):
    title: str
    headings: tuple[str, ...]


@dataclass(eq=False)
class Term:
    op: str
    type: Type
    code: str
    """A Python expression in `context`, `member`, `part` and the list `kept`."""
    arguments: tuple["Term", ...] = ()
    text: str = ""
    """A literal as written, or the name of a fact, a definition or a function."""
    lead: str | None = None
    """The code of the first measured fact, whose unit system chooses a printed figure."""
    body: "Term | None" = None
    """What a definition stands for."""
    depth: int = 0
    slot: int | None = None
    """Its place in `kept`, if it is worked out once for a subject."""
    table: Source | None = None
    """Of a column, whose keys are its arguments."""
    working: Callable[..., str | None] | None = None
    """Of a fact that can show how it came about."""
    is_empty: str | None = None
    """Of a key within a mapping, such as `bridging`: code that is true if there is no mapping."""


Template = list[str | tuple[Term, str | None]]
"""A sentence: its words, and its expressions with the unit asked for."""


def combined(op: str, kind: Type, code: str, *arguments: Term, text: str = "") -> Term:
    depth = 1 + max((argument.depth for argument in arguments), default=0)
    if depth > MAX_DEPTH or len(code) > MAX_CODE:
        raise RuleError("the expression is too large; name its parts under `define`")
    leads = (a.lead for a in arguments if a.lead and a.type.kind == "number")
    return Term(op, kind, code, arguments, text, next(leads, None), depth=depth)


def walk(terms: Iterable[Term], stop: Callable[[Term], bool] = lambda _: False) -> Iterator[Term]:
    """Each term once, through definitions and tables' keys, but not past one that is a `stop`."""
    pending, seen = list(terms), set()
    while pending:
        if (term := pending.pop()) not in seen:
            seen.add(term)
            yield term
            pending += () if stop(term) else [term.body] if term.body else term.arguments


def inputs(terms: Iterable[Term]) -> list[str] | None:
    """The code of each fact that settles these terms; None if their values do not tell all."""
    reached = list(walk(terms, reads_a_fact))
    if any(term.working or (term.op == "formula" and not term.body) for term in reached):
        return None
    return list(dict.fromkeys(term.code for term in reached if reads_a_fact(term)))


def reads_a_fact(term: Term) -> bool:
    asked = term.arguments[0] if term.op == "call" and term.text == "stated" else term
    return asked.op == "name" and not asked.body and not asked.arguments


Substitute = Callable[[Term], "str | Term | None"]


def show(term: Term, substitute: Substitute = lambda _: None, outer: int = 0) -> str:
    """The term as an equation. `substitute` may put a value or another term in a term's place."""
    replacement = substitute(term)
    if isinstance(replacement, str):
        return (
            f"({replacement})"
            if outer > _BINDING["**"] and not replacement[-1].isdigit()
            else replacement
        )
    if replacement is not None or term.op == "figure":
        return show(replacement or term.arguments[0], substitute, outer)
    binding = _BINDING.get(term.op, 0)

    def part(index: int, tighter: bool = False) -> str:
        return show(term.arguments[index], substitute, binding + tighter)

    if not binding:
        if term.op in ("literal", "name", "trial"):
            return term.text
        return f"{term.text}({', '.join(map(part, range(len(term.arguments))))})"
    if term.op == "if":
        text = f"{part(0, True)} if {part(1, True)} else {part(2)}"
    elif term.op in ("not", "negative"):
        text = ("not " if term.op == "not" else "−") + part(0)
    elif term.op == "**":
        text = f"{part(0, True)}^{part(1, True)}"
    else:
        rest = (part(index, True) for index in range(1, len(term.arguments)))
        text = f" {_SIGNS.get(term.op, term.op)} ".join([part(0), *rest])
    return f"({text})" if binding < outer else text
