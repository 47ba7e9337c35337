"""What markup draws: each member in the colour of its outcome, and a caption for each fault."""

import textwrap
from collections.abc import Iterator
from dataclasses import replace

from joistcheck.plan.drawn import Corners, Drawing, DrawnSheet
from joistcheck.report.finding import Finding
from joistcheck.report.formats.markup.places import Places, lines_by_mark
from joistcheck.report.model import Report
from joistcheck.report.wording import (
    LABELS,
    STATEMENT,
    Status,
    cautions,
    joined,
    plain,
    status_of,
    verdict_label,
    verdict_status,
)
from joistcheck.sheets.marks import LEADING, Mark

# Brighter than a report's, to stand out from black line work.
_COLOURS: dict[Status, tuple[int, int, int]] = {
    "fail": (214, 30, 24),
    "undetermined": (204, 122, 0),
    "unchecked": (110, 120, 135),
    "waived": (110, 80, 200),
    "pass": (20, 150, 80),
}
_CAPTION_LETTERS = 36
_MOST_CAPTIONS = 150
_MOST_LISTED = 60


def marks_of(report: Report, drawing: Drawing) -> dict[str, list[Mark]]:
    places = Places(report)
    names = {standard.id: standard.name or standard.id for standard in report.standards}
    marks = {sheet.name: list(_Sheet(sheet, places, names).marks()) for sheet in drawing.sheets}
    is_page = drawing.kind == "pdf"
    for number, sheet in enumerate(sorted(drawing.sheets, key=lambda sheet: not sheet.pieces)):
        own = marks[sheet.name]
        if not number:
            own.append(_summary(report, places, sheet, is_page, names))
        if own and (is_page or number):  # CAD shows the summary's words, and a PDF hides them
            own.append(_stamp(report, sheet, is_page))
    return {name: own for name, own in marks.items() if own}


def _stamp(report: Report, sheet: DrawnSheet, is_page: bool) -> Mark:
    """The verdict on every sheet, so that a print of green joists says what was judged."""
    left, _, right, top = sheet.box
    size = 1.2 * sheet.text_height
    if is_page:
        size, left, top = min(size, (right - left) / 90), left + 20, top - 3
    said = [f"joistcheck: {verdict_label(report)}. {_key(report)}"]
    said += cautions(replace(report, narrowed_to=[]))
    letters = max(int((right - left) / (0.62 * size)), _CAPTION_LETTERS)
    lines = [part for line in said for part in textwrap.wrap(plain(line), letters)]
    width, height = _extent(lines, size)
    top += 0 if is_page else height + size
    box = (left, top - height, left + width, top)
    return Mark("caption", box, _COLOURS[verdict_status(report)], "Verdict", "\n".join(lines), size)


def _key(report: Report) -> str:
    on = f" on {joined(report.narrowed_to)} alone" if report.narrowed_to else ""
    return f"Red fails, amber is undetermined, violet is waived and green passes{on}."


def _summary(
    report: Report, places: Places, sheet: DrawnSheet, is_page: bool, names: dict[str, str]
) -> Mark:
    """The verdict, and whatever has no place on a sheet."""
    placed = {p.member for d in report.reading.drawings for s in d.sheets for p in s.pieces}
    placed |= {
        p.drawn_mark or "" for d in report.reading.drawings for s in d.sheets for p in s.pieces
    }
    spots = {spot.source for d in report.reading.drawings for s in d.sheets for spot in s.spots}
    rest = [f for f in places.open if f.member not in placed and f.source not in spots]
    lines = [
        f"joistcheck {report.version}: {verdict_label(report)}",
        *cautions(report),
        f"{_key(report)} No rule applied to a member in grey.",
        *(f"{plain(f.member)}: {_line(f, names)}" for f in rest[:_MOST_LISTED]),
        *([f"and {len(rest) - _MOST_LISTED} more, in the report"] * (len(rest) > _MOST_LISTED)),
        STATEMENT,
    ]
    left, bottom, _, top = sheet.box
    size = 1.4 * sheet.text_height
    box = (
        (left + 4, top - 16, left + 16, top - 4)
        if is_page
        else (left, bottom - 3 * size, left, bottom - 2 * size)
    )
    return Mark("note", box, _COLOURS[verdict_status(report)], "Verdict", "\n".join(lines), size)


def _heading(finding: Finding, names: dict[str, str]) -> str:
    if finding.rule == "joistcheck/readable":
        return "Not read"
    is_fault = finding.outcome == "fail" or finding.standard == "joistcheck"
    cited = (
        f" ({names.get(finding.standard, finding.standard)} {finding.clause})"
        if finding.clause
        else ""
    )
    return plain(f"{(is_fault and finding.fault) or finding.title}{cited}")


def _line(finding: Finding, names: dict[str, str]) -> str:
    part = f", {finding.part}" if finding.part else ""
    fix = f" Fix: {finding.fix}" if finding.fix and status_of(finding) == "fail" else ""
    said = plain(f"{part}: {finding.message}.{fix}")
    return f"{LABELS[status_of(finding)]}. {_heading(finding, names)}{said}"


class _Sheet:
    def __init__(self, sheet: DrawnSheet, places: Places, names: dict[str, str]) -> None:
        self.sheet, self.places, self.names = sheet, places, names
        self.h = sheet.text_height
        self.taken: list[Corners] = []

    def marks(self) -> Iterator[Mark]:
        faults: dict[tuple[str, str], tuple[Finding, list[Corners]]] = {}
        for mark, lines in lines_by_mark(self.sheet).items():
            status, findings = self.places.status_of(mark), self.places.findings_of(mark)
            member = self.places.members.get(mark)
            subject, words = f"{LABELS[status]}: {plain(mark)}", self._words(mark, findings)
            weight = self.h * (0.55 if status == "fail" else 0.35)
            for line in lines:
                yield Mark("line", line, _COLOURS[status], subject, words, weight, status == "fail")
            for finding in findings[:1] if status == "fail" else ():
                name = (member.drawn_mark if member else None) or mark
                faults.setdefault((name, finding.rule), (finding, []))[1].extend(lines)
        spots = list(self.places.spots(self.sheet))
        for finding, (x1, y1, x2, y2) in spots:
            pad, status = 0.6 * self.h, status_of(finding)
            self.taken.append(box := (x1 - pad, y1 - pad, x2 + pad, y2 + pad))
            subject = f"{LABELS[status]}: {plain(finding.member)}"
            yield Mark(
                "box", box, _COLOURS[status], subject, _line(finding, self.names), self.h / 5
            )
        for (name, _), (finding, lines) in list(faults.items())[:_MOST_CAPTIONS]:
            x1, y1, x2, y2 = lines[len(lines) // 2]
            if abs(x2 - x1) > abs(y2 - y1):  # a caption would hide the whole of it
                self.taken.append((x1, min(y1, y2) - self.h, x2, max(y1, y2) + 2 * self.h))
            yield self._caption(finding, f"{name}: ", (x1 + x2) / 2, (y1 + y2) / 2)
        alike: dict[str, list[tuple[Finding, Corners]]] = {}
        for spot in spots:
            alike.setdefault(spot[0].message, []).append(spot)
        for own in list(alike.values())[:_MOST_CAPTIONS]:
            finding, (x1, _, x2, y2) = own[0]
            places = f" ({len(own)} places)" if len(own) > 1 else ""
            yield self._caption(finding, "", (x1 + x2) / 2, y2 + 3 * self.h, places)

    def _words(self, mark: str, findings: list[Finding]) -> str:
        member = self.places.members.get(mark)
        facts = (
            {"": member.designation, "span ": member.span, "spacing ": member.spacing}
            if member
            else {}
        )
        read = ", ".join(f"{name}{value}" for name, value in facts.items() if value)
        lines = [_line(f, self.names) for f in findings if f.outcome == "fail" or not f.missing]
        if missing := dict.fromkeys(key for finding in findings for key in finding.missing):
            lines.append(f"Not stated: {', '.join(missing)}.")
        return "\n".join([plain(f"{mark}: {read}"), *dict.fromkeys(lines)])

    def _caption(self, finding: Finding, name: str, x: float, y: float, more: str = "") -> Mark:
        """As near its place as the other captions allow."""
        size = 1.5 * self.h
        said = plain(
            finding.message.partition("; state")[0]
            if finding.outcome != "fail"
            else finding.message
        )
        heading = plain(name) + _heading(finding, self.names) + more
        lines = (
            [heading]
            if len(heading) < 1.3 * _CAPTION_LETTERS
            else textwrap.wrap(heading, _CAPTION_LETTERS)
        )
        lines += textwrap.wrap(
            said.replace("`", ""), _CAPTION_LETTERS, max_lines=4, placeholder=" ..."
        )
        width, height = _extent(lines, size)
        left, bottom, right, top = self.sheet.box
        x = max(left, min(x - width / 2, right - width))
        for step in sorted(range(-24, 25), key=lambda n: (abs(n), -n)):
            low = y - height / 2 + step * 1.5 * size
            box = (x, low, x + width, low + height)
            if bottom <= low <= top - height and not any(
                _overlap(box, other) for other in self.taken
            ):
                break
        else:
            box = (x, y - height, x + width, y)
        self.taken.append(box)
        status = status_of(finding)
        subject = f"{LABELS[status]}: {plain(name.rstrip(': ') or finding.member)}"
        return Mark("caption", box, _COLOURS[status], subject, "\n".join(lines), size)


def _extent(lines: list[str], size: float) -> tuple[float, float]:
    return max(map(_width, lines)) * size + size, (LEADING * len(lines) + 0.6) * size


def _width(line: str) -> float:
    """In sizes, of a bold sans-serif face."""
    return sum(0.32 if c in " .,:;'()-/ijlftrI" else 0.74 if c.isupper() else 0.6 for c in line)


def _overlap(one: Corners, other: Corners) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
