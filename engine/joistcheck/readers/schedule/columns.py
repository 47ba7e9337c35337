"""A table's columns, each bound to the plan key that it gives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple

from joistcheck.errors import Problem, did_you_mean, quoted
from joistcheck.plan import Member
from joistcheck.plan.keys import keys_of
from joistcheck.readers.schedule.grid import Number, Spoilt, letters
from joistcheck.readers.schedule.headings import FEET_INCHES, Heading, unit_named
from joistcheck.readers.schedule.layout import Table
from joistcheck.readers.schedule.sections import read_section
from joistcheck.readers.schedule.values import Notation, UnitlessError, read_value
from joistcheck.readers.schedule.vocabulary import LINE_NUMBER_OR_QUANTITY, Meaning
from joistcheck.readers.targets import TOTAL_LOAD, Path, Target, known_keys, target_of
from joistcheck.readers.understanding import says_nothing
from joistcheck.units import UNITS

_UNIT_NOTE = re.compile(
    r"(?:^|[(.;,:|]|\band)\s*(?:all )?(load|dimension|span|length|spacing)s?"
    r"(?: shown| given| listed)?(?: are| is)? in ([\w/²]+(?: and inches|-in)?)",
    re.I,
)
_FEET = re.compile(r"(\d{1,3})(?:\.0+)? ?['’′]?")
_INCHES = re.compile(r"(?:(?:1[01]|\d)(?:\.\d+|[ -]\d+/\d+| ?[¼-¾⅛-⅞])?|\d+/\d+|\.\d+) ?[\"”″]?")
_MANY_INCHES = re.compile(r"(?:[2-9]\d|\d{3,})(?:\.\d+)?")
_DEEPEST_SEAT = 20  # a greater bare figure is in millimetres, or is no seat
REMEMBERED = 5_000


@dataclass(eq=False)
class Column:
    index: int
    heading: Heading
    meaning: Meaning | None = None
    targets: list[Target] = field(default_factory=list)
    unit: str | None = None
    notation: Notation = "point"
    assumptions: list[str] = field(default_factory=list)
    """Stated if the column is used."""
    inches: "Column | None" = None
    """The other half of a length given as feet in one column and inches in the next."""
    part_of: str | None = None
    """The key that it helps another column to give."""
    unmapped: "Column | None" = None
    """As it would be read without --map."""
    filled: bool = False
    used: bool = False
    fallback_unit: str | None = None
    """From `--set units=`."""
    known: dict[str, tuple[str, Path, tuple[Any, "Column"]]] = field(default_factory=dict)
    """Cells already read, since schedules repeat their values: the cell, its key and its value."""

    @property
    def name(self) -> str:
        return self.heading.text or f"column {letters(self.index)}"

    @property
    def is_chosen(self) -> bool:
        return self.heading.chosen

    @property
    def key(self) -> str | None:
        return self.targets[0].name if self.targets else None

    @property
    def rank(self) -> int:
        return self.meaning.rank if self.meaning else 0

    def value(self, cell: str) -> Any:
        try:
            return read_value(cell, self.targets[0], self.unit, self.notation)
        except UnitlessError:
            if not (unit := self.fallback_unit):
                raise
        note = f"Numbers with no unit in the column {quoted(self.name)} are taken as {unit}."
        if note not in self.assumptions:
            self.assumptions.append(note)
        return read_value(cell, self.targets[0], unit, self.notation)


Values = dict[Path, tuple[Any, Column]]
"""One row's values by key, each with the column it came from."""


class Doubt(NamedTuple):
    """Something in a row that keeps its member from passing."""

    column: Column
    cause: str


def bind(table: Table, notation: Notation, notes: str, system: str | None) -> list[Column]:
    """Every column of the table, read or not. `notes` is the sheet's text outside its rows."""
    last = table.last or max([table.width, *(len(line.cells) for line in table.lines)])
    columns = []
    for index in range(table.first, last):
        heading = table.headings.get(index, Heading(""))
        columns.append(column := _fitted(index, heading, table, notation, notes, system))
        if heading.unmapped:
            column.unmapped = _fitted(index, heading.unmapped, table, notation, notes, system)
    _pair_feet_and_inches(columns, table, system)
    _give_sides(columns)
    return columns


def column_for(column: Column, key: str, system: str | None) -> Column | None:
    """The column as it would be if its heading named this key."""
    if not target_of(key):
        return None
    return _bound(column.index, column.heading, Meaning((key,)), column.notation, "", system)


def _fitted(
    index: int, heading: Heading, table: Table, notation: Notation, notes: str, system: str | None
) -> Column:
    for meaning in heading.meanings:
        column = _bound(index, heading, meaning, notation, notes, system)
        if meaning.usual_unit and not column.unit and not system:
            figures = (re.fullmatch(r"\d+(?:\.\d+)?", line.cell(index)) for line in table.lines)
            if all(float(figure[0]) <= _DEEPEST_SEAT for figure in figures if figure):
                column.fallback_unit = meaning.usual_unit
        if not meaning.loose or _fits(column, table):
            return column
    return Column(index, heading)


def misspelt_keys(table: Table) -> Iterator[Problem]:
    """A heading in dotted form is meant as a key, so a wrong one is an error."""
    for index, heading in table.headings.items():
        match = re.match(r"([a-z_]+)(?:\.[a-z_\d]+)+", heading.text)
        if match and match[1] in keys_of(Member) and not heading.meanings and not heading.chosen:
            cause = f"unknown key {quoted(match[0])}{did_you_mean(match[0], known_keys())}"
            yield Problem(table.sheet.cell_place(table.number, index), cause)


def _bound(
    index: int,
    heading: Heading,
    meaning: Meaning,
    notation: Notation,
    notes: str,
    system: str | None,
) -> Column:
    targets = [target for key in meaning.keys if (target := target_of(key))]
    column = Column(index, heading, meaning, targets, notation=notation)
    if meaning.assumption:
        column.assumptions.append(meaning.assumption.format(quoted(heading.text)))
    if measured := targets[0].key.measured:
        column.unit = heading.unit or noted_unit(notes, targets[0])
        if column.unit and not heading.unit:
            name = quoted(heading.text)
            column.assumptions.append(f"Bare numbers in {name} are in {column.unit}, by a note.")
        column.fallback_unit = measured.units[system == "si"] if system else None
    return column


def noted_unit(notes: str, target: Target) -> str | None:
    """From a note such as `All loads in psf`. Notes that disagree give no unit."""
    measured, units = target.key.measured, set()
    assert measured
    for subject, spelling in _UNIT_NOTE.findall(notes):
        unit = unit_named(spelling)
        # `Dimensions in feet` is said of spans, and never of a weld.
        everything = subject.lower() == "dimension" and unit == "mm"
        about = {
            "dimension": "span spacing clear_span",
            "length": "span",
            "span": "span clear_span",
        }
        subjects = about.get(subject.lower(), subject.lower().replace("load", "loads")).split()
        if unit and (everything or target.path[0] in subjects):
            dimension = (
                UNITS["ft" if unit == FEET_INCHES else unit].dimension if unit != "deg" else None
            )
            if dimension and dimension in (measured.dimension, measured.also):
                units.add(unit)
    return units.pop() if len(units) == 1 else None


def _fits(column: Column, table: Table) -> bool:
    cells = dict.fromkeys(line.cell(column.index) for line in table.lines)
    if column.key == "designation":
        return any(read_section(cell).kind in ("steel", "timber") for cell in cells)
    if column.meaning is LINE_NUMBER_OR_QUANTITY:
        return _counts_pieces(column, table)
    if column.key == "mark":
        return any(re.fullmatch(r"[A-Za-z]+-?\d+\w?", cell) for cell in cells)
    measured = column.targets[0].key.measured
    is_load = column.targets[0].path[0] in ("loads", "self_weight")
    if column.key in (TOTAL_LOAD, "self_weight") and not column.unit:
        column.fallback_unit = None  # `Total` or `Weight` with no unit may count anything
    if measured and not is_load and all(map(says_nothing, cells)):
        return True  # it may lie under cells merged across both ends
    for cell in cells:
        try:
            if cell and column.value(cell) is not None:
                return True
        except ValueError as error:
            lost = isinstance(cell, Spoilt | Number) or "date" in str(error)
            if measured and not is_load and (lost or isinstance(error, UnitlessError)):
                return True
    return False


def _counts_pieces(column: Column, table: Table) -> bool:
    """`No.` is Tekla's heading for the quantity. Rising figures in the first column
    only number the lines."""
    keys = [h.meanings[0].keys[0] for h in table.headings.values() if h.meanings]
    cells = (line.cell(column.index) for line in table.lines)
    figures = [int(cell) for cell in cells if re.fullmatch(r"[0-9]{1,9}", cell)]
    if keys.count("quantity") > 1 or not figures:
        return False
    if column.index > table.first:
        return True
    counts_up = all(after in (1, before + 1) for before, after in pairwise([0, *figures]))
    return not counts_up and not (len(figures) > 3 and figures == sorted(set(figures)))


def _pair_feet_and_inches(columns: list[Column], table: Table, system: str | None) -> None:
    for feet, inches in pairwise(columns):
        if feet.unit == "ft" and inches.unit == "in" and feet.meaning == inches.meaning:
            figures = [cell for line in table.lines if (cell := line.cell(inches.index))]
            is_part = not figures or not all(_MANY_INCHES.fullmatch(cell) for cell in figures)
            feet.inches = inches if is_part else None
        elif system != "si" and _shares_a_heading(feet, inches, table):
            feet.inches, feet.unit, inches.part_of = inches, "ft", feet.key
            feet.assumptions.append(
                f"The two columns under {quoted(feet.name)} are feet and inches."
            )


def _shares_a_heading(feet: Column, inches: Column, table: Table) -> bool:
    measured = feet.targets[0].key.measured if feet.targets else None
    if not measured or measured.units[0] != "ft" or feet.unit not in (None, "ft", FEET_INCHES):
        return False
    if inches.heading.text not in ("", feet.heading.text) or inches.heading.chosen:
        return False
    if inches.index >= table.width and table.sheet.separator:
        return False  # a stray comma, and not a column
    pairs = [(line.cell(feet.index), c) for line in table.lines if (c := line.cell(inches.index))]
    fitting = sum(bool((not f or _FEET.fullmatch(f)) and _INCHES.fullmatch(i)) for f, i in pairs)
    return 2 * fitting > len(pairs)


def _give_sides(columns: list[Column]) -> None:
    """Where one column is for one end, a column with no side is for both."""
    paths = [column.targets[0].path for column in columns if column.targets]
    if not any(path[0] == "ends" and isinstance(path[1], int) for path in paths):
        return
    has_bpr = any(column.heading.text.upper().startswith("BPR") for column in columns)
    for column in columns:
        both = column.targets[0] if column.targets else None
        if both and column.meaning and both.path[0] == "ends" and isinstance(both.path[1], str):
            only_left = has_bpr and column.heading.text.upper().startswith("BPL")
            sides = ["left"] if only_left else ["left", "right"]
            names = [both.name.replace("ends.", f"ends.{side}.", 1) for side in sides]
            column.targets = [target for name in names if (target := target_of(name))]
            column.meaning = replace(column.meaning, rank=column.rank + 1)
