"""Members whose drawings are sound, and short ways to write and judge events."""

import shlex

import joistcheck
from tests.support import plan_of

SJI, OSHA = "sji-100-2020", "osha-1926-757"


def joist(designation, span, rows, bolted=0, **others):
    bridging = {"top_rows": rows, "bottom_rows": rows, "bolted_diagonal_rows": bolted}
    return {"designation": designation, "span": f"{span} ft", "bridging": bridging} | others


SHORT = joist("22K6", 30, 2)
RED = joist("22K6", 36, 3, 1)


def event(action, member="J1", **keys):
    return {"action": action, "member": member} | keys


def site_findings(*members, standards=None, **top):
    """The findings about events and landings, passes included."""
    report = joistcheck.check(plan_of(*members, **top), standards)
    ids = {landing["id"] for landing in top.get("landings", ())}
    return [f for f in report.findings if f.member in ids or "(event " in (f.part or "")]


def clauses(findings, outcome="fail"):
    return {finding.clause for finding in findings if finding.outcome == outcome}


def log(text):
    """Events from lines such as `attach J1 1-3 ends=both`; a semicolon also ends a line."""
    events = []
    for line in filter(str.strip, text.replace(";", "\n").splitlines()):
        action, member, pieces, *keys = shlex.split(line)
        events.append(event(action, member, pieces=pieces) | dict(k.split("=") for k in keys))
    return events
