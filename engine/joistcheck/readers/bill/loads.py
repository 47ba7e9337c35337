"""The numbered loads, put on the members that refer to them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from joistcheck.errors import quoted
from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Item, Job
from joistcheck.readers.bill.rows import BadCellError, Entry, feet, node_of

_REACH = 18.0
"""Inches. Distances run from grid lines, so a load may be stated this far past a member's end."""
_FIGURE = re.compile(r"(\d[\d,]*\.?\d*) ?(?:(k|kips?)\b|(?:lbs?|plf|psf)\b|#)", re.I)
_MORE = re.compile(r"^\W*(?:plus|and|also)\b|\b(?:kips?|klf|psf|kn|tbd|not incl\w*)\b", re.I)
_REPEATS = re.compile(r"\b(?:places|plcs|locations|o\.?c\b|(?:each|every|all) (?:panel|end))", re.I)
_CASES = "Loads of different load cases do not act together, and a blank case is case 1."
_GRID = "A load's distance from a grid line (PTP) is taken from that end of the span."
_NO_REFERENCE = "A load's distance with no REF. runs from the left tip of the member."
_WIND = "A bill's wind loads, other than net uplift, are at strength level."
_UPWARD = "A negative gravity load is taken as net uplift, and relieves nothing."


class UnclearError(BadCellError):
    """A person may know what it means, and accept it."""


@dataclass
class _Carried:
    """One member's loads, and its axial forces and end moments by case."""

    job: Job
    item: Item
    forces: dict[str, defaultdict[str, float]] = field(default_factory=dict)

    def add(self, key: str, entry: Entry, **values: object) -> None:
        loads = self.item.part("loads").setdefault(key, [])
        loads += [node_of(entry.place, **values, case=case) for case in _cases(entry)]


def put_loads(job: Job, item: Item, entries: list[Entry]) -> None:
    carried = _Carried(job, item)
    for entry in entries:
        item.part("loads")["load_diagram"] = True
        job.assume(_CASES)
        try:
            _put(carried, entry)
        except UnclearError as unknown:
            text = " ".join(filter(None, map(entry.shown, ("type", "category"))))
            job.understanding.ask(item.member, "load", text, unknown.place, says=unknown.cause)
        except BadCellError as bad:
            job.reading.refuse(item.mark, bad.place, f"a load was not read: {bad.cause}")
        entry.show_the_rest(item.member, job.understanding)
    for key, by_case in carried.forces.items():
        unit = "lb" if key == "axial" else form.MOMENT_UNIT
        item.part("loads")[key] = f"{max(by_case.values()):.10g} {unit}"
    if entries:
        _gather_uplift(item)


def _put(carried: _Carried, entry: Entry) -> None:
    code = entry.text("type").upper()
    first, second = entry.number("first value"), entry.number("second value")
    if not code or first is None:
        name = "first value" if code else "type"
        raise BadCellError(entry.place_of(name), f"the row has no {name.split()[-1]}")
    _weigh_remark(carried, entry, [abs(first), abs(second or 0)])
    least = form.LEAST_SPREAD if code in form.SPREAD_LOADS else form.LEAST_FORCE
    if 0 < max(abs(first), abs(second or 0)) < least:
        says = "a load is so small that it may be in kips, and the form takes lb and plf"
        place = entry.place_of("first value")
        carried.job.understanding.ask(carried.item.member, "load", "small loads", place, says=says)
    if code in (form.AXIAL, form.MOMENT):
        key = "axial" if code == form.AXIAL else "end_moment"
        if code == form.MOMENT:
            carried.job.assume(f"A bill's end moments are in {form.MOMENT_UNIT}.")
        for case in _cases(entry):
            by_case = carried.forces.setdefault(key, defaultdict(float))
            by_case[case] += max(abs(first), abs(second or 0))
        return
    for name, known in (("position", form.POSITIONS), ("direction", ("",))):
        if entry.text(name).upper() not in known:
            # It is read as a vertical load on the span all the same.
            text = f"{name} {entry.text(name)}"
            carried.job.understanding.ask(carried.item.member, "load", text, entry.place_of(name))
    if code in form.SPREAD_LOADS:
        _put_spread(carried, entry, first, first if second is None else second)
    elif code in form.POINT_LOADS:
        _put_points(carried, entry, code, (first, second))
    else:
        raise _unknown(entry, "type")


def _put_spread(carried: _Carried, entry: Entry, first: float, second: float) -> None:
    if first * second < 0:
        raise entry.bad("second value", "has the other sign from the first value")
    kind = _kind(carried.job, entry, first + second)
    first, second = abs(first), abs(second)
    start, end = (_distance(carried.item, entry, f"{nth} distance") for nth in ("first", "second"))
    if not (second or start or end):
        second = first  # a 0 with no distance may be a blank, and the even load is the heavier
    side, length = None, carried.item.base
    if start or end or first != second:
        side, length = _reference(carried, entry)
        start, end = start or 0.0, length if end is None else end
        if start > end:
            start, end, first, second = end, start, second, first
        if not 0 <= start < min(end, length):
            raise _off_the_member(entry, "first distance")
        if end > length:
            end, second = length, first + (second - first) * (length - start) / (end - start)
    stations = {"start": feet(start or 0), "end": feet(end or 0)} if side else {}
    if first or second:
        sloping = None if first == second else f"{second:.6g} plf"
        values = {"load": f"{first:.10g} plf", "end_load": sloping, "measured_from": side}
        carried.add("distributed", entry, **kind, **stations, **values)


def _put_points(
    carried: _Carried, entry: Entry, code: str, values: tuple[float, float | None]
) -> None:
    acts_at, reading = form.POINT_LOADS[code]
    if reading:
        carried.job.assume(f"The bill has no key to load type {code}. It is taken {reading}.")
    places = [_distance(carried.item, entry, f"{nth} distance") for nth in ("first", "second")]
    if code == form.ZONE:
        values = (max(values[0], values[1] or 0, key=abs), None)
    elif values[1] is None and places[1]:
        values = (values[0], values[0])
    for nth, value, at in zip(("first", "second"), values, places, strict=True):
        where: dict[str, object] = {"acts_at": acts_at}
        stations = [at] if code != form.ZONE else places
        if not acts_at and None not in stations and value:
            side, length = _reference(carried, entry)
            known = sorted(station or 0.0 for station in stations)
            if not -_REACH <= known[0] <= length + _REACH:
                raise _off_the_member(entry, f"{nth} distance")
            on_it = [feet(min(max(station, 0), length)) for station in known]
            where = {**dict(zip(("at", "to"), on_it, strict=False)), "measured_from": side}
        if value:
            kind = _kind(carried.job, entry, value)
            carried.add("point", entry, load=f"{abs(value):.10g} lb", **kind, **where)


def _kind(job: Job, entry: Entry, value: float) -> dict[str, object]:
    if lifted := form.SPREAD_LOADS.get(entry.text("type").upper()):
        return {"kind": lifted}
    category = entry.text("category").upper()
    if (kind := form.CATEGORIES.get(category)) is None and category:
        raise _unknown(entry, "category")
    if kind == "wind":
        job.assume(_WIND)
    if value < 0 and kind not in ("wind", "seismic"):
        job.assume(_UPWARD)
        return {"kind": "net_uplift"}
    return {"kind": kind, "upward": True if value < 0 else None}


def _reference(carried: _Carried, entry: Entry) -> tuple[str, float]:
    """The end that distances run from, and how far it is to the other tip."""
    item, text = carried.item, entry.text("reference").upper()
    if not (match := form.REFERENCE.fullmatch(text or "L-OAL")):
        raise _unknown(entry, "reference")
    if not text or match[2] == "PTP":
        carried.job.assume(_GRID if text else _NO_REFERENCE)
    side = "left" if match[1] == "L" else "right"
    near, far = (max(n, 0) for n in (item.left, item.right)[:: 1 if side == "left" else -1])
    if match[2] in ("OAL", None) and near:
        return f"{side}_tip", near + item.base + far
    return side, item.base + far


def _cases(entry: Entry) -> Iterator[str]:
    text = entry.text("cases")
    if not re.fullmatch(r"\d{1,2}(?:[,;& ]+\d{1,2})*,?|", text):
        raise entry.bad("cases", "is not a list of load cases")
    yield from dict.fromkeys(re.findall(r"\d+", text) or [form.FIRST_CASE])


def _unknown(entry: Entry, name: str) -> UnclearError:
    cause = (
        f"the load {name} {quoted(entry.text(name))} was not understood, so the load is left out"
    )
    return UnclearError(entry.place_of(name), cause)


def _off_the_member(entry: Entry, name: str) -> UnclearError:
    cause = f"the load at {entry.place} does not lie on the member, so it is left out"
    return UnclearError(entry.place_of(name), cause)


def _distance(item: Item, entry: Entry, name: str) -> float | None:
    """In feet and inches or, on a girder with its panels, as `P #3`."""
    if not (point := form.PANEL_POINT.fullmatch(entry.shown(name))):
        return entry.inches(name)
    panels, reference = item.member.get("panels", []), entry.text("reference").upper()
    if not 0 < int(point[1]) < len(panels):
        raise _off_the_member(entry, name)
    is_right = reference.startswith("R")
    tip = 0.0 if reference.endswith(("BL", "PTP")) else item.right if is_right else item.left
    return max(tip, 0.0) + float(sum(panels[:: -1 if is_right else 1][: int(point[1])]))


def _weigh_remark(carried: _Carried, entry: Entry, values: list[float]) -> None:
    """A remark names the load in its row, unless it states another."""
    remark = entry.shown("remarks")
    pounds = (
        round(float(figure.replace(",", "")) * (1000 if kips else 1), 3)
        for figure, kips in _FIGURE.findall(remark)
    )
    is_repeated = entry.shown("type").upper() == "C" and _REPEATS.search(remark)
    if is_repeated or _MORE.search(_FIGURE.sub("", remark)) or not set(values).issuperset(pounds):
        carried.job.understanding.ask(
            carried.item.member, "remark", remark, entry.place_of("remarks")
        )


def _gather_uplift(item: Item) -> None:
    """Net uplift over the whole member is its `net_uplift`, if one case holds all that lifts."""
    loads = item.part("loads")
    spread = loads.get("distributed", [])
    lifting = [load for load in spread if load.get("kind") == "net_uplift"]
    whole = [load for load in lifting if "start" not in load]
    if whole and len({load["case"] for load in lifting}) == 1 and "net_uplift" not in loads:
        loads["net_uplift"] = f"{sum(float(load['load'].split()[0]) for load in whole):.10g} plf"
        loads["distributed"] = [load for load in spread if load not in whole] or None
