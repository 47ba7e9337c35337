import pytest

from joistcheck.report.formats import sarif as writer
from tests.reports import made
from tests.reports.readers import sarif


def only_result(file="roof.yaml", **finding):
    report = made.report([made.member("J1")], [made.span_check("J1", 40, **finding)], file=file)
    (result,) = sarif(report)["results"]
    return result


def test_violations_are_errors_and_undetermined_findings_are_warnings():
    run = sarif(made.mixed())
    seen = [(r["properties"]["member"], r["kind"], r["level"]) for r in run["results"]]
    assert seen == [("J2", "fail", "error"), ("J4", "fail", "note"), ("J3", "fail", "warning")]
    assert {rule["id"] for rule in run["tool"]["driver"]["rules"]} == {"acme-1/span", "acme-1/rows"}
    assert "Missing: bridging.top_rows" in run["results"][2]["message"]["text"]
    assert run["artifacts"][0]["hashes"] == {"sha-256": made.SHA256}


def test_only_a_waived_finding_is_suppressed():
    suppressed = [r for r in sarif(made.mixed())["results"] if "suppressions" in r]
    assert [r["properties"]["member"] for r in suppressed] == ["J4"]
    assert "Load tested" in suppressed[0]["suppressions"][0]["justification"]


def test_passes_are_listed_on_request():
    assert sarif(made.passing())["results"] == []
    (result,) = sarif(made.passing(), passes=True)["results"]
    assert (result["kind"], result["level"]) == ("pass", "none")


def test_a_plan_with_nothing_checked_is_not_a_clean_log():
    (result,) = sarif(made.empty())["results"]
    assert (result["ruleId"], result["level"]) == ("joistcheck/nothing-checked", "warning")


@pytest.mark.parametrize(
    ("file", "source", "uri", "line"),
    [
        ("roof.yaml", "roof.yaml:9", "roof.yaml", 9),
        ("plans/roof #2.yaml", "plans/roof #2.yaml:12", "plans/roof%20%232.yaml", 12),
        ("a:b.yaml", "a:b.yaml:3", "a%3Ab.yaml", 3),
        ("/plans/roof.yaml", "/plans/roof.yaml:9", "file:///plans/roof.yaml", 9),
        ("roof.yaml", "events.csv:4", "events.csv", 4),
        ("roof.xlsx", "roof.xlsx:Joists:7", "roof.xlsx", None),
        ("roof.ifc", "roof.ifc#412", "roof.ifc", None),
        ("roof.yaml", "", "roof.yaml", None),
    ],
)
def test_file_and_line(file, source, uri, line):
    place = only_result(file, source=source)["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == uri
    assert place.get("region", {}).get("startLine") == line


def test_an_alert_keeps_its_identity_when_its_line_moves():
    here, there = only_result(source="roof.yaml:9"), only_result(source="roof.yaml:90")
    assert here["partialFingerprints"] == there["partialFingerprints"]
    assert here["partialFingerprints"] != only_result(part="left end")["partialFingerprints"]


def test_a_mark_is_neither_a_placeholder_nor_a_link():
    text = only_result(member="{0} [here](1)")["message"]["text"]
    assert text.startswith(r"{{0}} \[here\](1) fails")


def test_what_is_undetermined_is_one_result_that_keeps_its_identity():
    def results(marks):
        return sarif(made.report([], [made.rows_unknown(mark) for mark in marks]))["results"]

    (few,), (many,) = results(["B"]), results([f"J{n}" for n in range(1500)])
    assert many["properties"]["marks"] == 1500
    hashes = (result["partialFingerprints"]["primaryLocationLineHash"] for result in (few, many))
    assert len(set(hashes)) == 1


def test_violations_past_what_github_shows_are_gathered_and_none_is_lost(monkeypatch):
    monkeypatch.setattr(writer, "MOST_RESULTS", 5)
    findings = [made.span_check(f"J{n}", 40 + n) for n in range(9)] + [made.rows_unknown("J0")]
    results = sarif(made.report([], findings))["results"]
    failing = [r["properties"]["members"] for r in results if r["level"] == "error"]
    assert len(results) == 5
    assert failing == [["J8"], ["J7"], ["J6"], ["J5", "J4", "J3", "J2", "J1", "J0"]]
    assert len({r["partialFingerprints"]["primaryLocationLineHash"] for r in results}) == 5
