clause: "1004.7"
topic: deflection
define:
  deflection_limit: span / (360 if use == "floor" or plaster_ceiling else 240)
  # The approximations of the introduction and of the example in 1006. The 1.15 allows for the webs.
  # The example rounds the panel load up to the table's; the designation's own is used here.
  girder_inertia: 0.027 in4 * panels * (panel_capacity / 1 kip) * (span / 1 ft) * (depth / 1 in)
  girder_deflection: 1.15 * 5 * girder_live_load * span ** 4 / (384 * 29000 ksi * girder_inertia)
  listed_girder_live_load: >-
    heavier(live_load, joist_live_reactions / panel_length)
    + (panel_point_load(0, 1) / panel_length if has_point_loads else 0)
  girder_live_load: >-
    max(listed_girder_live_load, unknown("its listed loads do not give its stated moment, reaction or peak load"))
    if has_unlisted_loads else listed_girder_live_load
rules:
  - id: girder-deflection
    title: Live load deflection is within its limit
    require: girder_deflection <= deflection_limit
    capacity: true
    fix: Use a deeper girder, or specify the moment of inertia that it needs.
    given: {designation: 48G8N8.8K, span: 50 ft, use: floor}
    examples:
      # I = 0.027 × 8 × 8.8 × 50 × 48 = 4,561.92 in⁴, so 1,363.43 plf deflects it by 600/360 in,
      # and 2,045.15 plf by 600/240 in.
      - pass: {loads: {live: 1363.4337391 plf}}
      - fail: {loads: {live: 1363.5 plf}}
      - pass: {use: roof, loads: {live: 2045.1 plf}}
      - fail: {use: roof, loads: {live: 2045.2 plf}}
      - fail: {use: roof, plaster_ceiling: true, loads: {live: 1363.5 plf}}
      # 625 lb on a panel point is taken as 625 lb on each: 100 plf.
      - pass: {loads: {live: 1263.4 plf, point: [{load: 625 lb, at: 25 ft, kind: live}, {load: 625 lb, at: 25 ft, kind: dead}]}}
      - fail: {loads: {live: 1263.5 plf, point: [{load: 625 lb, at: 25 ft, kind: live}]}}
      # Joists of 40 ft on both sides: 213.1 plf × 40 ft / 6.25 ft = 1,363.8 plf.
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {live: 213.1 plf}, ends: {bears_on: J1}}]
      - undetermined: {loads: {live: 800 plf, moment: 5000 in-kip}}
      - undetermined: {designation: 48G8N13.2F, loads: {live: 100 plf}}
