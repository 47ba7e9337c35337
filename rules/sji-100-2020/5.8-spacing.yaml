# The load on each joist is no more than the design load of its designation and span. This file is
# for K, LH and DLH joists and joist substitutes, which are rated by a uniform load.
clause: "5.8"
topic: strength
define:
  total_load: normal(design_load)
  # A load/load designation is already in the terms of the plan's method.
  load_capacity: designated_total_load if form == "load_load" else method_factor * table_load
  # The K-Series table stops at 550 plf, so no K joist carries more where the table has no row.
  table_load: within(tabulated(table_total_load), 0, 550 plf) if series == "K" else tabulated(table_total_load)
  # 4.4.2: no web is designed for less than this share of the end reaction.
  least_shear_share: 0.25
  # The least uniform load whose moment and shear cover those of the loads, all along the span.
  equivalent_uniform_load: >-
    assume(normal(covering_load(sloped_span, method, least_shear_share)),
    "Where a special load reverses the shear near midspan, the manufacturer designs the webs for that.")
  rated_uniform_load: panel_capacity / panel_length if series == "girder" else load_capacity
given: {designation: 22K6, span: 30 ft}  # 371 plf in ASD, 556.5 plf in LRFD
rules:
  - id: load-capacity
    title: The joist carries its load
    fault: Overloaded
    when: rated_by == "uniform load" and not has_special_loads_to_check
    require: total_load <= load_capacity
    under: governing_combination
    capacity: true
    fix: Use a stronger joist or a closer spacing.
    suggest: [designation, load_load, spacing]
    examples:
      - pass: {loads: {dead: 171 plf, live: 200 plf}}
      - fail: {loads: {dead: 172 plf, live: 200 plf}}
      - fail: {loads: {dead: 372 plf}}
      - undetermined: {loads: {dead: 371 plf}}
      # 1.2 × 200 + 1.6 × 197.8125 = 556.5, and so is 1.4 × 397.5.
      - pass: {method: LRFD, loads: {dead: 200 plf, live: 197.8125 plf}}
      - fail: {method: LRFD, loads: {dead: 200 plf, live: 197.9 plf}}
      - pass: {method: LRFD, loads: {dead: 397.5 plf, live: 0 plf}}
      - fail: {method: LRFD, loads: {dead: 397.6 plf, live: 0 plf}}
      # At 3 in 4, 24 ft on plan is 30 ft, and 463.75 plf has a normal part of 371 plf.
      - pass: {span: 24 ft, slope: "3:4", loads: {dead: 263.75 plf, live: 200 plf}}
      - fail: {span: 24 ft, slope: "3:4", loads: {dead: 263.8 plf, live: 200 plf}}
      - pass: {designation: 24K300/175, loads: {dead: 125 plf, live: 175 plf}}
      - fail: {designation: 24K300/175, loads: {dead: 126 plf, live: 175 plf}}
      - fail: {method: LRFD, designation: 24K300/175, loads: {dead: 125 plf, live: 175 plf}}
      - pass: {designation: 22K300/175, equivalent: 22KCS3, loads: {dead: 1 plf, live: 1 plf}}
      - pass: {designation: 22KSP, equivalent: 22K6, loads: {dead: 171 plf, live: 200 plf}}
      - pass: {pitch: 1/2 in/ft, loads: {dead: 171 plf, live: 200 plf}}
      - undetermined: {pitch: 0.501 in/ft, loads: {dead: 171 plf, live: 200 plf}}
      - undetermined: {designation: 22K13, loads: {dead: 1 plf, live: 1 plf}}
      - undetermined: {designation: 60DLH14, span: 100 ft, loads: {dead: 1 plf, live: 1 plf}}
      - not_applicable: {designation: 22KCS3}
      - not_applicable: {designation: 48G8N8.8K}
      - not_applicable: {loads: {point: [{load: 100 lb}]}}
      # The table has no row for a 24K4 at 20 ft, or for a 22K13.
      - undetermined: {designation: 22K13, loads: {dead: 250 plf, live: 300 plf}}
      - fail: {designation: 24K4, span: 20 ft, loads: {dead: 250 plf, live: 301 plf}}
      - undetermined: {designation: 32LH09, span: 20 ft, loads: {dead: 9000 plf, live: 300 plf}}
      # Roof live load and snow do not act together; 0.7 × 300 plf of ASCE 7-22's snow is 210 plf.
      - pass: {loads: {dead: 171 plf, roof_live: 200 plf, snow: 200 plf}}
      - fail: {loads: {dead: 171 plf, roof_live: 200 plf, snow: 201 plf}}
      - pass: {load_standard: asce-7-22, loads: {dead: 161 plf, snow: 300 plf}}
      - fail: {load_standard: asce-7-22, loads: {dead: 161 plf, snow: 301 plf}}
      # Snow is on plan: at 3 in 4, 0.8² × 250 plf and 0.8 × 263.75 plf make 371 plf.
      - pass: {span: 24 ft, slope: "3:4", loads: {dead: 263.75 plf, snow: 250 plf}}
      - fail: {span: 24 ft, slope: "3:4", loads: {dead: 263.75 plf, snow: 250.1 plf}}
      - pass: {designation: 22K6SP, equivalent: 22K6, loads: {dead: 171 plf, live: 200 plf, point: 9000 lb}}

  - id: load-envelope
    title: With its special loads, the joist stays within the moment and shear of its uniform load
    fault: Overloaded by special loads
    when: rated_by == "uniform load" and (has_special_loads or has_cantilever) and not made_for_special_loads
    require: equivalent_uniform_load <= load_capacity
    under: covering_combination(sloped_span, method, least_shear_share)
    capacity: true
    fix: Use a stronger joist, a KCS joist, or a special joist with a load diagram.
    suggest: [designation, load_load, spacing]
    examples:
      # 1,500 lb at midspan adds 750 lb of shear where the webs take 1/4 × 15 ft of uniform load:
      # 200 plf. Its moment is that of only 100 plf.
      - pass: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 1500 lb, at: 15 ft}]}}
      - fail: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 1501 lb, at: 15 ft}]}}
      # 2,000 lb at the quarter point adds 1,500 lb of shear, 7.5 ft from midspan: 200 plf.
      - pass: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 2000 lb, at: 22.5 ft}]}}
      - fail: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 2001 lb, at: 22.5 ft}]}}
      # With no place, 1,200 lb does the most at 3/8 of the span: 5/8 × 1,200 / 3.75 ft = 200 plf.
      - pass: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 1200 lb}]}}
      - undetermined: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 1201 lb}]}}
      - undetermined: {loads: {dead: 71 plf, live: 100 plf, point: [{load: 10 lb, at: 31 ft}]}}
      # 1.4 × (197.5 + 200) = 556.5, and the 1 plf of live load does not join that combination.
      - pass: {method: LRFD, loads: {dead: 197.5 plf, live: 1 plf, point: [{load: 1500 lb, at: 15 ft, kind: dead}]}}
      - fail: {method: LRFD, loads: {dead: 197.6 plf, live: 1 plf, point: [{load: 1500 lb, at: 15 ft, kind: dead}]}}
      - not_applicable: {loads: {dead: 171 plf, live: 200 plf}}
      - not_applicable: {designation: 22KCS3, loads: {point: [{load: 100 lb}]}}
      # A drift of 300 plf that falls to none in 6 ft adds 840 lb at its own end, as 56 plf would.
      - pass: {loads: {dead: 115 plf, snow: 200 plf, distributed: {kind: snow, end: 6 ft, load: 300 plf, end_load: 0 plf}}}
      - fail: {loads: {dead: 116 plf, snow: 200 plf, distributed: {kind: snow, end: 6 ft, load: 300 plf, end_load: 0 plf}}}
      # An add-load must be carried at the worst place.
      - pass: {loads: {dead: 71 plf, live: 100 plf, add_load: 1200 lb}}
      - fail: {loads: {dead: 71 plf, live: 100 plf, add_load: 1201 lb}}
      # A cantilever of 7.5 ft adds 1/32 of the span's load to its shear: a quarter more at 3/8 of the span.
      - pass: {loads: {dead: 96.8 plf, live: 200 plf}, extensions: [{kind: full_depth, length: 7.5 ft, end: left}]}
      - fail: {loads: {dead: 96.9 plf, live: 200 plf}, extensions: [{kind: full_depth, length: 7.5 ft, end: left}]}
      - not_applicable: {loads: {dead: 171 plf, live: 200 plf}, extensions: [{type: S7, length: 2 ft}]}
      - not_applicable: {loads: {point: 9000 lb, load_diagram: true}}

  - id: stated-moment-and-reaction
    title: A stated moment and reaction are within those of the member's rated load
    fault: Overloaded
    when: states_load_effects and rated_by != "moment and shear" and not made_for_special_loads
    require: >-
      design_moment <= rated_uniform_load * sloped_span ** 2 / 8
      and design_shear <= rated_uniform_load * sloped_span / 2
      and (not has_unlisted_loads
      or unknown("only a KCS joist can be judged by its moment and reaction; list all of the loads"))
    needs: its loads listed
    capacity: true
    fix: Use a stronger member, a KCS joist, or a special joist with a load diagram.
    suggest: [designation]
    examples:
      # 371 plf on 30 ft: 500.85 in-kip and 5,565 lb.
      - pass: {loads: {dead: 171 plf, live: 200 plf, moment: 500.85 in-kip, reaction: 5565 lb}}
      - undetermined: {loads: {moment: 500.85 in-kip, reaction: 5565 lb}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, reaction: 3001 lb}}
      # 100 plf of live load gives 135 in-kip.
      - pass: {loads: {dead: 100 plf, live: 100 plf, live_moment: 135 in-kip, peak_uniform: 200 plf}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, live_moment: 135.1 in-kip}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, peak_uniform: 201 plf}}
      - fail: {loads: {moment: 501 in-kip}}
      - fail: {loads: {reaction: 5566 lb}}
      # 8.8 kip every 6.25 ft is 1,408 plf, and 35.2 kip on 50 ft.
      - undetermined: {designation: 48G8N8.8K, span: 50 ft, loads: {reaction: 35.2 kip}}
      - fail: {designation: 48G8N8.8K, span: 50 ft, loads: {reaction: 35.3 kip}}
      - not_applicable: {loads: {dead: 171 plf, live: 200 plf}}
      - not_applicable: {designation: 22KCS3, loads: {moment: 501 in-kip}}
      - not_applicable: {designation: 22K6SP, loads: {moment: 501 in-kip}}

  - id: substitute-load-cap
    title: A joist substitute's uniform load is within the cap
    fault: Over the uniform load cap
    when: series == "substitute"
    require: total_load <= uniform_load_cap
    under: governing_combination
    capacity: true
    fix: Use a closer spacing.
    suggest: [designation, load_load, spacing]
    given: {designation: 2.5K2, span: 4 ft}
    examples:
      - pass: {loads: {dead: 250 plf, live: 300 plf}}
      - fail: {loads: {dead: 251 plf, live: 300 plf}}
      - pass: {loads: {dead: 4 kN/m, live: 4.02 kN/m}}
      - fail: {loads: {dead: 4 kN/m, live: 4.03 kN/m}}
      - not_applicable: {designation: 22K6}

  - id: peak-load-cap
    title: No part of a standard K-Series joist is loaded past the cap
    fault: Over the uniform load cap
    when: has_distributed_loads and series in ("K", "substitute") and form == "standard" and not made_for_special_loads
    require: listed_peak_load <= uniform_load_cap
    under: combination_for("peak", sloped_span, method)
    capacity: true
    fix: Use a closer spacing, an LH-Series joist, or a special joist with a load diagram.
    suggest: [designation, load_load, spacing]
    examples:
      - pass: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 2 ft, load: 300 plf}}}
      - fail: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 2 ft, load: 301 plf}}}
      - not_applicable: {designation: 24LH06, loads: {distributed: {load: 600 plf}}}
      - not_applicable: {designation: 22K6SP, loads: {distributed: {load: 600 plf}}}
      - not_applicable: {designation: 22K700/300, loads: {distributed: {load: 600 plf}}}

  - id: carried-members-listed
    title: The reactions of the members that a joist carries are known
    fault: Carried loads not known
    when: carries_joists and series != "girder"
    require: >-
      knows_carried_loads or has_point_loads or stated(loads.moment) or stated(loads.reaction)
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
      - not_applicable: {designation: 48G8N8.8K}
