clause: "5.10"
topic: deflection
define:
  deflection_ratio: 360 if use == "floor" or plaster_ceiling else 240
  deflection_limit: sloped_span / deflection_ratio
  # The table's live load deflects the joist by 1/360 of its span. The live load of a load/load
  # designation is the one that the manufacturer holds to this clause's limit, whichever that is,
  # so it is not raised for a roof.
  live_load_capacity: >-
    designated_live_load if form == "load_load"
    else tabulated(min(table_live_load * 360 / deflection_ratio, table_total_load))
  uniform_live_load: normal(live_load)
  has_uneven_loads: has_point_loads or states_load_effects

  # Live loads whose greatest moment is M deflect a span by at most ML²/8EI, as a uniform load of
  # 9.6 M/L² would, and by at least half of that.
  load_from_live_moment: 9.6 * within(loads.live_moment, 0, loads.moment) / sloped_span ** 2
  listed_live_load: normal(deflecting_load(sloped_span))
  # The uniform load that deflects the member as far as all of its live loads do.
  equivalent_live_load: >-
    max(within(listed_live_load, 0, load_from_live_moment), load_from_live_moment
    * within(unknown("a moment alone only bounds the deflection; list all of the loads"), 0.5, 1))
    if has_unlisted_loads else listed_live_load

  # SJI's approximations, from the 1994 Joist Girder text. The 1.15 allows for the webs.
  truss_deflection(load, inertia): 1.15 * 5 * load * sloped_span ** 4 / (384 * 29000 ksi * inertia)
  girder_inertia: 0.027 in4 * panels * (asd_panel_load / 1 kip) * (sloped_span / 1 ft) * (depth / 1 in)
  girder_live_load: >-
    max(listed_girder_live_load, unknown("its listed loads do not give its stated moment, reaction or peak load"))
    if has_unlisted_loads else listed_girder_live_load
  listed_girder_live_load: >-
    normal(heavier(live_load, joist_live_reactions / panel_length)
    + (panel_point_load(0, 1) / panel_length if has_point_loads else 0))
  kcs_deflection: truss_deflection(equivalent_live_load, kcs_inertia)
  girder_deflection: truss_deflection(girder_live_load, girder_inertia)
given: {use: floor}
rules:
  - id: deflection
    title: Live load deflection is within its limit
    when: rated_by == "uniform load" and not has_uneven_loads
    require: uniform_live_load <= live_load_capacity
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    given: {designation: 20K7, span: 30 ft}  # 374 plf in all, and 242 plf for 1/360
    examples:
      - pass: {loads: {live: 242 plf}}
      - fail: {loads: {live: 243 plf}}
      - pass: {use: roof, loads: {live: 363 plf}}
      - fail: {use: roof, loads: {live: 364 plf}}
      - fail: {use: roof, plaster_ceiling: true, loads: {live: 243 plf}}
      - pass: {method: LRFD, loads: {live: 242 plf}}
      - fail: {method: LRFD, loads: {live: 243 plf}}
      # 1.5 × 266 plf would be more than the 371 plf that a 22K6 carries.
      - pass: {designation: 22K6, use: roof, loads: {live: 371 plf}}
      - fail: {designation: 22K6, use: roof, loads: {live: 372 plf}}
      # At 3 in 4, 24 ft on plan is 30 ft, and 302.5 plf has a normal part of 242 plf.
      - pass: {span: 24 ft, slope: "3:4", loads: {live: 302.5 plf}}
      - fail: {span: 24 ft, slope: "3:4", loads: {live: 302.6 plf}}
      - pass: {designation: 24K300/175, loads: {live: 175 plf}}
      - fail: {designation: 24K300/175, use: roof, loads: {live: 176 plf}}
      - undetermined: {pitch: 0.501 in/ft, loads: {live: 1 plf}}
      - not_applicable: {designation: 22KCS3}
      - not_applicable: {loads: {point: [{load: 100 lb}]}}

  - id: deflection-with-point-loads
    title: With its point loads, the joist's live load deflection is within its limit
    when: rated_by == "uniform load" and has_uneven_loads
    require: equivalent_live_load <= live_load_capacity
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    given: {designation: 20K7, span: 30 ft}
    examples:
      # P at midspan deflects a span as 1.6 P/L does: 750 lb is 40 plf.
      - pass: {loads: {live: 202 plf, point: [{load: 750 lb, at: 15 ft, kind: live}]}}
      - fail: {loads: {live: 202 plf, point: [{load: 751 lb, at: 15 ft, kind: live}]}}
      - pass: {loads: {live: 242 plf, point: [{load: 751 lb, at: 15 ft, kind: dead}]}}
      - undetermined: {loads: {live: 202 plf, point: [{load: 751 lb, at: 15 ft}]}}
      # 242 plf on 30 ft gives 326.7 in-kip. Any more is from a load that is not listed.
      - pass: {loads: {live: 242 plf, live_moment: 326.7 in-kip}}
      - undetermined: {loads: {live: 242 plf, live_moment: 326.8 in-kip}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, peak_uniform: 201 plf}}
      - not_applicable: {loads: {live: 242 plf}}
      - not_applicable: {designation: 22KCS3, loads: {point: [{load: 100 lb}]}}

  - id: kcs-deflection
    title: The KCS joist's live load deflection is within its limit
    when: rated_by == "moment and shear"
    require: kcs_deflection <= deflection_limit
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    given: {designation: 22KCS3, span: 40 ft}
    examples:
      # 480/360 in × 384 × 29,000 ksi × 251 in⁴ / (1.15 × 5 × 480⁴ in⁴) = 146.52 plf.
      - pass: {loads: {live: 146.517713366 plf}}
      - fail: {loads: {live: 146.6 plf}}
      # 146.52 plf × (40 ft)² / 9.6 = 293.04 in-kip.
      - pass: {loads: {live_moment: 293 in-kip}}
      - undetermined: {loads: {live_moment: 294 in-kip}}
      - undetermined: {loads: {live_moment: 586 in-kip}}
      - fail: {loads: {live_moment: 587 in-kip}}
      - pass: {loads: {moment: 293 in-kip}}
      - undetermined: {loads: {moment: 625 in-kip}}
      - undetermined: {loads: {dead: 50 plf, live: 50 plf, moment: 625 in-kip}}
      - not_applicable: {designation: 22K6}

  - id: girder-deflection
    title: The Joist Girder's live load deflection is within its limit
    when: series == "girder"
    require: girder_deflection <= deflection_limit
    capacity: true
    fix: Use a deeper girder, or specify the moment of inertia that it needs.
    given: {designation: 48G8N8.8K, span: 50 ft}
    examples:
      # I = 0.027 × 8 × 8.8 × 50 × 48 = 4,561.92 in⁴, so 1,363.43 plf deflects it by 600/360 in.
      - pass: {loads: {live: 1363.43373913 plf}}
      - fail: {loads: {live: 1363.5 plf}}
      - pass: {designation: 48G8N13.2F, loads: {live: 1363.4 plf}}
      - fail: {designation: 48G8N13.2F, loads: {live: 1363.5 plf}}
      # 625 lb on a panel point is taken as 625 lb on each: 100 plf.
      - pass: {loads: {dead: 0 plf, live: 1263.4 plf, point: [{load: 625 lb, at: 25 ft, kind: live}, {load: 625 lb, at: 25 ft, kind: dead}]}}
      - fail: {loads: {live: 1263.5 plf, point: [{load: 625 lb, at: 25 ft, kind: live}]}}
      # Joists of 40 ft on both sides: 213 plf × 40 ft / 6.25 ft = 1,363.2 plf.
      - pass:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {live: 213 plf}, ends: {bears_on: J1}}]
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {live: 213.1 plf}, ends: {bears_on: J1}}]
      - undetermined: {loads: {live: 800 plf, moment: 5000 in-kip}}
      # 800 plf on 50 ft gives 3,000 in-kip.
      - pass: {loads: {live: 800 plf, live_moment: 3000 in-kip}}
      - undetermined: {loads: {live: 800 plf, live_moment: 3001 in-kip}}
      - not_applicable: {designation: 22K6}
