# Names that a firm's pack may borrow with `uses`. The rules here read the load path instead.
define:
  # With no dead or live load, what is left of the joists' reactions is what the plan states outright.
  carried_reactions: >-
    joist_reactions(1, 1) if recorded(joist_reactions(0, 0) == 0) else nominal(joist_reactions(1, 1))
  # As in the example, the dead load includes the girder's weight, unless that is stated apart.
  weight_on_panel: >-
    self_weight * panel_length if stated(self_weight) or not carries_joists
    else assume(0, "The dead load of the joists on a girder allows for its weight, unless it states self_weight.")
  # A girder's own dead and live load, and the joists that bear on it, are two accounts of the same
  # floor. Where the plan has both, the heavier governs.
  heavier(own, carried): >-
    own if not carries_joists
    else assume(max(carried, own),
    "A girder carries the joists that name it or its own uniform loads, whichever are heavier, and not both.")
    if stated(loads.dead) or stated(loads.live)
    else assume(carried, "A girder with no uniform loads of its own carries only the joists that name it.")
  from_floor: heavier((dead_load + live_load) * panel_length, carried_reactions + weight_on_panel)
  listed_girder_live_load: >-
    heavier(live_load, joist_live_reactions / panel_length)
    + (panel_point_load(0, 1) / panel_length if has_point_loads else 0)
