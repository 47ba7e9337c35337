"""The tables of SJI 100-2020 sections 5.4 to 5.9, typed again by the standard's own row names."""

import csv
import re

from tests.packs.tables import cases
from tests.support import shared

PACK = "sji-100-2020"
ANY_WEIGHT = "10 plf"
LIGHT_GIRDERS = [("girder", 0, weight) for weight in ("1 plf", "50 plf", "0.73 kN/m")]
HEAVY_GIRDERS = [("girder", 0, weight) for weight in ("50.01 plf", "0.7301 kN/m", "500 plf")]
NO_SUCH_JOIST = [("K", 0), ("K", 13), ("LH", 1), ("LH", 26), ("DLH", 9), ("DLH", 26)]


def joists(series, first, last):
    return [(name, number) for name in series.split() for number in range(first, last + 1)]


K = joists("K", 1, 12) + joists("KCS", 1, 5) + joists("substitute", 1, 3)


def weighed(sections):
    return [(*section, ANY_WEIGHT) for section in sections]


FOUR_CLASSES = [
    weighed(K),
    weighed(joists("LH", 2, 6)),
    weighed(joists("LH", 7, 17) + joists("DLH", 10, 17)) + LIGHT_GIRDERS,
    weighed(joists("LH DLH", 18, 25)) + HEAVY_GIRDERS,
]


def by_class(classes, outside, **columns):
    for index, members in enumerate(classes):
        for keys in members:
            yield keys, {name: values[index] for name, values in columns.items()}
    for keys in outside:
        yield keys, None


def inches(*pairs):
    return [(f"{us} in", f"{si} mm") for us, si in pairs]


@cases(PACK, "bearing_table")
def table_5_4_1():
    return by_class(
        FOUR_CLASSES,
        weighed(NO_SUCH_JOIST),
        clear_bearing=inches((4, 102), (6, 152), (6, 152), (6, 152)),
        steel_bearing=inches((2.5, 64), (2.5, 64), (4, 102), (6, 152)),
    )


@cases(PACK, "plate_table")
def table_5_4_2():
    widths = inches((7, 178), (7, 178), (9, 229), (14, 356))
    return by_class(FOUR_CLASSES, weighed(NO_SUCH_JOIST), least_plate_width=widths)


@cases(PACK, "seat_table")
def table_5_4_3():
    return by_class(
        [K, joists("LH", 2, 17) + joists("DLH", 10, 17), joists("LH DLH", 18, 25), [("girder", 0)]],
        NO_SUCH_JOIST,
        standard_seat_depth=inches((2.5, 64), (5, 127), (7.5, 191), (7.5, 191)),
        seat_factor=[0.6, 0.6, 0.6, 1],
        seat_reach=inches((2.5, 64), (4, 102), (4, 102), (4, 102)),
        seat_addition=[0, 0, ("2.5 in", "64 mm"), 0],
    )


@cases(PACK, "attachment_table")
def table_5_7_1():
    return by_class(
        FOUR_CLASSES,
        weighed(NO_SUCH_JOIST),
        seat_weld_size=inches((1 / 8, 3), (3 / 16, 5), (1 / 4, 6), (1 / 4, 6)),
        seat_weld_length=inches((2.5, 64), (2.5, 64), (2.5, 64), (4, 102)),
        seat_bolt_diameter=inches((0.5, 13), (0.5, 13), (0.75, 19), (0.75, 19)),
        seat_bolt_grade=["A307", "A307", "A307", "A325"],
    )


@cases(PACK, "deck_table")
def table_5_9_1():
    heavy = [joists("LH DLH", *r) for r in ((10, 17), (18, 19), (20, 21), (22, 24), (25, 25))]
    forces = zip(
        (100, 120, 150, 200, 250, 300, 420, 520),
        (1.46, 1.75, 2.19, 2.92, 3.65, 4.38, 6.13, 7.59),
        strict=True,
    )
    return by_class(
        [K, joists("LH", 2, 4), joists("LH", 5, 9), *heavy],
        NO_SUCH_JOIST,
        deck_bracing_force=[(f"{us} plf", f"{si} kN/m") for us, si in forces],
    )


@cases(PACK, "bridging_force_table")
def table_5_5_2():
    """The forces are read from the standard's text, where each row prints them in order."""
    text = shared("standards/sji-100-2020.txt").read_text()
    printed = text[text.index("\nK1-8\t") : text.index("**TABLE 5.5-2**")]
    forces = [(f"{us} lb", f"{si} N") for us, si in re.findall(r"\t(\d+)\t\((\d+)\)", printed)]
    heavy = [(n, n) for n in range(10, 16)] + [(16, 17), (18, 20), (21, 22), (23, 24), (25, 25)]
    return by_class(
        [
            joists("K KCS", 1, 8),
            joists("K KCS", 9, 10) + joists("LH", 2, 3),
            joists("K KCS", 11, 12) + joists("LH", 4, 5),
            joists("LH", 6, 8),
            joists("LH", 9, 9),
            *(joists("LH DLH", *sections) for sections in heavy),
        ],
        NO_SUCH_JOIST,
        table_horizontal_force=forces[::2],
        table_diagonal_force=forces[1::2],
        bridging_weld_length=inches(
            *[(1, 25)] * 11, (1.5, 38), (1.5, 38), (2, 51), (3, 76), (3, 76)
        ),
    )


@cases(PACK, "rows_table")
def table_5_5_1():
    columns = ["span_for_1_row", *(f"span_for_{n}_rows" for n in range(2, 10))]
    lines = shared("tables/sji-2020-bridging-rows.csv").read_text().splitlines()
    for series, first, last, shallowest, deepest, *spans in list(csv.reader(lines))[1:]:
        limits = [None if not s else "unlimited" if s == "any" else f"{s} ft" for s in spans]
        for keys in joists("K KCS" if series == "K" else series, int(first), int(last)):
            for depth in (shallowest or 8, deepest or 120):
                yield (*keys, f"{depth} in"), dict(zip(columns, limits, strict=True))
            if shallowest:
                yield (*keys, f"{int(shallowest) - 0.1} in"), None
                yield (*keys, f"{int(deepest) + 0.1} in"), None
    for keys in NO_SUCH_JOIST:
        yield (*keys, "24 in"), None
    for section, depth in ((5, 28), (8, 22), (10, 16), (11, 24), (11, 26), (12, 22)):
        yield ("K", section, f"{depth} in"), None


@cases(PACK, "kcs_erection_table")
def osha_table_a():
    for _, name, span in csv.reader(
        shared("tables/osha-erection-bridging.csv").read_text().split()
    ):
        if "KCS" in name:
            yield (
                (name,),
                {"kcs_erection_bridging_span": "unlimited" if span == "NM" else f"{span} ft"},
            )


@cases("sji-100-2020", "matching_table")
def matching_table():
    """The LRFD tables are 1.5 times the ASD ones, and 5.15 begins past 1/2 in/ft."""
    for method, factor in (("ASD", 1), ("LRFD", 1.5)):
        yield (method,), {"factor_on_table_load": factor, "steepest_level_slope": "1/2 in/ft"}
