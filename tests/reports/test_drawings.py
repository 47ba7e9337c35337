import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from joistcheck.plan.drawn import Drawing, DrawnPiece, DrawnSheet
from joistcheck.report import audit
from joistcheck.report.audit import pictures
from joistcheck.report.audit.subject import Subject
from joistcheck.report.diagram import Diagram, DrawnLoad
from joistcheck.report.drawings.chart import utilization_chart
from joistcheck.report.drawings.diagram import load_diagram
from joistcheck.report.drawings.elevation import Shape, elevation
from joistcheck.report.drawings.framing import enlargements, framing_plan
from joistcheck.report.drawings.levels import levels
from joistcheck.report.model import BeamSummary
from joistcheck.report.standing import standings
from tests.reports import made


def levels_of(members, findings=()):
    return levels(standings(made.report(members, list(findings))))


def joists_in(plan):
    return {g.get("data-mark"): g for g in ElementTree.fromstring(plan.svg).findall("{*}g")}


def ends_of(joist):
    x1, y1, x2, y2 = map(float, re.findall(r"-?[\d.]+", joist.find("{*}path").get("d")))
    return (x1, y1), (x2, y2)


def test_levels_run_from_the_lowest_up():
    members = [made.placed(f"R{n}", n * 1500, 9000, level="Roof") for n in range(2)]
    members += [made.placed("B", 0, -3000, level="Basement"), made.placed("X", 0), made.member("Y")]
    found = [(level.name, len(level.joists)) for level in levels_of(members)]
    assert found == [("Basement", 1), ("No level stated", 1), ("Roof", 2)]


def test_north_is_up_and_the_scale_is_the_same_both_ways():
    (level,) = levels_of([made.placed("W", 0), made.placed("E", 4500)])
    joists = joists_in(framing_plan(level))
    (south, north), (east, _) = ends_of(joists["W"]), ends_of(joists["E"])
    assert north[1] < south[1]
    assert (east[0] - south[0]) / math.dist(south, north) == pytest.approx(4500 / 9000, rel=0.03)


def test_outcomes_differ_without_their_colour():
    members = [made.placed(f"J{n}", n * 1500) for n in range(1, 6)]
    (level,) = levels_of(members, made.mixed().findings)
    joists = joists_in(framing_plan(level))
    outcomes = [joists[member.mark].get("data-outcome") for member in members]
    assert outcomes == ["pass", "fail", "undetermined", "waived", "unchecked"]
    paths = [joist.find("{*}path") for joist in joists.values()]
    assert len({(path.get("stroke-width"), path.get("stroke-dasharray")) for path in paths}) == 5


def test_a_crowded_level_is_enlarged_until_its_marks_fit():
    (level,) = levels_of([made.placed(f"J{n}", n * 600) for n in range(300)])
    whole = framing_plan(level)
    parts = enlargements(level, whole)
    assert whole.unlabelled > 250
    assert sum(part.joists for part in parts) == 300
    assert sum(part.unlabelled for part in parts) == 0


coordinate = st.floats(-1e9, 1e9)
point = st.tuples(coordinate, coordinate, st.just(0.0))


@given(st.lists(st.tuples(point, point), min_size=1, max_size=5))
def test_every_joist_is_inside_the_drawing(lines):
    members = [made.member(f"J{n}", start=start, end=end) for n, (start, end) in enumerate(lines)]
    plan = framing_plan(*levels_of(members))
    _, _, width, height = map(float, ElementTree.fromstring(plan.svg).get("viewBox").split())
    ends = [end for joist in joists_in(plan).values() for end in ends_of(joist)]
    assert len(ends) == 2 * len(lines)
    assert all(0 <= x <= width and 0 <= y <= height for x, y in ends)


def test_the_chart_is_for_members_without_coordinates():
    def drawn(*members):
        findings = [made.span_check(member.mark, 30) for member in members]
        sections = audit.compose(made.report(list(members), findings)).sections
        return {section.id for section in sections} & {"framing", "utilization"}

    assert drawn(made.placed("A", 0)) == {"framing"}
    assert drawn(made.member("B")) == {"utilization"}
    assert drawn(made.placed("A", 0), made.member("B")) == {"framing", "utilization"}


def test_bars_are_in_proportion():
    chart = ElementTree.fromstring(utilization_chart(standings(made.mixed())))
    widths = [float(bar.get("width")) for bar in chart.findall("{*}rect")]
    assert [24 * width / widths[0] for width in widths] == pytest.approx([24, 40, 16, 36], abs=0.05)


def test_an_elevation_shows_what_is_stated_and_nothing_else():
    detailed, bare, *_ = (elevation(Shape.of(member)) for member in made.mixed().members)
    assert detailed.count("<circle") == 3 + 2
    for words in (
        "span 24&#x27;-0&quot;",
        "bearing 2 1/2 in",
        "bearing 4 in",
        "1 bolted diagonal row",
    ):
        assert words in detailed
    assert "<circle" not in bare
    assert "bridging not stated" in bare


def test_a_framing_plan_has_designations_and_the_beams_of_its_level():
    beams = [BeamSummary("W16x26", (-9e4, 0, z), (9e4, 0, z)) for z in (-300, 4000)]
    report = made.report([made.placed("A", 0), made.placed("B", 1800)], [], beams=beams)
    (level,) = levels(standings(report), report.beams)
    plan = ElementTree.fromstring(framing_plan(level).svg)
    words = [text.text for text in plan.findall("{*}g/{*}text")]
    assert words == ["W16x26", "B", "16K2", "A", "16K2"]
    (start, end) = plan.find("{*}g[@class='beams']/{*}path").get("d")[1:].split()
    assert 0 < float(start.split(",")[0]) < float(end.split(",")[0]) < 500  # cut to the sheet


def test_a_load_diagram_has_its_loads_and_sets_the_moment_against_the_capacity():
    # 1000 lb at the middle of 20 ft: 500 lb at each end, and 500 lb × 120 in = 60 in-kip.
    shear = ((0, 500), (10, 500), (10, -500), (20, -500))
    moment, capacity = ((0, 0), (10, 60), (20, 0)), ((0, 120), (20, 120))
    loads = (DrawnLoad("snow", 10, 10, 1000, 1000),)
    diagram = Diagram(
        ("ft", "plf", "lb", "in-kip"), 20, loads, "D + S", shear, moment, (), capacity
    )
    drawing = ElementTree.fromstring(load_diagram(diagram))
    words = " ".join(drawing.itertext())
    for expected in "snow 1000 lb at 10'-0\"", "D + S", "greatest 500 lb", "up to 120 in-kip":
        assert expected in words
    points = drawing.findall("{*}polygon")[-1].get("points").split()
    base, peak = (float(points[n].split(",")[1]) for n in (0, 2))
    limit = float(drawing.find("{*}path[@stroke-dasharray]").get("d").rpartition(",")[2])
    assert base - peak == pytest.approx((base - limit) / 2, abs=0.2)


def test_every_piece_that_a_drawing_gives_one_mark_is_on_the_plan():
    # The sheet is at 1:100, and the first piece is the member's own line.
    pieces = [DrawnPiece("A", (x, 5, x, 95)) for x in (10, 28, 46)]
    drawing = Drawing("roof.pdf", "", "pdf", [DrawnSheet("1", (0, 0, 99, 99), 2, pieces)])
    report = made.report([made.placed("A", 500, quantity=3)], [])
    (level,) = levels(standings(report), (), [drawing])
    assert [(*joist.start, *joist.end) for joist in level.joists] == [
        (x, 0, x, 9000) for x in (500, 2300, 4100)
    ]


@pytest.mark.parametrize(("end_shear", "is_over"), [(1000, False), (700, True)])
def test_a_load_diagram_says_where_the_shear_is_over_the_capacity(end_shear, is_over):
    # 800 lb at 5 ft of 20 ft: 600 lb up to the load, where the capacity is 3/4 of the end's.
    loads = (DrawnLoad("dead", 5, 5, 500, 500), DrawnLoad("snow", 5, 5, 300, 300))
    shear = ((0, 600), (5, 600), (5, -200), (20, -200))
    capacity = ((0, end_shear), (10, end_shear / 2), (20, end_shear))
    diagram = Diagram(("ft", "plf", "lb", "in-kip"), 20, loads, "D + S", shear, (), capacity)
    words = " ".join(ElementTree.fromstring(load_diagram(diagram)).itertext())
    assert ("over at 5'-0\"" in words) is is_over
    assert "dead 500 lb" in words
    assert "snow 300 lb" in words


def test_a_load_diagram_gives_stations_in_feet_and_inches():
    loads = (DrawnLoad("snow", 0, 10.4167, 200, 0),)  # 125 in, as a report rounds it
    diagram = Diagram(("ft", "plf", "lb", "in-kip"), 53.9167, loads, "D + S", (), ())
    words = " ".join(ElementTree.fromstring(load_diagram(diagram)).itertext())
    assert "0'-0\" to 10'-5\"" in words
    assert "53'-11\", under D + S" in words


def test_an_overloaded_members_diagram_leads_and_few_are_drawn_without_a_capacity():
    def loaded(mark, load):
        loads = (DrawnLoad("snow", 0, 10, load, 0),)
        return made.member(
            mark, diagram=Diagram(("ft", "plf", "lb", "in-kip"), 30, loads, "D + S", (), ())
        )

    members = [loaded(f"J{n}", 100 + n) for n in range(20)]
    findings = [made.span_check(member.mark, 60, topic="span") for member in members]
    findings.append(made.span_check("J19", 33, rule="acme-1/load", topic="strength"))
    (section,) = pictures.diagrams(Subject(made.report(members, findings)))
    intro, gallery = section.blocks
    assert gallery.figures[0].title == "J19"
    assert "the worst 13 of 20" in intro.text
