import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from joistcheck.language.codes import FAIL, Code
from joistcheck.language.explain import Explainer
from joistcheck.language.worksheet import Worksheet
from tests.language.support import compiled, explained, outcome, subject


@pytest.mark.parametrize(
    ("require", "values", "expected"),
    [
        # 9144 mm is exactly 30 ft, though not in floating point.
        ("a <= 30 ft", {"a": "9144.000000000002 mm"}, "pass"),
        ("a <= 30 ft", {"a": "9144.001 mm"}, "fail"),
        ("a >= 30 ft", {"a": "9143.999999999998 mm"}, "pass"),
        ("a > 30 ft", {"a": "9144.000000000002 mm"}, "fail"),
        ("a < 30 ft", {"a": "9143.999999999998 mm"}, "fail"),
        ("a == 30 ft", {"a": "9143.999999999998 mm"}, "pass"),
        ("-a >= -30 ft", {"a": "9144.000000000002 mm"}, "pass"),
        ("1 in <= a <= 2 in", {"a": "3 in"}, "fail"),
        ("ceil(a / 1 ft) == 30", {"a": "9144.000000000002 mm"}, "pass"),
        ("floor(a / 1 ft) == 30", {"a": "9143.999999999998 mm"}, "pass"),
        # 152 mm is 5.984 in.
        ("a >= 6 in (152 mm)", {"a": "152 mm"}, "pass"),
        ("a >= 6 in (152 mm)", {"a": "151.9 mm"}, "fail"),
        ("a >= 6 in (152 mm)", {"a": "5.99 in"}, "fail"),
        ("a >= 2 * 6 in (152 mm) - b", {"a": "300 mm", "b": "4 mm"}, "pass"),
        ("a >= b + 6 in (152 mm)", {"a": "156 mm", "b": "4 mm"}, "pass"),
        ("a >= b - 6 in (152 mm)", {"a": "47.5 mm", "b": "200 mm"}, "fail"),
        ("a * 1 in >= b * 6 in (152 mm)", {"a": "152 mm", "b": "1 in"}, "pass"),
        ("2 * a >= 6 in (152 mm)", {"a": "76 mm"}, "pass"),
        ("6 in (152 mm) <= a", {"a": "0.152 m"}, "pass"),
        ("(a if stated(a) else b) >= 6 in (152 mm)", {"b": "152 mm"}, "pass"),
        ("(a if stated(a) else b) >= 6 in (152 mm)", {"a": "5.99 in", "b": "152 mm"}, "fail"),
        ("(a if stated(a) else b) >= 6 in (152 mm)", {"a": "152 mm", "b": "6 in"}, "pass"),
        # Unknown is neither zero nor false.
        ("a <= 1 in", {}, "undetermined"),
        ("not on", {}, "undetermined"),
        ("on or a <= 1 in", {"a": "1 in"}, "pass"),
        ("on or a <= 1 in", {"a": "2 in"}, "undetermined"),
        ("on and a <= 1 in", {"a": "2 in"}, "fail"),
        ("on and a <= 1 in", {"a": "1 in"}, "undetermined"),
        ('word == "x"', {}, "undetermined"),
        ('word not in ("x", "y")', {}, "undetermined"),
        ("n in (1, 2)", {"n": 2}, "pass"),
        ("n in (1, 2)", {}, "undetermined"),
        # An unknown that cannot change the answer.
        ("a + b <= 1 in", {"a": "2 in"}, "fail"),
        ("a >= (6 in if on else 4 in)", {"a": "6 in"}, "pass"),
        ("a >= (6 in if on else 4 in)", {"a": "5 in"}, "undetermined"),
        ("a >= (6 in if on else 4 in)", {"a": "3 in"}, "fail"),
        ("a <= 1 in if on else a <= 2 in", {"a": "3 in"}, "fail"),
        ('colour in ("red", "blue", "grey")', {}, "pass"),
        ("min(a, 1 in) <= 1 in", {}, "pass"),
        ("within(n, 1, 12) <= 12", {}, "pass"),
        ("within(n, 1, 12) <= 12", {"n": 13}, "fail"),
        ("within(a + 5 in, 0, 3 in) <= 4 in", {}, "fail"),
        ('2 * unknown("no rows") <= a', {"a": "1 in"}, "undetermined"),
        ("recorded(on)", {}, "fail"),
        ("stated(a)", {}, "fail"),
        ('a <= unknown("no table")', {"a": "1 in"}, "undetermined"),
        # Arithmetic with no result is never a pass or a crash.
        ("1 / n <= 1", {"n": 0}, "undetermined"),
        ("sqrt(1 - n) <= 5", {"n": 2}, "undetermined"),
        ("n ** n ** n <= 5", {"n": 999_999_999}, "undetermined"),
        # 3² + 4² = 5², and x² ≤ 16 in² up to x = 4 in.
        ("sqrt(a ** 2 + b ** 2) == 5 in", {"a": "3 in", "b": "4 in"}, "pass"),
        ("largest(x, x * x <= a * b, 100 in) == 4 in", {"a": "2 in", "b": "8 in"}, "pass"),
        ("largest(x, x * x <= a * b, 100 in) >= 4 in", {"a": "2 in"}, "undetermined"),
        ("largest(x, x + b <= a, 100 in) >= 4 in", {"a": "2 in"}, "fail"),
    ],
)
def test_an_expression(require, values, expected):
    assert outcome(compiled(require), **values) == expected


@pytest.mark.parametrize(
    ("on", "expected"),
    [
        (True, ["pass", "undetermined", "fail"]),
        (None, ["pass", "undetermined", "undetermined"]),
        (False, ["not applicable"] * 3),
    ],
)
def test_when_against_require(on, expected):
    program = compiled("n <= 1", when="on")
    assert [outcome(program, on=on, n=n) for n in (1, None, 2)] == expected


def test_definitions_take_arguments():
    define = {"moment(length)": "w * length ** 2 / 8", "demand": "moment(a)"}
    program = compiled("demand <= 1250 ft-lb", define=define)  # 100 plf × (10 ft)² / 8
    assert outcome(program, w="100 plf", a="10 ft") == "pass"
    assert outcome(program, w="101 plf", a="10 ft") == "fail"


def test_an_assumption_is_listed_only_when_used():
    program = compiled('n <= (assume(2, "Two.") if on else 1)')
    for on, listed in ((True, {"Two."}), (False, set())):
        context, member, part = subject(on=on, n=1)
        program.run(context, member, part)
        assert context.assumptions == listed


def test_a_definition_that_calls_a_formula_is_told_by_what_it_came_to():
    define = {"doubled(x)": "x + x if on else x", "long_a": "doubled(a)"}
    program = compiled("long_a <= 1 in", define=define)
    told = explained(program, a="2 in", on=True)
    assert told.working == "4 in ≤ 1 in; long a = a + a = 2 in + 2 in = 4 in"
    assert told.message.startswith("long a is 4 in")
    assert explained(program, a="2 in", on=False).message.startswith("a is 2 in")


def test_a_violation_gives_the_numbers():
    program = compiled(
        "a <= 24 * twice",
        define={"twice": "b + b"},
        rule={"fix": "Use {a / 48} or {a / 48:mm}.", "note": "See the drawing."},
    )
    told = explained(program, a="33 ft", b="8 in")
    assert told.message == "a is 33'-0\"; at most 32'-0\" is allowed. See the drawing."
    assert (told.actual.value, told.limit.value, told.limit.unit) == (33, 32, "ft")
    assert told.utilization == pytest.approx(33 / 32, abs=1e-4)
    assert told.equation == "a ≤ 24 × twice"
    assert told.working == "33'-0\" ≤ 24 × 16 in; twice = b + b = 8 in + 8 in = 16 in"
    assert told.fix == "Use 8 1/4 in or 209.6 mm."


def test_a_near_miss_shows_enough_digits_to_see_it():
    told = explained(compiled("w <= 371 plf"), w="371.004 plf")
    assert told.message == "w is 371.004 plf; at most 371 plf is allowed"
    assert told.utilization > 1


def test_an_undetermined_finding_says_what_is_missing_and_needed():
    told = explained(compiled("n >= 2"))
    assert (told.missing, told.required, told.limit.value) == (("n",), "at least 2", 2)


def test_of_failed_alternatives_the_nearest_is_told():
    told = explained(compiled("n >= 2 or a >= 4 in or recorded(on)"), n=0, a="3 in")
    assert told.message == "a is 3 in; at least 4 in is required"


def test_a_value_in_si_is_told_in_si_against_the_printed_figure():
    told = explained(compiled("a >= 6 in (152 mm)"), a="150 mm")
    assert told.message == "a is 150 mm; at least 152 mm is required"


def _expressions():
    def numbers(inner):
        pair = st.tuples(inner, inner)
        forms = ["({} + {})", "({} - {})", "min({}, {})", "max({}, {})", "({} if on else {})"]
        forms += ["({} * {} / 1 in)", "({} * 1 in / {})", "abs({} - {})", "(-{} + {})"]
        forms += ["(({} - {}) ** 2 / 1 in)", "sqrt({} * {})"]
        return st.builds(lambda form, both: form.format(*both), st.sampled_from(forms), pair)

    number = st.recursive(st.sampled_from(["a", "b", "1 in", "3 in", "(n * 1 in)"]), numbers)
    signs = st.sampled_from(["<=", "<", ">=", ">", "==", "!="])
    test = st.builds("{} {} {}".format, number, signs, number) | st.just('colour == "red"')
    joined = st.builds("({}) {} ({})".format, test, st.sampled_from(["and", "or", "and not"]), test)
    return (test | joined).filter(lambda text: len(text) < 400)


@settings(max_examples=300)
@given(_expressions(), st.data())
def test_an_answer_given_without_a_value_holds_for_any_value(require, data):
    program = compiled(require)
    sizes = st.integers(1, 5).map("{} in".format)
    choices = {
        "n": st.integers(0, 4),
        "on": st.booleans(),
        "colour": st.sampled_from(["red", "grey"]),
    }
    values = data.draw(st.fixed_dictionaries({"a": sizes, "b": sizes, **choices}))
    whole = outcome(program, **values)
    for name in values:
        partial = outcome(program, **values | {name: None})
        # With every value given, only a division by zero or the like is undetermined.
        assert partial in (whole, "undetermined") or whole == "undetermined"


def test_subjects_share_an_explanation_only_when_their_facts_are_the_same():
    define = {"half(x)": "x / 2", "limit": "half(b) if stated(b) else 6 in (152 mm)"}
    program = compiled("a <= limit", when="n >= 0", define=define, rule={"fix": "For {n}."})
    shared = Explainer(program, Code(0, FAIL))
    for _ in range(5):
        for values in ({}, {"b": "4 in"}, {"b": "6 in"}, {"a": "254 mm"}, {"n": 2}):
            values = {"a": "10 in", "n": 1} | values
            sheet = Worksheet(program, subject(**values), "us")
            assert shared.explain(sheet) == explained(program, **values)


def test_an_argument_that_goes_unused_need_have_no_result():
    program = compiled("f(n, 1 / n) <= 1", define={"f(x, y)": "2 if x == 0 else y"})
    assert outcome(program, n=0) == "fail"
