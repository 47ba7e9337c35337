"""Record what `--map` did to a column, and whether that overrode what the file says."""

import re

from joistcheck.readers.schedule.columns import Column
from joistcheck.readers.schedule.headings import changes_unit
from joistcheck.readers.schedule.layout import Table
from joistcheck.readers.schedule.wording import LOAD_HEADING
from joistcheck.readers.understanding import Understanding, is_remarks, says_nothing
from joistcheck.readers.understanding.notes import called_for

_WEIGHS = re.compile(
    r"loads\.(?:dead|live|roof_live|snow|rain|wind|total|add_load|(?:point|distributed).*load)$"
)


def record_mapping(table: Table, column: Column, understanding: Understanding) -> None:
    heading = column.heading
    if not (answer := heading.answer):
        return
    cells = {line.cell(column.index) for line in table.lines}
    own = column.unmapped.key if column.unmapped else None
    if all(map(says_nothing, cells)):
        overrides = False
    elif column.unmapped and own:
        is_same_unit = column.unmapped.unit in (None, column.unit)
        overrides = own != answer.key or not is_same_unit
    else:
        # A column left unread is judged cell by cell, with the other unread ones.
        overrides = bool(answer.key and _hides(heading.text, cells, answer.key))
        overrides |= changes_unit(answer, heading.text)
    understanding.record(answer, column.name, own, overrides)


def _hides(heading: str, cells: set[str], key: str) -> bool:
    """A load, or free text, that is given a key under which it weighs nothing."""
    if _WEIGHS.match(key) or ("uplift" in key and re.search("(?i)uplift|wind|suction", heading)):
        return False
    if key.startswith("deflection_limit") and "defl" in heading.lower():
        return False
    if key.endswith((".at", ".start", ".end", ".kind")) and key.startswith("loads."):
        return any(called_for(cell, {}) == "a load" for cell in cells)
    is_text = key in ("level", "global_id", "drawn_mark") and not re.search(
        r"(?i)level|floor|stor|etage|étage|geschoss|niveau|nivel|piso|id\b", heading
    )
    is_load = LOAD_HEADING.search(heading) or any(called_for(c, {}) == "a load" for c in cells)
    return bool(is_load or is_text or (is_remarks(heading) and key != "designation"))
