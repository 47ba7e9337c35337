"""A bill of materials of 40 sheets and 3 MB, most of it formulas in working columns.

    python -m benchmarks.bill [--repeats N]

Exits 1 if the members that are read are not those that were written.
"""

import argparse
import io
import random
import sys

import xlsxwriter

import joistcheck
from benchmarks.common import best_times
from tests.readers.bills import (
    FIVE_PANELS,
    GIRDER,
    JOIST,
    LOADS,
    MEMBER,
    PANELS,
    WORKING,
    page,
    table,
)

TARGET_SECONDS = 5
PAGES = {"J": 14, "G": 6, "L": 3, "template": 17}
ROWS = 25


def write_bill() -> bytes:
    draw, out = random.Random(40), io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for kind, count in PAGES.items():
            for number in range(count):
                name = f"T_{number}" if kind == "template" else f"{kind} ({number + 1})"
                sheet = page(book, name, "JOIST BILL OF MATERIALS")
                _write_form(sheet, kind, range(number * ROWS + 1, (number + 1) * ROWS + 1), draw)
                for row in range(10, 45):
                    for column in range(WORKING + 2, WORKING + 180):
                        result = round(draw.random() * 100, 3)
                        formula = f'=IF(D{row}="","",{draw.random():.4f}*E{row}+{column})'
                        sheet.write_formula(row, column, formula, None, result)
    return out.getvalue()


def _write_form(sheet, kind: str, numbers: range, draw: random.Random) -> None:
    def notes() -> str:
        return f"({','.join(map(str, draw.sample(range(1, PAGES['L'] * ROWS + 1), 4)))})"

    if kind == "J":
        rows = [{"mark": f"J{n}", "inch": n % 96 / 8, "notes": notes()} for n in numbers]
        table(sheet, MEMBER, [JOIST | row for row in rows])
    elif kind == "G":
        edge = table(sheet, MEMBER, [GIRDER | {"mark": f"G{n}", "notes": notes()} for n in numbers])
        table(sheet, PANELS, [FIVE_PANELS | {"mark": f"G{n}"} for n in numbers], left=edge)
    elif kind == "L":
        forms = [
            {"type": "CP"},
            {"type": "NU"},
            {"type": "U", "value2": 0, "ft2": 12, "ref": "R-BL"},
        ]
        rows = [{"number": n, "cat": "LL", "value": draw.randrange(20, 300)} for n in numbers]
        table(sheet, LOADS, [row | draw.choice(forms) for row in rows])
    else:
        table(sheet, MEMBER, [])
        sheet.hide()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--repeats", type=int, default=3)
    repeats, file = parser.parse_args().repeats, joistcheck.File("bill.xlsm", write_bill())
    plan = joistcheck.load_plan(file)
    steps = {"read": lambda: joistcheck.load_plan(file), "check": lambda: joistcheck.check(plan)}
    best = best_times(steps, repeats)
    print(f"{len(file.data) / 1e6:.1f} MB, {sum(PAGES.values())} sheets, {len(plan.members)} marks")
    for step, seconds in best.items():
        print(f"  {step:<8}{seconds:6.2f} s")
    met = "met" if sum(best.values()) <= TARGET_SECONDS else "MISSED"
    print(f"CPU time, best of {repeats} (target: at most {TARGET_SECONDS} s in all; {met})")
    return len(plan.members) != (PAGES["J"] + PAGES["G"]) * ROWS


if __name__ == "__main__":
    sys.exit(main())
