# A girder's designation states the load that each panel point carries.
clause: "1006"
topic: strength
define:
  # This edition has no load factors to take off a factored figure. All that is known is that the
  # nominal one is no greater.
  unfactored_from(figure): >-
    within(unknown("the 1994 edition is ASD only; use a K designation and unfactored figures, with method ASD"),
    0, figure)
  nominal(figure): figure if method == "ASD" else unfactored_from(figure)
  panel_capacity: >-
    unknown("the designation of this special girder states no panel load") if not stated(panel_load)
    else unfactored_from(panel_load) if factored_designation else panel_load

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
  load_per_panel_point: from_floor + panel_point_load(1, 1) if has_point_loads else from_floor

  # The plan states a moment, a reaction or a peak load that its listed loads are not known to reach.
  has_unlisted_loads: >-
    (stated(loads.moment) and not recorded(loads.moment <= span_moment(span, 1, 1)))
    or (stated(loads.reaction) and not recorded(loads.reaction <= span_reaction(span, 1, 1)))
    or (stated(loads.live_moment) and not recorded(loads.live_moment <= span_moment(span, 0, 1)))
    or (stated(loads.peak_uniform) and not recorded(loads.peak_uniform <= dead_load + live_load))
    or assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction is stated.")
  rated_uniform_load: panel_capacity / panel_length
given: {designation: 48G8N8.8K, span: 50 ft}
rules:
  - id: girder-panel-load
    title: The girder carries the load on its panel points
    require: load_per_panel_point <= panel_capacity
    capacity: true
    fix: Specify the girder for a panel load of at least {load_per_panel_point:kip}.
    examples:
      # 35.2 psf × 40 ft × 6.25 ft = 8,800 lb.
      - pass: {spacing: 40 ft, loads: {dead: 15.2 psf, live: 20 psf}}
      - fail: {spacing: 40 ft, loads: {dead: 15.21 psf, live: 20 psf}}
      - pass: {method: LRFD, loads: {dead: 608 plf, live: 800 plf}}
      - fail: {method: LRFD, loads: {dead: 609 plf, live: 800 plf}}
      - undetermined: {designation: 48G8N13.2F, loads: {dead: 1 plf, live: 1 plf}}
      - fail: {designation: 48G8N8.8F, loads: {dead: 609 plf, live: 800 plf}}
      - undetermined: {designation: 48G8NSP, loads: {dead: 1 plf, live: 1 plf}}
      # 8,750 lb, and half of each load that is midway between two panel points.
      - pass: {loads: {dead: 600 plf, live: 800 plf, point: [{load: 100 lb, at: 9.375 ft}]}}
      - fail: {loads: {dead: 600 plf, live: 800 plf, point: [{load: 51 lb, at: 9.375 ft, kind: dead}, {load: 50 lb, at: 9.375 ft, kind: live}]}}
      # Joists of 40 ft with 220 plf put 4,400 lb on each side.
      - pass:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 96 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          self_weight: 1 plf
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          loads: {dead: 1409 plf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      # A stated reaction is factored in an LRFD plan, so it cannot show an overload.
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {reaction: 4401 lb}, ends: {bears_on: J1}}]
      - undetermined:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {reaction: 4401 lb}, ends: {bears_on: J1}}]
      - pass:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {dead: 95 plf, live: 125 plf, reaction: 4400 lb}, ends: {bears_on: J1}}]
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {dead: 96 plf, live: 125 plf, reaction: 1 lb}, ends: {bears_on: J1}}]
      - pass:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]

  - id: stated-moment-and-reaction
    title: A stated moment and reaction are within those of the panel loads
    when: stated(loads.moment) or stated(loads.reaction) or stated(loads.live_moment) or stated(loads.peak_uniform)
    require: >-
      (not stated(loads.moment) or nominal(loads.moment) <= rated_uniform_load * span ** 2 / 8)
      and (not stated(loads.reaction) or nominal(loads.reaction) <= rated_uniform_load * span / 2)
      and (not has_unlisted_loads or unknown("a girder cannot be judged by its moment and reaction; list all of the loads"))
    needs: its loads listed
    capacity: true
    fix: Specify a greater panel load, or a special girder with a load diagram.
    examples:
      # 8.8 kip every 6.25 ft is 1,408 plf: 5,280 in-kip and 35.2 kip.
      - pass: {loads: {dead: 608 plf, live: 800 plf, moment: 5280 in-kip, reaction: 35.2 kip}}
      - fail: {loads: {moment: 5281 in-kip}}
      - fail: {loads: {reaction: 35.3 kip}}
      # 1,000 plf gives 3,750 in-kip and 25 kip.
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, moment: 3751 in-kip}}
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, reaction: 25.1 kip}}
      - pass: {loads: {dead: 500 plf, live: 500 plf, live_moment: 1875 in-kip, peak_uniform: 1000 plf}}
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, live_moment: 1876 in-kip}}
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, peak_uniform: 1001 plf}}
      - not_applicable: {loads: {dead: 608 plf, live: 800 plf}}

  # A girder's spacing is the width of floor that it carries. One as narrow as a panel is most
  # likely the spacing of its joists, and would hide most of the load.
  - id: girder-tributary-width
    title: The girder's spacing is a tributary width
    when: loads_by_area and not carries_joists
    require: >-
      spacing > panel_length + spacing_tolerance
      or unknown("a girder's spacing is the width that it carries, not the spacing of its joists; correct it, or give the loads by length")
    examples:
      - pass: {spacing: 6 ft 4.01 in, loads: {live: 20 psf}}
      - undetermined: {spacing: 6 ft 4 in, loads: {live: 20 psf}}
      - not_applicable: {spacing: 6 ft 4 in, loads: {live: 800 plf}}
