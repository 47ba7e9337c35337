clause: "1004.9"
topic: bridging
define:
  # There is a first panel point at each end, so drawings count the same bracing as one line or as two.
  uplift_rows: >-
    assume(bridging.uplift_rows,
           "Uplift bridging, counted as one row or more, is near the first panel point at each end.")
rules:
  - id: girder-uplift-bracing
    title: A girder under uplift is strutted, or braced near its first bottom chord panel points
    fault: Girder not braced for uplift
    when: has_uplift
    require: uplift_rows >= 1 or bridging.strutted
    fix: Brace the bottom chord near the first panel point at each end, or strut its ends.
    given: {designation: 48G8N8.8K, loads: {net_uplift: 10 psf}}
    examples:
      - pass: {bridging: {uplift_rows: 1}}
      - pass: {bridging: {strutted: true}}
      - fail: {bridging: {uplift_rows: 0, strutted: false}}
      - not_applicable: {loads: {net_uplift: 0 psf}}
