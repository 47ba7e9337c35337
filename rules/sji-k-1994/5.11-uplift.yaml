clause: "5.11"
topic: bridging
define:
  # The clause asks for a single line.
  # There is a first panel point at each end, so drawings count the same bridging as one line or as two.
  uplift_rows: >-
    assume(bridging.uplift_rows,
           "Uplift bridging, counted as one row or more, is near the first panel point at each end.")
rules:
  - id: uplift-bridging
    title: A joist under uplift has bridging near its first bottom chord panel points
    fault: No uplift bridging
    when: has_uplift
    require: uplift_rows >= 1
    needs: a line near the first bottom chord panel point at each end
    fix: Add a line of bottom chord bridging near the first panel point at each end.
    given: {designation: 22K6, loads: {net_uplift: 10 psf}}
    examples:
      - pass: {bridging: {uplift_rows: 2}}
      - pass: {bridging: {uplift_rows: 1}}
      - fail: {bridging: {uplift_rows: 0}}
      - not_applicable: {loads: {net_uplift: 0 psf}}
