"""Seeded members that all differ, and a way to time rivals in turn."""

import gc
import random
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

RELEASED = Path(__file__).parents[1] / ".venv-released"
"""The released main, which `make bench` installs."""
SECTIONS = {16: range(2, 8), 18: range(3, 8), 20: range(3, 8), 22: range(4, 8), 24: range(4, 11)}
SECTIONS |= {26: range(5, 11), 28: range(6, 11), 30: range(7, 13)}


def members(count: int, seed: int = 1) -> Iterator[dict[str, Any]]:
    """K joists in dotted keys. No two share a span, and about one in ten has a mistake."""
    pick = random.Random(seed)

    def mostly(usual: Any, slip: Any) -> Any:
        return slip if pick.random() < 0.01 else usual

    for number in range(count):
        depth = pick.choice(list(SECTIONS))
        span = depth * mostly(pick.uniform(1.0, 1.45), 2.1)
        rows = mostly(3, 1)
        yield {
            "mark": f"J{number + 1}",
            "designation": f"{depth}K{pick.choice(SECTIONS[depth])}",
            "span": f"{span:.8f} ft",
            "spacing": f"{pick.uniform(3, 5):.4f} ft",
            "use": pick.choice(["roof", "floor"]),
            "loads.dead": f"{pick.uniform(10, 20):.2f} psf",
            "loads.live": f"{mostly(pick.uniform(16, 25), 110):.2f} psf",
            "ends.support": pick.choice(["steel", "steel", "masonry"]),
            "ends.bearing_length": f"{mostly(pick.uniform(4, 6), 2):.3f} in",
            "ends.seat_depth": "2.5 in",
            "ends.plate.width": f"{mostly(8, 6)} in",
            "ends.plate.setback": f"{mostly(0.5, 1)} in",
            "ends.welds.count": 2,
            "ends.welds.size": "0.125 in",
            "ends.welds.length": f"{mostly(2.5, 1)} in",
            "bridging.top_rows": rows,
            "bridging.bottom_rows": mostly(rows, 0),
            "bridging.bolted_diagonal_rows": 1,
            "bridging.anchored": mostly(True, False),
            "deck.attachment_spacing": f"{mostly(pick.uniform(6, 36), 48):.2f} in",
            "deck.attachment_force": f"{pick.uniform(100, 300):.1f} plf",
        }


def nested(dotted: Mapping[str, Any]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for key, value in dotted.items():
        *path, last = key.split(".")
        node = tree
        for step in path:
            node = node.setdefault(step, {})
        node[last] = value
    return tree


def best_times(rivals: Mapping[str, Callable[[], object]], repeats: int) -> dict[str, float]:
    """Each rival's least processor time. They take turns, so a busy spell hits them all."""
    best = dict.fromkeys(rivals, float("inf"))
    for _ in range(repeats):
        for name, work in rivals.items():
            gc.collect()
            start = time.process_time()
            work()
            best[name] = min(best[name], time.process_time() - start)
    return best


def against(label: str, ratio: float, target: float, at_least: bool) -> None:
    met = ratio >= target if at_least else ratio <= target
    bound = "at least" if at_least else "at most"
    print(f"{label}: {ratio:.2f}x (target: {bound} {target:g}x; {'met' if met else 'MISSED'})")
