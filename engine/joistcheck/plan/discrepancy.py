"""What a converted plan carries over of the disagreements in its first files."""

from typing import Annotated, Literal

from pydantic import Field

from joistcheck.plan.fields import Part, Text, Word
from joistcheck.plan.reading import Discrepancy


class ListedDiscrepancy(Part):
    """Where a document disagreed with itself or another. It is a finding while it is listed."""

    member: Text
    """The mark that it concerns."""
    message: Text
    """What disagrees."""
    outcome: Annotated[Literal["fail", "undetermined"], Word] = "fail"
    """Of the finding."""
    rule: Annotated[Text, Field(pattern=r"^[a-z0-9-]+$")] = "documents-agree"
    """The finding's rule, after `joistcheck/`."""
    title: Text = "The documents of the job agree"
    """What should hold."""
    fault: Text = "Documents disagree"
    """What is wrong, in a few words."""
    place: Text | None = None
    """Where it was found."""
    fix: Text | None = None
    """What to do about it."""

    def found_in(self, file: str) -> Discrepancy:
        words = (self.rule, self.title, self.fault, self.member)
        return Discrepancy(*words, self.outcome, self.message, self.place or file, self.fix)
