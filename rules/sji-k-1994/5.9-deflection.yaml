clause: "5.9"
topic: deflection
define:
  standard_deflection_ratio: 360 if use == "floor" or plaster_ceiling else 240
  deflection_ratio: >-
    max(standard_deflection_ratio, deflection_limit.live) if stated(deflection_limit.live)
    else assume(standard_deflection_ratio, "The deflection limit is the standard's unless a tighter one is stated.")
  deflection_limit: span / deflection_ratio
given: {use: floor, designation: 20K7, span: 30 ft}  # 374 plf in all, and 242 plf for 1/360
rules:
  - id: deflection
    title: Live load deflection is within its limit
    fault: Deflects too far
    when: rated_by == "uniform load" and not has_uneven_loads
    require: service_live_load <= live_load_capacity
    under: live_combination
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
      # For 1/480, 3/4 of the 242 plf. A looser limit than the standard's does not replace it.
      - pass: {deflection_limit: {live: 480}, loads: {live: 181.5 plf}}
      - fail: {deflection_limit: {live: 480}, loads: {live: 181.6 plf}}
      - fail: {deflection_limit: {live: 240}, loads: {live: 243 plf}}
      - pass: {designation: 24K300/160, deflection_limit: {live: 480}, loads: {live: 120 plf}}
      - undetermined: {designation: 24K300/160, deflection_limit: {live: 480}, loads: {live: 120.1 plf}}
      # At 14 ft a 14K1 has 550 plf in both columns, so the table hides how stiff it is.
      - pass: {designation: 14K1, span: 14 ft, deflection_limit: {live: 720}, loads: {live: 275 plf}}
      - undetermined: {designation: 14K1, span: 14 ft, deflection_limit: {live: 720}, loads: {live: 276 plf}}
      # 0.7 × 518.5 plf of ASCE 7-22's snow is 362.95 plf.
      - pass: {use: roof, load_standard: asce-7-22, loads: {snow: 518.5 plf}}
      - fail: {use: roof, load_standard: asce-7-22, loads: {snow: 518.6 plf}}
      - pass: {loads: {live: 242 plf, point: 9000 lb, load_diagram: true}}

  - id: deflection-with-point-loads
    title: With its special loads, the joist's live load deflection is within its limit
    fault: Deflects too far
    when: rated_by == "uniform load" and has_uneven_loads
    require: equivalent_live_load <= live_load_capacity
    under: deflecting_combination(span)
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
    fault: Deflects too far
    when: rated_by == "moment and shear"
    require: kcs_deflection <= on_slope(deflection_limit)
    under: deflecting_combination(span)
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
      - pass: {deflection_limit: {live: 720}, loads: {live: 73.2 plf}}
      - fail: {deflection_limit: {live: 720}, loads: {live: 73.3 plf}}

  - id: total-deflection
    title: Total load deflection is within the project's limit
    fault: Deflects too far in all
    when: stated(deflection_limit.total)
    require: total_deflection <= on_slope(span / deflection_limit.total)
    under: service_combination("total", span)
    capacity: true
    fix: Use a stiffer joist or a closer spacing.
    suggest: [designation, spacing]
    examples:
      # 242 plf deflects it by 1/360, so 363 plf by 1/240. At midspan, 750 lb is as 40 plf.
      - pass: {deflection_limit: &limit {total: 240}, loads: {dead: 163 plf, live: 200 plf}}
      - fail: {deflection_limit: *limit, loads: {dead: 164 plf, live: 200 plf}}
      - pass: {deflection_limit: *limit, method: LRFD, loads: {dead: 123 plf, live: 200 plf, point: {load: 750 lb, at: 15 ft}}}
      - fail: {deflection_limit: *limit, loads: {dead: 123 plf, live: 200 plf, point: {load: 751 lb, at: 15 ft}}}
      - undetermined: {deflection_limit: *limit, loads: {dead: 10 plf, live: 10 plf, moment: 400 in-kip}}
      # 146.52 plf deflects a 22KCS3 on 40 ft by 1/360, so 219.78 plf by 1/240.
      - pass: {deflection_limit: *limit, designation: 22KCS3, span: 40 ft, loads: {dead: 119.7 plf, live: 100 plf}}
      - fail: {deflection_limit: *limit, designation: 22KCS3, span: 40 ft, loads: {dead: 119.8 plf, live: 100 plf}}
      - pass: {deflection_limit: *limit, designation: 24K300/160, loads: {dead: 80 plf, live: 160 plf}}
      - undetermined: {deflection_limit: *limit, designation: 24K300/160, loads: {dead: 81 plf, live: 160 plf}}
      - not_applicable: {deflection_limit: {live: 480}}
      # Made for 1/180 under 300 plf, it takes 225 plf to 1/240; made for 1/360 under 160 plf, 240.
      - pass: {deflection_limit: *limit, designation: 24K300/100, designed_deflection: {total: 180}, loads: {dead: 125 plf, live: 100 plf}}
      - undetermined: {deflection_limit: *limit, designation: 24K300/100, designed_deflection: {total: 180}, loads: {dead: 126 plf, live: 100 plf}}
      - pass: {deflection_limit: *limit, designation: 24K300/160, use: roof, designed_deflection: {live: 360}, loads: {dead: 80 plf, live: 160 plf}}
      - undetermined: {deflection_limit: *limit, designation: 24K300/160, use: roof, designed_deflection: {live: 360}, loads: {dead: 81 plf, live: 160 plf}}
