"""A fix for light bridging names the angle to use."""

import pytest

import joistcheck
from tests.support import plan_of


def changes(standard, spacing, **bridging):
    joist = {"designation": "24K6", "span": "30 ft", "spacing": spacing, "bridging": bridging}
    failed = joistcheck.check(plan_of(joist), [standard]).findings.violations
    assert failed
    return [[suggestion.changes for suggestion in finding.suggestions] for finding in failed]


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-k-1994", "sji-cosp-1994"])
def test_horizontal(standard):
    # 84 in / 300 = 0.28 in: over the 1-1/4 angle's r of 0.25 in, within the 1-1/2's 0.30 in.
    for found in changes(standard, "7 ft", horizontal_size="L1x1x7/64"):
        assert found == [{"bridging.horizontal_size": "L1-1/2x1-1/2x7/64"}]


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-k-1994", "sji-cosp-1994"])
def test_diagonal(standard):
    # Half of √(84² + 24²) is 43.7 in, and over 200 that is 0.218 in: more than 0.20, under 0.25.
    for found in changes(standard, "7 ft", diagonal_size="L1x1x7/64", bolted_diagonal_rows=1):
        assert found == [{"bridging.diagonal_size": "L1-1/4x1-1/4x7/64"}]


def test_no_change_is_offered_where_a_stated_r_would_still_govern():
    assert changes("sji-100-2020", "7 ft", horizontal_r="0.2 in") == [[{}]]
