"""Where each line of a TEXT, an ATTRIB or an MTEXT stands. No font is opened to find out."""

import math
import re
import textwrap
from typing import Any

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Matrix44, Vec3
from ezdxf.tools.text import fast_plain_mtext, plain_text

from joistcheck.sheets.form import Text

_LETTER = 0.8
"""A letter's usual width, as a share of a capital's height."""
_LEADING = 5 / 3
_STACKED = re.compile(r"\\S([^;^#/]*)[#^/] ?([^;]*);")
_RAISED = re.compile(r"\\S(\d+)\^ ?;")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_STRUCK = re.compile(r"(?:\\K|%%[Kk])(.*?)(?:\\k|%%[Kk]|$)")
_SAYS_SO = r"\1 (STRUCK OUT) "
_ALIGNED, _MIDDLE, _FIT = 3, 4, 5


def lines_of(entity: Any, m: Matrix44) -> list[Text]:
    if entity.dxftype() == "MTEXT":
        return _paragraph(entity, m)
    if getattr(entity, "has_embedded_mtext_entity", False):
        return _paragraph(entity.virtual_mtext_entity(), m)
    dxf = entity.dxf
    padded = plain_text(_STRUCK.sub(_SAYS_SO, decode_dxf_unicode(dxf.get("text", ""))))
    if not (words := padded.strip()):
        return []
    height, letter = dxf.height, _LETTER * dxf.height * dxf.width
    along, anchor = Vec3.from_deg_angle(dxf.rotation), dxf.insert
    other = dxf.get("align_point", anchor)
    right, up = (
        {1: 0, 2: -0.5, _MIDDLE: 0}.get(dxf.halign, 0.5),
        {2: 0, 3: -0.5}.get(dxf.valign, 0.5),
    )
    if dxf.halign in (_ALIGNED, _FIT) and not other.isclose(anchor):
        along, letter = (other - anchor).normalize(), other.distance(anchor) / len(padded)
    elif dxf.halign or dxf.valign:
        anchor, up = other, 0 if dxf.halign == _MIDDLE else up
    padding = len(padded.rstrip()) - len(padded.lstrip())
    across = along.orthogonal() * height
    centre = anchor + along * letter * (right * len(padded) + padding / 2) + across * up
    centre, along, across = map(entity.ocs().to_wcs, (centre, along, across))
    return [_placed(words, centre, along * letter * len(words), across, m)]


def _paragraph(mtext: Any, m: Matrix44) -> list[Text]:
    dxf = mtext.dxf
    plain = _unformatted(decode_dxf_unicode(mtext.text))
    height, letter = dxf.char_height, _LETTER * dxf.char_height
    if not height > 0:
        return []
    lines = plain.split("\n")
    if (width := dxf.get("width", 0)) > 12 * letter:
        # Generously, since a wrong break matters more than a wrong length.
        most = int(min(1.3 * width / letter, 1000))
        lines = [
            part
            for line in lines
            for part in textwrap.wrap(line, most, break_long_words=False, break_on_hyphens=False)
            or [""]
        ]
    along = mtext.get_text_direction().normalize()
    across = Vec3(dxf.extrusion).cross(along).normalize(height)
    row, column = divmod(dxf.attachment_point - 1, 3)
    pitch = _LEADING * dxf.get("line_spacing_factor", 1)
    top = row / 2 * (1 + pitch * (len(lines) - 1))
    found = []
    for index, line in enumerate(lines):
        if words := line.strip():
            run = along * letter * len(words)
            centre = dxf.insert + run * (1 - column) / 2 + across * (top - 0.5 - index * pitch)
            found.append(_placed(words, centre, run, across, m))
    return found


def _unformatted(text: str) -> str:
    """Formatting that changes the meaning is put into words."""
    text = _RAISED.sub(lambda match: match[1].translate(_SUPERSCRIPTS), text)
    text = _STRUCK.sub(_SAYS_SO, _STACKED.sub(r" \1/\2", text))
    return str(fast_plain_mtext(text.replace("\\~", " ")))


def _placed(words: str, centre: Vec3, run: Vec3, rise: Vec3, m: Matrix44) -> Text:
    centre, run, rise = m.transform(centre), m.transform_direction(run), m.transform_direction(rise)
    return Text(words, centre.x, centre.y, math.atan2(run.y, run.x), rise.magnitude, run.magnitude)
