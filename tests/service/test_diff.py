"""joistcheck diff"""

import json

import pytest

import joistcheck
from joistcheck.report import formats
from joistcheck.report.diff import compare
from joistcheck.report.formats.json import read
from tests.service.forks import run
from tests.service.plans import SPAN_RULE, roof
from tests.support import plan_of

KINDS = ("fixed", "new", "remaining", "removed")
OLD = roof(J1=33, J2=30, J3=34, J4=35)  # 5.2 allows 32 ft
NEW = roof(J1=32, J2=33, J3=33.5)
EXPECTED = {"fixed": ["J1"], "new": ["J2"], "remaining": ["J3"], "removed": ["J4"]}


def check(standard="sji-100-2020", **member):
    member = {"designation": "16K2", "span": "33 ft"} | member
    return joistcheck.check(plan_of(member), [standard])


def violations(diff):
    """The kind of each change that was or is a violation."""
    return [
        kind
        for kind in KINDS
        for change in getattr(diff, kind)
        if any(finding and finding.outcome == "fail" for finding in (change.old, change.new))
    ]


@pytest.fixture
def folder(tmp_path):
    for name, plan in (("old", OLD), ("new", NEW)):
        (tmp_path / f"{name}.json").write_text(json.dumps(plan))
        report = joistcheck.check(tmp_path / f"{name}.json")
        (tmp_path / f"{name}-report.json").write_bytes(formats.render(report, "json"))
    return tmp_path


@pytest.mark.parametrize(
    "files", [("old", "new"), ("old-report", "new-report"), ("old-report", "new")]
)
def test_plans_and_saved_reports_compare_alike(folder, files):
    result = run("diff", *(f"{name}.json" for name in files), "--format", "json", cwd=folder)
    diff = json.loads(result.stdout)
    marks = {kind: [c["member"] for c in diff[kind] if c["rule"] == SPAN_RULE] for kind in KINDS}
    assert (marks, result.returncode) == (EXPECTED, 1)


def test_a_report_that_powershell_redirected_is_still_a_report(folder):
    (folder / "wide.json").write_text((folder / "old-report.json").read_text(), encoding="utf-16")
    wide, plain = (run("diff", n, "new.json", cwd=folder) for n in ("wide.json", "old-report.json"))
    assert (wide.returncode, wide.stdout) == (1, plain.stdout)


def test_the_text_and_the_exit_codes(folder):
    text = run("diff", "old.json", "new.json", cwd=folder).stdout
    for kind, [mark] in EXPECTED.items():
        assert f"{kind}:\n  {mark} [SJI 100-2020 5.2]" in text
    assert run("diff", "old.json", "old.json", cwd=folder).returncode == 0
    missing = run("diff", "old.json", "lost.json", cwd=folder)
    assert (missing.returncode, missing.stderr) == (2, "error: lost.json: no such file\n")


def test_leaving_out_the_value_is_not_a_fix():
    assert violations(compare(check(), check(span=None))) == ["remaining"]


def test_a_violation_that_was_undetermined_is_new():
    assert violations(compare(check(span=None), check())) == ["new"]


@pytest.mark.parametrize("saved", [False, True])
def test_dropping_the_standard_is_not_a_fix(saved):
    new = check("osha-1926-757")
    new = read(formats.render(new, "json")) if saved else new
    assert violations(compare(check(), new)) == ["removed"]


@pytest.mark.parametrize(
    ("old", "new", "kinds"),
    [
        ((2, 1), (3, 1), ["fixed", "remaining"]),
        ((2, 3), (3, 2), ["fixed", "new"]),
        ((2, 3), (3, 3), ["fixed"]),
        ((2, 1), (2, 2), ["remaining", "remaining"]),
        ((3, 3), (3, 2), ["new"]),
    ],
)
def test_each_end_is_followed(old, new, kinds):
    def bearing(inches):  # a K joist needs 2 1/2 in on steel
        return check(
            span="20 ft", ends=[{"support": "steel", "bearing_length": f"{n} in"} for n in inches]
        )

    assert violations(compare(bearing(old), bearing(new))) == kinds
