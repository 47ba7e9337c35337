clause: "1004.1"
topic: strength
define:
  panel_length: span / panels
  # Ours, not the standard's: drawings round a spacing such as 40 ft / 7 to the inch.
  spacing_tolerance: 1 in
  # Also ours: joists that lap across a girder are set to either side of their panel point.
  station_tolerance: 6 in
given: {designation: 48G8N8.8K, span: 50 ft}
rules:
  # 1003.1 has the joists evenly spaced along the top chord, one at each panel point.
  - id: joists-at-panel-points
    title: The joists rest on the girder's panel points
    fault: Joists miss the panel points
    when: carries_joists
    require: joist_spacing_error <= spacing_tolerance and joist_station_error <= station_tolerance
    message: its joists miss its panel points by {max(joist_spacing_error, joist_station_error)}
    needs: joists at a spacing of one panel
    fix: Space the joists at {panel_length}, change the number of joist spaces in the designation, or give its panels.
    examples:
      - pass: {members: [{mark: J2, designation: 24K6, spacing: 6 ft 4 in, ends: {bears_on: J1}}]}
      - fail: {members: [{mark: J2, designation: 24K6, spacing: 6 ft 4.01 in, ends: {bears_on: J1}}]}
      - fail: {members: [{mark: J2, designation: 32LH09, spacing: 6 ft 1.99 in, ends: {bears_on: J1}}]}
      - undetermined: {members: [{mark: J2, designation: 24K6, ends: {bears_on: J1}}]}
      - pass: {members: [{mark: J2, designation: 24K6, spacing: 3 ft, at_column: true, ends: {bears_on: J1}}]}
      - pass: {members: [{mark: J2, designation: 24K6, ends: [{bears_on: J1, at: 13 ft}, {}]}]}
      - fail: {members: [{mark: J2, designation: 24K6, ends: [{bears_on: J1, at: 13 ft 0.1 in}, {}]}]}
      - not_applicable: {spacing: 40 ft}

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
