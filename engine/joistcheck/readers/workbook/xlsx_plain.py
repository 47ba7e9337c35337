"""Drop the cells of a small sheet that a survey would learn nothing from.

A form is mostly formulas and empty boxes, and a pattern passes over them far faster than a parser.
"""

import re
from collections.abc import Collection

SMALL = 1000
"""Rows and columns. Each dropped cell lies within them, so no limit on size is lost sight of."""
MOST_BYTES = 20_000_000

_FAR = re.compile(rb'<row r="\d{4}')
_FORMULA = rb"(?:<f[^<>]*+(?<=/)>|<f[^<>]*+>[^<]*+</f>)"


def without_plain_cells(xml: bytes, styles: Collection[str], strings: bool, zeros: bool) -> bytes:
    """Keeps the cells of these `styles` and, if asked, shared strings and formulas that give 0."""
    if _FAR.search(xml):
        return xml
    kept = b"|".join(style.encode() for style in sorted(styles)) or b"none"
    kinds = b"n|b|str" if strings else b"n|b|str|s"
    value = rb"<v>(?!0<)[^<]++</v>" if zeros else rb"<v>[^<]++</v>"
    cell = (
        rb'<c r="[A-Z]{1,2}\d{1,3}"(?: s="(?!(?:%s)")\d+")?' % kept
        + rb'(?: ?/>| t="str">%s<v(?: ?/>|></v>)</c>' % _FORMULA
        + rb'|(?: t="(?:%s)")?>%s?%s</c>)' % (kinds, _FORMULA, value)
    )
    # A cell that does not name its place takes it from the one before, which must then stay.
    return re.sub(rb'(?:%s(?=<c r="|</row>))+' % cell, b"", xml)
