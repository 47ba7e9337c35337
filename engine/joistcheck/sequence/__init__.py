"""The order of erection that the rules allow, and the crew's sheet for it."""
