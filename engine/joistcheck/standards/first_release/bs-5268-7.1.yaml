# What release 0.1 wrote otherwise. A table with no rows has today's.
define:
  plain_span: >-
    false if stated(loads.point) or stated(loads.moment) or stated(loads.reaction) or
    stated(extensions) or stated(pitch) and pitch > 0 else assume(true, "A timber joist is simply
    supported, with no pitch, partition or trimmer, unless one is stated.")
  outside_the_scope: not is_floor or not plain_span or slope > 0 or uplift_load > 0
