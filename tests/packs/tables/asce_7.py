"""ASCE 7's combinations and roof live load reduction, built from the forms of its equations."""

from tests.packs.tables import cases

KINDS = {"D": "dead", "L": "live", "Lr": "roof_live", "S": "snow", "R": "rain"}
KINDS |= {"W": "wind", "E": "seismic"}
# ASCE 7-22 gives snow at strength level, so each of its factors is restated.
SNOW_IN_7_22 = {"ASD": {1: 0.7, 0.75: 0.525}, "LRFD": {1.6: 1, 0.5: 0.3, 0.2: 0.15}}


def equations(method):
    """Those of ASCE 7-16, 2.4 and 2.3."""
    if method == "ASD":
        yield from ({"D": 1}, {"D": 1, "L": 1}, {"D": 1, "W": 0.6}, {"D": 1, "E": 0.7})
        yield {"D": 1, "E": 0.75 * 0.7, "L": 0.75, "S": 0.75}
    else:
        yield from ({"D": 1.4}, {"D": 1.2, "E": 1, "L": 1, "S": 0.2})
    for roof in ("Lr", "S", "R"):
        if method == "ASD":
            yield {"D": 1, roof: 1}
            yield {"D": 1, "L": 0.75, roof: 0.75}
            yield {"D": 1, "L": 0.75, "W": 0.75 * 0.6, roof: 0.75}
        else:
            yield {"D": 1.2, "L": 1.6, roof: 0.5}
            yield {"D": 1.2, roof: 1.6, "L": 1}
            yield {"D": 1.2, roof: 1.6, "W": 0.5}
            yield {"D": 1.2, "W": 1, "L": 1, roof: 0.5}


def combinations(standard, method):
    """Each one's name, and its factor on every kind."""
    for terms in equations(method):
        if standard == "asce-7-22" and "S" in terms:
            with_earthquake = method == "ASD" and "E" in terms
            terms["S"] = 0.1 if with_earthquake else SNOW_IN_7_22[method][terms["S"]]
        name = " + ".join(s if f == 1 else f"{f:.4g}{s}" for s, f in terms.items())
        yield name, {kind: terms.get(symbol, 0) for symbol, kind in KINDS.items()}


@cases("sji-100-2020", "combination_table")
def combination_table():
    for standard in ("asce-7-16", "asce-7-22"):
        for method in ("ASD", "LRFD"):
            for name, factors in combinations(standard, method):
                yield (standard, method, name), factors


@cases("sji-100-2020", "uplift_combination_table")
def uplift_combination_table():
    yield ("ASD",), {"dead": 0.6, "wind": 0.6, "seismic": 0.7}
    yield ("LRFD",), {"dead": 0.9, "wind": 1, "seismic": 1}


@cases("sji-100-2020", "roof_area_table")
def roof_area_table():
    for area in (50, 200, 201, 440, 599, 600, 2000):
        yield (f"{area} ft2",), {"factor": min(max(1.2 - 0.001 * area, 0.6), 1)}


@cases("sji-100-2020", "roof_rise_table")
def roof_rise_table():
    for rise in (0, 4, 4.1, 8, 11.9, 12, 20):
        yield (f"{rise} in/ft",), {"factor": min(max(1.2 - 0.05 * rise, 0.6), 1)}


@cases("sji-100-2020", "roof_live_table")
def roof_live_table():
    yield (True,), {"least": "12 psf", "most": "20 psf"}
