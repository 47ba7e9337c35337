clause: "5.1"
topic: strength
given: {designation: 22K6, span: 30 ft}
rules:
  # The notes to the KCS table give the two ways, for every K-Series joist. This edition exempts no
  # load for being small.
  - id: point-load-on-chord
    title: A point load between panel points is provided for
    fault: Point load between panel points
    for: point
    require: >-
      assume(true, "The manufacturer designs the chord for each point load whose place is stated.")
      if stated(point.at) and not stated(point.carried_by)
      else point.carried_by in ("panel_point", "added_web")
    needs: its exact place, a panel point or an added web
    message: the bare chord carries it between panel points
    fix: Move the load to a panel point, add a web member under it, or give the manufacturer its exact place.
    examples:
      - pass: {loads: {point: [{load: 900 lb, at: 10 ft}]}}
      - pass: {loads: {point: [{load: 900 lb, carried_by: added_web}]}}
      - fail: {loads: {point: [{load: 50 lb, at: 10 ft, carried_by: chord}]}}
      - undetermined: {loads: {point: [{load: 50 lb}]}}

  - id: frame-action
    title: A rigid bottom chord connection is investigated as a frame
    fault: Frame action not investigated
    for: end
    when: end.rigid_connection
    require: recorded(end.engineered_frame)
    message: the bottom chord is rigidly connected, and no investigation of frame action is recorded
    fix: >-
      Have the specifying professional design the frame and its connection, then set
      ends.engineered_frame; or leave the bottom chord free to slide.
    examples:
      - pass: {ends: {rigid_connection: true, engineered_frame: true}}
      - fail: {ends: {rigid_connection: true}}
      - not_applicable: {ends: {support: steel}}

  # 4.1 designs the joist for a deck that braces its top chord.
  - id: unbraced-top-chord
    title: A top chord that its deck does not brace is designed for that
    fault: Top chord not braced
    when: not deck_braces_top_chord
    require: recorded(deck.designed_unbraced)
    message: the deck does not brace the top chord, and no design for that is recorded
    fix: Have the manufacturer design the joist to be braced by its bridging, then set deck.designed_unbraced.
    examples:
      - pass: {deck: {kind: standing seam, designed_unbraced: true}}
      - fail: {deck: {kind: standing seam}}
      - not_applicable: {deck: {kind: steel}}
