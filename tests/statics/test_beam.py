"""The closed forms of the beam model against a numerical integration, on seeded loads."""

import random

import pytest

from joistcheck.statics import diagrams, effects
from joistcheck.statics.beam import Beam, Line, Point, Zone
from tests.loads.support import finding, findings_of
from tests.statics.integration import PER_FOOT, Sliced

each_seed = pytest.mark.parametrize("seed", range(25))


def close(value):
    return pytest.approx(value, rel=2e-3, abs=1)


def random_loads(pick, start, end):
    """Stations are on the half foot, so that no load starts inside a slice."""
    stations = [n / 2 for n in range(2 * start, 2 * end + 1)]
    lines = [
        (*sorted(pick.sample(stations, 2)), pick.randrange(20, 400), pick.choice((0, 50, 300)))
        for _ in range(pick.randrange(4))
    ]
    inner = stations[1:-1]
    return lines, [(pick.choice(inner), pick.randrange(50, 3000)) for _ in range(pick.randrange(4))]


def beam_of(span, uniform, lines, points):
    return Beam(span, uniform, [Line(*line) for line in lines], [Point(*p) for p in points])


def simple_span(seed):
    pick = random.Random(seed)
    span, uniform = pick.randrange(12, 50), pick.randrange(50, 300)
    lines, points = random_loads(pick, 0, span)
    sliced = Sliced(span, [(0, span, uniform, uniform), *lines], points)
    return beam_of(span, uniform, lines, points), sliced


@each_seed
def test_a_simple_span(seed):
    beam, sliced = simple_span(seed)
    ends = sliced.left_reaction, sliced.right_reaction
    assert (effects.left_reaction(beam), effects.right_reaction(beam)) == close(ends)
    assert effects.greatest_shear(beam) == close(max(ends))
    assert effects.greatest_moment(beam) == close(max(sliced.moment))
    assert effects.peak_load(beam) == pytest.approx(max(sliced.intensity), rel=0.03)
    unit = Sliced(beam.span, [(0, beam.span, 1, 1)])
    assert effects.deflecting_load(beam) == close(sliced.greatest_sag() / unit.greatest_sag())


@each_seed
def test_the_covering_load_covers_every_section(seed):
    beam, sliced = simple_span(seed)
    span, load = beam.span, effects.envelope(0.25).of(beam)
    by_moment = max(2 * m / (x * (span - x)) for x, _, _, m in sliced.between_supports())
    assert effects.moment_envelope(beam) <= by_moment * 1.01
    assert load >= by_moment * 0.999
    for x, _, shear, _ in sliced.between_supports():
        assert abs(shear) <= 1.001 * load * max(abs(span / 2 - x - 0.5 / PER_FOOT), span / 8)


@each_seed
def test_the_covering_load_is_the_least_for_one_special_load(seed):
    pick = random.Random(seed)
    span, at, size = 40, pick.randrange(1, 40), pick.randrange(100, 3000)
    lines, points = ([(0, at, size / 10, 0)], []) if seed % 2 else ([], [(at, size)])
    sections = list(Sliced(span, lines, points).between_supports())
    needed = [2 * moment / (x * (span - x)) for x, _, _, moment in sections]
    needed += [abs(v) / max(abs(20 - x), 5) for x, *shears, _ in sections for v in shears]
    covering = effects.envelope(0.25).of(beam_of(span, 200, lines, points))
    assert covering - 200 == pytest.approx(max(needed), rel=0.03)


@each_seed
def test_overhangs(seed):
    pick = random.Random(seed)
    span, left, right = pick.randrange(12, 40), pick.randrange(2, 9), pick.randrange(2, 9)
    parts = [random_loads(pick, a, b) for a, b in ((-left, 0), (0, span), (span, span + right))]

    def sliced(on_left, on_right):
        acting = [part for part, acts in zip(parts, (on_left, 1, on_right), strict=True) if acts]
        lines, points = ([load for part in acting for load in part[n]] for n in (0, 1))
        return Sliced(span, [(0, span, 100, 100), *lines], points, left, right)

    beam = beam_of(span, 100, *([load for part in parts for load in part[n]] for n in (0, 1)))
    # A check takes the worst of each overhang loaded and bare.
    patterns = [sliced(a, b) for a in (0, 1) for b in (0, 1)]
    assert effects.left_reaction(beam) == close(max(p.left_reaction for p in patterns))
    assert effects.right_reaction(beam) == close(max(p.right_reaction for p in patterns))
    assert effects.greatest_moment(beam) == close(max(abs(m) for p in patterns for m in p.moment))
    most_shear = max(abs(v) for p in patterns for v in p.shear)
    assert effects.greatest_shear(beam) == pytest.approx(most_shear, abs=25)  # half a slice's load
    # A diagram has every load on.
    whole = patterns[-1]
    assert diagrams.reactions(beam) == close((whole.left_reaction, whole.right_reaction))
    for n in range(0, len(whole.shear), 17):
        x = whole.x[n]
        assert diagrams.moment_at(beam, x) == pytest.approx(whole.moment[n], rel=2e-3, abs=5)
        assert diagrams.shear_at(beam, x + 0.5 / PER_FOOT) == close(whole.shear[n])


@pytest.mark.parametrize("seed", range(8))
def test_a_load_that_may_move_is_taken_at_its_worst(seed):
    pick = random.Random(seed)
    (lines, points), (start, end) = random_loads(pick, 0, 16), sorted(pick.sample(range(1, 16), 2))
    beam = beam_of(16, 100, lines, points)._replace(zones=[Zone(start, end, 900)])
    placed = [
        Sliced(16, [(0, 16, 100, 100), *lines], [*points, (n / 4, 900)])
        for n in range(4 * start, 4 * end + 1)
    ]
    assert effects.greatest_moment(beam) == close(max(max(p.moment) for p in placed))
    assert effects.left_reaction(beam) == close(max(p.left_reaction for p in placed))
    assert effects.right_reaction(beam) == close(max(p.right_reaction for p in placed))
    sag = max(p.greatest_sag() for p in placed) / Sliced(16, [(0, 16, 1, 1)]).greatest_sag()
    assert sag * 0.999 <= effects.deflecting_load(beam) <= sag * 1.02


# ASCE 7-16, 2.4.1 and 2.3.1, on dead, live and snow.
FACTORS = {
    "ASD": [(1, 1, 0), (1, 0, 1), (1, 0.75, 0.75)],
    "LRFD": [(1.4, 0, 0), (1.2, 1.6, 0.5), (1.2, 1, 1.6)],
}


@pytest.mark.parametrize("method", FACTORS)
@pytest.mark.parametrize("seed", range(10))
def test_from_a_plan_to_its_findings(seed, method):
    pick, span = random.Random(seed), 36
    kinds = {
        kind: (pick.randrange(20, 120), *random_loads(pick, 0, span))
        for kind in ("dead", "live", "snow")
    }
    loads = {kind: f"{uniform} plf" for kind, (uniform, _, _) in kinds.items()}
    loads["distributed"] = [
        {"kind": kind, "start": f"{a} ft", "end": f"{b} ft"}
        | {"load": f"{w} plf", "end_load": f"{v} plf"}
        for kind, (_, lines, _) in kinds.items()
        for a, b, w, v in lines
    ]
    loads["point"] = [
        {"kind": kind, "at": f"{at} ft", "load": f"{size} lb"}
        for kind, (_, _, points) in kinds.items()
        for at, size in points
    ]

    def under(factors):
        lines, points = [], []
        for factor, (uniform, spread, forces) in zip(factors, kinds.values(), strict=True):
            spread = [(0, span, uniform, uniform), *spread]
            lines += [(a, b, factor * w, factor * v) for a, b, w, v in spread]
            points += [(at, factor * size) for at, size in forces]
        return Sliced(span, lines, points)

    joist = {"designation": "30KCS5", "span": f"{span} ft", "use": "floor", "loads": loads}
    found, combined = findings_of(joist, method=method), [under(f) for f in FACTORS[method]]
    moment = 12 * max(max(beam.moment) for beam in combined)
    shear = max(max(beam.left_reaction, beam.right_reaction) for beam in combined)
    sag = 12**3 * max(under((0, *factors[1:])).greatest_sag() for factors in FACTORS["ASD"])
    assert finding(found, "kcs-moment").actual.base == close(moment)
    assert finding(found, "kcs-shear").actual.base == close(shear)
    # A 30KCS5 has 934 in⁴, and SJI adds 15% for the webs.
    deflection = finding(found, "kcs-deflection").actual.base
    assert deflection == pytest.approx(1.15 * sag / (29e6 * 934), rel=2e-3)
