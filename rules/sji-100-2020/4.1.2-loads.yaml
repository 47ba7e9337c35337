clause: "4.1.2"
topic: strength
define:
  # The gravity combinations of ASCE 7: D + L in ASD, and the greater of 1.4D and 1.2D + 1.6L in
  # LRFD. Roof live load and snow have the same factors as L where they govern.
  dead_alone_factor: 1 if method == "ASD" else 1.4
  dead_factor: >-
    1 if method == "ASD"
    else assume(1.2, "LRFD loads are the greater of 1.4D and 1.2D + 1.6L (ASCE 7).")
  live_factor: 1 if method == "ASD" else 1.6
  combined(dead, live): >-
    dead + live if method == "ASD"
    else max(dead_alone_factor * dead, dead_factor * dead + live_factor * live)
  design_load: combined(dead_load, live_load)
  # The LRFD tables are the ASD tables times 1.5.
  method_factor: 1 if method == "ASD" else 1.5

  listed_moment: >-
    normal(max(span_moment(sloped_span, dead_alone_factor, 0),
    span_moment(sloped_span, dead_factor, live_factor)))
  listed_reaction: >-
    normal(max(span_reaction(sloped_span, dead_alone_factor, 0),
    span_reaction(sloped_span, dead_factor, live_factor)))
  states_load_effects: >-
    stated(loads.moment) or stated(loads.reaction) or stated(loads.live_moment) or stated(loads.peak_uniform)
  # The plan states a moment, a reaction or a peak load that its listed loads are not known to reach.
  has_unlisted_loads: >-
    (stated(loads.moment) and not recorded(loads.moment <= listed_moment))
    or (stated(loads.reaction) and not recorded(loads.reaction <= listed_reaction))
    or (stated(loads.live_moment) and not recorded(loads.live_moment <= normal(span_moment(sloped_span, 0, 1))))
    or (stated(loads.peak_uniform) and not recorded(loads.peak_uniform <= design_load))
    or assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction is stated.")
  # A stated figure covers every load, unless the listed loads alone already give more.
  greater(given, listed): >-
    assume(max(given, within(listed, 0, given)),
    "A stated moment or reaction includes every load on its member.")
    if has_unlisted_loads else listed
  design_moment: greater(loads.moment, listed_moment)
  design_shear: greater(loads.reaction, listed_reaction)
rules:
  - id: point-load-on-chord
    title: A point load between panel points is small, or is provided for
    for: point
    when: series != "substitute"
    # A load whose exact place is given is the manufacturer's to design for, unless the plan says
    # that the bare chord carries it.
    require: >-
      (point.load_in_panel <= 100 lb and not point.eccentric)
      or (assume(true, "The manufacturer designs the chord for each point load whose place is stated.")
      if stated(point.at) and not stated(point.carried_by)
      else point.carried_by in ("panel_point", "added_web"))
    needs: its exact place, a panel point or an added web, unless it is concentric and its panel takes at most 100 lb
    fix: Move the load to a panel point, add a web member under it, or give the manufacturer its exact place.
    given: {designation: 22K6, span: 30 ft}
    examples:
      - pass: {loads: {point: [{load: 100 lb, carried_by: chord}]}}
      - fail: {loads: {point: [{load: 101 lb, carried_by: chord}]}}
      - fail: {loads: {point: [{load: 50 lb, carried_by: chord, eccentric: true}]}}
      - undetermined: {loads: {point: [{load: 101 lb}]}}
      - pass: {loads: {point: 100 lb}}
      - undetermined: {loads: {point: [50 lb, 51 lb]}}
      - fail: {loads: {point: {load: 101 lb, carried_by: chord}}}
      - pass: {loads: {point: [{load: 900 lb, at: 10 ft}]}}
      - fail: {loads: {point: [{load: 900 lb, at: 10 ft, carried_by: chord}]}}
      - pass: {loads: {point: [{load: 900 lb, carried_by: added_web}]}}
      - not_applicable: {designation: 2.5K2, span: 8 ft, loads: {point: [{load: 900 lb}]}}
      # Two loads of 60 lb, 2 ft apart, can share a panel of 24 in but not one of 23 in.
      - fail:
          loads:
            chord_panel: 24 in
            point: [{load: 60 lb, at: 10 ft, carried_by: chord}, {load: 60 lb, at: 12 ft, carried_by: chord}]
      - pass:
          loads:
            chord_panel: 23 in
            point: [{load: 60 lb, at: 10 ft, carried_by: chord}, {load: 60 lb, at: 12 ft, carried_by: chord}]
      - undetermined:
          loads:
            point: [{load: 60 lb, at: 10 ft, carried_by: chord}, {load: 60 lb, at: 12 ft, carried_by: chord}]
