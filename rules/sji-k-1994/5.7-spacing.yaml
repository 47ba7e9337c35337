# K joists, against the uniform load of their table or designation.
clause: "5.7"
topic: strength
define:
  total_load: combined_asd_load
  # A load/load designation is later than this edition. It is taken as a joist made for that load.
  load_capacity: on_slope(nominal(designated_total_load) if form == "load_load" else table_load)
  # No joist carries more than the cap where the table has no row.
  table_load: within(table_total_load, 0, uniform_load_cap)

  # The special loads of an SP joist, or of one with a load diagram, are the manufacturer's.
  has_special_loads_to_check: has_special_loads and not made_for_special_loads
  listed_moment: greatest_moment(span, "ASD")
  listed_shear: greatest_shear(span, "ASD")
  listed_reaction: greater_reaction(span, "ASD")
  listed_peak_load: peak_load(span, "ASD") if has_distributed_loads else total_load
  states_moment_or_reaction: stated(loads.moment) or stated(loads.reaction)
  states_load_effects: states_moment_or_reaction or stated(loads.live_moment) or stated(loads.peak_uniform)
  # The plan states a moment, a reaction or a peak load that its listed loads are not known to reach.
  has_unlisted_loads: >-
    states_load_effects and not recorded(listed_loads_reach_stated(span, "ASD"))
    or assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction is stated.")
  # A stated figure covers every load, unless the listed loads alone already give more.
  greater(given, listed): >-
    assume(max(nominal(given), within(listed, 0, given)),
    "A stated moment or reaction includes every load on its member.")
    if has_unlisted_loads else listed
  design_moment: greater(loads.moment, listed_moment)
  design_shear: greater(loads.reaction, listed_shear)
  # The uniform load that gives the greatest moment, or the one that gives the greater reaction.
  load_for_moment_and_reaction: max(8 * design_moment / span ** 2, 2 * design_shear / span)

  # The least uniform load whose moment and shear cover those of the loads all along the span. By
  # 4.4(b), no web is designed for less than a quarter of the end reaction.
  equivalent_uniform_load: covering_load(span, "ASD", least_shear_share)
  least_shear_share: 0.25
  nominal_equivalent_load: load_for_moment_and_reaction if has_unlisted_loads else uniform_equivalent(span, "ASD")
  is_sized_by_its_equivalent: form == "special" and states_equivalent and (has_special_loads or states_load_effects)
given: {designation: 22K6, span: 30 ft}  # 371 plf
rules:
  - id: load-capacity
    title: The joist carries its load
    fault: Overloaded
    when: rated_by == "uniform load" and not has_special_loads_to_check and not is_sized_by_its_equivalent
    require: total_load <= load_capacity
    under: governing_asd_combination
    capacity: true
    fix: Use a stronger joist or a closer spacing.
    suggest: [designation, spacing]
    examples:
      - pass: {loads: {dead: 171 plf, live: 200 plf}}
      - fail: {loads: {dead: 172 plf, live: 200 plf}}
      - pass: {method: LRFD, loads: {dead: 171 plf, live: 200 plf}}
      - fail: {method: LRFD, loads: {dead: 372 plf, live: 0 plf}}
      - pass: {designation: 8K1, span: 16 ft, loads: {dead: 146 plf, live: 100 plf}}
      - pass: {slope: 1/2 in/ft, loads: {dead: 171 plf, live: 200 plf}}
      - undetermined: {slope: 0.501 in/ft, loads: {dead: 0.5 plf, live: 0 plf}}
      - fail: {slope: 1 in/ft, loads: {dead: 372 plf}}
      - pass: {designation: 24K300/175, loads: {dead: 125 plf, live: 175 plf}}
      - fail: {designation: 24K300/175, loads: {dead: 126 plf, live: 175 plf}}
      - undetermined: {method: LRFD, designation: 24K300/175, loads: {dead: 0.5 plf, live: 0 plf}}
      - pass: {designation: 22K300/175, equivalent: 22KCS3, loads: {dead: 1 plf, live: 1 plf}}
      - not_applicable: {designation: 22KCS3}
      - not_applicable: {loads: {point: [{load: 100 lb}]}}
      - not_applicable: {designation: 22K6SP, equivalent: 22K6, loads: {moment: 100 in-kip}}
      - undetermined: {designation: 24K4, span: 20 ft, loads: {dead: 250 plf, live: 300 plf}}
      - fail: {designation: 24K4, span: 20 ft, loads: {dead: 250 plf, live: 301 plf}}
      - pass: {method: LRFD, loads: {dead: 171 plf, roof_live: 200 plf, snow: 200 plf}}
      - fail: {loads: {dead: 171 plf, roof_live: 200 plf, snow: 201 plf}}
      - pass: {loads: {dead: 171 plf, live: 200 plf, point: 9000 lb, load_diagram: true}}

  - id: load-envelope
    title: With its special loads, the joist stays within the moment and shear of its uniform load
    fault: Overloaded by special loads
    when: rated_by == "uniform load" and (has_special_loads or has_cantilever) and not made_for_special_loads
    require: equivalent_uniform_load <= load_capacity
    under: covering_combination(span, "ASD", least_shear_share)
    capacity: true
    fix: Use a stronger joist, a KCS joist, or an SP joist with a load diagram.
    suggest: [designation, spacing]
    examples:
      # 1,500 lb at midspan adds 750 lb of shear where the webs take 1/4 × 15 ft of uniform load: 200 plf.
      - pass: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 1500 lb, at: 15 ft}]}}
      - fail: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 1501 lb, at: 15 ft}]}}
      - not_applicable: {loads: {dead: 171 plf, live: 200 plf}}
      # A drift of 300 plf that falls to none in 6 ft adds 840 lb at its own end, as 56 plf would.
      - pass: {loads: {dead: 115 plf, snow: 200 plf, distributed: {kind: snow, end: 6 ft, load: 300 plf, end_load: 0 plf}}}
      - fail: {loads: {dead: 116 plf, snow: 200 plf, distributed: {kind: snow, end: 6 ft, load: 300 plf, end_load: 0 plf}}}
      - not_applicable: {loads: {point: 9000 lb, load_diagram: true}}

  # The load table sends uneven loads to 5.5 of the Code of Standard Practice: an SP joist is made
  # for its load diagram, and is sized from the table by its greatest moment and reaction.
  - id: special-joist-load
    title: An SP joist's moment and reaction are within those of its equivalent
    fault: Equivalent too weak
    when: rated_by == "uniform load" and is_sized_by_its_equivalent
    require: nominal_equivalent_load <= load_capacity
    capacity: true
    fix: Match it to a stronger joist, add joists, or use an LH-Series joist.
    given: {designation: 18K9SP, equivalent: 18K9}  # 402 plf: 542.7 in-kip and 6,030 lb
    examples:
      - pass: {loads: {moment: 542.7 in-kip, reaction: 6030 lb}}
      - fail: {loads: {moment: 542.8 in-kip, reaction: 6030 lb}}
      - fail: {loads: {moment: 542.7 in-kip, reaction: 6031 lb}}
      # 1,500 lb at midspan has the moment of 100 plf.
      - pass: {loads: {dead: 102 plf, live: 200 plf, point: [{load: 1500 lb, at: 15 ft}]}}
      - fail: {loads: {dead: 102 plf, live: 200 plf, point: [{load: 1501 lb, at: 15 ft}]}}
      - not_applicable: {loads: {dead: 102 plf, live: 200 plf}}

  - id: stated-moment-and-reaction
    title: A stated moment and reaction are within those of the joist's uniform load
    fault: Overloaded
    when: rated_by == "uniform load" and states_load_effects and not made_for_special_loads
    require: >-
      load_for_moment_and_reaction <= load_capacity
      and (not has_unlisted_loads
      or unknown("only a KCS or SP joist can be judged by its moment and reaction; list all of the loads"))
    needs: its loads listed
    capacity: true
    fix: Use a stronger joist, a KCS joist, or an SP joist with a load diagram.
    suggest: [designation]
    examples:
      # 371 plf on 30 ft: 500.85 in-kip and 5,565 lb.
      - pass: {loads: {dead: 171 plf, live: 200 plf, moment: 500.85 in-kip, reaction: 5565 lb}}
      - undetermined: {loads: {moment: 500.85 in-kip, reaction: 5565 lb}}
      # 100 plf of live load gives 135 in-kip.
      - pass: {loads: {dead: 100 plf, live: 100 plf, live_moment: 135 in-kip, peak_uniform: 200 plf}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, live_moment: 135.1 in-kip}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, peak_uniform: 201 plf}}
      - fail: {loads: {moment: 501 in-kip}}
      - not_applicable: {loads: {dead: 171 plf, live: 200 plf}}

  - id: peak-load-cap
    title: No part of a standard joist is loaded past the cap
    fault: Over the uniform load cap
    when: has_distributed_loads and rated_by == "uniform load" and not made_for_special_loads
    require: listed_peak_load <= uniform_load_cap
    under: combination_for("peak", span, "ASD")
    capacity: true
    fix: Use a closer spacing, an LH-Series joist, or an SP joist with a load diagram.
    suggest: [spacing]
    examples:
      - pass: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 2 ft, load: 300 plf}}}
      - fail: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 2 ft, load: 301 plf}}}
      - not_applicable: {designation: 22K6SP, loads: {distributed: {load: 600 plf}}}

  - id: axial-force-and-end-moment
    title: An axial force or an end moment is given to the manufacturer
    fault: Not designed for frame forces
    when: (stated(loads.axial) and loads.axial > 0) or (stated(loads.end_moment) and loads.end_moment > 0)
    require: made_for_special_loads or unknown("no standard joist is rated for an axial force or an end moment")
    needs: SP in its designation, or loads.load_diagram
    examples:
      - pass: {loads: {axial: 16 kip, load_diagram: true}}
      - undetermined: {loads: {axial: 0.5 lb}}
      - undetermined: {loads: {end_moment: 0.5 in-lb}}
      - not_applicable: {loads: {axial: 0 kip, end_moment: 0 in-kip}}

  - id: carried-members-listed
    title: The reactions of the members that a joist carries are known
    fault: Carried loads not known
    when: carries_joists
    require: >-
      knows_carried_loads or has_point_loads or states_moment_or_reaction
      or unknown("other members bear on this joist; give their spans, loads and ends.at, or list their reactions under loads.point")
    needs: their reactions among its loads
    given: {members: [{mark: J2, designation: 10K1, ends: {bears_on: J1}}]}
    examples:
      - pass: {loads: {point: [{load: 900 lb, at: 10 ft}]}}
      - pass: {loads: {moment: 100 in-kip}}
      - pass: {loads: {reaction: 1 kip}}
      - pass:
          members: [{mark: J2, designation: 10K1, span: 10 ft, quantity: 1, loads: {dead: 50 plf, live: 50 plf}, ends: {bears_on: J1}}]
      - undetermined: {loads: {dead: 100 plf, live: 100 plf}}
      - not_applicable: {members: []}
