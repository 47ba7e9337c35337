"""Drawings, workbooks, and jobs of several files."""

import io
import re

import pypdf
import xlsxwriter
from playwright.sync_api import expect

from tests.support import ROOT, shared

SHEET = (ROOT / "examples" / "placement-plan.pdf").read_bytes()
# As on the sheet, but that it draws five of J1.
BILL = b"""Mark,Qty,Designation,Span
J1,7,24K6,34
J2,5,24K6,34
J3,5,22K4,34
J4,5,28K7,38
J5,5,28K7,38
J6,5,18K10,38
TJ1,2,24K6,34
TJ2,2,28K7,38
G1,1,36G6N10.5K,36
G2,1,36G6N8.5K,36
G3,1,36G6N10.5K,36
"""


def test_a_drawing_is_shown_with_its_members_and_checked_against_its_bill(desktop):
    page = desktop.page
    desktop.open()
    desktop.choose_several(bill_csv=BILL, roof_pdf=SHEET)
    expect(page.get_by_role("alert")).to_contain_text("has no unit")
    desktop.assert_usable()
    desktop.button("Read bare numbers as US customary").click()
    expect(page.locator(".heading")).to_contain_text("roof.pdf + bill.csv")
    disagreement = desktop.violations.filter(has_text="Quantity")
    expect(disagreement).to_contain_text(re.compile("J1.* 5 .*roof.pdf.* 7 .*bill.csv"))
    expect(page.locator(".backdrop")).to_contain_text("ROOF JOIST PLACEMENT PLAN")

    # The sheet calls for six of J4 and draws five.
    expect(page.locator(".spot")).to_contain_text(["J4"])

    def colour(mark):
        line = page.locator(f'.joist[data-mark="{mark}"] path:not(.band)')
        return line.evaluate("(line) => getComputedStyle(line).stroke")

    assert colour("J1.2") == colour("J3.2") != colour("J2.2")
    desktop.button("Strength").click()
    assert colour("J1.2") == colour("J2.2") != colour("J3.2")
    desktop.joist("J3.2").scroll_into_view_if_needed()
    box = desktop.joist("J3.2").bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(desktop.panel.get_by_role("heading", level=2)).to_have_text("J3.2 22K4")
    expect(desktop.panel).to_contain_text("270 plf")  # (18 + 27) psf × 6 ft
    desktop.assert_usable()
    with page.expect_download() as started:
        desktop.button("Download the marked-up drawing").click()
    assert pypdf.PdfReader(started.value.path()).pages[0].annotations

    desktop.follow(page.get_by_role("link", name="Upload a revision"))
    desktop.choose("bill-b.csv", BILL.replace(b",7,", b",5,"))
    expect(page.locator(".heading")).to_contain_text("roof.pdf + bill-b.csv · revision 2")
    expect(desktop.violations.filter(has_text="Quantity")).to_have_count(0)


def test_a_sheet_can_be_chosen_and_a_document_added(desktop):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as workbook:
        for name, mark in (("Roof", "R1"), ("<i>Floor", "F1")):
            sheet = workbook.add_worksheet(name)
            sheet.write_row(0, 0, ["Mark", "Designation", "Span"])
            sheet.write_row(1, 0, [mark, "22K6", "30 ft"])
    desktop.check(data.getvalue(), "joists.xlsx")
    expect(desktop.marks).to_have_text(["R1", "F1"])
    desktop.tab("Documents")
    desktop.field("<i>Floor").check()
    desktop.assert_usable()
    desktop.check_again("Check these sheets")
    expect(desktop.marks).to_have_text(["F1"])
    desktop.tab("Assumptions")
    desktop.assert_usable()

    desktop.tab("Documents")
    other = b"Mark,Designation,Span\nF1,22K7,30 ft\n"
    added = {"name": "order.csv", "mimeType": "text/csv", "buffer": other}
    desktop.field("Add documents").set_input_files(added)
    desktop.check_again("Check them together")
    expect(desktop.violations).to_contain_text(["22K7"])


def test_a_drift_is_drawn_with_its_shear_and_moment(desktop):
    drift = {"kind": "snow", "start": "0 ft", "end": "10 ft", "load": "90 plf", "end_load": "0 plf"}
    loads = {"dead": "100 plf", "snow": "100 plf"}
    joist = {"designation": "22K6", "span": "30 ft", "use": "roof"}
    members = [
        {"mark": "J1", "loads": loads | {"distributed": [drift]}},
        {"mark": "J2", "loads": loads},
    ]
    desktop.check({"defaults": joist, "members": members})
    desktop.marks.get_by_text("J1").click()
    # 200 plf × 15 ft, and 8/9 of the drift's 450 lb, which acts 10/3 ft from the end.
    expect(desktop.panel).to_contain_text("reactions 3400 lb and 3050 lb")
    expect(desktop.panel.get_by_role("figure")).to_contain_text(re.compile("Shear.*3400.*Moment"))
    desktop.marks.get_by_text("J2").click()
    expect(desktop.panel).to_contain_text("reactions 3000 lb and 3000 lb")
    expect(desktop.panel.get_by_role("figure")).to_have_count(0)


def test_a_manufacturers_bill_has_one_item_for_its_shallow_seats(desktop):
    desktop.check(shared("samples/bill-of-materials/panelized.xlsx").read_bytes(), "bill.xlsx")
    expect(desktop.page.locator(".tally")).to_have_text("156 marks")
    shallow = desktop.violations.filter(has_text="Seat depth is 3 in; at least 5 in")
    expect(shallow).to_have_count(1)
    desktop.tab("Missing values")
    desktop.value("ends.engineered_seat").select_option("Yes")
    desktop.check_again()
    expect(desktop.topic("Bearing")).to_contain_text("Not shown")
