"""The state that durable-rules chains, against a plain replay."""

import gc
import os
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import durable_rules_engine
import pytest
from hypothesis import given
from hypothesis import strategies as st

import joistcheck
from joistcheck.language.unknown import bounds
from joistcheck.site import tracker
from joistcheck.site.timeline import timeline_of
from tests.erection.support import RED, SHORT, clauses, event, site_findings
from tests.support import ROOT, plan_of, run

COUNTS = ("workers", "rows", "bolted_rows", "bolted_rows_installed", "load")
# Five rows stand at sixths of the span, and two more at the supports.
FIVE_ROWS = RED | {"bridging": {"top_rows": 5}}
PLACES = [{"row": n} for n in range(1, 6)]
PLACES += [{"position": "support", "end": end} for end in ("left", "right")]
KINDS = st.sampled_from(["horizontal", "bolted_diagonal", "welded_diagonal"])


@st.composite
def logs(draw):
    """Any possible log, with every key stated."""
    aboard, released, events = {}, set(), []
    rows = [place | {"rows": 1, "kind": draw(KINDS)} for place in PLACES]
    for _ in range(draw(st.integers(1, 40))):
        piece = (draw(st.sampled_from(["J1", "J2"])), draw(st.integers(1, 2)))
        actions = ["attach", "bridge", "bridge", "anchor", "board", "land", "clear"]
        actions += ["release"] * (piece not in released) + ["leave"] * bool(aboard.get(piece))
        action = draw(st.sampled_from(actions)) if piece in aboard else "set"
        keys = {
            "attach": {"ends": st.sampled_from(["one", "both"]), "stabilized": st.booleans()},
            "bridge": {"anchored": st.booleans()},
            "board": {"workers": st.integers(1, 3)},
            "leave": {"workers": st.integers(1, aboard.get(piece) or 1)},
            "land": {"weight": st.sampled_from(["0.00001 lb", "850 lb", "4000.5 lb"])},
        }
        step = draw(st.fixed_dictionaries(keys.get(action, {})))
        step |= draw(st.sampled_from(rows)) if action == "bridge" else {}
        change = step.get("workers", 0) * (-1 if action == "leave" else 1)
        aboard[piece] = aboard.get(piece, 0) + change
        released |= {piece} if action == "release" else set()
        events.append(event(action, piece[0], piece=piece[1], **step))
    return events


def replay(events):
    """Each event's piece, worked out afresh from that piece's events so far."""
    for count, last in enumerate(events, 1):
        own = [
            e
            for e in events[:count]
            if (e["member"], e["piece"]) == (last["member"], last["piece"])
        ]
        yield _after(own)


def _after(events):
    rows, anchored, workers, load, ends, stabilized = {}, set(), 0, 0.0, (0, 0), False
    for step in events:
        match step["action"]:
            case "attach":
                # One end twice may be both; one after both has cut the other loose.
                one = (1, 1) if ends in ((0, 0), (2, 2)) else (1, 2)
                ends, stabilized = (2, 2) if step["ends"] == "both" else one, step["stabilized"]
            case "bridge":
                rows[place := step.get("row") or step["end"]] = step["kind"]
                anchored |= {place} if step["anchored"] else set()
            case "anchor":
                anchored = set(rows)
            case "board":
                workers += step["workers"]
            case "leave":
                workers -= step["workers"]
            case "land":
                load += float(step["weight"].split()[0])
            case "clear":
                load = 0.0
    bolted = {place for place, kind in rows.items() if kind == "bolted_diagonal"}
    supports = {"left", "right"}
    return {
        "ends": ends,
        "stabilized": stabilized,
        "workers": workers,
        "load": pytest.approx(load),
        "rows": len(anchored),
        "span_rows": len(anchored - supports),
        "bolted_rows": len(anchored & bolted - supports),
        "bolted_rows_installed": len(bolted - supports),
        "midspan_rows": len(anchored & bolted & {3}),
        "third_point_rows": len(anchored & bolted & {2, 4}),
        "bolted_support_rows": len(anchored & bolted & supports),
        "support_rows": sum(rows[place] != "horizontal" for place in anchored & supports),
    }


def states(events):
    """At each logged event."""
    moments = timeline_of(plan_of(FIVE_ROWS, FIVE_ROWS, events=events)).moments
    return [moment.state for _, moment in moments if not moment.doing]


@given(logs())
def test_the_chained_state_is_that_of_a_plain_replay(events):
    for state, expected in zip(states(events), replay(events), strict=True):
        found = {name: getattr(state, name) for name in expected}
        assert found | {"ends": bounds(state.ends)} == expected


@given(logs(), st.data())
def test_what_a_log_leaves_unsaid_is_a_range_that_holds_the_truth(events, data):
    optional = st.sets(st.sampled_from(["rows", "kind", "anchored", "workers", "weight", "ends"]))
    vague = []
    for step in events:
        dropped = data.draw(optional)
        if step.get("ends") == "one":  # it may cut an end loose, which a bare `attach` never does
            dropped -= {"ends"}
        vague.append({key: value for key, value in step.items() if key not in dropped})
    for state, truth in zip(states(vague), states(events), strict=True):
        for name in (*COUNTS, "ends", "support_rows", "midspan_rows"):
            (low, high), (least, most) = bounds(getattr(state, name)), bounds(getattr(truth, name))
            assert low <= least <= most <= high, name


def _crowded(workers):
    """Every log uses J1 piece 1, so shared state would change the count."""
    events = [event("set"), event("attach", ends="one"), *[event("board", workers=1)] * workers]
    found = site_findings(SHORT, events=events)
    return sum(f.outcome == "fail" and f.clause == "6.1(c)" for f in found)


def test_checks_in_threads_do_not_see_each_other():
    _crowded(1)  # loads the packs
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(6) as pool:
            assert list(pool.map(_crowded, range(1, 13))) == list(range(12))
    finally:
        sys.setswitchinterval(interval)


def test_checks_in_processes_do_not_see_each_other():
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert list(pool.map(_crowded, range(1, 7))) == list(range(6))


def test_two_open_trackers_keep_their_own_loose_rows():
    loose = {
        "action": "bridge",
        "names": "1 2",
        "kind": "horizontal",
        "anchored": 0,
        "position": "other",
    }

    def interrupted(other):
        yield loose
        assert other.track([{"action": "anchor"}])[-1].rows("rows") == 0
        yield {"action": "anchor"}

    with tracker.Tracker() as first, tracker.Tracker() as second:
        assert first.track(interrupted(second))[-1].rows("rows") == 2


@pytest.mark.parametrize("crash", [False, True])
def test_the_ruleset_is_freed_and_no_thread_is_left(monkeypatch, crash):
    made, freed = [], []
    create, delete = durable_rules_engine.create_ruleset, durable_rules_engine.delete_ruleset
    monkeypatch.setattr(
        tracker.rete, "create_ruleset", lambda *a: made.append(create(*a)) or made[-1]
    )
    monkeypatch.setattr(tracker.rete, "delete_ruleset", lambda h: freed.append(h) or delete(h))
    threads = set(threading.enumerate())
    if crash:
        monkeypatch.setitem(tracker._ACTIONS, "boarded", lambda _: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            _crowded(2)
    else:
        _crowded(2)
    gc.collect()
    assert len(made) == 1
    assert freed == made
    assert set(threading.enumerate()) <= threads
    assert crash or not any(isinstance(o, tracker.Tracker) for o in gc.get_objects())


def test_the_engine_survives_pieces_that_fire_no_rule_and_many_loose_rows(tmp_path):
    # glibc then fills fresh memory with rubbish, so that reading an unset pointer crashes.
    loose = "bridge,J2,1,horizontal,no\n" * 300
    rows = f"set,J1\nset,J2\nanchor,J2\n{loose}anchor,J2\n{loose}"
    (log := tmp_path / "log.csv").write_text(f"action,member,rows,kind,anchored\n{rows}")
    plan = ROOT / "examples/erection-plan.yaml"
    result = run("check", plan, "--events", log, env=os.environ | {"MALLOC_PERTURB_": "165"})
    assert result.returncode == 1
    assert "1926.757(b)(3)" in result.stdout


def _without_the_extra(*arguments):
    program = "import sys; sys.modules['durable_rules_engine'] = None; "
    program += "from joistcheck.cli import main; main()"
    command = [sys.executable, "-c", program, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False, cwd=ROOT)


def test_without_the_extra_only_events_are_refused():
    plan = "examples/erection-plan.yaml"
    refused = _without_the_extra("check", plan, "--events", "examples/erection-log.csv")
    assert refused.returncode == 2
    assert "joistcheck[erection]" in refused.stderr
    assert "PASS" in _without_the_extra("check", plan).stdout
    assert "Release the cables" in _without_the_extra("sequence", plan).stdout


def test_a_plan_built_in_python_is_held_to_the_possible_too():
    plan = plan_of(RED, events=[event("set"), event("release")])
    assert "6.1(d)(2)" in clauses(joistcheck.check(plan).findings)
    del plan.events[0]
    with pytest.raises(joistcheck.InputError, match="has not been set"):
        joistcheck.check(plan)
