"""A waiver holds only for the job, and the number of pieces, that it was granted for."""

from dataclasses import dataclass

from joistcheck import Report
from joistcheck.errors import quoted


@dataclass(frozen=True)
class Job:
    name: str | None
    """As the file itself gives it. Anybody can file a check under any project."""
    pieces: dict[str, int]
    spans: frozenset[tuple[str, object]]

    @classmethod
    def of(cls, report: Report) -> "Job":
        name = report.plan.project
        return cls(
            None if name == report.plan.supplied.get("project") else name,
            {member.mark: member.quantity for member in report.members},
            frozenset((member.mark, member.span) for member in report.members),
        )

    def departure(self, granted: "Job", mark: str) -> str | None:
        """Why a waiver granted on that job does not hold for this mark of this one."""
        if self.name != granted.name:
            names = (quoted(job.name) if job.name else "none" for job in (granted, self))
            return "it was granted on a file that names the job {}, and this names {}".format(
                *names
            )
        shared = len(self.spans & granted.spans)
        if self.name is None and 2 * shared < max(len(self.spans), len(granted.spans)):
            return "the file names no job, and most of its marks and spans are not that job's"
        then, now = granted.pieces.get(mark), self.pieces.get(mark)
        if then and now and then != now:
            return f"it was granted for a quantity of {then:,}, and the quantity is now {now:,}"
        return None
