clause: "4.1.2"
topic: strength
define:
  # The uniform loads, in the heaviest of the combinations in 4.1.2-load-combinations.yaml.
  design_load: combined_load_on_slope if is_sloped else combined_load
  combined(dead, live): max(dead_alone_factor * dead, dead_factor * dead + live_factor * live)
  # The LRFD tables are the ASD tables times 1.5.
  method_factor: 1 if method == "ASD" else 1.5

  # The special loads of an SP joist, or of one with a load diagram, are the manufacturer's.
  has_special_loads_to_check: has_special_loads and not made_for_special_loads
  listed_moment: normal(greatest_moment(sloped_span, method))
  listed_shear: normal(greatest_shear(sloped_span, method))
  listed_reaction: normal(greater_reaction(sloped_span, method))
  listed_peak_load: normal(peak_load(sloped_span, method)) if has_distributed_loads else total_load
  states_load_effects: >-
    stated(loads.moment) or stated(loads.reaction) or stated(loads.live_moment) or stated(loads.peak_uniform)
  # The plan states a moment, a reaction or a peak load that its listed loads are not known to reach.
  has_unlisted_loads: >-
    states_load_effects and not recorded(listed_loads_reach_stated(sloped_span, method))
    or assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction is stated.")
  # A stated figure covers every load, unless the listed loads alone already give more.
  greater(given, listed): >-
    assume(max(given, within(listed, 0, given)),
    "A stated moment or reaction includes every load on its member.")
    if has_unlisted_loads else listed
  design_moment: greater(loads.moment, listed_moment)
  design_shear: greater(loads.reaction, listed_shear)
rules:
  - id: point-load-on-chord
    title: A point load between panel points is small, or is provided for
    fault: Point load bends the chord
    for: point
    when: series != "substitute" and point.may_bend_chord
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
      - not_applicable: {loads: {point: {load: 900 lb, acts_at: any_panel_point}}}
      - not_applicable: {loads: {point: {load: 900 lb, kind: net_uplift}}}

  - id: axial-force-and-end-moment
    title: An axial force or an end moment is given to the manufacturer
    fault: Not designed for frame forces
    when: (stated(loads.axial) and loads.axial > 0) or (stated(loads.end_moment) and loads.end_moment > 0)
    require: made_for_special_loads or unknown("no standard joist is rated for an axial force or an end moment")
    needs: SP in its designation, or loads.load_diagram
    given: {designation: 22K6}
    examples:
      - pass: {loads: {axial: 16 kip, load_diagram: true}}
      - pass: {designation: 22K6SP, loads: {end_moment: 100 in-kip}}
      - undetermined: {loads: {axial: 0.5 lb}}
      - undetermined: {loads: {end_moment: 0.5 in-lb}}
      - not_applicable: {loads: {axial: 0 kip, end_moment: 0 in-kip}}
