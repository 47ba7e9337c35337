"""The tables of ASCE 7, as they reach a finding."""

import random

import pytest

from tests.loads.support import finding, findings_of
from tests.packs.tables.asce_7 import combinations

UNIFORM = ("dead", "live", "roof_live", "snow", "rain", "wind")
JOIST = {"designation": "30K12", "span": "40 ft", "use": "roof"}


def plf(found):
    return found.actual.base * 12


@pytest.mark.parametrize("method", ["ASD", "LRFD"])
@pytest.mark.parametrize("standard", ["asce-7-16", "asce-7-22"])
def test_the_heaviest_combination_governs_and_is_named(standard, method):
    pick = random.Random(standard + method)
    drawn = [{k: pick.choice((3, 40, 400)) + pick.random() for k in UNIFORM} for _ in range(150)]
    joists = [JOIST | {"loads": {k: f"{w} plf" for k, w in loads.items()}} for loads in drawn]
    found, governing = findings_of(*joists, method=method, load_standard=standard), set()
    without_earthquake = [c for c in combinations(standard, method) if not c[1]["seismic"]]
    for n, loads in enumerate(drawn, 1):
        total, name = max(
            (sum(factors[kind] * load for kind, load in loads.items()), name)
            for name, factors in without_earthquake
        )
        capacity = finding(found, "load-capacity", f"J{n}")
        assert plf(capacity) == pytest.approx(total)
        assert capacity.message.endswith(f"under {name}")
        governing.add(name)
    assert len(governing) >= 8


@pytest.mark.parametrize(
    ("span", "more", "expected"),
    [
        (25, {}, 160),  # 200 ft²
        (55, {}, 121.6),  # R1 = 1.2 − 0.44
        (60, {}, 115.2),
        (80, {}, 96),  # R1 stops at 0.6
        (25, {"pitch": "8 in/ft"}, 128),  # R2 = 1.2 − 0.4
        (60, {"pitch": "8 in/ft"}, 96),  # 20 × 0.72 × 0.8 is under the least, 12 psf
        (60, {"loads": {"dead": "0 psf", "roof_live": "20 psf"}}, 160),
    ],
)
def test_a_reducible_roof_live_load_of_20_psf_at_8_ft(span, more, expected):
    loads = {"dead": "0 psf", "roof_live": "20 psf", "reducible": True}
    joist = {"designation": "40LH200/200", "span": f"{span} ft", "spacing": "8 ft", "loads": loads}
    assert plf(finding(findings_of(joist | more), "load-capacity")) == pytest.approx(expected)
