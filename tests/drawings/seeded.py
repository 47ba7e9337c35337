"""Framing plans drawn at random in the ways that offices draw them, each with what it shows."""

import random
from collections import Counter
from dataclasses import dataclass
from itertools import accumulate, pairwise

from joistcheck import File
from tools.drafting import Drafting, dxf_bytes, feet, pdf_bytes

STYLES = (
    "each", "both_ends", "ditto", "extent", "count", "typical", "across", "stacked", "scheduled",
    "first_only", "leader", "level_tag", "in_a_gap",
)  # fmt: skip
CLUTTER = ("bridging", "sprinklers", "border", "key", "detail")
SIZES = ("18K4", "20K5", "22K6", "24K7", "26K9", "28K10", "24K338/203", "32LH09", "22KCS3")
SCRIBBLES = ("R.D.", "4'-0\"", "SIM.", "L4X4X1/4", "2/S501", "OFFICE 104", "EQ", "12'-6\"")
MM = 1 / 25.4


@dataclass
class Habits:
    """How one office draws."""

    scale: int = 96
    metric: bool = False
    setback: float = 6
    stroke: str = "plain"
    girders: bool = False
    walls: bool = False
    grid: str = "plain"
    columns: bool = True
    short_feet: bool = False
    clutter: tuple = ()

    @classmethod
    def of(cls, rng):
        metric = rng.random() < 0.25
        return cls(
            scale=rng.choice((100, 150) if metric else (64, 96, 96, 128, 192)),
            metric=metric,
            setback=rng.choice((0, 4, 8, 12, 30)),
            stroke=rng.choice(("plain", "plain", "plain", "dash_dot", "triple")),
            girders=rng.random() < 0.5,
            walls=rng.random() < 0.3,
            grid=rng.choice(("plain", "dash_dot")),
            columns=rng.random() < 0.8,
            short_feet=rng.random() < 0.15,
            clutter=tuple(each for each in CLUTTER if rng.random() < 0.4),
        )


class Floor(Drafting):
    """Bays of upright joists. `truth` counts them by designation, span and spacing, in inches."""

    def __init__(self, spans, bays, spacing, styles, habits=None, sizes=SIZES, title="ROOF"):
        self.habits = habits = habits or Habits()
        super().__init__(habits.scale * 3 / 32)
        self.pens = {"JOIST": (0.7, 0), "BEAM": (1.2, 0), "GRID": (0.25, 0.4)}
        self.spacing, self.truth, self.listed = spacing, Counter(), {}
        self.xs = [0, *accumulate(spaces * spacing for spaces in bays)]
        self.ys = [0, *accumulate(spans)]
        self._grid()
        self._supports(bays)
        for row, (low, high) in enumerate(pairwise(self.ys)):
            for bay, (left, spaces) in enumerate(zip(self.xs, bays, strict=False)):
                size = sizes[(row + bay) % len(sizes)]
                xs = [left + n * spacing for n in range(1, spaces)]
                self.truth[size, round(high - low, 1), round(spacing, 1)] += len(xs)
                mark = f"J{row + 1}{bay + 1:02}"
                self._bay(styles[row % len(styles)], xs, low, high, size, mark)
        self._notes(title)
        for each in habits.clutter:
            getattr(self, f"_{each}")()

    def figure(self, inches):
        if self.habits.metric:
            return f"{inches / MM:.0f}"
        return (
            feet(inches).replace("'", "").replace('"', "")
            if self.habits.short_feet
            else feet(inches)
        )

    def _grid(self):
        h, xs, ys = self.h, self.xs, self.ys
        lines = [((x, -3 * h), (x, ys[-1] + 12 * h), str(n + 1)) for n, x in enumerate(xs)]
        lines += [((xs[-1] + 3 * h, y), (-12 * h, y), chr(65 + n)) for n, y in enumerate(ys)]
        for a, b, name in lines:
            if self.habits.grid == "plain":
                self.line("GRID", a, b)
            else:
                self.dashed("GRID", a, b, (6, 0.8, 0.8, 0.8))
            centre = (b[0], b[1] + 2 * h) if name.isdigit() else (b[0] - 2 * h, b[1])
            self.circles.append((centre, 2 * h, "GRID"))
            self.text(name, centre, size=1.4)
        top = ys[-1] + 8 * h
        self.dimensions += [((a, top), (b, top), self.figure(b - a)) for a, b in pairwise(xs)]
        self.dimensions += [((-8 * h, a), (-8 * h, b), self.figure(b - a)) for a, b in pairwise(ys)]

    def _supports(self, bays):
        h, xs, ys, habits = self.h, self.xs, self.ys, self.habits
        gap = max(habits.setback, 6)
        for y in ys:
            if habits.walls and y == 0:
                self.box("WALL", xs[0] - 4, -4, xs[-1] + 4, 4)
                continue
            for (a, b), spaces in zip(pairwise(xs), bays, strict=True):
                self.line("BEAM", (a + gap, y), (b - gap, y))
                size = f"48G{spaces}N12.5K" if habits.girders else "W24X55"
                self.text(size, ((a + b) / 2, y + 0.9 * h))
                self.truth[size, round(b - a, 1), None] += habits.girders
            for x in xs if habits.columns else ():
                self.box("COLUMN", x - 4, y - 4, x + 4, y + 4)
        for x in xs:
            for a, b in pairwise(ys):
                self.line("BEAM", (x, a + gap), (x, b - gap))
                self.text("W16X26", (x - h, (a + b) / 2), 90)
        self.truth = +self.truth

    def joist(self, x, low, high):
        if self.habits.stroke == "dash_dot":
            self.dashed("JOIST", (x, low), (x, high), (4, 0.5, 0.5, 0.5))
        else:
            for offset in (-0.25, 0, 0.25) if self.habits.stroke == "triple" else (0,):
                self.line("JOIST", (x + offset * self.h, low), (x + offset * self.h, high))

    def _bay(self, style, xs, low, high, size, mark):
        h, back, middle, count = self.h, self.habits.setback, (low + high) / 2, len(xs)
        level, centre = low + 0.27 * (high - low), (xs[0] + xs[-1]) / 2
        spaced = f"{size} @ {self.figure(self.spacing)} O.C."
        for x in xs[:1] if style == "first_only" else xs:
            if style == "in_a_gap":
                room = (0.4 * len(size) + 0.8) * h
                self.line("JOIST", (x, low + back), (x, middle - room))
                self.line("JOIST", (x, middle + room), (x, high - back))
            else:
                self.joist(x, low + back, high - back)
        beside = {
            "each": [size] * count,
            "both_ends": [size.replace("K338/", "K 338/ ")] * count,
            "ditto": [size] + ["DO"] * (count - 1),
            "extent": ["", spaced],
            "count": ["", f"({count}) {size} EQ. SPA."],
            "typical": ["", f"{spaced} (TYP.)"],
            "scheduled": [mark] * count,
            "first_only": [spaced],
        }.get(style, [])
        for x, words in zip(xs, beside, strict=False):
            self.text(words, (x - 1.1 * h, middle + 0.1 * (high - low)), 90) if words else None
            self.text(mark, (x - 1.1 * h, level), 90) if style == "both_ends" else None
        for x in xs if style == "in_a_gap" else ():
            self.text(size, (x, middle), 90)
        if style in ("extent", "count", "first_only", "leader", "level_tag"):
            self.ticked("NOTE", (xs[0], level), (xs[-1], level))
        if style in ("across", "stacked"):
            self.line("NOTE", (xs[0] + 0.6 * h, level), (xs[-1] - 0.6 * h, level))
            words = f"{count}-{size}-{mark}" if style == "across" else f"{count}-{mark}"
            self.text(words, (centre, level + h))
            self.text(size, (centre, level - h)) if style == "stacked" else None
        if style == "level_tag":
            self.text(spaced, (centre, level + h))
        if style == "leader":
            tip, knee = (xs[0], middle + h), (xs[0] + 2 * h, middle + 4 * h)
            self.line("NOTE", (knee[0] + 1.5 * h, knee[1]), knee, tip)
            self.line(
                "NOTE", (tip[0] + 0.35 * h, tip[1] + h), tip, (tip[0] + 0.8 * h, tip[1] + 0.7 * h)
            )
            self.text(f"{size} TYP.", (knee[0] + 2 * h, knee[1]), centred=False)
        if style == "scheduled":
            self.listed[mark] = size

    def _notes(self, title):
        h, x, y = self.h, self.xs[-1] + 14 * self.h, self.ys[-1]
        scale = (
            f"1:{self.habits.scale}" if self.habits.metric else f'1" = {feet(self.habits.scale)}'
        )
        self.text(f"{title} FRAMING PLAN", (0, -8 * h), size=1.6, centred=False)
        self.text(f"SCALE: {scale}", (0, -11 * h), centred=False)
        for row, words in enumerate(
            ("DESIGN LOADS:", f"{title} DEAD LOAD = 15 PSF", f"{title} LIVE LOAD = 20 PSF")
        ):
            self.text(words, (x, y - 2 * h * row), centred=False)
        rows = [("MARK", "SIZE"), *self.listed.items()] if self.listed else []
        for row, cells in enumerate(rows):
            for column, words in enumerate(cells):
                left, top = x + 12 * h * column, y - (10 + 2.5 * row) * h
                self.box("NOTE", left, top - 2.5 * h, left + 12 * h, top)
                self.text(words, (left + 6 * h, top - 1.25 * h))

    def _bridging(self):
        for low, high in pairwise(self.ys):
            for share in (0.38, 0.8):
                y = low + share * (high - low)
                for a, b in pairwise(self.xs):
                    self.line("BRIDGING", (a, y), (b, y))

    def _sprinklers(self):
        for x in self.xs[:-1]:
            self.line(
                "PIPE", (x + 1.45 * self.spacing, 70), (x + 1.45 * self.spacing, self.ys[-1] - 55)
            )
        self.line("PIPE", (40, self.ys[1] + 45), (self.xs[-1] - 40, self.ys[1] + 45))

    def _key(self):
        h, x, y = self.h, self.xs[-1] + 50 * self.h, self.ys[-1]
        self.text("JOIST KEY", (x + 10 * h, y))
        self.line("JOIST", (x, y - 5 * h), (x + 20 * h, y - 5 * h))
        self.text("J99 30K12", (x + 10 * h, y - 4 * h))

    def _detail(self):
        h, x = self.h, self.xs[-1] + 50 * self.h
        self.box("BEAM", x, 0, x + 24 * h, 6 * h)
        self.dimensions.append(((x, 9 * h), (x + 24 * h, 9 * h), self.figure(30)))
        self.text("SECTION AT SEAT", (x + 12 * h, -3 * h))

    def _border(self):
        x1, y1, x2, y2 = self.extent()
        pad = 8 * self.h
        self.box("BORDER", x1 - pad, y1 - 2 * pad, x2 + 60 * self.h, y2 + pad)
        self.line("BORDER", (x1 - pad, y1 - pad), (x2 + 60 * self.h, y1 - pad))
        self.text("JOB 2417   SHEET S2.1   REV 3", (x1, y1 - 1.5 * pad), centred=False)


def spoil(floor, rng):
    """Rub out some words and dimensions, and scribble lines and words over the plan."""
    floor.texts = [text for text in floor.texts if rng.random() > 0.06]
    floor.dimensions = [each for each in floor.dimensions if rng.random() > 0.2]
    for _ in range(rng.randint(3, 12)):
        x, y = rng.uniform(0, floor.xs[-1]), rng.uniform(0, floor.ys[-1])
        dx, dy = (rng.uniform(-300, 300) for _ in "xy")
        floor.line("OTHER", (x, y), rng.choice(((x + dx, y), (x, y + dy), (x + dx, y + dy))))
        if rng.random() < 0.3:
            floor.box("OTHER", x, y, x + rng.uniform(20, 120), y + rng.uniform(20, 120))
        if rng.random() < 0.3:
            floor.text(rng.choice(SCRIBBLES), (x, y), rng.choice((0, 90)))


def seeded(seed, spoiled=False):
    """A plan, and the file that it is saved as."""
    rng = random.Random(seed)
    habits = Habits.of(rng)
    step = 100 * MM if habits.metric else 4
    spans = [step * rng.randint(80, 130) for _ in range(rng.randint(2, 3))]
    bays = [rng.randint(5, 8) for _ in range(rng.randint(1, 3))]
    spacing = step * rng.randint(21 if habits.scale > 128 else 15, 24)
    styles = rng.sample(STYLES, 3) if rng.random() < 0.5 else [rng.choice(STYLES)]
    floor = Floor(spans, bays, spacing, styles, habits, rng.sample(SIZES, rng.choice((1, 3))))
    if spoiled:
        spoil(floor, rng)
    turn = rng.choice((0, 0, 90, 180, 270, 30, 117.5))
    floor.how = f"{styles} {habits} turned {turn}"
    if rng.random() < 0.5:
        sheet = Drafting(floor.h, pens=floor.pens if rng.random() < 0.6 else {})
        sheet.add(floor, turn=turn)
        plot = {"turn": rng.choice((0, 90, 270)), "grain": rng.choice((0.001, 0.06, 0.12))}
        plot |= {"scale": habits.scale * rng.choice((1, 1, 2)), "by_letter": rng.random() < 0.2}
        floor.how += f" {plot} pens {bool(sheet.pens)}"
        return floor, File("seeded.pdf", pdf_bytes(sheet, **plot))
    size, unit = rng.choice(
        ((25.4, 4), (0.0254, 6)) if habits.metric else ((1, 1), (1, 0), (1 / 12, 6))
    )
    sheet = Drafting(floor.h * size)
    sheet.add(floor, (rng.uniform(-1e5, 1e5), rng.uniform(-1e5, 1e5)), turn, size)
    exploded, layers = rng.random() < 0.3, rng.random() < 0.6
    floor.how += f" unit {size} exploded {exploded} layers {layers}"
    return floor, File(
        "seeded.dxf", dxf_bytes((sheet.exploded() if exploded else sheet).dxf(unit, layers))
    )
