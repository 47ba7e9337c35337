"""The writers' short cut gives the findings that reading them one by one does."""

import json
import random
from dataclasses import replace

import pytest

import joistcheck
from joistcheck.checking import evaluation, remedies
from joistcheck.report import formats
from joistcheck.report.finding import OUTCOMES, Findings


@pytest.fixture(params=[False, True], ids=["one by one", "by shape"])
def report(request, tmp_path, monkeypatch):
    monkeypatch.setattr(evaluation, "SHAPE_FROM", 2 if request.param else 1000)
    choose = random.Random(18).choice
    rows = ["Mark,Designation,Span,Spacing,DL (psf),LL (psf)"]
    for number in range(60):
        span = choose(["20 ft", "24 ft", "33 ft", "7000 mm", f"{20 + number / 10} ft"])
        loads = choose(["5 ft,20,30", "5 ft,20,", ",,"])
        rows.append(f"J{number},{choose(['16K2', '22K6', '24K300/175', '9Z'])},{span},{loads}")
    (tmp_path / "roof.csv").write_text("\n".join(rows))
    return joistcheck.check(tmp_path / "roof.csv")


def test_every_finding_comes_in_its_order_and_in_its_own_place(report):
    placed = list(report.findings.by_place(*OUTCOMES))
    spelt_out = [
        replace(finding, member=member, part=part, source=source)
        for (member, part, source), findings in placed
        for finding in findings
    ]
    assert spelt_out == list(report.findings)
    assert len({id(f) for _, findings in placed for f in findings}) < len(spelt_out) / 2


def test_the_files_are_the_same(report):
    plain = replace(report, findings=Findings.of(list(report.findings)))
    assert formats.render(report, "xlsx") == formats.render(plain, "xlsx")
    assert json.loads(formats.render(report, "json")) == json.loads(formats.render(plain, "json"))


def test_of_many_failures_the_terminal_tries_fixes_for_the_worst(tmp_path, monkeypatch):
    monkeypatch.setattr(remedies, "MANY", 25)
    # A 16K2 may span 32 ft, so each fails 5.2, and the last by the most.
    rows = [f"J{n},16K2,{33 + n / 10} ft" for n in range(30)]
    (tmp_path / "roof.csv").write_text("\n".join(["Mark,Designation,Span", *rows]))
    report = joistcheck.check(tmp_path / "roof.csv")
    assert [bool(f.suggestions) for f in report.findings.skimmed] == [False] * 10 + [True] * 20
    assert all(finding.suggestions for finding in report.findings.violations)
    text = formats.render(report, "text").decode()
    assert "at worst, J29" in text
    assert "30 of 30 joists fail" in text
