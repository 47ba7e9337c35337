"""What rules are about, in the order that reports list them."""

TOPICS = (
    "span",
    "strength",
    "deflection",
    "bearing",
    "bridging",
    "connections",
    "deck",
    "erection",
    "fabrication",
    "documents",
)
