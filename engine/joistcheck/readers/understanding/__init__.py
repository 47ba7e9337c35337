"""Whatever a file attaches to a joist is read, known to be harmless, or not understood.

What is not understood becomes a question, and holds back that joist's passes of strength and
deflection until a person settles it with `--map`.
"""

from joistcheck.readers.understanding.harmless import is_harmless, is_remarks, says_nothing
from joistcheck.readers.understanding.labels import Label, split_designation
from joistcheck.readers.understanding.questions import Understanding
from joistcheck.readers.understanding.remarks import Said, read_remark

__all__ = [
    "Label",
    "Said",
    "Understanding",
    "is_harmless",
    "is_remarks",
    "read_remark",
    "says_nothing",
    "split_designation",
]
