"""Plans for the service's tests and benchmarks."""

import random

SPAN_RULE = "sji-100-2020/span-to-depth"


def roof(project=None, **spans):
    """16K2 joists, with these spans in feet by mark. SJI 100 5.2 allows 24 × 16 in = 32 ft."""
    members = [
        {"mark": mark, "designation": "16K2", "span": f"{span} ft"}
        for mark, span in (spans or {"J1": 33}).items()
    ]
    return {"project": project, "standards": ["sji-100-2020"], "members": members}


def seeded(seed, members):
    """No two plans, and no two members, are alike, so that nothing can be answered from a cache."""
    draw = random.Random(seed)
    designations = ["16K3", "18K5", "20K7", "22K6", "24K8", "26K9", "28K10", "30K12", "32LH09"]
    return {
        "project": f"Building {seed}",
        "defaults": {"use": "roof", "ends": {"support": "steel", "seat_depth": "2 1/2 in"}},
        "members": [
            {
                "mark": f"J{number}",
                "designation": draw.choice(designations),
                "span": f"{draw.uniform(18, 40):.3f} ft",
                "spacing": f"{draw.uniform(3, 6):.2f} ft",
                "loads": {"dead": f"{draw.uniform(12, 25):.1f} psf", "live": "25 psf"},
                "ends": {"bearing_length": f"{draw.uniform(2.3, 5):.2f} in"},
                "bridging": {"top_rows": draw.randint(1, 4), "bottom_rows": draw.randint(2, 4)},
            }
            for number in range(1, members + 1)
        ],
    }


DETAILS = [
    "use=roof",
    "spacing=5 ft",
    "ends.support=steel",
    "ends.bearing_length=2 1/2 in",
    "ends.seat_depth=2 1/2 in",
    "ends.welds.count=2",
    "ends.welds.size=1/8 in",
    "ends.welds.length=2 1/2 in",
    "bridging.top_rows=2",
    "bridging.bottom_rows=2",
    "bridging.bolted_diagonal_rows=0",
    "bridging.anchored=true",
    "bridging.horizontal_size=L1-1/2x1-1/2x7/64",
    "bridging.weld.size=1/8 in",
    "bridging.weld.length=1 1/2 in",
    "deck.kind=steel",
    "deck.attachment_spacing=12 in",
    "deck.attachment_force=300 plf",
]
"""All else that a 16K2 of 20 ft needs in order to pass. The K table gives it 368 plf."""
LIGHTER = {"map": ["Dead (plf)=ignore", "Live (plf)=ignore"]}
LIGHTER["set"] = ["loads.dead=100 plf", "loads.live=100 plf"]


def schedule(dead=400, quantity=1, **more):
    """One 16K2 of 20 ft under 200 plf of live load: overloaded, unless `dead` is 168 or less."""
    row = {"Mark": "J1", "Designation": "16K2", "Qty": quantity, "Span": "20 ft"}
    row |= {"Dead (plf)": dead, "Live (plf)": 200} | more
    return f"{','.join(row)}\n{','.join(map(str, row.values()))}\n".encode()


def loaded(project="Depot", dead=400, **member):
    """The same joist, as a plan."""
    loads = {"dead": f"{dead} plf", "live": "200 plf"} | member.pop("loads", {})
    joist = {"mark": "J1", "designation": "16K2", "span": "20 ft", "loads": loads} | member
    return {"project": project, "members": [joist]}
