"""The parts of an XLSX file around its sheets (ECMA-376, SpreadsheetML)."""

from collections.abc import Iterator, Sequence
from html import escape

from joistcheck.report.palette import INK, STRONG, TINT

HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

_LOOKS: dict[str, tuple[str | None, str | None]] = {
    "plain": (None, None),
    "label": (INK, None),
    "heading": ("#ffffff", INK),
    **{str(status): (colour, TINT[status]) for status, colour in STRONG.items()},
}
"""The colour of bold type, and of the fill."""
_KINDS = ("number", "ratio", "text", "wrapped")
STYLES = {
    (look, kind): 1 + row * len(_KINDS) + column
    for row, look in enumerate(_LOOKS)
    for column, kind in enumerate(_KINDS)
}


def parts(sheets: Sequence[tuple[str, str | None]]) -> Iterator[tuple[str, str]]:
    """Each part's name and text. A sheet is its name and, for a list, the range of its filter."""
    numbers = range(1, len(sheets) + 1)
    related = [*((f"worksheets/sheet{n}", "worksheet") for n in numbers)]
    related += [("styles", "styles"), ("sharedStrings", "sharedStrings")]
    overrides = "".join(
        f'<Override PartName="/xl/{name}.xml" ContentType="{_TYPE}.{kind}+xml"/>'
        for name, kind in [("workbook", "sheet.main"), *related]
    )
    relations = "application/vnd.openxmlformats-package.relationships+xml"
    defaults = f'<Default Extension="rels" ContentType="{relations}"/>'
    defaults += '<Default Extension="xml" ContentType="application/xml"/>'
    types = f'<Types xmlns="{_PACKAGE}/content-types">{defaults}{overrides}</Types>'
    yield "[Content_Types].xml", types
    yield "_rels/.rels", _relationships([("xl/workbook", "officeDocument")])
    yield "xl/_rels/workbook.xml.rels", _relationships(related)
    yield "xl/workbook.xml", _workbook(sheets)
    yield "xl/styles.xml", _styles()


def _relationships(targets: list[tuple[str, str]]) -> str:
    each = (
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{name}.xml"/>'
        for n, (name, kind) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(each)}</Relationships>'


def _workbook(sheets: Sequence[tuple[str, str | None]]) -> str:
    listed, names = "", ""
    for index, (name, filtered) in enumerate(sheets):
        listed += f'<sheet name="{escape(name)}" sheetId="{index + 1}" r:id="rId{index + 1}"/>'
        if filtered:
            start = f'<definedName localSheetId="{index}" name="_xlnm.'
            names += f'{start}_FilterDatabase" hidden="1">\'{name}\'!{filtered}</definedName>'
            names += f"{start}Print_Titles\">'{name}'!$1:$1</definedName>"
    return (
        f'<workbook {MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{listed}</sheets><definedNames>{names}</definedNames></workbook>"
    )


def _styles() -> str:
    fonts, fills = [], [f'<patternFill patternType="{kind}"/>' for kind in ("none", "gray125")]
    formats = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>']
    for font, (colour, fill) in enumerate(_LOOKS.values()):
        bold, ink = ("<b/>", f'<color rgb="FF{colour[1:].upper()}"/>') if colour else ("", "")
        fonts.append(f'<font>{bold}<sz val="11"/>{ink}<name val="Calibri"/></font>')
        if fill:
            paint = f'<fgColor rgb="FF{fill[1:].upper()}"/>'
            fills.append(f'<patternFill patternType="solid">{paint}</patternFill>')
        for kind in _KINDS:
            # The prefix keeps a cell text even after somebody edits it.
            quoted = ' quotePrefix="1"' if kind in ("text", "wrapped") else ""
            wrapped = ' horizontal="left" wrapText="1"' if kind == "wrapped" else ""
            formats.append(
                f'<xf numFmtId="{164 if kind == "ratio" else 0}" fontId="{font}" '
                f'fillId="{len(fills) - 1 if fill else 0}" borderId="0" xfId="0"{quoted} '
                'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">'
                f'<alignment vertical="top"{wrapped}/></xf>'
            )
    return (
        f"<styleSheet {MAIN}>"
        + _counted("numFmts", ['<numFmt numFmtId="164" formatCode="0.000"/>'])
        + _counted("fonts", fonts)
        + _counted("fills", [f"<fill>{fill}</fill>" for fill in fills])
        + _counted("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"])
        + _counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'])
        + _counted("cellXfs", formats)
        + _counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'])
        + "</styleSheet>"
    )


def _counted(tag: str, items: list[str]) -> str:
    return f'<{tag} count="{len(items)}">{"".join(items)}</{tag}>'
