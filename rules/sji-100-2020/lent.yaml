# Names that a firm's pack may borrow with `uses`. The rules here read the load path instead.
define:
  girder_weight: >-
    self_weight if stated(self_weight) or not carries_joists
    else assume(0, "The dead load of the joists on a girder allows for its weight, unless it states self_weight.")
  # These take the factors on dead and on live load.
  from_own_loads(dead, live): (dead * dead_load + live * live_load) * panel_length
  from_joists(dead, live): joist_reactions(dead, live) + dead * girder_weight * panel_length
  from_floor(dead, live): heavier(from_own_loads(dead, live), from_joists(dead, live))
  on_panel_point(dead, live): >-
    from_floor(dead, live) + panel_point_load(dead, live) if has_point_loads else from_floor(dead, live)
  # A girder's own dead and live load, and the joists that bear on it, are two accounts of the
  # same floor. Where the plan has both, the heavier governs. Loads by area with no width to act on
  # are most often the plan's defaults, which are meant for the joists.
  heavier(own, carried): >-
    own if not carries_joists
    else assume(carried, "A girder with no uniform loads of its own carries only the joists that name it.")
    if not stated(loads.dead) and not stated(loads.live)
    else assume(carried, "A girder with only loads by area, and no spacing, carries only the joists that name it.")
    if not stated(dead_load) and not stated(live_load)
    else assume(max(carried, own),
    "A girder carries the joists that name it or its own uniform loads, whichever are heavier, and not both.")
  listed_girder_live_load: >-
    normal(heavier(live_load, joist_live_reactions / panel_length)
    + (panel_point_load(0, 1) / panel_length if has_point_loads else 0))
  load_from_live_moment: deflecting_load_of_moment(sloped_span)
