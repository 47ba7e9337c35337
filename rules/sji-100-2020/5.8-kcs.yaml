# A KCS joist has the same moment and shear capacity all along its span (1.4). Moments are worked
# out on the whole span, as in SJI's examples, not on the design length.
clause: "5.8"
topic: strength
when: rated_by == "moment and shear"
define:
  # Where only the moment is stated, no more uniform load than this could lie on the whole span.
  spread_load: within(listed_peak_load, 0, 8 * loads.moment / sloped_span ** 2)
  peak_uniform_load: >-
    max(normal(loads.peak_uniform), spread_load) if stated(loads.peak_uniform)
    else assume(spread_load, "A KCS joist's uniform load is even along its span unless a peak is stated.")
  heaviest_point_load: normal(greatest_point_load(method))
given: {designation: 22KCS3, span: 40 ft}  # 658 in-kip and 6,600 lb in ASD
rules:
  - id: kcs-moment
    title: The KCS joist carries its moment
    fault: Moment too great
    require: design_moment <= method_factor * kcs_moment
    under: '"" if has_unlisted_loads else combination_for("moment", sloped_span, method)'
    capacity: true
    fix: Use a stronger KCS joist, two side by side, or an LH-Series joist.
    suggest: [designation, load_load, spacing]
    examples:
      - pass: {loads: {moment: 658 in-kip}}
      - fail: {loads: {moment: 658.1 in-kip}}
      - pass: {method: LRFD, loads: {moment: 987 in-kip}}
      - fail: {method: LRFD, loads: {moment: 987.1 in-kip}}
      # 200 plf gives 480 in-kip, and 1,483 lb at midspan 177.96 more.
      - pass: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 1483 lb, at: 20 ft}]}}
      - fail: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 1484 lb, at: 20 ft}]}}
      # 1.4 × 293.75 plf gives 987 in-kip.
      - pass: {method: LRFD, loads: {dead: 293.75 plf, live: 1 plf}}
      - fail: {method: LRFD, loads: {dead: 293.8 plf, live: 1 plf}}
      # 275 plf gives 660 in-kip, whatever is stated.
      - fail: {loads: {dead: 275 plf, moment: 600 in-kip}}
      # The listed loads give a reaction of 4,000 lb, so some load is not listed.
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, reaction: 4001 lb}}
      - pass: {loads: {dead: 100 plf, live: 100 plf, reaction: 4000 lb}}
      # A drift that heavy adds a moment which the listed loads leave out.
      - undetermined: {loads: {dead: 170 plf, live: 100 plf, peak_uniform: 540 plf}}
      - undetermined: {designation: 22KCS6, loads: {moment: 1 in-kip}}
      - not_applicable: {designation: 22K6}

  - id: kcs-shear
    title: The KCS joist carries its shear
    fault: Shear too great
    require: design_shear <= method_factor * kcs_shear
    under: '"" if has_unlisted_loads else combination_for("shear", sloped_span, method)'
    capacity: true
    fix: Use a stronger KCS joist, two side by side, or an LH-Series joist.
    suggest: [designation, load_load, spacing]
    examples:
      - pass: {loads: {reaction: 6600 lb}}
      - fail: {loads: {reaction: 6601 lb}}
      # 200 plf gives 4,000 lb, and 3,250 lb at 8 ft from an end 2,600 more.
      - pass: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 3250 lb, at: 32 ft}]}}
      - fail: {loads: {dead: 100 plf, live: 100 plf, point: [{load: 3251 lb, at: 32 ft}]}}
      # 1.4 × 353.5 plf × 20 ft = 9,898 lb, against 9,900.
      - pass: {method: LRFD, loads: {dead: 353.5 plf, live: 1 plf}}
      - fail: {method: LRFD, loads: {dead: 353.6 plf, live: 1 plf}}
      - undetermined: {loads: {dead: 100 plf, live: 100 plf, moment: 481 in-kip}}
      # With a cantilever of 10 ft, each plf gives 20 + 10²/80 = 21.25 lb of shear.
      - pass: {loads: {dead: 110.5 plf, live: 200 plf}, extensions: [{kind: full_depth, length: 10 ft, end: left}]}
      - fail: {loads: {dead: 110.6 plf, live: 200 plf}, extensions: [{kind: full_depth, length: 10 ft, end: left}]}

  - id: kcs-uniform-load
    title: The KCS joist's uniform load is within the cap
    fault: Over the uniform load cap
    require: peak_uniform_load <= uniform_load_cap
    under: '"" if has_unlisted_loads else combination_for("peak", sloped_span, method)'
    capacity: true
    fix: Use two KCS joists side by side, a closer spacing, or an LH-Series joist.
    suggest: [designation, load_load, spacing]
    examples:
      - pass: {loads: {dead: 250 plf, live: 300 plf}}
      - fail: {loads: {dead: 251 plf, live: 300 plf}}
      # 1.2 × 287.5 + 1.6 × 300 = 825.
      - pass: {method: LRFD, loads: {dead: 287.5 plf, live: 300 plf}}
      - fail: {method: LRFD, loads: {dead: 288 plf, live: 300 plf}}
      # 550 plf on 20 ft gives 330 in-kip.
      - pass: {span: 20 ft, loads: {moment: 330 in-kip}}
      - undetermined: {span: 20 ft, loads: {moment: 331 in-kip}}
      - pass: {loads: {moment: 600 in-kip, peak_uniform: 550 plf}}
      - fail: {loads: {moment: 600 in-kip, peak_uniform: 551 plf}}
      - pass: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 8 ft, load: 300 plf, end_load: 0 plf}}}
      - fail: {loads: {dead: 100 plf, snow: 150 plf, distributed: {kind: snow, end: 8 ft, load: 301 plf, end_load: 0 plf}}}

  - id: kcs-point-load
    title: No point load exceeds the KCS joist's shear capacity
    fault: Point load too heavy
    when: has_special_loads_to_check and (has_point_loads or carries_joists)
    require: heaviest_point_load <= method_factor * kcs_shear
    capacity: true
    fix: Use a stronger KCS joist, or share the load between two.
    suggest: [designation]
    examples:
      - pass: {loads: {point: [{load: 6600 lb}]}}
      - fail: {loads: {point: [{load: 6601 lb}]}}
      - fail: {loads: {point: [{load: 3300 lb, at: 9 ft, kind: dead}, {load: 3301 lb, at: 9 ft, kind: live}]}}
      # A load with no place may meet another.
      - pass: {loads: {point: [{load: 3300 lb, at: 9 ft}, {load: 3300 lb}]}}
      - undetermined: {loads: {point: [{load: 3300 lb, at: 9 ft}, {load: 3301 lb}]}}
      # 1.4 × 7,071 = 9,899 lb, against 9,900.
      - pass: {method: LRFD, loads: {point: [{load: 7071 lb, at: 9 ft, kind: dead}, {load: 9 lb, at: 9 ft, kind: live}]}}
      - fail: {method: LRFD, loads: {point: [{load: 7072 lb, kind: dead}]}}
      - not_applicable: {loads: {dead: 100 plf}}
