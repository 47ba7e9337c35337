"""What a model attaches to a joist is read, harmless, or asked about."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import joistcheck
from tests.ifc.models import Model

# A 22K6 of 30 ft carries 371 plf; these are (20 + 30) psf × 5 ft = 250 plf.
ROOF = ("use=roof", "loads.dead=20 psf", "loads.live=30 psf")


def bay(name="22K6", **named):
    """Three joists at 5 ft, and the middle one."""
    model = Model()
    model.joist(y=0, Tag="J1")
    joist = model.joist(name, y=5, Tag="J2", **named)
    model.joist(y=10, Tag="J3")
    return model, joist


def read(model, *answers):
    options = joistcheck.ReadOptions(settings=ROOF, columns=answers)
    return joistcheck.load_plan(joistcheck.File("m.ifc", model.text().encode()), options)


def strength(plan, mark="J2"):
    findings = joistcheck.check(plan).findings
    return next(
        f.outcome for f in findings if f.member == mark and f.rule.endswith("load-capacity")
    )


def asked(plan):
    return [(question.name, question.marks) for question in plan.origin.reading.questions]


def attach(model, element, *properties):
    definition = model.rooted("IfcPropertySet", Name="Data", HasProperties=properties)
    model.rooted(
        "IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=definition
    )


def single(model, name, measure, value):
    return model.new("IfcPropertySingleValue", name, None, model.new(measure, value))


def live_psf(plan):
    return plan.members[1].loads.live.to("psf")


@pytest.mark.parametrize(
    "values",
    [
        {"LL": "100 psf"},
        {"Live Load (psf)": "100"},
        {"LiveLoad": "100psf"},
        {"live_load": "0.1 ksf"},
    ],
)
def test_a_load_is_read_under_the_names_that_a_schedule_takes(values):
    model, joist = bay()
    model.describe(joist, values, "Data")
    assert live_psf(plan := read(model)) == pytest.approx(100)
    assert (asked(plan), strength(plan)) == ([], "fail")  # 600 plf


def test_the_newer_loads_are_properties_too():
    model, joist = bay()
    stated = {"Snow Load": "25 psf", "Add Load": "500 lb", "Comments": "L/480"}
    model.describe(joist, stated, "Data")
    drift = {"kind": "snow", "start": 0.001, "end": 10, "load": "200 plf", "end_load": "0 plf"}
    model.describe(joist, {f"loads.distributed.1.{k}": v for k, v in drift.items()}, "joistcheck")
    member = (plan := read(model)).members[1]
    assert (member.loads.snow.to("psf"), member.loads.add_load) == pytest.approx((25, 500))
    assert (member.loads.distributed[0].end, member.deflection_limit.live) == pytest.approx(
        (120, 480)
    )
    assert asked(plan) == []


def test_a_drift_is_a_triangle_of_snow():
    model, joist = bay()
    model.describe(joist, {"Drift Load": "90 psf", "Drift Width": "12 ft"}, "Data")
    (drift,) = (plan := read(model)).members[1].loads.distributed
    assert (drift.kind, drift.load.to("psf"), drift.end_load, drift.end) == ("snow", 90, 0, 144)
    assert asked(plan) == []


@pytest.mark.parametrize("values", [{"Drift Load": "90 psf"}, {"Load Diagram": "yes"}])
def test_a_special_load_that_is_not_given_whole_is_a_question(values):
    model, joist = bay()
    model.describe(joist, values, "Data")
    assert asked(plan := read(model)) == [(*values, ["J2"])]
    assert strength(plan) == "undetermined"


def test_a_load_may_be_enumerated_or_measured():
    model, joist = bay()
    values = [model.new("IfcLabel", "100 psf")]
    attach(model, joist, model.new("IfcPropertyEnumeratedValue", "Live Load", None, values))
    assert live_psf(read(model)) == pytest.approx(100)

    model, joist = bay()
    pressure = model.new("IfcSIUnit", None, "PRESSUREUNIT", "KILO", "PASCAL")
    model.project.UnitsInContext.Units += (pressure,)
    attach(model, joist, single(model, "Live Load", "IfcPressureMeasure", 4.788))
    assert live_psf(read(model)) == pytest.approx(100, rel=1e-3)  # 1 psf is 47.88 Pa


def test_a_load_of_no_unit_or_of_several_values_is_a_question():
    model, joist = bay()
    values = [model.new("IfcLabel", text) for text in ("20 psf", "100 psf")]
    several = model.new("IfcPropertyListValue", "Snow Load", None, values)
    attach(model, joist, single(model, "Live Load", "IfcReal", 100.0), several)
    assert asked(plan := read(model)) == [("Live Load", ["J2"]), ("Snow Load", ["J2"])]
    assert strength(plan) == "undetermined"


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_sets_that_disagree_the_greater_load_is_judged_and_both_are_named(order):
    model, joist = bay()
    for group, load in [("Architect", "20 psf"), ("Engineer", "100 psf"), ("Empty", "")][::order]:
        model.describe(joist, {"Live Load": load}, group)
    (question,) = (plan := read(model)).origin.reading.questions
    assert (
        "100 psf in Engineer, which was used, and also as 20 psf in Architect" in question.message
    )
    assert strength(plan) == "fail"


def test_a_load_on_the_part_of_an_assembly_is_the_joists():
    model = Model()
    whole = model.element("Steel Assembly", kind="IfcElementAssembly", Tag="J2")
    part, bolt = model.joist(), model.element("Bolt", kind="IfcMechanicalFastener")
    model.describe(part, {"Live Load": "100 psf", "Spacing": "5 ft"}, "Data")
    model.describe(bolt, {"Bolt standard": "A307"}, "Tekla Bolt")
    model.aggregate(whole, [part, bolt])
    assert (asked(plan := read(model)), strength(plan)) == ([], "fail")


@pytest.mark.parametrize(
    "name", ["Scissor Joist: 22K6", "K-Series Bar Joist:22K6 w/ RTU:4100", "22K6 DOUBLE PITCHED"]
)
def test_words_beside_the_designation_hold_it_back(name):
    assert strength(read(bay(name)[0])) == "undetermined"
    assert strength(read(bay(Description=name.replace("22K6", ""))[0])) == "undetermined"


@given(st.from_regex(r"[A-Z][a-z]{4,8}x [A-Z][a-z]{2,6}z", fullmatch=True), st.integers(1, 9999))
def test_no_unknown_property_leaves_a_joist_passing(name, value):
    model, joist = bay()
    model.describe(joist, {name: str(value)}, "Data")
    assert (strength(plan := read(model)), strength(plan, "J1")) == ("undetermined", "pass")


def test_a_person_accepts_or_maps_a_property_once():
    model, joist = bay()
    model.describe(joist, {"Q1": "100"}, "Data")
    assert strength(plan := read(model, "Q1=ignore")) == "pass"
    assert [decision.marks for decision in plan.origin.reading.decisions] == [["J2"]]
    assert strength(read(model, "Q1=loads.live psf")) == "fail"


def test_what_revit_and_tekla_put_on_every_beam_is_no_question():
    model, joist = bay("K-Series Bar Joist-Rod Web:22K6:4100", Description="22K6")
    revit = {
        "Reference": "22K6",
        "Span": 29.2,
        "Cut Length": 29.2,
        "Reference Level": "Level: Roof",
        "Structural Usage": "Joist",
        "Phase Created": "New Construction",
        "Start Extension": -0.04,
        "Structural Material": "Metal - Steel - ASTM A992",
        "z Justification": "Top",
        "Family": "K-Series Bar Joist-Rod Web: 22K6",
        "Elevation at Top": 20,
        "Type Id": "981",
    }
    model.describe(joist, revit)
    tekla = {"Class": "3", "Phase": "1", "Top elevation": "+20'-0", "Preliminary mark": "P7"}
    model.describe(joist, tekla | {"Assembly/Cast unit Mark": "J2(?)"}, "Tekla Common")
    flags = [
        single(model, name, "IfcBoolean", v)
        for name, v in [("LoadBearing", True), ("IsExternal", False)]
    ]
    attach(model, joist, *flags, single(model, "Roll", "IfcPlaneAngleMeasure", 0.0))
    assert (asked(plan := read(model)), strength(plan)) == ([], "pass")


@pytest.mark.parametrize(("stated", "used"), [(11.58, 30), (38, 38)])
def test_a_span_that_the_axis_contradicts_is_a_question(stated, used):
    model, joist = bay()
    model.describe(joist, {"Span": stated})
    assert asked(plan := read(model)) == [("conflicting span", ["J2"])]
    assert plan.members[1].span == pytest.approx(used * 12)


def test_a_level_axis_under_a_sloped_body_is_a_question():
    model, joist = bay()
    body = model.body(30)
    body.Items[0].Position = model.axes(x=(0, 1, 0), z=(12, 0, 3))
    joist.Representation.Representations += (body,)
    assert asked(plan := read(model)) == [("conflicting slope", ["J2"])]
    assert plan.members[1].slope == pytest.approx(3 / 12)

    model, joist = bay()
    joist.Representation.Representations += (model.mapped(model.body(30)),)
    assert asked(read(model)) == []


@pytest.mark.parametrize("gone", [{"Phase Demolished": "New Construction"}, {"Status": "DEMOLISH"}])
def test_a_demolished_joist_is_neither_a_member_nor_a_neighbour(gone):
    model, joist = bay()
    model.describe(joist, gone)
    plan = read(model)
    assert [(member.mark, member.spacing) for member in plan.members] == [("J1", 120), ("J3", 120)]
    assert [row.reason for row in plan.origin.reading.skipped] == ["demolished"]


def test_a_joist_exported_twice_is_a_question():
    model, _ = bay()
    model.element(
        "22K6", model.axis((29.75, 0), (0.25, 0)), model.placement((0, 5.01, 0)), Tag="J4"
    )
    assert asked(read(model)) == [("doubled joists", ["J2", "J4"])]


@pytest.mark.parametrize("name", ["18H6", "Dimension Lumber:2x10", "TJI 230"])
def test_a_joist_that_we_do_not_cover_is_undetermined(name):
    report = joistcheck.check(read(bay(name)[0]))
    assert report.reading.not_joists == []
    assert any(f.standard == "joistcheck" for f in report.findings.select("undetermined"))


def test_a_joist_of_any_class_is_a_member_and_its_seat_is_not():
    model, _ = bay(kind="IfcBuildingElementPart")
    model.element("22K6 seat plate", kind="IfcPlate")
    model.element("Wall under joists", kind="IfcWall")
    plan = read(model)
    assert [member.mark for member in plan.members] == ["J1", "J2", "J3"]
    assert plan.origin.reading.unreadable == []


@pytest.mark.parametrize(
    "words", ["5K", "500#", "3:12", "1/4:12", "300/175", "R1", "LD3", "2X", "x2", ":12K"]
)
def test_a_figure_or_a_code_after_the_designation_is_asked_about(words):
    assert strength(read(bay(f"22K6 {words}")[0])) == "undetermined"


@pytest.mark.parametrize(
    "name", ["A1 22K6", "22K6 J2", "22K6 (RB-12)", "22K6 2", "Bar Joist:22K6:12", "22K6 [41200]"]
)
def test_a_mark_or_a_number_beside_it_is_not(name):
    assert strength(read(bay(name)[0])) == "pass"


def test_a_raised_figure_is_no_part_of_the_designation():
    plan = read(bay("22K1¹")[0])
    assert str(plan.members[1].designation) == "22K1"
    assert strength(plan) == "undetermined"


@pytest.mark.parametrize("attribute", ["Description", "ElementType"])
def test_a_type_may_say_that_its_joists_are_special(attribute):
    for words, outcome in (("Double pitched", "undetermined"), ("Open web steel joist", "pass")):
        model, joist = bay()
        model.give_type(joist, "22K6", **{attribute: words})
        assert strength(read(model)) == outcome


@pytest.mark.parametrize(
    ("name", "outcome"),
    [("Aluminum 6061", "undetermined"), ("Metal - Steel - ASTM A992", "pass"), ("S355J2", "pass")],
)
def test_the_material_is_steel_or_a_question(name, outcome):
    model, joist = bay()
    materials = model.new("IfcMaterialList", [model.new("IfcMaterial", name)])
    model.rooted("IfcRelAssociatesMaterial", RelatedObjects=[joist], RelatingMaterial=materials)
    assert strength(read(model)) == outcome


@pytest.mark.parametrize(
    ("values", "outcome"),
    [
        ({"Length": 48}, "undetermined"),
        ({"Length": 33}, "pass"),  # extensions
        ({"Mark": "J2 (hoist)"}, "undetermined"),
        ({"Mark": "J2 A"}, "pass"),
    ],
)
def test_a_length_and_a_mark_are_looked_over(values, outcome):
    model, joist = bay()
    model.describe(joist, values, "Data")
    assert strength(read(model), values.get("Mark", "J2")) == outcome


def test_an_analytical_load_holds_back_its_joist():
    model, joist = bay()
    load = model.new("IfcStructuralLoadSingleForce", ForceZ=-9000.0)
    action = model.rooted("IfcStructuralPointAction", AppliedLoad=load)
    assert asked(read(model)) == [("analytical loads", [])]
    model.rooted(
        "IfcRelConnectsStructuralActivity", RelatingElement=joist, RelatedStructuralActivity=action
    )
    assert [strength(read(model), mark) for mark in ("J1", "J2")] == ["pass", "undetermined"]
    assert strength(read(model, "analytical loads=ignore")) == "pass"


def test_lettering_is_a_general_note():
    model, _ = bay()
    for text in ("ROOF FRAMING PLAN", "ADD 5 PSF FOR SPRINKLERS"):
        model.new("IfcTextLiteral", text, model.axes(), "RIGHT")
    plan = read(model)
    assert len(plan.origin.reading.notes) == 2
    assert asked(plan) == [("ADD 5 PSF FOR SPRINKLERS", [])]


@pytest.mark.parametrize(("unit", "overrides"), [("plf", False), ("N/m", True)])
def test_a_map_that_changes_the_unit_in_a_name_overrides_the_model(unit, overrides):
    model, joist = bay()
    model.describe(joist, {"Wq (plf)": "400"}, "Data")
    [decision] = read(model, f"Wq (plf)=loads.live ({unit})").origin.reading.decisions
    assert decision.overrides == overrides


@pytest.mark.parametrize(
    ("name", "measure", "lawful", "telling"),
    [
        ("Depth", "IfcLengthMeasure", 22 / 12, 1.0),
        ("Joist Depth", "IfcLabel", "22 in", "20 in"),
        ("Depth", "IfcReal", 559.0, 14.0),
        ("Height", "IfcLengthMeasure", 22 / 12, 1.5),
        ("Weight", "IfcReal", 276.0, 5000.0),
        ("Total Weight", "IfcReal", 276.125, 5000.125),
        ("TotalWeight", "IfcMassMeasure", 125.0, 2000.0),
    ],
)
def test_a_size_that_is_not_the_designations(name, measure, lawful, telling):
    for value, outcome in ((lawful, "pass"), (telling, "undetermined")):
        model, joist = bay()
        attach(model, joist, single(model, name, measure, value))
        assert strength(read(model)) == outcome


@pytest.mark.parametrize(("name", "questions"), [("Duct", [("openings", ["J2"])]), ("Bolt", [])])
def test_an_opening_cut_in_a_joist(name, questions):
    model, joist = bay()
    cut = model.element(name, kind="IfcOpeningElement")
    model.rooted("IfcRelVoidsElement", RelatingBuildingElement=joist, RelatedOpeningElement=cut)
    assert asked(read(model)) == questions
    assert strength(read(model, *["openings=ignore"] * len(questions))) == "pass"


def test_words_in_a_tag():
    model, joist = bay()
    joist.Tag = "J2 RTU"
    assert asked(read(model)) == [("RTU", ["J2 RTU"])]


@pytest.mark.parametrize(("feet", "outcome"), [(0.208333, "pass"), (0.2, "fail")])
def test_a_seat_saved_in_rounded_feet(feet, outcome):
    model, joist = bay()
    attach(model, joist, single(model, "Seat Depth", "IfcLengthMeasure", feet))
    findings = joistcheck.check(read(model), ["sji-100-2020"]).findings
    seats = {f.outcome for f in findings if f.member == "J2" and f.rule.endswith("/seat-depth")}
    assert seats == {outcome}
