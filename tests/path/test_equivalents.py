"""A joist with no section number is matched to a standard one, and detailed as that."""

import pytest

import joistcheck
from joistcheck.facts.equivalents import equivalent_of
from joistcheck.facts.registry import Context
from tests.loads.support import finding, findings_of
from tests.support import plan_of, shared


def matched(designation, span, method=None, **more):
    plan = plan_of({"designation": designation, "span": span} | more, method=method)
    found = equivalent_of(Context(plan), plan.members[0])
    return found and found.text


def special(**loads):
    return {"loads": {"load_diagram": True} | loads}


@pytest.mark.parametrize(
    ("designation", "span", "more", "expected"),
    [
        # A 30K10 carries 240 plf, and a 30K11 275.
        ("30K266/122", "55 ft", {}, "30K11"),
        ("30K240/122", "55 ft", {}, "30K10"),
        ("30K241/122", "55 ft", {}, "30K11"),
        ("30K360/122", "55 ft", {"method": "LRFD"}, "30K10"),
        ("30K361/122", "55 ft", {"method": "LRFD"}, "30K11"),
        # A 32LH06 carries 242 plf, and a 32LH07 271.
        ("32LH260/116", "60 ft", {}, "32LH07"),
        ("32LH242/116", "60 ft", {"slope": "1/2 in/ft"}, "32LH06"),
        ("32LH242/116", "60 ft", {"slope": "0.501 in/ft"}, "32LH07"),
        ("32LH242/116", "48 ft", {"slope": "3:4"}, "32LH06"),
        ("32LH243/116", "48 ft", {"slope": "3:4"}, "32LH07"),
        ("32LH2000/1200", "45 ft", {}, "32LH19"),
        ("32LH2000/1200", "45 ft", {"equivalent": "32LH06"}, "32LH19"),
        ("32LH224/128", "49 ft", {}, "32LH06"),
        ("32LH224/128", "49 ft", {"equivalent": "32LH12"}, "32LH12"),
        # 751 plf, where a 32LH08 carries 593 and a 32LH09 774.
        (
            "32LH305/180",
            "40 ft",
            special(distributed={"kind": "snow", "load": "446 plf"}),
            "32LH09",
        ),
        # 3 kip at 1 ft adds 98 plf by its reaction, and under 4 plf by its moment: 288 plf, where
        # a 32LH07 carries 271 and a 32LH08 293.
        (
            "32LH190/99",
            "60 ft",
            special(point={"load": "3 kip", "at": "1 ft", "kind": "dead"}),
            "32LH08",
        ),
        # 200 lb every 2 ft makes 290 plf.
        (
            "32LH190/99",
            "60 ft",
            special(point={"load": "200 lb", "acts_at": "every_panel_point", "kind": "dead"}),
            "32LH08",
        ),
        ("32LH190/99", "60 ft", special(net_uplift="900 plf"), "32LH06"),
        # 4.4 kN/m is 301 plf, and the lightest of 24 in carries 331 plf at 30 ft.
        ("600K4.4/2.6", "9000 mm", {}, "24K4"),
        # At 30 ft a 24K6 carries 406 plf, and a 24K7 453.
        ("24K6SP", "30 ft", {}, "24K6"),
        ("24K6SP", "30 ft", {"loads": {"dead": "1 plf", "live": "1 plf"}}, "24K6"),
        ("24K6SP", "30 ft", {"loads": {"dead": "207 plf", "live": "200 plf"}}, "24K7"),
        ("24K6", "30 ft", special(point={"load": "300 lb", "at": "15 ft", "kind": "dead"}), "24K7"),
        ("24K6", "30 ft", {}, None),
        ("24KSP", "30 ft", {}, None),
        ("24K551/100", "30 ft", {}, None),
        ("60DLH400/200", "100 ft", {}, None),
        ("60DLH400/200", "100 ft", {"equivalent": "60DLH14"}, "60DLH14"),
    ],
)
def test_the_match(designation, span, more, expected):
    assert matched(designation, span, **more) == expected


def test_details_go_by_the_true_match_when_the_stated_one_is_too_weak():
    ends = {"bearing_length": "2 1/2 in", "seat_depth": "5 in"}
    joist = {"designation": "32LH2000/1200", "equivalent": "32LH06", "span": "45 ft", "ends": ends}
    found = findings_of(joist | {"deck": {"attachment_force": "150 plf"}})
    limits = {"bearing-on-steel": 6, "seat-depth": 7.5, "deck-attachment-force": 250 / 12}
    for rule, limit in limits.items():
        assert finding(found, rule).outcome == "fail"
        assert finding(found, rule).limit.base == pytest.approx(limit)
    assert finding(found, "equivalent-strength").outcome == "fail"


@pytest.mark.parametrize(
    ("seat", "expected"), [("4.9 in", "fail"), ("5 in", "undetermined"), ("7 1/2 in", "pass")]
)
def test_a_load_with_no_place_leaves_the_match_within_bounds(seat, expected):
    # From 1,000 + 20,000 / 45 plf, a 32LH15, to 1,000 + 40,000 / 45 plf, a 32LH18 or more.
    loads = special(point={"load": "20 kip", "kind": "dead"})
    joist = {"designation": "32LH1000/500", "span": "45 ft", "ends": {"seat_depth": seat}} | loads
    assert finding(findings_of(joist), "seat-depth").outcome == expected


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-k-1994", "osha-1926-757"])
def test_a_joist_lighter_than_the_table_is_not_cleared_of_erection_bridging(standard):
    def outcomes(designation):
        joist = {
            "designation": designation,
            "span": "30 ft",
            "bridging": {"bolted_diagonal_rows": 0},
        }
        report = joistcheck.check(plan_of(joist), [standard])
        return {f.outcome for f in report.findings if "needs_bridging" in f.message}

    # The 22K4 is the lightest of its depth, and carries 302 plf.
    assert (outcomes("22K200/100"), outcomes("22K302/100")) == ({"undetermined"}, set())


def test_like_seats_read_alike():
    joists = [
        {"designation": name, "span": span, "ends": {"seat_depth": "3 in"}}
        for name, span in (("32LH224/128", "49 ft"), ("28LH400/200", "40 ft"))
    ]
    found = [f for f in findings_of(*joists) if f.rule.endswith("/seat-depth")]
    assert [f.outcome for f in found] == ["fail", "fail"]
    assert len({(f.message, f.fix) for f in found}) == 1


def test_a_series_that_no_pack_covers_is_named():
    (found,) = findings_of({"designation": "24H7", "span": "30 ft"})
    assert found.outcome == "undetermined"
    assert "H-Series" in found.message


@pytest.mark.parametrize(
    ("rule", "key", "value", "expected"),
    [
        ("span-to-depth", "span", "9754 mm", "pass"),  # 32 ft is 9,753.6 mm
        ("span-to-depth", "span", "9754.1 mm", "fail"),
        ("seat-depth", "ends", {"seat_depth": "63.5 mm"}, "pass"),
        ("seat-depth", "ends", {"seat_depth": "63.4 mm"}, "fail"),
    ],
)
def test_a_length_in_si_may_be_the_exact_conversion(rule, key, value, expected):
    assert finding(findings_of({"designation": "16K6", key: value}), rule).outcome == expected


@pytest.mark.parametrize(
    ("bill", "mark", "expected"),
    [
        # 305 + 446 plf, 24 plf of dead load, and 15 plf by the reaction of the drift's tapered
        # part make 790 plf, where a 32LH09 carries 774.
        ("drift.xlsx", "J1", "32LH10"),
        # 224 plf, and 33 plf for add-loads of 800 lb, where the lightest carries 349.
        ("panelized.xlsx", "J17", "32LH06"),
    ],
)
def test_the_joists_of_a_real_bill(bill, mark, expected):
    report = joistcheck.check(shared(f"samples/bill-of-materials/{bill}"))
    joists = {m.mark: m for m in report.members if "G" not in m.designation}
    assert joists[mark].equivalent == expected
    assert [(m.mark, m.designation) for m in joists.values() if not m.equivalent] == []
