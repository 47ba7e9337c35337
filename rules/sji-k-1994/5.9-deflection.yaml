clause: "5.9"
topic: deflection
define:
  deflection_ratio: 360 if use == "floor" or plaster_ceiling else 240
  deflection_limit: span / deflection_ratio
  # The table's live load deflects the joist by 1/360 of its span. That of a load/load designation
  # is already the one for this clause's limit, so it is not raised for a roof.
  live_load_capacity: >-
    on_slope(designated_live_load if form == "load_load"
    else min(table_live_load * 360 / deflection_ratio, table_total_load))
  has_uneven_loads: has_point_loads or states_load_effects

  # Live loads whose greatest moment is M deflect a span by at most ML²/8EI, as a uniform load of
  # 9.6 M/L² would, and by at least half of that.
  load_from_live_moment: 9.6 * within(loads.live_moment, 0, loads.moment) / span ** 2
  listed_live_load: deflecting_load(span)
  # The uniform load that deflects the joist as far as all of its live loads do.
  equivalent_live_load: >-
    max(within(listed_live_load, 0, load_from_live_moment), load_from_live_moment
    * within(unknown("a moment alone only bounds the deflection; list all of the loads"), 0.5, 1))
    if has_unlisted_loads else listed_live_load
  # The KCS table gives the gross moment of inertia. The 1.15 allows for the webs, as in SJI's
  # Joist Girder example.
  kcs_deflection: 1.15 * 5 * equivalent_live_load * span ** 4 / (384 * 29000 ksi * kcs_inertia)
given: {use: floor, designation: 20K7, span: 30 ft}  # 374 plf in all, and 242 plf for 1/360
rules:
  - id: deflection
    title: Live load deflection is within its limit
    when: rated_by == "uniform load" and not has_uneven_loads
    require: live_load <= live_load_capacity
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    examples:
      - pass: {loads: {live: 242 plf}}
      - fail: {loads: {live: 242.1 plf}}
      - pass: {use: roof, loads: {live: 363 plf}}
      - fail: {use: roof, loads: {live: 363.1 plf}}
      - fail: {use: roof, plaster_ceiling: true, loads: {live: 243 plf}}
      # 1.5 × 266 plf would be more than the 371 plf that a 22K6 carries.
      - fail: {designation: 22K6, use: roof, loads: {live: 372 plf}}
      - pass: {designation: 24K300/175, loads: {live: 175 plf}}
      - fail: {designation: 24K300/175, use: roof, loads: {live: 176 plf}}
      - undetermined: {slope: 1 in/ft, loads: {live: 100 plf}}
      - not_applicable: {designation: 22KCS3}
      - not_applicable: {loads: {point: [{load: 100 lb}]}}

  - id: deflection-with-point-loads
    title: With its point loads, the joist's live load deflection is within its limit
    when: rated_by == "uniform load" and has_uneven_loads
    require: equivalent_live_load <= live_load_capacity
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    examples:
      # P at midspan deflects a span as 1.6 P/L does: 750 lb is 40 plf.
      - pass: {loads: {live: 202 plf, point: [{load: 750 lb, at: 15 ft, kind: live}]}}
      - fail: {loads: {live: 202 plf, point: [{load: 751 lb, at: 15 ft, kind: live}]}}
      - not_applicable: {loads: {live: 242 plf}}

  - id: kcs-deflection
    title: The KCS joist's live load deflection is within its limit
    when: rated_by == "moment and shear"
    require: kcs_deflection <= on_slope(deflection_limit)
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    given: {designation: 22KCS3, span: 40 ft}
    examples:
      # 480/360 in × 384 × 29,000 ksi × 251 in⁴ / (1.15 × 5 × 480⁴ in⁴) = 146.52 plf.
      - pass: {loads: {live: 146.51771337 plf}}
      - fail: {loads: {live: 146.6 plf}}
      # 146.52 plf × (40 ft)² / 9.6 = 293.04 in-kip.
      - pass: {loads: {live_moment: 293 in-kip}}
      - undetermined: {loads: {live_moment: 294 in-kip}}
      - undetermined: {loads: {live_moment: 586 in-kip}}
      - fail: {loads: {live_moment: 587 in-kip}}
      - undetermined: {loads: {dead: 50 plf, live: 50 plf, moment: 625 in-kip}}
      - not_applicable: {designation: 22K6}
