# A KCS joist has the same moment and shear capacity all along its span.
clause: "5.7"
topic: strength
when: rated_by == "moment and shear"
define:
  # Where only the moment is stated, no more uniform load than this could lie on the whole span.
  spread_load: within(listed_peak_load, 0, 8 * loads.moment / span ** 2)
  peak_uniform_load: >-
    max(nominal(loads.peak_uniform), spread_load) if stated(loads.peak_uniform)
    else assume(spread_load, "A KCS joist's uniform load is even along its span unless a peak is stated.")
  heaviest_point_load: greatest_point_load("ASD")
given: {designation: 22KCS3, span: 40 ft}  # 658 in-kip and 6,600 lb
rules:
  - id: kcs-moment
    title: The KCS joist carries its moment
    fault: Moment too great
    require: design_moment <= on_slope(kcs_moment)
    under: '"" if has_unlisted_loads else combination_for("moment", span, "ASD")'
    capacity: true
    fix: Use a stronger KCS joist, two side by side, or an LH-Series joist.
    suggest: [designation, spacing]
    examples:
      - pass: {loads: {moment: 658 in-kip}}
      - fail: {loads: {moment: 658.1 in-kip}}
      - pass: {method: LRFD, loads: {moment: 658 in-kip}}
      - undetermined: {method: LRFD, loads: {moment: 987 in-kip}}
      # 200 plf gives 480 in-kip, and 1,483 lb at midspan 177.96 more.
      - pass: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 1483 lb, at: 20 ft}]}}
      - fail: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 1484 lb, at: 20 ft}]}}
      # 275 plf gives 660 in-kip, whatever is stated.
      - fail: {loads: {dead: 275 plf, moment: 600 in-kip}}
      # The listed loads give a reaction of 4,000 lb, so some load is not listed.
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, reaction: 4001 lb}}
      - pass: {loads: {dead: 100 plf, live: 100 plf, reaction: 4000 lb}}
      - not_applicable: {designation: 22K6}

  - id: kcs-shear
    title: The KCS joist carries its shear
    fault: Shear too great
    require: design_shear <= on_slope(kcs_shear)
    under: '"" if has_unlisted_loads else combination_for("shear", span, "ASD")'
    capacity: true
    fix: Use a stronger KCS joist, two side by side, or an LH-Series joist.
    suggest: [designation, spacing]
    examples:
      - pass: {loads: {reaction: 6600 lb}}
      - fail: {loads: {reaction: 6601 lb}}
      # 200 plf gives 4,000 lb, and 3,250 lb at 8 ft from an end 2,600 more.
      - pass: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 3250 lb, at: 32 ft}]}}
      - fail: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 3251 lb, at: 32 ft}]}}
      - pass: {loads: {dead: 100 plf, live: 100 plf, moment: 480 in-kip}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, moment: 481 in-kip}}
      # With a cantilever of 10 ft, each plf gives 20 + 10²/80 = 21.25 lb of shear.
      - pass: {loads: {dead: 110.5 plf, live: 200 plf}, extensions: [{kind: full_depth, length: 10 ft, end: left}]}
      - fail: {loads: {dead: 110.6 plf, live: 200 plf}, extensions: [{kind: full_depth, length: 10 ft, end: left}]}

  - id: kcs-uniform-load
    title: The KCS joist's uniform load is within the cap
    fault: Over the uniform load cap
    require: peak_uniform_load <= uniform_load_cap
    under: '"" if has_unlisted_loads else combination_for("peak", span, "ASD")'
    capacity: true
    fix: Use two KCS joists side by side, a closer spacing, or an LH-Series joist.
    suggest: [designation, spacing]
    examples:
      - pass: {loads: {dead: 250 plf, live: 300 plf}}
      - fail: {loads: {dead: 251 plf, live: 300 plf}}
      # 550 plf on 20 ft gives 330 in-kip.
      - pass: {span: 20 ft, loads: {moment: 330 in-kip}}
      - undetermined: {span: 20 ft, loads: {moment: 331 in-kip}}
      - fail: {loads: {moment: 600 in-kip, peak_uniform: 551 plf}}
      - pass: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 8 ft, load: 300 plf, end_load: 0 plf}}}
      - fail: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 8 ft, load: 301 plf, end_load: 0 plf}}}

  - id: kcs-point-load
    title: No point load exceeds the KCS joist's shear capacity
    fault: Point load too heavy
    when: has_special_loads_to_check and (has_point_loads or carries_joists)
    require: heaviest_point_load <= kcs_shear
    capacity: true
    fix: Use a stronger KCS joist, or share the load between two.
    suggest: [designation]
    examples:
      - pass: {loads: {point: [{load: 6600 lb}]}}
      - fail: {loads: {point: [{load: 3300 lb, at: 9 ft, kind: dead}, {load: 3301 lb, at: 9 ft, kind: live}]}}
      - not_applicable: {loads: {dead: 100 plf}}
