"""Every form of designation."""

import pytest

from joistcheck.plan.designation import parse_designation


@pytest.mark.parametrize(
    ("text", "name", "series", "depth", "form", "section"),
    [
        ("22K6", "22K6", "K", 22, "standard", 6),
        (" 24 k 4", "24K4", "K", 24, "standard", 4),
        ("22-K-6", "22K6", "K", 22, "standard", 6),
        ("22K06", "22K6", "K", 22, "standard", 6),
        ("２２Ｋ６", "22K6", "K", 22, "standard", 6),
        ("22K13", "22K13", "K", 22, "standard", 13),
        ("22KCS3", "22KCS3", "KCS", 22, "standard", 3),
        ("32LH9", "32LH09", "LH", 32, "standard", 9),
        ("60DLH14", "60DLH14", "DLH", 60, "standard", 14),
        ("24K300/175", "24K300/175", "K", 24, "load_load", None),
        ("24K6SP", "24K6SP", "K", 24, "special", None),
        ("24KSP1", "24KSP1", "K", 24, "special", None),
        ("2,5K2", "2.5K2", "substitute", 2.5, "standard", 2),
        ("48G8N8.8K", "48G8N8.8K", "girder", 48, "standard", None),
    ],
)
def test_forms(text, name, series, depth, form, section):
    d = parse_designation(text)
    assert (d.text, d.series, d.depth, d.form, d.section) == (name, series, depth, form, section)


def test_load_load_states_its_loads():
    d = parse_designation("24K300/175")
    assert (str(d.total_load), str(d.live_load)) == ("300 plf", "175 plf")


@pytest.mark.parametrize(
    ("text", "pounds", "factored"), [("48G8N8.8K", 8800, False), ("48G8N13.2F", 13200, True)]
)
def test_a_girder_states_its_panels_and_load(text, pounds, factored):
    d = parse_designation(text)
    assert (d.panels, d.panel_load, d.factored) == (8, pytest.approx(pounds), factored)


@pytest.mark.parametrize(
    "text",
    ["", "22", "22K", "K6", "0K6", "22K6 2", "2 22K6", "22K6*", "22K1²", "22K1②",
     "W18X35", "22K600", "24K0/0",
     "48G8N", "48G8N9K-1", "48G8N9K/5F", "2J1", "24H", "48G0N8K", "48G8N0K", "22K6\n20K7"],
)  # fmt: skip
def test_refuses(text):
    with pytest.raises(ValueError, match="is not a joist designation"):
        parse_designation(text)


@pytest.mark.parametrize(
    ("text", "total", "live", "uplift"),
    [
        ("48G8N14.5/6.6K9.3", 14500, 6600, 9300),
        ("56G8N13.5K10.8", 13500, None, 10800),
        ("48G8N11.3K/6.8K", 11300, 6800, None),
        ("48G8N11.3K/6.8K4", 11300, 6800, 4000),
        ("52VG9N18.3K", 18300, None, None),
        ("48 BG 8N 9K", 9000, None, None),
        ("48G8N9", 9000, None, None),
        ("1219G8N44.482K", 10000, None, None),
    ],
)
def test_a_girder_may_state_its_live_load_and_uplift(text, total, live, uplift):
    d = parse_designation(text)
    parts = (d.panel_load, d.panel_live_load, d.panel_uplift)
    assert d.series == "girder"
    assert parts == pytest.approx((total, live, uplift), abs=0.5)


@pytest.mark.parametrize(("text", "depth"), [("600K4.4/2.6", "600 mm"), ("610K4,4/2,6", "610 mm")])
def test_metric_load_load(text, depth):
    d = parse_designation(text)
    assert (str(d.depth), d.nominal_depth) == (depth, 24)
    assert (str(d.total_load), str(d.live_load)) == ("4.4 kN/m", "2.6 kN/m")


def test_spaces_in_a_load_load():
    assert parse_designation("24K 338/ 203").text == "24K338/203"


@pytest.mark.parametrize(
    ("text", "series"),
    [("24H7", "H"), ("16J5", "J"), ("32LJ09", "LJ"), ("80SLH15", "SLH"),
     ("30CJ2188/1168/420", "CJ"), ("2.5VS2", "VS"), ("2.5JS3", "JS")],
)  # fmt: skip
def test_other_series_are_named(text, series):
    d = parse_designation(text)
    assert (d.series, d.described) == ("other", f"the {series}-Series joist {text}")
