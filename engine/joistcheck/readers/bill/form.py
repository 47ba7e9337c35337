"""All that is particular to one manufacturer's form: its headings, its codes and its furniture.

A heading is a pattern for the words of a column's two header rows, in capitals and without
punctuation, as `UPPER/LOWER`. A length takes two columns, feet and inches, under one heading.
"""

import re
from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Layout:
    """A kind of table: the name of each column that is read or harmless, by its heading."""

    name: str
    starts: str
    """The upper heading of its first column."""
    needs: tuple[str, ...]
    columns: dict[str, str]
    repeats: tuple[str, ...] = ()


HARMLESS = "harmless"

MEMBERS = Layout(
    "members",
    "(?:JOIST |GIRDER )?MARK",
    ("mark", "size", "overall", "left seat", "notes"),
    {
        "(?:JOIST |GIRDER )?MARK/": "mark",
        "(?:QTY|QUANTITY)/": "quantity",
        "(?:JOIST|GIRDER) (?:SIZE|TYPE|DESIGNATION)/": "size",
        "OVERALL LENGTH/(?:FT|FEET)?": "overall",
        "TCXL/(?:LENGTH)?": "left extension",
        "TCXL/TY(?:PE)?": "left extension type",
        "TCXR/(?:LENGTH)?": "right extension",
        "TCXR/TY(?:PE)?": "right extension type",
        ".*/BDL": "left seat",
        ".*/BDR": "right seat",
        ".*/HL": "left slots",
        ".*/HR": "right slots",
        "SEAT SLOPE/L": "left slope",
        "SEAT SLOPE/R": "right slope",
        "NOTES/SPECIAL LOADS?": "notes",
        "BCX[LR]/.*|PUNCHED SEATS/GA|T ?C WIDTH/|KB REQ D/": HARMLESS,
    },
)
PANELS = Layout(
    "panels",
    "MARK",
    ("mark", "first", "count", "last"),
    {
        "MARK/": "mark",
        "N ?F ?B/": "sides",
        "A/": "first",
        "N/NO": "count",
        "N/LENGTH": "length",
        "B/": "last",
        "LOAD KIPS?/": "load",
        "ADDITIONAL JOIST.*/LOC": "added at",
        "ADDITIONAL JOIST.*/LOAD KIPS?": "added load",
        "ADDITIONAL JOIST.*/BOLT.*|GIRDER T ?C HOLES/.*": HARMLESS,
    },
    repeats=("added at", "added load"),
)
LOADS = Layout(
    "loads",
    "LOAD INFORMATION",
    ("number", "type", "first value"),
    {
        "LOAD INFORMATION/LOAD(?: NO)?": "number",
        "LOAD INFORMATION/TYPE": "type",
        "LOAD INFORMATION/CAT(?:EGORY)?": "category",
        "LOAD INFORMATION/POS(?:ITION)?": "position",
        "LOAD INFORMATION/DIR(?:ECTION)?": "direction",
        "LOAD 1/VALUE": "first value",
        "LOAD 1/DISTANCE": "first distance",
        "LOAD 2/VALUE": "second value",
        "LOAD 2/DISTANCE": "second distance",
        "REF/": "reference",
        "LOAD CASES?(?: S)?/": "cases",
        "REMARKS/": "remarks",
    },
)
BRIDGING = Layout(
    "bridging",
    "MARK",
    ("mark", "material", "type"),
    {
        "MARK/": "mark",
        "(?:QTY|QUANTITY)/": "quantity",
        "MATERIAL/": "material",
        "BRIDGING TYPE/": "type",
        "JOIST A/MARK": "joist",
        "MEMBER B/MARK": "neighbour",
        "JOIST A/DEPTH": "depth",
        "MEMBER B/DEPTH": "neighbour depth",
        "SPACING.*/": "spacing",
        "BRIDGING CLIPS/|ELEV.*/|SLOPE.*/|NOTES/.*": HARMLESS,
    },
)
SEQUENCES = Layout("sequences", "MARK", ("mark", "pieces"), {"MARK/": "mark", "SEQUENCE": "pieces"})
CAUTIONS = Layout("cautions", "MARK", ("key", "text"), {"MARK/": "key", "NOTES/": "text"})
NOTES = Layout("notes", "NOTE(?: NO)?", ("key",), {"NOTE(?: NO)?/": "key"})
LAYOUTS = (MEMBERS, PANELS, LOADS, BRIDGING, SEQUENCES, CAUTIONS, NOTES)

FEET_AND_INCHES = re.compile("overall|first|last|length|spacing|.* (?:extension|slots|distance|at)")
"""The names of those that take two columns."""
PLAN_KEYS = {
    "mark": "mark",
    "quantity": "quantity",
    "size": "designation",
    "overall": "span",
    "extension": "extensions",
    "seat": "ends.seat_depth",
    "slots": "erection.bolt_holes",
    "slope": "slope",
    "notes": "loads",
}
"""What the report says that a column of members was read as, by a word of its name."""

PAGE = re.compile(r"[JGLNCPSB] \(\d+\)")
"""The name of a page of the job, which is read even when it is hidden."""
LOOKUPS = ("TBLJOISTSIZE", "SECTINFO")
"""The names of the sheets that fill its drop-down lists."""
GENERAL_TITLE = "GENERAL PROJECT INFORMATION"
KEY_TITLE = "SEQUENCE KEY"
WORKING_COLUMNS = {"Valid.>": 0, "Vaild.>": 0, "Valid>": 0, "Sht#": 1}
"""In the title block: each is so many columns past the one that parts the form from its macros."""
TITLE_ROWS = 15
WORKING_ROWS = re.compile(r"v(?:AutoCalc|Validation)")
METRIC = re.compile(r"mm|metric", re.I)
"""At the head of the working columns, in place of Ft-In."""
NET_UPLIFT = "NET UPLIFT"
"""The label of a page's uplift in plf, for each joist that lists none."""
TITLE_LABELS = re.compile(
    "(?:JOB NAME|JOB|LOCATION|DETAILER|CHECKER|DATE|SHEET|PAINT|TELEPHONE|.* FAX|.* TOTAL"
    "|SSJ|LSJ|JS|HDR|CJ)"
)
FURNITURE = re.compile(
    f"{TITLE_LABELS.pattern}|.* BILL OF MATERIALS.*|JOIST AND GIRDER .*|{GENERAL_TITLE}|PLF UNO"
    "|CAUTIONARY NOTES|SEQUENCE SUMMARY"
)
SKETCH_LABEL = re.compile(
    "(?:(?:[A-Z]|[12]|12|[TB]CX[LR]?|BD[LR]|H[LR]|OAL|[TB]C|GA|TOP|BOTTOM|CHORD|EXTENSION|SEAT|SLOPE"
    "|DEPTH|OVERALL|BASE|LENGTH|LEFT|RIGHT|TAG|TAGGED|END|JOIST|GIRDER|MEMBER|SPACING|ELEV|TYPE)"
    "(?: |$)){0,4}"
)
"""A text box in the sketch that explains the columns."""
PROJECT = "JOB NAME"
TOTAL = re.compile("(?:(?:SUB|GRAND|SHEET|PAGE|JOISTS?|GIRDERS?) ?)?TOTALS?(?: [A-Z]+)?")
NOT_USED = re.compile(r"void|not used|deleted|omit(?:ted)?", re.I)

NOTE_KEYS = re.compile(r"\[([^\[\]]*)\]")
LOAD_KEYS = re.compile(r"\(([^()]*)\)")
PANEL_POINT = re.compile(r"P ?#? ?(\d+)", re.I)
EXTENSION_KINDS = {"R": "extended_end", "S": "top_chord"}
SIDES = {"B": "both", "N": "one", "F": "one"}

SPREAD_LOADS = {"U": None, "NU": "net_uplift", "GU": "gross_uplift"}
"""In plf, with the kind that the type itself settles."""
POINT_LOADS = {
    "C": (None, ""),
    "CP": ("any_panel_point", ""),
    "CA": ("every_panel_point", "at every panel point"),
    "CB": ("any_panel_point", "as a further load at the worst panel point, not a bend check alone"),
    "C3": ("any_panel_point", "at the worst panel point, whatever place is stated"),
    "CZ": (None, "at the worst place between its two distances"),
}
"""In lb: where each acts, and for those with no key, the worst reading, which is taken."""
OTHER_UNITS = re.compile(
    r"(?<!girder )(?<!panel )(?<!point )\bloads (?:[a-z]+ ){0,3}in (?:kips|klf|psf|kn)\b", re.I
)
LEAST_SPREAD, LEAST_FORCE = 1, 20
"""In plf and lb. A smaller figure was typed in kips."""
ZONE, AXIAL, MOMENT = "CZ", "AX", "M"
MOMENT_UNIT = "ft-lb"
CATEGORIES = {
    "DL": "dead",
    "CL": "dead",
    "LL": "live",
    "SL": "snow",
    "TL": "total",
    "WL": "wind",
    "IP": "wind",
    "SM": "seismic",
}
POSITIONS = ("", "TC", "BC")
REFERENCE = re.compile(r"([LR])(?:[- ]*(OAL|BL|PTP))?")
"""OAL runs from the tip of the extension, BL from the base length and PTP from the grid line."""
FIRST_CASE = "1"

BRIDGING_KINDS = {"H": "horizontal", "X": "diagonal"}
"""By the first letter of the bridging type."""
ANGLE = re.compile(r"(10|12|15|17|20|25|30)(\d\d)\d?")
"""The leg in tenths of an inch, then the thickness in hundredths, each cut short."""
LEGS = {"10": 1.0, "12": 1.25, "15": 1.5, "17": 1.75, "20": 2.0, "25": 2.5, "30": 3.0}
THICKNESSES = {"10": "7/64", "12": "1/8", "18": "3/16", "25": "1/4"}
