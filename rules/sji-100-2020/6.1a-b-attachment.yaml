topic: erection
for: event
define:
  # Clause 6.1(a) is for steel framing, so not for a member whose ends are both on walls.
  at_steel_column: at_column and not recorded(not bears_on_steel)
  ends_before_boarding: 2 if at_column or erection.near_column else 1
rules:
  - id: column-joist-field-bolted
    clause: 6.1(a)
    for: end
    title: A member at a steel column is field-bolted
    fault: Not field-bolted at the column
    when: at_column and end.support == "steel"
    require: end.bolt_count > 0
    message: the seat at the column has no bolts
    needs: field bolts
    fix: Bolt the seat to the column, and show the bolts under ends.bolts.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, at_column: true}
    examples:
      - pass: {ends: {support: steel, bolts: {count: 1}}}
      - fail: {ends: {support: steel, welds: {count: 2}}}
      - not_applicable: {ends: {support: masonry}}
      - not_applicable: {at_column: false}

  - id: column-seats-attached
    clause: 6.1(a)(1)
    title: At a column, both seats are attached before the cables come off or anyone gets on
    fault: Column seats not attached
    when: event.action in ("release", "board") and at_steel_column
    require: site.ends_attached >= 2
    message: >-
      {site.ends_attached} of its 2 ends are attached at this {event.action}
    needs: both ends attached
    fix: First bolt both seats, snug tight.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, at_column: true}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: board, member: J1, workers: 1}
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          ends: {support: masonry}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  # A plate is required of a girder by 5.5(a), and of a joist by 29 CFR 1926.757(a)(1).
  - id: stabilizer-engaged
    clause: 6.1(a)(2)
    title: >-
      At a column, the bottom chord is on its stabilizer plates before the cables come off or anyone
      gets on
    fault: Bottom chord not stabilized
    when: >-
      event.action in ("release", "board") and at_steel_column and (series == "girder" or not
      recorded(erection.column_framed_both_ways))
    require: site.stabilized
    message: the bottom chord is not on its stabilizer plates at this {event.action}
    needs: the bottom chord on its stabilizer plates
    fix: First bring both ends of the bottom chord onto their stabilizer plates.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, at_column: true}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, stabilized: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, stabilized: false}
            - {action: board, member: J1, workers: 1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - not_applicable:
          erection: {column_framed_both_ways: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - fail:
          designation: 48G8N8.8K
          erection: {column_framed_both_ways: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: attached-before-boarding
    clause: 6.1(b)
    title: A joist is attached before anyone gets on it
    fault: Worker on an unattached joist
    when: event.action == "board"
    require: site.ends_attached >= ends_before_boarding
    message: >-
      a worker gets on with {site.ends_attached} of its ends attached; it needs
      {ends_before_boarding}
    fix: First attach one end, or both ends of a column joist.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: board, member: J1, workers: 1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
            - {action: attach, member: J1, ends: one}
      - pass:
          at_column: true
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: board, member: J1, workers: 1}
      - fail:
          at_column: true
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: board, member: J1, workers: 1}
      - fail:
          erection: {near_column: true}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: board, member: J1, workers: 1}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
