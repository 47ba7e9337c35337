# A Joist Girder takes its loads at its panel points, and its designation counts the joist spaces.
clause: "1.4"
topic: strength
for: end
define:
  # Ours, not the standard's: drawings round a spacing such as 40 ft / 7 to the inch.
  spacing_tolerance: 1 in
  # Also ours: joists that lap across a girder are set to either side of their panel point.
  station_tolerance: 6 in
given: {designation: 24K6, members: [{mark: G1, designation: 48G8N8.8K, span: 50 ft}]}
rules:
  - id: support-exists
    title: The member that an end bears on is in the plan
    fault: Support not in the plan
    when: end.names_support
    require: end.rests_on in ("girder", "joist", "beam")
    message: it bears on {end.bears_on}, and no other member of the plan has that mark
    fix: Correct the mark, or add that member. Leave bears_on out for a wall or a beam that the plan does not list.
    examples:
      - pass: {ends: {bears_on: G1}}
      - pass: {ends: {bears_on: W18x35}}
      - fail: {ends: [{bears_on: G1}, {bears_on: G2}]}
      - fail: {ends: {bears_on: J1}}
      - not_applicable: {ends: {support: steel}}

  - id: joists-at-panel-points
    title: The joists are spaced at the girder's panel length, on its panel points
    fault: Joists miss the panel points
    when: end.is_on_girder and series != "girder" and not at_column
    require: end.spacing_error <= spacing_tolerance and end.station_error <= station_tolerance
    message: the joists miss the panel points of their girder by {max(end.spacing_error, end.station_error)}
    needs: a spacing of one panel of its girder, or a station at a panel point
    fix: >-
      Space the joists at {end.girder_panel}, on the panel points; or change the girder's number of
      joist spaces, or give its panels.
    examples:
      - pass: {spacing: 6 ft 4 in, ends: {bears_on: G1}}
      - fail: {spacing: 6 ft 4.01 in, ends: {bears_on: G1}}
      - pass: {spacing: 6 ft 2 in, ends: {bears_on: G1}}
      - fail: {spacing: 6 ft 1.99 in, ends: {bears_on: G1}}
      - undetermined: {ends: {bears_on: G1}}
      - pass: {ends: [{bears_on: G1, at: 13 ft}, {}]}
      - fail: {ends: [{bears_on: G1, at: 13 ft 0.1 in}, {}]}
      - pass:
          spacing: 8 ft
          ends: {bears_on: G1}
          members: [{mark: G1, designation: 48G4N8.8K, span: 30 ft, panels: [7 ft, 8 ft, 8 ft, 7 ft]}]
      - pass: {spacing: 6 ft, ends: {bears_on: G1}, members: [{mark: G1, designation: 36G6N14KSP, span: 35 ft}]}
      - not_applicable: {spacing: 3 ft, at_column: true, ends: {bears_on: G1}}
      - not_applicable: {designation: 36G6N9K, spacing: 30 ft, ends: {bears_on: G1}}
      - not_applicable: {spacing: 5 ft, ends: {bears_on: W18x35}}
