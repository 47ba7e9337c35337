# What release 0.1 wrote otherwise. A table with no rows has today's.
define:
  outside_the_scope: not is_floor or not plain_span or slope > 0 or uplift_load > 0
