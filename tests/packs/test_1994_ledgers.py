"""Every numbered clause and lettered item of the 1994 texts is in its pack's ledger."""

import re

import pytest

from joistcheck.standards.catalogue import Catalogue
from tests.packs import scan_1994 as scan

SECTION = re.compile(r"SECTION (\d+)\.")
CLAUSE = re.compile(r"(\d+\.\d+) [A-Z]{3}")
# A first item may be run into its heading: 5.6 END ANCHORAGE**(a) Masonry...
ITEM = re.compile(r"(?:^(?:- | )?\(?|\*\*\()([a-f])\) ")


def printed_clauses(lines, start, end):
    """Sections, their clauses, and the lettered items of both."""
    text = "\n".join(lines)
    found, parent = set(), None
    for line in text[text.index(start) :].partition(end)[0].split("\n"):
        if heading := SECTION.match(line) or CLAUSE.match(line):
            found.add(parent := heading[1])
        # The example in 1006 letters its steps; they are not clauses.
        if (item := ITEM.search(line)) and parent != "1006":
            found.add(f"{parent}({item[1]})")
    return found


@pytest.mark.parametrize(
    ("standard", "lines", "start", "end", "some"),
    [
        (
            "sji-k-1994",
            scan.k_series_lines,
            "SECTION 1.",
            "DEFINITION OF SPAN",
            {"1", "3.2(d)", "4.7", "5.6(a)", "5.8(f)", "5.12", "6(c)"},
        ),
        (
            "sji-jg-1994",
            scan.girder_lines,
            "SECTION 1000.",
            "Example using English",
            {"1000", "1003.4(e)", "1004.5(b)", "1004.10", "1005", "1006"},
        ),
        (
            "sji-cosp-1994",
            scan.k_series_lines,
            "SECTION 1. GENERAL",
            "\0",
            {"1.1", "2.5(c)", "4", "5.2(b)", "7", "8.5"},
        ),
    ],
    ids=["K", "girders", "COSP"],
)
def test_the_ledger_covers_the_whole_standard(standard, lines, start, end, some):
    printed = printed_clauses(lines(), start, end)
    assert some <= printed
    listed = {entry.clause for entry in Catalogue().compiled(standard).pack.ledger}
    # The items of a welding clause lie a level further down: 4.5(a)(1)(e).
    listed |= {re.sub(r"\(a\)\(1\)(?=\()", "", clause) for clause in listed}
    # A heading that only gathers clauses is covered by them.
    headings = {c for c in printed if any(o.startswith((f"{c}.", f"{c}(")) for o in printed)}
    assert sorted(printed - headings - listed) == []
