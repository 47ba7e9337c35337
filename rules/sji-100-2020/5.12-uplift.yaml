topic: bridging
when: has_uplift
given: {loads: {net_uplift: 10 psf}}
define:
  # The clause asks for a single line, and there is a first panel point at each end. So drawings
  # count the same bridging as one line or as two.
  uplift_rows: >-
    assume(bridging.uplift_rows,
           "Uplift bridging, counted as one row or more, is near the first panel point at each end.")
rules:
  - id: uplift-bridging
    clause: 5.12(a)
    title: A joist under uplift has bridging near its first bottom chord panel points
    fault: No uplift bridging
    when: is_bridged
    require: uplift_rows >= 1
    needs: a line near the first bottom chord panel point at each end
    fix: Add a line of bottom chord bridging near the first panel point at each end.
    given: {designation: 22K6}
    examples:
      - pass: {bridging: {uplift_rows: 2}}
      - pass: {bridging: {uplift_rows: 1}}
      - fail: {bridging: {uplift_rows: 0}}
      - not_applicable: {loads: {net_uplift: 0 psf}}
      - not_applicable: {designation: 48G8N8.8K}

  - id: girder-uplift-bracing
    clause: 5.12(b)
    title: A Joist Girder under uplift is strutted, or braced near its first bottom chord panel points
    fault: Girder not braced for uplift
    when: series == "girder"
    require: uplift_rows >= 1 or bridging.strutted
    fix: >-
      Brace the bottom chord near the first panel point at each end, or strut it and extend it to
      column stabilizer plates.
    given: {designation: 48G8N8.8K}
    examples:
      - pass: {bridging: {uplift_rows: 1}}
      - pass: {bridging: {strutted: true}}
      - fail: {bridging: {uplift_rows: 0, strutted: false}}
      - not_applicable: {designation: 22K6}
