"""A workbook's sheets, each read only when it is wanted: a form hides most of its bulk."""

import io
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial

from python_calamine import CalamineError, CalamineWorkbook

from joistcheck.errors import InputError
from joistcheck.readers import limits
from joistcheck.readers.formats import unsupported
from joistcheck.readers.options import File
from joistcheck.readers.schedule.grid import Sheet
from joistcheck.readers.workbook import ods, xlsx
from joistcheck.readers.workbook.survey import Survey, sheet_of

_LOCKED = "the workbook has a password; save a copy without one"


@dataclass
class Tab:
    file: str
    name: str
    hidden: bool
    load: Callable[[], Sheet]

    @cached_property
    def sheet(self) -> Sheet:
        with _refusing_damage(self.file):
            return self.load()


def tabs_of(file: File) -> list[Tab]:
    with _refusing_damage(file.name):
        return _Zipped(file).tabs if file.data.startswith(b"PK") else _compound(file)


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except BaseException as error:
        # A damaged file fails in these libraries in any way at all, even as a Rust panic.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        damaged = f"the workbook is damaged or cut short ({error}); open it and save it again"
        raise InputError.at(file, _LOCKED if "encrypted" in str(error) else damaged) from None


class _Zipped:
    def __init__(self, file: File) -> None:
        self.file, self.surveyed = file, dict[str, Survey]()
        self.archive = archive = zipfile.ZipFile(io.BytesIO(file.data))
        limits.check_unpacked(file.name, archive.infolist(), limits.MAX_UNPACKED_BYTES)
        names = archive.namelist()
        if xlsx.WORKBOOK in names:
            self.tabs = [
                Tab(file.name, name, hidden, partial(self._read, survey))
                for name, hidden, survey in xlsx.surveys(file.name, archive)
            ]
        elif ods.CONTENT in names and b"spreadsheet" in archive.read("mimetype"):
            # calamine lays out every sheet of this format at once.
            surveys = [self._counted(survey) for survey in ods.surveys(file.name, archive)]
            self.tabs = [Tab(file.name, s.name, s.hidden, partial(self._sheet, s)) for s in surveys]
        else:
            is_binary = "xl/workbook.bin" in names
            what = "an XLSB workbook" if is_binary else "a zip file with no workbook"
            raise unsupported(file, what)

    def _read(self, survey: Callable[[], Survey]) -> Sheet:
        return self._sheet(self._counted(survey()))

    def _counted(self, survey: Survey) -> Survey:
        self.surveyed[survey.name] = survey
        all_of = self.surveyed.values()
        rows, cells = sum(s.rows for s in all_of), sum(s.rows * s.columns for s in all_of)
        limits.check_extent(self.file.name, rows, 0, cells)
        return survey

    def _sheet(self, survey: Survey) -> Sheet:
        values = self._book.get_sheet_by_name(survey.name).to_python(skip_empty_area=False)
        if values:  # a survey passes over the plain cells of a small sheet
            survey.reach(self.file.name, len(values) - 1, len(values[0]) - 1)
        return sheet_of(self.file.name, self._counted(survey), values)

    @cached_property
    def _book(self) -> CalamineWorkbook:
        # calamine trusts no declared size, so prove them all before it unpacks anything.
        if damaged := self.archive.testzip():
            raise ValueError(f"{damaged} fails its checksum")
        try:
            return CalamineWorkbook.from_filelike(io.BytesIO(self.file.data))
        except CalamineError:
            # It refuses a part whose two headers disagree, even on the time, as Excel does not.
            return CalamineWorkbook.from_filelike(self._repacked())

    def _repacked(self) -> io.BytesIO:
        out = io.BytesIO()
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
            for name in dict.fromkeys(self.archive.namelist()):
                copy.writestr(name, self.archive.read(name))
        out.seek(0)
        return out


def _compound(file: File) -> list[Tab]:
    from joistcheck.readers.workbook import xls

    if "EncryptedPackage".encode("utf-16-le") in file.data:
        raise InputError.at(file.name, _LOCKED)
    if file.name.lower().endswith((".rvt", ".rfa")):
        raise InputError.at(file.name, "this is a Revit model; export a schedule or IFC from it")
    return [Tab(file.name, s.name or "", s.hidden, partial(_itself, s)) for s in xls.sheets(file)]


def _itself(sheet: Sheet) -> Sheet:
    return sheet
