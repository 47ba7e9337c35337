import csv
import io
import json

import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

import joistcheck
from joistcheck.facts.registry import Context
from joistcheck.span_table import span_table
from joistcheck.standards.calculator import Calculator
from joistcheck.standards.catalogue import Catalogue
from tests.support import plan_of, run
from tests.timber.appendix_b import cells

TABLES = pytest.mark.parametrize(
    ("number", "grade", "legible"), [(1, "SC3", 290), (2, "redwood/whitewood SS", 306)]
)


def joist(cell, timber, longer=0):
    return {
        "timber": timber | {"breadth": f"{cell.breadth} mm", "depth": f"{cell.depth} mm"},
        "clear_span": f"{cell.span + longer} mm",
        "spacing": f"{cell.spacing} mm",
        "loads": {"dead": f"{cell.dead_load} kN/m2"},
        "ends": {"bearing_length": "50 mm"},
    }


@TABLES
def test_every_legible_cell_is_reproduced_to_a_millimetre(number, grade, legible):
    ours = {
        (c.breadth_mm, c.depth_mm, c.dead_load_kn_m2, c.spacing_mm): c.clear_span_mm
        for c in span_table(grade).cells
    }
    printed = cells(number)
    assert len(printed) == legible
    assert [cell for cell in printed if abs(ours[cell[:4]] - cell.span) > 1] == []


@TABLES
def test_the_tabulated_span_passes_and_5_mm_more_fails(number, grade, legible):
    printed = cells(number)
    assert (
        joistcheck.check(plan_of(*(joist(c, {"grade": grade}) for c in printed))).verdict == "pass"
    )
    longer = joistcheck.check(plan_of(*(joist(c, {"grade": grade}, 5) for c in printed)))
    assert len({finding.member for finding in longer.findings.select("fail")}) == legible


def test_table_3_with_stresses_fitted_on_a_third_of_its_cells():
    compiled = Catalogue().compiled("bs-5268-7.1")
    names = ("permissible_effective_span", "permissible_bearing")
    work_out = Calculator(compiled.pack, compiled.tables, names)

    def misses(figures, some_cells):
        bending, modulus, bearing, density = map(float, figures)
        stresses = {
            "bending": f"{bending} N/mm2",
            "mean_modulus": f"{modulus} N/mm2",
            "compression_perpendicular": f"{bearing} N/mm2",
            "density": f"{density} kg/m3",
        }
        plan = plan_of(*(joist(c, {"grade": "SC3", "stresses": stresses}) for c in some_cells))
        found = [work_out(Context(plan), member).values() for member in plan.members]
        spans = [(effective - notional) * 25.4 for effective, notional in found]
        return numpy.array(spans) - [cell.span for cell in some_cells]

    printed = cells(3)
    # A diagonal through the table, so that each depth, load and spacing is in both sets.
    fitted_on = [cell for n, cell in enumerate(printed) if (n + n // 3 + n // 9) % 3 == 0]
    held_out = [cell for cell in printed if cell not in fitted_on]
    figures = numpy.array([5.3, 8800, 1.7, 540.0])  # start from SC3; Gauss-Newton from there
    for _ in range(6):
        errors = misses(figures, fitted_on)
        slopes = [misses(figures * (1 + 1e-4 * axis), fitted_on) - errors for axis in numpy.eye(4)]
        figures *= 1 - 1e-4 * numpy.linalg.lstsq(numpy.transpose(slopes), errors)[0]
    assert (len(fitted_on), len(held_out)) == (12, 24)
    assert abs(misses(figures, held_out)).max() <= 1


_SIZES = {"breadth": (25, 150), "depth": (50, 300), "load": (0, 300), "spacing": (200, 610)}


@given(
    st.fixed_dictionaries({name: st.integers(*ends) for name, ends in _SIZES.items()}),
    st.sampled_from(["SC3", "C24"]),
    st.data(),
)
def test_the_span_follows_the_section_and_the_load(base, grade, data):
    def span(breadth, depth, load, spacing):
        table = span_table(grade, [f"{breadth}x{depth}"], [str(spacing)], [str(load / 100)])
        return table.cells[0].clear_span_mm

    before = span(**base)
    for name, sign in (("breadth", 1), ("depth", 1), ("load", -1), ("spacing", -1)):
        greater = data.draw(st.integers(base[name], _SIZES[name][1]))
        assert sign * (span(**base | {name: greater}) - before) >= 0, name


EXAMPLE = ("span-table", "--grade", "sc3", "--size", "50x122", "--spacing", "400,600")


def test_each_format_has_the_spans_and_the_notes_of_clause_7():
    text = run(*EXAMPLE, "--dead-load", "0.25").stdout
    assert ["50", "×", "122", "2.718", "2.370"] in [line.split() for line in text.splitlines()]
    rows = list(csv.DictReader(io.StringIO(run(*EXAMPLE, "--format", "csv").stdout)))
    document = json.loads(run(*EXAMPLE, "--format", "json").stdout)
    expected = [2718, 2370, 2601, 2192, 2327, 1774]  # Table 1
    assert [int(row["clear_span_mm"]) for row in rows] == expected
    assert [cell["clear_span_mm"] for cell in document["cells"]] == expected
    for said in (" ".join(text.split()), str(rows[0]), str(document["notes"])):
        for words in (
            "1.5 kN/m²",
            "610 mm",
            "BS 4471",
            "SC3",
            "Wane",
            "BS 5268-2",
            "14.8",
            "Eurocode 5",
        ):
            assert words in said


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--grade", "C42"], "--grade: there is no grade `C42`"),
        (["--grade", "C16", "--spacing", "611"], "up to 610 mm"),
        (["--grade", "C16", "--size", "50"], "neither a size like 50x122"),
        (["--grade", "C16", "--size", "0x100"], "must be more than zero"),
        (["--grade", "C16", "--size", "50x350"], "timber.depth_factor"),
        (["--grade", "C16", "--dead-load", "-1"], "must be zero or more"),
    ],
)
def test_bad_options(arguments, cause):
    result = run("span-table", *arguments)
    assert result.returncode == 2
    assert cause in result.stderr
