"""What a converted plan carries over from the reading of its first file."""

from joistcheck.plan.fields import Flag, Sourced, Text


class Unreadable(Sourced):
    """A row or an element that looked like a joist. It is undetermined while it is listed."""

    text: Text
    """What the file said."""
    reason: Text
    """Why it could not be read."""
    load: Flag | None = None
    """It is a load on the member that `text` names, whose checks of capacity then cannot pass."""
    refused: Flag | None = None
    """A bad cell cost its row, which `--allow-incomplete` does not forgive."""
