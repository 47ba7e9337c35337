"""The lines that every report opens with: one for each topic."""

from typing import NamedTuple

from joistcheck.report.groups import shortened
from joistcheck.report.marks import fitted
from joistcheck.report.model import Report
from joistcheck.report.topics import OTHER, Topic
from joistcheck.report.wording import VERDICT_STATUS, Status, counted, failing_joists, joined, ratio

_WORDS: dict[Status, str] = {"fail": "Failed", "undetermined": "Not shown", "pass": "Passed"}
_MOST_NAMED = 3


class TopicLine(NamedTuple):
    name: str
    status: Status
    outcome: str
    """Passed, Failed or Not shown."""
    counts: str
    """`6 fail, 4 not shown, 20 pass`, or `30 joists` where all stand alike."""
    utilization: float | None
    missing: tuple[str, ...]
    """The keys that would settle it."""

    def account(self, room: int | None = None) -> str:
        """The counts, the worst utilization, and the keys needed: those that fit in `room`."""
        said = self.counts + (f"; worst {ratio(self.utilization)}" if self.utilization else "")
        if not self.missing:
            return said
        said += "; needs "
        return said + (fitted(self.missing, room - len(said)) if room else ", ".join(self.missing))

    def __str__(self) -> str:
        return f"{self.name}: {self.outcome.lower()} ({self.account()})"


def topic_lines(report: Report) -> list[TopicLine]:
    lines = [_line(report, name, topic) for name, topic in report.topics.items()]
    return lines + [
        TopicLine(name.capitalize(), "undetermined", "Not shown", "no rule applied", None, ())
        for name in report.unjudged_topics
        if name not in report.topics
    ]


def _line(report: Report, name: str, topic: Topic) -> TopicLine:
    status = VERDICT_STATUS[topic["verdict"]]
    counts = {
        "fail": topic["fail"],
        "not shown": topic["undetermined"],
        "waived": topic["waived"],
        "pass": topic["pass"],
    }
    told = [f"{count:,} {word}" for word, count in counts.items() if count]
    is_waived = status == "pass" and topic["waived"] > 0
    # The best of a topic's passes says nothing of the joists that it could not judge.
    # Nor does it of those that are waived.
    has_figure = status == "fail" or (topic["pass"] and not topic["waived"])
    return TopicLine(
        ("Other rules" if len(report.topics) > 1 else "Rules") if name == OTHER else name.title(),
        "waived" if is_waived else status,
        "Waived" if is_waived else _WORDS[status],
        ", ".join(told) if len(told) > 1 else counted(sum(counts.values()), "joist"),
        topic["utilization"] if has_figure else None,
        shortened(tuple(topic["missing"])),
    )


def in_brief(report: Report) -> str:
    """The verdict's reason: `18 of 30 joists fail; 5 topics not shown`."""
    joists, total = failing_joists(report)
    lines, parts = topic_lines(report), []
    if joists:
        verb = "fails" if joists == 1 else "fail"
        parts.append(f"{joists:,} of {counted(total, 'joist')} {verb}")
    elif passed := [line.name.lower() for line in lines if line.status == "pass"]:
        parts.append(f"{_briefly(passed)} passed")
    if not_shown := [line.name.lower() for line in lines if line.status == "undetermined"]:
        parts.append(f"{_briefly(not_shown)} not shown")
    elif undecided := report.summary["undetermined"]:
        parts.append(f"{undecided:,} undetermined")
    return "; ".join(parts)


def _briefly(topics: list[str]) -> str:
    return joined(topics) if len(topics) <= _MOST_NAMED else counted(len(topics), "topic")
