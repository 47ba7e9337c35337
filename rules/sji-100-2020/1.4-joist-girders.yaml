# A Joist Girder takes its loads at its panel points, and its designation counts the joist spaces.
clause: "1.4"
topic: strength
for: end
when: end.names_support
define:
  # Ours, not the standard's: drawings round a spacing such as 40 ft / 7 to the inch.
  spacing_tolerance: 1 in
given: {designation: 24K6, members: [{mark: G1, designation: 48G8N8.8K, span: 50 ft}]}
rules:
  - id: support-exists
    title: The member that an end bears on is in the plan
    fault: Support not in the plan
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
    title: The joists' spacing is the girder's panel length
    fault: Joists miss the panel points
    when: end.rests_on == "girder" and series != "girder" and not at_column
    require: spacing <= end.girder_panel + spacing_tolerance and spacing >= end.girder_panel - spacing_tolerance
    message: the joists are {spacing} apart, and the panel points of {end.bears_on} are {end.girder_panel} apart
    needs: a spacing of one panel of its girder
    fix: Space the joists at {end.girder_panel}, or change the number of joist spaces in the girder's designation.
    examples:
      - pass: {spacing: 6 ft 4 in, ends: {bears_on: G1}}
      - fail: {spacing: 6 ft 4.01 in, ends: {bears_on: G1}}
      - pass: {spacing: 6 ft 2 in, ends: {bears_on: G1}}
      - fail: {spacing: 6 ft 1.99 in, ends: {bears_on: G1}}
      - undetermined: {ends: {bears_on: G1}}
      - not_applicable: {spacing: 3 ft, at_column: true, ends: {bears_on: G1}}
      - not_applicable: {designation: 36G6N9K, spacing: 30 ft, ends: {bears_on: G1}}
      - not_applicable: {spacing: 5 ft, ends: {bears_on: W18x35}}
