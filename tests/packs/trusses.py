"""An honest shop: it lays out a Warren truss and solves its joints, with no beam model."""

from itertools import pairwise
from math import dist
from typing import NamedTuple


class Bar(NamedTuple):
    role: str
    start: tuple
    end: tuple
    end_web: bool = False
    redundant: bool = False


def warren(length, depth, bays, end_run, verticals=False, pitch=0.0):
    """Underslung, in inches. `depth` is at midspan, and the top chord rises to the right."""

    def top(x):
        return x, depth + pitch * (x - length / 2)

    bay = (length - 2 * end_run) / bays
    bottom = [(end_run + n * bay, 0.0) for n in range(bays + 1)]
    apexes = [top(0.0), *(top(x + bay / 2) for x, _ in bottom[:-1]), top(length)]
    posts = [
        Bar("compression_web", b, top(b[0]), redundant=True) for b in bottom[1:-1] if verticals
    ]
    tops = sorted([*apexes, *(post.end for post in posts)])
    bars = [Bar("bottom_chord", a, b) for a, b in pairwise(bottom)] + posts
    for a, b in pairwise(tops):
        at_end = a == tops[0] or b == tops[-1]
        bars.append(Bar("top_chord_end" if at_end else "top_chord_interior", a, b))
    for n, node in enumerate(bottom):
        outer, inner = apexes[n : n + 2] if n <= bays / 2 else apexes[n : n + 2][::-1]
        at_end = n in (0, bays)
        bars += [
            Bar("tension_web", node, outer, at_end),
            Bar("compression_web", node, inner, at_end),
        ]
    return bars, tops


def at_joints(tops, uniform=0.0, points=()):
    """Each panel hands its loads to its two ends, as a simple beam does."""
    loads = dict.fromkeys(tops, 0.0)
    for a, b in pairwise(tops):
        panel = b[0] - a[0]
        here = [(x, size) for x, size in points if a[0] < x <= b[0]]
        for x, size in [(a[0] + panel / 2, uniform * panel), *here]:
            loads[a] += size * (b[0] - x) / panel
            loads[b] += size * (x - a[0]) / panel
    return loads


def solve(bars, loads):
    """Each bar's tension, and the two reactions, by the method of joints."""
    first, *_, last = loads
    right = sum(size * x for (x, _), size in loads.items()) / last[0]
    left = sum(loads.values()) - right
    upward = {node: -size for node, size in loads.items()}
    upward[first] += left
    upward[last] += right
    forces = {}

    def direction(bar, node):
        far = bar.end if node == bar.start else bar.start
        return [(f - n) / dist(far, node) for f, n in zip(far, node, strict=True)]

    while len(forces) < len(bars):
        for node in sorted({end for bar in bars for end in (bar.start, bar.end)}):
            here = {bar: direction(bar, node) for bar in bars if node in (bar.start, bar.end)}
            x = sum(forces[bar] * d[0] for bar, d in here.items() if bar in forces)
            y = sum(forces[bar] * d[1] for bar, d in here.items() if bar in forces)
            y += upward.get(node, 0.0)
            match [(bar, d) for bar, d in here.items() if bar not in forces]:
                case [(one, (a, b))]:
                    forces[one] = -(x * a + y * b)
                case [(one, (a, b)), (other, (c, d))]:
                    forces[one] = (y * c - x * d) / (a * d - b * c)
                    forces[other] = (x * b - y * a) / (a * d - b * c)
    return forces, (left, right)


def sheet(bars, loads, share=1.0, placed=False):
    """The member's `shop` and `components`, with that share of each true force."""
    forces, reactions = solve(bars, loads)
    components = []
    for bar, force in forces.items():
        stretched = bar.role in ("bottom_chord", "tension_web")
        component = {
            "role": bar.role,
            "length": f"{dist(bar.start, bar.end):.4f} in",
            "tension" if stretched else "compression": f"{abs(force) * share:.2f} lb",
        }
        if placed:  # the span starts 2 in before the reaction
            component["at"] = f"{(bar.start[0] + bar.end[0]) / 2 + 2:.4f} in"
        if bar.role.endswith("web"):
            rise = f"{abs(bar.start[1] - bar.end[1]):.4f} in"
            component |= {"rise": rise, "end_web": bar.end_web, "redundant": bar.redundant}
        if bar.redundant:
            chord = max(-f for b, f in forces.items() if bar.end in (b.start, b.end))
            component |= {"joint": {"chord_force": f"{chord * share:.2f} lb"}}
        components.append(component)
    return {"shop": {"end_reaction": f"{max(reactions) * share:.2f} lb"}, "components": components}
