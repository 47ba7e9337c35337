clause: 1926.757(a)(1)
topic: connections
define:
  steadies_column: at_column and not recorded(erection.column_framed_both_ways)
when: steadies_column
given: {designation: 22K6, span: 30 ft, at_column: true}
rules:
  - id: column-joist-bolted
    title: A joist at a column is field-bolted
    fault: Not field-bolted at the column
    same_as: sji-100-2020/column-joist-field-bolted
    for: end
    when: end.support == "steel"
    require: end.bolt_count > 0
    message: the seat at the column has no bolts
    needs: field bolts
    fix: >-
      Bolt the seat. If solid-web steel frames the column in two directions, state
      erection.column_framed_both_ways.
    examples:
      - pass: {ends: {support: steel, bolts: {count: 1}}}
      - fail: {ends: {support: steel, welds: {count: 2}}}
      - undetermined: {ends: {support: steel}}
      - not_applicable: {ends: {support: masonry}}
      - not_applicable: {at_column: false, ends: {support: steel}}
      - not_applicable: {erection: {column_framed_both_ways: true}, ends: {support: steel}}

  - id: stabilizer-plate
    clause: 1926.757(a)(1)(i)
    title: The column has a stabilizer plate
    fault: No stabilizer plate
    require: erection.stabilizer_plate
    message: the column has no stabilizer plate
    needs: a stabilizer plate
    fix: Show a stabilizer plate on the column for the bottom chord.
    examples:
      - pass: {erection: {stabilizer_plate: true}}
      - pass: {erection: {stabilizer: {width: 6 in}}}
      - fail: {erection: {stabilizer_plate: false}}
      - undetermined: {}

  # The hole is for guying and plumbing cables, so a larger one serves.
  - id: stabilizer-plate-size
    clause: 1926.757(a)(1)(i)
    title: The stabilizer plate is large enough, and has its hole
    fault: Stabilizer plate too small
    when: erection.stabilizer_plate
    require: >-
      erection.stabilizer.width >= 6 in (152 mm) and erection.stabilizer.height >= 6 in (152 mm)
      and erection.stabilizer.below_chord >= 3 in (76 mm)
      and erection.stabilizer.hole >= 13/16 in (21 mm)
    needs: a 6 × 6 in plate, 3 in below the chord, with a 13/16 in hole
    fix: Use a 6 × 6 in plate that reaches 3 in below the bottom chord and has a 13/16 in hole.
    examples:
      - pass: {erection: {stabilizer: {width: 6 in, height: 6 in, below_chord: 3 in, hole: 13/16 in}}}
      - pass: {erection: {stabilizer: {width: 152 mm, height: 152 mm, below_chord: 76 mm, hole: 21 mm}}}
      - fail: {erection: {stabilizer: {width: 5.99 in}}}
      - fail: {erection: {stabilizer: {height: 5.99 in}}}
      - fail: {erection: {stabilizer: {below_chord: 2.99 in}}}
      - fail: {erection: {stabilizer: {hole: 0.81 in}}}
      - fail: {erection: {stabilizer: {width: 151.9 mm}}}
      - fail: {erection: {stabilizer: {height: 151.9 mm}}}
      - fail: {erection: {stabilizer: {below_chord: 75.9 mm}}}
      - fail: {erection: {stabilizer: {hole: 20.6 mm}}}
      - undetermined: {erection: {stabilizer_plate: true}}
      - not_applicable: {erection: {stabilizer_plate: false}}
