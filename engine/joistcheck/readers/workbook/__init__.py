"""Schedules and bills of materials saved by a spreadsheet: XLSX, XLSM, XLS and ODS."""

import re
from collections.abc import Sequence

from joistcheck.errors import InputError, did_you_mean, quoted
from joistcheck.plan.build import Draft
from joistcheck.plan.reading import Row
from joistcheck.readers import bill
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.schedule import read_schedule
from joistcheck.readers.schedule.grid import Sheet, Spoilt
from joistcheck.readers.workbook.tabs import Tab, tabs_of

_TEMPLATE = re.compile(r"\btemplates?\b", re.I)
_NOT_THE_JOB = re.compile(
    r"template|example|sample|blank|lookup|\blists?\b|\bold\b|copy|backup|supersede|void|^tbl", re.I
)


def read(file: File, options: ReadOptions) -> Draft:
    tabs = tabs_of(file)
    named = _named(file, tabs, options.sheets)
    shown = [tab for tab in tabs if not tab.hidden]
    if any(bill.lists_members(tab.sheet) for tab in named or shown):
        # A mark's loads and notes are on other pages, whichever pages of marks are named.
        read = [tab for tab in tabs if tab in named or not tab.hidden or bill.is_page(tab.name)]
        chosen = [tab.name for tab in named]
        draft = bill.read_bill(file, [tab.sheet for tab in read], chosen, options)
    else:
        read = named or _with_the_job(file, tabs, options)
        draft = read_schedule(file, [tab.sheet for tab in read], options, [])
    _say_what_was_left_out(draft, [tab for tab in tabs if tab not in read], bool(named))
    return draft


def _named(file: File, tabs: list[Tab], names: Sequence[str]) -> list[Tab]:
    """By name in any letter case, or else by number."""
    by_name = {str(number): tab for number, tab in enumerate(tabs, 1)}
    by_name |= {tab.name.strip().casefold(): tab for tab in tabs}
    for name in names:
        if name.strip().casefold() not in by_name:
            known = [tab.name for tab in tabs]
            hint = did_you_mean(name, known) or f"; it has {', '.join(map(quoted, known[:20]))}"
            raise InputError.at("--sheet", f"{file.name} has no sheet {quoted(name)}{hint}")
    wanted = [by_name[name.strip().casefold()] for name in names]
    return [tab for tab in tabs if tab in wanted]


def _with_the_job(file: File, tabs: list[Tab], options: ReadOptions) -> list[Tab]:
    """The sheets in view, and a hidden one with joists of its own: hiding must not pass them."""
    plain = [tab for tab in tabs if not tab.hidden and not _TEMPLATE.search(tab.name)]
    others = [tab for tab in tabs if tab not in plain]
    if not any(_marks(file, [tab.sheet], options) for tab in others):
        return [tab for tab in tabs if not tab.hidden]
    marks = _marks(file, [tab.sheet for tab in plain], options)
    if not marks:  # all that there is to check is out of view, or is named a template
        return [tab for tab in tabs if not tab.hidden or _marks(file, [tab.sheet], options)]

    def has_its_own(tab: Tab) -> bool:
        if tab.hidden and _NOT_THE_JOB.search(tab.name):
            return False
        own = _marks(file, [tab.sheet], options, whole=True)
        return 2 * len(own - marks) > len(own)

    return [tab for tab in tabs if tab in plain or has_its_own(tab)]


def _marks(file: File, sheets: list[Sheet], options: ReadOptions, whole: bool = False) -> set[str]:
    """`whole` keeps only the rows that have a section and a length, and no cell in error."""
    try:
        members = read_schedule(file, sheets, options, []).tree["members"]
    except InputError:
        return set()
    if whole:
        spoilt = {
            sheet.place(line.number)
            for sheet in sheets
            for line in sheet.lines
            if any(isinstance(cell, Spoilt) for cell in line.cells)
        }
        members = [
            member
            for member in members
            if member.place not in spoilt
            and member.keys() & {"designation", "timber"}
            and member.keys() & {"span", "clear_span", "start"}
        ]
    return {str(member.get("mark")) for member in members}


def _say_what_was_left_out(draft: Draft, left_out: list[Tab], by_choice: bool) -> None:
    for tab in left_out:
        why = (
            "a hidden sheet"
            if tab.hidden
            else "not named by --sheet"
            if by_choice
            else "a template"
        )
        draft.origin.reading.skipped.append(Row(f"{tab.file}:{tab.name}", tab.name, why))
    if left_out:
        names = ", ".join(quoted(tab.name) for tab in left_out)
        which = "--sheet does not name them" if by_choice else "they are hidden or are templates"
        draft.origin.assumptions.append(f"These sheets were left out, since {which}: {names}.")
