clause: "5.5.6"
topic: bridging
rules:
  - id: bridging-at-supports
    title: A bottom chord bearing joist has diagonal bridging near its supports
    fault: No bridging near the supports
    when: is_bridged and bearing_chord == "bottom"
    # A plan that says it has no diagonal rows, and no more, has none at the supports.
    require: >-
      bridging.diagonal_at_supports
      and (stated(bridging.diagonal_at_supports) or not recorded(stated_diagonal_rows == 0))
    needs: a diagonal row near each support
    message: the joist bears on its bottom chord, and has no diagonal row near its supports
    fix: Add a diagonal row near each support, and set bridging.diagonal_at_supports.
    given: {designation: 22K6, bearing_chord: bottom}
    examples:
      - pass: {bridging: {diagonal_at_supports: true, bolted_diagonal_rows: 0}}
      - fail: {bridging: {diagonal_at_supports: false}}
      - fail: {bridging: {bolted_diagonal_rows: 0}}
      - undetermined: {bridging: {bolted_diagonal_rows: 1}}
      - undetermined: {bridging: {bolted_diagonal_rows: 0, welded_diagonal_rows: 1}}
      - not_applicable: {bearing_chord: top}
      - not_applicable: {designation: 48G8N8.8K}
