clause: "5.10"
topic: deflection
define:
  # SJI's approximation, from the 1994 Joist Girder text.
  girder_inertia: 0.027 in4 * panels * (asd_panel_load / 1 kip) * (sloped_span / 1 ft) * (depth / 1 in)
  with_unlisted(load): >-
    max(load, unknown("its listed loads do not give its stated moment, reaction or peak load"))
    if has_unlisted_loads else load
  girder_live_load: with_unlisted(normal(girder_live_deflecting_load(sloped_span)))
  girder_total_load: with_unlisted(normal(girder_total_deflecting_load(sloped_span)))
  girder_deflection: truss_deflection(girder_live_load, girder_inertia)
  girder_total_deflection: truss_deflection(girder_total_load, girder_inertia)
given: {designation: 48G8N8.8K, span: 50 ft, use: floor}
rules:
  - id: girder-deflection
    title: The Joist Girder's live load deflection is within its limit
    fault: Deflects too much
    when: series == "girder"
    require: girder_deflection <= deflection_limit
    under: service_combination("live", sloped_span)
    capacity: true
    fix: Use a deeper girder, or specify the moment of inertia that it needs.
    examples:
      # I = 0.027 × 8 × 8.8 × 50 × 48 = 4,561.92 in⁴, so 1,363.43 plf deflects it by 600/360 in,
      # 2,045.15 plf by 600/240 in, and 1,022.58 plf by 600/480 in.
      - pass: {loads: {live: 1363.43373913 plf}}
      - fail: {loads: {live: 1363.5 plf}}
      - pass: {use: roof, loads: {snow: 2045.1 plf}}
      - fail: {use: roof, loads: {snow: 2045.2 plf}}
      - fail: {use: roof, plaster_ceiling: true, loads: {live: 1363.5 plf}}
      - pass: {deflection_limit: {live: 480}, loads: {live: 1022.5 plf}}
      - fail: {deflection_limit: {live: 480}, loads: {live: 1022.6 plf}}
      - fail: {deflection_limit: {live: 180}, loads: {live: 1363.5 plf}}
      # P at midspan deflects a span as 1.6 P/L does: 3,125 lb is 100 plf.
      - pass: {loads: {live: 1263.4 plf, point: [{load: 3125 lb, at: 25 ft, kind: live}, {load: 625 lb, at: 25 ft, kind: dead}]}}
      - fail: {loads: {live: 1263.5 plf, point: [{load: 3125 lb, at: 25 ft, kind: live}]}}
      # Even panel loads are spread. Joists of 40 ft on both sides: 213 plf × 40 / 6.25 = 1,363.2 plf.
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
      - pass: {designation: 48G8N13.2F, loads: {live: 1363.4 plf}}
      - fail: {designation: 48G8N13.2F, loads: {live: 1363.5 plf}}
      - not_applicable: {designation: 22K6}

  - id: girder-total-deflection
    title: The Joist Girder's total load deflection is within the project's limit
    fault: Deflects too much
    when: series == "girder" and stated(deflection_limit.total)
    require: girder_total_deflection <= sloped_span / deflection_limit.total
    under: service_combination("total", sloped_span)
    capacity: true
    fix: Use a deeper girder, or specify the moment of inertia that it needs.
    given: {deflection_limit: {total: 360}}
    examples:
      - pass: {loads: {dead: 563.43373913 plf, live: 800 plf}}
      - fail: {loads: {dead: 563.5 plf, live: 800 plf}}
      - undetermined: {loads: {dead: 1 plf, live: 1 plf, moment: 5000 in-kip}}
      - not_applicable: {designation: 22K6}
