topic: erection
for: event
rules:
  - id: column-joist-bolted-before-release
    clause: 1926.757(a)(1)(iii)
    title: A column joist is bolted at both ends before the cables come off
    fault: Released before both seats were bolted
    same_as: sji-100-2020/column-seats-attached
    when: event.action == "release" and steadies_column
    require: site.ends_attached >= 2
    message: the cables come off a column joist with {site.ends_attached} of its 2 ends attached
    needs: both ends attached
    fix: First bolt both seats.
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
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: column-joist-held-before-release
    clause: 1926.757(a)(1)(iii)
    title: A column joist's bottom chord is held before the cables come off
    fault: Bottom chord not stabilized
    same_as: sji-100-2020/stabilizer-engaged
    when: event.action == "release" and steadies_column
    require: site.stabilized
    message: the cables come off before the stabilizer plates hold the bottom chord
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
            - {action: release, member: J1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: near-column-joist-bolted-before-release
    clause: 1926.757(a)(2)
    title: >-
      A joist that stands in for a column joist is bolted at both ends before the cables come off
    fault: Released before both seats were bolted
    when: event.action == "release" and erection.near_column
    require: site.ends_attached >= 2
    message: the cables come off with {site.ends_attached} of its 2 ends attached
    needs: both ends attached
    fix: First bolt both seats.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, erection: {near_column: true}}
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
      - not_applicable:
          erection: {near_column: false}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: tandem-bridged-before-release
    clause: 1926.757(a)(4)
    title: Joists set in tandem have all their bridging before the cables come off
    fault: Pair released before it was bridged
    when: >-
      event.action == "release" and bridged and over_60_ft and (at_column or erection.near_column)
      and not recorded(erection.engineered_method)
    require: all_bridging_in
    message: the cables come off with {site.anchored_rows} of the {rows_to_install} rows anchored
    needs: all bridging anchored
    fix: Set the pair with all its bridging installed.
    given: {designation: 40LH10, span: 70 ft, bridging: {top_rows: 3, bottom_rows: 3}, at_column: true}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - not_applicable:
          erection: {engineered_method: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: fall-arrest-anchorage
    clause: 1926.757(a)(9)
    title: Nobody ties off to a joist without a qualified person's written approval
    fault: Tied off without approval
    same_as: sji-100-2020/fall-arrest-anchorage
    when: event.action == "board" and event.tied_off
    require: recorded(erection.anchorage_approved)
    message: a worker ties off to it, and no approval is recorded
    fix: >-
      Tie off elsewhere, or get a qualified person's written approval and state
      erection.anchorage_approved.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          erection: {anchorage_approved: true}
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, tied_off: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, tied_off: true}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}

  # A row that is anchored has its terminus point.
  - id: terminus-before-bridging
    clause: 1926.757(a)(10)
    title: A terminus point is in place before bridging goes in
    fault: Bridging has no terminus point
    when: event.action == "bridge"
    require: recorded(event.anchored) or event.terminus
    message: bridging goes in before it has a terminus point
    needs: a terminus point
    fix: >-
      First establish a terminus point: a wall, a beam or a braced pair of joists.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, anchored: false, terminus: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, anchored: false, terminus: false}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, anchored: false}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
