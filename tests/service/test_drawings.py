"""Drawings through the service: their sheets, their markup and the choice among them."""

import io
import json

import pypdf
import pytest

from tests.service.forks import run
from tests.service.test_checks import WAIT, report_of
from tests.support import ROOT


def sent(client, name, **form):
    plan = (name, (ROOT / "examples" / name).read_bytes())
    return client.post("/v1/checks", files={"plan": plan}, data=form, params=WAIT)


@pytest.mark.parametrize("kind", ["pdf", "dxf"])
def test_a_drawing_comes_back_marked_up_and_says_when_it_is_superseded(local, team, kind):
    first, later = (sent(local.http, f"placement-plan.{kind}", project=team).json() for _ in "12")
    path = f"/v1/checks/{first['id']}"
    markup = local.http.get(f"{path}/report", params={"format": "markup"})
    assert f"placement-plan-r1.{kind}" in markup.headers["Content-Disposition"]
    if kind == "pdf":
        notes = pypdf.PdfReader(io.BytesIO(markup.content)).pages[0].annotations
        assert any(later["id"] in note.get_object().get("/Contents", "") for note in notes)
    else:
        assert later["id"] in markup.text

    [sheet] = local.http.get(f"{path}/sheets").json()
    marks = {member["mark"] for member in report_of(local.http, first)["members"]}
    assert marks and {member["mark"] for member in sheet["members"]} == marks
    assert "<svg" in local.http.get(f"{path}/sheets/0").text
    assert local.http.get(f"{path}/sheets/1").status_code == 404


def test_markup_needs_a_drawing_and_a_sheet_must_exist(local):
    check = sent(local.http, "warehouse.yaml").json()
    path = f"/v1/checks/{check['id']}"
    assert local.http.get(f"{path}/sheets").json() == []
    assert local.http.get(f"{path}/report", params={"format": "markup"}).status_code == 422
    assert sent(local.http, "placement-plan.pdf", sheet="7").status_code == 422


def test_the_command_line_sends_its_sheets_topics_and_other_documents(local, tmp_path):
    (bill := tmp_path / "bill.csv").write_text("Mark,Designation,Span\nX9,16K2,20 ft\n")
    arguments = ["check", ROOT / "examples/placement-plan.pdf", "--with", bill, "--format=json"]
    arguments += ["--sheet", "1", "--topic", "span", "--topic", "documents"]
    here, there = (json.loads(run(*arguments, *o).stdout) for o in ([], ["--server", local.url]))
    assert there == here
    assert (there["narrowed_to"], len(there["plan"]["companions"])) == (["span", "documents"], 1)
