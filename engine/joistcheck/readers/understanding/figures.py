"""A note may change what a file's figures mean: "Spans shown are clear; add 8 in"."""

import re

_CLAUSES = r"[;|\n]|(?<=\w{3})\. "
_LENGTHS = r"(?:span|spacing|length|dimension)s?"
_FIGURES = r"(?:span|spacing|length|dimension|load|figure)s?"
_ARE = (
    r"(?: (?:shown|given|listed|noted|above|below|here|in|the|this|table|schedule|are|is|all|as"
    r"|measured|taken|based|on|from|to|be|shall|must|ha(?:s|ve)|been)\b){0,8}+(?::| =)?"
)
_CLEAR = (
    rf"\b{_LENGTHS}{_ARE} \(?(?:clear(?! of)|(?:\w+ )?face.to.face|inside)\b"
    r"|\bclear (?:span|spacing)s?(?: are| is)? (?:shown|given|listed|used)"
    rf"|\b(?:span|spacing)s?{_ARE} (?:between |inside )?faces?\b"
)
_RECAST = (
    rf"\b(?<!uplift )(?<!wind ){_FIGURES}{_ARE} (?:net(?! uplift| wind)|increased|multiplied"
    r"|doubled|halved|half|added to|addition to|rounded down|per side)\b"
    rf"|\bspans?{_ARE} design (?:length|span)"
    r"|\b(?:span|length)s?\b.{0,20}\b(?:not includ|exclu|less\b).{0,20}\b(?:bearing|seat)"
    r"|\bloads?\b.{0,20}\b(?:not includ|exclu)(?!.{0,40}girder)"
    r".{0,25}(?:self|own|joist).?(?:weight|wt)"
    r"|\b(?:multiply|increase|double|factor) (?:(?:all|the|these|listed|dead|live|snow) ){0,3}"
    r"(?:span|spacing|length|load)s?\b"
    r"|\badd (?:[\d.]{1,6} ?(?:['\"”’]|(?:in|inch|inches|ft|feet|mm)\b)"
    r"|(?:\w+ ){0,2}(?:self|own).?w)"
    r".{0,40}\b(?:span|spacing|length|load|each end|both ends|bearing|seat)"
)
_OF_A_PART = r"\b(?:bridging|weld|bearing|deck|fastener|screw|bolt|lap) (?:length|span|spacing)"
RECAST = "another meaning for the figures"
_CUE = re.compile(r"span|spacing|length|dimension|load|figure|\badd ")


def recasts_figures(text: str, has_clear_spans: bool) -> bool:
    """Whether it says that spans, spacings or loads are not what their headings say."""
    if not _CUE.search(text := text.lower()):
        return False
    return any(
        re.search(_RECAST, clause)
        or (re.search(_CLEAR, clause) and not (has_clear_spans and "spacing" not in clause))
        for clause in re.split(_CLAUSES, re.sub(_OF_A_PART, "part", text))
    )
