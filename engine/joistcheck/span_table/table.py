"""Work a span table out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from joistcheck.errors import InputError, did_you_mean, quoted
from joistcheck.facts.registry import Context
from joistcheck.facts.timber import grade_key
from joistcheck.language.pack import Pack
from joistcheck.language.unknown import Unknown
from joistcheck.plan import Member, Plan
from joistcheck.plan.fields import Measured
from joistcheck.span_table.notes import FIGURES, notes
from joistcheck.standards.calculator import Calculator
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.selection import DEFAULTS
from joistcheck.standards.timber_sizes import Section, customary, families
from joistcheck.units import Quantity
from joistcheck.units.display import measure

MOST_CELLS = 20_000
_RESULTS = ("permissible_clear_span", "governing_criterion", "permissible_bearing")


@dataclass(frozen=True)
class Cell:
    breadth_mm: float
    depth_mm: float
    dead_load_kn_m2: float
    spacing_mm: float
    clear_span_mm: int
    governed_by: str
    bearing_mm: float


@dataclass(frozen=True)
class SpanTable:
    standard: str
    grade: str
    notes: dict[str, str]
    """What clause 7 asks a span table to state."""
    cells: list[Cell]


def span_table(
    grade: str,
    sizes: Sequence[str] = (),
    spacings: Sequence[str] = (),
    dead_loads: Sequence[str] = (),
    wane: bool = True,
    catalogue: Catalogue | None = None,
) -> SpanTable:
    """A size is `50x122` or a family's name. Bare numbers are in mm and kN/m²."""
    compiled = (catalogue or Catalogue()).compiled(DEFAULTS["timber"][0])
    pack = compiled.pack
    timber = {"grade": _listed_grade(grade, pack), "wane": wane}
    context = Context(Plan(members=[_joist(timber)]))
    about = Calculator(pack, compiled.tables, (*FIGURES, "customary_sizes"))
    figures = about(context, _joist(timber))
    sections = [s for text in sizes for s in _sections(text, pack)]
    usual_loads, usual_spacings, _ = (
        c.split(" or ") for c in pack.tables["span_table_columns"].rows[0].cells
    )
    loads = [
        _read(t, "--dead-load", Measured(("psf", "kN/m2"), zero=True))
        for t in dead_loads or usual_loads
    ]
    centres = [
        _read(t, "--spacing", Measured(("in", "mm"), least="4 in"))
        for t in spacings or usual_spacings
    ]
    if max(centres) > figures["widest_spacing"] + 1e-9:
        widest = measure(figures["widest_spacing"], "mm")
        raise InputError.at("--spacing", f"the method holds for spacings up to {widest} (4.2)")
    sections = sections or customary(pack, figures["customary_sizes"])
    if len(sections) * len(loads) * len(centres) > MOST_CELLS:
        raise InputError.at("span-table", f"a table may have up to {MOST_CELLS:,} cells")
    work_out = Calculator(pack, compiled.tables, _RESULTS)
    cells = []
    for (breadth, depth), load, spacing in product(
        _distinct(sections), _distinct(loads), _distinct(centres)
    ):
        section = timber | {"breadth": breadth, "depth": depth}
        joist = _joist(section, spacing=spacing, loads={"dead": load})
        cells.append(_cell(breadth, depth, load, spacing, work_out(context, joist)))
    listed = [name for name, known in families(pack).items() if set(sections) <= set(known)]
    name = str(timber["grade"])
    return SpanTable(pack.id, name, notes(pack, name, figures, wane, listed), cells)


def _distinct(values: Sequence[Any]) -> list[Any]:
    return list(dict.fromkeys(values))


def _joist(timber: dict[str, Any], **more: Any) -> Member:
    return Member.model_validate({"mark": "table", "use": "floor", "timber": timber, **more})


def _listed_grade(grade: str, pack: Pack) -> str:
    grades = [row.cells[0] for row in pack.tables["grades"].rows]
    if (key := grade_key(grade)) not in grades:
        hint = did_you_mean(key, grades) or f"; the grades are {', '.join(grades)}"
        raise InputError.at("--grade", f"there is no grade {quoted(grade)}{hint}")
    return key


def _read(text: str, option: str, kind: Measured) -> Quantity:
    try:
        return kind.read(text, kind.units[1])
    except ValueError as error:
        raise InputError.at(option, str(error)) from None


def _sections(text: str, pack: Pack) -> list[Section]:
    if family := families(pack).get(text.strip().lower()):
        return family
    if len(sides := re.split("[x×]", text.lower())) != 2:
        names = ", ".join(families(pack))
        raise InputError.at(
            "--size", f"{quoted(text)} is neither a size like 50x122 nor one of {names}"
        )
    breadth, depth = (_read(side, "--size", Measured(("in", "mm"), small=True)) for side in sides)
    return [(breadth, depth)]


def _cell(breadth: float, depth: float, load: float, spacing: float, found: dict[str, Any]) -> Cell:
    span, governing, bearing = (found[name] for name in _RESULTS)
    b, h, s = (measure(length, "mm").value for length in (breadth, depth, spacing))
    if isinstance(span, Unknown):
        cause = "; ".join([*span.reasons, *(f"it needs {key}, in a plan" for key in span.missing)])
        raise InputError.at("--size", f"{b:g} × {h:g} mm has no tabulated span: {cause}")
    clear = round(measure(span, "mm").value)
    notional = 0.0 if isinstance(bearing, Unknown) else round(measure(bearing, "mm").value, 1)
    return Cell(b, h, measure(load, "kN/m2").value, s, clear, governing, notional)
