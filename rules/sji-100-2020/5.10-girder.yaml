clause: "5.10"
topic: deflection
define:
  girder_inertia: 0.027 in4 * panels * (asd_panel_load / 1 kip) * (sloped_span / 1 ft) * (depth / 1 in)
  girder_live_load: >-
    max(listed_girder_live_load, unknown("its listed loads do not give its stated moment, reaction or peak load"))
    if has_unlisted_loads else listed_girder_live_load
  listed_girder_live_load: >-
    normal(heavier(live_load, joist_live_reactions / panel_length)
    + (panel_point_load(0, 1) / panel_length if has_point_loads else 0))
  girder_deflection: truss_deflection(girder_live_load, girder_inertia)
given: {use: floor}
rules:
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
