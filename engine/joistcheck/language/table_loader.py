"""Read a table's declaration and its rows, from the rule file, a CSV file or an outside source."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from joistcheck.document import Node
from joistcheck.errors import quoted
from joistcheck.language.form import Form
from joistcheck.language.keys import TABLE_KEYS
from joistcheck.language.pack import Row, Table, Written
from joistcheck.language.packed import Packed
from joistcheck.language.vocabulary import RuleError
from joistcheck.units.parse import find_unit

Origins = Mapping[str, Callable[[], Iterable[tuple[str, ...]]]]
"""Outside sources of rows, by name."""

_BEYOND = ("unknown", "at_least", "at_most", "same")
_BARE_NUMBER = re.compile(r"(?<![\w./])(?:\d+ \d+/\d+|\d+/\d+|\d*\.?\d+)(?=$| to | or )")


def read_table(
    name: str, node: Any, place: str, text_of: Callable[[str], tuple[str, str]], origins: Origins
) -> Table:
    form = Form(node, place, "a table", TABLE_KEYS)
    table = Table(
        name=name,
        title=form.required("title").text,
        by=_columns(form, "by"),
        along=_columns(form, "along"),
        gives={column: name.text for column, name in _columns(form, "gives").items()},
        rows=(),
        below=form.choice("below", _BEYOND) or "unknown",
        above=form.choice("above", _BEYOND) or "unknown",
        otherwise=form.text("otherwise"),
        origin=form.choice("from", origins),
        place=place,
    )
    if not table.gives or not (table.by or table.along) or len(table.along) > 1:
        raise RuleError("a table needs `gives`, and `by` or one `along` column", place)
    rows = [_row(table, *item) for item in form.items("rows")]
    if file := form.text("file"):
        rows += csv_rows(table, *text_of(file))
    if table.origin:
        rows += [Row(cells, table.origin) for cells in origins[table.origin]()]
    return replace(table, rows=Packed(rows))


def _columns(form: Form, key: str) -> dict[str, Written]:
    """A list of names, or a mapping from each column's heading to what it stands for."""
    if isinstance(node := form.node.get(key), Node):
        columns = Form(node, form.place, "a column", node)
        return {heading: columns.required(heading) for heading in node}
    return {name: Written(name, form.node.place_of(key)) for name in form.words(key)}


def _row(table: Table, cells: Any, place: str) -> Row:
    columns = table.columns
    if (
        not isinstance(cells, list)
        or len(cells) != len(columns)
        or not all(isinstance(cell, str) for cell in cells)
    ):
        raise RuleError(f"a row is a list of {len(columns)} cells: {', '.join(columns)}", place)
    return Row(tuple(cells), place)


def csv_rows(table: Table, text: str, name: str) -> list[Row]:
    """Headings name the columns, in any order; `span (ft)` gives a unit to bare numbers."""
    reader = csv.reader(io.StringIO(text))
    try:
        lines = [
            (f"{name}:{reader.line_num}", [" ".join(cell.split()) for cell in cells])
            for cells in reader
            if any(cell.strip() for cell in cells) and not cells[0].startswith("#")
        ]
    except csv.Error as error:
        raise RuleError(f"this is not CSV: {error}", f"{name}:{reader.line_num}") from None
    if not lines:
        raise RuleError("the file is empty", name)
    (place, headings), *body = lines
    found = {}
    for index, heading in enumerate(headings):
        column, _, spelling = heading.removesuffix(")").partition("(")
        if not (unit := find_unit(spelling)) and spelling:
            raise RuleError(f"the heading {quoted(heading)} has an unknown unit", place)
        found[column.strip().lower().replace(" ", "_")] = index, f" {unit.name}" if unit else ""
    if absent := [column for column in table.columns if column.lower() not in found]:
        raise RuleError(f"the heading has no column {', '.join(absent)}", place)
    picks = [found[column.lower()] for column in table.columns]
    rows = []
    for place, cells in body:
        if len(cells) != len(headings):
            raise RuleError(f"{len(cells)} cells, under {len(headings)} headings", place)
        rows.append(Row(tuple(_with_unit(cells[i] or "-", unit) for i, unit in picks), place))
    return rows


def _with_unit(cell: str, unit: str) -> str:
    return _BARE_NUMBER.sub(rf"\g<0>{unit}", cell) if unit else cell
