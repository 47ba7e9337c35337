"""From a file, through the real rules, to each format."""

import io
import json
from xml.etree import ElementTree

import openpyxl
import pypdf
import pytest

import joistcheck
from joistcheck.report import audit
from tests.reports import readers
from tests.support import run, shared

# A 16K2 may span 24 × 16 in = 32 ft (SJI 100 §5.2).
PLAN = """project: Warehouse roof
members:
  - {mark: J1, designation: 16K2, span: 30 ft}
  - {mark: J2, designation: 16K2, span: 33 ft}
"""


def junit_failure(data):
    return ElementTree.fromstring(data).find(".//testcase[failure]").get("name")


def sarif_error(data):
    results = json.loads(data)["runs"][0]["results"]
    error = next(result for result in results if result["level"] == "error")
    place = error["locations"][0]["physicalLocation"]
    return f"{place['artifactLocation']['uri']}:{place['region']['startLine']}"


@pytest.mark.parametrize(
    ("extension", "read", "expected"),
    [
        ("pdf", lambda data: pypdf.PdfReader(io.BytesIO(data)).pages[0].extract_text(), "§5.2"),
        ("html", bytes.decode, "<title>Fail: Warehouse roof"),
        (
            "xlsx",
            lambda data: openpyxl.load_workbook(io.BytesIO(data))["Findings"]["A2"].value,
            "J2",
        ),
        ("xml", junit_failure, "J2: SJI 100-2020 §5.2"),
        ("sarif", sarif_error, "roof.yaml:4"),
    ],
    ids=["pdf", "html", "xlsx", "xml", "sarif"],
)
def test_the_extension_picks_the_format(tmp_path, extension, read, expected):
    (tmp_path / "roof.yaml").write_text(PLAN)
    done = run("check", "roof.yaml", "--output", f"report.{extension}", cwd=tmp_path)
    assert done.returncode == 1, done.stderr
    assert expected in read((tmp_path / f"report.{extension}").read_bytes())


@pytest.fixture(scope="module")
def towers():
    return joistcheck.check(shared("samples/snowdon-towers/framing.csv"), ["sji-100-2020"])


def test_every_joist_of_a_real_building_is_drawn_and_labelled(towers):
    (section,) = (s for s in audit.compose(towers).sections if s.id == "framing")
    joists = [
        g
        for plan in section.blocks
        for g in ElementTree.fromstring(plan.svg).findall("{*}g[@data-mark]")
    ]
    assert (len(section.blocks), len(joists)) == (6, 482)
    assert all(joist.findtext("{*}text") == joist.get("data-mark") for joist in joists)
    assert all(joist.findall("{*}text")[1].text[:2].isdecimal() for joist in joists)
    assert min(float(joist.find("{*}text").get("font-size")) for joist in joists) >= 5.5


def test_the_pdf_of_a_real_building_is_whole_and_short(towers):
    pages = readers.pdf_pages(towers)
    table = " ".join(page for page in pages if "Marks Designation Qty" in page).replace(",", " ")
    assert len(pages) <= 15
    assert "Abridged" not in pages[0]
    assert {member.mark for member in towers.members} <= set(table.split())
