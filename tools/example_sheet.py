"""Draw examples/placement-plan.pdf and .dxf, and docs/images/markup.png from the PDF's markup.

    python -m tools.example_sheet

The sheet has four mistakes: J3 is too light, J6 is too shallow for its span, G2 is designated for
less than its joists bring, and the callout of J4 counts one joist too many.
"""

from itertools import pairwise
from pathlib import Path

import ezdxf
import pypdfium2  # type: ignore[import-untyped]

import joistcheck
from joistcheck.report import formats
from tools.drafting import Drafting, dxf_bytes, feet, pdf_bytes

ROOT = Path(__file__).parent.parent
TOPICS = ("span", "strength", "deflection")
H = 12.0
XS, YS = (0, 432, 864, 1296), (0, 456, 864)
SPACING, SETBACK, WALL = 72, 10, 12
JOISTS = (
    (("J4", "28K7", 6), ("J5", "28K7", 5), ("J6", "18K10", 5)),
    (("J1", "24K6", 5), ("J2", "24K6", 5), ("J3", "22K4", 5)),
)
TIE_JOISTS = (("TJ2", "28K7"), ("TJ1", "24K6"))
GIRDERS = (("G1", "36G6N10.5K"), ("G2", "36G6N8.5K"), ("G3", "36G6N10.5K"))
NOTES = (
    "DESIGN LOADS (ASD):",
    "ROOF DEAD LOAD = 18 PSF",
    "ROOF SNOW LOAD = 27 PSF",
    "",
    "DEFLECTION:",
    "LIVE LOAD L/240",
    "",
    "NOTES:",
    "1. CODE: IBC 2021.",
    "2. JOISTS PER SJI 100-2020.",
    '3. DECK: 1 1/2" TYPE B.',
    "4. SHOP PRIMER, GRAY.",
)


def drawn() -> Drafting:
    sheet = Drafting(H)
    sheet.pens = {
        "JOISTS": (0.8, 0.1),
        "GIRDERS": (1.8, 0.1),
        "WALLS": (0.7, 0.3),
        "GRID": (0.3, 0.55),
        "BRIDGING": (0.3, 0.6),
        "BORDER": (1.0, 0.1),
    }
    _grid(sheet)
    _joists(sheet)
    for (left, right), (mark, size) in zip(pairwise(XS), GIRDERS, strict=True):
        sheet.line("GIRDERS", (left + SETBACK, YS[1]), (right - SETBACK, YS[1]))
        sheet.text(mark, (left + 1.5 * SPACING, YS[1] + 1.1 * H))
        sheet.text(size, ((left + right) / 2, YS[1] + 1.1 * H))
    for x in XS[1:-1]:
        sheet.box("COLUMNS", x - 5, YS[1] - 5, x + 5, YS[1] + 5)
    for out in (-WALL / 2, WALL / 2):
        sheet.box("WALLS", XS[0] - out, YS[0] - out, XS[-1] + out, YS[-1] + out)
    _title_block(sheet)
    return sheet


def _grid(sheet: Drafting) -> None:
    for number, x in enumerate(XS, 1):
        sheet.dashed("GRID", (x, -3 * H), (x, YS[-1] + 8 * H), (4, 0.5, 0.5, 0.5))
        sheet.circles.append(((x, YS[-1] + 10 * H), 2 * H, "TEXT"))
        sheet.text(str(number), (x, YS[-1] + 10 * H), size=1.5)
    for letter, y in zip("CBA", YS, strict=True):
        sheet.dashed("GRID", (XS[-1] + 3 * H, y), (-8 * H, y), (4, 0.5, 0.5, 0.5))
        sheet.circles.append(((-10 * H, y), 2 * H, "TEXT"))
        sheet.text(letter, (-10 * H, y), size=1.5)
    top = YS[-1] + 4 * H
    for a, b in pairwise(XS):
        spaces = f"{(b - a) // SPACING} SPA @ {feet(SPACING)} = {feet(b - a)}"
        sheet.dimensions.append(((a, top), (b, top), spaces))
    sheet.dimensions += [((-4 * H, a), (-4 * H, b), feet(b - a)) for a, b in pairwise(YS)]


def _joists(sheet: Drafting) -> None:
    for (low, high), bays, tie in zip(pairwise(YS), JOISTS, TIE_JOISTS, strict=True):
        for x in range(SPACING, XS[-1], SPACING):
            sheet.line("JOISTS", (x, low + SETBACK), (x, high - SETBACK))
        for x in XS[1:-1]:
            sheet.text("  ".join(tie), (x - H, (low + high) / 2), 90)
        level = low + 0.14 * (high - low) if low == 0 else high - 0.14 * (high - low)
        for (left, right), (mark, size, count) in zip(pairwise(XS), bays, strict=True):
            sheet.ticked("MARKS", (left + SPACING, level), (right - SPACING, level))
            middle = (left + right - SPACING) / 2
            sheet.text(f"{count}-{mark}", (middle, level + H))
            sheet.text(size, (middle, level - H))
        for share in (0.3, 0.7):
            y = low + share * (high - low)
            sheet.dashed("BRIDGING", (XS[0], y), (XS[-1], y), (1, 0.6))


def _title_block(sheet: Drafting) -> None:
    left, right, bottom, top = XS[-1] + 7 * H, XS[-1] + 35 * H, -10 * H, YS[-1] + 15 * H
    sheet.box("BORDER", -15 * H, bottom, right, top)
    sheet.line("BORDER", (left, bottom), (left, top))
    for row, words in enumerate(NOTES, 2):
        if words:
            sheet.text(words, (left + 2 * H, top - 2.2 * H * row), centred=False)
    for y, words, size in (
        (16, "EXAMPLE STORE", 1.6),
        (9, "NOT FOR CONSTRUCTION", 1),
        (2, "J1.0", 2.6),
    ):
        sheet.line("BORDER", (left, bottom + (y + 5) * H), (right, bottom + (y + 5) * H))
        sheet.text(words, ((left + right) / 2, bottom + (y + 1.5) * H), size=size)
    sheet.text("ROOF JOIST PLACEMENT PLAN", (0, -5.5 * H), size=1.7, centred=False)
    sheet.text('SCALE: 3/32" = 1\'-0"', (42 * H, -5.8 * H), centred=False)


def main() -> None:
    sheet, path = drawn(), ROOT / "examples" / "placement-plan.pdf"
    path.write_bytes(pdf_bytes(sheet, scale=128))
    ezdxf.options.write_fixed_meta_data_for_testing = True  # type: ignore[attr-defined]
    path.with_suffix(".dxf").write_bytes(dxf_bytes(sheet.dxf(unit=1)))
    report = joistcheck.check(path, topics=TOPICS)
    marked = formats.render(report, "markup", formats.RenderOptions(documents=[path.read_bytes()]))
    image = pypdfium2.PdfDocument(marked)[0].render(scale=1.7).to_pil()
    image.quantize(64).save(ROOT / "docs" / "images" / "markup.png", optimize=True)


if __name__ == "__main__":
    main()
